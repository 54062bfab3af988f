// Finishes trunk's output: a Content-Security-Policy, the service worker, and the single file.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

const folder = process.argv[2];

/** @type {(name: string) => Buffer} */
const read = (name) => readFileSync(`${folder}/${name}`);

/** @type {(content: string | Buffer) => string} */
const hash = (content) => createHash("sha256").update(content).digest("base64");

/**
 * Replaces what must be there: a change in trunk's output should stop the build, not ship a broken page.
 * @type {(text: string, pattern: RegExp, replacement: (match: string, group: string) => string) => string}
 */
function replaced(text, pattern, replacement) {
  if (!text.match(pattern)) throw new Error(`The build has nothing that matches ${pattern}`);
  return text.replace(pattern, replacement);
}

/**
 * Only the scripts that are in the page now may run, and nothing may be sent anywhere. `ownFiles` is the source of
 * the page's other files, if it has any.
 * @type {(html: string, ownFiles: string) => string}
 */
function withPolicy(html, ownFiles) {
  const scripts = [...html.matchAll(/<script(?! class="packed")[^>]*>([\s\S]*?)<\/script>/g)].map(
    ([, code]) => `'sha256-${hash(code)}'`,
  );
  const policy = [
    "default-src 'none'",
    `script-src ${ownFiles} 'wasm-unsafe-eval' ${scripts.join(" ")}`,
    `worker-src ${ownFiles} blob:`,
    "style-src 'unsafe-inline'",
    ...["font-src", "img-src", "connect-src"].map((kind) => `${kind} ${ownFiles} data:`),
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const tag = `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}" />`;
  return replaced(html, /<meta charset[^>]*>/, (charset) => charset + tag);
}

/**
 * No host compresses a file that is mailed or kept on a disk. Browsers could unpack gzip themselves, but not Safari 16.0.
 * @type {(wasm: Buffer) => Buffer}
 */
function packWithXz(wasm) {
  // Node has no xz, and macOS no such command, but Python has it everywhere.
  const program = `import lzma, sys
sys.stdout.buffer.write(lzma.compress(sys.stdin.buffer.read(), check=lzma.CHECK_CRC32))`;
  return execFileSync("python3", ["-c", program], { input: wasm, maxBuffer: 1 << 26 });
}

/** @type {(html: string, bindings: string, wasm: Buffer) => string} */
function singleFile(html, bindings, wasm) {
  let script = replaced(
    bindings,
    /export \{[^}]*?(\w+) as default[^}]*\};?/,
    (_, name) => `const initialise = ${name};`,
  );
  script = replaced(script, /import\.meta\.url/g, () => "location.href");
  const pieces =
    packWithXz(wasm)
      .toString("base64")
      .match(/.{1,32768}/g) ?? [];
  let page = replaced(html, /<link rel="modulepreload"[^>]*>/g, () => "");
  page = replaced(
    page,
    /url\("(fonts\/[^"]+)"\)/g,
    (_, font) => `url("data:font/woff2;base64,${read(font).toString("base64")}")`,
  );
  page = replaced(
    page,
    /href="icon\.svg"/,
    () => `href="data:image/svg+xml;base64,${read("icon.svg").toString("base64")}"`,
  );
  const decoder = readFileSync("node_modules/xz-decompress/dist/package/xz-decompress.min.js", "utf8");
  page = replaced(page, /<\/head>/, (end) => `<script>${decoder}</script>${end}`);
  // What is large goes last, so that the notice and its progress show while that is on its way.
  let fonts = "";
  page = replaced(page, /<style[^>]*>[^<]*@font-face[^<]*<\/style>/, (style) => {
    fonts = style;
    return "";
  });
  page = replaced(page, /<script id="download">[\s\S]*?<\/script>/, () => "");
  page = replaced(page, /<script type="module"[^>]*>[\s\S]*?<\/script>/, () => "");
  page = replaced(page, /id="loading-bar"/, (id) => `${id} data-pieces="${pieces.length}"`);
  const scripts = `<script id="bindings">"use strict";${script}\n</script><script>start(packed(initialise));</script>`;
  const data = pieces.map((piece) => `<script class="packed" type="text/plain">${piece}</script>`).join("");
  page = replaced(page, /<\/body>/, (end) => scripts + data + fonts + end);
  const licences = readdirSync(`${folder}/fonts`).filter((name) => name.startsWith("LICENSE"));
  const notice = licences.map((name) => read(`fonts/${name}`).toString().replaceAll("--", "- -")).join("\n");
  return `${withPolicy(page, "")}<!-- The fonts' licences:\n${notice}\n-->\n`;
}

const names = readdirSync(folder);
/** @type {(ending: string) => string} */
const built = (ending) => names.filter((name) => name.startsWith("cflab-web") && name.endsWith(ending))[0];
const html = read("index.html").toString();
writeFileSync(`${folder}/cflab.html`, singleFile(html, read(built(".js")).toString(), read(built(".wasm"))));

const offline = `<script>${readFileSync("www/offline.js", "utf8")}</script>`;
let hosted = replaced(html, /<\/body>/, (end) => offline + end);
hosted = replaced(hosted, /id="loading-bar"/, (id) => `${id} data-bytes="${read(built(".wasm")).length}"`);
writeFileSync(`${folder}/index.html`, withPolicy(hosted, "'self'"));

const fonts = readdirSync(`${folder}/fonts`).filter((name) => name.endsWith(".woff2"));
const files = [built(".js"), built(".wasm"), "icon.svg", ...fonts.map((name) => `fonts/${name}`)];
const serviceWorker = readFileSync("www/service-worker.js");
// Any change to the service worker makes the browser store the page again, so it is a new release too.
const release = hash(Buffer.concat([serviceWorker, ...["index.html", ...files].map(read)]));
const hashes = Object.fromEntries(files.map((name) => [name, `sha256-${hash(read(name))}`]));
const constants = `const RELEASE = "${release}";\nconst FILES = ${JSON.stringify(hashes)};\n`;
writeFileSync(`${folder}/service-worker.js`, constants + serviceWorker);
