// Reads closed forms into a differential tower: each function value is a new variable with a known derivative. An identity
// among these variables holds for the functions, whatever other relations they have.
import type { Fraction } from "../algebra/fields/fraction.js";
import { monomialsOf } from "../algebra/linear/relations.js";
import { divide } from "../algebra/polynomials/univariate.js";
import { parseExpression } from "../expression/input/parse.js";
import { DependentRadical, Reader } from "../expression/reader.js";
import { children, symbol, type Expression } from "../expression/tree.js";
import { ARITIES } from "../expression/vocabulary.js";
import { ParasolError, unlessUndefined } from "../kernel/errors.js";
import { leastCommonMultiple } from "../kernel/integers.js";
import type { Polynomial, Variable } from "../kernel/polynomial.js";
import { contiguousValue, raised, type Application, type Pair } from "./contiguous.js";
import { FIRST_ORDER_RULES, INCOMPLETE_BETA_RULE, PAIR_RULES, SINE_RULES, argumentIndex } from "./function-rules.js";

/** A root of a higher index is read as an exponential, since its extension would be slow. */
const MAX_ALGEBRAIC_INDEX = 12;

export const ARBITRARY_FUNCTION = /^F\d+$/;

const parsedRules = new Map<string, Expression>();

type Call = Expression & { kind: "call" };

/** dθ = rate · d(argument). */
interface Generator {
  readonly variable: Variable;
  readonly argument: Fraction;
  rate: Fraction;
}

/** A function and its value. */
type Value = Application & { readonly value: Fraction };

/** Thrown when a finer root or exponential is needed than the one already made. The reading then starts again. */
export class Refined extends Error {}

function sameApplication(a: Application, b: Application): boolean {
  return a.name === b.name && a.args.length === b.args.length && a.args.every((arg, k) => arg.equals(b.args[k]));
}

/** The function that answers write the derivative with, and the formula of its value. */
function companionOf({ name, args }: Application): (Application & { text: string }) | null {
  const { slope, steps: [step] = [] } = PAIR_RULES[name] ?? {};
  if (slope !== undefined) return { name: slope, args, text: "g" };
  return step === undefined ? null : { name, args: raised(args, step[0]), text: step[1] };
}

/** The name under which the rules have a call. */
function ruleName({ name, args, position }: Call): string {
  const lengths = args.flatMap((arg) => (arg.kind === "list" ? [arg.items.length] : []));
  if (name === "hyper" && args.length === 3 && lengths.length === 2 && args[2].kind !== "list")
    return lengths.join() === "2,1" ? name : `hyper${lengths.join("f")}`;
  if (name === "hyper") throw new ParasolError("syntax", "hyper is written as in hyper([a, b], [c], z)", position);
  if (lengths.length > 0 || ARITIES.get(name)?.includes(args.length) === false)
    throw new ParasolError("syntax", `${name} has the wrong number of arguments`, position);
  if (name === "elliptic_e" && args.length === 1) return "the complete elliptic_e";
  return name === "LambertW" && args.length === 2 ? "LambertW with a branch" : name;
}

function freeNames(node: Expression): string[] {
  if (node.kind === "symbol") return [node.name];
  const limits = node.kind === "call" && node.name === "Integral" ? node.args[1] : undefined;
  return node.kind === "call" && limits?.kind === "tuple"
    ? [...namesInIntegrand(node), ...limits.items.slice(1).flatMap(freeNames)]
    : children(node).flatMap(freeNames);
}

/** Apart from the variable of integration. */
function namesInIntegrand({ args: [integrand, limits] }: Call): string[] {
  const bound = children(limits).slice(0, 1).flatMap(freeNames);
  return freeNames(integrand).filter((name) => !bound.includes(name));
}

export class DifferentialTower extends Reader {
  /** For the variable of a paired function's derivative: that function. */
  readonly slopes = new Map<Variable, Application>();
  /** The binomial of each root that depends on others, and its variable. What that divides is zero for every choice of the root. */
  readonly looseRoots: [Polynomial, Variable][] = [];
  /** For each variable of a function: one whose value has degree one in it. */
  readonly origins = new Map<Variable, Value>();
  private readonly generators: Generator[] = [];
  private readonly values: Value[] = [];
  private readonly pairs: Pair[] = [];
  /** What the derivatives take to be constant: the functions' parameters, and the other symbols of integrands. */
  private readonly parameters: [name: string, value: Fraction][] = [];
  /** The distinct radicands and arguments of exponentials, in the order met. */
  private readonly families: Application[] = [];

  /** `denominators` outlives the reading: for each family, the least common denominator of its multiples so far. */
  constructor(
    parent: Reader,
    private readonly denominators: bigint[],
  ) {
    super(parent.field, parent);
    // A root that the equation has is a multiple of every later one of its radicand.
    for (const { radicand, index } of this.radicals)
      this.denominatorFor({ name: "root", args: [radicand] }, BigInt(index));
  }

  get isAlgebraic(): boolean {
    return this.generators.length === 0;
  }

  /** The functions' variables. */
  get transcendentals(): Variable[] {
    return this.generators.map(({ variable }) => variable);
  }

  /** Refuses what has been read if a parameter depends on one of these, since no rule gives the derivative in it. */
  requireFixedParameters(moving: readonly Variable[]): void {
    const [name] = this.parameters.find(([, f]) => moving.some((v) => !this.derivative(f, v).isZero)) ?? [];
    if (name !== undefined)
      throw new ParasolError("unsupported", `the derivative of ${name} in a parameter is not known`);
  }

  /** Through the functions too. */
  derivative(f: Fraction, variable: Variable): Fraction {
    return this.generators.reduce((sum, { variable: theta, argument, rate }) => {
      const inner = f.dependsOn(theta) ? this.derivative(argument, variable) : null;
      return inner === null || inner.isZero ? sum : sum.add(f.derivative(theta).mul(rate).mul(inner));
    }, f.derivative(variable));
  }

  private remember(application: Application, variable: Variable, value = this.field.variable(variable)): Fraction {
    const entry = { name: application.name, args: application.args, value };
    this.values.push(entry);
    this.origins.set(variable, entry);
    return value;
  }

  private generator(argument: Fraction, variable = this.field.pool.fresh()): Generator {
    const generator = { variable, argument, rate: this.field.zero };
    this.generators.push(generator);
    return generator;
  }

  /** A rule's formula, with the function's arguments and the given values. */
  private formula(text: string, args: readonly Fraction[], values: Record<string, Fraction>): Fraction {
    const bound = {
      ...Object.fromEntries(args.map((arg, k) => [k === args.length - 1 ? "z" : "abc"[k], arg])),
      ...values,
    };
    const parsed = parsedRules.get(text) ?? parseExpression(text, Object.keys(bound));
    parsedRules.set(text, parsed);
    return this.readWith(Object.entries(bound), parsed);
  }

  private readWith(bound: readonly (readonly [string, Fraction])[], expression: Expression): Fraction {
    const outer = bound.map(([name]) => this.bindings.get(name));
    for (const [name, value] of bound) this.bindings.set(name, value);
    this.prepare([expression]);
    const result = this.read(expression);
    bound.forEach(([name], k) => {
      const previous = outer[k];
      if (previous === undefined) this.bindings.delete(name);
      else this.bindings.set(name, previous);
    });
    return result;
  }

  /** The denominator in use for multiples of this family, which `needed` divides. */
  private denominatorFor(family: Application, needed: bigint): bigint {
    const known = this.families.findIndex((other) => sameApplication(other, family));
    const index = known < 0 ? this.families.push(family) - 1 : known;
    const current = this.denominators[index] ?? 1n;
    this.denominators[index] = leastCommonMultiple(current, needed);
    if (known >= 0 && this.denominators[index] !== current) throw new Refined();
    return this.denominators[index];
  }

  /** A sum is split into its monomials and a proper fraction, so that exponentials which differ by a factor are seen to. */
  private exp(argument: Fraction): Fraction {
    const { field } = this;
    if (argument.isZero) return field.one;
    if (argument.den.termCount > 1) {
      const [v] = argument.den.variables;
      const [whole] = divide(field.of(argument.num), field.of(argument.den), v);
      if (!whole.isZero) return this.exp(whole).mul(this.exp(argument.sub(whole)));
    } else if (argument.num.termCount > 1) {
      return field.product(
        argument.num.terms().map((term) => this.exp(field.ratio(field.ring.fromTerms([term]), argument.den))),
      );
    }
    const unit = field.ratio(argument.num.normalized(), argument.den.normalized());
    const multiple = argument.div(unit);
    const logarithm =
      multiple.integer === null
        ? undefined
        : this.values.find(({ name, value }) => name === "log" && value.equals(unit));
    if (logarithm !== undefined) return logarithm.args[0].pow(Number(multiple.integer));
    const denominator = this.denominatorFor({ name: "exp", args: [unit] }, multiple.den.leadingCoefficient);
    return this.apply({ name: "exp", args: [unit.div(denominator)] }).pow(Number(multiple.mul(denominator).integer));
  }

  /** Its first derivatives are new variables, which is enough for an equation of the first order. */
  private arbitrary(application: Application): Fraction {
    const variable = this.field.pool.fresh();
    for (const argument of application.args)
      this.generator(argument, variable).rate = this.field.variable(this.field.pool.fresh());
    return this.remember(application, variable);
  }

  private apply(application: Application): Fraction {
    const known = this.values.find((other) => sameApplication(other, application));
    if (known !== undefined) return known.value;
    const { name, args } = application;
    if (name.endsWith("prime") && name.slice(0, -"prime".length) in PAIR_RULES) {
      this.apply({ name: name.slice(0, -"prime".length), args });
      return this.apply(application);
    }
    if (ARBITRARY_FUNCTION.test(name)) return this.arbitrary(application);
    const inverse = name === "sin" ? this.values.find(({ value }) => value.equals(args[0])) : undefined;
    if (inverse && inverse.name in SINE_RULES) return this.formula(SINE_RULES[inverse.name], inverse.args, {});
    const neighbour = this.fromNeighbour(application);
    if (neighbour !== null) return neighbour;
    const [first, pair] =
      name === "hyper" && args[1].isOne
        ? [INCOMPLETE_BETA_RULE, undefined]
        : [name === "exp" ? "f" : FIRST_ORDER_RULES[name], PAIR_RULES[name]];
    if (first === undefined && pair === undefined && args.every(({ isNumber }) => isNumber))
      return this.arbitrary(application);
    if (first === undefined && pair === undefined)
      throw new ParasolError("unsupported", `the derivative of ${name} is not known`);
    const generator = this.generator(args[args.length - 1]);
    const f = this.remember(application, generator.variable);
    for (const parameter of args.slice(0, -1)) if (!parameter.isNumber) this.parameters.push([name, parameter]);
    if (pair === undefined) {
      generator.rate = this.formula(first, args, { f });
      if (name === "hyper") this.pairs.push({ name, args, f, g: generator.rate });
      return f;
    }
    const variable = this.field.pool.fresh();
    if (pair.square !== undefined)
      this.field = this.field.extend(
        this.field.variable(variable, 2).sub(this.formula(pair.square, args, { f })),
        variable,
      );
    const g = this.field.variable(variable);
    generator.rate = g;
    this.slopes.set(variable, application);
    if (pair.square === undefined)
      this.generator(generator.argument, variable).rate = this.formula(pair.second, args, { f, g });
    this.pairs.push({ name, args, f, g });
    const companion = companionOf(application);
    const value = companion && unlessUndefined(() => this.formula(companion.text, args, { f, g }));
    if (companion && value) this.remember(companion, variable, value);
    return f;
  }

  /** By recurrences, from a function whose parameters differ by integers. */
  private fromNeighbour(application: Application): Fraction | null {
    for (const pair of this.pairs) {
      const value = contiguousValue(pair, application, (...parts) => this.formula(...parts));
      if (value === null) continue;
      this.values.push({ ...application, value });
      return value;
    }
    return null;
  }

  private applicationOf(node: Call): Application {
    const name = ruleName(node);
    const values = node.args.flatMap((arg) => (arg.kind === "list" ? arg.items : [arg])).map((arg) => this.read(arg));
    const index = argumentIndex(name, values.length);
    return { name, args: [...values.toSpliced(index, 1), values[index]] };
  }

  /** Reads the paired functions first that are not companions of others, so that each pair gets one generator. */
  prepare(expressions: readonly Expression[]): void {
    const calls: Call[] = [];
    const visit = (node: Expression): void => {
      if (node.kind === "call" && node.name in PAIR_RULES) calls.push(node);
      if (node.kind !== "call" || node.name !== "Integral") children(node).forEach(visit);
    };
    expressions.forEach(visit);
    if (calls.length === 0) return;
    const applications = calls.map((call) => this.applicationOf(call));
    const companions = applications.map(companionOf).filter((companion) => companion !== null);
    for (const application of applications)
      if (!companions.some((companion) => sameApplication(companion, application))) this.apply(application);
  }

  protected override unbound(node: Expression): Fraction {
    if (node.kind === "symbol" && node.name === "E") return this.exp(this.field.one);
    return node.kind === "symbol" && node.name === "pi"
      ? this.field.variable(this.declare(symbol("pi")))
      : super.unbound(node);
  }

  protected override call(node: Call): Fraction {
    if (node.name === "sqrt") return super.call(node);
    if (node.name === "exp") return this.exp(this.read(node.args[0]));
    const [integrand, limits] = node.args;
    if (
      node.name !== "Integral" ||
      limits?.kind !== "tuple" ||
      limits.items[0].kind !== "symbol" ||
      limits.items.length < 2
    )
      return this.apply(this.applicationOf(node));
    const [upper, lower] = limits.items
      .slice(1)
      .map((limit) => this.read(limit))
      .reverse();
    const rate = this.readWith([[limits.items[0].name, upper]], integrand);
    const application = { name: "Integral", args: [rate, upper, ...(lower ? [lower] : [])] };
    const known = this.values.find((other) => sameApplication(other, application))?.value;
    if (known !== undefined) return known;
    const generator = this.generator(upper);
    generator.rate = rate;
    for (const other of namesInIntegrand(node)) {
      const value = this.bindings.get(other);
      if (value !== undefined) this.parameters.push(["Integral", value]);
    }
    if (lower && !lower.isNumber)
      this.generator(lower, generator.variable).rate = this.readWith([[limits.items[0].name, lower]], integrand).neg();
    return this.remember(application, generator.variable);
  }

  protected override power(node: Expression, baseNode: Expression, exponent: Fraction): Fraction {
    if (exponent.integer !== null) return super.power(node, baseNode, exponent);
    const base = this.read(baseNode);
    const asExponential = (e: Fraction): Fraction => this.exp(e.mul(this.apply({ name: "log", args: [base] })));
    const constant = monomialsOf(exponent.den.isConstant ? exponent : this.field.zero, exponent.variables).find(
      ({ exponents }) => exponents.every((e) => e === 0),
    );
    const rational = constant?.coefficient ?? this.field.zero;
    const whole = rational.num.leadingCoefficient / rational.den.leadingCoefficient;
    if (!exponent.isNumber) return base.pow(Number(whole)).mul(asExponential(exponent.sub(whole)));
    const index = this.denominatorFor({ name: "root", args: [base] }, exponent.den.leadingCoefficient);
    // The common root may depend on those that the field has, where this one does not.
    for (const each of new Set([index, exponent.den.leadingCoefficient])) {
      try {
        if (each <= MAX_ALGEBRAIC_INDEX)
          return this.root(base, Number(each), baseNode).pow(Number(exponent.mul(each).integer));
      } catch (error) {
        if (!(error instanceof DependentRadical)) throw error;
      }
    }
    const floor = exponent.num.leadingCoefficient < 0n ? whole - 1n : whole;
    const root = asExponential(this.field.rational(1, index));
    if (index <= MAX_ALGEBRAIC_INDEX && !this.looseRoots.some(([, variable]) => root.has(variable)))
      this.looseRoots.push([root.pow(Number(index)).sub(base).num, root.variables[0]]);
    return base.pow(Number(floor)).mul(asExponential(exponent.sub(floor)));
  }
}
