// The package's entry points keep their paths, whichever folder has their code.
import { build } from "esbuild";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";

const FORWARDS = {
  "cli/main.js": '#!/usr/bin/env node\nimport "../apps/cli/main.js";',
  "engine/index.d.ts": 'export * from "../api/index.js";',
  "service/node.js": 'export * from "../apps/service/node.js";',
  "service/node.d.ts": 'export * from "../apps/service/node.js";',
};

/** Hundreds of modules take long to load, and every use of an import is slower than that of a local name. */
const BUNDLES = { "engine/index": "build/ts/api/index.js", "service/worker": "build/ts/apps/service/node-worker.js" };
/** The client must throw the engine's classes of errors, and the kernels can be built alone. */
const SHARED = ["kernel/errors.js", "kernel/wasm/binary.js"];

const sharing = {
  name: "sharing",
  setup({ onResolve }) {
    onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const shared = SHARED.find((name) => resolve("build/ts", name) === resolve(resolveDir, path));
      return shared && { path: `../${shared}`, external: true };
    });
  },
};

// The launcher of an earlier build would run its stale bundle.
rmSync("build/ts/cli", { recursive: true, force: true });
for (const [name, text] of Object.entries(FORWARDS)) {
  const path = `build/ts/${name}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${text}\n`, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}
await build({
  entryPoints: BUNDLES,
  outdir: "build/ts",
  bundle: true,
  platform: "node",
  format: "esm",
  packages: "external",
  external: ["#gmp", "#mpfr"],
  plugins: [sharing],
});
