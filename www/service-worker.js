// Keeps the page working offline. scripts/lib/package.mjs puts RELEASE and FILES in front of this.
//
// A new release takes effect by being stored: whichever worker is active serves the newest release that is stored whole.
// The new worker becomes active only once all tabs are closed. It must not call skipWaiting: in Chromium, a request
// that comes during such a takeover can leave the new worker waiting for minutes.
// @ts-check
/// <reference lib="webworker" />

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Several copies of the page can share one host, and so one store of caches.
const prefix = `cflab ${worker.registration.scope} `;
const PATIENCE_MS = 2500;

/**
 * Hosts differ: some serve only one of the page's two addresses, and some have a listing or a login at the other.
 * @returns {Promise<Response>}
 */
async function ownPage() {
  for (const address of ["index.html", "./"]) {
    const response = await fetch(address, { cache: "reload" });
    const html = await response.text();
    // A new response, as one that was redirected may not answer a navigation.
    if (response.ok && html.includes(Object.keys(FILES)[0]))
      return new Response(html, { headers: { "Content-Type": "text/html" } });
  }
  throw new Error("The page is neither at index.html nor at ./");
}

/**
 * The names of this copy's caches, one for each release, in the order in which they were made.
 * @returns {Promise<string[]>}
 */
async function releases() {
  return (await caches.keys()).filter((name) => name.startsWith(prefix));
}

/**
 * From the newest release that has it.
 * @param {RequestInfo} request
 * @returns {Promise<Response | undefined>}
 */
async function storedCopy(request) {
  for (const cacheName of (await releases()).reverse()) {
    const stored = await caches.match(request, { cacheName });
    if (stored) return stored;
  }
}

/** @returns {Promise<void>} */
async function store() {
  const name = prefix + RELEASE;
  // A site may go back to an earlier release. Its cache is made anew, so that it counts as the newest.
  await caches.delete(name);
  const cache = await caches.open(name);
  try {
    // With their hashes, or a login page that came in a file's place would be kept for good.
    await cache.addAll(
      Object.entries(FILES).map(([file, integrity]) => new Request(file, { cache: "reload", integrity })),
    );
    // The page comes last, so a release that has its page is whole.
    await cache.put("./", await ownPage());
  } catch (error) {
    await caches.delete(name);
    throw error;
  }
  // The worker of an early release may still be active, and looks for the page only in its own cache.
  for (const cacheName of await releases()) {
    const page = await cache.match("./");
    if (page && cacheName !== name) await (await caches.open(cacheName)).put("./", page);
  }
}

/**
 * Deletes older releases. That waits until this worker is active, as an open tab or the worker before it may need them.
 * Two caches stay, since the newest may be that of a release that is still being stored.
 * @returns {Promise<void>}
 */
async function tidy() {
  const outdated = (await releases()).slice(0, -2);
  await Promise.all(outdated.map((cacheName) => caches.delete(cacheName)));
  await worker.clients.claim();
}

/**
 * The page itself comes from the network whenever that answers, so a new release shows at the next load.
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function page(request) {
  const stored = await storedCopy("./");
  const fresh = fetch(request, { cache: "no-cache" });
  if (!stored) return fresh;
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, stored));
  return Promise.race([
    fresh.then((response) => (response.status < 500 ? response : stored)).catch(() => stored),
    late,
  ]);
}

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function file(request) {
  return (await storedCopy(request)) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(store()));
worker.addEventListener("activate", (event) => event.waitUntil(tidy()));
worker.addEventListener("fetch", (event) => {
  const path = event.request.url.split(/[?#]/)[0].replace(worker.registration.scope, "");
  if (event.request.method !== "GET") return;
  if (path === "" || path === "index.html") event.respondWith(page(event.request));
  else if (event.request.mode !== "navigate") event.respondWith(file(event.request));
});
