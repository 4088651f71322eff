import type { Entries } from "./form.js";

export const EXAMPLES: Record<string, Record<string, Entries>> = {
  "First order": {
    "Clairaut's equation and its envelope": { equation: "y = x y' + a/y'" },
    "Logistic growth": { equation: "y' = r y (1 - y)" },
    "Circles between two lines": { equation: "y^2 y'^2 + y^2 = a^2" },
    "A Riccati equation with Airy functions": { equation: "y' = x + y^2" },
  },
  Radicals: {
    "A radical coefficient": { equation: "y' = sqrt(x) y^2" },
    "The unknown under a radical": { equation: "y' = sqrt(x + y)" },
  },
  "Higher order": {
    Exponentials: { equation: "y y'' = y'^2" },
    "Weierstrass's function": { equation: "y'' = 6y^2" },
  },
  "Partial equations": {
    "A complete solution": { equation: "u_x u_y = u" },
    "Clairaut's partial equation": { equation: "u = x u_x + y u_y + u_x u_y" },
  },
  Systems: {
    "A spiral": { equation: "x' = -x + 2y, y' = -2x - y" },
    "A decay chain": { equation: "A' = -a A, B' = a A - b B", conditions: "A(0) = 1; B(0) = 0" },
    "A limit cycle": { equation: "x' = x - y - x (x^2 + y^2), y' = x + y - y (x^2 + y^2)" },
    "Predator and prey": { equation: "x' = x (1 - y), y' = y (x - 1)" },
    "Euler's top": { equation: "x' = y z, y' = -x z, z' = x y" },
  },
  "Initial values": {
    "The tangent": { equation: "y' = 1 + y^2", conditions: "y(0) = 0" },
    "An oscillator": { equation: "y'' + y = 0", conditions: "y(0) = 0; y'(0) = 1" },
  },
  "Classes of solutions": {
    "A rational general solution": { equation: "y'^2 + 3y' - 2y - 3x = 0", find: "rational-general" },
    "A proof that there is none": { equation: "y'^2 = y^3 + 1", find: "rational-general" },
    "An algebraic general solution": { equation: "2x y y' = y^2 - x^2", find: "algebraic-general", degree: "2" },
    "All rational solutions": { equation: "y' + y^2 = 2/x^2", find: "rational" },
    "All polynomial solutions": { equation: "y'^2 = 4y", find: "polynomial" },
    "A power series": { equation: "y'' = 6y^2 + x", find: "series", conditions: "y(0) = 1; y'(0) = 0" },
  },
};
