// Every step of every example, as an audience sees it.
import { faults, type Rule } from "./audience.js";
import { expect, type Lab, test } from "./lab.js";

/** The examples are dealt out to this many tests, which run side by side. */
const HANDS = 2;

/** Two wide trees, or three diagrams: on the smallest screen their text is 14 px, not 17. */
const DENSE = ["The telescope", "A quotient"];

/** Each title with its link. */
async function examples(lab: Lab, hand: number): Promise<[string, string][]> {
  await lab.open("cyk");
  await lab.click("Examples");
  const titles = await lab.page.locator(".example b").allTextContents();
  expect(titles.length).toBeGreaterThan(70);
  await lab.press("Escape");
  const links: [string, string][] = [];
  for (let at = hand; at < titles.length; at += HANDS) {
    await lab.click("Examples");
    await lab.page.locator(".example b").nth(at).click();
    await lab.idle();
    links.push([titles[at], await lab.page.evaluate(() => location.hash)]);
  }
  return links;
}

const SCREENS: [mode: string, width: number, height: number, key: string, rules: Rule[]][] = [
  ["present", 1024, 768, "ArrowRight", ["whole", "large"]],
  ["embed", 800, 500, "ArrowRight", ["whole"]],
  // It has the most room, and is the slowest to draw, so there only the first step of each phase is looked at.
  ["present", 1920, 1080, "Shift+ArrowRight", ["whole", "large"]],
];

async function visit(lab: Lab, link: string) {
  await lab.page.evaluate((link) => location.assign(link), link);
  await lab.page.evaluate(() => new Promise(requestAnimationFrame));
  await lab.idle();
  await lab.page.evaluate(() => document.fonts.ready.then(() => new Promise(requestAnimationFrame)));
}

for (let hand = 0; hand < HANDS; hand++) {
  test(`nothing is cut off in Present or in an embed, and nothing jumps: hand ${hand + 1}`, async ({ lab, page }) => {
    test.setTimeout(600_000);
    const found: string[] = [];
    const links = await examples(lab, hand);
    for (const [mode, width, height, key, rules] of SCREENS) {
      await page.setViewportSize({ width, height });
      for (const [title, link] of links) {
        const applicable = DENSE.includes(title) && width === 1024 ? rules.filter((rule) => rule !== "large") : rules;
        await visit(lab, link.replace("?", `?${mode}=1&`));
        found.push(...(await faults(page, key, applicable)).map((fault) => `${title}, ${mode} ${width}, ${fault}`));
      }
    }
    await page.setViewportSize({ width: 1366, height: 768 });
    await page.emulateMedia({ reducedMotion: "no-preference" });
    for (const [title, link] of links) {
      await visit(lab, link);
      for (const key of ["ArrowRight", "ArrowLeft"]) {
        found.push(...(await faults(page, key, ["steady", "scale"])).map((fault) => `${title}, ${key}, ${fault}`));
      }
    }
    expect(found).toEqual([]);
  });
}
