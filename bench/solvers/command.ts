import { usageError } from "../../ts/apps/cli/io/arguments.js";
import { messageOf } from "../../ts/kernel/errors.js";

/** Reports a failure in one line. */
export async function runCommand(work: () => void | Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    console.error(`error: ${messageOf(error)}`);
    process.exit(2);
  }
}

export function lookUp<T>(kind: string, name: string, known: ReadonlyMap<string, T>): T {
  const found = known.get(name);
  if (found === undefined)
    throw usageError(`there is no ${kind} "${name}"; choose from ${[...known.keys()].join(", ")}`);
  return found;
}
