// From a candidate to the equations that the user sees. Square roots are written out, with a solution for each sign;
// other algebraic numbers become auxiliary symbols.
import { commonField } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Extension, Tower } from "../../algebra/fields/tower.js";
import { DifferentialField } from "../../differential/field.js";
import { radicandOf } from "../../expression/notation.js";
import { print } from "../../expression/print.js";
import type { Relation } from "../../expression/tree.js";
import type { Polynomial, Variable } from "../../kernel/polynomial.js";
import { partsOf, type Candidate } from "../../problem/candidate.js";
import type { Statement } from "../../problem/statement.js";
import type { TypedProblem } from "../../problem/typed.js";
import { assumptionsOf } from "./assumptions.js";
import { Presentation } from "./presentation.js";

export interface Setting {
  readonly typed: TypedProblem;
  readonly constants: readonly Variable[];
  /** The field of the factor that was solved. A general solution's further square roots may take either sign. */
  readonly factorField: Tower;
}

/** The extensions beyond the equation's own that the elements need, from the first up. */
function neededLevels(elements: readonly Fraction[], typed: TypedProblem): Extension[] {
  const needed: Extension[] = [];
  for (const level of commonField(elements).levels.slice(typed.constantReader.field.levels.length).reverse()) {
    if (
      [...elements.map(({ num }) => num), ...needed.map(({ minimal }) => minimal)].some((p) => p.has(level.generator))
    )
      needed.unshift(level);
  }
  return needed;
}

export function present(candidate: Candidate, setting: Setting): Statement[] {
  const { typed, factorField } = setting;
  const {
    kind,
    value,
    implicit,
    right,
    auxiliary: parameters = [],
    functions = new DifferentialField(value.field),
  } = candidate;
  const parts = partsOf({ ...candidate, functions });
  const field = commonField(parts);
  const levels = neededLevels(parts, typed);
  const used = setting.constants.filter(
    (constant) =>
      parameters.every(({ variable }) => variable !== constant) && parts.some((part) => part.dependsOn(constant)),
  );
  const conditions = assumptionsOf(candidate, levels, functions, setting);
  const variablesOf = (roots: boolean): Variable[] =>
    parameters.filter(({ isRoot = false }) => isRoot === roots).map(({ variable }) => variable);
  const main = [
    ...new Set([
      ...typed.unknowns.map(({ variable }) => variable),
      ...variablesOf(false),
      ...typed.variables,
      ...setting.constants,
      ...variablesOf(true),
    ]),
  ];
  const hasOwnSign = (level: Extension): boolean =>
    kind !== "general" || factorField.contains(level) || used.some((constant) => level.dependsOn(constant));
  // One complete solution is as good as another.
  const signed = kind === "complete" ? [] : levels.filter((level) => radicandOf(level) !== null && hasOwnSign(level));

  return Array.from({ length: 2 ** signed.length }, (_, signs): Statement => {
    const conjugate = (given: Polynomial): Polynomial => {
      let p = given;
      for (let k = 0; signs >> k > 0; k++)
        if ((signs >> k) & 1) p = p.substitute(signed[k].generator, field.ring.variable(signed[k].generator).neg());
      return p;
    };
    const presentation = new Presentation(setting, functions, main, conjugate);
    const { notation } = presentation;
    const constants = used.map((constant) => notation.introduce(constant, "C", 1));
    const names = parameters.map(({ variable, isRoot }) =>
      isRoot ? notation.introduce(variable, "r", 1) : notation.introduce(variable, "t"),
    );
    const definitions = presentation.defineRoots(levels);
    const relation = (left: Fraction, other: Fraction): Relation => ({
      left: presentation.write(left),
      right: candidate.isSuperposition ? presentation.superposed(other) : presentation.write(other),
    });
    const first = !implicit
      ? relation(field.variable(typed.unknowns[0].variable), value)
      : right
        ? relation(value, right)
        : presentation.implicit(value);
    return {
      kind,
      isTranslated: candidate.isTranslated,
      isSuperposition: candidate.isSuperposition,
      equations: [
        first,
        ...(candidate.further ?? []).map((level) => relation(level.left, level.right)),
        ...parameters.map((each) => (each.apartFrom ? presentation.deflated(each) : relation(each.left, each.right))),
        ...definitions.map(([, definition]) => definition),
      ],
      auxiliary: [...names, ...definitions.map(([name]) => name)],
      constants,
      assumptions: conditions.map((condition) => `${print(presentation.condition(field.of(condition)))} != 0`),
    };
  });
}
