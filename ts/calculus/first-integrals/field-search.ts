// Rational, Darbouxian and Liouvillian first integrals of y′ = M/N over the differential field, by linear algebra on series.
//
// The relations are those of integrating-factor.ts, among polynomials in x, y and the generators. They are written for the
// integrating factor R = μ/N of N·dy − M·dx, which is usually much shorter than μ: along a solution R·N·w is constant,
// and so is (R_y/R)·w + L + w·N_y/N.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { echelonForm } from "../../algebra/linear/matrix.js";
import { monomial } from "../../algebra/linear/relations.js";
import { reconstructions } from "../../algebra/modular/reconstruct.js";
import { Specialization } from "../../algebra/modular/specialize.js";
import type { DifferentialField } from "../../differential/field.js";
import { rootIndex } from "../../differential/generators.js";
import type { Residues } from "../../kernel/kernels.js";
import { totalDegree } from "../../kernel/order.js";
import type { Variable } from "../../kernel/polynomial.js";
import { anglesOf } from "../inversion/circle.js";
import { vanishes } from "./coordinates.js";
import { motionsOf, randomTrajectory, type FieldTrajectory } from "./field-trajectory.js";
import { alongFlow, type SlopeField } from "./first-integral.js";

type Exponents = readonly number[];

/** A monomial times one of the series of a row. */
interface Column {
  readonly block: number;
  readonly exponents: Exponents;
}

/** The series of each kind of relation: 1; then N·w and 1, for R; w and 1, for μ; and w, L + w·N_y/N and 1. */
const BLOCK_COUNTS = { rational: 1, reduced: 2, darbouxian: 2, liouvillian: 3 };
type Row = keyof typeof BLOCK_COUNTS;
const ROWS: readonly Row[] = ["rational", "reduced", "darbouxian", "liouvillian"];

/** Terms beyond the number of columns, so that chance makes no relation. */
const SPARE_TERMS = 3;

/** The equation's own degrees in the generators are seldom exceeded by more than this. */
const MAX_EXCESS_DEGREE = 2;

/** Of size² times the terms of the slope and its derivatives, which is what a solution costs. Long slopes seldom have a long relation. */
const MAX_EFFORT = 4_000_000;

/** Beyond this size nearly every search fails, so the last row goes first: it has the series of two others among its own. */
const MAX_SIZE_IN_ORDER = 75;

/** Nine relations in ten have one of these degrees in the generators, or less. A larger search than this tries no other. */
const LIKELY_DEGREES = [1, 2];
const MAX_SIZE_FOR_ALL_DEGREES = 160;

export type Finding =
  { readonly integral: Fraction } | { readonly factor: Fraction } | { readonly logDerivative: Fraction };

function exponentsWithin(bounds: readonly number[], total: number): Exponents[] {
  if (bounds.length === 0) return [[]];
  return Array.from({ length: Math.min(total, bounds[0]) + 1 }, (_, e) =>
    exponentsWithin(bounds.slice(1), total - e).map((rest) => [e, ...rest]),
  ).flat();
}

function columnsOf(row: Row, support: readonly Exponents[]): Column[] {
  return support.flatMap((exponents) =>
    Array.from({ length: BLOCK_COUNTS[row] }, (_, block) => ({ block, exponents })),
  );
}

export class FieldSearch {
  /** x, y, and the generators that a relation may have. */
  private readonly atoms: Variable[];
  private readonly bounds: number[];
  /** f, N, M_y, N_y, M_yy and N_yy. */
  private readonly elements: Fraction[];
  private readonly motions: ReturnType<typeof motionsOf>;
  /** The degrees in x and y, and in the generators, that have been searched. */
  private readonly searched: [number, number][] = [];

  constructor(
    private readonly functions: DifferentialField,
    private readonly flow: SlopeField,
  ) {
    const { slope, x, y } = flow;
    const [M, N] = [slope.num, slope.den].map((p) => slope.field.of(p));
    const first = [M, N].map((f) => f.derivative(y));
    this.elements = [slope, N, ...first, ...first.map((f) => f.derivative(y))];
    this.motions = motionsOf(functions, flow, this.elements);
    const entries = [...new Set([slope, ...first].flatMap((f) => [x, y].flatMap((v) => functions.hiding(f, v))))];
    const angles = anglesOf(functions, entries);
    const generators = [
      ...new Set([...entries.map(([v]) => v), ...angles.flatMap(({ sine, cosine }) => [sine, cosine])]),
    ];
    this.atoms = [x, y, ...generators];
    this.bounds = generators.map((v) => {
      const generator = functions.get(v);
      if (angles.some(({ cosine }) => cosine === v)) return 1;
      const index = generator ? rootIndex(generator) : null;
      const degree = Math.max(
        slope.rationalDegree(v),
        ...angles.map(({ sine, cosine }) => (sine === v ? slope.rationalDegree(cosine) : 0)),
      );
      return index !== null ? index - 1 : degree === 0 ? 1 : degree + MAX_EXCESS_DEGREE;
    });
  }

  private trajectory(map: Specialization, order: number): Sample | null {
    const found = randomTrajectory(this.functions, map, this.motions, this.elements, order);
    return found && new Sample(found, this.atoms);
  }

  /** The coefficients that do not depend on the solution: two level curves in echelon form, or P and Q. */
  private invariantPart(map: Specialization, row: Row, columns: readonly Column[]): Residues | null {
    const { target } = map;
    const relation = (): Residues | null =>
      this.trajectory(map, columns.length + SPARE_TERMS)?.relation(row, columns) ?? null;
    if (row === "rational") {
      const curves = [relation(), relation()].flatMap((curve) => (curve ? [curve.toReversed()] : []));
      const { rows } = echelonForm(target, curves, columns.length);
      return rows.length === 2 ? rows.flatMap((each) => each.reverse()) : null;
    }
    const found = relation();
    const [above, below] = [0, 1].map((block) => found?.findLast((c, k) => c !== 0 && columns[k].block === block));
    // With R = 1 the relation has no P.
    const leads = [row === "liouvillian" ? below : above, below].filter((lead) => lead !== undefined);
    return found && leads.length === 2
      ? columns.map(({ block }, k) => (block < 2 ? target.mul(found[k], target.inv(leads[block])) : 0))
      : null;
  }

  private checked(row: Row, ratio: Fraction): Finding | null {
    const { functions, flow } = this;
    const { slope, y } = flow;
    const [, N, , byY] = this.elements;
    if (row === "rational")
      return vanishes(functions, alongFlow(flow, ratio)) && !vanishes(functions, ratio.derivative(y))
        ? { integral: ratio }
        : null;
    const growth = slope.derivative(y);
    const found = functions.reduce(
      row === "liouvillian" ? ratio.add(byY.div(N)) : row === "reduced" ? ratio.mul(N) : ratio,
    );
    const residual = alongFlow(flow, found)
      .add(growth.mul(found))
      .add(row !== "liouvillian" ? 0 : growth.derivative(y));
    return !vanishes(functions, residual) ? null : row !== "liouvillian" ? { factor: found } : { logDerivative: found };
  }

  /** From the columns that a relation along one solution has. */
  private lifted(row: Row, columns: readonly Column[]): Finding | null {
    const {
      functions: { field },
      atoms,
      motions,
    } = this;
    const map = Specialization.of(field);
    const probe = (each: Specialization): Residues | null => this.invariantPart(each, row, columns);
    const first = probe(map);
    if (first === null || probe(map)?.join() !== first.join()) return null;
    const parameters = field
      .transcendentalsOf([...this.elements, ...motions.flatMap(({ rates }) => rates ?? [])])
      .filter((v) => motions.every(({ variable }) => variable !== v));
    for (const entries of reconstructions(field, parameters, probe)) {
      const [above, below] = [0, 1].map((side) =>
        field.sum(
          columns.map(({ block, exponents }, k) =>
            monomial(field, atoms, exponents).mul(
              row === "rational" ? entries[side * columns.length + k] : block === side ? entries[k] : 0,
            ),
          ),
        ),
      );
      const found = below.isZero ? null : this.checked(row, above.div(below));
      if (found !== null) return found;
    }
    return null;
  }

  /** The largest supports with at most this many monomials that no earlier one contains, by rising degree in the generators. */
  private supports(size: number): Exponents[][] {
    const supports: Exponents[][] = [];
    const degreeFor = (count: number): number => Math.floor((Math.sqrt((8 * size) / count + 1) - 3) / 2);
    for (let e = 0, inner = exponentsWithin(this.bounds, 0); inner.length <= size; e++) {
      const next = exponentsWithin(this.bounds, e + 1);
      const isLast = next.length === inner.length;
      const d = degreeFor(inner.length);
      const isNew = this.searched.every((degrees) => degrees[0] < d || degrees[1] < e);
      const isWorthwhile = size <= MAX_SIZE_FOR_ALL_DEGREES || this.bounds.length === 0 || LIKELY_DEGREES.includes(e);
      if (isNew && isWorthwhile && (isLast || degreeFor(next.length) < d)) {
        this.searched.push([d, e]);
        const all = exponentsWithin([d, d], d).flatMap((outer) => inner.map((rest) => [...outer, ...rest]));
        supports.push(all.sort((a, b) => totalDegree(a) - totalDegree(b)));
      }
      if (isLast) break;
      inner = next;
    }
    return supports;
  }

  /** Among polynomials with up to this many monomials. */
  *findings(size: number): Generator<Finding> {
    if (size ** 2 * this.elements.reduce((sum, { termCount }) => sum + termCount, 0) > MAX_EFFORT) return;
    const sample = this.trajectory(
      Specialization.of(this.functions.field),
      BLOCK_COUNTS.liouvillian * size + SPARE_TERMS,
    );
    if (sample === null) return;
    const supports = this.supports(size);
    const hopeful =
      size <= MAX_SIZE_IN_ORDER
        ? supports
        : supports.filter((support) => sample.relation("liouvillian", columnsOf("liouvillian", support)) !== null);
    for (const row of ROWS) {
      if (row === "reduced" && this.elements[1].isNumber) continue;
      for (const support of row === "reduced" ? supports : hopeful) {
        const columns = columnsOf(row, support);
        const relation = sample.relation(row, columns);
        // The third block is a constant multiple of the second, so it has the same monomials.
        const found =
          relation &&
          this.lifted(
            row,
            columns.filter(({ block }, k) => relation[block === 2 ? k - 1 : k] !== 0),
          );
        if (found !== null) yield found;
      }
    }
  }
}

/** The series along one solution. */
class Sample {
  private readonly blocks: Record<Row, Residues[]>;
  private readonly products = new Map<string, Residues>();

  constructor(
    private readonly trajectory: FieldTrajectory,
    private readonly atoms: readonly Variable[],
  ) {
    const {
      series,
      values: [f, N, My, Ny, Myy, Nyy],
    } = trajectory;
    const first = series.div(series.sub(My, series.mul(f, Ny)), N);
    const second = series.div(
      series.plusMultiple(series.sub(Myy, series.mul(f, Nyy)), series.mul(first, Ny), series.field.prime - 2),
      N,
    );
    const w = series.expIntegral(first);
    const L = series.plusMultiple(series.integral(series.mul(second, w)), series.div(series.mul(w, Ny), N), 1);
    this.blocks = { rational: [[1]], reduced: [series.mul(w, N), [1]], darbouxian: [w, [1]], liouvillian: [w, L, [1]] };
  }

  private product(row: Row, { block, exponents }: Column): Residues {
    const { series, coordinates } = this.trajectory;
    const start = this.blocks[row][block];
    const k = exponents.findIndex((e) => e > 0);
    const key = `${start.length === 1 ? "" : [row, block].join()};${exponents.join()}`;
    const known = k < 0 ? start : this.products.get(key);
    if (known !== undefined) return known;
    const lower = this.product(row, { block, exponents: exponents.with(k, exponents[k] - 1) });
    const factor = coordinates.get(this.atoms[k]) ?? [];
    const product = k === 0 ? series.timesLinear(lower, factor[0]) : series.mul(lower, factor);
    this.products.set(key, product);
    return product;
  }

  /** The first linear relation among the columns, or null. */
  relation(row: Row, columns: readonly Column[]): Residues | null {
    const { field } = this.trajectory.series;
    const order = columns.length + SPARE_TERMS;
    // Most searches find nothing, and the multiples by powers of x show that at a fraction of the cost.
    const groups = new Map<string, { column: Column; room: number }>();
    for (const { block, exponents } of columns) {
      const key = [block, ...exponents.slice(1)].join();
      const room = Math.max(groups.get(key)?.room ?? 0, exponents[0] + 1);
      groups.set(key, { column: { block, exponents: exponents.with(0, 0) }, room });
    }
    const rooms = [...groups.values()].map(({ room }) => room);
    if (totalDegree(rooms) === columns.length) {
      const starts = [...groups.values()].map(({ column }) => this.product(row, column).slice(0, order));
      if (field.kernels.approximantCount(starts, rooms, order, field.prime) === 0) return null;
    }
    const vectors = columns.map((column) => this.product(row, column));
    const rows = Array.from({ length: order }, (_, k) => vectors.map((vector) => (k < vector.length ? vector[k] : 0)));
    return field.nullSpace(rows, columns.length).at(0) ?? null;
  }
}
