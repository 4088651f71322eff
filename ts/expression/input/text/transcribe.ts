// From a text as it was typed or pasted to ASCII.
import { LatexScanner } from "./latex.js";
import { Scanner } from "./scanner.js";
import type { Transcript } from "./transcript.js";

/** In "code", which is SymPy's, Maple's or Maxima's, and in Mathematica's, names are whole and calls are marked. */
export type InputNotation = "plain" | "latex" | "mathematica" | "code";

const MATHEMATICA = /\bN?DSolve(?:Value)?\[|'\[\w+\]|\b(?:D|Derivative)\[/;
const CODE = /\b(?:[dD]iff|Derivative|Eq|dsolve|ode2) ?\(|D@@|\bD\(\w+\)\(/;

export function notationOf(typed: string): InputNotation {
  if (/\\(?!\[[A-Z][A-Za-z]+\])|[_^]\{|(?:^|\s)\$[^$]+\$/.test(typed)) return "latex";
  return typed.includes("==") && MATHEMATICA.test(typed) ? "mathematica" : CODE.test(typed) ? "code" : "plain";
}

export function transcribe(typed: string): Transcript {
  const start = typed.length - typed.trimStart().length;
  // A statement of Maple or Maxima ends with its terminator.
  return notationOf(typed) === "latex"
    ? new LatexScanner(typed.trimEnd(), start).transcribe()
    : new Scanner(typed.trimEnd().replace(/[;:$]$|(?<=[^\d.])[.?]$/, ""), start).transcribe();
}
