import type { Complex } from "../complex.js";
import { sin } from "../elementary.js";
import { DOUBLES, type Reals } from "../reals.js";

const MAX_TERMS = 200_000;

/** first + first·ratio(0) + first·ratio(0)·ratio(1) + …, which is not finite if it takes too long. */
export function sumByRatios(first: Complex, ratio: (k: number) => Complex, atLeast = 0): Complex {
  let [sum, term] = [first, first];
  for (let k = 0; k < MAX_TERMS && sum.isFinite; k++) {
    term = term.mul(ratio(k));
    sum = sum.add(term);
    if (term.isZero || (k >= atLeast && term.isNegligibleIn(sum, -4))) return sum;
  }
  return first.lift(NaN);
}

/** The integer that z is, or null. */
export function asInteger(z: Complex): number | null {
  const nearest = Math.round(z.parts[0]);
  return z.sub(nearest).isZero ? nearest : null;
}

/** A table or a picture asks for the same few values at each of its points. */
const MAX_REMEMBERED = 16;
const remembered = new WeakMap<Reals<unknown>, (readonly [z: Complex, value: Complex])[]>();

/** 1/Γ. */
export function reciprocalGamma(z: Complex): Complex {
  if (z.reals.bits <= DOUBLES.bits) return newReciprocalGamma(z);
  const known = remembered.get(z.reals) ?? [];
  const entry = known.find(([other]) => other.sub(z).isZero) ?? ([z, newReciprocalGamma(z)] as const);
  remembered.set(z.reals, [entry, ...known.filter((other) => other !== entry)].slice(0, MAX_REMEMBERED));
  return entry[1];
}

/** On the right, Γ(z) is the lower incomplete function at a point N so far out that the rest is negligible. */
function newReciprocalGamma(z: Complex): Complex {
  if ((asInteger(z) ?? 1) <= 0) return z.lift(0);
  if (z.parts[0] < 0.5)
    return sin(z.mul(z.pi))
      .div(z.pi)
      .div(reciprocalGamma(z.neg().add(1)));
  const N = z.lift(Math.ceil(0.7 * z.reals.bits + 8 + z.size * (Math.log(z.reals.bits + z.size) + 1)));
  return N.sub(N.log().mul(z))
    .exp()
    .div(sumByRatios(z.inv(), (k) => N.div(z.add(k + 1))));
}

export function gamma(z: Complex): Complex {
  return reciprocalGamma(z).inv();
}

/** By the formula of Brent and McMillan, at the precision of `like`. */
export function eulerConstant(like: Complex): Complex {
  const n = Math.ceil(like.reals.bits * 0.18) + 1;
  let [term, weighted] = [like.lift(1), like.lift(n).log().neg()];
  let [above, below] = [weighted, term];
  for (let k = 1; k < 4 * n; k++) {
    term = term.mul(n * n).div(k * k);
    weighted = weighted
      .mul(n * n)
      .div(k)
      .add(term)
      .div(k);
    [above, below] = [above.add(weighted), below.add(term)];
  }
  return above.div(below);
}

/** f(a), where the formula f has a removable singularity if `offset` is an integer. A third of the bits are lost there. */
export function throughLimit(a: Complex, offset: Complex, f: (a: Complex) => Complex): Complex {
  if (asInteger(offset) === null) return f(a);
  const step = a.lift(2).pow(-Math.round(a.reals.bits / 3));
  return f(a.add(step))
    .add(f(a.sub(step)))
    .div(2);
}
