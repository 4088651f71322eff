// Solves a partial equation with conditions. A solution is listed if it passes the verifier and meets every condition.
import { present } from "../answer/forms/present.js";
import type { Listing } from "../answer/listing.js";
import { Jets } from "../differential/jets.js";
import { FieldReader } from "../differential/text/reader.js";
import { unlessUnreadable } from "../expression/reader.js";
import { readDatum, type CauchyMethod, type CauchySolution } from "../methods/cauchy/data.js";
import { finiteModes } from "../methods/cauchy/modes.js";
import { strips } from "../methods/cauchy/strips.js";
import { fittedWaves } from "../methods/cauchy/waves.js";
import { withRootGenerators } from "../methods/transforms/radical-coefficients.js";
import type { CauchyCondition } from "../problem/cauchy.js";
import { asEquation } from "../problem/equation.js";
import { withinLimits } from "../problem/guard.js";
import type { Conclusion, Request } from "../problem/method.js";
import { problemOf } from "../problem/problem.js";
import type { Draft } from "../problem/steps.js";
import type { TypedProblem } from "../problem/typed.js";
import { meetsData } from "../verify/data.js";
import { verify } from "../verify/verify.js";
import { Search } from "./search.js";

/** In the order of trial. Modes come before waves, since sin(x)·cos(t) reads better than the two waves that it is. */
const CAUCHY_METHODS: readonly CauchyMethod[] = [strips, finiteModes, fittedWaves];

/** Of the time that is left, for a method that others follow. */
const SHARE = 0.7;

/** Lists the first way to write it that holds. Its constant roots have one sign that meets the data, or any does. */
function admit(
  typed: TypedProblem,
  conditions: readonly CauchyCondition[],
  { candidate, start }: CauchySolution,
  method: string,
  listing: Listing,
): boolean {
  for (const statement of present(candidate, { typed, constants: [], factorField: typed.constantReader.field })) {
    const certainty = meetsData(typed, conditions, statement, start);
    const verdict = certainty && unlessUnreadable(() => verify(typed, statement));
    if (!verdict?.startsWith("holds")) continue;
    listing.add({ statement, method, verified: verdict === "holds" && certainty === "exact" ? "exact" : "numeric" });
    return true;
  }
  return false;
}

export function solveCauchyProblem(
  typed: TypedProblem,
  conditions: readonly CauchyCondition[],
  request: Request,
  listing: Listing,
): Conclusion {
  const { steps } = request;
  const equation = asEquation(typed);
  if (equation === null || request.find !== "general")
    return { status: "unsolved", message: "conditions on a partial equation need one equation, and find: general" };
  const { pool } = typed.reader.field;
  const parameters = typed.variables.slice(1).map(() => pool.fresh());
  const reader = new FieldReader(typed.constantReader);
  const data = conditions.flatMap((condition) => readDatum(typed, reader, condition, parameters) ?? []);
  if (data.length === 0)
    return { status: "unsolved", message: "no condition gives the unknown or a derivative along a curve" };
  const jets = new Jets(pool, equation.unknown, typed.variables, equation.derivatives);
  for (const x of jets.variables) jets.of([x]);
  if (steps.wanted) steps.nameFunction(jets, "u", "z");
  const { functions } = reader;
  const polynomial = functions.field.of(withRootGenerators(equation, functions, equation.polynomial).num);
  const task = { ...new Search(request).task(problemOf({ polynomial, jets }), []), polynomial, jets, parameters, data };

  const reasons: string[] = [];
  const methods = CAUCHY_METHODS.filter(
    (method) => (request.method ?? method.name) === method.name && method.applies(task),
  );
  const isListed = (found: readonly CauchySolution[], method: string, draft: Draft): boolean => {
    const isAny = found.filter((each) => admit(typed, conditions, each, method, listing)).length > 0;
    if (isAny) steps.paste(draft);
    return isAny;
  };
  // An implicit or parametric answer waits, in case a later method has an explicit one.
  const waiting: [CauchySolution[], string, Draft][] = [];
  for (const method of methods) {
    steps.startMethod(method.name);
    const mark = steps.mark();
    const attempt = (): CauchySolution[] | string | null => unlessUnreadable(() => method.run(task));
    const isLast = method === methods.at(-1) && waiting.length === 0;
    const found = withinLimits(functions.field, isLast ? 1 : SHARE, attempt) ?? "it met a limit or a singular point";
    const draft = steps.cut(mark);
    reasons.push(
      `${method.name}: ${typeof found === "string" ? found : "it found no solution that meets all the conditions"}`,
    );

    if (typeof found === "string") {
      steps.stop(found);
      continue;
    }
    if (found.some(({ candidate }) => candidate.implicit ?? candidate.auxiliary))
      waiting.push([found, method.name, draft]);
    else if (isListed(found, method.name, draft)) return { status: "solved" };
  }
  if (waiting.some((each) => isListed(...each))) return { status: "solved" };
  return { status: "unsolved", message: reasons.join("; ") || "no method fits this equation to conditions" };
}
