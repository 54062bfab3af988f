// Prints the table of docs/performance.md. scripts/bench builds what this needs.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { cpus } from "node:os";
import { chromium } from "@playwright/test";
import sirv from "sirv";
import { CLASSES, HEAVY_ANSWERS, WRONG_MACHINES } from "./answers.mjs";
import { timeFirstVisit } from "./first-visit.mjs";
import { yaccGrammar } from "./language.mjs";
import { timeMarking } from "./marking.mjs";
import { timeSteps } from "./steps.mjs";

/** @typedef {{ms: number, answer: unknown}} Timing */

const [python, grammarPath, sentencesPath] = process.argv.slice(2);
const CLASSIC = "S -> A B | B C\nA -> B A | a\nB -> C C | b\nC -> A B | a";
const PALINDROMES = `start: p\naccept: f\nstack: Z
p, a, ε -> p, a\np, b, ε -> p, b\np, ε, ε -> q, ε\nq, a, a -> q, ε\nq, b, b -> q, ε\nq, ε, Z -> f, Z`;

/** The same word in every run. @type {(length: number) => string} */
function randomWord(length) {
  let state = 1;
  const next = () => (state = (state * 48271) % 2147483647);
  return Array.from({ length }, () => "ab"[(next() >> 8) & 1]).join("");
}

/** @type {(name: string, ...inputs: string[]) => Timing} */
const peer = (name, ...inputs) =>
  JSON.parse(
    execFileSync(python, ["scripts/benchmark/peers.py"], { input: JSON.stringify({ peer: name, inputs }) }).toString(),
  );

const server = createServer(sirv(".", { dev: true }));
await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(null)));
const site = `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}`;
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
await page.goto(`${site}/package.json`);

/**
 * The median of 15 batches after 5 to warm up, or of 3 after 1 for slow work.
 * A batch lasts at least 200 ms, far above the clock's grain.
 * @type {(name: string, ...inputs: unknown[]) => Promise<Timing>}
 */
const ours = (name, ...inputs) =>
  page.evaluate(
    async ({ name, inputs, url }) => {
      const bench = await import(url);
      await bench.default();
      const cyk = name in bench ? null : new bench.Cyk(...inputs);
      const given = inputs.map((input) => (Array.isArray(input) ? new Uint8Array(input) : input));
      const work = () => (cyk ? cyk[name]() : bench[name](...given));
      /** @type {number[]} */
      const times = [];
      while (times.length < (times[0] > 200 ? 4 : 20)) {
        await new Promise((resolve) => setTimeout(resolve));
        const start = performance.now();
        let calls = 0;
        for (; performance.now() - start < 200; calls++) work();
        times.push((performance.now() - start) / calls);
      }
      const warm = times.slice(times.length / 4).sort((a, b) => a - b);
      return { ms: warm[warm.length >> 1], answer: work() };
    },
    { name, inputs, url: `${site}/target/bench/cflab_bench.js` },
  );

/** @type {(number: number) => string} */
const rounded = (number) => number.toLocaleString("en", { maximumSignificantDigits: 3 });

/** @type {(...cells: string[]) => void} */
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** @type {(work: string, timing: Timing, name: string, theirs: Timing) => void} */
function race(work, timing, name, theirs) {
  assert.equal(timing.answer, theirs.answer, `${work}: the answers differ`);
  row(work, `${rounded(timing.ms)} ms`, `${name}: ${rounded(theirs.ms)} ms`, `${rounded(theirs.ms / timing.ms)}×`);
}

console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}\n`);
row("Work", "CFLab", "Beside", "Ratio");
row("---", "---", "---", "---");

const [short, long, longest] = [200, 1000, 5000].map(randomWord);
race("CYK table, n = 200", await ours("table", CLASSIC, short), "pyformlang", peer("cyk", CLASSIC, short));
assert.equal((await ours("tables_agree", CLASSIC, short)).answer, true);
race(
  "CYK table, n = 1,000",
  await ours("table", CLASSIC, long),
  "triple loop",
  await ours("triple_loop", CLASSIC, long),
);
row("CYK table, n = 5,000", `${rounded((await ours("table", CLASSIC, longest)).ms)} ms`, "", "");

for (const length of [200, 1000]) {
  // An accepted word, so that the trace holds a tree.
  const bytes = Number((await ours("trace_bytes", CLASSIC, `${"b".repeat(length - 2)}ab`)).answer);
  const floor = (4 * length ** 2) / 8;
  const beside = `variables × n² / 8: ${rounded(floor)} B`;
  row(`Memory of a trace, n = ${rounded(length)}`, `${rounded(bytes)} B`, beside, `${rounded(bytes / floor)}×`);
}

if (grammarPath) {
  const sentences = readFileSync(sentencesPath, "utf8").trim();
  const timing = await ours("count_trees", [...readFileSync(grammarPath)], sentences);
  const work = `Read the grammar, count the trees of ${sentences.split("\n").length} sentences`;
  race(work, timing, "NLTK", peer("trees", grammarPath, sentences));
}

const half = randomWord(250);
for (const [kind, word] of [
  ["a random palindrome", half + [...half].reverse().join("")],
  ["all a", "a".repeat(500)],
]) {
  const timing = await ours("pda_accepts", PALINDROMES, word);
  race(`PDA verdict, n = 500, ${kind}`, timing, "automata-lib", peer("palindromes", word));
}

const balanced = await ours("languages_agree", "S -> aSbS | bSaS | ε", "S -> SS | aSb | bSa | ε", 14);
assert.equal(balanced.answer, true);
row("Compare two grammars up to length 14", `${rounded(balanced.ms)} ms`, "", "");

/** @type {{check: string, text: string, word?: string, other?: string, proved?: boolean, differ?: number}[]} */
const proofs = JSON.parse(readFileSync("tests/cases/proofs.json", "utf8"));
let slowestProof = 0;
for (const { check, text, word, other, proved, differ } of proofs) {
  const timing =
    check === "prove" ? await ours("is_proved", text, word ?? "") : await ours("equality", text, other ?? "");
  assert.equal(timing.answer, proved ?? String(differ ?? "equal"), text);
  slowestProof = Math.max(slowestProof, timing.ms);
}
row(`The slowest of ${proofs.length} proofs and comparisons`, `${rounded(slowestProof)} ms`, "1 s", "");

const lalr = await ours("lalr_verdict", yaccGrammar());
assert.match(String(lalr.answer), /, 1 conflicts$/);
row(`LALR(1) verdict: ${lalr.answer}`, `${rounded(lalr.ms)} ms`, "1 s", "");

for (const length of [5, 15, 30]) {
  const word = `${"b".repeat(length - 2)}ab`;
  const link = `${site}/dist/#/cyk?g=${encodeURIComponent(CLASSIC)}&w=${word}`;
  const { steps, phases, ends, script } = await timeSteps(page, link);
  steps.sort((a, b) => a - b);
  const [median, high] = [0.5, 0.95].map((part) => rounded(steps[Math.floor(steps.length * part)]));
  row(`A step, n = ${length}`, `${median} ms, 95th percentile ${high} ms`, "one frame: 16.7 ms", "");
  const [phase, end] = [phases, ends].map((times) => rounded(Math.max(...times)));
  row(`The slowest seek, n = ${length}`, `by phase ${phase} ms, to either end ${end} ms`, "50 ms", "");
  row(`The longest script during motion, n = ${length}`, `${rounded(script)} ms`, "one frame: 16.7 ms", "");
}

/** @type {(exercises: string[][], rightCount: number) => Promise<string>} */
async function slowestMarking(exercises, rightCount) {
  let slowest = 0;
  for (const [reference, answers] of exercises) {
    const timing = await ours("right_answers", reference, answers);
    assert.equal(timing.answer, rightCount, reference);
    slowest = Math.max(slowest, timing.ms);
  }
  return `${rounded(slowest)} ms`;
}

row("Mark a wrong PDA with 30 states and 200 moves", await slowestMarking(WRONG_MACHINES, 0), "0.5 s", "");
row(`Mark the slowest of ${HEAVY_ANSWERS.length} heavy answers`, await slowestMarking(HEAVY_ANSWERS, 1), "2 s", "");
const classes = CLASSES.map(([set, answers]) => [set, answers.join("\f")]);
row("Mark 300 different right answers for a set over three letters", await slowestMarking(classes, 300), "30 s", "");

row("Mark 300 hand-ins of five problems", `${rounded(await timeMarking(page, `${site}/dist/`))} ms`, "seconds", "");

const visit = await timeFirstVisit(browser, "dist");
const lineAlone = `the line alone, for ${rounded(visit.bytes / 1000)} KB: ${rounded(visit.lineMs)} ms`;
row("First picture at 10 Mbit/s", `${rounded(visit.ms)} ms`, lineAlone, `${rounded(visit.ms / visit.lineMs)}×`);

await browser.close();
server.close();
