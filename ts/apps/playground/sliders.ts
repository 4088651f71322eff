// The controls that give the parameters their values, and the arbitrary functions their formulas.
import { element } from "./dom.js";

const SLIDER_RADIUS = 5;
/** A slider has between this many steps and ten times as many. */
const LEAST_STEPS = 100;

export interface Slider {
  value: number;
  /** Absent until it is edited. */
  range?: number[];
}

function numberField(label: string, value: number): HTMLInputElement {
  return Object.assign(element("input", ""), { type: "number", step: "any", value, ariaLabel: label });
}

function rangeOf({ value, range }: Slider): number[] {
  const radius = Math.max(SLIDER_RADIUS, Math.ceil(Math.abs(value)));
  return range ?? [-radius, radius];
}

/** The value stays within the range: a typed value widens it, and a typed bound moves the value. */
export function sliderRow(name: string, slider: Slider, onChange: () => void): HTMLElement {
  let [low, high] = rangeOf(slider);
  const value = numberField(`Value of ${name}`, slider.value);
  const bounds = [numberField(`Least ${name}`, low), numberField(`Greatest ${name}`, high)];
  const track = Object.assign(element("input", ""), { type: "range", ariaLabel: name });
  const refresh = (): void => {
    const step = `1e${Math.floor(Math.log10((high - low) / LEAST_STEPS) + 1e-9)}`;
    Object.assign(track, { min: low, max: high, step, value: slider.value });
    [value.value, bounds[0].value, bounds[1].value] = [slider.value, low, high].map(String);
  };
  const set = (number: number): void => {
    const hasChanged = Number.isFinite(number) && number !== slider.value;
    if (hasChanged) slider.value = number;
    if (slider.value < low || slider.value > high)
      [low, high] = slider.range = [Math.min(low, slider.value), Math.max(high, slider.value)];
    refresh();
    if (hasChanged) onChange();
  };
  track.addEventListener("input", () => set(track.valueAsNumber));
  value.addEventListener("change", () => set(value.valueAsNumber));
  bounds.forEach((bound, k) => {
    bound.className = "bound";
    bound.addEventListener("change", () => {
      // A bound that passes the other takes that along.
      const [typed, width] = [bound.valueAsNumber, high - low];
      const range = k === 0 ? [typed, typed < high ? high : typed + width] : [typed > low ? low : typed - width, typed];
      if (range[0] < range[1]) [low, high] = slider.range = range;
      set(Math.min(high, Math.max(low, slider.value)));
    });
  });
  set(slider.value);
  return element(
    "div",
    "slider",
    element("label", "", element("var", "", name), " = ", value),
    bounds[0],
    track,
    bounds[1],
  );
}

/** `call` is such as f(x). */
export function formulaRow(call: string, formula: string, onChange: (formula: string) => void): HTMLElement {
  const input = Object.assign(element("input", ""), { value: formula, spellcheck: false, autocapitalize: "off" });
  input.addEventListener("change", () => onChange(input.value));
  return element("label", "definition", element("var", "", call), " = ", input);
}
