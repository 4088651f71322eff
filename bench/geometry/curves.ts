// Seeded plane curves for comparing genus and parametrization with Singular.
import type { Engine } from "../../ts/api/index.js";
import type { Random } from "../../ts/kernel/random.js";

function pick<T>(random: Random, choices: readonly T[]): T {
  return choices[random.below(choices.length)];
}

function inT(random: Random, degree: number): string {
  return Array.from({ length: degree + 1 }, (_, e) => `(${random.around(5) || 1})*t^${e}`).join("+");
}

/** The implicit equation of a random parametrization, whose singularities are conjugate nodes. */
export function rationalCurve(engine: Engine, random: Random, degree: number): string {
  for (;;) {
    const denominator = inT(random, degree);
    const { equation, tracingIndex } = engine.trace({
      point: [0, 1].map(() => `(${inT(random, degree)})/(${denominator})`),
    });
    if (equation !== undefined && tracingIndex === 1) return equation.replace(" = 0", "");
  }
}

/** A random sum of products of powers of two polynomials, which is singular wherever both vanish. */
function singularAlong(random: Random, first: string, second: string, limits: readonly number[]): string {
  const term = (i: number, j: number): string => `(${random.around(3) || 1})*(${first})^${i}*(${second})^${j}`;
  const [top, side] = limits.map((limit) => 2 + random.below(limit - 1));
  return [
    term(top, 0),
    term(0, side),
    ...Array.from({ length: 1 + random.below(2) }, () => term(1 + random.below(top), 1 + random.below(2))),
  ].join("+");
}

export const CURVE_KINDS: Record<string, (engine: Engine, random: Random) => string> = {
  "non-ordinary points": (_, random) =>
    singularAlong(random, "x", pick(random, ["y", "y-x^2", "y^2-x^3", "y-x"]), [6, 3]),
  "conjugate points": (_, random) =>
    singularAlong(
      random,
      pick(random, ["x^2-2", "x^3-x-1", "x^2+y^2+1"]),
      pick(random, ["y", "y-x", "y^2-3", "x*y-1"]),
      [3, 3],
    ),
  "points at infinity": (_, random) =>
    Array.from(
      { length: 4 + random.below(3) },
      () => `(${random.around(4) || 1})*x^${random.below(5)}*y^${random.below(5)}`,
    ).join("+") + "+1",
  "rational curves": (engine, random) => rationalCurve(engine, random, 3 + random.below(3)),
};
