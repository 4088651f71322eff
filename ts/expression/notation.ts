// The names under which the user's variables, and those that a computation adds, are shown.
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Extension, Tower } from "../algebra/fields/tower.js";
import { print } from "./print.js";
import { call, power, symbol, type Expression } from "./tree.js";
import { Writer } from "./writer.js";
import type { Polynomial, Variable } from "../kernel/polynomial.js";

/** The d of a generator √d, or null for any other. */
export function radicandOf({ minimal, generator, degree }: Extension): Polynomial | null {
  const isSquareRoot = degree === 2 && minimal.coefficient(generator, 1).isZero && minimal.lead(generator).isOne;
  return isSquareRoot ? minimal.coefficient(generator, 0).neg() : null;
}

export class Notation {
  readonly writer: Writer;
  private readonly names: Map<Variable, Expression>;
  private readonly powers = new Map<Variable, (exponent: number) => Expression>();

  /** Terms are ordered by `main`. */
  constructor(names: ReadonlyMap<Variable, Expression>, main: readonly Variable[]) {
    this.names = new Map(names);
    this.writer = new Writer(
      (variable, exponent) =>
        this.powers.get(variable)?.(exponent) ??
        power(this.names.get(variable) ?? symbol(this.introduce(variable, "s")), exponent),
      main,
      (variable) => this.powers.has(variable),
    );
  }

  /** For a variable whose powers have a form of their own, as exp(2*x) has. */
  definePowers(variable: Variable, write: (exponent: number) => Expression): void {
    this.powers.set(variable, write);
  }

  knows(variable: Variable): boolean {
    return this.names.has(variable);
  }

  define(variable: Variable, expression: Expression): void {
    this.names.set(variable, expression);
  }

  /** Gives the variable the first free name among `letter`, `letter1`, `letter2`, …, starting at `firstNumber`. */
  introduce(variable: Variable, letter: string, firstNumber = 0): string {
    this.names.delete(variable);
    const taken = new Set<string>();
    this.names.forEach((name) => name.kind === "symbol" && taken.add(name.name));
    for (let number = firstNumber; ; number++) {
      const name = number === 0 ? letter : `${letter}${number}`;
      if (taken.has(name)) continue;
      this.names.set(variable, symbol(name));
      return name;
    }
  }

  /** Names an unknown and its variables, where they have no names yet, and its derivatives. */
  nameFunction(
    unknown: Variable,
    variables: readonly Variable[],
    derivatives: readonly { variable: Variable; by: readonly Variable[] }[],
    letter: string,
    variableLetter: string,
  ): void {
    const nameOf = (v: Variable, suggested: string): string =>
      print(this.names.get(v) ?? symbol(this.introduce(v, suggested)));
    const [name, variableNames] = [nameOf(unknown, letter), variables.map((v) => nameOf(v, variableLetter))];
    for (const { variable, by } of derivatives) {
      const names = by.map((v) => variableNames[variables.indexOf(v)]);
      this.define(
        variable,
        variables.length > 1 ? symbol(`${name}_${names.join("")}`) : { kind: "derivative", name, by: names },
      );
    }
  }

  defineSquareRoot(generator: Variable, radicand: Polynomial): void {
    const isMinusOne = radicand.isConstant && radicand.leadingCoefficient === -1n;
    this.define(generator, isMinusOne ? symbol("I") : call("sqrt", this.writer.polynomial(radicand)));
  }

  /** Names the generators, and gives their minimal polynomials as equations. */
  introduceRoots(levels: readonly Pick<Extension, "minimal" | "generator">[]): {
    auxiliary: string[];
    equations: string[];
  } {
    const auxiliary = levels.map(({ generator }) => this.introduce(generator, "r"));
    return {
      auxiliary,
      equations: levels.map(({ minimal, generator }) => `${print(this.writer.inPowersOf(minimal, generator))} = 0`),
    };
  }

  format({ num, den }: Fraction): string {
    return print(this.writer.ratio(num, den));
  }

  /** Names the field's new generators. Returns those that are not square roots, as `introduceRoots` does. */
  nameGenerators(field: Tower): { auxiliary: string[]; equations: string[] } {
    const roots = field.levels
      .filter(({ generator }) => !this.knows(generator))
      .map((level) => {
        const radicand = radicandOf(level);
        if (radicand !== null) this.defineSquareRoot(level.generator, radicand);
        return this.introduceRoots(radicand === null ? [level] : []);
      });
    return {
      auxiliary: roots.flatMap(({ auxiliary }) => auxiliary),
      equations: roots.flatMap(({ equations }) => equations),
    };
  }

  /** The same, as notes in brackets. */
  explainRoots(field: Tower): string {
    return this.nameGenerators(field)
      .equations.map((equation) => ` [where ${equation}]`)
      .join("");
  }
}
