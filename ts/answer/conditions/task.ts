// A stated solution and the conditions, read into one differential field.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Approach } from "../../calculus/limits/limit.js";
import { Valuation } from "../../calculus/limits/valuation.js";
import type { DifferentialField } from "../../differential/field.js";
import { FieldReader } from "../../differential/text/reader.js";
import { symbol } from "../../expression/tree.js";
import type { Variable } from "../../kernel/polynomial.js";
import { Complex } from "../../numeric/complex.js";
import { DOUBLES } from "../../numeric/reals.js";
import { partsOf, type Candidate } from "../../problem/candidate.js";
import { infinitySign, plainConditions, type Evaluation, type LinearCondition } from "../../problem/condition.js";
import type { Statement } from "../../problem/statement.js";
import type { TypedProblem } from "../../problem/typed.js";

/** One value at a finite place. */
export interface Datum {
  readonly unknown: number;
  readonly order: number;
  readonly at: Fraction;
  readonly value: Fraction;
}

export interface Summand {
  readonly weight: Fraction;
  readonly unknown: number;
  readonly order: number;
  /** One of the task's. */
  readonly place: Approach;
}

export interface Requirement {
  readonly terms: readonly Summand[];
  /** Null if the sum only has to be bounded. */
  readonly value: Fraction | null;
}

/** Of moderate size, so that exponentials of their products stay within the range of doubles. */
const SAMPLE_RANGE = { least: 0.3, width: 1.4, steps: 2 ** 30 };

/** How far beside a place the sign of a radicand is taken. */
const EDGE = 1e-6;

export class FitTask {
  readonly reader: FieldReader;
  readonly functions: DifferentialField;
  readonly x: Variable;
  readonly unknowns: readonly Variable[];
  /** Without pi and E. */
  readonly parameters: readonly Variable[];
  readonly requirements: readonly Requirement[];
  readonly data: readonly Datum[];
  /** The first is finite and has a value of an unknown, if any is and has. */
  readonly places: Approach[] = [];

  constructor(
    readonly typed: TypedProblem,
    conditions: readonly LinearCondition[],
    readonly constants: readonly Variable[],
  ) {
    const reader = (this.reader = new FieldReader(typed.constantReader));
    this.functions = reader.functions;
    [this.x] = typed.variables;
    this.unknowns = typed.unknowns.map(({ variable }) => variable);
    this.parameters = typed.parameters.filter((v) => this.knownNumber(v) === undefined);
    const plain = plainConditions(conditions);
    this.data = plain.map((each) => ({ ...each, at: reader.read(each.at), value: reader.read(each.value) }));
    const all = conditions.flatMap(({ terms }) => terms);
    const finite = all.filter(({ at }) => infinitySign(at) === 0);
    const sample = this.sample();
    const positions = finite.map(({ at }) => sample.of(reader.read(at)).parts[0]);
    const placeOf = ({ at: written, side: given }: Evaluation): Approach => {
      const sign = infinitySign(written);
      const at = sign === 0 ? reader.read(written) : null;
      // A place is approached from between the others.
      const isRightEnd = at !== null && positions.some((position) => position < sample.of(at).parts[0]);
      const side =
        given ?? (sign < 0 || isRightEnd || (at !== null && (this.hasImpulseAt(at) || this.isRightEdge(at))) ? -1 : 1);
      const known = this.places.find(
        (each) => each.side === side && (at && each.at ? each.at.equals(at) : at === each.at),
      );
      return known ?? this.places[this.places.push({ at, side }) - 1];
    };
    for (const term of [...plain.filter(({ order }) => order === 0), ...finite]) placeOf(term);
    this.requirements = conditions.map(({ terms, value }) => ({
      terms: terms.map((term) => ({ ...term, weight: reader.read(term.weight), place: placeOf(term) })),
      value: value && reader.read(value),
    }));
  }

  /** What may have either sign: the parameters, and values such as f(1) of arbitrary functions in the conditions. */
  get signed(): Variable[] {
    const given = this.requirements.flatMap(({ value }) => (value ? this.functions.within(value) : []));
    return [...new Set([...this.parameters, ...given.filter(([, { kind }]) => kind === "arbitrary").map(([v]) => v)])];
  }

  /** Initial values hold before an impulse at their own place, as they do for Laplace's transform. */
  hasImpulseAt(at: Fraction): boolean {
    const { functions, typed, x } = this;
    return typed.polynomials
      .flatMap((f) => functions.hiding(f, x))
      .some(([, { name, args }]) => name.startsWith("DiracDelta") && args[0].at(x, at)?.isZero);
  }

  /** Whether a root of the variable in the equation is real only to the left of the place. */
  private isRightEdge(at: Fraction): boolean {
    const { functions, typed, x } = this;
    const radicands = [
      ...typed.reader.radicals.map(({ radicand }) => radicand),
      ...typed.polynomials
        .flatMap((f) => functions.hiding(f, x))
        .flatMap(([, { kind, args }]) => (kind === "root" ? [args[0]] : [])),
    ].filter((f) => f.has(x) && f.variables.every((v) => v === x || typed.parameters.includes(v)));
    const sample = this.sample();
    const beside = (f: Fraction, offset: number): number =>
      sample.with([x], [sample.of(at).add(offset)]).of(f).parts[0];
    return radicands.some((f) => beside(f, EDGE) < 0 && beside(f, -EDGE) > 0);
  }

  private knownNumber(variable: Variable): number | undefined {
    const written = this.reader.names.get(variable);
    return written?.kind === "symbol" ? { pi: Math.PI, E: Math.E }[written.name] : undefined;
  }

  /** Each free variable is positive. */
  sample(index = 0): Valuation {
    const { least, width, steps } = SAMPLE_RANGE;
    return new Valuation(this.functions, (v) => {
      const drawn = Math.abs(Math.sin(12.9898 * (v + 1) + 78.233 * index) * steps) % 1;
      return Complex.of(DOUBLES, this.knownNumber(v) ?? least + width * drawn);
    });
  }

  /** The value that a condition gives an unknown at a place. */
  valueAt({ at }: Approach, unknown: number): Fraction | undefined {
    return this.data.find((datum) => datum.order === 0 && datum.unknown === unknown && at?.equals(datum.at))?.value;
  }

  read(statement: Statement): Candidate {
    const { reader, functions, unknowns, constants } = this;
    statement.constants.forEach((name, k) => reader.bindings.set(name, reader.field.variable(constants[k])));
    const symbols = statement.auxiliary.map((name) => reader.declare(symbol(name)));
    const [main, ...others] = statement.equations.map(({ left, right }) => ({
      left: reader.read(left),
      right: reader.read(right),
    }));
    // Constant roots are named r, and parameters t.
    const auxiliary = others
      .slice(unknowns.length - 1)
      .map((sides, k) => ({ variable: symbols[k], ...sides, isRoot: statement.auxiliary[k].startsWith("r") }));
    const isExplicit =
      main.left.equals(reader.field.variable(unknowns[0])) && !functions.dependsOn(main.right, unknowns[0]);
    return {
      kind: statement.kind,
      functions,
      ...(isExplicit ? { value: main.right } : { value: main.left, right: main.right, implicit: true }),
      ...(unknowns.length > 1 && { further: others.slice(0, unknowns.length - 1) }),
      ...(auxiliary.length > 0 && { auxiliary }),
    };
  }

  /** Those that are free in it. */
  constantsOf(candidate: Candidate): Variable[] {
    const parts = partsOf(candidate);
    return this.constants.filter(
      (constant) =>
        parts.some((part) => part.has(constant)) && !candidate.auxiliary?.some(({ variable }) => variable === constant),
    );
  }
}
