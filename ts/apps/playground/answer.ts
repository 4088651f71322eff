// Typesets a result.
import type { Case } from "../../api/core/records.js";
import { splitAtCommas } from "../../api/core/validate.js";
import { rolesText, solutionTitle, verdictLines } from "../../api/core/wording.js";
import type { Interpretation, Result, Solution } from "../../api/index.js";
import type { StepPart } from "../../problem/step-parts.js";
import { element } from "./dom.js";
import { Typesetter } from "./typeset.js";

const MAX_OPEN_STEPS = 14;

async function interpretationBlock(
  interpretation: Interpretation,
  warnings: readonly string[],
  typeset: Typesetter,
): Promise<HTMLElement> {
  return element(
    "div",
    "",
    element("h2", "", "Understood as"),
    ...(await Promise.all(splitAtCommas(interpretation.equation).map((equation) => typeset.line(equation.trim())))),
    element("p", "note", rolesText(interpretation)),
    ...warnings.map((warning) => element("p", "warning", element("strong", "", "Warning: "), warning)),
  );
}

async function solutionBlock(
  { kind, equations, auxiliary, assumptions, method, verified, point }: Solution,
  typeset: Typesetter,
): Promise<HTMLElement> {
  const lines = await Promise.all([
    ...equations.map((equation, k) =>
      typeset.line(equation, k < equations.length - auxiliary.length ? undefined : "where"),
    ),
    ...assumptions.map((assumption) => typeset.line(assumption, "if")),
  ]);
  const branch = point === undefined ? "" : `; the branch through (${point.join(", ")})`;
  const note = element(
    "p",
    "note",
    `Method ${method}, verified ${verified === "exact" ? "exactly" : "numerically"}${branch}`,
  );
  return element("div", "solution", element("h2", "", solutionTitle(kind)), ...lines, note);
}

async function caseBlock(special: Case, typeset: Typesetter): Promise<HTMLElement> {
  const conditions = special.when.map((equation, k) => typeset.line(equation, k === 0 ? "When" : "and"));
  const solutions = special.solutions.map((solution) => solutionBlock(solution, typeset));
  return element(
    "section",
    "case",
    ...(await Promise.all([...conditions, ...solutions])),
    ...verdictLines(special).map((line) => element("p", "note", line)),
  );
}

async function integralsBlock(integrals: readonly string[], typeset: Typesetter): Promise<HTMLElement> {
  const lines = await Promise.all(integrals.map((integral) => typeset.line(integral)));
  return element("div", "solution", element("h2", "", "First integrals"), ...lines);
}

async function stepsBlock(steps: readonly StepPart[][], typeset: Typesetter): Promise<HTMLElement> {
  const items = steps.map(async (step) =>
    element("li", step[0]?.text.startsWith("Method ") ? "method" : "", await typeset.sentence(step)),
  );
  const details = element(
    "details",
    "steps",
    element("summary", "", "Steps"),
    element("ol", "", ...(await Promise.all(items))),
  );
  details.open = steps.length <= MAX_OPEN_STEPS;
  return details;
}

function placeOfError(text: string, position: number): HTMLElement {
  const [character = " "] = text.slice(position, position + 2);
  return element(
    "pre",
    "",
    text.slice(0, position),
    element("mark", "", character),
    text.slice(position + character.length),
  );
}

export function summaryOf(result: Result): string {
  return [
    ...(result.status === "solved" ? [`Solved in ${Math.ceil(result.ms)} ms.`] : []),
    ...verdictLines(result),
  ].join(" ");
}

export async function answerBlocks(
  { interpretation, solutions, firstIntegrals, cases = [], explanation: steps = [], warnings = [], position }: Result,
  typed: string,
  signal: AbortSignal,
): Promise<HTMLElement[]> {
  if (interpretation === undefined) return position === undefined ? [] : [placeOfError(typed, position)];
  const typeset = new Typesetter(interpretation, signal);
  return Promise.all([
    interpretationBlock(interpretation, warnings, typeset),
    ...solutions.map((solution) => solutionBlock(solution, typeset)),
    ...(firstIntegrals ? [integralsBlock(firstIntegrals, typeset)] : []),
    ...cases.map((special) => caseBlock(special, typeset)),
    ...(steps.length === 0 ? [] : [stepsBlock(steps, typeset)]),
  ]);
}
