import { parentPort, workerData } from "node:worker_threads";
import { load, type Problem } from "../engine/index.js";
import type { WorkerSettings } from "./pool.js";

const { backend, options } = workerData as WorkerSettings;
const engine = await load({ backend });
parentPort?.on("message", (problem: Problem) => parentPort?.postMessage(engine.solve(problem, options)));
