// Verifies a solution of a system, or of an equation with functions, by reading the typed text at the solution. The
// structure theorem then relates what the functions are applied to, as in exp(y) at y = log x.
import type { Fraction } from "../algebra/fields/fraction.js";
import { Reader } from "../expression/reader.js";
import { descendants } from "../expression/tree.js";
import { unlessUndefined } from "../kernel/errors.js";
import type { Polynomial, Variable } from "../kernel/polynomial.js";
import type { TypedProblem } from "../problem/typed.js";
import { holdsAtSamples } from "./branch.js";
import { isImpulse, sifted } from "./impulses.js";
import type { Point } from "./point.js";
import type { Reading } from "./reading.js";
import type { Verdict } from "./verify.js";

/** A residual counts as zero at a point if it is this small a share of its terms. */
const TOLERANCE = 1e-9;

/** The value of x in a parametric solution that has x nowhere else. The typed functions of x are then read at the parameters. */
function parametricValue({ constraints, values, reader: { field } }: Reading, x: Variable): Fraction | null {
  const varies = (f: Fraction): boolean => f.involves(x) || f.dependsOn(x);
  const [constraint, ...others] = constraints.filter(varies);
  if (constraint === undefined || others.length > 0 || values.some(varies)) return null;
  const rest = constraint.sub(field.variable(x));
  return varies(rest) ? null : rest.neg();
}

/** Each left side minus its right side, with the solution for the unknowns. Null if a derivative is not defined. */
function residualsOf({ text, variables, constantRoots }: TypedProblem, reading: Reading): Fraction[] | null {
  const { reader } = reading;
  const jets = reading.values.map((value) => reading.jetsOf(value));
  for (const node of text.relations.flatMap(({ left, right }) => [left, right].flatMap((side) => descendants(side)))) {
    if (node.kind !== "symbol" && node.kind !== "derivative") continue;
    const by = node.kind === "symbol" ? [] : node.by.map((name) => variables[text.variables.indexOf(name)]);
    const value = jets[text.unknowns.indexOf(node.name)]?.(by);
    if (value === undefined) continue;
    if (reading.vanishes(value.den)) return null;
    const { num, den } = reading.onConstraints(value);
    reader.bindings.set(Reader.keyOf(node), reader.field.ratio(num, den));
  }
  for (const [k, x] of variables.entries()) {
    const value = parametricValue(reading, x);
    if (value !== null) reader.bindings.set(text.variables[k], value);
  }
  reader.known = constantRoots;
  return text.relations.map(({ left, right }) => reader.read(left).sub(reader.read(right)));
}

/** Whether it is zero for some values of its roots: a norm of it vanishes. */
function hasVanishingNorm(reading: Reading, residual: Polynomial): boolean {
  const { field, looseRoots, radicals } = reading.reader.functions;
  const adjoined = field.levels
    .filter(({ root }) => radicals.some((radical) => radical.root.equals(root) && !radical.radicand.isNumber))
    .map(({ minimal, generator }) => [minimal, generator] as const);
  let norm = residual;
  for (const [relation, root] of [...adjoined, ...looseRoots].sort(([, a], [, b]) => b - a)) {
    if (!norm.has(root)) continue;
    norm = field.reduce(relation.resultant(norm, root));
    if (reading.vanishes(norm)) return true;
  }
  return false;
}

function isZeroAt(point: Point, { field, num }: Fraction): boolean {
  const terms = num.terms().map((term) => point.of(field.of(field.ring.fromTerms([term]))));
  return terms.reduce((a, b) => a.add(b)).size < TOLERANCE * Math.max(...terms.map(({ size }) => size));
}

export function verdictBySubstitution(typed: TypedProblem, reading: Reading): Verdict {
  const { divisors } = reading.reader;
  const known = divisors.length;
  const residuals = unlessUndefined(() => residualsOf(typed, reading) ?? "fails");
  if (residuals === null || residuals === "fails") return residuals ?? "undefined";
  const typedDivisors = divisors.slice(known);
  if ([...typedDivisors.map(({ num }) => num), ...residuals.map(({ den }) => den)].some((p) => reading.vanishes(p)))
    return "undefined";
  reading.requireFixedParameters();
  const [x, ...others] = typed.variables;
  const left = residuals
    .map((f) => (others.length === 0 ? (unlessUndefined(() => sifted(reading, f, x)) ?? f) : f))
    .filter(({ num }) => !reading.vanishes(num));
  if (left.length === 0) return "holds";
  if (left.some((f) => reading.reader.functions.within(f).some(isImpulse))) return "fails";
  if (!left.every(({ num }) => hasVanishingNorm(reading, num))) return "fails";
  const isSolved = (point: Point): boolean =>
    left.every((f) => isZeroAt(point, f)) && !typedDivisors.some((divisor) => isZeroAt(point, divisor));
  return holdsAtSamples(reading, isSolved) ? "holds-on-branch" : "other-branch";
}
