// E and I are constants, unless the problem makes them names. They then get aliases, so that the constants stay available.
import { replaced } from "../replace.js";
import { descendants, type Expression } from "../tree.js";
import type { Scope } from "./meanings.js";
import { isOperator, isWord, nameOf, wordsOf, type Token, type Word } from "./tokens/tokens.js";

/** For those that are unknowns, variables, functions or stated parameters. */
export function aliasesFor(tokens: readonly Token[], { main, parameters }: Scope): Map<string, string> {
  const words = wordsOf(tokens);
  const isName = (name: string): boolean =>
    main.includes(name) || parameters.includes(name) || words.some((word) => word.isCall && nameOf(word) === name);
  const aliasOf = (name: string): string => (words.some(({ text }) => text === name) ? aliasOf(`${name}0`) : name);
  return new Map(["E", "I"].filter(isName).map((name) => [name, aliasOf(`${name}00`)]));
}

/** Maxima's %e and an upright e, which come as whole words, are always the constant. */
function isTyped(word: Word): boolean {
  return word.subscript === null && (!word.isWhole || word.by !== null);
}

export function withAliases(tokens: readonly Token[], aliases: ReadonlyMap<string, string>): readonly Token[] {
  if (aliases.size === 0) return tokens;
  const aliasOf = (name: string): string => aliases.get(name) ?? name;
  return tokens.map((token) => {
    if (token.kind === "number") return token;
    const by = token.by?.map(aliasOf);
    return token.kind === "word"
      ? { ...token, text: isTyped(token) ? aliasOf(token.text) : token.text, by: by ?? null }
      : { ...token, by };
  });
}

export function withNames(root: Expression, nameFor: (name: string) => string): Expression {
  return replaced(root, (node) => {
    if (node.kind === "derivative") return { ...node, name: nameFor(node.name), by: node.by.map(nameFor) };
    return "name" in node ? { ...node, name: node.name.replace(/^[^']+/, nameFor) } : node;
  });
}

export function warnOfConstants(
  tokens: readonly Token[],
  nodes: readonly Expression[],
  aliases: ReadonlyMap<string, string>,
  { notation, parameters, main, unknowns, variables, warn }: Scope,
): void {
  const isLone = (name: string): boolean =>
    tokens.some(
      (token, at) =>
        token.kind === "word" &&
        token.text === name &&
        isTyped(token) &&
        !(name === "E" && isOperator(tokens[at + 1], "^") && tokens[at + 2]?.kind !== "number"),
    );
  const meanings = { E: "Euler's number", I: "the imaginary unit" };
  for (const [name, meaning] of Object.entries(meanings))
    if (!aliases.has(name) && notation !== "mathematica" && isLone(name))
      warn(`${name} is read as ${meaning}. For a parameter, list it in parameters.`);
  const isParameter = (name: string, among: readonly Expression[]): boolean =>
    ![...main, ...parameters].includes(name) && among.some((node) => node.kind === "symbol" && node.name === name);
  const exponents = nodes.flatMap((node) => (node.kind === "call" && node.name === "exp" ? descendants(node) : []));
  const hasPowerOfE = tokens.some((token, at) => isWord(token, "e") && isOperator(tokens[at + 1], "^"));
  if (exponents.length > 0 && hasPowerOfE && isParameter("e", nodes))
    warn("A lone e is read as a parameter. For Euler's number, write E.");
  const fields = unknowns.filter((name) => name === "u" || variables.length > 1);
  const isLaplacian = (token: Token, at: number): boolean =>
    isWord(token, "Delta") && fields.some((name) => isWord(tokens[at + 1], name));
  if (isParameter("Delta", nodes) && tokens.some(isLaplacian))
    warn(`Delta is read as a parameter. For the Laplacian, write ${fields[0]}_xx + ${fields[0]}_yy.`);
  if (isParameter("i", exponents) || (isParameter("hbar", nodes) && isParameter("i", nodes)))
    warn("i is read as a parameter. For the imaginary unit, write I.");
}
