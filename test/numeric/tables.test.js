import { test } from "uvu";
import * as assert from "uvu/assert";
import { engine } from "../support/engine.js";

const problemOf = (text, at, more) => {
  const [equation, ...conditions] = text.split(";");
  return { equation, conditions, at, ...more };
};
const valuesIn = ({ tables, message }) =>
  tables.length > 0 ? tables.flatMap(({ rows }) => rows.map(([, y]) => y)).sort() : [message];

const WITH_CLOSED_FORMS = [
  "y' = y; y(0) = 1",
  "y' = y^2; y(0) = 1",
  "y' = y*(1 - y); y(0) = 1/3",
  "y' = 1 + y^2; y(0) = 1",
  "y' = x + y^2; y(0) = 1",
  "y' = x*y + 1; y(0) = 0",
  "y*y' = -x; y(0) = 2",
  "y' = (x + y)/(x - y); y(1) = 0",
  "y' = y/(1 + y); y(0) = 1",
  "y' = 1/(1 + x^3); y(0) = 0",
  "y' = 1/sqrt(1 + x^3); y(0) = 0",
  "y' = sqrt(y); y(0) = 1",
  "y' = sqrt(1 - y^2); y(0) = 0",
  "y'^2 = 1 + y^2; y(0) = 0",
  "y' = sqrt(x + 1)*y; y(0) = 1",
  "x*y' = y + sqrt(x^2 + y^2); y(1) = 0",
  "y' = y + 1/x; y(1) = 0",
  "y' = y^2 + x^2; y(1) = 0",
  "y'^2 = 4y^3 - 1; y(0) = 1",
  "y'^2 = (1 - y^2)*(1 - y^2/4); y(0) = 0",
  "y = x*y' + y'^2; y(1) = 2",
  "y'' + y = 0; y(0) = 1; y'(0) = 2",
  "y'' = x*y; y(0) = 1; y'(0) = 0",
  "y'' = 6y^2; y(0) = 1; y'(0) = 0",
  "y'' = 1 + y'^2; y(0) = 0; y'(0) = 0",
  "y*y'' + y'^2 = 1; y(0) = 1; y'(0) = 0",
  "x^2*y'' + x*y' + (x^2 - 1)*y = 0; y(1) = 1; y'(1) = 0",
  "y''' = y; y(0) = 1; y'(0) = 0; y''(0) = 0",
  "x^2*y'' + y = x; y(1) = 0; y'(1) = 1",
  "y' = I*y; y(0) = 1",
];

for (const text of WITH_CLOSED_FORMS) {
  test(`Taylor's method and the closed form agree to 50 digits for ${text}`, async () => {
    const problem = problemOf(text, [text.includes("y(1)") ? "5/4" : "1/4"], { digits: 50 });
    const closed = await Promise.all(
      engine
        .solve(problem)
        .solutions.map(({ equations, point }) => engine.evaluate({ ...problem, solution: equations, point })),
    );
    assert.equal(closed.flatMap(valuesIn).sort(), valuesIn(await engine.integrate(problem, { timeout: 60 })));
  });
}

test("Taylor's method says where and why it stops", async () => {
  const stopOf = async (text) => (await engine.integrate(problemOf(text, [3]))).tables[0].stops;
  assert.equal(await stopOf("y' = y^2; y(0) = 1"), [{ at: "1", reason: "pole" }]);
  assert.equal(await stopOf("y*y' = -x; y(0) = 2"), [{ at: "2", reason: "branch point" }]);
  assert.equal(await stopOf("y' = sqrt(1 - y^2); y(0) = 0"), [{ at: "1.5708", reason: "branch point" }]);
});

test("a branch is followed around its branch point", async () => {
  const { tables } = await engine.evaluate({
    equation: "2x y' = y",
    solution: "sqrt(x)",
    at: [1, "I", -1, "-I", 4],
    digits: 5,
  });
  assert.equal(
    tables[0].rows.map(([, y]) => y),
    ["1", "0.70711 + 0.70711*I", "I", "-0.70711 + 0.70711*I", "-2"],
  );
});

test("an implicit or parametric solution is followed from its point", async () => {
  const at = async (solution, point) =>
    valuesIn(
      await engine.evaluate({ equation: "y y' = -x", solution, point, at: [3], values: { C1: 25 }, digits: 20 }),
    );
  assert.equal(await at("x^2 + y^2 = C1", [0, -5]), ["-4"]);
  assert.equal(await at("y = 5*cos(t); x = 5*sin(t)", [0, 5]), ["4"]);
});

test("a problem without a closed form is integrated, and a missing value is named", async () => {
  const { tables } = await engine.evaluate(problemOf("y'' = 6y^2 + x; y(0) = 0; y'(0) = 0", [1], { digits: 10 }));
  assert.equal(tables, [{ rows: [["1", "0.1696814409"]], stops: [] }]);
  assert.match((await engine.evaluate({ equation: "y' = a*y", at: [1], values: { C1: 1 } })).message, /a has no value/);
});

test("a table does not go past what the problem defines", async () => {
  const evaluated = (text, at, more) => engine.evaluate(problemOf(text, at, more));
  assert.equal((await evaluated("y' = -sqrt(y); y(0) = 1", [1, 4])).tables, [
    { rows: [["1", "0.25"]], stops: [{ at: "2", reason: "branch point" }] },
  ]);
  assert.equal(valuesIn(await evaluated("y' = a*y + 1; y(0) = 1", [1], { values: { a: 0 } })), ["2"]);
  assert.equal(valuesIn(await evaluated("y' = y; y(0) = 1", [1000])), ["1.97007111401705e434"]);
  assert.match((await evaluated("y' = y; y(0) = 1; y(0) = 2", [1])).message, /contradict/);
  assert.match(
    (await evaluated("y y' = -x", [0], { solution: "x^2 + y^2 = 1", point: [0, 5] })).message,
    /does not pass through/,
  );
});

test("Taylor's method keeps its digits on a short time scale", async () => {
  const { tables } = await engine.integrate({ equation: "y' = -10^9 y", conditions: ["y(0) = 1"], at: ["5/10^9"] });
  assert.ok(Math.abs(tables[0].rows[0][1] / Math.exp(-5) - 1) < 1e-13);
});

test("the plot has the family, the chosen solutions and the singular one", () => {
  const { curves, svg } = engine.plot({ equation: "y = x y' + y'^2", through: [[1, 2]] });
  const withRole = (wanted) => curves.filter(({ role }) => role === wanted);
  assert.ok(withRole("family").length > 10);
  assert.ok(
    withRole("singular")
      .flatMap(({ points }) => points)
      .every(([x, y]) => Math.abs(y + (x * x) / 4) < 1e-6),
  );
  // The lines through (1, 2) have the slopes 1 and −2.
  assert.equal(
    withRole("chosen")
      .map(({ points: [[x, y]] }) => Math.round((y - 2) / (x - 1)))
      .sort(),
    [-2, 1],
  );
  assert.match(svg, 'class="singular"');
});

test("a user's solution is checked, and told whether it is general", () => {
  const verdict = (equation, solution) =>
    ["holds", "general", "verified"].map((key) => engine.verify({ equation, solution })[key]);
  assert.equal(verdict("y'' + y = 0", "y(x) = A*sin(x + B)"), [true, true, "exact"]);
  assert.equal(verdict("y'' + 4y = 0", "A*sin(2x) + B*sin(x)*cos(x)"), [true, false, "exact"]);
  assert.equal(verdict("y' = 1", "x + sin(2x) - 2sin(x)*cos(x) + C"), [true, true, "exact"]);
  assert.equal(verdict("y' = 1", "x + x*(atan(1/2) + atan(1/3) - pi/4) + C"), [true, true, "numeric"]);
  assert.equal(verdict("y' = y", "exp(x) + 1/10^20"), [false, false, undefined]);
  assert.equal(verdict("y'/y = 1", "0"), [false, false, undefined]);
  assert.equal(verdict("u_x + u_y = 0", "u = F1(x - y)"), [true, true, "exact"]);
});

test.run();
