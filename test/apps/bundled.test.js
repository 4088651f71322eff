import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { test } from "uvu";
import * as assert from "uvu/assert";

/** It needs GMP for the gcd, and MPFR for the digits. */
const PROGRAM = `
  import { load } from "parasol";
  load().then(async (engine) => {
    const { tables } = await engine.evaluate({ equation: "y' = y, y(0) = 1", at: [1], digits: 21 });
    console.log(tables[0].rows[0][1], engine.gcd("3^900*2^900, 3*5^900").polynomial);
  });`;

for (const [format, extension] of [
  ["cjs", "cjs"],
  ["esm", "mjs"],
])
  test(`a Node program that esbuild bundles as ${format} runs without node_modules`, async () => {
    const folder = mkdtempSync(join(tmpdir(), "parasol-"));
    try {
      const outfile = join(folder, `program.${extension}`);
      const stdin = { contents: PROGRAM, resolveDir: "." };
      const { warnings } = await build({ stdin, bundle: true, platform: "node", format, outfile, logLevel: "silent" });
      assert.equal(
        warnings.map(({ text }) => text),
        [],
      );
      assert.is(execFileSync(process.execPath, [outfile], { encoding: "utf8" }), "2.71828182845904523536 3\n");
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

test.run();
