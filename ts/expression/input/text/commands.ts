// The LaTeX commands that need no more than a look-up.

export const SYMBOLS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    cdot: "*",
    times: "*",
    ast: "*",
    div: "/",
    ne: "!=",
    neq: "!=",
    equiv: "=",
    to: "->",
    rightarrow: "->",
    prime: "'",
    partial: "∂",
    "{": "(",
    "}": ")",
    lbrace: "(",
    rbrace: ")",
    lbrack: "(",
    rbrack: ")",
    infty: " oo ",
    imaginaryI: " `I` ",
    exponentialE: " `E` ",
    differentialD: " d",
    dd: " d",
    "\\": "\n",
    quad: "\n",
    qquad: "\n",
    newline: "\n",
    "[": "\n",
    "]": "\n",
    "(": " ",
    ")": " ",
    ...Object.fromEntries("le leq leqslant lt ge geq geqslant gt in".split(" ").map((name) => [name, "<"])),
  }),
);

export const LAYOUT =
  /^([,;:!> \n]|(display|text)style|left|right|[bB]igg?[lrm]?|rm|it|bf|nonumber|notag|limits|enspace)$/;
/** Their argument is no part of the equation. */
export const ANNOTATION = /^(label|tag|[hv]space|[hv]?phantom|color)$/;
export const FONT = /^(math(rm|it|bf|sf|cal|op|normal)|text(rm|it|bf)?|mbox|operatorname|bm|boldsymbol|boxed)$/;
export const ACCENT = /^(?:wide)?(bar|hat|tilde)$/;
export const ENVIRONMENT =
  /\{(?:equation|eqnarray|align|aligned|gather|gathered|split|multline|displaymath|math|d?cases)\*?\}|\{(?:array|alignat)\*?\}(?:\s*\{[^{}]{0,20}\})?/y;

const CAUSES: readonly [commands: RegExp, cause: string][] = [
  [/^(pm|mp)$/, "stands for two equations; give them one at a time"],
  [/^(nabla|Box|square)$/, "depends on the coordinates; write out its partial derivatives"],
  [/^vec$/, "makes a vector equation; give one equation for each component"],
  [/^(sum|prod|[cl]?dots)$/, "stands for terms that must be written out"],
  [/^(approx|sim|simeq|propto)$/, "makes no equation; write ="],
];

/** Why a command cannot be read. */
export function refusalOf(name: string): string {
  return `the LaTeX command \\${name.slice(0, 30)} ${CAUSES.find(([commands]) => commands.test(name))?.[1] ?? "is not understood"}`;
}
