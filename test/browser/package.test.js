// Installs the package outside the checkout and uses it as its users do.
// With PARASOL_INSTALL=git it comes from a git URL of the last commit, which takes a full build.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { startServer } from "../apps/service/support.js";
import { hasBrowser, launch, serveFolder } from "./support.js";

const SOLUTION = "y = 1/(x + C1)";
const E = "2.7182818284590452353602";
const inBrowser = hasBrowser ? test : test.skip;
let folder, browser;

const run = (command, args, cwd = folder) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });

/** Solves, and integrates with MPFR, in the calling thread, and in a worker that replaces a cancelled one. */
const program = (library, client) => `
  import { load } from "${library}";
  import { connect } from "${client}";
  async function answers() {
    const [engine, client, controller] = [await load(), connect(), new AbortController()];
    const onProgress = ({ stage }) => stage === "loading" && setTimeout(() => controller.abort());
    const cancelled = await client.solve("y' = y", { signal: controller.signal, onProgress }).catch((error) => error.name);
    const results = [engine.solve("y' + y^2 = 0"), await client.solve("y' + y^2 = 0")];
    const problem = { equation: "y' = y", conditions: ["y(0) = 1"], at: [1], digits: 30 };
    const values = [await engine.integrate(problem), await client.call("integrate", problem)].map(({ tables }) => tables[0].rows[0][1].slice(0, 24));
    return [cancelled, ...results.map(({ solutions }) => solutions[0].equations[0]), ...values].join("; ");
  }`;
const EXPECTED = `AbortError; ${SOLUTION}; ${SOLUTION}; ${E}; ${E}`;

const page = (library, client) => `<!doctype html><body><script type="module">${program(library, client)}
  answers().catch(String).then((text) => document.body.append(Object.assign(document.createElement("output"), { textContent: text })));</script>`;

async function textAt(url, selector = "output") {
  const tab = await browser.newPage();
  await tab.goto(url);
  return tab.textContent(selector).finally(() => tab.close());
}

function source() {
  if (process.env.PARASOL_INSTALL === "git")
    return `git+${pathToFileURL(process.cwd())}#${run("git", ["rev-parse", "HEAD"], ".").trim()}`;
  return join(
    folder,
    run("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", folder], ".").trim().split("\n").at(-1),
  );
}

test.before(async () => {
  folder = mkdtempSync(join(tmpdir(), "parasol-"));
  writeFileSync(join(folder, "package.json"), '{"type": "module", "private": true}');
  writeFileSync(join(folder, "index.html"), page("parasol", "parasol/client"));
  writeFileSync(
    join(folder, "plain.html"),
    page("./node_modules/parasol/build/web/parasol.js", "./node_modules/parasol/build/web/client.js"),
  );
  run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", source()]);
  if (hasBrowser) browser = await launch();
});

test.after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

test("the installed command solves", () => {
  assert.match(run(join(folder, "node_modules/.bin/parasol"), ["solve", "y' + y^2 = 0"]), SOLUTION);
});

test("the installed library and client solve in Node, which then exits", () => {
  assert.is(
    run(process.execPath, [
      "--input-type=module",
      "-e",
      `${program("parasol", "parasol/client")} console.log(await answers());`,
    ]).trim(),
    EXPECTED,
  );
});

inBrowser("they solve from a plain module script", async () => {
  const server = await serveFolder(folder);
  assert.is(await textAt(`${server.url}plain.html`).finally(server.stop), EXPECTED);
});

inBrowser("they solve in a Vite build", async () => {
  await (await import("vite")).build({ root: folder, configFile: false, logLevel: "error" });
  const server = await serveFolder(join(folder, "dist"));
  assert.is(await textAt(`${server.url}index.html`).finally(server.stop), EXPECTED);
});

inBrowser("they solve under Vite's development server", async () => {
  const vite = await (
    await import("vite")
  ).createServer({ root: folder, configFile: false, logLevel: "error", server: { host: "127.0.0.1", port: 0 } });
  await vite.listen();
  assert.is(await textAt(vite.resolvedUrls.local[0]).finally(() => vite.close()), EXPECTED);
});

inBrowser("the installed server's playground solves", async () => {
  const server = await startServer([], join(folder, "node_modules/.bin/parasol"));
  assert.is(await textAt(server.url, ".solution h2").finally(server.stop), "General solution");
});

test.run();
