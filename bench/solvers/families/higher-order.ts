// F(y, y′, y″) = 0 with the explicit algebraic general solution f(x + C₁, C₂).
import type { Engine, Problem } from "../../../ts/api/index.js";
import type { Random } from "../../../ts/kernel/random.js";
import type { Family } from "../problems.js";
import { drawn, eliminant, sparseRelation } from "../sparse.js";

export function plantedHigherOrder(engine: Engine, random: Random): Problem | null {
  const ring = engine.ring(["w", "x", "c", "y", "p", "q"]);
  const [p, q] = ["p", "q"].map((name) => ring.parse(name));
  const relations = [ring.parse(sparseRelation(random, "y", ["1", "x", "c", "x^2", "c*x"]))];
  for (const k of [0, 1])
    relations.push(
      relations[k].derivative("x").add(relations[k].derivative("y").mul(p)).add(relations[k].derivative("p").mul(q)),
    );
  const found = eliminant(ring, relations, "y", ["x", "c"]);
  if (found === null || found.degree("q") === 0) return null;
  return { equation: `${String(found).replaceAll("p", "y'").replaceAll("q", "y''")} = 0`, variables: ["x"] };
}

export default {
  contestants: ["algebraic-series"],
  problems: (engine) => drawn(engine, plantedHigherOrder),
} satisfies Family;
