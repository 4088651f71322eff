// The package's entry points keep their paths, whichever folder has their code.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

const FORWARDS = {
  "cli/main.js": '#!/usr/bin/env node\nimport "../apps/cli/main.js";',
  "engine/index.js": 'export * from "../api/index.js";',
  "engine/index.d.ts": 'export * from "../api/index.js";',
  "service/node.js": 'export * from "../apps/service/node.js";',
  "service/node.d.ts": 'export * from "../apps/service/node.js";',
};

// The launcher of an earlier build would run its stale bundle.
rmSync("build/ts/cli", { recursive: true, force: true });
for (const [name, text] of Object.entries(FORWARDS)) {
  const path = `build/ts/${name}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${text}\n`, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}
