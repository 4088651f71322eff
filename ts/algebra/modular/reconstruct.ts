// A vector over a tower from its images modulo primes. Each coordinate is a sparse rational function, whose monomials
// are found one variable at a time, as in Zippel's interpolation, and whose coefficients come from a linear system.
import { bitLength, inverseMod, mod, rationalFromResidue } from "../../kernel/integers.js";
import type { Residues } from "../../kernel/kernels.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Fraction } from "../fields/fraction.js";
import type { PrimeField } from "../fields/prime-field.js";
import type { Tower } from "../fields/tower.js";
import { BadPrime, Sampler, towerBasis, type Probe, type Sample } from "./sampler.js";
import { largePrime } from "./specialize.js";

/** A rational number is believed once the modulus has so many bits more than it needs, and as many again for each refusal. */
const SPARE_BITS = 10;
/** After so many bad primes in a row, the probe is taken to be at fault. */
const MAX_BAD_PRIMES = 400;
const MAX_FAILED_CANDIDATES = 4;

type Exponents = readonly number[];

/** The monomials of a numerator and of its denominator. */
type Shape = readonly [Exponents[], Exponents[]];

/** The coefficients, numerator first, of the least relation numerator = value · denominator; null if there is none. */
function fit(target: PrimeField, samples: readonly Sample[], entry: number, [above, below]: Shape): Residues | null {
  const rows = samples.slice(0, above.length + below.length + 1).map(({ point, values }) => {
    const at = (exponents: Exponents): number =>
      exponents.reduce((product, e, k) => (e === 0 ? product : target.mul(product, target.pow(point[k], e))), 1);
    return [...above.map(at), ...below.map((exponents) => target.mul(at(exponents), target.neg(values[entry])))];
  });
  return target.nullSpace(rows, above.length + below.length).at(0) ?? null;
}

function withPowers(monomials: readonly Exponents[], variable: number, degree: number): Exponents[] {
  return Array.from({ length: degree + 1 }, (_, e) => monomials.map((exponents) => exponents.with(variable, e))).flat();
}

function narrowed([above, below]: Shape, coefficients: Residues): Shape {
  return [above.filter((_, k) => coefficients[k] !== 0), below.filter((_, k) => coefficients[above.length + k] !== 0)];
}

function samplesFor(sampler: Sampler, shapes: readonly Shape[], fixed: readonly (number | undefined)[]): Sample[] {
  const count = fixed.includes(undefined)
    ? 1 + Math.max(...shapes.map(([above, below]) => above.length + below.length))
    : 1;
  return Array.from({ length: count }, () => sampler.sample(fixed));
}

function fitAll(sampler: Sampler, shapes: readonly Shape[], fixed: readonly (number | undefined)[]): Residues[] {
  const samples = samplesFor(sampler, shapes, fixed);
  return shapes.map((shape, entry) => {
    const coefficients = fit(sampler.target, samples, entry, shape);
    if (coefficients === null) throw new BadPrime();
    return coefficients;
  });
}

/** Each coordinate's shape in one variable, with the others fixed. */
function shapesAlong(sampler: Sampler, origin: Sample, variable: number): Shape[] {
  const one = [origin.point.map(() => 0)];
  const fixed = origin.point.map((value, k) => (k === variable ? undefined : value));
  const samples = [origin];
  return origin.values.map((value, entry): Shape => {
    for (let degree = 0; value !== 0; degree += 1 + (degree >> 1)) {
      while (samples.length < 2 * degree + 3) samples.push(sampler.sample(fixed));
      const powers = withPowers(one, variable, degree);
      const coefficients = fit(sampler.target, samples, entry, [powers, powers]);
      if (coefficients !== null) return narrowed([powers, powers], coefficients);
    }
    return [[], one];
  });
}

function discoverShapes(sampler: Sampler, variableCount: number): Shape[] {
  const origin = sampler.sample([]);
  const one = [origin.point.map(() => 0)];
  let shapes = origin.values.map((value): Shape => [value === 0 ? [] : one, one]);
  for (let variable = 0; variable < variableCount; variable++) {
    const along = shapesAlong(sampler, origin, variable);
    const combine = (known: Exponents[], powers: Exponents[]): Exponents[] =>
      powers.flatMap((power) => known.map((exponents) => exponents.with(variable, power[variable])));
    shapes = shapes.map(([above, below], entry): Shape => [
      combine(above, along[entry][0]),
      combine(below, along[entry][1]),
    ]);
    if (variable === 0) continue;
    const fits = fitAll(
      sampler,
      shapes,
      origin.point.map((value, k) => (k <= variable ? undefined : value)),
    );
    shapes = shapes.map((shape, entry) => narrowed(shape, fits[entry]));
  }
  return shapes;
}

/**
 * With b bits in the modulus and s to spare, a residue gives a false fraction about b times in 2ˢ. So s grows with the
 * number of residues, until four guesses in five have no false entry.
 */
function spareBitsFor(residues: readonly (readonly bigint[])[], modulus: bigint, refusals: number): number {
  let count = 0;
  for (const entry of residues) for (const residue of entry) if (residue > 1n) count++;
  return Math.max(SPARE_BITS, Math.ceil(Math.log2(4 * count * bitLength(modulus)))) + SPARE_BITS * refusals;
}

/** The rational function with these coefficients modulo `modulus`, or null if that is too small to tell. */
function functionFrom(
  field: Tower,
  variables: readonly Variable[],
  shape: Shape,
  residues: readonly bigint[],
  modulus: bigint,
  spareBits: number,
): Fraction | null {
  let [integers, denominator]: [bigint[], bigint] = [[], 1n];
  for (const residue of residues) {
    const fraction = rationalFromResidue(residue * denominator, modulus, spareBits);
    if (fraction === null || (denominator *= fraction[1]) << BigInt(spareBits) > modulus) return null;
    integers = [...(fraction[1] === 1n ? integers : integers.map((known) => known * fraction[1])), fraction[0]];
  }
  const [num, den] = shape.map((monomials, side) =>
    field.ring.fromTerms(
      monomials.map((exponents, k) => ({
        exponents: Array.from(
          { length: Math.max(-1, ...variables) + 1 },
          (_, v) => exponents[variables.indexOf(v)] ?? 0,
        ),
        coefficient: integers[side * shape[0].length + k],
      })),
    ),
  );
  return den.isZero ? null : field.ratio(num, den);
}

/**
 * Guesses at the vector, from more and more primes, for the caller to check. `variables` are the transcendentals that
 * it may depend on. The guesses end if the probe keeps failing, if several have been refused, or after the
 * first `primeCount` large primes.
 */
export function* reconstructions(
  field: Tower,
  variables: readonly Variable[],
  probe: Probe,
  primeCount = Infinity,
): Generator<Fraction[]> {
  const basis = towerBasis(field);
  let shapes: Shape[] | null = null;
  let [residues, modulus]: [bigint[][], bigint] = [[], 1n];
  for (
    let index = 0, badPrimes = 0, failures = 0;
    index < primeCount && badPrimes < MAX_BAD_PRIMES && failures < MAX_FAILED_CANDIDATES;
    index++
  ) {
    const sampler = new Sampler(field, variables, probe, largePrime(index));
    let images: Residues[];
    try {
      shapes ??= discoverShapes(sampler, variables.length);
      images = fitAll(
        sampler,
        shapes,
        variables.map(() => undefined),
      );
    } catch (error) {
      if (!(error instanceof BadPrime)) throw error;
      badPrimes++;
      continue;
    }
    const [prime, known, product] = [BigInt(sampler.target.prime), residues, modulus];
    const unit = inverseMod(product, prime);
    residues = images.map((image, entry) =>
      image.map(
        (value, k) =>
          (known[entry]?.[k] ?? 0n) + product * mod((BigInt(value) - (known[entry]?.[k] ?? 0n)) * unit, prime),
      ),
    );
    [modulus, badPrimes] = [product * prime, 0];

    const spareBits = spareBitsFor(residues, modulus, failures);
    const coordinates: Fraction[] = [];
    for (const [entry, shape] of shapes.entries()) {
      const coordinate = functionFrom(field, variables, shape, residues[entry], modulus, spareBits);
      if (coordinate === null) break;
      coordinates.push(coordinate);
    }
    if (coordinates.length < shapes.length) continue;
    yield Array.from({ length: shapes.length / basis.length }, (_, k) =>
      field.sum(basis.map((element, j) => element.mul(coordinates[k * basis.length + j]))),
    );
    failures++;
  }
}
