// A link that the playground of version 0.1.0 wrote still opens.
import { pathToFileURL } from "node:url";
import { test as anyTest } from "uvu";
import * as assert from "uvu/assert";
import { hasBrowser, launch } from "../browser/support.js";
import { fixture } from "./support.js";

const test = hasBrowser ? anyTest : anyTest.skip;

const RESTORED = {
  "[name=equation]": "z' = a*z^2",
  "[name=find]": "rational-general",
  "[name=conditions]": "z(0) = 1",
  "[name=unknown]": "z",
  "[name=variables]": "t",
  "[name=degree]": "3",
  "[name=timeout]": "60",
  "#sliders input": "1.1",
  "#point-x": "0.5",
  "#point-y": "-1",
};

test("the link restores the form, the answer and the plot", async () => {
  const browser = await launch();
  try {
    const page = await browser.newPage({ offline: true });
    await page.goto(`${pathToFileURL("build/web/playground.html")}${fixture("link.txt").trim()}`);
    await page.waitForSelector("#picture");
    assert.match(await page.textContent("#status"), /^Solved/);
    for (const [selector, value] of Object.entries(RESTORED))
      assert.is(await page.inputValue(selector), value, selector);
  } finally {
    await browser.close();
  }
});

anyTest.run();
