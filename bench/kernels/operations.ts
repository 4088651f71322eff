import type { Engine, Polynomial } from "../../ts/api/index.js";
import type { Workload } from "./workloads.js";

/** Parses the inputs, and returns the part that is timed. A factor is listed as often as it divides. */
export function prepare(engine: Engine, { op, variables, inputs, modulus, repeat = 1 }: Workload): () => Polynomial[] {
  const ring = engine.ring(variables, { modulus });
  const operands = inputs.map((text) => ring.parse(text));
  const [f, g] = operands;
  const once = (): Polynomial[] => {
    if (op === "groebner") return ring.groebner(operands);
    if (op === "factor")
      return f.factor().factors.flatMap(({ base, exponent }) => new Array<Polynomial>(exponent).fill(base));
    return [op === "resultant" ? f.resultant(g, variables[0]) : f[op](g)];
  };
  return () => {
    for (let k = 1; k < repeat; k++) once();
    return once();
  };
}

/** With a smaller modulus, only the WebAssembly kernels have enough points for a gcd or a resultant. */
const LARGE_MODULUS = 2 ** 15;

/** Whether both backends run Zippel's gcd, the resultant on a grid, or F4. */
export function hasSameAlgorithm({ op, variables, modulus }: Workload): boolean {
  if (op === "groebner") return modulus !== undefined;
  return (op === "gcd" || (op === "resultant" && variables.length <= 3)) && (modulus ?? Infinity) > LARGE_MODULUS;
}
