// The ways to state a general solution, from a first integral in a chart or from an explicit value.
import { squarefreeOver } from "../../algebra/factor/extension.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { linearRoot } from "../../algebra/polynomials/univariate.js";
import { isLongProduct } from "../../calculus/integrate/exponential.js";
import { mapPrimitive, type Primitive } from "../../calculus/integrate/primitive.js";
import { doubledAngles, implicitForms, rationalForms, type Inversion } from "../../calculus/inversion/invert.js";
import { DifferentialField } from "../../differential/field.js";
import { rootIndex } from "../../differential/generators.js";
import { solveByRadicals } from "../../differential/radicals.js";
import type { Level } from "../../differential/undo.js";
import { isPrime } from "../../kernel/integers.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Candidate, Forms } from "../../problem/candidate.js";
import { withShortConstant } from "./short-constant.js";

/** Resultants and radicals of polynomials longer than this are longer than the parametric or implicit answers. */
const MAX_TERMS_TO_ELIMINATE = 60;
const MAX_TERMS_FOR_NESTED_ROOTS = 16;

/** An explicit form with no more terms than this reads better than any first integral. */
const MAX_SHORT_TERMS = 16;

/** x and y as functions of two parameters, which may be x and y themselves. */
export interface SolutionChart {
  readonly parameters: readonly [Variable, Variable];
  readonly x: Fraction;
  readonly y: Fraction;
}

/** What the forms are written in. */
export interface Frame {
  readonly ode: { readonly x: Variable; readonly y: Variable };
  readonly constant: Variable;
  /** See Task. */
  mayOmitForms?(): boolean;
}

/**
 * False if radicals would be too long or cannot solve it. Centred, a power has no third coefficient, and a quartic that
 * decomposes has no fourth. A polynomial of prime degree does not decompose.
 */
function mayHaveRadicals({ field, num, termCount }: Fraction, y: Variable): boolean {
  const degree = num.degree(y);
  if (degree <= 2 || termCount > MAX_TERMS_TO_ELIMINATE) return degree <= 2;
  if (degree > 4 && !isPrime(degree)) return true;
  const [a, b, c] = [num.lead(y), num.coefficient(y, degree - 1), num.coefficient(y, degree - 2)];
  const [square, product] = [b.mul(b), a.mul(c)];
  if (degree !== 4) return field.vanishes(square.scale(BigInt(degree - 1)).sub(product.scale(BigInt(2 * degree))));
  return field.vanishes(b.mul(square.sub(product.scale(4n))).add(a.mul(a).mul(num.coefficient(y, 1)).scale(8n)));
}

export class FormBuilder {
  private readonly constant: Fraction;
  constructor(
    private readonly task: Frame,
    private readonly functions: DifferentialField,
  ) {
    this.constant = functions.field.variable(task.constant);
  }

  private inversion(varying: readonly Variable[]): Inversion {
    return { functions: this.functions, varying, constant: this.constant };
  }

  private candidate(value: Fraction, more: Partial<Candidate> = {}): Candidate {
    return { kind: "general", value, functions: this.functions, ...more };
  }

  /** The same family with a constant that makes it shorter, if the constant is under no function. */
  private tidied(value: Fraction, mindsSign = true): Fraction[] {
    const {
      functions,
      task: {
        constant,
        ode: { x, y },
      },
    } = this;
    if (functions.hiding(value, constant).length > 0 || !value.has(constant)) return [];
    // An affine constant is tidied with the other constants of a closed form.
    if (value.degree(constant) === 1 && !value.den.has(constant) && !value.has(y)) return [];
    const outer = [...functions.within(value).map(([generator]) => generator), y, x];
    const shorter = withShortConstant(value, constant, outer, mindsSign);
    return shorter.equals(value) ? [] : [shorter];
  }

  private withRationalNumerator(value: Fraction): Fraction[] {
    const hasRoot = this.functions
      .within(value)
      .some(([v, generator]) => rootIndex(generator) === 2 && value.num.has(v) && value.den.has(v));
    return hasRoot ? [this.functions.simplified(value.inv()).inv()] : [];
  }

  explicit(given: readonly Fraction[]): Forms {
    const branches = given.map((f) => this.functions.reduce(f));
    const [value] = branches;
    const variants =
      branches.length > 1
        ? []
        : [...this.tidied(value), ...this.withRationalNumerator(value), ...doubledAngles(this.inversion([]), value)];
    const forms = [branches.map((f) => this.candidate(f))];
    for (const variant of variants)
      if (!variant.equals(value)) forms.push([this.candidate(this.functions.reduce(variant))]);
    return forms;
  }

  /** For a polynomial in y, which is under no function. */
  byRadicals(polynomial: Fraction): Forms {
    const {
      functions,
      task: {
        ode: { y },
      },
    } = this;
    const roots = mayHaveRadicals(polynomial, y) ? solveByRadicals(functions, polynomial, y) : null;
    const isNested = (root: Fraction): boolean =>
      functions.within(root).some(([, { args }]) => functions.within(args[0]).length > 0);
    return roots === null || (polynomial.termCount > MAX_TERMS_FOR_NESTED_ROOTS && roots.some(isNested))
      ? []
      : this.explicit(roots);
  }

  /** Two relations often differ only in their constants, so `stated` collects the equations that need not be stated again. */
  private fromPolynomial(polynomial: Fraction, stated: Fraction[]): Forms {
    const { y } = this.task.ode;
    if (polynomial.degree(y) === 1) return this.byRadicals(polynomial);
    const shorter = this.tidied(polynomial.div(polynomial.lead(y)), polynomial.degree(this.task.constant) > 1);
    const equations = [polynomial, ...shorter.map((f) => f.field.of(f.num))].filter(
      (f) => !stated.some((other) => other.equals(f)),
    );
    stated.push(...equations);
    return equations.flatMap((f) => [...this.byRadicals(f), [this.candidate(f, { implicit: true })]]);
  }

  /** For a relation in which the second parameter is under no function, and a chart whose first parameter is x. */
  private withoutParameter(chart: SolutionChart, { left, right }: Level, stated: Fraction[] = []): Forms {
    const {
      functions,
      task: {
        ode: { y },
      },
    } = this;
    const { field } = functions;
    const [, t] = chart.parameters;
    const difference = left.sub(right);
    if (!difference.has(t)) return [];
    const curve = field.of(difference.num.primitiveIn(t));
    // A factor without the constant came from a denominator.
    const { constant } = this.task;
    const isPlain = curve.degree(t) > 1 && curve.has(constant) && functions.hiding(curve, constant).length === 0;
    const relation = isPlain ? field.of(curve.num.primitiveIn(constant)) : curve;
    if (t === y) return this.fromPolynomial(relation, stated);
    if (relation.degree(t) === 1) return this.explicit([functions.substitute(chart.y, t, linearRoot(relation, t))]);
    if (relation.termCount + chart.y.termCount > MAX_TERMS_TO_ELIMINATE || functions.hiding(chart.y, t).length > 0)
      return [];
    const eliminated = field.of(relation.num.resultant(chart.y.sub(field.variable(y)).num, t).primitiveIn(y));
    return this.fromPolynomial(field.of(squarefreeOver(eliminated, y)[0].base.num), stated);
  }

  /** For one parameter as a function of the other. */
  fromValue(chart: SolutionChart, solved: Variable, value: Fraction): Forms {
    const {
      functions,
      task: {
        ode: { x, y },
      },
    } = this;
    const [abscissa, ordinate] = [chart.x, chart.y].map((f) => functions.substitute(f, solved, value));
    const [t] = chart.parameters.filter((v) => v !== solved);
    const level = { left: functions.field.variable(x), right: abscissa };
    if (t === y) return [[this.candidate(level.left, { implicit: true, right: abscissa })]];
    if (t === x) return this.explicit([ordinate]);
    const isRational = [abscissa, ordinate].every((f) => functions.hiding(f, t).length === 0);
    const implicit = isRational ? this.withoutParameter({ parameters: [x, t], x: level.left, y: ordinate }, level) : [];
    return [...implicit, [this.candidate(ordinate, { auxiliary: [{ variable: t, ...level }] })]];
  }

  /** The level curves themselves, with each parameter other than x and y as an auxiliary. */
  private unsolved(chart: SolutionChart, level: Level): Candidate {
    const {
      functions: { field },
      task: {
        ode: { x, y },
      },
    } = this;
    const others = chart.parameters.filter((v) => v !== x && v !== y);
    const abscissa = { left: field.variable(x), right: chart.x };
    if (others.length === 0) return this.candidate(level.left, { implicit: true, right: level.right });
    if (chart.parameters.includes(y))
      return this.candidate(abscissa.left, {
        implicit: true,
        right: chart.x,
        auxiliary: [{ variable: others[0], ...level }],
      });
    return this.candidate(chart.y, {
      auxiliary: [abscissa, level].slice(-others.length).map((each, k) => ({ variable: others[k], ...each })),
    });
  }

  unsolvedForms(chart: SolutionChart, integral: Primitive): Forms {
    return implicitForms(this.inversion(chart.parameters), integral).map((level) => [this.unsolved(chart, level)]);
  }

  /** As `fromIntegral`, after giving a parameter that is x or y that name. */
  fromChart(chart: SolutionChart, integral: Primitive): Forms {
    const {
      functions,
      task: { ode },
    } = this;
    const [k, v] =
      chart.parameters
        .flatMap((t, index) =>
          [chart.x, chart.y].flatMap((f, j) =>
            t !== ode.x && t !== ode.y && f.equals(functions.field.variable(t))
              ? [[index, j === 0 ? ode.x : ode.y]]
              : [],
          ),
        )
        .at(0) ?? [];
    if (k === undefined || v === undefined) return this.fromIntegral(chart, integral);
    const rename = (f: Fraction): Fraction => functions.substitute(f, chart.parameters[k], functions.field.variable(v));
    const other = chart.parameters[1 - k];
    return this.fromChart(
      { parameters: v === ode.x ? [v, other] : [other, v], x: rename(chart.x), y: rename(chart.y) },
      mapPrimitive(integral, rename),
    );
  }

  fromIntegral(chart: SolutionChart, integral: Primitive): Forms {
    const {
      functions,
      task: {
        ode: { x },
      },
    } = this;
    const inversion = this.inversion(chart.parameters);
    const [first, second] = chart.parameters;
    if (first === x && second === this.task.ode.y && isLongProduct(integral, second) && this.task.mayOmitForms?.())
      return this.unsolvedForms(chart, integral);
    const solvedFor = (v: Variable): Forms =>
      rationalForms(inversion, integral, v).flatMap(({ left, right }) => {
        const relation = functions.field.of(left.sub(right).num.primitiveIn(v));
        return (
          relation.has(v) && (relation.degree(v) <= 2 || relation.num.collect(v).length === 2)
            ? (solveByRadicals(functions, relation, v) ?? [])
            : []
        )
          .slice(0, 1)
          .flatMap((value) => this.fromValue(chart, v, value));
      });
    const stated: Fraction[] = [];
    const eliminated =
      first === x
        ? rationalForms(inversion, integral, second).flatMap((level) => this.withoutParameter(chart, level, stated))
        : solvedFor(second);
    const explicit = eliminated.filter(([{ implicit, auxiliary }]) => !implicit && !auxiliary);
    const isExplicit = explicit.length > 0;
    const isShort = explicit.some(([{ value }]) => functions.termCount(value) <= MAX_SHORT_TERMS);
    if (isShort && this.task.mayOmitForms?.()) return eliminated;
    return [
      ...eliminated,
      ...(isExplicit || second === this.task.ode.y ? [] : solvedFor(first)),
      ...this.unsolvedForms(chart, integral),
    ];
  }
}
