// All the solutions of Y′ = A·Y + b, for any b.
import type { Fraction } from "../../../algebra/fields/fraction.js";
import type { Matrix } from "../../../algebra/linear/matrix.js";
import { integrate } from "../../../calculus/integrate/closed-form.js";
import { plain, valueOf } from "../../../calculus/integrate/primitive.js";
import type { DifferentialField } from "../../../differential/field.js";
import { byUndeterminedCoefficients } from "./forcing.js";
import { coordinatesIn, determinantFactors, pencilOf, superposed, type Vector } from "./matrices.js";
import { modesOf, type Workspace } from "./modes.js";

export interface Flow {
  /** The columns of a fundamental matrix. */
  readonly columns: readonly Vector[];
  particular(forcing: Vector): Vector;
}

/** The shorter of the vector and the same in independent generators, where like terms meet. */
export function collected(functions: DifferentialField, vector: Vector): Vector {
  const size = (each: Vector): number => each.reduce((sum, f) => sum + f.termCount, 0);
  const reduced = vector.map((f) => functions.reduce(f));
  const other = functions.allIndependent(reduced);
  return size(other) <= size(reduced) ? other : reduced;
}

/** Variation of constants: Φ·∫ Φ⁻¹·b, given Φ⁻¹·b. */
export function varied({ functions, x }: Workspace, columns: readonly Vector[], rates: Vector): Vector {
  const weights = functions.allIndependent(rates).map((rate) => valueOf(functions, integrate(functions, rate, x)));
  return collected(functions, superposed(functions.field, weights, columns, columns.length));
}

export function flowOf(space: Workspace, columns: readonly Vector[]): Flow {
  const { functions } = space;
  const { length } = columns;
  return {
    columns,
    particular(forcing) {
      if (forcing.every(({ isZero }) => isZero)) return forcing;
      const entries = functions.allIndependent([...columns.flat(), ...forcing]);
      const vectors = Array.from({ length: length + 1 }, (_, k) => entries.slice(k * length, (k + 1) * length));
      return varied(space, columns, coordinatesIn(vectors.slice(0, length), vectors[length]));
    },
  };
}

/** Φ⁻¹·b for constant coefficients, where Φ(x)⁻¹ = Φ(0)⁻¹·Φ(−x)·Φ(0)⁻¹. */
export function ratesOfConstants({ functions, x }: Workspace, columns: readonly Vector[], forcing: Vector): Vector {
  const { field } = functions;
  const [start, backward] = [field.zero, field.variable(x).neg()].map((time) =>
    columns.map((column) => column.map((f) => functions.substitute(f, x, time))),
  );
  return coordinatesIn(start, superposed(field, coordinatesIn(start, forcing), backward, forcing.length));
}

/** Notes that the constants must stay independent for special values of the parameters. Named roots have their own test. */
export function requireIndependent({ auxiliary, nonZero }: Workspace, start: readonly Vector[]): void {
  if (
    auxiliary.length === 0 &&
    start.some((column) => column.some(({ num, field }) => num.variables.some((v) => !field.isGenerator(v))))
  )
    nonZero.push(...determinantFactors(start));
}

export function constantFlow(space: Workspace, matrix: Matrix<Fraction>): Flow {
  const { functions, x, z } = space;
  const modes = modesOf(space, matrix);
  const columns = modes(plain(functions.field.variable(x)));
  requireIndependent(space, modes(plain(functions.field.zero)));
  return {
    columns,
    particular(forcing) {
      const { solution, rest } = byUndeterminedCoefficients(
        space,
        pencilOf(matrix, z),
        functions.allIndependent(forcing),
      );
      if (rest.every(({ isZero }) => isZero)) return solution;
      return varied(space, columns, ratesOfConstants(space, columns, rest)).map((f, j) => f.add(solution[j]));
    },
  };
}
