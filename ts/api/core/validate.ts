// Records come from files and from untyped callers, so their fields are checked before use. Null stands for absent.
import { NAME_PATTERN } from "../../expression/vocabulary.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Problem } from "./records.js";

export const DEFAULT_TIMEOUT_SECONDS = 10;

export function isName(value: unknown): value is string {
  return typeof value === "string" && NAME_PATTERN.test(value);
}

export function isString(value: unknown): value is string {
  return typeof value === "string";
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isPositiveInteger(value: unknown): value is number {
  return Number.isSafeInteger(value) && Number(value) > 0;
}

export function listOf<T>(
  isItem: (item: unknown) => item is T,
  minimum: number,
  maximum = Infinity,
): (value: unknown) => value is T[] {
  return (value): value is T[] =>
    Array.isArray(value) && value.length >= minimum && value.length <= maximum && value.every(isItem);
}

export function isTexts(value: unknown): value is string | string[] {
  return isString(value) || listOf(isString, 1)(value);
}

export function oneOf<T>(choices: readonly T[]): (value: unknown) => value is T {
  return (value): value is T => choices.includes(value as T);
}

/** A field within these limits is read quickly. The readers of the long ones check the deadline as they go. */
const FIELD_LIMITS = { items: 10_000, characters: 200_000 };
const LONG_FIELD_LIMITS = { items: 1_000_000, characters: 8_000_000 };
const LONG_FIELDS = new Set(["equation", "equations", "polynomials", "solutions", "at"]);

function checkSize(key: string, value: unknown): void {
  const limits = LONG_FIELDS.has(key) ? LONG_FIELD_LIMITS : FIELD_LIMITS;
  const refuse = (unit: keyof typeof limits): never => {
    throw new ParasolError("limit", `${key} has more than ${limits[unit]} ${unit}`);
  };

  const open = [value];
  for (let items = 0, characters = 0; open.length > 0;) {
    const item = open.pop();
    if (isString(item) && (characters += item.length) > limits.characters) refuse("characters");
    const parts: unknown[] = Array.isArray(item) ? item : isRecord(item) ? Object.entries(item).flat() : [];
    if ((items += parts.length) > limits.items) refuse("items");
    for (const part of parts) open.push(part);
  }
}

export function optional<T>(
  record: Record<string, unknown>,
  key: string,
  isValid: (value: unknown) => value is T,
  expected: string,
): T | undefined {
  const value = record[key] ?? undefined;
  if (value === undefined) return value;
  checkSize(key, value);
  if (isValid(value)) return value;
  const shown = typeof value === "string" ? `, not ${JSON.stringify(value.slice(0, 40))}` : "";
  throw new ParasolError("invalid-problem", `${key} must be ${expected}${shown}`);
}

export function idOf(input: unknown): Problem["id"] {
  const id = isRecord(input) ? input.id : undefined;
  return typeof id === "string" || typeof id === "number" ? id : undefined;
}

/** A string stands for the record with that equation. */
export function recordOf(input: unknown, requiredKey = "equation"): Record<string, unknown> {
  const record = typeof input === "string" ? { equation: input } : input;
  if (!isRecord(record)) {
    throw new ParasolError("invalid-problem", `a problem must be a record with the field ${requiredKey}`);
  }
  if ((record[requiredKey] ?? null) === null)
    throw new ParasolError("invalid-problem", `the problem has no field ${requiredKey}`);
  return record;
}

export function timeoutInMilliseconds(seconds: unknown = DEFAULT_TIMEOUT_SECONDS): number {
  if (typeof seconds !== "number" || !(seconds > 0))
    throw new ParasolError("invalid-argument", "timeout must be a positive number of seconds");
  return 1000 * seconds;
}

/** The parts of a text between the commas and semicolons outside brackets. */
export function splitAtCommas(text: string): string[] {
  let depth = 0;
  const marked = text.replace(/[()[\]{},]/g, (mark) => {
    depth += Number("([{".includes(mark)) - Number(")]}".includes(mark));
    return mark === "," && depth === 0 ? ";" : mark;
  });
  return marked.split(";");
}
