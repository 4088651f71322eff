// The bundle of the command, which has its own ways to start the kernels and GMP.
import { execFileSync, spawnSync } from "node:child_process";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { MAIN } from "../service/support.js";

const node = (...args) => execFileSync(process.execPath, args, { encoding: "utf8" });

test("the cached bytecode is used, and the command works where it is rejected", () => {
  const isRejected = (...flags) =>
    node(...flags, "-p", `require("./${MAIN}").start("solve").script.cachedDataRejected`).includes("true");
  assert.equal([isRejected(), isRejected("--no-opt")], [false, true]);
  assert.match(node("--no-opt", MAIN, "solve", "y′ = −y², y(0) = ½"), "y = 1/(x + 2)");
});

test("solve runs on either backend", () => {
  for (const flags of [[], ["--backend", "ts"], ["--backend=ts"]])
    assert.match(node(MAIN, "solve", "y' = 2y", ...flags), "y = C1*exp(2*x)");
});

test("GMP starts when large integers need it", () => {
  const common = 7n ** 1500n;
  assert.is(node(MAIN, "gcd", "7^1500*2^3000*(x + 1)", "7^1500*3^2000"), `${common}\n`);
  assert.is(node(MAIN, "resultant", "x - 3^5000", "x^3"), `${3n ** 15000n}\n`);
});

test("a long output arrives whole, and a reader may stop early", () => {
  const args = [MAIN, "eval", "y' = 1, y(0) = 0", "--at", "0:1:7001", "--format", "csv"];
  assert.is(node(...args).split("\n").length, 7004);
  const { stdout, stderr } = spawnSync("sh", ["-c", '"$@" | head -n 1', "sh", process.execPath, ...args], {
    encoding: "utf8",
  });
  assert.equal([stdout, stderr], ["x,y\n", ""]);
});

test.run();
