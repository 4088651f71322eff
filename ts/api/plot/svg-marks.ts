// The colours of a picture, and what a phase portrait adds to it: arrows on its orbits, and its equilibria.
import type { Curve, Equilibrium } from "../numeric/records.js";

export const ON_WHITE = {
  paper: "#fff",
  ink: "#333",
  border: "#888",
  axes: "#ddd",
  field: "#b4b9c0",
  family: "#3b73b9",
  chosen: "#e08600",
  singular: "#c2372f",
  components: ["#3b73b9", "#e08600", "#2e8b57", "#c2372f", "#7b52ab", "#8c564b", "#d45fa6", "#1799a8"],
};
/** The room that the name of an equilibrium takes. */
const [NAME_WIDTH, NAME_HEIGHT] = [80, 14];
/** In the picture's units. */
const ARROW_LENGTH = 5;

export type Palette = typeof ON_WHITE;
export type Frame = Record<"left" | "top" | "width" | "height", number>;
export type Place = (point: readonly number[]) => [x: number, y: number];

export function componentsOf(curves: readonly Curve[]): string[] {
  return [...new Set(curves.flatMap(({ unknown }) => unknown ?? []))];
}

/** One on each orbit, in the middle of the part that shows. */
export function arrowsOn(curves: readonly Curve[], place: Place, { width, height }: Frame, palette: Palette): string[] {
  return curves.flatMap(({ points, role }) => {
    const places = points.map(place);
    const shown = [...places.keys()].filter(
      (k) => k > 0 && places[k].every((c, axis) => c > 0 && c < [width, height][axis]),
    );
    if (shown.length === 0) return [];
    const k = shown[shown.length >> 1];
    const [[x0, y0], [x, y]] = [places[k - 1], places[k]];
    const degrees = (Math.atan2(y - y0, x - x0) * 180) / Math.PI;
    const size = ARROW_LENGTH * (role === "chosen" ? 1.6 : 1);
    const transform = `translate(${x.toFixed(1)} ${y.toFixed(1)}) rotate(${degrees.toFixed(0)}) scale(${size})`;
    return `<path class="arrow" fill="${role === "chosen" ? palette.chosen : palette.family}" transform="${transform}" d="M1 0L-1 .7V-.7Z"/>`;
  });
}

/** A stable one is filled. A name that would cover another is left out. */
export function equilibriumMarks(
  equilibria: readonly Equilibrium[],
  place: Place,
  { width }: Frame,
  { singular: colour, paper }: Palette,
): string[] {
  const named: number[][] = [];
  return equilibria.map(({ point, kind }) => {
    const [x, y] = place(point);
    const fill = kind.startsWith("stable") ? colour : paper;
    const [anchor, side] = x > width - NAME_WIDTH ? ["end", -1] : ["start", 1];
    const label = `<text x="${(x + 8 * side).toFixed(1)}" y="${(y - 8).toFixed(1)}" fill="${colour}" stroke="${paper}" text-anchor="${anchor}" stroke-width="3" paint-order="stroke">${kind}</text>`;
    const circle = `<circle class="equilibrium" cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="4.5" fill="${fill}" stroke="${colour}" stroke-width="2"/>`;
    const middle = x + (side * NAME_WIDTH) / 2;
    const isCrowded = named.some(([u, v]) => Math.abs(u - middle) < NAME_WIDTH && Math.abs(v - y) < NAME_HEIGHT);
    if (kind === "degenerate" || isCrowded) return circle;
    named.push([middle, y]);
    return circle + label;
  });
}
