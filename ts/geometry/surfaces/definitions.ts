// Algebraic numbers that are never computed with. Each is a variable, with its equation in those before it.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { PrimeField } from "../../algebra/fields/prime-field.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { Specialization, largePrime } from "../../algebra/modular/specialize.js";
import { Random } from "../../kernel/random.js";
import type { Definition } from "../hypersurface.js";

export class Definitions {
  readonly list: Definition[] = [];

  constructor(protected readonly field: Tower) {}

  /** A new variable that is a root of what `equation` makes of it. */
  root(equation: (unknown: Fraction) => Fraction): Fraction {
    const { base, pool } = this.field;
    const generator = pool.fresh();
    const unknown = base.variable(generator);
    this.list.push({ generator, minimal: equation(unknown).num.normalized() });
    return unknown;
  }

  /** A new variable for the value. */
  name(value: Fraction): Fraction {
    return this.root((unknown) => unknown.sub(value));
  }

  /** Those that the elements need. */
  neededBy(elements: readonly Fraction[]): Definition[] {
    const needed = new Set(elements.flatMap(({ variables }) => variables));
    for (const { generator, minimal } of this.list.toReversed())
      if (needed.has(generator)) for (const v of minimal.variables) needed.add(v);
    return this.list.filter(({ generator }) => needed.has(generator));
  }
}

/** Modulo each prime at which some choice of roots is possible. */
export function* imagesWith(
  { levels, ring: { kernels } }: Tower,
  definitions: readonly Definition[],
): Generator<Specialization, never> {
  const all = [...levels, ...definitions];
  const completed = (map: Specialization, k: number): Specialization | undefined =>
    k === all.length
      ? map
      : map
          .extensionsTo(all[k])
          .reduce<Specialization | undefined>((found, next) => found ?? completed(next, k + 1), undefined);
  for (let index = 0; ; index++) {
    kernels.deadline.tick();
    const found = completed(new Specialization(new PrimeField(kernels, largePrime(index)), new Random(index)), 0);
    if (found) yield found;
  }
}
