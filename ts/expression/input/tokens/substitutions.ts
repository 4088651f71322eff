// SymPy writes h'(2x) as Subs(Derivative(h(_xi_1), _xi_1), _xi_1, 2*x). Each becomes a function with primes.
import { checkedOrder } from "../../size.js";
import { bracketedItems, withCallsReplaced } from "./calls.js";
import { isWord, nameOf, operator, textOf, type Token, type Word } from "./tokens.js";

/** The items of a list or a tuple, which may end in a comma, or else the one item. */
function itemsOf(tokens: Token[]): Token[][] {
  return bracketedItems(tokens)?.filter((item) => item.length > 0) ?? [tokens];
}

/** The arguments, if the tokens are one call. */
function argumentsOf([head, ...rest]: Token[]): Token[][] | null {
  return head?.kind === "word" ? bracketedItems(rest) : null;
}

/** For the arguments of Subs. Null unless it is a derivative of one function by some of its arguments. */
function derivativeAt([derivative, names = [], points = [], ...more]: Token[][]): Token[] | null {
  const [operand, ...variables] = (isWord(derivative[0], "Derivative") && argumentsOf(derivative)) || [[]];
  const [name] = operand;
  const args = argumentsOf(operand);
  const [dummies, values] = [itemsOf(names).map((each) => textOf(each)), itemsOf(points)];
  if (args === null || name.kind !== "word" || more.length > 0 || dummies.length !== values.length) return null;
  const { position } = name;
  const written = args.map((arg) => textOf(arg));
  const slots = variables.flatMap((variable) => {
    const [by = [], count] = itemsOf(variable);
    const order = count === undefined ? 1 : checkedOrder(Number(textOf(count)), position);
    const slot = written.indexOf(textOf(by)) + 1;
    return Number.isInteger(order) && order > 0 ? new Array<number>(order).fill(slot) : [0];
  });
  const isDummy = (token: Token): boolean => token.kind === "word" && dummies.includes(nameOf(token));
  // Only a whole argument is substituted, and the others do not move with a variable of differentiation.
  const isInside = (arg: Token[]): boolean => arg.length > 1 && arg.some(isDummy);
  if (slots.length === 0 || slots.some((slot) => slot < 1 || slot > 9) || args.some(isInside)) return null;
  const order = checkedOrder(slots.length, position);
  const head: Word =
    args.length === 1
      ? { ...name, order, isWhole: true }
      : { ...name, text: [nameOf(name), ...slots.sort()].join("'"), subscript: null, isWhole: true, isCall: true };
  const list = args.flatMap((arg, k) => [
    operator(k === 0 ? "(" : ",", position),
    ...(values[dummies.indexOf(written[k])] ?? arg),
  ]);
  return [head, ...list, operator(")", position)];
}

export function withSubstitutions(tokens: Token[]): Token[] {
  const usage = "takes a derivative of a function, as in Subs(Derivative(h(s), s), s, 2*x), which is h'(2*x)";
  return withCallsReplaced(tokens, ["Subs"], usage, (_, args) => derivativeAt(args));
}
