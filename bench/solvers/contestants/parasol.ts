// Each backend with the whole strategy, and each method alone on WebAssembly.
import { fileURLToPath } from "node:url";
import type { Backend } from "../../../ts/api/index.js";
import type { Contestant, Entrants } from "../contestant.js";
import type { Entry } from "../problems.js";
import type { Request } from "../worker.js";

function parasol(name: string, backend: Backend, method?: string): [string, () => Contestant] {
  const request = (problem: Entry, timeout: number, sampleSeconds?: number): string =>
    JSON.stringify({
      problem: { ...problem, method: method ?? problem.method },
      timeout,
      sampleSeconds,
    } satisfies Request);
  const command = [process.execPath, fileURLToPath(new URL("../worker.js", import.meta.url)), backend];
  return [
    name,
    () => ({
      name,
      version: `Parasol on Node ${process.versions.node}`,
      isPeer: false,
      command,
      request,
      samplingRequest: request,
    }),
  ];
}

export default ((engine) =>
  Object.fromEntries([
    parasol("wasm", "wasm"),
    parasol("baseline", "ts"),
    ...engine.methods.map((method) => parasol(method, "wasm", method)),
  ])) satisfies Entrants;
