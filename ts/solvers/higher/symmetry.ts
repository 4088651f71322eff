// Reduces the order by a point symmetry. With its invariant r, and s such that the symmetry is ∂s, the equation has
// lower order in v = ds/dr, and s = ∫ v dr. This holds Grasegger's F(y⁽ⁿ⁻¹⁾, y⁽ⁿ⁾) and F(y⁽ⁿ⁻²⁾, y⁽ⁿ⁾) too (2.3).
import { assign, valueAt } from "../../algebra/evaluate.js";
import type { Fraction } from "../../algebra/fraction.js";
import { primitivePart } from "../../algebra/primitive.js";
import { differentiate } from "../../calculus/atom-derivative.js";
import { Atoms } from "../../calculus/atoms.js";
import { integrate } from "../../calculus/integrate/closed-form.js";
import { derivativeOf, mapPrimitive, sumOfPrimitives, type Primitive } from "../../calculus/integrate/primitive.js";
import { integrateRational } from "../../calculus/integrate/rational.js";
import { Jets, withDerivatives, type JetEquation } from "../../calculus/jets.js";
import { pointSymmetries, straighten, type Straightening, type Symmetry } from "../../calculus/point-symmetries.js";
import type { Variable } from "../../kernel/polynomial.js";
import { isExplicit, shortestFirst, withAtoms, withoutRoots } from "../candidate.js";
import { FormBuilder, joinBranches, type Forms } from "../closed/forms.js";
import type { Family } from "../first-order.js";
import type { Candidate } from "../method.js";
import type { HigherMethod, HigherTask } from "./method.js";

/** Of the ways to state the reduced equation's solution, this many are integrated. */
const FORMS_TO_LIFT = 3;
const MAX_SYMMETRIES = 8;

/** r and v as functions of one parameter, where the solution's equation has degree one in r. */
function asCurve(
  { atoms, value, right, implicit, auxiliary = [] }: Candidate & { atoms: Atoms },
  r: Variable,
  v: Variable,
): { t: Variable; abscissa: Fraction; ordinate: Fraction } | null {
  const [parameter, ...others] = auxiliary;
  if (!implicit && !parameter) return { t: r, abscissa: atoms.field.variable(r), ordinate: value };
  const relation = parameter ? parameter.left.sub(parameter.right) : value.sub(right ?? 0);
  if (others.length > 0 || (implicit && parameter) || relation.degree(r) !== 1 || atoms.hiding(relation, r).length > 0)
    return null;
  const abscissa = relation.field.ratio(relation.num.coefficient(r, 0).neg(), relation.num.lead(r));
  return parameter
    ? { t: parameter.variable, abscissa, ordinate: atoms.substitute(value, r, abscissa) }
    : { t: v, abscissa, ordinate: atoms.field.variable(v) };
}

/** With 1/C for each constant C that would otherwise divide y′. */
function withConstantsAbove(polynomial: Fraction, p: Variable, constants: readonly Variable[]): Fraction {
  const { field } = polynomial;
  return constants.reduce((rest, constant) => {
    const inverted = field.of(rest.substitute(constant, field.variable(constant, -1)).num);
    return field.levels.some((level) => level.dependsOn(constant)) ||
      inverted.lead(p).degree(constant) >= rest.lead(p).degree(constant)
      ? rest
      : inverted;
  }, polynomial);
}

class Reduction {
  private readonly r: Variable;
  private readonly v: Variable;
  readonly equation: JetEquation;

  constructor(
    private readonly task: HigherTask,
    private readonly chart: Straightening,
    private readonly s: Primitive,
    private readonly sigma: Variable,
    jets: Jets,
  ) {
    [this.r, this.v] = [jets.variables[0], jets.unknown];
    const { r, v } = this;
    const {
      polynomial,
      polynomial: { field },
    } = task;
    const speed = field.variable(v).sub(derivativeOf(s, r)).mul(chart.rate);
    const alongR = (f: Fraction): Fraction => jets.total(f).add(f.partial(sigma).mul(speed));
    const [X, Y] = chart.point;
    const image = withDerivatives(polynomial.substitute(task.jets.variables[0], X), task.jets, Y, (f) =>
      alongR(f).div(alongR(X)),
    );
    this.equation = { polynomial: primitivePart(field.of(image.num), jets.nth(task.order - 1), [v, r, sigma]), jets };
  }

  /** r and v in x, y and y′. */
  get substitution(): [Variable, Fraction][] {
    const {
      task: { jets },
      chart: { inverse },
      r,
      sigma,
      s,
    } = this;
    const [alongR, alongSigma] = [r, sigma].map((each) => valueAt(derivativeOf(s, each), assign([r, sigma], inverse)));
    return [
      [r, inverse[0]],
      [this.v, alongR.add(alongSigma.mul(jets.total(inverse[1])).div(jets.total(inverse[0])))],
    ];
  }

  /** An algebraic relation between r and v is an equation of the first order, for which there are many methods. */
  private asFirstOrder(candidate: Candidate): Family | undefined {
    const { task, r, v } = this;
    const relation = withoutRoots(candidate, v, [r, v]);
    if (relation === null || candidate.atoms?.within(relation).length) return undefined;
    const polynomial = withConstantsAbove(
      relation.field.of(valueAt(relation, this.substitution).num),
      task.jets.nth(1),
      task.constants.slice(0, -1),
    );
    return task.solve({ polynomial, jets: task.jets }, task.constants.slice(-1)).at(0);
  }

  /** For a solution that gives r and v as functions of one parameter. */
  private byQuadrature(given: Candidate): Forms {
    const {
      task: { jets, constants },
      chart,
      r,
      v,
      sigma,
    } = this;
    const candidate = withAtoms(given);
    const { atoms } = candidate;
    const curve = asCurve(candidate, r, v);
    const slope = curve && differentiate(atoms, curve.abscissa, curve.t);
    if (!curve || !slope) return [];
    const along = (f: Fraction): Fraction => (curve.t === r ? f : atoms.substitute(f, r, curve.abscissa));
    const integral = sumOfPrimitives(
      mapPrimitive(this.s, along),
      integrate(atoms, atoms.reduce(curve.ordinate.mul(slope)).neg(), curve.t),
    );
    const builder = new FormBuilder(
      { ode: { x: jets.variables[0], y: jets.unknown }, constant: constants[constants.length - 1] },
      atoms,
    );
    return builder.fromChart(
      { parameters: [curve.t, sigma], x: along(chart.point[0]), y: along(chart.point[1]) },
      integral,
    );
  }

  lift({ forms, missed }: Family): Family | null {
    const shortest = shortestFirst(forms);
    const direct = this.asFirstOrder(shortest[0][0]);
    const lifted = direct?.forms.some(isExplicit)
      ? []
      : shortest
          .slice(0, FORMS_TO_LIFT)
          .flatMap((branches) => joinBranches(branches.map((branch) => this.byQuadrature(branch))));
    const all = [...(direct?.forms ?? []), ...lifted];
    const simple = missed.filter(
      ({ implicit, atoms, value }) => !implicit && !atoms && !value.field.isAlgebraic(value.num),
    );
    return all.length === 0
      ? null
      : { forms: all, missed: simple.flatMap((candidate) => this.byQuadrature(candidate).find(isExplicit) ?? []) };
  }
}

function reduceBy(task: HigherTask, symmetry: Symmetry): Family | null {
  const {
    polynomial: { field },
    jets,
    steps,
    constants,
  } = task;
  const [r, sigma, v] = [0, 1, 2].map(() => field.pool.fresh());
  const chart = straighten(symmetry, [jets.variables[0], jets.unknown], [r, sigma]);
  const atoms = new Atoms(field);
  const s = chart && integrateRational(atoms, chart.rate.inv(), sigma);
  if (
    !s ||
    atoms.field !== field ||
    atoms.within(s.rest).length > 0 ||
    s.terms.some(({ coefficient }) => coefficient.has(r))
  )
    return null;
  const reduction = new Reduction(task, chart, s, sigma, new Jets(field.pool, v, [r]));
  if (reduction.equation.polynomial.has(sigma)) return null;
  steps.add`The equation has the symmetry (${symmetry[0]}, ${symmetry[1]}).`;
  task.reduced(reduction.equation, reduction.substitution);
  const families = task
    .solve(reduction.equation, constants.slice(0, -1))
    .map((family) => reduction.lift(family))
    .filter((family) => family !== null);
  return families.length === 0
    ? null
    : { forms: joinBranches(families.map(({ forms }) => forms)), missed: families.flatMap(({ missed }) => missed) };
}

/** Those of low degree first, since most equations need no others. */
function* symmetriesOf(task: HigherTask): Generator<Symmetry> {
  const {
    polynomial,
    polynomial: { field },
    jets,
    order,
  } = task;
  const [x, y] = [jets.variables[0], jets.unknown].map((v) => field.variable(v));
  const lead = Array.from({ length: order }, (_, k) => jets.nth(order - k)).reduce(
    (rest, v) => rest.lead(v),
    polynomial,
  );
  const seen: Symmetry[] = [];
  for (const [degree, denominator] of [
    [1, field.one],
    [3, field.one],
    [4, x.mul(y)],
    [4, lead],
  ] as const) {
    for (const [xi, eta] of denominator === lead && lead.termCount === 2
      ? []
      : pointSymmetries(task, degree, denominator)) {
      if (
        seen.length < MAX_SYMMETRIES &&
        !seen.some(
          ([a, b]) =>
            a.mul(eta).equals(b.mul(xi)) &&
            !(xi.isZero ? eta.div(b) : xi.div(a)).variables.some((v) => x.has(v) || y.has(v)),
        )
      ) {
        seen.push([xi, eta]);
        yield [xi, eta];
      }
    }
  }
}

export const pointSymmetry: HigherMethod = {
  name: "point-symmetry",
  *attempts(task) {
    for (const symmetry of symmetriesOf(task)) yield () => reduceBy(task, symmetry);
  },
};
