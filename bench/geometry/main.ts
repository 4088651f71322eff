// npm run bench:geometry: the genus against Singular's, then parametrization timed beside its paraPlaneCurve,
// then planted surfaces, which --surfaces runs alone.
import { parseArgs } from "node:util";
import { load } from "../../ts/api/index.js";
import { Random } from "../../ts/kernel/random.js";
import { hasSingular, runSingular, singularText, tagged } from "../kernels/systems.js";
import { threeDigits } from "../shared/tables.js";
import { plantedSurfaces } from "../solvers/families/surfaces.js";
import { CURVE_KINDS, rationalCurve } from "./curves.js";
import { SURFACE_KINDS } from "./surfaces.js";

const CURVES_OF_EACH_KIND = 50;
/** A curve on which Singular takes longer is replaced by another. */
const GENUS_SECONDS = 3;
const MAX_DEGREE = 10;

const { values: flags } = parseArgs({
  options: {
    limit: { type: "string", default: "60" },
    seed: { type: "string", default: "1" },
    surfaces: { type: "boolean" },
  },
});
const limit = Number(flags.limit);
const engine = await load();
const seed = Number(flags.seed);
const random = new Random(seed);

function askSingular(script: string, tag: string, seconds: number): number | undefined {
  const lines = hasSingular() ? runSingular(script, seconds) : null;
  return lines === null ? undefined : Number(tagged(lines, tag)[0]);
}

function compareGenera(): void {
  console.log("| curves | compared | disagreed | genera |\n|---|---:|---:|---|");
  for (const [kind, make] of Object.entries(hasSingular() ? CURVE_KINDS : {})) {
    const genera: number[] = [];
    let disagreed = 0;
    while (genera.length < CURVES_OF_EACH_KIND) {
      const curve = make(engine, random);
      if (!engine.factorAbsolutely({ equation: curve, coordinates: ["x", "y"] }).absolutelyIrreducible) continue;
      const theirs = askSingular(
        `LIB "normal.lib"; ring R = 0, (x, y), dp; ideal curve = ${singularText(curve)}; "genus " + string(genus(curve));`,
        "genus",
        GENUS_SECONDS,
      );
      if (theirs === undefined) continue;
      const ours = engine.genus({ equation: curve, coordinates: ["x", "y"] });
      genera.push(theirs);
      if (ours.genus === theirs) continue;
      disagreed++;
      process.exitCode = 1;
      console.error(`${curve}: Singular ${theirs}, Parasol ${ours.genus ?? ours.message}`);
    }
    console.log(`| ${kind} | ${genera.length} | ${disagreed} | ${Math.min(...genera)} to ${Math.max(...genera)} |`);
  }
}

function timeCurves(): void {
  console.log("\n| degree | Parasol ms | Singular ms | tracing index | over Q |\n|---:|---:|---:|---:|---|");
  for (let degree = 3; degree <= MAX_DEGREE; degree++) {
    const curve = rationalCurve(engine, random, degree);
    // Another curve first, so that the time is not the JavaScript compiler's.
    engine.parametrize(rationalCurve(engine, new Random(degree), Math.min(degree, 6)));
    const { ms, parametrization } = engine.parametrize(curve, { timeout: limit });
    const point = parametrization?.point ?? [];
    const { tracingIndex, equation } = engine.trace({ point });
    if (tracingIndex !== 1 || equation !== `${curve} = 0`) process.exitCode = 1;
    const theirs = askSingular(
      `LIB "paraplanecurves.lib"; ring R = 0, (x, y, z), dp; poly f = homog(${singularText(curve)}, z);
    int start = rtimer; def S = paraPlaneCurve(f); "time " + string(rtimer - start) + "e-3";`,
      "time",
      limit,
    );
    console.log(
      `| ${degree} | ${threeDigits(ms)} | ${threeDigits(theirs)} | ${tracingIndex} | ${/sqrt|I/.test(point.join()) ? "no" : "yes"} |`,
    );
  }
}

if (!flags.surfaces) {
  compareGenera();
  timeCurves();
}

console.log("\n| surfaces | parametrized | slowest ms |\n|---|---:|---:|");
const surfaces = plantedSurfaces(engine, undefined, seed);
for (const kind of SURFACE_KINDS) {
  const results = surfaces
    .filter(({ tags }) => tags?.includes(kind))
    .map(({ equation }) => engine.parametrize(equation));
  const solved = results.filter(({ status }) => status === "solved").length;
  console.log(
    `| ${kind} | ${solved} of ${results.length} | ${threeDigits(Math.max(...results.map(({ ms }) => ms)))} |`,
  );
}
