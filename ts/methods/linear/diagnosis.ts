// What is known of a linear equation that was not solved: its factors, and its singular points.
import { combination } from "../../algebra/linear/relations.js";
import { chartsOf } from "../../calculus/bases/charts.js";
import { Context } from "../../calculus/bases/context.js";
import { countOf, singularitiesOf } from "../../calculus/bases/singularities.js";
import { LocalOperator } from "../../calculus/operators/local.js";
import { Operator } from "../../calculus/operators/operator.js";
import { Place, polesOf, valuation } from "../../calculus/operators/places.js";
import type { Jets } from "../../differential/jets.js";
import type { Outcome } from "../../problem/outcome.js";
import type { Steps } from "../../problem/steps.js";

/** By the number of regular singular points, and the ranks of the irregular ones. */
const HEUN_KINDS: Readonly<Record<string, string>> = {
  "4:": "a Heun equation",
  "2:1": "a confluent Heun equation, as those of Mathieu and of spheroidal waves are",
  "0:1,1": "a doubly confluent Heun equation",
  "1:2": "a biconfluent Heun equation",
  "0:3": "a triconfluent Heun equation",
};

function heunKind({ order, normal, x }: Operator): string | undefined {
  const a = normal.coefficient(0).neg();
  const points = order === 2 && !a.isZero ? singularitiesOf(a, x) : null;
  const ranks = points?.irregular.flatMap((each) => Array<number>(each.place.degree).fill(Math.ceil(each.order / 2)));
  return points ? HEUN_KINDS[`${countOf(points.regular.map((point) => [point, 1]))}:${ranks?.join()}`] : undefined;
}

function singularPoints(operator: Operator, steps: Steps): string {
  const { coefficients, field, x } = operator;
  const isInfinitySingular = operator
    .pulledBack(field.variable(x, -1))
    .monic.coefficients.some((c) => valuation(c, x) < 0);
  const places = [...polesOf(coefficients, x), ...(isInfinitySingular ? [new Place(null, x)] : [])];
  const irregular = places.filter((place) => LocalOperator.at(operator, place).slopes.length > 0);
  const nameOf = ({ polynomial, degree }: Place): string =>
    polynomial === null
      ? "infinity"
      : degree === 1
        ? steps.show(polynomial.coefficient(x, 0).neg())
        : `the roots of ${steps.show(field.of(polynomial.num))}`;
  const kinds = [
    ["regular", places.filter((place) => !irregular.includes(place))],
    ["irregular", irregular],
  ] as const;
  const listed = kinds.flatMap(([kind, some]) => (some.length > 0 ? `${kind} at ${some.map(nameOf).join(", ")}` : []));
  return `its singular points are ${listed.join(" and ")}`;
}

/**
 * For a monic operator, with the right factors that were found. Where the coefficients are rational in some variable,
 * a symmetry would only lead to Riccati's equation, and from there back to the same algorithms.
 */
export function diagnosis(operator: Operator, factors: readonly Operator[], jets: Jets, steps: Steps): Outcome {
  const { field, isRational, x } = operator;
  const facts = ["no closed form was found"];
  const factor = factors.find((each) => each.x === x);
  if (factor) {
    const { coefficients } = factor.cleared;
    const derivatives = coefficients.map((_, k) => field.variable(jets.nth(k)));
    facts.push(`it has the right factor ${steps.show(combination(field, derivatives, coefficients))} = 0`);
  }
  const [chart] = isRational ? [] : chartsOf(new Context(field, { rootsOf: () => [] }), operator);
  const rational = [operator, chart?.operator].find((each) => each?.isRational);
  const kind = rational && heunKind(rational);
  if (isRational) facts.push(singularPoints(operator, steps) + (kind ? `, so it is ${kind}` : ""));
  else if (kind) facts.push(`in the variable ${steps.show(chart.value)} it is ${kind}`);
  const reason = facts.join("; ");
  return { status: "gave-up", reason, isLast: rational !== undefined };
}
