import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertSolves } from "../../support/checker/index.js";
import { engine } from "../../support/engine.js";
import { seededRandom } from "../../support/random.js";

const system = (text, more) => {
  const equation = text.split("; ");
  return { equation, unknowns: ["x", "y", "z", "w"].slice(0, equation.length), variables: ["t"], ...more };
};

const ANSWERS = [
  ["x' = y; y' = -4*x", "x = C1*cos(2*t) + C2*sin(2*t)"],
  ["x' = 2*x + y; y' = 2*y + z; z' = 2*z", "z = C3*exp(2*t)"],
  ["t*x' = 2*x - y; t*y' = 3*x - 2*y", "x = C1*t + C2/t"],
];

for (const [text, line] of ANSWERS)
  test(text, () => {
    const [{ equations }] = assertSolves(system(text)).solutions;
    assert.ok(equations.includes(line), equations.join("; "));
  });

for (const text of [
  "x' = -y + z; y' = x + w; z' = -w; w' = z",
  "x' = a*y; y' = b*x + c",
  "x' = y + cos(t); y' = -x + t*sin(t) + exp(2*t)",
  "x'' = -2*x + y; y'' = x - 3*y + 1",
  "x' = x + y + 1/t; y' = -x - y",
  "x' = t*x + y; y' = t*y - x",
  "t*x' = x; y' = t*x + z; z' = 2*z/t",
  "x' = x*cos(2*t) + y*sin(2*t); y' = x*sin(2*t) - y*cos(2*t)",
  "x' = y; y' = t*x",
  "x' = y; y' = -pi*x + 1",
  "x' = y*cos(a) - x*sin(a); y' = x*cos(a) + y*sin(a)",
  "x' = y/sqrt(1 - t^2); y' = -x/sqrt(1 - t^2)",
  "sqrt(t)*x' = y; t*y' = x*sqrt(t) + y",
])
  test(`${text} has a real general solution`, () => {
    const [{ equations, verified }] = assertSolves(system(text)).solutions;
    assert.is(verified, "exact");
    assert.not.match(equations.join(), /\bI\b|Integral/);
  });

for (const [text, count] of [
  ["x' + y' = x; x' + y' = 2*y + t", 1],
  ["x' + y' + y = t; x'' + y'' + y' + x + y = t^3", 0],
  ["x'' = y; y = x + t", 2],
  ["x' + t*y' = y; x'' + t*y'' = x", 1],
])
  test(`${text} has ${count} constants`, () => {
    const [{ constants, kind }] = assertSolves(system(text), { constantsNeeded: count }).solutions;
    assert.equal([kind, constants.length], ["general", count]);
  });

test("a system without a general solution says why", () => {
  const [inconsistent, loose] = ["2*t + 1", "2*t"].map((side) =>
    engine.solve(system(`x' + y = t; 2*x' + 2*y = ${side}`)),
  );
  assert.equal([inconsistent.status, loose.status], ["unsolved", "unsolved"]);
  assert.match(inconsistent.message, "inconsistent");
  assert.match(loose.message, "underdetermined: y may be any function");
});

test("the values of the parameters at which eigenvectors meet are assumed away", () => {
  const assumptionsOf = (text) => engine.solve(system(text)).solutions[0].assumptions;
  assert.equal(assumptionsOf("x' = a*x; y' = x + b*y"), ["a - b != 0"]);
  assert.equal(assumptionsOf("x' = a*x; y' = b*y"), []);
});

test("planted matrices of any Jordan form", () => {
  const random = seededRandom(20);
  const below = (n) => Math.floor(n * random());
  for (let round = 0; round < 6; round++) {
    const diagonal = [0, 1, 2, 3].map(() => below(2));
    const matrix = diagonal.map((value, i) => diagonal.map((_, j) => (j === i ? value : j > i ? below(2) : 0)));
    matrix[1][0] = -below(2);
    for (let count = 0; count < 6; count++) {
      const i = below(4);
      const j = (i + 1 + below(3)) % 4;
      matrix[i] = matrix[i].map((entry, k) => entry + matrix[j][k]);
      for (const row of matrix) row[j] -= row[i];
    }
    const names = ["x", "y", "z", "w"];
    const sides = matrix.map((row) => row.map((entry, j) => `(${entry})*${names[j]}`).join(" + "));
    assertSolves(
      system(sides.map((side, i) => `${names[i]}' = ${side} + ${i}*exp(t)`).join("; "), { method: "eigenvectors" }),
    );
  }
});

test("an irreducible polynomial of high degree is solved through its roots, and equal roots are no general solution", () => {
  const equation = "x' = y, y' = z, z' = u, u' = v, v' = w, w' = x + y";
  const [{ equations, auxiliary, verified }] = engine.solve(equation).solutions;
  assert.equal([auxiliary.length, verified, equations.at(-1)], [6, "exact", "r6^6 - r6 - 1 = 0"]);
  const verdict = (from, to) => {
    const solution = equations.map((text, k) => (k < 6 ? text.replaceAll(from, to) : text));
    const { holds, general } = engine.verify({ equation, solution, auxiliary });
    return [holds, general];
  };
  assert.equal(verdict("r1", "r1"), [true, true]);
  assert.equal(verdict("r1", "r2"), [true, false]);
  assert.equal(verdict("r1", "(r1 + 1)"), [false, false]);
});

test("special values of the parameters are cases", () => {
  const [{ when, solutions }] = engine.solve(system("x' = a*x; y' = x + b*y", { cases: true })).cases;
  assert.equal([when, solutions[0].constants.length], [["a - b = 0"], 2]);
});

test("a system of more than 100 equations is refused", () => {
  const equation = Array.from({ length: 101 }, (_, k) => `x${k}' = x${k}`);
  assert.is(engine.solve({ equation }).code, "limit");
});

test.run();
