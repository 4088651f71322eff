// All memory is one stack. A call allocates freely, and the next call starts from the bottom again.
import { refuseMemory } from "../host";

const PAGE_BITS = 16;
/** Below 2 GiB, so that an address is a positive i32 in JavaScript. */
const MAX_PAGES: u64 = 32000;

let top: usize = 0;
let limit: u64 = 0;

export function arenaBase(): usize {
  return (__heap_base + 15) & ~15;
}

/** Grows the memory, if need be, so that it ends at or after `end`. */
export function ensureMemory(end: u64): void {
  const needed = (end >> PAGE_BITS) + 1;
  const pages = <u64>memory.size();
  if (needed > MAX_PAGES) refuseMemory();
  if (needed > pages && memory.grow(<i32>(min(needed + needed / 4, MAX_PAGES) - pages)) < 0) refuseMemory();
  limit = <u64>memory.size() << PAGE_BITS;
}

@inline
export function allocate(bytes: u64): usize {
  const start = top;
  const end = <u64>start + ((bytes + 7) & ~7);
  if (end > limit) ensureMemory(end);
  top = <usize>end;
  return start;
}

@inline
export function mark(): usize {
  return top;
}

/** Frees everything allocated since `position` was marked. No older object may point into it. */
@inline
export function release(position: usize): void {
  top = position;
}
