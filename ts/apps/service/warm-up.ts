// While a worker is idle it solves small equations, so that the solver is compiled before a user's equation comes.
import { isRecord } from "../../api/core/validate.js";
import { answerMessage } from "./handler.js";
import type { Message } from "./messages.js";

/** One of each common kind. Nothing of their answers is kept. */
const EQUATIONS = [
  "y' + 3y = x^2",
  "y' = x (1 + y^2)",
  "y'' - y' - 6y = sin(x), y(0) = 1, y'(0) = 0",
  "x y' + y = x y^3",
  "y' + y cos(x) = sin(x) cos(x)",
  "(x + 3y) y' = x - y",
  "x^2 y'' + 2x y' - 6y = log(x)",
  "y' = a y (2 - y), y(0) = 1",
  "y'^2 + x y' = y",
  "y' + y^2 = 6/x^2",
  "y'' + 4y' + 13y = x exp(x)",
  "x' = x + 3y, y' = x - y",
];
/** By then the hot functions are optimized. */
const ROUNDS = 12;
/** Requests come in bursts, so it waits this long after each. */
const QUIET_MS = 100;
/** In seconds. A request waits for one equation at most, and so for no longer than this. */
const TIME_LIMIT = 0.05;

/** Those of the `describe` request that asked for the warm-up. */
let settings: { backend: unknown } | undefined;
let [solved, unanswered] = [0, 0];
let timer: ReturnType<typeof setTimeout> | undefined;

function resumeAfter(delay: number): void {
  clearTimeout(timer);
  if (settings && unanswered === 0 && solved < ROUNDS * EQUATIONS.length) timer = setTimeout(solveOne, delay);
}

async function solveOne(): Promise<void> {
  const equation = EQUATIONS[solved++ % EQUATIONS.length];
  const params = { ...settings, equation, steps: true, timeout: TIME_LIMIT };
  await answerMessage({ jsonrpc: "2.0", method: "solve", params }, () => undefined);
  resumeAfter(0);
}

/** As `answerMessage`, and warms up between the messages once one has asked for that. */
export async function answerAndWarmUp(message: unknown, post: (message: Message) => void): Promise<void> {
  if (isRecord(message) && message.method === "describe" && isRecord(message.params) && message.params.warmUp === true)
    settings ??= { backend: message.params.backend };
  clearTimeout(timer);
  unanswered++;
  await answerMessage(message, post).finally(() => unanswered--);
  resumeAfter(QUIET_MS);
}
