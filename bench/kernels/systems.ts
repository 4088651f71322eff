// The systems that a workload runs on: both backends, and FLINT and Singular where they are installed.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Backend } from "../../ts/api/index.js";
import { median, sum } from "../shared/timing.js";
import { digest } from "./digest.js";
import type { Operation, Workload } from "./workloads.js";

export interface Measurement {
  /** The median over the runs. */
  ms: number;
  /** Of the whole process, after the first run. */
  peakMiB?: number;
  digest: string;
}

/** Processor time varies less on a busy machine. Node's includes its threads that compile and collect garbage. */
export type Clock = "wall" | "cpu";

export interface Budget {
  clock: Clock;
  /** For repeated runs. There is always one. */
  sampleSeconds: number;
  limitSeconds: number;
}

export interface System {
  name: string;
  /** Null if the system has no such operation, or ran out of time. */
  measure(workload: Workload, budget: Budget): Measurement | null;
}

function pathOf(relative: string): string {
  return fileURLToPath(new URL(relative, import.meta.url));
}

/** The lines that a program prints, or null if it ran out of time. */
function outputOf(command: string, args: string[], input: string, limitSeconds: number): string[] | null {
  const { status, signal, stdout, stderr } = spawnSync(command, args, {
    input,
    encoding: "utf8",
    timeout: 1000 * limitSeconds,
    killSignal: "SIGKILL",
    maxBuffer: 2 ** 30,
  });
  if (signal === "SIGKILL") return null;
  if (status !== 0) throw new Error(`${command} failed: ${stderr}`);
  return stdout.trimEnd().split("\n");
}

export function tagged(lines: readonly string[], tag: string): string[] {
  return lines.filter((line) => line.startsWith(`${tag} `)).map((line) => line.slice(tag.length + 1));
}

function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

function peerMeasurement(workload: Workload, lines: string[] | null, average = median): Measurement | null {
  return lines && { ms: average(tagged(lines, "time").map(Number)), digest: digest(workload, tagged(lines, "result")) };
}

export function backendSystem(backend: Backend): System {
  return {
    name: backend === "wasm" ? "wasm" : "baseline",
    measure(workload, { clock, limitSeconds }) {
      const lines = outputOf(
        process.execPath,
        [pathOf("measure.js")],
        JSON.stringify({ backend, workload, clock }),
        limitSeconds,
      );
      return lines && (JSON.parse(lines[lines.length - 1]) as Measurement);
    },
  };
}

/** Compiles the two drivers; null without FLINT's headers and a C compiler. */
export function flint(): System | null {
  const [integral, modular] = [pathOf("flint-driver"), pathOf("flint-driver-modular")];
  const compiles = (...options: string[]): boolean =>
    spawnSync("cc", ["-O2", pathOf("../../../bench/kernels/flint.c"), ...options, "-lflint", "-lgmp"]).status === 0;
  if (!compiles("-o", integral) || !compiles("-DMODULAR", "-o", modular)) return null;
  return {
    name: "FLINT",
    measure(workload, { clock, sampleSeconds, limitSeconds }) {
      const { op, variables, inputs, modulus = 0, repeat = 1 } = workload;
      if (op === "groebner") return null;
      const options = [op, repeat, sampleSeconds, clock, modulus, ...variables].map(String);
      return peerMeasurement(
        workload,
        outputOf(modulus ? modular : integral, options, inputs.join("\n"), limitSeconds),
      );
    },
  };
}

/** Singular's factoring library refuses larger primes. */
const SINGULAR_FACTORY_PRIME = 2 ** 29;

const SINGULAR_CALLS: Record<Operation, string> = {
  mul: "answer = input[1] * input[2];",
  divExact: "answer = input[1] / input[2];",
  gcd: "answer = gcd(input[1], input[2]);",
  resultant: "answer = resultant(input[1], input[2], var(1));",
  factor: "factors = factorize(input[1], 2);",
  groebner: "answer = std(input);",
};

const SINGULAR_AFTERWARDS: Partial<Record<Operation, string>> = {
  factor:
    "for (k = 1; k <= ncols(factors[1]); k++) { for (j = 1; j <= factors[2][k] && deg(factors[1][k]) > 0; j++) { answer = answer, factors[1][k]; } }",
  groebner: "option(redSB); answer = interred(answer);",
};

export function hasSingular(): boolean {
  return spawnSync("Singular", ["--dump-versiontuple"]).status === 0;
}

/** A literal is a machine integer in Singular until it meets the ring, so each one is made a number first. */
export function singularText(polynomial: string): string {
  return polynomial.replace(/(?<![\w^])\d+/g, "number($&)");
}

/** Runs a script in which `timer` and `rtimer` count microseconds. */
export function runSingular(script: string, limitSeconds: number): string[] | null {
  const lines = outputOf(
    "Singular",
    ["-q", "--no-rc", "--no-warn", "--ticks-per-sec=1000000"],
    `${script}\nquit;`,
    limitSeconds,
  );
  const complaint = lines?.find((line) => line.startsWith("   ? "));
  if (complaint !== undefined) throw new Error(`Singular failed: ${complaint}`);
  return lines;
}

export function singular(): System | null {
  if (!hasSingular()) return null;
  return {
    name: "Singular",
    measure(workload, { clock, sampleSeconds, limitSeconds }) {
      const { op, variables, inputs, modulus = 0, repeat = 1 } = workload;
      if (modulus > SINGULAR_FACTORY_PRIME && (op === "factor" || op === "gcd" || op === "resultant")) return null;
      const timer = clock === "cpu" ? "timer" : "rtimer";
      const script = `ring R = ${modulus}, (${variables.join()}), dp; short = 0;
        ideal input = ${inputs.map(singularText).join()}; ideal answer; list factors; int k, j, start;
        int end = ${timer} + ${Math.round(1e6 * sampleSeconds)};
        while (start == 0 || ${timer} < end) {
          start = ${timer} + 1;
          for (k = 0; k < ${repeat}; k++) { ${SINGULAR_CALLS[op]} }
          "time " + string(${timer} + 1 - start) + "e-3";
        }
        ${SINGULAR_AFTERWARDS[op] ?? ""}
        for (k = 1; k <= ncols(answer); k++) { "result " + string(answer[k]); }`;
      // Singular counts processor time in steps of 10 ms, which only a mean sees through.
      return peerMeasurement(workload, runSingular(script, limitSeconds), clock === "cpu" ? mean : median);
    },
  };
}
