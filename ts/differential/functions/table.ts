// The table of functions. Loading it tells the parser, the output formats and the evaluator about each.
import { declareFunction } from "../../expression/vocabulary.js";
import { declareValue } from "../../numeric/functions.js";
import { BESSEL_FUNCTIONS } from "./bessel.js";
import { CLASSICAL_FUNCTIONS } from "./classical.js";
import type { FunctionDefinition } from "./definition.js";
import { ELEMENTARY_FUNCTIONS } from "./elementary.js";
import { ELLIPTIC_FUNCTIONS } from "./elliptic.js";
import { GENERALIZED_FUNCTIONS } from "./generalized.js";
import { HYPERGEOMETRIC_FUNCTIONS } from "./hypergeometric.js";
import { INTEGRAL_FUNCTIONS } from "./integrals.js";
import { PIECEWISE_FUNCTIONS } from "./piecewise.js";
import { TRIGONOMETRIC_FUNCTIONS } from "./trigonometric.js";

export interface KnownFunction extends FunctionDefinition {
  /** That of its generators. */
  readonly name: string;
  /** The names of its arguments, with lists flattened. */
  readonly slots: readonly string[];
  /** The place of z among them. */
  readonly argument: number;
}

function declared(definition: FunctionDefinition): KnownFunction {
  const { signature, aliases = [], spellings, value, isElementary = false } = definition;
  const [written, inside] = signature.slice(0, -1).split("(");
  const slots: string[] = inside.match(/[a-z]/g) ?? [];
  const lists = inside.match(/\[.*?\]/g)?.map((list) => list.match(/[a-z]/g)?.length ?? 0) ?? [];
  const arity = slots.length + lists.reduce((count, length) => count + 1 - length, 0);
  const { derivative: first, recurrence, pieces } = definition;
  const rule = first === undefined ? undefined : { slots, lists, first, second: recurrence?.second, pieces };
  if (spellings) declareFunction({ name: written, arity, aliases, spellings, rule });
  if (spellings && value && lists.length === 0) declareValue(written, arity, value, isElementary);
  return { ...definition, name: generatorName(written, lists), slots, argument: slots.indexOf("z") };
}

/** `hyper` is Gauss's function, and the others of its kind have the lengths of their lists in their names. */
export function generatorName(written: string, lists: readonly number[]): string {
  return lists.length === 0 || lists.join() === "2,1" ? written : `${written}${lists.join("f")}`;
}

/** The inverse of `generatorName`. */
export function writtenName(name: string): { written: string; lists: number[] } {
  const [, above = "2", below = "1"] = /^hyper(?:(\d+)f(\d+))?$/.exec(name) ?? [name, "", ""];
  return above === "" ? { written: name, lists: [] } : { written: "hyper", lists: [Number(above), Number(below)] };
}

export const KNOWN_FUNCTIONS: readonly KnownFunction[] = [
  ...ELEMENTARY_FUNCTIONS,
  ...TRIGONOMETRIC_FUNCTIONS,
  ...INTEGRAL_FUNCTIONS,
  ...BESSEL_FUNCTIONS,
  ...HYPERGEOMETRIC_FUNCTIONS,
  ...GENERALIZED_FUNCTIONS,
  ...CLASSICAL_FUNCTIONS,
  ...ELLIPTIC_FUNCTIONS,
  ...PIECEWISE_FUNCTIONS,
].map(declared);

const BY_NAME = new Map<string, KnownFunction[]>();
for (const known of KNOWN_FUNCTIONS) BY_NAME.set(known.name, [...(BY_NAME.get(known.name) ?? []), known]);

/** Undefined for an arbitrary function and for an integral. */
export function definitionOf({ name, args }: { name: string; args: readonly unknown[] }): KnownFunction | undefined {
  return BY_NAME.get(name)?.find(({ slots }) => slots.length === args.length);
}
