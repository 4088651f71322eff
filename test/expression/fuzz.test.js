import { test } from "uvu";
import * as assert from "uvu/assert";
import { FORMATS } from "../../build/ts/api/core/format.js";
import { engine } from "../support/engine.js";
import { forSeeds, pick, times } from "../support/generate.js";

const PIECES =
  String.raw`y y' x u_x a 2 0 0.5 1e9 ( ) [ ] { } , + - * / ^ = == != _ . $ ; @@ ' d dx dy dy/dx d/dx D diff Derivative Eq .diff( Rational S sqrt Sqrt
  Integral hyper besselj F1 pi %i \frac \sqrt \left \right \dot \prime \partial \mathrm \alpha \sin \ \, ² ⁽²⁾ ₁ ′ √ ∂ α ½ ẏ 😀 __proto__ constructor`
    .split(/\s+/)
    .concat(" ", "\n", "\0", "\ud800", "`");

const SAMPLES = [
  String.raw`$\frac{d^{2}y}{dx^2} + \sqrt[3]{a_{1}} \left(y^{\prime}\right)^2 = \mathrm{rate}$`,
  "Eq(Derivative(y(x), (x, 2)), y(x).diff(x) + Rational(1, 2))",
  "(D@@2)(y)(x) + diff(y(x), x$2) = D(y)(x);",
  "Derivative[1, 0][u][x, t] == D[u[x, t], {t, 2}]",
  "∂²u/∂x∂t = √(u) − α·u²",
  "(x + y) dx = x dy",
  "y = Integral(whitw(a, 1/2, s), (s, 0, x)) + hyper([a], [], x)*F1(x)",
];

function mutated(random, text) {
  const at = random.below(text.length + 1);
  return text.slice(0, at) + (random.below(2) ? pick(random, PIECES) : "") + text.slice(at + random.below(3));
}

function check(text, result) {
  if (result.status !== "error") return;
  assert.is.not(result.code, "internal", `${JSON.stringify(text)}: ${result.message}`);
  if (result.code === "syntax" || result.position !== undefined) {
    assert.ok(
      Number.isInteger(result.position) && result.position >= 0 && result.position <= text.length,
      `${JSON.stringify(text)} at ${result.position}`,
    );
  }
}

function tryEverywhere(random, text) {
  check(text, engine.format({ equation: text, format: pick(random, FORMATS) }));
  check(text, engine.solve(text, { timeout: 0.002 }));
}

const SEEDS = Number(process.env.FUZZ_SEEDS ?? 1500);

test("any sequence of pieces gives a result or a positioned error", () =>
  forSeeds(SEEDS, (random) => {
    tryEverywhere(random, pick(random, ["", "y' = "]) + times(random.below(9), () => pick(random, PIECES)).join(""));
  }));

test("any damaged equation gives a result or a positioned error", () =>
  forSeeds(SEEDS, (random) => {
    tryEverywhere(
      random,
      times(1 + random.below(3), () => null).reduce((text) => mutated(random, text), pick(random, SAMPLES)),
    );
  }));

test.run();
