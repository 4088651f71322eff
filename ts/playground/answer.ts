// Typesets a result.
import katex from "katex";
import type { Interpretation, Result, Solution } from "../engine/index.js";
import { client } from "./client.js";
import { element } from "./dom.js";

type Typeset = (text: string, lead?: string) => Promise<HTMLElement>;

/** A formula that cannot be typeset is shown as text. */
function typesetter({ unknown, variables }: Interpretation, signal: AbortSignal): Typeset {
  // One at a time, so that the formulas do not start a second worker.
  let turn: Promise<unknown> = Promise.resolve();
  return async (equation, lead) => {
    const request = turn.then(() =>
      client.call("format", { equation, format: "latex", unknown, variables }, { signal }),
    );
    turn = request;
    const { text } = await request;
    const math = element("span", "", equation);
    if (text !== undefined) katex.render(`\\displaystyle ${text}`, math, { throwOnError: false, strict: "ignore" });
    return element("div", "formula", ...(lead === undefined ? [] : [element("span", "lead", lead)]), math);
  };
}

async function interpretationBlock(
  { equation, unknown, variables, parameters }: Interpretation,
  typeset: Typeset,
): Promise<HTMLElement> {
  const named =
    parameters.length === 0 ? "" : `, ${parameters.length === 1 ? "parameter" : "parameters"} ${parameters.join(", ")}`;
  return element(
    "div",
    "",
    element("h2", "", "Understood as"),
    await typeset(equation),
    element("p", "note", `Unknown ${unknown}(${variables.join(", ")})${named}`),
  );
}

async function solutionBlock(
  { kind, equations, assumptions, method, verified, point }: Solution,
  typeset: Typeset,
): Promise<HTMLElement> {
  const lines = await Promise.all([
    ...equations.map((equation, k) => typeset(equation, k === 0 ? undefined : "where")),
    ...assumptions.map((assumption) => typeset(assumption, "if")),
  ]);
  const branch = point === undefined ? "" : `; the branch through (${point.join(", ")})`;
  const note = element(
    "p",
    "note",
    `Method ${method}, verified ${verified === "exact" ? "exactly" : "numerically"}${branch}`,
  );
  return element(
    "div",
    "solution",
    element("h2", "", `${kind[0].toUpperCase()}${kind.slice(1)} solution`),
    ...lines,
    note,
  );
}

function stepsBlock(steps: readonly string[], isOpen: boolean): HTMLElement {
  const details = element(
    "details",
    "steps",
    element("summary", "", "Steps"),
    element("ol", "", ...steps.map((step) => element("li", "", step))),
  );
  details.open = isOpen;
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

export function summaryOf({ status, message, exhaustive, ms }: Result): string {
  if (status === "solved")
    return `Solved in ${Math.ceil(ms)} ms.${exhaustive ? " There are no others of this class." : ""}`;
  const lead = { none: "No solution of this class exists", unsolved: "Unsolved", timeout: "Timeout", error: "Error" }[
    status
  ];
  return `${lead}: ${message}.`;
}

export async function answerBlocks(
  { interpretation, solutions, steps = [], position }: Result,
  typed: string,
  signal: AbortSignal,
): Promise<HTMLElement[]> {
  if (interpretation === undefined) return position === undefined ? [] : [placeOfError(typed, position)];
  const typeset = typesetter(interpretation, signal);
  const blocks = await Promise.all([
    interpretationBlock(interpretation, typeset),
    ...solutions.map((solution) => solutionBlock(solution, typeset)),
  ]);
  return steps.length === 0 ? blocks : [...blocks, stepsBlock(steps, steps.length <= 8)];
}
