// Integer binary forms of one degree, and the change of variables that makes their coefficients small: first minimization
// at the primes where they degenerate, then reduction under GL₂(Z).
import type { Deadline } from "../../kernel/deadline.js";
import { euclid, inverseMod, symmetricMod } from "../../kernel/integers.js";

/** The coefficients of 1, t, …, tⁿ. */
type Form = readonly bigint[];

/** t ← (a·t + b)/(c·t + d). */
export type Moebius = readonly [a: bigint, b: bigint, c: bigint, d: bigint];

/** These are tried residue by residue, since they may divide the degree. */
const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n];

function timesLinear(form: Form, slope: bigint, constant: bigint): bigint[] {
  return [...form, 0n].map((c, k) => c * constant + (form[k - 1] ?? 0n) * slope);
}

function contentOf(values: readonly bigint[]): bigint {
  return values.reduce((common, value) => (common === 1n ? common : euclid(common, value)), 0n);
}

class Forms {
  constructor(
    readonly forms: readonly Form[],
    readonly change: Moebius,
  ) {}

  moved([a, b, c, d]: Moebius): Forms {
    const images = this.forms.map((form) => {
      let [image, power]: Form[] = [[form[form.length - 1]], [1n]];
      for (let k = form.length - 2; k >= 0; k--) {
        power = timesLinear(power, c, d);
        image = timesLinear(image, a, b).map((entry, i) => entry + form[k] * power[i]);
      }
      return image;
    });
    const [content, [p, q, r, s]] = [contentOf(images.flat()), this.change];
    return new Forms(
      images.map((form) => form.map((entry) => entry / content)),
      [p * a + q * c, p * b + q * d, r * a + s * c, r * b + s * d],
    );
  }

  /** The content of the Wronskians. A change of determinant Δ from a minimal model multiplies it by Δ. */
  get degeneracy(): bigint {
    const [first, ...others] = this.forms;
    return contentOf(
      others.flatMap((form) =>
        Array.from({ length: 2 * form.length - 2 }, (_, k) =>
          first.reduce((sum, c, i) => sum + BigInt(k + 1 - 2 * i) * c * (form[k + 1 - i] ?? 0n), 0n),
        ),
      ),
    );
  }

  /** Σ weight(k)·f[k]·f[k + offset] over the forms. */
  private pairing(offset: number, weight: (k: number, n: number) => bigint): bigint {
    return this.forms.reduce(
      (total, form) =>
        form.reduce(
          (sum, c, k) => sum + (k + offset < form.length ? weight(k, form.length - 1) * c * form[k + offset] : 0n),
          total,
        ),
      0n,
    );
  }

  /** Bombieri's norm, squared and times n!. Rotations keep it. */
  get norm(): bigint {
    return this.pairing(0, (k, n) => factorial(k) * factorial(n - k));
  }

  /** The shift that would make the two partial derivatives orthogonal, rounded. */
  get shift(): bigint {
    const slope = this.pairing(0, (k, n) => BigInt(k) * factorial(k) * factorial(n - k));
    const product = this.pairing(1, (k, n) => factorial(k + 1) * factorial(n - k));
    return slope === 0n ? 0n : (symmetricMod(product, slope) - product) / slope;
  }
}

const factorials = [1n];

function factorial(n: number): bigint {
  return (factorials[n] ??= BigInt(n) * factorial(n - 1));
}

/** Where all the forms are multiples of (t − c)ⁿ modulo m, t ← m·t + c spreads their roots. */
function* spreadings(state: Forms, degeneracy: bigint): Generator<Forms> {
  let rest = degeneracy;
  for (const prime of SMALL_PRIMES.filter((p) => degeneracy % p === 0n)) {
    while (rest % prime === 0n) rest /= prime;
    yield state.moved([1n, 0n, 0n, prime]);
    for (let root = 0n; root < prime; root++) yield state.moved([prime, root, 0n, 1n]);
  }
  // A root may be infinite modulo a factor of what is left, and then another chart is needed.
  for (let k = 0n; rest > 1n && k < 3n; k++) {
    const chart = state.moved([1n, 0n, k, 1n]);
    for (const form of chart.forms) {
      const lead = form[form.length - 1] * BigInt(form.length - 1);
      if (euclid(lead, rest) === 1n)
        yield chart.moved([rest, symmetricMod(-form[form.length - 2] * inverseMod(lead, rest), rest), 0n, 1n]);
    }
  }
}

function* shears(state: Forms): Generator<Forms> {
  for (const chart of [state, state.moved([0n, 1n, 1n, 0n])])
    for (const shift of new Set([chart.shift, 1n, -1n])) yield chart.moved([1n, shift, 0n, 1n]);
}

/** Takes the first step that lowers the measure, for as long as there is one. */
function descend(
  start: Forms,
  measure: (state: Forms) => bigint,
  steps: (state: Forms, value: bigint) => Iterable<Forms>,
  deadline: Deadline,
): Forms {
  for (let [state, value] = [start, measure(start)]; ;) {
    const before = state;
    for (const next of value === 0n ? [] : steps(before, value)) {
      deadline.check();
      if (measure(next) >= value) continue;
      [state, value] = [next, measure(next)];
      break;
    }
    if (state === before) return state;
  }
}

/** For two or more forms of positive degree. */
export function reducingChange(forms: readonly Form[], deadline: Deadline): Moebius {
  const minimal = descend(new Forms(forms, [1n, 0n, 0n, 1n]), (state) => state.degeneracy, spreadings, deadline);
  return descend(minimal, (state) => state.norm, shears, deadline).change;
}
