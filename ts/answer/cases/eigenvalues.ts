// Boundary conditions that are linear in the constants, where the parameters satisfy an equation such as sin(k·L) = 0.
import type { Assignment } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { constantFactor } from "../../differential/constant-parts.js";
import type { DifferentialField } from "../../differential/field.js";
import { symbol } from "../../expression/tree.js";
import type { Variable } from "../../kernel/polynomial.js";
import { substituted, type Candidate } from "../../problem/candidate.js";
import { linearEquations, type LinearEquations } from "../conditions/fit.js";
import type { FitTask } from "../conditions/task.js";

/** A zero of the condition may be this many times one of a function that vanishes with it, as 1 − cos u is twice one of sin u. */
const MAX_MULTIPLICITY = 2;

/** A root stays, as a free variable, and a parameter of the first degree under it is written in that. */
function withoutRootsOfParameters(functions: DifferentialField, elements: readonly Fraction[]): readonly Fraction[] {
  const roots = [...new Set(elements.flatMap((f) => functions.within(f)))].filter(([, { kind }]) => kind === "root");
  return roots.reduce((all, [root, generator]) => {
    const binomial = functions.field.of(functions.relation(root, generator));
    const v = binomial.variables.find((each) => functions.get(each) === undefined && binomial.degree(each) === 1);
    return v === undefined
      ? all
      : all.map((f) => f.substitute(v, binomial.coefficient(v, 0).div(binomial.lead(v)).neg()));
  }, elements);
}

/** A test of whether an element is zero wherever the condition is. In exp(iu), sines and cosines have no relation. */
function zeroTest({ functions, reader }: FitTask, condition: Fraction): (f: Fraction) => boolean {
  const unit = reader.read(symbol("I"));
  return (f) => {
    if (f.isZero) return true;
    const pair = withoutRootsOfParameters(functions, functions.allIndependent([f, condition]));
    const angles = [...new Set(pair.flatMap((g) => functions.within(g)))].filter(
      ([, { kind }]) => kind === "trigonometric",
    );
    const exponentials = angles.map(() => functions.field.variable(functions.field.pool.fresh()));
    const [own, divisor] = pair.map((g) =>
      angles.reduce((rest, [v, { name, args }]) => {
        const z = exponentials[angles.findIndex(([, other]) => other.args[0].equals(args[0]))];
        return rest.substitute(v, name === "cos" ? z.add(z.inv()).div(2) : z.sub(z.inv()).div(unit.mul(2)));
      }, g.in(functions.field)),
    );
    const leader = divisor.num.variables.findLast((v) => !divisor.field.isGenerator(v));
    return (
      leader !== undefined &&
      own.field.vanishes(own.num.pow(MAX_MULTIPLICITY).pseudoRemainder(divisor.num.primitiveIn(leader), leader))
    );
  };
}

/** By elimination. What is left over has to vanish for there to be a solution. */
function eliminate(
  { functions }: FitTask,
  { equations, constants }: LinearEquations,
  isZero: (f: Fraction) => boolean,
): { values: Assignment; left: Fraction[] } {
  const values: [Variable, Fraction][] = [];
  let rows = equations.map((f) => f.field.of(f.num));
  for (;;) {
    rows = rows.map((f) =>
      constants.reduce((rest, v) => (isZero(rest.coefficient(v, 1)) ? rest.coefficient(v, 0) : rest), f),
    );
    const [pivot] = rows
      .flatMap((row) =>
        constants.filter((v) => row.has(v)).map((v) => ({ row, v, size: functions.termCount(row.lead(v)) })),
      )
      .sort((a, b) => a.size - b.size);
    if (pivot === undefined) return { values, left: rows.filter((f) => !isZero(f)) };
    const { row, v } = pivot;
    const value = row.coefficient(v, 0).div(row.lead(v)).neg();
    values.push([v, value]);
    rows = rows.filter((other) => other !== row).map((f) => f.field.of(functions.substitute(f, v, value).num));
  }
}

/** What has to vanish for conditions that no member meets at generic parameters. */
export function solvabilityConditions(task: FitTask, family: Candidate): Fraction[] {
  const system = linearEquations(task, family);
  const left = system ? eliminate(task, system, (f) => task.functions.isZero(f)).left : [];
  return left.length === 1 ? left : [];
}

/** Where the condition holds, a right side has to meet a stronger one, as 1 − cos k = 0 is than sin k = 0. Null if there is none. */
export function strongerCondition(task: FitTask, family: Candidate, condition: Fraction): Fraction | null {
  const system = linearEquations(task, family);
  const [stronger, ...others] = system ? eliminate(task, system, zeroTest(task, condition)).left : [];
  return stronger && others.length === 0 ? stronger : null;
}

export function implies(task: FitTask, stronger: Fraction, condition: Fraction): boolean {
  return zeroTest(task, stronger)(condition);
}

/** The members that meet the conditions where this vanishes: one family or none. Null if the conditions are not linear. */
export function modesOf(task: FitTask, family: Candidate, condition: Fraction): Candidate[] | null {
  const isZero = zeroTest(task, condition);
  const system = linearEquations(task, family, task.sample().modulo(isZero));
  if (system === null) return null;
  const { values, left } = eliminate(task, system, isZero);
  if (left.length > 0) return [];
  const member = values.reduce((each, pair) => substituted(each, ...pair), system.family);
  // A constant absorbs the denominator of its mode.
  const scaled = task.constantsOf(member).reduce((each, v) => {
    const { field, den } = each.value.partial(v);
    return substituted(
      each,
      v,
      field
        .variable(v)
        .mul(constantFactor(field.of(den), [task.x, ...task.functions.hiding(field.of(den), task.x).map(([w]) => w)])),
    );
  }, member);
  return [scaled];
}
