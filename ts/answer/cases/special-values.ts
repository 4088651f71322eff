// The values of the parameters at which a result does not hold, and what can be said there without solving again.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { solveByRadicals } from "../../differential/radicals.js";
import { parseFormula } from "../../expression/input/parse.js";
import { print, printRelation } from "../../expression/print.js";
import { unlessUnreadable } from "../../expression/reader.js";
import { integer, type Expression, type Relation } from "../../expression/tree.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Candidate } from "../../problem/candidate.js";
import type { Statement } from "../../problem/statement.js";
import { orderOfUnknown, type TypedProblem } from "../../problem/typed.js";
import { verify } from "../../verify/verify.js";
import type { Answers } from "../answers.js";
import { essentialSigns } from "../checks/signs.js";
import { determinantOf } from "../conditions/fit.js";
import { Locus } from "../conditions/locus.js";
import { modeAtPoles } from "../conditions/poles.js";
import { FitTask } from "../conditions/task.js";
import { rankedForms, written } from "../fitted/members.js";
import { assumptionsOf } from "../forms/assumptions.js";
import { Listing, type Solution } from "../listing.js";
import { implies, modesOf, solvabilityConditions, strongerCondition } from "./eigenvalues.js";

export interface SpecialValue {
  /** The equation in the parameters. */
  readonly when: Relation;
  /** If it gives a parameter: the name and the value, with which the problem can be solved again. */
  readonly substitution?: readonly [name: string, value: Expression];
  /** Otherwise the solutions there, if they can be told. */
  readonly solutions?: readonly Solution[];
}

/** The Wronskian of a higher order takes long, and a family that degenerates mostly shows it in its denominators. */
const MAX_ORDER = 4;

/** The left side of an assumption such as `a - 1 != 0`. */
function assumed(text: string): Expression {
  return parseFormula(text, {}).sides[0];
}

export class SpecialValues {
  private readonly task: FitTask;

  constructor(
    private readonly typed: TypedProblem,
    private readonly constants: readonly Variable[],
    private readonly answers: Answers,
  ) {
    this.task = new FitTask(typed, answers.linearConditions, constants);
  }

  private factorsOf(f: Fraction): Fraction[] {
    const { typed, constants, task } = this;
    const candidate: Candidate = { kind: "particular", value: f.field.one, nonZero: [f], functions: task.functions };
    return assumptionsOf({ ...candidate, value: f.field.of(f.num).formal.inv() }, [], task.functions, {
      typed,
      constants,
    }).map((p) => f.field.of(p));
  }

  /** Where the constants of an explicit general solution cease to be independent, as in C1·exp(a·x) + C2·exp(b·x). */
  private degeneracies(statement: Statement): Fraction[] {
    const { task, typed } = this;
    if (statement.kind !== "general" || statement.auxiliary.length > 0 || statement.constants.length > MAX_ORDER)
      return [];
    const family = task.read(statement);
    const locus = new Locus(task, family);
    const jets = typed.unknowns.flatMap((unknown, k) =>
      Array.from({ length: orderOfUnknown(unknown) }, (_, order) => locus.jet(k, order)),
    );
    const constants = task.constantsOf(family);
    if (locus.moving.length > 0 || jets.length !== constants.length) return [];
    const wronskian = task.functions.independent(
      determinantOf(jets.map((jet) => constants.map((v) => jet.derivative(v)))),
    );
    return wronskian.isZero ? [] : this.factorsOf(wronskian);
  }

  /** A parameter with a constant coefficient is solved for first, and then one of the least degree. */
  private substitutions(f: Fraction): SpecialValue[] {
    const { task } = this;
    const { functions } = task;
    const isSimple = (v: Variable): boolean => f.has(v) && functions.hiding(f, v).length === 0;
    const cost = (v: Variable): number => 2 * f.degree(v) + Number(!f.lead(v).isNumber);
    const [v] = task.parameters.filter(isSimple).sort((a, b) => cost(a) - cost(b));
    const roots = v === undefined || f.degree(v) > 2 ? null : solveByRadicals(functions, f, v);
    return (roots ?? []).map((root) => ({
      when: { left: written(task, f.degree(v) === 1 ? f : f.field.variable(v).sub(root)), right: integer(0) },
      substitution: [print(written(task, f.field.variable(v))), written(task, root)],
    }));
  }

  private strongerThan(f: Fraction): Fraction[] {
    const { task, answers } = this;
    const stronger =
      task.functions.within(f).length > 0 ? strongerCondition(task, task.read(answers.families[0].statement), f) : null;
    return stronger ? this.factorsOf(stronger).filter((factor) => implies(task, factor, f)) : [];
  }

  private modes(f: Fraction): Solution[] | undefined {
    const { task, typed, answers } = this;
    const listing = new Listing(typed, []);
    const families = answers.families.filter(({ statement }) => statement.kind === "general");
    for (const { statement: family, method } of answers.hasConditions ? families.slice(0, 1) : []) {
      const pole = modeAtPoles(task, task.read(family), f);
      const members = pole ? [pole.member] : modesOf(task, task.read(family), f);
      if (members === null) return undefined;
      const needed = pole
        ? essentialSigns(task, pole.positive).map((each) => `${print(written(task, each))} > 0`)
        : [...family.assumptions, ...this.degeneracies(family).map((each) => `${print(written(task, each))} != 0`)];
      // The family itself may degenerate there.
      if (needed.includes(`${print(written(task, f))} != 0`)) return undefined;
      for (const member of members)
        for (const statement of rankedForms(task, { candidate: { ...member, kind: "particular" }, start: [] })[0]) {
          if (verify(typed, statement) !== "holds") return undefined;
          listing.add({
            statement: { ...statement, assumptions: [...new Set([...needed, ...statement.assumptions])] },
            verified: "exact",
            method,
          });
        }
      return listing.solutions;
    }
    return undefined;
  }

  /** General solutions get the assumptions that only their Wronskians show. */
  all(): SpecialValue[] {
    const { task, answers } = this;
    const tried = <T>(work: () => T[]): T[] => unlessUnreadable(work) ?? [];
    const hidden = answers.families.flatMap(({ statement }) => {
      const factors = tried(() => this.degeneracies(statement));
      const listed = answers.solutions.find(({ equations }) => equations[0] === printRelation(statement.equations[0]));
      const known = listed?.assumptions.map((text) => task.reader.read(assumed(text))) ?? [];
      for (const f of factors)
        if (!known.some((other) => other.div(f).isNumber)) listed?.assumptions.push(`${print(written(task, f))} != 0`);
      const own = statement.assumptions.flatMap((text) => tried(() => this.factorsOf(task.reader.read(assumed(text)))));
      return answers.hasConditions &&
        answers.solutions.some(({ constants }) => constants.length === 0) &&
        task.places.length < 2
        ? []
        : [...own, ...factors];
    });
    const stated = answers.solutions.flatMap(({ assumptions }) =>
      assumptions.flatMap((text) => tried(() => this.factorsOf(task.reader.read(assumed(text))))),
    );
    const unmet = answers.hasConditions && answers.solutions.length === 0 ? answers.families.slice(0, 1) : [];
    const lacking = unmet.flatMap(({ statement }) =>
      tried(() => solvabilityConditions(task, task.read(statement)).flatMap((f) => this.factorsOf(f))),
    );
    const stronger = answers.hasConditions ? stated.flatMap((f) => tried(() => this.strongerThan(f))) : [];
    return [...stated, ...stronger, ...lacking, ...hidden]
      .filter((f, k, all) => all.findIndex((other) => other.div(f).isNumber) === k)
      .flatMap((f) => {
        const values = tried(() => this.substitutions(f));
        return values.length > 0
          ? values
          : [
              {
                when: { left: written(task, f), right: integer(0) },
                solutions: unlessUnreadable(() => this.modes(f)) ?? undefined,
              },
            ];
      });
  }
}
