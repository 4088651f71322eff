// The value of a tree. A scope has the `values` of symbols, the `functions` that are not built in, and `anchors`.
import { I, ONE, Unsupported } from "./complex.js";
import { ELEMENTARY, exp, PI, pow } from "./elementary.js";
import { gaussIntegral, tanhSinhIntegral } from "./quadrature.js";
import { SPECIAL } from "./special.js";
import { shapeOf } from "./syntax.js";

export const NAMED_NUMBERS = { I, pi: PI, E: exp(ONE) };
const BUILT_IN = new Map(Object.entries({ ...ELEMENTARY, ...SPECIAL }));

const OPERATIONS = {
  "+": (a, b) => a.add(b),
  "-": (a, b) => a.sub(b),
  "*": (a, b) => a.mul(b),
  "/": (a, b) => a.div(b),
  "^": pow,
  negate: (a) => a.neg(),
  list: (...items) => items,
};

export function withValues(scope, values) {
  return { ...scope, values: { ...scope.values, ...values } };
}

/** An antiderivative starts this near to where it is first needed, with a value that is nothing special. */
const ANCHOR_DISTANCE = 0.03;
const ANCHOR_VALUE = 0.6180339;

function integral([integrand, range], scope) {
  const [dummy, ...limits] = range.args;
  const f = (s) => evaluate(integrand, withValues(scope, { [dummy.name]: s }));
  const ends = limits.map((limit) => evaluate(limit, scope));
  if (ends.length === 2) return tanhSinhIntegral(f, ...ends);
  const shape = shapeOf(integrand, dummy.name);
  if (!scope.anchors.has(shape)) scope.anchors.set(shape, ends[0].sub(ANCHOR_DISTANCE));
  return gaussIntegral(f, scope.anchors.get(shape), ends[0]).add(ANCHOR_VALUE);
}

function call({ name, args }, scope) {
  if (name === "Integral") return integral(args, scope);
  const [own, builtIn] = [scope.functions(name), BUILT_IN.get(name)];
  if (own === undefined && builtIn?.length !== args.length)
    throw new Unsupported(`the checker has no function ${name} of ${args.length} arguments`);
  return (own ?? builtIn)(...args.map((arg) => evaluate(arg, scope)));
}

export function evaluate(node, scope) {
  if (node.op === "number") return node.value;
  if (node.op === "call") return call(node, scope);
  if (node.op !== "symbol") return OPERATIONS[node.op](...node.args.map((arg) => evaluate(arg, scope)));
  const value = scope.values[node.name] ?? NAMED_NUMBERS[node.name];
  if (value === undefined) throw new Unsupported(`${node.name} has no value`);
  return value;
}

/** About log2 of what the value would be if no terms cancelled. A residual is small or large beside this. */
export function bitsWithoutCancelling(node, scope) {
  const bitsOf = (k) => bitsWithoutCancelling(node.args[k], scope);
  if (node.op === "+" || node.op === "-") return Math.max(bitsOf(0), bitsOf(1));
  if (node.op === "*") return bitsOf(0) + bitsOf(1);
  if (node.op === "/") return bitsOf(0) - evaluate(node.args[1], scope).bits;
  if (node.op === "negate") return bitsOf(0);
  if (node.op === "^" && Number(node.args[1].digits) > 0) return bitsOf(0) * Number(node.args[1].digits);
  return evaluate(node, scope).bits;
}
