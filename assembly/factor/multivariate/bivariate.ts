// Hensel lifting in one variable y, in cubic time (Monagan and Paluck). The factors are kept as their values at
// n points x, where n is the degree of their product, so that multiplying them is multiplying series.
import { mark, release } from "../../memory/arena";
import { Block } from "../../memory/block";
import { inverseMod, mulAddMod, mulMod, negMod, nthElement, subMod } from "../../modular/field";
import { addScaled, dot, powers } from "../../modular/vector";
import { Dense } from "../../univariate/dense";
import { quotient } from "../../univariate/divide";
import { inverseModulo } from "../../univariate/euclid";
import { invertSeries } from "../../univariate/series";
import { Plane } from "./plane";

/** Between the n coefficients of a polynomial in x and its values at the first n elements of the field. */
export class Nodes {
  private powers: Plane;
  /** Column i is the polynomial that is 1 at point i and 0 at the others. */
  private lagrange: Plane;

  constructor(public count: i32) {
    this.powers = new Plane(count, count);
    this.lagrange = new Plane(count, count);
    const master = Block.zeros<u32>(count + 1);
    master[count] = 1;
    for (let i = 1; i <= count; i++) addScaled(master.from(count - i), master.from(count - i + 1), negMod(nthElement(i - 1)), i);
    const others = Block.allocate<u32>(count);
    for (let i = 0, position = mark(); i < count; i++, release(position)) {
      const point = nthElement(i);
      this.powers.row(i).assign(powers(point, count - 1), count);
      for (let e = count - 1, c: u32 = 0; e >= 0; e--) others[e] = c = mulAddMod(c, point, master[e + 1]);
      const weight = inverseMod(this.valueAt(i, others, count));
      for (let e = 0; e < count; e++) this.lagrange.row(e)[i] = mulMod(others[e], weight);
    }
  }

  @inline
  valueAt(i: i32, coefficients: Block<u32>, length: i32): u32 {
    return dot(this.powers.row(i), coefficients, length);
  }

  /** Subtracts the polynomial with these values. */
  subtractInterpolant(coefficients: Block<u32>, values: Block<u32>): void {
    for (let e = 0; e < this.count; e++) coefficients[e] = subMod(coefficients[e], dot(this.lagrange.row(e), values, this.count));
  }
}

/** The matrix of p ↦ p·factor modulo a monic polynomial, for p with so many coefficients. */
function multiplicationMatrix(factor: Dense, modulus: Dense, columns: i32): Plane {
  const n = modulus.degree;
  const matrix = new Plane(n, columns);
  // The window slides down by one for each multiplication by x.
  let window = Block.zeros<u32>(columns + n).from(columns);
  window.assign(factor.coefficients, factor.length);
  for (let column = 0; column < columns; column++) {
    for (let e = 0; e < n; e++) matrix.row(e)[column] = window[e];
    window = window.from(-1);
    addScaled(window, modulus.coefficients, negMod(window[n]), n);
  }
  return matrix;
}

/** One factor, with the values at each point of its own series and of its product with the factors before it. */
class Link {
  factor: Plane;
  /** Row i is the series at point i, from the highest order down. */
  private backwards: Plane;
  /** Row i is the series at point i. */
  product: Plane;
  /** At each point, the part of the product's next coefficient that no new coefficient enters. */
  private known: Block<u32>;
  /** Takes an error to this factor's numerator in the partial fractions of error / f(x, 0). */
  private numerator: Plane;

  /** `inverse` is that of the other factors' product, modulo the image. */
  constructor(private nodes: Nodes, private before: Link | null, image: Dense, inverse: Dense, height: i32) {
    this.numerator = multiplicationMatrix(inverse, image, nodes.count);
    this.factor = new Plane(height, image.length);
    this.backwards = new Plane(nodes.count, height);
    this.product = new Plane(nodes.count, height);
    this.known = Block.zeros<u32>(nodes.count);
    this.factor.cells.assign(image.coefficients, image.length);
    this.extend(0, image.length);
  }

  /** The product's coefficient of yᵏ, if no factor had one. */
  predict(k: i32): void {
    const before = this.before;
    if (before === null) return;
    const last = this.backwards.width - 1;
    for (let i = 0; i < this.nodes.count; i++) {
      const own = this.backwards.row(i);
      const others = before.product.row(i);
      this.known[i] = dot(others.from(1), own.from(last - k + 1), k - 1);
      this.product.row(i)[k] = mulAddMod(others[k], own[last], this.known[i]);
    }
  }

  /** Sets the factor's coefficient of yᵏ, after those of the factors before it. */
  correct(k: i32, error: Block<u32>): void {
    const numerator = this.numerator;
    for (let e = 0; e < numerator.height; e++) this.factor.row(k)[e] = dot(numerator.row(e), error, numerator.width);
    this.extend(k, numerator.height);
  }

  private extend(k: i32, length: i32): void {
    const before = this.before;
    const last = this.backwards.width - 1;
    for (let i = 0; i < this.nodes.count; i++) {
      const own = this.backwards.row(i);
      let value = this.nodes.valueAt(i, this.factor.row(k), length);
      own[last - k] = value;
      if (before !== null) {
        const others = before.product.row(i);
        value = mulAddMod(others[0], value, k == 0 ? 0 : mulAddMod(others[k], own[last], this.known[i]));
      }
      this.product.row(i)[k] = value;
    }
  }
}

/**
 * The factors of f modulo y^height that are monic in x, given at least two monic factors of f(x, 0).
 * Null if those are not coprime, or f(x, 0) has a lower degree than f.
 */
export function liftMonicFactors(f: Plane, images: Dense[], height: i32, nodes: Nodes): Plane[] | null {
  const lead = f.lead;
  if (lead.length == 0 || lead.coefficients[0] == 0) return null;
  const target = f.times(invertSeries(lead, height), height);
  const whole = new Dense(target.row(0), target.width);
  const links: Link[] = [];
  for (let j = 0; j < images.length; j++) {
    const inverse = inverseModulo(quotient(whole, images[j]), images[j]);
    if (inverse.length == 0) return null;
    links.push(new Link(nodes, j == 0 ? null : links[j - 1], images[j], inverse, height));
  }
  const predicted = Block.allocate<u32>(nodes.count);
  for (let k = 1; k < height; k++) {
    for (let j = 1; j < links.length; j++) links[j].predict(k);
    for (let i = 0; i < nodes.count; i++) predicted[i] = links[links.length - 1].product.row(i)[k];
    const error = target.row(k);
    nodes.subtractInterpolant(error, predicted);
    for (let j = 0; j < links.length; j++) links[j].correct(k, error);
  }
  return links.map<Plane>((link: Link): Plane => link.factor);
}
