// Buchberger's algorithm, taking pairs by rising degree. Over Z it is exact, and needs no check.
import type { MonomialOrder } from "../order.js";
import type { Polynomial } from "../polynomial.js";
import { Pairs, byDegree } from "./pairs.js";
import { Reducer, type Ordered } from "./reducer.js";

export function buchberger(generators: readonly Polynomial[], order: MonomialOrder): Polynomial[] {
  const reducer = new Reducer(generators[0].ring, order);
  const pairs = new Pairs<Ordered>(reducer.table);

  function insert(remainder: Ordered): void {
    if (remainder.monomials.length === 0) return;
    pairs.insert(reducer.normalized(remainder));
    reducer.basis = pairs.minimal;
  }

  const inputs = generators.filter((f) => !f.isZero).map((f) => reducer.table.read(f));
  for (const f of inputs.sort((a, b) => byDegree(a.monomials[0], b.monomials[0]))) insert(reducer.reduce(f).remainder);
  for (let pair = pairs.waiting.pop(); pair !== undefined; pair = pairs.waiting.pop()) {
    insert(reducer.reduce(reducer.multiple(pair.first, pair.lcm), reducer.multiple(pair.second, pair.lcm)).remainder);
  }

  // The reduced element with the leading monomial m is m minus the normal form of m.
  return pairs.leads.map((lead) => {
    const { remainder, scale } = reducer.reduce({ monomials: [lead], coefficients: [-1n] });
    return reducer.write(
      reducer.normalized({
        monomials: [lead, ...remainder.monomials],
        coefficients: [scale, ...remainder.coefficients],
      }),
    );
  });
}
