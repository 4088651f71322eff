// A fundamental system of P(D)·y = 0 with constant coefficients, in real form. It needs only the factors of det P.
import { factorOver } from "../../../algebra/factor/extension.js";
import { extractSquare } from "../../../algebra/factor/roots.js";
import { smallestField } from "../../../algebra/fields/evaluate.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import type { Tower } from "../../../algebra/fields/tower.js";
import type { Matrix } from "../../../algebra/linear/matrix.js";
import { coefficients, deflated, monic } from "../../../algebra/polynomials/univariate.js";
import { allRoots } from "../../../answer/forms/root-sums.js";
import { expOf } from "../../../calculus/integrate/exponential.js";
import { scaledPrimitive, valueOf, type Primitive } from "../../../calculus/integrate/primitive.js";
import { DifferentialField } from "../../../differential/field.js";
import { solveByRadicals, splitByRadicals } from "../../../differential/radicals.js";
import { looksNegative } from "../../../differential/signs.js";
import type { Variable } from "../../../kernel/polynomial.js";
import type { Auxiliary } from "../../../problem/candidate.js";
import type { Task } from "../../../problem/method.js";
import { inWords } from "../../../problem/steps.js";
import { listRoots } from "../../linear/constant-coefficients.js";
import { chainsAt, type Chain } from "./chains.js";
import { characteristicPolynomial, determinant, pencilOf, primitiveVector, type Vector } from "./matrices.js";

/** Up to this degree, roots are named by Cauchy's moduli and verified in their splitting field, which conditions need. */
const MAX_SPLIT_DEGREE = { general: 3, fitted: 5 };

/** What the solution of one linear system gathers as it is built. */
export interface Workspace {
  readonly task: Task;
  readonly functions: DifferentialField;
  readonly x: Variable;
  /** Stands for d/dx, and for an eigenvalue. */
  readonly z: Variable;
  readonly auxiliary: Auxiliary[];
  readonly nonZero: Fraction[];
}

export function workspaceFor(task: Task, x: Variable, field: Tower): Workspace {
  const z = field.pool.fresh();
  task.steps.name(z, "k");
  return { task, functions: new DifferentialField(field), x, z, auxiliary: [], nonZero: [] };
}

/** The solutions with any function in place of the time. */
export type Modes = (time: Primitive) => Vector[];

/** The eigenvalue `centre`, or the pair centre ± i·frequency. */
interface Eigenvalue {
  readonly centre: Fraction;
  readonly frequency?: Fraction;
}

/** Of a constant. One with a function in it, such as π, stays a generator. */
export function squareRootOf(functions: DifferentialField, constant: Fraction): Fraction {
  if (functions.within(constant).length === 0) return functions.sqrt(constant);
  const { outside, inside } = extractSquare(constant);
  return functions.power(inside, constant.field.rational(1, 2)).mul(outside);
}

/** centre ± √square. */
function pairOf(functions: DifferentialField, centre: Fraction, square: Fraction): Eigenvalue[] {
  if (looksNegative(square)) return [{ centre, frequency: squareRootOf(functions, square.neg()) }];
  const gap = squareRootOf(functions, square);
  return [{ centre: centre.add(gap) }, { centre: centre.sub(gap) }];
}

/** Symbols for all the roots of a monic irreducible polynomial. */
function namedRoots({ z, auxiliary, nonZero, task }: Workspace, minimal: Fraction): Variable[] {
  const { field, num, den } = minimal;
  const degree = minimal.degree(z);
  const isFitted = task.problem.conditions.length > 0 && minimal.variables.length === 1;
  if (degree <= (isFitted ? MAX_SPLIT_DEGREE.fitted : MAX_SPLIT_DEGREE.general)) {
    const { roots, discriminant } = allRoots(minimal, z);
    auxiliary.push(...roots);
    nonZero.push(discriminant);
    return roots.map(({ variable }) => variable);
  }
  const roots = Array.from({ length: degree }, () => field.pool.fresh());
  for (const [k, variable] of roots.entries()) {
    const left = field.of(num).substitute(z, field.variable(variable));
    auxiliary.push({ variable, left, right: field.zero, isRoot: true, apartFrom: roots.slice(k + 1).reverse() });
  }
  nonZero.push(field.of(den));
  return roots;
}

/** The roots of a monic irreducible polynomial: by radicals where those are short, and else as auxiliary symbols. */
function eigenvaluesOf(space: Workspace, factor: Fraction): Eigenvalue[] {
  const { functions, z } = space;
  const degree = factor.degree(z);
  const [c, b, ...higher] = coefficients(factor, z);
  if (degree === 1) return [{ centre: c.neg() }];
  if (degree === 2) return pairOf(functions, b.div(-2), b.mul(b).div(4).sub(c));
  const parts = (): Fraction[] => factorOver(factor.in(functions.field), z).map(({ base }) => base);
  const isPlain = functions.within(factor).length === 0;
  if (parts().length > 1 || (isPlain && splitByRadicals(functions, factor.in(functions.field), z)))
    return parts().flatMap((part) => eigenvaluesOf(space, part));
  // The frequencies of undamped oscillators are the square roots of the roots of a polynomial of half the degree.
  const isEven = [c, b, ...higher].every((each, k) => k % 2 === 0 || each.isZero);
  const minimal = isEven ? deflated(factor, z, 2).substitute(z, factor.field.variable(z).neg()) : factor;
  const roots = minimal.degree(z) === 2 ? solveByRadicals(functions, minimal, z) : null;
  if (isEven) space.nonZero.push(c);
  const { field } = functions;
  return (roots ?? namedRoots(space, minimal).map((variable) => field.variable(variable))).map((root) =>
    isEven ? { centre: field.zero, frequency: functions.power(root, field.rational(1, 2)) } : { centre: root },
  );
}

/** The real and the imaginary part of a polynomial in z at centre + i·frequency. */
function atComplex(f: Fraction, z: Variable, centre: Fraction, frequency: Fraction): Fraction[] {
  return coefficients(f, z).reduceRight(
    ([re, im], c) => [re.mul(centre).sub(im.mul(frequency)).add(c), re.mul(frequency).add(im.mul(centre))],
    [f.field.zero, f.field.zero],
  );
}

/** The cosine and the sine. Those of an inverse tangent are algebraic. */
function wavesOf(functions: DifferentialField, phase: Primitive): Fraction[] {
  const angle = valueOf(functions, phase);
  const sign = looksNegative(angle) ? -1 : 1;
  const waves = [functions.call("cos", angle.mul(sign)), functions.call("sin", angle.mul(sign)).mul(sign)];
  const isInverse = functions.within(angle).some(([, { kind }]) => kind === "angle");
  return isInverse ? functions.allIndependent(waves) : waves;
}

function solutionsAt({ functions, z }: Workspace, eigenvalue: Eigenvalue, chain: Chain, time: Primitive): Vector[] {
  const { centre, frequency } = eigenvalue;
  const t = valueOf(functions, time);
  const growth = expOf(functions, scaledPrimitive(time, centre));
  const size = chain[0].length;
  const pairs = chain.flat().map((f) => (frequency ? atComplex(f, z, centre, frequency) : [f.substitute(z, centre)]));
  const entries = primitiveVector(pairs.flat().map((f) => functions.reduce(f)));
  const { length } = pairs[0];
  // For each unknown, the polynomial in t or its real and imaginary parts.
  const parts = chain[0].map((_, j) =>
    pairs[0].map((_part, side) =>
      chain.reduceRight(
        (sum, _vector, k) => entries[(k * size + j) * length + side].add(sum.mul(t).div(k + 1)),
        t.field.zero,
      ),
    ),
  );
  if (frequency === undefined) return [parts.map(([q]) => q.mul(growth))];
  const [cos, sin] = wavesOf(functions, scaledPrimitive(time, frequency));
  return [
    parts.map(([re, im]) => re.mul(cos).sub(im.mul(sin)).mul(growth)),
    parts.map(([re, im]) => re.mul(sin).add(im.mul(cos)).mul(growth)),
  ];
}

/** With cos² + sin² = 1 for each angle that the elements have both of, since ranks and factors depend on it. */
function withRelations(functions: DifferentialField, field: Tower, elements: Vector): Tower {
  const present = [...new Set(elements.flatMap((f) => (f.isNumber ? [] : functions.within(f))))];
  return present.reduce<Tower>((below, [cosine, { name, args }]) => {
    const sine = name === "cos" ? functions.generators.find({ name: "sin", args }) : undefined;
    if (sine === undefined || present.every(([v]) => v !== sine)) return below;
    return below.extend(below.variable(cosine, 2).add(below.variable(sine, 2)).sub(1), cosine);
  }, field);
}

/** `matrix` is that of an equivalent system of the first order. */
export function modesOf(space: Workspace, matrix: Matrix<Fraction>, pencil = pencilOf(matrix, space.z)): Modes {
  const { z, task } = space;
  const plainField = smallestField(pencil.flat());
  const field = withRelations(space.functions, plainField, pencil.flat());
  const entries = pencil.map((row) => row.map((f) => (field === plainField ? f.in(field) : field.ratio(f.num, f.den))));
  const polynomial = matrix.every((row) => row.every(({ isNumber }) => isNumber))
    ? characteristicPolynomial(
        field,
        matrix.map((row) => row.map((f) => f.in(field))),
        z,
      )
    : determinant(entries);
  if (task.steps.wanted) {
    task.steps.add`For the eigenvalues, take the characteristic polynomial ${monic(polynomial, z).in(plainField)}.`;
    listRoots(task.steps, monic(polynomial, z).in(plainField), z);
  }
  const modes = factorOver(polynomial, z).flatMap(({ base, exponent }) => {
    const factor = base.in(plainField);
    const chains = chainsAt(entries, z, { base, exponent }).map((chain) =>
      chain.map((vector) => vector.map((f) => f.in(plainField))),
    );
    const place = task.steps.wanted
      ? `${task.steps.show(plainField.variable(z, factor.degree(z)))} = ${task.steps.show(factor.slice(z, 0, factor.degree(z)).neg())}`
      : "";
    const named = space.auxiliary.length;
    const eigenvalues = eigenvaluesOf(space, factor);
    for (const [vector] of chains.filter(({ length }) => length === 1)) {
      if (task.steps.wanted)
        task.steps.add`Where ${place}, an eigenvector is (${vector.map(task.steps.show).join(", ")}).`;
      if (space.auxiliary.length === named) continue;
      const [entry] = vector.filter(({ isZero }) => !isZero).sort((a, b) => a.termCount - b.termCount);
      space.nonZero.push(plainField.of(entry.num.resultant(factor.num, z)));
    }
    for (const chain of task.steps.wanted ? chains.filter(({ length }) => length > 1) : [])
      task.steps
        .add`Where ${place}, there is a chain of generalized eigenvectors: ${inWords(chain.map((vector) => `(${vector.map(task.steps.show).join(", ")})`))}.`;
    return eigenvalues.flatMap((eigenvalue) => chains.map((chain) => ({ eigenvalue, chain })));
  });
  return (time) => modes.flatMap(({ eigenvalue, chain }) => solutionsAt(space, eigenvalue, chain, time));
}
