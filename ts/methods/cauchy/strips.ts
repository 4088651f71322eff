// Cauchy's problem for F(x, u, p) = 0 with p = ∇u. The data and the equation give p along the curve. The solution is
// swept out by the characteristic strips through those points, x′ = F_p, u′ = p·F_p, p′ = −F_x − p·F_u, so each first
// integral of that system keeps the value that it has on the curve. Eliminating p and the curve's parameter gives u.
import { assign, valueAt, type Assignment } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { solveLinear } from "../../algebra/linear/matrix.js";
import { combination } from "../../algebra/linear/relations.js";
import { DifferentialField } from "../../differential/field.js";
import type { Level } from "../../differential/undo.js";
import { unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Candidate } from "../../problem/candidate.js";
import { vanishing } from "../../verify/data.js";
import { factorsWith, isLinearIn, linearValue, shortestForm, valuesOf, withValues } from "../branches.js";
import { invariantsOf } from "../invariants.js";
import { gradientOf, isFirstOrder, isQuasilinear } from "../partial/shape.js";
import { explicitly, type CauchyMethod, type CauchySolution, type CauchyTask, type Datum } from "./data.js";

/** The gradients along the curve that fit both the data and the equation, or else why there is none. */
function initialGradients(
  task: CauchyTask,
  functions: DifferentialField,
  { point, value }: Datum,
): Fraction[][] | string {
  const { polynomial, jets, parameters } = task;
  const { field } = functions;
  const tangents = parameters.map((s) => point.map((x) => x.derivative(s)));
  const { particular, homogeneous } = solveLinear(
    field,
    tangents,
    parameters.map((s) => value.derivative(s)),
    point.length,
  );
  if (particular === null || homogeneous.length !== 1) return "the place of the data has too low a dimension";
  const lambda = field.pool.fresh();
  const line = particular.map((p, k) => p.add(homogeneous[0][k].mul(field.variable(lambda))));
  const equation = unlessUndefined(() =>
    withValues(
      functions,
      polynomial,
      assign([...gradientOf(task), jets.unknown, ...jets.variables], [...line, value, ...point]),
    ),
  );
  if (equation === null) return "the equation is not defined along the data";
  const characteristic = "the data lie on a characteristic";
  if (functions.isZero(equation))
    return `${characteristic} and agree with the equation there, so they determine no one solution`;
  const slope = equation.derivative(lambda);
  if (functions.isZero(slope))
    return `${characteristic} and contradict the equation there, so no smooth solution has them`;
  const isZeroAt = (f: Fraction, root: Fraction): boolean =>
    unlessUndefined(() => vanishing(functions, functions.substitute(f, lambda, root))) !== null;
  const roots = valuesOf(functions, equation, lambda)
    .filter((root) => isZeroAt(equation, root))
    .filter((root, k, all) => all.slice(0, k).every((other) => vanishing(functions, root.sub(other)) === null));
  const simple = roots.filter((root) => !isZeroAt(slope, root));
  if (simple.length === 0)
    return roots.length > 0
      ? `${characteristic}, so they determine no one solution`
      : "the gradient along the data has no closed form that was found";
  return simple.map((root) => line.map((p) => functions.substitute(p, lambda, root)));
}

/** The first integrals of the strips, and the derivatives that they have. An equation of degree one needs none of those. */
function stripIntegrals(task: CauchyTask, functions: DifferentialField, onCurve: Assignment): Fraction[] | null {
  const { polynomial: F, jets } = task;
  const { field } = functions;
  const gradient = gradientOf(task);
  // The last variable is most often the time, and a system is easiest to solve in that.
  const space = [...jets.variables.slice(-1), ...jets.variables.slice(0, -1)];
  const speeds = space.map((x) => F.derivative(jets.of([x])));
  if (isQuasilinear(task))
    return invariantsOf(
      task,
      functions,
      [...space, jets.unknown],
      [
        ...speeds,
        valueAt(
          F,
          gradient.map((p) => [p, field.zero]),
        ).neg(),
      ],
    );
  const slopes = space.map((x) => jets.of([x]));
  const rates = [
    ...speeds,
    ...space.map((x, k) =>
      F.derivative(x)
        .add(F.derivative(jets.unknown).mul(field.variable(slopes[k])))
        .neg(),
    ),
    combination(
      field,
      speeds,
      slopes.map((p) => field.variable(p)),
    ),
  ];
  const variables = [...space, ...slopes, jets.unknown];
  // A derivative is known if it keeps the constant value that it starts with, or if a factor of the equation gives it.
  const resting = onCurve.filter(
    ([p, value]) =>
      slopes.includes(p) &&
      task.parameters.every((s) => !functions.dependsOn(value, s)) &&
      functions.substitute(rates[variables.indexOf(p)], p, value).isZero,
  );
  const factors = factorsWith(functions, withValues(functions, F, resting), slopes);
  const branch = factors.find(
    (factor) => factors.length === 1 || vanishing(functions, withValues(functions, factor, onCurve)),
  );
  const solved = branch
    ? slopes.filter((p) => isLinearIn(functions, branch, p)).map((p) => [p, linearValue(branch, p)] as const)
    : [];
  const known = [...solved.slice(0, 1), ...resting];
  const moving = variables.filter((v) => known.every(([p]) => p !== v));
  return invariantsOf(
    task,
    functions,
    moving,
    moving.map((v) => withValues(functions, rates[variables.indexOf(v)], known)),
  );
}

/** Eliminates unknowns from equations, on the branch where everything takes its value on the curve. */
class Sweep {
  constructor(
    private readonly functions: DifferentialField,
    private readonly onCurve: Assignment,
    public equations: readonly Fraction[],
    /** In the order in which they are best eliminated. */
    public unknowns: readonly Variable[],
    public height: Fraction,
  ) {}

  private vanishesOnCurve(f: Fraction): boolean {
    const { functions, onCurve } = this;
    return unlessUndefined(() => vanishing(functions, withValues(functions, f, onCurve))) !== null;
  }

  private branchOf(f: Fraction): Fraction {
    const factors = factorsWith(this.functions, f, this.unknowns);
    return (factors.length === 1 ? factors[0] : factors.find((factor) => this.vanishesOnCurve(factor))) ?? f;
  }

  /** Tells whether one more could be eliminated. */
  step(): boolean {
    const { functions, unknowns } = this;
    const equations = (this.equations = this.equations.map((f) => this.branchOf(f)));
    const cost = (f: Fraction, v: Variable): number => f.degree(v) + 2 * functions.hiding(f, v).length;
    const moves = unknowns
      .flatMap((v) => equations.toSorted((a, b) => a.termCount - b.termCount).map((f) => ({ v, f, cost: cost(f, v) })))
      .filter((move) => move.cost > 0);
    for (const { v, f } of moves.sort((a, b) => a.cost - b.cost)) {
      const value = valuesOf(functions, f, v).find((each) => this.vanishesOnCurve(each.sub(f.field.variable(v))));
      if (value === undefined) continue;
      this.equations = equations.filter((other) => other !== f).map((other) => functions.substitute(other, v, value));
      this.height = functions.substitute(this.height, v, value);
      this.unknowns = unknowns.filter((other) => other !== v);
      return true;
    }
    return false;
  }
}

/** f = 0 with one of the variables alone on the left, if it is written there in degree one. */
function asLevel(f: Fraction, variables: readonly Variable[]): Level {
  const v = variables.find((each) => f.degree(each) === 1);
  return v === undefined ? { left: f, right: f.field.zero } : { left: f.field.variable(v), right: linearValue(f, v) };
}

function swept(
  task: CauchyTask,
  functions: DifferentialField,
  datum: Datum,
  integrals: readonly Fraction[],
  onCurve: Assignment,
): CauchySolution | null {
  const {
    parameters,
    jets: { unknown, variables },
  } = task;
  const gradient = gradientOf(task);
  const equations = integrals.map((integral) => integral.sub(withValues(functions, integral, onCurve)));
  const used = gradient.filter((p) => integrals.some((integral) => functions.dependsOn(integral, p)));
  const sweep = new Sweep(
    functions,
    onCurve,
    equations,
    [...used, ...parameters, unknown],
    functions.field.variable(unknown),
  );
  while (sweep.step());
  if (sweep.unknowns.some((v) => gradient.includes(v))) return null;
  const left = parameters.filter((s) => sweep.unknowns.includes(s));
  const rest = [...sweep.equations];
  const [own] = sweep.unknowns.includes(unknown)
    ? rest.splice(
        rest.findIndex((f) => functions.dependsOn(f, unknown)),
        1,
      )
    : [];
  const level = own && asLevel(own, [unknown, ...variables]);
  if (!level && left.length === 0) return explicitly(functions, shortestForm(functions, sweep.height));
  const candidate: Candidate = {
    kind: "particular",
    functions,
    ...(level
      ? { value: level.left, right: level.right, implicit: true }
      : { value: shortestForm(functions, sweep.height) }),
    ...(left.length > 0 && { auxiliary: left.map((variable, k) => ({ variable, ...asLevel(rest[k], variables) })) }),
  };
  return { candidate, start: left.map((s) => datum.written[parameters.indexOf(s)]) };
}

export const strips: CauchyMethod = {
  name: "characteristics",
  applies: isFirstOrder,
  run(task) {
    const datum = task.data.find(({ by }) => by.length === 0);
    if (datum === undefined) return "no condition gives the values of the unknown along a curve";
    const functions = new DifferentialField(task.polynomial.field);
    const gradients = initialGradients(task, functions, datum);
    if (typeof gradients === "string") return gradients;
    const found = gradients.flatMap((slopes) => {
      const { unknown, variables } = task.jets;
      const onCurve = assign([...gradientOf(task), unknown, ...variables], [...slopes, datum.value, ...datum.point]);
      const integrals = unlessUndefined(() => stripIntegrals(task, functions, onCurve));
      for (const integral of integrals ?? []) task.steps.add`The characteristics have the first integral ${integral}.`;
      return (integrals && unlessUndefined(() => swept(task, functions, datum, integrals, onCurve))) ?? [];
    });
    return found.length > 0 ? found : "too few first integrals of the characteristics were found";
  },
};
