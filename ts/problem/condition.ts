// Conditions such as y(0) = 1 and y'(pi) = a.
import type { Roles } from "../expression/formula.js";
import { parseExpression } from "../expression/input/parse.js";
import { descendants, type Expression } from "../expression/tree.js";
import { ParasolError } from "../kernel/errors.js";

export interface Condition {
  readonly order: number;
  readonly at: Expression;
  readonly value: Expression;
}

const SHAPE = /^\s*([^\s'′″([]+)\s*(['′″]*)\s*[([]([^=]*)[)\]]\s*==?([^=]*)$/;

export function parseCondition(text: string, { unknown, variables }: Roles): Condition {
  const refuse = (cause: string, code: ParasolError["code"] = "invalid-problem"): never => {
    throw new ParasolError(code, `in the condition ${JSON.stringify(text.slice(0, 60))}: ${cause}`);
  };
  const [, name, primes, place, right] =
    (text.length < 10_000 ? SHAPE.exec(text) : null) ??
    refuse(`write it as ${unknown}(0) = 1 or ${unknown}'(0) = 1`, "syntax");
  if (name !== unknown) refuse(`the unknown is ${unknown}`);
  const [at, value] = [place, right].map((part) => {
    try {
      return parseExpression(part, []);
    } catch (error) {
      if (error instanceof ParasolError) refuse(error.message, error.code);
      throw error;
    }
  });
  const isInfinite = (node: Expression): boolean =>
    node.kind === "symbol" && /^(oo|inf|infinity|infty)$/i.test(node.name);
  if ([at, value].flatMap((side) => descendants(side)).some(isInfinite))
    refuse("a place or a value must be finite", "unsupported");
  const stray = [at, value]
    .flatMap((side) => descendants(side))
    .find((node) => node.kind === "symbol" && [unknown, ...variables].includes(node.name));
  if (stray?.kind === "symbol") refuse(`the place and the value must be free of ${stray.name}`);
  return { order: primes.replaceAll("″", "''").length, at, value };
}
