import { createHash } from "node:crypto";
import type { Engine, Polynomial } from "../../ts/api/index.js";
import { inverseMod, mod } from "../../ts/kernel/integers.js";
import type { Workload } from "./workloads.js";

/** Parses the inputs, and returns the part that is timed. A factor is listed as often as it divides. */
export function prepare(engine: Engine, { op, variables, inputs, modulus, repeat = 1 }: Workload): () => Polynomial[] {
  const ring = engine.ring(variables, { modulus });
  const operands = inputs.map((text) => ring.parse(text));
  const [f, g] = operands;
  const once = (): Polynomial[] => {
    if (op === "groebner") return ring.groebner(operands);
    if (op === "factor")
      return f.factor().factors.flatMap(({ base, exponent }) => new Array<Polynomial>(exponent).fill(base));
    return [op === "resultant" ? f.resultant(g, variables[0]) : f[op](g)];
  };
  return () => {
    for (let k = 1; k < repeat; k++) once();
    return once();
  };
}

/** With a smaller modulus, only the WebAssembly kernels have enough points for a gcd or a resultant. */
const LARGE_MODULUS = 2 ** 15;

/** Whether both backends run Zippel's gcd, the resultant on a grid, or F4. */
export function hasSameAlgorithm({ op, variables, modulus }: Workload): boolean {
  if (op === "groebner") return modulus !== undefined;
  return (op === "gcd" || (op === "resultant" && variables.length <= 3)) && (modulus ?? Infinity) > LARGE_MODULUS;
}

/** Coefficients are compared modulo this prime where a result is fixed only up to a constant factor. */
const COMPARISON_PRIME = 2n ** 127n - 1n;

function termsIn(text: string): [monomial: string, numerator: bigint, denominator: bigint][] {
  const terms = (text.replaceAll(" ", "").match(/[+-]?[^+-]+/g) ?? []).map((term): [string, bigint, bigint] => {
    const [, denominator = "1"] = /\/(\d+)/.exec(term) ?? [];
    const factors = term.replace(/^[+-]|\/\d+/g, "").split("*");
    const numerator = /^\d/.test(factors[0]) ? BigInt(factors.shift() ?? 1) : 1n;
    return [factors.sort().join("*"), term[0] === "-" ? -numerator : numerator, BigInt(denominator)];
  });
  return terms.filter(([, numerator]) => numerator !== 0n).sort(([a], [b]) => (a < b ? -1 : 1));
}

/** A hash of expanded polynomials, as any of the systems prints them, that does not depend on their order or their terms'. */
export function digest({ op, modulus }: Workload, polynomials: readonly string[]): string {
  const upToUnit = op === "gcd" || op === "factor" || op === "groebner";
  const prime = modulus ? BigInt(modulus) : COMPARISON_PRIME;
  const inverses = new Map<bigint, bigint>();
  const inverseOf = (n: bigint): bigint => {
    const inverse = inverses.get(n) ?? inverseMod(n, prime);
    inverses.set(n, inverse);
    return inverse;
  };
  const canonical = polynomials
    .map(termsIn)
    .filter((terms) => terms.length > 0)
    .map((terms) => {
      if (!upToUnit && !modulus) return terms.join(";");
      const unit = upToUnit ? inverseMod(terms[0][1], prime) * terms[0][2] : 1n;
      return terms
        .map(([monomial, numerator, denominator]) => [monomial, mod(numerator * unit * inverseOf(denominator), prime)])
        .join(";");
    });
  return createHash("sha256").update(canonical.sort().join("\n")).digest("hex");
}
