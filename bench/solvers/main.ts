// npm run bench:solvers. docs/benchmark-suite.md describes the options and the method.
import { join, parse } from "node:path";
import { parseArgs } from "node:util";
import { nameList, positiveNumber, usageError } from "../../ts/apps/cli/io/arguments.js";
import { load } from "../../ts/api/index.js";
import { writeReport } from "../shared/output.js";
import { charts } from "./charts.js";
import { lookUp, runCommand } from "./command.js";
import { repliesTo, rowOf } from "./contest.js";
import type { Contestant, Entrants, Reply } from "./contestant.js";
import { modulesIn } from "./discover.js";
import { SELECTION_OPTIONS, readProblems, selected, type Entry, type Family } from "./problems.js";
import { tables } from "./report.js";
import { Runner } from "./runner.js";

const OPTIONS = {
  ...SELECTION_OPTIONS,
  family: { type: "string" },
  contestants: { type: "string" },
  limit: { type: "string" },
  "peer-limit": { type: "string" },
  single: { type: "boolean" },
  sample: { type: "string" },
  "no-conditions": { type: "boolean" },
  "warm-up": { type: "string", default: "0.5" },
  out: { type: "string", default: "build/bench/contests" },
} as const;
const DEFAULT_LIMIT_SECONDS = 10;
const SAMPLE_SECONDS = 0.2;

interface Settings {
  limitSeconds: number;
  peerLimitSeconds: number;
  sampleSeconds: number;
  warmUpSeconds: number;
}

const engine = await load();
const makers = new Map(
  [...(await modulesIn<Entrants>("contestants")).values()].flatMap((entrants) => Object.entries(entrants(engine))),
);

function installed(names: readonly string[]): Contestant[] {
  return [...new Set(names)].flatMap((name) => {
    const contestant = lookUp("contestant", name, makers)();
    if (contestant === null) console.error(`${name} is not installed, and is left out.`);
    return contestant ?? [];
  });
}

async function compare(
  title: string,
  problems: Entry[],
  contestants: Contestant[],
  settings: Settings,
  folder: string,
): Promise<void> {
  const runners = contestants.map(
    (each) =>
      new Runner(each, { ...settings, limitSeconds: each.isPeer ? settings.peerLimitSeconds : settings.limitSeconds }),
  );
  const replies: Map<Contestant, Reply>[] = [];
  for (const problem of problems) {
    if (process.stderr.isTTY) process.stderr.write(`${title}: ${replies.length + 1}/${problems.length}\r`);
    replies.push(await repliesTo(runners, problem));
  }
  for (const runner of runners) runner.close();
  const rows = problems.map((problem, k) => rowOf(engine, problem, replies[k]));
  const names = contestants.map(({ name }) => name);
  const versions = [...new Set(contestants.map(({ version }) => version))];
  const limits = `${settings.limitSeconds} s${contestants.some(({ isPeer }) => isPeer) ? `, and ${settings.peerLimitSeconds} s for peers` : ""}`;
  const method = `${versions.join(", ")}. The limit is ${limits}. Times are ${settings.sampleSeconds > 0 ? "medians of samples" : "of single runs"}.`;
  const markdown = `## ${title}\n\n${method}\n\n${tables(rows, names)}`;
  console.log(`\n${markdown}\n`);
  await writeReport(join(folder, title), markdown, { versions, ...settings, rows }, charts(title, rows, names));
}

// An ordinary exit ends the contestants' processes.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(130));

await runCommand(async () => {
  const { values: flags } = parseArgs({ options: OPTIONS });
  const limitSeconds = positiveNumber("limit", flags.limit) ?? DEFAULT_LIMIT_SECONDS;
  const settings = {
    limitSeconds,
    peerLimitSeconds: positiveNumber("peer-limit", flags["peer-limit"]) ?? limitSeconds,
    sampleSeconds: flags.single ? 0 : (positiveNumber("sample", flags.sample) ?? SAMPLE_SECONDS),
    warmUpSeconds: flags["warm-up"] === "0" ? 0 : (positiveNumber("warm-up", flags["warm-up"]) ?? 0),
  };
  const families = await modulesIn<Family>("families");
  const chosen = (nameList(flags.family) ?? (flags.file === undefined ? [...families.keys()] : [])).map(
    (name): [string, Family] => [name, lookUp("family", name, families)],
  );
  const { file } = flags;
  if (file !== undefined)
    chosen.push([
      parse(file).name,
      { contestants: ["wasm", "baseline", "maxima", "sympy"], problems: () => readProblems(file) },
    ]);

  let hasRun = false;
  for (const [title, family] of chosen) {
    const problems = selected(await family.problems(engine), flags).map((problem) =>
      flags["no-conditions"] ? { ...problem, conditions: undefined } : problem,
    );
    if (problems.length === 0) continue;
    await compare(title, problems, installed(nameList(flags.contestants) ?? family.contestants), settings, flags.out);
    hasRun = true;
  }
  if (!hasRun) throw usageError("no problem is selected");
});
