// A fundamental system as a method needs it: with its auxiliary roots, and what it assumes.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { allRoots } from "../../answer/forms/root-sums.js";
import { basisOf } from "../../calculus/bases/basis.js";
import { characteristic, characteristicBasis } from "../../calculus/bases/characteristic.js";
import { Context, type Basis, type BasisRequest } from "../../calculus/bases/context.js";
import { integrate } from "../../calculus/integrate/closed-form.js";
import { expOf } from "../../calculus/integrate/exponential.js";
import type { Operator } from "../../calculus/operators/operator.js";
import { DifferentialField } from "../../differential/field.js";
import { Jets } from "../../differential/jets.js";
import { looksNegative } from "../../differential/signs.js";
import type { Variable } from "../../kernel/polynomial.js";
import { mapSides, withFunctions, type Auxiliary, type Candidate } from "../../problem/candidate.js";
import type { Steps } from "../../problem/steps.js";
import { explainRoots } from "./constant-coefficients.js";

export interface FundamentalSystem {
  readonly functions: DifferentialField;
  readonly basis: readonly Fraction[];
  readonly auxiliary: readonly Auxiliary[];
  readonly nonZero: readonly Fraction[];
}

/** Null unless the coefficients are constant, or of Euler's type. */
function byCharacteristicRoots({ functions, request }: Context, operator: Operator, steps: Steps): Fraction[] | null {
  if (operator.order < 2 || !operator.isRational) return null;
  const z = functions.field.pool.fresh();
  const found = characteristic(operator.monic.coefficients, operator.x, z);
  if (found === null) return null;
  if (steps.wanted) explainRoots(steps, found.t, found.polynomial, z);
  return characteristicBasis(functions, found.t, found.polynomial, z, (factor) => request.rootsOf(factor, z));
}

/** Kovacic's algorithm comes first for the second order, so its steps are replaced by what led to the basis. */
function byAlgorithms(context: Context, operator: Operator, steps: Steps): Basis | null {
  const mark = steps.mark();
  const basis = basisOf(context, operator);
  if (basis === null || !steps.wanted || operator.order !== 2 || !operator.isRational) return basis;
  const { functions } = context;
  const { x, normal, meanRate } = operator.monic;
  steps.cut(mark);
  const jets = new Jets(functions.field.pool, functions.field.pool.fresh(), [x]);
  const [u, , second] = [0, 1, 2].map((k) => operator.field.variable(jets.nth(k)));
  steps.nameFunction(jets, "u", "t");
  if (!meanRate.isZero) {
    const own = new DifferentialField(operator.field);
    steps.add`Put ${u.mul(expOf(own, integrate(own, meanRate, x)))} for the unknown. That removes the first derivative: ${second} = ${normal.coefficient(0).neg().mul(u)}.`;
  }
  const isSpecial = basis.every((f) => functions.hiding(f, x).some(([, { kind }]) => kind === "special"));
  if (isSpecial) steps.add`Its singular points and their exponents match those of an equation for special functions.`;
  else
    steps.add`Kovacic's algorithm finds a solution whose logarithmic derivative is rational or algebraic, from the poles of the coefficient.`;
  return basis;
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
  const basis = byCharacteristicRoots(context, operator, steps) ?? byAlgorithms(context, operator, steps);
  if (basis === null) return null;
  steps.add`The homogeneous equation has the independent ${basis.length > 1 ? "solutions" : "solution"} ${basis}.`;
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
