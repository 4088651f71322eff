// Derivatives written with d or ∂: dy/dx, d^2y/dx^2, ∂^2u/∂x∂y, d/dx y and ∂_x u.
import { ParasolError } from "../../kernel/errors.js";
import { checkedOrder } from "../size.js";
import { factorsOf, GREEK_LETTERS, isReserved } from "../vocabulary.js";
import { matchAt } from "./scanner.js";

export interface Leibniz {
  name: string;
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

function withOperand(text: string, position: number, by: string[], end: number): Leibniz {
  const match = matchAt(OPERAND, text, end);
  const [stem, subscript = "", applied] = match?.slice(match[1] === undefined ? 4 : 1) ?? [];
  if (match === null || matchAt(/\s*['^]/y, text, end + match[0].length) || by.length === 0) {
    fail(
      "an operator such as d/dx applies only to the unknown itself here; expand the derivative, and write dy/dx or y'",
      position,
    );
  }
  return { name: stem + subscript, by, applied: namesIn(applied), end: end + match[0].length };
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
      position,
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
  const closing = opening === undefined ? [""] : matchAt(/ *\)/y, text, below[1]);
  if (closing === null) return null;
  const [by, end] = [below[0], below[1] + closing[0].length];
  return stem === undefined
    ? withOperand(text, position, by, end)
    : { name: stem + subscript, by, applied: namesIn(applied), end };
}

/** Whether a fraction is a derivative or its operator. If its orders differ, that is an error at `position`. */
export function isLeibnizFraction(above: string, below: string, position: number): boolean {
  const [top, bottom] = [above.trim(), below.trim()];
  const head = matchAt(ABOVE, `${top}/${bottom}`, 0);
  if (head?.[0].length !== top.length + 1 || isReserved(top) || isReserved(bottom) || /[-+*/]/.test(bottom))
    return false;
  if (readBelow(bottom, 0, checkedOrder(Number(head[1] ?? head[2] ?? 1), position), position)?.[1] !== bottom.length)
    fail(UNEQUAL_ORDERS, position);
  return true;
}
