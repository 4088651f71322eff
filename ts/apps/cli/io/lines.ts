// Reads a file or standard input line by line, as the lines arrive.
import { isUtf8 } from "node:buffer";
import { createReadStream } from "node:fs";
import { messageOf } from "../../../kernel/errors.js";
import { usageError } from "./arguments.js";

/** The rest of a longer line is dropped as it arrives. */
export const MAX_LINE_LENGTH = 64_000_000;
/** What Windows saves in Western Europe and America, where it does not save Unicode. */
const LEGACY_ENCODING = "windows-1252";

/** From a byte-order mark, or from the zero byte that the first character has in UTF-16. */
function wideEncodingOf([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? "utf-16be" : undefined;
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw usageError(`--encoding must be a name such as utf-8, windows-1252 or shift_jis, not "${encoding}"`);
  }
}

class LineReader {
  /** Null if each line is decoded by itself. Until then a character stands for a byte. */
  private decoder?: TextDecoder | null;
  private lineNumber = 0;
  private isLegacy = false;

  constructor(
    private readonly path: string,
    encoding: string | undefined,
    private readonly warn: LineOptions["warn"],
  ) {
    if (encoding !== undefined) this.decoder = decoderFor(encoding);
  }

  async *chunks(): AsyncGenerator<string> {
    const { path } = this;
    try {
      for await (const chunk of (path === "-" ? process.stdin : createReadStream(path)) as AsyncIterable<Buffer>) {
        const wide = this.decoder === undefined ? wideEncodingOf(chunk) : undefined;
        this.decoder ??= wide === undefined ? null : new TextDecoder(wide);
        yield this.decoder?.decode(chunk, { stream: true }) ?? chunk.toString("latin1");
      }
    } catch (error) {
      throw usageError(`cannot read ${path}: ${messageOf(error)}`);
    }
    yield this.decoder?.decode() ?? "";
  }

  decoded(line: string): string | null {
    this.lineNumber++;
    if (line.length > MAX_LINE_LENGTH) return null;
    if (this.decoder || !/[\x80-\xff]/.test(line)) return line;
    const bytes = Buffer.from(line, "latin1");
    if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
    if (!this.isLegacy) this.warn?.(`line ${this.lineNumber} is not UTF-8, so such lines are read as Windows-1252`);
    this.isLegacy = true;
    // Without `stream`, some versions of Node take this encoding for Latin-1, which has no curly quotes.
    return new TextDecoder(LEGACY_ENCODING).decode(bytes, { stream: true });
  }
}

export interface LineOptions {
  /** Without it the text is UTF-16 if it starts so, and otherwise each line is UTF-8 or else Windows-1252. */
  encoding?: string;
  warn?: (sentence: string) => void;
}

/** Lines end with LF, CRLF or CR. Null stands for one that is too long. */
export async function* readLines(path: string, { encoding, warn }: LineOptions = {}): AsyncGenerator<string | null> {
  const reader = new LineReader(path, encoding, warn);
  let [pending, afterReturn] = ["", false];
  for await (const chunk of reader.chunks()) {
    const lines = (afterReturn && chunk.startsWith("\n") ? chunk.slice(1) : chunk).split(/\r\n|\n|\r/);
    afterReturn = chunk.endsWith("\r");
    lines[0] = pending.length > MAX_LINE_LENGTH ? pending : pending + lines[0];
    pending = lines.pop() ?? "";
    for (const line of lines) yield reader.decoded(line);
  }
  if (pending !== "") yield reader.decoded(pending);
}
