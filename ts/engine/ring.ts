export interface RingOptions { modulus?: number }
export type PolynomialRing = object; export type Factorization = object; export type Polynomial = object;
export function createRing(..._a: unknown[]): PolynomialRing { return {}; }
