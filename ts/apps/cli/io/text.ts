// Results as a person reads them.
import type { Result, Solution } from "../../../api/index.js";
import { rolesText, solutionTitle, verdictLines } from "../../../api/core/wording.js";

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

/** Indented lines under a title, or nothing if there are none. */
export function section(title: string, lines: readonly string[] = []): string[] {
  return lines.length === 0 ? [] : [title, ...lines.map((line) => `  ${line}`)];
}

function solutionText({
  kind,
  equations,
  auxiliary,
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
    `${solutionTitle(kind)} (${remarks.join(", ")}):`,
    ...equations.map((equation, k) => `  ${k < equations.length - auxiliary.length ? "" : "where "}${equation}`),
    ...(point ? [`  through (${point.join(", ")})`] : []),
    ...(assumptions.length > 0 ? [`  if ${assumptions.join(" and ")}`] : []),
  ];
}

export function resultText(result: Result): string {
  const paragraphs = [
    result.interpretation ? [`Equation: ${result.interpretation.equation}`, rolesText(result.interpretation)] : [],
    section("Steps:", result.steps),
    result.solutions.flatMap(solutionText),
    section("First integrals:", result.firstIntegrals),
    verdictLines(result),
    ...(result.cases ?? []).map((each) => [
      `When ${each.when.join(" and ")}:`,
      ...[...each.solutions.flatMap(solutionText), ...verdictLines(each)].map((line) => `  ${line}`),
    ]),
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}
