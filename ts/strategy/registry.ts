import { affine } from "../methods/first-order/algebraic/affine.js";
import { ansatz } from "../methods/first-order/algebraic/ansatz.js";
import { algebraicSeries, autonomousAlgebraic } from "../methods/first-order/algebraic/series.js";
import { surfaceMethod } from "../methods/first-order/algebraic/surface.js";
import { autonomousForm } from "../methods/first-order/closed/autonomous-form.js";
import { dAlembert } from "../methods/first-order/closed/dalembert.js";
import { deepIntegral, firstIntegral, surfaceIntegral } from "../methods/first-order/closed/methods.js";
import { separable } from "../methods/first-order/closed/separable.js";
import { symmetry } from "../methods/first-order/closed/symmetry.js";
import type { Method } from "../problem/method.js";
import { autonomousPade, autonomousParametrization } from "../methods/first-order/rational/autonomous.js";
import { firstDegree, parametrized } from "../methods/first-order/rational/degree-bound.js";
import { linear, riccati } from "../methods/first-order/rational/first-degree.js";
import { fixedPoles, polynomial } from "../methods/first-order/rational/fixed-poles.js";
import { gao } from "../methods/first-order/rational/gao.js";
import { strongRational } from "../methods/first-order/rational/strong.js";

/** In the order in which the strategy tries them. Those after one that always decides run only when asked for by name. */
export const FIRST_ORDER_METHODS: readonly Method[] = [
  polynomial,
  linear,
  autonomousPade,
  autonomousAlgebraic,
  riccati,
  strongRational,
  fixedPoles,
  firstDegree,
  parametrized,
  separable,
  firstIntegral,
  surfaceIntegral,
  symmetry,
  algebraicSeries,
  dAlembert,
  autonomousForm,
  deepIntegral,
  affine,
  surfaceMethod,
  autonomousParametrization,
  gao,
  ansatz,
];
