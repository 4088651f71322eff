// The values of the plain syntax's functions, as the function table declares them.
import type { Complex } from "./complex.js";

export type NumericFunction = (...args: Complex[]) => Complex;

const VALUES = new Map<string, NumericFunction>();
const ELEMENTARY = new Set<string>();

export function declareValue(name: string, arity: number, value: NumericFunction, isElementary: boolean): void {
  VALUES.set(`${name}/${arity}`, value);
  if (isElementary) ELEMENTARY.add(name);
}

export function numericFunction(name: string, arity: number): NumericFunction | undefined {
  return VALUES.get(`${name}/${arity}`);
}

/** Whether doubles give it to nearly all their digits. */
export function isElementary(name: string): boolean {
  return ELEMENTARY.has(name);
}
