import { BaselineKernels } from "../../build/ts/kernel/baseline/kernels.js";
import { loadWasmKernels } from "../../build/ts/kernel/wasm/kernels.js";

export const wasm = await loadWasmKernels();
export const baseline = new BaselineKernels();
export const backends = [wasm, baseline];
