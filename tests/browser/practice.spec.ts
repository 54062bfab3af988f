import { CLASSIC, expect, type Lab, test } from "./lab";

const VARIABLES = "Choose or type them, or none";

async function tap(lab: Lab, ...names: string[]) {
  for (const name of names) {
    await lab.page.getByRole("button", { name, exact: true }).first().tap();
    await lab.idle();
  }
}

async function reload(lab: Lab) {
  await lab.page.reload();
  await lab.idle();
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true });

  test("a whole CYK table by touch, with a mistake and a reload", async ({ lab }) => {
    await lab.open("cyk", { g: CLASSIC, w: "baab", try: 1 });
    await tap(lab, "B", "Check", "A", "Check");
    await expect(lab.sentence).toContainText("you missed a rule");
    await tap(lab, "C");
    await reload(lab);
    await expect(lab.field(VARIABLES)).toHaveValue("A, C");
    await tap(lab, "Check");
    for (const cell of ["AC", "B", "SA", "B", "SC", "∅", "B", "∅"]) await tap(lab, ...cell, "Check");
    await expect(lab.sentence).toContainText("The whole table is right.");
    await expect(lab.sentence).toContainText("Right at the first try: 9 of 10.");
  });

  test("a whole Chomsky normal form by touch, in the student's own names", async ({ lab }) => {
    const write = async (grammar: string) => {
      await lab.type("Change this copy", grammar);
      await tap(lab, "Check");
    };
    await lab.open("normal-forms", { g: "S -> 0S0 | 1 | ε", try: 1 });
    await write("S -> 0S0 | 1 | ε\nT -> S");
    await tap(lab, "Next question", "T", "S", "Check");
    await write("T -> S | ε\nS -> 0S0 | 1");
    await expect(lab.sentence).toContainText("also needs 00, as S is nullable");
    await lab.type("Change this copy", "T -> S | ε\nS -> 0S0 | 1 | 0");
    await reload(lab);
    await expect(lab.field("Change this copy")).toHaveValue("T -> S | ε\nS -> 0S0 | 1 | 0");
    await write("T -> S | ε\nS -> 0S0 | 1 | 00");
    await tap(lab, "Next question", "S", "Check");
    await write("T -> 0S0 | 1 | 00 | ε\nS -> 0S0 | 1 | 00");
    await tap(lab, "Next question");
    await write("T -> NSN | 1 | NN | ε\nS -> NSN | 1 | NN\nN -> 0");
    await tap(lab, "Next question");
    await write("T -> PN | 1 | NN | ε\nS -> PN | 1 | NN\nN -> 0\nP -> NS");
    await expect(lab.sentence).toContainText("Right, and different");
    await tap(lab, "See the score");
    await expect(lab.sentence).toContainText("Right at the first try: 6 of 7.");
  });

  test("an arrow gets a second label without a Shift key, and a half-typed one is kept", async ({ lab, page }) => {
    await lab.open("pda", { m: "start: p\naccept: p", show: "edit", state: "p", to: "p" });
    await page.keyboard.type("a, eps -> A");
    await tap(lab, "Add a label");
    await page.keyboard.type("b, A");
    for (const view of ["CYK", "PDA"]) await page.getByRole("link", { name: view, exact: true }).tap();
    await reload(lab);
    await expect(lab.field("Labels")).toHaveValue("a, eps -> A\nb, A");
    await lab.type("Labels", "a, eps -> A\nb, A -> eps");
    await tap(lab, "Apply");
    await expect(page.locator("[data-picture]")).toContainText("b, A");
  });
});

test("a double click on Check, or Enter twice, does not answer the next question", async ({ lab, page }) => {
  await lab.open("cyk", { g: CLASSIC, w: "baa", try: 1 });
  await lab.click("B");
  await page.getByRole("button", { name: "Check" }).dblclick({ delay: 100 });
  await lab.idle();
  await lab.submit(VARIABLES, "A and C");
  await lab.press("Enter");
  await expect(page.locator(".toast")).toContainText("The box is empty.");
  for (const cell of ["A, C", "S, A", "B", "-"]) await lab.submit(VARIABLES, cell);
  await expect(lab.sentence).toContainText("Right at the first try: 6 of 6.");
});

test("answers survive the player, another view and Back", async ({ lab, page }) => {
  await lab.open("trees", { g: CLASSIC, w: "ba" });
  await page.getByRole("link", { name: "CYK", exact: true }).click();
  await lab.click("Try it yourself");
  await lab.submit(VARIABLES, "B");
  await page.keyboard.type("A, ");
  for (const name of ["Next →", "← Back"]) await lab.click(name);
  await expect(lab.field(VARIABLES)).toHaveValue("A, ");
  await page.goBack();
  await reload(lab);
  await page.getByRole("link", { name: "CYK", exact: true }).click();
  await expect(lab.field(VARIABLES)).toHaveValue("A, ");
  await expect(lab.sentence).toContainText("Right: just B derives b");
});

test("after Back from a drawing, a button leads to it again", async ({ lab, page }) => {
  await lab.open("pda", { show: "edit" });
  for (const name of ["Start from nothing", "Add state", "Add state"]) await lab.click(name);
  const drawn = await lab.field("Automaton").inputValue();
  await page.goBack();
  await expect(lab.field("Automaton")).not.toHaveValue(drawn);
  await lab.click("Back to your automaton");
  await expect(lab.field("Automaton")).toHaveValue(drawn);
});
