// The variables of one problem that stand for values of functions, and their derivatives.
import { commonField, smallestField } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Tower } from "../algebra/fields/tower.js";
import type { ChainRule } from "../algebra/fields/variables.js";
import { ParasolError } from "../kernel/errors.js";
import type { Variable } from "../kernel/polynomial.js";
import { DifferentialField } from "./field.js";
import { formulaValue } from "./formula.js";
import type { Application, GeneratorKind } from "./functions/definition.js";
import { definitionOf, writtenName } from "./functions/table.js";

/**
 * `name` is that of a known or an arbitrary function, or one of these:
 * - "^", with a base and an exponent that is not an integer, or one too large for a polynomial;
 * - "Integral", with an integrand, its bound variable, the upper limit, and perhaps a lower one;
 * - "pi", with no arguments.
 */
export interface FunctionGenerator extends Application {
  readonly kind: GeneratorKind;
  /** The derivative in each argument, or null where it is not known. Absent if the table has them. */
  readonly partials?: readonly (Fraction | null)[];
}

export type Entry = [Variable, FunctionGenerator];

/** A function was to be differentiated in an argument for which the table has no rule. */
export class UnknownDerivative extends ParasolError {
  constructor(generator: Application, slot: number) {
    const isParameter = slot !== definitionOf(generator)?.argument;
    const { written } = writtenName(generator.name);
    super("unsupported", `the derivative of ${written}${isParameter ? " in a parameter" : ""} is not known`);
  }
}

const WITHOUT_RELATIONS: readonly GeneratorKind[] = [
  "exponential",
  "logarithm",
  "power",
  "angle",
  "integral",
  "arbitrary",
];

/** The q of a generator that is a q-th root, or else null. */
export function rootIndex({ name, args }: Application): number | null {
  return name === "^" && args[1].isNumber && !args[1].den.isOne ? Number(args[1].den.leadingCoefficient) : null;
}

function kindOf(application: Application): GeneratorKind {
  if (application.name === "Integral") return "integral";
  const known = definitionOf(application);
  return known === undefined ? "arbitrary" : rootIndex(application) !== null ? "root" : (known.kind ?? "special");
}

/** f′ for a function of one argument. With several, the places of the derivatives follow the name in order. */
function derivativeName({ name, args }: Application, slot: number): string {
  const [stem, ...slots] = name.split("'");
  return args.length === 1 ? `${name}'` : [stem, ...[...slots, String(slot + 1)].sort()].join("'");
}

export class Generators implements ChainRule {
  /** In the order of their variables, so each comes after those in its arguments. */
  readonly all: Entry[] = [];
  /** The variables of integration. Only nested integrals need different ones. */
  readonly bounds: Variable[] = [];
  /** The variables that are known to be constants. */
  readonly parameters = new Set<Variable>();
  /** Whether one of them may have a power that is known. */
  hasRelations = false;
  private readonly byVariable: (Entry | undefined)[] = [];
  /** By generator: every variable in its arguments, at any depth and through algebraic generators too. */
  private readonly inner: Set<Variable>[] = [];

  private readonly knownRates: Fraction[][] = [];

  /** The one field in which all derivatives are formed, if there is such. */
  owner: DifferentialField | null = null;

  /** With `holdsParameters`, an argument without a rule counts as fixed; `movingParameter` then tells whether it is. */
  constructor(private readonly holdsParameters = false) {}

  private fieldFor(args: readonly Fraction[]): DifferentialField {
    return this.owner ?? new DifferentialField(commonField(args));
  }

  get(variable: Variable): FunctionGenerator | undefined {
    return this.byVariable.at(variable)?.[1];
  }

  /** The variable of this application, if it has one. */
  find({ name, args }: Application): Variable | undefined {
    const isSame = (known: Fraction, k: number): boolean =>
      known.equals(args[k]) && (args[k].field.contains(known.field) || known.field.contains(args[k].field));
    for (const [variable, it] of this.all)
      if (it.name === name && it.args.length === args.length && it.args.every(isSame)) return variable;
    return undefined;
  }

  add(variable: Variable, application: Application, partials?: FunctionGenerator["partials"]): Variable {
    // In their least fields the arguments can meet the roots that any method adjoins.
    const args = application.args.map((arg) => arg.in(smallestField([arg])));
    const inner = new Set<Variable>();
    const visit = (v: Variable, field: Tower): void => {
      if (inner.has(v)) return;
      inner.add(v);
      this.inner.at(v)?.forEach((deeper) => inner.add(deeper));
      field.levels.find(({ generator }) => generator === v)?.minimal.variables.forEach((w) => visit(w, field));
    };
    for (const { variables, field } of args) for (const v of variables) visit(v, field);
    const entry: Entry = [variable, { name: application.name, args, kind: kindOf(application), partials }];
    this.all.push((this.byVariable[variable] = entry));
    this.inner[variable] = inner;
    this.hasRelations ||= !WITHOUT_RELATIONS.includes(entry[1].kind);
    return variable;
  }

  /** Those written in f itself. */
  within(f: Fraction): Entry[] {
    const present: Entry[] = [];
    if (this.all.length === 0) return present;
    const [above, below] = [f.num.degrees, f.den.degrees];
    const end = Math.min(this.byVariable.length, Math.max(above.length, below.length));
    for (let v = 0; v < end; v++) {
      const entry = this.byVariable[v];
      if (entry !== undefined && ((v < above.length && above[v] > 0) || (v < below.length && below[v] > 0)))
        present.push(entry);
    }
    return present;
  }

  hasInside(generator: Variable, variable: Variable): boolean {
    return this.inner[generator].has(variable);
  }

  hides(f: Fraction, variable: Variable): boolean {
    for (const [v] of this.all) if (this.inner[v].has(variable) && f.dependsOn(v)) return true;
    return false;
  }

  /** Whether a variable is a parameter, or a function or a root of those alone. */
  isConstant(variable: Variable, field: Tower): boolean {
    const level = field.levels.find(({ generator }) => generator === variable);
    const generator = this.get(variable);
    if (generator) return generator.args.every((arg) => arg.variables.every((v) => this.isConstant(v, arg.field)));
    if (level) return level.minimal.variables.every((v) => v === variable || this.isConstant(v, field));
    return this.parameters.has(variable);
  }

  rates(f: Fraction, variable: Variable): [Variable, Fraction][] {
    const moving: Entry[] = [];
    for (const entry of this.all)
      if (this.inner[entry[0]].has(variable) && f.dependsOn(entry[0]) && !f.field.isGenerator(entry[0]))
        moving.push(entry);
    return moving.map((entry) => [
      entry[0],
      ((this.knownRates[entry[0]] ??= [])[variable] ??= this.rate(entry, variable)),
    ]);
  }

  /** The derivative of a generator in one of its arguments. Null if the table has no rule. */
  partial([variable, generator]: Entry, slot: number): Fraction | null {
    if (generator.partials) return generator.partials[slot];
    const { args, kind } = generator;
    if (kind === "exponential") return args[0].field.variable(variable);
    const functions = this.fieldFor(args);
    if (kind === "arbitrary") return functions.call(derivativeName(generator, slot), ...args);
    const known = definitionOf(generator);
    const text =
      slot === known?.argument
        ? (known.recurrence?.firstOrder?.(args) ?? known.derivative)
        : known?.partials?.[known.slots[slot]];
    return text ? formulaValue(functions, text, generator, { f: functions.field.variable(variable) }) : null;
  }

  private rate(entry: Entry, variable: Variable): Fraction {
    const [, generator] = entry;
    const { args, kind, partials } = generator;
    if (kind === "integral" && !partials) return this.byLeibniz(args, variable);
    return args.reduce((sum, arg, slot) => {
      const inner = arg.derivative(variable);
      const outer = inner.isZero ? inner : this.partial(entry, slot);
      if (outer === null && !this.holdsParameters) throw new UnknownDerivative(generator, slot);
      return outer === null ? sum : sum.add(outer.mul(inner));
    }, args[0].field.base.zero);
  }

  private byLeibniz(args: readonly Fraction[], variable: Variable): Fraction {
    const [integrand, bound, ...limits] = args;
    const functions = this.fieldFor(args);
    const [s] = bound.variables;
    const inside = s === variable ? functions.field.zero : integrand.derivative(variable);
    return limits.reduce(
      (sum, limit, k) => {
        const speed = limit.derivative(variable).mul(k === 0 ? 1 : -1);
        return speed.isZero ? sum : sum.add(functions.substitute(integrand, s, limit).mul(speed));
      },
      inside.isZero ? inside : functions.call("Integral", inside, bound, ...limits),
    );
  }

  /** The error for an argument without a rule that varies with one of these variables, if a generator has one. */
  movingParameter(entries: readonly Entry[], moving: readonly Variable[]): UnknownDerivative | undefined {
    for (const [, generator] of entries) {
      const known = definitionOf(generator);
      const hasRule = (slot: number): boolean =>
        generator.partials
          ? generator.partials[slot] !== null
          : known === undefined ||
            (slot === known.argument ? known.derivative : known.partials?.[known.slots[slot]]) !== undefined;
      const slot = generator.args.findIndex((arg, k) => !hasRule(k) && moving.some((v) => !arg.derivative(v).isZero));
      if (slot >= 0) return new UnknownDerivative(generator, slot);
    }
    return undefined;
  }
}
