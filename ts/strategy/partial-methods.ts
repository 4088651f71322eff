import type { PartialMethod } from "../methods/partial/method.js";
import { procedure5 } from "../methods/partial/procedure-5.js";
import { characteristics } from "../methods/partial/quasilinear.js";
import { clairaut, separation } from "../methods/partial/separation.js";
import { fewerVariables, planeWave, travellingWave } from "../methods/partial/waves.js";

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
