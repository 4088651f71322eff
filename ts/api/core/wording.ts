// The words in which the command line and the playground report a result.
import type { SolutionKind } from "../../problem/candidate.js";
import type { Interpretation, Result } from "./records.js";

const LEADS = { none: "No solution of this class exists", unsolved: "Unsolved", timeout: "Timeout", error: "Error" };

export function rolesText({
  unknown,
  unknowns = [unknown],
  variables,
  parameters,
  functions = [],
}: Interpretation): string {
  const named =
    parameters.length === 0 ? "" : `, ${parameters.length === 1 ? "parameter" : "parameters"} ${parameters.join(", ")}`;
  const given =
    functions.length === 0
      ? ""
      : `, arbitrary ${functions.length === 1 ? "function" : "functions"} ${functions.join(", ")}`;
  const applied = unknowns.map((name) => `${name}(${variables.join(", ")})`);
  return `${unknowns.length === 1 ? "Unknown" : "Unknowns"} ${applied.join(", ")}${named}${given}`;
}

export function solutionTitle(kind: SolutionKind): string {
  return `${kind[0].toUpperCase()}${kind.slice(1)} solution`;
}

/** Empty if the solutions say it all. */
export function verdictLines({
  status,
  message,
  exhaustive,
}: Pick<Result, "status" | "message" | "exhaustive">): string[] {
  if (status === "solved") return exhaustive ? ["There are no others of this class."] : [];
  return [`${LEADS[status]}: ${message}.`];
}
