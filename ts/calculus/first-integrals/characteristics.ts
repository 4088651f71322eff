// First integrals of a vector field, one planar equation at a time (Grasegger, appendix D). Each integral that is found
// becomes a parameter, and takes one variable out of the remaining equations.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Atoms } from "../../differential/atoms.js";
import { constantFactor } from "../../differential/constant-parts.js";
import { rationalFirstIntegral, type SlopeField } from "./first-integral.js";
import { integrate } from "../integrate/closed-form.js";
import { firstIntegralFrom } from "./one-form.js";
import { plain, scaledPrimitive, sumOfPrimitives, type Primitive } from "../integrate/primitive.js";
import { integratingFactorOfDegree, obviousIntegratingFactor } from "./integrating-factor.js";
import { implicitForms } from "../inversion/invert.js";
import { isolate } from "../inversion/isolate.js";

const MAX_DEGREE = 4;

function planarIntegral(atoms: Atoms, flow: SlopeField): Primitive | null {
  const { slope, x, y } = flow;
  if (atoms.hiding(slope, y).length > 0) return null;
  if (atoms.hiding(slope, x).length > 0) {
    const across = slope.div(constantFactor(slope, [y]));
    return atoms.dependsOn(across, x)
      ? null
      : sumOfPrimitives(
          integrate(atoms, across.inv(), y),
          scaledPrimitive(integrate(atoms, slope.div(across), x), slope.field.integer(-1)),
        );
  }
  const obvious = obviousIntegratingFactor(flow);
  const pencil = obvious ? null : rationalFirstIntegral(flow, MAX_DEGREE);
  if (pencil !== null) return plain(pencil[0].div(pencil[1]));
  const factor = obvious ?? integratingFactorOfDegree(flow, "Liouvillian", MAX_DEGREE);
  return factor && firstIntegralFrom(atoms, flow, factor);
}

/** Whether the variable is in an integrand, or in a root that the field holds, where no function can be put in its place. */
function traps(atoms: Atoms, f: Fraction, v: Variable): boolean {
  return atoms
    .parts(f)
    .some(
      (part) =>
        part.field.levels.some((level) => part.has(level.generator) && level.dependsOn(v)) ||
        atoms.within(part).some(([, { name, args }]) => name === "Integral" && atoms.dependsOn(args[0], v)),
    );
}

/** One fewer than there are variables, or null. An earlier one has as few of the later variables as can be. */
export function firstIntegrals(
  atoms: Atoms,
  variables: readonly Variable[],
  components: readonly Fraction[],
): Fraction[] | null {
  const { field } = atoms;
  if (variables.length === 1) return [];
  const resting = components.findIndex((component) => component.isZero);
  if (resting >= 0) {
    const rest = firstIntegrals(atoms, variables.toSpliced(resting, 1), components.toSpliced(resting, 1));
    return rest && [field.variable(variables[resting]), ...rest];
  }
  for (const [j, y] of variables.entries()) {
    for (const [i, x] of variables.slice(0, j).entries()) {
      const slope = atoms.reduce(components[j].div(components[i]));
      const primitive = variables.some((v) => v !== x && v !== y && atoms.dependsOn(slope, v))
        ? null
        : planarIntegral(atoms, { slope: atoms.include(slope).in(atoms.field), x, y });
      if (primitive === null) continue;
      const forms = implicitForms({ atoms, varying: variables, constant: field.zero }, primitive).map(
        ({ left }) => left,
      );
      const integral = forms.reduce((a, b) => (atoms.termCount(b) < atoms.termCount(a) ? b : a));
      if (variables.length === 2) return [integral];
      const level = field.pool.fresh();
      const difficulty = (k: number): number =>
        atoms.hiding(integral, variables[k]).length + integral.rationalDegree(variables[k]);
      for (const k of [j, i].sort((a, b) => difficulty(a) - difficulty(b))) {
        const value = isolate(atoms, integral.sub(field.variable(level)), variables[k], variables);
        const rest =
          value &&
          firstIntegrals(
            atoms,
            variables.toSpliced(k, 1),
            components.toSpliced(k, 1).map((component) => atoms.substitute(component, variables[k], value)),
          );
        if (rest && !rest.some((f) => traps(atoms, f, level)))
          return [integral, ...rest.map((f) => atoms.substitute(f, level, integral))];
      }
    }
  }
  return null;
}
