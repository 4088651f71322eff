// What a problem and one of its solutions state, as trees, with the role of each name.
import { Unsupported } from "./complex.js";
import { MEROMORPHIC } from "./elementary.js";
import { NAMED_NUMBERS } from "./evaluate.js";
import { degreeIn, freeSymbols, nodesOf, parse } from "./syntax.js";

const distinct = (items) => [...new Set(items)];
const stemOf = (name) => name.replace(/'+$|_[a-z]+$/, "");
const callsIn = (trees) => trees.flatMap(nodesOf).flatMap(({ op, name }) => (op === "call" ? [stemOf(name)] : []));

function inferUnknowns(symbols) {
  const primed = symbols.filter((name) => name.endsWith("'"));
  return distinct((primed.length > 0 ? primed : symbols.filter((name) => /_[r-z]+$/.test(name))).map(stemOf));
}

function inferVariables(symbols, unknowns) {
  const subscripts = symbols.flatMap((name) => (unknowns.includes(stemOf(name)) && name.split("_")[1]) || []);
  if (subscripts.length > 0) return distinct(subscripts.join("")).sort();
  const candidates = ["x", "t"].filter((name) => !unknowns.includes(name));
  return [candidates.find((name) => symbols.includes(name)) ?? candidates[0]];
}

/** The unknown that y'' or u_xy belongs to, and the variables that it is differentiated by; or null. */
export function jetOf(name, { unknowns, variables }) {
  if (unknowns.includes(name)) return { name, unknown: name, by: [] };
  const unknown = stemOf(name);
  if (!unknowns.includes(unknown)) return null;
  const marks = [...name.slice(unknown.length).replace("_", "")];
  const by = marks.map((mark) => (mark === "'" ? variables[0] : mark));
  return by.every((variable) => variables.includes(variable)) ? { name, unknown, by } : null;
}

export function readProblem(problem) {
  const equations = [problem.equation].flat().map(parse);
  const conditions = (problem.conditions ?? []).map(parse);
  const symbols = distinct(equations.flatMap(freeSymbols));
  const unknowns = problem.unknowns ?? (problem.unknown ? [problem.unknown] : inferUnknowns(symbols));
  const variables = problem.variables ?? inferVariables(symbols, unknowns);
  const jets = symbols.flatMap((name) => jetOf(name, { unknowns, variables }) ?? []);
  if (jets.length === 0) throw new Unsupported("the equation has no unknown");
  const orders = unknowns.map((name) =>
    Math.max(0, ...jets.map(({ unknown, by }) => (unknown === name ? by.length : 0))),
  );
  const taken = [...variables, ...unknowns, ...jets.map(({ name }) => name), ...Object.keys(NAMED_NUMBERS), "oo"];
  const others = [...symbols, ...conditions.flatMap(freeSymbols)].filter((name) => !taken.includes(name));
  const parameters = distinct([...others, ...(problem.parameters ?? [])]);
  const letters = callsIn([...equations, ...conditions]).filter((name) => /^[A-Za-z]\d*$/.test(name));
  const functions = distinct([...letters, ...(problem.functions ?? [])]).filter((name) => !unknowns.includes(name));
  return { equations, conditions, unknowns, variables, jets, orders, parameters, functions };
}

function hasBranches({ op, name, args }, functions) {
  if (op === "^") return (args[1].op === "negate" ? args[1].args[0] : args[1]).op !== "number";
  return op === "call" && !(name in MEROMORPHIC) && !functions.includes(stemOf(name));
}

/** The auxiliary symbols that are roots of polynomials over the given names, each after those that it needs. */
function algebraicNumbers(trees, auxiliary, given) {
  for (const tree of trees) {
    const [name, ...more] = distinct(freeSymbols(tree)).filter((each) => !given.includes(each));
    const degree = more.length === 0 && auxiliary.includes(name) ? degreeIn(tree, name) : 0;
    if (degree > 0) return [{ name, tree, degree }, ...algebraicNumbers(trees, auxiliary, [...given, name])];
  }
  return [];
}

/**
 * Sorts the equations into `numbers`, which define algebraic numbers, `formulas`, which give an unknown outright,
 * and `relations`, which are to be solved for the `implicit` names.
 */
export function readSolution({ equations, auxiliary = [], constants = [] }, problem) {
  const { unknowns, parameters, variables } = problem;
  const trees = equations.map(parse);
  const given = [...parameters, ...Object.keys(NAMED_NUMBERS)];
  const numbers = algebraicNumbers(trees, auxiliary, given);
  const [formulas, relations] = [[], []];
  for (const tree of trees.filter((each) => !numbers.some((number) => number.tree === each))) {
    const [left, right] = tree.args;
    if (
      tree.op === "-" &&
      unknowns.includes(left.name) &&
      !formulas.some((formula) => formula.name === left.name) &&
      !freeSymbols(right).some((each) => unknowns.includes(each))
    )
      formulas.push({ name: left.name, tree: right });
    else relations.push(tree);
  }
  const defined = [...numbers, ...formulas].map(({ name }) => name);
  const known = [...given, ...variables, ...unknowns, ...auxiliary, ...constants];
  const freeFunctions = distinct(callsIn(trees)).filter(
    (name) => /^F\d+$/.test(name) && !problem.functions.includes(name),
  );
  const functions = [...problem.functions, ...freeFunctions];
  const nodes = [...trees, ...problem.equations].flatMap(nodesOf);
  return {
    numbers,
    formulas,
    relations,
    constants,
    functions,
    freeFunctions,
    implicit: [...unknowns, ...auxiliary].filter((name) => !defined.includes(name)),
    strays: distinct(trees.flatMap(freeSymbols)).filter((name) => !known.includes(name)),
    hasBranches: nodes.some((node) => hasBranches(node, functions)),
    hasQuadrature: nodes.some(({ name }) => /^(Integral|elliptic_)/.test(name)),
  };
}
