// The members of a family that meet conditions: fitted, written out, and then checked as any other solution is.
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { print, printedLength } from "../../expression/print.js";
import { unlessUnreadable } from "../../expression/reader.js";
import { symbolNames, type Expression } from "../../expression/tree.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Complex } from "../../numeric/complex.js";
import { partsOf, termCountOf, type Candidate } from "../../problem/candidate.js";
import type { LinearCondition } from "../../problem/condition.js";
import type { Statement } from "../../problem/statement.js";
import type { TypedProblem } from "../../problem/typed.js";
import type { Verdict } from "../../verify/verify.js";
import { meetsConditions } from "../checks/check.js";
import { essentialSigns } from "../checks/signs.js";
import { fitsOf, type Fitted, type Working } from "../conditions/fit.js";
import { FitTask } from "../conditions/task.js";
import { withoutConstantFactors } from "../forms/constants.js";
import { present } from "../forms/present.js";
import { Presentation } from "../forms/presentation.js";
import { explicitBranches } from "./explicit.js";
import { tidyForms } from "./tidy.js";
import { verdictOnMember } from "./verdict.js";

export interface Member {
  readonly statement: Statement;
  readonly verified: "exact" | "numeric";
  /** At sample points beside the first place, if it is explicit and has no constants. */
  readonly values: readonly Complex[] | null;
  readonly working?: Working;
}

/** In characters, for each imaginary unit and each function of real numbers whose value is not real. */
const CHARGE_FOR_COMPLEX = 60;
/** For each root of a repeated factor, which has a corner where the solution is smooth. */
const CHARGE_FOR_SQUARE = 20;
/** A form with this many times the terms of the smallest is not written out. */
const MAX_SIZE_RATIO = 3;
/** A value is taken for complex if it is at so many samples of the parameters. */
const SAMPLES = 6;
/** Another form has to be shorter than the fitted one by this many characters. */
const LEAST_GAIN = 2;

/** The distances from the first place at which members are compared. */
const BESIDE = [0.13, 0.37];
/** The forms differ little in their branches, so if these fail, the others would. */
const FORMS_TO_CHECK = 3;

function costOf(task: FitTask, form: Candidate, [{ equations }]: readonly Statement[]): number {
  const { functions, x, constants } = task;
  const sides = equations.flatMap(({ left, right }) => [left, right]);
  const moving = [x, ...task.unknowns, ...constants, ...(form.auxiliary ?? []).map(({ variable }) => variable)];
  const samples = Array.from({ length: SAMPLES }, (_, k) => task.sample(k));
  const complex = partsOf(form)
    .flatMap((part) => functions.within(part))
    .filter(
      ([v, { kind }]) =>
        kind !== "integral" &&
        !moving.some((w) => functions.generators.hasInside(v, w)) &&
        samples.every((sample) => !sample.of(functions.field.variable(v)).isReal),
    );
  const squares = partsOf(form)
    .flatMap((part) => functions.hiding(part, x))
    .filter(
      ([, { kind, args }]) =>
        kind === "root" &&
        irreducibleFactors(args[0].num).some(
          ({ base, exponent }) => exponent > 1 && functions.dependsOn(args[0].field.of(base), x),
        ),
    );
  const units = symbolNames(...sides).filter((name) => name === "I");
  return sides.reduce(
    (length, side) => length + printedLength(side),
    CHARGE_FOR_COMPLEX * (complex.length + units.length) + CHARGE_FOR_SQUARE * squares.length,
  );
}

/** A root in a denominator vanishes with its radicand. */
function withRadicandsNonZero({ functions }: FitTask, form: Candidate): Candidate {
  const roots = partsOf(form).flatMap(({ field, den }) =>
    functions.within(field.of(den)).filter(([v, { kind }]) => kind === "root" && den.coefficient(v, 0).isZero),
  );
  return { ...form, nonZero: [...(form.nonZero ?? []), ...roots.map(([, { args }]) => args[0])] };
}

/** The ways to write it, the most readable first. Each has a statement for each conjugate. */
export function rankedForms(task: FitTask, fitted: Fitted): Statement[][] {
  const { typed, constants } = task;
  const free = task.constantsOf(fitted.candidate);
  const tidy = unlessUnreadable(() => tidyForms(task, fitted)) ?? [fitted.candidate];
  const all = free.length === 0 ? tidy : tidy.map((form) => withoutConstantFactors(form, free, task.unknowns, task.x));
  // Writing a form costs more than making it.
  const limit = MAX_SIZE_RATIO * Math.min(...all.map((form) => termCountOf([form])));
  const forms = all
    .filter((form, k) => k === 0 || termCountOf([form]) <= limit)
    .flatMap((form, k) => {
      const statements = unlessUnreadable(() =>
        present(withRadicandsNonZero(task, form), { typed, constants, factorField: typed.constantReader.field }),
      );
      return statements ? [{ statements, cost: costOf(task, form, statements) + (k === 0 ? 0 : LEAST_GAIN) }] : [];
    });
  const best = forms.toSorted((a, b) => a.cost - b.cost).slice(0, FORMS_TO_CHECK - 1);
  return [...new Set([...best, ...forms.slice(0, 1)])].map(({ statements }) => statements);
}

/** As an expression in the names of the problem. */
export function written({ typed, constants, functions }: FitTask, f: Fraction): Expression {
  const presentation = new Presentation({ typed, constants }, functions, [], (p) => p);
  presentation.defineRoots(f.field.levels.slice(typed.constantReader.field.levels.length));
  return f.den.isOne ? presentation.condition(f) : presentation.write(f);
}

function sampleValues(task: FitTask, member: Candidate): Complex[] | null {
  const {
    x,
    places: [{ at }],
  } = task;
  if (
    member.implicit ||
    member.auxiliary ||
    member.further ||
    task.functions.hasIntegral(member.value) ||
    task.constantsOf(member).length > 0
  )
    return null;
  const sample = task.sample();
  return BESIDE.map((offset) =>
    sample.with([x], [sample.of(at ?? member.value.field.one).add(offset)]).of(member.value),
  );
}

export class Members {
  constructor(
    private readonly typed: TypedProblem,
    private readonly conditions: readonly LinearCondition[],
    private readonly constants: readonly Variable[],
  ) {}

  task(): FitTask {
    return new FitTask(this.typed, this.conditions, this.constants);
  }

  private checked(statement: Statement, family: Statement, known?: Verdict): Member | null {
    const task = this.task();
    const member = task.read(statement);
    const positive = meetsConditions(task, member);
    const verdict = positive && (known ?? verdictOnMember(this.typed, statement, family));
    if (positive === null || verdict === "fails" || verdict === "undefined") return null;
    const signs = essentialSigns(task, positive).map((f) => `${print(written(task, f))} > 0`);
    return {
      statement: { ...statement, assumptions: [...statement.assumptions, ...signs] },
      verified: verdict === "holds" ? "exact" : "numeric",
      values: sampleValues(task, member),
    };
  }

  /** In the best of its forms that holds. */
  private stated(task: FitTask, fitted: Fitted, family: Statement): Member[] {
    for (const statements of rankedForms(task, fitted)) {
      const members = statements.flatMap((statement) => unlessUnreadable(() => this.checked(statement, family)) ?? []);
      if (members.length > 0) return members;
    }
    return [];
  }

  /** For a statement that holds, with the verdict that it got. */
  *of(family: Statement, verdict: Verdict): Generator<Member> {
    const asWritten =
      family.isSuperposition &&
      family.constants.length === 0 &&
      unlessUnreadable(() => this.checked(family, family, verdict));
    if (asWritten) return yield asWritten;
    const task = this.task();
    const candidate = unlessUnreadable(() => task.read(family));
    if (candidate === null) return;
    const batches = fitsOf(task, candidate);
    for (let isMet = false; !isMet;) {
      const batch = unlessUnreadable(() => batches.next());
      if (batch === null || batch.done) return;
      for (const fitted of batch.value) {
        const isSmaller =
          family.kind === "general" && task.constantsOf(fitted.candidate).length < family.constants.length;
        const kind = isSmaller ? "particular" : family.kind;
        const member: Fitted = { ...fitted, candidate: { ...fitted.candidate, kind } };
        const branches =
          task.constantsOf(member.candidate).length > 0
            ? []
            : (unlessUnreadable(() => explicitBranches(task, member)) ?? []);
        const explicit = branches.flatMap((branch) => this.stated(task, branch, family));
        for (const { statement, ...rest } of explicit.length > 0 ? explicit : this.stated(task, member, family)) {
          // A single solution has its own denominators, and does not mind where the family degenerates.
          const inherited = statement.constants.length > 0 || statement.auxiliary.length > 0 ? family.assumptions : [];
          const all = [...new Set([...inherited, ...statement.assumptions])];
          const assumptions = all.filter(
            (each) => !each.endsWith(" != 0") || !all.includes(each.replace(" != ", " > ")),
          );
          isMet = true;
          yield { statement: { ...statement, assumptions }, ...rest, working: fitted.working };
        }
      }
    }
  }
}
