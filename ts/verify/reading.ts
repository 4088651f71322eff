// Reads a solution from the expressions that will be printed, and differentiates it.
//
// An explicit equation binds its symbol, and a polynomial one for a constant extends the field. Any other is a constraint:
// it gives the derivatives of its symbol by the implicit function theorem, and a residual may be reduced by it.
import { factorOver } from "../algebra/factor/extension.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import type { ExactReader } from "../differential/text/exact-reader.js";
import { withWronskians } from "../differential/wronskians.js";
import { print } from "../expression/print.js";
import { children, descendants, symbol, type Expression, type Relation } from "../expression/tree.js";
import type { Polynomial, Variable } from "../kernel/polynomial.js";
import type { Statement } from "../problem/statement.js";
import type { TypedProblem } from "../problem/typed.js";
import { Derivation, IllDefined } from "./derivation.js";
import { distinctRootsIn, rankWithRoots } from "./distinct-roots.js";
import { hasRankOn } from "./rank.js";

/** A variable under a root is eliminated last, since the tower would bring it back. */
const CHARGE_UNDER_ROOT = 100;

/** A shorter value gains too little from the constraints to pay for the gcds. */
const MAX_TERMS_AS_IS = 16;

/** A polynomial equation has this many factors, each of which needs a reading of its own. */
export class Split extends Error {
  constructor(readonly count: number) {
    super();
  }
}

/** Whether it has one tangent, and no other function that is or needs a trigonometric one. */
function hasSoleTangent({ equations }: Statement): boolean {
  const others = equations
    .flatMap(({ left, right }) => [left, right].flatMap((side) => descendants(side)))
    .filter((node) => node.kind === "call" && !["sqrt", "exp", "log", "atan", "atanh"].includes(node.name));
  return others.every((node) => node.kind === "call" && node.name === "tan" && print(node) === print(others[0]));
}

function mentions(expressions: readonly Expression[], names: readonly string[]): boolean {
  for (const node of expressions)
    if (node.kind === "symbol" ? names.includes(node.name) : mentions(children(node), names)) return true;
  return false;
}

/** Whether the name is inside a function or a radical. */
function hides({ left, right }: Relation, name: string): boolean {
  const isOpaque = (node: Expression): boolean =>
    node.kind === "call" || (node.kind === "power" && node.exponent.kind !== "integer");
  return mentions([left, right].flatMap((side) => descendants(side)).filter(isOpaque), [name]);
}

export class Reading {
  readonly constants: Variable[];
  /** The symbols that the constraints define, and the constraints as differences. */
  readonly dependents: Variable[] = [];
  readonly constraints: Fraction[] = [];
  /** The constant symbols that polynomial equations define. */
  readonly roots: Variable[] = [];
  /** Of the unknowns. */
  readonly values: Fraction[];
  /** By variable. */
  private readonly derivations: Derivation[] = [];
  private readonly shifts = new Map<Variable, Variable>();
  private readonly chain: [Polynomial, Variable][] = [];
  private readonly distinct: ReturnType<typeof distinctRootsIn>;

  /** `choices` says which factor to take of each reducible polynomial equation. */
  constructor(
    private readonly typed: TypedProblem,
    statement: Statement,
    readonly reader: ExactReader,
    private readonly choices: number[],
  ) {
    reader.functions.hasSoleTangent = () => typed.isRadical && hasSoleTangent(statement);
    this.constants = statement.constants.map((name) => reader.declare(symbol(name)));
    // Where the equation is free of x, x − C may stand for x. That takes C out of a function of x + C.
    for (const [k, x] of statement.isTranslated && typed.isRadical ? typed.variables.entries() : []) {
      const parts = [
        ...typed.polynomials,
        ...typed.reader.divisors,
        ...typed.reader.radicals.map(({ radicand }) => radicand),
      ];
      if (parts.some((f) => f.dependsOn(x)) || k >= this.constants.length) continue;
      this.shifts.set(this.constants[k], x);
      reader.bindings.set(
        typed.text.variables[k],
        reader.field.variable(x).sub(reader.field.variable(this.constants[k])),
      );
    }
    this.distinct = distinctRootsIn(reader, statement, typed.parameters);
    this.values = this.define(statement);
    this.requireFixedParameters();
    if (this.constraints.length === 0) return;
    // Each constraint, reduced by those before it, eliminates its cheapest variable.
    const candidates = [...this.constants, ...typed.variables, ...this.dependents, ...reader.functions.transcendentals];
    for (const { num } of this.constraints) {
      const reduced = this.reduce(num);
      const cost = (v: Variable): number =>
        reduced.has(v)
          ? reduced.degree(v) + (reader.field.levels.some((level) => level.dependsOn(v)) ? CHARGE_UNDER_ROOT : 0)
          : Infinity;
      this.chain.push([reduced, candidates.reduce((a, b) => (cost(b) < cost(a) ? b : a))]);
    }
  }

  /** Of the first unknown. */
  get value(): Fraction {
    return this.values[0];
  }

  /** Refuses what has been read if a parameter of a function moves, since no rule gives the derivative in it. */
  requireFixedParameters(): void {
    const { generators } = this.reader.functions;
    const error = generators.movingParameter(generators.all, [...this.typed.variables, ...this.dependents]);
    if (error) throw error;
  }

  /** Denominators with radicals are cleared. */
  private difference({ left, right }: Relation): Fraction {
    const { reader } = this;
    const sides = [left, right].map((side) => this.quotientAsWritten(side));
    return sides.some(({ den }) => reader.field.isAlgebraic(den))
      ? reader.field.of(sides[0].formal.sub(sides[1].formal).num)
      : sides[0].sub(sides[1]).in(reader.field);
  }

  /** Formal if its denominator has radicals, since the norm of that can be large. */
  private quotientAsWritten(node: Expression): Fraction {
    const { reader } = this;
    if (node.kind === "negation") return this.quotientAsWritten(node.operand).neg();
    if (node.kind !== "quotient") return reader.read(node).in(reader.field);
    const [above, below] = [node.numerator, node.denominator].map((part) => reader.read(part));
    return reader.field.isAlgebraic(below.num) ? above.formal.div(below.formal) : above.div(below).in(reader.field);
  }

  private chosenFactor(relation: Relation, variable: Variable): Fraction {
    const { num } = this.quotientAsWritten(relation.left).formal.sub(this.quotientAsWritten(relation.right).formal);
    const factors = factorOver(this.reader.field.of(num), variable);
    if (factors.length === 0) throw new IllDefined();
    const choice = factors.length === 1 ? 0 : this.choices.shift();
    if (choice === undefined) throw new Split(factors.length);
    return factors[choice].base;
  }

  /** A root of a polynomial equation, which stands for all its conjugates. */
  private algebraicValue(name: string, relation: Relation, isUnknown: boolean): Fraction {
    const { reader } = this;
    const variable = reader.declare(symbol(name));
    const factor = this.chosenFactor(relation, variable);
    if (factor.degree(variable) === 1) return factor.coefficient(variable, 0).neg();
    if (isUnknown) {
      this.dependents.push(variable);
      this.constraints.push(reader.field.of(factor.num));
    } else {
      reader.field = reader.field.extend(factor, variable);
      this.roots.push(variable);
    }
    return reader.field.variable(variable);
  }

  /** Reads the equations, the last first, and returns the unknowns' values. */
  private define({ equations, auxiliary }: Statement): Fraction[] {
    const { reader } = this;
    const { unknowns, variables } = this.typed.text;
    const names = [...unknowns, ...auxiliary];
    const pending: Relation[] = [];
    for (const [k, name] of [...names.entries()].reverse()) {
      if (this.distinct.names.has(name)) continue;
      const { left, right } = equations[k];
      if (left.kind === "symbol" && left.name === name && !mentions([right], names.slice(0, k + 1))) {
        reader.bindings.set(name, k === 0 ? this.quotientAsWritten(right) : reader.read(right).in(reader.field));
      } else if (
        pending.length === 0 &&
        (unknowns.length === 1 || k >= unknowns.length) &&
        !mentions([left, right], k === 0 ? [] : [...names.slice(0, k), ...variables]) &&
        !hides(equations[k], name)
      ) {
        reader.bindings.set(name, this.algebraicValue(name, equations[k], k === 0));
      } else {
        this.dependents.push(reader.declare(symbol(name)));
        pending.push(equations[k]);
      }
    }
    this.constraints.push(...pending.map((relation) => this.difference(relation)));
    return unknowns.map((name) => reader.read(symbol(name)));
  }

  /** Along the constraints, in a variable or a constant. */
  derivative(f: Fraction, variable: Variable): Fraction {
    const { reader, dependents, constraints } = this;
    const derivation = (this.derivations[variable] ??= new Derivation(
      reader.functions,
      variable,
      dependents,
      constraints,
    ));
    const shifted = this.shifts.get(variable);
    const along = (g: Fraction): Fraction =>
      shifted === undefined ? derivation.of(g) : derivation.of(g).add(this.derivative(g, shifted));
    const { field } = reader;
    if (!field.isAlgebraic(f.den)) return along(f.in(field));
    const [above, below] = [field.of(f.num), field.of(f.den)];
    return along(above)
      .mul(below)
      .sub(above.mul(along(below)))
      .formal.div(below.formal.pow(2));
  }

  /** True if that shows without differentiating f: it has the constant outside its functions, or is the y of H(x, y) = C. */
  plainlyMovesWith(f: Fraction, constant: Variable): boolean {
    const {
      constraints,
      reader: { functions, field },
    } = this;
    const { generators } = functions;
    const isBare =
      this.shifts.size === 0 &&
      this.distinct.sets.length === 0 &&
      !field.levels.some((level) => level.dependsOn(constant)) &&
      generators.all.every(([v, { kind }]) => kind !== "root" && !generators.hasInside(v, constant));
    if (!isBare) return false;
    if (constraints.length === 0) return f.has(constant) && !field.isAlgebraic(f.den);
    const [{ num, den }] = constraints;
    const isLevel = constraints.length === 1 && num.degree(constant) === 1 && num.lead(constant).neg().equals(den);
    return isLevel && f.equals(field.variable(this.dependents[0]));
  }

  /** The derivatives of f, each computed once. */
  jetsOf(f: Fraction): (by: readonly Variable[]) => Fraction {
    const known = new Map([["", f]]);
    const jet = (by: readonly Variable[]): Fraction => {
      const value = known.get(by.join()) ?? this.derivative(jet(by.slice(1)), by[0]);
      known.set(by.join(), value);
      return value;
    };
    return jet;
  }

  private reduce(polynomial: Polynomial): Polynomial {
    const { field } = this.reader;
    if (this.chain.length === 0) return field.reduce(polynomial);
    return [...this.chain, ...this.chain.toReversed().slice(1)].reduce(
      (rest, [constraint, leader]) => field.reduce(rest.pseudoRemainder(constraint, leader)),
      field.reduce(polynomial),
    );
  }

  /** An equal value without the variables that constraints give, if it is shorter. A parametric slope often is. */
  onConstraints(f: Fraction): Fraction {
    const { field } = this.reader;
    if (f.termCount <= MAX_TERMS_AS_IS || field.isAlgebraic(f.den)) return f;
    // With no parameter there is seldom a gain, and the gcd may be large.
    if (this.dependents.every((v) => this.value.equals(field.variable(v)))) return f;
    return this.chain.reduce((value, [constraint, leader]) => {
      if (constraint.degree(leader) !== 1 || field.levels.some((level) => level.dependsOn(leader))) return value;
      const [lead, rest] = [constraint.lead(leader), constraint.coefficient(leader, 0).neg()];
      if (this.vanishes(lead) || !value.has(leader)) return value;
      const { num, den } = value.formal.at(leader, field.base.ratio(rest, lead)) ?? value;
      if (this.vanishes(den)) return value;
      // The norm of the denominator would cost more than it saves, so its radicals have to cancel.
      const [above, below] = [field.of(num), field.of(den)];
      const leadOf = (g: Fraction): Fraction => field.levels.reduce((c, { generator }) => c.lead(generator), g);
      const other = field.isAlgebraic(below.num) ? leadOf(above).div(leadOf(below)) : above.div(below);
      return other.termCount < value.termCount && other.mul(below).equals(above) && !this.vanishes(other.den)
        ? other
        : value;
    }, f);
  }

  /** Whether the matrix certainly has at least this rank, on the constraints. */
  hasRank(rows: readonly Fraction[][], rank: number): boolean {
    const { sets } = this.distinct;
    if (sets.length > 0)
      return (
        this.chain.length === 0 && rankWithRoots(this.reader.functions, rows, sets, this.typed.variables[0]) >= rank
      );
    return hasRankOn(
      { functions: this.reader.functions, chain: this.chain, vanishes: (p) => this.vanishes(p) },
      rows,
      rank,
    );
  }

  vanishes(given: Polynomial): boolean {
    const { functions } = this.reader;
    if (given.isZero || (given.isConstant && this.chain.length === 0)) return given.isZero;
    const hasSpecial = functions.generators.all.some(([v, { kind }]) => kind === "special" && given.has(v));
    // A multiple of a constraint may cease to look like one once a Wronskian is put in.
    return (
      this.reducesToZero(given) ||
      (hasSpecial && this.reducesToZero(withWronskians(functions, functions.field.of(given)).num))
    );
  }

  private reducesToZero(polynomial: Polynomial): boolean {
    const { field, looseRoots, steps } = this.reader.functions;
    const named = this.distinct.sets.flatMap(({ roots, relations }) => roots.map((r, k) => [relations[k], r] as const));
    return [...named, ...steps, ...looseRoots].reduceRight(
      (p, [binomial, root]) => field.reduce(p.pseudoRemainder(binomial, root)),
      this.reduce(polynomial),
    ).isZero;
  }
}
