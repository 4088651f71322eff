// The commands, flags and exit codes of version 0.1.0 still work.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { PACKAGE, parasol } from "./support.js";

const COMMON = ["--timeout=60", "--backend=ts", "--format=json"];
const ROLES = ["--unknown=y", "--variables=x"];
const WORKERS = ["--jobs=1", "--memory=512", "--timeout=60", "--backend=wasm"];

/** Between them they have every flag. An unknown flag would end with the exit code 2. */
const SUCCESSES = [
  ["solve", "y' = -x/y", ...ROLES, "--find=algebraic-general", "--degree=2", "--method=algebraic-series", "--steps"],
  ["solve", "y'' = 0", "--condition", "y(0) = 1", "--condition", "y'(0) = 2"],
  ["verify", "y'^2 = 2", "y = r*x; r^2 = 2", ...ROLES, "--auxiliary=r"],
  ["eval", "y' = a*y", ...ROLES, "--condition=y(0) = 1", "--set=a=1", "--at=0:1:2", "--taylor"],
  ["eval", "y*y' = -x", "--solution=x^2 + y^2 = 1", "--point=0,1", "--at=1/2", "--digits=20"],
  ["rationalize", "u' = sqrt(x)*v; v' = u", "--unknowns=u,v", "--variables=x"],
  ["genus", "y^2 = x^3 - x", "--coordinates=x,y"],
  ["parametrize", "y = a*x^2", "--coordinates=x,y", "--rational-in=a", "--radicals"],
  ["parametrize", "y^2 = x^3", "--point=s^2, s^3", "--parameters=s"],
];

for (const args of SUCCESSES) {
  test(args.join(" "), () => {
    const { status, stdout, stderr } = parasol([...args, ...COMMON]);
    assert.is(status, 0, stderr);
    assert.is(JSON.parse(stdout).status, "solved");
  });
}

test("plot writes a file", () => {
  const folder = mkdtempSync(join(tmpdir(), "parasol-"));
  const output = join(folder, "plot.svg");
  const flags = ["--set=a=1", "--condition=y(0) = 1", "--window=-1:1,-2:2", "--through=0,1", `--output=${output}`];
  try {
    const { status, stderr } = parasol(["plot", "y' = a*y", ...ROLES, ...flags, "--timeout=60", "--backend=wasm"]);
    assert.is(status, 0, stderr);
    assert.match(readFileSync(output, "utf8"), "<svg");
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test("the exit codes keep their meaning", () => {
  for (const [code, ...args] of [
    [0, "solve", "y' = y", "--find=rational-general", "--format=sympy"],
    [0, "eval", "y' = 1", "--condition=y(0) = 0", "--at=1", "--format=csv"],
    [1, "solve", "y' = y^2", "--method=linear"],
    [1, "solve", "y' = y^2 + x", "--timeout=0.000001"],
    [1, "verify", "y' = y", "y = x"],
    [2, "solve", "y' = ("],
    [2, "solve", "y' = y", "--no-such-flag"],
    [2, "no-such-command"],
    [0, "--help"],
  ])
    assert.is(parasol(args).status, code, args.join(" "));
  assert.is(parasol(["--version"]).stdout.trim(), PACKAGE.version);
});

test("batch and rpc read standard input", () => {
  assert.is(JSON.parse(parasol(["batch", "-", "--jobs=1", ...COMMON], "y' = 1\n").stdout).status, "solved");
  const request = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "describe", params: {} });
  assert.is(JSON.parse(parasol(["rpc", ...WORKERS], `${request}\n`).stdout).result.protocol, 1);
});

test("serve takes its flags and answers at its paths", async () => {
  const access = ["--host=127.0.0.1", "--port=0", "--allow-origin=http://localhost", "--allow-host=localhost"];
  const limits = ["--max-body=9999", "--max-queue=2", "--max-timeout=60"];
  const server = spawn(process.execPath, [PACKAGE.bin.parasol, "serve", ...access, ...limits, ...WORKERS]);
  try {
    const [banner] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
    assert.match(`${banner}`, "http://127.0.0.1");
    const request = (path, options) => fetch(new URL(path, /http:\/\/[\d.:]+/.exec(banner)[0]), options);
    assert.match(await (await request("/")).text(), 'id="equation"');
    assert.ok((await (await request("/protocol.schema.json")).json()).definitions.Methods);
    const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "solve", params: { equation: "y' = 1" } });
    const response = await request("/rpc", { method: "POST", headers: { "Content-Type": "application/json" }, body });
    assert.is((await response.json()).result.status, "solved");
  } finally {
    server.kill();
  }
});

test.run();
