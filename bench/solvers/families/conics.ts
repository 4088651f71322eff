// Conics over K(x) with the general solution y = f + a·g + b·h, for polynomials f, g and h and a point (a, b) of a constant
// conic, which most often has no rational point. A third of them have a parameter.
import type { Engine, Problem } from "../../../ts/api/index.js";
import type { Random } from "../../../ts/kernel/random.js";
import type { Family } from "../problems.js";
import { drawn, sparse } from "../sparse.js";

export function plantedConic(engine: Engine, random: Random): Problem | null {
  const ring = engine.ring(["p", "y", "x", "k"]);
  const parameter = random.below(3) === 0 ? "k" : "1";
  const [f, g, h] = [1, 3, 2].map((count) => ring.parse(sparse(random, ["1", `${parameter}*x`, "x^2", "x^3"], count)));
  const [height, slope] = [ring.parse("y").sub(f), ring.parse("p").sub(f.derivative("x"))];
  // By Cramer's rule, a and b are these over the Wronskian.
  const [a, b] = [h, g].map((each) => height.mul(each.derivative("x")).sub(slope.mul(each)));
  const wronskian = g.mul(h.derivative("x")).sub(h.mul(g.derivative("x")));
  if (wronskian.termCount === 0) return null;
  const [B, C] = ["1", parameter].map((factor) => ring.parse(sparse(random, [factor], 1)));
  const equation = a.mul(a).add(b.mul(b).mul(B)).sub(wronskian.mul(wronskian).mul(C));
  return { equation: `${String(equation).replaceAll("p", "y'")} = 0`, variables: ["x"], find: "rational-general" };
}

export default {
  contestants: ["strong-rational"],
  problems: (engine) => drawn(engine, plantedConic),
} satisfies Family;
