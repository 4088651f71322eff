// The one list of methods, in the order of trial. Those after one that always decides run only when asked for by name.
import { fixedIntegral } from "../methods/conditions/fixed-integral.js";
import { affine } from "../methods/first-order/algebraic/affine.js";
import { ansatz } from "../methods/first-order/algebraic/ansatz.js";
import { algebraicSeries, autonomousAlgebraic } from "../methods/first-order/algebraic/series.js";
import { surfaceMethod } from "../methods/first-order/algebraic/surface.js";
import { autonomousForm } from "../methods/first-order/closed/autonomous-form.js";
import { dAlembert } from "../methods/first-order/closed/dalembert.js";
import { deepIntegral, firstIntegral, surfaceIntegral } from "../methods/first-order/closed/methods.js";
import { separable } from "../methods/first-order/closed/separable.js";
import { symmetry } from "../methods/first-order/closed/symmetry.js";
import { integratingFactor } from "../methods/first-order/direct/integrating-factor.js";
import {
  bernoulli,
  clairautLines,
  exactForm,
  exchangedVariables,
  homogeneous,
  linearFormula,
  separatedVariables,
  simpleFactor,
  substitutedUnknown,
} from "../methods/first-order/direct/methods.js";
import { autonomousPade, autonomousParametrization } from "../methods/first-order/rational/autonomous.js";
import { firstDegree, parametrized } from "../methods/first-order/rational/degree-bound.js";
import { linear, riccati } from "../methods/first-order/rational/first-degree.js";
import { fixedPoles, polynomial } from "../methods/first-order/rational/fixed-poles.js";
import { gao } from "../methods/first-order/rational/gao.js";
import { strongRational } from "../methods/first-order/rational/strong.js";
import { earlySurfaceModel, surfaceModel } from "../methods/first-order/surfaces/method.js";
import { newCoordinates } from "../methods/first-order/transcendental/change.js";
import {
  argumentIntegral,
  deepFieldIntegral,
  directIntegral,
  fieldIntegral,
} from "../methods/first-order/transcendental/methods.js";
import { linearizedRiccati } from "../methods/first-order/transcendental/riccati.js";
import { unsolvedSlope } from "../methods/first-order/transcendental/unsolved-slope.js";
import { algebraicFamily, lateAlgebraicFamily } from "../methods/higher-order/algebraic-family.js";
import { classicalMotion } from "../methods/higher-order/classical.js";
import { exponentialIntegral } from "../methods/higher-order/darboux.js";
import { exactEquation } from "../methods/higher-order/exact.js";
import { jetIntegral } from "../methods/higher-order/integral.js";
import { legendre, riccatiChain, sundman } from "../methods/higher-order/linearize.js";
import { liouville } from "../methods/higher-order/liouville.js";
import { pinney } from "../methods/higher-order/pinney.js";
import { procedure7 } from "../methods/higher-order/procedure-7.js";
import { ramifiedEnergy } from "../methods/higher-order/ramified.js";
import { earlyAutonomousForm, higherAutonomousForm } from "../methods/higher-order/symmetry/autonomous-form.js";
import { canonicalCoordinates, hodograph } from "../methods/higher-order/symmetry/canonical.js";
import { pointSymmetry } from "../methods/higher-order/symmetry/point.js";
import { initialValueProblem } from "../methods/linear/forcing-initial.js";
import { linearOperator } from "../methods/linear/operator.js";
import { factoredOperator, lateFactoredOperator } from "../methods/partial/factored.js";
import { lateProcedure5, procedure5 } from "../methods/partial/procedure-5.js";
import { separatedModes, separatedProduct } from "../methods/partial/products.js";
import { characteristics } from "../methods/partial/quasilinear.js";
import { clairaut, separation } from "../methods/partial/separation.js";
import { fewerVariables, planeWave, travellingWave } from "../methods/partial/waves.js";
import { frobenius } from "../methods/series/frobenius.js";
import { series } from "../methods/series/solve.js";
import {
  cyclicVector,
  eigenvectors,
  fundamentalMatrix,
  linearElimination,
  rationalizedSystem,
} from "../methods/systems/linear/methods.js";
import { atRest, eachBranch, nonlinearMethods, straightLines } from "../methods/systems/nonlinear/methods.js";
import { scalarSeries } from "../methods/systems/scalar-series.js";
import { systemSeries } from "../methods/systems/series.js";
import type { Method } from "../problem/method.js";
import type { SuppliedParametrization } from "../problem/supplied.js";

export const METHODS: readonly Method[] = [
  // Of the first order, over K(x): the textbook kinds
  linearFormula,
  separatedVariables,
  bernoulli,
  exactForm,
  exchangedVariables,
  homogeneous,
  simpleFactor,
  substitutedUnknown,
  clairautLines,

  // The others over K(x)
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
  earlySurfaceModel,
  surfaceIntegral,
  symmetry,
  algebraicSeries,
  dAlembert,
  autonomousForm,
  surfaceModel,
  deepIntegral,
  affine,
  surfaceMethod,
  autonomousParametrization,
  gao,
  ansatz,

  // Of the first order, with functions
  integratingFactor,
  directIntegral,
  argumentIntegral,
  fieldIntegral,
  linearizedRiccati,
  unsolvedSlope,
  newCoordinates,
  deepFieldIntegral,

  // Linear, of higher order
  initialValueProblem,
  linearOperator,

  // Nonlinear, of higher order
  fixedIntegral,
  algebraicFamily,
  classicalMotion,
  liouville,
  pinney,
  riccatiChain,
  sundman,
  ramifiedEnergy,
  earlyAutonomousForm,
  pointSymmetry,
  legendre,
  canonicalCoordinates,
  higherAutonomousForm,
  exponentialIntegral,
  jetIntegral,
  hodograph,
  exactEquation,
  lateAlgebraicFamily,
  procedure7,

  // Partial
  factoredOperator,
  separatedModes,
  procedure5,
  planeWave,
  characteristics,
  travellingWave,
  clairaut,
  separation,
  separatedProduct,
  fewerVariables,
  lateFactoredOperator,
  lateProcedure5,

  // Systems
  linearElimination,
  eigenvectors,
  rationalizedSystem,
  fundamentalMatrix,
  cyclicVector,
  straightLines,
  eachBranch,
  atRest,
  ...nonlinearMethods,

  // Series
  frobenius,
  series,
  systemSeries,
  scalarSeries,
];

/** The methods that start from a supplied parametrization, and then the others. */
export function usersFirst({ parameters, inverse }: SuppliedParametrization): readonly Method[] {
  const ofFirstOrder =
    parameters.length === 1
      ? [autonomousParametrization, strongRational, parametrized, firstIntegral]
      : [surfaceIntegral, surfaceMethod];
  const users: Method[] = [...(inverse ? ofFirstOrder : []), procedure5, procedure7];
  return [...users, ...METHODS.filter((method) => !users.includes(method))];
}

/** What a problem's `method` may be. */
export const METHOD_NAMES: readonly string[] = [...new Set(METHODS.map(({ name }) => name))];
