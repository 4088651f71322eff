// Factors over Z, from those of an image at an integer point: lifted modulo one prime after another.
import { Int, bitLength, gcdIntegers, multiplyIntegers } from "../../integer/integer";
import { Remainders } from "../../integer/remainders";
import { Skeleton } from "../../interpolation/skeleton";
import { Block } from "../../memory/block";
import { PRIME_BITS, PrimeSequence } from "../../modular/primes";
import { coefficientOf } from "../../sparse/collect";
import { content } from "../../sparse/content";
import { scaled } from "../../product/multiply";
import { Polynomial } from "../../sparse/polynomial";
import { Trie } from "../../sparse/trie";
import { denseOf } from "../../univariate/convert";
import { Dense } from "../../univariate/dense";
import { multiplyDense } from "../../univariate/series";
import { Nodes } from "./bivariate";
import { Factoring, longest } from "./factoring";
import { Group, findGroups } from "./groups";
import { LeadingFactors } from "./leading";
import { Outline, liftSparseFactors } from "./sparse-lift";

/** Coefficients this far below the modulus are worth a trial division. */
const PLAUSIBLE_BITS = 3;

/** The monic product modulo the current prime, or null if it loses its degree there. */
function imageOf(factors: Polynomial[], members: i32[], main: i32): Dense | null {
  let product = Dense.monomial(0);
  for (let k = 0; k < members.length; k++) {
    const image = denseOf(factors[members[k]], main);
    if (image.degree < factors[members[k]].degree(main)) return null;
    product = multiplyDense(product, image);
  }
  return product.makeMonic();
}

/** Mahler's bound on the bits of a factor's coefficients, with room for a constant multiple up to f's own. */
function factorBits(f: Polynomial): i64 {
  const degrees = f.degrees();
  let bits = 2 * <i64>f.coefficientBits() + bitLength(f.length);
  for (let v = 0; v < f.variableCount; v++) bits += degrees[v];
  return bits;
}

function liftOverPrimes(task: Factoring, images: Polynomial[], groups: Group[], outlines: Outline[], primes: PrimeSequence, nodes: Nodes): Polynomial[] | null {
  const coefficients: Remainders[] = [];
  let first: Skeleton[] = [];
  for (let bits = factorBits(task.f) + PLAUSIBLE_BITS + 1; bits > 0; bits -= PRIME_BITS) {
    const skeletons = liftSparseFactors(task.trie, task.variables, task.point, outlines, nodes);
    if (skeletons === null) return null;
    if (first.length == 0) first = skeletons;
    let unsettled = 0;
    let derived = longest(first);
    for (let j = 0; j < skeletons.length; j++) {
      const residues = skeletons[j].residuesOn(first[j]);
      if (residues === null) return null;
      if (j == coefficients.length) coefficients.push(new Remainders(first[j].count));
      coefficients[j].add(residues);
      if (coefficients[j].haveRoom(PLAUSIBLE_BITS)) continue;
      unsettled++;
      derived = j;
    }
    if (unsettled <= 1) {
      const factors = task.certified(first, coefficients, derived);
      if (factors !== null) return factors;
    }
    primes.advance();
    nodes = new Nodes(nodes.count);
    for (let j = 0; j < groups.length; j++) {
      const image = imageOf(images, groups[j].members, task.variables[0]);
      if (image === null) return null;
      outlines[j].image = image;
    }
  }
  return null;
}

/**
 * At the point, whose coordinates are positive and below every prime, f is `unit` times the coprime irreducible
 * `images`. Null after an unlucky choice; each attempt takes other primes.
 */
export function factorOverIntegers(
  f: Polynomial, main: i32, leading: LeadingFactors, point: Block<u32>, unit: Int, images: Polynomial[], attempt: i32,
): Polynomial[] | null {
  const task = new Factoring(f, main);
  for (let k = 1; k < task.variables.length; k++) task.point[task.variables[k]] = point[k - 1];
  const primes = new PrimeSequence();
  for (let k = 0; k <= attempt * attempt; k++) primes.advance();
  const singles: Group[] = [];
  for (let j = 0; j < images.length; j++) {
    const image = imageOf(images, [j], main);
    if (image === null) return null;
    singles.push(new Group([j], image));
  }
  const nodes = new Nodes(task.degree);
  const groups = findGroups(f, task.variables, task.point, singles, nodes);
  if (groups === null) return null;
  if (groups.length == 1) return [f];
  const shares = leading.distribute(groups, task.variables, task.point);
  if (shares === null) return null;

  // The integer in a factor's leading coefficient divides that in f's, and the leading coefficient of its image.
  const leadContent = content(coefficientOf(f, main, task.degree), 0);
  const outlines: Outline[] = [];
  for (let j = 0; j < groups.length; j++) {
    const members = groups[j].members;
    let imageLead = unit;
    for (let k = 0; k < members.length; k++) imageLead = multiplyIntegers(imageLead, images[members[k]].coefficients[0]);
    const lead = scaled(leading.product(shares[j]), gcdIntegers(leadContent, imageLead));
    outlines.push(new Outline(groups[j].image, new Trie(lead, task.variables), groups[j].degrees));
  }
  return liftOverPrimes(task, images, groups, outlines, primes, nodes);
}
