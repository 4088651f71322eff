// Changes the constants of a general solution so that they absorb the constant factors, terms and functions around them.
import { commonField } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { deflated } from "../../algebra/polynomials/univariate.js";
import { constantFactor, constantMultipleIn } from "../../differential/constant-parts.js";
import { DifferentialField } from "../../differential/field.js";
import { rootIndex } from "../../differential/generators.js";
import { looksNegative } from "../../differential/signs.js";
import { radicandOf } from "../../expression/notation.js";
import { gcdOfNumbers } from "../../kernel/integers.js";
import type { Variable } from "../../kernel/polynomial.js";
import { mapSides, partsOf, substituted, withFunctions, type Candidate } from "../../problem/candidate.js";

/** The C for which a function of degree one in C has the given value. */
function solvedFor(constant: Variable, linear: Fraction, value: Fraction): Fraction {
  return value.sub(linear.coefficient(constant, 0)).div(linear.lead(constant));
}

/** Up to this degree a power of a sum is about as short when it is expanded. */
const MAX_EXPANDED_DEGREE = 3;

/** The constant c for which f − c·g is g times a high power of a linear function of one variable, if there is one. */
function offsetFromPower(f: Fraction, g: Fraction, variables: readonly Variable[]): Fraction | null {
  if (f.num.termCount <= MAX_EXPANDED_DEGREE || variables.some((v) => g.has(v) || f.den.has(v))) return null;
  const [x, ...others] = variables.filter((v) => f.has(v));
  if (x === undefined || others.length > 0 || f.degree(x) <= MAX_EXPANDED_DEGREE || f.num.termCount < f.degree(x))
    return null;
  const centre = f.coefficient(x, f.degree(x) - 1).div(f.lead(x).mul(f.degree(x)));
  const offset = f.sub(f.field.variable(x).add(centre).pow(f.degree(x)).mul(f.lead(x)));
  return offset.has(x) ? null : offset.div(g);
}

function withVaryingGenerators(functions: DifferentialField, f: Fraction, moving: readonly Variable[]): Variable[] {
  const varying = functions.within(f).filter(([g]) => moving.some((v) => functions.generators.hasInside(g, v)));
  return [...moving, ...varying.map(([g]) => g)];
}

/** The constant factor of f, with the sign that leaves the rest looking positive. */
function signedFactor(f: Fraction, variables: readonly Variable[]): Fraction {
  const factor = constantFactor(f, variables);
  return looksNegative(f.div(factor)) ? factor.neg() : factor;
}

/** For A + C·B: the multiple of B that A reads best without. */
function shiftOf(linear: Fraction, constant: Variable, variables: readonly Variable[]): Fraction {
  const [weight, rest] = [linear.lead(constant), linear.coefficient(constant, 0)];
  return offsetFromPower(rest, weight, variables) ?? constantMultipleIn(rest, weight, variables);
}

/** What to put for C in A + C·B, so that B loses its constant factor and A that multiple. Null if that is C. */
function plainestConstant(linear: Fraction, constant: Variable, variables: readonly Variable[]): Fraction | null {
  const [scale, shift] = [signedFactor(linear.lead(constant), variables), shiftOf(linear, constant, variables)];
  return scale.isOne && shift.isZero ? null : linear.field.variable(constant).div(scale).sub(shift);
}

/** The same for the denominator of a ratio, so that A and B have the same constant factor, which then cancels or stands outside. */
function balancedConstant(linear: Fraction, constant: Variable, variables: readonly Variable[]): Fraction | null {
  const rest = linear.coefficient(constant, 0);
  if (rest.isZero) return null;
  const scale = constantFactor(rest, variables).div(constantFactor(linear.lead(constant), variables));
  return scale.isOne || !scale.isNumber ? null : linear.field.variable(constant).mul(scale);
}

class Absorption {
  /** Each step reads the parts, and few change the branches. */
  private known: { branches: readonly Candidate[]; parts: readonly Fraction[] } | null = null;

  /** The branches share their functions, and change together. To invert a constant trades one member of the family for another. */
  constructor(
    public branches: readonly Candidate[],
    private functions: DifferentialField,
    private readonly moving: readonly Variable[],
    private readonly mayInvert: boolean,
  ) {}

  private get parts(): readonly Fraction[] {
    if (this.known?.branches !== this.branches)
      this.known = { branches: this.branches, parts: this.branches.flatMap(partsOf) };
    return this.known.parts;
  }

  private varies(f: Fraction): boolean {
    return this.moving.some((v) => this.functions.dependsOn(f, v));
  }

  private replace(variable: Variable, value: Fraction): void {
    this.branches = this.branches.map((branch) => substituted(branch, variable, value));
  }

  /** A square root of a·C + b in the field becomes the constant. */
  private absorbGenerator(constant: Variable): void {
    const { levels } = commonField(this.parts);
    const index = levels.findIndex((level) => level.dependsOn(constant));
    const radicand = index < 0 ? null : radicandOf(levels[index]);
    if (radicand?.degree(constant) !== 1 || levels[index].isAlgebraic(radicand)) return;
    const { parent, generator, base } = levels[index];
    const value = solvedFor(constant, base.of(radicand), base.variable(generator, 2));
    const formal = (f: Fraction): Fraction =>
      f.formal.substitute(constant, value).substitute(generator, base.variable(constant));
    const field = levels
      .slice(index + 1)
      .reduce((tower, level) => tower.extend(formal(base.of(level.minimal)).in(tower), level.generator), parent);
    const functions = (this.functions = new DifferentialField(field));
    const move = (f: Fraction): Fraction =>
      functions.mapParts(f, (part) => field.ratio(formal(part).num, formal(part).den));
    this.branches = this.branches.map((branch) => ({ ...mapSides(branch, move), functions }));
  }

  /** A constant function of C becomes the constant, if it is a root of a·C + b or C is nowhere else. */
  private absorbFunction(constant: Variable): void {
    const {
      functions,
      branches,
      functions: { field },
    } = this;
    const found = this.parts
      .flatMap((part) => functions.hiding(part, constant))
      .find(([generator]) => !this.varies(field.variable(generator)));
    if (found === undefined) return;
    const [variable, generator] = found;
    const [index, [argument], fresh] = [rootIndex(generator), generator.args, field.pool.fresh()];
    this.replace(variable, field.variable(fresh));
    if (index !== null && argument.num.degree(constant) === 1 && !argument.den.has(constant))
      this.replace(constant, solvedFor(constant, argument, field.variable(fresh, index)));
    if (this.parts.some((part) => part.has(constant))) this.branches = branches;
    else this.replace(fresh, field.variable(constant));
  }

  /** If C is written once, as A + C·B, its reciprocal or a ratio of two such, B and A lose what C can absorb. */
  private absorbAffine(constant: Variable): void {
    const { functions } = this;
    const [part, ...others] = partsOf(this.branches[0]).filter((each) => each.has(constant));
    if (part === undefined || others.some((other) => !other.equals(part)) || part.rationalDegree(constant) !== 1)
      return;
    const linear = part.den.has(constant) ? part.field.of(part.den) : part;
    const variables = withVaryingGenerators(functions, linear, this.moving);
    const image =
      part.num.has(constant) && part.den.has(constant)
        ? balancedConstant(linear, constant, variables)
        : plainestConstant(linear, constant, variables);
    if (image) this.replace(constant, image);
  }

  /** Takes even powers of C out of the square roots, whose signs are free. */
  private extractFromRoots(constant: Variable): void {
    const { functions } = this;
    for (const [variable, generator] of this.parts
      .flatMap((part) => functions.hiding(part, constant))
      .filter(([, each]) => rootIndex(each) === 2)) {
      const [radicand, half] = generator.args;
      const [above, below] = [radicand.num, radicand.den].map(
        (p) => Math.min(...p.collect(constant).map(([exponent]) => exponent)) >> 1,
      );
      const outside = functions.field.variable(constant, above - below);
      if (!outside.isOne)
        this.replace(variable, functions.power(radicand.div(outside.mul(outside)), half).mul(outside));
    }
  }

  /** Takes Cᵏ for C if only such powers occur, and 1/C if that is shorter. */
  private absorbPower(constant: Variable): void {
    const { functions, branches } = this;
    const stride = gcdOfNumbers(
      this.parts
        .flatMap(({ num, den }) => [num, den])
        .flatMap((p) => p.collect(constant).map(([exponent]) => exponent)),
    );
    if (stride > 1)
      this.branches = branches.map((branch) =>
        mapSides(branch, (f) => functions.mapParts(f, (part) => deflated(part, constant, stride))),
      );
    const size = (): number =>
      this.parts.reduce((sum, part) => sum + part.field.size(part) + Number(part.den.has(constant)) / 2, 0);
    const [before, plain] = [size(), this.branches];
    this.replace(constant, functions.field.variable(constant, -1));
    if (size() >= before) this.branches = plain;
  }

  absorb(constant: Variable): void {
    this.absorbGenerator(constant);
    if (
      commonField(this.parts).levels.some(
        (level) => level.dependsOn(constant) && this.parts.some((part) => part.has(level.generator)),
      )
    )
      return;
    if (this.parts.some((part) => this.functions.hiding(part, constant).length > 0)) {
      this.extractFromRoots(constant);
      this.absorbFunction(constant);
      this.extractFromRoots(constant);
    }
    if (this.mayInvert) this.absorbPower(constant);
    this.absorbAffine(constant);
  }
}

/** For a member of a linear family that conditions have left with constants. These absorb the factors that fitting put beside them. */
export function withoutConstantFactors(
  member: Candidate,
  constants: readonly Variable[],
  unknowns: readonly Variable[],
  x: Variable,
): Candidate {
  if (member.implicit || member.auxiliary) return member;
  const { functions } = withFunctions(member);
  const values = [member.value, ...(member.further ?? []).map(({ right }) => right)];
  // With the unknowns as markers, a factor of this sum is common to all the values.
  const all = values.map((f, k) => f.mul(f.field.variable(unknowns[k]))).reduce((a, b) => a.add(b));
  const variables = withVaryingGenerators(functions, all, [x, ...unknowns, ...constants]);
  return constants.reduce((result, constant) => {
    if (all.degree(constant) !== 1 || all.den.has(constant) || functions.hiding(all, constant).length > 0)
      return result;
    const scale = signedFactor(all.lead(constant), variables);
    return scale.isOne ? result : substituted(result, constant, all.field.variable(constant).div(scale));
  }, member);
}

/** For the branches of a closed form. `variables` are the unknown and the equation's variables. */
export function withTidyConstants(
  given: readonly Candidate[],
  constants: readonly Variable[],
  variables: readonly Variable[],
): readonly Candidate[] {
  // An algebraic family with one constant has had the best one chosen.
  const branches = constants.length > 1 && given.length === 1 ? given.map(withFunctions) : given;
  const [{ functions, auxiliary = [], isTranslated }] = branches;
  if (functions === undefined && constants.length === 1 && branches.length === 1) {
    const [[branch], [constant]] = [branches, constants];
    const { value, implicit, further } = branch;
    const mayHidePower =
      !implicit &&
      !further &&
      value.num.termCount > MAX_EXPANDED_DEGREE + 1 &&
      [constant, ...variables].every((v) => !value.den.has(v));
    if (!mayHidePower || value.degree(constant) !== 1) return branches;
    return [{ ...branch, value: value.sub(shiftOf(value, constant, variables).mul(value.lead(constant))) }];
  }
  if (functions === undefined || isTranslated || branches.some((branch) => branch.functions !== functions))
    return branches;
  const bound = branches
    .flatMap(partsOf)
    .flatMap((part) => functions.within(part))
    .flatMap(([, { name, args }]) => (name === "Integral" ? args[1].variables : []));
  const absorption = new Absorption(
    branches,
    functions,
    [...variables, ...bound, ...auxiliary.map(({ variable }) => variable)],
    constants.length > 1,
  );
  for (const constant of constants.toReversed()) absorption.absorb(constant);
  return absorption.branches;
}
