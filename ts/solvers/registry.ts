import type { Method } from "./method.js";
import { autonomousPade, autonomousParametrization } from "./rational/autonomous.js";
import { linear, riccati } from "./rational/first-degree.js";
import { strongRational } from "./rational/strong.js";

/** In the order in which the strategy tries them, cheap ones first. */
export const METHODS: readonly Method[] = [linear, autonomousPade, autonomousParametrization, riccati, strongRational];
