// Puts solutions and links on the clipboard.
import type { Format, Result } from "../../api/index.js";
import { client } from "./client.js";
import { byId } from "./dom.js";

/** The same listing that `parasol solve --format` prints. */
export async function solutionsIn(format: Format, { solutions, interpretation }: Result): Promise<string> {
  const { text, message } = await client.call("formatSolutions", { solutions, interpretation, format });
  if (text === undefined) throw new Error(message);
  return text;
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
