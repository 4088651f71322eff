// An even root of an even power is a power of the absolute value: √(u²) = |u|. As an algebraic function it would be
// u or −u, each of which is right on one side of the zeros of u only.
import { squarefreeFactors } from "../../algebra/factor/squarefree.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { Tower } from "../../algebra/fields/tower.js";
import { VariablePool } from "../../algebra/fields/variables.js";
import type { ParsedProblem } from "../../expression/input/system.js";
import { Notation } from "../../expression/notation.js";
import { print } from "../../expression/print.js";
import { Reader, unlessUnreadable } from "../../expression/reader.js";
import { replaced, withSides } from "../../expression/replace.js";
import { EQUATION_LIMITS } from "../../expression/size.js";
import {
  call,
  descendants,
  integer,
  power,
  product,
  quotient,
  symbol,
  symbolNames,
  type Expression,
} from "../../expression/tree.js";
import type { Kernels } from "../../kernel/kernels.js";
import type { Polynomial } from "../../kernel/polynomial.js";
import { isRadicalExpression } from "../typed.js";

/** The radicand and the exponent of a root of even index, as it is typed. */
function evenRoot(node: Expression): [radicand: Expression, exponent: Expression] | null {
  if (node.kind === "call")
    return node.name === "sqrt" && node.args.length === 1 ? [node.args[0], quotient(integer(1), integer(2))] : null;
  if (node.kind !== "power") return null;
  const size = node.exponent.kind === "negation" ? node.exponent.operand : node.exponent;
  const isEven =
    size.kind === "quotient" &&
    size.numerator.kind === "integer" &&
    size.denominator.kind === "integer" &&
    size.denominator.value % 2n === 0n;
  return isEven ? [node.base, node.exponent] : null;
}

/** Whether it is a real rational function of names, with no derivative. */
function isRealRational(root: Expression): boolean {
  return descendants(root).every((node) =>
    node.kind === "power"
      ? node.exponent.kind === "integer"
      : node.kind === "symbol"
        ? node.name !== "I"
        : !/^(call|derivative|list|tuple)$/.test(node.kind),
  );
}

function isSumOfSquares(p: Polynomial): boolean {
  return p.terms().every(({ coefficient, exponents }) => coefficient > 0n && exponents.every((e) => e % 2 === 0));
}

/** The root with absolute values, if what is left of the radicand without its even powers is a constant. */
function asModuli(
  kernels: Kernels,
  [written, typedExponent]: [Expression, Expression],
  varying: readonly string[],
  mayVary: boolean,
): Expression | null {
  const reader = new Reader(new Tower(kernels.ring(0), new VariablePool()), undefined, EQUATION_LIMITS);
  const names = [...new Set(symbolNames(written))];
  const variables = names.map((name) => reader.declare(symbol(name)));
  const moving = variables.filter((_, k) => varying.includes(names[k]));
  const radicand = reader.read(written);
  if (radicand.isNumber || (moving.length > 0 && !mayVary)) return null;
  const { field, num, den } = radicand;
  const even = [num, den].flatMap((part, k) =>
    squarefreeFactors(part)
      .filter(({ exponent }) => exponent % 2 === 0)
      .map(({ base, exponent }) => ({ base, exponent: k === 0 ? exponent : -exponent })),
  );
  if (even.length === 0) return null;
  const rest = even.reduce((f, { base, exponent }) => f.div(field.of(base).pow(exponent)), radicand);
  if (moving.length > 0 ? moving.some((v) => rest.has(v)) : !rest.isNumber) return null;

  const { writer } = new Notation(reader.names, moving);
  const write = (f: Fraction): Expression => writer.ratio(f.num, f.den);
  const outer = reader.read(typedExponent);
  const factors = even.map(({ base, exponent }) => {
    const total = outer.mul(exponent);
    const isSigned = !isSumOfSquares(base) && (total.integer ?? 1n) % 2n !== 0n;
    return power(isSigned ? call("abs", writer.polynomial(base)) : writer.polynomial(base), write(total));
  });
  return product([...(rest.isOne ? [] : [power(write(rest), typedExponent)]), ...factors]);
}

/**
 * The same problem with absolute values for such roots, or null if it has none. In an equation with other functions, and
 * in a system, a root that varies is a function like the others, and stays.
 */
export function withModuli(kernels: Kernels, text: ParsedProblem): ParsedProblem | null {
  const sides = text.relations.flatMap(({ left, right }) => [left, right]);
  const doubtful = sides
    .flatMap((side) => descendants(side))
    .flatMap((node) => {
      const root = evenRoot(node);
      const hasPower = root && descendants(root[0]).some(({ kind }) => kind === "power" || kind === "product");
      return hasPower && isRealRational(root[0]) ? [[node, root] as const] : [];
    });
  if (doubtful.length === 0) return null;
  const mayVary = sides.length === 2 && sides.every(isRadicalExpression);
  const varying = [...text.unknowns, ...text.variables];
  const images = new Map<string, Expression>();
  for (const [node, root] of doubtful) {
    const image = unlessUnreadable(() => asModuli(kernels, root, varying, mayVary));
    if (image) images.set(print(node), image);
  }
  if (images.size === 0) return null;
  const put = (side: Expression): Expression =>
    replaced(side, (node) => (evenRoot(node) && images.get(print(node))) ?? node);
  return withSides(text, put);
}
