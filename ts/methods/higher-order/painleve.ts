// Painlevé's test at poles: whether a second-order equation has Laurent series with a free pole and a second free constant.
// It only explains a failure, and proves nothing.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { conjugateRoots } from "../../algebra/factor/roots.js";
import { withDerivatives, withSampleParameters, type JetEquation } from "../../differential/jets.js";

/** An abscissa that is unlikely to be a fixed singular point. */
const SAMPLE_POINT = 5;
/** That of the first Painlevé equation. */
const MAX_RESONANCE = 6;
const MAX_TERMS = 150;

function hasFreePoles({ polynomial, polynomial: { field }, jets }: JetEquation, multiplicity: number): boolean {
  const [x] = jets.variables;
  const a = field.pool.fresh();
  const moved = polynomial.substitute(x, field.variable(x).add(SAMPLE_POINT));
  /** The equation's terms in x, the lowest first, if the next coefficient of the series is a. */
  const residual = (series: Fraction, k: number): { order: number; value: Fraction }[] => {
    const { num, den } = withDerivatives(
      moved,
      jets,
      series.add(field.variable(x, k - multiplicity).mul(field.variable(a))),
      (f) => f.derivative(x),
    );
    return num
      .collect(x)
      .toReversed()
      .map(([exponent, c]) => ({ order: exponent - den.degree(x), value: series.field.of(c) }));
  };
  const [lowest] = residual(field.zero, 0);
  const starts = lowest === undefined ? [] : conjugateRoots(lowest.value, a).filter((root) => !root.isZero);
  const reachesFreeConstant = (start: Fraction): boolean => {
    let series = start.mul(field.variable(x, -multiplicity));
    for (let k = 1; k <= MAX_RESONANCE; k++) {
      const condition = residual(series, k).find(({ order }) => order === lowest.order + k)?.value;
      if (condition?.degree(a) !== 1) return condition === undefined;
      series = series.sub(
        condition
          .coefficient(a, 0)
          .div(condition.lead(a))
          .mul(field.variable(x, k - multiplicity)),
      );
    }
    return false;
  };
  return starts.length > 0 && starts.every(reachesFreeConstant);
}

export function passesPainleveTest(equation: JetEquation): boolean {
  const { polynomial, jets } = equation;
  const sample = withSampleParameters(equation);
  const applies =
    jets.order(polynomial) === 2 && polynomial.degree(jets.nth(2)) === 1 && sample.polynomial.termCount <= MAX_TERMS;
  return applies && [1, 2].some((multiplicity) => hasFreePoles(sample, multiplicity));
}
