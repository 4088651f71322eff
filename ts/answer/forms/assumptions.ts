// The values of the parameters at which a solution degenerates.
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import { coprimeParts } from "../../algebra/factor/primitive.js";
import { coefficientsIn } from "../../algebra/factor/roots.js";
import { commonField } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Extension, Tower } from "../../algebra/fields/tower.js";
import type { DifferentialField } from "../../differential/field.js";
import { radicandOf } from "../../expression/notation.js";
import { print } from "../../expression/print.js";
import { integer } from "../../expression/tree.js";
import { gcdOfAll, type Polynomial, type Variable } from "../../kernel/polynomial.js";
import { partsOf, type Candidate } from "../../problem/candidate.js";
import type { TypedProblem } from "../../problem/typed.js";

interface Names {
  readonly typed: TypedProblem;
  readonly constants: readonly Variable[];
}

/** The irreducible conditions on the parameters under which none of the polynomials is identically zero. */
function nonZeroConditions(
  polynomials: readonly Polynomial[],
  field: Tower,
  typed: TypedProblem,
  functions: DifferentialField,
): Polynomial[] {
  const free = typed.parameters.filter((v) => !["pi", "E"].includes(print(typed.reader.names.get(v) ?? integer(0))));
  const isFixed = (v: Variable): boolean =>
    typed.parameters.includes(v) ||
    field.isGenerator(v) ||
    (functions.get(v)?.args.every((arg) => arg.variables.every(isFixed)) ?? false);
  // A power or an exponential by itself says no more than its base, and the gamma function has no zero.
  const mayVanish = (factor: Polynomial): boolean =>
    factor.termCount > 1 || !["exp", "^", "gamma"].includes(functions.get(factor.variables[0])?.name ?? "");
  const factors = (free.length === 0 ? [] : polynomials)
    .flatMap((p) =>
      irreducibleFactors(
        gcdOfAll(
          field.ring,
          coefficientsIn(
            p,
            p.variables.filter((v) => !isFixed(v)),
          ),
        ),
      ),
    )
    .flatMap(({ base }) => {
      const level = field.levels.find(({ generator }) => base.equals(field.ring.variable(generator)));
      return level === undefined
        ? [base]
        : irreducibleFactors(level.minimal.coefficient(level.generator, 0)).map((factor) => factor.base);
    });
  const isCondition = (factor: Polynomial): boolean =>
    factor.variables.every(isFixed) && mayVanish(factor) && free.some((v) => functions.dependsOn(field.of(factor), v));
  return factors.filter((factor, k) => isCondition(factor) && factors.findIndex((other) => other.equals(factor)) === k);
}

/** What must not vanish identically: the denominators, and what ties the solution to the unknown and to its constant. */
function essentialPolynomials(
  { kind, value, implicit, right, nonZero = [] }: Candidate,
  parts: readonly Fraction[],
  { typed, constants }: Names,
): Polynomial[] {
  const ties = [
    ...(implicit && !right ? [typed.unknowns[0].variable] : []),
    ...(kind === "general" || kind === "complete" ? constants : []),
  ].filter((v) => value.dependsOn(v));
  const denominators = parts.map(
    (part) =>
      coprimeParts(part, [...typed.unknowns.map(({ variable }) => variable), ...typed.variables, ...constants])[1].num,
  );
  return [...denominators, ...nonZero.map(({ num }) => num), ...ties.map((v) => value.algebraicDerivative(v).num)];
}

/** The irreducible polynomials in the parameters that must not vanish. `levels` are the extensions that it needs. */
export function assumptionsOf(
  candidate: Candidate,
  levels: readonly Extension[],
  functions: DifferentialField,
  names: Names,
): Polynomial[] {
  const { typed } = names;
  if (typed.parameters.length === 0) return [];
  const parts = partsOf(candidate);
  // A closed form degenerates where the roots that it was built from coincide.
  const roots =
    candidate.functions && candidate.kind === "general" ? levels.flatMap((level) => radicandOf(level) ?? []) : [];
  return nonZeroConditions(
    [...essentialPolynomials(candidate, parts, names), ...roots],
    commonField(parts),
    typed,
    functions,
  );
}
