// Builds build/web/ from the compiler's output: modules that a browser loads as they are, and the playground as one file.
import { build } from "esbuild";
import { createHash } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";

// The code that loads MPFR also looks for the default export that only its Node bundle has.
const COMMON = {
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  logOverride: { "import-is-undefined": "silent" },
};
const D3_MODULES = ["zoom", "selection", "color", "dispatch", "drag", "ease", "interpolate", "timer", "transition"];
const BUNDLED = ["gmp-wasm", "@assemblyscript/loader", "katex", ...D3_MODULES.map((name) => `d3-${name}`)];

const read = (path) => readFileSync(path, "utf8");

async function bundleText(options) {
  return (await build({ ...COMMON, write: false, ...options })).outputFiles[0].text;
}

function notice(name) {
  const { version, license, repository } = JSON.parse(read(`node_modules/${name}/package.json`));
  // The loader's package has no licence file, and shares its compiler's.
  const text = read(`node_modules/${name === "@assemblyscript/loader" ? "assemblyscript" : name}/LICENSE`);
  return `${name} ${version} (${license}), ${repository.url ?? repository}\n\n${text}`;
}

/** Every browser that runs the kernels reads WOFF2, so the other font formats are left out. */
function katexStyle() {
  const contents = read("node_modules/katex/dist/katex.min.css").replace(
    /,url\([^)]+\) format\("(woff|truetype)"\)/g,
    "",
  );
  return bundleText({
    stdin: { contents, loader: "css", resolveDir: "node_modules/katex/dist" },
    loader: { ".woff2": "dataurl" },
  });
}

rmSync("build/web", { recursive: true, force: true });
await build({
  ...COMMON,
  entryPoints: { parasol: "build/ts/api/index.js" },
  splitting: true,
  outdir: "build/web",
  chunkNames: "chunks/[name]-[hash]",
});
await build({
  ...COMMON,
  entryPoints: ["build/ts/apps/service/browser.js"],
  outfile: "build/web/client.js",
  minify: false,
});

// Not a module, since a page opened from a file may start only classic workers.
const worker = await bundleText({ entryPoints: ["build/ts/apps/service/worker.js"], format: "iife" });
writeFileSync("build/web/worker.js", worker);

const licences = [`parasol\n\n${read("LICENSE")}`, ...BUNDLED.map(notice)].join("\n\n");
writeFileSync("build/web/LICENSES.txt", licences);

const script = await bundleText({
  entryPoints: ["build/ts/apps/playground/main.js"],
  define: { WORKER_SOURCE: JSON.stringify(worker) },
});
const parts = {
  script,
  hash: `sha256-${createHash("sha256").update(script).digest("base64")}`,
  style: (await katexStyle()) + read("ts/apps/playground/style.css"),
};
writeFileSync(
  "build/web/playground.html",
  `${read("ts/apps/playground/index.html").replace(/\{\{(\w+)\}\}/g, (_, name) => parts[name])}<!--\n${licences}\n-->\n`,
);
