// The values of the plain syntax's functions.
import type { Complex } from "./complex.js";
import { ELEMENTARY } from "./elementary.js";

/** Lists among the arguments are flattened. */
export type NumericFunction = (...args: Complex[]) => Complex;

export const FUNCTIONS: ReadonlyMap<string, NumericFunction> = new Map(Object.entries(ELEMENTARY));
