import { test } from "uvu";
import * as assert from "uvu/assert";
import "../../build/ts/differential/functions/table.js";
import { parsePlain } from "../../build/ts/expression/input/plain.js";
import { parseProblem } from "../../build/ts/expression/input/system.js";
import { forSeeds, pick, times } from "../support/generate.js";

const ATOMS = "y y y' y' y'' x x t a b2 C1 r f u u' 2 30 0 e i E I D d 1.5 xy pi".split(" ");
const JOINTS = [" + ", " - ", "*", "*", "/", "^", "+", " ", "", " = ", "**"];
const ROLES = [
  {},
  {},
  { unknown: "y" },
  { variables: ["t"] },
  { unknown: "u", variables: ["x"] },
  { variables: ["y"] },
];

function formula(random, depth) {
  const common = (list) => list[Math.min(random.below(list.length), random.below(list.length))];
  const part = () => {
    if (depth === 0 || random.below(3) > 0) return common(ATOMS);
    return `${pick(random, ["", "", "-", "sqrt", "exp", "sin", "log", "f", "y", "2"])}(${formula(random, depth - 1)})`;
  };
  return part() + times(random.below(3), () => common(JOINTS) + part()).join("");
}

function outcome(parse) {
  try {
    return parse();
  } catch ({ code, message, position }) {
    return { code, message, position };
  }
}

test("the short way reads a text as the general passes do", () => {
  let count = 0;
  forSeeds(4000, (random) => {
    const text = `${formula(random, 2)}${pick(random, [" = ", "=", " + "])}${formula(random, 2)}`;
    const roles = pick(random, ROLES);
    const short = outcome(() => parsePlain(text, roles));
    if (short === null) return;
    count++;
    // A list takes the general way.
    assert.equal(
      short,
      outcome(() => parseProblem([text], roles)),
      text,
    );
  });
  assert.ok(count > 200);
});

test("a radius that is taken for a parameter is warned of", () => {
  for (const text of ["c'' + c'/r = 0", "r c'' + c' = 0"])
    assert.match(parseProblem(text, {}).warnings[0], "write c(r)");
  for (const text of ["c''(r) + c'(r)/r = 0", "y' = r*y", "y'' = r*x"])
    assert.equal(parseProblem(text, {}).warnings, []);
});

test("u_ss is a derivative beside another of order two, and is warned of elsewhere", () => {
  assert.equal(parseProblem("u_rr + u_r/r + u_ss/r^2 = 0", {}).variables, ["r", "s"]);
  assert.match(parseProblem("u_t = u_ss - u", {}).warnings[0], "u_ss is read as a name");
  assert.equal(parseProblem("u' = u_ss - u", {}).warnings, []);
});

test("gamma is warned of where a product would need no brackets", () => {
  assert.match(parseProblem("y' = gamma(x)", {}).warnings[0], "gamma(x) is read as a product");
  assert.equal(parseProblem("y' = gamma(1 - x)", {}).warnings, []);
});

test.run();
