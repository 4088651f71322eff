// Splits a system into blocks that can be solved one after another.

/** The strongly connected components of "i needs j", each after those that it needs (Tarjan). */
export function triangularBlocks(size: number, needs: (i: number, j: number) => boolean): number[][] {
  const blocks: number[][] = [];
  const open: number[] = [];
  // The lowest place in `open` that each is known to reach. It is infinite once its block is closed.
  const reach = new Map<number, number>();
  const visit = (i: number): number => {
    const known = reach.get(i);
    if (known !== undefined) return known;
    const place = open.push(i) - 1;
    let lowest = place;
    reach.set(i, place);
    for (let j = 0; j < size; j++) if (j !== i && needs(i, j)) lowest = Math.min(lowest, visit(j));
    reach.set(i, lowest);
    if (lowest < place) return lowest;
    const block = open.splice(place).sort((a, b) => a - b);
    for (const j of block) reach.set(j, Infinity);
    blocks.push(block);
    return Infinity;
  };
  for (let i = 0; i < size; i++) visit(i);
  return blocks;
}
