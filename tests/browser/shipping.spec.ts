import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, host, Lab, test } from "./lab.js";

test("a copy of dist works offline after one visit, and takes up a new release", async ({ page }, info) => {
  const folder = info.outputPath("site");
  cpSync("dist", folder, { recursive: true });
  const { url, close } = await host(folder);
  const lab = new Lab(page, url);
  const stored = () => page.evaluate(async () => (await navigator.serviceWorker.ready) && (await caches.keys()).length);
  await lab.open("cyk");
  await expect.poll(stored).toBe(1);

  const html = readFileSync(`${folder}/index.html`, "utf8");
  writeFileSync(`${folder}/index.html`, html.replace("<body>", '<body data-release="2">'));
  execFileSync("sed", ["-i.old", 's/^const RELEASE = "/&2/', `${folder}/service-worker.js`]);
  await page.reload();
  await expect(page.locator("body")).toHaveAttribute("data-release", "2");
  await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    while (registration.installing || registration.waiting) await new Promise((resolve) => setTimeout(resolve, 50));
  });

  close();
  await lab.open("pda", { step: "end" });
  await expect(lab.verdict).toHaveAttribute("data-verdict", "accept");
  await expect(page.locator("body")).toHaveAttribute("data-release", "2");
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
