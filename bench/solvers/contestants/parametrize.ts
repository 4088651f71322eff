// Parasol's `parametrize`, which takes the equation for that of a curve or a surface.
import { fileURLToPath } from "node:url";
import type { Entrants } from "../contestant.js";

export default (() => ({
  parametrize: () => ({
    name: "parametrize",
    version: `Parasol on Node ${process.versions.node}`,
    isPeer: false,
    command: [process.execPath, fileURLToPath(new URL("../../geometry/worker.js", import.meta.url))],
    request: ({ equation }, timeout) => JSON.stringify({ equation, timeout }),
  }),
})) satisfies Entrants;
