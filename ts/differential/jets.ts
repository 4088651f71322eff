// The derivatives of one unknown function as variables, and the total derivative.
import { assign, valueAt, type Assignment } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import type { VariablePool } from "../algebra/fields/variables.js";
import { solveLinear } from "../algebra/linear/matrix.js";
import type { Variable } from "../kernel/polynomial.js";
import { DifferentialField } from "./field.js";

export interface Derivative {
  readonly variable: Variable;
  /** Empty for the unknown itself. */
  readonly by: readonly Variable[];
}

export class Jets {
  private readonly known: Derivative[];

  constructor(
    private readonly pool: VariablePool,
    readonly unknown: Variable,
    readonly variables: readonly Variable[],
    derivatives: readonly Derivative[] = [],
  ) {
    this.known = [{ variable: unknown, by: [] }, ...derivatives];
  }

  of(by: readonly Variable[]): Variable {
    const key = this.variables.length === 1 ? null : by.toSorted().join();
    for (const each of this.known)
      if (each.by.length === by.length && (key === null || each.by.toSorted().join() === key)) return each.variable;
    const variable = this.pool.fresh();
    this.known.push({ variable, by });
    return variable;
  }

  /** Those that have a variable so far. */
  get derivatives(): readonly Derivative[] {
    return this.known.slice(1);
  }

  /** The k-th derivative in the first variable. */
  nth(k: number): Variable {
    return this.of(Array<Variable>(k).fill(this.variables[0]));
  }

  /** Those that f has, the unknown too, by rising order. */
  in(f: Fraction): Derivative[] {
    return this.known.filter(({ variable }) => f.involves(variable)).sort((a, b) => a.by.length - b.by.length);
  }

  order(f: Fraction): number {
    let order = 0;
    for (const { variable, by } of this.known) if (by.length > order && f.involves(variable)) order = by.length;
    return order;
  }

  total(f: Fraction, x: Variable = this.variables[0]): Fraction {
    return this.in(f).reduce(
      (sum, { variable, by }) => sum.add(f.derivative(variable).mul(f.field.variable(this.of([...by, x])))),
      f.derivative(x),
    );
  }
}

/** polynomial = 0, over a field of constants. */
export interface JetEquation {
  readonly polynomial: Fraction;
  readonly jets: Jets;
}

export function isSolvedForHighest({ polynomial, jets }: JetEquation): boolean {
  return polynomial.degree(jets.nth(jets.order(polynomial))) === 1;
}

/** The generators in the elements that vary with the variables, the unknown or its derivatives. */
export function movingGenerators(jets: Jets, elements: readonly Fraction[]): Variable[] {
  const functions = new DifferentialField(elements[0].field);
  if (functions.generators.all.length === 0) return [];
  const moving = [...jets.variables, jets.unknown, ...jets.derivatives.map(({ variable }) => variable)];
  const present = [...new Set(elements.flatMap((f) => functions.within(f)))].map(([generator]) => generator);
  return present.filter((generator) => moving.some((v) => functions.generators.hasInside(generator, v)));
}

/** Inside functions too. */
function valueInside(f: Fraction, point: Assignment): Fraction {
  const functions = new DifferentialField(f.field);
  return functions.within(f).length === 0
    ? valueAt(f, point)
    : point.reduce((g, [v, value]) => functions.substitute(g, v, value), f);
}

/** Its value, for an equation of degree one in it. */
export function highestDerivative({ polynomial, jets }: JetEquation): Fraction {
  const top = jets.nth(jets.order(polynomial));
  return polynomial.coefficient(top, 0).div(polynomial.lead(top)).neg();
}

/** With integers for the parameters. A linear search that finds nothing there finds nothing in general, and is much faster. */
export function withSampleParameters({ polynomial, jets }: JetEquation): JetEquation {
  const own = [...jets.variables, ...jets.in(polynomial).map(({ variable }) => variable)];
  const parameters = polynomial.variables.filter(
    (v) =>
      !own.includes(v) &&
      new DifferentialField(polynomial.field).within(polynomial).length === 0 &&
      polynomial.field.levels.every((level) => level.generator !== v && !level.dependsOn(v)),
  );
  const sample = parameters.reduce((f, v, k) => f.substitute(v, 17 + 6 * k * k + 14 * k), polynomial);
  return { polynomial: own.every((v) => sample.degree(v) === polynomial.degree(v)) ? sample : polynomial, jets };
}

/** f in other coordinates: the old unknown is `value`, and `derive` is the derivative in an old variable. */
export function withDerivatives(
  f: Fraction,
  jets: Jets,
  value: Fraction,
  derive: (g: Fraction, x: Variable) => Fraction,
): Fraction {
  const cache = new Map([["", value]]);
  const jet = (by: readonly Variable[]): Fraction => {
    const result = cache.get(by.join()) ?? derive(jet(by.slice(1)), by[0]);
    cache.set(by.join(), result);
    return result;
  };
  const moved = jets
    .in(f)
    .map(({ variable, by }) => [variable, jet(by)] as const)
    .filter(([variable, image]) => !image.equals(f.field.variable(variable)));
  return valueInside(f, moved.reverse());
}

/** The polynomial of an ordinary equation whose x and y are `point` in other coordinates, in which `derive` follows a solution. */
export function inChart(
  { polynomial, jets }: JetEquation,
  [X, Y]: readonly [Fraction, Fraction],
  derive: (f: Fraction) => Fraction,
): Fraction {
  const speed = derive(X);
  const moved = withDerivatives(valueInside(polynomial, [[jets.variables[0], X]]), jets, Y, (f) =>
    derive(f).div(speed),
  );
  const functions = new DifferentialField(moved.field);
  // With the logarithms of the new coordinates in the basis, a power of their product splits.
  const bases = functions.within(moved).flatMap(
    ([
      ,
      {
        kind,
        args: [base],
      },
    ]) => ((kind === "power" || kind === "logarithm") && base.termCount === 2 ? base.variables : []),
  );
  functions.allIndependent(bases.map((v) => functions.call("log", moved.field.variable(v))));
  const image = functions.independent(moved);
  return image.field.of(image.num);
}

/** The equation for the same unknown in new variables, of which the old ones are the functions `point`. Those are all fresh or unchanged. */
export function changeVariables(
  f: Fraction,
  jets: Jets,
  variables: readonly Variable[],
  point: readonly Fraction[],
): JetEquation {
  const [{ field }] = point;
  const next = new Jets(field.pool, jets.unknown, variables);
  const jacobian = point.map((x) => variables.map((s) => x.partial(s)));
  const rates = point.map(
    (_, i) =>
      solveLinear(
        field,
        jacobian,
        point.map((_x, k) => field.integer(Number(i === k))),
        variables.length,
      ).particular ?? [],
  );
  const derive = (g: Fraction, x: Variable): Fraction =>
    field.sum(
      rates[jets.variables.indexOf(x)].map((rate, j) => (rate.isZero ? rate : rate.mul(next.total(g, variables[j])))),
    );
  const moved = valueAt(
    f,
    assign(jets.variables, point).filter(([x]) => !variables.includes(x)),
  );
  const result = withDerivatives(moved, jets, field.variable(jets.unknown), derive);
  return { polynomial: result.field.of(result.num), jets: next };
}
