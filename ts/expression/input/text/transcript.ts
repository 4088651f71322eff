// ASCII text that is written in place of what was typed, and remembers where each character came from.

interface Piece {
  text: string;
  origin: number;
  /** Whether its characters stand one for one for typed ones. */
  isCopy: boolean;
}

export class Transcript {
  private readonly pieces: Piece[] = [];
  private endsWord = false;

  /** A mark for `between` and `erase`. */
  get mark(): number {
    return this.pieces.length;
  }

  get text(): string {
    return this.between(0, this.mark);
  }

  add(text: string, origin: number, isCopy = false): void {
    if (this.endsWord && /^[A-Za-z0-9`]/.test(text)) this.pieces.push({ text: " ", origin, isCopy: false });
    this.pieces.push({ text, origin, isCopy });
    this.endsWord = false;
  }

  /** Adds a name that must not merge with the letters around it. */
  addWord(text: string, origin: number): void {
    this.endsWord = /[\w`]/.test(this.pieces.at(-1)?.text.at(-1) ?? "");
    this.add(text, origin);
    this.endsWord = true;
  }

  between(start: number, end: number): string {
    return this.pieces
      .slice(start, end)
      .map(({ text }) => text)
      .join("");
  }

  erase(mark: number): void {
    this.pieces[mark].text = "";
  }

  /** For each character, its position in the typed text. */
  origins(): number[] {
    const origins: number[] = [];
    for (const { text, origin, isCopy } of this.pieces) {
      for (let k = 0; k < text.length; k++) origins.push(isCopy ? origin + k : origin);
    }
    return origins;
  }
}
