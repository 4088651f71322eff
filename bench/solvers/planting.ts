// Seeded equations that are built around a known solution.
import type { Engine, Polynomial, Problem } from "../../ts/api/index.js";
import { Random } from "../../ts/kernel/random.js";
import type { Entry } from "./problems.js";

const PROBLEMS_OF_EACH_DEGREE = 3;

/** Polynomials in x, y, p = y′ and a parameter c. */
class Planter {
  readonly read: (text: string) => Polynomial;

  constructor(
    engine: Engine,
    private readonly random: Random,
  ) {
    const ring = engine.ring(["p", "y", "x", "c"]);
    this.read = (text) => ring.parse(text);
  }

  /** With every monomial up to the total degree, and small coefficients. */
  dense(variables: readonly string[], degree: number): Polynomial {
    const text = ([first, ...rest]: readonly string[], left: number): string =>
      first === undefined
        ? String(this.random.around(4) || 5)
        : Array.from({ length: left + 1 }, (_, e) => `${first}^${e}*(${text(rest, left - e)})`).join("+");
    return this.read(text(variables, degree));
  }

  /** The equation of the curves y = above/below, from which the variable is eliminated. Along a solution, c′ = rate. */
  equationOf(above: Polynomial, below: Polynomial, eliminated: string, rate = this.read("0")): Polynomial {
    const curve = below.mul(this.read("y")).sub(above);
    const { factors } = curve
      .resultant(this.derivative(curve).add(curve.derivative("c").mul(rate)), eliminated)
      .factor();
    return factors.map(({ base }) => base).reduce((best, base) => (base.degree("p") > best.degree("p") ? base : best));
  }

  /** Along a solution. */
  derivative(f: Polynomial): Polynomial {
    return f.derivative("x").add(f.derivative("y").mul(this.read("p")));
  }
}

export function planted(
  engine: Engine,
  degrees: readonly number[],
  make: (planter: Planter, degree: number) => { polynomial: Polynomial } & Pick<Problem, "find" | "degree">,
): Entry[] {
  return degrees.flatMap((size) => {
    const planter = new Planter(engine, new Random(size));
    return Array.from({ length: PROBLEMS_OF_EACH_DEGREE }, (_, k) => {
      const { polynomial, ...request } = make(planter, size);
      const equation = `${String(polynomial).replaceAll("p", "y'")} = 0`;
      return { id: `degree-${size}-${k + 1}`, equation, variables: ["x"], ...request, size };
    });
  });
}
