// TeX never breaks a line between \left and \right, so a long bracket gets delimiters of a fixed size instead.

/** In characters of LaTeX. A shorter bracket fits on a phone's line. */
const LONG_BRACKET = 60;
const TOKEN = /\\left(?![a-z])|\\right(?![a-z])|\\[{}]|[{}]/g;
const TALL = /\\(?:frac|int|sum)/;

export function breakable(latex: string): string {
  const replacements = new Map<number, string>();
  const opened: number[] = [];
  // Nothing breaks within braces, as in a fraction or an exponent.
  let depth = 0;
  for (const { 0: token, index } of latex.matchAll(TOKEN)) {
    if (token === "{" || token === "}") depth += token === "{" ? 1 : -1;
    else if (token === "\\left") opened.push(index);
    else if (token === "\\right") {
      const start = opened.pop() ?? index;
      if (depth > 0 || index - start < LONG_BRACKET) continue;
      const size = TALL.test(latex.slice(start, index)) ? "bigg" : "big";
      replacements.set(start, `\\${size}l`).set(index, `\\${size}r`);
    }
  }
  return latex.replace(TOKEN, (token, index: number) => replacements.get(index) ?? token);
}
