// The plot, its sliders, and the point that picks a solution.
import type { Curve, Interpretation, PlotResult, Problem, Result } from "../../api/index.js";
import { messageOf } from "../../kernel/errors.js";
import { client } from "./client.js";
import { byId, element } from "./dom.js";

const SLIDER_RADIUS = 5;

interface View {
  interpretation: Interpretation;
  solutions: Result["solutions"];
  conditions: Problem["conditions"];
  values: Map<string, number>;
  through?: number[];
  window?: number[];
  /** Of the picture on display. */
  frame?: PlotResult["frame"];
  viewBoxWidth?: number;
  controller: AbortController;
  isDrawing?: boolean;
  isStale?: boolean;
}

const picture = byId<HTMLImageElement>("picture");
const pointInputs = ["point-x", "point-y"].map((id) => byId<HTMLInputElement>(id));
let current: View | undefined;

function numbersIn(text: string | undefined, count: number): number[] | undefined {
  const numbers = text?.split(",").map(Number);
  return numbers?.length === count && numbers.every(Number.isFinite) ? numbers : undefined;
}

function captionOf({ interpretation, through }: View, curves: readonly Curve[]): string {
  const remark = interpretation.equation.includes("''")
    ? " At a picked point, the free initial derivatives are 0."
    : "";
  if (through === undefined) return `Click the plot, or enter a point, to pick the solutions through it.${remark}`;
  const hasOrbit = curves.some(({ role }) => role === "family");
  const count = curves.filter(
    ({ role, unknown }) => role === "chosen" || (!hasOrbit && unknown === interpretation.unknown),
  ).length;
  return `${count === 0 ? "No real solution is found" : count === 1 ? "The solution" : "The solutions"} through (${through.join(", ")}).${remark}`;
}

async function drawOnce(view: View): Promise<void> {
  const {
    interpretation: { equation, unknown, unknowns, variables, parameters, functions },
    solutions,
    conditions,
    values,
    through,
    window,
    controller: { signal },
  } = view;
  // A picked point takes the place of the initial values.
  const params = {
    equation,
    unknown,
    unknowns,
    variables,
    parameters,
    functions,
    solutions,
    conditions: through ? undefined : conditions,
    values: Object.fromEntries(values),
    window,
    through: through && [through],
  };
  const { svg, frame, curves = [], message, view: kind } = await client.call("plot", params, { signal });
  signal.throwIfAborted();
  picture.hidden = svg === undefined;
  if (svg !== undefined) {
    // As an image, the SVG can run no script.
    picture.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
    view.frame = frame;
    const axes = kind === "phase" && unknowns ? unknowns : [variables[0], unknown];
    ["x-name", "y-name"].forEach((id, k) => (byId(id).textContent = axes[k]));
    view.viewBoxWidth = new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("svg")?.viewBox
      .baseVal.width;
  }
  byId("plot-note").textContent = svg === undefined ? `No plot: ${message}.` : captionOf(view, curves);
}

/** Changes that come while a picture is being drawn are merged into the next one. */
async function draw(view: View): Promise<void> {
  view.isStale = true;
  if (view.isDrawing) return;
  view.isDrawing = true;
  try {
    while (view.isStale) {
      view.isStale = false;
      await drawOnce(view);
    }
  } catch (error) {
    if (view === current) byId("plot-note").textContent = `No plot: ${messageOf(error)}.`;
  }
  view.isDrawing = false;
}

function slider(view: View, name: string, value: number): HTMLElement {
  const radius = Math.max(SLIDER_RADIUS, Math.ceil(Math.abs(value)));
  const input = Object.assign(element("input", ""), {
    type: "range",
    min: -radius,
    max: radius,
    step: 0.1,
    value,
    ariaLabel: name,
  });
  const readout = element("span", "", String(value));
  input.addEventListener("input", () => {
    view.values.set(name, input.valueAsNumber);
    readout.textContent = input.value;
    void draw(view);
  });
  return element("label", "", element("var", "", name), input, readout);
}

function showPoint({ through }: View): void {
  pointInputs.forEach((input, k) => (input.value = String(through?.[k] ?? "")));
}

function pick(x: number, y: number): void {
  if (current === undefined) return;
  current.through = [x, y];
  showPoint(current);
  void draw(current);
}

/** With no more digits than a pixel gives. */
function between(from: number, to: number, share: number): number {
  const decimals = Math.ceil(Math.log10(400 / (to - from)));
  return Number((from + share * (to - from)).toFixed(Math.min(20, Math.max(0, decimals))));
}

function zoom(factor: number): void {
  if (current?.frame === undefined) return;
  const [x0, x1, y0, y1] = current.window ?? current.frame.window;
  const [dx, dy] = [((factor - 1) * (x1 - x0)) / 2, ((factor - 1) * (y1 - y0)) / 2];
  current.window = [x0 - dx, x1 + dx, y0 - dy, y1 + dy];
  void draw(current);
}

export function hidePlot(): void {
  current?.controller.abort();
  current = undefined;
  byId("plot").hidden = true;
}

/** A partial equation has no plot. `entries` come from a link. */
export function showPlot(
  { status, interpretation, solutions }: Result,
  { conditions }: Problem,
  entries: Record<string, string>,
): void {
  if (status === "error" || interpretation?.variables.length !== 1) return;
  const values = new Map(
    interpretation.parameters.map((name) => [name, numbersIn(entries[`value.${name}`], 1)?.[0] ?? 1]),
  );
  const view: View = {
    interpretation,
    solutions,
    conditions,
    values,
    through: numbersIn(entries.through, 2),
    window: numbersIn(entries.window, 4),
    controller: new AbortController(),
  };
  current = view;
  byId("x-name").textContent = interpretation.variables[0];
  byId("y-name").textContent = interpretation.unknown;
  byId("sliders").replaceChildren(...[...values].map(([name, value]) => slider(view, name, value)));
  byId("plot-note").textContent = "Drawing…";
  [byId("plot").hidden, picture.hidden] = [false, true];
  showPoint(view);
  void draw(view);
}

/** What a link needs to restore the plot. */
export function plotEntries(): Record<string, string> {
  const values = [...(current?.values ?? [])].map(([name, value]) => [`value.${name}`, value]);
  const entries = [...values, ["through", current?.through], ["window", current?.window]];
  return Object.fromEntries(
    entries.filter(([, value]) => value !== undefined).map(([key, value]) => [key, String(value)]),
  );
}

picture.addEventListener("click", ({ offsetX, offsetY }) => {
  if (current?.frame === undefined) return;
  const {
    window: [x0, x1, y0, y1],
    left,
    top,
    width,
    height,
  } = current.frame;
  const scale = (current.viewBoxWidth ?? picture.naturalWidth) / picture.clientWidth;
  const [across, up] = [(offsetX * scale - left) / width, 1 - (offsetY * scale - top) / height];
  if (Math.min(across, up) >= 0 && Math.max(across, up) <= 1) pick(between(x0, x1, across), between(y0, y1, up));
});
byId("point").addEventListener("submit", (event) => {
  event.preventDefault();
  pick(pointInputs[0].valueAsNumber, pointInputs[1].valueAsNumber);
});
byId("zoom-in").addEventListener("click", () => zoom(1 / 2));
byId("zoom-out").addEventListener("click", () => zoom(2));
