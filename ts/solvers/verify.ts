// The one verifier. It reads a solution from the expressions that will be printed, and substitutes it into the
// equation as typed, so it relies on nothing that a method computed.
//
// An explicit equation binds its symbol, and a polynomial one extends the field. Any other is a constraint: it gives the
// derivatives of its symbol by the implicit function theorem, and the residual may be reduced by it.
import { commonField, type Assignment } from "../algebra/evaluate.js";
import { factorOver } from "../algebra/factor/extension.js";
import type { Fraction } from "../algebra/fraction.js";
import { echelonForm, solveLinear } from "../algebra/matrix.js";
import { DifferentialTower, Refined } from "../calculus/differential-tower.js";
import { descendants, symbol, type Expression, type Relation } from "../expression/tree.js";
import type { Polynomial, Variable } from "../kernel/polynomial.js";
import type { Equation } from "./equation.js";
import type { Statement } from "./present.js";

/** "undefined": the solution makes a denominator of the typed equation vanish, so it is not a solution of that. */
export type Verdict = "holds" | "undefined" | "fails";

function mentions(expressions: readonly Expression[], names: readonly string[]): boolean {
  return expressions.some((expression) => descendants(expression).some((node) => node.kind === "symbol" && names.includes(node.name)));
}

/** Whether one of the names is inside a function or a radical. */
function hides({ left, right }: Relation, names: readonly string[]): boolean {
  const isOpaque = (node: Expression): boolean => node.kind === "call" || (node.kind === "power" && node.exponent.kind !== "integer");
  return mentions([left, right].flatMap((side) => descendants(side)).filter(isOpaque), names);
}

class Check {
  private readonly constants: Variable[];
  /** The symbols that the constraints define, and the constraints as differences. */
  private readonly dependents: Variable[] = [];
  private readonly constraints: Fraction[] = [];

  constructor(private readonly equation: Equation, private readonly statement: Statement, private readonly tower: DifferentialTower) {
    this.constants = statement.constants.map((name) => tower.declare(symbol(name)));
  }

  private difference({ left, right }: Relation): Fraction {
    this.tower.prepare([left, right]);
    return this.tower.read(left).sub(this.tower.read(right)).in(this.tower.field);
  }

  /** The root of a polynomial equation, standing for all its conjugates; null unless those are all that it allows. */
  private algebraicValue(name: string, relation: Relation): Fraction | null {
    const { tower } = this;
    const variable = tower.declare(symbol(name));
    const { num } = this.difference(relation);
    const factors = factorOver(tower.field.of(num), variable);
    if (factors.length !== 1) return null;
    const [{ base }] = factors;
    if (base.degree(variable) === 1) return base.coefficient(variable, 0).neg();
    tower.field = tower.field.extend(base, variable);
    return tower.field.variable(variable);
  }

  /** Reads the equations, the last first, and returns the unknown's value. */
  private define(unknownName: string): Fraction | null {
    const { tower, statement: { equations, auxiliary } } = this;
    const names = [unknownName, ...auxiliary];
    const pending: Relation[] = [];
    for (const [k, name] of [...names.entries()].reverse()) {
      const { left, right } = equations[k];
      let value: Fraction | null;
      if (left.kind === "symbol" && left.name === name && !mentions([right], names.slice(0, k + 1))) {
        tower.prepare([right]);
        value = tower.read(right).in(tower.field);
      } else if (pending.length === 0 && !mentions([left, right], names.slice(0, k)) && !hides(equations[k], [name]) && (k === 0 || !mentions([left, right], this.variableNames))) {
        value = this.algebraicValue(name, equations[k]);
      } else {
        this.dependents.push(tower.declare(symbol(name)));
        pending.push(equations[k]);
        continue;
      }
      if (value === null) return null;
      tower.bindings.set(name, value);
    }
    this.constraints.push(...pending.map((relation) => this.difference(relation)));
    return tower.bindings.get(unknownName) ?? null;
  }

  private get variableNames(): string[] {
    return this.equation.variables.flatMap((v) => this.tower.names.get(v) ?? []).flatMap((name) => (name.kind === "symbol" ? [name.name] : []));
  }

  /** The derivative along the constraints. Null if they do not determine their symbols. */
  private derivation(variable: Variable): ((f: Fraction) => Fraction) | null {
    const { tower, dependents, constraints } = this;
    const jacobian = constraints.map((constraint) => dependents.map((v) => tower.derivative(constraint, v)));
    const { particular: rates, homogeneous } = solveLinear(tower.field, jacobian, constraints.map((constraint) => tower.derivative(constraint, variable).neg()), dependents.length);
    if (rates === null || homogeneous.length > 0) return null;
    return (f) => dependents.reduce((sum, v, k) => sum.add(tower.derivative(f, v).mul(rates[k])), tower.derivative(f, variable));
  }

  /** Each constraint, reduced by those before it, with the variable that it eliminates. */
  private chain(): [Polynomial, Variable][] {
    const { tower, equation } = this;
    const candidates = [...this.constants, ...equation.variables, ...this.dependents, ...tower.transcendentals];
    return this.constraints.reduce<[Polynomial, Variable][]>((chain, { num }) => {
      const reduced = this.reduce(num, chain);
      const cost = (v: Variable): number => (reduced.has(v) ? reduced.degree(v) + (tower.field.levels.some((level) => level.dependsOn(v)) ? 100 : 0) : Infinity);
      return [...chain, [reduced, candidates.reduce((a, b) => (cost(b) < cost(a) ? b : a))]];
    }, []);
  }

  private reduce(polynomial: Polynomial, chain: readonly [Polynomial, Variable][]): Polynomial {
    const { field } = this.tower;
    return chain.reduce((rest, [constraint, leader]) => field.reduce(rest.pseudoRemainder(constraint, leader)), field.reduce(polynomial));
  }

  /** If the equation is free of x and the solution is a rational function of x + C, then C = 0 is as good as any C. */
  private withoutTranslation(value: Fraction): Fraction {
    const { equation: { polynomial, reader, variables: [x] }, constants: [constant], tower } = this;
    if (this.constants.length !== 1 || !tower.isAlgebraic || value.field.isAlgebraic(value.num) || [polynomial, ...reader.divisors].some((f) => f.has(x))) return value;
    return [value.num, value.den].every((p) => p.derivative(x).equals(p.derivative(constant))) ? value.substitute(constant, 0) : value;
  }

  run(unknownName: string): Verdict {
    const { equation, tower, statement } = this;
    const value = this.define(unknownName);
    const derivations = [...equation.variables, ...this.constants].map((v) => this.derivation(v)).filter((derivation) => derivation !== null);
    if (value === null || derivations.length < equation.variables.length + this.constants.length) return "fails";
    const chain = this.chain();
    const vanishes = (p: Polynomial): boolean => this.reduce(p, chain).isZero;
    const [byX, ...byConstants] = derivations;
    const jetsOf = (f: Fraction, count: number): Fraction[] => (count === 0 ? [] : [f, ...(count === 1 ? [] : jetsOf(byX(f), count - 1))]);
    const order = equation.derivatives[equation.derivatives.length - 1].by.length;

    if (statement.kind === "general") {
      // The constants must move the initial values independently.
      const { divisors } = echelonForm(tower.field, byConstants.map((byConstant) => jetsOf(value, order).map(byConstant)), order);
      if (divisors.length < order || divisors.some(({ num }) => vanishes(num))) return "fails";
    }
    const jets = jetsOf(this.constraints.length === 0 ? this.withoutTranslation(value) : value, order + 1);
    if (jets.some(({ den }) => vanishes(den))) return "fails";
    const point: Assignment = [...equation.derivatives.map(({ variable, by }) => [variable, jets[by.length]] as const).reverse(), [equation.unknown, jets[0]]];
    const field = commonField(jets);
    const vanishesThere = (p: Polynomial): boolean => vanishes(point.reduce((rest, [variable, { num, den }]) => field.reduce(rest.substitute(variable, num, den)), p));
    if (equation.reader.divisors.some((divisor) => vanishesThere(divisor.num))) return "undefined";
    return vanishesThere(equation.polynomial.num) ? "holds" : "fails";
  }
}

export function verify(equation: Equation, unknownName: string, statement: Statement): Verdict {
  for (const denominators: bigint[] = []; ; ) {
    try {
      return equation.reader.field.pool.withScratch(() => new Check(equation, statement, new DifferentialTower(equation.reader, denominators)).run(unknownName));
    } catch (error) {
      if (!(error instanceof Refined)) throw error;
    }
  }
}
