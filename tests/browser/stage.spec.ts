import { stepper } from "../../scripts/lib/stepper.mjs";
import { faults } from "./audience.js";
import { atLeastOne, CLASSIC, expect, knownToProgram, type Lab, test } from "./lab.js";

const EXPRESSIONS = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id";

/** Sends the key after each pause, and counts the animations that run after the last. */
const animationsAfter = async ({ page }: Lab, pauses: number[]) =>
  page.evaluate(
    async ({ pauses, press }) => {
      // The page's clock is set by hand, so that the speed of this machine does not count.
      let now = Date.now();
      Date.now = () => now;
      for (const pause of pauses) {
        now += pause;
        await press("ArrowRight");
      }
      return document.getAnimations().length;
    },
    { pauses, press: await stepper(page) },
  );

test("a step moves, unless its key is held or motion is reduced, and leaves no copies", async ({ lab, page }) => {
  await lab.open("cyk", { g: CLASSIC, w: "baaba" });
  expect(await animationsAfter(lab, [1000])).toBe(0);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  expect(await animationsAfter(lab, [1000, 30, 30])).toBe(0);
  expect(await animationsAfter(lab, [1000])).toBeGreaterThan(0);
  await expect(page.locator("#ghosts")).toBeAttached();
  await expect(page.locator(".ghost, #ghosts > *")).toHaveCount(0);
});

test("an entry's explanation stays while the pointer rests on it", async ({ lab, page }) => {
  await lab.open("cyk", { g: CLASSIC, w: "baaba", step: 25 });
  await page.locator(".slot .inline").last().hover();
  await expect(page.locator(".cards")).toContainText("is here");
  await page.waitForTimeout(500);
  await expect(page.locator(".cards")).toContainText("is here");
  await page.mouse.move(5, 5);
  await expect(page.locator(".cards")).not.toContainText("is here");
});

test("F5 presents, controls wait for the mouse, and b or . blank the screen", async ({ lab, page }) => {
  await lab.open("cyk");
  await lab.example("A rejected word");
  await lab.press("F5");
  await expect(page.locator(".toast")).toHaveCount(0);
  await expect(page.locator(".question")).toContainText("Does S derive babba?");
  await expect(page.locator(".player")).toHaveCSS("opacity", "0");
  await page.mouse.move(300, 300);
  await expect(page.locator(".player")).toHaveCSS("opacity", "1");
  for (const key of ["b", "."]) {
    await lab.press(key);
    await expect(page.locator(".blank-screen")).toBeInViewport({ ratio: 1 });
    await lab.press("PageDown");
    await expect(page.locator(".blank-screen")).toHaveCount(0);
    await expect(page.locator(".position")).toContainText("Step 0");
  }
});

test("a notice covers nothing in Present", async ({ lab, page }) => {
  await lab.open("cyk", { present: 1, layout: "pyramide" });
  const [toast, stage] = await Promise.all([".toast", ".stage"].map((part) => page.locator(part).boundingBox()));
  expect(stage?.y).toBeGreaterThanOrEqual((toast?.y ?? 0) + (toast?.height ?? Number.NaN));
});

test("a clicker and the number keys derive a word", async ({ lab }) => {
  await lab.open("grammar", { present: 1, show: "derive", g: "S -> aSb | c", w: "aacbb" });
  await lab.press("1");
  await expect(lab.sentence).toContainText("aSb");
  await lab.press("PageDown", 2);
  await expect(lab.verdict).toHaveAttribute("data-verdict", "accept");
});

test("an embedded exercise has its task and its editor", async ({ lab, page }) => {
  await page.setViewportSize({ width: 800, height: 500 });
  const ref = Buffer.from("S -> aS | ε").toString("hex");
  await lab.open("compare", { embed: 1, show: "solve", task: "Any number of a.", ref, c: "" });
  await lab.type("Your grammar or PDA", "S -> aS | a");
  await expect(lab.sentence).toContainText("ε is missing");
  await expect(page.getByText("Any number of a.")).toBeInViewport({ ratio: 0.99 });
  expect(await faults(page, "ArrowRight", ["whole"])).toEqual([]);
});

test("on a laptop, a table of 15 symbols is whole and readable, and so are the phases", async ({ lab, page }) => {
  await lab.open("cyk", { g: EXPRESSIONS, w: "( id + id ) * id + id * ( id + id )", step: 480 });
  await expect(page.locator(".pane")).not.toHaveAttribute(knownToProgram("data-scrolls"));
  const scale = await page
    .locator(".content")
    .evaluate((content: HTMLElement) => content.getBoundingClientRect().width / content.offsetWidth);
  expect(24 * scale).toBeGreaterThan(15);
  await lab.open("normal-forms", { g: "S -> ASA | aB; A -> B | S; B -> b | ε", step: 1 });
  const names = page.locator(".phase .name");
  await expect(names.first()).toHaveText("New start");
  const isWhole = (name: HTMLElement) =>
    name.offsetHeight > 0 && name.scrollWidth <= (name.parentElement?.offsetWidth ?? 0);
  for (const name of await names.all()) expect(await name.evaluate(isWhole)).toBe(true);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true });

  test("the rules stay in sight during practice, and every button can be reached", async ({ lab, page }) => {
    await lab.open("cyk", { g: CLASSIC, w: "baaba", try: 1 });
    for (const button of await atLeastOne(page.locator(".cards button, .toolbar button, .player button"))) {
      const isOnTop = await button.evaluate((element) => {
        element.scrollIntoView({ block: "center" });
        const { left, right, top, bottom } = element.getBoundingClientRect();
        const points = [document.elementFromPoint(left + 5, top + 5), document.elementFromPoint(right - 5, bottom - 5)];
        return points.every((point) => element.contains(point));
      });
      expect(isOnTop, (await button.textContent()) ?? "").toBe(true);
      await expect(page.locator(".givens .rules")).toBeInViewport({ ratio: 0.99 });
    }
  });
});
