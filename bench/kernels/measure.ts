// Measures one workload on one backend, in a process of its own so that its memory can be told apart and it can be stopped.
// Reads { backend, workload } from standard input, and writes a Measurement as its last line.
import { readFileSync } from "node:fs";
import { load, type Backend } from "../../ts/api/index.js";
import { LONG_RUN_MS, sampledMs } from "../shared/timing.js";
import { digest, prepare } from "./operations.js";
import type { Measurement } from "./systems.js";
import type { Workload } from "./workloads.js";

const { backend, workload } = JSON.parse(readFileSync(0, "utf8")) as { backend: Backend; workload: Workload };
const run = prepare(await load({ backend }), workload);
const start = performance.now();
const results = run();
let ms = performance.now() - start;
const peakMiB = process.resourceUsage().maxRSS / 1024;
if (ms < LONG_RUN_MS) ms = await sampledMs(workload.name, run, { maxTime: 1, minSamples: 5 });
const measurement: Measurement = { ms, peakMiB, digest: digest(workload, results.map(String)) };
console.log(`\n${JSON.stringify(measurement)}`);
