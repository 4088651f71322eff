// Runs a request under its time limit. Nothing is thrown: every failure becomes a status.
import { DependentRadical } from "../../expression/reader.js";
import { messageOf, ParasolError, TimeoutError } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";
import type { Report, TimeLimit } from "./records.js";
import { timeoutInMilliseconds } from "./validate.js";

export type Ending = Omit<Report, "ms">;

export function millisecondsSince(start: number): number {
  return Math.round((performance.now() - start) * 1000) / 1000;
}

export function endingOf(error: unknown): Ending {
  if (error instanceof TimeoutError) return { status: "timeout", message: error.message };
  if (error instanceof DependentRadical) {
    return {
      status: "unsolved",
      message: `no method applies, since ${error.message} is a root of a power or depends on the other radicals`,
    };
  }
  if (error instanceof ParasolError) {
    return {
      status: "error",
      code: error.code,
      message: error.message,
      ...(error.position === undefined ? {} : { position: error.position }),
    };
  }
  // The runtime reports an exhausted stack, an oversized BigInt and a failed allocation all as RangeError.
  if (error instanceof RangeError)
    return { status: "error", code: "limit", message: `the computation is too large: ${error.message}` };
  return { status: "error", code: "internal", message: messageOf(error) };
}

/** `work` fills in the fields as it goes, so that they are kept even if it is cut short. */
export function guarded<Fields>(
  kernels: Kernels,
  limit: TimeLimit | undefined,
  fields: Fields,
  work: (fields: Fields) => Ending,
): Report & Fields {
  const start = performance.now();
  let ending: Ending;
  try {
    ending = kernels.deadline.within(timeoutInMilliseconds(limit?.timeout), () =>
      kernels.memo.during(() => work(fields)),
    );
  } catch (error) {
    ending = endingOf(error);
  }
  return Object.assign({}, ending, { ms: millisecondsSince(start) }, fields);
}
