// A point of a conic over K(x) with any number n of singular fibres (Tsen; van Hoeij and Cremona). Each such fibre is two
// lines, and a square root picks one. On the vectors of polynomials that meet all those lines the form is a multiple of
// its determinant, of degree n, so it vanishes on one of low enough degree.
//
// The roots generate a field of degree up to n!·2ⁿ. They stay variables, and so do the results of the linear algebra,
// which takes one condition at a time (Beckermann and Labahn). That makes n² to 2n² definitions.
import { factorOver } from "../../algebra/factor/extension.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import type { Matrix } from "../../algebra/linear/matrix.js";
import { combination } from "../../algebra/linear/relations.js";
import { coefficients, fromCoefficients, remainder } from "../../algebra/polynomials/univariate.js";
import { unless } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { COORDINATE_LINES } from "../conic.js";
import { Embedding } from "../embedding.js";
import type { Definition } from "../hypersurface.js";
import type { TernaryForm } from "../ternary-form.js";
import { Definitions } from "./definitions.js";

/** A value with more terms gets a name, which keeps the later equations short. */
const MAX_TERMS_UNNAMED = 3;

/** On a symmetric surface some choices of the roots are special, and most are not. */
const CHOICES_TO_TRY = 12;

const AXES = [0, 1, 2];

/** A number that is divided by vanishes at the roots that were chosen. */
class SpecialRoots extends Error {}

/** Definitions with a value for each, which show that their equations can be solved. */
class Chain extends Definitions {
  readonly embedding: Embedding;

  constructor(field: Tower, seed: number) {
    super(field);
    this.embedding = new Embedding(field.ring.kernels.deadline, seed);
    for (const level of field.levels) this.embed(level);
  }

  private embed(definition: Definition): void {
    if (!this.embedding.adjoin(definition)) throw new SpecialRoots();
  }

  override root(equation: (unknown: Fraction) => Fraction): Fraction {
    const unknown = super.root(equation);
    this.embed(this.list[this.list.length - 1]);
    return unknown;
  }

  short(value: Fraction): Fraction {
    return value.num.termCount > MAX_TERMS_UNNAMED ? this.name(value) : value;
  }

  /** The polynomial in x with short coefficients. */
  shortIn(f: Fraction, x: Variable): Fraction {
    return fromCoefficients(
      f.field,
      coefficients(f, x).map((c) => this.short(c)),
      x,
    );
  }

  /** All the roots of a polynomial without multiple ones. Each is divided out before the next is defined. */
  rootsOf(f: Fraction, x: Variable): Fraction[] {
    const [, ...higher] = coefficients(f, x);
    if (higher.length === 1) return [this.short(f.coefficient(x, 0).div(higher[0]).neg())];
    const root = this.root((unknown) => f.substitute(x, unknown));
    const rest = higher.reduceRight<Fraction[]>(
      (known, c) => [this.short(root.mul(known.at(0) ?? 0).add(c)), ...known],
      [],
    );
    return [root, ...this.rootsOf(fromCoefficients(f.field, rest, x), x)];
  }
}

/** A vector of polynomials, and a bound on the degree of the form's value on it. */
interface Weighted {
  readonly vector: readonly Fraction[];
  readonly weight: number;
}

/** For each root of a prime of the determinant, the equation of one line of its fibre. */
function linesOver(
  chain: Chain,
  gram: Matrix<Fraction>,
  prime: Fraction,
  x: Variable,
): { root: Fraction; line: Fraction[] }[] {
  const reduced = gram.map((row) => row.map((entry) => remainder(entry, prime, x)));
  const hasRankTwo = ([i, j]: readonly number[]): boolean =>
    !remainder(reduced[i][j].mul(reduced[i][j]).sub(reduced[i][i].mul(reduced[j][j])), prime, x).isZero;
  const [i, j] = COORDINATE_LINES.find(hasRankTwo) ?? COORDINATE_LINES[0];
  return chain.rootsOf(prime.formal, x).map((root) => {
    const at = (entry: Fraction): Fraction => chain.short(entry.formal.substitute(x, root));
    const first = reduced[i].map(at);
    const second = reduced[j].map((entry, k) => (k === i ? first[j] : at(entry)));
    // The polar of a point of the fibre is the line that the point lies on.
    const slope = chain.root((m) => first[i].mul(m).add(first[j].mul(2)).mul(m).add(second[j]));
    return { root, line: first.map((entry, k) => entry.mul(slope).add(second[k])) };
  });
}

/** A basis of the combinations that meet the line. The lightest vector that misses it mends the others. */
function meeting(chain: Chain, basis: readonly Weighted[], root: Fraction, line: Fraction[], x: Variable): Weighted[] {
  const { field } = root;
  const misses = basis.map(({ vector }) =>
    chain.short(
      combination(
        field,
        line,
        vector.map((f) => f.substitute(x, root)),
      ),
    ),
  );
  const [pivot] = AXES.filter((k) => !misses[k].isZero).sort((a, b) => basis[a].weight - basis[b].weight);
  return basis.map(({ vector, weight }, k) => {
    if (k === pivot)
      return { vector: vector.map((f) => chain.shortIn(f.mul(field.variable(x).sub(root)), x)), weight: weight + 2 };
    if (misses[k].isZero) return { vector, weight };
    const ratio = chain.root((r) => r.mul(misses[pivot]).sub(misses[k]));
    return { vector: vector.map((f, axis) => chain.shortIn(f.sub(basis[pivot].vector[axis].mul(ratio)), x)), weight };
  });
}

function zeroOf(chain: Chain, { gram, determinant }: TernaryForm, x: Variable): readonly Fraction[] {
  const { base } = determinant.field;
  const degrees = AXES.map((k) => gram[k][k].degree(x));
  let basis = AXES.map((k): Weighted => ({
    vector: AXES.map((axis) => base.integer(Number(axis === k))),
    weight: degrees[k],
  }));
  for (const { base: prime } of factorOver(determinant, x))
    for (const { root, line } of linesOver(chain, gram, prime, x)) basis = meeting(chain, basis, root, line, x);
  const [{ vector: u, weight }, { vector: v }] = basis.sort((a, b) => a.weight - b.weight);
  if (weight < determinant.degree(x)) return u;
  // The weights add up to 3n, so all are n, and the form is the determinant times that of the leading coefficients.
  const leading = (a: readonly Fraction[], b: readonly Fraction[]): Fraction =>
    base.sum(
      degrees.map((degree, k) =>
        base.product([gram[k][k].lead(x).formal, ...[a, b].map((w) => w[k].coefficient(x, (weight - degree) / 2))]),
      ),
    );
  const ratio = chain.root((r) => leading(v, v).mul(r).add(leading(u, v).mul(2)).mul(r).add(leading(u, u)));
  return u.map((f, axis) => chain.shortIn(f.add(v[axis].mul(ratio)), x));
}

/**
 * A formal zero, in the basis of a form that is minimized and reduced. Any roots serve at which no definition loses its
 * leading coefficient, and the embedding has such roots. Null if none were found.
 */
export function interpolatedZero(
  field: Tower,
  form: TernaryForm,
  x: Variable,
): { zero: readonly Fraction[]; definitions: Definition[]; embedding: Embedding } | null {
  for (let seed = 1; seed <= CHOICES_TO_TRY; seed++) {
    const found = unless(
      (error) => error instanceof SpecialRoots,
      () => {
        const chain = new Chain(field, seed);
        const zero = zeroOf(chain, form, x);
        return { zero, definitions: chain.neededBy(zero), embedding: chain.embedding };
      },
    );
    if (found !== null) return found;
  }
  return null;
}
