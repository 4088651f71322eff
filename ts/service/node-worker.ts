import { parentPort } from "node:worker_threads";
import { dispatch } from "./dispatch.js";
import { runOnEngine } from "./handler.js";

parentPort?.on("message", async (message: unknown) => {
  const reply = await dispatch(message, runOnEngine);
  if (reply !== undefined) parentPort?.postMessage(reply);
});
