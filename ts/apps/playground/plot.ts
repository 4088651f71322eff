// The plot's card: asks for pictures, and connects the controls to them.
import type { Interpretation, PlotResult, Problem, Result, Solution } from "../../api/index.js";
import { contains } from "../../api/plot/window.js";
import { messageOf } from "../../kernel/errors.js";
import { client } from "./client.js";
import { byId } from "./dom.js";
import { entriesOf, plotProblemOf, settingsOf, stateNames, type Settings } from "./plot-settings.js";
import { formulaRow, sliderRow } from "./sliders.js";
import { Viewport } from "./viewport.js";

interface Plot {
  readonly problem: Problem;
  readonly interpretation: Interpretation;
  readonly solutions: readonly Solution[];
  readonly settings: Settings;
  readonly controller: AbortController;
  /** The result on display. */
  shown?: PlotResult;
  isDrawing?: boolean;
  isStale?: boolean;
}

const pointInputs = ["point-x", "point-y"].map((id) => byId<HTMLInputElement>(id));
const viewButtons = [...byId("views").querySelectorAll("button")];
let current: Plot | undefined;

const viewport = new Viewport(byId("picture"), {
  moved: (window) => change({ window }),
  picked: pick,
  reset: () => change({ window: undefined }),
});

function captionOf({ interpretation, settings: { through, start } }: Plot, { curves = [], view }: PlotResult): string {
  const { equation, unknown } = interpretation;
  const chosen = curves.filter((curve) => curve.role === "chosen" || curve.unknown === unknown).length;
  if (start) {
    const values = start.map((value, k) => `${stateNames(interpretation)[k]}(0) = ${value}`).join(", ");
    return `${chosen === 0 ? "No real solution is found" : "The solution"} with ${values}.`;
  }
  if (curves.length === 0) return "No real solution is found in this window.";
  if (!through) return "Click to pick an initial point. Drag to pan, and scroll or pinch to zoom.";
  const remark = view === undefined && equation.includes("''") ? " Its free initial derivatives are 0." : "";
  const subject = ["No real solution is found", "The solution"].at(chosen) ?? "The solutions";
  return `${subject} through (${through.join(", ")}).${chosen > 0 ? remark : ""}`;
}

function display(plot: Plot, result: PlotResult): void {
  const { interpretation, settings } = plot;
  const { frame, curves = [], directions = [], marks = [], equilibria, view = "time", views } = result;
  if (frame === undefined) return fail(result.message);
  const isPhase = view === "phase";
  const labels = isPhase ? stateNames(interpretation) : [interpretation.variables[0], interpretation.unknown];
  plot.shown = result;
  viewport.show({
    title: interpretation.equation,
    labels: result.view === "time" ? [labels[0], ""] : labels,
    // The user may have moved on since this was asked for.
    window: settings.window ?? frame.window,
    curves: isPhase ? curves.filter(({ role }) => role !== "component") : curves,
    directions,
    marks,
    equilibria,
  });
  ["x-name", "y-name"].forEach((id, k) => (byId(id).textContent = labels[k]));
  const point = isPhase ? settings.start : settings.through;
  pointInputs.forEach((input, k) => (input.value = String(point?.[k] ?? "")));
  byId("views").hidden = views === undefined;
  for (const button of viewButtons) button.ariaPressed = String(button.value === view);
  byId("plot-note").textContent = captionOf(plot, result);
}

function fail(message: string | undefined): void {
  viewport.show(undefined);
  byId("plot-note").textContent = `No plot: ${message}.`;
}

/** Changes that come while a picture is being drawn are merged into the next one. */
async function draw(plot: Plot): Promise<void> {
  const {
    problem,
    interpretation,
    solutions,
    settings,
    controller: { signal },
  } = plot;
  byId("unpick").hidden = !settings.through && !settings.start;
  plot.isStale = true;
  if (plot.isDrawing) return;
  plot.isDrawing = true;
  byId("plot").ariaBusy = "true";
  try {
    while (plot.isStale) {
      plot.isStale = false;
      const { view } = settings;
      const result = await client.call("plot", plotProblemOf(problem, interpretation, solutions, settings), { signal });
      signal.throwIfAborted();
      if (view === settings.view) display(plot, result);
    }
  } catch (error) {
    if (plot === current) fail(messageOf(error));
  }
  plot.isDrawing = false;
  if (plot === current) byId("plot").ariaBusy = "false";
}

function change(changes: Partial<Settings>): void {
  if (current === undefined) return;
  Object.assign(current.settings, changes);
  void draw(current);
}

/** The axes hold still while a value or the point changes, so that its effect shows. */
function heldWindow(): readonly number[] | undefined {
  return current?.settings.window ?? current?.shown?.frame?.window;
}

function pick(point: readonly number[]): void {
  const held = heldWindow();
  const window = held && contains(held, point) ? held : undefined;
  const isPhase = current?.shown?.view === "phase";
  change({ window, start: isPhase ? point : undefined, through: isPhase ? undefined : point });
}

export function hidePlot(): void {
  current?.controller.abort();
  current = undefined;
  byId("plot").hidden = true;
}

/** A partial equation has no plot. `entries` come from a link. */
export function showPlot(
  { status, interpretation, solutions }: Result,
  problem: Problem,
  entries: Record<string, string>,
): void {
  if (status === "error" || interpretation?.variables.length !== 1) return;
  const settings = settingsOf(interpretation, entries);
  const { sliders, formulas } = settings;
  current = { problem, interpretation, solutions, settings, controller: new AbortController() };
  const define = (call: string, formula: string): void => {
    formulas.set(call, formula);
    change({});
  };
  byId("sliders").replaceChildren(
    ...[...sliders].map(([name, slider]) => sliderRow(name, slider, () => change({ window: heldWindow() }))),
    ...[...formulas].map(([call, formula]) => formulaRow(call, formula, (text) => define(call, text))),
  );
  byId("plot-note").textContent = "Drawing…";
  [byId("plot").hidden, byId("views").hidden] = [false, true];
  viewport.show(undefined);
  void draw(current);
}

/** What a link needs to restore the plot. */
export function plotEntries(): Record<string, string> {
  return current ? entriesOf(current.settings) : {};
}

for (const button of viewButtons) {
  button.addEventListener("click", () => {
    if (button.ariaPressed === "true" || current === undefined) return;
    current.shown = undefined;
    change({ view: button.value as Settings["view"], window: undefined, through: undefined });
  });
}
byId("point").addEventListener("submit", (event) => {
  event.preventDefault();
  pick(pointInputs.map((input) => input.valueAsNumber));
});
byId("unpick").addEventListener("click", () => change({ window: heldWindow(), through: undefined, start: undefined }));
byId("zoom-in").addEventListener("click", () => viewport.magnify([2, 2]));
byId("zoom-out").addEventListener("click", () => viewport.magnify([1 / 2, 1 / 2]));
byId("zoom-reset").addEventListener("click", () => change({ window: undefined }));
