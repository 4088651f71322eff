// Tables of values: of a closed form, or from Taylor's method.
import type { ParsedProblem } from "../../expression/input/system.js";
import { print, printRelation } from "../../expression/print.js";
import { descendants, type Expression, type Relation } from "../../expression/tree.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";
import type { Complex } from "../../numeric/complex.js";
import { Branch } from "../../numeric/evaluation/continuation.js";
import { TaylorSolver, type Stop } from "../../numeric/evaluation/taylor.js";
import { isElementary } from "../../numeric/functions.js";
import { loadBigFloats } from "../../numeric/mpfr.js";
import { DOUBLE_DIGITS, decimalText, toDigits } from "../../numeric/precision.js";
import { timedDoubles, type Reals } from "../../numeric/reals.js";
import type { Condition } from "../../problem/condition.js";
import { isRadicalExpression } from "../../problem/typed.js";
import { guarded, type Ending } from "../core/guard.js";
import type { Report, TimeLimit } from "../core/records.js";
import { solve } from "../core/solve.js";
import { isPositiveInteger, isRecord, listOf, optional, recordOf, timeoutInMilliseconds } from "../core/validate.js";
import { InitialValueProblem } from "./initial-value.js";
import {
  conditionsOf,
  evaluatorFor,
  formulaOf,
  isValue,
  soleEquationOf,
  solutionOf,
  statedSolution,
  textOfProblem,
  type WrittenSolution,
} from "./input.js";
import type { Table, TableResult } from "./records.js";
import { SystemValues, isSystemText } from "./system-values.js";

const MAX_DIGITS = 10_000;
const MAX_POINTS = 100_000;
/** Relative to the way so far. */
const LEAST_STEP = 1e-11;
const STOP_DIGITS = 5;

type Fields = Omit<TableResult, keyof Report>;
type Arithmetic = (bits: number) => Reals<unknown>;

/** Thrown when the work turns out to need MPFR. */
class NeedsPrecision extends Error {}

function hasUndefined({ rows }: Table): boolean {
  return rows.some((row) => row.includes("undefined"));
}

/** Doubles would not give such a function all their digits. */
function hasSpecialFunction(relations: readonly Relation[]): boolean {
  return relations
    .flatMap(({ left, right }) => [left, right].flatMap((side) => descendants(side)))
    .some((node) => node.kind === "call" && node.name !== "Integral" && !isElementary(node.name));
}

class Tabulation {
  private readonly parsed: ParsedProblem;
  private readonly conditions: Condition[];
  private readonly at: Expression[];
  private readonly digits: number | undefined;
  private readonly doubles: Reals<number>;

  constructor(
    private readonly kernels: Kernels,
    private readonly record: Record<string, unknown>,
    private readonly arithmetic: Arithmetic | null,
    fields: Fields,
  ) {
    this.doubles = timedDoubles(kernels.deadline);
    const parsed = (this.parsed = textOfProblem(record, kernels));
    fields.columns = [parsed.variables[0], parsed.unknowns[0], ...parsed.unknowns.slice(1)];
    this.conditions = conditionsOf(record, parsed);
    const at = optional(record, "at", listOf(isValue, 1), "a list of numbers or formulas");
    if (at === undefined) throw new ParasolError("invalid-problem", "the problem has no field at");
    this.digits = optional(record, "digits", isPositiveInteger, "a positive integer");
    if ((this.digits ?? 0) > MAX_DIGITS || at.length > MAX_POINTS)
      throw new ParasolError("limit", `a table has at most ${MAX_POINTS} points and ${MAX_DIGITS} digits`);
    this.at = at.map((value) => (kernels.deadline.tick(String(value).length), formulaOf(value)));
  }

  /** The indices of the points along each way from the start: outwards on both sides if all are real, or else as given. */
  private ways(points: readonly Complex[], start: Complex): number[][] {
    const indices = points.map((_, k) => k);
    if (![start, ...points].every(({ isReal }) => isReal)) return [indices];
    const offset = (k: number): number => points[k].sub(start).parts[0];
    return [indices.filter((k) => offset(k) >= 0), indices.filter((k) => offset(k) < 0)].map((way) =>
      way.sort((a, b) => Math.abs(offset(a)) - Math.abs(offset(b))),
    );
  }

  /** `run` gives the unknowns at each point that it reaches. */
  private table(needsPrecision: boolean, run: (reals: Reals<unknown>, stops: Stop[]) => (Complex[] | null)[]): Table {
    const { arithmetic, digits = DOUBLE_DIGITS } = this;
    const isPrecise = needsPrecision || this.digits !== undefined;
    if (isPrecise && arithmetic === null) throw new NeedsPrecision();
    const { unknowns } = this.parsed;
    let [stops, reached]: [Stop[], boolean[]] = [[], []];
    const withPoints = (reals: Reals<unknown>): Complex[] => {
      const values = run(reals, (stops = []));
      reached = values.map((value) => value !== null);
      return this.points(reals).flatMap((x, k) => [x, ...(values[k] ?? unknowns.map(() => x))]);
    };
    const texts = (isPrecise && arithmetic ? toDigits(arithmetic, digits, withPoints) : withPoints(this.doubles)).map(
      (value) => (this.kernels.deadline.tick(digits), decimalText(value, digits)),
    );
    const rows = reached.flatMap((isReached, k): Table["rows"] => {
      const [x, y, ...others] = texts.slice(k * (unknowns.length + 1), (k + 1) * (unknowns.length + 1));
      return isReached ? [[x, y, ...others]] : [];
    });
    return {
      rows,
      stops: stops.map(({ at, reason }) => ({
        at: decimalText(at.size < 1e-8 ? at.lift(0) : at, STOP_DIGITS),
        reason,
      })),
    };
  }

  private points(reals: Reals<unknown>): Complex[] {
    const evaluator = evaluatorFor(this.record, reals);
    const points = this.at.map((formula) => evaluator.value(formula));
    if (!points.every(({ isFinite }) => isFinite))
      throw new ParasolError("undefined", "one of the points is not a finite number");
    return points;
  }

  ofSolution({ equations, auxiliary }: WrittenSolution, through: readonly Expression[]): Table {
    const {
      parsed: {
        unknowns,
        variables: [x],
      },
      kernels: { deadline },
    } = this;
    const isSpecial = hasSpecialFunction(equations);
    const run = (reals: Reals<unknown>, stops: Stop[]): (Complex[] | null)[] => {
      const constants = evaluatorFor(this.record, reals);
      const points = this.points(reals);
      const [start = points[0], near] = through.map((formula) => constants.value(formula));
      const values = points.map((): Complex[] | null => null);
      for (const way of this.ways(points, start).filter(({ length }) => length > 0)) {
        const branch = new Branch(x, [...unknowns, ...auxiliary], equations, constants.values, start, near);
        const moveTo = (k: number): Complex[] | null =>
          branch.moveTo(points[k], () => deadline.check()) && branch.values.slice(0, unknowns.length);
        if (way.some((k) => (values[k] = moveTo(k)) === null))
          stops.push({ at: branch.position, reason: "singular point" });
      }
      return values;
    };
    // A value may be undefined only because a double overflows.
    const table = this.table(isSpecial, run);
    return {
      equations: equations.map((relation) => printRelation(relation)),
      ...(hasUndefined(table) && !isSpecial && this.digits === undefined ? this.table(true, run) : table),
    };
  }

  byTaylor(): Table[] {
    const { kernels, parsed } = this;
    const problem = isSystemText(parsed)
      ? new SystemValues(kernels, parsed)
      : new InitialValueProblem(kernels, soleEquationOf(parsed));
    const orders = "orders" in problem.ode ? problem.ode.orders : [problem.ode.order];
    const columns = orders.map((_, j) => orders.slice(0, j).reduce((count, order) => count + order + 1, 0));
    const run = (
      reals: Reals<unknown>,
      branch: number,
      stops: Stop[],
      wanted: readonly boolean[] | null,
    ): (Complex[] | null)[] => {
      const constants = evaluatorFor(this.record, reals);
      const { place, states } = problem.states(constants, this.conditions);
      const points = this.points(reals);
      const values = points.map((point): Complex[] | null =>
        point.sub(place).isZero ? columns.map((k) => states[branch][k]) : null,
      );
      // A complex point is reached along the ray to it.
      const ways =
        points.every(({ isReal }) => isReal) && place.isReal ? this.ways(points, place) : points.map((_, k) => [k]);
      for (const way of ways
        .map((each) => each.filter((k) => values[k] === null && (wanted?.[k] ?? true)))
        .filter(({ length }) => length > 0)) {
        const gap = points[way[0]].sub(place);
        const solver = new TaylorSolver(
          problem.ode,
          constants,
          place,
          states[branch],
          gap.div(gap.abs()),
          reals.bits,
          LEAST_STEP,
        );
        for (const k of way) {
          for (; !solver.covers(points[k]) && solver.stop === null; solver.advance()) this.kernels.deadline.check();
          if (solver.covers(points[k])) values[k] = solver.valuesAt(points[k]);
        }
        if (solver.stop !== null && way.some((k) => values[k] === null)) stops.push(solver.stop);
      }
      return values;
    };
    return problem.states(evaluatorFor(this.record, this.doubles), this.conditions).states.map((_, branch) => {
      // The approach to a singularity takes many steps, so it is made in doubles only.
      const found: Stop[] = [];
      const rough = run(this.doubles, branch, found, null);
      return this.table(
        hasSpecialFunction(parsed.relations),
        (reals, stops) => (
          stops.push(...found),
          reals === this.doubles
            ? rough
            : run(
                reals,
                branch,
                stops,
                rough.map((value) => value !== null),
              )
        ),
      );
    });
  }

  /** Of the stated solution, or of those that are found. An initial value problem without a closed form goes to Taylor's method. */
  byClosedForms(seconds: number): Table[] {
    const { record, parsed, conditions } = this;
    const stated = statedSolution(record, parsed);
    const start = conditions.find(({ unknown, order }) => unknown === 0 && order === 0);
    const through =
      optional(record, "point", listOf(isValue, 2), "the variable and the unknown at a point")?.map(formulaOf) ??
      (start ? [start.at, start.value] : []);
    if (stated !== undefined) return [this.ofSolution(stated, through)];
    const { solutions, message } = solve(this.kernels, { ...record, find: "general" }, { timeout: seconds / 3 });
    const { values } = evaluatorFor(record, this.doubles);
    const wanted = solutions.filter(
      ({ kind }) => conditions.length > 0 || kind === (parsed.variables.length > 1 ? "complete" : "general"),
    );
    // With functions, an implicit solution is harder to follow than the equation is to integrate.
    const takesImplicit =
      parsed.unknowns.length === 1 &&
      (new Set(conditions.map(({ at }) => print(at))).size > 1 ||
        parsed.relations.every(({ left, right }) => [left, right].every(isRadicalExpression)));
    const isPlain = (equations: readonly string[]): boolean =>
      equations.length === parsed.unknowns.length &&
      (takesImplicit || equations.every((equation, j) => equation.startsWith(`${parsed.unknowns[j]} = `)));
    const usable = wanted.filter(
      ({ constants, equations }) =>
        constants.every((name) => values.has(name)) && (conditions.length === 0 || isPlain(equations)),
    );
    // A closed form goes on past the branch points of the equation's radicals, where it solves another branch.
    const hasBranches = usable.length === 1 && usable[0].verified === "numeric" && usable[0].constants.length === 0;
    if (conditions.length > 0 && (usable.length === 0 || hasBranches)) return this.byTaylor();
    if (wanted.length === 0)
      throw new ParasolError(
        "invalid-problem",
        `no closed form was found (${message}); with conditions, a numeric solution can be`,
      );
    const tables = (usable.length > 0 ? usable : wanted).map(({ equations, auxiliary }) =>
      this.ofSolution(solutionOf(parsed, equations, auxiliary), through),
    );
    // The values of the parameters may be ones that the closed form excludes.
    return conditions.length > 0 && tables.every(({ rows }) => rows.every(([, y]) => y === "undefined"))
      ? this.byTaylor()
      : tables;
  }
}

/** MPFR is fetched only if the first attempt asks for it. */
async function tabulate(
  kernels: Kernels,
  problem: unknown,
  limit: TimeLimit | undefined,
  work: (tabulation: Tabulation, seconds: number) => Table[],
): Promise<TableResult> {
  let needsPrecision = false;
  const attempt = (arithmetic: Arithmetic | null, limit: TimeLimit | undefined): TableResult =>
    guarded<Fields>(kernels, limit, { tables: [] }, (fields): Ending => {
      try {
        fields.tables = work(
          new Tabulation(kernels, recordOf(problem), arithmetic, fields),
          timeoutInMilliseconds(limit?.timeout) / 1000,
        );
      } catch (error) {
        if (!(needsPrecision = error instanceof NeedsPrecision)) throw error;
      }
      return fields.tables.length > 0
        ? { status: "solved" }
        : {
            status: "unsolved",
            message: "the equation gives the highest derivative no value at the point of the conditions",
          };
    });
  const asksForDigits = isRecord(problem) && isPositiveInteger(problem.digits);
  const first = asksForDigits ? null : attempt(null, limit);
  if (first !== null && !needsPrecision) return first;
  const arithmetic = await loadBigFloats(kernels.deadline);
  if (first === null) return attempt(arithmetic, limit);
  const second = attempt(arithmetic, { timeout: Math.max(1, timeoutInMilliseconds(limit?.timeout) - first.ms) / 1000 });
  return { ...second, ms: first.ms + second.ms };
}

export function evaluate(kernels: Kernels, problem: unknown, limit?: TimeLimit): Promise<TableResult> {
  return tabulate(kernels, problem, limit, (tabulation, seconds) => tabulation.byClosedForms(seconds));
}

export function integrate(kernels: Kernels, problem: unknown, limit?: TimeLimit): Promise<TableResult> {
  return tabulate(kernels, problem, limit, (tabulation) => tabulation.byTaylor());
}
