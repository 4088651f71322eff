// Closed forms are rational functions in which some variables stand for logarithms, powers, integrals and the like.
// The solvers treat these atoms as opaque; the verifier reads the printed result afresh and differentiates it.
import { commonField } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { adjoinRoot, anySquareRoot } from "../algebra/factor/roots.js";
import type { Tower } from "../algebra/fields/tower.js";
import type { Polynomial, Variable } from "../kernel/polynomial.js";
import { constantFactor } from "./constant-parts.js";
import { looksNegative } from "./signs.js";
import { specialValue } from "./special-values.js";

/**
 * `name` is a function of the plain syntax, or one of these:
 * - "^", with a base and an exponent that is not an integer;
 * - "Integral", with an integrand, its bound variable, the upper limit, and perhaps a lower one;
 * - "pi", with no arguments.
 */
export interface Atom {
  readonly name: string;
  readonly args: readonly Fraction[];
}

export class Atoms {
  /** By variable. */
  private readonly atoms: ([Variable, Atom] | undefined)[] = [];
  /** By atom: every variable in its arguments, at any depth and through generators too. */
  private readonly inner: Set<Variable>[] = [];
  /** The variables of integration. Only nested integrals need different ones. */
  private readonly bounds: Variable[] = [];

  /** The field of constants. It grows as roots are needed, and none of its generators depends on a variable of the equation. */
  constructor(public field: Tower) {}

  get(variable: Variable): Atom | undefined {
    return this.atoms.at(variable)?.[1];
  }

  call(name: string, ...args: Fraction[]): Fraction {
    const simpler = specialValue(this, name, args);
    if (simpler !== null) return simpler;
    const isSame = (atom: Atom): boolean =>
      atom.name === name && atom.args.length === args.length && atom.args.every((arg, k) => arg.equals(args[k]));
    const known = this.atoms.findIndex((entry) => entry !== undefined && isSame(entry[1]));
    return this.field.variable(known >= 0 ? known : this.add({ name, args }));
  }

  private add(atom: Atom): Variable {
    const variable = this.field.pool.fresh();
    const inner = new Set<Variable>();
    const visit = (v: Variable, field: Tower): void => {
      if (inner.has(v)) return;
      inner.add(v);
      this.inner.at(v)?.forEach((deeper) => inner.add(deeper));
      field.levels.find(({ generator }) => generator === v)?.minimal.variables.forEach((w) => visit(w, field));
    };
    for (const { variables, field } of atom.args) for (const v of variables) visit(v, field);
    this.atoms[variable] = [variable, atom];
    this.inner[variable] = inner;
    return variable;
  }

  exp(argument: Fraction): Fraction {
    return argument.isZero ? this.field.one : this.call("exp", argument);
  }

  /** A rational exponent p/q gives the p-th power of the atom for 1/q. */
  power(base: Fraction, exponent: Fraction): Fraction {
    if (base.isOne) return base;
    if (!exponent.isNumber) return this.call("^", base, exponent);
    const root = exponent.den.isOne ? base : this.call("^", base, this.field.of(exponent.den).inv());
    return root.pow(Number(exponent.num.leadingCoefficient));
  }

  /** An antiderivative in x, with its constant factor outside, so that multiples of one integral share an atom. */
  integral(integrand: Fraction, x: Variable): Fraction {
    const { field, bounds } = this;
    const content = constantFactor(integrand, [x, ...this.hiding(integrand, x).map(([variable]) => variable)]);
    const factor = looksNegative(integrand.div(content)) ? content.neg() : content;
    if (bounds.every((s) => this.dependsOn(integrand, s))) bounds.push(field.pool.fresh());
    const [bound] = bounds.filter((s) => !this.dependsOn(integrand, s)).map((s) => field.variable(s));
    return this.call("Integral", this.substitute(integrand.div(factor), x, bound), bound, field.variable(x)).mul(
      factor,
    );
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

  /** Those written in f itself. */
  within(f: Fraction): [Variable, Atom][] {
    const present: [Variable, Atom][] = [];
    const end = Math.min(this.atoms.length, Math.max(f.num.degrees.length, f.den.degrees.length));
    for (let v = 0; v < end; v++) {
      const entry = this.atoms[v];
      if (entry !== undefined && f.has(v)) present.push(entry);
    }
    return present;
  }

  /** Whether an integral is written in f itself. */
  hasIntegral(f: Fraction): boolean {
    return this.within(f).some(([, { name }]) => name === "Integral");
  }

  /** f, and the arguments of its atoms at any depth. */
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

  /** The atoms of f that have the variable inside. */
  hiding(f: Fraction, variable: Variable): [Variable, Atom][] {
    return this.within(f).filter((entry) => this.inner[entry[0]].has(variable));
  }

  /** Inside the atoms too. */
  substitute(f: Fraction, variable: Variable, value: Fraction): Fraction {
    const replacements = this.hiding(f, variable).map(
      ([atom, { name, args }]) =>
        [atom, this.call(name, ...args.map((arg) => this.substitute(arg, variable, value)))] as const,
    );
    return this.reduce(
      replacements.reduce((g, [atom, replacement]) => g.substitute(atom, replacement), f.substitute(variable, value)),
    );
  }

  /** A closed form in other atoms, with `map` applied to each of its rational functions. */
  import(source: Atoms, f: Fraction, map: (part: Fraction) => Fraction): Fraction {
    return source
      .within(f)
      .reduce(
        (g, [atom, { name, args }]) =>
          g.substitute(atom, this.call(name, ...args.map((arg) => this.import(source, arg, map)))),
        map(f),
      );
  }

  /** The q of an atom that is a q-th root, or else null. */
  static rootIndex({ name, args }: Atom): number | null {
    return name === "^" && args[1].isNumber ? Number(args[1].den.leadingCoefficient) : null;
  }

  /** The polynomial that a root atom makes zero. */
  relation(variable: Variable, atom: Atom): Polynomial {
    return this.field.variable(variable, Atoms.rootIndex(atom) ?? 1).sub(atom.args[0]).num;
  }

  /** Without square roots in the denominator. */
  rationalized(f: Fraction): Fraction {
    return this.within(f).reduceRight((g, [variable, atom]) => {
      if (Atoms.rootIndex(atom) !== 2 || !g.den.has(variable)) return g;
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

  /** For the cosine of an angle whose sine f has too: the value of its square. */
  private squareOfCosine(f: Fraction, { name, args }: Atom): Fraction | undefined {
    const sine =
      name === "cos"
        ? this.within(f).find(([, other]) => other.name === "sin" && other.args[0].equals(args[0]))
        : undefined;
    return sine && f.field.variable(sine[0], 2).neg().add(1);
  }

  /** Replaces the q-th power of each q-th root by its radicand, and uses cos² + sin² = 1. */
  reduce(f: Fraction): Fraction {
    return this.within(f).reduceRight((g, [variable, atom]) => {
      if (g.rationalDegree(variable) < 2) return g;
      const square = this.squareOfCosine(g, atom);
      const index = square ? 2 : (Atoms.rootIndex(atom) ?? Infinity);
      const lowered = (p: Polynomial): Fraction =>
        g.field.sum(
          p.collect(variable).map(([e, c]) =>
            g.field
              .of(c)
              .mul((square ?? atom.args[0]).pow(Math.floor(e / index)))
              .mul(g.field.variable(variable, e % index)),
          ),
        );
      // A denominator that is a norm would no longer show its common factor with the numerator.
      const isNorm = g.field.isAlgebraic(g.num) && g.den.collect(variable).length > 1;
      return isNorm || g.rationalDegree(variable) < index ? g : lowered(g.num).div(lowered(g.den));
    }, f);
  }
}
