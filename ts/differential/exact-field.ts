// The field in which answers are verified. Every value is independent from the start, and roots extend the tower, so
// that equal elements are identical. It shares no generator with the methods.
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Extension, Tower } from "../algebra/fields/tower.js";
import type { Radical } from "../expression/reader.js";
import type { Polynomial, Variable } from "../kernel/polynomial.js";
import { DifferentialField } from "./field.js";
import { formulaValue, specialValue } from "./formula.js";
import type { Application } from "./functions/definition.js";
import { definitionOf } from "./functions/table.js";
import { Generators, type Entry } from "./generators.js";
import { Structure } from "./structure.js";

/** A root of a higher index stays a generator, since its extension would be slow. */
const MAX_ADJOINED_INDEX = 12;
/** So does a root other than a square root that would take the tower beyond this degree. */
const MAX_TOWER_DEGREE = 48;

/** These are defined on both sides of any step in their argument. */
const TOTAL = ["exp", "sin", "cos", "sign"];

/** Extends the field's tower by a root. Null if the root depends on those that it has. */
export type Adjoin = (radicand: Fraction, index: number) => Fraction | null;

export class ExactField extends DifferentialField {
  adjoin: Adjoin | null = null;
  /** Whether one tangent is the only trigonometric function. It is then a generator, which spares the extension by a cosine. */
  hasSoleTangent = (): boolean => false;
  /** Those in the tower. */
  radicals: readonly Radical[] = [];

  /** `divisors` outlives the field: work that ends in `Refined` starts again with them in a new one. */
  constructor(field: Tower, divisors: bigint[], parameters: Iterable<Variable>) {
    const generators = new Generators(true);
    super(field, { generators, structure: new Structure(generators, divisors) });
    generators.owner = this;
    for (const parameter of parameters) generators.parameters.add(parameter);
  }

  override call(name: string, ...given: Fraction[]): Fraction {
    const args = given.map((arg) => arg.in(this.field));
    const [step] = TOTAL.includes(name) ? this.within(args[0]).filter(([, { kind }]) => kind === "step") : [];
    if (step && args[0].has(step[0]) && !args[0].den.has(step[0])) return this.byPieces(name, args[0], step);
    if (name === "tan" && this.hasSoleTangent())
      return specialValue(this, { name, args }) ?? this.generator({ name, args });
    return specialValue(this, { name, args }) ?? this.structure.resolve(this, { name, args });
  }

  /** A step has two values, so a function of it is linear in it. */
  private byPieces(name: string, z: Fraction, [step, generator]: Entry): Fraction {
    const least = generator.name === "sign" ? -1 : 0;
    const [before, after] = [least, 1].map((value) => this.call(name, z.substitute(step, value)));
    return after
      .sub(before)
      .mul(this.field.variable(step).sub(least))
      .div(1 - least)
      .add(before);
  }

  override allIndependent(elements: readonly Fraction[]): Fraction[] {
    return [...elements];
  }

  override independent(f: Fraction): Fraction {
    return f;
  }

  override independentRoot(radicand: Fraction, index: number, needed: number): [root: Fraction, index: number] {
    // The common root may depend on those that the field has, where the needed one does not.
    for (const each of new Set([index, needed])) {
      const degree = this.field.levels.reduce((product, level) => product * level.degree, each);
      const isKnown = this.radicals.some((radical) => radical.radicand.equals(radicand));
      const isCheap = each <= MAX_ADJOINED_INDEX && (each === 2 || isKnown || degree <= MAX_TOWER_DEGREE);
      const root = isCheap && this.adjoin ? this.adjoin(radicand, each) : null;
      if (root !== null) return [root, each];
    }
    return [this.generator({ name: "^", args: [radicand, this.field.rational(1, index)] }), index];
  }

  /** A new generator that is algebraic over g extends the tower. */
  private algebraicOver(g: Fraction, application: Application, text: string): Fraction {
    const isNew = this.generators.find(application) === undefined;
    const [variable] = this.generator(application).variables;
    const square = formulaValue(this, text, application, { g });
    if (isNew) this.field = this.field.extend(this.field.variable(variable, 2).sub(square), variable);
    return this.field.variable(variable);
  }

  override independentPoint(angle: Fraction): [sine: Fraction, cosine: Fraction] {
    const sine = this.generator({ name: "sin", args: [angle] });
    return [sine, this.algebraicOver(sine, { name: "cos", args: [angle] }, "1 - g^2")];
  }

  override independentValue(application: Application): Fraction {
    const known = definitionOf(application);
    if (known?.square)
      return this.algebraicOver(this.call(known.square[0], ...application.args), application, known.square[1]);
    const isNew = this.generators.find(application) === undefined;
    const [entry] = this.within(this.generator(application));
    // A derivative may need a root, and the tower must not grow while the verifier computes in it.
    // One that is the same function at other parameters needs none, and would never end.
    if (known && isNew && !known.derivative?.includes(`${known.name}(`)) this.generators.partial(entry, known.argument);
    return this.field.variable(entry[0]);
  }

  override radicandOf({ root }: Extension): Fraction | undefined {
    return this.radicals.find((radical) => radical.root.equals(root))?.radicand;
  }

  /** The roots that are bound by their binomials alone. What those divide is zero for every choice of the roots. */
  get looseRoots(): [Polynomial, Variable][] {
    return this.generators.all
      .filter(([, { kind }]) => kind === "root")
      .map(([variable, root]) => [this.relation(variable, root), variable]);
  }

  /** The same for the steps. An identity must hold on both sides of each. */
  get steps(): [Polynomial, Variable][] {
    return this.generators.all
      .filter(([, { kind }]) => kind === "step")
      .map(([variable]) => [
        this.field.variable(variable, 2).sub(this.reduce(this.field.variable(variable, 2))).num,
        variable,
      ]);
  }

  /** The generators that the tower takes as transcendental. */
  get transcendentals(): Variable[] {
    return this.generators.all
      .filter(([variable, { kind }]) => kind !== "constant" && !this.field.isGenerator(variable))
      .map(([variable]) => variable);
  }
}
