// Rational first integrals of y′ = f(x, y) by undetermined coefficients (Zucca 4.3), to compare with those from series.
// The level curves G of a first integral satisfy D·G = K·G with one cofactor K. The equations for the coefficients of G
// and K are bilinear; asking G to pass through one point leaves finitely many solutions. With K known, the rest is linear.
import { smallIntegers, valueAt } from "../../../algebra/fields/evaluate.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { groebnerBasis, variablesOf } from "../../../algebra/ideal/basis.js";
import { solveSystem } from "../../../algebra/ideal/system.js";
import { linearRelations, monomial, monomialsOf, withoutDenominators } from "../../../algebra/linear/relations.js";
import { polynomialOn, refuseUnlucky } from "../../../calculus/first-integrals/first-integral.js";
import { columnsUpTo, type Column } from "../../../calculus/first-integrals/trajectory.js";
import { totalDegree } from "../../../kernel/order.js";
import type { DirectMethod } from "../../../problem/method.js";
import { generalCurve } from "../../../problem/outcome.js";
import { algebraicFirstOrder, type FirstOrderOde, type FirstOrderView } from "../../shapes.js";

/** The polynomial systems are out of reach well before this. */
const MAX_DEGREE = 12;

/** D·g, where the equation is A·y′ − B = 0 and D = A·∂/∂x + B·∂/∂y. */
function derived({ polynomial, x, y, p }: FirstOrderOde, g: Fraction): Fraction {
  return g
    .derivative(x)
    .mul(polynomial.lead(p))
    .sub(g.partial(y).mul(polynomial.coefficient(p, 0)));
}

/** The value at a point where D does not vanish, so that only one solution passes through it. */
function atOrdinaryPoint({ polynomial, x, y }: FirstOrderOde, g: Fraction): Fraction {
  for (const k of smallIntegers()) {
    const at = (f: Fraction): Fraction => f.substitute(x, k).substitute(y, k);
    if (!at(polynomial).isZero) return at(g);
  }
  return refuseUnlucky();
}

/** Those over the equation's field, of the invariant curves through the point whose greatest monomial is the last column. */
function cofactorsOn(ode: FirstOrderOde, columns: readonly Column[]): Fraction[] {
  const { field, polynomial, x, y } = ode;
  const fieldDegree = Math.max(...monomialsOf(polynomial, [x, y]).map(({ exponents }) => totalDegree(exponents)));
  const cofactorColumns = columnsUpTo(Math.max(0, fieldDegree - 1));
  return field.pool.withScratch(() => {
    const unknowns = [...cofactorColumns, ...columns.slice(1)].map(() => field.pool.fresh());
    const symbols = unknowns.map((v) => field.variable(v));
    const cofactor = polynomialOn(cofactorColumns, symbols, x, y);
    const curve = polynomialOn(columns, [...symbols.slice(cofactorColumns.length), field.one], x, y);
    const conditions = monomialsOf(derived(ode, curve).sub(cofactor.mul(curve)), [x, y]).map(
      ({ coefficient }) => coefficient,
    );
    // Substituting for K first, as `solveSystem` would, raises the degrees and is much slower.
    const generators = [atOrdinaryPoint(ode, curve), ...conditions].map(({ num }) => num);
    const basis = groebnerBasis(field.ring, generators, [variablesOf(generators)], false);
    return solveSystem(
      field,
      basis.map((g) => field.of(g)),
      unknowns,
    )
      .filter((component) => field.contains(component.field))
      .map(({ values }) => valueAt(cofactor, [...values]))
      .filter((found) => !unknowns.some((v) => found.has(v)));
  });
}

/** A basis of the invariant curves with this cofactor. */
function curvesWith(ode: FirstOrderOde, cofactor: Fraction, columns: readonly Column[]): Fraction[] {
  const { field, x, y } = ode;
  const errors = columns
    .map(({ i, j }) => monomial(field, [x, y], [i, j]))
    .map((term) => derived(ode, term).sub(cofactor.mul(term)));
  return linearRelations(field, errors, [x, y]).map((weights) =>
    polynomialOn(columns, withoutDenominators(field, weights), x, y),
  );
}

export const ansatz: DirectMethod<FirstOrderView> = {
  name: "ansatz",
  shape: algebraicFirstOrder,
  finds: ["algebraic-general"],
  applies: ({ ode: { polynomial, p } }) => polynomial.degree(p) === 1,
  run({ ode, degree: bound, constant, steps }) {
    // With such a bound `algebraic-series` decides first, so the default strategy spends no time here.
    if (bound === undefined || bound > MAX_DEGREE)
      return { status: "gave-up", reason: `it needs a degree of at most ${MAX_DEGREE}` };
    const cofactors: Fraction[] = [];
    for (let degree = 1; degree <= bound; degree++) {
      const columns = columnsUpTo(degree);
      // The level curve through the point may have a lower degree than the others, so earlier cofactors are tried again.
      for (let lead = columns.length, tried = 0; lead >= columns.length - degree; lead--) {
        cofactors.push(...cofactorsOn(ode, columns.slice(0, lead)));
        for (; tried < cofactors.length; tried++) {
          const [below, above] = curvesWith(ode, cofactors[tried], columns);
          if (above === undefined) continue;
          steps.add`The invariant curves ${above} and ${below} have the same cofactor, ${cofactors[tried]}.`;
          return generalCurve(above.sub(below.mul(ode.field.variable(constant))), ode.y);
        }
      }
    }
    return { status: "gave-up", reason: `it found no first integral of degree ${bound} or less` };
  },
};
