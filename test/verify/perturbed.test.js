// The verifier accepts an answer of each form, and rejects what is made from it by a small change.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertHolds, checkSolution, PATIENT } from "../support/checker/index.js";
import { engine } from "../support/engine.js";

/** An equation and a general or complete solution, whose auxiliary symbol is r or p. */
const ANSWERS = [
  ["y'^2 + 3*y' - 2*y - 3*x = 0", "y = ((x + C1)^2 + 3*C1)/2"],
  ["y' + y^2 = 0", "y = 1/(x + C1)"],
  ["x*y' = a*y", "y = C1*x^a"],
  ["y' = 2*x*y + x", "y = C1*exp(x^2) - 1/2"],
  ["x*y' = y + x", "y = x*log(x) + C1*x"],
  ["y' = y^2 + 4", "y = 2*tan(2*x + C1)"],
  ["y'^2 = y^2 + 1", "y = sinh(x + C1)"],
  ["y*y' + x = 0", "y = sqrt(C1 - x^2)"],
  ["y' = y*sqrt(x)", "y = C1*exp(2*x^(3/2)/3)"],
  ["(y^2 + 1)*y' = x", "2*y^3 + 6*y = 3*x^2 + C1"],
  ["y' = (x + y)/(x - y)", "log(y^2 + x^2) - 2*atan(y/x) = C1"],
  ["y'^3 + y' = y", "y = p^3 + p", "x = 3*p^2/2 + log(p) + C1"],
  ["y'^5 - y' = 1", "y = r*x + C1", "r^5 - r - 1 = 0"],
  ["(1 + y)*y' = y", "y = LambertW(C1*exp(x))"],
  ["y' = 2*x*y + 2", "y = exp(x^2)*(sqrt(pi)*erf(x) + C1)"],
  ["y' + y = 1/x", "y = exp(-x)*(Ei(x) + C1)"],
  ["y' = y + 1/(x^3 + 2)", "y = exp(x)*(Integral(exp(-s)/(s^3 + 2), (s, x)) + C1)"],
  ["y'' + 4*y = 0", "y = C1*sin(2*x) + C2*cos(2*x)"],
  ["y'' = x*y", "y = C1*airyai(x) + C2*airybi(x)"],
  ["x^2*y'' + x*y' + (x^2 - n^2)*y = 0", "y = C1*besselj(n, x) + C2*bessely(n, x)"],
  ["y'' = 6*y^2", "y = weierstrass_p(x + C1, 0, C2)"],
  ["y*y'' + y'^2 = 1", "y^2 = (x + C1)^2 + C2"],
  ["2*y'*y''' = 3*y''^2", "y = C1 + C2/(x + C3)"],
  ["u_x*u_y = u", "u = (x + C1)*(y + C2)"],
  ["u^2*(u_x^2 + u_y^2 + 1) = a^2", "u^2 + (x + C1)^2 + (y + C2)^2 = a^2"],
  ["x*u_x + y*u_y = 2*u", "u = x^2*F1(y/x)"],
  ["u_y + u*u_x = 0", "u = F1(x - u*y)"],
];

/** A change may happen to give another solution. So the verifier may accept one, but only if the checker does. */
const PERTURBATIONS = {
  "a term is added": (text) => `${text} + x^2`,
  "a small term is added": (text) => `${text} + x^3/10^6`,
  "a number is added": (text) => `${text} + 1`,
  "a side is doubled": (text) => text.replace(/= (.*)/, "= 2*($1)"),
  "a sign is changed": (text) => text.replace(/ [+-] /, (sign) => (sign === " + " ? " - " : " + ")),
  "a number is raised": (text) => text.replace(/\b\d+\b/, (digits) => `${Number(digits) + 1}`),
  "the variable is scaled": (text) => text.replace(/\bx\b/, "(1001*x/1000)"),
  "a constant varies": (text) => text.replaceAll("C1", "(C1 + x)"),
};

const MIN_REJECTED = 3;

function recordOf(equations) {
  const named = (pattern) => [...new Set(equations.join().match(pattern))];
  return { kind: "particular", equations, auxiliary: named(/\b[pr]\b/g), constants: named(/C\d/g) };
}

function verify(equation, solution) {
  const result = engine.verify({ equation, solution, auxiliary: recordOf(solution).auxiliary }, PATIENT);
  assert.is(result.status, "solved", `${solution}: ${result.message}`);
  return result;
}

function* perturbed(equations) {
  for (const perturb of Object.values(PERTURBATIONS))
    for (const [k, text] of equations.entries()) if (perturb(text) !== text) yield equations.with(k, perturb(text));
}

for (const [equation, ...answer] of ANSWERS) {
  test(`${answer.join("; ")} is accepted as general`, () => {
    assertHolds(equation, recordOf(answer));
    const { holds, general } = verify(equation, answer);
    assert.equal({ holds, general }, { holds: true, general: true });
  });

  test(`${answer.join("; ")} is rejected once it is perturbed`, () => {
    let rejected = 0;
    for (const solution of perturbed(answer)) {
      if (verify(equation, solution).holds) assertHolds(equation, recordOf(solution));
      else rejected++;
    }
    assert.ok(rejected >= MIN_REJECTED, `only ${rejected} are rejected`);
  });

  if (!answer.join().includes("C1")) continue;

  test(`${answer.join("; ")} is not general with a constant fewer`, () => {
    const tied = answer.map((text) => text.replaceAll("C1", answer.join().includes("C2") ? "(C2 + 1)" : "3"));
    const { holds, general } = verify(equation, tied);
    assert.equal({ holds, general }, { holds: true, general: false });
  });
}

test("constants that an identity ties together count as one", () => {
  for (const [equation, solution] of [
    ["y'' = y", "y = C1*exp(x + C2)"],
    ["y'' + 4*y = 0", "y = C1*sin(2*x) + C2*sin(x)*cos(x)"],
  ]) {
    assert.is(checkSolution(equation, recordOf([solution])).constants, 1, solution);
    assert.is(verify(equation, [solution]).general, false, solution);
  }
});

test.run();
