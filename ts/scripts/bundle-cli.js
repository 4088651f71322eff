// Replaces build/ts/cli/main.js by a launcher for a bundle that does the same. Node takes longer to load and compile the
// solver's modules, and to unpack GMP, than to solve a small equation.
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { copyFileSync, chmodSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";

const FOLDER = "build/ts/cli";
const SOURCES = resolve("build/ts/apps/cli");

/** The functions that these call are cached. More would lengthen every start. */
const WARM_UP = ["y' + y^2 = 0", "y' + 2y = x*exp(x)", "y' = x*y^2", "y'' + y = sin(x), y(0) = 1, y'(0) = 0"];

/** gmp-wasm holds its module compressed, and shows it only to the compiler. */
async function gmpModule() {
  const { compile } = WebAssembly;
  let bytes;
  WebAssembly.compile = (source) => compile((bytes = source));
  await createRequire(import.meta.url)("gmp-wasm/dist/mini.umd.min.js").init();
  WebAssembly.compile = compile;
  return bytes;
}

/** So that it needs no decoding. esbuild leaves other characters in regular expressions and tagged templates. */
function inAscii(code) {
  const escaped = (text, write) =>
    text.replace(/[\u0080-\uffff]/g, (unit) => write(`\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`));
  return escaped(
    code.replace(/String\.raw`[^`]*`/g, (template) => escaped(template, (escape) => `\${"${escape}"}`)),
    (escape) => escape,
  );
}

const quickStart = {
  name: "quick-start",
  setup({ onResolve }) {
    onResolve({ filter: /^#gmp$/ }, () => ({ path: resolve(SOURCES, "start/gmp.js") }));
    onResolve({ filter: /^\.\/module\.js$/ }, ({ resolveDir }) =>
      resolveDir === resolve("build/ts/kernel/wasm") ? { path: resolve(SOURCES, "start/module.js") } : undefined,
    );
  },
};

/** esbuild wraps every module that is needed on demand in a function, which takes as long to start as a solution takes. */
const withoutOtherCommands = {
  name: "without-other-commands",
  setup({ onResolve }) {
    onResolve({ filter: /^\./ }, ({ kind, path }) =>
      kind === "dynamic-import" && !path.endsWith("wasm/kernels.js") ? { external: true } : undefined,
    );
  },
};

/** The launcher chooses between them. */
const PLUGINS_BY_BUNDLE = { solve: [quickStart, withoutOtherCommands], all: [quickStart] };

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);
// Node starts a CommonJS file sooner than a module.
writeFileSync(`${FOLDER}/package.json`, '{ "type": "commonjs" }\n');
copyFileSync("ts/scripts/launcher.cjs", `${FOLDER}/main.js`);
chmodSync(`${FOLDER}/main.js`, 0o755);
copyFileSync("build/kernels.wasm", `${FOLDER}/kernels.wasm`);
writeFileSync(`${FOLDER}/gmp.wasm`, await gmpModule());

for (const [name, plugins] of Object.entries(PLUGINS_BY_BUNDLE)) {
  const { outputFiles } = await build({
    entryPoints: [`${SOURCES}/run.js`],
    bundle: true,
    minify: true,
    platform: "node",
    format: "iife",
    globalName: "command",
    target: "node20",
    supported: { "dynamic-import": false },
    external: ["#mpfr"],
    plugins,
    define: { "import.meta.url": "sourceUrl" },
    banner: { js: '(function (require, sourceUrl, performance, compiledKernels) { "use strict";' },
    footer: { js: "return command.run; })" },
    write: false,
  });
  writeFileSync(`${FOLDER}/${name}.js`, inAscii(outputFiles[0].text));

  // In a process of its own, since a cache holds only under the flags that it was made with.
  const caching = `
    const { run, script, cache } = require("./${FOLDER}/main.js").start("${name}");
    (async () => {
      for (const equation of ${JSON.stringify(WARM_UP)}) await run(["solve", equation]);
      require("node:fs").writeFileSync(cache, script.createCachedData());
    })();`;
  execFileSync(process.execPath, ["-e", caching], { stdio: ["ignore", "ignore", "inherit"] });
}
