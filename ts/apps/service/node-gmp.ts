// `#gmp` in Node. An import would first scan the whole CommonJS file for its exports, which takes longer than running it.
import { createRequire } from "node:module";
import type * as gmp from "gmp-wasm";

export const { init } = createRequire(import.meta.url)("gmp-wasm/dist/mini.umd.min.js") as Pick<typeof gmp, "init">;
