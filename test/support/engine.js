import { load } from "parasol";
// The package is a bundle. Modules that a test imports singly learn the functions when their own table loads.
import "../../build/ts/differential/functions/table.js";

export const engine = await load();
export const baselineEngine = await load({ backend: "ts" });

/** Each solution on one line. */
export function answers(result) {
  return result.solutions.map(({ equations }) => equations.join("; "));
}
