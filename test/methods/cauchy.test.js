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

test("integrals inside Duhamel's are told apart by their integrands and limits", () => {
  const holds = (equation, solution) =>
    holdsByLeibniz(readProblem(wasm, parseProblem(equation, { variables: ["x", "t"] })), {
      equations: [parseRelation(`u = ${solution}`, ["u", "x", "t"], ["a", "b", "c", "h"])],
      auxiliary: [],
      constants: [],
    });
  const drift = (back, forth) =>
    holds("u_t + a(t)*u_x = h(x, t)", `Integral(h(x - Integral(${back}) + Integral(${forth}), s), (s, 0, t))`);
  assert.ok(drift("a(r), (r, 0, t)", "a(q), (q, 0, s)"));
  assert.not(drift("a(r), (r, 0, t)", "a(q), (q, 1, s)"));
  assert.not(drift("a(r), (r, 0, t)", "b(q), (q, 0, s)"));
  assert.not(drift("b(r), (r, 0, t)", "b(q), (q, 0, s)"));
  const decay = (place) => holds("u_t + u_x + c(x, t)*u = 0", `exp(-Integral(c(${place}, s), (s, 0, t)))`);
  assert.ok(decay("x - t + s"));
  assert.not(decay("x + t - s"));
});

const INLINE = [
  ["u_x + u_y*2 = 0, u(x,x) = x", "u = 2*x - y"],
  ["u_x + u_y*2 = 0, u(y,y) = y", "u = 2*x - y"],
  ["u_x = u, u(y,y) = 1", "u = exp(x - y)"],
  ["u_xy = 0, u(x,x) = x^2, u_x(x,x) = x", "u = x^2/2 + y^2/2"],
  ["u_t + u_x = 0, u = sin(x) when t = 0", "u = sin(x - t)"],
  ["u_r + u_theta = 0, u = r at theta = 0", "u = r - theta"],
  ["y' = k_s*y, y = 1 when x = 0", "y = exp(k_s*x)"],
  ["u_x + u_y = 0, u = x on y = 2x", "u = y - x"],
  ["u_tt = u_xx, u = x^2 and u_t = 0 at t = 0", "u = x^2 + t^2"],
  ["u_tt = u_xx, u(0, x) = x^2, u_t = 0 at t = 0", "u = t^2 + x^2"],
  ["u_t + u_x = h(x, t), h(x, t) = 2*t, u(x, 0) = x", "u = x + t^2 - t"],
  ["u_tt = u_xx, u(x,x) = 0, u(x,-x) = 2*x", "u = x - t"],
];

for (const [text, expected] of INLINE) test(text, () => assert.equal(answers(engine.solve(text, PATIENT)), [expected]));

test("the unknown at another point is not read as the unknown", () => {
  for (const equation of ["u_x + u_y = u(x, x)", "u_x(x, y) + u_y(x, y) = u(y, x)"])
    assert.match(engine.solve(equation).message, "functional");
});

test("a place that is not solved for a variable is an error that says so", () => {
  assert.match(engine.solve("x*u_x + y*u_y = u, u = 1 on x^2 + y^2 = 1").message, "for one variable");
});

test("a Laplacian is not read as a product without a warning", () => {
  assert.match(engine.solve("u_t = Δu").warnings[0], "Laplacian");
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
