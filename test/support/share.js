import * as assert from "uvu/assert";
import { forSeeds } from "./generate.js";

/** Like `forSeeds`, for a check that may give up on a case. It must return true for at least this share of them. */
export function forShareOfSeeds(count, share, check) {
  const outcomes = [];
  forSeeds(count, (random, seed) => outcomes.push(check(random, seed) === true));
  const successes = outcomes.filter(Boolean).length;
  assert.ok(successes >= share * outcomes.length, `only ${successes} of ${outcomes.length} cases succeed`);
}
