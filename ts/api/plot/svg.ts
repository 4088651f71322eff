// Draws curves over a direction field.
import type { Report } from "../core/records.js";
import type { Curve, Equilibrium, PlotResult } from "../numeric/records.js";
import {
  ON_WHITE,
  arrowsOn,
  componentsOf,
  equilibriumMarks,
  type Frame,
  type Palette,
  type Place,
} from "./svg-marks.js";

const MARGIN = { left: 48, top: 32, right: 16, bottom: 40 };
const DASH_LENGTH = 12;
const MAX_LABEL_LENGTH = 5;
const MAX_TITLE_LENGTH = 60;
const LEGEND_STRIDE = 34;
/** The least distance between the ticks of an axis. */
const TICK_SPACING = 42;
const FONT_SIZE = 12;
/** Of a digit, as a share of the font's size, and the room between a label and its axis. */
const [DIGIT_WIDTH, LABEL_GAP] = [0.62, 6];
/** An image's own width decides, and the picture is then shown at about half its size. */
const LARGE_FONT_SIZE = 19;
const SMALL_SCREENS = `@media (max-width: 420px) { .parasol text { font-size: var(--largest, ${LARGE_FONT_SIZE}px) } .parasol .title { display: none } }`;

/** What a picture is drawn on. */
export interface Sheet {
  readonly width: number;
  readonly height: number;
  readonly palette: Palette;
  /** One in a page is shown at its true size, and the page has the title. */
  readonly isFile: boolean;
}

const FILE: Sheet = { width: 640, height: 504, palette: ON_WHITE, isFile: true };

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
function ticks(low: number, high: number, length: number): number[] {
  const most = Math.min(8, Math.max(4, length / TICK_SPACING));
  const unit = 10 ** Math.floor(Math.log10((high - low) / most));
  const step = unit * ([1, 2, 5].find((multiple) => (high - low) / (unit * multiple) <= most) ?? 10);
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

function coordinate(value: number): string {
  return Math.max(-1e6, Math.min(1e6, value)).toFixed(1);
}

function text(x: number, y: number, anchor: string, content: string, more = ""): string {
  return `<text x="${coordinate(x)}" y="${coordinate(y)}" text-anchor="${anchor}"${more}>${escaped(content)}</text>`;
}

/** The attributes that keep labels within this width, at each size of the font. */
function fittedTo(room: number, labels: readonly string[], { isFile }: Sheet): string {
  const size = Math.floor(room / (DIGIT_WIDTH * Math.max(...labels.map(({ length }) => length))));
  const own = size < FONT_SIZE ? ` font-size="${size}"` : "";
  return isFile && size < LARGE_FONT_SIZE ? `${own} style="--largest: ${size}px"` : own;
}

export function frameOn({ width, height }: Pick<Sheet, "width" | "height">): Frame {
  const { left, top, right, bottom } = MARGIN;
  return { left, top, width: width - left - right, height: height - top - bottom };
}

/** All that is written around the frame. */
function lettering({ title, labels, window, curves }: Picture, sheet: Sheet, place: Place): string[] {
  const { left, top, width, height } = frameOn(sheet);
  const { palette } = sheet;
  const [xs, ys] = [ticks(window[0], window[1], width), ticks(window[2], window[3], height)];
  const [xLabels, yLabels] = [xs, ys].map(tickLabels);
  const beside = fittedTo(left - LABEL_GAP, yLabels, sheet);
  const below = fittedTo(xs.length > 1 ? place([xs[1], 0])[0] - place([xs[0], 0])[0] : width, xLabels, sheet);
  const lastMiddle = ({ length }: string): number => sheet.width - (DIGIT_WIDTH * FONT_SIZE * length) / 2;
  const heading = title.length > MAX_TITLE_LENGTH ? `${title.slice(0, MAX_TITLE_LENGTH - 3)}...` : title;
  return [
    ...(sheet.isFile ? [text(left, top - 12, "start", heading, ' class="title" font-size="14"')] : []),
    ...(curves.some(({ role }) => role === "singular")
      ? [text(left + width, top - 12, "end", "- - singular solution", ` fill="${palette.singular}"`)]
      : []),
    ...componentsOf(curves)
      .slice(0, palette.components.length)
      .map((name, k, { length }) => {
        const x = left + width - LEGEND_STRIDE * (length - 1 - k);
        return text(x, top + height + 33, "end", name, ` fill="${palette.components[k]}" font-weight="bold"`);
      }),
    ...xLabels.map((label, k) =>
      text(Math.min(left + place([xs[k], 0])[0], lastMiddle(label)), top + height + 17, "middle", label, below),
    ),
    ...yLabels.map((label, k) => text(left - LABEL_GAP, top + place([0, ys[k]])[1] + 4, "end", label, beside)),
    text(left + width / 2, top + height + 33, "middle", labels[0], ' font-style="italic"'),
    text(left - 16, top - 12, "end", labels[1], ' font-style="italic"'),
  ];
}

function paths(curves: readonly Curve[], palette: Palette, place: Place): string[] {
  const components = componentsOf(curves);
  const styles: Record<Curve["role"], (unknown: string) => string> = {
    family: () => `stroke="${palette.family}" stroke-width="1.2"`,
    singular: () => `stroke="${palette.singular}" stroke-width="2.4" stroke-dasharray="7 4"`,
    chosen: () => `stroke="${palette.chosen}" stroke-width="3"`,
    component: (unknown) =>
      `stroke-width="2" stroke="${palette.components[components.indexOf(unknown) % palette.components.length]}"`,
  };
  return Object.entries(styles).flatMap(([role, style]) =>
    curves
      .filter((curve) => curve.role === role)
      .map(({ points, unknown = "" }) => {
        const way = points.map((point) => place(point).map(coordinate).join(" ")).join("L");
        return `<path class="${role}" ${style(unknown)} d="M${way}"/>`;
      }),
  );
}

export function drawn(picture: Picture, sheet = FILE): Required<Pick<PlotResult, "svg" | "frame">> {
  const { title, window, directions, curves, marks, equilibria } = picture;
  const { palette } = sheet;
  const frame = frameOn(sheet);
  const { left, top, width, height } = frame;
  const [x0, x1, y0, y1] = window;
  const [across, up] = [width / (x1 - x0), height / (y1 - y0)];
  const place: Place = ([x, y]) => [(x - x0) * across, (y1 - y) * up];
  const length = DASH_LENGTH * Math.sqrt(sheet.width / FILE.width);
  const dashes = directions.map((direction) => {
    const [[x, y], angle] = [place(direction), Math.atan((direction[2] * up) / across)];
    const [dx, dy] = [length * Math.cos(angle), -length * Math.sin(angle)];
    return `M${coordinate(x - dx / 2)} ${coordinate(y - dy / 2)}l${coordinate(dx)} ${coordinate(dy)}`;
  });
  const [originX, originY] = place([0, 0]).map(coordinate);
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${sheet.width} ${sheet.height}" class="parasol" role="img" font-family="sans-serif" font-size="${FONT_SIZE}" fill="${palette.ink}">`,
    `<title>${escaped(title)}</title>`,
    ...(sheet.isFile ? [`<style>${SMALL_SCREENS}</style>`] : []),
    `<rect width="${sheet.width}" height="${sheet.height}" fill="${palette.paper}"/>`,
    ...lettering(picture, sheet, place),
    `<svg x="${left}" y="${top}" width="${width}" height="${height}" fill="none" stroke-linejoin="round">`,
    `<path stroke="${palette.axes}" d="M0 ${originY}H${width}M${originX} 0V${height}"/>`,
    `<path class="field" stroke="${palette.field}" d="${dashes.join("")}"/>`,
    ...paths(curves, palette, place),
    ...marks
      .map((point) => place(point).map(coordinate))
      .map(([x, y]) => `<circle class="mark" cx="${x}" cy="${y}" r="4.5" fill="${palette.chosen}"/>`),
    ...(equilibria
      ? [...arrowsOn(curves, place, frame, palette), ...equilibriumMarks(equilibria, place, frame, palette)]
      : []),
    `<rect width="${width}" height="${height}" stroke="${palette.border}"/></svg></svg>`,
  ];
  return { svg: svg.join("\n"), frame: { window: [...window], ...frame } };
}

export type PlotFields = Omit<PlotResult, keyof Report> & Required<Pick<PlotResult, "svg" | "curves">>;

/** `isPlanar` tells whether the problem has both views. */
export function fieldsOf(picture: Picture, isPlanar: boolean): PlotFields {
  const { curves, directions, marks, equilibria } = picture;
  return {
    ...drawn(picture),
    curves: [...curves],
    directions: directions.map((each) => [...each]),
    marks: marks.map(([x, y]) => [x, y]),
    ...(equilibria ? { view: "phase", equilibria: [...equilibria] } : {}),
    ...(isPlanar ? { views: ["time", "phase"] } : {}),
  };
}

/** One picture above another. */
export function stacked(...pictures: string[]): string {
  const { width, height } = FILE;
  const placed = pictures.map((svg, k) =>
    svg.replace("<svg ", `<svg y="${k * height}" width="${width}" height="${height}" `),
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height * pictures.length}">`,
    ...placed,
    "</svg>",
  ].join("\n");
}
