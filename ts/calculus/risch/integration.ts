// The order of the steps: Risch's algorithm, and where that leaves something, a substitution or an ansatz.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Entry } from "../../differential/generators.js";
import { unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { integrateByAnsatz } from "./ansatz.js";
import { integrated, sumOfReductions, unreduced, type Integrator, type Reduction } from "./integrator.js";
import { byPlainTerms, reduceJets } from "./jets.js";
import { Monomials } from "./monomials.js";
import { hasSteps, reducePiecewise } from "./piecewise.js";
import { rischStep } from "./risch.js";
import {
  bySineOrCosine,
  complexityOf,
  directSubstitutions,
  inverseSubstitutions,
  type Substitution,
} from "./substitution.js";

/** No integrand is nested so deeply, so the steps are going round in a circle. */
const MAX_DEPTH = 40;
/** After this many parts have resisted every substitution and ansatz, the others are not tried. */
const MAX_FAILURES = 8;

/** The integrals that need no tower. */
export interface BaseIntegrals extends Pick<Integrator, "logarithmicPart"> {
  /** Of a sum of rational functions times hyperexponential ones; null for any other integrand. */
  hyperexponential(f: Fraction, x: Variable): Fraction | null;
}

export class Integration implements Integrator {
  private depth = 0;
  private isSubstituting = false;
  /** The integrands for which no substitution and no ansatz gave a closed form. */
  private readonly failures: Monomials[] = [];

  constructor(
    private readonly functions: DifferentialField,
    private readonly base: BaseIntegrals,
  ) {}

  logarithmicPart(simple: Fraction, t: Variable, others: readonly Variable[]): Fraction | null {
    return this.base.logarithmicPart(simple, t, others);
  }

  reduce(f: Fraction, x: Variable): Reduction {
    const { functions } = this;
    if (f.isZero || this.depth >= MAX_DEPTH) return unreduced(f);
    this.depth++;
    try {
      return unlessUndefined(() => reducePiecewise(this, functions, f, x) ?? this.reduceSmooth(f, x)) ?? unreduced(f);
    } finally {
      this.depth--;
    }
  }

  private isClosed({ value, left }: Reduction, f: Fraction): boolean {
    const { functions } = this;
    const known = functions.parts(f);
    const isNew = ([v, { kind }]: Entry): boolean => kind === "integral" && !known.some((part) => part.has(v));
    return left.isZero && !functions.within(value).some(isNew);
  }

  private reduceSmooth(given: Fraction, x: Variable): Reduction {
    const { functions } = this;
    const tower = Monomials.of(functions, given, x);
    if (tower === null) return unreduced(given);
    const { f } = tower;
    const direct = this.base.hyperexponential(f, x);
    if (direct) return integrated(direct);
    // The substitutions of the tables give the shortest answers.
    const odd = bySineOrCosine(tower).flatMap((each) => this.substituted(tower, each) ?? []);
    const closed = odd.filter((each) => this.isClosed(each, f));
    if (closed.length > 0)
      return closed.reduce((a, b) => (functions.termCount(b.value) < functions.termCount(a.value) ? b : a));

    const step =
      (hasSteps(functions, f, x) ? byPlainTerms(this, tower) : (rischStep(this, tower) ?? reduceJets(this, tower))) ??
      unreduced(f);
    if (step.left.isZero) return step;
    const rest = step.left.equals(f) ? tower : Monomials.of(functions, step.left, x);
    const further = rest && this.beyondRisch(rest);
    const reduced = further ? sumOfReductions([integrated(step.value), further]) : step;
    if (this.isClosed(reduced, f)) return reduced;
    const whole = rest === tower ? null : this.beyondRisch(tower);
    return whole && this.isClosed(whole, f) ? whole : (odd.at(0) ?? reduced);
  }

  /** In closed form, or else as an integral in a new variable; or null. */
  private beyondRisch(tower: Monomials): Reduction | null {
    if (this.failures.length >= MAX_FAILURES || this.failures.some(({ f, x }) => x === tower.x && f.equals(tower.f)))
      return null;
    const found = this.firstClosed(tower);
    if (found === null) this.failures.push(tower);
    return found;
  }

  private firstClosed(tower: Monomials): Reduction | null {
    const { functions, f, x } = tower;
    let open: Reduction | null = null;
    for (const each of directSubstitutions(tower)) {
      const found = this.substituted(tower, each);
      if (found && this.isClosed(found, f)) return found;
      open ??= found;
    }
    if (hasSteps(functions, f, x)) return open;
    for (const each of inverseSubstitutions(tower, this.isSubstituting)) {
      const found = this.substituted(tower, each);
      const value = found && this.isClosed(found, f) ? functions.independent(found.value) : null;
      // An inverse function may have brought another branch.
      if (value && functions.isZero(value.derivative(x).sub(f))) return integrated(value);
    }
    const jets = tower.tops("exponential", "root", "wave", "primitive").length > 0 ? reduceJets(this, tower) : null;
    if (jets && this.isClosed(jets, f)) return jets;
    const value = tower.levelsOf([f]) === null ? integrateByAnsatz(tower) : null;
    return value ? integrated(value) : open;
  }

  /** Null unless the new integrand is simpler. The first substitution may leave it as complex. */
  private substituted(
    { functions, f, x }: Monomials,
    { integrand, u, value, restore }: Substitution,
  ): Reduction | null {
    const gain = complexityOf(functions, f, x) - complexityOf(functions, integrand, u);
    if (gain < (this.isSubstituting ? 1 : 0)) return null;
    const wasSubstituting = this.isSubstituting;
    this.isSubstituting = true;
    const inner = this.reduce(integrand, u);
    this.isSubstituting = wasSubstituting;
    const whole = inner.left.isZero ? inner.value : inner.value.add(functions.integral(inner.left, u));
    return unlessUndefined(() => integrated(functions.substitute(restore(whole), u, value)));
  }
}
