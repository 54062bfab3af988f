// Loads the WebAssembly module, shows how far that has come, and says why if it fails.
// The page calls `start` with `hosted(…)`, and the single file with `packed(…)`.
// biome-ignore-all lint/correctness/noUnusedVariables: those calls are in the page.

/** @typedef {(source: {module_or_path: WebAssembly.Module | ArrayBuffer}) => Promise<unknown>} Initialise */

/** A download that brings nothing for this long is said to have stalled. */
const STALL_MS = 15_000;

/** @type {(id: string) => HTMLElement} */
const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
const notice = {
  title: part("loading-title"),
  bar: /** @type {HTMLProgressElement} */ (part("loading-bar")),
  detail: part("loading-detail"),
  retry: part("loading-retry"),
};
const BROWSERS = part("browsers").textContent;
const UNSTARTED = part("app").innerHTML;
/** If this is the single file, its document as it was loaded. @type {Document | undefined} */
let ownFile;

/** @type {(detail: string, isStalled?: boolean) => void} */
function showLoading(detail, isStalled = false) {
  notice.title.textContent = "CFLab is loading";
  notice.detail.textContent = detail;
  notice.bar.hidden = false;
  notice.retry.hidden = !isStalled;
}

/** @type {(share: number) => void} */
function showShare(share) {
  notice.bar.value = share;
  showLoading(`${Math.min(100, Math.floor(100 * share))}%`);
}

/** @type {(reason: string) => void} */
function showFailure(reason) {
  notice.title.textContent = "CFLab could not start";
  notice.detail.textContent = reason;
  notice.bar.hidden = true;
  notice.retry.hidden = false;
}

/** A failure whose message is written for the user. */
class Explained extends Error {}

/** @type {(error: unknown) => string} */
function reasonFor(error) {
  if (error instanceof Explained) return error.message;
  if (error instanceof WebAssembly.CompileError) {
    return `This browser cannot compile its program, or the file is damaged. ${BROWSERS} (${error.message})`;
  }
  return `The browser refused to run its program. ${BROWSERS} (${error})`;
}

/** @type {(load: () => Promise<unknown>) => Promise<void>} */
async function start(load) {
  if (typeof WebAssembly !== "object") {
    return showFailure(`WebAssembly is switched off, as in iOS's Lockdown Mode, or is missing. ${BROWSERS}`);
  }
  await load().catch((error) => showFailure(reasonFor(error)));
}

/** @type {(url: string, cause: string) => Explained} */
const unfetched = (url, cause) => new Explained(`The file ${url.split("/").pop()} could not be fetched: ${cause}.`);

/**
 * Reads the download to its end, and moves the bar. The server's own count would be of compressed bytes.
 * @type {(stream: ReadableStream<Uint8Array>, url: string, onProgress: () => void) => Promise<void>}
 */
async function followDownload(stream, url, onProgress) {
  const size = Number(notice.bar.dataset.bytes);
  const reader = stream.getReader();
  let received = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    // A module begins with a zero byte.
    if (received === 0 && chunk.value[0] !== 0) throw unfetched(url, "the server sent something else");
    received += chunk.value.length;
    if (size > 0) showShare(received / size);
    onProgress();
  }
  if (received < size) throw unfetched(url, "it is cut short");
}

/**
 * Compiles the module while it streams in. Browsers do that only for a response of the right type, which not every
 * server gives.
 * @type {(stream: ReadableStream) => Promise<WebAssembly.Module>}
 */
const compile = (stream) =>
  WebAssembly.compileStreaming(new Response(stream, { headers: { "Content-Type": "application/wasm" } }));

/**
 * For a promise that is awaited later, or never if something before it fails.
 * @type {<Value>(promise: Promise<Value>) => Promise<Value>}
 */
function inBackground(promise) {
  promise.catch(() => {});
  return promise;
}

/** @type {(bindings: string, wasm: string) => () => Promise<unknown>} */
const hosted = (bindings, wasm) => async () => {
  // The single file needs to fetch nothing.
  if (!moduleResponse) return location.replace(`cflab.html${location.hash}`);
  let timer = 0;
  const expectMore = () => {
    clearTimeout(timer);
    timer = window.setTimeout(() => showLoading("The download has stalled.", true), STALL_MS);
  };
  /** @type {(url: string) => (error: unknown) => never} */
  const lost = (url) => (error) => {
    if (error instanceof SyntaxError) throw unfetched(url, "it is damaged, or too new for this browser");
    throw error instanceof Explained ? error : unfetched(url, "the network is down, or the server does not have it");
  };
  expectMore();
  try {
    const response = await moduleResponse.catch(lost(wasm));
    if (!response.ok) throw unfetched(wasm, `the server answered ${response.status}`);
    /** @type {Promise<{default: Initialise}>} */
    const imported = inBackground(import(bindings).catch(lost(bindings)));
    prepareWorker();
    const [counted, compiled] = /** @type {ReadableStream<Uint8Array>} */ (response.body).tee();
    const compiling = inBackground(compile(compiled));
    // If several fail, the download is the cause to tell.
    await followDownload(counted, wasm, expectMore).catch(lost(wasm));
    // The line is free now, so the fonts come while the program starts.
    for (const font of document.fonts) inBackground(font.load());
    const module = await compiling;
    await (await imported).default({ module_or_path: module });
  } finally {
    clearTimeout(timer);
  }
};

/** @typedef {{XzReadableStream: new (packed: ReadableStream) => ReadableStream}} Decoder */

/**
 * The single file holds the module packed with xz, and a decoder.
 * @type {(file: Blob, damage: Explained) => Promise<ArrayBuffer>}
 */
async function unpack(file, damage) {
  /** @type {Decoder} */
  const decoder = Reflect.get(self, "xz-decompress");
  const reader = new decoder.XzReadableStream(file.stream()).getReader();
  const chunks = [];
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) chunks.push(chunk.value);
  } catch (error) {
    // The decoder is WebAssembly too, so this one is the browser's fault and not the file's.
    throw error instanceof WebAssembly.CompileError ? error : damage;
  }
  return new Blob(chunks).arrayBuffer();
}

/**
 * The module follows in the page itself, in elements that each hold a piece.
 * @type {(initialise: Initialise) => () => Promise<unknown>}
 */
const packed = (initialise) => async () => {
  const pieces = document.getElementsByClassName("packed");
  const count = Number(notice.bar.dataset.pieces);
  const observer = new MutationObserver(() => showShare(pieces.length / count));
  observer.observe(document.body, { childList: true });
  await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  observer.disconnect();
  ownFile = /** @type {Document} */ (document.cloneNode(true));
  const damage = new Explained("This file is cut short or damaged. Download it again.");
  const file = await fetch(`data:;base64,${[...pieces].map((piece) => piece.textContent).join("")}`).catch(() => null);
  if (!file || pieces.length < count) throw damage;
  await initialise({ module_or_path: await unpack(await file.blob(), damage) });
};

/**
 * The text of the single file, made to open on the lesson with this fragment. The page calls it.
 * @param {string} fragment
 * @returns {Promise<string>}
 */
async function singleFileWith(fragment) {
  const file = ownFile ?? new DOMParser().parseFromString(await (await fetch("cflab.html")).text(), "text/html");
  const app = file.getElementById("app");
  if (!app || !file.querySelector(".packed")) throw new Error("The server sent something else");
  app.innerHTML = UNSTARTED;
  app.querySelector("progress")?.setAttribute("data-pieces", String(file.querySelectorAll(".packed").length));
  const lesson = file.querySelector("meta[name=cflab-lesson]") ?? file.head.appendChild(file.createElement("meta"));
  lesson.setAttribute("name", "cflab-lesson");
  lesson.setAttribute("content", fragment);
  const licences = file.lastChild instanceof Comment ? `<!--${file.lastChild.data}-->` : "";
  return `<!doctype html>\n${file.documentElement.outerHTML}${licences}\n`;
}

notice.retry.addEventListener("click", () => location.reload());
showLoading("");
