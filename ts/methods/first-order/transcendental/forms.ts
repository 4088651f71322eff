// The general solution from a first integral over the differential field, and the solutions that it may miss.
import { irreducibleFactors } from "../../../algebra/factor/factor.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import type { Tower } from "../../../algebra/fields/tower.js";
import { FormBuilder, type Frame } from "../../../answer/forms/builder.js";
import { distinct, tidied, vanishes } from "../../../calculus/first-integrals/coordinates.js";
import type { SlopeField } from "../../../calculus/first-integrals/first-integral.js";
import { valueOf, type Primitive } from "../../../calculus/integrate/primitive.js";
import { solveFor, withLogarithmsApart } from "../../../calculus/inversion/explicit.js";
import { solvableLevels, type Inversion } from "../../../calculus/inversion/invert.js";
import { plainBranches, plainer } from "../../../calculus/inversion/plain.js";
import { DifferentialField } from "../../../differential/field.js";
import { rootIndex } from "../../../differential/generators.js";
import type { Level } from "../../../differential/undo.js";
import { unlessUndefined } from "../../../kernel/errors.js";
import type { Polynomial, Variable } from "../../../kernel/polynomial.js";
import { withFunctions, type Candidate, type Forms } from "../../../problem/candidate.js";
import type { Attempt, Task } from "../../../problem/method.js";
import { closed, gaveUp, type Outcome } from "../../../problem/outcome.js";
import type { IntegralAttempt } from "./integrals.js";

/** A longer polynomial is not factored in search of solutions. */
const MAX_TERMS_IN_LANDMARK = 60;

/** Whether it has the logarithm or the square root of something that is never positive. */
export function isImaginary(functions: DifferentialField, f: Fraction): boolean {
  const isSquare = (p: Polynomial): boolean =>
    p.terms().every(({ exponents }) => exponents.every((e, v) => e % 2 === 0 || functions.get(v)?.name === "exp"));
  const isNegative = ({ num, den }: Fraction): boolean =>
    [num.neg(), den].every((p) => isSquare(p) && p.terms().every(({ coefficient }) => coefficient > 0n));
  return functions
    .parts(f)
    .flatMap((part) => functions.within(part))
    .some(([, generator]) => (generator.name === "log" || rootIndex(generator) === 2) && isNegative(generator.args[0]));
}

/** The real branches of y on which a factor of one of the polynomials vanishes. */
export function zerosOf(functions: DifferentialField, polynomials: readonly Polynomial[], y: Variable): Fraction[] {
  const { field } = functions;
  const factors = polynomials
    .filter((p) => p.termCount <= MAX_TERMS_IN_LANDMARK && functions.dependsOn(field.of(p), y))
    .flatMap((p) => irreducibleFactors(p).map(({ base }) => field.of(base)));
  return distinct(distinct(factors).flatMap((factor) => solveFor(functions, factor, y))).filter(
    (value) => !isImaginary(functions, value),
  );
}

/** The solutions along which the integral is infinite. */
function missedBy(functions: DifferentialField, { slope, x, y }: SlopeField, { rest, terms }: Primitive): Candidate[] {
  const landmarks = [
    rest.den,
    ...terms.flatMap(({ name, argument: u }) =>
      name === "log" ? [u.num, u.den] : name === "atanh" ? [u.add(1).num, u.sub(1).num] : [],
    ),
  ];
  return zerosOf(functions, landmarks, y)
    .filter((value) =>
      unlessUndefined(() => vanishes(functions, functions.substitute(slope, y, value).sub(value.derivative(x)))),
    )
    .map((value) => ({ kind: "particular", value: plainer(functions, value), functions }));
}

/** The branches of v on the level curves of the integral, in each way that they can be written. */
export function branchesOn(inversion: Inversion, integral: Primitive, v: Variable): Fraction[][] {
  const { functions, constant } = inversion;
  const solved = (levels: readonly Level[]): Fraction[][] =>
    levels.map(({ left, right }) => solveFor(functions, left.sub(right), v)).filter((values) => values.length > 0);
  const found = solved(solvableLevels(inversion, integral, v));
  return found.length > 0 ? found : solved([{ left: valueOf(functions, integral), right: constant }]);
}

/** The branches as they are, and in plainer functions. Nested ones may cancel in independent generators. */
export function variantsOf(
  functions: DifferentialField,
  values: readonly Fraction[],
  constant: Variable,
): (readonly Fraction[])[] {
  const plainly = (start: readonly Fraction[]): Fraction[] => plainBranches(functions, start, constant);

  const mayCancel =
    functions
      .parts(values[0])
      .flatMap((part) => functions.within(part))
      .some(([, { name, args }]) => name === "^" && functions.within(args[0]).length > 0) ||
    functions.within(values[0]).filter(([, { name }]) => name === "exp").length > 1;
  const variants =
    unlessUndefined(() => {
      const first = plainly(values);
      return mayCancel ? [first, plainly(tidied(functions, first))] : [first];
    }) ?? [];
  const isSame = (a: readonly Fraction[], b: readonly Fraction[]): boolean =>
    a.length === b.length && a.every((f, k) => f.equals(b[k]));
  return [...variants, values].filter((each, k, all) => all.findIndex((other) => isSame(each, other)) === k);
}

/** The same family solved for y, if all its branches can be, or with its parameter eliminated. */
export function solvedForms(branches: readonly Candidate[], y: Variable, constant: Variable): Forms {
  const { functions, kind, nonZero } = withFunctions(branches[0]);
  const roots = branches[0].auxiliary?.filter(({ isRoot }) => isRoot) ?? [];
  const solved = branches.map(({ value, right, implicit, auxiliary = [] }) => {
    const [parameter, ...others] = auxiliary.filter(({ isRoot }) => !isRoot);
    if (parameter === undefined) return implicit ? solveFor(functions, value.sub(right ?? 0), y) : [];
    if (others.length > 0 || implicit || functions.dependsOn(parameter.left.sub(parameter.right), y)) return [];
    return solveFor(functions, parameter.left.sub(parameter.right), parameter.variable).map((t) =>
      functions.substitute(value, parameter.variable, t),
    );
  });
  if (solved.some((values) => values.length === 0)) return [];
  return variantsOf(functions, solved.flat(), constant).map((values) =>
    values.map((value) => ({ kind, nonZero, functions, value, ...(roots.length > 0 && { auxiliary: roots }) })),
  );
}

/** With each logarithm of the variables either a term or in the rest, where its coefficient varies. */
export function regrouped(
  functions: DifferentialField,
  integral: Primitive,
  variables: readonly Variable[],
): Primitive {
  const isConstant = (c: Fraction): boolean => variables.every((v) => !functions.dependsOn(c, v));
  const { rest, terms } = withLogarithmsApart(functions, valueOf(functions, integral), isConstant);
  const moving = terms.filter(({ argument }) => !isConstant(argument));
  // Beside the logarithm of a function of exp u, u itself is best taken as log(exp u).
  const y = variables[1];
  for (const [v, { name, args }] of moving.flatMap(({ argument }) => functions.hiding(argument, y))) {
    const coefficient = name === "exp" ? rest.derivative(y).div(args[0].derivative(y)) : null;
    if (coefficient?.isNumber && !coefficient.isZero)
      return {
        rest: rest.sub(args[0].mul(coefficient)),
        terms: [...moving, { name: "log", coefficient, argument: rest.field.variable(v) }],
      };
  }
  return { rest, terms: moving };
}

/** Whether the constant is both under Lambert's W and outside it. The elementary relation then says more. */
function isEntangled(functions: DifferentialField, value: Fraction, constant: Variable): boolean {
  return value.has(constant) && functions.hiding(value, constant).some(([, { name }]) => name === "LambertW");
}

export function formsOfIntegral(functions: DifferentialField, frame: Frame, given: Primitive): Forms {
  const { x, y } = frame.ode;
  const inversion = { functions, varying: [x, y], constant: functions.field.variable(frame.constant) };
  const integral = regrouped(functions, given, [x, y]);
  const builder = new FormBuilder(frame, functions);
  return [
    ...branchesOn(inversion, integral, y)
      .filter((values) => !isEntangled(functions, values[0], frame.constant))
      .flatMap((values) => variantsOf(functions, values, frame.constant))
      .flatMap((values) => builder.explicit(values)),
    ...builder.unsolvedForms(
      { parameters: [x, y], x: functions.field.variable(x), y: functions.field.variable(y) },
      integral,
    ),
  ];
}

export function outcomeOfIntegral(
  task: Task,
  functions: DifferentialField,
  flow: SlopeField,
  integral: Primitive,
): Outcome {
  const { steps, constants } = task;
  if (steps.wanted) steps.addClosedForm("A first integral is", valueOf(functions, integral), functions);
  return closed(
    formsOfIntegral(functions, { ode: flow, constant: constants[0] }, integral),
    missedBy(functions, flow, integral),
  );
}

/** The tower takes the sine and the cosine of a constant for unrelated parameters, so a root that it has may be one of 0. */
function hasRootOfZero(functions: DifferentialField): boolean {
  const { levels, base } = functions.field;
  return levels.some(({ minimal, generator }) => functions.reduce(base.of(minimal.coefficient(generator, 0))).isZero);
}

/** The attempts in turn, as few for the driver as there are integrals found. */
export function* untilFound(
  field: Tower,
  attempts: Iterable<IntegralAttempt>,
  outcome: (functions: DifferentialField, integral: Primitive) => Outcome,
  failure: string,
): Generator<Attempt> {
  const waiting = attempts[Symbol.iterator]();
  const progress = { isDone: false };
  while (!progress.isDone) {
    yield () => {
      for (let next = waiting.next(); !next.done; next = waiting.next()) {
        const [functions, attempt] = [new DifferentialField(field), next.value];
        const integral = unlessUndefined(() => attempt(functions));
        if (integral !== null && !hasRootOfZero(functions)) return outcome(functions, integral);
      }
      progress.isDone = true;
      return gaveUp(failure);
    };
  }
}

export function integralAttempts(
  task: Task,
  flow: SlopeField,
  attempts: Iterable<IntegralAttempt>,
  failure: string,
): Generator<Attempt> {
  return untilFound(
    flow.slope.field,
    attempts,
    (functions, integral) => outcomeOfIntegral(task, functions, flow, integral),
    failure,
  );
}
