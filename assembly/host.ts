// What the kernels import from ts/kernel/wasm/bridge.ts. An exception thrown there unwinds the whole call.

/** Throws if the time limit has passed. */
export declare function checkDeadline(): void;
export declare function refuseMemory(): void;
export declare function refuseExponent(): void;
export declare function refuseGroebnerDegree(): void;

// GMP, on magnitudes in 32-bit limbs. Each writes its result at `out` and returns its number of limbs.
export declare function gmpMultiply(out: usize, a: usize, aSize: i32, b: usize, bSize: i32): i32;
export declare function gmpGcd(out: usize, a: usize, aSize: i32, b: usize, bSize: i32): i32;
/** Returns -1 if the division leaves a remainder. */
export declare function gmpDivide(out: usize, a: usize, aSize: i32, b: usize, bSize: i32): i32;
export declare function gmpRemainder(out: usize, a: usize, aSize: i32, b: usize, bSize: i32): i32;
/** The least d > 0 for which d·a mod m has about half of m's bits, by Euclid's algorithm. */
export declare function gmpDenominator(out: usize, a: usize, aSize: i32, m: usize, mSize: i32): i32;
