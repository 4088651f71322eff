// The hooks through which `new` and the standard library allocate: all on the arena, with no collector.
import { allocate } from "./arena";
import { Block } from "./block";

/** The standard library expects a class id and a size just before each object, and the object zeroed. */
const HEADER_BYTES: usize = 8;

@global
function __new(size: usize, id: u32): usize {
  const header = Block.zeros<u8>(<i64>size + HEADER_BYTES).address;
  store<u32>(header, id);
  store<u32>(header, size, 4);
  return header + HEADER_BYTES;
}

@global
function __renew(object: usize, size: usize): usize {
  const moved = __new(size, load<u32>(object - HEADER_BYTES));
  memory.copy(moved, object, min(size, load<usize>(object - 4)));
  return moved;
}

@global
function __alloc(size: usize): usize {
  return allocate(size);
}

@global
function __free(_address: usize): void {
  // The arena is released as a whole.
}

@global
function __link(_parent: usize, _child: usize, _expectMultiple: bool): void {
  // There is no collector to tell.
}

@global
function __visit(_object: usize, _cookie: u32): void {
  // There is no collector to tell.
}
