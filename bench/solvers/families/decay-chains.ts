// Bateman's equations of a chain of decays, each with a symbol for its rate.
import type { Family } from "../problems.js";

const SIZES = [2, 4, 6, 8, 10];

export default {
  contestants: ["wasm", "desolve"],
  problems: () =>
    SIZES.map((size) => ({
      id: `decay-${size}`,
      size,
      variables: ["t"],
      equation: Array.from(
        { length: size },
        (_, k) => `x${k + 1}' = ${k > 0 ? `k${k}*x${k} ` : ""}- k${k + 1}*x${k + 1}`,
      ).join(", "),
    })),
} satisfies Family;
