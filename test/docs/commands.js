// Runs a command of the manual: in this process if it needs nothing of a shell, which spares a start of Node for each.
import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { MAIN } from "../apps/service/support.js";

/** Inside the package, so that a script can import it by its name. */
export const FOLDER = resolve("build/examples");
const RUN = pathToFileURL("build/ts/apps/cli/run.js");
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

let runCount = 0;

/** The command's module does its work as it loads, so it is loaded anew under another URL. */
async function inProcess(command) {
  const words = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
  const [{ argv, exitCode }, home] = [process, process.cwd()];
  const streams = [process.stdout, process.stderr].map((stream) => [stream, stream.write, stream.listeners("error")]);
  let stdout = "";
  try {
    for (const [stream] of streams) stream.write = (text) => Boolean((stdout += text));
    process.argv = [process.execPath, ...words];
    process.chdir(FOLDER);
    await import(`${RUN}?${runCount++}`);
    return { stdout, status: process.exitCode };
  } finally {
    for (const [stream, write, listeners] of streams) {
      stream.write = write;
      for (const listener of stream.listeners("error"))
        if (!listeners.includes(listener)) stream.off("error", listener);
    }
    Object.assign(process, { argv, exitCode });
    process.chdir(home);
  }
}

/** What it prints on both streams, and its exit status. Files go to FOLDER. */
export async function runCommand(command) {
  return PLAIN_COMMAND.test(command) ? inProcess(command) : inShell(command);
}
