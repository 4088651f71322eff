// An ordinary system with numbers for its parameters, and the states from which it can be integrated.
import { ClosedFormWriter } from "../../differential/text/writer.js";
import type { ParsedProblem } from "../../expression/input/system.js";
import { Notation } from "../../expression/notation.js";
import { print } from "../../expression/print.js";
import { Reader } from "../../expression/reader.js";
import { descendants, product, sum, symbol, type Expression } from "../../expression/tree.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";
import { dynamicsOf } from "../../methods/systems/nonlinear/dynamics.js";
import { Complex } from "../../numeric/complex.js";
import { Evaluator } from "../../numeric/evaluation/evaluate.js";
import { systemKeys, type NumericSystem } from "../../numeric/evaluation/taylor.js";
import { findZero } from "../../numeric/newton.js";
import type { Condition } from "../../problem/condition.js";
import { LinearSystem, linearForms, type LinearForm } from "../../problem/linear-system.js";
import type { Problem } from "../../problem/problem.js";
import { asProblem, orderOfUnknown, readProblem, type TypedProblem } from "../../problem/typed.js";

/** Newton's method starts with each of these for all the highest derivatives, to find the branches. */
const STARTS = [0.3, -0.7, 1.9, -2.3];
/** Two values that differ by a smaller share are taken to be the same. */
const TOLERANCE = 1e-8;

export function isSystemText({ relations, unknowns }: ParsedProblem): boolean {
  return relations.length > 1 || unknowns.length > 1;
}

function jetOf(name: string, variable: string, order: number): Expression {
  return order === 0 ? symbol(name) : { kind: "derivative", name, by: Array<string>(order).fill(variable) };
}

function agree(a: Complex, b: Complex): boolean {
  return a.sub(b).size <= TOLERANCE * (1 + a.size);
}

/** A linear system whose leading matrix is singular, solved for the derivatives of its state and for its other unknowns. */
function inStateForm(typed: TypedProblem, problem: Problem, forms: readonly LinearForm[]): NumericSystem {
  const { unknowns, variables } = typed.text;
  const [variable] = variables;
  const { functions } = problem;
  const system = new LinearSystem(functions, typed.variables[0], unknowns.length, forms);
  if (!system.isRegular) {
    const fault = system.contradictions.length > 0 ? "inconsistent" : "underdetermined";
    throw new ParasolError("invalid-problem", `the system is ${fault}`);
  }
  const notation = new Notation(typed.reader.names, typed.variables);
  const writer = new ClosedFormWriter(functions, notation, typed.variables, (p) => p);
  const { state } = system;
  const orders = unknowns.map((_, j) => state.filter(({ unknown }) => unknown === j).length);
  const relations = unknowns.map((name, j) => {
    const { row, free } = system.valueOf(j, orders[j]);
    const terms = state.map(({ unknown, order }, k) =>
      product([writer.write(row[k]), jetOf(unknowns[unknown], variable, order)]),
    );
    return { left: jetOf(name, variable, orders[j]), right: sum([...terms, writer.write(free)]) };
  });
  return { relations, unknowns, variable, orders };
}

export class SystemValues {
  readonly ode: NumericSystem;
  readonly isAutonomous: boolean;
  /** Whether the highest derivatives have one value at most. */
  private readonly isQuasilinear: boolean;
  /** By unknown, the keys of it and its derivatives. */
  private readonly keys: string[][];

  constructor(kernels: Kernels, text: ParsedProblem) {
    const { relations, unknowns, variables } = text;
    if (variables.length > 1) throw new ParasolError("unsupported", "this needs ordinary differential equations");
    const typed = readProblem(kernels, text);
    const problem = asProblem(typed, []);
    const orders = typed.unknowns.map(orderOfUnknown);
    const forms = linearForms(problem);
    const isSquare = relations.length === unknowns.length;
    const isRegular = isSquare && typed.dimension === orders.reduce((a, b) => a + b);
    if (!forms && !isSquare)
      throw new ParasolError("invalid-problem", "a numeric solution needs as many equations as unknowns");
    const ode =
      forms && !isRegular
        ? inStateForm(typed, problem, forms)
        : { relations, unknowns, variable: variables[0], orders };
    this.ode = ode;
    this.keys = systemKeys(ode);
    this.isAutonomous = typed.polynomials.every((f) => !f.involves(typed.variables[0]));
    this.isQuasilinear = forms !== null || dynamicsOf(problem) !== null;
  }

  /** The highest derivatives on each branch that is found. `lower` has the other derivatives, by unknown. */
  highestDerivatives(
    constants: Evaluator,
    x: Complex,
    lower: readonly Complex[][],
    near: readonly (Complex | undefined)[] = [],
  ): Complex[][] {
    const { keys, ode } = this;
    const evaluator = new Evaluator(x.reals, new Map(constants.values).set(ode.variable, x));
    lower.forEach((values, j) => values.forEach((value, k) => evaluator.values.set(keys[j][k], value)));
    const tops = keys.map((each) => each[each.length - 1]);
    const isTop = (node: Expression): boolean =>
      (node.kind === "symbol" || node.kind === "derivative") && tops.includes(Reader.keyOf(node));
    const isSolved = ode.relations.every(
      ({ left, right }, j) => isTop(left) && Reader.keyOf(left) === tops[j] && !descendants(right).some(isTop),
    );
    const residuals = (point: readonly Complex[]): Complex[] => {
      tops.forEach((key, j) => evaluator.values.set(key, point[j]));
      return ode.relations.map(({ left, right }) => evaluator.value(left).sub(evaluator.value(right)));
    };
    if (isSolved) {
      const values = ode.relations.map(({ right }) => evaluator.value(right));
      return values.every(({ isFinite }) => isFinite) ? [values] : [];
    }
    const found: Complex[][] = [];
    for (const start of STARTS) {
      const zero = findZero(
        residuals,
        tops.map((_, j) => near[j] ?? x.lift(start * (1 + j / 7))),
      );
      if (zero && !found.some((other) => other.every((value, j) => agree(value, zero[j])))) found.push(zero);
      if (zero && this.isQuasilinear) break;
    }
    return found;
  }

  /** The place, and on each branch all the derivatives there, unknown by unknown. */
  states(constants: Evaluator, conditions: readonly Condition[]): { place: Complex; states: Complex[][] } {
    const { unknowns, orders } = this.ode;
    const given = (j: number, k: number): Complex[] =>
      conditions
        .filter(({ unknown, order }) => unknown === j && order === k)
        .map(({ value }) => constants.value(value));
    const places = conditions.map(({ at }) => constants.value(at));
    const lower = orders.map((length, j) => Array.from({ length }, (_, k) => given(j, k).slice(0, 1)).flat());
    if (lower.some((values, j) => values.length < orders[j]) || places.some((at) => !at.sub(places[0]).isZero)) {
      const at = conditions.length > 0 ? print(conditions[0].at) : 0;
      const needed = unknowns.flatMap((name, j) =>
        Array.from({ length: orders[j] }, (_, k) => `${name}${"'".repeat(k)}(${at})`),
      );
      throw new ParasolError(
        "invalid-problem",
        `a numeric solution needs its conditions at one point, and only there: ${needed.join(", ")}`,
      );
    }
    const place = places.at(0) ?? Complex.of(constants.reals, 0);
    const branches = this.highestDerivatives(
      constants,
      place,
      lower,
      orders.map((order, j) => given(j, order).at(0)),
    ).map((tops) => lower.map((values, j) => [...values, tops[j]]));
    const met = branches.filter((jets) =>
      jets.every((values, j) => values.every((value, k) => given(j, k).every((other) => agree(value, other)))),
    );
    if (met.length === 0 && branches.length > 0)
      throw new ParasolError("invalid-problem", "the conditions contradict each other or the equations");
    return { place, states: met.map((jets) => jets.flat()) };
  }
}
