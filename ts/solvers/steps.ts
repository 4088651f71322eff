import { Fraction } from "../algebra/fraction.js";
import type { Notation } from "../expression/notation.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Steps } from "./method.js";

export const NO_STEPS: Steps = { wanted: false, add: () => undefined, name: () => undefined };

/** Appends each step to `lines` as a sentence. */
export function recordedSteps(notation: Notation, lines: string[]): Steps {
  return {
    wanted: true,
    add(strings, ...values): void {
      const shown = values.map((value) => (value instanceof Fraction ? notation.describe(value) : value));
      lines.push(String.raw({ raw: strings }, ...shown));
    },
    name(variable: Variable, letter: string): void {
      notation.introduce(variable, letter);
    },
  };
}
