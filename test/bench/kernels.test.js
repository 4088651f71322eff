// The hash by which the kernels' benchmark compares results.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { digest } from "../../build/bench/kernels/digest.js";
import { engine } from "../support/engine.js";

const variables = ["x", "y"];

test("a digest ignores order, notation and an open unit, and nothing else", () => {
  const of = (op, ...results) => digest({ op, variables }, results);
  const polynomial = engine.ring(variables).parse("x^2*y - 3*y/2 + 5");
  assert.is(of("mul", polynomial), of("mul", "5-3/2*y+y*x^2"));
  assert.is(of("factor", polynomial, "x"), of("factor", "-x", "-2*x^2*y+3*y-10"));
  const others = ["2*x^2*y-3*y+10", "x*y^2-3/2*y+5", "x^2*y+3/2*y+5", "x^2*y+5*y-3/2", "x^2*y-3/2*y"];
  for (const other of others) assert.is.not(of("mul", polynomial), of("mul", other), other);
  assert.is.not(of("gcd", polynomial), of("gcd", others[2]));
  assert.is(...["x-1", "3*x+14"].map((text) => digest({ op: "gcd", variables, modulus: 17 }, [text])));
});

test.run();
