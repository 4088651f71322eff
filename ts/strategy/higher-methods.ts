import { autonomousForm } from "../methods/higher-order/autonomous-form.js";
import { canonicalCoordinates } from "../methods/higher-order/canonical.js";
import { exponentialIntegral } from "../methods/higher-order/darboux.js";
import { jetIntegral } from "../methods/higher-order/integral.js";
import { linearOperator } from "../methods/linear/operator.js";
import { legendre, riccatiChain, sundman } from "../methods/higher-order/linearize.js";
import type { HigherMethod } from "../methods/higher-method.js";
import { pinney } from "../methods/higher-order/pinney.js";
import { ramifiedEnergy } from "../methods/higher-order/ramified.js";
import { pointSymmetry } from "../methods/higher-order/symmetry.js";

/** In the order in which they are tried. */
export const HIGHER_ORDER_METHODS: readonly HigherMethod[] = [
  linearOperator,
  pinney,
  riccatiChain,
  sundman,
  ramifiedEnergy,
  pointSymmetry,
  legendre,
  canonicalCoordinates,
  autonomousForm,
  exponentialIntegral,
  jetIntegral,
];
