// The piecewise functions of SymPy, Maple and Mathematica, as sums of steps. The value at a break itself is not kept.
import { bracketedItems, withCallsReplaced } from "./calls.js";
import { isOperator, isWord, operator, plainWord, splitAt, textOf, type Token, type Word } from "./tokens.js";

const [LESS, GREATER] = [/^(?:[<≤⩽≦]|\\l)/, /^(?:[>≥⩾≧]|\\g)/];

type Piece = readonly [value: Token[], conditions: Token[][]];

/** The tokens of a formula, in which each part stands in brackets. */
function formula(position: number, template: string, ...parts: Token[][]): Token[] {
  return [...template].flatMap((mark): Token[] => {
    if (mark === "H") return [plainWord("Heaviside", position)];
    if (mark === "1") return [{ kind: "number", position, digits: 1n, decimalExponent: 0 }];
    const part = parts.at("abc".indexOf(mark));
    return "abc".includes(mark) && part
      ? [operator("(", position), ...part, operator(")", position)]
      : [operator(mark, position)];
  });
}

/** For each inequality of a chain: what is 1 where it holds, and what is 1 elsewhere. Null if it is no chain. */
function indicatorsOf(given: Token[], typed: string): Token[][][] | null {
  const tokens = bracketedItems(given)?.at(0) ?? given;
  if (tokens.length === 1 && ["True", "true"].some((name) => isWord(tokens[0], name))) return [];
  const sides = splitAt(tokens, "<");
  // The tokens have one sign for all inequalities, and for membership.
  const signs = tokens.filter((token) => isOperator(token, "<"));
  const written = signs.map(({ position }) => typed.slice(position, position + 2));
  const isChain = signs.length === sides.length - 1 && written.every((sign) => LESS.test(sign) || GREATER.test(sign));
  if (!isChain || sides.length < 2 || sides.some((side) => side.length === 0)) return null;
  return signs.map(({ position }, k) => {
    const pair = sides.slice(k, k + 2);
    const [less, more] = GREATER.test(written[k]) ? pair.reverse() : pair;
    // A step that rises with the variable reads best.
    const isBelow = less.some((token) => isWord(token, "x") || isWord(token, "t"));
    const [moving, bound] = isBelow ? [less, more] : [more, less];
    const step = formula(position, textOf(bound) === "0" ? "Ha" : "H(a-b)", moving, bound);
    const pairOfSteps = [step, formula(position, "1-a", step)];
    return isBelow ? pairOfSteps.reverse() : pairOfSteps;
  });
}

/** Pairs of a value and its condition in a list or without one, or else conditions and values in turn. */
function piecesOf(name: string, args: Token[][]): { pieces: Piece[]; otherwise: Token[] | undefined } | null {
  if (name === "piecewise") {
    const conjuncts = (tokens: Token[]): Token[][] =>
      splitAt(
        tokens.map((token) => (isWord(token, "and") ? operator(",", token.position) : token)),
        ",",
      );
    const pieces = args.flatMap((value, k): Piece[] => (k % 2 === 1 ? [[value, conjuncts(args[k - 1])]] : []));
    return { pieces, otherwise: args.length % 2 === 1 ? args.at(-1) : undefined };
  }
  const listed = bracketedItems(args[0]);
  const isListed =
    listed !== null && args.length <= 2 && listed.every((item) => (bracketedItems(item)?.length ?? 0) > 1);
  const pairs = (isListed ? listed : args).map(bracketedItems);
  if (!pairs.every((pair) => pair !== null) || pairs.some(({ length }) => length < 2)) return null;
  return {
    pieces: pairs.map(([value, ...conditions]) => [value, conditions]),
    otherwise: isListed ? args.at(1) : undefined,
  };
}

/** The first piece whose condition holds gives the value. It is 0 where none does. */
function asSteps({ text, position }: Word, args: Token[][], typed: string): Token[] | null {
  const found = piecesOf(text, args);
  let rest = found?.otherwise;
  for (const [value, conditions] of found?.pieces.toReversed() ?? []) {
    const chains = conditions.map((condition) => indicatorsOf(condition, typed));
    if (!chains.every((each) => each !== null)) return null;
    const indicators = chains.flat();
    const inside = indicators.reduce((all, [each]) => formula(position, "a*b", all, each), formula(position, "1"));
    const outside = indicators.length === 1 ? indicators[0][1] : formula(position, "1-a", inside);
    const own = indicators.length === 0 ? value : formula(position, "a*b", value, inside);
    const isLast = rest === undefined || indicators.length === 0 || textOf(rest) === "0";
    rest = isLast ? own : formula(position, "a+b*c", own, rest ?? [], outside);
  }
  return rest && found?.pieces.length ? formula(position, "a", rest) : null;
}

export function withPiecewiseSteps(given: Token[], typed: string): Token[] {
  const example = "piecewise(x < 1, x, 1) or Piecewise((x, x < 1), (1, True))";
  return withCallsReplaced(
    given,
    ["piecewise", "Piecewise"],
    `takes values and inequalities, as in ${example}`,
    (name, args) =>
      asSteps(
        name,
        args.map((arg) => arg.filter((token) => !isOperator(token, "\n"))),
        typed,
      ),
  );
}
