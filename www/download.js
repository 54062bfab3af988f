// Begins the download of the module from the document's head, some 50 ms before start.js could.
// biome-ignore-all lint/correctness/noUnusedVariables: the page and start.js use these.

/** The server's answer, if this page may fetch its own files. @type {Promise<Response> | undefined} */
let moduleResponse;

/** @type {(url: string) => void} */
function beginDownload(url) {
  // A sandboxed frame, or a page on a disk, may not.
  if (self.origin === "null" || location.protocol === "file:") return;
  // After a reload, not from the cache, which may hold what went wrong.
  const [visit] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  moduleResponse = fetch(url, { cache: visit?.type === "reload" ? "no-cache" : "default" });
  // start.js reports a failure.
  moduleResponse.catch(() => {});
}
