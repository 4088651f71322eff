// The helpers of ts/scripts/lowering.js. V8's own spreads and methods take several times as long on short arrays.

/** Up to this length, quadratic work ends before a general method has begun. */
const SHORT = 10;

export function pushOne<T>(list: T[], item: T): T[] {
  list.push(item);
  return list;
}

export function pushAll<T>(list: T[], items: readonly T[]): T[] {
  for (const item of items) list.push(item);
  return list;
}

export function flatMap<T, U>(
  items: readonly T[],
  map: (item: T, index: number, items: readonly T[]) => U | readonly U[],
): U[] {
  const list: U[] = [];
  for (let k = 0; k < items.length; k++) {
    // Like the method, it passes over holes.
    if (items[k] === undefined && !(k in items)) continue;
    const mapped = map(items[k], k, items);
    if (Array.isArray(mapped)) pushAll(list, mapped as readonly U[]);
    else list.push(mapped as U);
  }
  return list;
}

export function flat<T>(items: readonly (T | readonly T[])[]): T[] {
  return flatMap(items, (item) => item);
}

/** `Array.from({ length }, make)`. */
export function tabulate<T>(length: number, make: (nothing: undefined, index: number) => T): T[] {
  if (!(length <= SHORT)) return Array.from({ length }, make);
  const list: T[] = [];
  while (list.length + 1 <= length) list.push(make(undefined, list.length));
  return list;
}

/** Stable and in place, by insertion. */
export function sort<T>(items: T[], compare: (a: T, b: T) => number): T[] {
  if (items.length > SHORT) return items.sort(compare);
  for (let k = 1; k < items.length; k++) {
    const item = items[k];
    let place = k;
    for (; place > 0 && compare(item, items[place - 1]) < 0; place--) items[place] = items[place - 1];
    items[place] = item;
  }
  return items;
}

export function toSorted<T>(items: readonly T[], compare: (a: T, b: T) => number): T[] {
  return sort(items.slice(), compare);
}

/** `[...new Set(items)]`. */
export function distinct<T>(items: readonly T[]): T[] {
  if (items.length > SHORT) return [...new Set(items)];
  const list: T[] = [];
  for (const item of items) if (!list.includes(item)) list.push(item);
  return list;
}

/** A closure in the old generation would keep all that it sees alive through the young collections. */
export function young<T>(closure: T): T {
  return closure;
}
