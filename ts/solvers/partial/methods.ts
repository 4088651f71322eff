import type { PartialMethod } from "./method.js";
import { procedure5 } from "./procedure-5.js";
import { characteristics } from "./quasilinear.js";
import { clairaut, separation } from "./separation.js";
import { fewerVariables, planeWave, travellingWave } from "./waves.js";

/** In the order in which they are tried. */
export const PARTIAL_METHODS: readonly PartialMethod[] = [
  procedure5,
  planeWave,
  characteristics,
  travellingWave,
  clairaut,
  separation,
  fewerVariables,
];
