// Integrals along a segment. The nodes move smoothly with its ends, so the result can be differenced.
import { complex, NoValue, ONE, sum } from "./complex.js";
import { exp, PI } from "./elementary.js";
import { rootNear } from "./roots.js";

const GAUSS_ORDER = 10;
const PIECES_PER_UNIT = 16;
const MAX_PIECES = 100;

function legendrePair(x) {
  let [lower, upper] = [ONE, x];
  for (let n = 2; n <= GAUSS_ORDER; n++)
    [lower, upper] = [
      upper,
      upper
        .mul(x)
        .mul(2 * n - 1)
        .sub(lower.mul(n - 1))
        .div(n),
    ];
  return { lower, upper };
}

/** On [0, 1]. */
const GAUSS_RULE = Array.from({ length: GAUSS_ORDER }, (_, k) => {
  const x = rootNear(complex(Math.cos((Math.PI * (k + 0.75)) / (GAUSS_ORDER + 0.5))), (z) => legendrePair(z).upper);
  const weight = ONE.sub(x.mul(x)).div(legendrePair(x).lower.mul(GAUSS_ORDER).toIntegerPower(2));
  return { node: x.add(1).div(2), weight };
});

/** Cheap on a short segment, where the integrand must be regular. */
export function gaussIntegral(f, from, to) {
  const pieces = Math.floor(to.sub(from).size * PIECES_PER_UNIT) + 1;
  if (pieces > MAX_PIECES) throw new NoValue("a path of integration is too long");
  const width = to.sub(from).div(pieces);
  const piece = (k) => sum(GAUSS_RULE.map(({ node, weight }) => f(from.add(width.mul(node.add(k)))).mul(weight)));
  return sum(Array.from({ length: pieces }, (_, k) => piece(k))).mul(width);
}

const TANH_SINH_STEP = 1 / 16;
const TANH_SINH_REACH = 64;

/** Halving the step squares the error, so the finer sum is good to about twice as many bits. */
const AGREED_BITS = 30;

const TANH_SINH_RULE = Array.from({ length: 2 * TANH_SINH_REACH + 1 }, (_, k) => {
  const rising = exp(complex((k - TANH_SINH_REACH) * TANH_SINH_STEP));
  const falling = ONE.div(rising);
  const node = ONE.div(exp(falling.sub(rising).mul(PI).div(2)).add(1));
  return {
    node,
    weight: node
      .mul(ONE.sub(node))
      .mul(rising.add(falling))
      .mul(PI)
      .mul(TANH_SINH_STEP / 2),
  };
});

/** The integrand may be singular at the ends. */
export function tanhSinhIntegral(f, from, to) {
  const width = to.sub(from);
  if (width.isZero) return width;
  const terms = TANH_SINH_RULE.map(({ node, weight }) => f(from.add(width.mul(node))).mul(weight));
  const [fine, coarse] = [sum(terms), sum(terms.filter((_, k) => k % 2 === 0)).mul(2)];
  if (fine.sub(coarse).bits > Math.max(...terms.map(({ bits }) => bits)) - AGREED_BITS)
    throw new NoValue("an integral does not converge");
  return fine.mul(width);
}
