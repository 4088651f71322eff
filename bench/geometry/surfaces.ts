// Seeded rational surfaces of each kind, in general position.
import type { Engine } from "../../ts/api/index.js";
import type { Random } from "../../ts/kernel/random.js";
import { sparse } from "../solvers/sparse.js";

const LINEAR = ["1", "X", "Y", "Z"];
const QUADRATIC = [...LINEAR, "X^2", "X*Y", "X*Z", "Y^2", "Y*Z", "Z^2"];
const CUBIC = ["X^2*Y", "X^2*Z", "X*Y^2", "X*Y*Z", "X*Z^2", "Y^2*Z", "Y*Z^2"];

/** In the coordinates X, Y and Z. */
const KINDS: Record<string, (some: (monomials: readonly string[], count: number) => string) => string> = {
  "cubic with two skew lines": (some) =>
    ["X*Z", "X*(Y - 1)", "Y*Z", "Y*(Y - 1)"].map((lines) => `${lines}*${some(LINEAR, 3)}`).join(" + "),
  "diagonal cubic": (some) => `X^3 + Y^3 + ${some(["Z^3", "1"], 2)}`,
  "general cubic": (some) => `${some(["X^3", "Y^3", "Z^3"], 3)} + ${some(CUBIC, 2)} + ${some(QUADRATIC, 4)}`,
  "quartic with a double conic": (some) => `${some(QUADRATIC.slice(4), 3)}^2 + ${some(QUADRATIC, 5)}`,
  cyclide: (some) => `(X^2 + Y^2 + Z^2 + ${some(["1"], 1)})^2 - 4*${some(["1", "X"], 2)}^2 + ${some(["Y^2"], 1)}`,
  "conic bundle": (some) => `X^2 + ${some(["1", "Z"], 1)}*Y^2 + ${some(["1", "Z", "Z^2", "Z^3", "Z^4"], 3)}`,
  "conic bundle with 9 to 13 singular fibres": (some) =>
    `X^2 + ${some(["1", "Z", "Z^2", "Z^3"], 2)}*Y^2 + ${some(["Z^8", "Z^9", "Z^10"], 1)} + ${some(["1", "Z"], 2)}`,
  "quartic with a double line": (some) =>
    ["X^2", "X*Y", "Y^2"].map((line) => `${line}*${some(QUADRATIC, 4)}`).join(" + "),
  "conic bundle with a section over a quadratic field": (some) => {
    const [a, b] = [some(["1", "Z", "Z^2"], 2), some(["1", "Z", "Z^3"], 2)];
    return `X^2 + ${a}*Y^2 - ${some(["1"], 1)}*(${b}^2 + ${a}*${some(["1", "Z"], 2)}^2)`;
  },
};

export const SURFACE_KINDS = Object.keys(KINDS);

/** An absolutely irreducible one that is no cylinder. Cones over curves of genus 1 are not excluded, but almost never drawn. */
export function plantedSurface(engine: Engine, random: Random, kind: string): string {
  for (;;) {
    const entry = (): string => `(${random.around(1)})`;
    const X = `(x + ${entry()}*y + ${entry()})`;
    const Y = `(y + ${entry()})`;
    const Z = `(z + ${entry()}*x + ${entry()}*y)`;
    const text = KINDS[kind]((monomials, count) => `(${sparse(random, monomials, count)})`);
    if (["X", "Y", "Z"].some((name) => !text.includes(name))) continue;
    const equation = text.replace(/[XYZ]/g, (name) => (name === "X" ? X : name === "Y" ? Y : Z));
    if (engine.factorAbsolutely({ equation, coordinates: ["x", "y", "z"] }).absolutelyIrreducible) return equation;
  }
}
