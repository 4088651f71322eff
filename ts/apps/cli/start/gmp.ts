// `#gmp` in the command's bundle. Most runs meet no large integer, and gmp-wasm can be started only asynchronously, and
// so only in advance. This starts its module, which the build has unpacked, at the first use.
import { readFileSync } from "node:fs";
import type { GMPFunctions } from "gmp-wasm";

type Exports = Record<string, unknown> & { memory: WebAssembly.Memory; _initialize(): void };

function refuse(): never {
  throw new Error("GMP has failed");
}

function start(): Exports {
  const module = new WebAssembly.Module(readFileSync(new URL("../../cli/gmp.wasm", import.meta.url)));
  const exports = new WebAssembly.Instance(module, {
    env: { emscripten_notify_memory_growth: () => undefined },
    wasi_snapshot_preview1: { proc_exit: refuse, fd_write: refuse, fd_seek: refuse, fd_close: refuse },
  }).exports as Exports;
  exports._initialize();
  return exports;
}

export async function init(): Promise<{ binding: GMPFunctions }> {
  let exports: Exports | undefined;
  function get(_target: object, name: string): unknown {
    exports ??= start();
    if (name === "mem") return new Uint8Array(exports.memory.buffer);
    if (name === "memView") return new DataView(exports.memory.buffer);
    // The module exports mpz_mul as z_mul.
    return exports[name.slice("mp".length)];
  }
  return { binding: new Proxy({}, { get }) as GMPFunctions };
}
