// The output formats by name.
import { print } from "../print.js";
import { code } from "./code.js";
import { MAPLE, MATHEMATICA, MAXIMA, maximaDeclarations, SYMPY, sympyDeclarations } from "./dialects.js";
import { checkCalls, type Formula, type Written } from "../formula.js";
import { latex } from "./latex.js";
import { mathJson } from "./mathjson.js";

export const FORMATS = ["text", "latex", "mathjson", "sympy", "maple", "mathematica", "maxima"] as const;
/** A notation that `format` and `formatSolutions` write. */
export type Format = (typeof FORMATS)[number];

export function write(formula: Formula, format: Format): Written {
  checkCalls(formula);
  const alone = (text: string): Written => ({ text, declarations: [] });
  switch (format) {
    case "text":
      return alone(
        formula.sides
          .map((side) => print(side, formula.roles?.variables.length !== 1))
          .join(formula.isUnequal ? " != " : " = "),
      );
    case "latex":
      return alone(latex(formula));
    case "mathjson":
      return alone(mathJson(formula));
    case "sympy":
      return { text: code(formula, SYMPY), declarations: sympyDeclarations(formula) };
    case "maple":
      return alone(code(formula, MAPLE));
    case "mathematica":
      return alone(code(formula, MATHEMATICA));
    case "maxima":
      return { text: code(formula, MAXIMA), declarations: maximaDeclarations(formula) };
  }
}
