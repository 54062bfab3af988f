import { readFileSync } from "node:fs";
import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { expect, Lab, test } from "./lab.js";

const CELL = "Choose or type them, or none";

async function saved(page: Page, button: string) {
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: button }).click();
  return readFileSync(await (await download).path());
}

async function solve(student: Lab, link: string, cells: string[], grammar: string) {
  await student.page.goto(link);
  await student.idle();
  await student.click("Work on it");
  for (const cell of cells) await student.submit(CELL, cell);
  await student.click("Work on it");
  await student.type("Your grammar or PDA", grammar);
}

const violations = async (page: Page) =>
  (await new AxeBuilder({ page }).analyze()).violations.map(({ id, nodes }) => `${id} ${nodes[0].html.slice(0, 160)}`);

test("a sheet goes from setting through two hand-ins to the CSV", async ({ lab, page, browser }) => {
  await lab.open("cyk", { g: "S -> AB; A -> a; B -> b", w: "ab" });
  await lab.click("Try it yourself");
  await lab.click("Add to lesson");
  await lab.open("compare", { show: "make", g: "S -> aSb | ab", task: "Give a grammar for $a^n b^n$, $n \\ge 1$." });
  await lab.click("Add to lesson");
  await lab.click("Open the lesson");
  await lab.field("Points").first().fill("3");
  await lab.field("Points").first().blur();
  expect(await violations(page)).toEqual([]);
  await lab.click("Share");
  await expect(page.getByRole("dialog")).toContainText("suits homework and not exams");
  const link = await lab.field("Link").inputValue();
  await lab.press("Escape");

  const first = new Lab(await browser.newPage(), lab.site);
  await solve(first, link, ["B", "A", "B", "S"], "S -> ab");
  await expect(first.sentence).toContainText("aabb is missing");
  await first.page.goto("about:blank");
  await first.page.goto(link);
  await expect(first.page.locator(".state")).toHaveText("3 of 4 points");
  await first.click("Hand in");
  await first.type("Your name or student number", "Student 1");
  const file = await saved(first.page, "Save the file");

  const second = new Lab(await browser.newPage({ viewport: { width: 390, height: 760 } }), lab.site);
  await solve(second, link, ["B", "A"], "S -> aTb; T -> S | ε");
  expect(await second.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await second.click("Hand in");
  await second.type("Your name or student number", "=Student 2");
  const secondLink = await second.field("Link").inputValue();

  await lab.click("Mark");
  const files = { "1.txt": file, "2.txt": Buffer.from(secondLink), "cut.txt": file.subarray(0, 200) };
  await lab
    .field("Choose hand-ins")
    .setInputFiles(Object.entries(files).map(([name, buffer]) => ({ name, mimeType: "", buffer })));
  await expect(page.locator("article")).toContainText("2 hand-ins are marked, and 1 is not.");
  await expect(page.locator(".broken")).toContainText("cut.txt: This link is");
  expect(await violations(page)).toEqual([]);
  const lines = (await saved(page, "Marks as CSV")).toString().trim().split("\n");
  expect(lines.map((line) => line.split(",").slice(0, 6).join())).toEqual([
    "file,student,problem,title,points,out_of",
    "1.txt,Student 1,1,Problem 1: CYK,3,3",
    "1.txt,Student 1,2,Problem 2,0,1",
    "2.txt,'=Student 2,1,Problem 1: CYK,1,3",
    "2.txt,'=Student 2,2,Problem 2,1,1",
    "cut.txt,,,,,",
  ]);

  const commonest = page.locator(".mistakes li").first();
  await expect(commonest).toContainText("2× Problem 1");
  await page.goto(lab.site + (await commonest.getByRole("link").getAttribute("href")));
  await expect(lab.sentence).toContainText("✗");

  // A hand-in shows its answers, and offers no marking against the student's copy of the sheet.
  await page.goto(secondLink);
  await expect(page.locator(".state")).toHaveText("2 of 4 points");
  await expect(page.getByRole("button", { name: "Mark", exact: true })).toHaveCount(0);
  await Promise.all([first, second].map((student) => student.page.close()));
});

test("answers outlast a detour that changes the problem", async ({ lab, page }) => {
  await lab.open("lesson", { t: "#/cyk?g=S -> ab&w=ab&try=1" });
  await lab.click("Work on it");
  await lab.submit(CELL, "C_a");
  await lab.click("See the steps");
  await lab.click("Back to the problem that counts");
  await expect(page.locator(".scene-bar")).toContainText("0.33 of 1 point");
  await expect(lab.sentence).toContainText("Which variables derive b?");
});

test("without storage, answers are kept in the address", async ({ lab, page }) => {
  await page.addInitScript(() => Object.defineProperty(window, "localStorage", { get: () => null }));
  await lab.open("lesson", { t: "#/cyk?g=S -> a&w=a&try=1" });
  await lab.click("Work on it");
  await lab.submit(CELL, "S");
  await expect(page.locator(".toast")).toContainText("The address holds your work");
  await page.reload();
  await expect(page.locator(".state")).toHaveText("1 of 1 point");
});

const hex = (text: string) => Buffer.from(text).toString("hex");

test("the author sees what each problem counts, and why", async ({ lab, page }) => {
  const problem = "#/cyk?g=S -> a&w=a&try=1";
  const t = `## Aufgabe 1 (6 Punkte)\n### a)\n${problem}\n### b)\n${problem}\n## Problem 2: Mark it\n${problem}`;
  await lab.open("lesson", { t, show: "edit" });
  await expect(page.locator(".scene-bar")).toContainText([
    /of 3 points.*from the heading in line 1/,
    /of 3 points.*from the heading in line 1/,
    /of 1 point.*as none are stated/,
  ]);
  await expect(page.getByLabel("Doubts")).toContainText("Line 7: No points are stated");
});

test("marks appear as they are made, each with how sure it is", async ({ lab, page }) => {
  const t = `#/compare?show=solve&task=Balance.&ref=${hex("{w in {a,b,c}* | #a(w) = #b(w)}")}`;
  await lab.open("lesson", { t, show: "mark" });
  const files = Array.from({ length: 30 }, (_, student) => {
    const extra = student === 0 ? "a" : `ab${"c".repeat(student)}`;
    const work = `1 #/compare?c=${encodeURIComponent(`S -> aSbS | bSaS | cS | ε | ${extra}`)}`;
    const link = `#/lesson?t=${encodeURIComponent(t)}&student=${student}&work=${encodeURIComponent(work)}`;
    return { name: `${student}.txt`, mimeType: "", buffer: Buffer.from(link) };
  });
  // With a worker's clock that runs fast, even a quick machine has a moment between the first marks and the last.
  for (const worker of page.workers()) {
    await worker.evaluate(() => {
      let now = 0;
      Date.now = () => {
        now += 50;
        return now;
      };
    });
  }
  await page.evaluate(() => {
    const counts = new Set<number>();
    new MutationObserver(() => {
      counts.add(document.querySelectorAll(".marks tr").length);
      document.body.dataset.tables = String(counts.size);
    }).observe(document.body, { childList: true, subtree: true });
  });
  await lab.field("Choose hand-ins").setInputFiles(files);
  await expect(page.getByRole("button", { name: "Marks as CSV" })).toBeVisible({ timeout: 60_000 });
  expect(Number(await page.locator("body").getAttribute("data-tables"))).toBeGreaterThan(2);
  await expect(page.locator(".marks small").nth(0)).toHaveText("proved");
  await expect(page.locator(".marks small").nth(1)).toHaveText(/^checked up to length \d+$/);
});
