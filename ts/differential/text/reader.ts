// From expressions to closed forms, in which every function and root is an atom.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { Reader } from "../../expression/reader.js";
import type { Expression } from "../../expression/tree.js";
import { ParasolError } from "../../kernel/errors.js";
import { FUNCTIONS } from "../../numeric/functions.js";
import { Atoms } from "../atoms.js";

export class AtomReader extends Reader {
  readonly atoms: Atoms;

  constructor(parent: Reader) {
    super(parent.field, parent);
    this.atoms = new Atoms(parent.field);
  }

  protected override unbound(node: Expression): Fraction {
    if (node.kind === "symbol" && node.name === "pi") return this.atoms.call("pi");
    return node.kind === "symbol" && node.name === "E"
      ? this.atoms.exp(this.field.one)
      : this.atoms.include(super.unbound(node));
  }

  protected override power(node: Expression, base: Expression, exponent: Fraction): Fraction {
    return exponent.integer === null ? this.atoms.power(this.read(base), exponent) : super.power(node, base, exponent);
  }

  protected override call(node: Expression & { kind: "call" }): Fraction {
    const { name, args } = node;
    if (name === "sqrt") return super.call(node);
    const [bound, ...limits] = name === "Integral" && args[1]?.kind === "tuple" ? args[1].items : [];
    if (bound !== undefined) {
      const s = this.field.variable(this.declare(bound));
      return this.atoms.call(name, this.read(args[0]), s, ...limits.map((limit) => this.read(limit)).reverse());
    }
    const values = args.flatMap((arg) => (arg.kind === "list" ? arg.items : [arg])).map((arg) => this.read(arg));
    if (name === "hyper" && (args[0].kind !== "list" || args[0].items.length !== 2))
      throw new ParasolError("unsupported", "hyper must be Gauss's function here, as in hyper([a, b], [c], z)");
    if (FUNCTIONS.get(name)?.length !== values.length)
      throw new ParasolError("unsupported", `${name} with ${values.length} arguments is not a known function`);
    return this.atoms.call(name, ...values);
  }
}
