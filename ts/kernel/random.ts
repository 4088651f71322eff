/** A seeded generator (a Weyl sequence through MurmurHash3's finalizer), so that every run makes the same choices. */
export class Random {
  constructor(private state = 0) {}

  /** From 0 to before `bound`, which is at most 2^32. */
  below(bound: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let z = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    z = Math.imul(z ^ (z >>> 13), 0xc2b2ae35);
    return Math.floor((((z ^ (z >>> 16)) >>> 0) / 2 ** 32) * bound);
  }

  /** From −radius to radius. */
  around(radius: number): number {
    return this.below(2 * radius + 1) - radius;
  }
}
