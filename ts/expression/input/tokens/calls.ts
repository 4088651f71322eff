// Calls of other systems that are rewritten as a whole.
import { ParasolError } from "../../../kernel/errors.js";
import { isAnyOf, partnersOf, splitAt, type Token, type Word } from "./tokens.js";

/** Their images may be several times as long, so nested ones would grow exponentially. */
const MAX_TOKENS = 100_000;
/** Each is a pass over the text. */
const MAX_CALLS = 200;

/** The items in a pair of brackets, or null for any other tokens. */
export function bracketedItems(tokens: readonly Token[]): Token[][] | null {
  const isBracketed = isAnyOf(tokens[0], "([") && partnersOf(tokens)[0] === tokens.length - 1;
  return isBracketed ? splitAt(tokens.slice(1, -1), ",") : null;
}

/** Inner calls come first. Where `imageOf` gives null, the error says what the function `takes`. */
export function withCallsReplaced(
  given: Token[],
  names: readonly string[],
  takes: string,
  imageOf: (name: Word, args: Token[][]) => Token[] | null,
): Token[] {
  let tokens = given;
  for (let at = tokens.length - 2, count = 0; at >= 0; at--) {
    const name = tokens[at];
    if (name.kind !== "word" || !names.includes(name.text) || !isAnyOf(tokens[at + 1], "([")) continue;
    if (++count > MAX_CALLS || tokens.length > MAX_TOKENS)
      throw new ParasolError("limit", `the text has too many calls of ${name.text}`, name.position);
    const close = partnersOf(tokens)[at + 1];
    const args = close < 0 ? null : splitAt(tokens.slice(at + 2, close), ",");
    const image = args && args.length <= MAX_CALLS ? imageOf(name, args) : null;
    if (image === null) throw new ParasolError("syntax", `${name.text} ${takes}`, name.position);
    tokens = [...tokens.slice(0, at), ...image, ...tokens.slice(close + 1)];
  }
  return tokens;
}
