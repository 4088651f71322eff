// The browser's worker. The build makes it one file, so that a bundler has nothing to resolve in it.
import { dispatch } from "./dispatch.js";
import { runOnEngine } from "./handler.js";

self.addEventListener("message", async ({ data }: MessageEvent<unknown>) => {
  const reply = await dispatch(data, runOnEngine);
  if (reply !== undefined) self.postMessage(reply);
});
