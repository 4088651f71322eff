// Splits a step into words and formulas. The plain syntax has spaces only around + - = and after the commas of a bracket.

/** Words, or one expression or equation in the plain syntax. */
export interface StepPart {
  text: string;
  isFormula: boolean;
}

/** Stands in a sentence for a formula that is known to be one. It is in Unicode's private area. */
export const PLACEHOLDER = "\uE000";

const OPERATOR = /^(?:[-+=]|!=)$/;
/** Of a word that stands alone. The letters a and A are taken for articles. */
const FORMULA = /[\uE000^*/_]|\w'*\(|^\w'+$|^-?[A-Za-z]\d+$|^-?[b-zB-Z]$/;

function depthAfter(text: string): number {
  return text.replace(/[^([]/g, "").length - text.replace(/[^)\]]/g, "").length;
}

function words(text: string): StepPart {
  return { text, isFormula: false };
}

/** The entries of "(a, b)", or null for any other text. */
function entriesOf(text: string): string[] | null {
  if (!text.startsWith("(") || !text.endsWith(")")) return null;
  const entries: string[] = [];
  let open = "";
  for (const piece of text.slice(1, -1).split(", ")) {
    open = open === "" ? piece : `${open}, ${piece}`;
    if (depthAfter(open) !== 0) continue;
    entries.push(open);
    open = "";
  }
  return open === "" && entries.length > 1 ? entries : null;
}

/** The plain syntax has no tuples, so their brackets and commas are words. */
function phraseParts(phrase: string): StepPart[] {
  if (/[a-z]{2} [a-z]{2}/.test(phrase)) return [words(phrase)];
  const entries = entriesOf(phrase);
  if (entries === null) return [{ text: phrase, isFormula: phrase.includes(" ") || FORMULA.test(phrase) }];
  return [...entries.flatMap((text, k) => [words(k === 0 ? "(" : ", "), { text, isFormula: true }]), words(")")];
}

/** The parts join to the sentence, with the formulas in turn in place of its placeholders. */
export function splitStep(sentence: string, formulas: readonly string[]): StepPart[] {
  const tokens = sentence.split(" ");
  const parts: StepPart[] = [];
  let used = 0;
  const append = ({ text, isFormula }: StepPart): void => {
    const filled = text.replaceAll(PLACEHOLDER, () => formulas[used++]).replaceAll(" + -", " - ");
    const last = parts.at(-1);
    if (last && !last.isFormula && !isFormula) last.text += filled;
    else if (filled !== "") parts.push({ text: filled, isFormula });
  };
  for (let start = 0, end = 1; start < tokens.length; start = end++) {
    let depth = depthAfter(tokens[start]);
    while (end < tokens.length && (depth > 0 || OPERATOR.test(tokens[end - 1]) || OPERATOR.test(tokens[end])))
      depth += depthAfter(tokens[end++]);
    const phrase = tokens.slice(start, end).join(" ");
    const bare = phrase.replace(/[.,:;]$/, "");
    phraseParts(bare).forEach(append);
    append(words(phrase.slice(bare.length) + (end < tokens.length ? " " : "")));
  }
  return parts;
}
