// The values of the parameters at which a solution degenerates.
import { commonField } from "../../algebra/fields/evaluate.js";
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { coprimeParts } from "../../algebra/factor/primitive.js";
import { coefficientsIn } from "../../algebra/factor/roots.js";
import type { Extension, Tower } from "../../algebra/fields/tower.js";
import type { Atoms } from "../../differential/atoms.js";
import { radicandOf } from "../../expression/notation.js";
import { print } from "../../expression/print.js";
import { integer } from "../../expression/tree.js";
import { gcdOfAll, type Polynomial, type Variable } from "../../kernel/polynomial.js";
import { partsOf } from "../../problem/candidate.js";
import type { Equation } from "../../problem/equation.js";
import type { Candidate } from "../../problem/method.js";

interface Names {
  readonly equation: Equation;
  readonly constants: readonly Variable[];
}

/** The irreducible conditions on the parameters under which none of the polynomials is identically zero. */
function nonZeroConditions(
  polynomials: readonly Polynomial[],
  field: Tower,
  equation: Equation,
  atoms: Atoms,
): Polynomial[] {
  const free = equation.parameters.filter(
    (v) => !["pi", "E"].includes(print(equation.reader.names.get(v) ?? integer(0))),
  );
  const isFixed = (v: Variable): boolean =>
    equation.parameters.includes(v) ||
    field.isGenerator(v) ||
    (atoms.get(v)?.args.every((arg) => arg.variables.every(isFixed)) ?? false);
  // A power or an exponential by itself says no more than its base.
  const mayVanish = (factor: Polynomial): boolean =>
    factor.termCount > 1 || !["exp", "^"].includes(atoms.get(factor.variables[0])?.name ?? "");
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
    factor.variables.every(isFixed) && mayVanish(factor) && free.some((v) => atoms.dependsOn(field.of(factor), v));
  return factors.filter((factor, k) => isCondition(factor) && factors.findIndex((other) => other.equals(factor)) === k);
}

/** What must not vanish identically: the denominators, and what ties the solution to the unknown and to its constant. */
function essentialPolynomials(
  { kind, value, implicit, right, nonZero = [] }: Candidate,
  parts: readonly Fraction[],
  { equation, constants }: Names,
): Polynomial[] {
  const ties = [
    ...(implicit && !right ? [equation.unknown] : []),
    ...(kind === "general" || kind === "complete" ? constants : []),
  ].filter((v) => value.dependsOn(v));
  const denominators = parts.map(
    (part) => coprimeParts(part, [equation.unknown, ...equation.variables, ...constants])[1].num,
  );
  return [...denominators, ...nonZero.map(({ num }) => num), ...ties.map((v) => value.derivative(v).num)];
}

/** The irreducible polynomials in the parameters that must not vanish. `levels` are the extensions that it needs. */
export function assumptionsOf(
  candidate: Candidate,
  levels: readonly Extension[],
  atoms: Atoms,
  names: Names,
): Polynomial[] {
  const { equation } = names;
  if (equation.parameters.length === 0) return [];
  const parts = partsOf(candidate);
  // A closed form degenerates where the roots that it was built from coincide.
  const roots =
    candidate.atoms && candidate.kind === "general" ? levels.flatMap((level) => radicandOf(level) ?? []) : [];
  return nonZeroConditions(
    [...essentialPolynomials(candidate, parts, names), ...roots],
    commonField(parts),
    equation,
    atoms,
  );
}
