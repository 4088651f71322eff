import { inspect } from "node:util";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { TimeoutError } from "../../build/ts/api/index.js";
import { forSeeds, times } from "../support/generate.js";
import { baselineEngine, engine } from "../support/engine.js";

for (const each of [engine, baselineEngine]) {
  const ring = each.ring(["x", "y"]);
  const parse = (...texts) => texts.map(ring.parse);
  const shown = (...values) => values.flat().map(String);

  test(`polynomials over Q, on ${each.backend}`, () => {
    const [f, g, h] = parse("(x + y)^3", "x^2 - y^2", "x/2 - 0.25y");
    assert.equal(
      shown(
        f.gcd(g),
        f.mul(h).divExact(f),
        g.resultant(h, "x"),
        h.pow(2).derivative("y"),
        g.substitute("x", h),
        g.pseudoRemainder(h, "x"),
      ),
      ["x + y", "x/2 - y/4", "-3*y^2/16", "-x/4 + y/8", "x^2/4 - x*y/4 - 15*y^2/16", "-3*y^2/16"],
    );
    const { unit, factors } = f.mul(g).mul(h).factor();
    assert.equal(
      [String(unit), factors.map(({ base, exponent }) => `${base}:${exponent}`)],
      ["1/4", ["x - y:1", "x + y:4", "2*x - y:1"]],
    );
    assert.equal([f.termCount, f.degree(), h.degree("y"), ring.parse(String(h)).equals(h)], [4, 3, 1, true]);
  });

  test(`polynomials modulo a prime, on ${each.backend}`, () => {
    const modular = each.ring(["x", "y"], { modulus: 7, order: "lex" });
    const [f, g] = ["(x + y)^7 + y/2", "x^2 + 3"].map(modular.parse);
    assert.equal(
      shown(
        f,
        g.factor().factors.map(({ base }) => base),
        g.divExact(modular.parse("3x + 6")),
      ),
      ["x^7 + y^7 + 4*y", "x + 2", "x + 5", "5*x + 4"],
    );
  });

  test(`modulo a prime, gcds and factors are monic in the ring's order, on ${each.backend}`, () => {
    for (const [order, gcd, unit] of [
      ["grevlex", "y^2 + 5*x", "7"],
      ["lex", "x + 7*y^2", "1"],
    ]) {
      const modular = each.ring(["x", "y"], { modulus: 17, order });
      const [f, g] = ["(7y^2 + x)(x + 1)", "(7y^2 + x)(y + 2)"].map(modular.parse);
      const factorization = f.factor();
      assert.equal(
        shown(
          f.gcd(g),
          factorization.unit,
          factorization.factors.map(({ base }) => base),
        ),
        [gcd, unit, "x + 1", gcd],
      );
    }
  });

  test(`numeric solutions, on ${each.backend}`, () => {
    const solutions = ring.solveNumerically(parse("(x^2 - 2)^2", "y^3 - x"), { digits: 30 });
    assert.equal(
      solutions.map(({ real }) => real),
      [true, true, false, false, false, false],
    );
    assert.equal(solutions[1].values, { x: "1.41421356237309504880168872421", y: "1.12246204830937298143353304968" });
    assert.equal(solutions[1].intervals.x, ["1.4142135623730950488016887242", "1.41421356237309504880168872421"]);
    const values = ring
      .solveNumerically(parse("x*(3x - 1)*(x^2 + 4)", "y + 10^30"), { digits: 3 })
      .map((s) => s.values);
    assert.equal(values.map(({ x }) => x).sort(), ["-2*I", "0", "0.333", "2*I"]);
    assert.is(values[0].y, "-1e30");
    assert.equal(ring.solveNumerically(parse("x", "x - 1")), []);
  });

  test(`a time limit stops an operation, on ${each.backend}`, () => {
    const timeout = 1e-9;
    const [f, g] = parse("(x + y + 1)^30 + x", "(x - y + 2)^30");
    for (const work of [
      () => f.resultant(g, "x", { timeout }),
      () => f.mul(g).factor({ timeout }),
      () => ring.groebner([f, g], { timeout }),
      () => ring.solve([f, g], undefined, { timeout }),
      () => ring.solveNumerically([f, g], { timeout }),
      () => each.ring(["x", "y"], { timeout }).parse("(x + y + 1)^300"),
    ])
      assert.throws(work, (error) => error instanceof TimeoutError);
    assert.is(String(f.gcd(g, { timeout: 60 })), "1");
  });

  test(`ideals, on ${each.backend}`, () => {
    const ideal = parse("x^2 + y^2 - 1", "2x*y - 1");
    assert.equal(shown(ring.groebner(ideal)), ["x*y - 1/2", "x^2 + y^2 - 1", "y^3 + x/2 - y"]);
    assert.equal(shown(ring.groebner(ideal, { order: "lex", certify: true })), ["y^4 - y^2 + 1/4", "2*y^3 + x - 2*y"]);
    assert.equal(shown(ring.normalForm(ring.parse("x^3*y"), ideal), ring.eliminate(ideal, ["y"])), [
      "-y^2/2 + 1/2",
      "x^4 - x^2 + 1/4",
    ]);
    assert.equal(shown(ring.saturate(parse("x^2*y", "x*y^2 - x*y"), ring.parse("x"))), ["y"]);
    assert.equal(
      [ideal, parse("x*y"), [], parse("x", "x + 1")].map((generators) => ring.dimension(generators)),
      [0, 1, 2, -1],
    );
    assert.equal(ring.solve(ideal), [
      { free: [], values: { x: "r/2", y: "r/2" }, auxiliary: ["r"], equations: ["r^2 - 2 = 0"] },
    ]);
    assert.equal(ring.solve(parse("x*y - 1"), ["x"]), [
      { free: [], values: { x: "1/y" }, auxiliary: [], equations: [] },
    ]);
  });

  test(`misuse of a ring names its cause, on ${each.backend}`, () => {
    const [x, zero] = parse("x", "0");
    for (const [misuse, message] of [
      [() => each.ring(["x", "x"]), /distinct/],
      [() => each.ring(["x"], { modulus: 91 }), /prime/],
      [() => each.ring(["x", "y"], { order: [["x"]] }), /order/],
      [() => ring.parse("z"), /z is not one of the variables/],
      [() => ring.parse("1/x"), /not a polynomial/],
      [() => x.divExact(zero), /zero/],
      [() => x.divExact(ring.parse("y")), /remainder/],
      [() => x.mul(each.ring(["x"]).parse("x")), /ring in x, y/],
      [() => x.pow(-1), /whole number/],
      [() => x.factor({ timeout: -1 }), /timeout/],
      [() => each.ring(["x"], { timeout: "soon" }), /timeout/],
      [() => ring.solveNumerically([x]), /infinitely many/],
      [() => ring.solveNumerically([x], { digits: 0 }), /digits/],
    ])
      assert.throws(misuse, message);
  });
}

test("planted real solutions are each in their own interval, however close", () =>
  forSeeds(15, (random) => {
    const ring = engine.ring(["x", "y"]);
    // y^2 = x has two real roots at each positive x, which lie in a cluster, and none at the negative one.
    const offsets = [...new Set(times(4, () => random.below(1000)))].sort((a, b) => a - b);
    const roots = offsets.map((offset) => `(2 + ${offset}/10^${3 + 5 * (offsets[0] % 5)})`);
    const equations = [[...roots, "(-3)"].map((root) => `(x - ${root})`).join("*"), "y^2 - x"].map(ring.parse);
    const solutions = ring.solveNumerically(equations, { digits: 5 });
    assert.equal(
      solutions.map(({ real }) => real),
      [...times(2 * roots.length, () => true), false, false],
    );
    const sign = (text) => Math.sign(Number(ring.parse(text).terms()[0]?.numerator ?? 0));
    for (const { intervals } of solutions.filter(({ real }) => real)) {
      const [low, high] = intervals.y;
      const inside = roots.filter(
        (root) =>
          sign(`(${low})^2 - ${root}`) * sign(`(${high})^2 - ${root}`) <= 0 &&
          sign(`${root} - ${intervals.x[0]}`) >= 0 &&
          sign(`${intervals.x[1]} - ${root}`) >= 0,
      );
      assert.is(inside.length, 1);
    }
  }));

test("systems with many parameters or free unknowns are solved", () => {
  const conic = (k) => `a${k}*x^2 + b${k}*x*y + c${k}*y^2 + d${k}*x + e${k}*y + f${k}`;
  const plane = engine.ring(["x", "y", ...[1, 2].flatMap((k) => [..."abcdef"].map((letter) => letter + k))]);
  const [point, ...others] = plane.solve([1, 2].map(conic).map(plane.parse), ["x", "y"]);
  assert.equal([others, point.free, point.values.y], [[], [], "r"]);
  assert.match(point.equations[0], /^r\^4/);

  // Runge–Kutta methods of order 3 with four stages.
  const ring = engine.ring("a21 a31 a41 a32 a42 a43 b1 b2 b3 b4".split(" "));
  const moment = (k) => `b2*a21^${k} + b3*(a31 + a32)^${k} + b4*(a41 + a42 + a43)^${k} - 1/${k + 1}`;
  const conditions = [
    "b1 + b2 + b3 + b4 - 1",
    moment(1),
    moment(2),
    "a21*a32*b3 + (a21*a42 + (a31 + a32)*a43)*b4 - 1/6",
  ];
  assert.equal(
    ring.solve(conditions.map(ring.parse)).map(({ free }) => free.length),
    [6],
  );
});

test("a product has the size limits of a power, by its length and not by its pairs of terms", () => {
  const ring = engine.ring(["x", "y", "z"]);
  const isLimit = (error) => error.code === "limit" && /product is too large/.test(error.message);
  const big = ring.parse("3").pow(4_000_000);
  assert.throws(() => big.mul(big), isLimit);
  const row = (v) => ring.parse(`${v}^5000 - 1`).divExact(ring.parse(`${v} - 1`));
  assert.throws(() => row("x").mul(row("y")), isLimit);
  const diagonal = row("x").substitute("x", ring.parse("x*y*z"));
  assert.is(diagonal.mul(diagonal).termCount, 9999);
});

test("a polynomial shows as its text in JSON and on the console", () => {
  const polynomial = engine.ring(["x", "y"]).parse("(x + y)/2");
  assert.is(JSON.stringify({ polynomial }), '{"polynomial":"x/2 + y/2"}');
  assert.is(inspect([polynomial]), "[ Polynomial(x/2 + y/2) ]");
});

test("null options are absent, and others that are no record are refused", () => {
  const ring = engine.ring(["x"], null);
  assert.is(ring.groebner([ring.parse("2*x")], null).join(), "x");
  assert.throws(
    () => engine.ring(["x"], 7),
    (error) => error.code === "invalid-argument",
  );
});

test.run();
