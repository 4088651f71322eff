// Solves an ordinary equation of order two or more, factor by factor.
import { combination } from "../algebra/linear/relations.js";
import { coefficients, gcd } from "../algebra/polynomials/univariate.js";
import type { JetEquation } from "../differential/jets.js";
import { polynomialSolutions, rationalSolutions } from "../calculus/linear-ode.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Answers } from "../answer/answers.js";
import { hasIntegral, isExplicit, substituted, termCountOf } from "../problem/candidate.js";
import { leadingFactors } from "../problem/components.js";
import { withinLimits } from "../problem/guard.js";
import type { Candidate, Conclusion, Request } from "../problem/method.js";
import { branches } from "../methods/singular.js";
import { asLinear, linearOperator } from "../methods/linear/operator.js";
import { HIGHER_ORDER_METHODS } from "./higher-methods.js";
import { passesPainleveTest } from "../methods/higher-order/painleve.js";
import { Search, type Found } from "./search.js";

const FORMS_AT_ONCE = 4;
/** A last guard against a form that is slow to verify. */
const SHARE_OF_TIME = 0.6;

/** The rational or polynomial solutions of a linear equation are an affine space. */
function solveLinearInClass(equation: JetEquation, { find, constants }: Request, answers: Answers): Conclusion {
  const ode = asLinear(equation);
  if (ode === null || find === "algebraic-general")
    return { status: "unsolved", message: `no method for find: ${find} applies to this equation of higher order` };
  const { field, operator } = ode;
  const { particular, homogeneous } = (find === "polynomial" ? polynomialSolutions : rationalSolutions)(ode);
  const isGeneral = homogeneous.length === operator.length - 1;
  if (particular === null || (find === "rational-general" && !isGeneral))
    return { status: "none", message: `the linear equation has no ${find} solution` };
  const value = particular.add(
    combination(
      field,
      homogeneous.map((_, k) => field.variable(constants[k])),
      homogeneous,
    ),
  );
  answers.add({ kind: isGeneral ? "general" : "particular", value }, field, linearOperator.name);
  return answers.solutions.length > 0
    ? { status: "solved" }
    : { status: "unsolved", message: "the solutions found are not defined in the equation as typed" };
}

/** Whether some constant at 0 leaves an explicit family of constant functions. */
function holdsConstants([family]: readonly Candidate[], x: Variable, constants: readonly Variable[]): boolean {
  const { atoms, value } = family;
  return (
    !family.implicit &&
    !family.auxiliary &&
    constants.some((constant) => {
      if (
        (atoms?.parts(value) ?? [value]).some(
          (part) => part.at(constant, 0) === null || part.field.levels.some((level) => level.dependsOn(constant)),
        )
      )
        return false;
      const member = substituted(family, constant, value.field.zero);
      return (
        !member.atoms?.dependsOn(member.value, x) &&
        constants.some((other) => member.atoms?.dependsOn(member.value, other))
      );
    })
  );
}

/** The constant solutions, and those that the reduction set aside. */
function addMissed(
  { polynomial, jets }: JetEquation,
  general: readonly Candidate[],
  { missed, method }: Found,
  { constants }: Request,
  answers: Answers,
): void {
  const { field } = polynomial;
  const [x, y] = [jets.variables[0], jets.unknown];
  const atRest = jets
    .in(polynomial)
    .reduce((rest, { variable }) => (variable === y ? rest : rest.coefficient(variable, 0)), polynomial);
  const steady = atRest.isZero
    ? [{ kind: "particular" as const, value: field.variable(constants[0]) }]
    : branches(
        coefficients(atRest, x).reduce((common, c) => gcd(common, c, y)),
        x,
        y,
        "particular",
      );
  const isLinear = asLinear({ polynomial, jets }) !== null;
  const others = missed.filter(({ value, atoms }) => atoms?.dependsOn(value, x) ?? value.has(x));
  for (const candidate of [
    ...(isLinear || (!answers.hasConditions && holdsConstants(general, x, constants)) ? [] : steady),
    ...others,
  ])
    answers.addBestOf([[{ ...candidate, kind: "particular" }]], field, method);
}

/** A rough measure of how hard a form will be to read. */
function promiseOf(form: readonly Candidate[]): number {
  const [branch] = form;
  const isUnsolved = branch.auxiliary?.some(({ left, isRoot }) => !isRoot && left.variables.length > 1);
  return termCountOf(form) * (isExplicit(form) ? 1 : isUnsolved ? 3 : 2) * (hasIntegral(branch) ? 4 : 1);
}

function solveFactor(equation: JetEquation, request: Request, search: Search, answers: Answers): boolean {
  const { polynomial, jets } = equation;
  const constants = request.constants.slice(0, jets.order(polynomial));
  const methods = HIGHER_ORDER_METHODS.filter(({ name }) => request.method === undefined || name === request.method);
  let pool: { form: readonly Candidate[]; family: Found }[] = [];
  /** Offers the most promising forms that are left, since each costs time to write. */
  const settle = (): boolean => {
    const sorted = pool.toSorted((a, b) => promiseOf(a.form) - promiseOf(b.form));
    const batch = sorted
      .filter(({ form }) => hasIntegral(sorted[0].form[0]) || !hasIntegral(form[0]))
      .slice(0, FORMS_AT_ONCE);
    pool = sorted.filter((each) => !batch.includes(each));
    const best = withinLimits(polynomial.field, pool.length > 0 ? SHARE_OF_TIME : 1, () =>
      answers.addBestOf(
        batch.map(({ form }) => form),
        polynomial.field,
        (index) => batch[index].family.method,
      ),
    );
    const chosen = batch.find(({ form }) => form === best);
    if (chosen) addMissed(equation, chosen.form, chosen.family, request, answers);
    return chosen !== undefined;
  };
  for (const family of search.results(equation, constants, methods)) {
    pool.push(...family.forms.map((form) => ({ form, family })));
    if (family.isFinal && settle()) return true;
  }
  while (pool.length > 0) if (settle()) return true;
  return false;
}

function whyUnsolved(equation: JetEquation, { reduction }: Search, { method }: Request): string {
  if (reduction !== undefined) return `${reduction}, which led to no closed form`;
  const cause = "no symmetry or first integral was found that lowers the order";
  return method === undefined && passesPainleveTest(equation)
    ? `${cause}; the equation passes Painlevé's test at poles, so its solutions are probably Painlevé transcendents, which have no closed form (find: series gives their expansions)`
    : cause;
}

export function solveHigherOrder(equation: JetEquation, request: Request, answers: Answers): Conclusion {
  if (request.find !== "general") return solveLinearInClass(equation, request, answers);
  const {
    polynomial,
    polynomial: { field },
    jets,
  } = equation;
  const { method } = request;
  if (method !== undefined && HIGHER_ORDER_METHODS.every(({ name }) => name !== method))
    return { status: "unsolved", message: `${method} is not a method for equations of higher order` };
  const search = new Search(request.steps);
  const unsolved = leadingFactors(equation).filter(
    (factor) => !solveFactor({ polynomial: factor, jets }, request, search, answers),
  );
  // Each factor of lower order has solutions too, with fewer constants.
  for (let rest = polynomial; jets.in(rest).length > 0;) {
    const top = jets.nth(jets.order(rest));
    rest = jets.order(rest) === 0 ? field.one : field.of(rest.num.divExact(rest.num.primitiveIn(top)));
    const lower =
      jets.order(rest) > 0
        ? search
            .families({ polynomial: rest, jets }, request.constants.slice(0, jets.order(rest)))
            .map(({ forms }) => forms)
        : branches(rest, jets.variables[0], jets.unknown, "particular").map((candidate) => [[candidate]]);
    for (const forms of lower)
      answers.addBestOf(
        forms.map((each) => each.map((candidate) => ({ ...candidate, kind: "particular" }))),
        field,
        "factor",
      );
  }
  if (unsolved.length === 0) return { status: "solved" };
  return { status: "unsolved", message: whyUnsolved({ polynomial: unsolved[0], jets }, search, request) };
}
