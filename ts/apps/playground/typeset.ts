// Typesets formulas with KaTeX. One that cannot be typeset is shown as text.
import katex from "katex";
import type { Interpretation } from "../../api/index.js";
import { client } from "./client.js";
import { element } from "./dom.js";
import { piecesOf } from "./sentence.js";

/** A longer formula in a sentence reads better as text that wraps. */
const MAX_INLINE_LENGTH = 400;

export class Typesetter {
  /** One request at a time, so that the formulas do not start a second worker. */
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly interpretation: Interpretation,
    private readonly signal: AbortSignal,
  ) {}

  private async math(equation: string, roles: Partial<Interpretation>): Promise<HTMLElement> {
    const request = this.turn.then(() =>
      client.call("format", { ...roles, equation, format: "latex" }, { signal: this.signal }),
    );
    this.turn = request;
    const { text } = await request;
    const math = element("span", "", equation);
    // A formula with a derivative is read as an equation, whose right side is 0 unless it has one.
    const latex = equation.includes("=") ? text : text?.replace(/ = 0$/, "");
    if (latex !== undefined) katex.render(`\\displaystyle ${latex}`, math, { throwOnError: false, strict: "ignore" });
    return math;
  }

  async line(equation: string, lead?: string): Promise<HTMLElement> {
    const math = await this.math(equation, this.interpretation);
    return element("div", "formula", ...(lead === undefined ? [] : [element("span", "lead", lead)]), math);
  }

  /** A step may have an unknown of its own. */
  async sentence(sentence: string): Promise<HTMLElement> {
    const parts = piecesOf(sentence).map(({ text, isFormula }) =>
      isFormula && text.length <= MAX_INLINE_LENGTH ? this.math(text, {}) : text,
    );
    return element("div", "", ...(await Promise.all(parts)));
  }
}
