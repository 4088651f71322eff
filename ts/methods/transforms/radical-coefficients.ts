// The algebraic equations whose solutions give those of an equation with radicals.
import { commonField } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { DifferentialField } from "../../differential/field.js";
import { Jets, changeVariables } from "../../differential/jets.js";
import { mapSides, withFunctions } from "../../problem/candidate.js";
import type { Change } from "../../problem/change.js";
import { hasUnknown, type Equation } from "../../problem/equation.js";
import { eliminateRadicals, normOf } from "../../problem/norm.js";
import type { Steps } from "../../problem/steps.js";
import { varyingRadicals } from "../../problem/typed.js";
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

/** With new variables that make the radical coefficients rational, and the norm of what radicals are left. Null if none goes. */
export function byChangeOfVariables(equation: Equation, steps: Steps): Change | null {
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
