// Checks a solution of a partial equation against its conditions, from the printed expressions and in a field of its own.
import { commonField } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { Tower } from "../algebra/fields/tower.js";
import { VariablePool } from "../algebra/fields/variables.js";
import { hasIndependentRows } from "../algebra/linear/minors.js";
import type { DifferentialField } from "../differential/field.js";
import { definitionOf } from "../differential/functions/table.js";
import { FieldReader } from "../differential/text/reader.js";
import type { IntegralParts } from "../expression/formula.js";
import type { ParsedProblem } from "../expression/input/system.js";
import { radicandOf } from "../expression/notation.js";
import { Reader, unlessUnreadable } from "../expression/reader.js";
import { symbol, symbolNames, type Expression } from "../expression/tree.js";
import type { Variable } from "../kernel/polynomial.js";
import { Complex } from "../numeric/complex.js";
import { fractionValue, polynomialValue } from "../numeric/polynomial.js";
import { DOUBLES } from "../numeric/reals.js";
import { fixedNamesOf, type CauchyCondition } from "../problem/cauchy.js";
import type { Statement } from "../problem/statement.js";
import { parameterNames, type TypedProblem } from "../problem/typed.js";
import { randomValues } from "./branch.js";

/** An open set shows as several passes among the samples, where one might be chance. */
const SAMPLES = 24;
const PASSES_NEEDED = 3;
/** A sum counts as zero if it is this small a share of its terms. */
const TOLERANCE = 1e-11;

export type Certainty = "exact" | "numeric";

/** With principal values, positive variables, and a sum of two exponentials for each arbitrary function. */
function sampler(functions: DifferentialField, tower: Tower, sample: number): (variable: Variable) => Complex {
  const drawn = randomValues(3 * sample);
  const known = new Map<Variable, Complex>();
  const of = (f: Fraction): Complex => fractionValue(DOUBLES, f, valueOf);
  function compute(variable: Variable): Complex {
    const level = tower.levels.find(({ generator }) => generator === variable);
    const generator = functions.get(variable);
    const radicand = level && radicandOf(level);
    if (level) return radicand ? of(tower.of(radicand)).sqrt() : Complex.of(DOUBLES, NaN);
    if (generator === undefined) return drawn(variable).real;
    const args = generator.args.map(of);
    if (generator.name === "^") return args[0].pow(args[1]);
    if (generator.kind !== "arbitrary" || args.length > 1)
      return definitionOf(generator)?.value?.(...args) ?? Complex.of(DOUBLES, NaN);
    const [stem, ...primes] = generator.name.split("'");
    return [0.3, -0.7]
      .map((rate) => rate + (stem.charCodeAt(0) + stem.charCodeAt(stem.length - 1)) / 1000)
      .map((rate) =>
        args[0]
          .mul(rate)
          .exp()
          .mul(rate ** primes.length),
      )
      .reduce((a, b) => a.add(b));
  }
  function valueOf(variable: Variable): Complex {
    const value = known.get(variable) ?? compute(variable);
    known.set(variable, value);
    return value;
  }
  return valueOf;
}

/** How it is known that f vanishes on an open set, or null. Floating point decides only between branches. */
export function vanishing(functions: DifferentialField, f: Fraction): Certainty | null {
  if (functions.isZero(f)) return "exact";
  const { field, num } = f;
  const hasBranches = functions
    .parts(f)
    .flatMap((part) => functions.within(part))
    .some(([, { kind, name }]) => ["root", "power", "logarithm", "angle"].includes(kind) || name === "LambertW");
  let passes = 0;
  for (let sample = 0; hasBranches && sample < SAMPLES; sample++) {
    const valueOf = sampler(functions, commonField([...functions.parts(f), functions.field.one]), sample);
    const terms = num.terms().map((term) => polynomialValue(DOUBLES, field.ring.fromTerms([term]), valueOf));
    const isSmall = terms.reduce((a, b) => a.add(b)).size <= TOLERANCE * Math.max(...terms.map(({ size }) => size));
    if (isSmall && terms.every(({ isFinite }) => isFinite) && ++passes === PASSES_NEEDED) return "numeric";
  }
  return null;
}

/** A definite integral as two values of one antiderivative, in one variable of integration, so that equal ones cancel. */
class DataReader extends FieldReader {
  protected override integral({ integrand, variable, lower, upper }: IntegralParts): Fraction {
    const { functions } = this;
    const s = this.field.pool.lasting();
    const inside = this.binding(variable.name, this.field.variable(s), () => this.read(integrand));
    const at = (limit: Expression): Fraction =>
      functions.substitute(functions.integral(inside, s), s, this.read(limit));
    return lower ? at(upper).sub(at(lower)) : at(upper);
  }

  readWith(values: readonly (readonly [string, Fraction])[], node: Expression): Fraction {
    const [first, ...rest] = values;
    return values.length === 0 ? this.read(node) : this.binding(...first, () => this.readWith(rest, node));
  }
}

/** What must vanish if the solution u = value meets the condition. */
function explicitResidual(
  reader: DataReader,
  names: readonly string[],
  value: Fraction,
  condition: CauchyCondition,
): Fraction {
  const { functions, field } = reader;
  const variableOf = (name: string): Variable => reader.read(symbol(name)).variables[0];
  const running = condition.parameters.map((name) => [name, field.variable(field.pool.fresh())] as const);
  const values = condition.values.map(({ name, by, at }) => {
    const derivative = by.reduce((f, x) => f.derivative(variableOf(x)), value);
    const place = at.map((each) => reader.readWith(running, each));
    return [name, names.reduce((f, x, k) => functions.substitute(f, variableOf(x), place[k]), derivative)] as const;
  });
  return reader.readWith([...running, ...values], condition.difference);
}

/** The same for equations that pass through the data, where their auxiliaries have the values `start`. Null unless they define a function there. */
function implicitResiduals(
  reader: DataReader,
  { unknowns, variables }: ParsedProblem,
  { equations, auxiliary }: Statement,
  { difference, parameters, values: [{ name, by, at }, ...others] }: CauchyCondition,
  start: readonly Expression[],
): Fraction[] | null {
  const { functions, field } = reader;
  if (by.length > 0 || others.length > 0 || start.length !== auxiliary.length) return null;
  const running = parameters.map((each) => [each, field.variable(field.pool.fresh())] as const);
  const v = field.pool.fresh();
  const condition = reader.readWith([...running, [name, field.variable(v)]], difference);
  if (condition.degree(v) !== 1 || functions.hiding(condition, v).length > 0) return null;
  const height = field.ratio(condition.num.coefficient(v, 0).neg(), condition.num.lead(v));
  const point = [height, ...[...start, ...at].map((each) => reader.readWith(running, each))];
  const moving = [...unknowns, ...auxiliary, ...variables].map((each) => reader.read(symbol(each)).variables[0]);
  const restricted = (f: Fraction): Fraction => moving.reduce((g, x, k) => functions.substitute(g, x, point[k]), f);
  const differences = equations.map(({ left, right }) => reader.read(left).sub(reader.read(right)));
  const jacobian = differences.map((f) => moving.slice(0, equations.length).map((x) => restricted(f.derivative(x))));
  return hasIndependentRows(jacobian, (f) => vanishing(functions, f) !== null) ? differences.map(restricted) : null;
}

/** Null unless it is shown to meet them all. `start` has the values of its auxiliaries on the curve of the data. */
export function meetsData(
  typed: TypedProblem,
  conditions: readonly CauchyCondition[],
  statement: Statement,
  start: readonly Expression[],
): Certainty | null {
  const { text } = typed;
  const [{ left, right }] = statement.equations;
  const isExplicit =
    statement.auxiliary.length === 0 && left.kind === "symbol" && !symbolNames(right).includes(text.unknowns[0]);
  return unlessUnreadable(() => {
    const reader = new DataReader(new Reader(new Tower(typed.reader.field.ring, new VariablePool())));
    for (const name of [...text.unknowns, ...text.variables, ...statement.auxiliary]) reader.declare(symbol(name));
    const fixed = parameterNames(text, conditions.flatMap(fixedNamesOf).map(symbol));
    for (const name of fixed.filter((each) => each !== "pi" && each !== "E"))
      reader.functions.generators.parameters.add(reader.declare(symbol(name)));
    const residuals = isExplicit
      ? conditions.map((condition) => explicitResidual(reader, text.variables, reader.read(right), condition))
      : conditions.length === 1 && implicitResiduals(reader, text, statement, conditions[0], start);
    const found = residuals ? residuals.map((f) => vanishing(reader.functions, f)) : [null];
    return found.includes(null) ? null : found.includes("numeric") ? "numeric" : "exact";
  });
}
