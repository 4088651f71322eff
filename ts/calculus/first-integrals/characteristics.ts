// First integrals of a vector field, one planar equation at a time (Grasegger, appendix D). Each integral that is found
// becomes a parameter, and takes one variable out of the remaining equations.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { constantFactor } from "../../differential/constant-parts.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Variable } from "../../kernel/polynomial.js";
import { integrate } from "../integrate/closed-form.js";
import { plain, scaledPrimitive, sumOfPrimitives, type Primitive } from "../integrate/primitive.js";
import { implicitForms } from "../inversion/invert.js";
import { isolate } from "../inversion/isolate.js";
import { rationalFirstIntegral, type SlopeField } from "./first-integral.js";
import { integratingFactorOfDegree, obviousIntegratingFactor } from "./integrating-factor.js";
import { firstIntegralFrom } from "./one-form.js";

/** Each pair of variables gets a search, so each is kept small. */
const MAX_DEGREE = 4;

function planarIntegral(functions: DifferentialField, flow: SlopeField): Primitive | null {
  const { slope, x, y } = flow;
  if (functions.hiding(slope, y).length > 0) return null;
  if (functions.hiding(slope, x).length > 0) {
    const across = slope.div(constantFactor(slope, [y]));
    return functions.dependsOn(across, x)
      ? null
      : sumOfPrimitives(
          integrate(functions, across.inv(), y),
          scaledPrimitive(integrate(functions, slope.div(across), x), slope.field.integer(-1)),
        );
  }
  const obvious = obviousIntegratingFactor(flow);
  const pencil = obvious ? null : rationalFirstIntegral(flow, MAX_DEGREE);
  if (pencil !== null) return plain(pencil[0].div(pencil[1]));
  const factor = obvious ?? integratingFactorOfDegree(flow, "Liouvillian", MAX_DEGREE);
  return factor && firstIntegralFrom(functions, flow, factor);
}

/** Whether the variable is in an integrand, or in a root that the field holds, where no function can be put in its place. */
function traps(functions: DifferentialField, f: Fraction, v: Variable): boolean {
  return functions
    .parts(f)
    .some(
      (part) =>
        part.field.levels.some((level) => part.has(level.generator) && level.dependsOn(v)) ||
        functions.within(part).some(([, { name, args }]) => name === "Integral" && functions.dependsOn(args[0], v)),
    );
}

/** One fewer than there are variables, or null. An earlier one has as few of the later variables as can be. */
export function firstIntegrals(
  functions: DifferentialField,
  variables: readonly Variable[],
  components: readonly Fraction[],
): Fraction[] | null {
  const { field } = functions;
  if (variables.length === 1) return [];
  const resting = components.findIndex((component) => component.isZero);
  if (resting >= 0) {
    const rest = firstIntegrals(functions, variables.toSpliced(resting, 1), components.toSpliced(resting, 1));
    return rest && [field.variable(variables[resting]), ...rest];
  }
  for (const [j, y] of variables.entries()) {
    for (const [i, x] of variables.slice(0, j).entries()) {
      const slope = functions.reduce(components[j].div(components[i]));
      const primitive = variables.some((v) => v !== x && v !== y && functions.dependsOn(slope, v))
        ? null
        : planarIntegral(functions, { slope: functions.include(slope).in(functions.field), x, y });
      if (primitive === null) continue;
      const forms = implicitForms({ functions, varying: variables, constant: field.zero }, primitive).map(
        ({ left }) => left,
      );
      const integral = forms.reduce((a, b) => (functions.termCount(b) < functions.termCount(a) ? b : a));
      if (variables.length === 2) return [integral];
      const level = field.pool.fresh();
      const difficulty = (k: number): number =>
        functions.hiding(integral, variables[k]).length + integral.rationalDegree(variables[k]);
      for (const k of [j, i].sort((a, b) => difficulty(a) - difficulty(b))) {
        const value = isolate(functions, integral.sub(field.variable(level)), variables[k], variables);
        const rest =
          value &&
          firstIntegrals(
            functions,
            variables.toSpliced(k, 1),
            components.toSpliced(k, 1).map((component) => functions.substitute(component, variables[k], value)),
          );
        if (rest && !rest.some((f) => traps(functions, f, level)))
          return [integral, ...rest.map((f) => functions.substitute(f, level, integral))];
      }
    }
  }
  return null;
}
