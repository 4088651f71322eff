// Reseeded for each call, so that a kernel's running time depends on its input alone.
import { fieldOrder, nthElement } from "./field";

let state: u64 = 0;

export function reseed(): void {
  state = 0;
}

/** SplitMix64. */
export function randomWord(): u64 {
  state += 0x9e3779b97f4a7c15;
  let z = state;
  z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
  z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
  return z ^ (z >> 31);
}

export function randomElement(): u32 {
  return nthElement(<u32>(((randomWord() >> 32) * fieldOrder) >> 32));
}

export function randomUnit(): u32 {
  return nthElement(1 + <u32>(((randomWord() >> 32) * (fieldOrder - 1)) >> 32));
}
