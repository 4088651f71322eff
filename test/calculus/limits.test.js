import { test } from "uvu";
import * as assert from "uvu/assert";
import { Expansion } from "../../build/ts/calculus/limits/expansion.js";
import { limitOf } from "../../build/ts/calculus/limits/limit.js";
import { Suppositions } from "../../build/ts/calculus/limits/suppositions.js";
import { Valuation } from "../../build/ts/calculus/limits/valuation.js";
import { KNOWN_FUNCTIONS } from "../../build/ts/differential/functions/table.js";
import { Complex } from "../../build/ts/numeric/complex.js";
import { DOUBLES } from "../../build/ts/numeric/reals.js";
import { newField } from "../differential/support.js";

function setting() {
  const { functions, x, read } = newField();
  const sample = new Valuation(functions, () => Complex.of(DOUBLES, 0.7));
  return { x, read, sample, suppositions: new Suppositions(sample) };
}

const LIMITS = [
  ["(sin(x) - x)/x^3", "0", "-1/6"],
  ["x^x", "0", "1"],
  ["(1 + a/x)^x", "oo", "exp(a)"],
  ["sqrt(x^2 + x) - x", "oo", "1/2"],
  ["exp(x)*(exp(1/x - exp(-x)) - exp(1/x))", "oo", null],
  ["x*exp(x^2)*erfc(x)", "oo", "1/sqrt(pi)"],
  ["sin(x)/x + atan(x)", "oo", "pi/2"],
  ["(x - pi/2)*tan(x)", "pi/2", "-1"],
  ["x*bessely(1, x)", "0", "-2/pi"],
  ["Integral(exp(s^2), (s, 0, x))/x", "0", "1"],
  ["x*exp(-x^2)*Integral(exp(s^2), (s, 0, x))", "oo", "1/2"],
];

for (const [text, place, expected] of LIMITS)
  test(`${text} at ${place}`, () => {
    const { x, read, sample, suppositions } = setting();
    const limit = limitOf(read(text), x, { at: place === "oo" ? null : read(place), side: 1 }, suppositions);
    // Where infinitely many terms cancel, it must not guess.
    assert.ok(expected === null ? limit === null : sample.vanishes(limit.value.sub(read(expected))));
  });

test("a term that oscillates is an obstacle, and a sign that decides is kept", () => {
  const { x, read, suppositions } = setting();
  const infinity = { at: null, side: 1 };
  assert.ok(limitOf(read("1 + (a - 2)*sin(x)"), x, infinity, suppositions).obstacles[0].equals(read("a - 2")));
  assert.ok(limitOf(read("exp(-a*x)"), x, infinity, suppositions).value.isZero);
  assert.ok(suppositions.positive.some((f) => f.equals(read("a"))));
});

/** Generic values, and whole ones at which logarithms appear. */
const PARAMETERS = [
  ["1/3", "3/5", "9/7"],
  ["2", "3", "5"],
];
const NEAR = { finite: 1e-3, infinite: 1 / 4 };

for (const { name, signature, slots, expansions = {} } of KNOWN_FUNCTIONS)
  for (const place of Object.keys(expansions))
    test(`the expansion of ${signature} at ${place} agrees with its values`, () => {
      const isFar = place.endsWith("oo");
      const z = isFar ? `${place === "oo" ? 1 : -1}/x` : place === "1" ? "1 - x" : `${place} + x`;
      for (const values of PARAMETERS.slice(0, /^(bessel|hyperu)/.test(name) && !isFar ? 2 : 1)) {
        const { x, read, sample, suppositions } = setting();
        const others = [...values];
        const f = sample.functions.call(name, ...slots.map((slot) => read(slot === "z" ? z : others.shift())));
        const expansion = new Expansion(x, suppositions, 4);
        const { terms, error } = expansion.of(f);
        const point = sample.with([x], [Complex.of(DOUBLES, isFar ? NEAR.infinite : NEAR.finite)]);
        const size = (some) => point.of(expansion.ring.sumOf(some)).size;
        const miss = point.of(f).sub(point.of(expansion.ring.sumOf(terms))).size;
        const bound = size([{ coefficient: read("20"), scale: error }]) + 1e-7 * size(terms);
        assert.ok(miss <= bound && miss < 0.2 * size(terms), `${values}: ${miss} against ${bound}`);
      }
    });

test.run();
