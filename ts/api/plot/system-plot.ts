// The pictures of a system: its components against the time, and for two autonomous equations the phase portrait.
import type { Curve } from "../numeric/records.js";
import { printRelation } from "../../expression/print.js";
import { Complex } from "../../numeric/complex.js";
import type { Evaluator } from "../../numeric/evaluation/evaluate.js";
import type { NumericSystem } from "../../numeric/evaluation/taylor.js";
import { decimalText } from "../../numeric/precision.js";
import { SystemValues } from "../numeric/system-values.js";
import { trajectoriesMeeting, type PlotRequest } from "./chosen.js";
import { extentOf } from "./extent.js";
import type { Flow } from "./phase.js";
import { portraitOf, withoutPortrait } from "./portrait.js";
import { drawn, fieldsOf, stacked, type Picture, type PlotFields } from "./svg.js";
import { IntegratedTrajectory, type Start, type Trajectory } from "./trajectory.js";
import { PLAIN_WINDOW, windowAround } from "./window.js";

/** The given values for the first unknowns. Every other initial value is 0, or else 1 where that would leave it at rest. */
function startAt(system: SystemValues, constants: Evaluator, time: number, values: readonly number[]): Start[] {
  const place = Complex.of(constants.reals, time);
  const [moving, ...others] = [0, 1].flatMap((rest) => {
    const lower = system.ode.orders.map((length, j) =>
      Array.from({ length }, (_, k) => place.lift(k === 0 ? (values.at(j) ?? rest) : 0)),
    );
    return system.highestDerivatives(constants, place, lower).map((tops) => ({ lower, tops }));
  });
  const chosen = moving?.tops.every(({ isZero }) => isZero) ? (others.at(-1) ?? moving) : moving;
  return chosen ? [{ place, state: chosen.lower.flatMap((each, j) => [...each, chosen.tops[j]]) }] : [];
}

function startText({ unknowns, orders }: NumericSystem, { place, state }: Start): string {
  const names = unknowns.flatMap((name, j) =>
    Array.from({ length: orders[j] + 1 }, (_, k) => (k < orders[j] ? name + "'".repeat(k) : "")),
  );
  return names
    .flatMap((name, k) => (name ? `${name}(${decimalText(place, 4)}) = ${decimalText(state[k], 4)}` : []))
    .join(", ");
}

function inTime(ode: NumericSystem, chosen: readonly Trajectory[], title: string, stated?: readonly number[]): Picture {
  const window = stated ?? (chosen.length > 0 ? windowAround(chosen.map(extentOf)) : PLAIN_WINDOW);
  const curves = chosen
    .flatMap((each) => each.pieces(window))
    .flatMap((rows) =>
      ode.unknowns.map((unknown, j): Curve => ({
        role: "component",
        unknown,
        points: rows.map((row) => [row[0], row[j + 1]]),
      })),
    );
  const [only] = chosen;
  return {
    title: chosen.length === 1 && only instanceof IntegratedTrajectory ? startText(ode, only.start) : title,
    labels: [ode.variable, ""],
    window,
    directions: [],
    curves,
    marks: [],
  };
}

export function plotSystem(request: PlotRequest): PlotFields {
  const { kernels, text, constants, window, through, view } = request;
  const system = new SystemValues(kernels, text);
  const { ode } = system;
  const isPlanar = system.isAutonomous && ode.orders.join() === "1,1";
  if (view === "phase" && !isPlanar) throw withoutPortrait();
  const title = text.relations.map((relation) => printRelation(relation)).join(", ");
  const given = trajectoriesMeeting(request, system);
  const from = (time: number, values: readonly number[]): Trajectory[] =>
    startAt(system, constants, time, values).map(
      (start) => new IntegratedTrajectory(kernels.deadline, ode, constants, start),
    );
  if (!isPlanar || view === "time") {
    const chosen = [...given, ...through.flatMap(([time, value]) => from(time, [value]))];
    const shown = chosen.length > 0 ? chosen : [0, 1].flatMap((time) => from(time, [1])).slice(0, 1);
    return { ...fieldsOf(inTime(ode, shown, title, window), isPlanar), view: "time" };
  }

  const flow: Flow = {
    reals: constants.reals,
    ratesAt: (x, y) => system.highestDerivatives(constants, x.lift(0), [[x], [y]]).at(0),
  };
  const portrait = portraitOf(
    request,
    {
      title,
      labels: ode.unknowns,
      flow,
      given: given.flatMap((each) => each.marks().slice(0, 1)).map(([, x, y]) => [x, y]),
      picked: through.map(([x, y]) => [x, y]),
    },
    (point) => from(0, point).map(extentOf),
  );
  const fields = fieldsOf(portrait, true);
  const chosen = [...given, ...through.flatMap((point) => from(0, point))];
  if (view === "phase" || chosen.length === 0) return fields;
  const below = inTime(ode, chosen, title);
  return { ...fields, svg: stacked(fields.svg, drawn(below).svg), curves: [...fields.curves, ...below.curves] };
}
