// Which factors of a univariate image make up each true factor. The image is lifted along every axis through its
// point in turn. Two factors that no factorization in one of these planes separates lie in one true factor.
import { nullSpace } from "../../linear/nullspace";
import { Block } from "../../memory/block";
import { timesInteger } from "../../modular/field";
import { randomUnit } from "../../modular/random";
import { dot, powers } from "../../modular/vector";
import { Polynomial } from "../../sparse/polynomial";
import { termValues } from "../../sparse/values";
import { Dense } from "../../univariate/dense";
import { quotient } from "../../univariate/divide";
import { monicGcd } from "../../univariate/euclid";
import { invertSeries, multiplyDense, multiplySeries } from "../../univariate/series";
import { Nodes, liftMonicFactors } from "./bivariate";
import { Plane } from "./plane";

/** Orders beyond f's degree in y, at first. They show a factor to be false, and give the equations that join it. */
const SPARE_ORDERS = 2;

export class Group {
  /** By level, the factor's degree and, in y − 1 where y is scaled by the point, its leading coefficient in x. */
  degrees: i32[] = [];
  leads: Dense[] = [];

  /** The image is the monic product of the members, which are known by their numbers. */
  constructor(public members: i32[], public image: Dense) {}
}

export function imagesOf(groups: Group[]): Dense[] {
  return groups.map<Dense>((group: Group): Dense => group.image);
}

/** Joins each group to the one that `first` names, which is itself or an earlier one that names itself. */
export function joined(groups: Group[], first: i32[]): Group[] {
  const result: Group[] = [];
  for (let j = 0; j < groups.length; j++) {
    if (first[j] != j) continue;
    const union = new Group(groups[j].members, groups[j].image);
    for (let k = j + 1; k < groups.length; k++) {
      if (first[k] != j) continue;
      union.members = union.members.concat(groups[k].members);
      union.image = multiplyDense(union.image, groups[k].image);
    }
    result.push(union);
  }
  return result;
}

/** The series in y that results from giving the powers of x these values. */
function seriesAt(plane: Plane, weights: Block<u32>): Dense {
  const coefficients = Block.allocate<u32>(plane.height);
  for (let k = 0; k < plane.height; k++) coefficients[k] = dot(plane.row(k), weights, plane.width);
  return Dense.of(coefficients, plane.height);
}

/**
 * For a true factor g, f·gₓ/g has no higher degree in y than f, and it is the sum of the same for the lifted factors
 * in g (Belabas, van Hoeij, Klüners and Steel). Factors that agree in every solution of these equations are joined.
 */
function joinedByDerivatives(f: Plane, lifted: Plane[], groups: Group[]): Group[] {
  const height = lifted[0].height;
  const equations: Block<u32>[] = [];
  for (let round = 0; round <= lifted.length; round++) {
    const values = powers(randomUnit(), f.width - 1);
    const slopes = Block.zeros<u32>(f.width);
    for (let e = 1; e < f.width; e++) slopes[e] = timesInteger(values[e - 1], e);
    const whole = seriesAt(f, values);
    if (whole.length == 0 || whole.coefficients[0] == 0) continue;
    const block = new Plane(height, lifted.length);
    for (let j = 0; j < lifted.length; j++) {
      const cofactor = multiplySeries(whole, invertSeries(seriesAt(lifted[j], values), height), height);
      const series = multiplySeries(cofactor, seriesAt(lifted[j], slopes), height);
      for (let k = f.height; k < series.length; k++) block.row(k)[j] = series.coefficients[k];
    }
    for (let k = f.height; k < height; k++) equations.push(block.row(k));
  }
  const solutions = nullSpace(equations, lifted.length);
  const first: i32[] = [];
  for (let j = 0; j < lifted.length; j++) {
    let other = 0;
    while (!agreeIn(solutions, other, j)) other++;
    first.push(other);
  }
  return joined(groups, first);
}

function agreeIn(vectors: Block<u32>[], i: i32, j: i32): bool {
  for (let k = 0; k < vectors.length; k++) if (vectors[k][i] != vectors[k][j]) return false;
  return true;
}

/** Records the primitive multiple of each lifted factor. False if their degrees are too high for factors of f. */
function recordShapes(f: Plane, lifted: Plane[], groups: Group[], level: i32): bool {
  const lead = f.lead;
  let room = f.height - 1;
  for (let j = 0; j < lifted.length && room >= 0; j++) {
    const multiple = lifted[j].times(lead, lifted[j].height);
    let content = lead;
    let degree = lead.degree;
    for (let e = 0; e < multiple.width - 1; e++) {
      const column = multiple.column(e);
      degree = max(degree, column.degree);
      if (content.degree > 0) content = monicGcd(content, column);
    }
    if (degree >= f.height) return false;
    groups[j].degrees.length = groups[j].leads.length = level + 1;
    groups[j].degrees[level] = degree - content.degree;
    groups[j].leads[level] = quotient(lead, content);
    room -= degree - content.degree;
  }
  return room >= 0;
}

/** The groups that are factors in one plane, or null after an unlucky choice. */
function groupsInPlane(f: Plane, groups: Group[], level: i32, nodes: Nodes): Group[] | null {
  let spare = SPARE_ORDERS;
  // The equations are known to suffice at the order (2·deg x − 1)·deg y.
  while (groups.length > 1 && spare <= 4 * f.width * f.height) {
    const lifted = liftMonicFactors(f, imagesOf(groups), f.height + spare, nodes);
    if (lifted === null) return null;
    if (recordShapes(f, lifted, groups, level)) return groups;
    const fewer = joinedByDerivatives(f, lifted, groups);
    if (fewer.length == groups.length) spare *= 2;
    groups = fewer;
  }
  return groups.length == 1 ? groups : null;
}

/**
 * Joins the groups until each is a factor in every plane; null after an unlucky choice. No group ever holds parts of
 * two factors of f. The point is by variable, and is 1 in the main one, variables[0].
 */
export function findGroups(f: Polynomial, variables: i32[], point: Block<u32>, groups: Group[], nodes: Nodes): Group[] | null {
  const values = termValues(f, f.degrees(), point);
  for (let level = 1; level < variables.length && groups.length > 1; level++) {
    const plane = Plane.of(f, values, variables[0], variables[level]);
    const found = groupsInPlane(plane.shift(1, plane.height), groups, level, nodes);
    if (found === null) return null;
    // What the earlier planes recorded was for smaller groups.
    if (found.length < groups.length && level > 1) level = 0;
    groups = found;
  }
  return groups;
}
