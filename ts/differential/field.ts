// A differential field: rational functions in which some variables, the generators, stand for values of functions.
// Its derivation is `Fraction.derivative`, which follows every generator by the chain rule.
//
// A value keeps the form that it was asked for in, so that an answer can have tan x or sin 2x. `independent` writes any
// element in generators that have no relations but those of `reduce`, and there "not zero" can be trusted.
import { adjoinRoot, anySquareRoot } from "../algebra/factor/roots.js";
import { commonField, valueAt, type Assignment } from "../algebra/fields/evaluate.js";
import { Fraction } from "../algebra/fields/fraction.js";
import type { Extension, Tower } from "../algebra/fields/tower.js";
import type { ChainRule } from "../algebra/fields/variables.js";
import { attachment } from "../kernel/attachment.js";
import { unless } from "../kernel/errors.js";
import type { Polynomial, Variable } from "../kernel/polynomial.js";
import { constantFactor } from "./constant-parts.js";
import { formulaValue, specialValue } from "./formula.js";
import type { Application } from "./functions/definition.js";
import { isHugePower } from "./functions/elementary.js";
import { definitionOf } from "./functions/table.js";
import { Generators, UnknownDerivative, rootIndex, type Entry, type FunctionGenerator } from "./generators.js";
import { looksNegative } from "./signs.js";
import { Structure } from "./structure.js";

/** What all the fields of one problem have in common. */
interface Shared {
  readonly generators: Generators;
  readonly structure: Structure;
}

const SHARED = attachment<ChainRule, Shared>();

function sharedBy(tower: Tower): Shared {
  const known = tower.pool.chainRule && SHARED.get(tower.pool.chainRule);
  if (known) return known;
  const generators = new Generators();
  const shared = { generators, structure: new Structure(generators) };
  SHARED.set((tower.pool.chainRule = generators), shared);
  return shared;
}

export class DifferentialField {
  readonly generators: Generators;
  protected readonly structure: Structure;

  /**
   * `field` has the algebraic constants, and grows as roots are needed. Each attempt takes a field of its own, so that
   * its roots burden no other; the generators are those of the whole problem.
   */
  constructor(
    public field: Tower,
    { generators, structure }: Shared = sharedBy(field),
  ) {
    this.generators = generators;
    this.structure = structure;
  }

  /** With a basis of its own: `independent` then starts from the generators that it is given, and refines no others. */
  withOwnBasis(): DifferentialField {
    return new DifferentialField(this.field, {
      generators: this.generators,
      structure: new Structure(this.generators),
    });
  }

  get(variable: Variable): FunctionGenerator | undefined {
    return this.generators.get(variable);
  }

  call(name: string, ...args: Fraction[]): Fraction {
    return specialValue(this, { name, args }) ?? this.generator({ name, args });
  }

  /** The generator for exactly this application. */
  generator(application: Application, partials?: FunctionGenerator["partials"]): Fraction {
    const { generators, field } = this;
    return field.variable(generators.find(application) ?? generators.add(field.pool.lasting(), application, partials));
  }

  /** A q-th root that `independent` has chosen. It stays a generator, bound by its binomial, and may stand in a denominator. */
  independentRoot(radicand: Fraction, index: number, _needed: number): [root: Fraction, index: number] {
    return [this.power(radicand, this.field.rational(1, index)), index];
  }

  /** The same for a function whose square is known. */
  independentValue(application: Application): Fraction {
    return this.generator(application);
  }

  /** The same for the sine and the cosine of an angle. */
  independentPoint(angle: Fraction): [sine: Fraction, cosine: Fraction] {
    const [sine, cosine] = ["sin", "cos"].map((name) => this.generator({ name, args: [angle] }).formal);
    return [sine, cosine];
  }

  /** The radicand of an extension that is its principal root. The constants' extensions stand for any root. */
  radicandOf(_level: Extension): Fraction | undefined {
    return undefined;
  }

  asApplication(f: Fraction): FunctionGenerator | undefined {
    const [variable] = f.den.isOne && f.num.termCount === 1 ? f.variables : [];
    return variable !== undefined && f.equals(f.field.variable(variable)) ? this.get(variable) : undefined;
  }

  exp(argument: Fraction): Fraction {
    return argument.isZero ? this.field.one : this.call("exp", argument);
  }

  /** A rational exponent p/q gives the p-th power of the generator for 1/q. */
  power(base: Fraction, exponent: Fraction): Fraction {
    if (base.isOne) return base;
    if (!exponent.isNumber || isHugePower(base, exponent)) return this.call("^", base, exponent);
    const root = exponent.den.isOne ? base : this.call("^", base, this.field.of(exponent.den).inv());
    return root.pow(Number(exponent.num.leadingCoefficient));
  }

  /** A variable of integration other than x that f does not have. They are used again, since low numbers pack tighter. */
  boundFor(f: Fraction, x: Variable): Variable {
    const { bounds } = this.generators;
    const isFree = (s: Variable): boolean => s !== x && !this.dependsOn(f, s);
    if (!bounds.some(isFree)) bounds.push(this.field.pool.lasting());
    return bounds.filter(isFree)[0];
  }

  /** An antiderivative in x, with its constant factor outside, so that multiples of one integral share a generator. */
  integral(integrand: Fraction, x: Variable): Fraction {
    const { field } = this;

    const content = constantFactor(integrand, [x, ...this.hiding(integrand, x).map(([variable]) => variable)]);
    const factor = looksNegative(integrand.div(content)) ? content.neg() : content;
    const bound = field.variable(this.boundFor(integrand, x));
    const inside = this.substitute(integrand.div(factor), x, bound);
    return this.call("Integral", inside, bound, field.variable(x)).mul(factor);
  }

  /** Of a constant. */
  sqrt(constant: Fraction): Fraction {
    return this.include(anySquareRoot(constant.in(this.field)));
  }

  /** Of a polynomial with constant coefficients that is irreducible over the field. */
  root(irreducible: Fraction, variable: Variable): Fraction {
    return this.include(adjoinRoot(irreducible.in(this.field), variable));
  }

  /** Takes the element's field as the constants, if that is larger. */
  include(element: Fraction): Fraction {
    this.field = commonField([this.field.one, element]);
    return element;
  }

  /** The generators written in f itself. */
  within(f: Fraction): Entry[] {
    return this.generators.within(f);
  }

  /** Whether an integral is written in f itself. */
  hasIntegral(f: Fraction): boolean {
    return this.within(f).some(([, { kind }]) => kind === "integral");
  }

  /** f, and the arguments of its generators at any depth. */
  parts(f: Fraction, found: Fraction[] = []): Fraction[] {
    found.push(f);
    for (const entry of this.within(f)) for (const arg of entry[1].args) this.parts(arg, found);
    return found;
  }

  /** Of all its parts together. */
  termCount(f: Fraction): number {
    return this.parts(f).reduce((terms, part) => terms + part.termCount, 0);
  }

  dependsOn(f: Fraction, variable: Variable): boolean {
    return f.dependsOn(variable) || this.hiding(f, variable).length > 0;
  }

  /** The generators of f that have the variable inside. */
  hiding(f: Fraction, variable: Variable): Entry[] {
    const present = this.generators.within(f);
    return present.length === 0 ? present : present.filter((entry) => this.generators.hasInside(entry[0], variable));
  }

  /** The derivative, reduced. Null if the variable is in an argument that has no rule. */
  derivative(f: Fraction, x: Variable): Fraction | null {
    return unless(
      (error) => error instanceof UnknownDerivative,
      () => this.reduce(f.derivative(x)),
    );
  }

  /** Inside the generators too. */
  substitute(f: Fraction, variable: Variable, value: Fraction): Fraction {
    const replacements = this.hiding(f, variable).map(
      ([old, { name, args }]) =>
        [old, this.call(name, ...args.map((arg) => this.substitute(arg, variable, value)))] as const,
    );
    return this.reduce(
      replacements.length === 0
        ? f.substitute(variable, value)
        : replacedAtOnce(f, [[variable, value], ...replacements]),
    );
  }

  /** With `map` applied to each of the rational functions in f. */
  mapParts(f: Fraction, map: (part: Fraction) => Fraction): Fraction {
    const replacements = this.within(f).map(
      ([old, { name, args }]) => [old, this.call(name, ...args.map((arg) => this.mapParts(arg, map)))] as const,
    );
    return replacedAtOnce(map(f), replacements);
  }

  /** The same function in independent generators. Later calls may refine those, so compare elements that were rewritten together. */
  independent(f: Fraction): Fraction {
    return this.structure.rewritten(this, [f])[0];
  }

  /** The same for several elements, which then have their generators in common. */
  allIndependent(elements: readonly Fraction[]): Fraction[] {
    return this.structure.rewritten(this, elements);
  }

  isZero(f: Fraction): boolean {
    return f.isZero || this.independent(f.field.of(f.num)).isZero;
  }

  /** The polynomial that a root makes zero. */
  relation(variable: Variable, root: FunctionGenerator): Polynomial {
    return this.field.variable(variable, rootIndex(root) ?? 1).sub(root.args[0]).num;
  }

  /** Without square roots in the denominator. */
  rationalized(f: Fraction): Fraction {
    return this.within(f).reduceRight((g, [variable, generator]) => {
      if (rootIndex(generator) !== 2 || !g.den.has(variable)) return g;
      const [above, below] = [g.num, g.den].map((p) => g.field.of(p));
      const conjugate = below.substitute(variable, g.field.variable(variable).neg());
      const norm = this.reduce(below.mul(conjugate));
      return norm.isZero || norm.has(variable) ? g : this.reduce(above.mul(conjugate)).div(norm);
    }, f);
  }

  /** The shorter of f and that. */
  simplified(f: Fraction): Fraction {
    const other = this.rationalized(f);
    return other.termCount < f.termCount ? other : f;
  }

  /** With a numerator and a denominator of degree one in a step. */
  private linearIn({ field, num, den }: Fraction, variable: Variable, step: FunctionGenerator): Fraction {
    const f = field.variable(variable);
    const relation = f.mul(f).sub(formulaValue(this, definitionOf(step)?.ownSquare ?? "f^2", step, { f })).num;
    return field.ratio(num.pseudoRemainder(relation, variable), den.pseudoRemainder(relation, variable));
  }

  /** For a cosine whose sine f has too, and their like: the value of its square. */
  private squareIn(f: Fraction, generator: FunctionGenerator): Fraction | undefined {
    const [other, text] = definitionOf(generator)?.square ?? [];
    const partner = other === undefined ? undefined : this.generators.find({ ...generator, name: other });
    return text !== undefined && partner !== undefined && f.has(partner)
      ? formulaValue(this, text, generator, { g: f.field.variable(partner) })
      : undefined;
  }

  /**
   * Replaces the q-th power of each q-th root by its radicand, and uses cos² + sin² = 1. The like relations of the
   * elliptic functions seldom shorten anything, so they are used only if `isThorough`.
   */
  reduce(f: Fraction, isThorough = false): Fraction {
    if (!this.generators.hasRelations) return f;
    return this.within(f).reduceRight((g, [variable, generator]) => {
      if (g.rationalDegree(variable) < 2) return g;
      if (generator.kind === "step") return this.linearIn(g, variable, generator);
      const square = isThorough || generator.kind === "trigonometric" ? this.squareIn(g, generator) : undefined;
      const index = square ? 2 : (rootIndex(generator) ?? Infinity);
      const lowered = (p: Polynomial): Fraction =>
        g.field.sum(
          p.collect(variable).map(([e, c]) =>
            g.field
              .of(c)
              .mul((square ?? generator.args[0]).pow(Math.floor(e / index)))
              .mul(g.field.variable(variable, e % index)),
          ),
        );
      // A denominator that is a norm would no longer show its common factor with the numerator.
      const isNorm = !isThorough && g.field.isAlgebraic(g.num) && g.den.collect(variable).length > 1;
      return isNorm || g.rationalDegree(variable) < index ? g : lowered(g.num).div(lowered(g.den));
    }, f);
  }
}

/** The values may have the variables that are replaced, as when x + 1 is put for x in exp(x) + exp(x + 1). */
export function replacedAtOnce(f: Fraction, replacements: Assignment): Fraction {
  const moved = replacements.filter(([v, value]) => f.has(v) && !value.equals(value.field.variable(v)));
  const start = f.in(commonField([f, ...replacements.map(([, value]) => value)]));
  if (moved.every(([, value], k) => moved.slice(k + 1).every(([v]) => !value.has(v)))) return valueAt(start, moved);
  return f.field.pool.withScratch(() => {
    const spare = moved.map(() => f.field.pool.fresh());
    const renamed = valueAt(
      start,
      moved.map(([v], k) => [v, f.field.variable(spare[k])] as const),
    );
    return valueAt(
      renamed,
      moved.map(([, value], k) => [spare[k], value] as const),
    );
  });
}
