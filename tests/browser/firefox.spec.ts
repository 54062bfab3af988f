import puppeteer from "puppeteer-core";
import { CLASSIC, expect, test } from "./lab.js";

// Playwright drives only its own build of Firefox; Puppeteer drives the one that people have.
test("the main job in Firefox", async ({ site }) => {
  test.slow();
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX, timeout: 120_000 });
  try {
    let page = await browser.newPage();
    const text = (selector: string) => page.$eval(selector, (element) => element.textContent).catch(() => null);
    const replace = async (selector: string, value: string) => {
      await page.waitForSelector(selector);
      await page.$eval(selector, (field) => {
        (field as HTMLInputElement).focus();
        (field as HTMLInputElement).select();
      });
      await page.keyboard.type(value);
    };
    await page.setViewport({ width: 1366, height: 768 });
    await page.goto(`${site}#/cyk?g=S-%3Ea&w=a`);
    await replace("aside textarea", CLASSIC);
    await replace("aside input[type=text], aside input:not([type])", "baaba");
    await expect.poll(() => text(".position")).toBe("Step 0 of 35");
    for (let step = 0; step < 12; step++) await page.keyboard.press("PageDown");
    await expect.poll(() => text(".position")).toBe("Step 12 of 35");
    await expect.poll(() => text("[data-narration]")).toContain("by the rule B → CC, B derives aab");
    await expect.poll(() => page.evaluate(() => location.hash)).toContain("step=12");
    const link = await page.evaluate(() => location.href);

    page = await browser.newPage();
    await page.goto(link);
    await expect.poll(() => text(".position")).toBe("Step 12 of 35");
    await page.keyboard.press("End");
    await page.waitForSelector("[data-verdict=accept]");
  } finally {
    await browser.close();
  }
});
