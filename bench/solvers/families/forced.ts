// Constant coefficients with small real and complex characteristic roots, a forcing term, and initial values at 0.
import { Random } from "../../../ts/kernel/random.js";
import type { Entry, Family } from "../problems.js";

const ORDERS = [2, 4, 6, 8, 10];
const FORCING_TERMS = ["x*exp(x)", "sin(2*x)", "x^2 + exp(-x)*cos(x)"];

export default {
  contestants: ["wasm", "desolve"],
  problems: (engine) =>
    ORDERS.flatMap((order) => {
      const random = new Random(order);
      const small = (): number => random.below(7) - 3;
      const derivative = (k: number): string => `y${"'".repeat(k)}`;
      return FORCING_TERMS.map((forcing, index): Entry => {
        const factors = Array.from({ length: order / 2 }, (_, k) =>
          k % 2 === 0
            ? `((k + (${small()}))^2 + ${(1 + random.below(3)) ** 2})`
            : `(k + (${small()}))*(k + (${small()}))`,
        );
        const operator = String(engine.ring(["k"]).parse(`k*${factors.join("*")}`));
        const left = operator.replace(/k(?:\^(\d+))?/g, (_, power: string | undefined) =>
          derivative(Number(power ?? 1) - 1),
        );
        const conditions = Array.from({ length: order }, (_, k) => `${derivative(k)}(0) = ${small()}`);
        return {
          id: `order-${order}-${index + 1}`,
          equation: `${left} = ${forcing}`,
          variables: ["x"],
          conditions,
          size: order,
        };
      });
    }),
} satisfies Family;
