// Puts solutions and links on the clipboard.
import type { Format, Result } from "../engine/index.js";
import { client } from "./client.js";
import { byId } from "./dom.js";

/** One line for each solution, as a list if it has several equations or conditions, after any declarations that the code needs. */
export async function solutionsIn(format: Format, { solutions, interpretation }: Result): Promise<string> {
  const declarations = new Set<string>();
  const lines: string[] = [];
  for (const { equations, assumptions } of solutions) {
    const parts: string[] = [];
    for (const equation of [...equations, ...assumptions]) {
      const written = await client.call("format", { equation, format, unknown: interpretation?.unknown, variables: interpretation?.variables });
      if (written.text === undefined) throw new Error(written.message);
      for (const declaration of written.declarations ?? []) declarations.add(declaration);
      parts.push(written.text);
    }
    lines.push((parts.length === 1 ? parts[0] : listIn(format, parts)) + (format === "maple" || format === "maxima" ? ";" : ""));
  }
  if (format === "mathjson") return listIn(format, lines);
  return [...declarations, lines.join(format === "latex" ? " \\\\\n" : "\n")].join("\n");
}

function listIn(format: Format, parts: readonly string[]): string {
  if (format === "text" || format === "latex") return parts.join(format === "text" ? ", " : ", \\quad ");
  if (format === "mathjson") return `["List",${parts.join(",")}]`;
  return format === "mathematica" ? `{${parts.join(", ")}}` : `[${parts.join(", ")}]`;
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
