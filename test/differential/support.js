import { Tower } from "../../build/ts/algebra/fields/tower.js";
import { VariablePool } from "../../build/ts/algebra/fields/variables.js";
import { FieldReader } from "../../build/ts/differential/text/reader.js";
import { ClosedFormWriter } from "../../build/ts/differential/text/writer.js";
import { parseExpression } from "../../build/ts/expression/input/parse.js";
import { Notation } from "../../build/ts/expression/notation.js";
import { Reader } from "../../build/ts/expression/reader.js";
import { symbol } from "../../build/ts/expression/tree.js";
import { Complex } from "../../build/ts/numeric/complex.js";
import { Evaluator } from "../../build/ts/numeric/evaluation/evaluate.js";
import { DOUBLES } from "../../build/ts/numeric/reals.js";
import { wasm } from "../support/backends.js";

/** A differential field in x and y, with the parameters a, b and c. */
export function newField() {
  const names = new Reader(new Tower(wasm.ring(0), new VariablePool()));
  const [x, y, ...parameters] = [..."xyabc"].map((name) => names.declare(symbol(name)));
  const reader = new FieldReader(names);
  const { functions } = reader;
  for (const parameter of parameters) functions.generators.parameters.add(parameter);
  const read = (text) => reader.read(parseExpression(text, []));
  function write(f) {
    const notation = new Notation(reader.names, [x]);
    notation.nameGenerators(f.field);
    return new ClosedFormWriter(functions, notation, [x], (p) => p).write(f);
  }
  return { names, functions, x, y, parameters, read, write };
}

/** A value is a number, or its real and imaginary parts. */
export function valueAt(expression, values) {
  const entries = Object.entries(values).map(([name, value]) => [name, Complex.of(DOUBLES, ...[value].flat())]);
  return new Evaluator(DOUBLES, new Map(entries)).value(
    typeof expression === "string" ? parseExpression(expression, []) : expression,
  );
}
