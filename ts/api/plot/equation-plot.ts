// The pictures of one ordinary equation. The family is traced by Taylor's method, so it needs no closed form.
import { printRelation } from "../../expression/print.js";
import { InitialValueProblem } from "../numeric/initial-value.js";
import { soleEquationOf, solutionOf } from "../numeric/input.js";
import type { Curve } from "../numeric/records.js";
import { trajectoriesMeeting, type PlotRequest } from "./chosen.js";
import { extentOf, type Extent } from "./extent.js";
import { SolutionFamily } from "./family.js";
import { fieldPoints, type Flow, type Point } from "./phase.js";
import { portraitOf, withoutPortrait } from "./portrait.js";
import { fieldsOf, type Picture, type PlotFields } from "./svg.js";
import { IntegratedTrajectory } from "./trajectory.js";
import { contains, windowAround } from "./window.js";

/** In the plane of y and y′. Where the equation has several branches, it shows the first. */
function phasePortrait(request: PlotRequest, problem: InitialValueProblem): Picture {
  const { kernels, constants, through } = request;
  const { unknown, relation } = problem.ode;
  const flow: Flow = {
    reals: constants.reals,
    ratesAt: (y, slope) =>
      problem
        .highestDerivatives(constants, y.lift(0), [y, slope])
        .map((top) => [slope, top])
        .at(0),
  };
  const given = trajectoriesMeeting(request, problem).flatMap((each) =>
    each instanceof IntegratedTrajectory ? [[0, 1].map((k) => each.start.state[k].parts[0]) as Point] : [],
  );
  const family = new SolutionFamily(kernels.deadline, problem, constants);
  const extentFrom = ([y, slope]: Point): Extent[] =>
    family
      .startsAt([0, y], slope)
      .slice(0, 1)
      .map((start) => extentOf(new IntegratedTrajectory(kernels.deadline, problem.ode, constants, start, { jets: 2 })));
  const portrait = { title: printRelation(relation), labels: [unknown, `${unknown}'`], flow, given };
  return portraitOf(request, { ...portrait, picked: through.map(([y, slope]) => [y, slope]) }, extentFrom);
}

function graphs(request: PlotRequest, problem: InitialValueProblem): Picture {
  const { kernels, text, constants, through, window: stated } = request;
  const { ode } = problem;
  const family = new SolutionFamily(kernels.deadline, problem, constants);
  const given = trajectoriesMeeting(request, problem);
  const chosen = [...given, ...through.flatMap((point) => family.startsAt(point).map((start) => family.follow(start)))];
  const own = given.length === 0 && (stated === undefined || ode.order > 1) ? family.ownWindow() : undefined;
  const showsAll = own && (chosen.length === 0 || through.every((point) => contains(own.window, point)));
  const window = stated ?? (showsAll ? own.window : windowAround(chosen.map(extentOf)));

  const singular = (ode.order === 1 ? request.solutions(false) : [])
    .filter(({ kind, equations }) => kind === "singular" && equations.length === 1)
    .map(({ equations }) => solutionOf(text, equations, []))
    .filter(({ constants: names }) => names.length === 0)
    .flatMap(({ equations: [relation] }) => family.locus(relation, window));
  const lists = {
    // Curves of a higher order cross, and would hide the one that was asked for.
    family: ode.order > 1 && given.length > 0 ? [] : family.curves(window, own?.anchor),
    chosen: chosen.flatMap((each) => each.pieces(window)),
    singular,
  };
  return {
    title: printRelation(ode.relation),
    labels: [ode.variable, ode.unknown],
    window,
    directions: (ode.order === 1 ? fieldPoints(window) : []).flatMap((point) =>
      family.startsAt(point).map(({ state: [, slope] }) => [...point, slope.parts[0]]),
    ),
    curves: Object.entries(lists).flatMap(([role, list]) => list.map((points) => ({ role, points }) as Curve)),
    marks: chosen.flatMap((each) => each.marks()),
  };
}

export function plotEquation(request: PlotRequest): PlotFields {
  const problem = new InitialValueProblem(request.kernels, soleEquationOf(request.text));
  const isPlanar = problem.isAutonomous && problem.ode.order === 2;
  if (request.view === "phase" && !isPlanar) throw withoutPortrait();
  const picture = request.view === "phase" ? phasePortrait(request, problem) : graphs(request, problem);
  return fieldsOf(picture, isPlanar);
}
