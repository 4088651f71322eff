// The rational functions u(x, y) of which a hyperexponential θ might be a function, up to a rational factor.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Variable } from "../../kernel/polynomial.js";
import { rationalFirstIntegral } from "./first-integral.js";
import { looksNegative } from "../../differential/signs.js";
import { powersOf } from "../integrate/exponential.js";
import type { Primitive } from "../integrate/primitive.js";

/** Products of up to this many of θ's factors are tried as u. */
const MAX_FACTORS_IN_ARGUMENT = 3;
const MAX_ARGUMENT_DEGREE = 8;

/** From the logarithm of θ. */
export function* candidateArguments({ rest, terms }: Primitive, x: Variable, y: Variable): Generator<Fraction> {
  const logs = terms.filter(({ name }) => name === "log");
  const composites = [
    rest,
    ...terms.filter(({ name }) => name !== "log").map(({ argument }) => argument),
    ...powersOf(logs).map(({ base }) => base),
  ];
  function* innerFunctions(functions: readonly Fraction[]): Generator<Fraction> {
    for (const g of functions.filter((each) => each.has(x) && each.has(y))) {
      const pencil = rationalFirstIntegral(
        { slope: g.derivative(x).div(g.partial(y)).neg(), x, y },
        MAX_ARGUMENT_DEGREE,
      );
      if (pencil !== null) yield pencil[0].div(pencil[1]);
    }
  }
  yield* innerFunctions(composites);
  const { field } = rest;
  const factors = [...logs.map(({ argument }) => argument), ...[x, y].map((v) => field.variable(v))];
  function* products(start: number, count: number, product: Fraction): Generator<Fraction> {
    if (count === 0) yield product;
    for (let k = start; k < factors.length && count > 0; k++) {
      for (const exponent of product.isOne ? [1, 2, 3] : [1, -1, 2, -2, 3, -3])
        yield* products(k + 1, count - 1, product.mul(factors[k].pow(exponent)));
    }
  }
  for (let count = 1; count <= MAX_FACTORS_IN_ARGUMENT && rest.isZero; count++) yield* products(0, count, field.one);
  // The exponents are known only up to integers.
  if (!rest.isZero || logs.length > MAX_FACTORS_IN_ARGUMENT || logs.some(({ coefficient }) => !coefficient.isNumber))
    return;
  for (let shifts = 1; shifts < 2 ** logs.length; shifts++) {
    const shifted = logs.map((term, k) => ({
      ...term,
      coefficient: term.coefficient.add((shifts >> k) & 1 ? (looksNegative(term.coefficient) ? 1 : -1) : 0),
    }));
    yield* innerFunctions(powersOf(shifted).map(({ base }) => base));
  }
}
