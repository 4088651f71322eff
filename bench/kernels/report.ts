import type { TopLevelSpec } from "vega-lite";
import { headerOf, lineOf, threeDigits } from "../shared/tables.js";
import type { Measurement } from "./systems.js";

export interface Row {
  family: string;
  size: number | null;
  /** Whether it counts towards the geometric means. */
  standard: boolean;
  /** Whether the two backends differ in their platform alone. */
  sameAlgorithm: boolean;
  /** By system; null where one did not run or finish. */
  measurements: Record<string, Measurement | null>;
}

const PEERS = ["FLINT", "Singular"];

function timeOf(row: Row, system: string): number {
  return row.measurements[system]?.ms ?? NaN;
}

function speedup(row: Row): number {
  return timeOf(row, "baseline") / timeOf(row, "wasm");
}

function overNative(row: Row): number {
  const native = PEERS.map((peer) => timeOf(row, peer)).filter(Number.isFinite);
  return native.length === 0 ? NaN : timeOf(row, "wasm") / Math.min(...native);
}

export function tableHeader(systems: readonly string[]): string {
  return headerOf([
    "workload",
    "size",
    ...systems.map((name) => `${name} ms`),
    "baseline / wasm",
    "wasm / best native",
    "wasm MiB",
  ]);
}

export function tableLine(row: Row, systems: readonly string[]): string {
  const figures = [
    ...systems.map((name) => timeOf(row, name)),
    speedup(row),
    overNative(row),
    row.measurements.wasm?.peakMiB,
  ];
  return lineOf([row.family, row.size ?? "", ...figures.map(threeDigits)]);
}

export function summary(rows: readonly Row[]): string {
  const ratios: [string, (row: Row) => number][] = [
    ["baseline / wasm, same algorithm", (row) => (row.sameAlgorithm ? speedup(row) : NaN)],
    ["baseline / wasm, best of each", speedup],
    ["wasm / best native", overNative],
  ];
  const nameOf = ({ family, size }: Row): string => (size === null ? family : `${family} ${size}`);
  const means = ratios.flatMap(([title, ratio]) => {
    const rising = rows
      .filter((row) => row.standard && Number.isFinite(ratio(row)))
      .sort((a, b) => ratio(a) - ratio(b));
    if (rising.length === 0) return [];
    const mean = Math.exp(rising.reduce((sum, row) => sum + Math.log(ratio(row)), 0) / rising.length);
    const [least, greatest] = [rising[0], rising[rising.length - 1]].map(
      (row) => `${threeDigits(ratio(row))} (${nameOf(row)})`,
    );
    return `${title}: geometric mean ${threeDigits(mean)} over ${rising.length} workloads, from ${least} to ${greatest}`;
  });
  const unfinished = rows.filter((row) => row.measurements.wasm === null).map(nameOf);
  return [...means, ...(unfinished.length > 0 ? [`wasm did not finish: ${unfinished.join(", ")}`] : [])].join("\n");
}

/** Time against size, a panel for each family. */
export function chart(rows: readonly Row[]): TopLevelSpec {
  const values = rows.flatMap(({ family, size, measurements }) =>
    Object.entries(measurements).flatMap(([system, measurement]) =>
      measurement ? [{ family, size: size ?? "", system, ms: measurement.ms }] : [],
    ),
  );
  return {
    data: { values },
    facet: { field: "family", type: "nominal", sort: null, title: null },
    columns: 4,
    resolve: { scale: { x: "independent", y: "independent" } },
    spec: {
      width: 170,
      height: 130,
      mark: { type: "line", point: true },
      encoding: {
        x: { field: "size", type: "ordinal", axis: { labelAngle: 0 } },
        y: {
          field: "ms",
          type: "quantitative",
          scale: { type: "log" },
          axis: { grid: false, tickCount: 4, format: "~g" },
        },
        color: { field: "system", type: "nominal", sort: null },
      },
    },
  };
}
