// `find: series`: the solutions as series at the point of the conditions, or at 0.
import { squarefreeOver } from "../../algebra/factor/extension.js";
import { commonField } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { present } from "../../answer/forms/present.js";
import type { DifferentialField } from "../../differential/field.js";
import { FieldReader } from "../../differential/text/reader.js";
import { print } from "../../expression/print.js";
import { Reader, unlessUnreadable } from "../../expression/reader.js";
import { call, integer, power, quotient, sum, symbol, type Expression } from "../../expression/tree.js";
import { ParasolError } from "../../kernel/errors.js";
import { gcdOfNumbers } from "../../kernel/integers.js";
import type { Variable } from "../../kernel/polynomial.js";
import { Complex } from "../../numeric/complex.js";
import { Evaluator } from "../../numeric/evaluation/evaluate.js";
import { DOUBLES } from "../../numeric/reals.js";
import type { Candidate } from "../../problem/candidate.js";
import { asRadicalEquation, orderOf, type Equation } from "../../problem/equation.js";
import type { Method, Task } from "../../problem/method.js";
import { gaveUp, type Outcome } from "../../problem/outcome.js";
import type { Statement } from "../../problem/statement.js";
import { varyingRadicals } from "../../problem/typed.js";
import { verify } from "../../verify/verify.js";
import { byNorm } from "../transforms/radical-coefficients.js";
import { puiseuxSeries } from "./puiseux.js";
import { taylorSeries, type Expansion } from "./taylor.js";
import { asSummands } from "./terms.js";

/** The right branch leaves a far smaller residual than the series does with its highest derivative doubled. */
const RESIDUAL_SHARE = 0.05;

/** Enough terms to show a pattern, on one line. */
const DEFAULT_DEGREE = 6;
/** Where a series is put into an equation with radicals, to see whether it has their principal values. */
const NEAR = 1e-3;

/** The statements of an expansion's conjugates. Each coefficient is written as the side of an equation of its own, so that they share their names. */
function statementsOf(
  equation: Equation,
  functions: DifferentialField,
  constants: readonly Variable[],
  offset: Fraction,
  { coefficients, first, ramification, error }: Expansion,
): Statement[] {
  const { field } = functions;
  const parts = [offset, ...coefficients].map((left) => ({ variable: field.pool.fresh(), left, right: field.zero }));
  const free = constants.filter((constant) => coefficients.some((c) => c.dependsOn(constant)));
  const candidate: Candidate = {
    kind: "particular",
    value: commonField(coefficients).zero,
    functions,
    auxiliary: parts,
  };
  return present(candidate, { typed: equation, constants, factorField: field }).map((statement) => {
    const [base, ...written] = statement.equations.slice(1, parts.length + 1).map(({ left }) => left);
    const raised = (k: number): Expression => {
      const common = gcdOfNumbers([Math.abs(k), ramification]);
      const positive =
        ramification === common
          ? power(base, Math.abs(k) / common)
          : power(base, quotient(integer(Math.abs(k) / common), integer(ramification / common)));
      return k < 0 ? quotient(integer(1), positive) : positive;
    };
    const terms = written.flatMap((c, k) => (coefficients[k].isZero ? [] : asSummands(c, raised(first + k))));
    // The order of the terms is that of their exponents, whatever their signs.
    const all = [...terms, ...(error === null ? [] : [call("O", raised(error))])];
    const right: Expression = all.length > 1 ? { kind: "sum", terms: all } : sum(all);
    const kind = free.length >= orderOf(equation) ? "general" : "particular";
    return {
      ...statement,
      kind,
      equations: [{ left: symbol(equation.parsed.unknown), right }, ...statement.equations.slice(parts.length + 1)],
      auxiliary: statement.auxiliary.slice(parts.length),
    };
  });
}

/** The sum of the known terms, and the term O(…) if there is one. */
function splitSeries(series: Expression): { truncated: Expression; error: Expression[] } {
  const terms = series.kind === "sum" ? series.terms : [series];
  const error = terms.filter((term) => term.kind === "call" && term.name === "O");
  return { truncated: sum(terms.filter((term) => !error.includes(term))), error };
}

/** With positive parameters and constants, just to the right of the point. The derivatives are differences of the sum. */
function hasPrincipalValues(
  equation: Equation,
  { equations: [{ right }], constants, auxiliary }: Statement,
  place: Expression,
): boolean {
  const {
    parsed: {
      relation,
      unknown,
      variables: [x],
    },
    reader,
  } = equation;
  const names = [...reader.bindings.keys(), ...constants].filter((name) => name !== "pi" && name !== "E");
  const evaluator = new Evaluator(
    DOUBLES,
    new Map(names.map((name, k) => [name, Complex.of(DOUBLES, 0.3 + 0.3 / (k + Math.SQRT2))])),
  );
  const { truncated } = splitSeries(right);
  const centre = evaluator.value(place).add(NEAR);
  const derivative = (k: number, at: Complex): Complex =>
    k > 0
      ? derivative(k - 1, at.add(NEAR / 16))
          .sub(derivative(k - 1, at.sub(NEAR / 16)))
          .div(NEAR / 8)
      : (evaluator.values.set(x, at), evaluator.value(truncated));
  if (auxiliary.length > 0) return false;
  const jets = Array.from({ length: orderOf(equation) + 1 }, (_, k) => derivative(k, centre));
  const residual = (nudge: number): number => {
    jets.forEach((value, k) =>
      evaluator.values.set(
        Reader.keyOf(k === 0 ? symbol(unknown) : { kind: "derivative", name: unknown, by: Array<string>(k).fill(x) }),
        value.mul(k === jets.length - 1 ? nudge : 1),
      ),
    );
    evaluator.values.set(x, centre);
    return evaluator.value(relation.left).sub(evaluator.value(relation.right)).size;
  };
  return residual(1) <= RESIDUAL_SHARE * residual(2);
}

/** Whether a series is what a family gives when its constant is 0. */
function isMemberAtZero(equation: Equation, member: Statement, family: Statement): boolean {
  if (member.constants.length > 0 || family.constants.length !== 1) return false;
  if (member.auxiliary.length > 0 || family.auxiliary.length > 0) return false;
  const reader = new FieldReader(equation.constantReader);
  reader.bindings.set(family.constants[0], reader.field.zero);
  const [own, other] = [member, family].map(({ equations: [{ right }] }) => splitSeries(right));
  if (own.error.map((term) => print(term)).join() !== other.error.map((term) => print(term)).join()) return false;
  const difference = unlessUnreadable(() => reader.read(own.truncated).sub(reader.read(other.truncated)));
  return difference !== null && reader.functions.reduce(difference).isZero;
}

function expand({
  equation,
  problem: { conditions },
  degree = DEFAULT_DEGREE,
  constants,
}: Task & { equation: Equation }): Outcome {
  const order = orderOf(equation);
  const reader = new FieldReader(equation.constantReader);
  const data = conditions.map((condition) => ({
    order: condition.order,
    at: reader.read(condition.at),
    value: reader.read(condition.value),
  }));
  const {
    functions,
    functions: { field },
  } = reader;
  const place = data[0]?.at ?? field.zero;
  if (data.some(({ at }) => !at.equals(place)))
    throw new ParasolError("invalid-problem", "the conditions of a series must be at one point");
  const { polynomial: norm, jets } = byNorm(equation);
  const [x] = equation.variables;
  const variables = Array.from({ length: order + 1 }, (_, k) => jets.nth(k));
  const squarefree = field
    .product(squarefreeOver(norm.in(field), variables[order]).map(({ base }) => base))
    .substitute(x, field.variable(x).add(place));
  const local = { polynomial: field.of(squarefree.num), x, jets: variables };
  const given = (k: number): Fraction | undefined => data.find((datum) => datum.order === k)?.value;
  const regular = taylorSeries(
    local,
    variables.slice(1).map((_, k) => given(k) ?? field.variable(constants[k])),
    Math.max(degree, ...data.map((datum) => datum.order)),
  );
  const bySingular = regular.isSingular && order === 1;
  const meets = ({ coefficients, first, ramification }: Expansion): boolean =>
    data.every(({ order: k, value }) => {
      const isSmooth = coefficients.every(
        (c, j) => c.isZero || first + j >= k * ramification || (first + j) % ramification === 0,
      );
      const factorial = field.product(Array.from({ length: k }, (_, j) => field.integer(j + 1)));
      return isSmooth && (coefficients[k * ramification - first] ?? field.zero).mul(factorial).equals(value);
    });
  const hasRadicals = varyingRadicals(equation).length > 0;
  const listed: Statement[] = [];
  for (const expansion of (bySingular
    ? puiseuxSeries(local, given(0), constants[0], degree)
    : regular.expansions
  ).filter(meets)) {
    for (const statement of statementsOf(equation, functions, constants, field.variable(x).sub(place), expansion)) {
      const isDefined = expansion.error !== null || verify(equation, statement) !== "undefined";
      if (!isDefined || listed.some((family) => isMemberAtZero(equation, statement, family))) continue;
      if (hasRadicals && !hasPrincipalValues(equation, statement, conditions[0]?.at ?? integer(0))) continue;
      listed.push(statement);
    }
  }
  const [verified, method] = [hasRadicals ? "numeric" : "exact", bySingular ? "puiseux" : "taylor"] as const;
  if (listed.length > 0)
    return { status: "stated", statements: listed.map((statement) => ({ statement, verified, method })) };
  return gaveUp(
    regular.isSingular && order > 1
      ? "the point is singular, and the equation has order above one"
      : `no power or Puiseux series at the point ${conditions.length > 0 ? "meets the conditions" : "solves the equation"}`,
  );
}

export const series: Method<{ equation: Equation }> = {
  name: "series",
  shape: {
    share: 1,
    of({ problem: { typed } }) {
      const equation = typed && asRadicalEquation(typed);
      return equation ? { equation } : null;
    },
  },
  finds: ["series"],
  run: (task) =>
    task.equation.variables.length > 1
      ? gaveUp("no method gives series for partial differential equations")
      : expand(task),
};
