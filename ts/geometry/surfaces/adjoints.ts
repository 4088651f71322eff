// The adjoints of a surface of degree d: forms of degree d − 4 + m that cut out the system K + m·H. A form is taken to be
// one if it cuts an adjoint on general plane sections. That ignores isolated singular points, which impose nothing
// unless they are irrational, so a caller checks what it builds from them.
import { factorOver } from "../../algebra/factor/extension.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { combination, linearRelations, monomial } from "../../algebra/linear/relations.js";
import { monomialsUpTo } from "../../algebra/linear/sampled-variety.js";
import { ParasolError } from "../../kernel/errors.js";
import { Random } from "../../kernel/random.js";
import { differentials } from "../differentials.js";
import { FunctionField } from "../function-field.js";
import { degreeOf, type Hypersurface } from "../hypersurface.js";
import { xOrder } from "../places.js";

/** Small slopes keep the numbers short, and are general often enough. */
const MAX_SLOPE = 4;
const MAX_PLANES_TRIED = 60;

interface Section {
  /** The last coordinate on its plane. */
  readonly height: Fraction;
  /** A form on that plane, in its two coordinates. */
  restrict(form: Fraction): Fraction;
  readonly curve: Hypersurface;
  readonly genus: number;
  /** By m, from 1. */
  readonly adjoints: (Fraction[] | undefined)[];
}

/** The numerators of the differentials that have poles of order at most m − 1 on the line at infinity. */
function curveAdjoints(functionField: FunctionField, m: number): Fraction[] {
  return differentials(functionField, { at: (place) => (m - 1) * xOrder(place) });
}

export class Adjoints {
  private readonly random = new Random(1);
  private sections: Section[] = [];
  private tried = 0;

  constructor(private readonly surface: Hypersurface) {}

  /** A plane that is special meets the surface in a curve of lower genus, and is dropped. */
  private withSections(count: number): readonly Section[] {
    const {
      polynomial,
      coordinates: [x, y, z],
    } = this.surface;
    const { field } = polynomial;
    const degree = degreeOf(this.surface);
    const [X, Y] = [x, y].map((v) => field.variable(v));
    while (this.sections.length < count) {
      if (this.tried++ === MAX_PLANES_TRIED) throw new ParasolError("limit", "too few plane sections are general");
      const weights = [0, 1, 2].map(() => field.integer(this.random.around(MAX_SLOPE) || MAX_SLOPE + 1));
      const height = combination(field, weights, [X, Y, field.one]);
      // If the curve meets an axis at infinity, as it does on every plane if the surface has that line, the axes move.
      const [a, b] = [x, y].map((v) =>
        polynomial.substitute(z, height).degree(v) === degree ? 0 : this.random.around(MAX_SLOPE),
      );
      const restrict = (form: Fraction): Fraction =>
        form
          .substitute(z, height)
          .substitute(y, Y.add(X.mul(a)))
          .substitute(x, X.add(Y.mul(b)));
      const curve = { polynomial: restrict(polynomial), coordinates: [x, y] };
      const isGeneral =
        curve.polynomial.degree(x) === degree && factorOver(curve.polynomial, y)[0]?.base.degree(y) === degree;
      if (!isGeneral || this.sections.some((known) => known.height.equals(height))) continue;
      const section = field.pool.withScratch((): Section => {
        const functionField = new FunctionField(curve);
        return {
          height,
          restrict,
          curve,
          genus: functionField.genus,
          adjoints: count > 2 ? [curveAdjoints(functionField, 1)] : [],
        };
      });
      const all = [...this.sections, section];
      this.sections = all.filter(({ genus }) => all.every((other) => other.genus <= genus));
    }
    return this.sections.slice(0, count);
  }

  /** Of a general plane section. */
  get genus(): number {
    return this.withSections(2)[0].genus;
  }

  /** A basis for m = 1 or 2, by rising leading monomial. */
  forms(m: number): Fraction[] {
    const {
      polynomial: { field },
      coordinates,
      coordinates: [x, y],
    } = this.surface;
    const degree = degreeOf(this.surface) - 4 + m;
    let basis =
      degree < 0 ? [] : monomialsUpTo(3, [0, 1, 2], degree).map((exponents) => monomial(field, coordinates, exponents));
    // A form that vanishes at more points of a curve than its degree allows contains that curve.
    for (const section of this.withSections(degree + 3)) {
      const allowed = (section.adjoints[m - 1] ??= field.pool.withScratch(() =>
        curveAdjoints(new FunctionField(section.curve), m),
      ));
      const restricted = basis.map((form) => section.restrict(form));
      basis = linearRelations(field, [...allowed, ...restricted], [x, y])
        .map((weights) => combination(field, weights.slice(allowed.length), basis))
        .map((form) => field.of(form.num.normalized()));
    }
    return basis;
  }
}
