// Draws curves over a direction field.
import type { Report } from "../core/records.js";
import type { Curve, Equilibrium, PlotResult } from "../numeric/records.js";
import { arrowsOn, colourOf, componentsOf, equilibriumMarks, legendOf } from "./svg-marks.js";

const FRAME = { left: 48, top: 32, width: 576, height: 432 };
const MARGIN = { right: 16, bottom: 40 };
const SIZE = [FRAME.left + FRAME.width + MARGIN.right, FRAME.top + FRAME.height + MARGIN.bottom];
const DASH_LENGTH = 12;
const MAX_LABEL_LENGTH = 5;
const LEGEND_STRIDE = 34;
/** An image's own width decides, and the picture is then shown at about half its size. */
const SMALL_SCREENS =
  "@media (max-width: 420px) { .parasol text { font-size: 19px } .parasol .title { display: none } }";
const STYLES: Record<Curve["role"], string> = {
  family: 'stroke="#3b73b9" stroke-width="1.2"',
  singular: 'stroke="#c2372f" stroke-width="2.4" stroke-dasharray="7 4"',
  chosen: 'stroke="#e08600" stroke-width="3"',
  component: 'stroke-width="2"',
};

export interface Picture {
  readonly title: string;
  readonly labels: readonly string[];
  readonly window: readonly number[];
  /** Points, each with a slope. */
  readonly directions: readonly (readonly number[])[];
  readonly curves: readonly Curve[];
  /** The initial and boundary points. */
  readonly marks: readonly (readonly number[])[];
  /** Given for a phase portrait, whose curves have a direction. */
  readonly equilibria?: readonly Equilibrium[];
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Multiples of 1, 2 or 5 times a power of ten. */
function ticks(low: number, high: number): number[] {
  const unit = 10 ** Math.floor(Math.log10((high - low) / 8));
  const step = unit * ([1, 2, 5].find((multiple) => (high - low) / (unit * multiple) <= 8) ?? 10);
  return Array.from({ length: Math.floor(high / step) - Math.ceil(low / step) + 1 }, (_, k) =>
    Number(((Math.ceil(low / step) + k) * step).toPrecision(12)),
  );
}

/** As short as the margin needs, where an exponent makes it so. */
function tickLabels(values: readonly number[]): string[] {
  const [plain, scientific] = [
    values.map(String),
    values.map((value) => (value ? value.toExponential().replace("+", "") : "0")),
  ];
  const width = (labels: readonly string[]): number => Math.max(...labels.map(({ length }) => length));
  return width(plain) > MAX_LABEL_LENGTH && width(scientific) < width(plain) ? scientific : plain;
}

export function drawn({
  title,
  labels,
  window,
  directions,
  curves,
  marks,
  equilibria,
}: Picture): Required<Pick<PlotResult, "svg" | "frame">> {
  const { left, top, width, height } = FRAME;
  const [x0, x1, y0, y1] = window;
  const [across, up] = [width / (x1 - x0), height / (y1 - y0)];
  const clamped = (value: number): string => Math.max(-1e4, Math.min(1e4, value)).toFixed(1);
  const [X, Y] = [(x: number): number => (x - x0) * across, (y: number): number => (y1 - y) * up];
  const dashes = directions.map(([x, y, slope]) => {
    const angle = Math.atan((slope * up) / across);
    const [dx, dy] = [DASH_LENGTH * Math.cos(angle), -DASH_LENGTH * Math.sin(angle)];
    return `M${clamped(X(x) - dx / 2)} ${clamped(Y(y) - dy / 2)}l${clamped(dx)} ${clamped(dy)}`;
  });
  const place = ([x, y]: readonly number[]): [number, number] => [X(x), Y(y)];
  const colour = (unknown?: string): string =>
    unknown === undefined ? "" : ` stroke="${colourOf(componentsOf(curves).indexOf(unknown))}"`;
  const paths = Object.entries(STYLES).flatMap(([role, style]) =>
    curves
      .filter((curve) => curve.role === role)
      .map(
        ({ points, unknown }) =>
          `<path class="${role}" ${style}${colour(unknown)} d="M${points.map(([x, y]) => `${clamped(X(x))} ${clamped(Y(y))}`).join("L")}"/>`,
      ),
  );
  const text = (x: number, y: number, anchor: string, content: string, more = ""): string =>
    `<text x="${clamped(x)}" y="${clamped(y)}" text-anchor="${anchor}"${more}>${escaped(content)}</text>`;
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${SIZE.join(" ")}" class="parasol" role="img" font-family="sans-serif" font-size="12" fill="#333">`,
    `<title>${escaped(title)}</title>`,
    `<style>${SMALL_SCREENS}</style>`,
    `<rect width="${SIZE[0]}" height="${SIZE[1]}" fill="#fff"/>`,
    text(
      left,
      top - 12,
      "start",
      title.length > 60 ? `${title.slice(0, 57)}...` : title,
      ' class="title" font-size="14"',
    ),
    ...(curves.some(({ role }) => role === "singular")
      ? [text(left + width, top - 12, "end", "- - singular solution", ' fill="#c2372f"')]
      : []),
    ...legendOf(curves).map(({ name, colour: fill }, k, { length }) =>
      text(
        left + width - LEGEND_STRIDE * (length - 1 - k),
        top + height + 33,
        "end",
        name,
        ` fill="${fill}" font-weight="bold"`,
      ),
    ),
    ...ticks(x0, x1).map((x, k, all) => text(left + X(x), top + height + 17, "middle", tickLabels(all)[k])),
    ...ticks(y0, y1).map((y, k, all) => text(left - 6, top + Y(y) + 4, "end", tickLabels(all)[k])),
    text(left + width / 2, top + height + 33, "middle", labels[0], ' font-style="italic"'),
    text(left - 16, top - 12, "end", labels[1], ' font-style="italic"'),
    `<svg x="${left}" y="${top}" width="${width}" height="${height}" fill="none" stroke-linejoin="round">`,
    `<path stroke="#ddd" d="M0 ${clamped(Y(0))}H${width}M${clamped(X(0))} 0V${height}"/>`,
    `<path class="field" stroke="#b4b9c0" d="${dashes.join("")}"/>`,
    ...paths,
    ...marks.map(
      ([x, y]) => `<circle class="mark" cx="${clamped(X(x))}" cy="${clamped(Y(y))}" r="4.5" fill="#e08600"/>`,
    ),
    ...(equilibria ? [...arrowsOn(curves, place, FRAME), ...equilibriumMarks(equilibria, place)] : []),
    `<rect width="${width}" height="${height}" stroke="#888"/></svg></svg>`,
  ];
  return { svg: svg.join("\n"), frame: { window: [...window], ...FRAME } };
}

export type PlotFields = Omit<PlotResult, keyof Report> & Required<Pick<PlotResult, "svg" | "curves">>;

/** `isPlanar` tells whether the problem has both views. */
export function fieldsOf(picture: Picture, isPlanar: boolean): PlotFields {
  const { curves, equilibria } = picture;
  return {
    ...drawn(picture),
    curves: [...curves],
    ...(equilibria ? { view: "phase", equilibria: [...equilibria] } : {}),
    ...(isPlanar ? { views: ["time", "phase"] } : {}),
  };
}

/** One picture above another. */
export function stacked(...pictures: string[]): string {
  const [width, height] = SIZE;
  const placed = pictures.map((svg, k) =>
    svg.replace("<svg ", `<svg y="${k * height}" width="${width}" height="${height}" `),
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height * pictures.length}">`,
    ...placed,
    "</svg>",
  ].join("\n");
}
