import { test } from "uvu";
import * as assert from "uvu/assert";
import "../../build/ts/differential/functions/table.js";
import { parseEquation } from "../../build/ts/expression/input/parse.js";
import { print, printRelation } from "../../build/ts/expression/print.js";
import { power } from "../../build/ts/expression/tree.js";
import { Writer } from "../../build/ts/expression/writer.js";
import { setting } from "../support/algebra.js";
import { forSeeds, pick, randomPolynomial, times } from "../support/generate.js";

const READINGS = [
  ["y' = 2xy", "y' = 2*x*y", "y(x)"],
  ["xy' + y**2", "x*y' + y^2 = 0", "y(x)"],
  ["dy/dx = y(x)^2 + y'(x)", "y' = y^2 + y'", "y(x)"],
  ["xdy/dx = y", "x*y' = y", "y(x)"],
  ["d^2z/dt^2 + d2z/dt2 == -k z", "z'' + z'' = -k*z", "z(t)"],
  ["dy/dx^2 = 1", "y'^2 = 1", "y(x)"],
  ["x' = t*x", "x' = t*x", "x(t)"],
  ["y' = 2ty", "y' = 2*t*y", "y(t)"],
  ["y' = y(1 - y)", "y' = y*(1 - y)", "y(x)"],
  ["y' = 0.25x + .5 - 1.5e2 + 2e-1", "y' = x/4 + 1/2 - 150 + 1/5", "y(x)"],
  ["y' = axy + a1x + alpha*y + rate + Vmax + k_on", "y' = a*x*y + a1*x + alpha*y + rate + Vmax + k_on", "y(x)"],
  ["y' = ab + a + b + Km", "y' = a*b + a + b + Km", "y(x)"],
  ["theta' = gamma theta", "theta' = gamma*theta", "theta(x)"],
  ["pop' = pop - pop^2", "pop' = pop - pop^2", "pop(x)"],
  ["y' = -x^2 + 2^-1 + x^2^3 + 1/2x", "y' = -x^2 + 2^(-1) + x^(2^3) + x/2", "y(x)"],
  ["y' = xsqrt(x)", "y' = x*sqrt(x)", "y(x)"],
  ["u_xu_y + xu_yx = a_1 u", "u_x*u_y + x*u_xy = a_1*u", "u(x,y)"],
  ["w'(s) = 1", "w' = 1", "w(s)"],
];

for (const [text, expected, roles] of READINGS) {
  test(`reads ${text}`, () => {
    const { relation, unknown, variables } = parseEquation(text);
    assert.equal([printRelation(relation, variables.length > 1), `${unknown}(${variables})`], [expected, roles]);
  });
}

test("stated roles override the inferred ones", () => {
  assert.equal(parseEquation("y' = x*t", { variables: ["t"] }).relation.left.by, ["t"]);
  assert.is(printRelation(parseEquation("v_x = k_on", { unknown: "v" }).relation), "v' = k_on");
});

test("any text gives an equation or an error with a code", () =>
  forSeeds(2000, (random) => {
    const pieces = [
      "y",
      "y'",
      "x",
      "(",
      ")",
      "[",
      "]",
      ",",
      "+",
      "-",
      "*",
      "/",
      "^",
      "=",
      "2",
      ".",
      "e",
      "d",
      "dy/dx",
      "_",
      "sqrt",
      " ",
      "'",
      "u_x",
      "é",
    ];
    const text = times(random.below(12), () => pick(random, pieces)).join("");
    try {
      assert.type(printRelation(parseEquation(text).relation), "string");
    } catch (error) {
      assert.is(error.name, "ParasolError", text);
      assert.ok((error.position ?? 0) <= text.length, text);
    }
  }));

test("what the writer prints reads back as the same function", () =>
  forSeeds(150, (random) => {
    const { read, reader, x, c } = setting("x c a");
    const part = () =>
      randomPolynomial(reader.field.ring, random, { degree: random.below(3), terms: 1 + random.below(3), bits: 2 });
    const [num, den] = times(2, () => part().mul(part()));
    if (den.isZero) return;
    const value = reader.field.ratio(num, den);
    const text = print(
      new Writer((v, exponent) => power(reader.names.get(v), exponent), [x, c]).ratio(value.num, value.den),
    );
    assert.ok(read(text).equals(value), text);
  }));

test.run();
