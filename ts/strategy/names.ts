import { HIGHER_ORDER_METHODS } from "./higher-methods.js";
import { PARTIAL_METHODS } from "./partial-methods.js";
import { FIRST_ORDER_METHODS } from "./registry.js";

/** What a problem's `method` may be. */
export const METHOD_NAMES: readonly string[] = [
  ...FIRST_ORDER_METHODS,
  ...HIGHER_ORDER_METHODS,
  ...PARTIAL_METHODS,
].map(({ name }) => name);
