// Rational surfaces to parametrize, of each kind in turn.
import type { Engine } from "../../../ts/api/index.js";
import { plantedSurface, SURFACE_KINDS } from "../../geometry/surfaces.js";
import type { Entry, Family } from "../problems.js";
import { drawn } from "../sparse.js";

export function plantedSurfaces(engine: Engine, count?: number, seed?: number): Entry[] {
  let turn = 0;
  return drawn(
    engine,
    (_, random) => {
      const kind = SURFACE_KINDS[turn++ % SURFACE_KINDS.length];
      return { equation: plantedSurface(engine, random, kind), tags: [kind] };
    },
    count,
    seed,
  );
}

export default { contestants: ["parametrize"], problems: (engine) => plantedSurfaces(engine) } satisfies Family;
