#!/usr/bin/env node
// The `parasol` executable. It runs one of the command's bundles with the bytecode that the build has cached for this Node.
// Another Node finds no cache, and V8 rejects one that was made under other flags; the bundle is then compiled as usual.
"use strict";
const { closeSync, existsSync, fstatSync, openSync, readSync } = require("node:fs");
const { Script } = require("node:vm");

/** Fresh memory is slow to touch, so both files pass through one buffer. */
let buffer = Buffer.alloc(0);

function bytesOf(path) {
  const file = openSync(path);
  const { size } = fstatSync(file);
  // The cache is less than twice as long as the bundle.
  if (size > buffer.length) buffer = Buffer.allocUnsafeSlow(2 * size);
  let length = 0;
  for (let count = 1; count > 0 && length < size; length += count)
    count = readSync(file, buffer, length, size - length);
  closeSync(file);
  return buffer.subarray(0, length);
}

/** Node's own takes a dozen modules to load. */
const performance = { now: () => 1000 * process.uptime() };

function start(name) {
  // Another thread checks the kernels while this one reads the bundle.
  const kernels = WebAssembly.compile(bytesOf(`${__dirname}/kernels.wasm`));
  const filename = `${__dirname}/${name}.js`;
  const cache = `${__dirname}/${name}-${process.version}-${process.platform}-${process.arch}.cache`;
  const source = bytesOf(filename).toString("latin1");
  const script = new Script(source, { filename, cachedData: existsSync(cache) ? bytesOf(cache) : undefined });
  // The sources find files and packages from their own folder.
  const sourceUrl = require("node:url").pathToFileURL(`${__dirname}/../apps/cli/main.js`).href;
  const load = (id) => (id.startsWith("node:") ? require : require("node:module").createRequire(sourceUrl))(id);
  const run = script.runInThisContext()(load, sourceUrl, performance, kernels);
  return { run, script, cache };
}

if (require.main === module) {
  const args = process.argv.slice(2);
  // The smaller bundle has no other command, and no baseline.
  const isPlainSolve = args[0] === "solve" && !args.some((arg) => arg.startsWith("--backend"));
  start(isPlainSolve ? "solve" : "all").run(args);
  // All output is written by then, and Node need not take the heap apart.
  process.once("beforeExit", () => process.exit());
} else module.exports = { start };
