import type { Tower } from "../algebra/fields/tower.js";
import { ParasolError, unless } from "../kernel/errors.js";

/** Null if the work meets a limit of size, or uses up this share of the time that is left. That stops this work only. */
export function withinLimits<T>(field: Tower, share: number, work: () => T): T | null {
  return unless(
    (error) => error instanceof ParasolError && error.code === "limit",
    () => field.ring.kernels.deadline.withShare(share, work),
  );
}
