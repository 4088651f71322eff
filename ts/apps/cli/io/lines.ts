// Reads a file or standard input line by line, as the lines arrive.
import { createReadStream } from "node:fs";
import { messageOf } from "../../../kernel/errors.js";
import { usageError } from "./arguments.js";

/** From a byte-order mark, or from the zero byte that the first character has in UTF-16. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? "utf-16be" : "utf-8";
}

async function* decodedChunks(path: string): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  try {
    for await (const chunk of (path === "-" ? process.stdin : createReadStream(path)) as AsyncIterable<Uint8Array>) {
      yield (decoder ??= new TextDecoder(encodingOf(chunk))).decode(chunk, { stream: true });
    }
  } catch (error) {
    throw usageError(`cannot read ${path}: ${messageOf(error)}`);
  }
  yield decoder?.decode() ?? "";
}

/** Lines end with LF, CRLF or CR. */
export async function* readLines(path: string): AsyncGenerator<string> {
  let [pending, afterReturn] = ["", false];
  for await (const chunk of decodedChunks(path)) {
    const lines = (afterReturn && chunk.startsWith("\n") ? chunk.slice(1) : chunk).split(/\r\n|\n|\r/);
    afterReturn = chunk.endsWith("\r");
    lines[0] = pending + lines[0];
    pending = lines.pop() ?? "";
    yield* lines;
  }
  if (pending !== "") yield pending;
}
