// Results as a person reads them.
import type { Interpretation, Result, Solution } from "../engine/index.js";

const EXCERPT_RADIUS = 36;

/** The message, and under it the text with a caret at the place. */
export function errorText(message: string, text = "", position?: number): string {
  if (position === undefined) return `error: ${message}`;
  const start = Math.max(0, position - EXCERPT_RADIUS);
  const lead = start > 0 ? "..." : "";
  const excerpt = text.slice(start, position + EXCERPT_RADIUS).replace(/[\s\p{C}]/gu, " ");
  const tail = position + EXCERPT_RADIUS < text.length ? "..." : "";
  return `error: ${message}\n  ${lead}${excerpt}${tail}\n  ${" ".repeat(lead.length + position - start)}^`;
}

function interpretationText({ equation, unknown, variables, parameters }: Interpretation): string[] {
  const named =
    parameters.length === 0 ? "" : `, ${parameters.length === 1 ? "parameter" : "parameters"} ${parameters.join(", ")}`;
  return [`Equation: ${equation}`, `Unknown ${unknown}(${variables.join(", ")})${named}`];
}

function solutionText({
  kind,
  equations: [main, ...definitions],
  assumptions,
  method,
  properties,
  point,
  verified,
}: Solution): string[] {
  const remarks = [
    method,
    ...(verified === "numeric" ? ["branch checked numerically"] : []),
    ...(properties?.suitableDimension ? ["of suitable dimension"] : []),
    ...(properties?.proper ? ["proper"] : []),
  ];
  return [
    `${kind[0].toUpperCase()}${kind.slice(1)} solution (${remarks.join(", ")}):`,
    `  ${main}`,
    ...definitions.map((definition) => `  where ${definition}`),
    ...(point ? [`  through (${point.join(", ")})`] : []),
    ...(assumptions.length > 0 ? [`  if ${assumptions.join(" and ")}`] : []),
  ];
}

function closingText({ status, message, exhaustive }: Result): string[] {
  if (status === "solved") return exhaustive ? ["There are no others of this class."] : [];
  return [
    status === "none"
      ? `No solution of this class exists: ${message}.`
      : `${status === "timeout" ? "Timeout" : "Unsolved"}: ${message}.`,
  ];
}

export function resultText(result: Result): string {
  const paragraphs = [
    result.interpretation ? interpretationText(result.interpretation) : [],
    result.steps?.length ? ["Steps:", ...result.steps.map((step) => `  ${step}`)] : [],
    result.solutions.flatMap(solutionText),
    closingText(result),
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}
