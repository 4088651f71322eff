// ts/kernel/wasm/module.ts in the command's bundles.

/** The launcher has started to compile them, before it reads the bundle. */
declare const compiledKernels: Promise<WebAssembly.Module>;

export function compileKernels(): Promise<WebAssembly.Module> {
  return compiledKernels;
}
