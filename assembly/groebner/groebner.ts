// The reduced Gröbner basis. Over Q: trace F4 at one prime, replay it at others until the coefficients reconstruct, and check.
import { Int, residue } from "../integer/integer";
import { RationalVectors } from "../integer/reconstruct";
import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { mulMod, prime } from "../modular/field";
import { PrimeSequence } from "../modular/primes";
import { characteristic } from "../sparse/coefficient";
import { primesChosenBy } from "../sparse/fingerprint";
import { Polynomial } from "../sparse/polynomial";
import { Dense } from "../univariate/dense";
import { Element, elementsOf, polynomialOf } from "./element";
import { isBasisContaining } from "./exact";
import { F4 } from "./f4";
import { MonomialTable } from "./monomials";

/** When this many primes in a row do not follow the trace, it is the traced prime that was unlucky. */
const MAX_STRAY_PRIMES = 3;

function liftToIntegers(trace: F4, primes: PrimeSequence): bool {
  const basis = trace.result;
  const vectors = new RationalVectors();
  for (let k = 0; k < basis.length; k++) vectors.add(basis[k].length);
  while (true) {
    const images = vectors.allocateImages();
    for (let k = 0; k < basis.length; k++) vectors.store(images, k, basis[k].residues);
    vectors.absorb(images);
    if (vectors.isComplete) break;
    for (let strays = 0, followed = false; !followed; strays++) {
      if (strays == MAX_STRAY_PRIMES) return false;
      primes.advance();
      const position = mark();
      followed = trace.replay();
      release(position);
    }
  }
  for (let k = 0; k < basis.length; k++) basis[k].integers = vectors.found[k];
  return true;
}

/** Whether the integer basis, made monic modulo the current prime, is the modular one. */
function reducesTo(basis: Element[], modular: Element[]): bool {
  if (basis.length != modular.length) return false;
  for (let k = 0; k < basis.length; k++) {
    if (basis[k].length != modular[k].length) return false;
    const lead = residue(basis[k].integers[0], prime);
    for (let i = 0; i < basis[k].length; i++) {
      const same = basis[k].monomials[i] == modular[k].monomials[i];
      if (!same || residue(basis[k].integers[i], prime) != mulMod(lead, modular[k].residues[i])) return false;
    }
  }
  return true;
}

function attempt(polynomials: Polynomial[], lanes: Dense, exactCheck: bool, primes: PrimeSequence): Polynomial[] | null {
  const table = new MonomialTable(lanes.coefficients, lanes.length);
  const generators = elementsOf(polynomials, table);
  if (characteristic == 0) primes.advance();
  const trace = new F4(table, generators, characteristic == 0).run();
  const basis = trace.result;
  if (characteristic == 0) {
    if (!liftToIntegers(trace, primes)) return null;
    primes.advance();
    const passes = exactCheck ? isBasisContaining(basis, generators, table) : reducesTo(basis, new F4(table, generators, false).run().result);
    if (!passes) return null;
  }
  const result: Polynomial[] = [];
  for (let k = 0; k < basis.length; k++) {
    const element = basis[k];
    if (characteristic != 0) {
      element.integers = Block.allocate<Int>(element.length);
      for (let i = 0; i < element.length; i++) element.integers[i] = element.residues[i];
    }
    result.push(polynomialOf(element.monomials, element.integers, element.length, table));
  }
  return result;
}

/** `lanes` gives the order as MonomialTable takes it. Kernels.groebner states what each check guarantees. */
export function groebner(polynomials: Polynomial[], lanes: Dense, exactCheck: bool): Polynomial[] {
  const primes = primesChosenBy(polynomials);
  const position = mark();
  while (true) {
    const basis = attempt(polynomials, lanes, exactCheck, primes);
    if (basis !== null) return basis;
    release(position);
  }
}
