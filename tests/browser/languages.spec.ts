import { expect, Lab, test } from "./lab.js";

test("win the pumping game on aⁿbⁿcⁿ", async ({ lab }) => {
  await lab.open("pumping", { show: "game", l: "a^n b^n c^n" });
  await lab.press("ArrowRight", 2);
  await lab.submit("z, like aabb or a^n b^n", "a^n b^n");
  await expect(lab.sentence).toContainText("is not in the language");
  await lab.submit("z, like aabb or a^n b^n", "a^n b^n c^n");
  await lab.press("PageDown", 2);
  await lab.click("1");
  await expect(lab.sentence).toContainText("Try another i");
  await lab.click("2");
  await expect(lab.sentence).toContainText("You win");
  await lab.press("End");
  await expect(lab.sentence).toContainText(/divisions are refuted. That covers n = \d only/);
});

test("the computer survives on ww when z is aⁿb aⁿb", async ({ lab }) => {
  await lab.open("pumping", { show: "game", l: "ww | w in {a,b}*", "z-pattern": "aⁿb aⁿb", step: 4 });
  await lab.click("3");
  await expect(lab.sentence).toContainText("The computer survives every i up to 30");
  await lab.press("End");
  await expect(lab.sentence).toContainText("Nor does surviving make a language context-free");
});

test("the defender drags the cuts, and an illegal division is explained", async ({ lab, page }) => {
  await lab.open("pumping", { show: "game", l: "a^n b^n", side: "defender", n: 3, step: 3 });
  await page
    .getByLabel(/Where y begins/)
    .locator(".handle")
    .dragTo(page.locator(".cell").last(), { force: true });
  await expect(lab.sentence).toContainText("at most n = 3");
  await lab.open("pumping", { show: "game", l: "a^n b^n", side: "defender", n: 3, step: 3, cuts: "2-2-3-4" });
  await page.getByLabel(/Where w begins/).focus();
  await lab.press("ArrowRight");
  await lab.click("Go on");
  await expect(lab.sentence).toContainText("You survive");
});

test("each pumped word of the proof is parsed, and a short word gets an offer", async ({ lab }) => {
  await lab.open("pumping", { g: "S -> aSb | ab", w: "ab" });
  await lab.click(/^Take a/);
  await lab.click("3");
  await lab.click("+1");
  await expect(lab.sentence).toContainText("With the middle part 4 times");
  await expect(lab.verdict).toHaveAttribute("data-verdict", "accept");
});

test("compare finds a missing and an extra word, each with a way to its tree or run", async ({ lab, page }) => {
  await lab.open("compare", {
    g: "S -> aSb | a",
    c: "start: p\naccept: empty stack\np, a, ε -> p, A\np, b, A -> p, ε",
  });
  await expect(lab.sentence).toHaveText("The languages differ: ε is missing and a should not be there.");
  await lab.click("Its run");
  await expect(lab.verdict).toHaveAttribute("data-verdict", "accept");
  await page.goBack();
  await lab.type("Reference: grammar, PDA or set", "a^(n+1) b^n");
  await expect(lab.sentence).toContainText("The languages are equal. Both lie within a∗b∗");
  await lab.type("Reference: grammar, PDA or set", "a^(n+1) b^n | n != 100");
  await expect(lab.sentence).toHaveText("The languages differ: a101b100 should not be there.");
});

test("a search shows its progress and can be cancelled", async ({ lab, page }) => {
  await page.goto(`${lab.site}#/trees?show=search&max=500&g=${encodeURIComponent("S -> aSa | bSb | ε")}`);
  await page.getByRole("button", { name: "Cancel" }).first().dispatchEvent("click");
  await expect(lab.sentence).toContainText(/no ambiguous word up to length \d+\. That proves nothing/);
  await lab.example("Find the ambiguous word");
  await lab.click("Show two of its trees");
  await expect(lab.sentence).toContainText("aaab has 2 parse trees");
});

test("derive by hand, with undo and a hint", async ({ lab, page }) => {
  await lab.open("grammar", { show: "derive", g: "S -> aSb | eps", w: "ab" });
  await lab.click("S → aSb");
  await lab.click("S → aSb");
  await lab.click(/still be reached/);
  await expect(page.locator(".side")).toContainText("No: no derivation");
  await lab.click("Undo");
  await lab.click("S → ε");
  await expect(lab.verdict).toHaveAttribute("data-verdict", "accept");
});

test("constructions chain", async ({ lab, page }) => {
  await lab.open("constructions", { show: "star", g: "S -> aSb | ab" });
  await lab.click("as first operand");
  await lab.choose(/^Build/, /^intersection with/);
  await lab.type("Regular language", "(ab)*");
  await expect(page.locator(".side")).toContainText("ε ab abab ababab");
  await lab.example("Intersection fails");
  await lab.press("End");
  await lab.click("Play the pumping game on it");
  await expect(lab.field("Language")).toHaveValue("a^n b^n c^n");
});

test("practice: CYK by keyboard and by touch, a normal form, a configuration, and another one", async ({
  lab,
  page,
}) => {
  await lab.open("cyk");
  await lab.click("Try it yourself");
  for (const answer of ["B", "A"]) await lab.submit("Choose or type them, or none", answer);
  await lab.click("Next →");
  for (const answer of ["AC", "B", "AC", "A"]) await lab.submit("Choose or type them, or none", answer);
  await lab.click("Next →");
  await lab.submit("Choose or type them, or none", "Ø");
  await expect(lab.sentence).toContainText("only through your earlier entry");
  await lab.click("Next →");
  for (const name of ["S", "C", "Check"]) await lab.click(name);
  await expect(lab.sentence).toContainText("Right: just S and C derive ab");
  await lab.click("Give me a hint");
  await expect(page.locator(".cards")).toContainText("Split it as b · a");
  await lab.click("Another one");
  const [seed, grammar] = [page.url().match(/seed=(\d+)/)?.[1] ?? "", await lab.field("Grammar").inputValue()];
  await lab.open("cyk", { seed, try: 1 });
  await expect(lab.field("Grammar")).toHaveValue(grammar);

  await lab.open("normal-forms", { g: "S -> aAb; A -> c | eps", try: 1 });
  await lab.submit("Choose or type them, or none", "A");
  await lab.field("Change this copy").fill("S -> aAb\nA -> c");
  await lab.click("Check");
  await expect(lab.sentence).toContainText("the word ab is lost");

  await lab.open("pda", { try: 1 });
  await lab.submit("State, rest of the word, stack", "q1, aaabbb, Z");
  await expect(lab.sentence).toContainText("reads a");
  await lab.submit("State, rest of the word, stack", "q1, aabbb, Z");
  await expect(lab.sentence).toContainText("Right");
});

test("an exercise link checks an answer without showing the reference", async ({ lab, page, browser }) => {
  await lab.open("compare", { show: "make", g: "Secret -> a Secret b | eps", task: "<b>Match</b> them." });
  await lab.click("Open the exercise");
  await lab.click("Share");
  const link = await lab.field("Link").inputValue();
  const student = new Lab(await browser.newPage(), lab.site);
  await student.page.goto(link);
  await student.type("Your grammar or PDA", "S -> aSb | ab");
  await expect(student.sentence).toContainText("ε is missing");
  await expect(student.page.locator(".panes")).toContainText(/<b>Match<\/b> them\..*not for exams/);
  expect(link + (await student.page.content())).not.toContain("Secret");
  expect(page.url()).not.toContain("Secret");

  await student.type("Your grammar or PDA", "S -> aSb | b");
  await expect(student.sentence).toContainText("b should not be there");
  await student.click("Its tree");
  await student.page.getByRole("link", { name: "Compare" }).click();
  await expect(student.sentence).toContainText("b should not be there");
  await student.click("Leave the exercise");
  await expect(student.field("Grammar")).toHaveValue("S -> aSb | b");
});

test("a construction that is refused can be changed for another", async ({ lab }) => {
  await lab.open("constructions", { show: "to-automaton", g: "S -> Sa | b" });
  await expect(lab.sentence).toContainText("not right-linear");
  await lab.choose(/Build: right-linear/, /reversal/);
  await lab.press("End");
  await expect(lab.page.locator(".panes")).toContainText("aS");
});

test("a link with only a seed opens its exercise", async ({ lab }) => {
  await lab.open("cyk", { try: 1, seed: 7 });
  const drawn = await lab.field("Grammar").inputValue();
  await lab.open("cyk", { try: 1, seed: 8 });
  await expect(lab.field("Grammar")).not.toHaveValue(drawn);
  await lab.open("cyk", { try: 1, seed: 7 });
  await expect(lab.field("Grammar")).toHaveValue(drawn);
});

test("the solution of a long CYK exercise goes on to its verdict", async ({ lab }) => {
  await lab.open("cyk", { try: 1, g: "S -> SS | a", w: "a".repeat(15) });
  const solution = (await lab.exported("Worked solution")).toString().replace(/<[^>]*>/g, "");
  expect(solution).toContain("is in the language");
  expect(solution).toContain("The tree is complete");
});

test("a suggested rule mends the grammar in one click", async ({ lab }) => {
  await lab.open("compare", { g: "S -> aSb | bSa | ε", c: "{ w in {a,b}* | #a(w) = #b(w) }" });
  await lab.click("Suggest a rule");
  await lab.click("Do that");
  await expect(lab.sentence).toContainText("They agree on all words up to length 14");
  await expect(lab.field("Grammar")).toHaveValue(/S ?S/);
});

test("examples are found by course, and a lecture's run by its number", async ({ lab, page }) => {
  await lab.open("cyk");
  await lab.click("Examples");
  const ofAnotherCourse = page.locator(".example b", { hasText: "The upper triangle" });
  await expect(ofAnotherCourse).not.toHaveCount(0);
  await lab.click("Aalto");
  await expect(ofAnotherCourse).toHaveCount(0);
  await page.locator(".example b", { hasText: "A grammar as three states" }).click();
  await lab.press("End");
  await expect(page.locator(".cards")).toContainText("abSaSbS");
});
