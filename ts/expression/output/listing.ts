// The solutions of a result as a text that pastes into another system.
import type { Written } from "../formula.js";
import { checkWrittenLength } from "../size.js";
import type { Format } from "./write.js";

export interface Entry {
  kind: string;
  equations: readonly string[];
  assumptions: readonly string[];
}

interface Syntax {
  opening: string;
  closing: string;
  brackets: string;
  comment(text: string): string;
}

const SYNTAXES: Record<Exclude<Format, "text" | "latex" | "mathjson">, Syntax> = {
  sympy: { opening: "solutions = [", closing: "]", brackets: "[]", comment: (text) => `# ${text}` },
  maple: { opening: "solutions := [", closing: "];", brackets: "[]", comment: (text) => `# ${text}` },
  mathematica: { opening: "{", closing: "}", brackets: "{}", comment: (text) => `(* ${text} *)` },
  maxima: { opening: "solutions: [", closing: "];", brackets: "[]", comment: (text) => `/* ${text} */` },
};

/** Several statements that hold together. */
export function conjunction(parts: readonly string[], format: Format): string {
  if (parts.length === 1) return parts[0];
  if (format === "text" || format === "latex") return parts.join(format === "text" ? ", " : ", \\quad ");
  if (format === "mathjson") return `["And",${parts.join(",")}]`;
  const [open, close] = SYNTAXES[format].brackets;
  return open + parts.join(", ") + close;
}

function codeLines(entries: readonly Entry[], format: keyof typeof SYNTAXES): string[] {
  const { opening, closing, comment } = SYNTAXES[format];
  const items = entries.flatMap(({ kind, equations, assumptions }, k) => [
    comment(`${kind} solution${assumptions.length > 0 ? `, if ${assumptions.join(" and ")}` : ""}`),
    conjunction(equations, format) + (k < entries.length - 1 ? "," : ""),
  ]);
  return [opening, ...items.map((item) => `  ${item}`), closing];
}

export function listing(solutions: readonly Entry[], format: Format, write: (equation: string) => Written): string {
  const declarations = new Set<string>();
  let length = 0;
  const written = (equation: string): string => {
    const result = write(equation);
    checkWrittenLength((length += result.text.length));
    for (const line of result.declarations) declarations.add(line);
    return result.text;
  };
  const entries = solutions.map(({ kind, equations, assumptions }) => ({
    kind,
    equations: equations.map(written),
    assumptions: assumptions.map(written),
  }));
  const statements = entries.map(({ equations, assumptions }) => conjunction([...equations, ...assumptions], format));
  if (format === "text" || format === "latex") return statements.join(format === "text" ? "\n" : " \\\\\n");
  if (format === "mathjson") return `[${['"List"', ...statements].join(",")}]`;
  return [...declarations, ...codeLines(entries, format)].join("\n");
}
