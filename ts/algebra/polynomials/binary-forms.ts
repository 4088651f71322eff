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

/** In place. */
function multiplyByLinear(form: bigint[], slope: bigint, constant: bigint): void {
  form.push(0n);
  for (let k = form.length - 1; k > 0; k--) form[k] = form[k] * constant + form[k - 1] * slope;
  form[0] *= constant;
}

function vanishesModulo(form: Form, root: bigint, prime: bigint): boolean {
  return form.reduceRight((value, c) => value * root + c) % prime === 0n;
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
      const [image, power] = [[form[form.length - 1]], [1n]];
      for (let k = form.length - 2; k >= 0; k--) {
        multiplyByLinear(power, c, d);
        multiplyByLinear(image, a, b);
        for (let i = 0; form[k] !== 0n && i < image.length; i++) image[i] += form[k] * power[i];
      }
      return image;
    });
    const [content, [p, q, r, s]] = [contentOf(images.map(contentOf)), this.change];
    return new Forms(content === 1n ? images : images.map((form) => form.map((entry) => entry / content)), [
      p * a + q * c,
      p * b + q * d,
      r * a + s * c,
      r * b + s * d,
    ]);
  }

  /** The content of the Wronskians. A change of determinant Δ from a minimal model multiplies it by Δ. */
  get degeneracy(): bigint {
    const [first, ...others] = this.forms;
    let content = 0n;
    for (const form of others) {
      for (let total = 1; total < 2 * form.length - 2 && content !== 1n; total++) {
        let sum = 0n;
        for (let i = Math.max(0, total - form.length + 1); i <= total && i < first.length; i++)
          if (first[i] !== 0n) sum += BigInt(total - 2 * i) * first[i] * form[total - i];
        content = euclid(sum, content);
      }
    }
    return content;
  }

  /** Σ weight(k)·f[k]·f[k + offset] over the forms. */
  private pairing(offset: number, weight: (k: number, n: number) => bigint): bigint {
    let sum = 0n;
    for (const form of this.forms)
      for (let k = 0; k + offset < form.length; k++)
        if (form[k] !== 0n) sum += weight(k, form.length - 1) * form[k] * form[k + offset];
    return sum;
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
    // Without a common root the new forms have no content to lose.
    if (state.forms.every((form) => form[form.length - 1] % prime === 0n)) yield state.moved([1n, 0n, 0n, prime]);
    for (let root = 0n; root < prime; root++)
      if (state.forms.every((form) => vanishesModulo(form, root, prime))) yield state.moved([prime, root, 0n, 1n]);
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
    for (const shift of new Set([chart.shift, 1n, -1n])) if (shift !== 0n) yield chart.moved([1n, shift, 0n, 1n]);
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
      const nextValue = measure(next);
      if (nextValue >= value) continue;
      [state, value] = [next, nextValue];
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
