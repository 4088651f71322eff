// Families of kernel workloads. Each has a standard size, at which the headline figures are taken, and others.

export type Operation = "mul" | "divExact" | "gcd" | "resultant" | "factor" | "groebner";

/** A resultant eliminates the first variable, and a Gröbner basis is for grevlex. */
export interface Workload {
  name: string;
  op: Operation;
  variables: string[];
  inputs: string[];
  modulus?: number;
  /** How many times one run does the operation. */
  repeat?: number;
}

export interface Family {
  name: string;
  /** Absent for a family outside the headline figures. */
  standard?: number;
  sizes: number[];
  make(n: number): Omit<Workload, "name">;
}

const MODULUS = 1073741827;
const XYZT = ["x", "y", "z", "t"];

function range(count: number): number[] {
  return [...Array(count).keys()];
}

function katsura(n: number): Omit<Workload, "name"> {
  const indices = range(2 * n + 1).map((i) => i - n);
  const x = (i: number): string => `x${Math.abs(i)}`;
  const quadrics = range(n).map(
    (m) =>
      `${indices
        .filter((i) => Math.abs(m - i) <= n)
        .map((i) => `${x(i)}*${x(m - i)}`)
        .join("+")}-${x(m)}`,
  );
  return { op: "groebner", variables: range(n + 1).map(x), inputs: [`${indices.map(x).join("+")}-1`, ...quadrics] };
}

function cyclic(n: number): Omit<Workload, "name"> {
  const run = (start: number, length: number): string =>
    range(length)
      .map((k) => `x${(start + k) % n}`)
      .join("*");
  const sums = range(n - 1).map((k) =>
    range(n)
      .map((start) => run(start, k + 1))
      .join("+"),
  );
  return { op: "groebner", variables: range(n).map((i) => `x${i}`), inputs: [...sums, `${run(0, n)}-1`] };
}

function plantedGcd(variables: string[], common: string, first: string, second: string): Omit<Workload, "name"> {
  return { op: "gcd", variables, inputs: [`(${common})*(${first})`, `(${common})*(${second})`] };
}

/** The minimal polynomial of √2 + √3 + √5 + …, with n roots, which splits into tiny factors modulo every prime. */
function swinnertonDyer(n: number): string {
  let coefficients = [0n, 1n];
  for (const prime of [2n, 3n, 5n, 7n, 11n, 13n, 17n].slice(0, n)) {
    // f(x + √p) = even + √p·odd by Horner's rule, and the next polynomial is even² − p·odd².
    let [even, odd]: bigint[][] = [[], []];
    for (const c of coefficients.toReversed())
      [even, odd] = [
        [c, ...even].map((e, i) => e + prime * (odd[i] ?? 0n)),
        [0n, ...odd].map((o, i) => o + (even[i] ?? 0n)),
      ];
    coefficients = range(2 * even.length - 1).map((k) =>
      even.reduce((sum, e, i) => sum + e * (even[k - i] ?? 0n) - prime * odd[i] * (odd[k - i] ?? 0n), 0n),
    );
  }
  return coefficients.map((c, e) => `(${c})*x^${e}`).join("+");
}

export const FAMILIES: readonly Family[] = [
  {
    name: "multiply-dense",
    standard: 20,
    sizes: [5, 10, 20, 30],
    make: (n) => ({ op: "mul", variables: XYZT, inputs: [`(1+x+y+z+t)^${n}`, `(1+x+y+z+t)^${n}+1`] }),
  },
  {
    name: "multiply-sparse",
    standard: 9,
    sizes: [3, 6, 9, 10],
    make: (n) => ({
      op: "mul",
      variables: [...XYZT, "u"],
      inputs: [`(1+x+y+2*z^2+3*t^3+5*u^5)^${n}`, `(1+u+t+2*z^2+3*y^3+5*x^5)^${n}`],
    }),
  },
  {
    name: "multiply-big-coefficients",
    standard: 600,
    sizes: [40, 150, 600, 1500],
    make: (n) => ({ op: "mul", variables: ["x"], inputs: [`(3*x^2+5*x+7)^${n}`, `(2*x^2-x+9)^${n}`] }),
  },
  {
    name: "divide",
    standard: 15,
    sizes: [5, 10, 15, 22],
    make: (n) => ({
      op: "divExact",
      variables: XYZT,
      inputs: [`(1+x+y+z+t)^${n}*((1+x+y+z+t)^${n}+1)`, `(1+x+y+z+t)^${n}`],
    }),
  },
  {
    name: "gcd-small",
    standard: 2000,
    sizes: [200, 2000, 20000],
    make: (n) => ({
      ...plantedGcd(["x", "y", "a", "b"], "a*x^2-3*b*y+1", "x*y^2+2*a*y-b*x+5", "y^3-a*b*x+7*x^2-2"),
      repeat: n,
    }),
  },
  {
    name: "gcd-dense",
    standard: 9,
    sizes: [3, 6, 9, 14],
    make: (n) =>
      plantedGcd(XYZT, `(1+3*x+5*y+7*z+9*t)^${n}+3`, `(1-3*x-5*y-7*z+9*t)^${n}-1`, `(1+3*x+5*y-7*z-9*t)^${n}+1`),
  },
  {
    name: "gcd-sparse",
    standard: 4,
    sizes: [2, 3, 4, 6],
    make: (n) =>
      plantedGcd(
        ["a", "b", "c", "d", ...XYZT],
        `(1+a^3*x+2*b^2*y^3+3*c*z^4+5*d^4*t^2+7*a*b*t)^${n}+x*y*z`,
        `(2+a*t^3-b^4*x+3*c^2*y-d*z^3)^${n}+a*c`,
        `(3-a^2*y+b*z^2+c^3*t+4*d^2*x^3)^${n}-b*d`,
      ),
  },
  {
    name: "resultant-bivariate",
    standard: 20,
    sizes: [5, 10, 20, 30],
    make: (n) => ({
      op: "resultant",
      variables: ["x", "y"],
      inputs: [`(1+2*x+3*y)^${n}+(x-y+2)^${n - 1}+x*y`, `(3-x+2*y)^${n}-(2*x+y-1)^${n - 2}+x`],
    }),
  },
  {
    name: "resultant-trivariate",
    standard: 8,
    sizes: [4, 6, 8, 11],
    make: (n) => ({
      op: "resultant",
      variables: ["x", "y", "z"],
      inputs: [`(1+2*x+3*y-z)^${n}+(x-y+2*z+2)^${n - 1}+x*y`, `(3-x+2*y+z)^${n}-(2*x+y-3*z-1)^${n - 2}+z`],
    }),
  },
  {
    name: "factor-univariate",
    standard: 10,
    sizes: [2, 5, 10, 20],
    make: (n) => ({
      op: "factor",
      variables: ["x"],
      inputs: [`((x^2+3*x+1)^${4 * n}+x+2)*((x^3-x+2)^${3 * n}-5*x)*(x^${12 * n}-1)`],
    }),
  },
  {
    name: "factor-multivariate",
    standard: 10,
    sizes: [3, 6, 10, 15],
    make: (n) => ({ op: "factor", variables: XYZT, inputs: [`((1+x+y+z+t)^${n}+1+x*y)*((1+x-y+2*z+t)^${n}+2+z)`] }),
  },
  {
    name: "groebner-katsura-modular",
    standard: 9,
    sizes: [5, 7, 9, 10],
    make: (n) => ({ ...katsura(n), modulus: MODULUS }),
  },
  { name: "groebner-cyclic-modular", standard: 7, sizes: [5, 6, 7], make: (n) => ({ ...cyclic(n), modulus: MODULUS }) },
  { name: "groebner-katsura", standard: 7, sizes: [4, 6, 7, 8], make: katsura },
  {
    name: "factor-swinnerton-dyer",
    sizes: [4, 5, 6, 7],
    make: (n) => ({ op: "factor", variables: ["x"], inputs: [swinnertonDyer(n)] }),
  },
  {
    name: "factor-cyclotomic",
    sizes: [60, 180, 360],
    make: (n) => ({ op: "factor", variables: ["x"], inputs: [`x^${n}-1`] }),
  },
];
