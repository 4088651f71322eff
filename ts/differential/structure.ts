// Risch's structure theorem: exponentials are algebraically dependent only if their arguments are linearly dependent over
// Q, modulo constants and logarithms. The same holds for the points (cos u, sin u) and the angles. So each value is
// written in a basis of those met before, and a new generator is independent of the old.
//
// A fractional weight refines a basis element, as exp(x/2) does exp(x). The basis is then built again, in the same order.
import { lowestExponent } from "../algebra/factor/squarefree.js";
import { commonField, smallestField, valueAt } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { combination } from "../algebra/linear/relations.js";
import { divide } from "../algebra/polynomials/univariate.js";
import { refuseZeroDivisor, unless, unlessUndefined } from "../kernel/errors.js";
import { abs, leastCommonMultiple } from "../kernel/integers.js";
import type { Variable } from "../kernel/polynomial.js";
import { ContiguousFamilies, Ladders } from "./contiguous.js";
import { DifferentialField } from "./field.js";
import { formulaValue, reflected, specialValue } from "./formula.js";
import type { Application } from "./functions/definition.js";
import { definitionOf, type KnownFunction } from "./functions/table.js";
import { rootIndex, type Entry, type Generators } from "./generators.js";
import { Logarithms } from "./logarithms.js";
import { weightsOfElements } from "./rational-span.js";
import { looksNegative } from "./signs.js";

/** Beyond these multiples of a basis element, its powers would be too long, and the value is a generator of its own. */
const MAX_MULTIPLE = { exponential: 10_000n, angle: 64n };

/** Thrown when a finer root, exponential or angle is needed than the one already made. */
export class Refined extends Error {}

/** The generator's argument, and its place among all basis elements. */
interface BasisElement<Value> {
  readonly argument: Fraction;
  readonly place: number;
  readonly value: Value;
}

type OnCircle = readonly [sine: Fraction, cosine: Fraction];

function angleSum([s, c]: OnCircle, [t, d]: OnCircle): OnCircle {
  return [s.mul(d).add(c.mul(t)), c.mul(d).sub(s.mul(t))];
}

function angleMultiple([s, c]: OnCircle, k: bigint): OnCircle {
  if (k <= 1n) return k === 1n ? [s, c] : k === 0n ? [s.field.zero, s.field.one] : angleMultiple([s.neg(), c], -k);
  return angleSum(angleMultiple([s, c], k / 2n), angleMultiple([s, c], k - k / 2n));
}

/** The terms of a sum, and the polynomial part of a fraction. Exponentials that differ by a factor then share the rest. */
function summandsOf(u: Fraction): Fraction[] {
  const { field, num, den } = u;
  if (den.termCount === 1 || den.variables.every((v) => !num.has(v)))
    return num.termCount === 1 ? [u] : num.terms().map((term) => field.ratio(field.ring.fromTerms([term]), den));
  const [whole] = divide(field.of(num), field.of(den), den.variables.find((v) => num.has(v)) ?? 0);
  return whole.isZero || whole.den.termCount > 1 ? [u] : [...summandsOf(whole), u.sub(whole)];
}

/** A factor of z that is the exponential of a real function, and so has no part in its sign. */
function realGrowthIn(functions: DifferentialField, z: Fraction): Fraction | undefined {
  const isReal = (u: Fraction): boolean =>
    !u.field.isAlgebraic(u.num) && functions.within(u).every(([, { name }]) => name === "sign");
  return functions
    .within(z)
    .filter(([, { name, args }]) => name === "exp" && isReal(args[0]))
    .map(([v]) => z.field.variable(v, lowestExponent(z.num, v) - lowestExponent(z.den, v)))
    .find((factor) => !factor.isOne);
}

class Basis {
  readonly exponentials: BasisElement<Fraction>[] = [];
  readonly angles: BasisElement<OnCircle>[] = [];
  readonly roots: BasisElement<number>[] = [];
  readonly families = new ContiguousFamilies();
  readonly ladders = new Ladders();
  /** What the generators that have been rewritten equal. */
  readonly values = new Map<Variable, Fraction>();
  size = 0;

  constructor(readonly logarithms: Logarithms) {}
}

export class Structure {
  private basis: Basis;
  /** The generators that have been rewritten, in order. */
  private readonly history = new Set<Variable>();
  private isRewriting = false;

  /** `divisors` has, for each basis element, the number by which its first argument is divided. */
  constructor(
    private readonly generators: Generators,
    private readonly divisors: bigint[] = [],
  ) {
    this.basis = new Basis(new Logarithms(generators));
  }

  /** The elements in independent generators. */
  rewritten(functions: DifferentialField, elements: readonly Fraction[]): Fraction[] {
    const rewrite = (): Fraction[] => elements.map((f) => this.inBasis(functions, f));
    if (this.isRewriting) return rewrite();
    for (const f of elements) for (const [variable] of functions.within(f)) this.history.add(variable);
    this.isRewriting = true;
    try {
      for (let isStale = false; ; isStale = true) {
        const found = unless(
          (error) => error instanceof Refined,
          () => {
            if (isStale) this.rebuild(functions);
            return rewrite();
          },
        );
        if (found !== null) return found;
      }
    } finally {
      this.isRewriting = false;
    }
  }

  private fieldOf(elements: readonly Fraction[]): DifferentialField {
    return new DifferentialField(commonField(elements), { generators: this.generators, structure: this });
  }

  private rebuild(functions: DifferentialField): void {
    this.basis = new Basis(new Logarithms(this.generators));
    for (const variable of this.history) {
      const args = this.generators.get(variable)?.args ?? [];
      const own = this.fieldOf([functions.field.base.one, ...args]);
      unlessUndefined(() => this.inBasis(own, own.field.variable(variable)));
    }
  }

  private inBasis(functions: DifferentialField, f: Fraction): Fraction {
    const values = functions.within(f).map(([variable, { name, args }]) => {
      const { values: known } = this.basis;
      const own = this.fieldOf([f.field.base.one, ...args]);
      const value = known.get(variable) ?? this.valueOf(own, { name, args: args.map((arg) => this.inBasis(own, arg)) });
      known.set(variable, value.in(smallestField([value])));
      return [variable, value.in(smallestField([value]))] as const;
    });
    return functions.reduce(valueAt(f, values), true);
  }

  private valueOf(functions: DifferentialField, application: Application): Fraction {
    const special = specialValue(functions, application);
    return special ? functions.independent(special) : this.resolve(functions, application);
  }

  /** The value of a function, whose arguments are in independent generators, in those too. */
  resolve(functions: DifferentialField, application: Application): Fraction {
    const known = definitionOf(application);
    if (known === undefined) return functions.generator(application);
    const { args } = application;
    const z = args[known.argument];
    if (known.isInfiniteAtZero && z.isZero) refuseZeroDivisor();
    if (known.equals) return functions.independent(formulaValue(functions, known.equals, application));
    if (known.recurrence) return this.basis.families.valueOf(functions, application, known.recurrence);
    if (known.ladder) return this.basis.ladders.valueOf(functions, application, known.ladder);
    switch (known.kind) {
      case "exponential":
        return this.exponential(functions, z);
      case "power":
        return this.power(functions, z, args[1]);
      case "logarithm":
        return this.logarithm(functions, z);
      case "step": {
        // A principal square root has a positive real part.
        const level = z.field.levels.find(({ root, degree }) => degree === 2 && z.div(root).isNumber);
        if (level && functions.radicandOf(level)) return functions.call(known.name, z.div(level.root));
        const growth = realGrowthIn(functions, z);
        if (growth) return functions.independent(functions.call(known.name, z.div(growth)));
        break;
      }
      case "trigonometric":
        return this.onCircle(functions, z)[known.name === "sin" ? 0 : 1];
    }
    const angle = known.kind === "angle" ? this.knownAngle(functions, known, z) : undefined;
    if (angle) return angle;
    if (known.parity && looksNegative(z)) return functions.independent(reflected(functions, known, args));
    return functions.independentValue(application);
  }

  /** u as integer multiples of basis elements and a constant. Null if it is independent of them. */
  private span<Value>(
    elements: readonly BasisElement<Value>[],
    u: Fraction,
    maxMultiple: bigint,
  ): { multiples: [Value, bigint][]; constant: Fraction } | null {
    const isMoving = (v: Variable, { field }: Fraction): boolean => !this.generators.isConstant(v, field);
    const varies = (f: Fraction): boolean => f.variables.some((v) => isMoving(v, f));
    const peers = elements.filter(({ argument }) => u.field.contains(argument.field) && varies(argument) === varies(u));
    const isSmall = ({ num, den }: Fraction, place: number): boolean =>
      abs(num.leadingCoefficient) <= maxMultiple &&
      den.leadingCoefficient * (this.divisors[place] ?? 1n) <= maxMultiple;
    const ratios = peers.map(({ argument }) => (argument.termCount === u.termCount ? u.div(argument) : null));
    const nearest = ratios.findIndex((ratio, k) => ratio?.isNumber && isSmall(ratio, peers[k].place));
    const all = [u, ...peers.map(({ argument }) => argument)];
    // Distinct monomials are independent, and so is a function of a variable that no other has.
    const isApart =
      all.every(({ termCount }) => termCount === 2) ||
      u.variables.some((v) => isMoving(v, u) && peers.every(({ argument }) => !argument.has(v)));
    if (nearest < 0 && isApart) return null;
    const moving = [...new Set(all.flatMap((f) => f.variables.filter((v) => isMoving(v, f))))];
    const weights =
      nearest >= 0
        ? ratios.map((ratio, k) => (k === nearest && ratio) || u.field.zero)
        : weightsOfElements(all.slice(1), u, moving);
    if (weights === null || !weights.every((weight, k) => weight.isZero || isSmall(weight, peers[k].place)))
      return null;
    weights.forEach(({ den }, k) => this.refine(peers[k].place, den.leadingCoefficient));
    return {
      multiples: peers.flatMap(({ value }, k) => (weights[k].isZero ? [] : [[value, weights[k].integer ?? 0n]])),
      constant: u.sub(combination(u.field, weights, all.slice(1))),
    };
  }

  private refine(place: number, factor: bigint): void {
    if (factor === 1n) return;
    this.divisors[place] = (this.divisors[place] ?? 1n) * factor;
    throw new Refined();
  }

  /** Adds the part of u that the divisors ask for to the basis, and gives u as a multiple of it. */
  private extend<Value>(
    elements: BasisElement<Value>[],
    u: Fraction,
    make: (part: Fraction) => Value,
  ): [Value, bigint] {
    const place = this.basis.size++;
    const divisor = this.divisors[place] ?? 1n;
    const argument = u.div(divisor).in(smallestField([u]));
    const value = make(argument);
    elements.push({ argument, place, value });
    return [value, divisor];
  }

  /** The logarithms that u is linear in, with their coefficients, and the rest. */
  private logarithmsIn(functions: DifferentialField, u: Fraction): { terms: [Entry, Fraction][]; rest: Fraction } {
    const terms: [Entry, Fraction][] = [];
    let rest = u;
    for (const entry of functions.within(u)) {
      const [variable, { kind }] = entry;
      if (kind !== "logarithm" || rest.den.has(variable) || rest.degree(variable) !== 1) continue;
      terms.push([entry, rest.lead(variable)]);
      rest = rest.coefficient(variable, 0);
    }
    return { terms, rest };
  }

  private exponential(functions: DifferentialField, u: Fraction): Fraction {
    const { field } = u;
    const inSpan = (part: Fraction, make: (argument: Fraction) => Fraction): Fraction => {
      const { exponentials } = this.basis;
      const found = this.span(exponentials, part, MAX_MULTIPLE.exponential);
      const sign = found === null && looksNegative(part) ? -1 : 1;
      const multiples = found?.multiples ?? [this.extend(exponentials, part.mul(sign), (each) => make(each).formal)];
      const rest = found && !found.constant.isZero ? this.exponential(functions, found.constant) : field.one;
      return multiples.reduce((product, [value, k]) => product.mul(value.pow(sign * Number(k))), rest);
    };
    const { terms, rest } = this.logarithmsIn(functions, u);
    const powers = terms.flatMap(([[variable, { args }], exponent]) => {
      const logarithm = field.variable(variable);
      const make = (part: Fraction): Fraction =>
        functions.generator({ name: "^", args: [args[0], part.div(logarithm)] });
      return summandsOf(exponent).map((part) =>
        part.isNumber ? this.root(functions, args[0], part) : inSpan(part.mul(logarithm), make),
      );
    });
    const others = (rest.isZero ? [] : summandsOf(rest)).map((part) =>
      this.logarithmsIn(functions, part).terms.length > 0
        ? this.exponential(functions, part)
        : (this.ofLambert(functions, part) ??
          inSpan(part, (argument) => functions.generator({ name: "exp", args: [argument] }))),
    );
    return field.product([...powers, ...others]);
  }

  /** exp(k·W(z)) = (z/W(z))ᵏ for a rational k. */
  private ofLambert(functions: DifferentialField, u: Fraction): Fraction | null {
    for (const [variable, { name, args }] of functions.within(u)) {
      const value = u.field.variable(variable);
      if (name === "LambertW" && args.length === 1 && u.div(value).isNumber)
        return this.root(functions, args[0].div(value), u.div(value));
    }
    return null;
  }

  /** Of a rational exponent. All the roots of one radicand are powers of one. */
  private root(functions: DifferentialField, base: Fraction, exponent: Fraction): Fraction {
    if (exponent.integer !== null) return base.pow(Number(exponent.integer));
    const needed = exponent.den.leadingCoefficient;
    const { roots } = this.basis;
    let element = roots.find(({ argument }) => argument.equals(base));
    if (element === undefined) {
      const place = this.basis.size++;
      const index = leastCommonMultiple(this.divisors[place] ?? 1n, needed);
      this.divisors[place] = index;
      roots.push((element = { argument: base, place, value: Number(index) }));
    }
    this.refine(element.place, leastCommonMultiple(BigInt(element.value), needed) / BigInt(element.value));
    const [root, index] = functions.independentRoot(base, element.value, Number(needed));
    const times = Number(exponent.mul(index).integer);
    // A root that is not in the tower keeps out of the denominator.
    const whole = root.field.isAlgebraic(root.num) ? 0 : Math.floor(times / index);
    return root.pow(times - whole * index).mul(base.pow(whole));
  }

  private power(functions: DifferentialField, base: Fraction, exponent: Fraction): Fraction {
    const isExponential = (v: Variable): boolean => this.basis.exponentials.some(({ value }) => value.has(v));
    const isMonomial = base.termCount === 2 && base.num.leadingCoefficient === 1n && base.den.leadingCoefficient === 1n;
    if (exponent.isNumber && !(isMonomial && base.variables.every(isExponential)))
      return this.root(functions, base, exponent);
    const number = summandsOf(exponent).find(({ isNumber }) => isNumber);
    const whole = number ? number.num.leadingCoefficient / number.den.leadingCoefficient : 0n;
    if (base.isZero) refuseZeroDivisor();
    return this.exponential(functions, exponent.sub(whole).mul(this.logarithm(functions, base))).mul(
      base.pow(Number(whole)),
    );
  }

  private logarithm(functions: DifferentialField, u: Fraction): Fraction {
    const { field } = u;
    const orderIn = (v: Variable): number => (u.num.collect(v).at(-1)?.[0] ?? 0) - (u.den.collect(v).at(-1)?.[0] ?? 0);
    for (const variable of u.variables) {
      const generator = functions.get(variable);
      // log W(z) = log z − W(z).
      if (generator?.name === "LambertW" && generator.args.length === 1 && orderIn(variable) !== 0) {
        const [value, order] = [field.variable(variable), orderIn(variable)];
        return this.logarithm(functions, u.mul(generator.args[0].div(value).pow(order))).sub(value.mul(order));
      }
      const level = field.levels.find((each) => each.generator === variable);
      const radicand =
        generator?.kind === "root" ? generator.args[0] : !generator && level && functions.radicandOf(level);
      const exponential = this.basis.exponentials.find(({ value }) => value.has(variable));
      const order = exponential || radicand ? orderIn(variable) : 0;
      if (order === 0) continue;
      const index = generator ? (rootIndex(generator) ?? 1) : (level?.degree ?? 1);
      const own = radicand ? this.logarithm(functions, radicand).div(index) : (exponential?.argument ?? field.zero);
      const rest = u.formal.div(field.base.variable(variable, order));
      return own.mul(order).add(this.logarithm(functions, field.ratio(rest.num, rest.den)));
    }
    return this.basis.logarithms.valueOf(functions, u);
  }

  private onCircle(functions: DifferentialField, angle: Fraction): OnCircle {
    const { field } = angle;
    const parts: OnCircle[] = [];
    let u = angle;
    for (const [variable, generator] of functions.within(angle)) {
      const weight = u.partial(variable);
      const texts = definitionOf(generator)?.onCircle;
      if (texts && weight.integer !== null && abs(weight.integer) <= MAX_MULTIPLE.angle) {
        const [s, c] = texts.map((text) => functions.independent(formulaValue(functions, text, generator)));
        parts.push(angleMultiple([s, c], weight.integer));
      } else if (
        texts &&
        weight.isNumber &&
        weight.den.leadingCoefficient === 2n &&
        abs(weight.num.leadingCoefficient) <= MAX_MULTIPLE.angle
      ) {
        // Half of a principal angle has a positive cosine.
        const [s, c] = texts.map((text) => functions.independent(formulaValue(functions, text, generator)));
        const half = this.root(functions, c.add(1).div(2), field.rational(1, 2));
        parts.push(angleMultiple([s.mul(half).div(c.add(1)), half], weight.num.leadingCoefficient));
      } else if (generator.name === "pi" && [4, 6].some((k) => weight.mul(k).integer !== null)) {
        const turn = weight.mul(field.variable(variable));
        const [s, c] = ["sin", "cos"].map((name) => functions.independent(functions.call(name, turn)));
        parts.push([s, c]);
      } else continue;
      u = u.sub(weight.mul(field.variable(variable)));
    }
    const found = u.isZero ? { multiples: [], constant: u } : this.span(this.basis.angles, u, MAX_MULTIPLE.angle);
    const sign = found === null && looksNegative(u) ? -1n : 1n;
    const make = (part: Fraction): OnCircle => functions.independentPoint(part);
    for (const [[s, c], k] of found?.multiples ?? [this.extend(this.basis.angles, u.mul(sign), make)])
      parts.push(angleMultiple([s.in(commonField([s, c])), c], sign * k));
    if (found && !found.constant.isZero) parts.push(this.onCircle(functions, found.constant));
    return parts.reduce(angleSum, [field.zero, field.one]);
  }

  /** asin(sin u) and its like are u, on a strip. */
  private knownAngle(functions: DifferentialField, known: KnownFunction, z: Fraction): Fraction | undefined {
    const [direct] = known.preimages ?? [];
    const isAt = (u: Fraction): boolean =>
      functions.isZero(formulaValue(functions, direct, { name: known.name, args: [z] }, { f: u }).sub(z));
    return this.basis.angles
      .filter(({ argument, value }) => z.field.contains(argument.field) && value.some(({ variables: [v] }) => z.has(v)))
      .flatMap(({ argument, place }) => [argument, argument.mul(this.divisors[place] ?? 1n)])
      .flatMap((u) => [u, u.neg()])
      .find(isAt);
  }
}
