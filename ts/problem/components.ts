// Splits an equation into the factors that are solved one by one.
import { absoluteFactor } from "../algebra/factor/absolute.js";
import { factorOver } from "../algebra/factor/extension.js";
import { primitivePart } from "../algebra/factor/primitive.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import type { JetEquation } from "../differential/jets.js";
import type { Variable } from "../kernel/polynomial.js";
import { problemOf, soleEquation, varyingGenerators, type Problem } from "./problem.js";

/** One from each class of conjugate factors that have a derivative of the highest order. */
function leadingFactors({ polynomial, jets }: JetEquation, generators: readonly Variable[]): Fraction[] {
  const derivatives = jets.in(polynomial).reverse();
  const variables = [...derivatives.map(({ variable }) => variable), ...jets.variables, ...generators];
  const tops = variables.slice(0, derivatives.filter(({ by }) => by.length === derivatives[0].by.length).length);
  const factors = tops.flatMap((top, k) =>
    factorOver(polynomial, top)
      .map(({ base }) => primitivePart(base, top, variables))
      .filter((f) => tops.slice(0, k).every((v) => !f.has(v))),
  );
  return factors
    .map((f) =>
      absoluteFactor(
        f,
        variables.filter((v) => f.has(v)),
      ),
    )
    .map((f) => f.field.of(f.num));
}

/** A system stays whole, and so does an equation whose highest derivative is inside a function. */
export function factorsOfProblem(problem: Problem): Problem[] {
  const equation = soleEquation(problem);
  if (equation === null) return [problem];
  const { polynomial, jets } = equation;
  const order = jets.order(polynomial);
  const tops = jets.in(polynomial).filter(({ by }) => by.length === order);
  if (tops.some(({ variable }) => problem.functions.hiding(polynomial, variable).length > 0)) return [problem];
  const generators = varyingGenerators(problem);
  return (order === 0 ? [] : leadingFactors(equation, generators)).map((factor) =>
    problemOf({ polynomial: factor, jets }, problem.conditions),
  );
}
