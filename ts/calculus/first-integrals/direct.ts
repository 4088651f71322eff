// The first integrals of y′ = f(x, y) over the differential field that need no search.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { linearRelations, monomialsOf } from "../../algebra/linear/relations.js";
import { constantFactor } from "../../differential/constant-parts.js";
import { DifferentialField } from "../../differential/field.js";
import type { Application } from "../../differential/functions/definition.js";
import type { Entry } from "../../differential/generators.js";
import { looksNegative } from "../../differential/signs.js";
import { unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { integrate } from "../integrate/closed-form.js";
import { expOf } from "../integrate/exponential.js";
import { mapPrimitive, plain, sumOfPrimitives, type Primitive } from "../integrate/primitive.js";
import { atomsOf } from "../inversion/explicit.js";
import { plainer } from "../inversion/plain.js";
import { distinct, freeOf, tidied, vanishes } from "./coordinates.js";
import { integralWithFactor } from "./field-form.js";
import type { SlopeField } from "./first-integral.js";

export type Route = (functions: DifferentialField, flow: SlopeField) => Primitive | null;

export function swapped({ slope, x, y }: SlopeField): SlopeField {
  return { slope: slope.inv(), x: y, y: x };
}

/** With Aᵉ·Bᵉ for each power (A(x)·B(y))ᵉ. */
function withSplitPowers(functions: DifferentialField, f: Fraction, x: Variable, y: Variable): Fraction {
  return functions.hiding(f, y).reduce(
    (
      g,
      [
        v,
        {
          name,
          args: [base, exponent],
        },
      ],
    ) => {
      const parts =
        name === "^" && functions.dependsOn(base, x) && functions.dependsOn(base, y)
          ? separatedParts(functions, base, x, y)
          : null;
      if (parts === null) return g;
      const sign = looksNegative(parts[0]) ? -1 : 1;
      return g.substitute(
        v,
        functions.power(parts[0].mul(sign), exponent).mul(functions.power(parts[1].mul(sign), exponent)),
      );
    },
    f,
  );
}

/** f = A(x)·B(y), or null. */
export function separatedParts(
  functions: DifferentialField,
  f: Fraction,
  x: Variable,
  y: Variable,
): [A: Fraction, B: Fraction] | null {
  if (!functions.dependsOn(f, y)) return [f, f.field.one];
  const hasFunctions = functions.within(f).length > 0;
  // In a product of polynomials in x and in y, the highest powers of both meet in one term.
  if (
    !hasFunctions &&
    f.field.levels.length === 0 &&
    (f.num.lead(y).degree(x) < f.num.degree(x) || f.den.lead(y).degree(x) < f.den.degree(x))
  )
    return null;
  const split = hasFunctions ? withSplitPowers(functions, f, x, y) : f;
  const A = constantFactor(split, hasFunctions ? atomsOf(functions, split, y) : [y]);
  const B = split.div(A);
  return functions.dependsOn(B, x) ? null : [A, B];
}

/** The parts in x and in y of the argument of a sine, a cosine or a logarithm, under that function. */
function partsApart(
  functions: DifferentialField,
  { name, args: [u] }: Application,
  x: Variable,
  y: Variable,
): Fraction[] {
  const inY =
    name === "log" ? separatedParts(functions, u, x, y)?.[1] : u.den.has(y) ? undefined : u.sub(u.substitute(y, 0));
  const inX = inY && (name === "log" ? u.div(inY) : u.sub(inY));
  if (!inY || !inX || functions.dependsOn(inY, x) || functions.dependsOn(inX, y)) return [];
  const sign = name === "log" && looksNegative(inX) ? -1 : 1;
  return [inX, inY].map((part) => functions.call(name, part.mul(sign)));
}

/** With functions of x and of y alone in place of sin(x + y) or log(x·y), unless that takes more of them. */
export function withVariablesApart(flow: SlopeField): SlopeField {
  const { slope, x, y } = flow;
  const functions = new DifferentialField(slope.field);
  const splitting = (f: Fraction): Entry[] =>
    functions.within(f).filter(([, { kind }]) => kind === "trigonometric" || kind === "logarithm");
  const count = (f: Fraction): number => distinct(splitting(f).map(([, { args }]) => args[0])).length;
  const mixed = splitting(slope).filter(([v]) => [x, y].every((w) => functions.generators.hasInside(v, w)));
  const seeds = count(slope) < 2 ? [] : mixed.flatMap(([, generator]) => partsApart(functions, generator, x, y));
  const apart = seeds.length === 0 ? undefined : tidied(functions, [...seeds, slope]).at(-1);
  return apart && count(apart) <= count(slope) ? { ...flow, slope: apart } : flow;
}

export const bySeparation: Route = (functions, { slope, x, y }) => {
  const parts = separatedParts(functions, slope, x, y);
  return parts && sumOfPrimitives(integrate(functions, parts[1].inv(), y), integrate(functions, parts[0].neg(), x));
};

/** u = y, or else g/(g·h′ − h·g′) if f = a(x)·g(y) + b(x)·h(y). That takes the two fields g·∂ and h·∂ to affine ones if anything does. */
function linearizingUnknown(functions: DifferentialField, { slope, x, y }: SlopeField): Fraction | null {
  const { field } = slope;
  const atoms = atomsOf(functions, slope, y);
  if (atoms.every((v) => v === y) && !slope.den.has(y) && slope.degree(y) <= 1) return field.variable(y);
  const den = field.of(slope.den).div(constantFactor(field.of(slope.den), atoms));
  if (functions.dependsOn(den, x) || atoms.some((v) => v !== y && functions.generators.hasInside(v, x))) return null;
  const parts = monomialsOf(field.of(slope.num), atomsOf(functions, slope, x)).map(({ coefficient }) => coefficient);
  const relations = linearRelations(field, parts, atoms);
  const other = parts.find((part) => functions.dependsOn(part.div(parts[0]), y));
  if (parts.length - relations.length !== 2 || other === undefined) return null;
  const [g, h] = [parts[0].div(den), other.div(den)];
  const wronskian = functions.reduce(g.mul(h.derivative(y)).sub(h.mul(g.derivative(y))));
  const candidates = wronskian.isZero ? [] : [g, h].map((f) => functions.reduce(f.div(wronskian)));
  const u = candidates
    .filter((f) => !vanishes(functions, f.derivative(y)))
    .sort((a, b) => a.termCount - b.termCount)
    .at(0);
  return u ? u.div(constantFactor(u, atomsOf(functions, u, y))) : null;
}

/** If the equation is u′ = a·u + b for a function u of y, as Bernoulli's is. */
export const byLinearity: Route = (functions, flow) => {
  const { slope, x, y } = flow;
  const u = linearizingUnknown(functions, flow);
  if (u === null) return null;
  const rate = functions.reduce(slope.mul(u.derivative(y)));
  const a = freeOf(functions, functions.reduce(rate.derivative(y).div(u.derivative(y))), y);
  const b = a && freeOf(functions, functions.reduce(rate.sub(a.mul(u))), y);
  if (!a || !b) return null;
  const factor = expOf(functions, integrate(functions, a.neg(), x));
  return sumOfPrimitives(plain(factor.mul(u)), integrate(functions, functions.reduce(b.mul(factor).neg()), x));
};

/** If N·dy − M·dx, with f = M/N in lowest terms, is exact or has an integrating factor in one variable. */
export const byExactness: Route = (functions, flow) => {
  const { slope, x, y } = flow;
  const [M, N] = [slope.num, slope.den].map((p) => slope.field.of(p));
  const divergence = functions.reduce(N.derivative(x).add(M.derivative(y)));
  for (const [component, v, other] of [
    [N, x, y],
    [M, y, x],
  ] as const) {
    const rate = freeOf(functions, divergence.div(component).neg(), other);
    if (rate !== null)
      return integralWithFactor(functions, flow, N.mul(expOf(functions, integrate(functions, rate, v))));
  }
  return null;
};

/** If f has the weight k − 1 when x has the weight 1 and y the weight k. Then u = y/xᵏ obeys x·u′ = f(1, u) − k·u. */
export const byHomogeneity: Route = (functions, { slope, x, y }) => {
  const { field } = slope;
  const [X, Y] = [field.variable(x), field.variable(y)];
  const below = functions.reduce(slope.sub(Y.mul(slope.derivative(y))));
  // A root that is scaled inside an arbitrary function would no longer be seen to be the typed one.
  const hasHiddenRoot = functions
    .hiding(slope, y)
    .some(
      ([, { kind, args }]) =>
        kind === "arbitrary" && functions.hiding(args[0], y).some(([, inner]) => inner.kind === "root"),
    );
  if (below.isZero || hasHiddenRoot) return null;
  const k = functions.reduce(functions.reduce(X.mul(slope.derivative(x)).add(slope)).div(below));
  if (functions.dependsOn(k, x) || functions.dependsOn(k, y)) return null;
  const rate = unlessUndefined(() => functions.substitute(slope, x, field.one).sub(Y.mul(k)).inv());
  if (rate === null) return null;
  const u = Y.mul(functions.power(X, k.neg()));
  const along = mapPrimitive(integrate(functions, tidied(functions, [rate])[0], y), (f) =>
    plainer(functions, functions.substitute(f, y, u)),
  );
  return sumOfPrimitives(along, {
    rest: field.zero,
    terms: [{ name: "log", coefficient: field.one.neg(), argument: X }],
  });
};

/** Each with what it shows, in the order of trial. */
export const DIRECT_ROUTES: readonly (readonly [description: string, Route])[] = [
  ["The variables separate.", bySeparation],
  ["The equation is linear in a function of the unknown.", byLinearity],
  ["The equation is linear in a function of the variable.", (functions, flow) => byLinearity(functions, swapped(flow))],
  ["The equation is homogeneous for some weights.", byHomogeneity],
  ["The equation is exact, perhaps after a factor in one variable.", byExactness],
];
