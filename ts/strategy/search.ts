// Runs the methods on a problem in turn, each within its share of the time, and on the problems that they ask for.
import type { JetEquation } from "../differential/jets.js";
import { ParasolError } from "../kernel/errors.js";
import type { Variable } from "../kernel/polynomial.js";
import { solveReduced } from "../methods/higher-order/symmetry/reduced.js";
import { algebraicFirstOrder, transcendental } from "../methods/shapes.js";
import type { Family } from "../problem/candidate.js";
import type { Attempt, Method, Request, Shape, SolutionClass, Task } from "../problem/method.js";
import { UNDEFINED_STEP, gaveUp, type Outcome } from "../problem/outcome.js";
import { isAlgebraic, problemOf, soleEquation, totalOrder, type Problem } from "../problem/problem.js";
import type { Draft } from "../problem/steps.js";
import { factorsOf } from "./factors.js";
import { firstOrderFamily } from "./kinds/first-order.js";
import { METHODS, usersFirst } from "./methods.js";

/** Shares compound, so an attempt inside another has a larger one than its shape gives. */
const INNER_SHARE = 0.85;

/** Of nested changes of variables that do not lower the order. More would mostly undo each other. */
const MAX_CHANGES = 4;

/** Once there is an answer, each level makes this many further attempts at a short explicit one, and all levels this many. */
const FURTHER_ATTEMPTS = 4;
const FURTHER_ATTEMPTS_IN_ALL = 12;

/** One attempt, with what came of it. */
export interface Trial {
  readonly method: string;
  readonly outcome: Outcome;
  /** Whether no further attempt is worth making, if its closed form verifies. */
  readonly isFinal: boolean;
  /** Its steps, for the caller to put back if it uses the outcome. */
  readonly draft: Draft;
}

/** A limit, or a specialization at which a formula fails, stops one method only. It is no fault of the input. */
function unlessStopped<T>(work: () => T): T | Outcome {
  try {
    return work();
  } catch (error) {
    if (error instanceof ParasolError && ["limit", "undefined", "unsupported"].includes(error.code))
      return gaveUp(error.code === "undefined" ? UNDEFINED_STEP : error.message);
    throw error;
  }
}

/**
 * What `run` returns tells an outcome from a list of attempts. Calling it is the first attempt, within a share of the time,
 * unless it is a generator, which does nothing when called and may have no attempt to make.
 */
export function attemptsOf(method: Method, task: Task): Iterable<Attempt> {
  return isGeneratorFunction(method.run) ? prepared(method.run(task) as Generator<Attempt>) : calledFirst(method, task);
}

function* calledFirst(method: Method, task: Task): Generator<Attempt> {
  const listed: Iterator<Attempt>[] = [];
  yield () => {
    const result = method.run(task);
    if ("status" in result) return result;
    const first = (listed[0] = result[Symbol.iterator]()).next();
    return first.done ? gaveUp("it does not apply") : first.value();
  };
  for (const attempts of listed) yield* prepared(attempts);
}

/** Each is prepared when it is asked for. A limit that is met there is the last outcome. */
function* prepared(attempts: Iterator<Attempt>): Generator<Attempt> {
  for (;;) {
    const next = unlessStopped(() => attempts.next());
    if ("status" in next) return yield () => next;
    if (next.done) return;
    yield next.value;
  }
}

function isGeneratorFunction(run: object): boolean {
  return Reflect.get(run, Symbol.toStringTag) === "GeneratorFunction";
}

export class Search {
  /** The first reduction that was made, and those that lowered its order further, in words. */
  reduction: string | undefined;
  private reducedTo: JetEquation | undefined;
  private further = FURTHER_ATTEMPTS_IN_ALL;
  /** How often an inner problem was denied the costly methods, and how many may still have them. */
  private readonly deep = { denied: 0, allowed: 0 };

  /** How often a method has left out forms. */
  private omissions = 0;

  /** With `isBrief`, the forms go to the answer as they are, so that a short one needs no alternatives. */
  constructor(
    private readonly request: Request,
    private isBrief = false,
  ) {}

  /** `changes` is given for a problem that arose in solving another. */
  task(problem: Problem, constants: readonly Variable[], changes?: number): Task {
    const { find, degree, about, steps, parametrization } = this.request;
    const task: Task = {
      problem,
      constants,
      steps,
      isInner: changes !== undefined,
      ...(changes === undefined ? { find, degree, about, parametrization } : { find: "general", degree: undefined }),
      solve: (given, remaining) => {
        const inner = "jets" in given ? problemOf(given) : given;
        const isLower = totalOrder(inner) < totalOrder(problem) || problem.unknowns[0].variables.length > 1;
        return this.families(inner, remaining, (changes ?? 0) + Number(!isLower));
      },
      solveAmong: (isChosen) => this.family(task, isChosen),
      reduced: ({ polynomial, jets }, substitution) => {
        const continues =
          problem.unknowns[0] === this.reducedTo?.jets &&
          jets.order(polynomial) < this.reducedTo.jets.order(this.reducedTo.polynomial);
        const isKept = this.reduction === undefined || continues;
        if (!isKept && !steps.wanted) return;
        for (const each of [...problem.unknowns, jets]) steps.nameFunction(each, "v", "r");
        const definitions = substitution
          .map(([v, value]) => `${steps.show(value.field.variable(v))} = ${steps.show(value)}`)
          .join(" and ");
        const sentence = `${definitions && `with ${definitions} `}the equation reduces to ${steps.show(polynomial)} = 0`;
        steps.add`${sentence[0].toUpperCase()}${sentence.slice(1)}.`;
        if (!isKept) return;
        this.reduction = continues ? `${this.reduction}; then ${sentence}` : sentence;
        this.reducedTo = { polynomial, jets };
      },
      mayGoDeep: () => {
        const isAllowed = this.deep.allowed > 0;
        if (isAllowed) this.deep.allowed--;
        else this.deep.denied++;
        return isAllowed;
      },
      mayOmitForms: () => this.isBrief && changes === undefined && ++this.omissions > 0,
    };
    return task;
  }

  /** The steps since `mark` belong to it. */
  private trial(method: Method, task: Task, attempt: Attempt, isOutermost: boolean, mark: number): Trial {
    const { name, shape, isComplete = false, isCostly } = method;
    const { problem, find, steps } = task;
    if (isOutermost && find !== "series") steps.startMethod(name);
    const hasAllTime = find !== "general" || isCostly || (isOutermost && this.request.method !== undefined);
    const share = hasAllTime ? 1 : isOutermost ? shape.share : INNER_SHARE;
    const { deadline } = problem.functions.field.ring.kernels;
    let outcome = unlessStopped(() => deadline.withShare(share, attempt)) ?? gaveUp("it used up its share of the time");
    if ((outcome.status === "impossible" || outcome.status === "all") && !isAlgebraic(problem))
      outcome = gaveUp("its theorem needs coefficients that are rational functions");
    const isFinal = outcome.status !== "closed" || isComplete || (shape.isFinal?.(outcome.forms, task) ?? true);
    return { method: name, outcome, isFinal, draft: steps.cut(mark) };
  }

  /** For as long as the caller asks. If all fail at the outermost level, one is repeated with the costly methods inside it. */
  *trials(task: Task, isChosen: (method: Method) => boolean, isOutermost: boolean): Generator<Trial> {
    const { steps } = task;
    const empty: SolutionClass[] = [];
    let shape: Shape<object> | undefined;
    let shaped: Task | null = null;
    let deferred: [Method, Task, Attempt] | undefined;
    let [isSolved, remaining] = [false, FURTHER_ATTEMPTS];
    for (const method of task.parametrization ? usersFirst(task.parametrization) : METHODS) {
      // Methods of one shape stand together, and most shapes do not fit.
      if (method.shape === shape && shaped === null) continue;
      if (!method.finds.includes(task.find) || (method.only && empty.includes(method.only)) || !isChosen(method))
        continue;
      if (method.shape !== shape) {
        shape = method.shape;
        const view = shape.of(task);
        shaped = view && { ...task, ...view };
      }
      if (shaped === null || method.applies?.(shaped) === false) continue;
      if (isSolved && this.further <= 0) return;
      if (isSolved && method.isFallback) continue;
      let mark = steps.mark();
      for (const attempt of attemptsOf(method, shaped)) {
        if (isSolved) [remaining, this.further] = [remaining - 1, this.further - 1];
        const [{ denied }, { omissions }] = [this.deep, this];
        const trial = this.trial(method, shaped, attempt, isOutermost, mark);
        if (this.deep.denied > denied) deferred ??= [method, shaped, attempt];
        if (trial.outcome.status === "impossible" && task.find === "general") empty.push(trial.outcome.of);
        yield trial;
        // The caller asks for more, so the short forms have failed.
        if (this.omissions > omissions) {
          this.isBrief = false;
          yield this.trial(method, shaped, attempt, isOutermost, steps.mark());
        }
        mark = steps.mark();
        if (trial.outcome.status === "gave-up" && trial.outcome.isLast) return;
        isSolved ||= trial.outcome.status === "closed";
        if (isSolved && Math.min(remaining, this.further) <= 0) break;
      }
      steps.cut(mark);
    }
    if (isSolved || !isOutermost || deferred === undefined) return;
    this.deep.allowed = 1;
    yield this.trial(...deferred, true, steps.mark());
  }

  private family(task: Task, isChosen: (method: Method) => boolean): Family | null {
    const view = algebraicFirstOrder.of(task);
    const found: Family[] = [];
    for (const { outcome, isFinal, draft } of this.trials(task, isChosen, false)) {
      const family = view
        ? firstOrderFamily({ ...task, ...view }, outcome)
        : outcome.status === "closed" && { forms: outcome.forms, missed: outcome.solutions };
      if (!family) continue;
      if (found.length > 0 && draft.length > 0) task.steps.add`That equation can also be solved in another way.`;
      task.steps.paste(draft);
      found.push(family);
      if (isFinal) break;
    }
    return found.length === 0 ? null : { forms: found.flatMap(({ forms }) => forms), missed: found[0].missed };
  }

  /** One for each factor that is solved. None is verified. */
  families(problem: Problem, constants: readonly Variable[], changes = 0): Family[] {
    if (totalOrder(problem) === 0 || changes > MAX_CHANGES) return [];
    return factorsOf(problem).flatMap((factor) => {
      const task = this.task(factor, constants, changes);
      const equation = algebraicFirstOrder.of(task) && soleEquation(factor);
      if (equation) return solveReduced({ ...task, ...equation, order: 1 }) ?? [];
      if (transcendental.of(task)?.order !== 1) return this.family(task, () => true) ?? [];
      const among = (isDeep: boolean): Family | null =>
        this.family(task, ({ isCostly = false }) => isCostly === isDeep);
      return among(false) ?? (task.mayGoDeep() ? among(true) : null) ?? [];
    });
  }
}
