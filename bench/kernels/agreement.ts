// npm run bench:agreement: the WebAssembly kernels against FLINT or Singular on seeded random inputs, awkward ones among them.
import { load } from "../../ts/api/index.js";
import { Random } from "../../ts/kernel/random.js";
import { digest } from "./digest.js";
import { prepare } from "./operations.js";
import { flint, singular } from "./systems.js";
import type { Operation, Workload } from "./workloads.js";

const CASES = 300;
/** The first primes that gcds and resultants use, and the first that factorization uses. */
const UNLUCKY = ["2147483647*2147483629*2147483587", "262147*262151*262153"];

const random = new Random(1);

function pick<T>(choices: readonly T[]): T {
  return choices[random.below(choices.length)];
}

function plain(variables: readonly string[], degree: number, terms: number): string {
  const coefficient = (): string =>
    pick(["1", "-1", String(random.around(9) || 2), String(random.below(2 ** 32)), `${1 + random.below(99)}^23`]);
  const term = (): string =>
    [`(${coefficient()})`, ...variables.map((v) => `${v}^${random.below(degree + 1)}`)].join("*");
  return `(${Array.from({ length: 1 + random.below(terms) }, term).join("+")})`;
}

function awkward(variables: readonly string[], degree: number): string {
  const [main, other] = [variables[0], variables[variables.length - 1]];
  const base = plain(variables, degree, 6);
  return pick([
    base,
    base,
    base,
    base,
    base,
    base,
    pick(["0", "1", "(-6)"]),
    `(${base}+${pick(UNLUCKY)}*${main}^${degree + 1})`,
    `(${main}+${other}+${pick(["0", ...UNLUCKY])}+1)`,
    // Its leading coefficient vanishes at the first evaluation points.
    `(${base}+${other}*(${other}-1)*(${other}-2)*(${other}+1)*${main}^${degree + 1})`,
  ]);
}

function workloadFor(op: Operation): Workload {
  const variables = ["x", "y", "z", "t"].slice(0, 1 + random.below(op === "groebner" || op === "resultant" ? 3 : 4));
  const next = (): string => awkward(variables, op === "groebner" ? 1 : variables.length === 1 ? 9 : 3);
  const [a, b, c] = [next(), next(), next()];
  const divisor = `(${b}*${b}+1)`;
  const inputs = {
    mul: [a, b],
    divExact: [`${a}*${divisor}`, divisor],
    gcd: [`${a}*${c}`, `${b}*${c}`],
    resultant: [a, b],
    factor: [`${a}*${b}*${pick([a, c, "1"])}`],
    groebner: [a, b, pick([c, "0"])],
  };
  return {
    name: op,
    op,
    variables,
    inputs: inputs[op],
    modulus: op !== "divExact" && random.below(4) === 0 ? pick([32003, 536870909]) : undefined,
  };
}

const engine = await load();
const peers = [flint(), singular()].filter((peer) => peer !== null);
console.log("| operation | compared | disagreed |\n|---|---:|---:|");
for (const op of ["mul", "divExact", "gcd", "resultant", "factor", "groebner"] as const) {
  let [compared, disagreed] = [0, 0];
  for (let k = 0; k < CASES; k++) {
    const workload = workloadFor(op);
    const theirs = peers.reduce<string | undefined>(
      (found, peer) => found ?? peer.measure(workload, { clock: "wall", sampleSeconds: 0, limitSeconds: 5 })?.digest,
      undefined,
    );
    if (theirs === undefined) continue;
    compared++;
    if (theirs === digest(workload, prepare(engine, workload)())) continue;
    disagreed++;
    process.exitCode = 1;
    console.error(JSON.stringify(workload));
  }
  console.log(`| ${op} | ${compared} | ${disagreed} |`);
}
