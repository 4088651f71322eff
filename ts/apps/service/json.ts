// JSON texts whose ids come back as they were written, and the size of a value as JSON.

/** A long number travels as a string with this mark, since a double would round it. */
const MARK = "\u0000number:";
const NUMBER = String.raw`-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?`;
/** Within a string a quote is escaped, so in valid JSON these match keys only. */
const NUMERIC_ID = new RegExp(String.raw`([{,]\s*"id"\s*:\s*)(${NUMBER})`, "g");
const MARKED_ID = new RegExp(String.raw`([{,]"id":)"\\u0000number:(${NUMBER})"`, "g");
/** A double keeps this many digits. */
const SAFE_LENGTH = 15;
/** What a number or a bracket is counted as. */
const CHARACTERS_PER_ITEM = 8;

export function parseJson(text: string): unknown {
  const value: unknown = JSON.parse(text);
  const marked = text.replace(NUMERIC_ID, (whole, key: string, number: string) =>
    String(Number(number)) === number || (number.length <= SAFE_LENGTH && Number.isFinite(Number(number)))
      ? whole
      : key + JSON.stringify(MARK + number),
  );
  return marked === text ? value : JSON.parse(marked);
}

export function jsonText(value: unknown): string {
  return JSON.stringify(value).replace(MARKED_ID, "$1$2");
}

/** Roughly the length of its JSON text, which is not made. */
export function jsonLength(value: unknown): number {
  if (typeof value === "string") return value.length + 3;
  if (typeof value !== "object" || value === null) return CHARACTERS_PER_ITEM;
  const parts: unknown[] = Array.isArray(value) ? value : Object.entries(value).flat();
  return parts.reduce((length: number, part) => length + jsonLength(part), 2);
}
