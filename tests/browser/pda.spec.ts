import { expect, type Lab, test } from "./lab.js";

async function centre(lab: Lab, selector: string) {
  const box = await lab.page.locator(selector).boundingBox();
  return box ? { x: box.x + box.width / 2, y: box.y + box.height / 2 } : Promise.reject(selector);
}

const state = (name: string) => `[aria-label="State ${name}"] .state`;

async function drag(lab: Lab, from: { x: number; y: number }, to: { x: number; y: number }) {
  await lab.page.mouse.move(from.x, from.y);
  await lab.page.mouse.down();
  await lab.page.mouse.move(to.x, to.y, { steps: 6 });
  await lab.page.mouse.up();
  await lab.idle();
}

test("draw a machine from nothing with the mouse, and run it", async ({ lab, page }) => {
  await lab.open("pda");
  await lab.click("Edit diagram");
  await lab.click("Start from nothing");
  await lab.click("Add state");
  await lab.click("to q0");
  await lab.submit("Labels", "a, eps -> A");
  const first = await centre(lab, state("q0"));
  await page.mouse.dblclick(first.x + 220, first.y);
  // Until the new state is drawn, the field is that of the old one.
  await expect(lab.field("Name")).toHaveValue("q1");
  await lab.submit("Name", "end");
  await lab.click("Accepting");
  await page.locator(state("q0")).click();
  await expect(lab.field("Name")).toHaveValue("q0");
  await drag(lab, await centre(lab, ".handle"), await centre(lab, state("end")));
  await lab.submit("Labels", "b, A / eps");
  const before = await lab.field("Automaton").inputValue();
  expect(before).toMatch(/^start: q0\naccept: end\nq0, a, ε -> q0, A\nq0, b, A -> end, ε\nlayout: q0 0 0, end \d+ /);

  const second = await centre(lab, state("end"));
  await drag(lab, second, { x: second.x, y: second.y + 120 });
  await expect(lab.field("Automaton")).toHaveValue(/end \d+ 1\d\d$/);
  await lab.click("Undo");
  await expect(lab.field("Automaton")).toHaveValue(before);

  await lab.click("Run");
  await lab.type("Word", "aab");
  await page.reload();
  await lab.idle();
  await lab.press("End");
  await expect(lab.verdict).toHaveAttribute("data-verdict", "accept");
  await expect(page.locator(".cards")).toContainText("⊢ (end, ε, A)");
  await lab.type("Word", "abb");
  await expect(lab.sentence).toContainText("No move from end reads the b at position 3");
});

test("states move and go by keyboard", async ({ lab, page }) => {
  await lab.open("pda", { show: "edit" });
  await page.locator('[aria-label="State q2"]').focus();
  await lab.press("ArrowDown");
  await expect(lab.field("Automaton")).toHaveValue(/layout:/);
  await lab.press("Delete");
  await expect(lab.field("Automaton")).not.toHaveValue(/q2/);
  await lab.press("Control+z");
  await expect(lab.field("Automaton")).toHaveValue(/q2, b, Z/);
});

test("a state is dragged by touch", async ({ lab, page, context }) => {
  await lab.open("pda", { show: "edit", m: "start: p\naccept: q\nlayout: p 0 0, q 200 0" });
  const { x, y } = await centre(lab, state("q"));
  const touch = await context.newCDPSession(page);
  for (const [type, down] of [
    ["touchStart", 0],
    ["touchMove", 30],
    ["touchMove", 110],
  ] as const) {
    await touch.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x, y: y + down }] });
  }
  await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect(lab.field("Automaton")).toHaveValue(/q 200 1\d\d/);
});

test("all branches, your own choices, conflicts and a list of words", async ({ lab, page }) => {
  await lab.open("pda");
  await lab.example("wwᴿ");
  await lab.press("End");
  await lab.click(/^\(q0, ε, abbaZ\)/);
  await expect(page.getByLabel("The stack, from the top: abbaZ.")).toBeVisible();
  await lab.choose(/^Show:/, /you choose/);
  await lab.click("q0, ε, ε → q1, ε");
  await lab.click("Can it still accept?");
  await expect(page.locator(".cards")).toContainText("No, not from here");
  await lab.click("See why");
  await lab.press("ArrowRight");
  await expect(lab.sentence).toContainText("an ε-move needs no input");
  await lab.choose(/^Show:/, /many words/);
  await lab.type("Words, one on each line", "aa\nab\neps");
  await expect(lab.sentence).toContainText("accepts 2 of 3 words");
});

test("a conversion's result can be used at once", async ({ lab }) => {
  await lab.open("pda", { show: "grammar", names: "short" });
  await lab.click("Use this grammar");
  await lab.click("aabb");
  await expect(lab.verdict).toHaveAttribute("data-verdict", "accept");
});
