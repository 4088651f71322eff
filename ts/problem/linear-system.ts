// Linear systems of any order, solved for their derivatives or not. Derivatives are ranked by order and then by unknown.
// Each equation is reduced by derivatives of the others until no two lead with the same unknown (Popov's form). The
// derivatives below the leaders are then free, and they are the state of a system of the first order.
import type { Fraction } from "../algebra/fields/fraction.js";
import type { DifferentialField } from "../differential/field.js";
import type { Entry } from "../differential/generators.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Problem } from "./problem.js";

/** Σ terms[k·n + j]·yⱼ⁽ᵏ⁾ + free, for n unknowns. The last term is not zero. */
export interface LinearForm {
  readonly terms: readonly Fraction[];
  readonly free: Fraction;
}

/** An affine function of the state. */
export interface StateFunction {
  readonly row: readonly Fraction[];
  readonly free: Fraction;
}

/** The equations with a leading coefficient of 1. Null if one is not linear. */
export function linearForms({ functions, equations, unknowns }: Problem): LinearForm[] | null {
  const ranks = new Map<Variable, number>();
  for (const [j, { unknown, derivatives }] of unknowns.entries())
    for (const { variable, by } of [{ variable: unknown, by: [] }, ...derivatives])
      ranks.set(variable, by.length * unknowns.length + j);
  const forms: LinearForm[] = [];
  for (const f of equations) {
    const hidesUnknown = ([generator]: Entry): boolean =>
      [...ranks.keys()].some((v) => functions.generators.hasInside(generator, v));
    if (functions.within(f).some(hidesUnknown)) return null;
    const terms: Fraction[] = [];
    let free = f;
    for (const [v, rank] of [...ranks].filter(([each]) => f.has(each))) {
      terms[rank] = free.lead(v);
      if (free.degree(v) !== 1 || terms[rank].variables.some((w) => ranks.has(w))) return null;
      free = free.coefficient(v, 0);
    }
    const lead = terms.at(-1) ?? f.field.one;
    forms.push({ terms: Array.from(terms, (c?: Fraction) => c?.div(lead) ?? f.field.zero), free: free.div(lead) });
  }
  return forms;
}

export class LinearSystem {
  /** By unknown, the equation that leads with one of its derivatives. */
  readonly rules: (LinearForm | undefined)[];
  /** What the equations imply to be zero, though it has no unknown and is not. */
  readonly contradictions: Fraction[] = [];

  constructor(
    private readonly functions: DifferentialField,
    private readonly x: Variable,
    private readonly size: number,
    forms: readonly LinearForm[],
  ) {
    this.rules = Array.from({ length: size }, () => undefined);
    for (const form of forms) this.insert(form);
  }

  private simplified(f: Fraction): Fraction {
    const { functions } = this;
    if (f.isNumber || functions.within(f).length === 0) return f;
    return functions.isZero(f) ? f.field.zero : functions.reduce(f);
  }

  private derivative({ terms, free }: LinearForm): LinearForm {
    const { size, x } = this;
    return {
      terms: Array.from({ length: terms.length + size }, (_, k) =>
        (terms.at(k)?.derivative(x) ?? free.field.zero).add(terms[k - size] ?? 0),
      ),
      free: free.derivative(x),
    };
  }

  /** Without its term of this rank, which is that of a derivative of the rule's leader. */
  private eliminated({ terms, free }: LinearForm, rank: number, rule: LinearForm): LinearForm {
    while (rule.terms.length <= rank) rule = this.derivative(rule);
    const less = (a: Fraction, b?: Fraction): Fraction =>
      b === undefined || b.isZero ? a : this.simplified(a.sub(b.mul(terms[rank])));
    const rest = terms.map((c, k) => less(c, rule.terms.at(k)));
    return { terms: rest.slice(0, rest.findLastIndex((c) => !c.isZero) + 1), free: less(free, rule.free) };
  }

  private insert(form: LinearForm): void {
    while (form.terms.length > 0) {
      const rank = form.terms.length - 1;
      const rule = this.rules[rank % this.size];
      if (rule && rule.terms.length <= form.terms.length) {
        form = this.eliminated(form, rank, rule);
        continue;
      }
      const lead = form.terms[rank];
      this.rules[rank % this.size] = { terms: form.terms.map((c) => c.div(lead)), free: form.free.div(lead) };
      if (rule === undefined) return;
      form = rule;
    }
    if (!form.free.isZero) this.contradictions.push(form.free);
  }

  /** Whether it has solutions, and leaves no unknown arbitrary. What follows needs that. */
  get isRegular(): boolean {
    return this.contradictions.length === 0 && !this.rules.includes(undefined);
  }

  /** The free derivatives. There are as many as the general solution has constants. */
  get state(): { unknown: number; order: number }[] {
    return this.rules.flatMap((rule, unknown) =>
      Array.from({ length: Math.floor(((rule?.terms.length ?? 1) - 1) / this.size) }, (_, order) => ({
        unknown,
        order,
      })),
    );
  }

  /** A derivative of an unknown, in the state. */
  valueOf(unknown: number, order: number): StateFunction {
    const { size } = this;
    const { zero, one } = this.functions.field;
    const top = order * size + unknown;
    let form: LinearForm = { terms: [...Array<Fraction>(top).fill(zero), one], free: zero };
    for (let rank = top; rank >= 0; rank--) {
      const rule = this.rules[rank % size];
      if (rule && rule.terms.length <= rank + 1 && form.terms.at(rank)?.isZero === false)
        form = this.eliminated(form, rank, rule);
    }
    return { row: this.state.map((each) => form.terms.at(each.order * size + each.unknown) ?? zero), free: form.free };
  }

  /** The derivative of each entry of the state. */
  get rates(): StateFunction[] {
    return this.state.map(({ unknown, order }) => this.valueOf(unknown, order + 1));
  }
}
