// Equations whose surfaces have no parametrization over a small field, or only after a change of the last coordinate.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { INTEGRAL_KINDS, plantedOnSurface } from "../../build/bench/solvers/families/on-surfaces.js";
import { Random } from "../../build/ts/kernel/random.js";
import { assertSolves } from "../support/checker/index.js";
import { answers, engine } from "../support/engine.js";

for (const [kind, integrals] of [
  ["general cubic", INTEGRAL_KINDS],
  ["quartic with a double line", ["atan(u) + v"]],
])
  for (const integral of integrals)
    test(`${integral} is found on a ${kind}`, () => {
      const { equation } = plantedOnSurface(engine, new Random(3), kind, integral);
      const { status, solutions } = engine.solve({ equation, method: "surface-model" }, { timeout: 60 });
      assert.equal([status, solutions[0].kind], ["solved", "general"]);
    });

/** The equation of y where f(x, y, z) = 0 and z′ = rate. */
function eliminated(surface, rate) {
  const ring = engine.ring(["p", "z", "y", "x"]);
  const f = ring.parse(surface);
  const total = ["x", "y", "z"].map((v, k) => f.derivative(v).mul(ring.parse(["1", "p", rate][k])));
  return `${String(f.resultant(total[0].add(total[1]).add(total[2]), "z")).replaceAll("p", "y'")} = 0`;
}

test("the coordinate of the shorter surface is eliminated from the answer", () => {
  const equation = eliminated("x^2*y + y^2*z + z^3 + x - 2*y^3 + 3", "z");
  assert.equal(answers(engine.solve(equation, { timeout: 60 })).slice(0, 1), [
    "2*y^3 - C1^3*exp(3*x) - C1*y^2*exp(x) - x^2*y - x - 3 = 0",
  ]);
  assertSolves({ equation, method: "surface-model" });
});

test("a function on a general cubic that obeys a linear equation is found", () => {
  const equation = eliminated("x^2*y + y^2*z + z^3 + x - 2*y^3 + 3", "2*x*z + 1");
  assert.match(answers(engine.solve({ equation, method: "surface-model" }, { timeout: 60 }))[0], /erf\(x\)/);
});

test("a parametrization of the shorter surface leads to a Riccati equation", () => {
  const equation = eliminated("z^3 + y*z + x*y - 1", "z^2 + x");
  assert.match(answers(engine.solve({ equation, method: "surface-model" }, { timeout: 60 }))[0], /^y = .*airyai/);
});

test("a relation on a curve that does not recur is no error", () => {
  const equation = "(y + y' + 1)^3 + (y' + 1)^3 - 3*(y + y')^3 = 3";
  assert.is.not(engine.solve({ equation, method: "surface-model" }, { timeout: 60 }).status, "error");
});

test.run();
