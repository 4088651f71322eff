// Does what `tsc` does, with the pass of lowering.js.
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";
import { lowering } from "./lowering.js";

const HELPERS = resolve("ts/kernel/lowered.js");

const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, resolve("."));
const program = ts.createProgram(fileNames, options);
const helpersFrom = ({ fileName }) => `./${relative(dirname(fileName), HELPERS).replaceAll("\\", "/")}`;
const found = ts.getPreEmitDiagnostics(program);
const { diagnostics } = program.emit(undefined, undefined, undefined, false, {
  before: [lowering(program.getTypeChecker(), helpersFrom)],
});
const errors = [...found, ...diagnostics];
process.stderr.write(ts.formatDiagnostics(errors, ts.createCompilerHost(options)));
process.exitCode = errors.length > 0 ? 1 : 0;
