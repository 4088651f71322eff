// A particular solution of P(D)·y = g by undetermined coefficients, for the terms of g that are products of powers of x,
// exponentials, sines and cosines. Their derivatives span a space of finite dimension, which holds a solution once it is
// multiplied by enough powers of x to overcome a resonance. No eigenvalue is needed.
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { dot, solveLinear, type Matrix } from "../../../algebra/linear/matrix.js";
import { monomial, monomialsOf } from "../../../algebra/linear/relations.js";
import { coefficients, remainder } from "../../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../../differential/field.js";
import type { Variable } from "../../../kernel/polynomial.js";
import type { Vector } from "./matrices.js";
import type { Workspace } from "./modes.js";

/** Coefficients by the exponents of their monomials, joined with commas. */
type Terms = Map<string, Fraction>;

class QuasiPolynomials {
  private readonly exponentials: Variable[] = [];
  private readonly circles: (readonly [sine: Variable, cosine: Variable])[] = [];
  /** The exponentials, then the sines and cosines, then x. */
  private readonly variables: Variable[];

  constructor(
    private readonly functions: DifferentialField,
    private readonly x: Variable,
    elements: Vector,
  ) {
    const isConstant = (f: Fraction): boolean => !functions.dependsOn(f, x);
    for (const [v, { kind, args }] of new Set(elements.flatMap((f) => functions.hiding(f, x)))) {
      const value = functions.field.variable(v);
      if (kind === "trigonometric" && isConstant(args[0].derivative(x))) {
        const [[sine], [cosine]] = ["sin", "cos"].map((name) => functions.generator({ name, args }).variables);
        if (this.circles.every(([known]) => known !== sine)) this.circles.push([sine, cosine]);
      } else if ((kind === "exponential" || kind === "power") && isConstant(value.derivative(x).div(value))) {
        this.exponentials.push(v);
      }
    }
    this.variables = [...this.exponentials, ...this.circles.flat(), x];
  }

  element(key: string): Fraction {
    return monomial(this.functions.field, this.variables, key.split(",").map(Number));
  }

  /** Those of the right kind, in which each cosine has degree one at most. */
  termsOf(f: Fraction): Terms {
    const { functions, exponentials, variables, x } = this;
    const { field } = f;
    const below = exponentials.map((v) => f.den.degree(v));
    let above = f.mul(monomial(field, exponentials, below));
    if (functions.dependsOn(field.of(above.den), x)) return new Map();
    for (const [sine, cosine] of this.circles)
      above = remainder(above, field.variable(cosine, 2).add(field.variable(sine, 2)).sub(1), cosine);
    return new Map(
      monomialsOf(above, variables).flatMap(({ exponents, coefficient }) => {
        const others = functions.hiding(coefficient, x);
        const plain = others.reduce((rest, [v]) => rest.coefficient(v, 0), coefficient);
        return plain.isZero ? [] : [[exponents.map((e, k) => e - (below[k] ?? 0)).join(), plain]];
      }),
    );
  }

  /** Monomials of different families have no derivative in common. */
  familyOf(key: string): string {
    const exponents = key.split(",").map(Number);
    const { length } = this.exponentials;
    const parities = this.circles.map((_, k) => (exponents[length + 2 * k] + exponents[length + 2 * k + 1]) % 2);
    return [...exponents.slice(0, length), ...parities].join();
  }

  /** The monomials in all the derivatives of xᵉ times these, by rising powers of x. */
  closure(keys: readonly string[], e: number): string[] {
    const found = new Set(keys.map((key) => key.replace(/\d+$/, (last) => String(Number(last) + e))));
    for (const key of found)
      for (const next of this.termsOf(this.element(key).derivative(this.x)).keys()) found.add(next);
    const degree = (key: string): number => Number(key.split(",").at(-1));
    return [...found].sort((a, b) => degree(a) - degree(b));
  }
}

/** A solution with these monomials for the part of the right sides that has them, or null. */
function inSpan(
  { functions, x, z }: Workspace,
  space: QuasiPolynomials,
  pencil: Matrix<Fraction>,
  sides: readonly Terms[],
  keys: readonly string[],
): Vector | null {
  const { field } = functions;
  const operators = pencil.map((row) => row.map((entry) => coefficients(entry, z)));
  const order = Math.max(...operators.flat().map(({ length }) => length));
  const basis = keys.map((key) => space.element(key));
  const derivatives = basis.map((f) =>
    Array.from({ length: order }, (_, k) => space.termsOf(k === 0 ? f : (f = f.derivative(x)))),
  );
  const matrix = operators.flatMap((row) =>
    keys.map((key) =>
      derivatives.flatMap((jets) => {
        const weights = jets.map((terms) => terms.get(key) ?? field.zero);
        return row.map((operator) => dot(field, operator, weights));
      }),
    ),
  );
  const right = sides.flatMap((terms) => keys.map((key) => terms.get(key) ?? field.zero));
  const size = pencil.length;
  const { particular } = solveLinear(field, matrix, right, size * keys.length);
  return particular && pencil.map((_, j) => field.sum(basis.map((f, k) => f.mul(particular[k * size + j]))));
}

/** A solution for part of the right side, and the part that is left. The determinant of P is not zero. */
export function byUndeterminedCoefficients(
  workspace: Workspace,
  pencil: Matrix<Fraction>,
  right: Vector,
): { solution: Vector; rest: Vector } {
  const { functions, x } = workspace;
  const { field } = functions;
  const space = new QuasiPolynomials(functions, x, right);
  const sides = right.map((f) => space.termsOf(f));
  const all = [...new Set(sides.flatMap((terms) => [...terms.keys()]))];
  let solution: Vector = right.map(() => field.zero);
  for (const family of new Set(all.map((key) => space.familyOf(key)))) {
    const keys = all.filter((key) => space.familyOf(key) === family);
    let part: Vector | null = null;
    for (let e = 0; part === null; e = 2 * e || 1)
      part = inSpan(workspace, space, pencil, sides, space.closure(keys, e));
    solution = part.map((f, j) => f.add(solution[j]));
  }
  const rest = right.map((f, i) => f.sub(field.sum([...sides[i]].map(([key, c]) => c.mul(space.element(key))))));
  return { solution, rest: rest.map((f) => (functions.isZero(f) ? field.zero : f)) };
}
