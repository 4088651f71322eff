// The browser's worker. The build makes it one file, so that a bundler has nothing to resolve in it.
import { answerMessage } from "./handler.js";

self.addEventListener("message", ({ data }: MessageEvent<unknown>) =>
  answerMessage(data, (reply) => self.postMessage(reply)),
);
