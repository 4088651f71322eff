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

const blank = (text: string): string => " ".repeat(text.length);

/** With spaces in place of what surrounds equations in a program or a list of exercises, so that positions are kept. */
function undressed(typed: string): string {
  const text = typed
    .replace(/^\s*(?:[a-z]\)|\d{1,3}[.)])(?=\s+[A-Za-z(\\$])(?!.*==)/, blank)
    .replace(/\/\/\s*[A-Z]\w+(?=\s*$)/, blank)
    .replace(
      /((?:\w{1,5}\.)?(?:Symbol|Function)\(['"])(\w{1,40})(['"]\))/g,
      (_, open: string, name: string, close: string) => blank(open) + name + blank(close),
    );
  // MATLAB puts its equations in quotes.
  return /dsolve\(\s*'(?!diff)/.test(text) ? text.replaceAll("'", " ") : text;
}

export function transcribe(typed: string): Transcript {
  const text = undressed(typed).trimEnd();
  const start = text.length - text.trimStart().length;
  // A statement of Maple or Maxima ends with its terminator.
  return notationOf(typed) === "latex"
    ? new LatexScanner(text, start).transcribe()
    : new Scanner(text.replace(/[;:$]$|(?<=[^\d.])[.?]$/, ""), start).transcribe();
}
