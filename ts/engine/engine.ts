import { ParasolError } from "../kernel/errors.js";
import type { Backend, Kernels } from "../kernel/kernels.js";
import { METHODS } from "../solvers/registry.js";
import type { Problem, Result, SolveOptions } from "./records.js";
import { createRing, type PolynomialRing, type RingOptions } from "./ring.js";
import { solve } from "./solve.js";

export interface LoadOptions {
  /** "wasm" is the default; "ts" is the pure TypeScript baseline. */
  backend?: Backend;
}

export interface Engine {
  readonly backend: Backend;
  /** The names that a problem's `method` may have. */
  readonly methods: readonly string[];
  /** Never throws: bad input gives a result with the status `error`. */
  solve(problem: string | Problem, options?: SolveOptions): Result;
  /** The polynomials in these variables, over Q or modulo a prime. */
  ring(variables: readonly string[], options?: RingOptions): PolynomialRing;
}

/** Each backend's code is fetched only if it is chosen. */
async function loadKernels(backend: Backend): Promise<Kernels> {
  if (backend === "wasm") return (await import("../kernel/wasm/kernels.js")).loadWasmKernels();
  if (backend === "ts") return new (await import("../kernel/baseline/kernels.js")).BaselineKernels();
  throw new ParasolError("invalid-argument", `backend must be "wasm" or "ts", not ${JSON.stringify(backend)}`);
}

export async function load({ backend = "wasm" }: LoadOptions = {}): Promise<Engine> {
  const kernels = await loadKernels(backend);
  return {
    backend,
    methods: METHODS.map(({ name }) => name),
    solve: (problem, options) => solve(kernels, problem, options),
    ring: (variables, options) => createRing(kernels, variables, options),
  };
}
