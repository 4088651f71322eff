// What the search for a fundamental system carries along.
import { valueOf } from "../integrate/primitive.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { DifferentialField } from "../../differential/field.js";
import { looksNegative } from "../../differential/signs.js";
import type { Variable } from "../../kernel/polynomial.js";
import { integrate } from "../integrate/closed-form.js";
import { expOf } from "../integrate/exponential.js";
import type { LogTerm, Primitive } from "../integrate/primitive.js";
import { isRationalIn } from "../linear-ode.js";
import { withMergedPowers } from "./powers.js";

export interface BasisRequest {
  /** Names the roots of an irreducible polynomial in z that radicals do not split. */
  readonly rootsOf: (factor: Fraction, z: Variable) => Fraction[];
  /** Absent unless steps are wanted. `derivation` is the variable that they show as D. */
  readonly steps?: {
    readonly derivation: Variable;
    add(strings: TemplateStringsArray, ...values: (Fraction | string | number)[]): void;
    name(variable: Variable, letter: string): void;
  };
  /** Whether the variable stands for a sine or a cosine, so that 1 − x is positive and x − 1 is not. */
  readonly isBounded?: boolean;
}

/** Independent solutions, as many as the order. */
export type Basis = readonly Fraction[];

export class Context {
  readonly functions: DifferentialField;
  /** Where one of these vanishes, the solutions may be dependent. */
  readonly nonZero: Fraction[] = [];

  constructor(
    field: Tower,
    readonly request: BasisRequest,
  ) {
    this.functions = new DifferentialField(field);
  }

  get field(): Tower {
    return this.functions.field;
  }

  /** The first basis without an integral, or else the first. Each way has a context of its own, so its roots burden no other. */
  best(ways: Iterable<(context: Context) => Basis | null>, request = this.request): Basis | null {
    let chosen: [Context, Basis] | undefined;
    for (const way of ways) {
      const inner = new Context(this.field, request);
      const basis = way(inner);
      if (basis === null) continue;
      const { functions } = inner;
      const isClosed = !basis.some((f) => functions.parts(f).some((part) => functions.hasIntegral(part)));
      if (isClosed || chosen === undefined) chosen = [inner, basis];
      if (isClosed) break;
    }
    if (chosen === undefined) return null;
    this.functions.include(chosen[0].field.one);
    this.nonZero.push(...chosen[0].nonZero);
    return chosen[1];
  }

  primitive(f: Fraction, x: Variable): Primitive {
    const { rest, terms } = integrate(this.functions, this.functions.reduce(f), x);
    const isNegative = ({ name, argument }: LogTerm): boolean =>
      name === "log" &&
      isRationalIn(argument, x) &&
      looksNegative(argument.at(x, this.field.rational(1, 2)) ?? argument);
    const oriented = (term: LogTerm): LogTerm => (isNegative(term) ? { ...term, argument: term.argument.neg() } : term);
    return { rest, terms: this.request.isBounded ? terms.map(oriented) : terms };
  }

  antiderivative(f: Fraction, x: Variable): Fraction {
    return valueOf(this.functions, this.primitive(f, x));
  }

  /** exp ∫ rate. */
  exponential(rate: Fraction, x: Variable): Fraction {
    return rate.isZero ? this.field.one : expOf(this.functions, this.primitive(rate, x));
  }

  /** The solutions times exp ∫ rate. */
  twisted(basis: Basis | null, rate: Fraction, x: Variable): Basis | null {
    if (basis === null || rate.isZero) return basis;
    const factor = this.exponential(rate, x);
    return basis.map((f) => withMergedPowers(this.functions, this.functions.reduce(f.mul(factor))));
  }
}
