import { spend } from "../deadline";
import { Block } from "./block";

/** The sign of a − b, for keys of `words` words with the most significant first. */
@inline
export function compareKeys(a: Block<u64>, b: Block<u64>, words: i32): i32 {
  let w = 0;
  while (w < words - 1 && a[w] == b[w]) w++;
  return i32(a[w] > b[w]) - i32(a[w] < b[w]);
}

/** The indices of `count` keys, from the largest key down. Equal keys keep their order. */
export function descendingOrder(keys: Block<u64>, words: i32, count: i32): Block<i32> {
  const order = Block.allocate<i32>(count);
  for (let i = 0; i < count; i++) order[i] = i;
  mergeSort(keys, words, order, Block.allocate<i32>(count), count);
  return order;
}

function mergeSort(keys: Block<u64>, words: i32, order: Block<i32>, scratch: Block<i32>, count: i32): void {
  if (count < 2) return;
  const half = count >> 1;
  mergeSort(keys, words, order, scratch, half);
  mergeSort(keys, words, order.from(half), scratch, count - half);
  if (compareKeys(keys.from(order[half - 1] * words), keys.from(order[half] * words), words) >= 0) return;
  spend(count);
  scratch.assign(order, half);
  for (let left = 0, right = half, out = 0; left < half; out++) {
    const takeRight =
      right < count && compareKeys(keys.from(order[right] * words), keys.from(scratch[left] * words), words) > 0;
    order[out] = takeRight ? order[right++] : scratch[left++];
  }
}
