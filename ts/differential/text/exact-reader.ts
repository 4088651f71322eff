// Reads expressions into a fresh exact field.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { IntegralParts } from "../../expression/formula.js";
import { DependentRadical, type Reader } from "../../expression/reader.js";
import { freeSymbols, integer } from "../../expression/tree.js";
import { unless } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { Refined } from "../basis.js";
import { ExactField } from "../exact-field.js";
import { FieldReader } from "./reader.js";

export class ExactReader extends FieldReader {
  private constructor(
    parent: Reader,
    override readonly functions: ExactField,
  ) {
    super(parent, functions);
    functions.radicals = this.radicals;
    // An equation without functions has pi as a parameter.
    const [pi] = this.bindings.get("pi")?.variables ?? [];
    if (pi !== undefined) functions.generators.add(pi, { name: "pi", args: [] });
    functions.adjoin = (radicand, index) => this.independentRoot(radicand, index);
  }

  private independentRoot(radicand: Fraction, index: number): Fraction | null {
    return unless(
      (error) => error instanceof DependentRadical,
      () => this.root(radicand.in(this.field), index, integer(0)),
    );
  }

  /** Runs `work` in a field of its own, and again whenever a generator has to be refined. Its result has no generator. */
  static apart<T>(parent: Reader, parameters: readonly Variable[], work: (reader: ExactReader) => T): T {
    for (const divisors: bigint[] = []; ;) {
      const functions = new ExactField(parent.field, divisors, parameters);
      try {
        return parent.field.pool.apart(functions.generators, () => work(new ExactReader(parent, functions)));
      } catch (error) {
        if (!(error instanceof Refined)) throw error;
      }
    }
  }

  /**
   * A root in the tower takes no substitution, so the integrand is read at the limits. The generator's arguments are the
   * limits, then the integrand there and its other symbols, which must not move.
   */
  protected override integral(parts: IntegralParts): Fraction {
    const { integrand, variable, lower, upper } = parts;
    const limits = [upper, ...(lower ? [lower] : [])].map((limit) => this.read(limit));
    if (limits[1]?.equals(limits[0])) return this.field.zero;
    const isFixed = ({ variables, field }: Fraction): boolean =>
      variables.every((v) => this.functions.generators.isConstant(v, field));
    const rates = limits.map((limit, k) =>
      k > 0 && isFixed(limit)
        ? this.field.zero
        : this.binding(variable.name, limit, () => this.read(integrand)).mul(k === 0 ? 1 : -1),
    );
    const others = [...new Set(freeSymbols(integrand))]
      .filter((name) => name !== variable.name)
      .sort()
      .flatMap((name) => this.bindings.get(name) ?? []);
    return this.functions.generator({ name: "Integral", args: [...limits, rates[0], ...others] }, [
      ...rates,
      this.field.zero,
      ...others.map(() => null),
    ]);
  }
}
