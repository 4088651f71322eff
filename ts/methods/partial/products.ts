// Solutions that are products or sums of functions of one variable each, in any order and with any coefficients.
//
// With such a u the equation is a sum of terms Aₖ·Bₖ, where Aₖ has only the first variable and its function. If the Aₖ span
// two dimensions, their ratio is a constant. That is an ordinary equation, and it leaves an equation in fewer variables.
import type { Assignment } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { linearRelations, monomial, monomialsOf, withoutDenominators } from "../../algebra/linear/relations.js";
import { constantFactor } from "../../differential/constant-parts.js";
import { DifferentialField } from "../../differential/field.js";
import { Jets, withDerivatives, type JetEquation } from "../../differential/jets.js";
import { looksNegative } from "../../differential/signs.js";
import { unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Method } from "../../problem/method.js";
import { closed, gaveUp, type Outcome } from "../../problem/outcome.js";
import { valuesOf, withFreeRoots } from "../branches.js";
import { explicitSolutions } from "./profiles.js";
import { isFirstOrder, isLinearPde, isPolynomialInJets, anyPartial, type PartialTask } from "./shape.js";

type Joining = "product" | "sum";

/** The variables that vary with this function's variable. Null if a function of f mixes it with another. */
function ownVariables(
  functions: DifferentialField,
  f: Fraction,
  jets: Jets,
  others: readonly Jets[],
): Variable[] | null {
  const generators = functions.hiding(f, jets.variables[0]).map(([variable]) => variable);
  const isMixed = (v: Variable): boolean =>
    others.some(({ variables }) => functions.generators.hasInside(v, variables[0]));
  return generators.some(isMixed)
    ? null
    : [...jets.variables, ...jets.in(f).map(({ variable }) => variable), ...generators];
}

/** The equation of one function, and what is left when that holds. */
function splitOff(
  functions: DifferentialField,
  f: Fraction,
  jets: Jets,
  others: readonly Jets[],
  constant: Fraction,
): [own: Fraction, rest: Fraction] | null {
  const { field } = functions;
  const own = ownVariables(functions, f, jets, others);
  const foreign = others.flatMap((each) => ownVariables(functions, f, each, []) ?? []);
  if (own === null) return null;
  const terms = monomialsOf(f, foreign);
  const parts = terms
    .map(({ coefficient }) => coefficient.div(constantFactor(coefficient, own)))
    .map((part) => (looksNegative(part) ? part.neg() : part))
    .sort((a, b) => jets.order(a) - jets.order(b) || a.termCount - b.termCount);
  const [low] = parts;
  const high = parts.find((part) => own.some((v) => part.div(low).has(v)));
  if (high === undefined || jets.order(high) === 0) return null;
  // An oscillation reads best with its frequency as the constant, and a higher order then needs no root of that.
  const gap = jets.order(high) - jets.order(low);
  const ratio = constant.pow(Math.max(1, gap)).mul(gap === 2 ? -1 : 1);
  const rest: Fraction[] = [];
  for (const { exponents, coefficient } of terms) {
    const [relation] = linearRelations(field, withoutDenominators(field, [low, high, coefficient]), own);
    if (relation === undefined) return null;
    rest.push(relation[0].add(relation[1].mul(ratio)).mul(monomial(field, foreign, exponents)));
  }
  return [high.sub(low.mul(ratio)), field.sum(rest)];
}

/** For a variable that the equation is free of: an exponential factor, or a linear term. */
function splitOffSimply(
  f: Fraction,
  jets: Jets,
  joining: Joining,
  constant: Fraction,
): [own: Fraction, rest: Fraction] | null {
  const { field } = f;
  const rate = joining === "product" ? constant.mul(field.variable(jets.unknown)) : constant;
  const { num } = withDerivatives(f, jets, field.variable(jets.unknown), (g) => g.partial(jets.unknown).mul(rate));
  const [[, rest] = [], ...more] = num.collect(jets.unknown);
  return rest && more.length === 0 && !f.involves(jets.variables[0])
    ? [field.variable(jets.nth(1)).sub(rate), field.of(rest)]
    : null;
}

function separated(
  functions: DifferentialField,
  f: Fraction,
  unknowns: readonly Jets[],
  joining: Joining,
  constants: readonly Variable[],
  isSimpleFirst: boolean,
): JetEquation[] | null {
  if (unknowns.length === 1) return [{ polynomial: f, jets: unknowns[0] }];
  const constant = functions.field.variable(constants[0]);
  // Constant coefficients and a higher order give the simplest equation for the constant.
  const varies = (jets: Jets): number => Number(f.involves(jets.variables[0]));
  const sorted = unknowns.toSorted((a, b) => varies(a) - varies(b) || b.order(f) - a.order(f));
  for (const isSimple of [isSimpleFirst, !isSimpleFirst]) {
    for (const jets of sorted) {
      const others = unknowns.filter((other) => other !== jets);
      const found = isSimple
        ? splitOffSimply(f, jets, joining, constant)
        : splitOff(functions, f, jets, others, constant);
      const rest =
        found &&
        !found[1].isZero &&
        separated(functions, f.field.of(found[1].num), others, joining, constants.slice(1), isSimpleFirst);
      if (rest) return [{ polynomial: f.field.of(found[0].num), jets }, ...rest];
    }
  }
  return null;
}

/** Fixes each of the `spare` constants that moves the solution only as the others do. */
function withoutRedundant(
  functions: DifferentialField,
  value: Fraction,
  constants: readonly Variable[],
  spare: Assignment,
  variables: readonly Variable[],
): Fraction {
  return spare.reduce((f, [constant, fixed]) => {
    const [own, ...others] = [constant, ...constants.filter((c) => c !== constant)].map((c) =>
      functions.derivative(f, c),
    );
    if (own === null) return f;
    const rates = [...others.flatMap((rate) => (rate && !rate.isZero ? rate : [])), own];
    const moving = [
      ...variables,
      ...rates.flatMap((rate) => variables.flatMap((x) => functions.hiding(rate, x))).map(([v]) => v),
    ];
    const relations = linearRelations(functions.field, withoutDenominators(functions.field, rates), [
      ...new Set(moving),
    ]);
    const isRedundant = relations.some((relation) => !relation[rates.length - 1].isZero);
    return (isRedundant ? unlessUndefined(() => functions.substitute(f, constant, fixed)) : null) ?? f;
  }, value);
}

function joined(task: PartialTask, joining: Joining, isSimpleFirst = false): Outcome {
  const { polynomial, jets, constants, steps } = task;
  const functions = new DifferentialField(polynomial.field);
  const { field } = functions;
  const join = (parts: readonly Fraction[]): Fraction =>
    joining === "product" ? field.product(parts) : field.sum(parts);
  const unknowns = jets.variables.map((x) => new Jets(field.pool, field.pool.fresh(), [x]));
  const image = withDerivatives(
    polynomial,
    jets,
    join(unknowns.map(({ unknown }) => field.variable(unknown))),
    (f, x) => unknowns[jets.variables.indexOf(x)].total(f),
  );
  const separating = constants.slice(1 - unknowns.length);
  const equations = image.isZero ? null : separated(functions, image, unknowns, joining, separating, isSimpleFirst);
  if (equations === null) return gaveUp(`the variables do not separate in a ${joining}`);
  const left = constants.slice(0, 1 - unknowns.length);
  const spare = separating.map((constant): [Variable, Fraction] => [constant, field.one]);
  const parts: Fraction[] = [];
  for (const equation of equations) {
    if (steps.wanted) steps.nameFunction(equation.jets, "X", "x");
    steps.add`One variable separates in ${equation.polynomial} = 0.`;
    const own = left.splice(0, equation.jets.order(equation.polynomial));
    const [part] =
      own.length > 0
        ? explicitSolutions(task, functions, equation, own)
        : valuesOf(functions, equation.polynomial, equation.jets.unknown).filter((value) => !value.isZero);
    const free = part && withFreeRoots(functions, part, constants);
    if (!free) return gaveUp("a separated equation has no explicit solution that was found");
    parts.push(free);
    if (joining === "sum") spare.push(...own.map((constant): [Variable, Fraction] => [constant, field.zero]));
    else if (own.length === 1) spare.push([own[0], field.one]);
  }
  const value = withoutRedundant(functions, join(parts), constants, spare, jets.variables);
  // Without one of the variables, it solves the equation only because whole terms vanish.
  const isDegenerate = !isFirstOrder(task) && jets.variables.some((x) => !functions.dependsOn(value, x));
  return isDegenerate
    ? gaveUp(`the ${joining} is free of a variable`)
    : closed([[{ kind: "complete", functions, value }]]);
}

function isLinearOfHigherOrder(equation: JetEquation): boolean {
  return !isFirstOrder(equation) && isLinearPde(equation);
}

export const separatedProduct: Method<JetEquation> = {
  name: "separation",
  shape: anyPartial,
  finds: ["general"],
  applies: (task) => !isLinearOfHigherOrder(task) && isPolynomialInJets(task),
  *run(task) {
    yield () => joined(task, "product");
    if (task.jets.order(task.polynomial) > 2) yield () => joined(task, "product", true);
    yield () => joined(task, "sum");
  },
};

/** It comes before the travelling waves, which are a special case for these equations. */
export const separatedModes: Method<JetEquation> = { ...separatedProduct, applies: isLinearOfHigherOrder };
