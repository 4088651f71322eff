// Typesets formulas with KaTeX. One that cannot be typeset is shown as text.
import katex from "katex";
import type { Interpretation } from "../../api/index.js";
import type { StepPart } from "../../problem/step-parts.js";
import { client } from "./client.js";
import { element } from "./dom.js";
import { breakable } from "./line-breaks.js";

/** A longer formula in a sentence reads better as text that wraps. */
const MAX_INLINE_LENGTH = 400;

const [OPENING, CLOSING] = [/\($/, /^[).,:;]+/];

export class Typesetter {
  /** One request at a time, so that the formulas do not start a second worker. */
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly interpretation: Interpretation,
    private readonly signal: AbortSignal,
  ) {}

  private async math(
    equation: string,
    roles: Partial<Interpretation>,
    [before, after] = ["", ""],
  ): Promise<HTMLElement> {
    const request = this.turn.then(() =>
      client.call("format", { ...roles, equation, format: "latex" }, { signal: this.signal }),
    );
    this.turn = request;
    const { text } = await request;
    const math = element("span", "", before, equation, after);
    // A formula with a derivative is read as an equation, whose right side is 0 unless it has one.
    const latex = equation.includes("=") ? text : text?.replace(/ = 0$/, "");
    if (latex !== undefined)
      katex.render(`\\displaystyle \\mathopen{${before}}${breakable(latex)}\\mathclose{${after}}`, math, {
        throwOnError: false,
        strict: "ignore",
      });
    return math;
  }

  async line(equation: string, lead?: string): Promise<HTMLElement> {
    const math = await this.math(equation, this.interpretation);
    return element("div", "formula", ...(lead === undefined ? [] : [element("span", "lead", lead)]), math);
  }

  /** A step may have an unknown of its own. */
  async sentence(parts: readonly StepPart[]): Promise<HTMLElement> {
    const isMath = (k: number): boolean => parts[k]?.isFormula && parts[k].text.length <= MAX_INLINE_LENGTH;
    // The punctuation beside a formula goes into it, or a line could break between them.
    const edge = (k: number, pattern: RegExp): string =>
      isMath(k) ? "" : (pattern.exec(parts[k]?.text ?? "")?.[0] ?? "");
    const nodes = parts.map(({ text }, k) => {
      if (isMath(k)) return this.math(text, {}, [edge(k - 1, OPENING), edge(k + 1, CLOSING)]);
      const rest = isMath(k - 1) ? text.replace(CLOSING, "") : text;
      return isMath(k + 1) ? rest.replace(OPENING, "") : rest;
    });
    return element("div", "", ...(await Promise.all(nodes)));
  }
}
