import { spawnSync } from "node:child_process";
import { test } from "uvu";
import * as assert from "uvu/assert";
import "../../build/ts/differential/functions/table.js";
import { parseExpression } from "../../build/ts/expression/input/parse.js";
import { Deadline } from "../../build/ts/kernel/deadline.js";
import { Evaluator } from "../../build/ts/numeric/evaluation/evaluate.js";
import { loadBigFloats } from "../../build/ts/numeric/mpfr.js";
import { decimalText, toDigits } from "../../build/ts/numeric/precision.js";

const POINTS = ["3/10", "-7/10", "5/2", "-9/4", "12", "1/2 + I/3", "-3/2 + 2*I", "-4 - I/5", "3 - 5*I", "7*I/4"];
const WITHIN_ONE = ["3/10", "-7/10", "99/100"];
const UNARY =
  `sqrt exp log sin cos tan cot sec csc sinh cosh tanh coth sech csch asin acos atan acot asec acsc asinh acosh atanh acoth
  LambertW erf erfi Ei Si Ci Shi Chi fresnels fresnelc gamma airyai airybi airyaiprime airybiprime`.split(/\s+/);
const FORMS = [
  ...UNARY.map((name) => `${name}(Z)`),
  ...["besselj", "bessely", "besseli", "besselk", "uppergamma"].flatMap((name) =>
    ["0", "-2", "1/3", "1 + I"].map((order) => `${name}(${order}, Z)`),
  ),
  ...["1/3, 5/4", "1/2, 2", "I, 1/2 - I"].flatMap((pair) =>
    ["hyperu", "whitm", "whitw"].map((name) => `${name}(${pair}, Z)`),
  ),
  ...["[1/3, 3/4], [6/5]", "[1, 1], [2]", "[I, 1/2], [3/2 - I]", "[1/3], [5/2]"].map((lists) => `hyper(${lists}, Z)`),
  ...["1/3", "-2", "1/2 + I/2"].flatMap((m) =>
    ["elliptic_f(Z/2", "elliptic_e(Z/2", "elliptic_pi(1/4, Z/4", "jacobi_sn(Z", "jacobi_cn(Z", "jacobi_dn(Z"].map(
      (start) => `${start}, ${m})`,
    ),
  ),
  ...["2, 1/3", "0, -1", "1 + I, 2"].flatMap((pair) =>
    ["weierstrass_p", "weierstrass_pprime"].map((name) => `${name}(Z, ${pair})`),
  ),
];
const FEWER_POINTS = ["3/10", "-7/10", "1/2 + I/3", "-3/2 + 2*I"];
const SLOW_FORMS = [
  ...["legenp", "legenq", "lommels1"].flatMap((name) =>
    ["1/3, 0", "5/2, 1", "1 + I, 1/4"].map((pair) => `${name}(${pair}, Z)`),
  ),
  ...["hermite", "pcfd", "struveh", "struvel", "expint"].flatMap((name) =>
    ["3", "-3/2", "1/3 + I"].map((order) => `${name}(${order}, Z)`),
  ),
  "elliptic_k(Z)",
  "hyper([1/3], [1/2, 5/4], Z)",
];
const CASES = [
  ...SLOW_FORMS.flatMap((form) => FEWER_POINTS.map((z) => form.replace("Z", `(${z})`))),
  ...["2", "3"].flatMap((order) => [...POINTS, "1"].map((z) => `polylog(${order}, ${z})`)),
  ...["1/2", "7", "-12"].map((u) => `elliptic_f(jacobi_am(${u}, 1/3), 1/3)`),
  ...FORMS.flatMap((form) => POINTS.map((z) => form.replace("Z", `(${z})`))),
  ...WITHIN_ONE.map((z) => `erfinv(${z})`),
];

// Prints the lines whose two sides differ in the first 30 digits.
const COMPARE = `
from mpmath import *
import re, sys
mp.dps = 60
I, LambertW, Ei, Si, Ci, uppergamma = j, lambertw, ei, si, ci, gammainc
elliptic_f, elliptic_e, elliptic_pi, elliptic_k, Shi, Chi = ellipf, ellipe, ellippi, ellipk, shi, chi
jacobi_am = lambda u, m: findroot(lambda phi: ellipf(phi, m) - u, u)
airyaiprime, airybiprime = (lambda z: airyai(z, 1)), (lambda z: airybi(z, 1))
jacobi_sn, jacobi_cn, jacobi_dn = (ellipfun(kind) for kind in ("sn", "cn", "dn"))
def weierstrass_p(z, g2, g3):
    a, b, c = polyroots([4, 0, -g2, -g3], maxsteps=200, extraprec=200)
    return c + (a - c) / jacobi_sn(sqrt(a - c) * z, (b - c) / (a - c)) ** 2
def weierstrass_pprime(z, g2, g3):
    return diff(lambda w: weierstrass_p(w, g2, g3), z)
for line in sys.stdin:
    theirs, ours = eval(re.sub(r"(?<![a-z])[0-9][0-9.]*(e-?[0-9]+)?", lambda m: "mpf('%s')" % m[0], line))
    if not abs(theirs - ours) <= abs(theirs) / 10 ** 30: print(line.strip(), nstr(theirs, 32))
`;

const hasMpmath = spawnSync("python3", ["-c", "import mpmath"]).status === 0;
if (!hasMpmath) console.log("Python's mpmath is not installed, so the special functions are not compared with it.");

(hasMpmath ? test : test.skip)(`${CASES.length} values of the functions agree with mpmath to 30 digits`, async () => {
  const arithmetic = await loadBigFloats(new Deadline());
  const lines = CASES.map((text) => {
    const [value] = toDigits(arithmetic, 32, (reals) => [
      new Evaluator(reals, new Map()).value(parseExpression(text, [])),
    ]);
    return `${text}, ${decimalText(value, 32).replace("undefined", "nan")}`;
  });
  const { stdout, stderr } = spawnSync("python3", ["-c", COMPARE], { input: lines.join("\n"), encoding: "utf8" });
  assert.is(stdout + stderr, "");
});

test.run();
