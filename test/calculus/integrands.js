import { integrate } from "../../build/ts/calculus/integrate/closed-form.js";
import { valueOf } from "../../build/ts/calculus/integrate/primitive.js";
import { FieldReader } from "../../build/ts/differential/text/reader.js";
import { parseEquation } from "../../build/ts/expression/input/parse.js";
import { newField } from "../differential/support.js";

/** A field in x that reads the arbitrary functions f and g too. */
export function integrands() {
  const setting = newField();
  const { functions, names, x } = setting;
  const roles = { unknown: "w", variables: ["x"], functions: ["f", "g"] };
  const read = (text) => new FieldReader(names, functions).read(parseEquation(`${text} = w'`, roles).relation.left);
  return { ...setting, read, integral: (f) => valueOf(functions, integrate(functions, f, x)) };
}
