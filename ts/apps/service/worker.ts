// The browser's worker. The build makes it one file, so that a bundler has nothing to resolve in it.
import { answerAndWarmUp } from "./warm-up.js";

self.addEventListener("message", ({ data }: MessageEvent<unknown>) =>
  answerAndWarmUp(data, (reply) => self.postMessage(reply)),
);
