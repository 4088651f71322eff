// Replaces the compiler's build/ts/apps/cli/main.js by a bundle that does the same. Node takes longer to load the solver's
// modules one by one than to solve a small equation.
import { build } from "esbuild";
import { readdirSync, rmSync } from "node:fs";

const FOLDER = "build/ts/apps/cli";

for (const name of readdirSync(FOLDER)) if (name.startsWith("chunk-")) rmSync(`${FOLDER}/${name}`);
await build({
  stdin: { contents: 'import "./run.js";', resolveDir: FOLDER },
  bundle: true,
  splitting: true,
  minifyWhitespace: true,
  minifySyntax: true,
  platform: "node",
  format: "esm",
  target: "node20",
  external: ["#mpfr", "@assemblyscript/loader"],
  // All in one folder, since the sources find files by their own place.
  outdir: FOLDER,
  entryNames: "main",
  chunkNames: "chunk-[hash]",
});
