// A vector from its images modulo primes, where nothing but another image can check it.
import type { Residues } from "../../kernel/kernels.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Fraction } from "../fields/fraction.js";
import type { Tower } from "../fields/tower.js";
import { reconstructions } from "./reconstruct.js";
import type { Probe } from "./sampler.js";
import { Specialization } from "./specialize.js";

/** Lifting takes the primes before this one, which checks it. Images that need more are those of irrational numbers. */
const CHECKING_SEED = 40;

/** A probe may need a prime at which a number or two are squares. */
const PRIMES_TO_TRY = 8;

/** The first image that the probe gives, modulo a prime that lifting does not use. */
export function someImage(field: Tower, probe: Probe): { map: Specialization; image: Residues } | null {
  for (let k = 0; k < PRIMES_TO_TRY; k++) {
    const map = Specialization.of(field, CHECKING_SEED + k);
    const image = probe(map);
    if (image !== null) return { map, image };
  }
  return null;
}

/** Null unless the images are free of the random choices that the probe makes. They may depend on the parameters. */
export function liftedVector(field: Tower, parameters: readonly Variable[], probe: Probe): Fraction[] | null {
  const { map, image: expected = [] } = someImage(field, probe) ?? {};
  if (map === undefined || probe(map)?.join() !== expected.join()) return null;
  for (const entries of reconstructions(field, parameters, probe, CHECKING_SEED))
    if (entries.every((entry, k) => map.apply(entry) === expected[k])) return entries;
  return null;
}
