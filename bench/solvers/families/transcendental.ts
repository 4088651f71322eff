// y′ = f(x, y) with the first integral exp(A)·B, where A is linear and B has each degree in y and in a function of x.
import { planted } from "../planting.js";
import type { Family } from "../problems.js";

/** Each with its derivative, in which c stands for the function. */
const FUNCTIONS = [
  { text: "exp(x)", rate: "c" },
  { text: "tan(x)", rate: "1 + c^2" },
  { text: "tanh(x)", rate: "1 - c^2" },
];

export default {
  contestants: ["field-integral", "deep-field-integral"],
  problems: (engine) =>
    FUNCTIONS.flatMap(({ text, rate }) =>
      planted(engine, [1, 2, 3, 4], (planter, degree) => {
        const [A, B] = [planter.dense(["x", "y"], 1), planter.dense(["c", "y"], degree)];
        const slope = planter.derivative(B).add(B.derivative("c").mul(planter.read(rate)));
        return { polynomial: planter.derivative(A).mul(B).add(slope), find: "general" };
      }).map((entry) => ({
        ...entry,
        id: `${text.replace("(x)", "")}-${entry.id}`,
        equation: String(entry.equation).replaceAll("c", text),
      })),
    ),
} satisfies Family;
