// Starts the workers in which the page makes its frames. A worker's first message must be the compiled module.
// biome-ignore-all lint/correctness/noUnusedVariables: start.js and the page call these.

/** A worker that was started while the module was on its way. @type {Worker | undefined} */
let preparedWorker;

/**
 * Its script is a blob, so that it also runs from file://.
 * @returns {Worker}
 */
function newWorker() {
  // The single file has the bindings in a script of its own, which defines `initialise`.
  const inlineBindings = document.getElementById("bindings")?.textContent;
  const link = /** @type {HTMLLinkElement | null} */ (document.querySelector("link[rel=modulepreload]"));
  const loading = inlineBindings
    ? `${inlineBindings}\nconst loaded = Promise.resolve(initialise);`
    : `const loaded = import(${JSON.stringify(link?.href)}).then((bindings) => bindings.default);`;
  // A failure is thrown from a timer, as only then does the page get an error event. Requests that come early wait
  // until the module has set its own `onmessage`.
  const running = `const fail = (error) => setTimeout(() => { throw error; });
    loaded.catch(fail);
    onmessage = ({ data: module }) => {
      const earlyRequests = [];
      onmessage = (request) => earlyRequests.push(request);
      loaded
        .then((initialise) => initialise({ module_or_path: module }))
        .then(() => { for (const request of earlyRequests) onmessage(request); })
        .catch(fail);
    };`;
  return new Worker(URL.createObjectURL(new Blob([loading, running], { type: "text/javascript" })));
}

/**
 * Has the first worker start up and fetch its bindings now. If that fails, the page tries again and says why.
 * @returns {void}
 */
function prepareWorker() {
  try {
    preparedWorker = newWorker();
    preparedWorker.onerror = (event) => {
      event.preventDefault();
      preparedWorker?.terminate();
      preparedWorker = undefined;
    };
  } catch {
    preparedWorker = undefined;
  }
}

/**
 * The page calls it.
 * @returns {Worker}
 */
function takeWorker() {
  const worker = preparedWorker ?? newWorker();
  worker.onerror = null;
  preparedWorker = undefined;
  return worker;
}
