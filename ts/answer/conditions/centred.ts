// A linear equation with constant coefficients, or one of Euler's, has a basis that is centred at the place of the
// conditions: exp(x − a) and sin(x − a), or sin(log(x/a)). In that basis the constants come out simplest.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { regularLimit } from "../../calculus/limits/limit.js";
import { isHugeInteger, isHugePower } from "../../differential/functions/elementary.js";
import type { Polynomial } from "../../kernel/polynomial.js";
import { mapSides, substituted, type Candidate } from "../../problem/candidate.js";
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

/** If the basis is u·cos θ + v·sin θ and its derivative in θ, then θ may start at the place. */
function withPhase(task: FitTask, family: Candidate, at: Fraction): Candidate {
  const { functions, x } = task;
  const constants = task.constantsOf(family);
  const basis = constants.map((v) => family.value.partial(v));
  const angles = basis.flatMap((f) => functions.hiding(f, x)).filter(([, { kind }]) => kind === "trigonometric");
  const [s, c] = ["sin", "cos"].map((name) => angles.find(([, generator]) => generator.name === name)?.[0]);
  if (
    basis.length !== 2 ||
    family.further ||
    s === undefined ||
    c === undefined ||
    angles.some(([v]) => v !== s && v !== c)
  )
    return family;
  const [angle] = angles[0][1].args;
  const turned = basis.map((f) =>
    f
      .partial(s)
      .mul(f.field.variable(c))
      .sub(f.partial(c).mul(f.field.variable(s))),
  );
  const start = regularLimit(task.sample(), angle, x, at);
  if (start === null || turned.some((f, k) => functions.dependsOn(f.div(basis[1 - k]), x))) return family;
  const rest = constants.reduce((g, v) => g.coefficient(v, 0), family.value);
  const [sine, cosine] = ["sin", "cos"].map((name) => functions.call(name, angle.sub(start)));
  return { ...family, value: rest.add(family.value.sub(rest).substitute(s, sine).substitute(c, cosine)) };
}

/** C·xᵏ becomes C·(x/a)ᵏ if aᵏ is too long to be written out. */
export function withScaledPowers(task: FitTask, family: Candidate): Candidate {
  const {
    functions,
    x,
    places: [{ at }],
  } = task;
  const { value, implicit, auxiliary, further } = family;
  const degree = value.field.integer(value.rationalDegree(x));
  if (at === null || implicit || auxiliary || further || at.isZero || !isHugePower(at, degree)) return family;
  const variable = functions.field.variable(x);
  const orderOf = (p: Polynomial): number => p.collect(x).at(-1)?.[0] ?? 0;
  return task.constantsOf(family).reduce((member, constant) => {
    const { field, num, den } = value.partial(constant);
    const order = orderOf(num) - orderOf(den);
    if (!isHugePower(at, field.integer(order))) return member;
    const scale = functions.power(variable.div(at), field.integer(Math.abs(order))).pow(Math.sign(order));
    return substituted(member, constant, field.variable(constant).mul(scale).div(field.variable(x, order)));
  }, family);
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
  // The value of such a power at the place could not be written down.
  const isHuge = sides.some((f) =>
    functions.hiding(f, x).some(([, { name, args }]) => name === "^" && isHugeInteger(args[1])),
  );
  const image = isTranslated
    ? variable.sub(at)
    : (oscillates || isHuge) && hasCoefficients(task, 1)
      ? variable.div(at)
      : null;
  if (image === null) return withPhase(task, family, at);
  return mapSides(family, (f) => {
    const rest = constants.reduce((g, v) => g.coefficient(v, 0), f);
    return rest.add(functions.substitute(f.sub(rest), x, image));
  });
}
