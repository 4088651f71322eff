// Integrates a closed form: term by term if the terms are hyperexponential, and else by Risch's algorithm. Where that
// leaves something, a substitution or an ansatz may still give it.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { DifferentialField } from "../../differential/field.js";
import { rootIndex, type Entry } from "../../differential/generators.js";
import { unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { integrateByAnsatz } from "../risch/ansatz.js";
import { integrated, sumOfReductions, unreduced, type Integrator, type Reduction } from "../risch/integrator.js";
import { reduceJets } from "../risch/jets.js";
import { Monomials } from "../risch/monomials.js";
import { hasSteps, reducePiecewise } from "../risch/piecewise.js";
import { laurentTerms, rischStep } from "../risch/risch.js";
import { bySineOrCosine, directSubstitutions, inverseSubstitutions, type Substitution } from "../risch/substitution.js";
import type { Exponential } from "./exponential.js";
import { finished, withHyperbolicIntegrals } from "./finish.js";
import { integrateHyperexponential } from "./hyperexponential.js";
import { LogarithmicPart } from "./logarithmic.js";
import { plain, scaledPrimitive, sumOfPrimitives, valueOf, type LogTerm, type Primitive } from "./primitive.js";
import { integrateRational } from "./rational.js";

/** Of substitutions within each other, which could otherwise go round in a circle. */
const MAX_SUBSTITUTIONS = 3;
/** The same for all steps. */
const MAX_DEPTH = 40;

/** f as a rational function plus constant multiples of logarithms of rational functions, or null. */
export function asPrimitive(
  functions: DifferentialField,
  f: Fraction,
  variables: readonly Variable[],
): Primitive | null {
  const isRational = (g: Fraction): boolean => variables.every((v) => functions.hiding(g, v).length === 0);
  const terms: LogTerm[] = [];
  let rest = f;
  for (const [
    variable,
    {
      name,
      args: [argument],
    },
  ] of functions.within(f).filter(([generator]) => !isRational(f.field.variable(generator)))) {
    const coefficient = f.partial(variable);
    if (
      (name !== "log" && name !== "atan" && name !== "atanh") ||
      !isRational(argument) ||
      variables.some((v) => functions.dependsOn(coefficient, v))
    )
      return null;
    terms.push({ name, coefficient, argument });
    rest = rest.sub(coefficient.mul(f.field.variable(variable)));
  }
  return { rest, terms };
}

/** f as a sum of terms θ·factor, each with a rational factor and a rational θ′/θ; or null. */
export function hyperexponentialTerms(
  functions: DifferentialField,
  f: Fraction,
  x: Variable,
): { exponential: Exponential; factor: Fraction }[] | null {
  const { field } = functions;
  const present = functions.hiding(f, x);
  const logarithms = present.map(
    ([
      ,
      {
        name,
        args: [first, exponent],
      },
    ]): Primitive | null =>
      name === "exp"
        ? asPrimitive(functions, first, [x])
        : name === "^" && functions.hiding(first, x).length === 0 && !exponent.involves(x)
          ? { rest: field.zero, terms: [{ name: "log", coefficient: exponent, argument: first }] }
          : null,
  );
  const known = logarithms.filter((logarithm) => logarithm !== null);
  if (known.length < present.length || present.some(([variable]) => f.den.collect(variable).length > 1)) return null;
  return laurentTerms(
    f,
    present.map(([variable]) => variable),
  ).map(({ coefficient, exponents }) => {
    const theta = field.product(present.map(([variable], k) => field.variable(variable, exponents[k])));
    const used = present.flatMap(([, generator], k) =>
      exponents[k] === 0 ? [] : [{ index: rootIndex(generator), radicand: generator.args[0].pow(exponents[k]) }],
    );
    const { index } = used.at(0) ?? {};
    const radical =
      index && used.every((each) => each.index === index)
        ? { index, radicand: field.product(used.map(({ radicand }) => radicand)) }
        : null;
    const logarithm = sumOfPrimitives(
      plain(field.zero),
      ...known.map((each, k) => scaledPrimitive(each, field.integer(exponents[k]))),
    );
    return { exponential: { rational: field.one, theta, logarithm, radical }, factor: coefficient };
  });
}

function byTerms(functions: DifferentialField, f: Fraction, x: Variable): Primitive | null {
  if (functions.hiding(f, x).length === 0) return integrateRational(functions, f, x);
  const primitives = hyperexponentialTerms(functions, functions.rationalized(f), x)?.map(({ exponential, factor }) =>
    integrateHyperexponential(functions, exponential, factor, x),
  );
  return primitives ? sumOfPrimitives(plain(functions.field.zero), ...primitives) : null;
}

class Integration implements Integrator {
  private depth = 0;
  private substitutions = 0;
  /** The integrands for which no substitution and no ansatz gave a closed form. */
  private readonly failures: Fraction[] = [];

  constructor(private readonly functions: DifferentialField) {}

  logarithmicPart(simple: Fraction, t: Variable, others: readonly Variable[]): Fraction | null {
    const part = new LogarithmicPart(this.functions, t, others);
    return part.add(simple) ? valueOf(this.functions, { rest: part.sumOfIntegrals(), terms: part.terms }) : null;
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
    const terms = byTerms(functions, f, x);
    if (terms) return integrated(valueOf(functions, terms));
    // The substitutions of the tables give the shortest answers.
    const odd = bySineOrCosine(tower).flatMap((each) => this.substituted(each) ?? []);
    const closed = odd.filter((each) => this.isClosed(each, f));
    if (closed.length > 0)
      return closed.reduce((a, b) => (functions.termCount(b.value) < functions.termCount(a.value) ? b : a));

    const step =
      (hasSteps(functions, f, x) ? null : (rischStep(this, tower) ?? reduceJets(this, tower))) ?? unreduced(f);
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
    const { f } = tower;
    if (this.failures.some((other) => other.equals(f))) return null;
    this.failures.push(f);
    const found = this.firstClosed(tower);
    if (found) this.failures.splice(this.failures.indexOf(f), 1);
    return found;
  }

  private firstClosed(tower: Monomials): Reduction | null {
    const { functions, f, x } = tower;
    let open: Reduction | null = null;
    for (const each of directSubstitutions(tower)) {
      const found = this.substituted(each);
      if (found && this.isClosed(found, f)) return found;
      open ??= found;
    }
    if (hasSteps(functions, f, x)) return open;
    for (const each of inverseSubstitutions(tower)) {
      const found = this.substituted(each);
      const value = found && this.isClosed(found, f) ? functions.independent(found.value) : null;
      // An inverse function may have brought another branch.
      if (value && functions.isZero(value.derivative(x).sub(f))) return integrated(value);
    }
    const jets = tower.tops("exponential", "root", "wave", "primitive").length > 0 ? reduceJets(this, tower) : null;
    if (jets && this.isClosed(jets, f)) return jets;
    const value = tower.levelsOf([f]) === null ? integrateByAnsatz(tower) : null;
    return value ? integrated(value) : open;
  }

  private substituted({ integrand, u, value, restore }: Substitution): Reduction | null {
    const { functions } = this;
    if (this.substitutions >= MAX_SUBSTITUTIONS) return null;
    this.substitutions++;
    const inner = this.reduce(integrand, u);
    this.substitutions--;
    const whole = inner.left.isZero ? inner.value : inner.value.add(functions.integral(inner.left, u));
    return unlessUndefined(() => integrated(functions.substitute(restore?.(whole) ?? whole, u, value)));
  }
}

/** What has no closed form that these find stays an `Integral`. */
export function integrate(functions: DifferentialField, f: Fraction, x: Variable): Primitive {
  functions.include(f);
  const terms = byTerms(functions, f, x);
  // A relation between two generators may hide a closed form.
  if (terms && (!functions.hasIntegral(terms.rest) || functions.hiding(f, x).length < 2))
    return { ...terms, rest: withHyperbolicIntegrals(functions, terms.rest, x) };
  const own = functions.withOwnBasis();
  const reduction = new Integration(own).reduce(f, x);
  if (terms && (!reduction.left.isZero || own.hasIntegral(reduction.value))) return terms;
  const primitive = finished(own, f, reduction, x);
  functions.include(own.field.one);
  return primitive;
}
