// Derivatives written with d or ∂: dy/dx, d^2y/dx^2, ∂^2u/∂x∂y, d/dx y and ∂_x u.
import { ParasolError } from "../../../kernel/errors.js";
import { checkedOrder } from "../../size.js";
import { FUNCTIONS, GREEK_LETTERS, factorsOf, isReserved } from "../../vocabulary.js";
import { matchAt } from "./scanner.js";

export interface Leibniz {
  /** Null for an operator such as d/dx, which applies to what follows it. */
  name: string | null;
  by: string[];
  /** The variables of y(x), if they are written. */
  applied: string[];
  end: number;
}

const UNEQUAL_ORDERS = "a derivative needs one positive order above and below, as in d^2y/dx^2";
const GAP = " {0,4}";
const POWER = `(?:\\^?(\\d+)|\\^\\((\\d+)\\))?`;
const NAME = "`?([A-Za-z][A-Za-z0-9]{0,30})`?(_[A-Za-z0-9]{1,30})?";
const APPLIED = `(?:${GAP}\\(([A-Za-z, ]{1,60})\\))?`;
const ABOVE = new RegExp(
  `[d∂]${POWER}${GAP}(?:${NAME}${APPLIED})?${GAP}/${GAP}(\\(${GAP})?(?=[d∂]${GAP}[A-Za-z])`,
  "y",
);
const LAST_VARIABLE = new RegExp(`${GAP}[d∂]${GAP}([A-Za-z]+(?:_\\d+)?)`, "y");
/** In dxdy the second d starts another differential. */
const VARIABLE = new RegExp(
  `${GAP}[d∂]${GAP}((?:${[...GREEK_LETTERS].join("|")}|[A-Za-z]+?(?=d[A-Za-z]|[^A-Za-z]|$))(?:_\\d+)?)${POWER}`,
  "y",
);
const SUBSCRIPTED = new RegExp(`∂_([A-Za-z]{1,30})${POWER}`, "y");
const OPERAND = new RegExp(`${GAP}(?:${NAME}${APPLIED}|\\(${GAP}${NAME}${APPLIED}${GAP}\\))`, "y");

function fail(message: string, position: number): never {
  throw new ParasolError("syntax", message, position);
}

function namesIn(list: string | undefined): string[] {
  return list?.split(",").map((name) => name.trim()) ?? [];
}

function repeated(variables: readonly string[], times: string | undefined, position: number): string[] {
  return new Array<readonly string[]>(checkedOrder(Number(times ?? 1), position)).fill(variables).flat();
}

function withOperand(text: string, by: string[], end: number): Leibniz {
  const match = matchAt(OPERAND, text, end);
  const [stem, subscript = "", applied] = match?.slice(match[1] === undefined ? 4 : 1) ?? [];
  const isLoneName =
    match !== null &&
    !FUNCTIONS.has(stem) &&
    !by.includes(stem) &&
    (applied === undefined || by.every((name) => namesIn(applied).includes(name))) &&
    !matchAt(/\s*['^(A-Za-z`∂*]/y, text, end + match[0].length) &&
    (stem.length === 1 || isReserved(stem) || /\d$/.test(stem) || applied !== undefined);
  return isLoneName
    ? { name: stem + subscript, by, applied: namesIn(applied), end: end + match[0].length }
    : { name: null, by, applied: [], end };
}

/** The variables under the bar, and where they end. */
function readBelow(text: string, start: number, order: number, position: number): [by: string[], end: number] | null {
  const by: string[] = [];
  let end = start;
  while (by.length < order) {
    // With the first order a power belongs to the whole derivative: dy/dx^2 is a square.
    const match = matchAt(order === 1 ? LAST_VARIABLE : VARIABLE, text, end);
    if (match === null) return null;
    by.push(...repeated([match[1]], match[2] ?? match[3], position));
    end += match[0].length;
  }
  return by.length === order && order > 0 ? [by, end] : null;
}

export function readLeibniz(text: string, position: number): Leibniz | null {
  if (text[position] !== "d" && text[position] !== "∂") return null;
  const operator = matchAt(SUBSCRIPTED, text, position);
  if (operator !== null)
    return withOperand(
      text,
      repeated(factorsOf(operator[1]), operator[2] ?? operator[3], position),
      position + operator[0].length,
    );
  const above = matchAt(ABOVE, text, position);
  if (above === null) return null;
  const [whole, bare, bracketed, stem, subscript = "", applied, opening] = above;
  if (isReserved(matchAt(/[A-Za-z0-9]*/y, text, position)?.[0] ?? "")) return null;
  const below = readBelow(
    text,
    position + whole.length,
    checkedOrder(Number(bare ?? bracketed ?? 1), position),
    position,
  );
  if (stem === undefined && below?.[0].some((name) => name.length > 1 && !GREEK_LETTERS.has(name)) !== false)
    return null;
  if (below === null) fail(UNEQUAL_ORDERS, position);
  // In d(y)/dx and d f(y)/dx the brackets hold what is differentiated, or its inner function.
  if (applied !== undefined && (stem === undefined || !namesIn(applied).includes(below[0][0]))) return null;
  const closing = opening === undefined ? [""] : matchAt(/ *\)/y, text, below[1]);
  if (closing === null) return null;
  const [by, end] = [below[0], below[1] + closing[0].length];
  return stem === undefined
    ? withOperand(text, by, end)
    : { name: stem + subscript, by, applied: namesIn(applied), end };
}

/** The derivative of what stands from `open` to `close`. The whole ends at `end`. */
export interface LeibnizGroup {
  by: string[];
  open: number;
  close: number;
  end: number;
}

/** A longer operand is not looked for, which keeps a text of many brackets cheap. */
const MAX_OPERAND_LENGTH = 1000;
const MAX_OPERAND_DEPTH = 12;
const GROUP_HEAD = new RegExp(`(\\(${GAP})?[d∂]${POWER}${GAP}(?=[A-Za-z(\`])`, "y");
const GROUP_BAR = new RegExp(`${GAP}/${GAP}(\\(${GAP})?(?=[d∂])`, "y");

/** Where the term at `start` ends: before a closing bracket, a sign or a bar of its own level. */
function termEnd(text: string, start: number, stops: string): number | null {
  for (
    let [at, depth] = [start, 0];
    at < Math.min(text.length, start + MAX_OPERAND_LENGTH) && depth <= MAX_OPERAND_DEPTH;
    at++
  ) {
    if (depth === 0 && stops.includes(text[at])) return at;
    depth += Number("([".includes(text[at])) - Number(")]".includes(text[at]));
  }
  return null;
}

/** Reads d(x y)/dx, dy'/dx and (d^2 y)/(dx^2). */
export function readLeibnizGroup(text: string, position: number): LeibnizGroup | null {
  const head = "(d∂".includes(text[position]) ? matchAt(GROUP_HEAD, text, position) : null;
  if (head === null) return null;
  const [whole, bracket, bare, bracketed] = head;
  if (isReserved(matchAt(/[( ]*([A-Za-z]*)/y, text, position)?.[1] ?? "")) return null;
  const open = position + whole.length;
  const close = termEnd(text, open, bracket ? ")+-=,/" : ")+-=,/*");
  if (close === null || text[close] !== (bracket ? ")" : "/")) return null;
  if (!bracket && !/^\w*(?:'+|'* ?[([].*[)\]]) *$/.test(text.slice(open, close))) return null;
  const bar = matchAt(GROUP_BAR, text, bracket ? close + 1 : close);
  const order = checkedOrder(Number(bare ?? bracketed ?? 1), position);
  const below = bar && readBelow(text, bar.index + bar[0].length, order, position);
  if (!below || below[0].some((name) => name.length > 1 && !GREEK_LETTERS.has(name))) return null;
  const closing = bar[1] === undefined ? [""] : matchAt(/ *\)/y, text, below[1]);
  return closing && { by: below[0], open, close, end: below[1] + closing[0].length };
}

/** Whether a fraction is a derivative or its operator. If its orders differ, that is an error at `position`. */
export function isLeibnizFraction(above: string, below: string, position: number): boolean {
  const [top, bottom] = [above.trim(), below.trim()];
  const head = matchAt(ABOVE, `${top}/${bottom}`, 0);
  if (head?.[0].length !== top.length + 1 || isReserved(top) || isReserved(bottom) || /[-+*/]/.test(bottom))
    return false;
  if (head[5] !== undefined && !namesIn(head[5]).some((name) => bottom.includes(name))) return false;
  if (readBelow(bottom, 0, checkedOrder(Number(head[1] ?? head[2] ?? 1), position), position)?.[1] !== bottom.length)
    fail(UNEQUAL_ORDERS, position);
  return true;
}
