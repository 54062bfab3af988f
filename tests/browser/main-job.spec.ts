import { CLASSIC, expect, Lab, test } from "./lab.js";

test("type a grammar, step through CYK, and reopen the link at the same step", async ({ lab, page, browser }) => {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await lab.open("cyk", { g: "S -> x", w: "x" });
  await lab.field("Grammar").clear();
  await lab.field("Grammar").pressSequentially(CLASSIC);
  await lab.type("Word", "baaba");
  await lab.press("PageDown", 12);
  const told = "C derives a and C derives ab, so by the rule B → CC, B derives aab.";
  await expect(lab.sentence).toHaveText(told);
  await expect(page.locator("td.left")).toHaveText("A, C");
  await expect(page.locator("td.right")).toHaveText("S, C");
  await lab.click("Share");
  await expect(page.getByText("Link copied.")).toBeVisible();
  const other = new Lab(await browser.newPage(), lab.site);
  await other.page.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(other.sentence).toHaveText(told);
  await expect(other.field("Grammar")).toHaveValue(CLASSIC);
  await other.press("End");
  await expect(other.verdict).toHaveAttribute("data-verdict", "accept");
  await expect(other.sentence).toContainText("2 · 5 − 1 = 9 steps");
  await page.reload();
  await expect(lab.sentence).toHaveText(told);
});

test("an entry says why it is there, and leads to its step", async ({ lab, page }) => {
  await lab.open("cyk", { step: 26, layout: "triangle" });
  const entry = page.locator("td.yes button").first();
  await entry.hover();
  await expect(page.locator(".cards")).toContainText("by the rule S → BC, S derives baaba");
  await page.mouse.down();
  await page.mouse.up();
  await expect(page.locator(".position")).toHaveText("Step 22 of 35");
  await lab.choose(/One step/, /a row/);
  await expect(lab.sentence).toHaveText("Length 5: S, A and C derive baaba.");
});

test("another grammar is converted, with a jump to the steps and back", async ({ lab, page }) => {
  await lab.open("cyk", { g: "S -> aSb | eps", w: "", step: "end" });
  await expect(lab.verdict).toHaveAttribute("data-verdict", "accept");
  await lab.type("Word", "axb");
  await expect(lab.sentence).toContainText("x, at position 2, is not a terminal");
  await lab.click("See the steps");
  await lab.press("End");
  await expect(page.locator(".cards")).toContainText("same words up to length 8");
  await lab.click("Use this grammar");
  await expect(page.locator(".readout")).toContainText("Already in Chomsky normal form.");
  await lab.click("Undo");
  await expect(lab.field("Grammar")).toHaveValue("S -> aSb | eps");
  await page.evaluate(() => history.go(-2));
  await expect(page.locator("nav [aria-current]")).toHaveText("CYK");
  await expect(lab.field("Word")).toHaveValue("axb");
});

test("the player plays, changes speed and seeks by phase", async ({ lab, page }) => {
  await lab.open("cyk");
  await page.getByText("Length 3", { exact: true }).last().click();
  await expect(page.locator(".position")).toHaveText("Step 10 of 35");
  await lab.press("Shift+ArrowRight", 3);
  await lab.click("Speed 1×");
  await lab.click("Speed 2×");
  await lab.click("Play");
  await expect(page.locator(".position")).toHaveText("Step 35 of 35");
  await expect(page.getByRole("button", { name: "Play", exact: true })).toBeVisible();
});

test("broken text keeps the picture, marks every place, and its fixes can be undone natively", async ({
  lab,
  page,
}) => {
  await lab.open("cyk", { step: 12 });
  await lab.type("Grammar", "S -> aSb | e\nfoo\nbar");
  await expect(lab.sentence).toContainText("Line 2, column 1");
  await expect(page.locator("pre .error")).toHaveText(["foo", "bar"]);
  await expect(page.locator(".scene[inert] table")).toBeVisible();
  await lab.type("Grammar", "S -> aSb | e");
  await lab.click("It is the empty word");
  await expect(lab.field("Grammar")).toHaveValue("%empty e\nS -> aSb | e");
  await expect(page.locator("pre .is-empty")).toHaveText("e");
  await lab.press("Control+z");
  await expect(lab.field("Grammar")).toHaveValue("S -> aSb | e");
});

test("a draft survives closing the tab and editing someone's link", async ({ lab, page, context }) => {
  await lab.open("cyk");
  await lab.type("Grammar", "S -> mine");
  await lab.open("cyk", { g: "S -> theirs" });
  const later = new Lab(await context.newPage(), lab.site);
  await later.page.goto(lab.site);
  await expect(later.field("Grammar")).toHaveValue("S -> mine");
  await lab.type("Grammar", "S -> theirs | x");
  await lab.example("S -> mine");
  await expect(lab.field("Grammar")).toHaveValue("S -> mine");
  await lab.choose(/Display/, /λ/);
  await lab.open("normal-forms");
  await expect(page.locator(".panes")).toContainText("λ");
});

test("a cut-off or altered link says so and shows no grammar", async ({ lab, page }) => {
  await lab.open("cyk");
  await expect(page.locator("main textarea")).not.toHaveCount(0);
  const whole = page.url();
  for (const [url, message] of [
    [whole.slice(0, whole.indexOf("%0AB")), "cut off"],
    [whole.replace("CC", "CA"), "damaged"],
  ]) {
    await page.goto(url);
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(page.locator("main textarea")).toHaveCount(0);
  }
});

test("a JFLAP file opens, exports and opens again; another kind is refused by name", async ({ lab, page }) => {
  await lab.open("pda");
  const file = await lab.exported("JFLAP");
  await expect(page.locator(".toast")).toContainText("JFLAP's stack starts with Z");
  await lab.open("cyk", { g: "S -> a", w: "aabb" });
  await lab.openFile(Buffer.from(`\ufeff${file}`, "utf16le"));
  await expect(lab.field("Automaton")).toHaveValue(/stack: Z[\s\S]*layout: q0/);
  await lab.press("End");
  await expect(lab.verdict).toHaveAttribute("data-verdict", "accept");
  for (const [kind, xml, said] of [
    ["drop", "<structure><type>turing</type></structure>", "Turing machine"],
    ["paste", "<structure><type>grammar</type><production><left>S</left></production></structure>", "Opened"],
  ]) {
    await page.evaluate(
      ([kind, xml]) => {
        const data = new DataTransfer();
        if (kind === "drop") data.items.add(new File([xml], "x.jff"));
        else data.setData("text/plain", xml);
        const init = { bubbles: true, dataTransfer: data, clipboardData: data };
        document.body.dispatchEvent(kind === "drop" ? new DragEvent(kind, init) : new ClipboardEvent(kind, init));
      },
      [kind, xml],
    );
    await expect(page.locator(".toast")).toContainText(said);
  }
  await expect(lab.field("Grammar")).toHaveValue("S -> ε");
});

test("an unknown value in a link is pointed out, also when presenting or embedded", async ({ lab, page }) => {
  for (const mode of [{}, { present: 1 }, { embed: 1 }] as Record<string, number>[]) {
    await lab.open("constructions", { show: "intersct", ...mode });
    await expect(page.locator(".toast")).toBeInViewport({ ratio: 1 });
    await expect(page.locator(".toast")).toContainText(/“show=intersct”, but show takes one of .*intersect/);
  }
});
