// It starts on awkward hosts and in awkward browsers, or says why not.
import { readFileSync } from "node:fs";
import type { ServerResponse } from "node:http";
import { CLASSIC, expect, host, Lab, test, wasm } from "./lab.js";

const notFound = (response: ServerResponse) => response.writeHead(404).end();

const FAILURES: [what: string, ending: string, answer: (response: ServerResponse) => unknown, reason: RegExp][] = [
  ["a missing module", ".wasm", notFound, /could not be fetched: the server answered 404/],
  ["a login page for the module", ".wasm", (response) => response.end("<html>"), /the server sent something else/],
  ["a broken connection", ".wasm", (response) => response.destroy(), /could not be fetched: the network is down/],
  ["a short module", ".wasm", (response) => response.end(wasm().subarray(0, 99_999)), /it is cut short/],
  ["a damaged module", ".wasm", (response) => response.end(wasm().fill(255, 200, 299)), /file is damaged/],
  ["missing bindings", ".js", notFound, /\.js could not be fetched/],
];

for (const [what, ending, answer, reason] of FAILURES) {
  test(`it says why it could not start: ${what}`, async ({ page }) => {
    let isMended = false;
    const { url, close } = await host(
      "dist",
      ({ url }, response) => !isMended && url?.endsWith(ending) && answer(response),
    );
    await page.goto(`${url}#/cyk?w=aab`);
    await expect(page.locator("h1")).toHaveText("CFLab could not start");
    await expect(page.locator("#loading-detail")).toHaveText(reason);
    isMended = true;
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(page.getByLabel("Word", { exact: true })).toHaveValue("aab");
    close();
  });
}

test("it says so without JavaScript, WebAssembly or workers", async ({ browser, site }) => {
  const plain = await browser.newPage({ javaScriptEnabled: false });
  await plain.goto(site);
  await expect(plain.locator("main")).toContainText(/CFLab could not start\s+JavaScript is switched off/);
  for (const [name, reason] of [
    ["WebAssembly", /start\s+WebAssembly is switched off/],
    ["Worker", /start its background worker/],
  ]) {
    const page = await browser.newPage();
    await page.addInitScript(`delete window.${name}`);
    await page.goto(site);
    await expect(page.locator("main")).toContainText(reason);
  }
});

test("the download shows its progress, whatever type the server gives it", async ({ browser }) => {
  const [bytes, held] = [wasm(), [] as ServerResponse[]];
  const half = Math.ceil(bytes.length / 2);
  const { url, close } = await host("dist", ({ url }, response) => {
    if (!url?.endsWith(".wasm") || held.length > 0) return false;
    response.write(bytes.subarray(0, half));
    return held.push(response);
  });
  const lab = new Lab(await browser.newPage({ serviceWorkers: "block" }), url);
  await lab.page.goto(url);
  await expect(lab.page.locator("main")).toContainText(/CFLab is loading\s+50%/);
  await expect(lab.page.getByRole("button")).toBeHidden();
  held[0].end(bytes.subarray(half));
  await lab.idle();
  close();
});

test("the single file shows its progress, and says if it is cut short", async ({ page }) => {
  const [bytes, held] = [readFileSync("dist/cflab.html"), [] as ServerResponse[]];
  const { url, close } = await host("dist", (_, response) => {
    response.writeHead(200, { "Content-Type": "text/html" }).write(bytes.subarray(0, bytes.length >> 1));
    return held.push(response);
  });
  await page.goto(`${url}cflab.html`, { waitUntil: "commit" });
  await expect(page.locator("main")).toContainText(/CFLab is loading\s+[4-6]\d%/);
  held[0].end();
  await expect(page.locator("main")).toContainText(/CFLab could not start\s+This file is cut short/);
  close();
});

test("Share's embed code runs in a sandboxed frame, its forms too", async ({ browser, lab, page }) => {
  await lab.open("pda", { try: 1 });
  await lab.click("Share");
  const code = await page.getByLabel("For a course page").inputValue();
  const course = await browser.newPage();
  await course.setContent(code.replace("<iframe", '<iframe sandbox="allow-scripts"'));
  const frame = course.frameLocator("iframe");
  const asked = await frame.locator(".stage[aria-busy=false] [data-narration]").textContent();
  await frame.locator(".field input").fill("B");
  await frame.locator(".field input").press("Enter");
  await expect(frame.locator("[data-narration]")).not.toHaveText(asked ?? "");
});

const HOSTS: [what: string, opened: string, quirk: (path: string, response: ServerResponse) => unknown][] = [
  ["has nothing at ./", "index.html", (path, response) => path === "/" && notFound(response)],
  ["lists its files at ./", "index.html", (path, response) => path === "/" && response.end("A listing")],
  [
    "redirects index.html",
    "",
    (path, response) => path === "/index.html" && response.writeHead(301, { location: "./" }).end(),
  ],
];

for (const [what, opened, quirk] of HOSTS) {
  test(`it works offline from a host that ${what}`, async ({ page }) => {
    const { url, close } = await host("dist", (request, response) => quirk(request.url ?? "", response));
    const lab = new Lab(page, url + opened);
    await lab.open("cyk");
    await expect(page.locator("html")).toHaveAttribute("data-offline", /is stored/);
    close();
    await lab.open("pda", { step: "end" });
    await expect(lab.verdict).toHaveAttribute("data-verdict", "accept");
  });
}

test("Help says if the page could not be stored", async ({ page }) => {
  const { url, close } = await host("dist", ({ url }, response) => url === "/icon.svg" && notFound(response));
  const lab = new Lab(page, url);
  await lab.open("cyk");
  await expect(page.locator("html")).toHaveAttribute("data-offline", /will not open/);
  await lab.click("Help");
  await expect(page.locator("dialog[open]")).toContainText("its files could not all be fetched and stored");
  close();
});

test("a change of the address that the browser refuses is made later", async ({ lab, page }) => {
  await lab.open("cyk", { g: CLASSIC, w: "baaba" });
  await page.evaluate(() => {
    history.replaceState = () => {
      document.body.dataset.refused = "";
      throw new DOMException("More than 100 times per 30 seconds", "SecurityError");
    };
  });
  await lab.press("End");
  await page.waitForSelector("[data-refused]");
  await page.evaluate(() => Reflect.deleteProperty(history, "replaceState"));
  await expect(page).toHaveURL(/step=end/);
});

test("a PNG of all steps is painted where a canvas may have only 4096² pixels", async ({ lab, page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    // As iOS does it: a context that paints nothing.
    HTMLCanvasElement.prototype.getContext = function (this: HTMLCanvasElement) {
      const context = getContext.call(this, "2d") as CanvasRenderingContext2D;
      if (this.width * this.height > 4096 ** 2) context.fillRect = context.drawImage = () => {};
      return context;
    } as never;
  });
  await lab.open("cyk");
  const png = await lab.exported("PNG of all steps");
  const pixels = png.readUInt32BE(16) * png.readUInt32BE(20);
  expect(pixels).toBeLessThanOrEqual(4096 ** 2);
  expect(pixels).toBeGreaterThan(16e6);
});

test("keys are left to an input method while it composes", async ({ lab, page }) => {
  const isTaken = (field: string, key: string, marks: object) =>
    page
      .locator(field)
      .first()
      .evaluate(
        (element, init) =>
          !element.dispatchEvent(new KeyboardEvent("keydown", { ...init, bubbles: true, cancelable: true })),
        { key, ...marks },
      );
  await lab.open("pda", { try: 1 });
  for (const [field, key] of [
    ["aside textarea", "Escape"],
    ["aside input", "PageDown"],
    [".field input", "Enter"],
  ]) {
    expect(await isTaken(field, key, { isComposing: true })).toBe(false);
    expect(await isTaken(field, key, { keyCode: 229 })).toBe(false);
    expect(await isTaken(field, key, {})).toBe(true);
  }
});
