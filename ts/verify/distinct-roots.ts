// All the roots of an irreducible polynomial p, stated as p(r₁) = 0, p(r₂)/(r₂ − r₁) = 0, p(r₃)/((r₃ − r₁)(r₃ − r₂)) = 0, …
// A sum of one term for each root is verified without their splitting field, whose degree is up to n!. A residual is
// reduced by each p(rₖ) alone, and the rank of the constants follows from Vandermonde's determinant.
import { factorOver } from "../algebra/factor/extension.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Tower } from "../algebra/fields/tower.js";
import { transpose } from "../algebra/linear/matrix.js";
import { modularRank } from "../algebra/linear/minors.js";
import { coefficients, remainder } from "../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../differential/field.js";
import type { ExactReader } from "../differential/text/exact-reader.js";
import { radicandOf } from "../expression/notation.js";
import { print } from "../expression/print.js";
import { freeSymbols, symbol, type Relation } from "../expression/tree.js";
import type { Polynomial, Variable } from "../kernel/polynomial.js";
import type { Statement } from "../problem/statement.js";

export interface DistinctRoots {
  readonly roots: readonly Variable[];
  /** p(rₖ), for each. */
  readonly relations: readonly Polynomial[];
}

/** The names of the roots of one polynomial, the first first. */
function namesOfRoots(last: string, equationOf: (name: string) => Relation | undefined): string[] | null {
  const { left, right } = equationOf(last) ?? {};
  if (left?.kind !== "quotient" || right === undefined || print(right) !== "0") return null;
  const earlier = [...new Set(freeSymbols(left.denominator))].filter((name) => name !== last);
  return earlier.length > 0 && earlier.every((name) => equationOf(name)) ? [...earlier, last] : null;
}

/** Null unless the equations of these names are exactly of that form. */
function readRoots(
  reader: ExactReader,
  names: readonly string[],
  equations: readonly Relation[],
  allowed: readonly Variable[],
): DistinctRoots | null {
  const roots = names.map((name) => reader.declare(symbol(name)));
  const first = reader.read(equations[0].left);
  const { field } = first;
  const isDeflated = ({ left, right }: Relation, k: number): boolean => {
    if (print(right) !== "0") return false;
    if (k === 0) return true;
    if (left.kind !== "quotient") return false;
    const root = field.variable(roots[k]);
    const factors = left.denominator.kind === "product" ? left.denominator.factors : [left.denominator];
    return (
      factors.length === k &&
      factors.every((factor, j) => reader.read(factor).equals(root.sub(field.variable(roots[j])))) &&
      reader.read(left.numerator).equals(first.substitute(roots[0], root))
    );
  };
  const isFixed = first.variables.every((v) => v === roots[0] || allowed.includes(v) || field.isGenerator(v));
  if (!isFixed || first.den.has(roots[0]) || first.degree(roots[0]) !== roots.length || !equations.every(isDeflated))
    return null;
  if (factorOver(first, roots[0])[0].base.degree(roots[0]) < roots.length) return null;
  return { roots, relations: roots.map((root) => first.substitute(roots[0], field.variable(root)).num) };
}

/** The sets of such roots among the auxiliaries, with their names.  */
export function distinctRootsIn(
  reader: ExactReader,
  { equations, auxiliary }: Statement,
  parameters: readonly Variable[],
): { sets: DistinctRoots[]; names: Set<string> } {
  const own = equations.slice(equations.length - auxiliary.length);
  const equationOf = (name: string): Relation | undefined => own[auxiliary.indexOf(name)];
  const found = { sets: [] as DistinctRoots[], names: new Set<string>() };
  for (const last of auxiliary) {
    const names = found.names.has(last) ? null : namesOfRoots(last, equationOf);
    const relations = names?.flatMap((name) => equationOf(name) ?? []);
    const set =
      names &&
      relations &&
      names.every((name) => !found.names.has(name)) &&
      readRoots(reader, names, relations, parameters);
    if (!set) continue;
    found.sets.push(set);
    for (const name of names) found.names.add(name);
  }
  return found;
}

/** The value at a point where each function of x is exp 0, 1ᵃ, log 1, sin 0 or cos 0. Null at any other. */
function valueAtStart(functions: DifferentialField, f: Fraction, x: Variable, start: number): Fraction | null {
  let value: Fraction | null = f.formal;
  for (const [generator, { name, kind, args }] of functions.hiding(f, x)) {
    const argument = valueAtStart(functions, args[0], x, start);
    const isKnown =
      kind === "power" || kind === "logarithm"
        ? argument?.isOne
        : (kind === "exponential" || kind === "trigonometric") && argument?.isZero;
    if (!isKnown || value === null) return null;
    value = value.at(generator, name === "sin" || name === "log" ? 0 : 1);
  }
  const isPlain = f.field.levels.every((level) => !value?.has(level.generator) || !level.dependsOn(x));
  return isPlain ? (value?.at(x, start) ?? null) : null;
}

/**
 * If the rows with the k-th root are multiples of v(rₖ), for the same vectors v, then they span the coefficients of each
 * v modulo p. Null if they are not of that kind.
 */
function withoutRoots(
  field: Tower,
  rows: readonly Fraction[][],
  { roots, relations }: DistinctRoots,
): Fraction[][] | null {
  const hasRoot = (row: readonly Fraction[], root: Variable): boolean => row.some((f) => f.in(field).dependsOn(root));
  const groups = roots.map((root) =>
    rows
      .filter((row) => hasRoot(row, root))
      .map((row) => {
        // A square root of the root is not zero, as p is irreducible.
        const radicals = field.levels.filter((level) => radicandOf(level)?.equals(field.ring.variable(root)));
        const unit = radicals.find(({ generator }) => row.every((f) => f.coefficient(generator, 0).isZero));
        return unit ? row.map((f) => f.coefficient(unit.generator, 1)) : row;
      }),
  );
  const [first] = groups;
  const isPlain = (f: Fraction): boolean =>
    !f.den.has(roots[0]) &&
    roots.every((root) => root === roots[0] || !f.has(root)) &&
    field.levels.every((level) => !f.has(level.generator) || roots.every((root) => !level.dependsOn(root)));
  const areConjugate = groups.every(
    (group, k) =>
      group.length === first.length &&
      group.every((row, i) =>
        row.every((f, j) => f.equals(first[i][j].substitute(roots[0], f.field.variable(roots[k])))),
      ),
  );
  if (!first.flat().every(isPlain) || !areConjugate) return null;
  const modulus = field.base.of(relations[0]);
  return [
    ...rows.filter((row) => roots.every((root) => !hasRoot(row, root))),
    ...first.flatMap((row) =>
      transpose(
        row.map((f) => coefficients(remainder(f, modulus, roots[0]), roots[0], roots.length)),
        roots.length,
      ),
    ),
  ];
}

/** A lower bound for the rank, from the rows at x = 0 or x = 1. */
export function rankWithRoots(
  functions: DifferentialField,
  rows: readonly Fraction[][],
  sets: readonly DistinctRoots[],
  x: Variable,
): number {
  const { field } = functions;
  for (const start of [0, 1]) {
    const values = rows.map((row) => row.flatMap((f) => valueAtStart(functions, f, x, start) ?? []));
    if (values.some((row, i) => row.length < rows[i].length)) continue;
    const plain = sets.reduce<Fraction[][] | null>((rest, set) => rest && withoutRoots(field, rest, set), values);
    if (plain) return modularRank(field, plain);
  }
  return 0;
}
