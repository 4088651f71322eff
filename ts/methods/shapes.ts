// The kinds of ordinary problem that methods are written for.
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Tower } from "../algebra/fields/tower.js";
import type { JetEquation } from "../differential/jets.js";
import { attachment } from "../kernel/attachment.js";
import type { Variable } from "../kernel/polynomial.js";
import { isExplicit, termCountOf, type Forms } from "../problem/candidate.js";
import type { Shape, Task } from "../problem/method.js";
import { isAlgebraic, soleEquation, totalOrder, type Problem } from "../problem/problem.js";
import type { SuppliedParametrization } from "../problem/supplied.js";

/** Of the time that is left, for one attempt. The more attempts a kind of problem has, the less each gets. */
const SHARES = { fewAttempts: 0.7, manyAttempts: 0.6 };

/** F(x, y, p) = 0 with p = y′, where F is an absolutely irreducible polynomial that has p. */
export interface FirstOrderOde {
  /** The constants. F's conjugates over the field of the typed equation are factors of that equation too. */
  readonly field: Tower;
  readonly polynomial: Fraction;
  readonly x: Variable;
  readonly y: Variable;
  readonly p: Variable;
  readonly supplied?: SuppliedParametrization;
}

export interface FirstOrderView {
  readonly ode: FirstOrderOde;
  /** The variable for the constant of a general solution. */
  readonly constant: Variable;
}

export interface OrdinaryView extends JetEquation {
  readonly order: number;
}

export type FirstOrderTask = Task & FirstOrderView;
export type OrdinaryTask = Task & OrdinaryView;

/** An explicit form with no more terms than this reads well enough to end the search. */
const MAX_SHORT_TERMS = 25;

/** What the shapes ask of a problem that is one ordinary equation. */
interface Facts {
  readonly view: OrdinaryView;
  readonly isAlgebraic: boolean;
  /** Methods keep what they work out under the equation, so a problem has only one. */
  ode?: FirstOrderOde;
}

const knownFacts = attachment<Problem, Facts>();

function factsOf({ problem }: Task): Facts | null {
  const known = knownFacts.get(problem);
  if (known) return known;
  const equation = soleEquation(problem);
  if (equation?.jets.variables.length !== 1) return null;
  const { polynomial, jets } = equation;
  const facts = {
    view: { polynomial, jets, order: jets.order(polynomial) },
    isAlgebraic: isAlgebraic(problem),
    ode: undefined,
  };
  knownFacts.set(problem, facts);
  return facts;
}

function isShort(forms: Forms): boolean {
  return forms.some((form) => isExplicit(form) && termCountOf(form) <= MAX_SHORT_TERMS);
}

/** One equation of the first order over K(x). */
export const algebraicFirstOrder: Shape<FirstOrderView> = {
  share: SHARES.fewAttempts,
  of(task) {
    const facts = factsOf(task);
    if (facts?.view.order !== 1 || !facts.isAlgebraic) return null;
    const { polynomial, jets } = facts.view;
    facts.ode ??= {
      field: polynomial.field,
      polynomial,
      x: jets.variables[0],
      y: jets.unknown,
      p: jets.nth(1),
      supplied: task.parametrization,
    };
    return { ode: facts.ode, constant: task.constants[0] };
  },
};

/** One equation of order two or more over K(x). */
export const algebraicHigherOrder: Shape<OrdinaryView> = {
  share: SHARES.manyAttempts,
  of(task) {
    const facts = factsOf(task);
    return facts?.isAlgebraic && facts.view.order > 1 ? facts.view : null;
  },
  isFinal: isShort,
};

/** One equation of order two or more, with any coefficients, whose highest derivative is inside no function. */
export const higherOrder: Shape<OrdinaryView> = {
  share: SHARES.manyAttempts,
  of(task) {
    const view = factsOf(task)?.view;
    return view &&
      view.order > 1 &&
      task.problem.functions.hiding(view.polynomial, view.jets.nth(view.order)).length === 0
      ? view
      : null;
  },
  isFinal: isShort,
};

/** One equation of any order that has functions of the variable, the unknown or a derivative. */
export const transcendental: Shape<OrdinaryView> = {
  share: SHARES.manyAttempts,
  of(task) {
    const facts = factsOf(task);
    return facts?.isAlgebraic === false ? facts.view : null;
  },
  isFinal: (forms, task) => totalOrder(task.problem) === 1 || isShort(forms),
};

/** Several equations or unknowns, in one variable. */
export const ordinarySystem: Shape<{ readonly x: Variable }> = {
  share: SHARES.fewAttempts,
  of({ problem }) {
    const [x, ...others] = problem.unknowns[0].variables;
    return soleEquation(problem) === null && others.length === 0 ? { x } : null;
  },
};

export function isAutonomous({ polynomial, x }: FirstOrderOde): boolean {
  return !polynomial.involves(x);
}
