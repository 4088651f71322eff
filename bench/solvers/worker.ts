// Parasol as a contestant's process. Its argument is the backend.
import { createInterface } from "node:readline";
import type * as parasol from "../../ts/api/index.js";
import { sampledMs } from "../shared/timing.js";
import { REPLY_MARK, type Reply } from "./contestant.js";
import { MIN_SAMPLES } from "./runner.js";

export interface Request {
  problem: parasol.Problem;
  timeout: number;
  sampleSeconds?: number;
}

/** The package's entry point, as users load it. It is built after this file, so the compiler must not look for it. */
const PACKAGE: string = "parasol";
const { load } = (await import(PACKAGE)) as typeof parasol;
const engine = await load({ backend: process.argv[2] as parasol.Backend });
for await (const line of createInterface(process.stdin)) {
  const { problem, timeout, sampleSeconds } = JSON.parse(line) as Request;
  const start = performance.now();
  const { status, message, solutions } = engine.solve(problem, { timeout });
  const branches = solutions.map(({ equations, auxiliary }) => ({ equations, auxiliary }));
  const reply: Reply = { status, message, ms: performance.now() - start, branches };
  if (sampleSeconds !== undefined) {
    const options = { maxTime: sampleSeconds, minTime: 1e-3, minSamples: MIN_SAMPLES, delay: 0 };
    reply.ms = await sampledMs(String(problem.id), () => engine.solve(problem, { timeout }), options);
  }
  console.log(`\n${REPLY_MARK}${JSON.stringify(reply)}`);
}
