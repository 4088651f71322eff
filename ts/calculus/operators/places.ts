// The places of the line: infinity, and the sets of conjugate points. The local variable t is written as x.
import { factorOver } from "../../algebra/factor/extension.js";
import { adjoinRoot } from "../../algebra/factor/roots.js";
import { commonField } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { SeriesRing } from "../../algebra/polynomials/series.js";
import { extractPower, lowestTerms } from "../../algebra/polynomials/univariate.js";
import type { Polynomial, Variable } from "../../kernel/polynomial.js";

export class Place {
  private knownRoot: Fraction | undefined;

  /** Of a monic irreducible polynomial, or of null for infinity. */
  constructor(
    readonly polynomial: Fraction | null,
    readonly x: Variable,
  ) {}

  /** The number of its points. */
  get degree(): number {
    return this.polynomial?.degree(this.x) ?? 1;
  }

  /** One of its points, in an extension if there are several. Null for infinity. */
  get root(): Fraction | null {
    return this.polynomial && (this.knownRoot ??= adjoinRoot(this.polynomial, this.x));
  }

  /** f with x in terms of t. */
  local(f: Fraction): Fraction {
    const { root, x } = this;
    return f.substitute(x, root ? root.add(root.field.variable(x)) : f.field.variable(x, -1));
  }

  /** The sum over its points of a function in the field of the root. */
  trace(f: Fraction): Fraction {
    return (this.degree > 1 ? this.root?.field.levels.at(-1)?.trace(f) : undefined) ?? f;
  }

  /** An element of the field of the root, if it is the same at all the points. Otherwise null. */
  shared(f: Fraction): Fraction | null {
    const level = this.degree > 1 ? this.root?.field.levels.at(-1) : undefined;
    return level === undefined ? f : f.has(level.generator) ? null : f.in(level.parent);
  }

  /** f = t^order·series for f ≠ 0, with that many terms of the series. */
  expansion(f: Fraction, terms: number): { order: number; series: Fraction } {
    const { x } = this;
    const [above, below] = [f.num, f.den].map((p) => this.local(f.field.of(p)));
    const [top, bottom] = [above, below].map((g) => g.mul(g.field.variable(x, -valuation(g, x))));
    const ring = new SeriesRing(commonField([top, bottom]), x, terms);
    return { order: valuation(above, x) - valuation(below, x), series: ring.mul(top, ring.inverse(bottom)) };
  }
}

/** The order at 0. It is infinite for the function 0. */
export function valuation(f: Fraction, x: Variable): number {
  const lowest = (p: Polynomial): number => p.collect(x).at(-1)?.[0] ?? Infinity;
  return lowest(f.num) - lowest(f.den);
}

/** The finite places at which one of the rational functions has a pole, by rising degree. */
export function polesOf(functions: readonly Fraction[], x: Variable): Place[] {
  const field = commonField(functions);
  const found: Fraction[] = [];
  for (const f of functions) {
    const unknown = found.reduce((rest, base) => extractPower(rest, base, x).cofactor, lowestTerms(f.in(field), x)[1]);
    found.push(...factorOver(unknown.in(field), x).map(({ base }) => base));
  }
  return found.map((base) => new Place(base, x)).sort((a, b) => a.degree - b.degree);
}
