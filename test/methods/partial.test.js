import { test } from "uvu";
import * as assert from "uvu/assert";
import { eliminant } from "../../build/bench/solvers/sparse.js";
import { parseProblem } from "../../build/ts/expression/input/system.js";
import { readProblem } from "../../build/ts/problem/typed.js";
import { kindOf } from "../../build/ts/strategy/classify.js";
import { wasm } from "../support/backends.js";
import { assertSolves } from "../support/checker/index.js";
import { answers, engine } from "../support/engine.js";

const ANSWERS = [
  ["u_x^2 + u_y^2 = 1", "u = sqrt((x + C1)^2 + (y + C2)^2)"],
  ["u*u_x + u_y = 0", "u = (x + C1)/(y + C2)", "u = F1(y*u - x)"],
  ["u_x^2 + u_y^2 = u", "u = (x + C1)^2/4 + (y + C2)^2/4", "u = 0"],
  ["u_x*u_y*u_z = 1", "u = (27*(z + C3)*(y + C2)*(x + C1))^(1/3)"],
  ["x*u_x + y*u_y = u", "u = C2*x + C1*y", "u = x*F1(y/x)"],
  ["y*u_x - x*u_y = 0", "u = C1*x^2 + C1*y^2 + C2", "u = F1(x^2 + y^2)"],
  ["u = x*u_x + y*u_y + u_x*u_y", "u = C1*(x + C2) + C2*y", "u = -y*x"],
  ["u_x^2 + u_y = x + y^2", "u = 2*(x - C1)^(3/2)/3 + y^3/3 + C1*y + C2"],
  ["u_x^2 - u_y^2 = u - 2x", "u = 2*x + (4*C1^2 - 4*(LambertW(C2*exp(x/4 + C1*y/4)) + 1)^2)/(C1^2 - 1)"],
  ["u_t + u*u_x = u_xx", "u = C2*C1*tan(C2*C1^2*t/2 + C2*C1*x/2 + C3) - C1"],
  [
    "u_tt + u_xxxx = 0",
    "u = (C5*cos(C7^2*t) + C6*sin(C7^2*t))*(C1*exp(C7*x) + C2*exp(-C7*x) + C3*cos(C7*x) + C4*sin(C7*x))",
  ],
  ["u_tt + u_xxxx + u = 0", "u = exp(C3*x)*(C1*cos(t*sqrt(C3^4 + 1)) + C2*sin(t*sqrt(C3^4 + 1)))"],
  ["u_t + x*u_x = h(x, t)", "u = Integral(h(x*exp(s - t), s), (s, 0, t)) + F1(x*exp(-t))"],
  ["x*u_x + t*u_t = h(x, t)", "u = Integral(h(s*x/t, s)/s, (s, 1, t)) + F1(x/t)"],
  [
    "u_t + a(t)*u_x = h(x, t)",
    "u = Integral(h(Integral(a(s1), (s1, s)) - Integral(a(s1), (s1, t)) + x, s), (s, 0, t)) + F1(x - Integral(a(s1), (s1, t)))",
  ],
  [
    "y*u_x - x*u_y = h(x, y)",
    "u = F1(x^2 + y^2) - Integral(h(x*sqrt(1 + (y^2 - s^2)/x^2), s)/(x*sqrt(1 + (y^2 - s^2)/x^2)), (s, 0, y))",
  ],
  ["u_t + x^3*u_x = h(x, t)", "u = Integral(h(x/sqrt(x^2*(2*t - 2*s) + 1), s), (s, 0, t)) + F1(-2*t - 1/x^2)"],
  ["u_t + u_x + c(x, t)*u = 0", "u = exp(-Integral(c(x - t + s, s), (s, 0, t)))*F1(t - x)"],
  [
    "u_xx + x*u = h(x, t)",
    "u = airyai(-x)*(pi*Integral(h(s, t)*airybi(-s), (s, x)) + F1(t)) - airybi(-x)*(pi*Integral(h(s, t)*airyai(-s), (s, x)) - F2(t))",
  ],
  ["u_t + x*u_x = exp(x^2*t)", "u = Integral(exp(s*x^2*exp(2*s - 2*t)), (s, 0, t)) + F1(x*exp(-t))"],
  [
    "u_tt - x^2*u_xx - x*u_x = h(x, t)",
    "u = F1(x*exp(-t)) + F2(x*exp(t)) + Integral(Integral(h(x*exp(2*s - t - s1), s1), (s1, 0, s)), (s, 0, t))",
  ],
];

for (const [equation, ...expected] of ANSWERS) {
  test(equation, () => assert.equal(answers(engine.solve(equation)), expected));
}

test("a partial equation has constant coefficients only if every one is", () => {
  const kind = (equation) => kindOf(readProblem(wasm, parseProblem(equation, {})));
  for (const equation of ["u_t + x*u_x = h(x, t)", "x*u_t + u_x = 0", "u_tt + t*u_xt + u_xx = 0"])
    assert.not.match(kind(equation), "constant coefficients");
  assert.match(kind("x*u_tt + 2*x*u_xx = t"), "constant coefficients");
});

test("a user's Duhamel integral is verified, and only on its own branch", () => {
  const holds = (root) =>
    engine.verify({
      equation: "y*u_x - x*u_y = h(x, y)",
      solution: `u = -Integral(h(${root}, s)/(${root}), (s, 0, y))`,
    }).holds;
  assert.ok(holds("x*sqrt(1 + (y^2 - s^2)/x^2)"));
  assert.not(holds("-x*sqrt(1 + (y^2 - s^2)/x^2)"));
});

test("a long hypersurface is parametrized once the travelling waves have failed", () => {
  // The equation of u = (x·eʸ − 3·eʸ − 2·x)/(−3·x² − 3·eʸ).
  const ring = engine.ring(["w", "x", "y", "u", "p", "q"]);
  const relation = ring.parse("(3*x^2 + 3*y)*u + x*y - 3*y - 2*x");
  const total = (v, rate, slope) =>
    relation
      .derivative(v)
      .mul(ring.parse(rate))
      .add(relation.derivative("u").mul(ring.parse(slope)));
  const F = eliminant(ring, [relation, total("x", "1", "p"), total("y", "y", "q")], "u", ["x", "y"]);
  const equation = `${String(F).replaceAll("p", "u_x").replaceAll("q", "u_y")} = 0`;
  assert.is(engine.solve({ equation, method: "procedure-5" }, { timeout: 60 }).solutions[0].kind, "complete");
});

// Grasegger's Table 1.1, for u_x = 1: complete, of suitable dimension, proper.
const TABLE = [
  ["x + c1", "FFF"],
  ["x + y + c1 + c2", "FFF"],
  ["x + c1 + c2*y", "TFF"],
  ["x + c1 + y^2 + c2", "FFT"],
  ["x + c1 + c2*y^2", "TTT"],
  ["x + c1 + (y + c2)^2", "TTT"],
  ["x + c1 + (y + c2)^3", "TTF"],
  ["x + c1 + y^3 + c2", "FFF"],
];

test("the properties of solutions are those of Table 1.1", () => {
  for (const [solution, expected] of TABLE) {
    const { complete, suitableDimension, proper } = engine.verify({
      equation: "u_x = 1",
      variables: ["x", "y"],
      solution,
    }).properties;
    assert.is([complete, suitableDimension, proper].map((holds) => (holds ? "T" : "F")).join(""), expected, solution);
  }
});

test("Procedure 5 stays parametric where it cannot invert, and reports when no solution is proper", () => {
  const [fermat] = engine.solve({ equation: "u_x^3 + u_y^3 + u_z^3 = 1", method: "procedure-5" }).solutions;
  assert.equal([fermat.auxiliary.length > 0, fermat.properties.suitableDimension], [true, true]);
  assert.match(engine.solve({ equation: "u_x + 2u_y = 0", method: "procedure-5" }).message, /no solution is proper/);
});

test("each method that reduces the variables gives a complete solution", () => {
  for (const method of ["travelling-wave", "fewer-variables"]) {
    const [{ kind, constants }] = engine.solve({ equation: "u_x^2 + u_y*u_z = u", method }).solutions;
    assert.equal([kind, constants.length], ["complete", 3], method);
  }
});

const GENERAL = [
  ["u_xx = c^2*u_yy", 2],
  ["u_xy = x*y", 2],
  ["u_xx - u_yy = exp(x + y)", 2],
  ["u_xxy + 2*u_xyy + u_yyy = x", 3],
  ["x^2*u_xx = y^2*u_yy", 2],
  ["x^2*u_xx + 2*x*y*u_xy + y^2*u_yy = 0", 2],
  ["u_xy = 2*u/(x + y)^2", 2],
  ["u_xx + y^2*u = 0", 2],
];

test("an operator that factors has as many arbitrary functions as its order", () => {
  for (const [equation, order] of GENERAL) {
    const [{ kind, equations }] = assertSolves({ equation, variables: ["x", "y"] }).solutions;
    assert.equal([kind, new Set(equations[0].match(/F\d/g)).size], ["general", order], equation);
  }
});

test("variables separate in any order and with variable coefficients", () => {
  for (const equation of ["u_y = y*u_xx", "u_x*u_y = x*y*u", "u_y = x*u*u_xx", "u_xx*u_yy = x"])
    assertSolves({ equation, variables: ["x", "y"], method: "separation" });
});

test.run();
