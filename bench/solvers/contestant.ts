// A contestant is a program that stays alive, reads requests, and answers each with one line: REPLY_MARK and a Reply as JSON.
import type { Engine, Format, Status } from "../../ts/api/index.js";
import { parseProblem } from "../../ts/expression/input/system.js";
import { parseFormula } from "../../ts/expression/input/parse.js";
import type { Entry } from "./problems.js";

export const REPLY_MARK = "@reply ";

/** One branch of an answer, in Parasol's plain syntax. */
export interface Branch {
  equations: string[];
  auxiliary: string[];
}

export interface Reply {
  status: Status;
  /** By the contestant's own clock, around the solving alone. */
  ms: number;
  branches: Branch[];
  message?: string;
}

export function isClaimed({ status }: Reply): boolean {
  return status === "solved" || status === "none";
}

export interface Contestant {
  name: string;
  version: string;
  /** A peer's answers are checked afterwards, and it has the peers' time limit. */
  isPeer: boolean;
  command: readonly string[];
  /** Sent once, after the start. It gets no reply. */
  preamble?: string;
  /** Whether SIGINT makes it drop a problem and reply, which spares a new start and warm-up after a timeout. */
  isInterruptible?: boolean;
  /** The text that has it solve the problem once. Null if it does not take such problems. */
  request(problem: Entry, limitSeconds: number): string | null;
  /** The text that has it sample the time by itself. Without this, `request` is repeated. */
  samplingRequest?(problem: Entry, limitSeconds: number, sampleSeconds: number): string;
}

/** What a module in contestants/ exports by default: the names that it offers, each with a maker that gives null if the program is not installed. */
export type Entrants = (engine: Engine) => Record<string, () => Contestant | null>;

/** The equation, the unknown and the variable as code. Null unless the problem asks for a general solution of an ordinary equation. */
export function inDialect(
  engine: Engine,
  problem: Entry,
  format: Format,
): { equation: string; unknown: string; variable: string; declarations: string[] } | null {
  if (problem.conditions?.length || !(problem.find ?? "general").endsWith("general")) return null;
  const { text, declarations = [] } = engine.format({ ...problem, format });
  if (text === undefined || parseProblem(problem.equation, problem).relations.length > 1) return null;
  const { roles } = parseFormula(problem.equation, problem);
  if (roles?.variables.length !== 1) return null;
  const name = (equation: string): string => engine.format({ equation, format }).text ?? equation;
  return { equation: text, unknown: name(roles.unknown), variable: name(roles.variables[0]), declarations };
}
