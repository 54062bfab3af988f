import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { AxeBuilder } from "@axe-core/playwright";
import { expect, Lab, test } from "./lab.js";

const TREE = "#/trees?g=S -> aSb | ε&w=ab";

test("a lesson is built from three views, and presented by PageDown alone", async ({ lab, page }) => {
  await lab.open("cyk", { g: "S -> AB; A -> a; B -> b", w: "ab", step: 2 });
  await lab.click("Add to lesson");
  await page.getByRole("link", { name: "Trees" }).click();
  await lab.idle();
  await lab.click("Add to lesson");
  await lab.open("pda", { m: "start: p\naccept: q\np, a, ε -> q, ε", w: "a" });
  await lab.click("Add to lesson");
  await lab.click("Open the lesson");
  const text = await lab.field("Lesson text").inputValue();
  await lab.type("Lesson text", text.replace("## PDA\n", "## PDA\n\nA stack holds $a^n$.\n\nWatch it.\n"));
  await lab.field("to step").first().fill("3");
  await lab.field("to step").first().blur();
  await expect(page.locator("article sup")).toHaveText("n");

  await lab.click("Present");
  const seen = [await lab.sentence.innerText()];
  for (let press = 0; press < 11; press++) {
    await lab.press("PageDown");
    seen.push(await lab.sentence.innerText());
  }
  const last = /a is accepted/;
  const wanted = [/^My lesson$/, /B derives b/, /S derives ab/, /one parse tree/, /S → AB/, /A → a/, /B → b/];
  wanted.push(/A stack holds/, /starts in p/, /reads a/, last, last);
  for (const [at, pattern] of wanted.entries()) expect(seen[at]).toMatch(pattern);

  // Back goes through the same steps, and no key is lost however fast they come.
  await lab.press("PageUp", 4);
  await expect(lab.sentence).toContainText("B → b");
  await lab.press("o");
  await page.getByRole("dialog").getByRole("button", { name: "My lesson" }).click();
  await lab.press("PageDown", 8);
  await expect(lab.sentence).toContainText("starts in p");
  // After many quick steps, the address waits for a pause.
  await expect(page).toHaveURL(/slide=5&.*step=0/);
  await page.reload();
  await expect(lab.sentence).toContainText("starts in p");
});

test("the lecturer changes the word, and goes on", async ({ lab, page }) => {
  await lab.open("lesson", { t: `${TREE}&until=1\n\n## Next`, present: 1 });
  await lab.press("PageDown");
  await lab.press("w");
  await page.keyboard.type("aabb");
  await expect(lab.field("Word")).toBeVisible();
  await lab.press("PageDown", 3);
  await expect(lab.sentence).toContainText("the word aabb");
  await expect(lab.field("Word")).toBeHidden();
  await page.mouse.move(300, 300);
  await lab.click("Back to the lesson's example");
  await expect(lab.sentence).toContainText("which gives aSb");
  await lab.press("PageDown");
  await expect(lab.sentence).toHaveText("Next");
});

test("a first visit offers the course beside the worked example, once", async ({ lab, page }) => {
  await page.goto(lab.site);
  await expect(lab.sentence).toContainText("Does S derive baaba?");
  await expect(page.locator("[data-picture]")).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".offer")).toHaveCount(1);
  await lab.click("Pumping");
  await expect(page.getByRole("heading", { name: "The pumping lemma" })).toBeVisible();
  await page.goto("about:blank");
  await page.goto(lab.site);
  await lab.idle();
  await expect(page.locator(".offer")).toHaveCount(0);
});

test("on a phone a lesson is a page that needs no sideways scrolling, and its scenes step", async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 760 });
  await lab.open("lesson", { course: "dyck" });
  await lab.click("Step through it");
  await lab.click("Next →");
  await expect(lab.sentence).toContainText("Rule 1");
  await expect(lab.sentence).toBeInViewport();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  expect((await new AxeBuilder({ page }).analyze()).violations.map(({ id }) => id)).toEqual([]);
});

test("a lesson's text stays text, and leaves the user's own work alone", async ({ lab, page }) => {
  await lab.open("cyk");
  await lab.type("Grammar", "S -> mine");
  const text = `# <script>alert(1)</script>\n\n<img src="https://example.org/a"> ![b](https://example.org/b) [c](javascript:alert(1))\n\n${TREE}`;
  await page
    .locator("header input[type=file]")
    .setInputFiles({ name: "a.md", mimeType: "", buffer: Buffer.from(text) });
  await expect(page.locator("article h1")).toHaveText("<script>alert(1)</script>");
  await expect(page.locator("article :is(img, script, [href^=javascript])")).toHaveCount(0);
  await page.getByRole("link", { name: "CYK" }).click();
  await expect(lab.field("Grammar")).toHaveValue("S -> mine");
  await page.goBack();
  await expect(lab.sentence).toContainText("one parse tree");
});

test("one HTML file holds the lesson, runs from a disk, and makes another", async ({ lab, page }, info) => {
  await lab.open("lesson", { t: `# First </script> "&"\n\n${TREE}` });
  writeFileSync(info.outputPath("first.html"), await lab.exported("One HTML file"));
  await page.context().setOffline(true);
  const alone = new Lab(page, pathToFileURL(info.outputPath("first.html")).href);
  await page.goto(alone.site);
  await expect(page.locator("article h1")).toHaveText('First </script> "&"');
  await alone.click("Edit");
  await alone.type("Lesson text", `# Second\n\n${TREE}&step=1`);
  expect((await alone.exported("Markdown")).toString()).toMatch(/^<!-- CFLab lesson 1 -->\n# Second\n/);
  writeFileSync(info.outputPath("second.html"), await alone.exported("One HTML file"));
  await page.goto(pathToFileURL(info.outputPath("second.html")).href);
  await expect(lab.sentence).toContainText("which gives aSb");
  expect(readFileSync(info.outputPath("second.html"), "utf8")).toContain("The fonts' licences");
});

test("the preview follows the typing while the worker is busy with a slow scene", async ({ lab, page }) => {
  const slow = `#/trees?g=S -> SS | a&w=${"a".repeat(1200)}`;
  await page.goto(`${lab.site}#/lesson?show=edit&t=${encodeURIComponent(`# Before\n\n${slow}`)}`);
  await page.getByRole("button", { name: "Export" }).click();
  await page.getByRole("button", { name: "Handout" }).click();
  await lab.field("Lesson text").fill(`# After\n\n${slow}`);
  await expect(page.locator("article h1")).toHaveText("After");
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page.locator(".toast")).toContainText("Cancelled.");
});

test("a scene's field keeps what is typed into it while the page is redrawn", async ({ lab, page }) => {
  await lab.open("lesson", { t: `# Fields\n\n${TREE}`, show: "edit" });
  await lab.field("to step").fill("2");
  await page.setViewportSize({ width: 1300, height: 700 });
  await page.evaluate(() => dispatchEvent(new Event("resize")));
  await expect(lab.field("to step")).toHaveValue("2");
  await lab.field("to step").blur();
  await expect(lab.field("Lesson text")).toHaveValue(/until=2/);
});

test("a click on a preview that lags behind the text goes to the scene that was clicked", async ({ lab, page }) => {
  await lab.open("lesson", { t: `# Lag\n\n${TREE}`, show: "edit" });
  // In one task, so that the worker cannot answer in between.
  await page.evaluate(() => {
    const editor = document.querySelector(".writing textarea") as HTMLTextAreaElement;
    editor.value = editor.value.replace("# Lag", "# Lag\n\n#/cyk?g=S -> a&w=a");
    editor.dispatchEvent(new Event("input", { bubbles: true }));
    (document.querySelector(".still") as HTMLElement).click();
  });
  await expect(page.getByRole("region", { name: "Scene 2" }).locator(".live")).toBeVisible();
});

test("Edit and Done keep the keyboard's focus", async ({ lab, page }) => {
  await lab.open("lesson", { t: "# Focus" });
  await page.getByRole("button", { name: "Edit" }).press("Enter");
  await expect(page.getByRole("button", { name: "Done" })).toBeFocused();
});
