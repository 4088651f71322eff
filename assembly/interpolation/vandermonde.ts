import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { mulMod, negMod, timesInteger } from "../modular/field";
import { randomUnit } from "../modular/random";
import { Multipliers, addScaled, dot, invertAll } from "../modular/vector";
import { Skeleton } from "./skeleton";

/** In a field with fewer elements than pairs of monomials, most points give two of them one value. */
const POINTS_TO_TRY = 12;

/** Writes a random point from point[1] on, at which each skeleton's systems are solvable, and returns these; or null. */
export function separate(skeletons: Skeleton[], point: Block<u32>): VandermondeSystems[] | null {
  for (let attempt = 0, position = mark(); attempt < POINTS_TO_TRY; attempt++, release(position)) {
    for (let k = 1; k < skeletons[0].depth; k++) point[k] = randomUnit();
    const all: VandermondeSystems[] = [];
    for (let i = 0; i < skeletons.length && all.length == i; i++) {
      const systems = new VandermondeSystems(skeletons[i], skeletons[i].valuesAt(point), skeletons[i].exponent(0, 0));
      if (systems.solvable) all.push(systems);
    }
    if (all.length == skeletons.length) return all;
  }
  return null;
}

/**
 * For each power of the main variable, the system Σⱼ cⱼ·mⱼ^i = vᵢ for i = 1, 2, …, where the mⱼ are the values of its
 * monomials. With M = Π(z − mⱼ) and N the polynomial part of M·Σ vᵢ z^−i, the solution is cⱼ = N(mⱼ) / (mⱼ·M′(mⱼ)).
 */
export class VandermondeSystems {
  /** The number of unknowns in the largest system. */
  largest: i32 = 0;
  solvable: bool = false;
  /** The terms with main exponent e run from starts[e + 1] to before starts[e]. */
  private starts: Block<i32>;
  /** Each system's M, from the constant up. */
  private masters: Block<u32>;
  private nodes: Multipliers;
  private weights: Block<u32>;

  constructor(skeleton: Skeleton, values: Block<u32>, private degree: i32) {
    const count = skeleton.count;
    this.starts = Block.allocate<i32>(degree + 2);
    this.masters = Block.zeros<u32>(count + degree + 1);
    this.nodes = new Multipliers(values, count);
    this.weights = Block.zeros<u32>(count);
    this.starts[degree + 1] = 0;
    for (let e = degree, end = 0; e >= 0; e--) {
      const start = end;
      while (end < count && skeleton.exponent(end, 0) == e) end++;
      this.starts[e] = end;
      this.largest = max(this.largest, end - start);
      this.prepare(this.master(e), start, end);
    }
    this.solvable = invertAll(this.weights, count);
  }

  @inline
  private master(e: i32): Block<u32> {
    return this.masters.from(this.starts[e + 1] + this.degree - e);
  }

  private prepare(master: Block<u32>, start: i32, end: i32): void {
    const size = end - start;
    master[size] = 1;
    for (let j = 1; j <= size; j++) {
      addScaled(master.from(size - j), master.from(size - j + 1), negMod(this.nodes.values[start + j - 1]), j);
    }
    for (let k = size; k >= 0; k--) this.nodes.apply(this.weights, start, end, timesInteger(master[k], k));
  }

  /**
   * Row e of `samples` holds v₁ … v_sampleCount for main exponent e. False if a system's spare samples contradict
   * it, which means that the skeleton lacks a monomial.
   */
  solve(samples: Block<u32>, sampleCount: i32, coefficients: Block<u32>): bool {
    for (let e = 0; e <= this.degree; e++) {
      const start = this.starts[e + 1];
      const end = this.starts[e];
      const size = end - start;
      const master = this.master(e);
      const row = samples.from(e * sampleCount);
      if (size < sampleCount && dot(master, row, size + 1) != 0) return false;
      coefficients.from(start).fill(0, size);
      for (let k = size - 1; k >= 0; k--) this.nodes.apply(coefficients, start, end, dot(master.from(k + 1), row, size - k));
      for (let j = start; j < end; j++) coefficients[j] = mulMod(coefficients[j], this.weights[j]);
    }
    return true;
  }
}
