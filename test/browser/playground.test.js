import { pathToFileURL } from "node:url";
import { test as anyTest } from "uvu";
import * as assert from "uvu/assert";
import { breakable } from "../../build/ts/apps/playground/line-breaks.js";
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

const drawn = (page) => page.waitForSelector("#plot[aria-busy=false] #picture svg");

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
        assert.is(await page.locator(".katex-error").count(), 0, label);
        assert.is((await page.locator(".case").count()) > 0, label.includes("special case"), label);
        if (await page.isVisible("#plot")) await drawn(page);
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

test("a parameter of a condition has a slider, and steps are typeset, with the attempts on request", () =>
  withPage(`${PAGE}#${new URLSearchParams({ v: 1, equation: "y' = y^2", conditions: "y(0) = b" })}`, async (page) => {
    await page.waitForSelector("#picture");
    assert.equal(await page.locator("#sliders var").allTextContents(), ["b"]);
    assert.ok((await page.locator(".steps .katex").count()) > 0);
    assert.is(await page.locator(".steps .method").count(), 0);
    await page.check("[name=attempts]");
    await page.waitForSelector(".steps .method", { state: "attached" });
  }));

anyTest("a long bracket may break, unless it is within a fraction", () => {
  const long = `\\left(${"x + ".repeat(20)}\\sin\\left(x\\right)\\right)`;
  assert.is(breakable(long), `\\bigl(${"x + ".repeat(20)}\\sin\\left(x\\right)\\bigr)`);
  assert.is(breakable(`\\frac{${long}}{2}`), `\\frac{${long}}{2}`);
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

async function linkOf(page) {
  await drawn(page);
  return copied(page, "#share");
}

async function windowOf(page) {
  return new URLSearchParams(new URL(await linkOf(page)).hash).get("window")?.split(",").map(Number);
}

test("a click picks a solution, a slider redraws it, and the link restores both", () =>
  withPage(PAGE, async (page) => {
    await drawn(page);
    const { width, height } = await page.locator("#picture").boundingBox();
    await page.click("#picture", { position: { x: width / 4, y: height / 4 } });
    await drawn(page);
    const [x, y] = [await page.inputValue("#point-x"), await page.inputValue("#point-y")];
    assert.ok(x < 0 && y > 0, `the upper left quarter gave (${x}, ${y})`);
    await page.press("#sliders [type=range]", "ArrowRight");
    await page.getByLabel("Greatest a").fill("20");
    await page.keyboard.press("Tab");
    const link = await linkOf(page);
    const picture = await page.innerHTML("#picture");
    await withPage(link, async (other) => {
      await drawn(other);
      assert.equal([await other.inputValue("#sliders input"), await other.inputValue("#point-x")], ["1.1", x]);
      assert.is(await other.getAttribute("#sliders [type=range]", "max"), "20");
      assert.ok((await other.innerHTML("#picture")) === picture, "the link gives another picture");
    });
  }));

test("the plot is panned, zoomed and reset, and follows the dark theme", () =>
  withPage(
    `${PAGE}#${new URLSearchParams({ v: 1, equation: "y'' + y = 0, y(0) = 1, y'(0) = 0", window: "0,10,-2,2" })}`,
    async (page) => {
      await drawn(page);
      assert.is(await page.locator("#picture .chosen").count(), 1);
      const [paper, card] = await page.evaluate(
        "[getComputedStyle(document.querySelector('#picture rect')).fill, getComputedStyle(plot).backgroundColor]",
      );
      assert.is(paper, card);
      await page.press("#picture", "ArrowRight");
      await page.press("#picture", "+");
      assert.equal(await windowOf(page), [3.5, 8.5, -1, 1]);

      await page.hover("#picture");
      const { x, y } = await page.locator("#picture").boundingBox();
      await page.mouse.down();
      await page.mouse.move(x + 100, y + 100);
      await page.mouse.up();
      const [left, right, bottom] = await windowOf(page);
      assert.ok(left > 4 && Math.abs(right - left - 5) < 0.01 && bottom < -1, "the drag does not pan");
      assert.is(await page.inputValue("#point-x"), "");
      await page.click("#zoom-reset");
      assert.is(await windowOf(page), undefined);

      await page.click("#views [value=phase]");
      await drawn(page);
      assert.equal([await page.locator("#picture .equilibrium").count(), await page.textContent("#y-name")], [1, "y'"]);
    },
    { colorScheme: "dark" },
  ));

anyTest.run();
