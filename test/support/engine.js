import { load } from "parasol";

export const engine = await load();
export const baselineEngine = await load({ backend: "ts" });

/** Each solution on one line. */
export function answers(result) {
  return result.solutions.map(({ equations }) => equations.join("; "));
}
