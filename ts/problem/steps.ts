import { Fraction } from "../algebra/fields/fraction.js";
import type { Notation } from "../expression/notation.js";
import { print } from "../expression/print.js";
import { ClosedFormWriter } from "../differential/text/writer.js";
import type { Steps } from "./method.js";

/** A sign of life from the solver. */
export interface SolveProgress {
  /** The method that is being tried, once there is one. */
  method?: string;
  /** A step that has just been made, if steps were asked for. */
  step?: string;
}

/** Appends each step to `lines` as a sentence, if there are lines to keep. */
export function recordedSteps(
  notation: Notation,
  lines: string[] | undefined,
  onProgress?: (progress: SolveProgress) => void,
): Steps {
  let current: SolveProgress = {};

  function record(step: string): void {
    lines?.push(step);
    onProgress?.({ ...current, step });
  }

  function show(value: Fraction): string {
    const notes = notation.explainRoots(value.field);
    return notation.format(value) + notes;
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
      record(String.raw({ raw: strings }, ...values.map((value) => (value instanceof Fraction ? show(value) : value))));
    },
    addClosedForm(introduction, value, atoms): void {
      const notes = notation.explainRoots(atoms.field);
      if (lines === undefined) return;
      record(`${introduction} ${print(new ClosedFormWriter(atoms, notation, [], (p) => p).write(value))}${notes}.`);
    },
    name(variable, letter): void {
      if (lines !== undefined) notation.introduce(variable, letter);
    },
    nameFunction(jets, letter, variableLetter): void {
      notation.nameFunction(jets.unknown, jets.variables, jets.derivatives, letter, variableLetter);
    },
  };
}
