// npm run bench. docs/benchmark-suite.md describes the options and the method.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { writeReport } from "../shared/output.js";
import { hasSameAlgorithm } from "./operations.js";
import { chart, summary, tableHeader, tableLine, type Row } from "./report.js";
import { sweepFamilies } from "./sweep.js";
import { backendSystem, flint, singular, type Budget } from "./systems.js";
import { FAMILIES, type Workload } from "./workloads.js";

const OUTPUT = "build/bench/kernels";

const { values: flags } = parseArgs({
  options: {
    standard: { type: "boolean" },
    sweep: { type: "string" },
    cpu: { type: "boolean" },
    file: { type: "string" },
    only: { type: "string", default: "" },
    systems: { type: "string", default: "wasm,baseline,FLINT,Singular" },
    limit: { type: "string" },
  },
});

function* cases(): Generator<Pick<Row, "family" | "size" | "standard"> & { workload: Workload }> {
  if (flags.file !== undefined) {
    for (const workload of JSON.parse(readFileSync(flags.file, "utf8")) as Workload[])
      yield { family: workload.name, size: null, standard: true, workload };
    return;
  }
  if (flags.sweep !== undefined) {
    if (!/^\d+$/.test(flags.sweep)) throw new Error("--sweep takes a seed, which is a whole number");
    for (const { name, sizes, make } of sweepFamilies(Number(flags.sweep)))
      for (const size of sizes) yield { family: name, size, standard: true, workload: { name, ...make(size) } };
    return;
  }
  for (const { name, sizes, standard, make } of FAMILIES) {
    for (const size of sizes)
      if (size === standard || !flags.standard)
        yield { family: name, size, standard: size === standard, workload: { name, ...make(size) } };
  }
}

const installed = [backendSystem("wasm"), backendSystem("ts"), flint(), singular()].filter((system) => system !== null);
const systems = installed.filter(({ name }) => flags.systems.split(",").includes(name));
const names = systems.map(({ name }) => name);
const rows: Row[] = [];
console.log(tableHeader(names));
for (const { workload, ...labels } of cases()) {
  if (!new RegExp(flags.only).test(labels.family)) continue;
  const limitSeconds = Number(flags.limit ?? (labels.standard && flags.sweep === undefined ? 600 : 15));
  const budget: Budget = { clock: flags.cpu ? "cpu" : "wall", sampleSeconds: 1, limitSeconds };
  const row = {
    ...labels,
    sameAlgorithm: hasSameAlgorithm(workload),
    measurements: Object.fromEntries(systems.map((system) => [system.name, system.measure(workload, budget)])),
  };
  rows.push(row);
  console.log(tableLine(row, names));
  if (new Set(Object.values(row.measurements).flatMap((measurement) => measurement?.digest ?? [])).size > 1) {
    console.error(`The systems disagree on ${labels.family}.`);
    process.exitCode = 1;
  }
}

console.log(`\n${summary(rows)}`);
const markdown = [tableHeader(names), ...rows.map((row) => tableLine(row, names)), "", summary(rows)].join("\n");
await writeReport(OUTPUT, markdown, { rows }, chart(rows));
