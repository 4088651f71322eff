// Finds the formulas in a sentence. The plain syntax has spaces only around + - = and after the commas of a bracket.

export interface Piece {
  text: string;
  isFormula: boolean;
}

const OPERATOR = /^(?:[-+=]|!=)$/;
/** Of a word that stands alone. The letters a and A are taken for articles. */
const FORMULA = /[\^*/_(]|'$|^-?[A-Za-z]\d+$|^-?[b-zB-Z]$/;

function openBrackets(text: string): number {
  return text.replace(/[^([]/g, "").length - text.replace(/[^)\]]/g, "").length;
}

/** The pieces join to the sentence. */
export function piecesOf(sentence: string): Piece[] {
  const words = sentence.split(" ");
  const pieces: Piece[] = [];
  for (let start = 0, end = 1; start < words.length; start = end++) {
    let depth = openBrackets(words[start]);
    while (end < words.length && (depth > 0 || OPERATOR.test(words[end - 1]) || OPERATOR.test(words[end])))
      depth += openBrackets(words[end++]);
    const phrase = words.slice(start, end).join(" ");
    const text = phrase.replace(/[.,:;]$/, "");
    const isFormula = (end > start + 1 || FORMULA.test(text)) && !/[a-z]{2} [a-z]{2}|^\([a-z-]{3,}\)$/.test(text);
    pieces.push(
      { text, isFormula },
      { text: phrase.slice(text.length) + (end < words.length ? " " : ""), isFormula: false },
    );
  }
  return pieces;
}
