import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseCauchyConditions } from "../../build/ts/problem/cauchy.js";
import { readProblem } from "../../build/ts/problem/typed.js";
import { parseRelation } from "../../build/ts/expression/input/parse.js";
import { parseProblem } from "../../build/ts/expression/input/system.js";
import { meetsData } from "../../build/ts/verify/data.js";
import { holdsByLeibniz } from "../../build/ts/verify/leibniz.js";
import { wasm } from "../support/backends.js";
import { assertSolves, PATIENT } from "../support/checker/index.js";
import { answers, engine } from "../support/engine.js";

const solve = (equation, ...conditions) => engine.solve({ equation, conditions }, PATIENT);

const ANSWERS = [
  [["u_t + u*u_x = 0", "u(x, 0) = x"], "u = x/(t + 1)"],
  [["u_t + u*u_x = 0", "u(x, 0) = f(x)"], "u = f(x - t*u)"],
  [["u_t + x*u_x = 0", "u(s, 0) = f(s)"], "u = f(x*exp(-t))"],
  [["u_t + u_x = 0", "u(0, x) = sin(x)"], "u = sin(x - t)"],
  [["u_x^2 + u_y^2 = u^2", "u(x, 0) = 1"], "u = exp(y)", "u = exp(-y)"],
  [["u_t = u", "u(x, 0) = f(x)"], "u = exp(t)*f(x)"],
  [["u_x^2 + u_y^2 = 1", "u(cos(s), sin(s)) = 0"], "u = sqrt(x^2 + y^2) - 1", "u = 1 - sqrt(x^2 + y^2)"],
  [["u_xy = 0", "u(x, 0) = f(x)", "u(0, y) = f(0) + y"], "u = f(x) + y"],
  [
    ["u_tt = u_xx + h(x, t)", "u(x, 1) = 0", "u_t(x, 1) = 0"],
    "u = Integral(Integral(h(s1, s), (s1, x - t + s, x + t - s)), (s, 1, t))/2",
  ],
  [["u_t + x*u_x = h(x, t)", "u(x, 0) = f(x)"], "u = Integral(h(x*exp(s - t), s), (s, 0, t)) + f(x*exp(-t))"],
  [["u_t + c*u_x = h(x, t)", "u(x, 0) = f(x)"], "u = Integral(h(x - c*t + c*s, s), (s, 0, t)) + f(x - c*t)"],
];

for (const [problem, ...expected] of ANSWERS)
  test(problem.join(", "), () => assert.equal(answers(solve(...problem)).sort(), expected.sort()));

const CHECKED = [
  ["u_t + u*u_x = 0", "u(x, 0) = x^2"],
  ["u_t + u_x^2/2 = 0", "u(x, 0) = x^2/2"],
  ["u_x*u_y = u", "u(0, y) = y^2"],
  ["(y + u)*u_x + y*u_y = x - y", "u(x, 1) = 1 + x"],
  ["u_tt = c^2*u_xx", "u(x, 0) = f(x)", "u_t(x, 0) = g(x)"],
  ["u_tt = u_xx + x*t", "u(x, 0) = exp(-x^2)", "u_t(x, 0) = 1/(1 + x^2)"],
  ["u_tt = u_xx + 2*u_x/x", "u(x, 0) = f(x)", "u_t(x, 0) = 0"],
  ["u_t = k*u_xx", "u(x, 0) = sin(pi*x) + 3*sin(2*pi*x)", "u(0, t) = 0", "u(1, t) = 0"],
  ["u_xx + u_yy = 0", "u(x, 0) = 0", "u(x, 1) = sin(pi*x)", "u(0, y) = 0"],
  ["u_t + (u_x^2 + x^2)/2 = 0", "u(x, 0) = x"],
  ["u_t = u_xx + u_x", "u(x, 0) = x*sin(x)"],
];

for (const [equation, ...conditions] of CHECKED) {
  const variables = equation.includes("u_t") ? ["x", "t"] : ["x", "y"];
  test([equation, ...conditions].join(", "), () => void assertSolves({ equation, variables, conditions }));
}

test("data that determine no solution are named as such", () => {
  assert.match(solve("u_x + u_y = 1", "u(x, x) = x").message, /characteristic and agree/);
  assert.match(solve("u_x + u_y = 1", "u(x, x) = x^2").message, /characteristic and contradict/);
  assert.match(solve("u_tt = u_xx", "u(x, 0) = f(x)").message, /too few/);
  assert.is(solve("u_t = u_xx", "u(x, 0) = cos(x)", "u(0, t) = 0").status, "unsolved");
});

test("Duhamel's integral is verified only with the right limits, factor and kernel", () => {
  const text = parseProblem("u_tt + 2*u_t + u = u_xx + h(x, t)", { variables: ["x", "t"] });
  const typed = readProblem(wasm, text);
  const holds = (kernel, upper, divisor) => {
    const solution = `u = Integral(Integral(${kernel}*h(r, s), (r, x - t + s, ${upper})), (s, 0, t))/${divisor}`;
    return holdsByLeibniz(typed, {
      equations: [parseRelation(solution, ["u", "x", "t"])],
      auxiliary: [],
      constants: [],
    });
  };
  assert.ok(holds("exp(s - t)", "x + t - s", 2));
  assert.not(holds("exp(s - t)", "x + t - s", 3));
  assert.not(holds("exp(s - t)", "x + 2*t - 2*s", 3));
  assert.not(holds("exp(2*s - 2*t)", "x + t - s", 2));
  assert.not(holds("exp(s - t)*(1 + (t - s)^2)", "x + t - s", 2));
});

test("a malformed condition is an error that shows the right form", () => {
  for (const condition of ["u(0) = 1", "u = 1", "u(x, 0) = u"])
    assert.match(solve("u_t = u_x", condition).message, /in the condition .* u\(., 0\) = 1/);
  assert.match(solve("u_t = u_x", "u(x, 0) = t").message, /the value has t/);
});

test("the check of the data refuses other values, other branches and singular relations", () => {
  const text = parseProblem("u_t + u*u_x = 0", { variables: ["x", "t"] });
  const typed = readProblem(wasm, text);
  const check = (solution, condition) =>
    meetsData(
      typed,
      parseCauchyConditions([condition], text, {}),
      { equations: [parseRelation(solution, ["u", "x", "t"])], auxiliary: [] },
      [],
    );
  assert.is(check("u = x/(1 + t)", "u(x, 0) = x"), "exact");
  assert.is(check("u = sin(x - t*u)", "u(x, 0) = sin(x)"), "exact");
  assert.is(check("u = x/(1 + t)", "u(x, 1) = x"), null);
  assert.is(check("u = -sqrt(x + t)", "u(x, 0) = sqrt(x)"), null);
  assert.is(check("t*u = t*x", "u(x, 0) = x"), null);
});

test.run();
