// Reads a solution from the expressions that will be printed, and differentiates it.
//
// An explicit equation binds its symbol, and a polynomial one for a constant extends the field. Any other is a constraint:
// it gives the derivatives of its symbol by the implicit function theorem, and a residual may be reduced by it.
import { factorOver } from "../algebra/factor/extension.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { solveLinear } from "../algebra/linear/matrix.js";
import { hasIndependentRows, modularRank } from "../algebra/linear/minors.js";
import type { DifferentialTower } from "../differential/differential-tower.js";
import { descendants, symbol, type Expression, type Relation } from "../expression/tree.js";
import type { Polynomial, Variable } from "../kernel/polynomial.js";
import type { Equation } from "../problem/equation.js";
import type { Statement } from "../answer/forms/present.js";

const MAX_TERMS_AS_IS = 16;

type Derivation = (f: Fraction) => Fraction;

/** The equations do not define a function. */
export class IllDefined extends Error {}

/** A polynomial equation has this many factors, each of which needs a reading of its own. */
export class Split extends Error {
  constructor(readonly count: number) {
    super();
  }
}

function mentions(expressions: readonly Expression[], names: readonly string[]): boolean {
  return expressions.some((expression) =>
    descendants(expression).some((node) => node.kind === "symbol" && names.includes(node.name)),
  );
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
  /** The unknown. */
  readonly value: Fraction;
  private readonly derivations = new Map<Variable, Derivation>();
  private readonly shifts = new Map<Variable, Variable>();
  private readonly chain: [Polynomial, Variable][] = [];

  /** `choices` says which factor to take of each reducible polynomial equation. */
  constructor(
    private readonly equation: Equation,
    statement: Statement,
    readonly tower: DifferentialTower,
    private readonly choices: number[],
  ) {
    this.constants = statement.constants.map((name) => tower.declare(symbol(name)));
    // Where the equation is free of x, x − C may stand for x. That takes C out of a function of x + C.
    for (const [k, x] of equation.variables.entries()) {
      const isFree = [
        equation.polynomial,
        ...equation.reader.divisors,
        ...equation.reader.radicals.map(({ radicand }) => radicand),
      ].every((f) => !f.dependsOn(x));
      if (!statement.isTranslated || !isFree || k >= this.constants.length) continue;
      this.shifts.set(this.constants[k], x);
      tower.bindings.set(
        equation.parsed.variables[k],
        tower.field.variable(x).sub(tower.field.variable(this.constants[k])),
      );
    }
    this.value = this.define(statement);
    tower.requireFixedParameters([...equation.variables, ...this.dependents]);
    // Each constraint, reduced by those before it, eliminates its cheapest variable.
    const candidates = [...this.constants, ...equation.variables, ...this.dependents, ...tower.transcendentals];
    for (const { num } of this.constraints) {
      const reduced = this.reduce(num);
      const cost = (v: Variable): number =>
        reduced.has(v)
          ? reduced.degree(v) + (tower.field.levels.some((level) => level.dependsOn(v)) ? 100 : 0)
          : Infinity;
      this.chain.push([reduced, candidates.reduce((a, b) => (cost(b) < cost(a) ? b : a))]);
    }
  }

  /** Denominators with radicals are cleared. */
  private difference({ left, right }: Relation): Fraction {
    const { tower } = this;
    tower.prepare([left, right]);
    const sides = [left, right].map((side) => this.quotientAsWritten(side));
    return sides.some(({ den }) => tower.field.isAlgebraic(den))
      ? tower.field.of(sides[0].formal.sub(sides[1].formal).num)
      : sides[0].sub(sides[1]).in(tower.field);
  }

  /** Formal if its denominator has radicals, since the norm of that can be large. */
  private quotientAsWritten(node: Expression): Fraction {
    const { tower } = this;
    if (node.kind === "negation") return this.quotientAsWritten(node.operand).neg();
    if (node.kind !== "quotient") return tower.read(node).in(tower.field);
    const [above, below] = [node.numerator, node.denominator].map((part) => tower.read(part));
    return tower.field.isAlgebraic(below.num) ? above.formal.div(below.formal) : above.div(below).in(tower.field);
  }

  private chosenFactor(relation: Relation, variable: Variable): Fraction {
    this.tower.prepare([relation.left, relation.right]);
    const { num } = this.quotientAsWritten(relation.left).formal.sub(this.quotientAsWritten(relation.right).formal);
    const factors = factorOver(this.tower.field.of(num), variable);
    if (factors.length === 0) throw new IllDefined();
    const choice = factors.length === 1 ? 0 : this.choices.shift();
    if (choice === undefined) throw new Split(factors.length);
    return factors[choice].base;
  }

  /** A root of a polynomial equation, which stands for all its conjugates. */
  private algebraicValue(name: string, relation: Relation, isUnknown: boolean): Fraction {
    const { tower } = this;
    const variable = tower.declare(symbol(name));
    const factor = this.chosenFactor(relation, variable);
    if (factor.degree(variable) === 1) return factor.coefficient(variable, 0).neg();
    if (isUnknown) {
      this.dependents.push(variable);
      this.constraints.push(tower.field.of(factor.num));
    } else {
      tower.field = tower.field.extend(factor, variable);
      this.roots.push(variable);
    }
    return tower.field.variable(variable);
  }

  /** Reads the equations, the last first, and returns the unknown's value. */
  private define({ equations, auxiliary }: Statement): Fraction {
    const {
      tower,
      equation: { parsed },
    } = this;
    const names = [parsed.unknown, ...auxiliary];
    const pending: Relation[] = [];
    for (const [k, name] of [...names.entries()].reverse()) {
      const { left, right } = equations[k];
      if (left.kind === "symbol" && left.name === name && !mentions([right], names.slice(0, k + 1))) {
        tower.prepare([right]);
        tower.bindings.set(name, k === 0 ? this.quotientAsWritten(right) : tower.read(right).in(tower.field));
      } else if (
        pending.length === 0 &&
        !mentions([left, right], k === 0 ? [] : [...names.slice(0, k), ...parsed.variables]) &&
        !hides(equations[k], name)
      ) {
        tower.bindings.set(name, this.algebraicValue(name, equations[k], k === 0));
      } else {
        this.dependents.push(tower.declare(symbol(name)));
        pending.push(equations[k]);
      }
    }
    this.constraints.push(...pending.map((relation) => this.difference(relation)));
    return tower.read(symbol(parsed.unknown));
  }

  private derivation(variable: Variable): Derivation {
    const { tower, dependents, constraints } = this;
    const jacobian = constraints.map((constraint) => dependents.map((v) => tower.derivative(constraint, v)));
    const { particular: rates, homogeneous } = solveLinear(
      tower.field,
      jacobian,
      constraints.map((constraint) => tower.derivative(constraint, variable).neg()),
      dependents.length,
    );
    if (rates === null || homogeneous.length > 0) throw new IllDefined();
    return (f) =>
      dependents.reduce((sum, v, k) => sum.add(tower.derivative(f, v).mul(rates[k])), tower.derivative(f, variable));
  }

  /** Along the constraints, in a variable or a constant. */
  derivative(f: Fraction, variable: Variable): Fraction {
    const derivation = this.derivations.get(variable) ?? this.derivation(variable);
    this.derivations.set(variable, derivation);
    const shifted = this.shifts.get(variable);
    const along = (g: Fraction): Fraction =>
      shifted === undefined ? derivation(g) : derivation(g).add(this.derivative(g, shifted));
    const { field } = this.tower;
    if (!field.isAlgebraic(f.den)) return along(f.in(field));
    const [above, below] = [field.of(f.num), field.of(f.den)];
    return along(above)
      .mul(below)
      .sub(above.mul(along(below)))
      .formal.div(below.formal.pow(2));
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
    const { field } = this.tower;
    return [...this.chain, ...this.chain.toReversed().slice(1)].reduce(
      (rest, [constraint, leader]) => field.reduce(rest.pseudoRemainder(constraint, leader)),
      field.reduce(polynomial),
    );
  }

  /** An equal value without the variables that constraints give, if it is shorter. A parametric slope often is. */
  onConstraints(f: Fraction): Fraction {
    const { field } = this.tower;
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
    // A constraint that gives the value of a variable which the matrix is free of does not restrict it.
    const isFree = this.chain.every(([, leader]) => rows.flat().every((entry) => !entry.dependsOn(leader)));
    if (isFree && rank === 1 && this.tower.looseRoots.length === 0) return rows.flat().some((entry) => !entry.isZero);
    if (isFree) return modularRank(this.tower.field, rows) >= rank;
    const isZero = ({ num }: Fraction): boolean => this.vanishes(num);
    return (
      rows.reduce<Fraction[][]>(
        (kept, row) => (kept.length < rank && hasIndependentRows([...kept, row], isZero) ? [...kept, row] : kept),
        [],
      ).length === rank
    );
  }

  vanishes(polynomial: Polynomial): boolean {
    const { field, looseRoots } = this.tower;
    return looseRoots.reduceRight(
      (rest, [binomial, root]) => field.reduce(rest.pseudoRemainder(binomial, root)),
      this.reduce(polynomial),
    ).isZero;
  }
}
