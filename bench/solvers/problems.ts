// Where problems come from: a file, or a module in families/.
import { existsSync } from "node:fs";
import { usageError } from "../../ts/apps/cli/io/arguments.js";
import { problemLines, problemOn } from "../../ts/apps/cli/io/problem-lines.js";
import type { Engine, Problem } from "../../ts/api/index.js";

export interface Entry extends Problem {
  id: string | number;
  tags?: readonly string[];
  /** The degree at which it was generated. The chart of growth has it on its axis. */
  size?: number;
}

/** What a module in families/ exports by default. */
export interface Family {
  /** Those that are compared unless others are named. */
  contestants: readonly string[];
  problems(engine: Engine): Entry[] | Promise<Entry[]>;
}

/** Where npm run bench:kamke writes. */
export const KAMKE_FILE = "build/kamke.jsonl";

/** A record or an equation on each line, as for `parasol batch`, but a broken record is an error. */
export async function readProblems(path: string): Promise<Entry[]> {
  if (path === KAMKE_FILE && !existsSync(path))
    throw new Error(`there is no ${path} yet; docs/benchmarks.md says how npm run bench:kamke writes it`);
  const entries: Entry[] = [];
  for await (const [line, lineNumber] of problemLines(path)) {
    const read = problemOn(line, lineNumber);
    if ("error" in read) throw usageError(`line ${lineNumber} of ${path} is not valid JSON`);
    entries.push({ ...read.problem, id: read.problem.id ?? lineNumber });
  }
  return entries;
}

export const SELECTION_OPTIONS = {
  file: { type: "string" },
  tag: { type: "string" },
  only: { type: "string" },
} as const;

export function selected(entries: readonly Entry[], { tag, only = "" }: { tag?: string; only?: string }): Entry[] {
  const pattern = new RegExp(only);
  return entries.filter(({ id, tags }) => (tag === undefined || tags?.includes(tag)) && pattern.test(String(id)));
}
