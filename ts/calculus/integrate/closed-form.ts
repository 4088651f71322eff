// Integrates a closed form: term by term if the terms are hyperexponential, by a substitution, or by parts.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { invertMoebius } from "../../algebra/factor/moebius.js";
import type { Variable } from "../../kernel/polynomial.js";
import { differentiate } from "../../differential/atom-derivative.js";
import { Atoms } from "../../differential/atoms.js";
import { undoAtoms } from "../../differential/undo.js";
import type { Exponential } from "./exponential.js";
import { integrateHyperexponential } from "./hyperexponential.js";
import {
  mapPrimitive,
  plain,
  scaledPrimitive,
  sumOfPrimitives,
  valueOf,
  type LogTerm,
  type Primitive,
} from "./primitive.js";
import { integrateRational } from "./rational.js";

const MAX_DEPTH = 6;

/** f as a rational function plus constant multiples of logarithms of rational functions, or null. */
export function asPrimitive(atoms: Atoms, f: Fraction, variables: readonly Variable[]): Primitive | null {
  const isRational = (g: Fraction): boolean => variables.every((v) => atoms.hiding(g, v).length === 0);
  const terms: LogTerm[] = [];
  let rest = f;
  for (const [
    variable,
    {
      name,
      args: [argument],
    },
  ] of atoms.within(f).filter(([atom]) => !isRational(f.field.variable(atom)))) {
    const coefficient = f.partial(variable);
    if (
      (name !== "log" && name !== "atan" && name !== "atanh") ||
      !isRational(argument) ||
      variables.some((v) => atoms.dependsOn(coefficient, v))
    )
      return null;
    terms.push({ name, coefficient, argument });
    rest = rest.sub(coefficient.mul(f.field.variable(variable)));
  }
  return { rest, terms };
}

/** For a denominator that is a monomial in the atoms: each product of their powers, with its coefficient. */
function termsOf(f: Fraction, variables: readonly Variable[]): { coefficient: Fraction; exponents: number[] }[] {
  if (variables.length === 0) return [{ coefficient: f, exponents: [] }];
  const [[below, den]] = f.den.collect(variables[0]);
  return f.num.collect(variables[0]).flatMap(([above, num]) =>
    termsOf(f.field.ratio(num, den), variables.slice(1)).map(({ coefficient, exponents }) => ({
      coefficient,
      exponents: [above - below, ...exponents],
    })),
  );
}

/** f as a sum of terms θ·factor, each with a rational factor and a rational θ′/θ; or null. */
export function hyperexponentialTerms(
  atoms: Atoms,
  f: Fraction,
  x: Variable,
): { exponential: Exponential; factor: Fraction }[] | null {
  const { field } = atoms;
  const present = atoms.hiding(f, x);
  const logarithms = present.map(
    ([
      ,
      {
        name,
        args: [first, exponent],
      },
    ]): Primitive | null =>
      name === "exp"
        ? asPrimitive(atoms, first, [x])
        : name === "^" && atoms.hiding(first, x).length === 0
          ? { rest: field.zero, terms: [{ name: "log", coefficient: exponent, argument: first }] }
          : null,
  );
  const known = logarithms.filter((logarithm) => logarithm !== null);
  if (known.length < present.length || present.some(([variable]) => f.den.collect(variable).length > 1)) return null;
  return termsOf(
    f,
    present.map(([variable]) => variable),
  ).map(({ coefficient, exponents }) => {
    const theta = field.product(present.map(([variable], k) => field.variable(variable, exponents[k])));
    const used = present.flatMap(([, atom], k) =>
      exponents[k] === 0 ? [] : [{ index: Atoms.rootIndex(atom), radicand: atom.args[0].pow(exponents[k]) }],
    );
    const { index } = used.at(0) ?? {};
    const radical =
      index && used.every((each) => each.index === index)
        ? { index, radicand: field.product(used.map(({ radicand }) => radicand)) }
        : null;
    const logarithm = sumOfPrimitives(
      plain(field.zero),
      ...known.map((each, k) => scaledPrimitive(each, field.integer(exponents[k]))),
    );
    return { exponential: { rational: field.one, theta, logarithm, radical }, factor: coefficient };
  });
}

function byTerms(atoms: Atoms, f: Fraction, x: Variable): Primitive | null {
  const primitives = hyperexponentialTerms(atoms, f, x)?.map(({ exponential, factor }) =>
    integrateHyperexponential(atoms, exponential, factor, x),
  );
  return primitives ? sumOfPrimitives(plain(atoms.field.zero), ...primitives) : null;
}

/** If f is θ′ times a function of one of its atoms θ, at any depth. */
function bySubstitution(atoms: Atoms, f: Fraction, x: Variable, depth: number): Primitive | null {
  const { field } = atoms;
  for (const [variable, atom] of atoms.parts(f).flatMap((part) => atoms.hiding(part, x))) {
    const slope = differentiate(atoms, field.variable(variable), x);
    const u = field.pool.fresh();
    const integrand =
      slope && !slope.isZero ? atoms.substitute(atoms.reduce(f.div(slope)), variable, field.variable(u)) : null;
    if (!integrand || atoms.dependsOn(integrand, x)) continue;
    const { rest, terms } = mapPrimitive(integrate(atoms, integrand, u, depth + 1), (g) =>
      atoms.substitute(g, u, field.variable(variable)),
    );
    // 1 + tan² = 1/cos².
    const isSecant = ({ name, argument }: LogTerm): boolean =>
      atom.name === "tan" && name === "log" && argument.equals(field.variable(variable, 2).add(1));
    return {
      rest,
      terms: terms.map((term) =>
        isSecant(term)
          ? { ...term, coefficient: term.coefficient.mul(-2), argument: atoms.call("cos", atom.args[0]) }
          : term,
      ),
    };
  }
  return null;
}

/** With an atom for the variable u, or null if an integral is left. */
function unlessIntegral(atoms: Atoms, primitive: Primitive, u: Variable, atom: Variable): Primitive | null {
  const stays = atoms.hasIntegral(primitive.rest);
  return stays ? null : mapPrimitive(primitive, (g) => atoms.substitute(g, u, atoms.field.variable(atom)));
}

/** Takes a root of a transcendental function as the variable, if x can be solved for and that leaves no integral. */
function byInverse(atoms: Atoms, f: Fraction, x: Variable, depth: number): Primitive | null {
  const { field } = atoms;
  const [[variable, atom] = [], ...others] = atoms.hiding(f, x).filter(([, each]) => Atoms.rootIndex(each) !== null);
  const slope =
    variable === undefined || others.length > 0 || depth > 0 ? null : differentiate(atoms, field.variable(variable), x);
  if (!slope || !atom || variable === undefined) return null;
  const u = field.pool.fresh();
  const [relation] = undoAtoms(atoms, x, {
    left: atom.args[0],
    right: field.variable(u, Atoms.rootIndex(atom) ?? 1),
  }).map(({ left, right }) => left.sub(right));
  if (relation?.degree(x) !== 1) return null;
  const value = field.ratio(relation.num.coefficient(x, 0).neg(), relation.num.lead(x));
  const primitive = integrate(
    atoms,
    atoms.substitute(f.div(slope).substitute(variable, field.variable(u)), x, value),
    u,
    depth + 1,
  );
  return unlessIntegral(atoms, primitive, u, variable);
}

/** Takes the root of a Möbius function, under another function, as the variable, if that leaves no integral. */
function byInnerRoot(atoms: Atoms, f: Fraction, x: Variable, depth: number): Primitive | null {
  const { field } = atoms;
  const isMoebius = (g: Fraction): boolean => atoms.hiding(g, x).length === 0 && g.rationalDegree(x) === 1;
  const [variable, atom] =
    atoms
      .parts(f)
      .slice(1)
      .flatMap((part) => atoms.hiding(part, x))
      .find(([, each]) => Atoms.rootIndex(each) !== null && isMoebius(each.args[0])) ?? [];
  if (variable === undefined || atom === undefined || depth > 0) return null;
  const u = field.pool.fresh();
  const value = invertMoebius(atom.args[0], x).substitute(x, field.variable(u, Atoms.rootIndex(atom) ?? 1));
  const integrand = atoms.substitute(atoms.substitute(f, variable, field.variable(u)), x, value);
  return unlessIntegral(atoms, integrate(atoms, integrand.mul(value.partial(u)), u, depth + 1), u, variable);
}

/** If f is a constant times the logarithmic derivative of its denominator, but for a part without that one's atoms. */
function byLogarithm(atoms: Atoms, f: Fraction, x: Variable, depth: number): Primitive | null {
  const [variable] = atoms.hiding(f, x).find(([atom]) => f.den.collect(atom).length > 1) ?? [];
  if (variable === undefined) return null;
  const argument = f.field.of(f.den.primitiveIn(variable));
  const rate = differentiate(atoms, argument, x)?.div(argument);
  const coefficient = rate?.has(variable) ? f.partial(variable).div(rate.partial(variable)) : null;
  if (!rate || !coefficient || atoms.dependsOn(coefficient, x)) return null;
  return sumOfPrimitives(
    { rest: atoms.field.zero, terms: [{ name: "log", coefficient, argument }] },
    integrate(atoms, f.sub(rate.mul(coefficient)), x, depth + 1),
  );
}

/** For a polynomial in a logarithm or an integral L: ∫ c·Lⁿ = C·Lⁿ − ∫ C·(Lⁿ)′, if C = ∫ c has no new function. */
function byParts(atoms: Atoms, f: Fraction, x: Variable, depth: number): Primitive | null {
  const [variable] =
    atoms
      .hiding(f, x)
      .find(([atom, { name }]) => ["log", "atan", "atanh", "Integral"].includes(name) && !f.den.has(atom)) ?? [];
  if (variable === undefined) return null;
  const inner = valueOf(atoms, integrate(atoms, f.lead(variable), x, depth + 1));
  if (atoms.hiding(inner, x).some(([atom]) => !f.lead(variable).has(atom))) return null;
  const first = inner.mul(atoms.field.variable(variable, f.degree(variable)));
  const slope = differentiate(atoms, first, x);
  return slope && sumOfPrimitives(plain(first), integrate(atoms, atoms.reduce(f.sub(slope)), x, depth + 1));
}

/** What has no closed form that these find stays an `Integral`. */
export function integrate(atoms: Atoms, f: Fraction, x: Variable, depth = 0): Primitive {
  atoms.include(f);
  if (atoms.hiding(f, x).length === 0) return integrateRational(atoms, f, x);
  const found =
    depth > MAX_DEPTH
      ? null
      : (byTerms(atoms, atoms.rationalized(f), x) ??
        byLogarithm(atoms, f, x, depth) ??
        bySubstitution(atoms, f, x, depth) ??
        byParts(atoms, f, x, depth) ??
        byInverse(atoms, f, x, depth) ??
        byInnerRoot(atoms, f, x, depth));
  return found ?? plain(atoms.integral(f, x));
}
