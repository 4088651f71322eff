import { test } from "uvu";
import * as assert from "uvu/assert";
import { engine } from "../support/engine.js";

test("a first integral gives the general solution, where that is algebraic", () => {
  const { firstIntegral, solutions } = engine.planar({ system: ["y", "y^2/(2x)"] });
  assert.equal([firstIntegral, solutions[0].point], ["y^2/x", ["C1*(t + C2)^2/4", "C1*(t + C2)/2"]]);
  assert.equal(engine.planar({ system: ["1/x", "0"] }).solutions[0].equations, ["r^2 - 2*(t + C2) = 0"]);
  const circles = engine.planar({ system: ["-y", "x"] });
  assert.equal([circles.firstIntegral, circles.solutions], ["x^2 + y^2", []]);
});

test("without one, the invariant curves are listed with their solutions", () => {
  const curvesOf = (system, degree) =>
    engine.planar({ system, degree }).invariantCurves.map(({ polynomial }) => polynomial);
  assert.equal(curvesOf(["x(1 - y)", "y(x - a)"], 3), ["x", "y"]);
  assert.equal(curvesOf(["-y - x(x^2 + y^2 - 1)", "x - y(x^2 + y^2 - 1)"], 2), ["x - r*y", "x^2 + y^2 - 1"]);
  assert.equal(
    engine.planar({ system: ["1", "2y/x + y^2 - x^2 - 1"], degree: 2 }).solutions.map(({ point }) => point),
    [["t + C1", "t + C1"]],
  );
});

test.run();
