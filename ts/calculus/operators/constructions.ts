// Operators for functions that are built from the solutions of others. Such a function and its derivatives lie in a
// space of finite dimension, and their first linear relation is its operator.
import { commonField } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { nullSpace, solveLinear, transpose } from "../../algebra/linear/matrix.js";
import type { Variable } from "../../kernel/polynomial.js";
import { Operator } from "./operator.js";

type Vector = readonly Fraction[];

/** The vector and its derivatives, one more than the dimension. */
function orbit(start: Vector, derive: (vector: Vector) => Vector): Vector[] {
  const vectors = [start];
  while (vectors.length <= start.length) vectors.push(derive(vectors[vectors.length - 1]));
  return vectors;
}

function firstRelation(vectors: readonly Vector[], x: Variable): Operator {
  const field = commonField(vectors.flat());
  return new Operator(nullSpace(field, transpose(vectors, vectors[0].length), vectors.length)[0], x).monic;
}

/** The least common left multiple, whose solutions are the sums of theirs. */
export function lclm(first: Operator, ...others: Operator[]): Operator {
  if (others.length === 0) return first.monic;
  const all = [first, ...others].map((operator) => operator.monic);
  const { x, field } = first;
  const coordinates = (operator: Operator, { order }: Operator): Fraction[] =>
    Array.from({ length: order }, (_, k) => operator.coefficient(k));
  const derive = (vector: Vector): Vector => {
    const rest = [...vector];
    return all.flatMap((each) => coordinates(new Operator(rest.splice(0, each.order), x).derived.modulo(each), each));
  };
  const start = all.flatMap((each) => coordinates(each.scalar(field.one), each));
  return firstRelation(orbit(start, derive), x);
}

/** The operator for the products of a solution of u″ = a·u and one of v″ = b·v, where a ≠ b. */
export function symmetricProduct(a: Fraction, b: Fraction, x: Variable): { product: Operator; bracket: Operator } {
  const { zero, one } = a.field;
  const sum = a.add(b);
  // It takes u·v to u·v′ − u′·v, whose derivative is (b − a)·u·v.
  const bracket = new Operator([sum.derivative(x).neg(), sum.mul(-2), zero, one], x).scaled(a.sub(b).inv());
  return { product: bracket.derived.add(bracket.scalar(a.sub(b))).monic, bracket };
}

/** The increasing lists of k numbers below n, in lexicographic order. */
function indexSets(n: number, k: number, from = 0): number[][] {
  if (k === 0) return [[]];
  return Array.from({ length: n - from }, (_, i) => from + i).flatMap((first) =>
    indexSets(n, k - 1, first + 1).map((rest) => [first, ...rest]),
  );
}

export interface ExteriorPower {
  /** It has the full order, and each of its solutions w is a combination of the minors of some k solutions. */
  readonly operator: Operator;
  /** The operator of order k with those minors, given w = factor·exp ∫ rate. Null if their Wronskian is zero. */
  operatorOf(rate: Fraction, factor: Fraction): Operator | null;
}

/** A minor is the determinant of the derivatives, of the orders in one index set, of k solutions. */
export function exteriorPower(given: Operator, k: number): ExteriorPower {
  const { coefficients, order, field, x } = given.monic;
  const sets = indexSets(order, k);
  const placeOf = (set: readonly number[]): number => sets.findIndex((each) => each.every((i) => set.includes(i)));
  const derive = (vector: Vector): Vector => {
    const result = vector.map((c) => c.derivative(x));
    for (const [place, set] of sets.entries()) {
      for (const [slot, i] of set.entries()) {
        const terms =
          i + 1 < order
            ? [[i + 1, field.one] as const]
            : coefficients.map((c, j) => [j, c.neg()] as const).slice(0, -1);
        const others = set.toSpliced(slot, 1);
        for (const [j, weight] of terms.filter(([j]) => !others.includes(j))) {
          const swaps = others.filter((other) => other < j).length + slot;
          const target = placeOf([...others, j]);
          result[target] = result[target].add(vector[place].mul(weight).mul(swaps % 2 === 0 ? 1 : -1));
        }
      }
    }
    return result;
  };
  // The Wronskian alone usually generates all the minors. If not, ever more of them are added to it.
  for (let count = 0; ; count++) {
    const start = sets.map((_, place) =>
      place <= count ? field.variable(x, Math.min(place, count >> 1)) : field.zero,
    );
    const vectors = orbit(start, derive);
    const operator = firstRelation(vectors, x);
    if (operator.order < sets.length) continue;
    const operatorOf = (rate: Fraction, factor: Fraction): Operator | null => {
      const jet = [factor];
      for (let last = factor; jet.length < sets.length;) jet.push((last = last.derivative(x).add(last.mul(rate))));
      const minors = solveLinear(commonField(jet), vectors.slice(0, -1), jet, sets.length).particular;
      const all = Array.from({ length: k + 1 }, (_, j) => j);
      const signed = minors && all.map((j) => minors[placeOf(all.toSpliced(j, 1))].mul(j % 2 === 0 ? 1 : -1));
      return signed && !signed[k].isZero ? new Operator(signed, x).monic : null;
    };
    return { operator, operatorOf };
  }
}
