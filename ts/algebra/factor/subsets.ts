/** The subsets of the given size, each in the items' order. */
export function* subsets<T>(items: readonly T[], size: number, from = 0): Generator<T[]> {
  if (size === 0) yield [];
  else
    for (let i = from; i + size <= items.length; i++)
      for (const rest of subsets(items, size - 1, i + 1)) yield [items[i], ...rest];
}

/**
 * Zassenhaus's search, from single items up. `accept` says whether a subset makes a true factor, which it then takes
 * out. The items left over make one factor.
 */
export function recombine<T>(items: readonly T[], accept: (subset: T[]) => boolean): void {
  let rest = items;
  for (let size = 1; 2 * size <= rest.length; size++) {
    const used = new Set<T>();
    for (const subset of subsets(rest, size)) {
      if (2 * size > rest.length - used.size) break;
      if (subset.every((item) => !used.has(item)) && accept(subset)) for (const item of subset) used.add(item);
    }
    rest = rest.filter((item) => !used.has(item));
  }
}
