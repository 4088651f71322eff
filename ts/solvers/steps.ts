import { Fraction } from "../algebra/fraction.js";
import type { Notation } from "../expression/notation.js";
import { print } from "../expression/print.js";
import type { Variable } from "../kernel/polynomial.js";
import { ClosedFormWriter } from "./closed/write.js";
import type { Steps } from "./method.js";

export const NO_STEPS: Steps = { wanted: false, add: () => undefined, addClosedForm: () => undefined, name: () => undefined };

/** Appends each step to `lines` as a sentence. */
export function recordedSteps(notation: Notation, lines: string[]): Steps {
  function describe(value: Fraction): string {
    const notes = notation.explainRoots(value.field);
    return notation.format(value) + notes;
  }

  return {
    wanted: true,
    add(strings, ...values): void {
      const shown = values.map((value) => (value instanceof Fraction ? describe(value) : value));
      lines.push(String.raw({ raw: strings }, ...shown));
    },
    addClosedForm(introduction, value, atoms): void {
      const notes = notation.explainRoots(atoms.field);
      lines.push(`${introduction} ${print(new ClosedFormWriter(atoms, notation, [], (p) => p).write(value))}${notes}.`);
    },
    name(variable: Variable, letter: string): void {
      notation.introduce(variable, letter);
    },
  };
}
