// ts/kernel/wasm/module.ts in the command's bundle, which has a file to read and no event loop to keep free.
import { readFileSync } from "node:fs";

export async function compileKernels(): Promise<WebAssembly.Module> {
  return new WebAssembly.Module(readFileSync(new URL("../../cli/kernels.wasm", import.meta.url)));
}
