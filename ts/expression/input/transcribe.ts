// From a text as it was typed or pasted to ASCII.
import { LatexScanner } from "./latex.js";
import { Scanner } from "./scanner.js";
import type { Transcript } from "./transcript.js";

const MATH_DELIMITERS = [
  ["$$", "$$"],
  ["$", "$"],
  ["\\[", "\\]"],
  ["\\(", "\\)"],
];

export function transcribe(typed: string): Transcript {
  const start = typed.length - typed.trimStart().length;
  const text = typed.trimEnd();
  const [open, close] = MATH_DELIMITERS.find(
    ([left, right]) => text.startsWith(left, start) && text.slice(start + left.length).endsWith(right),
  ) ?? ["", ""];
  const body = text.slice(0, text.length - close.length).trimEnd();
  // A displayed equation often ends with the sentence's punctuation, and a statement of Maple or Maxima with its terminator.
  if (open !== "" || /\\(?!\[[A-Z][A-Za-z]+\])|[_^]\{/.test(body))
    return new LatexScanner(body.replace(/(?<!\\|\\right)[.,;]$/, ""), start + open.length).transcribe();
  return new Scanner(body.replace(/[;:$]$/, ""), start).transcribe();
}
