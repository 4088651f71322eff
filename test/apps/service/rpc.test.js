import { Validator } from "@cfworker/json-schema";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { ENDLESS, MAIN } from "./support.js";

const schema = JSON.parse(readFileSync("docs/protocol.schema.json", "utf8"));
const conforms = (value, $ref = schema.$ref) =>
  new Validator(structuredClone({ ...schema, $ref }), "7").validate(value).valid;
const request = (id, method, params) => ({ jsonrpc: "2.0", id, method, params });

function rpc(messages) {
  const input = messages.map((message) => (typeof message === "string" ? message : JSON.stringify(message))).join("\n");
  return spawnSync(process.execPath, [MAIN, "rpc"], { input, encoding: "utf8" })
    .stdout.trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

const pair = { variables: ["x", "y"], f: "x^2 - y^2", g: "x + y", variable: "x" };
const ideal = { variables: ["x", "y"], ideal: ["x*y", "x - 1"], f: "x" };
const exponential = { equation: "y' = y", conditions: ["y(0) = 1"], at: [1] };
const firstValue = ({ tables }) => tables[0].rows[0][1].slice(0, 24);
const factors = ({ value }) => value.factors.map(({ base }) => base).sort();

/** For each method: its params, and a part of the result with what that should be. */
const CASES = {
  describe: [{}, (r) => r.methods.toSorted(), Object.keys(schema.definitions.Methods.properties).sort()],
  solve: [{ equation: "y' + y^2 = 0", steps: true }, (r) => r.solutions[0].equations, ["y = 1/(x + C1)"]],
  rationalize: [{ equation: "y' = sqrt(x)*y" }, (r) => r.change.variables.length, 1],
  reduce: [{ polynomial: "y'' - y", equation: "y' = y" }, (r) => r.remainder, "0"],
  format: [{ equation: "y'=2x" }, (r) => r.text, "y' = 2*x"],
  formatSolutions: [
    { solutions: [{ kind: "general", equations: ["y = C1/a"], assumptions: ["a != 0"] }] },
    (r) => r.text,
    "y = C1/a, a != 0",
  ],
  verify: [{ equation: "y' = y", solution: "y = C1*exp(x)" }, (r) => [r.holds, r.general], [true, true]],
  evaluate: [{ ...exponential, digits: 30 }, firstValue, "2.7182818284590452353602"],
  integrate: [{ ...exponential, digits: 30 }, firstValue, "2.7182818284590452353602"],
  plot: [
    { equation: "y' = a*y", values: { a: 1 }, through: [[0, 1]] },
    (r) => r.curves.filter(({ role }) => role === "chosen").length,
    1,
  ],
  factorAbsolutely: [{ equation: "x^2 + y^2" }, (r) => r.factors[0].conjugates, 2],
  genus: [{ equation: "y^2 = x^3 + 1", backend: "ts" }, (r) => r.genus, 1],
  parametrize: [{ equation: "y^2 = x^3" }, (r) => r.parametrization.point, ["t^2", "t^3"]],
  trace: [{ point: ["t^2", "t^4"] }, (r) => r.tracingIndex, 2],
  planar: [{ system: ["-y", "x"] }, (r) => r.firstIntegral, "x^2 + y^2"],
  factor: [{ polynomial: "x^2 - 1" }, (r) => r.product, "(x - 1)*(x + 1)"],
  gcd: [{ polynomials: [pair.f, pair.g] }, (r) => r.polynomial, "x + y"],
  resultant: [{ polynomials: ["x - t^2", "y - t^3"] }, (r) => r.polynomial, "x^3 - y^2"],
  groebner: [{ polynomials: ideal.ideal }, (r) => r.basis, ["y", "x - 1"]],
  roots: [{ equations: "x^3 = 2", digits: 20 }, (r) => r.numeric[0].values.x, "1.2599210498948731648"],
  antiderivative: [{ integrand: "x*exp(x)" }, (r) => r.antiderivative, "(x - 1)*exp(x)"],
  "polynomial.factor": [pair, factors, ["x + y", "x - y"]],
  "polynomial.squarefree": [pair, factors, ["x^2 - y^2"]],
  "ideal.solveNumerically": [ideal, (r) => r.value[0].values, { x: "1", y: "0" }],
  "ideal.solve": [ideal, (r) => r.value[0].values, { x: "1", y: "0" }],
  ...Object.fromEntries(
    [
      ["polynomial.expand", { ...pair, f: "(x + y)^2", modulus: 2 }, "x^2 + y^2"],
      ["polynomial.terms", { ...pair, f: "2x/3" }, [{ exponents: [1, 0], numerator: "2", denominator: "3" }]],
      ["polynomial.degree", pair, 2],
      ["polynomial.derivative", pair, "2*x"],
      ["polynomial.divExact", pair, "x - y"],
      ["polynomial.gcd", pair, "x + y"],
      ["polynomial.pseudoRemainder", pair, "0"],
      ["polynomial.resultant", { ...pair, g: "x" }, "-y^2"],
      ["polynomial.substitute", pair, "x^2 + 2*x*y"],
      ["ideal.groebner", ideal, ["y", "x - 1"]],
      ["ideal.normalForm", ideal, "1"],
      ["ideal.eliminate", { ...ideal, eliminate: ["x"] }, ["y"]],
      ["ideal.saturate", { ...ideal, ideal: ["x*y"] }, ["y"]],
      ["ideal.dimension", ideal, 0],
    ].map(([method, params, value]) => [method, [params, (r) => r.value, value]]),
  ),
};

test("every method answers, and its messages fit the schema", () => {
  assert.equal(Object.keys(CASES).sort(), CASES.describe[2]);
  const requests = JSON.parse(
    JSON.stringify(Object.entries(CASES).map(([method, [params]]) => request(method, method, params))),
  );
  const [responses] = rpc([requests]);
  assert.ok(conforms(requests) && conforms(responses));
  assert.is(responses.length, requests.length);
  for (const { id, result } of responses) {
    assert.is(result.status, "solved", `${id}: ${result.message}`);
    assert.equal(CASES[id][1](result), CASES[id][2], id);
    assert.ok(conforms(result, `#/definitions/Methods/properties/${id}/properties/result`), id);
  }
  assert.not(conforms(request(1, "solve", { equation: 1 })));
});

test("a bad request gets JSON-RPC's error, a bad problem a result, and a notification nothing", () => {
  const outcomes = rpc([
    "{broken",
    "[]",
    { id: 1, method: "solve" },
    request(2, "constructor"),
    request(3, "solve", ["y' = y"]),
    request(4, "solve", { timeout: "soon" }),
    request(5, "solve", { equation: "y' = (" }),
    request(6, "polynomial.gcd", { variables: ["x"] }),
    request(undefined, "solve", { equation: "y' = y" }),
  ]).map(({ id, error, result }) => `${id} ${error?.code ?? result.code}`);
  assert.equal(outcomes.sort(), [
    "1 -32600",
    "2 -32601",
    "3 -32602",
    "4 -32602",
    "5 syntax",
    "6 invalid-argument",
    "null -32600",
    "null -32700",
  ]);
});

test("a request can be cancelled, and can ask for progress", () => {
  const messages = rpc([
    request(1, ...ENDLESS),
    request(2, "solve", { equation: "y' = y", progress: true }),
    request(undefined, "cancel", { id: 1 }),
  ]);
  assert.equal(
    messages.filter(({ id }) => id).map(({ id, error, result }) => [id, error?.code ?? result.status]),
    [
      [1, -32800],
      [2, "solved"],
    ],
  );
  assert.ok(
    messages.some(({ method, params }) => method === "progress" && params.id === 2 && params.stage === "running"),
  );
  assert.ok(messages.some(({ params }) => params?.method === "first-order-linear"));
  assert.ok(messages.every((message) => conforms(message)));
});

const hasPython = spawnSync("python3", ["--version"]).status === 0;
if (!hasPython) console.warn("python3 is not found, so the Python client is not tested.");

(hasPython ? test : test.skip)("the Python client runs", () => {
  assert.match(
    spawnSync("python3", ["docs/client.py", process.execPath, MAIN, "rpc"], { encoding: "utf8" }).stdout,
    /^general y = 1\/\(x \+ C1\)\n[^]*\nx \+ y\n$/,
  );
});

test.run();
