import { test } from "uvu";
import * as assert from "uvu/assert";
import { load } from "../../build/ts/api/index.js";

const engine = await load();

test("the constant completes a power of a linear function", () => {
  const first = (equation) => engine.solve(equation).solutions[0].equations[0];
  assert.is(first("y' = (x + 1)^5"), "y = (x + 1)^6/6 + C1");
  assert.is(first("y' = (2*x - a)^4"), "y = (2*x - a)^5/10 + C1");
  assert.is(first("y' = x^4 + x^3 + x^2 + x + 3"), "y = x^5/5 + x^4/4 + x^3/3 + x^2/2 + 3*x + C1");
});

test("a high power is not expanded", () => {
  const first = (equation) => engine.solve(equation).solutions[0].equations[0];
  assert.is(first("(x + 1)*y' = 100*y, y(0) = 3"), "y = 3*(x + 1)^100");
  assert.is(first("x*(x + 1)*y' = (100*x + 3)*y"), "y = C1*x^3*(x + 1)^97");
  assert.is(first("(x + a)*y' = -90*y"), "y = C1/(x + a)^90");
});

test("a term with a constant stays out of a common denominator", () => {
  assert.is(engine.solve("(x + 1)*y' = 10*y + 1").solutions[0].equations[0], "y = C1*(x + 1)^10 - 1/10");
});

test("a constant absorbs the number beside it in a ratio", () => {
  const [general] = engine.solve("x*y' = y^2 + (x - 1/3)*y + x/5", { timeout: 60 }).solutions;
  assert.match(general.equations[0], /\/\((\d+)\*C1\*hyper.* \+ \1\*hyper\([^()]*\)\)$/);
});

test("an exact equation in the partial derivatives of an arbitrary function", () => {
  const first = (equation) => engine.solve(equation).solutions[0].equations[0];
  assert.is(first("f'1(x, y) + f'2(x, y)*y' = 0"), "f(x, y) = C1");
  assert.is(first("f'1(x, y) + 2*x + (f'2(x, y) + cos(y))*y' = 0"), "sin(y) + f(x, y) + x^2 = C1");
});

test("an implicit solution does not have a minus before every term", () => {
  const factor = "196605*y^8 - 786456*y^7 + 1376172*y^6 - 1376424*y^5 + 859950*y^4 - 344232*y^3 + 85932*y^2 - 12312*y";
  const { solutions } = engine.solve(`(${factor} + 765)*y' = 16*(y + 1)^5*(2*y - 1)^5`);
  assert.match(solutions[0].equations[0], /^1024\*\(y \+ 1\)\^4/);
});

test.run();
