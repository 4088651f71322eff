// Reads the plain syntax of records. A node is { op, args }, with a `name` for a symbol or a call.
import { complex, Unsupported } from "./complex.js";

const TOKEN = /\d+|[A-Za-z]\w*'*|\S/g;

/** An equation is read as the difference of its sides. */
export function parse(text) {
  const tokens = text.match(TOKEN) ?? [];
  let at = 0;
  const take = (...choices) => (choices.includes(tokens[at]) ? tokens[at++] : null);

  function refuse() {
    throw new Unsupported(`"${text}" is not in the plain syntax at ${tokens[at] ?? "its end"}`);
  }

  function chain(operators, operand) {
    let left = operand();
    for (let op; (op = take(...operators));) left = { op, args: [left, operand()] };
    return left;
  }

  function listUntil(closer) {
    if (take(closer)) return [];
    const items = [expression()];
    while (take(",")) items.push(expression());
    return take(closer) ? items : refuse();
  }

  function atom() {
    if (take("[")) return { op: "list", args: listUntil("]") };
    if (take("(")) {
      const args = listUntil(")");
      return args.length === 1 ? args[0] : { op: "list", args };
    }
    if (!/^[A-Za-z\d]/.test(tokens[at] ?? "")) refuse();
    const name = tokens[at++];
    if (/^\d/.test(name)) return { op: "number", digits: name, value: complex(BigInt(name)), args: [] };
    return take("(") ? { op: "call", name, args: listUntil(")") } : { op: "symbol", name, args: [] };
  }

  function factor() {
    if (take("-")) return { op: "negate", args: [factor()] };
    const base = atom();
    return take("^") ? { op: "^", args: [base, factor()] } : base;
  }

  const expression = () => chain(["+", "-"], () => chain(["*", "/"], factor));
  const left = expression();
  const tree = take("=") ? { op: "-", args: [left, expression()] } : left;
  return at === tokens.length ? tree : refuse();
}

export function nodesOf(node) {
  return [node, ...node.args.flatMap(nodesOf)];
}

/** Leaves out the variables of integration. */
export function freeSymbols(node) {
  if (node.op === "symbol") return [node.name];
  if (node.name !== "Integral") return node.args.flatMap(freeSymbols);
  const [integrand, range] = node.args;
  if (!(range?.args.length >= 2)) throw new Unsupported("an integral has no limit");
  const [dummy, ...limits] = range.args;
  return [...freeSymbols(integrand).filter((name) => name !== dummy.name), ...limits.flatMap(freeSymbols)];
}

/** The same text for two trees that differ only in the name `dummy`. */
export function shapeOf({ op, name, digits, args }, dummy) {
  return `${name === dummy ? "#" : (name ?? digits ?? op)}(${args.map((arg) => shapeOf(arg, dummy))})`;
}

/** A bound on the degree in a symbol; NaN unless the tree is a polynomial in it. */
export function degreeIn(node, name) {
  if (!freeSymbols(node).includes(name)) return 0;
  const [left, right] = node.args.map((arg) => degreeIn(arg, name));
  if (node.op === "symbol") return 1;
  if (node.op === "+" || node.op === "-") return Math.max(left, right);
  if (node.op === "*") return left + right;
  if (node.op === "^") return left * Number(node.args[1].digits);
  return node.op === "negate" || (node.op === "/" && right === 0) ? left : NaN;
}
