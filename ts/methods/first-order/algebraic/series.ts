// Algebraic general solutions Y(x, y) = 0 of bounded degree. The series through one general point shows whether there is
// one, for a curve of any genus. That is sharper than the bound of Vo's Theorem 3.3.1, and needs no parametrization.
import { absoluteFactors } from "../../../algebra/factor/absolute.js";
import { withRationalLead } from "../../../algebra/factor/primitive.js";
import { adjoinRoot } from "../../../algebra/factor/roots.js";
import { commonField, smallIntegers } from "../../../algebra/fields/evaluate.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import type { Tower } from "../../../algebra/fields/tower.js";
import { withoutDenominators } from "../../../algebra/linear/relations.js";
import { reconstructions } from "../../../algebra/modular/reconstruct.js";
import type { Probe } from "../../../algebra/modular/sampler.js";
import { Specialization } from "../../../algebra/modular/specialize.js";
import {
  polynomialOn,
  rationalFirstIntegral,
  refuseUnlucky,
  risingDegrees,
  supportOfGeneralCurve,
} from "../../../calculus/first-integrals/first-integral.js";
import { Trajectory, columnsUpTo, orderFor, type Column } from "../../../calculus/first-integrals/trajectory.js";
import { analyseCurve } from "../../../geometry/curve.js";
import { degreeOf } from "../../../geometry/hypersurface.js";
import { properReparametrization } from "../../../geometry/tracing.js";
import { checkedUnknowns } from "../../../kernel/errors.js";
import type { Variable } from "../../../kernel/polynomial.js";
import type { DirectMethod } from "../../../problem/method.js";
import { generalCurve } from "../../../problem/outcome.js";
import { algebraicFirstOrder, isAutonomous, type FirstOrderOde, type FirstOrderView } from "../../shapes.js";
import { isSolution } from "../../substitute.js";
import { hasExponentialBranch } from "../rational/autonomous.js";
import { slopeOf } from "../rational/first-degree.js";

/** How far the search goes when no degree is given. */
const DEFAULT_DEGREE = 12;
const DEGREE_AMONG_CLOSED_FORMS = 6;
/** The linear algebra for this degree takes several seconds. */
export const MAX_DEGREE = 60;

/** The curve with these monomials whose coefficients the probe gives. */
function liftCurve(
  ode: FirstOrderOde,
  field: Tower,
  columns: readonly Column[],
  extra: readonly Variable[],
  probe: Probe,
  isChecked = true,
): Fraction[] {
  const { polynomial, x, y, p } = ode;
  const variables = [...new Set([...field.transcendentalsOf([polynomial]), ...extra])].filter(
    (v) => v !== x && v !== y && v !== p,
  );
  for (const coefficients of reconstructions(field, variables, probe)) {
    if (
      !isChecked ||
      isSolution(ode, { value: polynomialOn(columns, withoutDenominators(field, coefficients), x, y), implicit: true })
    )
      return coefficients;
  }
  return refuseUnlucky();
}

/** The points (x₀, y, y′) over one value of x, as functions of the constant: rational ones if the genus is 0. */
function initialValues({ field, polynomial, x, y, p }: FirstOrderOde, constant: Variable): Fraction[] {
  for (const origin of smallIntegers()) {
    const fibre = polynomial.substitute(x, origin);
    const factors = absoluteFactors(fibre, [p, y]);
    if (fibre.degree(p) < polynomial.degree(p) || factors.some(({ exponent }) => exponent > 1)) continue;
    const [{ base }] = factors;
    const rational = analyseCurve({ polynomial: base, coordinates: [y, p] }, constant).parametrization?.point;
    const free = field.variable(constant);
    return [field.integer(origin), ...(rational ?? [free, adjoinRoot(base.substitute(y, free), p)])];
  }
  return refuseUnlucky();
}

function familyThroughFibre(ode: FirstOrderOde, columns: readonly Column[], constant: Variable): Fraction {
  const { polynomial, x, y } = ode;
  const start = initialValues(ode, constant);
  const field = commonField(start);
  const coefficients = liftCurve(ode, field, columns, [constant], (map) => {
    const point = start.map((value) => map.apply(value)).filter((value) => value !== null);
    const relation =
      point.length === 3
        ? Trajectory.through(map, polynomial.num, ode, orderFor(columns), point).firstRelation(columns)
        : null;
    return relation?.at(-1) === 1 ? relation : null;
  });
  // Each curve meets the fibre several times, so a rational constant traces the family as often.
  const isRational = !field.levels.some((level) => level.dependsOn(constant));
  return polynomialOn(
    columns,
    withoutDenominators(field, isRational ? properReparametrization(coefficients, constant).point : coefficients),
    x,
    y,
  );
}

export const algebraicSeries: DirectMethod<FirstOrderView> = {
  name: "algebraic-series",
  shape: algebraicFirstOrder,
  finds: ["general", "algebraic-general"],
  applies: () => true,
  run({ ode, find, degree: asked, constant, steps }) {
    const given = find === "general" ? DEGREE_AMONG_CLOSED_FORMS : asked;
    const { field, polynomial, x, y, p } = ode;
    const bound = Math.min(given ?? DEFAULT_DEGREE, MAX_DEGREE);
    let support: Column[] | null = null;
    for (const degree of risingDegrees(bound))
      support ??= supportOfGeneralCurve(Specialization.of(field), polynomial.num, ode, columnsUpTo(degree));
    if (support === null) {
      const reason = `the solution through a general point lies on no curve of degree ${bound} or less`;
      return bound === given
        ? { status: "impossible", of: "algebraic-general", reason }
        : { status: "gave-up", reason };
    }
    const degree = Math.max(...support.map(({ i, j }) => i + j));
    steps.add`The series through a general point lies on a curve of degree ${degree}, whose coefficients solve linear equations.`;
    if (polynomial.degree(p) > 1) return generalCurve(familyThroughFibre(ode, support, constant), y);
    const [above, below] = rationalFirstIntegral({ slope: slopeOf(ode), x, y }, degree) ?? refuseUnlucky();
    return generalCurve(above.sub(below.mul(field.variable(constant))), y);
  },
};

/**
 * An algebraic solution G(x, y) = 0 of an autonomous equation that is not constant, or null if there is none. By Aroca,
 * Cano, Feng and Gao, G has the degree of F in y′ as its degree in x, and its degree in y is at most the sum of F's two.
 * The check can take longer than the search, so a caller that verifies its own result may do without.
 */
export function autonomousCurve(ode: FirstOrderOde, isChecked = true): Fraction | null {
  const { field, polynomial, x, y, p } = ode;
  const [width, height] = [polynomial.degree(p), polynomial.degree(p) + polynomial.degree(y)];
  const box = Array.from({ length: checkedUnknowns((width + 1) * (height + 1)) }, (_, k) => ({
    block: 0,
    i: k % (width + 1),
    j: Math.floor(k / (width + 1)),
  }));
  const support = supportOfGeneralCurve(Specialization.of(field), polynomial.num, ode, box);
  if (support === null) return null;
  const lead = support.findLast(({ i }) => i === width) ?? refuseUnlucky();
  const at = (column: Column): number => support.findIndex(({ i, j }) => i === column.i && j === column.j);

  // Of the translates in x, take the one without the monomial below the leading one.
  const coefficients = liftCurve(
    ode,
    field,
    support,
    [],
    (map) => {
      const { target } = map;
      const trajectory = Trajectory.random(map, polynomial.num, ode, orderFor(support));
      const relation = trajectory?.firstRelation(support);
      if (!trajectory || !relation || relation[at(lead)] === 0) return null;
      const shift = target.mul(
        target.neg(relation[at({ ...lead, i: width - 1 })]),
        target.inv(target.mul(width, relation[at(lead)])),
      );
      const rows = trajectory.series.inPowersOfY(
        support.map(({ i, j }, k) => ({ exponents: [i, j], coefficient: relation[k] })),
        shift,
      );
      return support.map(({ i, j }) => rows[j][i]);
    },
    isChecked,
  );
  return withRationalLead(polynomialOn(support, coefficients, x, y), [y, x]);
}

export const autonomousAlgebraic: DirectMethod<FirstOrderView> = {
  name: "autonomous-algebraic",
  shape: algebraicFirstOrder,
  finds: ["general", "algebraic-general"],
  applies: ({ ode }) => isAutonomous(ode) && !ode.polynomial.coefficient(ode.p, 0).isZero,
  run({ ode, find, degree, constant, steps }) {
    const { field, x, y } = ode;
    const curve = hasExponentialBranch(ode) ? null : autonomousCurve(ode);
    if (curve === null)
      return {
        status: "impossible",
        of: "algebraic-general",
        reason: "the solutions of the autonomous equation are not algebraic",
      };
    const found = degreeOf({ polynomial: curve, coordinates: [x, y] });
    if (find === "algebraic-general" && found > (degree ?? Infinity)) {
      return {
        status: "impossible",
        of: "algebraic-general",
        reason: `the algebraic general solution has degree ${found}`,
      };
    }
    steps.add`The series of one solution lies on the algebraic curve ${curve} = 0.`;
    steps.add`The equation is free of ${field.variable(x)}, so a constant may be added to ${field.variable(x)}.`;
    return generalCurve(curve.substitute(x, field.variable(x).add(field.variable(constant))), y);
  },
};
