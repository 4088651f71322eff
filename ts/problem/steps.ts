import { Fraction } from "../algebra/fields/fraction.js";
import { DifferentialField } from "../differential/field.js";
import type { Jets } from "../differential/jets.js";
import { ClosedFormWriter } from "../differential/text/writer.js";
import type { Notation } from "../expression/notation.js";
import { print } from "../expression/print.js";
import type { Variable } from "../kernel/polynomial.js";
import { PLACEHOLDER, splitStep, type StepPart } from "./step-parts.js";

/** Writes a step for the user. Fractions in the template are printed, and nothing is computed unless steps were asked for. */
export interface Steps {
  readonly wanted: boolean;
  /** Announces the method that is about to be tried. */
  startMethod(name: string): void;
  add(strings: TemplateStringsArray, ...values: (Fraction | string | number)[]): void;
  addClosedForm(introduction: string, value: Fraction, functions: DifferentialField): void;
  /** Suggests a letter for a variable that the equation does not have. */
  name(variable: Variable, letter: string): void;
  /** The same for a new unknown function, its variables and its derivatives. */
  nameFunction(jets: Jets, letter: string, variableLetter: string): void;
  /** The text of a formula, which is computed whether or not steps were asked for. */
  show(value: Fraction): string;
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

/** Appends each step to the log, if it keeps any. */
export function recordedSteps(
  notation: Notation,
  { steps: lines, explanation }: StepLog,
  onProgress?: (progress: SolveProgress) => void,
): Steps {
  let current: SolveProgress = {};

  function record(sentence: string, formulas: readonly string[] = []): void {
    const parts = splitStep(sentence, formulas);
    const step = parts.map(({ text }) => text).join("");
    lines?.push(step);
    explanation?.push(parts);
    onProgress?.({ ...current, step });
  }

  function show(value: Fraction): string {
    const notes = notation.explainRoots(value.field);
    const functions = new DifferentialField(value.field);
    const isRational = functions.within(value).length === 0;
    return (
      (isRational
        ? notation.format(value)
        : print(new ClosedFormWriter(functions, notation, [], (p) => p).write(value))) + notes
    );
  }

  return {
    wanted: lines !== undefined,
    show,
    startMethod(method): void {
      current = { method };
      if (lines === undefined) onProgress?.({ method });
      else record(`Method ${method}:`);
    },
    add(strings, ...values): void {
      if (lines === undefined) return;
      record(
        String.raw({ raw: strings }, ...values.map((value) => (value instanceof Fraction ? PLACEHOLDER : value))),
        values.filter((value) => value instanceof Fraction).map(show),
      );
    },
    addClosedForm(introduction, value, functions): void {
      const notes = notation.explainRoots(functions.field);
      if (lines === undefined) return;
      record(`${introduction} ${print(new ClosedFormWriter(functions, notation, [], (p) => p).write(value))}${notes}.`);
    },
    name(variable, letter): void {
      if (lines !== undefined) notation.introduce(variable, letter);
    },
    nameFunction(jets, letter, variableLetter): void {
      notation.nameFunction(jets.unknown, jets.variables, jets.derivatives, letter, variableLetter);
    },
  };
}
