import type { Entries } from "./form.js";

/** Each is a link's entries: the form's fields, and perhaps the settings of the plot. */
export const EXAMPLES: Record<string, Record<string, Entries & Record<string, string>>> = {
  "First order": {
    "Clairaut's equation and its envelope": { equation: "y = x y' + a/y'" },
    "Logistic growth": { equation: "y' = r y (1 - y/K)", conditions: "y(0) = 1/10", "value.K": "3" },
    "An integrating factor": { equation: "y' + y tan(x) = sin(2x)" },
    "A Riccati equation with Airy functions": { equation: "y' = x + y^2" },
    "The unknown under a radical": { equation: "y' = sqrt(x + y)" },
    "Arbitrary functions": { equation: "y' + f(x) y = g(x)" },
  },
  "Linear equations": {
    "Resonance, as a special case": {
      equation: "y'' + y = cos(w t)",
      conditions: "y(0) = 0; y'(0) = 0",
      cases: "on",
      "value.w": "1.3",
    },
    "A step in the force": { equation: "y'' + 2y' + 5y = Heaviside(t - 2)", conditions: "y(0) = 0; y'(0) = 0" },
    "Bessel's equation": { equation: "x^2 y'' + x y' + (x^2 - 1) y = 0", conditions: "y(0) = 0; y'(0) = 1" },
    "A loaded beam": { equation: "y'''' = -q", conditions: "y(0) = 0; y'(0) = 0; y''(L) = 0; y'''(L) = 0" },
  },
  "Nonlinear, of higher order": {
    "The pendulum": { equation: "y'' + sin(y) = 0", view: "phase" },
    "A soliton": { equation: "y'' = y - 2y^3", conditions: "y(0) = 1; y'(0) = 0" },
    "Weierstrass's function": { equation: "y'' = 6y^2" },
  },
  Systems: {
    "A spiral": { equation: "x' = -x + 2y, y' = -2x - y" },
    "A decay chain": {
      equation: "A' = -a A, B' = a A - b B",
      conditions: "A(0) = 1; B(0) = 0",
      "value.b": "0.4",
      view: "time",
    },
    "A limit cycle": { equation: "x' = x - y - x (x^2 + y^2), y' = x + y - y (x^2 + y^2)" },
    "Predator and prey": { equation: "x' = x (1 - y), y' = y (x - 1)", start: "2,1" },
    "Euler's top": { equation: "x' = y z, y' = -x z, z' = -x y/2", conditions: "x(0) = 0; y(0) = 1; z(0) = 1" },
  },
  "Partial equations": {
    "A complete solution": { equation: "u_x u_y = u" },
    "Burgers's equation with data": { equation: "u_t + u u_x = 0", conditions: "u(x, 0) = x" },
    "The wave equation": { equation: "u_tt = c^2 u_xx", conditions: "u(x, 0) = f(x); u_t(x, 0) = 0" },
    "Heat in a rod": { equation: "u_t = u_xx", conditions: "u(x, 0) = sin(x) + sin(3x); u(0, t) = 0; u(pi, t) = 0" },
  },
  "Classes of solutions": {
    "A rational general solution": { equation: "y'^2 + 3y' - 2y - 3x = 0", find: "rational-general" },
    "A proof that there is none": { equation: "y'^2 = y^3 + 1", find: "rational-general" },
    "An algebraic general solution": { equation: "2x y y' = y^2 - x^2", find: "algebraic-general", degree: "2" },
    "All rational solutions": { equation: "y' + y^2 = 2/x^2", find: "rational" },
    "A power series": { equation: "y'' = 6y^2 + x", find: "series", conditions: "y(0) = 1; y'(0) = 0" },
  },
};
