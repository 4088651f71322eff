/** Numbers in [0, 1) from a linear congruential generator, for tests that must owe nothing to the product's own. */
export function seededRandom(seed) {
  let state = BigInt(seed);
  const next = () => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return Number(state >> 32n) / 2 ** 32;
  };
  // The first number is nearly linear in the seed.
  next();
  return next;
}
