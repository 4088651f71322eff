// LaTeX for mathematics mode, in the subset that KaTeX renders.
import {
  arbitraryParts,
  indefiniteVariable,
  integralParts,
  orders,
  renamed,
  type Call,
  type Formula,
} from "../formula.js";
import { Level, levelOf, sumText } from "../print.js";
import { descendants, isInteger, symbol, symbolNames, type Expression } from "../tree.js";
import { GREEK_LETTERS } from "../vocabulary.js";
import { filled, isTemplate, spellingOf } from "./spellings.js";

const MAX_PRIMES = 3;

function letters(word: string): string {
  return GREEK_LETTERS.has(word) || word === "pi" ? `\\${word}` : /^(.|\d+)$/.test(word) ? word : `\\mathrm{${word}}`;
}

function nameText(name: string): string {
  const [, stem, subscript] = /^(.+)_(.+)$/.exec(name) ?? /^([A-Za-z]+)(\d+)$/.exec(name) ?? [name, name];
  return subscript === undefined ? letters(stem) : `${letters(stem)}_{${letters(subscript)}}`;
}

function primes(order: number): string {
  return order <= MAX_PRIMES ? "'".repeat(order) : `^{(${order})}`;
}

function arbitraryText(node: Call): string {
  const { stem, counts } = arbitraryParts(node);
  return (
    nameText(stem) + (counts.length === 1 ? primes(counts[0]) : counts.some(Boolean) ? `^{(${counts.join(", ")})}` : "")
  );
}

const bracketed = (text: string): string => `\\left(${text}\\right)`;

export function latex(formula: Formula): string {
  const names = new Set(symbolNames(...formula.sides));
  // Upright letters tell the constants from parameters of the same names.
  const [euler, imaginary] = ["e", "i"].map((letter) => (names.has(letter) ? `\\mathrm{${letter}}` : letter));
  const list = (items: readonly Expression[]): string => items.map(text).join(", ");
  const atLeast = (level: Level, node: Expression): string =>
    levelOf(node) < level ? bracketed(text(node)) : text(node);
  const isIntegral = (node: Expression): boolean => node.kind === "call" && node.name === "Integral";

  function derivative(name: string, by: readonly string[]): string {
    if (formula.roles?.variables.length === 1) return nameText(name) + primes(by.length);
    if (/^[A-Za-z]+$/.test(name) && by.every((variable) => variable.length === 1))
      return `${nameText(name)}_{${by.join("")}}`;
    const raised = (order: number): string => (order === 1 ? "" : `^{${order}}`);
    const below = orders(by).map(([variable, order]) => `\\partial ${nameText(variable)}${raised(order)}`);
    return `\\frac{\\partial${raised(by.length)} ${nameText(name)}}{${below.join(" ")}}`;
  }

  function product(factors: readonly Expression[]): string {
    return factors
      .map((factor, k) => {
        const written =
          isIntegral(factor) && k < factors.length - 1 ? bracketed(text(factor)) : atLeast(Level.Product, factor);
        const startsWithNumber = /^(\d|\\frac)/.test(written);
        return (k === 0 ? "" : startsWithNumber ? " \\cdot " : " ") + written;
      })
      .join("");
  }

  function power(base: Expression, exponent: Expression): string {
    if (
      exponent.kind === "quotient" &&
      isInteger(exponent.numerator, 1n) &&
      exponent.denominator.kind === "integer" &&
      exponent.denominator.value > 1n
    ) {
      return `\\sqrt${exponent.denominator.value === 2n ? "" : `[${exponent.denominator.value}]`}{${text(base)}}`;
    }
    const hasSuperscript =
      isIntegral(base) ||
      (base.kind === "call" && base.name === "exp") ||
      (base.kind === "derivative" &&
        (formula.roles?.variables.length === 1 || base.by.some((variable) => variable.length > 1)));
    return `${hasSuperscript ? bracketed(text(base)) : atLeast(Level.Atom, base)}^{${text(exponent)}}`;
  }

  function integral(node: Call): string {
    const parts = integralParts(node);
    const { integrand, variable, lower, upper } = parts;
    const name = indefiniteVariable(parts);
    if (name !== null)
      return `\\int ${atLeast(Level.Product, renamed(integrand, variable.name, name))} \\, d${nameText(name)}`;
    return `\\int${lower === null ? "" : `_{${text(lower)}}`}^{${text(upper)}} ${atLeast(Level.Product, integrand)} \\, d${text(variable)}`;
  }

  function call(node: Call): string {
    const { name, args } = node;
    if (name === "Integral") return integral(node);
    if (name === "exp" && !formula.shadowed?.includes("E") && !descendants(args[0]).some(({ kind }) => kind === "call"))
      return power(symbol("E"), args[0]);
    if (name === "hyper") {
      const [above, below] = args.map((argument) => (argument.kind === "list" ? argument.items : []));
      return `{}_{${above.length}}F_{${below.length}}${bracketed(`${list(above)}; ${list(below)}; ${text(args[2])}`)}`;
    }
    const spelling = spellingOf(node, "latex") ?? arbitraryText(node);
    return isTemplate(spelling) ? filled(spelling, (index) => text(args[index])) : spelling + bracketed(list(args));
  }

  function text(node: Expression): string {
    switch (node.kind) {
      case "integer":
        return node.value.toString();
      case "symbol":
        if (formula.shadowed?.includes(node.name)) return node.name;
        return node.name === "E" ? euler : node.name === "I" ? imaginary : nameText(node.name);
      case "derivative":
        return derivative(node.name, node.by);
      case "negation":
        return `-${atLeast(Level.Product, node.operand)}`;
      case "sum":
        return sumText(node.terms, atLeast);
      case "product":
        return product(node.factors);
      case "quotient":
        return `\\frac{${text(node.numerator)}}{${text(node.denominator)}}`;
      case "power":
        return power(node.base, node.exponent);
      case "call":
        return call(node);
      case "list":
        return `\\left[${list(node.items)}\\right]`;
      case "tuple":
        return bracketed(list(node.items));
    }
  }

  return formula.sides.map(text).join(formula.isUnequal ? " \\neq " : " = ");
}
