// Runs the command that the arguments name.
import { createRequire } from "node:module";
import { ParasolError } from "../../api/index.js";
import { usageError } from "./io/arguments.js";
import { EXIT_CODES } from "./io/output.js";
import { solveCommand } from "./solve.js";
import { errorText } from "./io/text.js";
import { USAGE } from "./io/usage.js";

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
    rpc: async (args) => (await import("./rpc.js")).rpcCommand(args),
    serve: async (args) => (await import("./serve.js")).serveCommand(args),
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
