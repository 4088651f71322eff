// Risch's structure theorem: exponentials are algebraically dependent only if their arguments are linearly dependent over
// Q, modulo constants and logarithms. The same holds for the points (cos u, sin u) and the angles. So each value is
// written in a basis of those met before, and a new generator is independent of the old.
//
// A fractional weight refines a basis element, as exp(x/2) does exp(x). The basis is then built again, in the same order.
import { lowestExponent } from "../algebra/factor/squarefree.js";
import { commonField, smallestField, valueAt } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { refuseZeroDivisor, unless, unlessUndefined } from "../kernel/errors.js";
import type { Variable } from "../kernel/polynomial.js";
import { knownAngle, pointIn } from "./angles.js";
import { Basis, Refined } from "./basis.js";
import { exponentialIn, logarithmIn, powerIn } from "./exponentials.js";
import { DifferentialField } from "./field.js";
import { formulaValue, reflected, specialValue } from "./formula.js";
import type { Application } from "./functions/definition.js";
import { definitionOf } from "./functions/table.js";
import type { Generators } from "./generators.js";
import { looksNegative } from "./signs.js";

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

export class Structure {
  private knownBasis: Basis | null = null;
  /** The generators that have been rewritten, in order. */
  private readonly history = new Set<Variable>();
  private isRewriting = false;

  constructor(
    private readonly generators: Generators,
    private readonly divisors: bigint[] = [],
  ) {}

  /** Made when it is needed, since many fields never have a function. */
  private get basis(): Basis {
    return (this.knownBasis ??= new Basis(this.generators, this.divisors));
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
    this.knownBasis = null;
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
    return functions.reduce(
      valueAt(
        f,
        values.filter(([variable, value]) => !value.equals(f.field.variable(variable))),
      ),
      true,
    );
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
        return exponentialIn(this.basis, functions, z);
      case "power":
        return powerIn(this.basis, functions, z, args[1]);
      case "logarithm":
        return logarithmIn(this.basis, functions, z);
      case "step": {
        // A principal square root has a positive real part.
        const level = z.field.levels.find(({ root, degree }) => degree === 2 && z.div(root).isNumber);
        if (level && functions.radicandOf(level)) return functions.call(known.name, z.div(level.root));
        const growth = realGrowthIn(functions, z);
        if (growth) return functions.independent(functions.call(known.name, z.div(growth)));
        break;
      }
      case "trigonometric":
        return pointIn(this.basis, functions, z)[known.name === "sin" ? 0 : 1];
    }
    const angle = known.kind === "angle" ? knownAngle(this.basis, functions, known, z) : undefined;
    if (angle) return angle;
    if (known.parity && looksNegative(z)) return functions.independent(reflected(functions, known, args));
    return functions.independentValue(application);
  }
}
