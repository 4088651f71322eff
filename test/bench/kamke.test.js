// The converter of kamke-test-suite, on made-up entries in its format, and the count of what is solved.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Checker } from "../../build/bench/count/checker.js";
import { convert } from "../../build/bench/kamke/convert.js";

const SOURCE = `
a, bbeta, ddf, fs, k, lambda_, t, x = symbols('a, bbeta, ddf, f, k, lambda_, t, x')
JacobiSN, WeierstrassP, f, h, p, xf, y = symbols('JacobiSN, WeierstrassP, f, h, p, x, y', cls=Function)
AAA = a + 7

class Kamke:
    chapter_1 = {
        "kamke_1.2": Derivative(y(x), x) - 7*y(x)**2/sqrt(a),
        "kamke_1.10": Derivative(y(x), x) - (7*x + 1)**(3/2),
        "kamke_1.11": Derivative(y(x), x) - AAA*x**bbeta,
        "kamke_1.12": Derivative(y(x), x) - 7*sin(x*y(x)**2) - x,
        "kamke_1.13": Derivative(y(x), x) - (7*x
    }
    chapter_2 = {
        "kamke_2.1": Derivative(y(x), (x, 2)) + 7*ddf*y(x) - fs,
        "kamke_2.2": Derivative(y(x), (x, 2)) + 7*lambda_*y(x) - fs,
        "kamke_2.3": Subs(Derivative(y(x), (x, 2)) + 7*Derivative(p(x), x)*y(x), p(x), WeierstrassP(x, 1, a)),
        "kamke_2.4": Derivative(y(x), (x, 2)) + 7*JacobiSN(x, k)*y(x),
        "kamke_5.4": Derivative(y(x), (x, n)) - 7,
        "kamke_6.1": Derivative(y(x), (x, 2)) + 7*Derivative(h(y(x)), y(x)),
        "kamke_9.1": ([Derivative(xf(t), t) - 7*y(t)/t, Derivative(y(t), t) - 1], [xf(t), y(t)]),
        "kamke_9.2": ([Derivative(xf(t), t) - 7*xf(t)*y(t), Derivative(y(t), t) - 1], [xf(t), y(t)])
    }
    failing_examples = {
        "kamke_1.3": Derivative(y(x), x) - 7*Abs(x)
    }
`;

test("each entry becomes a record in the plain syntax, with its kind, or is listed as left out", () => {
  const { problems, leftOut } = convert(SOURCE);
  assert.equal(
    problems.map(({ id, equation, tags }) => `${id}: ${equation}: ${tags[0]}`),
    [
      "kamke-1.2: y' - 7*y^2/sqrt(a) = 0: first-order",
      "kamke-1.3: y' - 7*abs(x) = 0: first-order-elementary",
      "kamke-1.10: y' - (7*x + 1)^(3/2) = 0: first-order-radical",
      "kamke-1.11: y' - (a + 7)*x^beta = 0: first-order-elementary",
      "kamke-1.12: y' - 7*sin(x*y^2) - x = 0: first-order-elementary",
      "kamke-2.1: y'' + 7*f''(x)*y - f(x) = 0: linear-arbitrary",
      "kamke-2.2: y'' + 7*lam*y - f = 0: linear-2",
      "kamke-2.3: y'' + 7*weierstrass_pprime(x, 1, a)*y = 0: linear-arbitrary",
      "kamke-2.4: y'' + 7*jacobi_sn(x, k^2)*y = 0: linear-arbitrary",
      "kamke-6.1: y'' + 7*h'(y) = 0: higher-order-arbitrary",
      "kamke-9.1: x' - 7*y/t = 0,y' - 1 = 0: linear-system",
      "kamke-9.2: x' - 7*x*y = 0,y' - 1 = 0: nonlinear-system",
    ],
  );
  assert.equal([problems[5].functions, problems[10].unknowns, problems[10].variables], [["f"], ["x", "y"], ["t"]]);
  assert.equal([...leftOut.values()], [["1.13"], ["5.4"]]);
});

test("the two commands lead from a checkout to the counts", () => {
  const folder = mkdtempSync(join(tmpdir(), "parasol-kamke-"));
  const file = join(folder, "kamke.jsonl");
  const run = (name, ...args) =>
    spawnSync(process.execPath, [`build/bench/${name}/main.js`, ...args], { encoding: "utf8" });
  try {
    assert.match(run("kamke", folder).stderr, /there is no file .*test_kamke\.py/);
    writeFileSync(join(folder, "test_kamke.py"), SOURCE);
    assert.match(run("kamke", folder, "--out", file).stdout, "Wrote 12 problems");
    assert.is(run("count", "--file", file, "--only", "1\\.(2|11)$", "--jobs", "1", "--out", folder).status, 0);
    assert.match(
      readFileSync(join(folder, "kamke.md"), "utf8"),
      /\| first-order \| 1 \| 1 \|[^]*\| all \| 2 \| 2 \| 0 \| 0 \| 0 \|/,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test("an answer counts only if its family holds and none of its solutions is wrong", async () => {
  const general = (text) => ({ kind: "general", equations: [text], constants: ["C1"] });
  const particular = (text) => ({ kind: "particular", equations: [text], constants: [] });
  const checker = new Checker(60);
  const verdictOf = async (...solutions) => (await checker.check({ equation: "y' = y" }, { solutions })).verdict;
  try {
    assert.is(await verdictOf(general("y = C1*exp(x)"), particular("y = 0")), "holds");
    assert.is(await verdictOf(general("y = C1*exp(x)"), particular("y = 1")), "wrong");
    assert.is(await verdictOf(particular("y = 0")), "unchecked");
    const degenerate = { equation: ["x' + y' = x", "x' + y' = 2*y"], unknowns: ["x", "y"], variables: ["t"] };
    const family = { ...general(), equations: ["x = 2*C1*exp(2*t/3)", "y = C1*exp(2*t/3)"] };
    assert.is((await checker.check(degenerate, { solutions: [family] })).verdict, "holds");
    const regular = { ...degenerate, equation: ["3*x' = 2*x", "3*y' = 2*y"] };
    assert.is((await checker.check(regular, { solutions: [family] })).verdict, "wrong");
  } finally {
    checker.close();
  }
});

test.run();
