// npm run bench:memory: the process's memory over a million small kernel calls.
import { load } from "../../ts/api/index.js";
import { headerOf, lineOf } from "../shared/tables.js";
import { memoryMiB } from "../shared/timing.js";

const CALLS = 1_000_000;
const REPORTS = 10;

const ring = (await load()).ring(["x", "y", "a", "b"]);
const [f, g, big] = ["a*x^2 - 3*b*y + 1", "x*y^2 + 2*a*y - b*x + 5", "3^80*x + 6^50*y"].map((text) => ring.parse(text));
const product = f.mul(g);
const calls = [
  () => f.mul(g),
  () => product.gcd(f.add(g)),
  () => product.divExact(g),
  () => f.resultant(g, "x"),
  () => big.gcd(big.mul(f)),
];

console.log(headerOf(["calls", "resident MiB", "heap MiB", "buffers MiB"]));
for (let done = 1; done <= CALLS; done++) {
  calls[done % calls.length]();
  if (done % (CALLS / REPORTS) === 0) console.log(lineOf([done, ...memoryMiB()]));
}
