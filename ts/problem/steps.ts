// The steps that explain a solution. They are kept as drafts until the attempt that made them has led to the answer.
import { Fraction } from "../algebra/fields/fraction.js";
import { DifferentialField } from "../differential/field.js";
import type { Jets } from "../differential/jets.js";
import { ClosedFormWriter } from "../differential/text/writer.js";
import type { Notation } from "../expression/notation.js";
import { print } from "../expression/print.js";
import type { Variable } from "../kernel/polynomial.js";
import { PLACEHOLDER, splitStep, type StepPart } from "./step-parts.js";

/** An expression or an equation that is already written in the plain syntax. */
export interface Printed {
  readonly formula: string;
  /** Words that go with it, where it is an item of a list. */
  readonly before?: string;
  readonly after?: string;
}

type Formula = Fraction | Printed;

/** A list is written as "a, b and c". */
type StepValue = Formula | readonly Formula[] | string | number;

/** A step, or the naming of a variable for the steps after it. */
type Entry = { readonly parts: StepPart[]; readonly progress: SolveProgress } | ((notation: Notation) => void);

/** Steps that have been taken out, and may be put back. */
export type Draft = readonly Entry[];

/** Writes a step for the user. Fractions in the template are printed, and nothing is computed unless steps were asked for. */
export interface Steps {
  readonly wanted: boolean;
  /** Announces the method that is about to be tried. */
  startMethod(name: string): void;
  /** Says why an attempt has failed, if failed attempts were asked for. */
  stop(reason: string): void;
  add(strings: TemplateStringsArray, ...values: StepValue[]): void;
  addClosedForm(introduction: string, value: Fraction, functions: DifferentialField): void;
  /** Suggests a letter for a variable that the equation does not have. */
  name(variable: Variable, letter: string): void;
  /** The same for a new unknown function, its variables and its derivatives. */
  nameFunction(jets: Jets, letter: string, variableLetter: string): void;
  /** The text of a formula, which is computed whether or not steps were asked for. */
  show(value: Fraction): string;
  /** The present place, for `cut`. */
  mark(): number;
  /** Takes out the steps since a mark, and frees their letters. If failed attempts were asked for, all stay. */
  cut(mark: number): Draft;
  paste(draft: Draft): void;
  /** For work that has been explained in another way. If failed attempts were asked for, it is still recorded. */
  muted(): Steps;
  /** Moves the steps so far to the result, for good. */
  publish(): void;
}

/** A sign of life from the solver. */
export interface SolveProgress {
  /** The method that is being tried, once there is one. */
  method?: string;
  /** A step that has just been made, if steps were asked for. */
  step?: string;
}

/** The fields of a result that hold its steps, if they were asked for. */
export interface StepLog {
  steps?: string[];
  explanation?: StepPart[][];
}

interface StepOptions {
  readonly attempts?: boolean;
  readonly onProgress?: (progress: SolveProgress) => void;
}

const NO_STEPS: Draft = [];

/** Keeps the steps of the work only if it succeeds. */
export function tentatively<T>(steps: Steps, work: () => T): T {
  const mark = steps.mark();
  const result = work();
  if (!result) steps.cut(mark);
  return result;
}

function isList(value: StepValue): value is readonly Formula[] {
  return Array.isArray(value);
}

export function inWords(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items[items.length - 1]}` : items.join("");
}

/** `newNotation` gives the names that the problem itself has. */
export function recordedSteps(
  newNotation: () => Notation,
  { steps: lines, explanation }: StepLog,
  { attempts = false, onProgress }: StepOptions = {},
): Steps {
  const wanted = lines !== undefined;
  const entries: Entry[] = [];
  let published = 0;
  let progress: SolveProgress = {};
  let current: Notation | undefined;

  function notation(): Notation {
    if (current !== undefined) return current;
    current = newNotation();
    for (const entry of entries) if (typeof entry === "function") entry(current);
    return current;
  }

  function publish(): void {
    for (; published < entries.length; published++) {
      const entry = entries[published];
      if (typeof entry === "function") continue;
      const step = entry.parts.map(({ text }) => text).join("");
      lines?.push(step);
      explanation?.push(entry.parts);
      onProgress?.({ ...entry.progress, step });
    }
  }

  function enter(entry: Entry): void {
    if (typeof entry === "function") entry(notation());
    entries.push(entry);
    if (attempts) publish();
  }

  /** The equations of the roots that it is the first to have are appended to `roots`. */
  function write(value: Fraction, roots: string[]): string {
    const names = notation();
    roots.push(...names.nameGenerators(value.field).equations);
    const functions = new DifferentialField(value.field);
    return functions.within(value).length === 0
      ? names.format(value)
      : print(new ClosedFormWriter(functions, names, [], (p) => p).write(value));
  }

  function record(strings: readonly string[], values: readonly StepValue[]): void {
    const [formulas, roots]: string[][] = [[], []];
    const place = (value: Formula): string => {
      const {
        formula,
        before = "",
        after = "",
      }: Printed = value instanceof Fraction ? { formula: write(value, roots) } : value;
      formulas.push(formula);
      return before + PLACEHOLDER + after;
    };
    const sentence = String.raw(
      { raw: strings },
      ...values.map((value) =>
        isList(value) ? inWords(value.map(place)) : typeof value === "object" ? place(value) : value,
      ),
    );
    const note = roots.length === 0 ? "" : ` Here ${inWords(roots.map((formula) => place({ formula })))}.`;
    enter({ parts: splitStep(sentence + note, formulas), progress });
  }

  const ignore = (): void => {};
  const steps: Steps = {
    wanted,
    publish,
    muted: () => (attempts ? steps : { ...steps, wanted: false, add: ignore, addClosedForm: ignore }),
    show(value): string {
      const roots: string[] = [];
      return write(value, roots) + roots.map((equation) => ` [where ${equation}]`).join("");
    },
    startMethod(method): void {
      progress = { method };
      if (wanted && attempts) record([`Method ${method}:`], []);
      else onProgress?.({ method });
    },
    stop(reason): void {
      if (wanted && attempts) record([`It stops, since ${reason}.`], []);
    },
    add(strings, ...values): void {
      if (wanted) record(strings, values);
    },
    addClosedForm(introduction, value, { field }): void {
      if (wanted) record([`${introduction} `, "."], [value.in(field)]);
    },
    name(variable, letter): void {
      if (wanted) enter((names) => names.introduce(variable, letter));
    },
    nameFunction({ unknown, variables, derivatives }, letter, variableLetter): void {
      enter((names) => names.nameFunction(unknown, variables, derivatives, letter, variableLetter));
    },
    mark: () => entries.length,
    cut(mark): Draft {
      if (attempts || mark === entries.length) return NO_STEPS;
      current = undefined;
      return entries.splice(mark);
    },
    paste: (draft) => draft.forEach(enter),
  };
  return steps;
}
