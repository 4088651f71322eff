// The engine checks each parametrization before it returns it, so these tests are about which method finds one.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { plantedSurface, SURFACE_KINDS } from "../../build/bench/geometry/surfaces.js";
import { Random } from "../../build/ts/kernel/random.js";
import { engine } from "../support/engine.js";

const CASES = [
  ["x^3 + y^3 = 3xy", "monomials"],
  ["(x - 1)^3 + (y - 2)^3 = (x - 1)(y - 2)", "lines"],
  ["(x^2 + y^2)^2 = x^2 - y^2", "adjoints"],
  ["x^3 + y^3 = 1", "hyperelliptic"],
  ["3x^3 + 4y^3 = 5", "hyperelliptic"],
  ["y^7 + x^6 + x*y^5 + x^5 + y^5 + x^3y^2", "hyperelliptic"],
  ["(y + (x + y^2)^2)^2 = (x + y^2)^7 + 1", "hyperelliptic"],
  ["x^7 + y^7 = 1", "radicals"],
  ["y^3(x + 1) + y^2x^2 + y(x^3 + 2) + x^3 + x^2 + 7", "radicals"],
  ["y^4 + xy + x^5 + 1", "radicals"],
  ["(x-1)^7 + y^7 + (x-1)^3y^4 + (x-1)^5y + y^5 + (x-1)y^4 + (x-1)^4 + 2y^4 + y^6", "radical-lines"],
  ["x*y*z = x + y", "graph"],
  ["x^2 + y^2 + z^2 = 1", "quadric"],
  ["x^2 + y^2 + z^2 + w^2 = 7", "quadric"],
  ["x^2 + y^2 = z^3", "quasi-homogeneous"],
  ["(x - 1)^2 + (y - z)^2 = 2", "cone"],
  ["x^3 + y^3 + z^3 = x*y + z^2", "lines"],
  ["x^2*z + y^2*(z - 1) = z^3 + z^2 - 1", "pencil"],
  ["(x^2 + y^2 + z^2 + 3)^2 = 16(x^2 + y^2)", "pencil"],
  ["x^3 + y^3 + z^3 + 1", "skew-lines"],
  ["x^3 + 2y^3 + 3z^3 = 4", "skew-lines"],
  ["x^3 + 2y^3 + 4z^3 - 6x*y*z + x^2 - 2y*z + 1", "lines"],
  ["(x^2 + y^2 + z^2 + 5)^2 - 4(5x - 8)^2 - 36y^2", "conic-bundle"],
  ["(x^2 + y*z - 1)^2 - x^2 - 2y^2 + z^2 + x*y + 2z", "del-pezzo"],
  ["x^2 + (z^2 + 1)y^2 - z^3 + 2", "pencil"],
  ["x^2 - (x + y + z)y^2 - (x + y + z)^5 - 1", "conic-bundle"],
  ["x^4 + y^4 + z^4 = 1", "radicals"],
];

for (const [equation, method] of CASES) {
  test(`${equation} by ${method}`, () => {
    const { parametrization, message } = engine.parametrize({ equation, radicals: true }, { timeout: 60 });
    assert.is(parametrization?.method, method, message);
    assert.is(parametrization.inverse === undefined, method.startsWith("radical"));
  });
}

test("a planted surface of each kind is parametrized", () => {
  for (const kind of SURFACE_KINDS) {
    const equation = plantedSurface(engine, new Random(1), kind);
    assert.is(
      engine.parametrize({ equation, coordinates: ["x", "y", "z"] }, { timeout: 60 }).status,
      "solved",
      equation,
    );
  }
});

test("numbers of a very large field are each defined by those before", () => {
  for (const [equation, start] of [
    ["x^2*y + y^2*z + z^2*x + x - 2y + 3", /r\^27/],
    ["x^2 + z*y^2 = z^9 - z - 1", /\^9/],
    ["x^2 + z*y^2 = z^8 + 1", /\^8/],
    ["x^2 + (z^3 + a)*y^2 = z^5 + sqrt(2)*z + 1", /\^5/],
  ]) {
    const { auxiliary, equations } = engine.parametrize(equation, { timeout: 60 }).parametrization;
    assert.match(equations.join(), start);
    assert.equal(
      equations.map((each) => Math.max(...each.match(/\br\d*/g).map((name) => auxiliary.indexOf(name)))),
      [...auxiliary.keys()],
    );
  }
});

test("a conic bundle with a section over a quadratic field needs no other numbers", () => {
  const { auxiliary, point } = engine.parametrize(
    "x^2 + (z^4 + z + 1)*y^2 = 3*(z^3 + z + 2)^2 + 3*(z^4 + z + 1)*(z - 5)^2",
  ).parametrization;
  assert.equal([auxiliary, [...new Set(point.join().match(/sqrt\(.*?\)|I/g))]], [[], ["sqrt(3)"]]);
});

test("adjoints are found where the surface has a line at infinity in a coordinate plane", () => {
  const [X, Y, Z] = ["(x - y)", "y", "(z + x - y)"];
  const equation = `${X}^2*(3*${Z} - 3*${Y}^2 - ${Y}*${Z} - ${Y}) + ${X}*${Y}*(${Y}*${Z} + 1 + ${X} + 3*${X}^2) + ${Y}^2*(${X}^2 - ${Z} - 2*${Y} - 3*${Z}^2)`;
  assert.is(engine.parametrize(equation, { timeout: 60 }).parametrization?.method, "conic-bundle");
});

test("only a curve's genus proves that there is no parametrization", () => {
  assert.equal(
    ["y^2 = x^3 + 1", "x^4 + y^4 + z^4 = 1"].map((equation) => engine.parametrize(equation).status),
    ["none", "unsolved"],
  );
});

test("a supplied parametrization is checked, and inverted if it is proper", () => {
  const check = (equation, point) => engine.parametrize({ equation, point });
  const sphere = ["2s", "2t", "1 - s^2 - t^2"].map((top) => `(${top})/(1 + s^2 + t^2)`);
  assert.equal(check("x^2 + y^2 + z^2 = 1", sphere).parametrization.inverse, ["x/(z + 1)", "y/(z + 1)"]);
  assert.is(check("y^2 = x^3", ["t^4", "t^6"]).parametrization.tracingIndex, 2);
  assert.match(check("y^2 = x^3", ["t^2", "t^4"]).message, /does not satisfy/);
  assert.match(check("x + y + z = 0", ["s + t", "s + t", "-2s - 2t"]).message, /independent directions/);
});

test("bad geometry input is an error that names its cause", () => {
  for (const [result, message] of [
    [engine.genus("x^2 + y^2 + z^2 = 1"), /two coordinates/],
    [engine.genus("y = sqrt(x)"), /under a radical/],
    [engine.genus({ equation: "a = 1", coordinates: ["x", "y"] }), /does not depend/],
    [engine.parametrize({ equation: "y = x^2", parameters: ["x"] }), /names that the equation does not use/],
    [engine.trace({ point: ["1", "2"] }), /does not depend on t/],
    [engine.planar({ system: ["x", "t*y"] }), /time/],
  ]) {
    assert.is(result.status, "error");
    assert.match(result.message, message);
  }
});

test.run();
