#!/usr/bin/env node
import { createRequire } from "node:module";
import { ParasolError } from "../engine/index.js";
import { METHOD_NAMES } from "../solvers/names.js";
import { usageError } from "./arguments.js";
import { batchCommand } from "./batch.js";
import { genusCommand, parametrizeCommand } from "./geometry.js";
import { evalCommand, plotCommand, verifyCommand } from "./numeric.js";
import { EXIT_CODES } from "./output.js";
import { rationalizeCommand } from "./rationalize.js";
import { SERVICE_COMMANDS, SERVICE_USAGE } from "./service.js";
import { solveCommand } from "./solve.js";
import { errorText } from "./text.js";

const USAGE = `Parasol solves algebraic differential equations exactly.

  parasol solve EQUATION    solve one equation, such as "y'^2 + 3y' - 2y - 3x = 0"
    --find CLASS            general (default), rational-general, rational, polynomial, algebraic-general, series
    --degree N              the degree bound for algebraic-general, or the last power of a series
    --method NAME           run one method only
    --condition "y(0) = 1"  an initial condition; may be repeated
    --unknown y             the unknown, if it should not be inferred
    --variables x,t         the variables, likewise
    --steps                 show how the answer was found

  parasol batch FILE        solve a file of JSON problems or of equations, one a line; - is standard input
    --jobs N                solve N problems at a time

  parasol verify EQUATION SOLUTION   check a solution, and whether it is general; join several equations by ;

  parasol eval EQUATION     a table of a solution's values; takes --condition, and --format csv
    --at 0:1:10             the points: FROM:TO:INTERVALS, or a list such as 1/3,pi
    --set a=2,C1=1          values of the parameters and constants
    --digits N              work to N digits instead of in doubles
    --solution "y = ..."    evaluate this solution instead of solving
    --point 0,1             a point of an implicit solution, which selects its branch
    --taylor                integrate numerically even if there is a closed form

  parasol plot EQUATION     an SVG of the solutions over the direction field; takes --condition and --set
    --window -4:4,-3:3      the ranges of the variable and the unknown
    --through 0,1           draw the solutions through this point; may be repeated
    --output FILE           write it there instead of to standard output

  parasol rationalize EQUATION   change the variables so that radical coefficients become rational
    --unknowns u,v          the unknowns of a system, whose equations are joined by ;
    --variables x,t         the variables, if they should not be inferred

  parasol genus EQUATION    the genus of a plane curve, or of each of its factors
    --coordinates x,y       the coordinates, if they should not be inferred

  parasol parametrize EQUATION   parametrize a curve, surface or hypersurface
    --coordinates x,y,z     as above
    --rational-in a         keep these parameters out of radicals
    --radicals              allow radicals where no rational parametrization is found
    --point "t^2, t^3"      check this parametrization instead
    --parameters s,t        the names of its variables
${SERVICE_USAGE}
  For every command:
    --format FORMAT         text for a person (default), or json for one result record; batch takes json only;
                            solve also takes latex, mathjson, sympy, maple, mathematica and maxima
    --timeout SECONDS       the time limit for each problem (default 10)
    --backend wasm|ts       the WebAssembly kernels (default) or the TypeScript baseline

Methods: ${METHOD_NAMES.join(", ")}
Exit status: 0 solved or proved impossible, 1 unsolved or out of time, 2 bad input.`;

const COMMANDS = new Map(
  Object.entries({
    solve: solveCommand,
    batch: batchCommand,
    verify: verifyCommand,
    eval: evalCommand,
    plot: plotCommand,
    rationalize: rationalizeCommand,
    genus: genusCommand,
    parametrize: parametrizeCommand,
    ...SERVICE_COMMANDS,
  }),
);

async function main(args: readonly string[]): Promise<number> {
  const [name, ...rest] = args;
  if (name === undefined) {
    console.error(USAGE);
    return EXIT_CODES.error;
  }
  if (["help", "-h"].includes(name) || args.includes("--help") || rest.join() === "-h") {
    console.log(USAGE);
    return 0;
  }
  if (name === "--version") {
    console.log((createRequire(import.meta.url)("parasol/package.json") as { version: string }).version);
    return 0;
  }
  const command = COMMANDS.get(name);
  if (command === undefined)
    throw usageError(`unknown command "${name}"; the commands are ${[...COMMANDS.keys()].join(", ")}`);
  return command(rest);
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") console.error(errorText(`cannot write the output: ${error.message}`));
  process.exit(error.code === "EPIPE" ? 0 : EXIT_CODES.error);
});

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof ParasolError)) throw error;
  console.error(errorText(error.message));
  process.exitCode = EXIT_CODES.error;
}
