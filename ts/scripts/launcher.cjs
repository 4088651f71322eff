#!/usr/bin/env node
// The `parasol` executable. It runs the command's bundle with the bytecode that the build has cached for this Node.
// Another Node finds no cache, and V8 rejects one that was made under other flags; the bundle is then compiled as usual.
"use strict";
const { closeSync, existsSync, fstatSync, openSync, readSync } = require("node:fs");
const { Script } = require("node:vm");

const BUNDLE = `${__dirname}/bundle.js`;
const CACHE = `${__dirname}/${process.version}-${process.platform}-${process.arch}.cache`;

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

const source = bytesOf(BUNDLE).toString("latin1");
const script = new Script(source, { filename: BUNDLE, cachedData: existsSync(CACHE) ? bytesOf(CACHE) : undefined });
// The sources find files and packages from their own folder.
const sourceUrl = require("node:url").pathToFileURL(`${__dirname}/../apps/cli/main.js`).href;
const run = script.runInThisContext()(require("node:module").createRequire(sourceUrl), sourceUrl);

if (require.main === module) {
  run(process.argv.slice(2));
  // All output is written by then, and Node need not take the heap apart.
  process.once("beforeExit", () => process.exit());
} else module.exports = { run, script, CACHE };
