import { jetIntegral } from "./integral.js";
import { linearOperator } from "./linear.js";
import type { HigherMethod } from "./method.js";
import { pointSymmetry } from "./symmetry.js";

/** In the order in which they are tried. */
export const HIGHER_ORDER_METHODS: readonly HigherMethod[] = [linearOperator, pointSymmetry, jetIntegral];
