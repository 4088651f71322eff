// The general solution from a first integral over the differential field, and the solutions that it may miss.
import { irreducibleFactors } from "../../../algebra/factor/factor.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { FormBuilder, type Frame } from "../../../answer/forms/builder.js";
import { distinct, tidied, vanishes } from "../../../calculus/first-integrals/coordinates.js";
import type { SlopeField } from "../../../calculus/first-integrals/first-integral.js";
import { valueOf, type Primitive } from "../../../calculus/integrate/primitive.js";
import { solveFor } from "../../../calculus/inversion/explicit.js";
import { implicitForms, solvableLevels, type Inversion } from "../../../calculus/inversion/invert.js";
import { withLogarithmsApart } from "../../../calculus/inversion/logarithms.js";
import { plainBranches, plainer } from "../../../calculus/inversion/plain.js";
import { regrouped } from "../../../calculus/inversion/regroup.js";
import { DifferentialField } from "../../../differential/field.js";
import { rootIndex } from "../../../differential/generators.js";
import { looksNegative } from "../../../differential/signs.js";
import type { Level } from "../../../differential/undo.js";
import { unlessUndefined } from "../../../kernel/errors.js";
import type { Polynomial, Variable } from "../../../kernel/polynomial.js";
import { withFunctions, type Candidate, type Forms } from "../../../problem/candidate.js";
import type { Task } from "../../../problem/method.js";
import { closed, type Outcome } from "../../../problem/outcome.js";

/** A longer polynomial is not factored in search of solutions. */
const MAX_TERMS_IN_LANDMARK = 60;

/** A condition that is further off is met by the implicit form. */
const PERIODS = [1, -1, 2, -2];

/** Whether it has the logarithm or an even root of something that is never positive. */
export function isImaginary(functions: DifferentialField, f: Fraction): boolean {
  const isSquare = (p: Polynomial): boolean =>
    p.terms().every(({ exponents }) => exponents.every((e, v) => e % 2 === 0 || functions.get(v)?.name === "exp"));
  const isNegative = ({ num, den }: Fraction): boolean =>
    [num.neg(), den].every((p) => isSquare(p) && p.terms().every(({ coefficient }) => coefficient > 0n));
  return functions
    .parts(f)
    .flatMap((part) => functions.within(part))
    .some(
      ([, generator]) =>
        (generator.name === "log" || (rootIndex(generator) ?? 1) % 2 === 0) && isNegative(generator.args[0]),
    );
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

/** Whether the constant is both under Lambert's W and outside it. The elementary relation then says more. */
function isEntangled(functions: DifferentialField, value: Fraction, constant: Variable): boolean {
  return value.has(constant) && functions.hiding(value, constant).some(([, { name }]) => name === "LambertW");
}

/** If a family is C times exponentials, it has the sign of C. That then stands for sign(y), as in y′ = |y|. */
function withSignOfConstant(inversion: Inversion, integral: Primitive, y: Variable): Fraction[] {
  const { functions, constant } = inversion;
  const [sign] =
    functions
      .hiding(valueOf(functions, integral), y)
      .find(([, { name, args }]) => name === "sign" && args[0].equals(constant.field.variable(y))) ?? [];
  if (sign === undefined) return [];
  const s = functions.field.pool.fresh();
  const onOneSide = withLogarithmsApart(
    functions,
    functions.substitute(valueOf(functions, integral), sign, functions.field.variable(s)),
    (c) => inversion.varying.every((v) => !c.involves(v)),
  );
  const isPositive = (f: Fraction): boolean =>
    f.termCount === 2 && !looksNegative(f) && f.variables.every((v) => functions.get(v)?.name === "exp");
  return branchesOn(inversion, onOneSide, y)
    .filter(([value, ...others]) => others.length === 0 && isPositive(value.div(constant)))
    .map(([value]) => {
      const isBelow = functions.parts(value).some(({ den }) => den.has(s));
      return functions.substitute(value, s, functions.call("sign", constant).pow(isBelow ? -1 : 1));
    });
}

export function formsOfIntegral(functions: DifferentialField, frame: Frame, given: Primitive): Forms {
  const { x, y } = frame.ode;
  const inversion = { functions, varying: [x, y], constant: functions.field.variable(frame.constant) };
  const integral = regrouped(functions, given, [x, y]);
  const builder = new FormBuilder(frame, functions);
  return [
    ...withSignOfConstant(inversion, integral, y).map((value): Candidate[] => [{ kind: "general", value, functions }]),
    ...branchesOn(inversion, integral, y)
      .filter((values) => !isEntangled(functions, values[0], frame.constant))
      .flatMap((values) => variantsOf(functions, values, frame.constant))
      .flatMap((values) => builder.explicit(values)),
    ...implicitForms(inversion, integral).map(({ left, right }): Candidate[] => [
      { kind: "general", value: functions.reduce(left), implicit: true, right, functions },
    ]),
  ];
}

/** An explicit form a few periods up and down, where a condition may lie, if it is linear in an inverse trigonometric function. */
function shiftedByPeriods(functions: DifferentialField, branches: readonly Candidate[], constant: Variable): Forms {
  const { value, implicit } = branches[0];
  const [v, generator] =
    functions.hiding(value, constant).find(([, { name }]) => ["atan", "asin", "acos"].includes(name)) ?? [];
  if (implicit || v === undefined || value.den.has(v) || value.degree(v) !== 1) return [];
  const period = functions
    .call("pi")
    .mul(generator?.name === "atan" ? 1 : 2)
    .mul(value.lead(v));
  return PERIODS.map((k) => branches.map((branch) => ({ ...branch, value: branch.value.add(period.mul(k)) })));
}

export function outcomeOfIntegral(
  task: Task,
  functions: DifferentialField,
  flow: SlopeField,
  integral: Primitive,
): Outcome {
  const { constants } = task;
  const forms = formsOfIntegral(functions, { ode: flow, constant: constants[0] }, integral);
  const shifted = task.problem.conditions.length > 0 ? shiftedByPeriods(functions, forms[0], constants[0]) : [];
  return closed([...forms, ...shifted], missedBy(functions, flow, integral));
}
