// Factors modulo a prime, from a random point of a field that is large enough. Over an extension a factor may split
// into conjugates, which are then joined and lifted again as one.
import { Remainders } from "../../integer/remainders";
import { Skeleton } from "../../interpolation/skeleton";
import { mark, release } from "../../memory/arena";
import { degreeForPoints } from "../../modular/enlarge";
import { fieldDegree, isExtension, powMod, prime, useExtension } from "../../modular/field";
import { randomUnit } from "../../modular/random";
import { coefficientOf } from "../../sparse/collect";
import { Polynomial } from "../../sparse/polynomial";
import { Trie } from "../../sparse/trie";
import { imageIn, termValues } from "../../sparse/values";
import { monicGcd } from "../../univariate/euclid";
import { factorModular } from "../modular";
import { Nodes } from "./bivariate";
import { Factoring, longest } from "./factoring";
import { Group, findGroups, joined } from "./groups";
import { LeadingFactors } from "./leading";
import { Outline, liftSparseFactors } from "./sparse-lift";

/** The last of these are in the largest field there is. */
const ATTEMPTS = 24;
/** Each term of a factor is a chance for a point to be unlucky. */
const POINTS_PER_TERM: f64 = 32;

function isFrobeniusImage(a: Skeleton, b: Skeleton): bool {
  const residues = a.residuesOn(b);
  if (residues === null) return false;
  for (let term = 0; term < b.count; term++) if (powMod(residues[term], prime) != b.residues[term]) return false;
  return true;
}

/** For each factor, the first in its orbit under c ↦ cᵖ; null if an orbit is not complete. */
function orbits(skeletons: Skeleton[]): i32[] | null {
  const first = new Array<i32>(skeletons.length).fill(-1);
  for (let j = 0; j < skeletons.length; j++) {
    for (let current = j; first[current] < 0; ) {
      first[current] = j;
      let next = 0;
      while (next < skeletons.length && !isFrobeniusImage(skeletons[current], skeletons[next])) next++;
      if (next == skeletons.length) return null;
      current = next;
    }
  }
  return first;
}

/** Where the leading coefficient splits over the extension, it cannot be shared out, and each factor gets all of it. */
function outlinesWithWholeLead(task: Factoring, groups: Group[]): Outline[] {
  const lead = coefficientOf(task.f, task.variables[0], task.degree);
  const trie = new Trie(lead, task.variables);
  const outlines: Outline[] = [];
  for (let j = 0; j < groups.length; j++) {
    const degrees = groups[j].degrees.slice();
    for (let k = 1; k < degrees.length; k++) degrees[k] += lead.degree(task.variables[k]) - groups[j].leads[k].degree;
    outlines.push(new Outline(groups[j].image, trie, degrees));
  }
  return outlines;
}

function factorFromGroups(task: Factoring, leading: LeadingFactors, parts: Group[], nodes: Nodes): Polynomial[] | null {
  const groups = findGroups(task.f, task.variables, task.point, parts, nodes);
  if (groups === null) return null;
  if (groups.length == 1) return [task.f];
  const shares = leading.distribute(groups, task.variables, task.point);
  if (shares === null && !isExtension()) return null;
  const extension = fieldDegree;
  useExtension(1);
  const outlines = shares === null ? outlinesWithWholeLead(task, groups) : new Array<Outline>();
  for (let j = outlines.length; j < groups.length; j++) {
    outlines.push(new Outline(groups[j].image, new Trie(leading.product(shares![j]), task.variables), groups[j].degrees));
  }
  useExtension(extension);
  const skeletons = liftSparseFactors(task.trie, task.variables, task.point, outlines, nodes);
  if (skeletons === null) return null;
  if (isExtension()) {
    const first = orbits(skeletons);
    if (first === null) return null;
    const unions = joined(groups, first);
    if (unions.length < groups.length) return factorFromGroups(task, leading, unions, nodes);
  }
  if (shares === null) return null;
  for (let j = 0; j < skeletons.length; j++) if (!skeletons[j].descend()) return null;
  useExtension(1);
  const coefficients: Remainders[] = [];
  for (let j = 0; j < skeletons.length; j++) {
    coefficients.push(new Remainders(skeletons[j].count));
    coefficients[j].add(skeletons[j].residues);
  }
  return task.certified(skeletons, coefficients, longest(skeletons));
}

function factorFromRandomPoint(task: Factoring, leading: LeadingFactors): Polynomial[] | null {
  const f = task.f;
  for (let k = 1; k < task.variables.length; k++) task.point[task.variables[k]] = randomUnit();
  const image = imageIn(f, termValues(f, f.degrees(), task.point), task.variables[0], task.degree).makeMonic();
  if (image.degree < task.degree || monicGcd(image, image.derivative()).degree > 0) return null;
  const factors = factorModular(image);
  if (factors.length == 1) return [f];
  const singles: Group[] = [];
  for (let j = 0; j < factors.length; j++) singles.push(new Group([j], factors[j]));
  return factorFromGroups(task, leading, singles, new Nodes(task.degree));
}

/** Null if even the largest field has too few points. */
export function factorOverPrimeField(f: Polynomial, main: i32, leading: LeadingFactors): Polynomial[] | null {
  const degree = <f64>f.degree(main);
  // A guess: two sparse factors have this many each.
  const terms = sqrt(<f64>f.length);
  for (let attempt = 0, position = mark(); attempt < ATTEMPTS; attempt++, release(position)) {
    const extension = degreeForPoints(2 * degree, POINTS_PER_TERM * (degree + terms), attempt);
    if (extension == 0) return null;
    useExtension(extension);
    const factors = factorFromRandomPoint(new Factoring(f, main), leading);
    useExtension(1);
    if (factors !== null) return factors;
  }
  return null;
}
