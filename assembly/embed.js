// Wraps the compiled kernels in a JavaScript module, so that loading them needs neither a file system nor a bundler plug-in.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

const base64 = readFileSync("build/kernels.wasm", "base64");
mkdirSync("build/ts/kernel/wasm", { recursive: true });
writeFileSync("build/ts/kernel/wasm/binary.js", `export const kernelsBase64 = "${base64}";\n`);
