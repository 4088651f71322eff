import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertSolves } from "../../support/checker/index.js";
import { answers, engine } from "../../support/engine.js";

// Each basis is two hypergeometric series: Kummer's, Gauss's at 0, and Gauss's at 0 and at 1.
for (const equation of [
  "x*y'' + (1/3 - x)*y' - y/5 = sin(x)",
  "x*(1 - x)*y'' + (1/3 - x)*y' + y/25 = exp(x)",
  "x*(1 - x)*y'' + (1 - 23*x/15)*y' - y/15 = exp(x)",
])
  test(`the constants of ${equation} vary over a known Wronskian`, () => {
    const [answer] = answers(engine.solve(equation));
    assert.is(new Set(answer.match(/hyper\(\[.*?\], \[.*?\]/g)).size, 2);
    assertSolves({ equation });
  });

test("a fractional power is written as one", () => {
  assert.equal(answers(engine.solve("3*x*y' = 2*y")), ["y = C1*x^(2/3)"]);
});

test("a number stays in front of a constant", () => {
  const [answer] = answers(engine.solve("(4 - 20*y)*y'' + 40*y'^2 + 25*y^3 - 35*y^2 + 11*y = 1"));
  assert.not.match(answer, /C\d\*\d/);
});

test.run();
