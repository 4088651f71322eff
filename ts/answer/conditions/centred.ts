// A linear equation with constant coefficients, or one of Euler's, has a basis that is centred at the place of the
// conditions: exp(x − a) and sin(x − a), or sin(log(x/a)). In that basis the constants come out simplest.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { mapSides, type Candidate } from "../../problem/candidate.js";
import type { FitTask } from "./task.js";

/** Whether the coefficients of the unknowns in each equation are proportional, once that of each k-th derivative is divided by xᵏᵖ. */
function hasCoefficients({ typed, x }: FitTask, power: number): boolean {
  const jets = typed.unknowns.flatMap(({ variable, derivatives }) => [{ variable, by: [] }, ...derivatives]);
  return typed.polynomials.every((f) => {
    const scaled = jets
      .map(({ variable, by }) => f.derivative(variable).div(f.field.variable(x).pow(power * by.length)))
      .filter(({ isZero }) => !isZero);
    const isFixed = (g: Fraction): boolean =>
      [x, ...jets.map(({ variable }) => variable)].every((v) => !g.dependsOn(v) && !g.involves(v));
    return scaled.every(
      (c) => isFixed(c.div(scaled[0])) && jets.every(({ variable }) => !c.involves(variable) && !c.dependsOn(variable)),
    );
  });
}

export function centred(task: FitTask, family: Candidate): Candidate {
  const { functions, x, places } = task;
  const [{ at }] = places;
  const constants = task.constantsOf(family);
  const sides = [family.value, ...(family.further ?? []).map(({ right }) => right)];
  const isLinear = sides.every((f) => constants.every((v) => !f.den.has(v) && functions.hiding(f, v).length === 0));
  if (
    at === null ||
    at.isZero ||
    family.implicit ||
    family.auxiliary ||
    !isLinear ||
    sides.every((f) => functions.hiding(f, x).length === 0)
  )
    return family;
  const variable = functions.field.variable(x);
  const isTranslated = !places.some((place) => place.at?.isZero) && hasCoefficients(task, 0);
  const oscillates = sides.some((f) => functions.hiding(f, x).some(([, { kind }]) => kind === "trigonometric"));
  const image = isTranslated ? variable.sub(at) : oscillates && hasCoefficients(task, 1) ? variable.div(at) : null;
  if (image === null) return family;
  return mapSides(family, (f) => {
    const rest = constants.reduce((g, v) => g.coefficient(v, 0), f);
    return rest.add(functions.substitute(f.sub(rest), x, image));
  });
}
