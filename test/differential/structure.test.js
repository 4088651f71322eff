// The structure theorem: in independent generators, an element is zero exactly if the function is.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { ExactReader } from "../../build/ts/differential/text/exact-reader.js";
import { parseExpression } from "../../build/ts/expression/input/parse.js";
import { Random } from "../../build/ts/kernel/random.js";
import { newField, valueAt } from "./support.js";

const ZEROS = [
  "exp(2*x) - exp(x)^2",
  "exp(x) - exp(x/2)*exp(x/3)*exp(x/6)",
  "exp(x + a) - exp(x)*exp(a)",
  "exp(x/(x + 1))*exp(1/(x + 1)) - E",
  "exp(1/x + 1/(x + 1)) - exp(1/x)*exp(1/(x + 1))",
  "exp(exp(x)) - exp(exp(x/2)^2)",
  "exp(2*log(x) + y) - x^2*exp(y)",
  "exp(log(x)/2) - sqrt(x)",
  "sqrt(exp(x)) - exp(x/2)",
  "x^(a + 1) - x*x^a",
  "x^a - (x^(a/2))^2",
  "(x*y)^a - x^a*y^a",
  "4^x - (2^x)^2",
  "x^a - exp(a*log(x))",
  "sqrt(x)*x^(1/3) - x^(5/6)",
  "log(x^2) - 2*log(x)",
  "log(x) + log(x + 1) - log(x^2 + x)",
  "log(6*a*x) - log(x) - log(a) - log(2) - log(3)",
  "log(x*exp(y)) - y - log(x)",
  "log(sqrt(x)) - log(x)/2",
  "sin(2*x) - 2*sin(x)*cos(x)",
  "cos(x) - 1 + 2*sin(x/2)^2",
  "sin(x + a) - sin(x)*cos(a) - cos(x)*sin(a)",
  "sin(x + y) + sin(x - y) - 2*sin(x)*cos(y)",
  "sec(x)^2 - tan(x)^2 - 1",
  "sin(x + pi/3) - sin(x)/2 - sqrt(3)*cos(x)/2",
  "cos(asin(x)) - sqrt(1 - x^2)",
  "tan(2*atan(x)) - 2*x/(1 - x^2)",
  "atan(tan(x)) - x",
  "cosh(x)^2 - sinh(x)^2 - 1",
  "tanh(atanh(x)) - x",
  "sinh(asinh(x)) - x",
  "erf(-x) + 1 - erfc(x)",
  "besselj(a, x) + besselj(a + 2, x) - 2*(a + 1)*besselj(a + 1, x)/x",
  "jacobi_sn(x, a)^2 + jacobi_cn(x, a)^2 - 1",
];

const NOT_ZEROS = [
  "exp(x^2) - exp(x)^2",
  "exp(a*x) - exp(x)",
  "log(-x) - log(x)",
  "log((x - 1)^2) - log(x - 1) - log(1 - x)",
  "log(2*x) - log(x)",
  "sin(2*x) - 2*sin(x)",
  "sin(x + a) - sin(x)",
  "x^a - x^b",
  "sin(1000*x) - sin(x)",
];

function isZeroInBoth(text) {
  const { functions, read, names, parameters } = newField();
  const exact = ExactReader.apart(names, parameters, (reader) => reader.read(parseExpression(text, [])).isZero);
  return [functions.isZero(read(text)), exact];
}

for (const text of ZEROS) test(`${text} is zero`, () => assert.equal(isZeroInBoth(text), [true, true]));
for (const text of NOT_ZEROS) test(`${text} is not zero`, () => assert.equal(isZeroInBoth(text), [false, false]));

test("rewriting keeps the value and commutes with the derivation, as the basis is refined", () => {
  const random = new Random(15);
  const pick = (items) => items[random.below(items.length)];
  const argument = () => `${pick(["1", "2", "1/2", "3", "2/3"])}*${pick(["x", "x", "(x + a)", "(x + y)", "x*y"])}`;
  const term = () =>
    pick(["exp(#)", "sin(#)", "tan(#)", "cosh(#)", "log(#)", "(#)^a", "y^(#)"]).replace("#", argument());
  const point = { x: 0.31, y: 0.57, a: 0.23 };
  for (let round = 0; round < 12; round++) {
    const { functions, x, read, write } = newField();
    for (let k = 0; k < 3; k++) {
      const text = `${term()}*${term()} + ${term()}`;
      const f = read(text);
      const rewritten = functions.independent(f);
      assert.ok(valueAt(write(rewritten), point).sub(valueAt(text, point)).size < 1e-7, text);
      assert.ok(functions.isZero(rewritten.derivative(x).sub(f.derivative(x))), text);
    }
  }
});

test("the derivation follows integrals and arbitrary functions", () => {
  const { functions, x, read } = newField();
  const f = (name, text) => functions.call(name, read(text));
  assert.ok(
    f("f", "x^2")
      .derivative(x)
      .equals(f("f'", "x^2").mul(read("2*x"))),
  );
  assert.ok(read("Integral(sin(s)/log(s), (s, x^2))").derivative(x).equals(read("2*x*sin(x^2)/log(x^2)")));
  assert.is(functions.derivative(read("besselj(x, 2)"), x), null);
});

test("a substitution reaches inside functions, all at once", () => {
  const { functions, x, read } = newField();
  assert.ok(
    functions.substitute(read("exp(x) + 2*exp(x + 1)"), x, read("x + 1")).equals(read("exp(x + 1) + 2*exp(x + 2)")),
  );
});

test.run();
