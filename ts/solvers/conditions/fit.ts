// Fits a solution's constants to conditions, exactly.
import type { Fraction } from "../../algebra/fraction.js";
import { solveLinear } from "../../algebra/matrix.js";
import { differentiate } from "../../calculus/atom-derivative.js";
import { AtomReader } from "../../calculus/atom-reader.js";
import { looksNegative, type Atoms } from "../../calculus/atoms.js";
import type { Variable } from "../../kernel/polynomial.js";
import { mapSides, partsOf, substituted } from "../candidate.js";
import type { Equation } from "../equation.js";
import type { Auxiliary, Candidate } from "../method.js";
import type { Statement } from "../present.js";
import { solveForConstants, unlessUndefined } from "./constants.js";
import { offTheCuts, type Datum } from "./cuts.js";
import type { Condition } from "./parse.js";

const INFINITE_AT_ZERO = ["log", "bessely", "besselk", "Ei", "whitw"];

export interface Fitted {
  readonly candidate: Candidate;
  /** Whether it certainly meets the conditions. Otherwise it does so for some values of its roots and logarithms, or perhaps not at all. */
  readonly isCertain: boolean;
}

class Fitter {
  private readonly x: Variable;
  private readonly y: Variable;

  constructor(
    equation: Equation,
    private readonly atoms: Atoms,
    private readonly data: readonly Datum[],
    private readonly constants: readonly Variable[],
  ) {
    [this.x, this.y] = [equation.variables[0], equation.unknown];
  }

  /** The equation f = 0 at x = place. A function that is infinite there has to drop out, which is all that is asked of it for now. */
  private equationAt(f: Fraction, place: Fraction): Fraction {
    const { atoms, x } = this;
    const numerator = f.field.of(f.num);
    const [infinite] =
      atoms.hiding(numerator, x).find(([, { name, args }]) => {
        const values = unlessUndefined(() =>
          name === "Integral" ? [] : args.map((arg) => atoms.substitute(arg, x, place)),
        );
        return (
          values === null ||
          (name === "^"
            ? values[0].isZero && looksNegative(args[1])
            : INFINITE_AT_ZERO.includes(name) && values[values.length - 1].isZero)
        );
      }) ?? [];
    return infinite === undefined
      ? atoms.substitute(numerator, x, place)
      : this.equationAt(numerator.lead(infinite), place);
  }

  /** Equations for the constants, and for the values at each place of the symbols that move. Null if a derivative is not known. */
  private equations({
    value,
    right,
    implicit,
    auxiliary = [],
  }: Candidate): { equations: Fraction[]; copies: Variable[] } | null {
    const {
      atoms,
      atoms: { field },
      x,
      y,
      data,
    } = this;
    const parameters = auxiliary.filter(({ isRoot }) => !isRoot);
    const moving = [...(implicit ? [y] : []), ...parameters.map(({ variable }) => variable)];
    const relations = [
      ...(implicit ? [value.sub(right ?? 0)] : []),
      ...parameters.map((each) => each.left.sub(each.right)),
    ];
    const gradientOf = (f: Fraction): Fraction[] => [x, ...moving].flatMap((v) => differentiate(atoms, f, v) ?? []);
    const jets = [implicit ? field.variable(y) : value];
    while (data.some(({ order }) => order >= jets.length)) {
      const [own, ...rows] = [jets[jets.length - 1], ...relations].map(gradientOf);
      if ([own, ...rows].some((row) => row.length <= moving.length)) return null;
      const { particular: rates } = solveLinear(
        atoms.field,
        rows.map((row) => row.slice(1)),
        rows.map(([byX]) => byX.neg()),
        moving.length,
      );
      if (rates === null) return null;
      jets.push(rates.reduce((sum, rate, k) => sum.add(rate.mul(own[k + 1])), own[0]));
    }
    const places = data.map(({ at }) => at).filter((at, k, all) => all.findIndex((other) => other.equals(at)) === k);
    const copies = places.map(() => moving.map(() => field.pool.fresh()));
    const equations = places.flatMap((place, k) =>
      [
        ...relations,
        ...data.filter(({ at }) => at.equals(place)).map((datum) => jets[datum.order].sub(datum.value)),
      ].map((f) =>
        this.equationAt(
          moving.reduce((g, v, j) => atoms.substitute(g, v, field.variable(copies[k][j])), f),
          place,
        ),
      ),
    );
    return { equations, copies: copies.flat() };
  }

  /** Each antiderivative starts at the first place, where that fixes its upper limit. */
  withDefiniteIntegrals(candidate: Candidate): Candidate {
    const {
      atoms,
      x,
      y,
      data: [{ at }],
    } = this;
    const start = this.data.find((datum) => datum.order === 0 && datum.at.equals(at))?.value ?? atoms.field.variable(y);
    const moving = [y, ...(candidate.auxiliary ?? []).map(({ variable }) => variable)];
    return partsOf(candidate)
      .flatMap((part) => atoms.within(part))
      .reduce((each, [variable, { name, args }]) => {
        const lower =
          name === "Integral" && args.length === 3
            ? unlessUndefined(() => atoms.substitute(atoms.substitute(args[2], x, at), y, start))
            : null;
        return lower === null || moving.some((v) => atoms.dependsOn(lower, v))
          ? each
          : substituted(each, variable, atoms.call(name, ...args, lower));
      }, candidate);
  }

  /**
   * For a function of ℘(x + C), whose inverse has no closed form. The values p and q of ℘ and ℘′ at the place are fitted
   * instead, and the addition theorem gives ℘(x + C) from them. Null if it is not of this kind.
   */
  fitElliptic(candidate: Candidate): Fitted[] | null {
    const {
      atoms,
      atoms: { field },
      x,
      data: [{ at }],
    } = this;
    const [[, atom] = []] = atoms.hiding(candidate.value, x);
    const shift = atom?.name.startsWith("weierstrass")
      ? this.constants.find((c) => atom.args[0].partial(c).isOne)
      : undefined;
    const system =
      shift === undefined ||
      candidate.implicit ||
      candidate.auxiliary ||
      this.data.some((datum) => !datum.at.equals(at))
        ? null
        : this.equations(candidate);
    if (!atom || !system) return null;
    const [argument, g2, g3] = atom.args;
    const pair = (z: Fraction): Fraction[] =>
      ["weierstrass_p", "weierstrass_pprime"].map((name) => atoms.call(name, z, g2, g3));
    const replaced = (f: Fraction, z: Fraction, values: readonly Fraction[]): Fraction =>
      pair(z).reduce((g, { variables: [v] }, k) => g.substitute(v, values[k]), f);
    const unknowns = [field.pool.fresh(), field.pool.fresh()];
    const [p, q] = unknowns.map((v) => field.variable(v));
    const equations = [
      ...system.equations.map((f) => replaced(f, argument.substitute(x, at), [p, q])),
      p.pow(3).mul(4).sub(g2.mul(p)).sub(g3).sub(q.mul(q)),
    ];
    const [P, Q] = pair(argument.sub(argument.substitute(x, at)));
    const chord = Q.sub(q).div(P.sub(p));
    const sum = chord.mul(chord).div(4).sub(P).sub(p);
    const onCurve = field.extend(Q.mul(Q).sub(P.pow(3).mul(4).sub(g2.mul(P)).sub(g3)), Q.variables[0]);
    const { num, den } = replaced(candidate.value, argument, [sum, chord.mul(p.sub(sum)).sub(q)]);
    const value = onCurve.of(num).div(onCurve.of(den)).in(field);
    return solveForConstants(atoms, equations, [...unknowns, ...this.constants.filter((c) => c !== shift)]).flatMap(
      ({ values, left }) => {
        const fitted = unlessUndefined(() =>
          values.reduce((each, [v, root]) => substituted(each, v, root), { ...candidate, value }),
        );
        const free = unknowns.filter((v) => fitted && atoms.dependsOn(fitted.value, v));
        // The equations are numerators, so they also hold where the denominator vanishes with them.
        const divisor = values.reduce(
          (g, [v, root]) => atoms.substitute(g, v, root),
          replaced(field.of(candidate.value.den), argument, [p, q]),
        );
        const isMember = fitted && !divisor.isZero && left.length === 0 && free.length <= 1 && shift !== undefined;
        return isMember
          ? [
              {
                candidate: free.reduce((each, v) => substituted(each, v, field.variable(shift)), fitted),
                isCertain: true,
              },
            ]
          : [];
      },
    );
  }

  /** Null if it cannot tell. */
  fit(candidate: Candidate): Fitted[] | null {
    const { atoms } = this;
    const has = (each: Candidate, v: Variable): boolean => partsOf(each).some((part) => part.has(v));
    const constants = this.constants.filter((constant) => has(candidate, constant));
    const system = unlessUndefined(() => this.equations(candidate));
    if (system === null) return null;
    return solveForConstants(atoms, system.equations, [...system.copies, ...constants]).flatMap(
      ({ values, left }): Fitted[] => {
        const fitted = unlessUndefined(() =>
          values.reduce((each, [v, value]) => substituted(each, v, value), candidate),
        );
        if (fitted === null) return [];
        // What could not be solved for stays a constant with an equation.
        const open = [...system.copies, ...constants].filter((v) => left.some((f) => atoms.dependsOn(f, v)));
        const unsolved = left.filter((f) => open.some((v) => atoms.dependsOn(f, v)));
        if (
          unsolved.length > open.length ||
          system.copies.some((v) => has(fitted, v) && !open.slice(0, unsolved.length).includes(v))
        )
          return [];
        const roots = unsolved.map((f, k): Auxiliary => ({
          variable: open[k],
          left: f,
          right: atoms.field.zero,
          isRoot: true,
        }));
        const auxiliary = [...(fitted.auxiliary ?? []), ...roots];
        const result = mapSides({ ...fitted, auxiliary: auxiliary.length > 0 ? auxiliary : undefined }, (f) =>
          atoms.simplified(f),
        );
        // Dropping an infinite term has used up a condition's equation, so the rest is fitted again.
        const isWhole =
          fitted.implicit ||
          auxiliary.length > 0 ||
          values.length === 0 ||
          constants.every((constant) => !has(result, constant));
        const isCertain = !fitted.implicit && auxiliary.length === 0 && left.length === 0 && this.isRegular(result);
        return isWhole ? [{ candidate: result, isCertain }] : (this.fit(result) ?? []);
      },
    );
  }

  /** For an explicit one: whether each condition holds identically, with no denominator zero. */
  private isRegular(candidate: Candidate): boolean {
    const { atoms, x, data } = this;
    const isFinite = data.every(({ at }) => unlessUndefined(() => atoms.substitute(candidate.value, x, at)) !== null);
    return (
      isFinite &&
      (unlessUndefined(() => this.equations(candidate))?.equations.every((f) => atoms.reduce(f).isZero) ?? false)
    );
  }
}

/** The members of a stated solution that may meet the conditions. Null if that cannot be told. */
export function fitStatement(
  equation: Equation,
  statement: Statement,
  conditions: readonly Condition[],
  constants: readonly Variable[],
): Fitted[] | null {
  const reader = new AtomReader(equation.constantReader);
  const { atoms, field } = reader;
  statement.constants.forEach((name, k) => reader.bindings.set(name, field.variable(constants[k])));
  const symbols = statement.auxiliary.map((name) => reader.declare({ kind: "symbol", name }));
  const data = conditions.map(({ order, at, value }) => ({ order, at: reader.read(at), value: reader.read(value) }));
  const [main, ...definitions] = statement.equations.map(({ left, right }) => ({
    left: reader.read(left),
    right: reader.read(right),
  }));
  // Constant roots are named r, and parameters t.
  const auxiliary = definitions.map((sides, k) => ({
    variable: symbols[k],
    ...sides,
    isRoot: statement.auxiliary[k].startsWith("r"),
  }));
  const isExplicit =
    main.left.equals(field.variable(equation.unknown)) && !atoms.dependsOn(main.right, equation.unknown);
  const candidate: Candidate = {
    kind: statement.kind,
    atoms,
    ...(isExplicit ? { value: main.right } : { value: main.left, right: main.right, implicit: true }),
    ...(auxiliary.length > 0 && { auxiliary }),
  };
  const fitter = new Fitter(equation, atoms, data, constants);
  const count = (each: Candidate): number =>
    constants.filter(
      (constant) =>
        partsOf(each).some((part) => part.has(constant)) &&
        !each.auxiliary?.some(({ variable }) => variable === constant),
    ).length;
  return (
    (
      fitter.fitElliptic(candidate) ?? fitter.fit(fitter.withDefiniteIntegrals(offTheCuts(equation, candidate, data)))
    )?.map((fitted) => {
      const kind =
        statement.kind === "general" && count(fitted.candidate) < statement.constants.length
          ? "particular"
          : statement.kind;
      return { ...fitted, candidate: { ...fitted.candidate, kind } };
    }) ?? null
  );
}
