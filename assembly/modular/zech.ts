// A small GF(p^k) by Zech's logarithms. The code of tⁿ is n + 1 and that of zero is 0, so a product is a sum of
// codes, and a sum is a·(1 + b/a) with one look-up. The table outlives the call, since the next often needs it too.
import { spend } from "../deadline";
import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { addPacked, generatorPower, indexOfPacked, scalePacked, shiftedDigits, topDigit, usePacked } from "./packed";

/** A larger table would miss the caches so often that it is no faster than digits. */
export const MAX_TABLE_ORDER: u32 = 1 << 20;
const MAX_TABLE_PRIME: u32 = 1 << 10;

/** At n, the code of 1 + tⁿ. */
const successors = memory.data(4 * MAX_TABLE_ORDER, 4);
const residueCodes = memory.data(4 * MAX_TABLE_PRIME, 4);
/** At n, the residue that is the n-th power of the prime field's generator t^((q − 1)/(p − 1)). */
const residuePowers = memory.data(4 * MAX_TABLE_PRIME, 4);

/** 0 while the table is incomplete. */
export let tablePrime: u32 = 0;
export let tableDegree: i32 = 0;
let units: u32 = 0;

export function useTable(p: u32, k: i32, order: u32): void {
  if (p == tablePrime && k == tableDegree) return;
  tablePrime = 0;
  units = order - 1;
  usePacked(p, k, order);
  const position = mark();
  const indices = changetype<Block<u32>>(successors);
  const codes = Block.zeros<u32>(order);
  const carries = Block.allocate<u32>(p);
  for (let c: u32 = 0; c < p; c++) carries[c] = scalePacked(generatorPower(), c);
  for (let n: u32 = 0, power: u32 = 1; n < units; n++) {
    spend(k);
    indices[n] = p == 2 ? power : indexOfPacked(power);
    codes[indices[n]] = n + 1;
    power = addPacked(shiftedDigits(power), carries[topDigit(power)]);
  }
  for (let n: u32 = 0; n < p - 1; n++) store<u32>(residuePowers + 4 * n, indices[n * (units / (p - 1))]);
  memory.copy(residueCodes, codes.address, 4 * p);
  for (let n: u32 = 0; n < units; n++) indices[n] = codes[indices[n] % p == p - 1 ? indices[n] + 1 - p : indices[n] + 1];
  release(position);
  tablePrime = p;
  tableDegree = k;
}

@inline
export function multiplyCodes(a: u32, b: u32): u32 {
  const logarithm = a + b - 2;
  return select<u32>(min(logarithm, logarithm - units) + 1, 0, min(a, b) != 0);
}

@inline
export function addCodes(a: u32, b: u32): u32 {
  if (min(a, b) == 0) return a | b;
  return multiplyCodes(a, load<u32>(successors + 4 * min(b - a, b - a + units)));
}

/** Four sums at once, since each addition waits for a look-up. */
export function dotOfCodes(a: Block<u32>, b: Block<u32>, length: i32): u32 {
  let first: u32 = 0, second: u32 = 0, third: u32 = 0, fourth: u32 = 0;
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    first = addCodes(first, multiplyCodes(a[i], b[i]));
    second = addCodes(second, multiplyCodes(a[i + 1], b[i + 1]));
    third = addCodes(third, multiplyCodes(a[i + 2], b[i + 2]));
    fourth = addCodes(fourth, multiplyCodes(a[i + 3], b[i + 3]));
  }
  for (; i < length; i++) first = addCodes(first, multiplyCodes(a[i], b[i]));
  return addCodes(addCodes(first, second), addCodes(third, fourth));
}

export function addScaledCodes(target: Block<u32>, source: Block<u32>, c: u32, length: i32): void {
  for (let i = 0; i < length; i++) target[i] = addCodes(target[i], multiplyCodes(source[i], c));
}

export function invertCode(a: u32): u32 {
  return a <= 1 ? 1 : units + 2 - a;
}

@inline
export function codeOfResidue(residue: u32): u32 {
  return load<u32>(residueCodes + 4 * residue);
}

/** −1 outside the prime field. */
export function residueOfCode(a: u32): i32 {
  const step = units / (tablePrime - 1);
  return a == 0 ? 0 : (a - 1) % step != 0 ? -1 : load<i32>(residuePowers + 4 * ((a - 1) / step));
}
