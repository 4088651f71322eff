import "../../build/ts/differential/functions/table.js";
import { Tower } from "../../build/ts/algebra/fields/tower.js";
import { VariablePool } from "../../build/ts/algebra/fields/variables.js";
import { parseExpression } from "../../build/ts/expression/input/parse.js";
import { Reader } from "../../build/ts/expression/reader.js";
import { symbol } from "../../build/ts/expression/tree.js";
import { wasm } from "./backends.js";

/** Rational functions in the named variables. `read` takes text, and its radicals extend the field. */
export function setting(names, kernels = wasm) {
  const reader = new Reader(new Tower(kernels.ring(0), new VariablePool()));
  const list = names.split(" ");
  const variables = Object.fromEntries(list.map((name) => [name, reader.declare(symbol(name))]));
  const read = (text) => reader.read(parseExpression(text, list)).in(reader.field);
  const adjoin = (minimal, name) => {
    reader.field = reader.field.extend(read(minimal), variables[name]);
    reader.bindings.set(name, reader.field.root);
  };
  return { ...variables, reader, read, adjoin };
}

/** Whether two lists hold equal values, in any order. */
export function sameElements(actual, expected) {
  return actual.length === expected.length && expected.every((value) => actual.some((other) => other.equals(value)));
}
