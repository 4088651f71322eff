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

test.run();
