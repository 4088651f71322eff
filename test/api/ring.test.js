import { inspect } from "node:util";
import { test } from "uvu";
import * as assert from "uvu/assert";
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
    ])
      assert.throws(misuse, message);
  });
}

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
