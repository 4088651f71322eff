// Writes the integrals that are left in a solution with elliptic integrals or Gauss's function.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { betaIntegral } from "../../calculus/integrate/beta.js";
import { hyperexponentialTerms } from "../../calculus/integrate/closed-form.js";
import { EllipticCurve } from "../../calculus/integrate/elliptic.js";
import type { Exponential } from "../../calculus/integrate/exponential.js";
import { constantFactor } from "../../differential/constant-parts.js";
import type { DifferentialField } from "../../differential/field.js";
import type { FunctionGenerator } from "../../differential/generators.js";
import type { Variable } from "../../kernel/polynomial.js";
import { partsOf, substituted, termCountOf, type Candidate } from "../../problem/candidate.js";
import { asEquation, hasUnknown } from "../../problem/equation.js";
import { varyingRadicals, type TypedProblem } from "../../problem/typed.js";

/** Past these, the integral reads better. */
const MAX_INTEGRAND_TERMS = 24;
const MAX_ADDED_TERMS = 120;

class Rewriter {
  /** The branches share their curves, so that they agree on the sign of each root. */
  private readonly curves: EllipticCurve[] = [];
  /** Whether the equation fixes the signs of the roots. Otherwise Legendre's replace them. */
  private readonly keepsRoots: boolean;

  constructor(
    private readonly functions: DifferentialField,
    private readonly typed: TypedProblem,
  ) {
    const [radicals, equation] = [varyingRadicals(typed), asEquation(typed)];
    this.keepsRoots = radicals.length > 0 && !radicals.some((level) => equation && hasUnknown(equation, level));
  }

  private curveOf(exponential: Exponential, s: Variable): EllipticCurve | null {
    const known = this.curves.find((curve) => curve.exponential.theta.equals(exponential.theta));
    const curve = known ?? EllipticCurve.of(this.functions, exponential, s);
    if (curve && !known) this.curves.push(curve);
    return curve;
  }

  private withoutOne(candidate: Candidate, variable: Variable, { args }: FunctionGenerator): Candidate | null {
    const { functions } = this;
    const [integrand, bound, upper] = args;
    const [s] = bound.variables;
    if (args.length > 3 || functions.termCount(integrand) > MAX_INTEGRAND_TERMS) return null;
    const [term, ...others] = hyperexponentialTerms(functions, functions.include(integrand), s) ?? [];
    if (term === undefined || others.length > 0 || term.exponential.theta.isOne) return null;
    const { exponential, factor } = term;
    const atLimit = (f: Fraction): Fraction => functions.substitute(f, s, upper);
    const theta = atLimit(exponential.theta);
    const curve = this.curveOf(exponential, s);
    const value = curve ? curve.integral(factor) : betaIntegral(functions, exponential, factor, s);
    if (value === null) return null;
    const written = substituted(candidate, variable, atLimit(value));
    const [[root] = [], ...more] = functions.within(theta);
    if (curve === null || (this.keepsRoots && !curve.isPrincipal) || root === undefined || more.length > 0)
      return written;
    const cofactor = theta.partial(root);
    return cofactor.has(root) ? written : substituted(written, root, atLimit(curve.root).div(cofactor));
  }

  /** A level set's constant absorbs the factor that the reduction brings. */
  private scaled(candidate: Candidate): Candidate {
    const { value, right } = candidate;
    const { unknowns, variables } = this.typed;
    const moving = [
      ...unknowns.map(({ variable }) => variable),
      ...variables,
      ...(candidate.auxiliary ?? []).map(({ variable }) => variable),
    ];
    const [constant, ...others] = right?.variables ?? [];
    if (!right || others.length > 0 || moving.includes(constant) || this.functions.get(constant)) return candidate;
    const varying = moving.flatMap((v) => [v, ...this.functions.hiding(value, v).map(([generator]) => generator)]);
    const isLevel = partsOf(candidate).filter((part) => part.has(constant)).length === 1;
    return isLevel ? { ...candidate, value: value.div(constantFactor(value, varying)) } : candidate;
  }

  without(candidate: Candidate): Candidate | null {
    const found = partsOf(candidate)
      .flatMap((part) => this.functions.within(part))
      .find(([, { name }]) => name === "Integral");
    if (found === undefined) return this.scaled(candidate);
    const written = this.withoutOne(candidate, ...found);
    return written && this.without(written);
  }
}

/** For branches with integrals. Null if one would remain. */
export function withSpecialIntegrals(branches: readonly Candidate[], typed: TypedProblem): Candidate[] | null {
  const [{ functions }] = branches;
  if (functions === undefined || branches.some((branch) => branch.functions !== functions)) return null;
  const rewriter = new Rewriter(functions, typed);
  const written: Candidate[] = [];
  for (const branch of branches) {
    const next = rewriter.without(branch);
    if (next === null || termCountOf([next]) > termCountOf([branch]) + MAX_ADDED_TERMS) return null;
    written.push(next);
  }
  return written;
}
