// Factorization of a monic squarefree polynomial over the current field: by degree, then by Cantor and Zassenhaus.
import { Block } from "../memory/block";
import { fieldDegree, fieldOrder, prime } from "../modular/field";
import { randomElement } from "../modular/random";
import { Dense } from "../univariate/dense";
import { monicGcd, multiplyModulo, quotient, remainder } from "../univariate/euclid";
import { LinearMap, frobeniusMap, powerModulo } from "./frobenius";

/** This many degrees share one gcd, which is usually 1. */
const DEGREES_PER_GCD = 8;

/** In characteristic 2: the trace to {0, 1} of a random multiple of a, which is a constant modulo each factor of f. */
function binaryTrace(a: Dense, f: Dense): Dense {
  let power = a.plusMultiple(a, randomElement());
  let trace = power;
  for (let k = 1; k < fieldDegree; k++) {
    power = multiplyModulo(power, power, f);
    trace = trace.plusMultiple(power, 1);
  }
  return trace;
}

class Factorization {
  factors: Dense[] = [];
  private frobenius: LinearMap;

  constructor(f: Dense) {
    this.frobenius = frobeniusMap(f);
  }

  /** x^(q^d) − x is the product of the irreducible polynomials whose degree divides d. */
  splitByDegree(rest: Dense): void {
    const x = Dense.monomial(1);
    let power = x;
    for (let degree = 1; 2 * degree <= rest.degree; degree += DEGREES_PER_GCD) {
      const differences: Dense[] = [];
      let product = Dense.monomial(0);
      for (let k = 0; k < DEGREES_PER_GCD && 2 * (degree + k) <= rest.degree; k++) {
        power = remainder(this.frobenius.apply(power), rest);
        differences.push(power.minus(x));
        product = multiplyModulo(product, differences[k], rest);
      }
      let found = monicGcd(rest, product);
      rest = quotient(rest, found);
      for (let k = 0; found.degree > 0; k++) {
        const part = monicGcd(found, differences[k]);
        if (part.degree > 0) this.splitEqualDegree(part, degree + k, null);
        found = quotient(found, part);
      }
    }
    if (rest.degree > 0) this.factors.push(rest);
  }

  /** a + a^q + … + a^(q^(degree − 1)) for a random a. It is a constant modulo each factor of that degree. */
  private randomTrace(f: Dense, degree: i32): Dense {
    const coefficients = Block.allocate<u32>(f.degree);
    for (let i = 0; i < f.degree; i++) coefficients[i] = randomElement();
    let power = Dense.of(coefficients, f.degree);
    let trace = power;
    for (let k = 1; k < degree; k++) {
      power = remainder(this.frobenius.apply(power), f);
      trace = trace.plusMultiple(power, 1);
    }
    return trace;
  }

  /** Separates the factors at which a shifted trace is a square. One trace serves until it is constant. */
  private splitEqualDegree(f: Dense, degree: i32, knownTrace: Dense | null): void {
    if (f.degree == degree) {
      this.factors.push(f);
      return;
    }
    const one = Dense.monomial(0);
    let trace = knownTrace === null ? one : remainder(knownTrace, f);
    let part = f;
    while (part.degree == 0 || part.degree == f.degree) {
      if (trace.degree < 1) trace = this.randomTrace(f, degree);
      part = monicGcd(f, prime == 2 ? binaryTrace(trace, f) : powerModulo(trace.plusMultiple(one, randomElement()), fieldOrder >> 1, f).minus(one));
    }
    this.splitEqualDegree(part, degree, trace);
    this.splitEqualDegree(quotient(f, part), degree, trace);
  }
}

export function factorModular(f: Dense): Dense[] {
  const factorization = new Factorization(f);
  factorization.splitByDegree(f);
  return factorization.factors;
}
