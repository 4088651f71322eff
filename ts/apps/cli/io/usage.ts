// The help of the program and of each command.
import { capitalized } from "../../../expression/vocabulary.js";
import { METHOD_NAMES } from "../../../strategy/methods.js";

type Flag = readonly [flag: string, meaning: string];

interface Help {
  operands: string;
  purpose: string;
  flags: readonly Flag[];
  /** The arguments of each. */
  examples: readonly string[];
  notes?: string;
}

const WIDTH = 100;
const FLAG_WIDTH = 26;

const LIMITS: Flag[] = [
  ["--timeout SECONDS", "the time limit for each problem (default 10)"],
  ["--backend wasm|ts", "the WebAssembly kernels (default) or the TypeScript baseline"],
];
const COMMON: Flag[] = [["--format text|json", "text for a person (default), or one result record"], ...LIMITS];
const NAMES: Flag[] = [
  ["--functions f,g", "the arbitrary functions, so that f(x + y) is no product"],
  ["--parameters E,Vin", "names to be read whole and as parameters"],
];
const ROLES: Flag[] = [
  ["--unknown y", "the unknown, if it should not be inferred"],
  ["--unknowns x,y", "the unknowns of a system, likewise"],
  ["--variables x,t", "the variables, likewise"],
  ...NAMES,
];
const CONDITION: Flag = ['--condition "y(0) = 1"', "an initial or boundary condition; may be repeated"];
const VALUES: Flag[] = [
  CONDITION,
  ["--set a=2,C1=1", 'values of the parameters and constants; "f(x)=x^2" gives an arbitrary function'],
];
const RING: Flag[] = [
  ["--variables x,y", "all the names, greatest first (default: those of the text, alphabetically)"],
  ["--modulus P", "work modulo this prime below 2^31, instead of over the rationals"],
];
const COORDINATES: Flag = ["--coordinates x,y", "the coordinates, if they should not be inferred"];
const WORKERS: Flag[] = [
  ["--jobs N", "run N requests at a time (default 1)"],
  ["--memory MIB", "each worker's heap (default 2048)"],
];

const EQUATIONS: Record<string, Help> = {
  solve: {
    operands: "EQUATION",
    purpose: "solve a differential equation or a system",
    flags: [
      CONDITION,
      ["--steps", "show how the answer was found"],
      ["--attempts", "the same, with the methods that failed"],
      ["--find CLASS", "general (default), rational-general, rational, polynomial, algebraic-general or series"],
      ["--degree N", "the degree bound for algebraic-general, or the last power of a series"],
      ["--about POINT", "where a linear equation is expanded in series, such as 1 or oo"],
      ["--cases", "also solve where an assumption on the parameters fails"],
      ["--method NAME", "run one method only"],
      ["--parametrization TEXT", `start from this one of the equation's curve, such as "y = t^2, y' = t^3"`],
      ...ROLES,
      ["--format FORMAT", "text (default), json, latex, mathjson, sympy, maple, mathematica or maxima"],
      ...LIMITS,
    ],
    examples: [`"y' = x*y^2" --steps`, `"y'' + y = sin(x), y(0) = 1, y'(0) = 0"`, `"x' = y, y' = -x" --format latex`],
    notes: `Methods: ${METHOD_NAMES.join(", ")}`,
  },
  batch: {
    operands: "FILE",
    purpose: "solve a file of equations or JSON problems, one a line; - is standard input",
    flags: [
      ["--jobs N", "solve N problems at a time"],
      ["--encoding NAME", "that of the file, if it is not Unicode or Windows-1252"],
      ["--format json", "one result record a line"],
      ...LIMITS,
    ],
    examples: ["problems.txt --jobs 2"],
  },
  verify: {
    operands: "EQUATION SOLUTION",
    purpose: "check a solution, and whether it is general",
    flags: [["--auxiliary t", "the solution's auxiliary symbols; join its equations by ;"], ...ROLES, ...COMMON],
    examples: [`"y' = y" "y = C1*exp(x)"`],
  },
  eval: {
    operands: "EQUATION",
    purpose: "tabulate a solution",
    flags: [
      ["--at 0:1:10", "the points: FROM:TO:INTERVALS, or a list such as 1/3,pi"],
      ...VALUES,
      ["--digits N", "work to N digits instead of in doubles"],
      ['--solution "y = ..."', "evaluate this solution instead of solving"],
      ["--point 0,1", "a point of an implicit solution, which selects its branch"],
      ["--taylor", "integrate numerically even if there is a closed form"],
      ...ROLES,
      ["--format FORMAT", "text (default), csv or json"],
      ...LIMITS,
    ],
    examples: [`"y' = y, y(0) = 1" --at 0:2:4 --digits 30`],
  },
  plot: {
    operands: "EQUATION",
    purpose: "draw the solutions over the direction field, as SVG",
    flags: [
      ...VALUES,
      ["--window -4:4,-3:3", "the ranges of the variable and the unknown"],
      ["--view phase|time", "the phase portrait, or the unknowns against the variable"],
      ["--through 0,1", "draw the solutions through this point; may be repeated"],
      ["--output FILE", "write it there instead of to standard output"],
      ...ROLES,
      ["--format svg|json", "the picture (default), or one result record"],
      ...LIMITS,
    ],
    examples: [`"y' = y*(1 - y)" --through 0,0.1 --output logistic.svg`],
  },
};

const ALGEBRA: Record<string, Help> = {
  integrate: {
    operands: "INTEGRAND",
    purpose: "find an antiderivative, verified by differentiation",
    flags: [["--variable t", "the variable of integration (default: x, or the only name, or t)"], ...NAMES, ...COMMON],
    examples: [`"x^2*exp(x)"`, `"1/(t^2 + a^2) dt"`],
  },
  roots: {
    operands: "EQUATION...",
    purpose: "solve polynomial equations, exactly and to any digits",
    flags: [
      ["--unknowns x,y", "the unknowns, if they should not be inferred; other names are parameters"],
      ["--digits N", "the significant digits of the numbers (default 15)"],
      ...COMMON,
    ],
    examples: [`"x^5 - x - 1" --digits 50`, `"x^2 + y^2 = 4" "x*y = 1"`, `"a*x^2 + b*x + c"`],
  },
  factor: {
    operands: "POLYNOMIAL",
    purpose: "factor a polynomial, or a quotient of two",
    flags: [...RING, ...COMMON],
    examples: [`"x^6 - y^6"`, `"x^4 + 1" --modulus 5`],
  },
  gcd: {
    operands: "POLYNOMIAL...",
    purpose: "find the greatest common divisor",
    flags: [...RING, ...COMMON],
    examples: [`"x^2 - y^2" "x^3 - y^3"`],
  },
  resultant: {
    operands: "F G",
    purpose: "eliminate a variable from two polynomials",
    flags: [["--variable t", "the one to eliminate (default: the only one in both, or x)"], ...RING, ...COMMON],
    examples: [`"x - t^2" "y - t^3"`],
  },
  groebner: {
    operands: "POLYNOMIAL...",
    purpose: "compute a reduced Gröbner basis",
    flags: [
      ["--order grevlex|lex", "the order of the monomials (default grevlex)"],
      ["--eliminate t", "keep only the part of the ideal that is free of these variables"],
      ["--certify", "prove the basis, where the default checks it modulo another prime"],
      ...RING,
      ...COMMON,
    ],
    examples: [`"x^2 + y^2 - 1" "x*y - 1" --order lex`],
  },
};

const GEOMETRY: Record<string, Help> = {
  genus: {
    operands: "EQUATION",
    purpose: "find the genus of a plane curve, or of each of its factors",
    flags: [COORDINATES, ...COMMON],
    examples: [`"y^2 = x^3 + 1"`],
  },
  parametrize: {
    operands: "EQUATION",
    purpose: "parametrize a curve, surface or hypersurface",
    flags: [
      COORDINATES,
      ["--rational-in a", "keep these parameters out of radicals"],
      ["--radicals", "allow radicals where no rational parametrization is found"],
      ['--point "t^2, t^3"', "check this parametrization instead"],
      ["--parameters s,t", "the names of its variables"],
      ...COMMON,
    ],
    examples: [`"x^3 + y^3 = 3*x*y"`],
  },
  rationalize: {
    operands: "EQUATION",
    purpose: "change the variables so that radical coefficients become rational",
    flags: [
      ["--unknowns u,v", "the unknowns of a system, whose equations are joined by ;"],
      ["--variables x,t", "the variables, if they should not be inferred"],
      ...COMMON,
    ],
    examples: [`"y' = sqrt(x)*y + 1"`],
  },
  reduce: {
    operands: "POLYNOMIAL",
    purpose: "find Ritt's remainder of a differential polynomial",
    flags: [["--by EQUATION", "the ordinary equation to reduce it by"], ...ROLES, ...COMMON],
    examples: [`"y'' - y" --by "y' = y"`],
  },
};

const SERVICES: Record<string, Help> = {
  serve: {
    operands: "",
    purpose: "serve the playground at / and JSON-RPC 2.0 at /rpc",
    flags: [
      ["--host ADDRESS", "default 127.0.0.1"],
      ["--port N", "default 8731; 0 picks a free one"],
      ["--allow-origin URL", "let pages of this origin call the server; may be repeated"],
      ["--allow-host NAME", "answer under this host name too; may be repeated"],
      ["--max-body BYTES", "default 1048576"],
      ["--max-queue N", "requests that may wait for a worker (default 64)"],
      ["--max-timeout SECONDS", "the longest time limit that a request gets (default 60)"],
      ...WORKERS,
      ...LIMITS,
    ],
    examples: ["--port 8000 --jobs 2"],
  },
  rpc: {
    operands: "",
    purpose: "answer JSON-RPC 2.0 on standard input and output, one message a line",
    flags: [...WORKERS, ...LIMITS],
    examples: ["--jobs 2 < requests.jsonl"],
  },
};

const GROUPS = {
  "Differential equations": EQUATIONS,
  "Integrals and polynomials": ALGEBRA,
  "Curves and surfaces": GEOMETRY,
  Services: SERVICES,
};

const EXIT_STATUS = "Exit status: 0 solved or proved impossible, 1 unsolved or out of time, 2 bad input.";

/** The text after a lead, broken at spaces, with the later lines under the first. */
function wrapped(lead: string, text: string): string {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - lead.length - 1}}(?= |$)`, "g")) ?? [];
  return lead + lines.join(`\n${" ".repeat(lead.length)}`);
}

function row([name, meaning]: Flag): string {
  return wrapped(`  ${name.padEnd(FLAG_WIDTH - 1)} `, meaning);
}

export function overview(): string {
  return [
    `Parasol solves differential equations exactly. Try: parasol solve "y' + 2y = x" --steps`,
    ...Object.entries(GROUPS).map(([title, commands]) =>
      [
        `${title}:`,
        ...Object.entries(commands).map(([name, { operands, purpose }]) => row([`${name} ${operands}`, purpose])),
      ].join("\n"),
    ),
    `parasol COMMAND --help gives a command's flags and examples, and parasol --version the version.\n${EXIT_STATUS}`,
  ].join("\n\n");
}

/** Undefined if there is no such command. */
export function helpOf(name: string): string | undefined {
  const help = Object.values(GROUPS).find((commands) => Object.hasOwn(commands, name))?.[name];
  if (help === undefined) return undefined;
  const { operands, purpose, flags, examples, notes } = help;
  return [
    `Usage: ${["parasol", name, operands, "[FLAGS]"].filter(Boolean).join(" ")}\n${capitalized(purpose)}.`,
    ["Flags:", ...flags.map(row)].join("\n"),
    ["Examples:", ...examples.map((example) => `  parasol ${name} ${example}`)].join("\n"),
    ...(notes === undefined ? [] : [wrapped("", notes)]),
  ].join("\n\n");
}
