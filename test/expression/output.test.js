import katex from "katex";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { ARITIES } from "../../build/ts/expression/vocabulary.js";
import { engine } from "../support/engine.js";
import { hasMaxima, inMaxima, inPython, python, run, testWith } from "./other-systems.js";

function written(equation, format, roles = {}) {
  const result = engine.format({ equation, format, ...roles });
  assert.is(result.status, "solved", `${equation}: ${result.message}`);
  return result;
}

const SPELLINGS = [
  ["y'^2 = 2*3^x/alpha_1", "latex", String.raw`\left(y'\right)^{2} = \frac{2 \cdot 3^{x}}{\alpha_{1}}`],
  ["C1*rate*Integral(1/s, (s, x + 1))", "latex", String.raw`C_{1} \mathrm{rate} \int^{x + 1} \frac{1}{s} \, ds`],
  [
    "y' = pi*10000000000000000001",
    "mathjson",
    '["Equal",["D",["y","x"],"x"],["Multiply","Pi",{"num":"10000000000000000001"}]]',
  ],
  ["y = x^(1/2)*lambda + import", "sympy", "Eq(y, x**Rational(1, 2)*lambda_ + import_)"],
  ["jacobi_sn(x, D) + airyaiprime(gamma) + end", "maple", "JacobiSN(x, sqrt(D_)) + AiryAi(1, gamma_) + end_"],
  [
    "weierstrass_p(N, a_1, Exit) + hyper([a], [], x)",
    "mathematica",
    "WeierstrassP[v$$N, {a$1, v$$Exit}] + HypergeometricPFQ[{a}, {}, x]",
  ],
  ["y' = y + acot(x)", "mathjson", '["Equal",["D",["y","x"],"x"],["Add",["y","x"],["Arctan",["Divide",1,"x"]]]]'],
  ["1 + O(x^3)", "maple", "1 + O(x^3)"],
  ["O(x) + O((x + a)^(5/2))", "mathematica", "O[x]^1 + O[x, -a]^(5/2)"],
  [
    "elliptic_f(x, m) + elliptic_f(asin(x), m)",
    "maple",
    "InverseJacobiAM(x, sqrt(m)) + EllipticF(sin(arcsin(x)), sqrt(m))",
  ],
  ["elliptic_e(x, 1 - m)", "maple", "Int(sqrt(1 - (1 - m)*sin(_t)^2), _t = 0 .. x)"],
  ["elliptic_pi(n, asin(x), m)", "maple", "EllipticPi(sin(arcsin(x)), n, sqrt(m))"],
  ["elliptic_pi(n, x, m)", "mathematica", "EllipticPi[n, x, m]"],
  ["a*E != do", "maxima", "a*%e # do_"],
  ["y = da*x + db + k_on + F1(x)", "text", "y = da*x + db + k_on + F1(x)"],
];

for (const [equation, format, expected] of SPELLINGS)
  test(`writes ${equation} as ${format}`, () => assert.is(written(equation, format).text, expected));

test("an equation that is written for another system reads back the same", () => {
  for (const equation of [
    "y''^2 + x*y'/(a + y) = sqrt(y) - pi*x^(2/3)",
    "y'''' = alpha*y'^3 + 1/2",
    "u_t = u*u_xx + u_tx",
  ]) {
    for (const format of ["latex", "sympy", "maple", "mathematica", "maxima"])
      assert.is(written(written(equation, format).text, "text").text, equation, format);
  }
});

test("KaTeX renders every function, also under a power", () => {
  const calls = [...ARITIES]
    .filter(([name]) => name !== "hyper")
    .flatMap(([name, counts]) => counts.map((count) => `${name}(${["a_1", "x", "1/2"].slice(0, count)})`));
  for (const base of [
    ...calls,
    "hyper([], [a], x)",
    "Integral(s, (s, 0, x))",
    "F1(x)",
    "y'",
    "y'''''",
    "u_xx",
    "rate_on",
    "alpha1_2",
  ]) {
    assert.match(katex.renderToString(written(`${base}^2`, "latex").text, { strict: "error" }), /<m(sub)?sup>/, base);
  }
});

test("bad requests are errors", () => {
  assert.match(engine.format({ equation: "x", format: "rtf" }).message, /format must be one of/);
  assert.match(engine.format({ equation: "besselj(x)", format: "latex" }).message, /2 arguments/);
});

const listing = (equation, format) =>
  run(process.execPath, ["build/ts/cli/main.js", "solve", equation, "--format", format]).stdout;

const EQUATIONS = ["y'^2 + 3y' - 2y - 3x = 0", "y' = lambda*y + gamma + if"];
const INTEGRAL = "Integral(exp(s^3), (s, 2*x)) + Integral(exp(s^3), (s, x)) + Integral(x, (s, 1, x))";
const ITS_DERIVATIVE = "2*exp(8*x^3) + exp(x^3) + 2*x - 1";

testWith("SymPy", python, "the solutions paste into SymPy and satisfy the equation there", () => {
  const checks = EQUATIONS.flatMap((equation) => [
    listing(equation, "sympy"),
    `print(len(solutions) > 0 and all(checkodesol(${written(equation, "sympy").text}, each)[0] for each in solutions))`,
  ]);
  const integral = written(INTEGRAL, "sympy");
  checks.push(
    ...integral.declarations,
    `print(expand(diff(${integral.text}, x).replace(lambda e: e.func == Integral and e.function == 1, lambda e: e.doit()) - (${written(ITS_DERIVATIVE, "sympy").text})) == 0)`,
  );
  assert.equal(inPython(checks), ["True", "True", "True"]);
});

testWith(
  "Maxima with its share library",
  hasMaxima,
  "the solutions paste into Maxima and satisfy the equation there",
  () => {
    const checks = EQUATIONS.flatMap((equation) => [
      listing(equation, "maxima"),
      `equation: ${written(equation, "maxima").text}$`,
      "residuals: makelist(subst(each, lhs(equation) - rhs(equation)), each, solutions)$",
      'print("RESULT", setify(radcan(ev(residuals, nouns))))$',
    ]);
    checks.push(
      `print("RESULT", expand(diff(${written(INTEGRAL, "maxima").text}, x) - (${written(ITS_DERIVATIVE, "maxima").text})))$`,
    );
    assert.equal(inMaxima(checks), ["{0}", "{0}", "0"]);
  },
);

const SERIES = [
  ["y' = y^2", "y(1/2) = 1"],
  ["y*y' = 1 + y", "y(a) = 0"],
].map(([equation, condition]) => engine.solve({ equation, find: "series", degree: 2, conditions: [condition] }));
const seriesIn = (format) => SERIES.map((result) => engine.formatSolutions({ ...result, format }).text);

testWith("SymPy", python, "a series has its order term in SymPy", () => {
  assert.equal(
    inPython(seriesIn("sympy").flatMap((text) => [text, "o = solutions[0].rhs.getO()", "print(o.point, o.expr)"])),
    ["(1/2,) (x - 1/2)**3", "(a,) (-a + x)**(5/2)"],
  );
});

testWith("Maxima", hasMaxima, "a series is a truncated one in Maxima, with all its terms", () => {
  const report = 's: rhs(first(solutions))$ print("RESULT", taylorinfo(s), coeff(s, x - c, 2))$';
  assert.equal(inMaxima(seriesIn("maxima").flatMap((text, k) => [text, `c: ${["1/2", "a"][k]}$`, report])), [
    "[[x,1/2,2]] 1",
    "[[x,a,2]] -2/135",
  ]);
});

test("a listing needs the solutions of a result", () => {
  assert.is(
    engine.formatSolutions({ solutions: [{ kind: "*/", equations: ["y = 1"], assumptions: [] }] }).code,
    "invalid-problem",
  );
  assert.is(engine.formatSolutions(engine.solve("y' + y^2 = 0")).text, "y = 1/(x + C1)\ny = 0");
});

test("the MathJSON listing is one JSON value", () => {
  assert.equal(JSON.parse(listing("y' = 1", "mathjson")), ["List", ["Equal", "y", ["Add", "x", "C1"]]]);
});

test.run();
