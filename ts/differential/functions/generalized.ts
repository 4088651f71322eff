// The hypergeometric functions ₚF_q with q ≥ 2. A derivative raises all the parameters, and the equation
// θ·Π(θ + bⱼ − 1)·F = z·Π(θ + aᵢ)·F, with θ = z·d/dz, gives the (q + 1)-th from those before it.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { combination } from "../../algebra/linear/relations.js";
import { hyper } from "../../numeric/special/hypergeometric.js";
import type { FunctionDefinition } from "./definition.js";
import { HYPER_SPELLINGS } from "./hypergeometric.js";

/** Operators are solved in these up to the order 6. */
const MAX_LOWER_PARAMETERS = 5;

const LETTERS = [..."abcdejklmnp"];

/** Π(θ + c) as the coefficients of zᵐ·(d/dz)ᵐ. */
function inDerivatives(field: Tower, shifts: readonly Fraction[]): Fraction[] {
  return shifts.reduce(
    (weights, c) => [...weights, field.zero].map((weight, m, all) => weight.mul(c.add(m)).add(all[m - 1] ?? 0)),
    [field.one],
  );
}

function generalized(p: number, q: number): FunctionDefinition {
  const [upper, lower] = [LETTERS.slice(0, p), LETTERS.slice(p, p + q)];
  const raised = (names: readonly string[]): string => names.map((name) => `${name} + 1`).join(", ");
  return {
    signature: `hyper([${upper.join(", ")}], [${lower.join(", ")}], z)`,
    spellings: HYPER_SPELLINGS,
    value: (...args) => hyper(args.slice(0, p), args.slice(p, -1), args[p + q]),
    derivative: `${[...upper, `hyper([${raised(upper)}], [${raised(lower)}], z)`].join("*")}/(${lower.join("*")})`,
    values: { 0: "1" },
    ladder: {
      order: q + 1,
      next(args, values) {
        const [a, b, z] = [args.slice(0, p), args.slice(p, -1), args[p + q]];
        const { field } = z;
        const left = inDerivatives(field, [field.zero, ...b.map((each) => each.sub(1))]);
        const right = inDerivatives(field, a);
        let scale = field.one;
        const weights = left.map((weight, m) => {
          const own = weight.sub(z.mul(right[m] ?? 0)).mul(scale);
          scale = scale
            .mul(z)
            .mul(field.product(a.map((each) => each.add(m))))
            .div(field.product(b.map((each) => each.add(m))));
          return own;
        });
        return weights[q + 1].isZero
          ? null
          : combination(field, weights, values)
              .div(weights[q + 1])
              .neg();
      },
    },
  };
}

export const GENERALIZED_FUNCTIONS: readonly FunctionDefinition[] = Array.from(
  { length: MAX_LOWER_PARAMETERS - 1 },
  (_, k) => Array.from({ length: k + 4 }, (_unused, p) => generalized(p, k + 2)),
).flat();
