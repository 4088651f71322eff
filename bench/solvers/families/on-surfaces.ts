// Equations of the first order whose surface is birational to a planted one, f(x, y, z) = 0, and whose solutions are the
// level curves of a function H(x, y, z) on that.
import type { Engine, Polynomial } from "../../../ts/api/index.js";
import type { Random } from "../../../ts/kernel/random.js";
import { plantedSurface } from "../../geometry/surfaces.js";
import type { Entry, Family } from "../problems.js";
import { drawn, sparse } from "../sparse.js";

const PROBLEM_COUNT = 48;
const KINDS = ["general cubic", "quartic with a double conic", "quartic with a double line"];

/** H in terms of linear functions u and v, with the weights of du and dv in a multiple of its differential. */
const INTEGRALS: Record<string, (u: string, v: string) => [string, string]> = {
  "u/v^3": (u, v) => [v, `-3*${u}`],
  "u*exp(v)": (u) => ["1", u],
  "log(u) + u/v": (u, v) => [`${v}^2 + ${u}*${v}`, `-${u}^2`],
  "atan(u) + v": (u) => ["1", `1 + ${u}^2`],
};

export const INTEGRAL_KINDS = Object.keys(INTEGRALS);

export function plantedOnSurface(
  engine: Engine,
  random: Random,
  kind: string,
  integral: string,
): Omit<Entry, "id"> | null {
  const ring = engine.ring(["p", "z", "y", "x"]);
  const f = ring.parse(plantedSurface(engine, random, kind));
  const texts = [`(z + ${sparse(random, ["1", "x", "y"], 1)})`, `(${sparse(random, ["1", "x", "y"], 2)})`];
  const [u, v] = texts.map((text) => ring.parse(text));
  const [byU, byV] = INTEGRALS[integral](texts[0], texts[1]).map((text) => ring.parse(text));
  // The derivative along a solution, times ∂f/∂z.
  const flat = (g: Polynomial): Polynomial => g.derivative("x").add(g.derivative("y").mul(ring.parse("p")));
  const along = (g: Polynomial): Polynomial =>
    flat(g)
      .mul(f.derivative("z"))
      .sub(flat(f).mul(g.derivative("z")));
  const eliminated = f.resultant(along(u).mul(byU).add(along(v).mul(byV)), "z");
  const equation = eliminated.factor().factors.find(({ base }) => base.degree("p") === f.degree("z"))?.base;
  return equation && equation.degree("p") > 1
    ? { equation: `${String(equation).replaceAll("p", "y'")} = 0`, variables: ["x"], tags: [kind, integral] }
    : null;
}

/** Each kind of surface with each kind of integral, in turn. */
export function plantedOnSurfaces(engine: Engine, count = PROBLEM_COUNT, seed?: number): Entry[] {
  let turn = 0;
  const make = (_: Engine, random: Random): Omit<Entry, "id"> | null => {
    const entry = plantedOnSurface(
      engine,
      random,
      KINDS[turn % KINDS.length],
      INTEGRAL_KINDS[turn % INTEGRAL_KINDS.length],
    );
    if (entry !== null) turn++;
    return entry;
  };
  return drawn(engine, make, count, seed);
}

export default { contestants: ["surface-model"], problems: (engine) => plantedOnSurfaces(engine) } satisfies Family;
