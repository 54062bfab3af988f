import { expect, test } from "./lab.js";

const THREE = "{ a^k b^k c^k | k >= 0 }";

test("a proof follows the word as it is typed, and a poor word shows its survivor", async ({ lab }) => {
  await lab.open("pumping", { show: "proof", l: "{ ww | w in {a,b}* }", step: "end" });
  await expect(lab.sentence).toContainText("so L is not context-free");
  await lab.type("Your word", "a^n b a^n b");
  await expect(lab.sentence).toContainText("survives for every n ≥ 3");
  await lab.click("Find a word for me");
  await lab.press("End");
  await expect(lab.sentence).toContainText("so L is not context-free");
});

test("a division that is moved finds its own case, and leaves the next case be", async ({ lab, page }) => {
  await lab.open("pumping", { show: "proof", l: THREE, step: 4 });
  await page.getByRole("button", { name: /Where x ends/ }).focus();
  await lab.press("ArrowRight");
  await expect(lab.sentence).toHaveText("Case 1: vwx has no c.");
  await lab.press("ArrowRight");
  await lab.press("ArrowRight");
  await expect(lab.sentence).toContainText("vwx has more than n letters");
  await lab.click("Next →");
  await lab.click("Next →");
  await expect(lab.sentence).toContainText("Case 2: vwx has no a. In the picture");
});

test("a student gives the word and each i, in the course's letters", async ({ lab, page }) => {
  await lab.open("pumping", { show: "proof", l: "a^i b^j c^k | i < j < k", try: 1, parts: "uvxyz", constant: "p" });
  const answer = async (text: string) => {
    await page.locator(".field input").fill(text);
    await lab.click("Check");
  };
  await answer("a^p b^2p c^3p");
  await expect(lab.sentence).toContainText("But the division may have");
  await answer("a^p b^(p+1) c^(p+2)");
  await expect(lab.sentence).toContainText("Case 1: vxy has no c. Which i");
  await answer("0");
  await expect(lab.sentence).toContainText("is still in the language");
  await answer("2");
  await answer("0");
  await expect(lab.sentence).toContainText("not context-free. Right at the first try: 1 of 3.");
});

test("the computer takes an n that is large enough, and n stays with its language", async ({ lab, page }) => {
  await lab.open("pumping", { show: "game", l: "a^n b^n | n >= 5", step: 1 });
  await expect(lab.sentence).toHaveText("The computer chooses the constant n = 11.");
  await page.getByLabel("Another n").fill("40");
  await lab.click("Take");
  await expect(lab.sentence).toHaveText("You choose the constant n = 40.");
  await lab.type("Language", "a^n b^n");
  await lab.press("Escape");
  await lab.press("ArrowRight");
  await expect(lab.sentence).toHaveText("The computer chooses the constant n = 3.");
});
