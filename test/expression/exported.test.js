// Every function of the plain syntax, as it is exported, has the same values in the other system as here.

import { ComputeEngine } from "@cortex-js/compute-engine";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { ARITIES } from "../../build/ts/expression/vocabulary.js";
import { engine } from "../support/engine.js";
import { hasMaxima, inMaxima, inPython, python, testWith } from "./other-systems.js";

const PARAMETERS = [
  ["1/3", "1/5"],
  ["2", "1"],
  ["-2", "3"],
  ["1", "1/2"],
];
const POINTS = { asec: "5/2", acsc: "5/2", acosh: "5/2", acoth: "5/2", acot: "-2" };
/** Of the functions that are not evaluated here. */
const OTHER_VALUES = {
  "LambertW(-1/5, -1)": -2.54264135777353,
  "floor(-2/5)": -1,
  "ceil(2/5)": 1,
  "min(2, 3)": 2,
  "max(2, 3)": 3,
};
const SPECIAL_CALLS = {
  floor: ["floor(-2/5)"],
  ceil: ["ceil(2/5)"],
  surd: ["surd(2/5, 5)", "surd(-2, 3)"],
  min: ["min(2, 3)"],
  max: ["max(2, 3)"],
  lommels1: ["lommels1(1/3, 1/5, 2/5)", "lommels1(2, 1, 2/5)"],
  Integral: ["Integral(s^2, (s, 0, 2/5))"],
  hyper: ["hyper([], [1/3], 2/5)", "hyper([-2], [3], 2/5)", "hyper([1/3, 2], [5/2], 2/5)"],
  LambertW: ["LambertW(2/5)", "LambertW(-1/5, -1)"],
  DiracDelta: ["DiracDelta(2/5)", "DiracDelta(2/5, 1)"],
  elliptic_pi: ["elliptic_pi(1/5, 1/2, 2/5)"],
  hyperu: [
    "hyperu(1/3, 1/5, 3)",
    "hyperu(1, 1, 3)",
    "hyperu(2, 1, 2/5)",
    "hyperu(-2, 3, 2/5)",
    "hyperu(1, 3, 2/5)",
    "hyperu(0, 0, 2)",
  ],
  whitw: ["whitw(1/3, 1/5, 3)", "whitw(1, 1, 3)", "whitw(1, 1/2, 2/5)", "whitw(0, 1/2, 2/5)", "whitw(-1/2, 0, 2/5)"],
};

function callsOf(name, count) {
  return PARAMETERS.map((parameters) => `${name}(${[...parameters.slice(0, count - 1), POINTS[name] ?? "2/5"]})`);
}

function ownValue(call) {
  const solutions = [{ equations: [`y = ${call}`], auxiliary: [], constants: [] }];
  return engine.toFunction({ solutions, interpretation: { unknown: "y", variables: ["x"], parameters: [] } })(0);
}

const CALLS = [
  ...new Set(
    [...ARITIES].flatMap(([name, counts]) => SPECIAL_CALLS[name] ?? counts.flatMap((count) => callsOf(name, count))),
  ),
];
const VALUES = new Map(CALLS.map((call) => [call, OTHER_VALUES[call] ?? ownValue(call)]));

function written(equation, format) {
  const result = engine.format({ equation, format });
  assert.is(result.status, "solved", `${equation}: ${result.message}`);
  return result;
}

/** Only the calls that match `unevaluated` may stay without a number. */
function assertValues(values, unevaluated) {
  assert.is(values.length, CALLS.length);
  for (const [k, call] of CALLS.entries()) {
    const [value, expected] = [Number(values[k]), VALUES.get(call)];
    if (Number.isNaN(value)) assert.match(call, unevaluated, `${call} is ${values[k]}`);
    else
      assert.ok(Math.abs(value - expected) <= 1e-7 * (1 + Math.abs(expected)), `${call} is ${value}, not ${expected}`);
  }
}

testWith("SymPy", python, "SymPy runs every function, and gives it our value", () => {
  const parts = CALLS.map((call) => written(call, "sympy"));
  const declarations = new Set(parts.flatMap((part) => part.declarations));
  assertValues(inPython([...declarations, ...parts.map(({ text }) => `print(re(N(${text})))`)]), /^weierstrass/);
});

testWith("Maxima", hasMaxima, "Maxima runs every function, and gives it our value or none", () => {
  const lines = CALLS.flatMap((call) => [
    ...written(call, "maxima").declarations,
    `print("RESULT", realpart(float(ev(${written(call, "maxima").text}, ${call.startsWith("LambertW") ? "numer" : call.startsWith("Integral") ? "nouns" : "simp"}))))$`,
  ]);
  assertValues(inMaxima(lines), /^(weierstrass|hyperu|whitw|legen|jacobi_am|DiracDelta|polylog\(1\/3)/);
});

test("the Compute Engine knows every operator, and gives our value or none", () => {
  const computer = new ComputeEngine();
  computer.precision = "machine";
  const operatorsOf = (json) => (Array.isArray(json) ? [json[0], ...json.slice(1).flatMap(operatorsOf)] : []);
  const trees = CALLS.map((call) => JSON.parse(written(call, "mathjson").text));
  const operators = new Set([...trees, JSON.parse(written("O(x^2)", "mathjson").text)].flatMap(operatorsOf));
  assert.equal(
    [...operators].filter((name) => !computer.lookupDefinition(name)),
    ["WeierstrassP", "WeierstrassPPrime"],
  );
  const values = trees.map((tree, k) => {
    const expression = computer.box(tree);
    assert.ok(expression.isValid, CALLS[k]);
    // It searches long for these, and finds no value.
    return /Limit"|Integrate".*Theta/.test(JSON.stringify(tree)) ? NaN : expression.N().re;
  });
  assertValues(values, /^(weierstrass|jacobi_am|DiracDelta|polylog|bessel.\(1\/3|(hyperu|whitw|legen.)\((?!1\/3))/);
});

test.run();
