import { parentPort } from "node:worker_threads";
import { answerAndWarmUp } from "./warm-up.js";

parentPort?.on("message", (message: unknown) => answerAndWarmUp(message, (reply) => parentPort?.postMessage(reply)));
