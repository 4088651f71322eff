// The problem as the form holds it, and as a link carries it.
import { splitAtCommas } from "../../api/core/validate.js";
import type { Problem, SolutionClass, SolveOptions } from "../../api/index.js";
import { byId } from "./dom.js";

const FIELDS = [
  "equation",
  "find",
  "conditions",
  "unknown",
  "variables",
  "functions",
  "parameters",
  "degree",
  "about",
  "timeout",
  "cases",
  "attempts",
] as const;
const LINK_VERSION = "1";

export type Entries = Partial<Record<(typeof FIELDS)[number], string>>;

export const form = byId<HTMLFormElement>("problem");

function control(name: string): HTMLInputElement {
  return form.elements.namedItem(name) as HTMLInputElement;
}

export function readForm(): Entries {
  return Object.fromEntries([...new FormData(form)].filter(([, value]) => String(value).trim() !== ""));
}

export function fillForm(entries: Entries): void {
  for (const name of FIELDS) {
    const input = control(name);
    if (input.type === "checkbox") input.checked = entries[name] === input.value;
    else input.value = entries[name] ?? "";
  }
  byId<HTMLDetailsElement>("more").open = Boolean(
    entries.unknown ??
    entries.variables ??
    entries.functions ??
    entries.parameters ??
    entries.degree ??
    entries.about ??
    entries.timeout,
  );
}

function listIn(text: string | undefined): string[] | undefined {
  if (text === undefined) return undefined;
  return splitAtCommas(text)
    .map((item) => item.trim())
    .filter((item) => item !== "");
}

export function problemOf({
  equation = "",
  find,
  conditions,
  unknown,
  variables,
  functions,
  parameters,
  degree,
  about,
  cases,
}: Entries): Problem {
  return {
    equation,
    find: find as SolutionClass | undefined,
    conditions: listIn(conditions),
    unknown: unknown?.trim(),
    variables: listIn(variables),
    functions: listIn(functions),
    parameters: listIn(parameters),
    degree: degree === undefined ? undefined : Number(degree),
    about,
    cases: cases !== undefined,
  };
}

export function optionsOf({ timeout, attempts }: Entries): SolveOptions {
  return { steps: true, attempts: attempts !== undefined, timeout: timeout ? Number(timeout) : undefined };
}

/** In the fragment, which no server sees. */
export function linkTo(entries: Record<string, string>): string {
  return new URL(`#${new URLSearchParams({ v: LINK_VERSION, ...entries })}`, location.href).href;
}

/** Null for a link of another version. */
export function readLink(): Record<string, string> | null {
  const { v, ...entries } = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  return v === undefined ? {} : v === LINK_VERSION ? entries : null;
}
