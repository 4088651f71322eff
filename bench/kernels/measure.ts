// Measures one workload on one backend, in a process of its own so that its memory can be told apart and it can be stopped.
// Reads { backend, workload, clock } from standard input, and writes a Measurement as its last line.
import { readFileSync } from "node:fs";
import { load, type Backend } from "../../ts/api/index.js";
import { LONG_RUN_MS, median, sampledMs } from "../shared/timing.js";
import { digest } from "./digest.js";
import { prepare } from "./operations.js";
import type { Clock, Measurement } from "./systems.js";
import type { Workload } from "./workloads.js";

const SAMPLE_MS = 1000;
const MIN_SAMPLES = 3;

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The median, where a short run is repeated within each sample, since the clock is coarse. */
function sampledCpuMs(run: () => unknown): number {
  const samples: number[] = [];
  for (const end = cpuMs() + SAMPLE_MS; samples.length < MIN_SAMPLES || cpuMs() < end;) {
    let count = 0;
    const start = cpuMs();
    do {
      run();
      count++;
    } while (cpuMs() < start + SAMPLE_MS / 100);
    samples.push((cpuMs() - start) / count);
  }
  return median(samples);
}

const { backend, workload, clock } = JSON.parse(readFileSync(0, "utf8")) as {
  backend: Backend;
  workload: Workload;
  clock: Clock;
};
const now = clock === "cpu" ? cpuMs : (): number => performance.now();
const run = prepare(await load({ backend }), workload);
const start = now();
const results = run();
let ms = now() - start;
const peakMiB = process.resourceUsage().maxRSS / 1024;
if (ms < LONG_RUN_MS)
  ms =
    clock === "cpu"
      ? sampledCpuMs(run)
      : await sampledMs(workload.name, run, { maxTime: SAMPLE_MS / 1000, minSamples: MIN_SAMPLES });
const measurement: Measurement = { ms, peakMiB, digest: digest(workload, results) };
console.log(`\n${JSON.stringify(measurement)}`);
