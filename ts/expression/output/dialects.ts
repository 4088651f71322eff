// SymPy, Maple, Mathematica and Maxima. Each reserves thousands of words, so only names of a shape known to be free are kept.
import { arbitraryParts, isUnknown, nodesOf, type Formula } from "../formula.js";
import { descendants, isInteger, type Expression } from "../tree.js";
import { GREEK_LETTERS } from "../vocabulary.js";
import type { Dialect } from "./code.js";
import { isRemainder } from "./remainder.js";
import { spellingOf } from "./spellings.js";

/** Keeps letters with an index, and Greek letters. No name of a user ends in an underscore, so the others get one. */
function suffixing(reserved: string): (name: string) => string {
  const taken = new Set(reserved.split(" "));
  return (name) =>
    !taken.has(name) && (/^[A-Za-z]\d*(_[A-Za-z0-9]+)?$/.test(name) || GREEK_LETTERS.has(name.replace(/_?\d+$/, "")))
      ? name
      : `${name}_`;
}

function constants(imaginary: string, pi: string, euler: string): Map<string, string> {
  return new Map([
    ["I", imaginary],
    ["pi", pi],
    ["E", euler],
  ]);
}

/** For a system that differentiates by names only: stand-ins for the arguments, and the orders by those that have any. */
function standIns(counts: readonly number[], nameOf: (place: number) => string): [string[], [string, number][]] {
  const names = counts.map((_, k) => nameOf(k + 1));
  return [names, names.flatMap((name, k): [string, number][] => (counts[k] > 0 ? [[name, counts[k]]] : []))];
}

function isArithmetic(root: Expression): boolean {
  return descendants(root).every(({ kind }) => kind !== "symbol" && kind !== "call" && kind !== "derivative");
}

export const SYMPY: Dialect = {
  target: "sympy",
  constants: constants("I", "pi", "E"),
  power: "**",
  callBrackets: "()",
  listBrackets: "[]",
  appliesUnknown: true,
  identifier: suffixing("E I O gamma lambda"),
  equation: (left, right, isUnequal) => `${isUnequal ? "Ne" : "Eq"}(${left}, ${right})`,
  derivative: (applied, by) =>
    `Derivative(${applied}, ${by.map(([variable, order]) => (order === 1 ? variable : `(${variable}, ${order})`)).join(", ")})`,
  derivativeAt(name, counts, args) {
    const [names, by] = standIns(counts, (place) => `Symbol("_${place}")`);
    return `Subs(${SYMPY.derivative(`${name}(${names.join(", ")})`, by)}, [${names.join(", ")}], [${args.join(", ")}])`;
  },
  indefiniteIntegral: (integrand, variable) => `Integral(${integrand}, ${variable})`,
  antiderivativeAt: (integrand, variable, point) => `Integral(${integrand}, (${variable}, ${point}))`,
  definiteIntegral: (integrand, variable, lower, upper) => `Integral(${integrand}, (${variable}, ${lower}, ${upper}))`,
  remainder: ({ argument, variable, centre }, text) =>
    `O(${text(argument)}, (${text(variable)}, ${centre ? text(centre) : "oo"}))`,
  // Python would make floating-point numbers of 1/2 and 2**(-1).
  special(node, text) {
    if (node.kind === "quotient" && isArithmetic(node)) {
      const [above, below] = [text(node.numerator), text(node.denominator)];
      return node.numerator.kind === "integer" && node.denominator.kind === "integer"
        ? `Rational(${above}, ${below})`
        : `Mul(${above}, Pow(${below}, -1))`;
    }
    return node.kind === "power" && node.exponent.kind !== "integer" && isArithmetic(node)
      ? `Pow(${text(node.base)}, ${text(node.exponent)})`
      : null;
  },
};

/** For the functions that SymPy lacks. */
const MPMATH_VALUES = new Map([
  ...["sn", "cn", "dn"].map((kind): [string, string] => [`jacobi_${kind}`, `mpmath.ellipfun("${kind}")`]),
  [
    "jacobi_am",
    '(lambda u, m: mpmath.quad(lambda s: mpmath.ellipfun("dn", s, m), mpmath.linspace(0, u, 2 + int(abs(u)))))',
  ],
  ["legenp", "mpmath.legenp"],
  ["legenq", "mpmath.legenq"],
]);

/** Its values at numbers come from mpmath, which SymPy depends on. */
function numericDeclaration(name: string, value: string): string[] {
  const number = `sympify(mpmath.workprec(bits)(${value})(*[a._to_mpmath(bits) for a in f.args]))`;
  return [
    "import mpmath",
    `${name} = type("${name}", (Function,), {"_eval_evalf": lambda f, bits: ${number} if f.is_number else None})`,
  ];
}

export function sympyDeclarations(formula: Formula): string[] {
  const { roles } = formula;
  const declare = (kind: string, name: string): string => `${SYMPY.identifier(name)} = ${kind}("${name}")`;
  const declareName = (name: string): string[] =>
    SYMPY.constants.has(name) && !formula.shadowed?.includes(name)
      ? []
      : [declare(isUnknown(roles, name) ? "Function" : "Symbol", name)];
  const lines = nodesOf(formula).flatMap((node) => {
    if (node.kind === "symbol" || node.kind === "derivative") return declareName(node.name);
    if (node.kind !== "call" || node.name === "Integral" || isRemainder(node)) return [];
    const value = MPMATH_VALUES.get(spellingOf(node, "sympy") ?? "");
    if (value !== undefined) return numericDeclaration(node.name, value);
    if (node.name.startsWith("weierstrass_")) return [`${node.name} = Function("${node.name}")`];
    return spellingOf(node, "sympy") === undefined ? [declare("Function", arbitraryParts(node).stem)] : [];
  });
  return ["from sympy import *", ...new Set([...(roles?.variables.flatMap(declareName) ?? []), ...lines])];
}

export const MAPLE: Dialect = {
  target: "maple",
  constants: constants("I", "Pi", "exp(1)"),
  power: "^",
  callBrackets: "()",
  listBrackets: "[]",
  appliesUnknown: true,
  identifier: suffixing("D I O gamma Psi"),
  equation: (left, right, isUnequal) => `${left} ${isUnequal ? "<>" : "="} ${right}`,
  derivative: (applied, by) =>
    `diff(${applied}, ${by.map(([variable, order]) => (order === 1 ? variable : `${variable}$${order}`)).join(", ")})`,
  derivativeAt(name, counts, args) {
    const places = counts.flatMap((count, k) => new Array<number>(count).fill(k + 1));
    const operator = counts.length > 1 ? `D[${places.join(", ")}]` : places.length > 1 ? `(D@@${places.length})` : "D";
    return `${operator}(${name})(${args.join(", ")})`;
  },
  indefiniteIntegral: (integrand, variable) => `Int(${integrand}, ${variable})`,
  antiderivativeAt: (integrand, variable, point) => `Intat(${integrand}, ${variable} = ${point})`,
  definiteIntegral: (integrand, variable, lower, upper) => `Int(${integrand}, ${variable} = ${lower} .. ${upper})`,
  remainder: ({ argument }, text) => `O(${text(argument)})`,
};

export const MATHEMATICA: Dialect = {
  target: "mathematica",
  constants: constants("I", "Pi", "E"),
  power: "^",
  callBrackets: "[]",
  listBrackets: "{}",
  appliesUnknown: true,
  // An underscore would make a pattern, and the built-in names are capitalized.
  identifier: (name) =>
    name.includes("_")
      ? name.replace("_", () => "$")
      : /^([A-Z]\d*[A-Za-z].*|[CDEIKNO])$/.test(name)
        ? `v$$${name}`
        : name,
  equation: (left, right, isUnequal) => `${left} ${isUnequal ? "!=" : "=="} ${right}`,
  derivative: (applied, by) =>
    `D[${applied}, ${by.map(([variable, order]) => (order === 1 ? variable : `{${variable}, ${order}}`)).join(", ")}]`,
  derivativeAt: (name, counts, args) => `Derivative[${counts.join(", ")}][${name}][${args.join(", ")}]`,
  indefiniteIntegral: (integrand, variable) => `Integrate[${integrand}, ${variable}]`,
  antiderivativeAt: (integrand, variable, point) => `Derivative[-1][Function[${variable}, ${integrand}]][${point}]`,
  definiteIntegral: (integrand, variable, lower, upper) => `Integrate[${integrand}, {${variable}, ${lower}, ${upper}}]`,
  remainder: ({ variable, centre, exponent }, text, atom) =>
    `O[${text(variable)}${centre && isInteger(centre, 0n) ? "" : `, ${centre ? text(centre) : "Infinity"}`}]^${atom(exponent)}`,
};

export const MAXIMA: Dialect = {
  target: "maxima",
  constants: constants("%i", "%pi", "%e"),
  power: "^",
  callBrackets: "()",
  listBrackets: "[]",
  appliesUnknown: false,
  identifier: suffixing("beta gamma delta zeta lambda psi"),
  equation: (left, right, isUnequal) => `${left} ${isUnequal ? "#" : "="} ${right}`,
  derivative: (applied, by) =>
    `'diff(${applied}, ${by.length === 1 && by[0][1] === 1 ? by[0][0] : by.flat().join(", ")})`,
  derivativeAt(name, counts, args) {
    const [names, by] = standIns(counts, (place) => `argument__${place}`);
    const values = names.map((each, k) => `${each} = ${args[k]}`);
    return `at(${MAXIMA.derivative(`${name}(${names.join(", ")})`, by)}, [${values.join(", ")}])`;
  },
  indefiniteIntegral: (integrand, variable) => `'integrate(${integrand}, ${variable})`,
  // Maxima cannot differentiate at(integrate(…)), so the lower limit is an arbitrary point.
  antiderivativeAt: (integrand, variable, point) => `'integrate(${integrand}, ${variable}, base__point, ${point})`,
  definiteIntegral: (integrand, variable, lower, upper) => `'integrate(${integrand}, ${variable}, ${lower}, ${upper})`,
  // Maxima has no O, but a sum with a truncated series is one too.
  remainder: ({ variable, centre, lastExponent }, text) =>
    `taylor(0, ${text(variable)}, ${centre ? text(centre) : "inf"}, ${text(lastExponent)})`,
};

/** By default Maxima takes real roots, as in sqrt(x^2) = abs(x) and (-8)^(1/3) = -2, where the plain syntax means principal ones. */
export function maximaDeclarations(formula: Formula): string[] {
  const hasRoots = nodesOf(formula).some(
    (node) =>
      (node.kind === "call" && node.name === "sqrt") || (node.kind === "power" && node.exponent.kind !== "integer"),
  );
  const { roles } = formula;
  const dependence =
    roles === null
      ? []
      : [roles.unknown, ...(roles.otherUnknowns ?? [])].map(
          (unknown) =>
            `depends(${MAXIMA.identifier(unknown)}, [${roles.variables.map(MAXIMA.identifier).join(", ")}])$`,
        );
  return [...dependence, ...(hasRoots ? ["domain: complex$", "m1pbranch: true$"] : [])];
}
