import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseEquation, parseRelation } from "../../build/ts/expression/parse.js";
import { readEquation } from "../../build/ts/solvers/equation.js";
import { verify } from "../../build/ts/solvers/verify/verify.js";
import { wasm } from "../support/backends.js";

const CASES = [
  ["y' + y^2", "general", ["y = 1/(x + C1)"], "holds"],
  ["y' + y^2", "general", ["y = 1/(x + C1) + C1"], "fails"],
  ["y' + y^2", "general", ["y = 1/x + 0*C1"], "fails"],
  ["y' + y^2", "general", ["y = 2/(x + C1)"], "fails"],
  ["y'/y = 1", "particular", ["y = 0"], "undefined"],
  ["y*y' + x", "general", ["x^2 + y^2 = C1"], "holds"],
  ["y*y' + x", "general", ["(x^2 + y^2 - C1)*(y - 1) = 0"], "fails"],
  ["y'^3 = 2", "particular", ["y = r*x", "r^3 = 2"], "holds"],
  ["y'^3 = 2", "particular", ["y = r*x", "r^6 = 4"], "fails"],
];

for (const [text, kind, equations, expected] of CASES) {
  test(`${equations.join("; ")} for ${text}`, () => {
    const statement = {
      kind,
      equations: equations.map((each) => parseRelation(each, ["x", "y"])),
      auxiliary: equations.length > 1 ? ["r"] : [],
      constants: ["C1"],
    };
    assert.is(verify(readEquation(wasm, parseEquation(text)), statement), expected);
  });
}

test.run();
