// npm run bench:kamke. Writes Kamke's collection as a batch file, from a checkout of the SymPy project's kamke-test-suite.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { usageError } from "../../ts/apps/cli/io/arguments.js";
import { runCommand } from "../solvers/command.js";
import { KAMKE_FILE } from "../solvers/problems.js";
import { convert } from "./convert.js";

await runCommand(() => {
  const options = { out: { type: "string", default: KAMKE_FILE } } as const;
  const { values: flags, positionals } = parseArgs({ options, allowPositionals: true });
  if (positionals.length !== 1) throw usageError("give the folder of a checkout of github.com/sympy/kamke-test-suite");
  const path = join(positionals[0], "test_kamke.py");
  if (!existsSync(path)) throw usageError(`there is no file ${path}`);

  const { problems, leftOut } = convert(readFileSync(path, "utf8"));
  for (const [reason, numbers] of leftOut) console.log(`Left out, ${reason}: ${numbers.join(", ")}.`);
  if (problems.length === 0) throw usageError(`${path} has no equations`);
  mkdirSync(dirname(flags.out), { recursive: true });
  writeFileSync(flags.out, problems.map((problem) => `${JSON.stringify(problem)}\n`).join(""));
  console.log(`Wrote ${problems.length} problems to ${flags.out}.`);
});
