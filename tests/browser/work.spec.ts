import { readFileSync } from "node:fs";
import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { expect, Lab, test } from "./lab.js";

const CELL = "Choose or type them, or none";
const ANSWER = "Your grammar or PDA";
const NAME = "Your name or student number";
const TABLE = "#/cyk?g=S -> AB; A -> a; B -> b&w=ab&try=1&points=3";
const exercise = (reference: string) =>
  `#/compare?show=solve&task=Give a grammar.&ref=${Buffer.from(reference).toString("hex")}`;
const sheet = (...problems: string[]) =>
  `# Homework\n\n${problems.map((problem, index) => `## Problem ${index + 1}\n\n${problem}\n\n`).join("")}`;
const SHEET = sheet(TABLE, exercise("S -> aSb | ab"), exercise("S -> aS | b"));

const points = (lab: Lab) => lab.page.locator(".state");
const stored = (page: Page) => page.evaluate(() => ({ ...localStorage }));

async function workOn(lab: Lab, problem: number) {
  await lab.page
    .locator(".scene-box")
    .nth(problem - 1)
    .getByRole("button", { name: "Work on it" })
    .click();
  await lab.idle();
}

async function solve(lab: Lab, problem: number, grammar: string) {
  await workOn(lab, problem);
  await lab.type(ANSWER, grammar);
}

async function reload(lab: Lab) {
  await lab.page.reload();
  await lab.idle();
}

/** A deaf tab gets none of the events by which it would learn of the others. */
async function secondTab(lab: Lab, { isDeaf = false } = {}) {
  const tab = new Lab(await lab.page.context().newPage(), lab.site);
  if (isDeaf) {
    await tab.page.addInitScript(() => {
      for (const name of ["storage", "focus", "visibilitychange"]) {
        addEventListener(name, (event) => event.stopImmediatePropagation(), true);
      }
    });
  }
  await tab.open("lesson", { t: SHEET });
  return tab;
}

/** Takes all the room that the browser gives. */
const fillStorage = (page: Page) =>
  page.evaluate(() => {
    let filler = "";
    for (let size = 1 << 23; size >= 1; size >>= 1) {
      try {
        localStorage.setItem("filler", filler + "x".repeat(size));
        filler += "x".repeat(size);
      } catch {}
    }
  });

async function handIn(lab: Lab) {
  await lab.click("Hand in");
  await lab.type(NAME, "Student 1");
  const link = await lab.field("Link").inputValue();
  await lab.press("Escape");
  return link;
}

test("exercises with one task keep their own answers, and a right one keeps its points", async ({ lab, page }) => {
  await lab.open("lesson", { t: SHEET });
  await solve(lab, 2, "S -> aSb | ab");
  await solve(lab, 3, "S -> aS | b");
  await lab.type(ANSWER, "S -> aS | b | c");
  await expect(points(lab)).toHaveText("2 of 5 points");
  await reload(lab);
  await expect(points(lab)).toHaveText("2 of 5 points");
  await page.goto(await handIn(lab));
  await expect(page.locator(".callout")).toContainText("hand-in of Student 1");
  await expect(points(lab)).toHaveText("2 of 5 points");
});

test("a second tab follows the first, in its live scene and in the name", async ({ lab }) => {
  await lab.open("lesson", { t: SHEET });
  const other = await secondTab(lab);
  await workOn(other, 2);
  await solve(lab, 2, "S -> aSb | ab");
  await expect(other.field(ANSWER)).toHaveValue("S -> aSb | ab");
  await other.click("Hand in");
  await handIn(lab);
  await expect(other.field(NAME)).toHaveValue("Student 1");
  await workOn(lab, 1);
  await lab.submit(CELL, "A");
  await expect(other.page.locator(".hand-in tr").first()).toContainText("1 of 3");
});

test("a tab that has heard nothing overwrites nothing, and hands in the newest answers", async ({ lab, page }) => {
  await lab.open("lesson", { t: SHEET });
  await workOn(lab, 1);
  await lab.submit(CELL, "A");
  const stale = await secondTab(lab, { isDeaf: true });
  await lab.submit(CELL, "B");
  await lab.submit(CELL, "S");
  const before = await stored(page);
  await workOn(stale, 1);
  await stale.page.locator(".live").press("ArrowLeft");
  await stale.idle();
  await expect(points(stale)).toHaveText("1 of 5 points");
  expect(await stored(stale.page)).toEqual(before);

  await solve(stale, 2, "S -> aSb | ab");
  await solve(lab, 3, "S -> aS | b");
  await page.goto(await handIn(stale));
  await expect(page.locator(".callout")).toContainText("hand-in of Student 1");
  await expect(points(lab)).toHaveText("5 of 5 points");
});

test("a corrected sheet takes the answers over, and next week's sheet only offers them", async ({ lab, page }) => {
  await lab.open("lesson", { t: SHEET });
  await solve(lab, 2, "S -> aSb | ab");
  await lab.open("lesson", { t: `${SHEET}Due on Monday.` });
  await expect(page.locator(".callout")).toHaveText("Your answers were copied from another version of this sheet.");
  await expect(points(lab)).toHaveText("1 of 5 points");

  await lab.open("lesson", { t: sheet(exercise("S -> ab | aSb")) });
  await expect(points(lab)).toHaveText("0 of 1 point");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await lab.click("Copy my answers");
  await expect(points(lab)).toHaveText("1 of 1 point");
});

test("an author's answers outlast their edits, under one stored sheet", async ({ lab, page }) => {
  await lab.open("lesson", { t: SHEET, show: "edit" });
  await solve(lab, 2, "S -> aSb | ab");
  await page.locator(".writing textarea").fill(SHEET.replace("Homework", "Week 1"));
  await page.locator(".writing textarea").pressSequentially("Good luck");
  await lab.idle();
  await solve(lab, 3, "S -> aS | b");
  await lab.click("Done");
  await reload(lab);
  await expect(points(lab)).toHaveText("2 of 5 points");
  expect(Object.keys(await stored(page)).filter((key) => key.startsWith("cflab.2.sheet."))).toHaveLength(1);
});

test("with storage full, a reload keeps the newer lesson, grammar and answers", async ({ lab, page }) => {
  const editor = page.locator(".writing textarea");
  await lab.open("cyk", { g: "S -> a", w: "a" });
  await lab.type("Word", "aa");
  await lab.open("lesson", { t: "# Old", show: "edit" });
  await fillStorage(page);
  await editor.fill("# A newer and longer text");
  await expect(page.locator(".toast")).toContainText("The address holds your work");
  await page.evaluate(() => dispatchEvent(new Event("focus")));
  await reload(lab);
  await expect(editor).toHaveValue("# A newer and longer text");

  await lab.open("cyk", { g: "S -> a", w: "aa" });
  await lab.type("Word", "aaaaaaaa");
  await reload(lab);
  await expect(lab.field("Word")).toHaveValue("aaaaaaaa");

  await lab.open("lesson", { t: SHEET });
  await solve(lab, 2, "S -> aSb | ab");
  await expect(page.locator("article > .note")).toContainText("could not store your latest answers");
  await reload(lab);
  await expect(points(lab)).toHaveText("1 of 5 points");
  await page.evaluate(() => localStorage.removeItem("filler"));
  await reload(lab);
  await expect(page).not.toHaveURL(/work=/);
  await lab.open("lesson", { t: SHEET });
  await expect(points(lab)).toHaveText("1 of 5 points");
});

test("handing in warns of an answer that is not checked, and leads to it", async ({ lab, page }) => {
  await lab.open("lesson", { t: SHEET });
  await workOn(lab, 1);
  await lab.type(CELL, "A");
  await workOn(lab, 2);
  await lab.click("Hand in");
  await expect(page.getByRole("dialog")).toContainText("You have not checked 1 answer.");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await lab.click("Go to “Problem 1”");
  await expect(lab.field(CELL)).toHaveValue("A");
});

test("a begun sheet is listed, and can be removed or cleared with the name", async ({ lab, page }) => {
  page.on("dialog", (dialog) => dialog.accept());
  await lab.open("lesson", { t: SHEET });
  await solve(lab, 2, "S -> aSb | ab");
  await handIn(lab);
  const other = await secondTab(lab);
  await lab.open("lesson");
  await lab.click(/^Homework\s*1 of 3 problems begun/);
  await expect(points(lab)).toHaveText("1 of 5 points");
  await lab.open("lesson");
  await lab.click("Remove “Homework”");
  await expect(page.locator(".begun")).toHaveCount(0);
  await expect(points(other)).toHaveText("0 of 5 points");

  await solve(other, 3, "S -> aS | b");
  await expect(page.locator(".begun")).toHaveCount(1);
  await lab.click("Clear my name and answers");
  await expect(other.field(ANSWER)).toHaveValue("");
  await other.click("Hand in");
  await expect(other.field(NAME)).toHaveValue("");
  expect(Object.keys(await stored(page))).toEqual(["cflab.2.cleared"]);
});

test("a student goes on from their saved copy, which replaces nothing unasked", async ({ lab, page }) => {
  await page.addInitScript(() => {
    if (!isSecureContext) return;
    navigator.storage.persist = async () => {
      document.documentElement.dataset.persist = "asked";
      return true;
    };
  });
  await lab.open("lesson", { t: SHEET });
  await workOn(lab, 2);
  await expect(page.locator("html")).not.toHaveAttribute("data-persist");
  await lab.type(ANSWER, "S -> aSb | ab");
  await expect(page.locator("html")).toHaveAttribute("data-persist", "asked");
  await solve(lab, 3, "S -> b");
  await handIn(lab);
  await lab.click("Hand in");
  const download = page.waitForEvent("download");
  await lab.click("Save the file");
  const buffer = readFileSync(await (await download).path());

  await page.evaluate(() => localStorage.clear());
  await lab.open("lesson", { t: SHEET });
  await solve(lab, 3, "S -> aS | b");
  await lab.open("lesson");
  const before = await stored(page);
  await page.locator("header input[type=file]").setInputFiles({ name: "copy.txt", mimeType: "", buffer });
  await expect(page.locator(".callout")).toContainText("This browser has other answers");
  expect(await stored(page)).toEqual(before);
  await lab.click("Keep this browser's answers");
  await expect(page).not.toHaveURL(/student=/);
  await lab.open("lesson", { t: SHEET });
  await expect(points(lab)).toHaveText("2 of 5 points");
});

test("a copy that is opened on its sheet does not take on another student's name or answers", async ({ lab, page }) => {
  await lab.open("lesson", { t: SHEET });
  await solve(lab, 2, "S -> aSb | ab");
  const buffer = Buffer.from(await handIn(lab));
  await page.evaluate(() => localStorage.clear());
  await lab.open("lesson", { t: SHEET });
  await solve(lab, 3, "S -> aS | b");
  await lab.click("Hand in");
  await lab.type(NAME, "Student 2");
  await lab.press("Escape");

  await page.locator("header input[type=file]").setInputFiles({ name: "copy.txt", mimeType: "", buffer });
  await lab.click("Open it to go on working");
  await expect(page.locator(".callout")).toContainText("already has answers to this sheet, by Student 2");
  await lab.click("Delete those, and go on from here");
  await lab.open("lesson", { t: SHEET });
  await lab.click("Hand in");
  await expect(lab.field(NAME)).toHaveValue("Student 1");
  await expect(page.locator(".hand-in tr")).toContainText(["not answered", "✓", "not answered"]);
});

test("with storage full, the warning outlasts typing, and the answers outlast leaving the sheet", async ({
  lab,
  page,
}) => {
  await lab.open("lesson", { t: SHEET });
  await solve(lab, 2, "S -> aSb | ab");
  await fillStorage(page);
  await workOn(lab, 3);
  await lab.field(ANSWER).pressSequentially("S -> aS | b", { delay: 50 });
  await expect(points(lab)).toHaveText("2 of 5 points");
  await expect(page.locator(".toast")).toContainText("storage is full");
  await lab.click("Dismiss");
  await page.getByRole("link", { name: "Lessons", exact: true }).click();
  await expect(page.locator(".toast")).toContainText("Before you close or reload this tab");
  await lab.click(/^Homework/);
  await expect(points(lab)).toHaveText("2 of 5 points");
  await expect(page.locator("article > .note")).toContainText("could not store your latest answers");
});
