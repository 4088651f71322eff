// Solves one equation for one constant, through the functions that hide it. Some of the values may be extraneous.
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Valuation } from "../../calculus/limits/valuation.js";
import type { DifferentialField } from "../../differential/field.js";
import { formulaValue } from "../../differential/formula.js";
import { definitionOf } from "../../differential/functions/table.js";
import { rootIndex, type Entry } from "../../differential/generators.js";
import { solveByRadicals } from "../../differential/radicals.js";
import { looksNegative } from "../../differential/signs.js";
import { undoFunctions } from "../../differential/undo.js";
import { abs, leastCommonMultiple } from "../../kernel/integers.js";
import type { Variable } from "../../kernel/polynomial.js";

/** The formulas for higher degrees read worse than the equation for the constant. */
const MAX_DEGREE = 2;
/** Each root that is eliminated at least doubles the degree. */
const MAX_ROOTS = 2;
/** Of the factors that exponentiating a sum of logarithms gives. */
const MAX_EXPONENT = 4n;

/** Σ kᵢ·log uᵢ + c = 0 as Π uᵢ^kᵢ = exp(−c). Null unless that takes v out of every logarithm. */
function exponentiated(functions: DifferentialField, f: Fraction, v: Variable): Fraction | null {
  const logarithms = functions.hiding(f, v);
  if (logarithms.some(([, { name }]) => name !== "log")) return null;
  const weights = logarithms.map(([variable]) => f.partial(variable));
  const rest = logarithms.reduce((g, [variable]) => g.substitute(variable, 0), f);
  const ratios = weights.map((weight) => weight.div(weights[0]));
  if (!ratios.every(({ isNumber }) => isNumber) || functions.dependsOn(rest.div(weights[0]), v)) return null;
  const scale = ratios.reduce((multiple, { den }) => leastCommonMultiple(multiple, den.leadingCoefficient), 1n);
  const exponents = ratios.map((ratio) => ratio.mul(scale).integer ?? 0n);
  if (exponents.some((exponent) => abs(exponent) > MAX_EXPONENT)) return null;
  const product = f.field.product(logarithms.map(([, { args }], k) => args[0].pow(Number(exponents[k]))));
  return product.sub(functions.independent(functions.exp(rest.mul(scale).div(weights[0]).neg())));
}

/** A polynomial in the sine and the cosine of one angle, in its tangent or in that of its half. Null for any other. */
function inTangent(functions: DifferentialField, f: Fraction, v: Variable): Fraction | null {
  const pair = functions.hiding(f, v);
  const [sine, cosine] = ["sin", "cos"].map((name) => pair.find(([, generator]) => generator.name === name));
  if (pair.length !== 2 || !sine || !cosine || !sine[1].args[0].equals(cosine[1].args[0])) return null;
  const [
    [
      s,
      {
        args: [angle],
      },
    ],
    [c],
  ] = [sine, cosine];
  const degrees = new Set(f.num.terms().map(({ exponents }) => (exponents[s] ?? 0) + (exponents[c] ?? 0)));
  if (degrees.size === 1) return f.substitute(c, 1).substitute(s, functions.call("tan", angle));
  const t = functions.call("tan", angle.div(2));
  const norm = t.mul(t).add(1);
  return f.substitute(s, t.mul(2).div(norm)).substitute(c, norm.neg().add(2).div(norm));
}

/** An equation that follows from it and has fewer functions of v, or null. */
function withFewerFunctions(functions: DifferentialField, f: Fraction, v: Variable): Fraction | null {
  const hiding = functions.hiding(f, v);
  const roots = hiding.filter(([, generator]) => rootIndex(generator) !== null);
  const root = roots.at(-1);
  if (root)
    return roots.length > MAX_ROOTS
      ? null
      : functions.reduce(f.field.of(f.num.resultant(functions.relation(...root), root[0])));
  const undoes = ([, { kind, args }]: Entry): boolean =>
    kind === "trigonometric" &&
    /^a(sin|cos|tan)$/.test(functions.asApplication(looksNegative(args[0]) ? args[0].neg() : args[0])?.name ?? "");
  if (hiding.some(undoes)) return f.field.of(functions.independent(f).num);
  if (hiding.length < 2) return null;
  const direct = exponentiated(functions, f, v) ?? inTangent(functions, f, v);
  if (direct) return direct;
  const other = f.field.of(functions.independent(f).num);
  return functions.hiding(other, v).length < hiding.length ? other : inTangent(functions, other, v);
}

/** An odd root of a negative number is the real one. */
function byRadicals(sample: Valuation, factor: Fraction, v: Variable): Fraction[] | null {
  const { functions } = sample;
  const degree = factor.degree(v);
  const isBiquadratic = degree === 2 * MAX_DEGREE && factor.num.collect(v).every(([exponent]) => exponent % 2 === 0);
  if (degree > MAX_DEGREE && factor.num.collect(v).length > 2 && !isBiquadratic) return null;
  return degree > 1 && degree % 2 === 1 && sample.of(factor.coefficient(v, 0).div(factor.lead(v))).parts[0] > 0
    ? (solveByRadicals(functions, factor.substitute(v, factor.field.variable(v).neg()), v)?.map((root) => root.neg()) ??
        null)
    : solveByRadicals(functions, factor, v);
}

function joined(parts: readonly (Fraction[] | null)[]): Fraction[] | null {
  return parts.every((part) => part !== null) ? parts.flat() : null;
}

function rootsOfFactor(sample: Valuation, f: Fraction, v: Variable): Fraction[] | null {
  const { functions } = sample;
  const hiding = functions.hiding(f, v);
  if (hiding.length === 0) return byRadicals(sample, f, v);
  const simpler = withFewerFunctions(functions, f, v);
  if (simpler) return simpler.isZero || simpler.equals(f) ? null : rootsOf(sample, simpler, v);
  const [[inner, generator]] = hiding;
  if (hiding.length === 1 && !f.has(v)) {
    if (generator.kind === "exponential" && f.num.collect(inner).length === 1) return [];
    if (f.degree(inner) > 1) {
      const z = f.field.pool.fresh();
      const values = byRadicals(sample, f.substitute(inner, f.field.variable(z)), z);
      return values && joined(values.map((value) => rootsOfFactor(sample, f.field.variable(inner).sub(value), v)));
    }
    const value = f.coefficient(inner, 0).div(f.lead(inner)).neg();
    const preimages = definitionOf(generator)?.preimages?.map((text) =>
      formulaValue(functions, text, generator, { f: value }),
    );
    if (preimages && !generator.args.slice(1).some((arg) => functions.dependsOn(arg, v)))
      return joined(preimages.map((preimage) => rootsOf(sample, generator.args[0].sub(preimage), v)));
  }
  const levels = undoFunctions(functions, v, { left: f, right: f.field.zero });
  return levels.length === 0 ? null : joined(levels.map(({ left, right }) => rootsOf(sample, left.sub(right), v)));
}

/** Null if some cannot be named. The sample decides signs. */
export function rootsOf(sample: Valuation, f: Fraction, v: Variable): Fraction[] | null {
  const factors = (f.num.isConstant ? [] : irreducibleFactors(f.num)).map(({ base }) => f.field.of(base));
  return joined(
    factors.filter((factor) => sample.functions.dependsOn(factor, v)).map((factor) => rootsOfFactor(sample, factor, v)),
  );
}
