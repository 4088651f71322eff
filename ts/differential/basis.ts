// The independent values of one structure, and the rational weights with which another is written in them.
import { smallestField } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { combination } from "../algebra/linear/relations.js";
import { abs } from "../kernel/integers.js";
import type { Variable } from "../kernel/polynomial.js";
import { ContiguousFamilies, Ladders } from "./contiguous.js";
import type { Generators } from "./generators.js";
import { Logarithms } from "./logarithms.js";
import { weightsOfElements } from "./rational-span.js";

/** Beyond these multiples of a basis element, its powers would be too long, and the value is a generator of its own. */
export const MAX_MULTIPLE = { exponential: 10_000n, angle: 64n };

/** Thrown when a finer root, exponential or angle is needed than the one already made. */
export class Refined extends Error {}

/** It is thrown often and always caught, so its stack is recorded only once. */
const REFINED = new Refined();

/** The generator's argument, and its place among all basis elements. */
interface BasisElement<Value> {
  readonly argument: Fraction;
  readonly place: number;
  readonly value: Value;
}

export type OnCircle = readonly [sine: Fraction, cosine: Fraction];

export class Basis {
  readonly exponentials: BasisElement<Fraction>[] = [];
  readonly angles: BasisElement<OnCircle>[] = [];
  readonly roots: BasisElement<number>[] = [];
  readonly logarithms: Logarithms;
  readonly families = new ContiguousFamilies();
  readonly ladders = new Ladders();
  /** What the generators that have been rewritten equal. */
  readonly values = new Map<Variable, Fraction>();
  size = 0;

  /** `divisors` has, for each element, the number by which its first argument is divided. It outlives the basis. */
  constructor(
    private readonly generators: Generators,
    readonly divisors: bigint[],
  ) {
    this.logarithms = new Logarithms(generators);
  }

  /** u as integer multiples of basis elements and a constant. Null if it is independent of them. */
  span<Value>(
    elements: readonly BasisElement<Value>[],
    u: Fraction,
    maxMultiple: bigint,
  ): { multiples: [Value, bigint][]; constant: Fraction } | null {
    if (elements.length === 0) return null;
    const same = elements.find(({ argument }) => argument.equals(u) && u.field.contains(argument.field));
    if (same) return { multiples: [[same.value, 1n]], constant: u.field.zero };
    const isMoving = (v: Variable, { field }: Fraction): boolean => !this.generators.isConstant(v, field);
    const varies = (f: Fraction): boolean => f.variables.some((v) => isMoving(v, f));
    const peers = elements.filter(({ argument }) => u.field.contains(argument.field) && varies(argument) === varies(u));
    const isSmall = ({ num, den }: Fraction, place: number): boolean =>
      abs(num.leadingCoefficient) <= maxMultiple &&
      den.leadingCoefficient * (this.divisors[place] ?? 1n) <= maxMultiple;
    const ratios = peers.map(({ argument }) => (argument.termCount === u.termCount ? u.div(argument) : null));
    const nearest = ratios.findIndex((ratio, k) => ratio?.isNumber && isSmall(ratio, peers[k].place));
    const all = [u, ...peers.map(({ argument }) => argument)];
    // Distinct monomials are independent, and so is a function of a variable that no other has.
    const isApart =
      all.every(({ termCount }) => termCount === 2) ||
      u.variables.some((v) => isMoving(v, u) && peers.every(({ argument }) => !argument.has(v)));
    if (nearest < 0 && isApart) return null;
    const moving = [...new Set(all.flatMap((f) => f.variables.filter((v) => isMoving(v, f))))];
    const weights =
      nearest >= 0
        ? ratios.map((ratio, k) => (k === nearest && ratio) || u.field.zero)
        : weightsOfElements(all.slice(1), u, moving);
    if (weights === null || !weights.every((weight, k) => weight.isZero || isSmall(weight, peers[k].place)))
      return null;
    weights.forEach(({ den }, k) => this.refine(peers[k].place, den.leadingCoefficient));
    return {
      multiples: peers.flatMap(({ value }, k) => (weights[k].isZero ? [] : [[value, weights[k].integer ?? 0n]])),
      constant: u.sub(combination(u.field, weights, all.slice(1))),
    };
  }

  refine(place: number, factor: bigint): void {
    if (factor === 1n) return;
    this.divisors[place] = (this.divisors[place] ?? 1n) * factor;
    throw REFINED;
  }

  /** Adds the part of u that the divisors ask for to the basis, and gives u as a multiple of it. */
  extend<Value>(elements: BasisElement<Value>[], u: Fraction, make: (part: Fraction) => Value): [Value, bigint] {
    const place = this.size++;
    const divisor = this.divisors[place] ?? 1n;
    const argument = u.div(divisor).in(smallestField([u]));
    const value = make(argument);
    elements.push({ argument, place, value });
    return [value, divisor];
  }
}
