// The algebraic equations whose solutions give those of an equation with radicals.
import { factorOver } from "../../algebra/factor/extension.js";
import { commonField } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { remainder } from "../../algebra/polynomials/univariate.js";
import { DifferentialField } from "../../differential/field.js";
import { Jets, changeVariables } from "../../differential/jets.js";
import { mapSides, withFunctions, type Candidate } from "../../problem/candidate.js";
import type { Change } from "../../problem/change.js";
import { hasUnknown, orderOf, type Equation } from "../../problem/equation.js";
import { eliminateRadicals, normOf } from "../../problem/norm.js";
import type { Steps } from "../../problem/steps.js";
import { varyingRadicals } from "../../problem/typed.js";
import { linearValue } from "../branches.js";
import { inNewVariables, rationalize } from "./rationalize.js";

function jetsOf({ reader, unknown, variables, derivatives }: Equation): Jets {
  return new Jets(reader.field.pool, unknown, variables, derivatives);
}

/** The equation itself, if it has no radical that varies. */
export function byNorm(equation: Equation): Change {
  return { polynomial: normOf(equation), jets: jetsOf(equation), back: (candidate) => candidate };
}

/** A formal function of the equation's radicals, with functions for those. */
export function withRootGenerators(equation: Equation, functions: DifferentialField, f: Fraction): Fraction {
  const { field } = functions;
  const lowered = (g: Fraction): Fraction => field.ratio(g.num, g.den);
  return varyingRadicals(equation).reduceRight((g, { generator, root }) => {
    const radical = g.has(generator) ? equation.reader.radicals.find((each) => each.root.equals(root)) : undefined;
    return radical
      ? g.substitute(
          generator,
          functions.power(withRootGenerators(equation, functions, radical.radicand), field.rational(1, radical.index)),
        )
      : g;
  }, lowered(f));
}

/** A curve that solves the norm may have sheets for the other values of the radicals. This is its factor for the typed ones. */
export function onTypedSheet(equation: Equation, candidate: Candidate): Candidate {
  const {
    polynomial,
    unknown: y,
    variables: [x],
    derivatives,
  } = equation;
  const isPlain = candidate.implicit && !candidate.right;
  if (!isPlain || orderOf(equation) > 1 || varyingRadicals(equation).some((level) => hasUnknown(equation, level)))
    return candidate;
  const field = varyingRadicals(equation).reduce<Tower | null>(
    (tower, { minimal, generator }) => {
      const factors = tower && factorOver(tower.of(minimal), generator);
      return tower && factors?.length === 1 ? tower.extend(tower.of(minimal), generator) : null;
    },
    commonField([candidate.value, equation.constantReader.field.one]),
  );
  if (field === null) return candidate;
  const factors = factorOver(candidate.value.in(field), y).map(({ base }) => field.of(base.num));
  const solves = (curve: Fraction): boolean => {
    const { num, den } = curve.derivative(x);
    const residual = polynomial.num.substitute(derivatives[0].variable, num.neg(), den.mul(curve.partial(y).num));
    return remainder(field.of(residual), curve, y).isZero;
  };
  const sheet = factors.length > 1 ? factors.find(solves) : undefined;
  if (sheet === undefined) return candidate;
  const functions = new DifferentialField(candidate.value.field);
  const value = withRootGenerators(equation, functions, sheet);
  return sheet.degree(y) > 1
    ? { ...candidate, functions, value }
    : { kind: candidate.kind, functions, value: linearValue(value, y) };
}

/** Whether a radical of the variables alone stays after any rational change of them that is found. */
export function hasLastingRadical(equation: Equation): boolean {
  const levels = varyingRadicals(equation).filter((level) => !hasUnknown(equation, level));
  return rationalize(equation.constantReader.field, equation.variables, levels).radicals.length < levels.length;
}

/**
 * With new variables that make the radical coefficients rational, and the norm of what radicals are left. Null if none goes.
 * `stretch` is the degree of the first old variable in the new one.
 */
export function byChangeOfVariables(equation: Equation, steps: Steps): (Change & { stretch: number }) | null {
  const {
    constantReader: { field: constants },
    variables,
  } = equation;
  const levels = varyingRadicals(equation);
  const change = rationalize(
    constants,
    variables,
    levels.filter((level) => !hasUnknown(equation, level)),
  );
  if (change.radicals.length === 0) return null;
  const field = commonField(change.point);
  const moved = (f: Fraction): Fraction => field.of(inNewVariables(change, variables, f).num);
  const left = levels.filter(({ generator }) => !change.radicals.some(([w]) => w === generator));
  const norm = eliminateRadicals(
    field,
    moved(equation.polynomial).num,
    left.map(({ generator, minimal }) => ({ generator, minimal: moved(field.base.of(minimal)).num })),
  );
  const changed = change.variables.flatMap((s, k) => (s === variables[k] ? [] : [k]));
  for (const k of changed) steps.name(change.variables[k], "z");
  const next = changeVariables(norm, jetsOf(equation), change.variables, change.point);
  if (steps.wanted) steps.nameFunction(next.jets, "y", "z");
  for (const k of changed) steps.add`Put ${field.variable(variables[k])} = ${change.point[k]}.`;
  steps.add`The radical coefficients become rational: ${next.polynomial} = 0.`;
  return {
    ...next,
    stretch: change.point[0].rationalDegree(change.variables[0]),
    back(given) {
      const candidate = withFunctions(given);
      const { functions } = candidate;
      functions.include(field.one);
      const inverse = changed.map(
        (k) => [change.variables[k], withRootGenerators(equation, functions, change.inverse[k])] as const,
      );
      return mapSides(candidate, (f) =>
        functions.simplified(inverse.reduce((g, [s, value]) => functions.substitute(g, s, value), f)),
      );
    },
  };
}
