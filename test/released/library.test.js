// What the library of version 0.1.0 offered is still there. Additions are free.
import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { ParasolError } from "parasol";
import { connect } from "parasol/client";
import typescript from "typescript";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { isFamily, PATIENT } from "../support/checker/index.js";
import { baselineEngine, engine } from "../support/engine.js";
import { assertIncludes, fixture, PACKAGE, recordsIn } from "./support.js";

const words = (text) => text.trim().split(/\s+/);

const LIBRARY = ["load", "ParasolError"];
const CLIENT = ["connect", "RpcError"];

const TYPES = {
  ".": words(`
    AbsoluteFactor Backend ChangeOfVariables Curve Engine ErrorCode EvaluateProblem Factorization FactorsResult Format
    FormatProblem FormatResult FormatSolutionsProblem GenusResult GeometryProblem IdealOptions IntegrateProblem
    Interpretation InvariantCurve LoadOptions Order Parametrization ParametrizeProblem ParametrizeResult PlanarProblem
    PlanarResult PlanarSolution PlotProblem PlotResult Polynomial PolynomialRing Problem Properties RationalizeProblem
    RationalizeResult Report Result RingOptions Solution SolutionClass SolutionKind SolveOptions SolveProgress Status
    SystemSolution Table TableResult Term TimeLimit TraceProblem TraceResult Value VerifyProblem VerifyResult`),
  "./client": words("CallOptions Client ClientOptions ClientSolveOptions Method Methods Progress"),
};

function assertMethods(object, names) {
  for (const name of words(names)) assert.type(object[name], "function", name);
}

test("each entry point has its exports", async () => {
  assertIncludes(
    Object.keys(PACKAGE.exports),
    [".", "./client", "./protocol.schema.json", "./package.json"],
    "exports",
  );
  for (const [specifier, names] of [
    ["parasol", LIBRARY],
    ["parasol/client", CLIENT],
    [pathToFileURL(PACKAGE.exports["./client"].default), CLIENT],
    [pathToFileURL("build/web/parasol.js"), LIBRARY],
    [pathToFileURL("build/web/client.js"), CLIENT],
  ])
    assertIncludes(Object.keys(await import(specifier)), names, specifier);
  for (const name of ["worker.js", "playground.html"]) assert.ok(existsSync(`build/web/${name}`), name);
});

test("each entry point has its types", () => {
  const files = Object.keys(TYPES).map((entry) => PACKAGE.exports[entry].types);
  const program = typescript.createProgram(files, { noLib: true, types: [], module: typescript.ModuleKind.NodeNext });
  const checker = program.getTypeChecker();
  for (const [entry, names] of Object.entries(TYPES)) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(PACKAGE.exports[entry].types));
    assertIncludes(
      checker.getExportsOfModule(module).map(({ name }) => name),
      names,
      entry,
    );
  }
});

test("the engine and the client have their members", () => {
  assertMethods(engine, "solve verify evaluate integrate plot rationalize format formatSolutions ring");
  assertMethods(engine, "factorAbsolutely genus parametrize trace planar");
  assert.equal([engine.backend, baselineEngine.backend], ["wasm", "ts"]);
  const client = connect();
  assertMethods(client, "call solve close");
  client.close();
});

test("rings and polynomials have their members", () => {
  const ring = engine.ring(["x", "y"], { modulus: 7, order: "lex" });
  assert.equal([ring.variables, ring.modulus], [["x", "y"], 7]);
  assertMethods(ring, "parse groebner normalForm eliminate saturate dimension solve");
  const f = engine.ring(["x", "y"]).parse("3*x^2*y/2");
  assertMethods(f, "degree terms equals add sub neg mul pow divExact pseudoRemainder derivative substitute");
  assertMethods(f, "gcd resultant factor squarefree toString toJSON");
  assert.equal([f.termCount, f.isZero], [1, false]);
  const [{ exponents, numerator, denominator }] = f.terms();
  assert.equal([exponents, numerator, denominator], [[2, 1], 3n, 2n]);
  const { unit, factors } = f.factor();
  assert.equal(
    [`${unit}`, ...factors.map(({ base, exponent }) => `${base} ${exponent}`).sort()],
    ["3/2", "x 2", "y 1"],
  );
});

test("each error keeps its code", () => {
  const ring = engine.ring(["x"]);
  for (const [code, work] of [
    ["syntax", () => ring.parse("x + (")],
    ["invalid-argument", () => engine.ring(["x"], { modulus: 6 })],
    ["undefined", () => ring.parse("x").divExact(ring.parse("x + 1"))],
    ["limit", () => ring.parse("x^2").pow(2 ** 30)],
  ])
    assert.throws(work, (error) => error instanceof ParasolError && error.code === code, code);
  assert.is(engine.solve({}).code, "invalid-problem");
});

test("solve reports its steps and its progress", () => {
  const events = [];
  const { steps } = engine.solve("y' + y^2 = 0", {
    ...PATIENT,
    steps: true,
    onProgress: (event) => events.push(event),
  });
  assert.type(steps[0], "string");
  assert.ok(events.some(({ method, step }) => engine.methods.includes(method) && steps.includes(step)));
});

for (const problem of recordsIn(fixture("methods.jsonl"))) {
  test(`the method ${problem.method} still solves ${problem.equation}`, () => {
    assertIncludes(engine.methods, [problem.method], "engine.methods");
    const { status, solutions, message } = engine.solve(problem, PATIENT);
    assert.is(status, "solved", message);
    assert.ok(solutions.some((solution) => isFamily(solution) || !(problem.find ?? "general").endsWith("general")));
  });
}

test.run();
