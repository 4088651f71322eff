// The independent logarithms. A logarithm depends on others if its argument is a product of their arguments' powers;
// the identity then holds on the open set where all the factors are positive.
import { irreducibleFactors } from "../algebra/factor/factor.js";
import type { Power } from "../algebra/factor/squarefree.js";
import { smallestField } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { abs } from "../kernel/integers.js";
import type { Ring } from "../kernel/kernels.js";
import type { Polynomial, Variable } from "../kernel/polynomial.js";
import type { DifferentialField } from "./field.js";
import type { Generators } from "./generators.js";
import { weightsFor, type Vector } from "./rational-span.js";

/** A longer argument is not factored. A relation that is missed makes no false identity. */
const MAX_TERMS_TO_FACTOR = 200;

/** These are taken out of numbers, and what is left counts as one prime, so that no large number is factored. */
const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n];

interface Factored {
  readonly isNegative: boolean;
  readonly factors: readonly Power<Polynomial>[];
}

function primePowers(ring: Ring, n: bigint): Power<Polynomial>[] {
  const powers = SMALL_PRIMES.map((prime) => {
    let exponent = 0;
    for (; n % prime === 0n; n /= prime) exponent++;
    return { base: ring.constant(prime), exponent };
  });
  return [...powers, { base: ring.constant(n), exponent: Number(n > 1n) }].filter(({ exponent }) => exponent > 0);
}

function factored({ num, den }: Fraction): Factored {
  const [above, below] = [num, den].map((p) => [
    ...primePowers(p.ring, abs(p.unit)),
    ...(p.termCount > MAX_TERMS_TO_FACTOR ? [{ base: p.normalized(), exponent: 1 }] : irreducibleFactors(p)),
  ]);
  const factors = [...above, ...below.map(({ base, exponent }) => ({ base, exponent: -exponent }))];
  return { isNegative: num.leadingCoefficient < 0n, factors };
}

export class Logarithms {
  private readonly entries: { readonly argument: Fraction; readonly value: Fraction; parts?: Factored }[] = [];
  private readonly primes: Polynomial[] = [];

  constructor(private readonly generators: Generators) {}

  private vectorOf(factors: Factored["factors"]): Vector {
    return new Map(
      factors.map(({ base, exponent }) => {
        const known = this.primes.findIndex((prime) => prime.equals(base));
        return [String(known < 0 ? this.primes.push(base) - 1 : known), BigInt(exponent)];
      }),
    );
  }

  /** In the earlier logarithms, up to those of constants. Null if it is independent of them. */
  private combined(functions: DifferentialField, u: Fraction): Fraction | null {
    const { field } = u;
    const entries = this.entries.filter(({ argument }) => field.contains(argument.field));
    const isConstant = (f: Pick<Fraction, "variables">): boolean =>
      f.variables.every((v) => this.generators.isConstant(v, field));
    const isFixed = isConstant(u);
    const peers = entries.filter(({ argument }) => isConstant(argument) === isFixed);
    const isCovered = (v: Variable): boolean =>
      (!isFixed && isConstant({ variables: [v] })) || peers.some(({ argument }) => argument.has(v));
    if (peers.length === 0 || !u.variables.every(isCovered)) return null;

    const [own, ...parts] = [factored(u), ...peers.map((entry) => (entry.parts ??= factored(entry.argument)))];
    const [target, ...vectors] = [own, ...parts].map(({ factors }) =>
      this.vectorOf(factors.filter(({ base }) => isFixed || !isConstant(base))),
    );
    const weights = target.size === 0 ? null : weightsFor(field, vectors, target);
    if (weights === null) return null;
    // The signs must agree, and a root of a negative argument has none.
    const signs = field.sum(weights.filter((_, k) => parts[k].isNegative)).add(Number(own.isNegative)).integer;
    const hasRoot = weights.some((weight) => weight.integer === null);
    if (signs === null || signs % 2n !== 0n || (hasRoot && own.isNegative)) return null;

    const constantPart = ({ factors }: Factored): Fraction =>
      field.sum(
        factors
          .filter(({ base }) => !isFixed && isConstant(base))
          .map(({ base, exponent }) => this.valueOf(functions, field.of(base)).mul(exponent)),
      );
    return weights.reduce(
      (sum, weight, k) => (weight.isZero ? sum : sum.add(peers[k].value.sub(constantPart(parts[k])).mul(weight))),
      constantPart(own),
    );
  }

  /** For an argument that has no exponential or root as a factor. */
  valueOf(functions: DifferentialField, u: Fraction): Fraction {
    if (u.isOne) return u.field.zero;
    const known = this.entries.find(({ argument }) => argument.equals(u))?.value ?? this.combined(functions, u);
    if (known !== null) return known;
    const value = functions.generator({ name: "log", args: [u] });
    this.entries.push({ argument: u.in(smallestField([u])), value: value.formal });
    return value;
  }
}
