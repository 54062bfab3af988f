import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { expect, host, Lab, test } from "./lab.js";

/** Marks the page in this folder as that release, and gives its service worker a cache of that name. */
function publish(folder: string, release: string) {
  const page = readFileSync("dist/index.html", "utf8");
  writeFileSync(`${folder}/index.html`, page.replace("<body>", `<body data-release="${release}">`));
  const worker = readFileSync("dist/service-worker.js", "utf8");
  writeFileSync(`${folder}/service-worker.js`, worker.replace('const RELEASE = "', `const RELEASE = "${release}`));
}

/** Has the browser store what the site has now. Requests keep coming meanwhile, as from a page that is loading. */
async function storeUpdate(page: Page) {
  await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    // One at a time: requests that come faster than they are answered would starve the storing.
    while (registration.installing) await (await fetch("icon.svg")).text();
  });
}

const RELEASES: [what: string, later: string[]][] = [
  ["a new release", ["2"]],
  ["the last of several releases", ["2", "3", "4"]],
  ["the return to an earlier release", ["2", "1"]],
];

for (const [what, later] of RELEASES) {
  test(`a copy of dist works offline after one visit, and takes up ${what}`, async ({ page }, info) => {
    const folder = info.outputPath("site");
    cpSync("dist", folder, { recursive: true });
    publish(folder, "1");
    const { url, close } = await host(folder);
    const lab = new Lab(page, url);
    await lab.open("cyk");
    await expect(page.locator("html")).toHaveAttribute("data-offline", /is stored/);

    for (const release of later) {
      publish(folder, release);
      await page.reload();
      await expect(page.locator("body")).toHaveAttribute("data-release", release);
      await storeUpdate(page);
    }

    close();
    await lab.open("pda", { step: "end" });
    await expect(lab.verdict).toHaveAttribute("data-verdict", "accept");
    await expect(page.locator("body")).toHaveAttribute("data-release", later[later.length - 1]);
  });
}

test("a release that cannot be stored whole leaves the stored one in use", async ({ page }, info) => {
  const folder = info.outputPath("site");
  cpSync("dist", folder, { recursive: true });
  publish(folder, "1");
  const { url, close } = await host(folder);
  const lab = new Lab(page, url);
  await lab.open("cyk");
  await expect(page.locator("html")).toHaveAttribute("data-offline", /is stored/);
  publish(folder, "2");
  writeFileSync(`${folder}/icon.svg`, "A login page");
  await storeUpdate(page);

  close();
  await lab.open("pda");
  await expect(page.locator("body")).toHaveAttribute("data-release", "1");
});

test("the single file runs from file://, with its worker and fonts", async ({ lab, page }, info) => {
  cpSync("dist/cflab.html", info.outputPath("alone.html"));
  const alone = new Lab(page, pathToFileURL(info.outputPath("alone.html")).href);
  await alone.open("compare");
  await expect(lab.sentence).toContainText("aabbbbaa is missing");
  expect(page.workers()).toHaveLength(1);
  expect((await alone.exported("SVG")).toString()).toContain("data:font/woff2");
});

test("the policy lets no other script run", async ({ page, site }) => {
  await new Lab(page, site).open("cyk");
  const ran = await page.evaluate(() => {
    document.body.append(
      Object.assign(document.createElement("script"), { textContent: "document.body.dataset.ran = 1" }),
    );
    return document.body.dataset.ran;
  });
  expect(ran).toBeUndefined();
});
