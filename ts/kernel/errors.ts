/** The stable names of what can go wrong. docs/records.md says what each means. */
export type ErrorCode =
  "syntax" | "unsupported" | "invalid-problem" | "invalid-argument" | "undefined" | "limit" | "internal";

/** Bad input, or a limit. */
export class ParasolError extends Error {
  override readonly name = "ParasolError";

  /** `position` is an offset into the text that was read, from 0. */
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly position?: number,
  ) {
    super(message);
  }
}

/** Thrown past its time limit by an operation that has no status to report it in, such as a ring's. */
export class TimeoutError extends Error {
  override readonly name = "TimeoutError";

  constructor() {
    super("the time limit has passed");
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Null where the work fails in the expected way. */
export function unless<T>(isExpected: (error: unknown) => boolean, work: () => T): T | null {
  try {
    return work();
  } catch (error) {
    if (isExpected(error)) return null;
    throw error;
  }
}

/** Null where the work divides by zero. */
export function unlessUndefined<T>(work: () => T): T | null {
  return unless((error) => error instanceof ParasolError && error.code === "undefined", work);
}

export const MAX_EXPONENT = 2 ** 31 - 1;

export function refuseExponent(): never {
  throw new ParasolError("limit", `an exponent exceeds ${MAX_EXPONENT}`);
}

export const MAX_GROEBNER_DEGREE = 65535;

export function refuseGroebnerDegree(): never {
  throw new ParasolError("limit", `a total degree in the Groebner basis computation exceeds ${MAX_GROEBNER_DEGREE}`);
}

export function refuseMemory(): never {
  throw new ParasolError("limit", "the computation needs more than the 2 GiB of memory that the kernels may use");
}

/** From arithmetic, which does not know what the zero stood for. */
export class ZeroDivisor extends ParasolError {
  constructor() {
    super("undefined", "division by zero");
  }
}

export function refuseZeroDivisor(): never {
  throw new ZeroDivisor();
}

const MAX_DENSE_DEGREE = 1_000_000;

/** The length of an array with an entry for each exponent up to `degree`, if that is a size worth trying. */
export function denseLength(degree: number): number {
  if (degree > MAX_DENSE_DEGREE)
    throw new ParasolError(
      "limit",
      `a degree of ${degree} exceeds ${MAX_DENSE_DEGREE}, the limit for dense algorithms`,
    );
  return degree + 1;
}

/** A dense square system of this size takes 200 MB. */
const MAX_UNKNOWNS = 5000;

export function checkedUnknowns(count: number): number {
  if (count > MAX_UNKNOWNS)
    throw new ParasolError("limit", `a linear system would have ${count} unknowns, and the limit is ${MAX_UNKNOWNS}`);
  return count;
}
