// What the build puts for `flatMap` and for spreads. V8's own take several times as long on short arrays.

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
