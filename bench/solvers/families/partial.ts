// F(u, ∇u) = 0 in two or three variables, with an explicit algebraic solution that translations make complete.
import type { Engine, Problem } from "../../../ts/api/index.js";
import type { Random } from "../../../ts/kernel/random.js";
import type { Family } from "../problems.js";
import { drawn, eliminant, sparseRelation } from "../sparse.js";

export function plantedPartial(engine: Engine, random: Random): Problem | null {
  const variables = random.below(4) === 0 ? ["x", "y", "z"] : ["x", "y"];
  const slopes = ["p", "q", "r"].slice(0, variables.length);
  const ring = engine.ring(["w", ...variables, "u", ...slopes]);
  const monomials = ["1", ...variables, "x^2", "x*y", ...(variables.length === 2 ? ["y^2"] : ["z^2"])];
  const relation = ring.parse(sparseRelation(random, "u", monomials));
  const derivatives = variables.map((x, k) =>
    relation.derivative(x).add(relation.derivative("u").mul(ring.parse(slopes[k]))),
  );
  const found = eliminant(ring, [relation, ...derivatives], "u", variables);
  if (found === null || ["u", ...slopes].some((name) => found.degree(name) === 0)) return null;
  return {
    equation: `${String(found).replace(/[pqr]/g, (name) => `u_${variables[slopes.indexOf(name)]}`)} = 0`,
    variables,
  };
}

export default {
  contestants: ["procedure-5"],
  problems: (engine) => drawn(engine, plantedPartial),
} satisfies Family;
