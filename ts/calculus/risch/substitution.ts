// Changes of the variable of integration, found among the integrand's generators and their arguments.
import { valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { valueModulo } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import { rootIndex, type Entry, type FunctionGenerator } from "../../differential/generators.js";
import { undoFunctions } from "../../differential/undo.js";
import type { Variable } from "../../kernel/polynomial.js";
import { circlesOf, withoutRoot, type Circle } from "./circle.js";
import type { Monomials } from "./monomials.js";

/** ∫ f dx = ∫ integrand du, where u = value. */
export interface Substitution {
  readonly integrand: Fraction;
  readonly u: Variable;
  readonly value: Fraction;
  /** Puts the integrand's own generators back into an antiderivative, before `value` is put for u. */
  readonly restore: (g: Fraction) => Fraction;
}

/** The generators that vary with x at any depth, the outer ones first. */
function nestedGenerators({ functions, f, x }: Pick<Monomials, "functions" | "f" | "x">): Entry[] {
  return [...new Map(functions.parts(f).flatMap((part) => functions.hiding(part, x)))];
}

/** Each generator counts once for itself and once for each that is inside it. A sine and its cosine count as one. */
export function complexityOf(functions: DifferentialField, f: Fraction, x: Variable): number {
  const nested = nestedGenerators({ functions, f, x }).map(([v]) => v);
  const counted = [
    ...nested.filter((v) => functions.get(v)?.kind !== "trigonometric"),
    ...circlesOf(functions, nested).map(({ s, c }) => (nested.includes(s) ? s : c)),
  ];
  return counted.reduce((sum, v) => sum + 1 + counted.filter((w) => functions.generators.hasInside(v, w)).length, 0);
}

/** If `rewrite` leaves f/value′ without x. */
function by(
  tower: Monomials,
  value: Fraction,
  rewrite: (part: Fraction, u: Fraction) => Fraction | null,
): Substitution[] {
  const { functions, f, x } = tower;
  const slope = functions.reduce(tower.derivative(value));
  if (slope.isZero) return [];
  const u = functions.boundFor(f, x);
  const originals = new Map<Variable, Variable>();
  const rewritten = (g: Fraction): Fraction | null => {
    const outer = rewrite(g, functions.field.variable(u));
    if (outer === null || outer.has(x)) return null;
    const replacements: [Variable, Fraction][] = [];
    for (const [v, { name, args }] of functions.hiding(outer, x)) {
      const inner = args.map(rewritten).filter((arg) => arg !== null);
      if (inner.length < args.length) return null;
      const image = functions.call(name, ...inner);
      replacements.push([v, image]);
      if (functions.asApplication(image)?.name === name) originals.set(image.variables[0], v);
    }
    return valueAt(outer, replacements);
  };
  const integrand = rewritten(f.div(slope));
  const restore = (g: Fraction): Fraction => {
    const known = [...originals].reduceRight(
      (rest, [image, v]) => functions.substitute(rest, image, g.field.variable(v)),
      g,
    );
    const [logarithm] =
      functions.hiding(known, u).find(([, { name, args }]) => name === "log" && args[0].equals(g.field.variable(u))) ??
      [];
    const isExponential =
      functions.asApplication(value) !== undefined && tower.roleOf(value.variables[0]) === "exponential";
    return logarithm !== undefined && isExponential
      ? functions.substitute(known, logarithm, functions.independent(functions.call("log", value)))
      : known;
  };
  return integrand ? [{ integrand, u, value, restore }] : [];
}

/** u = sin or cos, where the integrand is odd in the other. */
export function bySineOrCosine(tower: Monomials): Substitution[] {
  const { functions, f, x } = tower;
  const waves = nestedGenerators(tower).map(([v]) => v);
  return circlesOf(functions, waves)
    .filter(({ angle }) => !f.has(x) || angle.degree(x) !== 1)
    .flatMap(({ sine, cosine }) =>
      [
        [cosine, sine],
        [sine, cosine],
      ].flatMap(([kept, other]) =>
        by(tower, kept, (part, u) =>
          withoutRoot(part.substitute(kept.variables[0], u), other.variables[0], u.pow(2).neg().add(1)),
        ),
      ),
    );
}

function byTangent(tower: Monomials, { s, c, sine, cosine, angle }: Circle): Substitution[] {
  const { functions } = tower;
  const rewrite = (part: Fraction, u: Fraction): Fraction | null =>
    withoutRoot(part.substitute(s, u.mul(cosine)), c, u.pow(2).add(1).inv());
  return by(tower, sine.div(cosine), rewrite).map((found) => {
    const arctangent = (): Variable | undefined =>
      functions.generators.find({ name: "atan", args: [functions.field.variable(found.u)] });
    const withAngle = (g: Fraction, v = arctangent()): Fraction =>
      v === undefined ? g : functions.substitute(g, v, angle);
    return { ...found, restore: (g) => withAngle(found.restore(g)) };
  });
}

/** u = w, where each part of the integrand is a function of w. */
function byInnerValue(tower: Monomials, w: Fraction): Substitution[] {
  const v = tower.generatorsOf(w).at(-1) ?? tower.x;
  if (v === tower.x && w.degree(v) === 1 && !w.den.has(v)) return [];
  return by(tower, w, (part, u) => (part.has(v) ? valueModulo(part, w.field.of(w.sub(u).num), v) : part));
}

/** The argument at which a generator has the value u, if it is one of those worth inverting. */
function preimageOf(
  functions: DifferentialField,
  generator: FunctionGenerator,
  u: Fraction,
  x: Variable,
): Fraction | null {
  const { name, args } = generator;
  if (name === "^") return functions.dependsOn(args[1], x) ? null : functions.power(u, args[1].inv());
  return name === "log" ? functions.exp(u) : name === "LambertW" ? functions.exp(u).mul(u) : null;
}

/** u = θ for a power, a logarithm or Lambert's function, if x can be solved for. */
function byInverse(tower: Monomials, [variable, generator]: Entry): Substitution[] {
  const { functions, f, x } = tower;
  const { field } = functions;
  const u = functions.boundFor(f, x);
  const [U, value, [argument]] = [field.variable(u), field.variable(variable), generator.args];
  const right = preimageOf(functions, generator, U, x);
  const [level] = right ? undoFunctions(functions, x, { left: argument, right }) : [];
  const relation = level?.left.sub(level.right);
  if (relation?.degree(x) !== 1 || functions.hiding(relation, x).length > 0) return [];
  const inverse = field.ratio(relation.num.coefficient(x, 0).neg(), relation.num.lead(x));
  const [circle] = circlesOf(functions, argument.variables);
  const integrand = circle
    ? functions.substitute(f.div(tower.derivative(value)).substitute(variable, U), x, inverse)
    : functions.substitute(functions.substitute(f, variable, U), x, inverse).mul(inverse.derivative(u));
  const restore = (g: Fraction): Fraction => {
    if (generator.name === "LambertW") return functions.substitute(g, functions.exp(U).variables[0], argument.div(U));
    // The root that an arcsine brings is the cosine, whatever its sign.
    const roots = functions
      .parts(g)
      .flatMap((part) => functions.hiding(part, u))
      .filter(([, each]) => rootIndex(each) === 2);
    return [...new Map(roots)].reduce((rest, [v, { args }]) => {
      const square = functions.substitute(args[0], u, value);
      const ratios = circle
        ? [circle.sine, circle.cosine].map((wave) => [wave, circle.cancelled(square.div(wave.pow(2)))])
        : [];
      const [wave, ratio] = ratios.find(([, each]) => tower.isConstant(each)) ?? [];
      return wave && ratio ? functions.substitute(rest, v, wave.mul(functions.call("sqrt", ratio))) : rest;
    }, g);
  };
  return [{ integrand: functions.independent(integrand), u, value, restore }];
}

/** Those in which x disappears by itself. */
export function* directSubstitutions(tower: Monomials): Generator<Substitution> {
  const { functions } = tower;
  const nested = nestedGenerators(tower);
  const values = [
    ...nested.filter(([v]) => !["wave", "root"].includes(tower.roleOf(v))).map(([v]) => functions.field.variable(v)),
    ...nested.flatMap(([, { kind, args }]) => (kind === "root" ? [] : args.filter((arg) => !tower.isConstant(arg)))),
  ];
  for (const [k, w] of values.entries())
    if (values.findIndex((other) => other.equals(w)) === k) yield* byInnerValue(tower, w);
  for (const circle of circlesOf(
    functions,
    nested.map(([v]) => v),
  ))
    yield* byTangent(tower, circle);
}

export function* inverseSubstitutions(tower: Monomials, rootsOnly: boolean): Generator<Substitution> {
  for (const entry of nestedGenerators(tower))
    if (!rootsOnly || entry[1].kind === "root") yield* byInverse(tower, entry);
}
