// Special functions, each from its series or its integral and never from its differential equation.
import { complex, I, NoValue, ONE, PRECISION, sum, ZERO } from "./complex.js";
import { cos, exp, log, PI, pow, sin, sqrt } from "./elementary.js";
import { tanhSinhIntegral } from "./quadrature.js";
import { rootNear } from "./roots.js";

const MAX_TERMS = 3000;
const MAX_CANCELLED_BITS = 80;

/** A formula with a pole at an integer parameter is taken this far beside it. */
const NUDGE = ONE.timesPowerOfTwo(-MAX_CANCELLED_BITS);
const nudged = (n) => (n.isInteger ? n.add(NUDGE) : n);

const ratio = (above, below) => complex(above).div(below);
const HALF = ratio(1, 2);
const square = (z) => z.mul(z);

function series(upper, lower, z) {
  let [total, term, largest] = [ONE, ONE, 0];
  for (let k = 0; k < MAX_TERMS; k++) {
    term = upper.reduce((product, a) => product.mul(complex(a).add(k)), term.mul(z));
    if (term.isZero) return total;
    term = term.div(lower.reduce((product, b) => product.mul(complex(b).add(k)), complex(k + 1)));
    total = total.add(term);
    largest = Math.max(largest, term.bits);
    if (term.bits > largest - PRECISION) continue;
    if (total.bits > largest - MAX_CANCELLED_BITS) return total;
    break;
  }
  throw new NoValue("a hypergeometric series does not converge");
}

function hyper(upper, lower, z) {
  if (upper.length !== 2 || lower.length !== 1 || z.sub(1).size <= 1) return series(upper, lower, z);
  const [[a, b], [c]] = [upper, lower];
  return series([a, c.sub(b)], [c], z.div(z.sub(1))).mul(pow(ONE.sub(z), a.neg()));
}

const lowerGamma = (a, z) =>
  pow(z, a)
    .mul(exp(z.neg()))
    .mul(series([1], [a.add(1)], z))
    .div(a);

/** Euler's integral beyond this point is below the precision. */
const GAMMA_CUTOFF = complex(320);
const knownGammas = new Map();

function gamma(z) {
  const key = [z.re, z.im, z.exponent].join();
  if (!knownGammas.has(key)) knownGammas.set(key, lowerGamma(z, GAMMA_CUTOFF));
  return knownGammas.get(key);
}

const uppergamma = (a, z) => gamma(nudged(a)).sub(lowerGamma(nudged(a), z));
const eulerGamma = () => ONE.div(NUDGE).sub(gamma(NUDGE));
const erf = (z) => series([HALF], [1.5], square(z).neg()).mul(z).mul(2).div(sqrt(PI));
const Shi = (z) => series([HALF], [1.5, 1.5], square(z).div(4)).mul(z);
const chiSeries = (quarterSquare) => series([1, 1], [2, 2, 1.5], quarterSquare).mul(quarterSquare).add(eulerGamma());
const fresnelArgument = (z) => square(square(z).mul(PI).div(4)).neg();

function Ei(z) {
  const logarithm = log(z)
    .sub(log(ONE.div(z)))
    .div(2);
  return series([1, 1], [2, 2], z).mul(z).add(eulerGamma()).add(logarithm);
}

function besselSeries(sign, order, z) {
  const n = order.parts[0] < 0 ? nudged(order) : order;
  return series([], [n.add(1)], square(z).div(4 * sign))
    .mul(pow(z.div(2), n))
    .div(gamma(n.add(1)));
}

const besselj = (n, z) => besselSeries(-1, n, z);
const besseli = (n, z) => besselSeries(1, n, z);
const offIntegers = (f) => (n, z) => f(nudged(n), z).div(sin(nudged(n).mul(PI)));

/** The two series of Airy's equation or their derivatives, scaled so that Ai is their difference. */
function airyPair(z, isDerivative) {
  const thirds = (k) => series([], [ratio(k, 3)], z.toIntegerPower(3).div(9));
  const pair = isDerivative ? [thirds(5).mul(square(z)).div(2), thirds(1)] : [thirds(2), thirds(4).mul(z)];
  return [ratio(2, 3), ratio(1, 3)].map((a, k) => pair[k].div(pow(complex(3), a).mul(gamma(a))));
}

const airyai = (isDerivative) => (z) => airyPair(z, isDerivative).reduce((f, g) => f.sub(g));
const airybi = (isDerivative) => (z) => sum(airyPair(z, isDerivative)).mul(sqrt(complex(3)));

function reciprocalGamma(z) {
  return z.isInteger && z.parts[0] < 0.5 ? ZERO : ONE.div(gamma(z));
}

function hyperu(a, lower, z) {
  const b = nudged(lower);
  const shifted = a.sub(b).add(1);
  const regular = series([a], [b], z)
    .mul(gamma(ONE.sub(b)))
    .mul(reciprocalGamma(shifted));
  const singular = series([shifted], [complex(2).sub(b)], z)
    .mul(gamma(b.sub(1)))
    .mul(reciprocalGamma(a));
  return regular.add(singular.mul(pow(z, ONE.sub(b))));
}

const whittaker = (confluent) => (k, m, z) =>
  confluent(m.sub(k).add(HALF), m.mul(2).add(1), z)
    .mul(pow(z, m.add(HALF)))
    .mul(exp(z.div(-2)));

function hermite(n, z) {
  const [even, odd] = [n.div(-2), ONE.sub(n).div(2)];
  const first = series([even], [HALF], square(z)).mul(reciprocalGamma(odd));
  const second = series([odd], [1.5], square(z)).mul(reciprocalGamma(even)).mul(z).mul(2);
  return first
    .sub(second)
    .mul(pow(complex(2), n))
    .mul(sqrt(PI));
}

function lommels1(m, n, z) {
  const [first, second] = [m.sub(n).add(1), m.add(n).add(1)];
  return series([1], [first.div(2).add(1), second.div(2).add(1)], square(z).div(-4))
    .mul(pow(z, m.add(1)))
    .div(first.mul(second));
}

const struve = (sign) => (n, z) =>
  series([1], [1.5, n.add(1.5)], square(z).div(4 * sign))
    .mul(pow(z.div(2), n.add(1)))
    .div(gamma(n.add(1.5)).mul(sqrt(PI)).div(2));

function ferrers(n, m, z) {
  const ratioOfDistances = pow(z.add(1), m.div(2)).div(pow(ONE.sub(z), m.div(2)));
  return hyper([n.neg(), n.add(1)], [ONE.sub(m)], ONE.sub(z).div(2))
    .mul(ratioOfDistances)
    .div(gamma(ONE.sub(m)));
}

function legenq(n, order, z) {
  const m = nudged(order);
  const reflected = ferrers(n, m.neg(), z)
    .mul(gamma(n.add(m).add(1)))
    .div(gamma(n.sub(m).add(1)));
  return ferrers(n, m, z)
    .mul(cos(m.mul(PI)))
    .sub(reflected)
    .mul(PI)
    .div(sin(m.mul(PI)).mul(2));
}

function LambertW(z) {
  if (z.isZero) return z;
  const start = z.add(1).size < 2.5 ? sqrt(z.mul(2 * Math.E).add(2)).sub(1) : log(z).sub(log(log(z).add(1)));
  const root = rootNear(start, (w) => w.mul(exp(w)).sub(z));
  // On any other branch the two sides differ by a multiple of 2·pi·i.
  if (log(root).add(root).sub(log(z)).size > 1) throw new NoValue("the principal branch of LambertW is missed");
  return root;
}

/** The integral to phi of a function of sin², and of the root in Legendre's forms. */
function legendreIntegral(phi, m, integrand) {
  const at = (sineSquared) => integrand(sqrt(ONE.sub(m.mul(sineSquared))), sineSquared);
  return tanhSinhIntegral((angle) => at(square(sin(angle))), ZERO, phi);
}

/** Enough that two terms of the sine's series leave an error far below the checker's tolerance. */
const JACOBI_HALVINGS = 26;

function jacobi(u, m) {
  const small = u.timesPowerOfTwo(-JACOBI_HALVINGS);
  let sn = small.sub(small.toIntegerPower(3).mul(m.add(1)).div(6));
  let [cn, dn] = [ONE, m].map((factor) => sqrt(ONE.sub(square(sn).mul(factor))));
  for (let k = 0; k < JACOBI_HALVINGS; k++) {
    const below = ONE.sub(square(square(sn)).mul(m));
    const doubled = [
      sn.mul(cn).mul(dn).mul(2),
      square(cn).sub(square(sn.mul(dn))),
      square(dn).sub(square(sn.mul(cn)).mul(m)),
    ];
    [sn, cn, dn] = doubled.map((above) => above.div(below));
  }
  return { sn, cn, dn };
}

const LAURENT_TERMS = 20;
const WEIERSTRASS_HALVINGS = 8;

/** Laurent's series near the pole, and then the tangent's construction of the double of a point. */
function weierstrass(z, g2, g3) {
  const c = [ONE, ZERO, g2.div(20), g3.div(28)];
  for (let k = 4; k < LAURENT_TERMS; k++) {
    const products = c.slice(2, k - 1).map((each, j) => each.mul(c[k - 2 - j]));
    c.push(
      sum(products)
        .mul(3)
        .div((2 * k + 1) * (k - 3)),
    );
  }
  const small = z.timesPowerOfTwo(-WEIERSTRASS_HALVINGS);
  const terms = c.map((each, k) => each.mul(small.toIntegerPower(2 * k - 2)));
  let [p, prime] = [sum(terms), sum(terms.map((term, k) => term.mul(2 * k - 2))).div(small)];
  for (let k = 0; k < WEIERSTRASS_HALVINGS; k++) {
    const slope = square(p).mul(6).sub(g2.div(2)).div(prime);
    const doubled = square(slope).div(4).sub(p.mul(2));
    [p, prime] = [doubled, slope.mul(p.sub(doubled)).sub(prime)];
  }
  return { p, prime };
}

/** Of a whole order, inside the unit circle. */
function polylog(order, z) {
  const n = Math.round(order.parts[0]);
  if (!order.isInteger || n < 1) throw new NoValue("a polylogarithm's order is not a natural number");
  return series(Array(n + 1).fill(1), Array(n).fill(2), z).mul(z);
}

export const SPECIAL = {
  polylog,
  hyper,
  hyperu,
  gamma,
  uppergamma,
  LambertW,
  erf,
  Ei,
  Shi,
  besselj,
  besseli,
  erfc: (z) => ONE.sub(erf(z)),
  erfi: (z) => erf(z.mul(I)).div(I),
  erfinv: (z) => rootNear(ZERO, (w) => erf(w).sub(z)),
  expint: (n, z) => uppergamma(ONE.sub(n), z).mul(pow(z, n.sub(1))),
  Si: (z) => Shi(z.mul(I)).div(I),
  Ci: (z) => chiSeries(square(z).div(-4)).add(log(z)),
  Chi: (z) => chiSeries(square(z).div(4)).add(log(z)),
  fresnels: (z) => series([0.75], [1.5, 1.75], fresnelArgument(z)).mul(z.toIntegerPower(3)).mul(PI).div(6),
  fresnelc: (z) => series([0.25], [0.5, 1.25], fresnelArgument(z)).mul(z),
  bessely: offIntegers((n, z) =>
    besselj(n, z)
      .mul(cos(n.mul(PI)))
      .sub(besselj(n.neg(), z)),
  ),
  besselk: offIntegers((n, z) => besseli(n.neg(), z).sub(besseli(n, z)).mul(PI).div(2)),
  airyai: airyai(false),
  airybi: airybi(false),
  airyaiprime: airyai(true),
  airybiprime: airybi(true),
  hermite,
  pcfd: (n, z) =>
    hermite(n, z.div(sqrt(complex(2))))
      .mul(exp(square(z).div(-4)))
      .div(pow(complex(2), n.div(2))),
  legenp: (n, m, z) => ferrers(n, nudged(m), z),
  legenq,
  lommels1,
  struveh: struve(-1),
  struvel: struve(1),
  whitm: whittaker((a, b, z) => series([a], [b], z)),
  whitw: whittaker(hyperu),
  elliptic_k: (m) => hyper([HALF, HALF], [ONE], m).mul(PI).div(2),
  elliptic_f: (phi, m) => legendreIntegral(phi, m, (root) => ONE.div(root)),
  elliptic_e: (phi, m) => legendreIntegral(phi, m, (root) => root),
  elliptic_pi: (n, phi, m) => legendreIntegral(phi, m, (root, s) => ONE.div(root.mul(ONE.sub(n.mul(s))))),
  jacobi_sn: (u, m) => jacobi(u, m).sn,
  jacobi_cn: (u, m) => jacobi(u, m).cn,
  jacobi_dn: (u, m) => jacobi(u, m).dn,
  weierstrass_p: (z, g2, g3) => weierstrass(z, g2, g3).p,
  weierstrass_pprime: (z, g2, g3) => weierstrass(z, g2, g3).prime,
};
