// Small random equations in the plain syntax, with no solution planted in them.
import { seededRandom } from "./random.js";

function writers(random) {
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const coefficient = () => pick(1, 1, 1, 2, 3, -1, -1, -2);
  const term = (names) => [coefficient(), ...names.flatMap((name) => pick([], [], name, name, `${name}^2`))].join("*");
  const polynomial = (terms, ...names) => `(${Array.from({ length: terms }, () => term(names)).join(" + ")})`;
  const inX = () => polynomial(pick(1, 1, 2), "x");
  const leading = () => pick("1", "x", "x", "x^2", "(x + 1)", "(x^2 + 1)", "x*(x - 1)");
  return {
    linear: () => `${leading()}*y' + ${inX()}*y = ${inX()}`,
    separable: () => `${leading()}*${pick("1", "y", "(y + 1)")}*y' = ${inX()}*${polynomial(2, "y")}`,
    Bernoulli: () => `${leading()}*y' = ${inX()}*y + ${term(["x"])}*y^${pick(2, 3, "(-1)")}`,
    Riccati: () => `${leading()}*y' = ${coefficient()}*y^2 + ${term(["x"])}*y + ${term(["x"])}`,
    "linear fractional": () =>
      `(${coefficient()}*x + ${coefficient()}*y + ${pick(0, 1)})*y' = ${coefficient()}*x + ${coefficient()}*y`,
    "quadratic in y'": () =>
      `y'^2 + ${coefficient()}*${pick("1", "x", "y")}*y' = ${coefficient()}*${pick("x", "y", "y^2", "a*y")}`,
    "linear, of the second order": () =>
      `${leading()}*y'' + ${term(["x"])}*y' + ${term(["x"])}*y = ${pick(0, 0, 1, "x")}`,
    "autonomous, of the second order": () => `${pick("1", "y")}*y'' = ${term(["y", "y'"])} + ${pick("0", "y'^2")}`,
    partial: () => `${term(["u"])}*${pick("u_x", "u_x^2", "u_x*u_y")} + ${coefficient()}*u_y = ${term(["u"])}`,
  };
}

export const SHAPES = Object.keys(writers(null));

export function scatter(shape, count) {
  return Array.from({ length: count }, (_, seed) => writers(seededRandom(seed))[shape]().replaceAll("+ -", "- "));
}
