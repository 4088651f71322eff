// Seeded random workloads that vary one measure at a time, up to ten times its usual value, in search of cliffs.
import { Random } from "../../ts/kernel/random.js";
import type { Family, Operation, Workload } from "./workloads.js";

/** Of each random polynomial. Without `terms` it has every monomial up to that total degree. */
interface Shape {
  variables: number;
  degree: number;
  terms?: number;
  bits: number;
  modulus?: number;
  /** How many are multiplied, to make a polynomial to factor. */
  factors?: number;
}

type Measure = Exclude<keyof Shape, "modulus">;

const SCALES = [1, 3, 10];
const MODULI = [2, 17, 1031, 65521, 2147483647];

function randomCoefficient(random: Random, bits: number): bigint {
  let value = 0n;
  for (let left = bits; left > 0; left -= 32) value = (value << 32n) | BigInt(random.below(2 ** Math.min(left, 32)));
  const top = value % (1n << BigInt(bits)) || 1n;
  return random.below(2) ? top : -top;
}

function monomialsUpTo(variables: number, degree: number): number[][] {
  if (variables === 0) return [[]];
  return Array.from({ length: degree + 1 }, (_, e) =>
    monomialsUpTo(variables - 1, degree - e).map((rest) => [e, ...rest]),
  ).flat();
}

function randomPolynomial(random: Random, { variables, degree, terms, bits, modulus }: Shape): string {
  const exponents = (): number[] => Array.from({ length: variables }, () => random.below(degree + 1));
  const monomials =
    terms === undefined ? monomialsUpTo(variables, degree) : [[], ...Array.from({ length: terms }, exponents)];
  const texts = monomials.map((monomial) => {
    // A sparse polynomial keeps all its terms.
    const coefficient =
      modulus === undefined
        ? randomCoefficient(random, bits)
        : terms === undefined
          ? random.below(modulus)
          : 1 + random.below(modulus - 1);
    return [coefficient, ...monomial.flatMap((e, v) => (e > 0 ? [`x${v}^${e}`] : []))].join("*");
  });
  return `(${texts.join("+").replaceAll("+-", "-")})`;
}

function workloadOf(op: Operation, shape: Shape, seed: number): Omit<Workload, "name"> {
  const random = new Random(Math.imul(seed, 0x2545f491));
  const several = (count: number): string[] => Array.from({ length: count }, () => randomPolynomial(random, shape));
  const inputs = (): string[] => {
    if (op === "factor") return [several(shape.factors ?? 2).join("*")];
    if (op === "groebner") return several(shape.variables);
    const [f, g, h] = several(op === "gcd" ? 3 : 2);
    return op === "gcd" ? [`${f}*${g}`, `${f}*${h}`] : op === "divExact" ? [`${f}*${g}`, g] : [f, g];
  };
  const variables = Array.from({ length: shape.variables }, (_, v) => `x${v}`);
  return { op, variables, inputs: inputs(), modulus: shape.modulus };
}

/** An operation, the name of a kind of input, its usual shape, and the measures to vary. The modulus always is. */
const SWEEPS: [Operation, string, Shape, Measure[]][] = [
  ["mul", "univariate", { variables: 1, degree: 1000, bits: 30 }, ["degree", "bits"]],
  ["mul", "dense", { variables: 2, degree: 15, bits: 30 }, ["degree", "bits"]],
  ["mul", "sparse", { variables: 4, degree: 10, terms: 50, bits: 20 }, ["degree", "variables", "terms", "bits"]],
  ["divExact", "univariate", { variables: 1, degree: 1000, bits: 30 }, ["degree", "bits"]],
  ["divExact", "dense", { variables: 2, degree: 15, bits: 30 }, ["degree", "bits"]],
  ["divExact", "sparse", { variables: 4, degree: 10, terms: 50, bits: 20 }, ["degree", "variables", "terms", "bits"]],
  ["gcd", "univariate", { variables: 1, degree: 1000, bits: 30 }, ["degree", "bits"]],
  ["gcd", "dense", { variables: 2, degree: 12, bits: 30 }, ["degree", "bits"]],
  ["gcd", "sparse", { variables: 4, degree: 8, terms: 30, bits: 20 }, ["degree", "variables", "terms", "bits"]],
  ["resultant", "univariate", { variables: 1, degree: 50, bits: 30 }, ["degree", "bits"]],
  ["resultant", "dense", { variables: 2, degree: 4, bits: 10 }, ["degree", "bits"]],
  ["resultant", "sparse", { variables: 3, degree: 3, terms: 4, bits: 10 }, ["degree", "variables", "terms", "bits"]],
  ["factor", "univariate", { variables: 1, degree: 40, bits: 20, factors: 3 }, ["degree", "bits", "factors"]],
  ["factor", "dense", { variables: 2, degree: 6, bits: 10, factors: 2 }, ["degree", "bits", "factors"]],
  [
    "factor",
    "sparse",
    { variables: 3, degree: 4, terms: 10, bits: 10, factors: 2 },
    ["degree", "variables", "terms", "bits"],
  ],
  ["groebner", "dense", { variables: 3, degree: 2, bits: 5 }, ["bits"]],
  ["groebner", "plane", { variables: 2, degree: 2, bits: 5 }, ["degree"]],
];

export function sweepFamilies(seed: number): Family[] {
  return SWEEPS.flatMap(([op, kind, usual, measures]): Family[] => [
    ...measures.map((measure, k) => ({
      name: `${op}-${kind}-${measure}`,
      // The usual shape is the same for every measure, so it is run once.
      sizes: SCALES.slice(k === 0 ? 0 : 1).map((scale) => scale * (usual[measure] ?? 1)),
      make: (size: number) => workloadOf(op, { ...usual, [measure]: size }, seed),
    })),
    {
      name: `${op}-${kind}-modulus`,
      sizes: MODULI,
      make: (modulus) => workloadOf(op, { ...usual, degree: SCALES[1] * usual.degree, modulus }, seed),
    },
  ]);
}
