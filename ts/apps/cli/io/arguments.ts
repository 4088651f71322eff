import { parseArgs, type ParseArgsConfig } from "node:util";
import { splitAtCommas } from "../../../api/core/validate.js";
import { ParasolError, type Backend } from "../../../api/index.js";
import { messageOf } from "../../../kernel/errors.js";

type Options = NonNullable<ParseArgsConfig["options"]>;
type Parsed<T extends Options> = ReturnType<typeof parseArgs<{ options: T; allowPositionals: true }>>;

export function usageError(message: string): ParasolError {
  return new ParasolError("invalid-argument", message);
}

/** Reads a command's flags and its operands. An operand may start with a minus sign, as equations do. */
export function readOperands<T extends Options>(
  args: readonly string[],
  options: T,
  operandName: string,
): { flags: Parsed<T>["values"]; operands: string[] } {
  const [flags, operands]: string[][] = [[], []];
  for (let i = 0; i < args.length; i++) {
    const name = /^--([a-z][a-z-]+)(=|$)/.exec(args[i]);
    if (name === null) operands.push(...(args[i] === "--" ? args.slice(i + 1, (i = args.length)) : [args[i]]));
    else if (!Object.hasOwn(options, name[1])) throw usageError(`unknown option --${name[1]}; see parasol --help`);
    else
      flags.push(
        options[name[1]].type === "string" && name[2] === "" && i + 1 < args.length
          ? `${args[i]}=${args[++i]}`
          : args[i],
      );
  }
  if (operands.length === 0) throw usageError(`${operandName} is missing; see parasol --help`);
  try {
    return { flags: parseArgs({ args: flags, options, allowPositionals: true }).values, operands };
  } catch (error) {
    throw usageError(messageOf(error));
  }
}

/** For a command with one operand. */
export function readArguments<T extends Options>(
  args: readonly string[],
  options: T,
  operandName: string,
): { flags: Parsed<T>["values"]; operand: string } {
  const { flags, operands } = readOperands(args, options, operandName);
  if (operands.length > 1)
    throw usageError(`expected one ${operandName} but got ${operands.length} arguments; put it in quotes`);
  return { flags, operand: operands[0] };
}

/** For a command without an operand. */
export function readFlags<T extends Options>(args: readonly string[], options: T): Parsed<T>["values"] {
  const takesValue = (arg = ""): boolean => /^--[^=]+$/.test(arg);
  const stray = args.find((arg, k) => !arg.startsWith("--") && !takesValue(args[k - 1]));
  if (stray !== undefined) throw usageError(`unexpected argument "${stray}"; see parasol --help`);
  return readArguments(["", ...args], options, "argument").flags;
}

export function positiveNumber(flag: string, text: string | undefined): number | undefined {
  if (text !== undefined && !(Number(text) > 0)) throw usageError(`--${flag} must be a positive number, not "${text}"`);
  return text === undefined ? undefined : Number(text);
}

export function positiveInteger(flag: string, text: string | undefined): number | undefined {
  if (text !== undefined && !/^0*[1-9]\d*$/.test(text))
    throw usageError(`--${flag} must be a positive integer, not "${text}"`);
  return text === undefined ? undefined : Number(text);
}

export function choice<T extends string>(flag: string, text: string | undefined, choices: readonly T[]): T {
  const chosen = text === undefined ? choices[0] : choices.find((candidate) => candidate === text);
  if (chosen === undefined) throw usageError(`--${flag} must be one of ${choices.join(", ")}, not "${text}"`);
  return chosen;
}

export function backendOf(text: string | undefined): Backend {
  return choice("backend", text, ["wasm", "ts"]);
}

/** Of names or formulas. A comma inside brackets belongs to its item. */
export function nameList(text: string | undefined): string[] | undefined {
  return text === undefined ? undefined : splitAtCommas(text).map((name) => name.trim());
}
