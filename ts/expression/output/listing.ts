// The solutions of a result as a text that pastes into another system.
import type { Written } from "../formula.js";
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

function codeLines(
  entries: readonly Entry[],
  { opening, closing, brackets: [open, close], comment }: Syntax,
): string[] {
  const items = entries.flatMap(({ kind, equations, assumptions }, k) => [
    comment(`${kind} solution${assumptions.length > 0 ? `, if ${assumptions.join(" and ")}` : ""}`),
    (equations.length === 1 ? equations[0] : open + equations.join(", ") + close) + (k < entries.length - 1 ? "," : ""),
  ]);
  return [opening, ...items.map((item) => `  ${item}`), closing];
}

export function listing(solutions: readonly Entry[], format: Format, write: (equation: string) => Written): string {
  const declarations = new Set<string>();
  const written = (equation: string): string => {
    const result = write(equation);
    for (const line of result.declarations) declarations.add(line);
    return result.text;
  };
  const entries = solutions.map(({ kind, equations, assumptions }) => ({
    kind,
    equations: equations.map(written),
    assumptions: assumptions.map(written),
  }));
  const statements = entries.map(({ equations, assumptions }) => [...equations, ...assumptions]);
  if (format === "text") return statements.map((parts) => parts.join(", ")).join("\n");
  if (format === "latex") return statements.map((parts) => parts.join(", \\quad ")).join(" \\\\\n");
  if (format === "mathjson")
    return `[${['"List"', ...statements.map((parts) => (parts.length === 1 ? parts[0] : `["And",${parts.join(",")}]`))].join(",")}]`;
  return [...declarations, ...codeLines(entries, SYNTAXES[format])].join("\n");
}
