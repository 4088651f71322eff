// Buchberger's algorithm with the criteria of Gebauer and Möller, taking pairs by rising degree.
import { dividesMonomial, totalDegree, type MonomialOrder } from "../order.js";
import { compareExponents, type Polynomial } from "../polynomial.js";
import { Reducer, type Monomial, type Ordered } from "./reducer.js";

interface Pair {
  first: Ordered;
  second: Ordered;
  lcm: Monomial;
}

function divides(a: Monomial, b: Monomial): boolean {
  return dividesMonomial(a.exponents, b.exponents);
}

function byDegree(a: Monomial, b: Monomial): number {
  return totalDegree(a.exponents) - totalDegree(b.exponents) || compareExponents(a.key, b.key);
}

export function buchberger(generators: readonly Polynomial[], order: MonomialOrder): Polynomial[] {
  const reducer = new Reducer(generators[0].ring, order);
  let pairs: Pair[] = [];

  function insert(remainder: Ordered): void {
    if (remainder.monomials.length === 0) return;
    const h = reducer.normalized(remainder);
    const [lead] = h.monomials;
    const lcmWith = ({ monomials: [other] }: Ordered): Monomial =>
      reducer.monomial(lead.exponents.map((e, v) => Math.max(e, other.exponents[v])));
    const isCoprime = ({ first }: Pair): boolean =>
      first.monomials[0].exponents.every((e, v) => e === 0 || lead.exponents[v] === 0);
    const candidates = reducer.basis.map((g) => ({ first: g, second: h, lcm: lcmWith(g) }));
    const least: Pair[] = [];
    for (const pair of candidates.sort(
      (a, b) => byDegree(a.lcm, b.lcm) || Number(isCoprime(b)) - Number(isCoprime(a)),
    )) {
      if (!least.some(({ lcm }) => divides(lcm, pair.lcm))) least.push(pair);
    }
    pairs = pairs.filter(
      ({ first, second, lcm }) => !divides(lead, lcm) || lcmWith(first) === lcm || lcmWith(second) === lcm,
    );
    pairs = [...pairs, ...least.filter((pair) => !isCoprime(pair))].sort((a, b) => byDegree(b.lcm, a.lcm));
    reducer.basis = [...reducer.basis.filter((g) => !divides(lead, g.monomials[0])), h];
  }

  const inputs = generators.filter((f) => !f.isZero).map((f) => reducer.read(f));
  for (const f of inputs.sort((a, b) => byDegree(a.monomials[0], b.monomials[0]))) insert(reducer.reduce(f).remainder);
  for (let pair = pairs.pop(); pair !== undefined; pair = pairs.pop()) {
    insert(reducer.reduce(reducer.multiple(pair.first, pair.lcm), reducer.multiple(pair.second, pair.lcm)).remainder);
  }

  // The reduced element with the leading monomial m is m minus the normal form of m.
  const leads = reducer.basis.map((g) => g.monomials[0]).sort((a, b) => compareExponents(a.key, b.key));
  return leads.map((lead) => {
    const { remainder, scale } = reducer.reduce({ monomials: [lead], coefficients: [-1n] });
    return reducer.write(
      reducer.normalized({
        monomials: [lead, ...remainder.monomials],
        coefficients: [scale, ...remainder.coefficients],
      }),
    );
  });
}
