import { parentPort } from "node:worker_threads";
import { answerMessage } from "./handler.js";

parentPort?.on("message", (message: unknown) => answerMessage(message, (reply) => parentPort?.postMessage(reply)));
