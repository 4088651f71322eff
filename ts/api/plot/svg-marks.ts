// What the pictures of a system add: the colours and names of its components, arrows on its orbits, and its equilibria.
import type { Curve, Equilibrium } from "../numeric/records.js";

const COLOURS = ["#3b73b9", "#e08600", "#2e8b57", "#c2372f", "#7b52ab", "#8c564b", "#d45fa6", "#1799a8"];
/** In the picture's units. */
const ARROW_LENGTH = 5;

type Place = (point: readonly number[]) => [x: number, y: number];

export function componentsOf(curves: readonly Curve[]): string[] {
  return [...new Set(curves.flatMap(({ unknown }) => unknown ?? []))];
}

export function colourOf(index: number): string {
  return COLOURS[index % COLOURS.length];
}

/** The names that have a colour of their own. */
export function legendOf(curves: readonly Curve[]): { name: string; colour: string }[] {
  return componentsOf(curves)
    .slice(0, COLOURS.length)
    .map((name, k) => ({ name, colour: colourOf(k) }));
}

/** One on each orbit, in the middle of the part that shows. */
export function arrowsOn(
  curves: readonly Curve[],
  place: Place,
  { width, height }: { width: number; height: number },
): string[] {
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
    return `<path class="arrow" fill="${colourOf(Number(role === "chosen"))}" transform="${transform}" d="M1 0L-1 .7V-.7Z"/>`;
  });
}

/** A stable one is filled. */
export function equilibriumMarks(equilibria: readonly Equilibrium[], place: Place): string[] {
  return equilibria.map(({ point, kind }) => {
    const [x, y] = place(point);
    const fill = kind.startsWith("stable") ? "#c2372f" : "#fff";
    const label = `<text x="${(x + 8).toFixed(1)}" y="${(y - 8).toFixed(1)}" fill="#c2372f" stroke="#fff" stroke-width="3" paint-order="stroke">${kind}</text>`;
    const circle = `<circle class="equilibrium" cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="4.5" fill="${fill}" stroke="#c2372f" stroke-width="2"/>`;
    return kind === "degenerate" ? circle : circle + label;
  });
}
