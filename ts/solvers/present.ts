// From a candidate to the equations that the user sees. Square roots are written out, with a solution for each sign;
// other algebraic numbers become auxiliary symbols.
import { irreducibleFactors } from "../algebra/factor/factor.js";
import type { Fraction } from "../algebra/fraction.js";
import { coprimeParts } from "../algebra/primitive.js";
import { coefficientsIn } from "../algebra/roots.js";
import type { Extension, Tower } from "../algebra/tower.js";
import { Notation, radicandOf } from "../expression/notation.js";
import { print, shortest } from "../expression/print.js";
import { integer, sum, type Expression, type Relation } from "../expression/tree.js";
import { gcdOfAll, type Polynomial, type Variable } from "../kernel/polynomial.js";
import type { Equation } from "./equation.js";
import type { Candidate, SolutionKind } from "./method.js";

export interface Statement {
  readonly kind: SolutionKind;
  /** One for the unknown, then one for each auxiliary symbol. Each may use the auxiliaries after it. */
  readonly equations: readonly Relation[];
  readonly auxiliary: readonly string[];
  readonly constants: readonly string[];
  readonly assumptions: readonly string[];
}

export interface Setting {
  readonly equation: Equation;
  readonly constant: Variable;
  /** The field of the factor that was solved. A general solution's further square roots may take either sign. */
  readonly factorField: Tower;
}

/** The extensions beyond the equation's own that the polynomials need, from the first up. */
function neededLevels(field: Tower, equation: Equation, polynomials: readonly Polynomial[]): Extension[] {
  const needed: Extension[] = [];
  for (const level of field.levels.slice(equation.reader.field.levels.length).reverse()) {
    if ([...polynomials, ...needed.map(({ minimal }) => minimal)].some((p) => p.has(level.generator))) needed.unshift(level);
  }
  return needed;
}

/** The irreducible conditions on the parameters under which none of the polynomials vanishes for all of `varying`. */
function nonZeroConditions(polynomials: readonly Polynomial[], varying: readonly Variable[], field: Tower, equation: Equation): Polynomial[] {
  const factors = polynomials
    .flatMap((p) => irreducibleFactors(gcdOfAll(field.ring, coefficientsIn(p, varying))))
    .flatMap(({ base }) => {
      const level = field.levels.find(({ generator }) => base.equals(field.ring.variable(generator)));
      return level === undefined ? [base] : irreducibleFactors(level.minimal.coefficient(level.generator, 0)).map((factor) => factor.base);
    });
  const free = equation.parameters.filter((v) => !["pi", "E"].includes(print(equation.reader.names.get(v) ?? integer(0))));
  return factors.filter((factor, k) => free.some((v) => field.of(factor).dependsOn(v)) && factors.findIndex((other) => other.equals(factor)) === k);
}

/** Also tries it as a function of x + C, which is how the solutions of many equations read best. */
function writeRatio(notation: Notation, [num, den]: readonly Polynomial[], x: Variable, constant: Variable): Expression {
  const { ring } = num;
  const { writer } = notation;
  const back = ring.variable(x).sub(ring.variable(constant));
  const shifted = [num, den].map((p) => (p.degree(constant) >= p.degree(x) ? p.substitute(x, back) : null));
  if (!shifted[0] || !shifted[1] || shifted[0].termCount + shifted[1].termCount >= num.termCount + den.termCount) return writer.ratio(num, den);
  const isFunctionOfSum = !shifted[0].has(constant) && !shifted[1].has(constant);
  const plain = isFunctionOfSum ? [] : [writer.ratio(num, den)];
  const [xName, constantName] = [x, constant].map((v) => writer.expanded(ring.variable(v)));
  notation.define(x, sum([xName, constantName]));
  const inSum = writer.ratio(shifted[0], shifted[1]);
  notation.define(x, xName);
  return shortest([inSum, ...plain]);
}

/** A pencil is written as a first integral. */
function writeImplicit(notation: Notation, curve: Polynomial, x: Variable, constant: Variable): Relation {
  const { ring } = curve;
  const { writer } = notation;
  const whole = writeRatio(notation, [curve, ring.one], x, constant);
  if (curve.degree(constant) !== 1 || curve.derivative(x).equals(curve.derivative(constant))) return { left: whole, right: integer(0) };
  const [above, below] = [curve.coefficient(constant, 0), curve.lead(constant).neg()];
  return { left: writer.ratio(above, below), right: writer.expanded(ring.variable(constant)) };
}

function splitValue({ value, implicit }: Candidate, varying: readonly Variable[]): Fraction[] {
  return implicit ? [value] : coprimeParts(value, varying);
}

export function present(candidate: Candidate, { equation, constant, factorField }: Setting): Statement[] {
  const { kind, value, implicit } = candidate;
  const { field } = value;
  const { unknown, variables: [x] } = equation;
  const varying = [unknown, x, constant];
  const parts = splitValue(candidate, varying).map(({ num }) => num);
  const levels = neededLevels(field, equation, parts);
  const sensitivities = kind === "general" && equation.parameters.length > 0 ? [value.derivative(constant).num] : [];
  const essential = [implicit ? value.num.derivative(unknown) : parts[1], ...sensitivities];
  const conditions = equation.parameters.length === 0 ? [] : nonZeroConditions(essential, varying, field, equation);

  const signed = levels.filter((level) => radicandOf(level) !== null && (kind !== "general" || factorField.contains(level) || level.dependsOn(constant)));
  return Array.from({ length: 2 ** signed.length }, (_, signs): Statement => {
    const conjugate = (p: Polynomial): Polynomial =>
      signed.reduce((q, { generator }, k) => ((signs >> k) & 1 ? q.substitute(generator, field.ring.variable(generator).neg()) : q), p);
    const notation = new Notation(equation.reader.names, varying);
    const { writer } = notation;
    const constants = value.dependsOn(constant) ? [notation.introduce(constant, "C", 1)] : [];
    const auxiliary: string[] = [];
    const definitions: Relation[] = [];
    for (const level of levels) {
      const radicand = radicandOf(level);
      if (radicand !== null) {
        notation.defineSquareRoot(level.generator, conjugate(radicand));
      } else {
        auxiliary.unshift(notation.introduce(level.generator, "r"));
        definitions.unshift({ left: writer.inPowersOf(conjugate(level.minimal), level.generator), right: integer(0) });
      }
    }
    const main: Relation = implicit
      ? writeImplicit(notation, conjugate(parts[0]), x, constant)
      : { left: writer.expanded(field.ring.variable(unknown)), right: writeRatio(notation, parts.map(conjugate), x, constant) };
    const assumptions = conditions.map((condition) => `${print(writer.polynomial(conjugate(condition)))} != 0`);
    return { kind, equations: [main, ...definitions], auxiliary, constants, assumptions };
  });
}
