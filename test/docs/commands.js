// Runs a command of the manual: in this process if it needs nothing of a shell, which spares a start of Node for each.
import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { standardOutput } from "../../build/ts/apps/cli/io/standard-output.js";
import { run as runParasol } from "../../build/ts/apps/cli/run.js";
import { MAIN } from "../apps/service/support.js";

/** Inside the package, so that a script can import it by its name. */
export const FOLDER = resolve("build/examples");
const PLAIN_COMMAND = /^parasol (?!batch|rpc|serve)( *("[^"$`\\]*"|[\w=,.:/-]+(?= |$)))+$/;

mkdirSync(FOLDER, { recursive: true });

export const run = (program, args) =>
  spawnSync(program, args, {
    cwd: FOLDER,
    encoding: "utf8",
    timeout: 60_000,
    env: {
      ...process.env,
      NODE: process.execPath,
      MAIN: resolve(MAIN),
      NO_COLOR: "1",
      FORCE_COLOR: undefined,
      no_proxy: "127.0.0.1",
    },
  });

export const inShell = (command) => run("sh", ["-ec", `exec 2>&1; parasol() { "$NODE" "$MAIN" "$@"; }\n${command}`]);

async function inProcess(command) {
  const [, ...args] = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
  const [{ exitCode }, home] = [process, process.cwd()];
  // Once its stream has been asked for, the command writes to that and not to the file descriptor.
  const streams = [standardOutput(), process.stderr].map((stream) => [stream, stream.write]);
  // Node's own warnings are about the test runner, such as its FORCE_COLOR beside NO_COLOR.
  const warners = process.listeners("warning");
  let stdout = "";
  try {
    process.removeAllListeners("warning");
    for (const [stream] of streams) stream.write = (text) => Boolean((stdout += text));
    process.chdir(FOLDER);
    await runParasol(args);
    return { stdout, status: process.exitCode };
  } finally {
    for (const [stream, write] of streams) stream.write = write;
    for (const warner of warners) process.on("warning", warner);
    process.exitCode = exitCode;
    process.chdir(home);
  }
}

/** What it prints on both streams, and its exit status. Files go to FOLDER. */
export async function runCommand(command) {
  return PLAIN_COMMAND.test(command) ? inProcess(command) : inShell(command);
}
