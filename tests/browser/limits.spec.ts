import { deflateSync } from "node:zlib";
import { CLASSIC, expect, knownToProgram, ROUTES, test } from "./lab.js";

const lines = (count: number, line: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => line(at)).join("\n");

test("a table of 1,000 symbols zooms to any cell, which can be asked why", async ({ lab, page }) => {
  await lab.open("cyk", { g: "S -> AS | a; A -> a", w: "a".repeat(1000), grain: "row", step: 1001 });
  await page.locator(".block").nth(100).click();
  await lab.submit("Start and length", "400, 300");
  await page.locator("td button").first().hover();
  await expect(page.locator(".cards")).toContainText("by the rule S → AS");
  expect(await page.locator("#app *").count()).toBeLessThan(3000);
});

test("a word of 5,000 symbols parses, and a tree 2,000 deep is drawn in part", async ({ lab, page }) => {
  await lab.open("cyk", { g: CLASSIC, w: "baaba".repeat(1000), step: "end" });
  await expect(lab.verdict).toBeVisible();
  await lab.open("trees", { g: "S -> aSb | eps", w: "a".repeat(2000) + "b".repeat(2000), step: 1500 });
  await expect(page.locator(".position")).toHaveText("Step 1,500 of 2,001");
  expect(await page.locator("#app *").count()).toBeLessThan(9000);
});

test("a 3 MB grammar of 30,000 rules loads, and typing goes on beside the work", async ({ lab, page }) => {
  await lab.open("trees", { g: "S -> a", w: "word0" });
  await lab.openFile(
    lines(15_000, (n) => `Phrase${n} -> Phrase${(n + 1) % 15_000} ${"some long filler terminal ".repeat(7)}| word${n}`),
  );
  await expect(lab.verdict).toHaveAttribute("data-verdict", "accept");
  await page.getByRole("link", { name: "CYK" }).click();
  await lab.field("Word").fill("word1");
  await expect(lab.field("Word")).toHaveValue("word1");
});

test("what would explode is refused or takes the compact order", async ({ lab, page }) => {
  const nullable = `S -> ${lines(40, (n) => `A${n}`).replaceAll("\n", " ")}\n${lines(40, (n) => `A${n} -> a | eps`)}`;
  await lab.open("cyk", { g: nullable, w: "aaa", step: "end" });
  await expect(lab.verdict).toHaveAttribute("data-verdict", "accept");
  await expect(page.locator(".banner")).toContainText("compact order");
  await lab.open("normal-forms", { g: nullable });
  await lab.click("Use the compact order");
  await expect(lab.sentence).toContainText("In Chomsky normal form");
  await lab.open("cyk", { g: `${lines(10_000, (n) => `A${n} -> A${n + 1}`)}\nA10000 -> a`, w: "a" });
  await expect(lab.sentence).toContainText("Limit reached");
  await lab.click("Parse it without a normal form");
  await expect(lab.verdict).toHaveAttribute("data-verdict", "accept");
});

test("slow work can be cancelled, and new input takes its place", async ({ lab, page }) => {
  await page.goto(`${lab.site}#/trees?g=${encodeURIComponent("S -> SS | a")}&w=${"a".repeat(1200)}`);
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(lab.sentence).toContainText("Cancelled");
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(lab.sentence).toContainText("Working");
  await lab.type("Word", "aaa");
  await expect(lab.sentence).toContainText("aaa has 2 parse trees");
});

test("a link that unpacks to a gigabyte is refused", async ({ lab, page }) => {
  await lab.open("cyk", {
    v: 1,
    z: deflateSync(Buffer.alloc(2 ** 30, "g"), { strategy: 3 }).toString("base64url"),
    sum: "0000",
  });
  await expect(page.getByRole("alert")).toContainText("past the limit");
});

test("storage that is full or denied is said, and the page goes on", async ({ lab, page }) => {
  const refuse = () => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  };
  const deny = () => Object.defineProperty(window, "localStorage", { get: () => JSON.parse("denied") });
  for (const script of [refuse, deny]) {
    await page.addInitScript(script);
    await lab.open("cyk");
    await lab.type("Word", "ab");
    await expect(page.locator(".toast")).toContainText("your changes are not stored");
    await expect(lab.verdict).toHaveAttribute("data-verdict", "accept");
  }
});

test("a panic gives the text back, and a reload does not repeat it", async ({ page, site }) => {
  await page.goto(`${site}#/cyk?g=S-%3Emine&w=mine`);
  await page.locator("table").waitFor();
  await page.evaluate(() => {
    document.createElement = () => JSON.parse("broken");
  });
  await page.getByRole("button", { name: "Examples" }).click({ noWaitAfter: true });
  await expect(page.locator("#crash")).toBeVisible();
  await expect(page.locator("#crash-text")).toHaveValue("S->mine\n\nmine");
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("crashed on this page last time");
});

test("markup in names stays text in every view", async ({ lab, page }) => {
  const tag = "<img src=x onerror=alert(1)>";
  const keys = {
    g: `S -> "${tag}" S | eps`,
    m: `start: "${tag}"\naccept: "${tag}"\n"${tag}", "${tag}", ε -> "${tag}", "${tag}"`,
    w: tag,
    step: 2,
  };
  for (const route of ROUTES) {
    await lab.open(route, keys);
    await expect(page.locator("img")).toHaveCount(0);
    await expect(page.locator(".stage")).toContainText(tag);
  }
});

for (const seed of [1, 2]) {
  test(`a random walk over the controls ends with no error, seed ${seed}`, async ({ lab, page }) => {
    test.slow();
    let state = seed;
    const below = (count: number) => {
      state = (state * 48271) % 2147483647;
      return state % count;
    };
    const texts = [
      "",
      "S -> S",
      "S -> aSb | e",
      "ab",
      "start: p\naccept: p\np, ε, ε -> p, A",
      "a^n b^n",
      "((",
      "a=b",
      "3",
    ];
    const failure = knownToProgram("CFLab failed");
    await lab.open(ROUTES[seed]);
    for (let turn = 0; turn < 300; turn++) {
      await page.evaluate(
        ([choice, text]) => {
          // A menu stays open under an editor that Present has folded away, and then has nothing to click.
          const popups = [...document.querySelectorAll("#app dialog[open], .menu-list")];
          const scope = popups.find((popup) => popup.checkVisibility()) ?? document;
          const selector = "nav a, button, [role=button], textarea:not([readonly]), input:not([type=file], [readonly])";
          const all = [...scope.querySelectorAll(selector)].filter(
            (element) => element.checkVisibility() && !element.closest("[inert]"),
          );
          const control = all[choice % all.length];
          if ("value" in control && control.tagName !== "BUTTON") {
            control.value = text;
            control.dispatchEvent(new InputEvent("input", { bubbles: true }));
          } else control.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }));
        },
        [below(100_000), texts[below(texts.length)]] as const,
      );
      if (below(4) === 0) await page.keyboard.press(["PageDown", "PageDown", "Escape"][below(3)]);
      if (below(3) > 0) await lab.idle();
      await expect(page.locator("#app")).not.toContainText(failure);
    }
  });
}
