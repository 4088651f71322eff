// npm run docs:renew [PAGE...]. Writes what the commands now print into the manual's pages, and draws its pictures again.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PAGES, blocksOf, commandsOf, pictureOf, withoutTimes } from "../../test/docs/blocks.js";
import { FOLDER, runCommand } from "../../test/docs/commands.js";

const WIDTH = 480;

/** In the picture's own units, of which the width has 640. */
const TOLERANCE = 0.25;

/** Douglas and Peucker's: without the points that lie within the tolerance of a chord. */
function thinned(points) {
  const [[x0, y0], [x1, y1]] = [points[0], points.at(-1)];
  const [dx, dy] = [x1 - x0, y1 - y0];
  const distances = points.map(([x, y]) => {
    const along = Math.min(1, Math.max(0, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0));
    return Math.hypot(x - x0 - along * dx, y - y0 - along * dy);
  });
  const farthest = distances.indexOf(Math.max(...distances));
  if (distances[farthest] <= TOLERANCE) return [points[0], points.at(-1)];
  return [...thinned(points.slice(0, farthest + 1)), ...thinned(points.slice(farthest)).slice(1)];
}

function small(svg) {
  const polyline = /M-?[\d.]+ -?[\d.]+(L-?[\d.]+ -?[\d.]+)+/g;
  const pointsOf = (path) =>
    path
      .slice(1)
      .split("L")
      .map((point) => point.split(" ").map(Number));
  return svg.replace("<svg ", `<svg width="${WIDTH}" `).replace(
    polyline,
    (path) =>
      `M${thinned(pointsOf(path))
        .map((point) => point.join(" "))
        .join("L")}`,
  );
}

for (const page of process.argv.length > 2 ? process.argv.slice(2) : PAGES) {
  const old = readFileSync(page, "utf8");
  let text = old;
  for (const { command, shown } of commandsOf(blocksOf(old))) {
    if (command.startsWith("curl")) continue;
    const { stdout } = await runCommand(command);
    if (shown && stdout === "") throw new Error(`${page}: ${command} prints nothing`);
    if (shown !== undefined && withoutTimes(stdout) !== withoutTimes(shown)) {
      const before = text.includes(`$ ${command}\n${shown}`) ? `$ ${command}\n` : "```text\n";
      text = text.replace(before + shown, () => before + stdout);
    }
    const picture = pictureOf(command, old);
    if (picture === undefined) continue;
    const path = join(dirname(page), picture.path);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, small(readFileSync(join(FOLDER, picture.name), "utf8")));
  }
  if (text === old) continue;
  writeFileSync(page, text);
  console.log(`Changed ${page}.`);
}
