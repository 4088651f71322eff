// Equations built around a known solution. A method that claims "none" or "exhaustive" must have found it.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { valueAt } from "../../build/ts/algebra/fields/evaluate.js";
import { solveSystem } from "../../build/ts/algebra/ideal/system.js";
import { monomialsOf } from "../../build/ts/algebra/linear/relations.js";
import { Notation } from "../../build/ts/expression/notation.js";
import { parseRelation } from "../../build/ts/expression/input/parse.js";
import { Reader } from "../../build/ts/expression/reader.js";
import { setting } from "../support/algebra.js";
import { engine } from "../support/engine.js";
import { forSeeds, pick, randomNonConstant, randomPolynomial, times } from "../support/generate.js";
import { forShareOfSeeds } from "../support/share.js";

const { reader, read, p, y, x, C1, r } = setting("p y x C1 r");
const { field } = reader;

function polynomialIn(random, variables, degree, terms = 3) {
  return field.of(randomNonConstant(field.ring, random, { variables, degree, terms, bits: 2 }));
}

function rationalFunction(random, degree) {
  return polynomialIn(random, [x], degree).div(polynomialIn(random, [x], degree));
}

function solve(polynomial, problem) {
  const equation = new Notation(reader.names, [p, y, x]).format(field.of(polynomial.num)).replaceAll("p", "y'");
  return { equation, ...engine.solve({ equation, variables: ["x"], ...problem }) };
}

/** Whether an explicit solution is the function, for some finite constant and some root of its auxiliary. */
function covers({ equations }, planted) {
  const scope = new Reader(field, reader);
  const [main, ...others] = equations
    .map((text) => parseRelation(text, ["x", "y"]))
    .map(({ left, right }) => scope.read(left).sub(scope.read(right)));
  const conditions = monomialsOf(scope.field.of(main.substitute(y, planted).num), [x]).map(
    ({ coefficient }) => coefficient,
  );
  return solveSystem(scope.field, [...conditions, ...others], [C1, r]).length > 0;
}

function assertFound(polynomial, planted, find) {
  const result = solve(polynomial, { find });
  assert.ok(["solved", "unsolved"].includes(result.status), `${result.equation}: ${result.status}`);
  assert.ok(!result.exhaustive || result.solutions.some((solution) => covers(solution, planted)), result.equation);
  return result.exhaustive;
}

/** The equation minus its value on the function. */
function through(polynomial, planted) {
  return polynomial.sub(
    valueAt(polynomial, [
      [p, planted.partial(x)],
      [y, planted],
    ]),
  );
}

test("a planted polynomial solution is always found", () =>
  forSeeds(60, (random) => {
    const planted = polynomialIn(random, [x], 4);
    assert.ok(assertFound(through(polynomialIn(random, [p, y, x], 2, 4), planted), planted, "polynomial"));
  }));

test("a planted rational solution of an equation of degree one is always found", () =>
  forSeeds(60, (random) => {
    const planted = rationalFunction(random, pick(random, [1, 1, 2]));
    const below = random.below(2) ? field.one : polynomialIn(random, [y, x], 1);
    const above = polynomialIn(random, [y, x], 1).add(read("y").pow(below.degree(y) + pick(random, [1, 2, 2, 3])));
    assert.ok(assertFound(through(below.mul(read("p")).sub(above), planted), planted, "rational"));
  }));

test("a planted rational solution of any equation is found, unless the result is not exhaustive", () =>
  forShareOfSeeds(60, 0.85, (random) => {
    const planted = rationalFunction(random, 1);
    return assertFound(through(polynomialIn(random, [p, y, x], 2, 3), planted), planted, "rational");
  }));

test("both planted solutions of a Riccati equation are found", () =>
  forSeeds(25, (random) => {
    const [first, second] = times(2, () => rationalFunction(random, 2));
    if (first.equals(second)) return;
    const [u, v] = [first, second].map((solution) => read("y").sub(solution));
    const linearPart = u
      .mul(second.partial(x))
      .sub(v.mul(first.partial(x)))
      .div(second.sub(first));
    const equation = read("p")
      .sub(linearPart)
      .sub(u.mul(v).mul(rationalFunction(random, 1)));
    for (const planted of [first, second]) assert.ok(assertFound(equation, planted, "rational"));
  }));

/** The equation that a family y(x, C1) solves. */
function equationOf(family) {
  const [height, slope] = [family.sub(read("y")), family.partial(x).sub(read("p"))];
  return field.of(height.num.resultant(slope.num, C1).primitiveIn(p));
}

test("a planted strong rational general solution is found, and the surface method agrees where it answers", () =>
  forShareOfSeeds(20, 0.85, (random) => {
    const family = polynomialIn(random, [C1, x], 2).div(polynomialIn(random, [x, C1], 1, 2));
    if (!family.has(C1)) return;
    const [curve, surface] = [undefined, "surface"].map((method) =>
      solve(equationOf(family), { find: "rational-general", method }),
    );
    assert.is(curve.status, "solved", curve.equation);
    assert.ok(["solved", "unsolved"].includes(surface.status), surface.equation);
    return surface.status === "solved";
  }));

test("the curve method and the surface method never contradict each other", () =>
  forShareOfSeeds(25, 0.4, (random) => {
    const equation = polynomialIn(random, [p, y, x], 2, 2).add(read(pick(random, ["x", "y", "x*p", "y*x"])));
    const [curve, surface] = ["strong-rational", "surface"].map((method) =>
      solve(equation, { find: "rational-general", method }),
    );
    assert.ok(surface.status === curve.status || surface.status === "unsolved", curve.equation);
    return ["solved", "none"].includes(surface.status);
  }));

test("an autonomous equation's planted solution is found by each method", () =>
  forSeeds(12, (random) => {
    const planted = rationalFunction(random, 3);
    if (!planted.has(x)) return;
    const equation = equationOf(planted.substitute(x, read("x + C1"))).substitute(x, 0);
    for (const method of ["autonomous-pade", "autonomous-parametrization", "gao"]) {
      assert.is(solve(equation, { find: "rational-general", method }).status, "solved", method);
    }
  }));

test("a planted first integral is found at its degree", () =>
  forSeeds(15, (random) => {
    const [above, below] = [
      polynomialIn(random, [y, x], 2),
      field.of(randomPolynomial(field.ring, random, { variables: [y, x], degree: 1, terms: 2 })),
    ];
    if (below.isZero || !above.div(below).has(y)) return;
    const integral = above.div(below);
    const result = solve(integral.partial(x).add(integral.partial(y).mul(read("p"))), {
      find: "algebraic-general",
      degree: 4,
    });
    assert.is(result.status, "solved", result.equation);
  }));

test.run();
