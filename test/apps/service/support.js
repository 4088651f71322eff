import { spawn } from "node:child_process";
import { once } from "node:events";

export const MAIN = "build/ts/cli/main.js";

const variables = Array.from({ length: 12 }, (_, k) => `x${k}`);
const cyclicSum = (length) =>
  variables.map((_, start) => Array.from({ length }, (_, k) => variables[(start + k) % 12]).join("*")).join(" + ");

/** The Gröbner basis of the cyclic 12-roots, which no test will outlast. */
export const ENDLESS = [
  "ideal.groebner",
  {
    variables,
    ideal: [...variables.slice(1).map((_, k) => cyclicSum(k + 1)), `${variables.join("*")} - 1`],
    timeout: 60,
  },
];

export function rejection(promise) {
  return promise.then(
    (value) => Promise.reject(new Error(`expected a rejection, but got ${JSON.stringify(value)}`)),
    (error) => error,
  );
}

/** Runs `parasol serve` on a free port. */
export async function startServer(flags = [], main = MAIN) {
  const child = spawn(process.execPath, [main, "serve", "--port", "0", ...flags], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  process.on("exit", () => child.kill());
  const [banner] = await once(child.stdout, "data");
  return { url: /http\S+/.exec(banner)[0], stop: () => (child.kill(), once(child, "exit")) };
}
