import { Fraction } from "../algebra/fraction.js";
import type { Notation } from "../expression/notation.js";
import { print } from "../expression/print.js";
import { ClosedFormWriter } from "./closed/write.js";
import type { Steps } from "./method.js";

/** Appends each step to `lines` as a sentence, if there are lines to keep. */
export function recordedSteps(notation: Notation, lines: string[] | undefined): Steps {
  function show(value: Fraction): string {
    const notes = notation.explainRoots(value.field);
    return notation.format(value) + notes;
  }

  return {
    wanted: lines !== undefined,
    show,
    add(strings, ...values): void {
      lines?.push(
        String.raw({ raw: strings }, ...values.map((value) => (value instanceof Fraction ? show(value) : value))),
      );
    },
    addClosedForm(introduction, value, atoms): void {
      const notes = notation.explainRoots(atoms.field);
      lines?.push(
        `${introduction} ${print(new ClosedFormWriter(atoms, notation, [], (p) => p).write(value))}${notes}.`,
      );
    },
    name(variable, letter): void {
      if (lines !== undefined) notation.introduce(variable, letter);
    },
    nameFunction(jets, letter, variableLetter): void {
      notation.nameFunction(jets.unknown, jets.variables, jets.derivatives, letter, variableLetter);
    },
  };
}
