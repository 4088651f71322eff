// Runs the command that the arguments name.
import { ParasolError } from "../../api/index.js";
import { usageError } from "./io/arguments.js";
import { EXIT_CODES } from "./io/output.js";
import { solveCommand } from "./solve.js";
import { errorText } from "./io/text.js";
import { overview, helpOf } from "./io/usage.js";
import { printLine } from "./io/standard-output.js";

type Command = (args: readonly string[]) => Promise<number>;

/** The others load on demand, to keep `solve` quick to start. */
const COMMANDS = new Map(
  Object.entries<Command>({
    solve: solveCommand,
    batch: async (args) => (await import("./batch.js")).batchCommand(args),
    verify: async (args) => (await import("./verify.js")).verifyCommand(args),
    eval: async (args) => (await import("./eval.js")).evalCommand(args),
    plot: async (args) => (await import("./plot.js")).plotCommand(args),
    rationalize: async (args) => (await import("./rationalize.js")).rationalizeCommand(args),
    reduce: async (args) => (await import("./reduce.js")).reduceCommand(args),
    genus: async (args) => (await import("./geometry.js")).genusCommand(args),
    parametrize: async (args) => (await import("./geometry.js")).parametrizeCommand(args),
    integrate: async (args) => (await import("./algebra.js")).integrateCommand(args),
    factor: async (args) => (await import("./algebra.js")).factorCommand(args),
    gcd: async (args) => (await import("./algebra.js")).gcdCommand(args),
    resultant: async (args) => (await import("./algebra.js")).resultantCommand(args),
    groebner: async (args) => (await import("./algebra.js")).groebnerCommand(args),
    roots: async (args) => (await import("./algebra.js")).rootsCommand(args),
    rpc: async (args) => (await import("./rpc.js")).rpcCommand(args),
    serve: async (args) => (await import("./serve.js")).serveCommand(args),
  }),
);

function refuseCommand(name: string): never {
  throw usageError(`unknown command "${name}"; the commands are ${[...COMMANDS.keys()].join(", ")}`);
}

async function main(args: readonly string[]): Promise<number> {
  const [name, ...rest] = args;
  if (name === undefined) {
    console.error(overview());
    return EXIT_CODES.error;
  }
  const isHelp = ["help", "-h", "--help"].includes(name);
  if (isHelp || rest.includes("--help") || rest.join() === "-h") {
    const topic = isHelp ? rest.at(0) : name;
    printLine(topic === undefined ? overview() : (helpOf(topic) ?? refuseCommand(topic)));
    return 0;
  }
  if (name === "--version") {
    const { createRequire } = await import("node:module");
    printLine((createRequire(import.meta.url)("parasol/package.json") as { version: string }).version);
    return 0;
  }
  const command = COMMANDS.get(name) ?? refuseCommand(name);
  return command(rest).catch((error: unknown) => {
    // The command's own help is the one to point to.
    if (error instanceof ParasolError)
      error.message = error.message.replace(/parasol --help$/, `parasol ${name} --help`);
    throw error;
  });
}

/** Sets the exit code. */
export async function run(args: readonly string[]): Promise<void> {
  try {
    process.exitCode = await main(args);
  } catch (error) {
    if (!(error instanceof ParasolError)) throw error;
    console.error(errorText(error.message));
    process.exitCode = EXIT_CODES.error;
  }
}
