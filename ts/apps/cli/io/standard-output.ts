import { writeSync } from "node:fs";
import { errorText } from "./text.js";

const STANDARD_OUTPUT = 1;
/** That of bad input. */
const FAILURE_CODE = 2;

let stream: NodeJS.WriteStream | undefined;

/** A reader such as `head` may close the pipe early, which is no fault. */
export function standardOutput(): NodeJS.WriteStream {
  return (stream ??= process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") console.error(errorText(`cannot write the output: ${error.message}`));
    process.exit(error.code === "EPIPE" ? 0 : FAILURE_CODE);
  }));
}

/** Node takes about as long to set up the stream as to solve a small equation, so this does without it where it can. */
export function printLine(text: string): void {
  let rest = Buffer.from(`${text}\n`);
  // A console of Windows needs the stream to show UTF-8.
  const isDirect = stream === undefined && process.platform !== "win32";
  try {
    while (isDirect && rest.length > 0) rest = rest.subarray(writeSync(STANDARD_OUTPUT, rest));
  } catch {
    // The stream waits for a full pipe, and reports any other failure.
  }
  if (rest.length > 0) standardOutput().write(rest);
}
