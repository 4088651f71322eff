// Factors, gcds, resultants and Gröbner bases of polynomials that are given as text.

import { FORMULA_LIMITS } from "../../expression/size.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";
import { guarded } from "../core/guard.js";
import type { Report, TimeLimit } from "../core/records.js";
import { isName, oneOf, optional, recordOf } from "../core/validate.js";
import { RingElement, type Polynomial } from "../rings/polynomial.js";
import type { RingContext } from "../rings/ring-context.js";
import { contextOf, ringIn, type Order, type RingOptions } from "../rings/ring.js";
import { Formulas, namesAt, withKey } from "./input.js";
import type { FactorResult, GroebnerResult, PolynomialResult } from "./records.js";

type Findings<Result> = Omit<Result, "status" | "ms">;

interface Request {
  record: Record<string, unknown>;
  formulas: Formulas;
  context: RingContext;
}

function inRing<Result extends Report & { variables?: string[] }>(
  kernels: Kernels,
  problem: unknown,
  key: string,
  limit: TimeLimit | undefined,
  work: (request: Request) => Findings<Result>,
  // Only a basis depends on it. Elsewhere it orders the terms, as a reader would.
  defaultOrder: Order = "lex",
): Report & Partial<Findings<Result>> {
  return guarded(kernels, limit, {} as Partial<Findings<Result>>, (fields) => {
    const record = recordOf(withKey(problem, key), key);
    const stated = namesAt(record, "variables");
    const formulas = new Formulas(record, key, stated, fields, kernels.deadline);
    const variables = stated ?? (formulas.names.length > 0 ? formulas.names : ["x"]);
    // The ring checks both.
    const { modulus, order } = record as RingOptions;
    const context = contextOf(kernels, variables, { modulus, order: order ?? defaultOrder }, FORMULA_LIMITS);
    Object.assign(fields, { variables: [...variables] }, work({ record, formulas, context }));
    return { status: "solved" };
  });
}

function elementsOf({ formulas, context }: Request): Polynomial[] {
  return formulas.polynomials(context).map((value) => new RingElement(context, value));
}

function requireCount({ formulas }: Request, isRight: (count: number) => boolean, expected: string): void {
  const count = formulas.trees.length;
  if (!isRight(count)) throw new ParasolError("invalid-problem", `expected ${expected}, but got ${count}`);
}

function productText(unit: string, factors: NonNullable<FactorResult["factors"]>): string {
  const [, sign, numerator, denominator = "1"] = /^(-?)(\d+)(?:\/(\d+))?$/.exec(unit) ?? [];
  const isAlone = unit === "1" && factors.length === 1 && factors[0].exponent === 1;
  const parts = (number: string, side: number): string[] => [
    ...(number === "1" ? [] : [number]),
    ...factors
      .filter(({ exponent }) => side * exponent > 0)
      .map(({ base, exponent }) => {
        const atom = isAlone || isName(base) ? base : `(${base})`;
        return side * exponent > 1 ? `${atom}^${side * exponent}` : atom;
      }),
  ];
  const [above, below] = [parts(numerator, 1), parts(denominator, -1)];
  const divisor = below.length > 1 ? `(${below.join("*")})` : below.join("");
  return `${sign}${above.join("*") || "1"}${divisor && `/${divisor}`}`;
}

export function factor(kernels: Kernels, problem: unknown, limit?: TimeLimit): FactorResult {
  return inRing<FactorResult>(kernels, problem, "polynomial", limit, (request) => {
    requireCount(request, (count) => count === 1, "one polynomial");
    const { formulas, context } = request;
    const { field } = context;
    const { num, den } =
      context.modulus === 0 ? formulas.quotients(context)[0].value : formulas.polynomials(context)[0];
    const [above, below] = [num, den].map((part) => new RingElement(context, field.of(part)).factor());
    const factors = [above, below].flatMap((part, side) =>
      part.factors.map(({ base, exponent }) => ({ base: String(base), exponent: side === 0 ? exponent : -exponent })),
    );
    const unit = String(above.unit.divExact(below.unit));
    const isNumber = factors.length === 0 && context.modulus === 0 && !/^-?[01]$/.test(unit);
    return {
      product: productText(unit, factors),
      unit,
      factors,
      ...(isNumber && { warnings: ["A number is a constant polynomial, and is not split into primes."] }),
    };
  });
}

export function gcd(kernels: Kernels, problem: unknown, limit?: TimeLimit): PolynomialResult {
  return inRing<PolynomialResult>(kernels, problem, "polynomials", limit, (request) => {
    requireCount(request, (count) => count > 1, "two or more polynomials");
    const { formulas, context } = request;
    const values = formulas.polynomials(context);
    const common = values.map((value): Polynomial => new RingElement(context, value)).reduce((a, b) => a.gcd(b));
    if (context.modulus !== 0 || !values.every(({ den }) => den.isOne)) return { polynomial: String(common) };
    // Polynomials over the integers keep their common content, as numbers do.
    const content = values.reduce((found, { num }) => (num.isZero ? found : kernels.integerGcd(found, num.unit)), 0n);
    return { polynomial: String(common.mul(new RingElement(context, context.field.integer(content)))) };
  });
}

export function resultant(kernels: Kernels, problem: unknown, limit?: TimeLimit): PolynomialResult {
  return inRing<PolynomialResult>(kernels, problem, "polynomials", limit, (request) => {
    requireCount(request, (count) => count === 2, "two polynomials");
    const [f, g] = elementsOf(request);
    const { variables } = request.context;
    const shared =
      variables.length === 1 ? variables : variables.filter((name) => f.degree(name) > 0 && g.degree(name) > 0);
    const variable =
      optional(request.record, "variable", isName, "a name such as x") ??
      (shared.length === 1 ? shared[0] : variables.find((name) => name === "x"));
    if (variable === undefined)
      throw new ParasolError("invalid-problem", `state the variable to eliminate: one of ${variables.join(", ")}`);
    return { variable, polynomial: String(f.resultant(g, variable)) };
  });
}

export function groebner(kernels: Kernels, problem: unknown, limit?: TimeLimit): GroebnerResult {
  return inRing<GroebnerResult>(
    kernels,
    problem,
    "polynomials",
    limit,
    (request) => {
      const { record, context } = request;
      const [ring, ideal] = [ringIn(context), elementsOf(request)];
      const options = { certify: optional(record, "certify", oneOf([true, false]), "true or false") };
      const eliminated = namesAt(record, "eliminate");
      return {
        basis: (eliminated ? ring.eliminate(ideal, eliminated, options) : ring.groebner(ideal, options)).map(String),
      };
    },
    "grevlex",
  );
}
