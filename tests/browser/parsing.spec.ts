import { expect, test } from "./lab.js";

const SUMS = "E -> E+T | T\nT -> (E) | a";

test("a grammar that is not LL(1) is rewritten, and then parses", async ({ lab }) => {
  await lab.open("parsing", { g: SUMS, w: "a+a", method: "ll1", step: "end" });
  await expect(lab.sentence).toContainText("The next symbol does not tell which");
  await lab.open("parsing", { g: SUMS, w: "a+a", show: "left-recursion" });
  await lab.click("Use this grammar");
  await lab.press("End");
  await expect(lab.sentence).toContainText("a+a is accepted");
  await lab.type("Word", "a+)");
  await expect(lab.sentence).toContainText("At position 3 the parser expected ( or a, but there is )");
});

test("a member of a set gives its derivation, and a class leads to its method", async ({ lab, page }) => {
  await lab.open("parsing", { g: SUMS, w: "a", step: 10 });
  await page.getByRole("button", { name: "Why is ) in FOLLOW(T)?" }).click();
  await expect(page.locator(".cards")).toContainText("It came by");
  await lab.open("grammar", { g: "S -> iS | iSeS | a" });
  await lab.click("✗ LALR(1)");
  await lab.press("End");
  await expect(lab.sentence).toContainText("both ways lead to a tree of iiaea");
});

test("a student names a set by its buttons or by typing", async ({ lab, page }) => {
  await lab.open("parsing", { g: SUMS, w: "a", try: 1 });
  await lab.click("a");
  await lab.click("Check");
  await expect(lab.sentence).toContainText("1 symbol is still missing");
  await page.locator(".field input").fill("{(, a}");
  await lab.click("Check");
  await expect(lab.sentence).toContainText("What is FIRST(T)?");
});
