// The search for a general solution of an ordinary equation of any order, through reductions of the order.
import type { JetEquation } from "../differential/jets.js";
import type { Variable } from "../kernel/polynomial.js";
import { isExplicit, termCountOf } from "../problem/candidate.js";
import { leadingFactors } from "../problem/components.js";
import type { Family } from "./first-order.js";
import { withinLimits } from "../problem/guard.js";
import type { Candidate, Steps } from "../problem/method.js";
import type { HigherMethod, HigherTask } from "../methods/higher-method.js";
import { HIGHER_ORDER_METHODS } from "./higher-methods.js";
import { solveReduced } from "../methods/higher-order/reduced.js";

/** A last guard, since the searches are bounded by counts of work. Shares compound, so the inner ones are larger. */
const SHARES_OF_TIME = { outermost: 0.6, inner: 0.85 };
/** Of nested changes of variables that do not lower the order. */
const MAX_CHANGES = 4;
/** Once there is an answer, each level makes this many further attempts at a short explicit one, and all levels this many. */
const FURTHER_ATTEMPTS = 4;
const FURTHER_ATTEMPTS_IN_ALL = 12;
const MAX_SHORT_TERMS = 25;

/** What one attempt found. */
export interface Found extends Family {
  readonly method: string;
  /** Whether no further attempt is worth making, if this one verifies. */
  readonly isFinal: boolean;
}

/** Whether no other form is worth a search. */
function isShort(form: readonly Candidate[]): boolean {
  return isExplicit(form) && termCountOf(form) <= MAX_SHORT_TERMS;
}

export class Search {
  /** The first reduction that was made, in words. */
  reduction: string | undefined;
  private further = FURTHER_ATTEMPTS_IN_ALL;
  /** How often a first-order equation was denied the costly searches, and how many may still have them. */
  private readonly deep = { denied: 0, allowed: 0 };

  constructor(private readonly steps: Steps) {}

  private task(equation: JetEquation, constants: readonly Variable[], changes: number): HigherTask {
    const { steps } = this;
    const order = equation.jets.order(equation.polynomial);
    return {
      ...equation,
      order,
      constants,
      steps,
      solve: (inner, remaining) =>
        this.families(inner, remaining, changes + Number(inner.jets.order(inner.polynomial) >= order)),
      reduced: ({ polynomial, jets }, substitution) => {
        if (this.reduction !== undefined && !steps.wanted) return;
        steps.nameFunction(equation.jets, "v", "r");
        steps.nameFunction(jets, "v", "r");
        const definitions = substitution
          .map(([v, value]) => `${steps.show(value.field.variable(v))} = ${steps.show(value)}`)
          .join(" and ");
        const sentence = `${definitions && `with ${definitions} `}the equation reduces to ${steps.show(polynomial)} = 0`;
        steps.add`So ${sentence}.`;
        this.reduction ??= sentence;
      },
    };
  }

  private mayGoDeep(): boolean {
    const isAllowed = this.deep.allowed > 0;
    if (isAllowed) this.deep.allowed--;
    else this.deep.denied++;
    return isAllowed;
  }

  /** What each attempt on an irreducible equation of higher order finds. If all fail, one is repeated with the costly searches. */
  *results(
    equation: JetEquation,
    constants: readonly Variable[],
    methods: readonly HigherMethod[],
    changes?: number,
  ): Generator<Found> {
    const task = this.task(equation, constants, changes ?? 0);
    const isOutermost = changes === undefined;
    const run = ({ name, isComplete = false }: HigherMethod, attempt: () => Family | null): Found | null => {
      this.steps.startMethod(name);
      const family = withinLimits(task.polynomial.field, SHARES_OF_TIME[isOutermost ? "outermost" : "inner"], attempt);
      return family && { ...family, method: name, isFinal: isComplete || family.forms.some(isShort) };
    };
    let deferred: Parameters<typeof run> | undefined;
    let [isSolved, remaining] = [false, FURTHER_ATTEMPTS];
    for (const method of methods) {
      if (isSolved && this.further <= 0) return;
      for (const attempt of method.attempts(task)) {
        if (isSolved) [remaining, this.further] = [remaining - 1, this.further - 1];
        const { denied } = this.deep;
        const found = run(method, attempt);
        if (this.deep.denied > denied) deferred ??= [method, attempt];
        if (found !== null) yield found;
        isSolved ||= found !== null;
        if (isSolved && Math.min(remaining, this.further) <= 0) break;
      }
    }
    if (isSolved || !isOutermost || deferred === undefined) return;
    this.deep.allowed = 1;
    const found = run(...deferred);
    if (found !== null) yield found;
  }

  private family(equation: JetEquation, constants: readonly Variable[], changes: number): Family | null {
    if (equation.jets.order(equation.polynomial) === 1)
      return solveReduced(this.task(equation, constants, changes), () => this.mayGoDeep());
    const found: Family[] = [];
    for (const family of this.results(equation, constants, HIGHER_ORDER_METHODS, changes))
      if (found.push(family) && family.isFinal) break;
    return found.length === 0 ? null : { forms: found.flatMap(({ forms }) => forms), missed: found[0].missed };
  }

  /** One for each factor that is solved. None is verified. */
  families(equation: JetEquation, constants: readonly Variable[], changes = 0): Family[] {
    const { jets } = equation;
    return jets.order(equation.polynomial) === 0 || changes > MAX_CHANGES
      ? []
      : leadingFactors(equation).flatMap((polynomial) => this.family({ polynomial, jets }, constants, changes) ?? []);
  }
}
