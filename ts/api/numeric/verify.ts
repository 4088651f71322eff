// Checks a user's own solution.
import type { ParsedProblem } from "../../expression/input/system.js";
import { printRelation } from "../../expression/print.js";
import { unlessUnreadable } from "../../expression/reader.js";
import { descendants, symbolNames, type Expression } from "../../expression/tree.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";
import type { Complex } from "../../numeric/complex.js";
import { orderOf, readEquation } from "../../problem/equation.js";
import { withoutExtrema } from "../../problem/rewrites/extrema.js";
import { withModuli } from "../../problem/rewrites/moduli.js";
import { withSingleSteps } from "../../problem/rewrites/pulses.js";
import { constantCount, readProblem, type TypedProblem } from "../../problem/typed.js";
import { holdsOnOpenSet, samplePoints } from "../../verify/branch.js";
import { isImpulse } from "../../verify/impulses.js";
import { holdsByLeibniz } from "../../verify/leibniz.js";
import { propertiesOf } from "../../verify/properties.js";
import type { Reading } from "../../verify/reading.js";
import {
  forEachReading,
  freeData,
  hasEnoughConstants,
  verify as verdictOf,
  type Verdict,
} from "../../verify/verify.js";
import { guarded, type Ending } from "../core/guard.js";
import type { Report, TimeLimit } from "../core/records.js";
import { recordOf } from "../core/validate.js";
import { soleEquationOf, statedSolution, textOfProblem, type WrittenSolution } from "./input.js";
import type { VerifyResult } from "./records.js";
import { isSystemText } from "./system-values.js";

/** For an identity among functions that the exact test does not know, such as atan(1/2) + atan(1/3) = π/4. */
const TOLERANCE = 1e-10;

function rankOf(given: readonly Complex[][]): number {
  const scale = Math.max(0, ...given.flat().map(({ size }) => size));
  let rank = 0;
  for (let rows = given; rows.length > 0; rank++) {
    const largest = Math.max(...rows.flat().map(({ size }) => size));
    const pivot = rows.find((row) => row.some(({ size }) => size === largest));
    if (pivot === undefined || !(largest > TOLERANCE * scale)) break;
    const column = pivot.findIndex(({ size }) => size === largest);
    rows = rows
      .filter((row) => row !== pivot)
      .map((row) => row.map((entry, k) => entry.sub(pivot[k].mul(row[column]).div(pivot[column]))));
  }
  return rank;
}

/** Such an identity could also tie two constants together, so the exact rank is confirmed at a point. */
function isGeneral(equation: TypedProblem, reading: Reading): boolean {
  if (!hasEnoughConstants(equation, reading)) return false;
  const data = freeData(equation, reading);
  const rows = reading.constants.map((constant) => data.map((f) => reading.derivative(f, constant)));
  const needed = equation.variables.length > 1 ? equation.variables.length : constantCount(equation);
  for (const point of samplePoints(reading))
    if (rankOf(rows.map((row) => row.map((entry) => point.of(entry)))) >= needed) return true;
  return false;
}

type Fields = Omit<VerifyResult, keyof Report>;

const CAUSES: Partial<Record<Verdict, string>> = {
  undefined: "it makes a denominator of the equation vanish",
  "other-branch": "it needs other signs of the radicals",
  fails: "it leaves a residual",
};

function verifySystem(typed: TypedProblem, written: WrittenSolution, fields: Fields): Ending {
  const statement = { ...written, kind: "particular", assumptions: [] } as const;
  const verdict = verdictOf(typed, statement);
  const holds = verdict.startsWith("holds");
  const ranks = holds && forEachReading(typed, typed.constantReader, statement, (reading) => isGeneral(typed, reading));
  Object.assign(
    fields,
    { holds, constants: [...written.constants] },
    typed.variables.length === 1 && { general: ranks ? ranks.every(Boolean) : false },
    holds && { verified: verdict === "holds" ? "exact" : "numeric" },
  );
  return holds ? { status: "solved" } : { status: "solved", message: CAUSES[verdict] };
}

function verifyAgainst(kernels: Kernels, text: ParsedProblem, written: WrittenSolution, fields: Fields): Ending {
  const parsed = soleEquationOf(text);
  if (isSystemText(text)) return verifySystem(readProblem(kernels, text), written, fields);
  const equation = readEquation(kernels, parsed);
  const arbitrary = written.equations
    .flatMap(({ left, right }) => [left, right].flatMap((side) => descendants(side)))
    .flatMap((node) => (node.kind === "call" && /^F\d+$/.test(node.name) ? [node.args] : []));
  const isArbitrary = arbitrary.length > 0;
  const varies = (arg: Expression): boolean =>
    symbolNames(arg).some((name) => name === parsed.unknown || parsed.variables.includes(name));
  if (isArbitrary && orderOf(equation) > 1)
    throw new ParasolError(
      "unsupported",
      "an arbitrary function can be checked in an equation of the first order only",
    );
  const statement = { ...written, kind: "particular", assumptions: [] } as const;
  const everyReading = (test: (reading: Reading) => boolean): boolean =>
    forEachReading(equation, equation.constantReader, statement, test)?.every(Boolean) ?? false;
  const verdict = verdictOf(equation, statement);
  const isOpen = verdict === "fails" || verdict === "other-branch";
  // One function has no identities, so then the exact test is a decision.
  const mayHideIdentity = ({ reader }: Reading): boolean =>
    reader.functions.transcendentals.length + reader.radicals.length > 1;
  const holds = isOpen
    ? everyReading(
        (reading) =>
          (verdict === "other-branch" || mayHideIdentity(reading)) &&
          !reading.reader.functions.generators.all.some(isImpulse) &&
          holdsOnOpenSet(equation, reading, reading.jetsOf(reading.value), TOLERANCE),
      )
    : verdict !== "undefined";
  const hasEnoughArguments =
    parsed.variables.length > 1 && arbitrary.some((args) => args.filter(varies).length >= parsed.variables.length - 1);
  const isTold = parsed.variables.length === 1 || orderOf(equation) === 1;
  // Duhamel's integral is checked in a field of its own, and has no reading here.
  const isReadable = holds && !holdsByLeibniz(equation, statement);
  const general =
    holds && (hasEnoughArguments || (isReadable && everyReading((reading) => isGeneral(equation, reading))));
  const properties = isReadable && !isArbitrary ? propertiesOf(equation, statement) : undefined;
  Object.assign(
    fields,
    { holds, constants: [...written.constants] },
    isTold && { general },
    holds && { verified: verdict === "holds" ? "exact" : "numeric" },
    properties && { properties },
  );
  return holds ? { status: "solved" } : { status: "solved", message: CAUSES[verdict] };
}

/** Pieces and roots of squares are read as `solve` reads them, and then as they were typed. */
export function verify(kernels: Kernels, problem: unknown, limit?: TimeLimit): VerifyResult {
  return guarded<Fields>(kernels, limit, {}, (fields) => {
    const record = recordOf(problem);
    const text = textOfProblem(record, kernels);
    const written = statedSolution(record, text);
    if (written === undefined) throw new ParasolError("invalid-problem", "the problem has no field solution");
    const plain = withSingleSteps(withoutExtrema(text));
    const rewritten = withModuli(kernels, plain) ?? plain;
    const ending = verifyAgainst(kernels, rewritten, written, fields);
    const printed = ({ relations }: ParsedProblem): string => relations.map((each) => printRelation(each)).join();
    if (fields.holds || printed(rewritten) === printed(text)) return ending;
    const asTyped: Fields = {};
    const other = unlessUnreadable(() => verifyAgainst(kernels, text, written, asTyped));
    if (other === null || !asTyped.holds) return ending;
    Object.assign(fields, asTyped);
    return other;
  });
}
