// A fundamental system as a method needs it: with its auxiliary roots, and what it assumes.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { allRoots } from "../../answer/forms/root-sums.js";
import { basisOf } from "../../calculus/bases/basis.js";
import { Context, type BasisRequest } from "../../calculus/bases/context.js";
import type { Operator } from "../../calculus/operators/operator.js";
import type { DifferentialField } from "../../differential/field.js";
import { looksNegative } from "../../differential/signs.js";
import type { Variable } from "../../kernel/polynomial.js";
import { mapSides, withFunctions, type Auxiliary, type Candidate } from "../../problem/candidate.js";
import type { Steps } from "../../problem/steps.js";

export interface FundamentalSystem {
  readonly functions: DifferentialField;
  readonly basis: readonly Fraction[];
  readonly auxiliary: readonly Auxiliary[];
  readonly nonZero: readonly Fraction[];
}

export function fundamentalSystem(
  operator: Operator,
  steps: Steps,
  request: Pick<BasisRequest, "onFactor" | "isForced"> = {},
): FundamentalSystem | null {
  const { field } = operator;
  const named: ReturnType<typeof allRoots>[] = [];
  const rootsOf = (factor: Fraction, z: Variable): Fraction[] => {
    named.push(allRoots(factor, z));
    return named[named.length - 1].roots.map(({ variable }) => field.variable(variable));
  };
  const shown = steps.wanted ? { ...steps, derivation: field.pool.fresh() } : undefined;
  if (shown) steps.name(shown.derivation, "D");
  const context = new Context(field, { ...request, rootsOf, steps: shown });
  const basis = basisOf(context, operator);
  if (basis === null) return null;
  const used = named.filter(({ roots }) => basis.some((f) => f.involves(roots[0].variable)));
  return {
    functions: context.functions,
    basis,
    auxiliary: used.flatMap(({ roots }) => roots),
    nonZero: [...context.nonZero, ...used.map(({ discriminant }) => discriminant)],
  };
}

/** An extension of `constants` by r³ = 2 stands for any root, and so may be the real one, which is written as a power. */
export function withRealRoots(given: Candidate, constants: Tower): Candidate {
  const { functions } = withFunctions(given);
  const levels = functions.field.levels.slice(constants.levels.length);
  return levels.reduce((candidate, level) => {
    const { generator, degree, minimal, parent } = level;
    const isBinomial = degree % 2 === 1 && minimal.collect(generator).length === 2;
    if (!isBinomial || levels.some((other) => other !== level && other.minimal.has(generator))) return candidate;
    const radicand = parent.ratio(minimal.coefficient(generator, 0).neg(), minimal.lead(generator));
    const sign = looksNegative(radicand) ? -1 : 1;
    const root = functions.power(radicand.mul(sign), parent.rational(1, degree)).mul(sign);
    return mapSides(candidate, (f) =>
      functions.reduce(functions.mapParts(f, (part) => part.substitute(generator, root))),
    );
  }, given);
}
