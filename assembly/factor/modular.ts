// Factorization of a monic squarefree polynomial over the current field of q elements: by degree, with the baby and
// giant steps of Kaltofen and Shoup, then by Cantor and Zassenhaus.
import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { fieldDegree, fieldOrder, prime } from "../modular/field";
import { randomElement } from "../modular/random";
import { Composition } from "../univariate/compose";
import { Dense } from "../univariate/dense";
import { Modulus, quotient, remainder } from "../univariate/divide";
import { monicGcd } from "../univariate/euclid";

/** In characteristic 2: the trace to {0, 1} of a random multiple of a, which is a constant modulo each factor. */
function binaryTrace(a: Dense, modulus: Modulus): Dense {
  let power = a.plusMultiple(a, randomElement());
  let trace = power;
  for (let k = 1; k < fieldDegree; k++) {
    power = modulus.multiply(power, power);
    trace = trace.plusMultiple(power, 1);
  }
  return trace;
}

/**
 * a + a^q + … + a^(q^(degree − 1)) for a random a, which is a constant modulo each factor of that degree. Composing
 * with x^(q^k) doubles a sum of k terms (von zur Gathen and Shoup).
 */
function randomTrace(modulus: Modulus, degree: i32, frobenius: Dense): Dense {
  const coefficients = Block.allocate<u32>(modulus.degree);
  for (let i = 0; i < modulus.degree; i++) coefficients[i] = randomElement();
  const a = Dense.of(coefficients, modulus.degree);
  if (degree == 1) return a;
  let power = remainder(frobenius, modulus.polynomial);
  let trace = a;
  const single = new Composition(power, modulus, 2 * popcnt(degree));
  for (let bit = 30 - clz(degree); bit >= 0; bit--) {
    const double = trace === a ? single : new Composition(power, modulus, 2);
    trace = trace.plusMultiple(double.apply(trace), 1);
    if (bit > 0) power = double.apply(power);
    if (((degree >> bit) & 1) == 0) continue;
    trace = a.plusMultiple(single.apply(trace), 1);
    if (bit > 0) power = single.apply(power);
  }
  return trace;
}

class Factorization {
  factors: Dense[] = [];
  /** x^(q^k) modulo a multiple of what is left to factor, for k from 0 to before the number of baby steps. */
  private babies: Dense[] = [];
  private frobenius: Dense;

  constructor(private whole: Modulus) {
    this.frobenius = whole.power(Dense.monomial(1), fieldOrder);
  }

  /** x^(q^i) − x^(q^j) is a power of the product of the irreducible polynomials whose degree divides i − j. */
  splitByDegree(): void {
    let modulus = this.whole;
    let rest = modulus.polynomial;
    const steps = <i32>ceil(sqrt(<f64>(rest.degree >> 1)));
    let stride = this.takeBabySteps(steps);
    let giant = stride;
    let giantStep: Composition | null = null;
    for (let reached = 0; 2 * (reached + 1) <= rest.degree; reached += steps) {
      if (4 * rest.degree <= 3 * modulus.degree) {
        modulus = new Modulus(rest);
        for (let k = 0; k < steps; k++) this.babies[k] = remainder(this.babies[k], rest);
        stride = remainder(stride, rest);
        giant = remainder(giant, rest);
        giantStep = null;
      }
      if (reached > 0) {
        if (giantStep === null) giantStep = new Composition(stride, modulus, 1 + (rest.degree / 2 - reached) / steps);
        giant = giantStep.apply(giant);
      }
      let found = monicGcd(rest, this.intervalProduct(giant, modulus));
      if (found.degree > 0) rest = quotient(rest, found);
      for (let degree = reached + 1; found.degree > 0; degree++) {
        const isOne = found.degree < 2 * degree;
        const part = isOne ? found : monicGcd(found, remainder(giant.minus(this.babies[reached + steps - degree]), found));
        if (part.degree > 0) this.splitEqualDegree(part, isOne ? part.degree : degree, null);
        found = quotient(found, part);
      }
    }
    if (rest.degree > 0) this.factors.push(rest);
  }

  /** Returns the step after the last. */
  private takeBabySteps(count: i32): Dense {
    this.babies.push(Dense.monomial(1));
    let power = this.frobenius;
    if (count == 1) return power;
    const step = new Composition(power, this.whole, count - 1);
    for (let k = 1; k < count; k++, power = step.apply(power)) this.babies.push(power);
    return power;
  }

  private intervalProduct(giant: Dense, modulus: Modulus): Dense {
    const product = new Dense(Block.allocate<u32>(modulus.degree), 0);
    product.assign(giant.minus(this.babies[0]));
    for (let k = 1, position = mark(); k < this.babies.length; k++, release(position)) {
      product.assign(modulus.multiply(product, giant.minus(this.babies[k])));
    }
    return product;
  }

  /** Separates the factors at which a shifted trace is a square. One trace serves until it is constant. */
  private splitEqualDegree(f: Dense, degree: i32, knownTrace: Dense | null): void {
    if (f.degree == degree) {
      this.factors.push(f);
      return;
    }
    const one = Dense.monomial(0);
    const modulus = new Modulus(f);
    let trace = knownTrace === null ? one : remainder(knownTrace, f);
    let part = f;
    while (part.degree == 0 || part.degree == f.degree) {
      if (trace.degree < 1) trace = randomTrace(modulus, degree, this.frobenius);
      part = monicGcd(f, prime == 2 ? binaryTrace(trace, modulus) : modulus.power(trace.plusMultiple(one, randomElement()), fieldOrder >> 1).minus(one));
    }
    this.splitEqualDegree(part, degree, trace);
    this.splitEqualDegree(quotient(f, part), degree, trace);
  }
}

export function factorModular(f: Dense): Dense[] {
  if (f.degree == 1) return [f];
  const factorization = new Factorization(new Modulus(f));
  factorization.splitByDegree();
  return factorization.factors;
}
