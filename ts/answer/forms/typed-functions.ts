// The methods work in independent generators, where tan x is a quotient and sinh x a sum of exponentials. This writes an
// answer back in the functions that a person would use, wherever that is shorter.
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { deflated } from "../../algebra/polynomials/univariate.js";
import { constantMultipleIn } from "../../differential/constant-parts.js";
import { replacedAtOnce, type DifferentialField } from "../../differential/field.js";
import { looksNegative } from "../../differential/signs.js";
import { descendants } from "../../expression/tree.js";
import { unlessUndefined } from "../../kernel/errors.js";
import { abs } from "../../kernel/integers.js";
import { exponentOf, type Polynomial, type Variable } from "../../kernel/polynomial.js";
import { mapSides, type Candidate } from "../../problem/candidate.js";
import type { TypedProblem } from "../../problem/typed.js";

/** Beyond this the candidates cost more than they could save. */
const MAX_TERMS = 200;

/** A function is about as long as this many names. */
const FUNCTION_WEIGHT = 3;

/** The sine and cosine of one angle, or their hyperbolic kin, with c² = 1 + sign·s². */
interface Pair {
  readonly angle: Fraction;
  readonly s: Variable;
  readonly c: Variable;
  readonly sign: 1 | -1;
}

function pairOf(functions: DifferentialField, angle: Fraction, sign: 1 | -1): Pair | null {
  const [s, c] = (sign < 0 ? ["sin", "cos"] : ["sinh", "cosh"]).map((name) => functions.call(name, angle));
  return [s, c].every((f) => functions.asApplication(f)) ? { angle, s: s.variables[0], c: c.variables[0], sign } : null;
}

/** About the length of its text, with each of its parts factored if that is shorter. */
function lengthOf(functions: DifferentialField, { num, den }: Fraction): number {
  const weight = (v: Variable): number => (functions.get(v) ? FUNCTION_WEIGHT : 1);
  const termsLength = (p: Polynomial): number =>
    p
      .terms()
      .reduce(
        (sum, { exponents, coefficient }) =>
          exponents.reduce((length, e, v) => length + (e > 0 ? weight(v) + Number(e > 1) / 2 : 0), sum) +
          (abs(coefficient) > 1n || exponents.length === 0 ? 0.75 : 0.25),
        0,
      );
  const best = (p: Polynomial): number =>
    p.termCount <= 1
      ? termsLength(p)
      : Math.min(
          termsLength(p),
          irreducibleFactors(p).reduce((sum, { base }) => sum + termsLength(base) + 0.5, 0),
        );
  return best(num) + (den.isOne ? 0 : best(den));
}

/** Equal forms of f in a pair and its tangent, and in the double angle. */
function formsIn(functions: DifferentialField, f: Fraction, { angle, s, c, sign }: Pair): Fraction[] {
  const { field } = f;
  const [S, C] = [s, c].map((v) => field.variable(v));
  const relation = C.mul(C).sub(S.mul(S).mul(sign)).sub(1).num;
  const lowered = (p: Polynomial, v: Variable): Fraction => {
    const steps = Math.max(0, p.degree(v) - 1);
    return field.ratio(p.pseudoRemainder(relation, v), relation.lead(v).pow(steps));
  };
  const withRationalDenominator = (g: Fraction, v: Variable): Fraction => {
    const below = lowered(g.den, v).num;
    const conjugate = below.has(v) ? below.substitute(v, field.ring.variable(v).neg()) : field.ring.one;
    return lowered(g.num.mul(conjugate), v).div(lowered(g.den.mul(conjugate), v));
  };
  const [inSine, inCosine] = [c, s].map((v) => withRationalDenominator(f, v));
  const plain = [f, inSine, inCosine, ...[c, s].map((v) => withRationalDenominator(f.inv(), v).inv())].flatMap((g) =>
    [c, s].flatMap((above) => [c, s].map((below) => lowered(g.num, above).div(lowered(g.den, below)))),
  );
  const distinct = plain.filter((g, k) => plain.findIndex((other) => other.equals(g)) === k);
  const named = (name: string, argument = angle): Fraction => functions.call(sign < 0 ? name : `${name}h`, argument);
  const withTangents = distinct.flatMap((g) => [
    ...(g.den.has(c) && g.num.has(s) ? [g.substitute(s, named("tan").mul(C))] : []),
    ...(g.den.has(s) && g.num.has(c) ? [g.substitute(c, named("cot").mul(S))] : []),
  ]);

  // A function with the period of the tangent is rational in that, and in the double angle.
  const inTangent = inCosine.substitute(s, named("tan").mul(C));
  const isEven = [inTangent.num, inTangent.den].every((p) => p.collect(c).every(([exponent]) => exponent % 2 === 0));
  if (!isEven) return [...distinct, ...withTangents];
  const [t] = named("tan").variables;
  const bySquare = deflated(inTangent, c, 2);
  const double = named("cos", angle.mul(2));
  const doubled = bySquare
    .substitute(c, double.add(1).div(2))
    .substitute(t, named("sin", angle.mul(2)).div(double.add(1)));
  const rational = bySquare.substitute(c, named("tan").pow(2).mul(-sign).add(1).inv());
  return [...distinct, ...withTangents, rational, rational.substitute(t, named("cot").inv()), doubled];
}

/** f with each exponential of a multiple of the angle written in the pair. Null if it has none. */
function inHyperbolic(functions: DifferentialField, f: Fraction, { angle, s, c }: Pair): Fraction | null {
  const { field } = f;
  const growth = field.variable(c).add(field.variable(s));
  const moved = functions.within(f).reduce((g, [variable, { kind, args }]) => {
    const multiple = kind === "exponential" && args[0].field.contains(angle.field) ? args[0].div(angle).integer : null;
    return multiple !== null && abs(multiple) <= 2n ? g.substitute(variable, growth.pow(Number(multiple))) : g;
  }, f);
  return moved === f ? null : moved;
}

/** u·sign(u) as abs(u). */
function withAbsoluteValues(functions: DifferentialField, f: Fraction): Fraction {
  return functions.within(f).reduce((g, [variable, { name, args }]) => {
    const other = name === "sign" ? g.substitute(variable, functions.call("abs", args[0]).div(args[0])) : g;
    const inverse = name === "sign" ? g.substitute(variable, args[0].div(functions.call("abs", args[0]))) : g;
    return [other, inverse].reduce((a, b) => (lengthOf(functions, b) < lengthOf(functions, a) ? b : a), g);
  }, f);
}

function shortestOf(functions: DifferentialField, forms: readonly Fraction[]): Fraction {
  return forms
    .map((form) => ({ form, length: lengthOf(functions, form) }))
    .reduce((a, b) => (b.length < a.length ? b : a)).form;
}

/** For a function of the sine and cosine of an angle, or with the sign 1 of their hyperbolic kin. */
export function inShortestForm(functions: DifferentialField, f: Fraction, angle: Fraction, sign: 1 | -1): Fraction {
  const pair = pairOf(functions, angle, sign);
  const isPlain =
    pair === null ||
    (!f.den.has(pair.s) &&
      !f.den.has(pair.c) &&
      f.num.terms().every((term) => exponentOf(term, pair.s) + exponentOf(term, pair.c) <= 1));
  return isPlain ? f : shortestOf(functions, [f, ...(unlessUndefined(() => formsIn(functions, f, pair)) ?? [])]);
}

function restored(functions: DifferentialField, given: Fraction, isHyperbolic: boolean): Fraction {
  const present = functions.within(given);
  if (given.isZero || present.length === 0 || given.termCount > MAX_TERMS) return given;
  const shortest = (forms: readonly Fraction[]): Fraction => shortestOf(functions, forms);
  let f = withAbsoluteValues(functions, given);
  const angles = present.filter(([, { kind }]) => kind === "trigonometric").map(([, { args }]) => args[0]);
  for (const angle of angles.filter((each, k) => angles.findIndex((other) => other.equals(each)) === k))
    f = inShortestForm(functions, f, angle, -1);
  for (const [, { kind, args }] of isHyperbolic ? present : []) {
    if (kind !== "exponential") continue;
    const forms = [args[0], args[0].div(2)].flatMap((angle) => {
      const pair = pairOf(functions, looksNegative(angle) ? angle.neg() : angle, 1);
      const moved = pair && inHyperbolic(functions, f, pair);
      return (moved && unlessUndefined(() => formsIn(functions, moved, pair))) ?? [];
    });
    // The typed functions win a near tie.
    const best = shortest(forms.length > 0 ? forms : [f]);
    if (lengthOf(functions, best) <= lengthOf(functions, f) + FUNCTION_WEIGHT) f = best;
  }
  return f;
}

export function withTypedFunctions(candidate: Candidate, { text }: TypedProblem): Candidate {
  const { functions } = candidate;
  if (functions === undefined) return candidate;
  const isHyperbolic = text.relations
    .flatMap(({ left, right }) => [left, right].flatMap((side) => descendants(side)))
    .some((node) => node.kind === "call" && /^(sin|cos|tan|cot|sec|csc)h$/.test(node.name));
  // A general solution's constant may absorb the number in an exponent.
  const called = (name: string, args: Fraction[]): Fraction => {
    const number =
      name === "exp" && candidate.kind === "general" && args[0].num.termCount > 1
        ? constantMultipleIn(args[0], args[0].field.one, args[0].variables)
        : null;
    return number && !args[0].isNumber
      ? functions.exp(args[0].sub(number)).mul(functions.exp(number))
      : functions.call(name, ...args);
  };
  const rewrite = (f: Fraction): Fraction => {
    if (functions.within(f).length === 0) return f;
    const inner = functions.within(f).map(([old, { name, args }]) => [old, called(name, args.map(rewrite))] as const);
    return restored(functions, replacedAtOnce(f, inner), isHyperbolic);
  };
  return mapSides(candidate, rewrite);
}
