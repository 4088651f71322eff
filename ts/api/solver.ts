// The part of an engine that solves. The command's bundle for `solve` has no more of it.
import { ParasolError } from "../kernel/errors.js";
import type { Backend, Kernels } from "../kernel/kernels.js";
import { formatSolutions } from "./core/format.js";
import { withTypedNames } from "./core/reading.js";
import { solve } from "./core/solve.js";
import type { Engine } from "./engine.js";

export type Solver = Pick<Engine, "solve" | "formatSolutions">;

/** Each backend's code is fetched only if it is chosen. */
export async function loadKernels(backend: Backend = "wasm"): Promise<Kernels> {
  if (backend === "wasm") return (await import("../kernel/wasm/kernels.js")).loadWasmKernels();
  if (backend === "ts") return new (await import("../kernel/baseline/kernels.js")).BaselineKernels();
  throw new ParasolError("invalid-argument", `backend must be "wasm" or "ts", not ${JSON.stringify(backend)}`);
}

export function solverOn(kernels: Kernels): Solver {
  return {
    solve: (problem, options) => withTypedNames(kernels, problem, options, (record) => solve(kernels, record, options)),
    formatSolutions: (problem, options) => formatSolutions(kernels, problem, options),
  };
}
