// Puts solutions and links on the clipboard.
import { listing } from "../cli/listing.js";
import type { Engine, Format, FormatProblem, FormatResult, Result } from "../engine/index.js";
import { client } from "./client.js";
import { byId } from "./dom.js";

/** The same listing that `parasol solve --format` prints. */
export async function solutionsIn(format: Format, result: Result): Promise<string> {
  const { solutions, interpretation } = result;
  const statements = solutions.map(({ equations, assumptions }) => [...equations, ...assumptions]);
  if (format === "text") return statements.map((parts) => parts.join(", ")).join("\n");
  // The listing asks for each formula synchronously, so they are fetched from the worker first.
  const written = new Map<string, FormatResult>();
  for (const equation of statements.flat()) {
    written.set(
      equation,
      await client.call("format", {
        equation,
        format,
        unknown: interpretation?.unknown,
        variables: interpretation?.variables,
      }),
    );
  }
  return listing({ format: ({ equation }: FormatProblem) => written.get(equation) } as Engine, result, format);
}

export function clearCopy(message = ""): void {
  byId("copied").hidden = true;
  byId("copy-status").textContent = message;
}

/** The text is shown too, since a browser may refuse the clipboard. */
export async function copy(text: string): Promise<void> {
  const box = byId<HTMLTextAreaElement>("copied");
  [box.value, box.hidden] = [text, false];
  try {
    await navigator.clipboard.writeText(text);
    byId("copy-status").textContent = "Copied to the clipboard:";
  } catch {
    box.select();
    byId("copy-status").textContent = "The browser refused the clipboard. Copy this text:";
  }
}
