// Writes the integrals that are left in a solution with elliptic integrals or Gauss's function.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Atom, Atoms } from "../../differential/atoms.js";
import { constantFactor } from "../../differential/constant-parts.js";
import { betaIntegral } from "../../calculus/integrate/beta.js";
import { hyperexponentialTerms } from "../../calculus/integrate/closed-form.js";
import { EllipticCurve } from "../../calculus/integrate/elliptic.js";
import type { Exponential } from "../../calculus/integrate/exponential.js";
import type { Variable } from "../../kernel/polynomial.js";
import { partsOf, substituted, termCountOf } from "../../problem/candidate.js";
import { hasUnknown, varyingRadicals, type Equation } from "../../problem/equation.js";
import type { Candidate } from "../../problem/method.js";

/** Past these, the integral reads better. */
const MAX_INTEGRAND_TERMS = 24;
const MAX_ADDED_TERMS = 120;

class Rewriter {
  /** The branches share their curves, so that they agree on the sign of each root. */
  private readonly curves: EllipticCurve[] = [];
  /** Whether the equation fixes the signs of the roots. Otherwise Legendre's replace them. */
  private readonly keepsRoots: boolean;

  constructor(
    private readonly atoms: Atoms,
    private readonly equation: Equation,
  ) {
    const radicals = varyingRadicals(equation);
    this.keepsRoots = radicals.length > 0 && !radicals.some((level) => hasUnknown(equation, level));
  }

  private curveOf(exponential: Exponential, s: Variable): EllipticCurve | null {
    const known = this.curves.find((curve) => curve.exponential.theta.equals(exponential.theta));
    const curve = known ?? EllipticCurve.of(this.atoms, exponential, s);
    if (curve && !known) this.curves.push(curve);
    return curve;
  }

  private withoutOne(candidate: Candidate, variable: Variable, { args }: Atom): Candidate | null {
    const { atoms } = this;
    const [integrand, bound, upper] = args;
    const [s] = bound.variables;
    if (args.length > 3 || atoms.termCount(integrand) > MAX_INTEGRAND_TERMS) return null;
    const [term, ...others] = hyperexponentialTerms(atoms, atoms.include(integrand), s) ?? [];
    if (term === undefined || others.length > 0 || term.exponential.theta.isOne) return null;
    const { exponential, factor } = term;
    const atLimit = (f: Fraction): Fraction => atoms.substitute(f, s, upper);
    const theta = atLimit(exponential.theta);
    const curve = this.curveOf(exponential, s);
    const value = curve ? curve.integral(factor) : betaIntegral(atoms, exponential, factor, s);
    if (value === null) return null;
    const written = substituted(candidate, variable, atLimit(value));
    const [[root] = [], ...more] = atoms.within(theta);
    if (curve === null || (this.keepsRoots && !curve.isPrincipal) || root === undefined || more.length > 0)
      return written;
    const cofactor = theta.partial(root);
    return cofactor.has(root) ? written : substituted(written, root, atLimit(curve.root).div(cofactor));
  }

  /** A level set's constant absorbs the factor that the reduction brings. */
  private scaled(candidate: Candidate): Candidate {
    const { value, right } = candidate;
    const { unknown, variables } = this.equation;
    const moving = [unknown, ...variables, ...(candidate.auxiliary ?? []).map(({ variable }) => variable)];
    const [constant, ...others] = right?.variables ?? [];
    if (!right || others.length > 0 || moving.includes(constant) || this.atoms.get(constant)) return candidate;
    const varying = moving.flatMap((v) => [v, ...this.atoms.hiding(value, v).map(([atom]) => atom)]);
    const isLevel = partsOf(candidate).filter((part) => part.has(constant)).length === 1;
    return isLevel ? { ...candidate, value: value.div(constantFactor(value, varying)) } : candidate;
  }

  without(candidate: Candidate): Candidate | null {
    const found = partsOf(candidate)
      .flatMap((part) => this.atoms.within(part))
      .find(([, { name }]) => name === "Integral");
    if (found === undefined) return this.scaled(candidate);
    const written = this.withoutOne(candidate, ...found);
    return written && this.without(written);
  }
}

/** For branches with integrals. Null if one would remain. */
export function withSpecialIntegrals(branches: readonly Candidate[], equation: Equation): Candidate[] | null {
  const [{ atoms }] = branches;
  if (atoms === undefined || branches.some((branch) => branch.atoms !== atoms)) return null;
  const rewriter = new Rewriter(atoms, equation);
  const written: Candidate[] = [];
  for (const branch of branches) {
    const next = rewriter.without(branch);
    if (next === null || termCountOf([next]) > termCountOf([branch]) + MAX_ADDED_TERMS) return null;
    written.push(next);
  }
  return written;
}
