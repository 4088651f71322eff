// What the search for a fundamental system carries along.
import { Operator } from "../operators/operator.js";
import { valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { DifferentialField } from "../../differential/field.js";
import { looksNegative } from "../../differential/signs.js";
import type { Variable } from "../../kernel/polynomial.js";
import { integrate } from "../integrate/closed-form.js";
import { expOf } from "../integrate/exponential.js";
import { valueOf, type Primitive } from "../integrate/primitive.js";
import { isRationalIn } from "../linear-ode.js";
import { inShortestTrigonometry, powerFactors, raised, withMergedPowers } from "./powers.js";

export interface BasisRequest {
  /** Names the roots of an irreducible polynomial in z that radicals do not split. */
  readonly rootsOf: (factor: Fraction, z: Variable) => Fraction[];
  /** Absent unless steps are wanted. `derivation` is the variable that they show as D. */
  readonly steps?: {
    readonly derivation: Variable;
    add(strings: TemplateStringsArray, ...values: (Fraction | string | number)[]): void;
    name(variable: Variable, letter: string): void;
    mark(): number;
    cut(mark: number): readonly unknown[];
    paste(draft: readonly unknown[]): void;
  };
  /** Is told of each right factor that is found. */
  readonly onFactor?: (factor: Operator) => void;
  /** Whether the variable lies below 1, as a sine does, so that 1 − x is positive and x − 1 is not. */
  readonly isBounded?: boolean;
  /** Whether it is an exponential, so that (x + 1)/(x − 1) reads as a hyperbolic cotangent. */
  readonly isExponential?: boolean;
  /** Whether constants will be varied, which reads best in functions whose Wronskian is known. */
  readonly isForced?: boolean;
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

  /** The first basis without an integral, or else the first. Each way has a context of its own, so its roots and steps burden no other. */
  best(ways: Iterable<(context: Context) => Basis | null>, request = this.request): Basis | null {
    const { steps } = request;
    let chosen: [Context, Basis, draft?: readonly unknown[]] | undefined;
    for (const way of ways) {
      const inner = new Context(this.field, request);
      const mark = steps?.mark() ?? 0;
      const basis = way(inner);
      const draft = steps?.cut(mark);
      if (basis === null) continue;
      const isClosed = basis.every((f) => inner.isClosed(f));
      if (isClosed || chosen === undefined) chosen = [inner, basis, draft];
      if (isClosed) break;
    }
    if (chosen === undefined) return null;
    steps?.paste(chosen[2] ?? []);
    this.functions.include(chosen[0].field.one);
    this.nonZero.push(...chosen[0].nonZero);
    return chosen[1];
  }

  /** The arguments of its logarithms get the sign that is likely to be positive. */
  primitive(f: Fraction, x: Variable): Primitive {
    const { functions, request } = this;
    const { rest, terms } = integrate(functions, functions.reduce(f), x);
    const oriented = (given: Fraction): Fraction => {
      const u = inShortestTrigonometry(functions, given);
      const sample = !isRationalIn(u, x) ? u : request.isBounded ? u.at(x, this.field.rational(1, 2)) : null;
      return sample && looksNegative(sample) ? u.neg() : u;
    };
    return {
      rest,
      terms: terms.map((term) => (term.name === "log" ? { ...term, argument: oriented(term.argument) } : term)),
    };
  }

  /** With 2·atanh x for log(1 + x) − log(1 − x). */
  antiderivative(f: Fraction, x: Variable): Fraction {
    const { rest, terms } = this.primitive(f, x);
    const [above, below] = [1, -1].map((sign) =>
      terms.find(({ name, argument }) => name === "log" && argument.equals(this.field.variable(x).mul(sign).add(1))),
    );
    if (!above || !below?.coefficient.neg().equals(above.coefficient)) return valueOf(this.functions, { rest, terms });
    const merged = { name: "atanh", coefficient: above.coefficient.mul(2), argument: this.field.variable(x) } as const;
    return valueOf(this.functions, { rest, terms: [...terms.filter((t) => t !== above && t !== below), merged] });
  }

  /** exp ∫ rate. */
  exponential(rate: Fraction, x: Variable): Fraction {
    const { functions } = this;
    if (rate.isZero) return this.field.one;
    const value = expOf(functions, this.primitive(rate, x));
    const powers = functions
      .hiding(value, x)
      .filter(([, { name, args }]) => name === "^" && (args[0].num.isConstant || !isRationalIn(args[0], x)))
      .map(([variable, { args }]) => [variable, raised(functions, args[0], args[1], x)] as const);
    return valueAt(value, powers);
  }

  /** The solutions times exp ∫ rate. Their own powers and exponentials join that, if it is shorter. */
  twisted(basis: Basis | null, rate: Fraction, x: Variable): Basis | null {
    const { functions } = this;
    if (basis === null || rate.isZero) return basis;
    const factor = this.exponential(rate, x);
    return basis.map((f) => {
      const product = withMergedPowers(functions, functions.reduce(f.mul(factor)));
      const own = this.field.product(powerFactors(functions, f).map(([v, order]) => this.field.variable(v, order)));
      if (!own.involves(x) || powerFactors(functions, product).length < 2) return product;
      const joined = functions.reduce(f.div(own).mul(this.exponential(rate.add(own.derivative(x).div(own)), x)));
      const isBetter = this.isClosed(joined) && functions.termCount(joined) < functions.termCount(product);
      return isBetter ? joined : product;
    });
  }

  /** Whether it has no integral. */
  private isClosed(f: Fraction): boolean {
    return !this.functions.parts(f).some((part) => this.functions.hasIntegral(part));
  }
}
