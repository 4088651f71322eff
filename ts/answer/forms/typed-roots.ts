// The methods solve an equation's norm, so their roots may differ from the typed ones by a rational factor and a root of
// unity. With the typed ones in their place, each branch of an answer belongs to one value of that everywhere.
import { extractSquare } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { DifferentialField } from "../../differential/field.js";
import { rootIndex, type FunctionGenerator } from "../../differential/generators.js";
import { asPower } from "../../differential/lowest-root.js";
import type { Variable } from "../../kernel/polynomial.js";
import { partsOf, substituted, type Candidate } from "../../problem/candidate.js";
import type { Equation } from "../../problem/equation.js";

/** Products of the typed roots are tried up to this number. */
const MAX_PRODUCTS = 144;

interface Root {
  readonly index: number;
  readonly radicand: Fraction;
}

/** Those in v alone, with s written for v. */
function typedRootsIn(functions: DifferentialField, equation: Equation, s: Variable, v: Variable): Root[] {
  const { field } = functions;
  const constants = [...equation.parameters, ...equation.constantReader.field.levels.map(({ generator }) => generator)];
  return equation.reader.radicals
    .filter(({ radicand }) => radicand.has(v) && radicand.variables.every((w) => w === v || constants.includes(w)))
    .map(({ index, radicand }) => ({ index, radicand: radicand.in(field).substitute(v, field.variable(s)) }));
}

/** √radicand as a multiple of a typed root; or null. */
function asTypedSquareRoot(
  functions: DifferentialField,
  radicand: Fraction,
  typed: readonly Root[],
  s: Variable,
): Fraction | null {
  for (const root of typed.filter(({ index }) => index === 2)) {
    const { outside, inside } = extractSquare(radicand.div(root.radicand));
    if (!inside.has(s))
      return functions
        .sqrt(inside)
        .mul(outside)
        .mul(functions.power(root.radicand, functions.field.rational(1, 2)));
  }
  return null;
}

/** A higher root as a rational multiple of a product of the typed ones; or null. */
function asTypedProduct(
  functions: DifferentialField,
  { index, radicand }: Root,
  typed: readonly Root[],
  s: Variable,
): Fraction | null {
  const factors = typed.filter((root) => index % root.index === 0);
  if (factors.length === 0 || factors.reduce((count, root) => count * root.index, 1) > MAX_PRODUCTS) return null;
  const search = (rest: Fraction, [root, ...others]: readonly Root[]): Fraction | null => {
    if (root === undefined) {
      const { constant, base, exponent } = asPower(rest, index, s);
      const scale = exponent === index ? functions.power(constant, functions.field.rational(1, index)) : null;
      return scale?.isNumber ? base.mul(scale) : null;
    }
    for (let k = 0; k < root.index; k++) {
      const cofactor = search(rest.div(root.radicand.pow((k * index) / root.index)), others);
      if (cofactor !== null)
        return cofactor.mul(functions.power(root.radicand, functions.field.rational(k, root.index)));
    }
    return null;
  };
  return search(radicand, factors);
}

/** For the square roots in its integrals, the same roots outside them, and all higher roots. */
export function withTypedRoots(candidate: Candidate, equation: Equation): Candidate {
  const { functions } = candidate;
  if (functions === undefined || equation.reader.radicals.length === 0) return candidate;
  const present = partsOf(candidate).flatMap((part) => functions.within(functions.include(part)));
  const inIntegrals = present
    .filter(([, { name, args }]) => name === "Integral" && args[2].termCount === 2 && args[2].variables.length === 1)
    .map(([, { args }]) => [args[1].variables[0], args[2].variables[0]])
    .flatMap(([bound, upper]) => [
      [bound, upper],
      [upper, upper],
    ]);
  const everywhere = [...inIntegrals, ...[equation.unknown, ...equation.variables].map((v) => [v, v])];
  const rewritten = (generator: FunctionGenerator, index: number): Fraction | null => {
    const radicand = index === 2 ? generator.args[0] : functions.reduce(generator.args[0]);
    const [s, v] = (index === 2 ? inIntegrals : everywhere).find(([each]) => radicand.has(each)) ?? [];
    if (s === undefined || (index > 2 && functions.hiding(radicand, s).length > 0)) return null;
    const typed = typedRootsIn(functions, equation, s, v);
    return index === 2
      ? asTypedSquareRoot(functions, radicand, typed, s)
      : asTypedProduct(functions, { index, radicand }, typed, s);
  };
  const roots = [...new Map(present)].flatMap(([variable, generator]) => {
    const index = rootIndex(generator);
    return index === null || generator.args[0].isNumber
      ? []
      : [{ variable, index, value: rewritten(generator, index) }];
  });
  // A root in an integral and the same root outside it must change together.
  const isWhole = roots.every(({ index, value }) => index === 2 || value !== null);
  return roots.reduce(
    (written, { variable, index, value }) =>
      value === null || value.has(variable) || (index > 2 && !isWhole)
        ? written
        : substituted(written, variable, value),
    candidate,
  );
}
