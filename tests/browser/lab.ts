import { readdirSync, readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import sirv from "sirv";

export const CLASSIC = "S -> AB | BC; A -> BA | a; B -> CC | b; C -> AB | a";
export const ROUTES = [
  "grammar",
  "normal-forms",
  "cyk",
  "trees",
  "parsing",
  "pda",
  "pumping",
  "constructions",
  "compare",
];

/** The page's compiled program. */
export const wasm = () => readFileSync(`dist/${readdirSync("dist").find((name) => name.endsWith(".wasm"))}`);

/** For a phrase or name that a test expects never to see: it fails if the program could not show it at all. */
export function knownToProgram(phrase: string) {
  expect(wasm().includes(phrase), `the program holds “${phrase}”`).toBe(true);
  return phrase;
}

/** All that the locator finds, which must not be nothing. */
export async function atLeastOne(locator: Locator) {
  await expect(locator).not.toHaveCount(0);
  return locator.all();
}

/** Serves a folder on this machine, under a sub-path as a course's site would. `quirk` may answer in its place. */
export async function host(folder: string, quirk?: (request: IncomingMessage, response: ServerResponse) => unknown) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    request.url = request.url?.startsWith("/course/lab/") ? request.url.slice("/course/lab".length) : "/missing";
    if (!quirk?.(request, response)) files(request, response);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/course/lab/`, close };
}

export class Lab {
  constructor(
    readonly page: Page,
    readonly site: string,
  ) {}

  get sentence() {
    return this.page.locator("[data-narration]");
  }

  get verdict() {
    return this.page.locator("[data-verdict]");
  }

  field(label: string) {
    return this.page.getByLabel(label, { exact: true });
  }

  async idle() {
    await this.page.waitForSelector(
      ".app:not(:has([aria-busy=true])):has(.stage[aria-busy], .lesson-page, .lessons, .slide), .refusal",
      { timeout: 60_000 },
    );
  }

  async open(route: string, keys: Record<string, string | number> = {}) {
    const query = Object.entries(keys).map(([key, value]) => `${key}=${encodeURIComponent(value)}`);
    await this.page.goto("about:blank");
    await this.page.goto(`${this.site}#/${route}?${query.join("&")}`);
    await this.idle();
  }

  async click(name: string | RegExp) {
    await this.page.getByRole("button", { name, exact: true }).first().click();
    await this.idle();
  }

  async example(title: string) {
    await this.click("Examples");
    await this.page.locator(".example b").getByText(title, { exact: true }).click();
    await this.idle();
  }

  async press(key: string, times = 1) {
    for (let done = 0; done < times; done++) await this.page.keyboard.press(key);
    await this.idle();
  }

  async type(label: string, text: string) {
    await this.field(label).fill(text);
    await this.idle();
  }

  async submit(label: string, text: string) {
    await this.field(label).fill(text);
    await this.press("Enter");
  }

  async choose(menu: RegExp, item: RegExp) {
    await this.click(menu);
    await this.page.locator(".choice").filter({ hasText: item }).first().click();
    await this.idle();
  }

  async openFile(content: string | Buffer) {
    await this.page
      .locator("header input[type=file]")
      .setInputFiles({ name: "work", mimeType: "", buffer: Buffer.from(content) });
    await this.page.locator(".toast").waitFor();
    await this.idle();
  }

  async exported(title: string) {
    await this.click("Export");
    const download = this.page.waitForEvent("download");
    await this.page.locator(".example b").getByText(title, { exact: true }).click();
    return readFileSync(await (await download).path());
  }
}

/** Every test also fails on an error in the page, and on a request to another host. */
export const test = base.extend<{ lab: Lab }, { site: string }>({
  site: [
    async ({ browserName: _ }, use) => {
      const { url, close } = await host("dist");
      await use(url);
      close();
    },
    { scope: "worker" },
  ],
  lab: async ({ page, site }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => /^https?:\/\/(?!127\.0\.0\.1)/.test(request.url()) && faults.push(request.url()));
    await use(new Lab(page, site));
    expect(faults).toEqual([]);
    await expect(page.locator("#crash")).toBeHidden();
  },
});

export { expect };
