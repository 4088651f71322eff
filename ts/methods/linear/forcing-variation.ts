// Variation of parameters: y = Σ yₖ·∫ f·Wₖ/W, where W is the Wronskian and Wₖ the cofactor in its last row.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { combination } from "../../algebra/linear/relations.js";
import { integrate } from "../../calculus/integrate/closed-form.js";
import { expOf } from "../../calculus/integrate/exponential.js";
import { valueOf } from "../../calculus/integrate/primitive.js";
import type { LinearOde } from "../../calculus/linear-ode.js";
import { cancelledOnCircles, shortestOf } from "../../calculus/risch/circle.js";
import { constantMultipleIn } from "../../differential/constant-parts.js";
import type { DifferentialField } from "../../differential/field.js";
import { withWronskians } from "../../differential/wronskians.js";
import type { Variable } from "../../kernel/polynomial.js";
import { InitialValues, hasConstantCoefficients } from "./forcing-steps.js";

/** The minors of n − 1 rows of length n, by the column that each lacks, expanded along the rows without a division. */
function maximalMinors(field: Tower, rows: readonly (readonly Fraction[])[], n: number): Fraction[] {
  const known = new Map<string, Fraction>([["", field.one]]);
  const minor = (columns: readonly number[]): Fraction => {
    const last = columns.length - 1;
    const value =
      known.get(columns.join()) ??
      field.sum(
        columns.map((column, k) =>
          minor(columns.toSpliced(k, 1))
            .mul(rows[last][column])
            .mul((last + k) % 2 === 0 ? 1 : -1),
        ),
      );
    known.set(columns.join(), value);
    return value;
  };
  const all = Array.from({ length: n }, (_, k) => k);
  return all.map((k) => minor(all.toSpliced(k, 1)));
}

/** Wₖ/W = scale·rates[k], where `scale` is a constant, though perhaps not visibly. */
function ratesOf(
  functions: DifferentialField,
  { x, operator }: LinearOde,
  basis: readonly Fraction[],
): { rates: readonly Fraction[]; scale: Fraction } | null {
  const n = basis.length;
  const rows = [basis];
  while (rows.length < n) rows.push(rows[rows.length - 1].flatMap((f) => functions.derivative(f, x) ?? []));
  if (rows.some((row) => row.length < n)) return null;
  const cofactors = maximalMinors(functions.field, rows, n).map((minor, k) =>
    minor.mul((n - 1 + k) % 2 === 0 ? 1 : -1),
  );
  const tidy = (f: Fraction): Fraction => cancelledOnCircles(functions, functions.simplified(f));
  const wronskian = tidy(
    withWronskians(functions, functions.independent(combination(functions.field, cofactors, rows[n - 1]))),
  );
  if (wronskian.isZero) return null;
  if (!functions.hiding(wronskian, x).some(([, { kind }]) => kind === "special"))
    return { rates: cofactors.map((cofactor) => cofactor.div(wronskian)), scale: functions.field.one };
  // Abel's formula keeps the special functions out of the integrands' denominators.
  const abel = expOf(functions, integrate(functions, operator[n - 1].neg(), x));
  return { rates: cofactors.map((cofactor) => cofactor.div(abel)), scale: functions.independent(abel.div(wronskian)) };
}

/** y less the multiples of the basis that leave it shortest. */
function withoutFreeTerms(
  functions: DifferentialField,
  y: Fraction,
  basis: readonly Fraction[],
  x: Variable,
): Fraction {
  return basis.reduce((rest, each) => {
    if (rest.isZero) return rest;
    const varying = new Set([x, ...[rest, each].flatMap((f) => functions.hiding(f, x).map(([v]) => v))]);
    return rest.sub(constantMultipleIn(rest, each, [...varying]).mul(each));
  }, y);
}

/** Null if a derivative of the basis is not known. */
export function byVariation(functions: DifferentialField, ode: LinearOde, given: readonly Fraction[]): Fraction | null {
  const { x, rightSide } = ode;
  const own = functions.withOwnBasis();
  const rewritten = own.allIndependent([...given, rightSide]);
  const [basis, f] = [rewritten.slice(0, -1), rewritten[given.length]];
  const found = hasConstantCoefficients(ode)
    ? { rates: new InitialValues(own, basis, x).kernel, scale: own.field.one }
    : ratesOf(own, ode, basis);
  if (found === null) return null;
  const integrals = found.rates.map((rate) => valueOf(own, integrate(own, own.independent(rate.mul(f)), x)));
  // What integration brought multiplies the basis as it was given. The other terms largely cancel.
  const isNew = (v: Variable): boolean =>
    v === x
      ? rewritten.every((g) => !g.has(x))
      : ["logarithm", "angle", "integral", "special"].includes(own.get(v)?.kind ?? "") &&
        own.dependsOn(own.field.variable(v), x) &&
        rewritten.every((g) => !g.has(v));
  const old = integrals.map((g) =>
    g.variables.reduce((rest, v) => (isNew(v) && !g.den.has(v) ? rest.coefficient(v, 0) : rest), g),
  );
  const cancelled = cancelledOnCircles(own, own.independent(combination(own.field, old, basis)));
  const fresh = combination(
    own.field,
    integrals.map((g, k) => g.sub(old[k])),
    given,
  );
  const others = basis.map((y) => cancelledOnCircles(own, y));
  const values = [
    withoutFreeTerms(own, cancelled, others, x).add(fresh),
    withoutFreeTerms(own, cancelledOnCircles(own, own.independent(cancelled.add(fresh))), others, x),
  ];
  const value = shortestOf([...values, withWronskians(own, values[1])]);
  return functions.include(value.mul(found.scale).in(own.field));
}
