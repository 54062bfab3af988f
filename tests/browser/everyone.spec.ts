import { AxeBuilder } from "@axe-core/playwright";
import jsQR from "jsqr";
import { atLeastOne, expect, knownToProgram, ROUTES, test } from "./lab.js";

const MODES = [
  ...ROUTES.map((route) => [route, ""]),
  ...["derive", "finiteness"].map((show) => ["grammar", show]),
  ...["tree", "edit", "grammar"].map((show) => ["pda", show]),
  ["trees", "two"],
  ["pumping", "game"],
  ["constructions", "brackets"],
];

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds nothing on any view, ${colorScheme}`, async ({ lab, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    const check = async (place: string) => {
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect.soft(violations.map(({ id, nodes }) => `${place}: ${id} ${nodes[0].html.slice(0, 160)}`)).toEqual([]);
    };
    for (const [route, show] of MODES) {
      await lab.open(route, { show, step: route === "cyk" ? 12 : 4 });
      await check(`${route} ${show}`);
    }
    await lab.open("cyk", { try: 1, layout: "triangle", g: "S -> aSb | e", w: "ab" });
    for (const name of [/^Layout/, "Examples", "Export", "Share", "Help"]) {
      await lab.click(name);
      await check(String(name));
      await lab.press("Escape");
    }
  });
}

test("every view is reached and stepped by keyboard alone", async ({ lab, page }) => {
  await lab.open("cyk");
  for (const route of ROUTES) {
    await lab.press("Tab");
    await expect(page.locator(":focus")).toHaveAttribute("href", `#/${route}`);
    await lab.press("Enter");
    const before = await lab.sentence.textContent();
    await lab.press("ArrowRight");
    // The grammar at a glance has no steps, and nor have two languages that agree.
    if (!["grammar", "compare"].includes(route)) await expect(lab.sentence).not.toHaveText(before ?? "");
  }
  await lab.press("?");
  await expect(page.getByRole("dialog")).toContainText("PageDown");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true });

  test("picture, sentence and player stay on screen in every view", async ({ lab, page }) => {
    const scrollingPanes = page.locator(`.pane[${knownToProgram("data-scrolls")}]`);
    let taps = 0;
    for (const [route, show] of MODES) {
      await lab.open(route, { show });
      for (const tab of await atLeastOne(page.locator("nav a"))) await expect(tab).toBeInViewport({ ratio: 0.99 });
      const next = page.getByRole("button", { name: "Next →" });
      if (await next.isVisible()) {
        await next.tap({ force: true });
        taps++;
      }
      await lab.idle();
      await expect(page.locator(".dock")).toBeInViewport({ ratio: 0.99 });
      await expect(page.locator(".panes")).toBeInViewport({ ratio: 0.6 });
      await expect(scrollingPanes, `${route} ${show}`).toHaveCount(0);
      expect((await page.locator(".panes").boundingBox())?.height, `${route} ${show}`).toBeGreaterThan(170);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    }
    expect(taps).toBeGreaterThan(0);
    await lab.open("cyk");
    await page.locator(".fold").tap();
    await lab.type("Word", "ab");
    await expect(lab.verdict).toHaveAttribute("data-verdict", "accept");
  });
});

test("presenting folds the input away and obeys a clicker; embedding leaves picture and player", async ({
  lab,
  page,
}) => {
  await lab.open("cyk");
  await lab.click("Present");
  await lab.press("PageDown", 3);
  await lab.press("PageUp");
  await expect(page.locator(".position")).toHaveText("Step 2 of 35");
  await expect(lab.field("Grammar")).toBeHidden();
  await expect(page.locator(".givens .rules")).toBeVisible();
  await lab.click("Leave");
  await expect(lab.field("Grammar")).toBeVisible();
  await expect(page.locator("header")).toBeVisible();
  await lab.open("pda", { embed: 1 });
  await expect(page.locator("header")).toBeHidden();
  await expect(page.locator(".player")).toBeVisible();
});

test("the QR code holds the link", async ({ lab, page }) => {
  await lab.open("pda");
  await lab.click("Share");
  const image = (await page.locator(".qr").screenshot()).toString("base64");
  const { pixels, side } = await page.evaluate(async (image) => {
    const bitmap = await createImageBitmap(await (await fetch(`data:image/png;base64,${image}`)).blob());
    const context = new OffscreenCanvas(400, 400).getContext("2d");
    context?.drawImage(bitmap, 0, 0, 400, 400);
    return { pixels: [...(context?.getImageData(0, 0, 400, 400).data ?? [])], side: bitmap.width };
  }, image);
  expect(jsQR(new Uint8ClampedArray(pixels), 400, 400)?.data).toBe(await lab.field("Link").inputValue());
  expect(side).toBeGreaterThan(500);
});

test("every export downloads", async ({ lab }) => {
  await lab.open("cyk", { step: 30, grain: "cell" });
  for (const [title, mark] of [
    ["SVG", "data:font/woff2"],
    ["PNG", "IHDR"],
    ["LaTeX", "\\begin{forest}"],
    ["Worked solution", "is in the language"],
    ["Blank worksheet", "Is the word in the language?"],
    ["Beamer slides", "\\only<"],
    ["PNG of all steps", "IHDR"],
    ["Text", "S -> AB | BC"],
  ]) {
    expect((await lab.exported(title)).toString("latin1"), title).toContain(mark);
  }
});

test("a typo in a practice cell is kept, and the cell is asked again", async ({ lab, page }) => {
  await lab.open("cyk", { try: 1 });
  await lab.submit("Choose or type them, or none", "Z");
  await expect(lab.sentence).toContainText("Z is not a variable");
  await expect(lab.field("Choose or type them, or none")).toHaveValue("Z");
  await expect(page.locator(".position")).toHaveText("Step 0 of 15");
  await lab.submit("Choose or type them, or none", "B");
  await expect(page.locator(".position")).toHaveText("Step 1 of 15");
});
