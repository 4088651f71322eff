import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseExpression } from "../../build/ts/expression/input/parse.js";
import { parseProblem } from "../../build/ts/expression/input/system.js";
import { printRelation } from "../../build/ts/expression/print.js";
import { Complex } from "../../build/ts/numeric/complex.js";
import { Evaluator } from "../../build/ts/numeric/evaluation/evaluate.js";
import { DOUBLES } from "../../build/ts/numeric/reals.js";
import { answers, engine } from "../support/engine.js";
import { forSeeds, pick } from "../support/generate.js";

/**
 * Each text, with ⏎ for the end of a line, is followed by its reading and the start of each warning, or by the start of
 * its error. I00 and E00 are the aliases of names.
 */
const ENTRIES = readFileSync(new URL("pasted.txt", import.meta.url), "utf8")
  .trimEnd()
  .split(/\n(?! )/)
  .map((entry) => entry.split("\n  "));

function readingOf(text) {
  try {
    const { relations, conditions, unknowns, variables, warnings } = parseProblem(text, {});
    const statements = [...relations.map((relation) => printRelation(relation, variables.length > 1)), ...conditions];
    return [
      `${statements.join("; ")} | ${unknowns}(${variables})`,
      ...warnings.map((warning) => `warning: ${warning.split(/\. |: /)[0]}`),
    ];
  } catch (error) {
    return [`error: ${error.message.split(/[;,] /)[0]}`];
  }
}

for (const [text, ...expected] of ENTRIES)
  test(`reads ${text}`, () => assert.equal(readingOf(text.replaceAll("⏎", "\n")), expected));

test("stated functions and parameters give the other reading, without a warning", () => {
  for (const [equation, stated, expected] of [
    ["y' = F(y/x)", { functions: ["F"] }, "y' = F(y/x)"],
    ["y' + p y = q'", { functions: ["p", "q"] }, "y' + p(x)*y = q'(x)"],
    ["y' = a*x + by + f(x)", { parameters: ["by", "f"] }, "y' = a*x + by + f*x"],
    ["y' = e^x + delta(x - 1)", { parameters: ["e", "delta"] }, "y' = e^x + delta*(x - 1)"],
  ]) {
    const { relations, warnings } = parseProblem(equation, stated);
    assert.equal([printRelation(relations[0]), warnings], [expected, []]);
  }
});

test("E and I can be names", async () => {
  assert.equal(answers(engine.solve("dI/dt = -I, I(0) = 2")), ["I = 2*exp(-t)"]);
  const beam = engine.solve({ equation: "E*I*y' = 1", parameters: ["E", "I"], conditions: ["y(0) = E"] });
  assert.equal([beam.interpretation.parameters, beam.warnings], [["E", "I"], undefined]);
  assert.ok(engine.verify({ equation: "E*I*y' = 1", parameters: ["E", "I"], solution: answers(beam) }).holds);
  assert.match(answers(engine.solve({ equation: "y' = %i*I", parameters: ["I"] }))[0], /sqrt\(-1\)/);
  assert.match(engine.formatSolutions({ ...beam, format: "sympy" }).text, /I_ = Symbol\("I"\)/);
  const { columns, tables } = await engine.integrate({
    equation: "dI/dt = E, I(0) = 0",
    parameters: ["E"],
    values: { E: 3 },
    at: [2],
  });
  assert.equal([columns, tables[0].rows], [["t", "I"], [["2", "6"]]]);
});

test("conditions may be in any notation", () => {
  for (const slope of ["D(y)(0) = 1", "Derivative[1][y][0] == 1", "\\dot{y}(0) = 1", "y'(0^+) = 1"]) {
    assert.equal(
      answers(engine.solve({ equation: "y'' = -y", variables: ["t"], conditions: ["y(0) = 0", slope] })),
      ["y = sin(t)"],
      slope,
    );
    assert.equal(
      answers(engine.solve({ equation: ["y'' = -y", "y(0) = 0", slope], variables: ["t"] })),
      ["y = sin(t)"],
      slope,
    );
  }
});

test("every request reports the warnings", () => {
  const equation = "y' = F(y/x)";
  for (const { warnings } of [engine.solve(equation), engine.verify({ equation, solution: "x^F" })])
    assert.match(warnings[0], /list F in functions/);
});

test("the derivative of an expression is its difference quotient", () =>
  forSeeds(200, (random) => {
    const formula = (depth) =>
      depth === 0
        ? pick(random, ["x", "2", "(x + 3)"])
        : pick(random, [
            "(# + #)",
            "(#*#)",
            "(#/(2 + #^2))",
            "sin(#)",
            "atan(#)",
            "(2 + #^2)^(x/9)",
            "erf(#)",
            "tanh(#)",
          ]).replace(/#/g, () => formula(depth - 1));
    const text = formula(2);
    const at = (node, x) => new Evaluator(DOUBLES, new Map([["x", Complex.of(DOUBLES, x)]])).value(node).parts[0];
    const [after, before] = [1e-5, -1e-5].map((h) => at(parseExpression(text, ["x"]), 0.4 + h));
    const derivative = at(parseProblem(`y' = (${text})'`, {}).relations[0].right, 0.4);
    assert.ok(Math.abs(derivative - (after - before) / 2e-5) < 1e-5 * (1 + Math.abs(derivative)), text);
  }));

test("expansions and lists that are too large are refused", () => {
  const doubling = Array.from({ length: 40 }, (_, k) => `a${k} = a${k + 1}*a${k + 1}`).join(", ");
  for (const text of [`(sin(y)^x)${"'".repeat(60)} = 0`, `y' = a0, ${doubling}`, Array(101).fill("y' = 1").join(", ")])
    assert.is(engine.solve(text).code, "limit", text);
});

test("the derivatives of arbitrary functions are written in every format", () => {
  const expected = {
    text: "y' = f''(x*y)",
    latex: "y' = f''\\left(x y\\right)",
    mathjson: '["Equal",["D",["y","x"],"x"],["Apply",["Derivative","f",2],["Multiply","x",["y","x"]]]]',
    sympy: 'Eq(Derivative(y(x), x), Subs(Derivative(f(Symbol("_1")), (Symbol("_1"), 2)), [Symbol("_1")], [x*y(x)]))',
    maple: "diff(y(x), x) = (D@@2)(f)(x*y(x))",
    mathematica: "D[y[x], x] == Derivative[2][f][x*y[x]]",
    maxima: "'diff(y, x) = at('diff(f(argument__1), argument__1, 2), [argument__1 = x*y])",
  };
  for (const [format, text] of Object.entries(expected))
    assert.is(engine.format({ equation: expected.text, format }).text, text);
  const roles = { unknown: "y", variables: ["x"], format: "maple" };
  assert.is(
    engine.format({ equation: "y = C1*f'(x) + g'1'2(x, C1)", ...roles }).text,
    "y(x) = C1*diff(f(x), x) + D[1, 2](g)(x, C1)",
  );
});

test.run();
