// From the texts of a problem to its equations and the roles of its names.
import type { Deadline } from "../../kernel/deadline.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Roles } from "../formula.js";
import { MAX_EQUATION_LENGTH, checkLength } from "../size.js";
import type { Relation } from "../tree.js";
import { parseEquation, type ParsedEquation } from "./parse.js";
import { tokenize } from "./tokenize.js";
import { isWord, nameOf } from "./tokens.js";

export interface ParsedProblem {
  readonly relations: readonly Relation[];
  readonly unknowns: readonly string[];
  readonly variables: readonly string[];
  /** Those that stood in the text, in the plain syntax. */
  readonly conditions?: readonly string[];
  /** One for each place where the text could be read in two ways. */
  readonly warnings?: readonly string[];
}

export interface StatedRoles extends Partial<Roles> {
  readonly unknowns?: readonly string[];
}

/** Beyond this the matrices of the methods take too long. */
const MAX_EQUATIONS = 100;

export function asParsedProblem({ relation, unknown, variables }: ParsedEquation): ParsedProblem {
  return { relations: [relation], unknowns: [unknown], variables };
}

/** The parts between commas and semicolons outside brackets, if each is an equation. */
function equationsIn(text: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const character of text.length <= MAX_EQUATION_LENGTH ? text : "") {
    depth += Number("([{".includes(character)) - Number(")]}".includes(character));
    if (depth === 0 && ",;".includes(character)) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts.length > 1 && parts.every((part) => part.includes("=")) ? parts : [text];
}

export function parseProblem(
  given: string | readonly string[],
  stated: StatedRoles,
  deadline?: Deadline,
): ParsedProblem {
  const texts = typeof given === "string" ? equationsIn(given) : given;
  if (texts.length === 1 && (stated.unknowns?.length ?? 1) === 1)
    return asParsedProblem(
      parseEquation(texts[0], { ...stated, unknown: stated.unknown ?? stated.unknowns?.[0] }, deadline),
    );
  if (texts.length > MAX_EQUATIONS) throw new ParasolError("limit", `a system has at most ${MAX_EQUATIONS} equations`);
  for (const text of texts) checkLength(text, MAX_EQUATION_LENGTH);
  const tokens = texts.flatMap((text) => tokenize(text, deadline));
  const primed = tokens.flatMap((token) => (token.kind === "word" && token.order > 0 ? [token] : []));
  const unknowns =
    stated.unknowns ?? [...new Set(primed.map(nameOf))].filter((name) => !stated.functions?.includes(name));
  if (unknowns.length === 0) throw new ParasolError("invalid-problem", "the equations have no derivative");
  const hasX = !unknowns.includes("x") && tokens.some((token) => isWord(token, "x"));
  const variables = stated.variables ?? [primed.find(({ by }) => by !== null)?.by?.[0] ?? (hasX ? "x" : "t")];
  const [unknown, ...otherUnknowns] = unknowns;
  const relations = texts.map(
    (text) => parseEquation(text, { ...stated, unknown, otherUnknowns, variables }, deadline).relation,
  );
  return { relations, unknowns, variables };
}
