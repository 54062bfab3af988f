// Times a first visit over a slow line, from the address to the first sentence.
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";

/** 10 Mbit/s. */
const BYTES_PER_MS = 1250;
const DELAY_MS = 40;
const PACKET_BYTES = 16_384;
const VISITS = 7;
/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".svg": "image/svg+xml", ".wasm": "application/wasm" };

/**
 * Serves a folder with gzip. All responses share one line, and `line.sentBytes` counts what has gone over it.
 * @param {string} folder
 */
async function slowHost(folder) {
  const line = { sentBytes: 0, freeAt: 0 };
  /** @type {Map<string, Buffer>} */
  const compressed = new Map();
  const server = createServer(async (request, response) => {
    const path = folder + (request.url === "/" ? "/index.html" : request.url);
    if (!existsSync(path)) return response.writeHead(404).end();
    const body = compressed.get(path) ?? gzipSync(readFileSync(path));
    compressed.set(path, body);
    await sleep(DELAY_MS);
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    response.writeHead(200, { "Content-Type": type, "Content-Encoding": "gzip", "Content-Length": body.length });
    for (let start = 0; start < body.length; start += PACKET_BYTES) {
      const packet = body.subarray(start, start + PACKET_BYTES);
      line.freeAt = Math.max(line.freeAt, performance.now()) + packet.length / BYTES_PER_MS;
      await sleep(line.freeAt - performance.now());
      response.write(packet);
      line.sentBytes += packet.length;
    }
    response.end();
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(null)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}/`, line, close: () => server.close() };
}

/** Runs in the page, before its own scripts. @returns {void} */
function noteFirstSentence() {
  const observer = new MutationObserver(() => {
    if (!document.querySelector("[data-narration]")?.textContent) return;
    performance.mark("first sentence");
    observer.disconnect();
  });
  observer.observe(document, { childList: true, characterData: true, subtree: true });
}

/**
 * The median visit: how long it takes, how much is sent meanwhile, and how long the line alone needs for that.
 * @param {import("@playwright/test").Browser} browser
 * @param {string} folder
 * @returns {Promise<{ms: number, bytes: number, lineMs: number}>}
 */
export async function timeFirstVisit(browser, folder) {
  const { url, line, close } = await slowHost(folder);
  const visits = [];
  for (let visit = 0; visit <= VISITS; visit++) {
    const page = await browser.newPage({ serviceWorkers: "block", bypassCSP: true });
    await page.addInitScript(noteFirstSentence);
    line.sentBytes = 0;
    await page.goto(url, { waitUntil: "commit" });
    const mark = await page.waitForFunction(() => performance.getEntriesByName("first sentence")[0]?.startTime);
    visits.push({ ms: await mark.jsonValue(), bytes: line.sentBytes, lineMs: line.sentBytes / BYTES_PER_MS });
    await page.close();
  }
  close();
  // The first visit warms up the browser and has the files compressed.
  const timed = visits.slice(1).sort((first, second) => first.ms - second.ms);
  return timed[Math.floor(timed.length / 2)];
}
