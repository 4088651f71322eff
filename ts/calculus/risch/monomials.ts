// The tower of an integrand: the independent generators that vary with x, and which of them rest on which.
import { commonField, valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { linearRelations, withoutDenominators } from "../../algebra/linear/relations.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Variable } from "../../kernel/polynomial.js";
import { circlesOf } from "./circle.js";

/** A special function without a recurrence has ever new derivatives. */
const MAX_GENERATORS = 24;

/** θ′/θ, or θ′ itself, lies in the field below an "exponential" or a "primitive". */
export type Role = "exponential" | "primitive" | "root" | "wave" | "other";

export class Monomials {
  /** For each generator, those in its arguments and in its derivative. */
  private readonly next = new Map<Variable, Variable[]>();
  /** The generators that the table's derivatives are written in, as independent ones. */
  private readonly aliases: [Variable, Fraction][] = [];

  private constructor(
    readonly functions: DifferentialField,
    readonly x: Variable,
    /** In independent generators. */
    readonly f: Fraction,
  ) {}

  /** Null if a derivative is not known. */
  static of(functions: DifferentialField, f: Fraction, x: Variable): Monomials | null {
    const tower = new Monomials(functions, x, functions.independent(f));
    if (!tower.generatorsOf(tower.f).every((v) => tower.visit(v))) return null;
    // The derivatives may have refined the generators.
    const isStale = tower.aliases.length > 0 && !functions.independent(tower.f).equals(tower.f);
    return isStale ? Monomials.of(functions, tower.f, x) : tower;
  }

  private visit(variable: Variable): boolean {
    if (this.next.has(variable)) return true;
    const { functions, x } = this;
    const { kind, args = [] } = functions.get(variable) ?? {};
    const rate = functions.derivative(functions.field.variable(variable), x);
    if (rate === null || this.next.size >= MAX_GENERATORS) return false;
    const written = kind === "arbitrary" ? [] : this.generatorsOf(rate).map((v) => this.resolved(v));
    const next = [...args, ...written].flatMap((part) => this.generatorsOf(part));
    this.next.set(variable, next);
    return next.every((v) => this.visit(v));
  }

  private resolved(variable: Variable): Fraction {
    const written = this.functions.field.variable(variable);
    if (this.next.has(variable) || this.f.has(variable)) return written;
    const value = this.functions.independent(written);
    if (!value.equals(written) && this.aliases.every(([v]) => v !== variable)) this.aliases.push([variable, value]);
    return value;
  }

  /** Those that are written in g itself. */
  generatorsOf(g: Fraction): Variable[] {
    return this.functions.hiding(g, this.x).map(([variable]) => variable);
  }

  get generators(): Variable[] {
    return [...this.next.keys()];
  }

  /** All that these rest on, at any depth. */
  below(variables: readonly Variable[]): Set<Variable> {
    const found = new Set(variables.flatMap((v) => this.next.get(v) ?? []));
    for (const v of found) this.next.get(v)?.forEach((deeper) => found.add(deeper));
    return found;
  }

  roleOf(variable: Variable): Role {
    const kind = this.functions.get(variable)?.kind;
    if (kind === "exponential" || kind === "power") return "exponential";
    if (kind === "root") return "root";
    if (kind === "trigonometric") return "wave";
    return kind === "arbitrary" || this.below([variable]).has(variable) ? "other" : "primitive";
  }

  /** The generators of f in these roles that no other rests on, the latest first. A sine and its cosine count as one. */
  tops(...roles: Role[]): Variable[] {
    const present = this.generatorsOf(this.f);
    const isOver = (upper: Variable, v: Variable): boolean => this.below([upper]).has(v) && !this.below([v]).has(upper);
    return present
      .filter((v) => roles.includes(this.roleOf(v)) && !present.some((upper) => isOver(upper, v)))
      .reverse();
  }

  /** x and the generators of the elements from the bottom up, if those are all exponentials and primitives. */
  levelsOf(elements: readonly Fraction[]): Variable[] | null {
    const present = elements.flatMap((g) => this.generatorsOf(g));
    const all = [...new Set([...present, ...this.below(present)])];
    const height = (v: Variable): number => this.below([v]).add(v).size;
    return all.every((v) => this.next.has(v) && ["exponential", "primitive"].includes(this.roleOf(v)))
      ? [this.x, ...all.sort((a, b) => height(a) - height(b))]
      : null;
  }

  /** With no use of the relations of roots and cosines. */
  derivative(g: Fraction): Fraction {
    return valueAt(g.derivative(this.x), this.aliases);
  }

  isConstant(g: Fraction): boolean {
    return !this.functions.dependsOn(g, this.x);
  }

  /** The earliest constants with which the elements add up to the target, or null. */
  weightsFor(elements: readonly Fraction[], target: Fraction): readonly Fraction[] | null {
    const { functions } = this;
    const field = commonField([functions.field.one, target, ...elements]);
    const cleared = (list: readonly Fraction[]): Fraction[] => withoutDenominators(field, list);
    const present = new Set([...elements, target].flatMap((g) => this.generatorsOf(g)));
    const circles = circlesOf(functions, [...present]);
    const columns = cleared(
      cleared([...elements, target.neg()]).map((g) =>
        circles.reduce((rest, circle) => circle.linearInCosine(rest), functions.reduce(g)),
      ),
    );
    const variables = new Set([this.x, ...columns.flatMap((g) => this.generatorsOf(g))]);
    const relation = linearRelations(field, columns, [...variables]).at(-1);
    return relation?.at(-1)?.isOne ? relation.slice(0, -1) : null;
  }
}
