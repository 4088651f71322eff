// An antiderivative of f is a solution of y′ = f. The solver removes radicals for the integrator and tidies what it
// gives, and the verifier differentiates the formula that is returned.
import type { Solution } from "../../answer/listing.js";
import { parseExpression, parseFormula } from "../../expression/input/parse.js";
import { squarefreeFactors } from "../../algebra/factor/squarefree.js";
import { coefficients } from "../../algebra/polynomials/univariate.js";
import { Notation } from "../../expression/notation.js";
import { unlessUnreadable } from "../../expression/reader.js";
import { print, shortest } from "../../expression/print.js";
import { replaced } from "../../expression/replace.js";
import { checkLength, MAX_EQUATION_LENGTH } from "../../expression/size.js";
import {
  descendants,
  freeSymbols,
  integer,
  isInteger,
  negation,
  product,
  quotient,
  sum,
  type Expression,
} from "../../expression/tree.js";
import { CONSTANTS } from "../../expression/vocabulary.js";
import { ParasolError, TimeoutError } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";
import { Complex } from "../../numeric/complex.js";
import { Evaluator } from "../../numeric/evaluation/evaluate.js";
import { timedDoubles } from "../../numeric/reals.js";
import { guarded, type Ending } from "../core/guard.js";
import { statedRoles } from "../core/problem.js";
import { withTextRead, withTypedNames } from "../core/reading.js";
import type { Interpretation, TimeLimit } from "../core/records.js";
import { solve } from "../core/solve.js";
import { isName, isString, optional, recordOf } from "../core/validate.js";
import { Scope } from "../geometry/geometry-input.js";
import { verify } from "../numeric/verify.js";
import type { AntiderivativeResult } from "./records.js";

type Findings = Omit<AntiderivativeResult, "status" | "ms">;

/** The solver's choice comes first. Where that is implicit or parametric, these give the integral itself. */
const METHODS = [undefined, "integrating-factor", "separable"];
const SAMPLE_POINTS = [-0.3, 0.3, -0.8, 0.8, -1.7, 1.7, -3.7, 3.7];
/** A central difference with this step is far more accurate than the tolerance. */
const STEP = 1e-5;
const SLOPE_TOLERANCE = 1e-3;
const INTEGRAL_SIGN = /^\s*(?:∫|\\int(?![A-Za-z_^]))/;
const DIFFERENTIAL = /(?:(?<=[\s)}])|\\[,;!])(?:d|\\mathrm\{d\})([A-Za-z]|theta|phi)\s*$/;

/** Blanks take the place of an integral sign, so that positions hold. */
function withoutIntegralSign(given: string): { text: string; variable?: string } {
  const text = given.replace(INTEGRAL_SIGN, (sign) => " ".repeat(sign.length));
  const differential = DIFFERENTIAL.exec(text);
  if (differential === null) return { text };
  const rest = text.slice(0, differential.index);
  return /[-+*/^]\s*$/.test(rest) ? { text } : { text: rest.trim() === "" ? "1" : rest, variable: differential[1] };
}

function inferredVariable(integrand: Expression, parameters: readonly string[]): string {
  const names = [...new Set(freeSymbols(integrand))].filter(
    (name) => !CONSTANTS.has(name) && !parameters.includes(name),
  );
  const variable = names.length === 0 ? "x" : names.length === 1 ? names[0] : [..."xt"].find((v) => names.includes(v));
  if (variable === undefined)
    throw new ParasolError("invalid-problem", `state the variable of integration: one of ${names.join(", ")}`);
  return variable;
}

function withConstantAt(root: Expression, constant: string, value: bigint): Expression {
  return replaced(root, (node) => {
    switch (node.kind) {
      case "symbol":
        return node.name === constant ? integer(value) : node;
      case "negation":
        return negation(node.operand);
      case "sum":
        return sum(node.terms);
      case "product":
        return node.factors.find((factor) => isInteger(factor, 0n)) ?? product(node.factors);
      case "quotient":
        return isInteger(node.numerator, 0n) ? node.numerator : quotient(node.numerator, node.denominator);
      default:
        return node;
    }
  });
}

/** The shortest form of a polynomial, up to a constant: as it is, expanded, or with a power of a factor of its derivative. */
function withBestConstant(kernels: Kernels, member: Expression, variable: string): Expression {
  if (descendants(member).some((node) => node.kind === "call" || (node.kind === "symbol" && node.name === "I")))
    return member;
  const scope = Scope.empty(kernels);
  const x = scope.variable(variable);
  const value = unlessUnreadable(() => scope.read(member));
  if (value === null || value.den.has(x) || value.field.levels.length > 0 || !value.has(x)) return member;
  const { field, num, den } = value;
  const { writer } = new Notation(scope.reader.names, [x]);
  const shifted = squarefreeFactors(num.derivative(x)).flatMap(({ base, exponent }) => {
    if (exponent < 2 || !base.has(x)) return [];
    const steps = num.degree(x) - base.degree(x) + 1;
    const rest = field.ratio(num.pseudoRemainder(base, x), base.lead(x).pow(steps).mul(den));
    // A new denominator would need an assumption.
    return rest.has(x) || !rest.den.isConstant ? [] : [value.sub(rest)];
  });
  const expanded = sum(
    coefficients(value, x)
      .flatMap((c, k) => (c.isZero ? [] : [c.mul(field.variable(x, k))]))
      .reverse()
      .map((term) => writer.ratio(term.num, term.den)),
  );
  return shortest([...shifted.map((each) => writer.ratio(each.num, each.den)), expanded, member]);
}

/** The member of a general solution without its constant, if that is explicit and has the right derivative. */
function memberOf(
  kernels: Kernels,
  problem: object,
  roles: Interpretation,
  { kind, equations: [first, ...equations], auxiliary, constants, assumptions }: Solution,
  limit: TimeLimit | undefined,
): Findings | null {
  const { unknown, variables } = roles;
  const mentions = (text: string, name: string): boolean => new RegExp(`\\b${name}\\b`).test(text);
  const [left, right] = first.split(" = ");
  const isExplicit = left === unknown && !mentions(right, unknown);
  const varies = (text: string): boolean => [unknown, ...variables, ...constants].some((name) => mentions(text, name));
  if (kind !== "general" || !isExplicit || equations.some(varies)) return null;
  const [family] = parseFormula(right, roles).sides;
  for (const value of [0n, 1n]) {
    const antiderivative = print(withBestConstant(kernels, withConstantAt(family, constants[0], value), variables[0]));
    const candidate = { ...problem, solution: [`${unknown} = ${antiderivative}`, ...equations], auxiliary };
    const { holds, verified } = withTextRead(kernels, candidate, limit, (record) => verify(kernels, record, limit));
    kernels.deadline.check();
    if (holds) return { antiderivative, auxiliary, equations, assumptions, verified };
  }
  return null;
}

/**
 * An identity may hold on one side of a radical's zero only, as √(x²) = x does. This is a real point where the
 * integrand is real and is not the answer's slope, with the parameters at some positive values.
 */
function pointOfMisfit(
  { deadline }: Kernels,
  { integrand = "", antiderivative = "" }: Findings,
  roles: Interpretation,
): number | null {
  if (!/sqrt|\^\(/.test(integrand) || antiderivative.includes("Integral(")) return null;
  const reals = timedDoubles(deadline);
  const values = new Map(roles.parameters.map((name, k) => [name, Complex.of(reals, 1 + 1 / (k + Math.E))]));
  const [f, primitive] = [integrand, antiderivative].map((text) => {
    const [formula] = parseFormula(text, roles).sides;
    return (x: number) => new Evaluator(reals, values.set(roles.variables[0], Complex.of(reals, x))).value(formula);
  });
  const misfits = (x: number): boolean => {
    const [value, slope] = [
      f(x),
      primitive(x + STEP)
        .sub(primitive(x - STEP))
        .div(2 * STEP),
    ];
    return value.isReal && slope.sub(value).size > SLOPE_TOLERANCE * (value.size + primitive(x).size);
  };
  return unlessUnreadable(() => SAMPLE_POINTS.find(misfits) ?? null);
}

function run(kernels: Kernels, input: unknown, limit: TimeLimit | undefined, fields: Findings): Ending {
  const record = recordOf(isString(input) ? { integrand: input } : input, "integrand");
  const given = optional(record, "integrand", isString, "a string") ?? "";
  checkLength(given, MAX_EQUATION_LENGTH);
  const { functions, parameters } = statedRoles(record);
  const { text, variable: written } = withoutIntegralSign(given);
  const stated = optional(record, "variable", isName, "a name such as x") ?? written;
  if (written !== undefined && written !== stated)
    throw new ParasolError("invalid-problem", `the variable is ${stated}, but the integrand ends in d${written}`);
  const integrand = parseExpression(text, [stated ?? "x", ...(parameters ?? [])], functions);
  const variable = stated ?? inferredVariable(integrand, parameters ?? []);

  let unknown = "W";
  while ([text, variable, ...(parameters ?? []), ...(functions ?? [])].join().includes(unknown)) unknown += "0";
  const lead = `${unknown}' = `;
  const problem = { equation: lead + text, unknown, variables: [variable], functions, parameters };
  for (const method of METHODS) {
    const result = withTypedNames(kernels, { ...problem, method }, limit, (each) => solve(kernels, each, limit));
    const { status, code = "internal", message = "", position, interpretation, warnings } = result;
    if (status === "error" || interpretation === undefined)
      throw status === "timeout"
        ? new TimeoutError()
        : new ParasolError(code, message, position === undefined ? undefined : Math.max(0, position - lead.length));
    Object.assign(fields, warnings && { warnings }, {
      integrand: interpretation.equation.slice(lead.length),
      variable,
    });
    for (const solution of result.solutions) {
      const member = memberOf(kernels, problem, interpretation, solution, limit);
      if (member === null) continue;
      Object.assign(fields, member);
      const misfit = pointOfMisfit(kernels, fields, interpretation);
      if (misfit !== null)
        fields.warnings = [
          ...(warnings ?? []),
          `The answer holds for only some ranges of ${variable}, and not near ${variable} = ${misfit}.`,
        ];
      return member.antiderivative?.includes("Integral(")
        ? { status: "unsolved", message: "no closed form was found for the integral that is left" }
        : { status: "solved" };
    }
    kernels.deadline.check();
  }
  return { status: "unsolved", message: "no closed form was found" };
}

export function antiderivative(kernels: Kernels, problem: unknown, limit?: TimeLimit): AntiderivativeResult {
  return guarded<Findings>(kernels, limit, {}, (fields) => run(kernels, problem, limit, fields));
}
