import { pathToFileURL } from "node:url";
import { test as anyTest } from "uvu";
import * as assert from "uvu/assert";
import { piecesOf } from "../../build/ts/apps/playground/sentence.js";
import { hasBrowser, launch } from "./support.js";

const PAGE = pathToFileURL("build/web/playground.html").href;
const test = hasBrowser ? anyTest : anyTest.skip;
let browser;

anyTest.before(async () => (browser = hasBrowser ? await launch() : null));
anyTest.after(() => browser?.close());

async function finished(page) {
  await page.waitForSelector("main:has(#cancel:disabled) #status:not(:empty)");
  return page.textContent("#status");
}

/** From its file and offline. Any uncaught error or blocked resource fails the test. */
async function withPage(url, use, options = {}) {
  const page = await browser.newPage({ offline: true, ...options });
  const complaints = [];
  page
    .on("pageerror", (error) => complaints.push(error.message))
    .on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  await page.goto(url);
  await finished(page);
  await use(page).finally(() => page.close());
  assert.equal(complaints, []);
}

async function enter(page, equation) {
  await page.fill("#equation", equation);
  await page.keyboard.press("Enter");
}

async function copied(page, button) {
  await page.evaluate("document.getElementById('copied').hidden = true");
  await page.click(button);
  await page.waitForSelector("#copied");
  return page.inputValue("#copied");
}

test("every example is answered and typeset, within a phone's width", () =>
  withPage(
    PAGE,
    async (page) => {
      for (const label of await page.locator("#examples optgroup option").allTextContents()) {
        await page.selectOption("#examples", { label });
        assert.match(
          await finished(page),
          label.includes("proof") ? /^No solution of this class exists/ : /^Solved/,
          label,
        );
        assert.is(await page.locator(".formula .katex").count(), await page.locator(".formula").count(), label);
        if (await page.isVisible("#plot")) await page.waitForSelector("#picture");
        assert.is(await page.evaluate("document.documentElement.scrollWidth"), 360, label);
      }
    },
    { viewport: { width: 360, height: 740 }, isMobile: true },
  ));

test("solutions are copied in each format", () =>
  withPage(PAGE, async (page) => {
    await enter(page, "y' = y");
    await finished(page);
    const expected = {
      text: "y = C1*exp(x)",
      latex: "y = C_{1}",
      mathjson: '["List",["Equal"',
      sympy: 'y = Function("y")',
      maple: "solutions := [",
      mathematica: "y[x] ==",
      maxima: "solutions: [",
    };
    for (const [format, text] of Object.entries(expected)) {
      await page.selectOption("#format", format);
      assert.match(await copied(page, "#copy"), text);
    }
  }));

test("markup in an equation stays text", () => {
  const equation = "y' = <b id=typed>x</b>";
  return withPage(`${PAGE}#${new URLSearchParams({ v: 1, equation })}`, async (page) => {
    assert.equal([await page.textContent("#answer pre"), await page.locator("#typed").count()], [equation, 0]);
  });
});

test("a parameter of a condition has a slider, and steps are typeset", () =>
  withPage(`${PAGE}#${new URLSearchParams({ v: 1, equation: "y' = y^2", conditions: "y(0) = b" })}`, async (page) => {
    await page.waitForSelector("#picture");
    assert.equal(await page.locator("#sliders var").allTextContents(), ["b"]);
    assert.ok((await page.locator(".steps .katex").count()) > 0);
  }));

anyTest("the formulas of a step are told from its words", () => {
  for (const [sentence, formulas] of [
    ["So with r = y and v = 1/y' it has a point (a, x - 1).", ["r = y", "v = 1/y'", "(a, x - 1)"]],
    ["Method strong-rational:", []],
    ["A first integral is x^2 + log(y) in y, by Gao's test (gao).", ["x^2 + log(y)", "y"]],
  ]) {
    const pieces = piecesOf(sentence);
    assert.is(pieces.map(({ text }) => text).join(""), sentence);
    assert.equal(
      pieces.filter(({ isFormula }) => isFormula).map(({ text }) => text),
      formulas,
    );
  }
});

test("a link of another version is not misread", () =>
  withPage(`${PAGE}#v=2&equation=y`, async (page) => {
    assert.match(await page.textContent("#status"), "another version");
  }));

test("Escape cancels, and the next equation is solved", () =>
  withPage(PAGE, async (page) => {
    // In one task, so that no answer can come between the two.
    await page.evaluate(
      "document.getElementById('solve').click(); dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape' }))",
    );
    assert.is(await finished(page), "Cancelled.");
    await enter(page, "y' = 2x");
    assert.match(await finished(page), /^Solved/);
  }));

test("a click picks a solution, a slider redraws it, and the link restores both", () =>
  withPage(PAGE, async (page) => {
    const redrawn = async (action) => {
      await page.$eval("#picture", (image) => {
        image.className = "";
        image.onload = () => (image.className = "redrawn");
      });
      await action();
      await page.waitForSelector("#picture.redrawn");
    };
    await page.waitForSelector("#picture");
    const { width, height } = await page.locator("#picture").boundingBox();
    await redrawn(() => page.click("#picture", { position: { x: width / 4, y: height / 4 } }));
    const [x, y] = [await page.inputValue("#point-x"), await page.inputValue("#point-y")];
    assert.ok(x < 0 && y > 0, `the upper left quarter gave (${x}, ${y})`);
    await redrawn(() => page.press("#sliders input", "ArrowRight"));
    const picture = await page.getAttribute("#picture", "src");
    await withPage(await copied(page, "#share"), async (other) => {
      await other.waitForSelector("#picture");
      assert.equal([await other.inputValue("#sliders input"), await other.inputValue("#point-x")], ["1.1", x]);
      assert.ok((await other.getAttribute("#picture", "src")) === picture, "the link gives another picture");
    });
  }));

anyTest.run();
