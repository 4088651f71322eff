// The complex roots of a squarefree polynomial over Z, by Aberth's iteration at rising precision. A disc around z of
// radius n·|f(z)/f′(z)| has a root, so n such discs that are disjoint have one each. One that is centred on the real
// axis has the conjugate of its root too, which is therefore real.
import type { Deadline } from "../../kernel/deadline.js";
import { abs, bitLength } from "../../kernel/integers.js";
import { Ball } from "./ball.js";

const FIRST_BITS = 64;
/** Roots that have not settled after this many sweeps, and one more for each bit, get more precision. */
const SWEEPS = 50;
/** Keeps the first guesses off the real axis, where they would stay. */
const FIRST_ANGLE = 0.7;

/** Circles with the radii that the upper hull of the points (k, log |cₖ|) gives, each with its number of roots. */
function circles(f: readonly bigint[]): { logRadius: number; count: number }[] {
  const sizes = f.map((c) => (c === 0n ? -Infinity : bitLength(c)));
  const found = [];
  for (let low = 0; low < f.length - 1;) {
    const slope = (k: number): number => (sizes[k] - sizes[low]) / (k - low);
    let high = low + 1;
    for (let k = high; k < f.length; k++) if (slope(k) >= slope(high)) high = k;
    found.push({ logRadius: -slope(high), count: high - low });
    low = high;
  }
  return found;
}

/** The centres' quotient, for a divisor that is not zero. */
function quotient(a: Ball, b: Ball): Ball {
  const norm = b.re * b.re + b.im * b.im;
  return new Ball(
    ((a.re * b.re + a.im * b.im) << a.bits) / norm,
    ((a.im * b.re - a.re * b.im) << a.bits) / norm,
    0n,
    a.bits,
  );
}

export class RootIsolation {
  private readonly slope: bigint[];
  private points: Ball[];

  /** f is given from its constant up, which is not zero. */
  constructor(
    private readonly f: readonly bigint[],
    private readonly deadline: Deadline,
  ) {
    this.slope = f.slice(1).map((c, k) => c * BigInt(k + 1));
    const rings = circles(f);
    const bits = FIRST_BITS + Math.ceil(Math.max(...rings.map(({ logRadius }) => Math.abs(logRadius))));
    this.points = rings.flatMap(({ logRadius, count }, ring) =>
      Array.from({ length: count }, (_, k) => {
        const angle = FIRST_ANGLE + ring + (2 * Math.PI * k) / count;
        const whole = Math.floor(logRadius);
        const scaled = (x: number): bigint =>
          BigInt(Math.round(x * 2 ** (40 + logRadius - whole))) << BigInt(bits + whole - 40);
        return new Ball(scaled(Math.cos(angle)), scaled(Math.sin(angle)), 0n, BigInt(bits));
      }),
    );
  }

  /** Moves one point by 1/(f′/f − Σ 1/(z − w)), over the other points w. False if it is as good as it can be. */
  private improve(index: number): boolean {
    const z = this.points[index];
    this.deadline.tick(this.f.length * Number(z.bits));
    const value = z.evaluate(this.f);
    if (value.containsZero) return false;
    const one = new Ball(1n << z.bits, 0n, 0n, z.bits);
    let inverse = quotient(z.evaluate(this.slope), value);
    for (const other of this.points) {
      const difference = z.sub(other);
      if (difference.lower > 0n) inverse = inverse.sub(quotient(one, difference));
    }
    const step = inverse.lower > 0n ? quotient(one, inverse) : one;
    this.points[index] = z.sub(step);
    return step.lower > 1n;
  }

  /** Null if the discs are not yet disjoint. */
  private discs(): Ball[] | null {
    const discs: Ball[] = [];
    for (const z of this.points) {
      this.deadline.tick(this.f.length * Number(z.bits));
      const [value, slope] = [z.evaluate(this.f), z.evaluate(this.slope)];
      if (slope.containsZero) return null;
      const radius =
        ((BigInt(this.slope.length) * (value.upper + value.radius)) << z.bits) / (slope.lower - slope.radius) + 1n;
      const disc = abs(z.im) > radius ? z.withRadius(radius) : new Ball(z.re, 0n, radius + abs(z.im), z.bits);
      if (discs.some((other) => other.sub(disc).containsZero)) return null;
      discs.push(disc);
    }
    return discs;
  }

  /** A disc for each root, with at least twice the bits of the call before. A root is real just if its centre is. */
  refine(): Ball[] {
    for (;;) {
      const { bits } = this.points[0];
      let moving = [...this.points.keys()];
      for (let sweep = 0; sweep < SWEEPS + Number(bits) && moving.length > 0; sweep++)
        moving = moving.filter((index) => this.improve(index));
      const discs = this.discs();
      // Rounding may have put two points together, or one on the axis. Each is moved by a few of its last units.
      this.points = this.points.map(
        ({ re, im }, k) => new Ball(re << bits, (im << bits) + (BigInt(k + 1) << (bits - 32n)), 0n, 2n * bits),
      );
      if (discs !== null) return discs;
    }
  }
}
