// Times the marking of a class in the page.

const HAND_INS = 300;
const MACHINE =
  "start: p%0Aaccept: f%0Astack: Z%0Ap, a, ε -> p, A%0Ap, b, A -> q, ε%0Aq, b, A -> q, ε%0Aq, ε, Z -> f, Z";
const REFERENCE = Buffer.from("{ w in {a,b}* | #a(w) = #b(w) }").toString("hex");
const SHEET = `# Five problems
#/cyk?g=S -> AB | BC; A -> BA | a; B -> CC | b; C -> AB | a&w=baaba&try=1
#/normal-forms?g=S -> aSb | ab&passes=terminals-split&try=1
#/trees?g=S -> aSbS | bSaS | ε&w=abba&try=1
#/pda?m=${MACHINE}&w=aabb&try=1
#/compare?show=solve&task=Equally many a and b.&ref=${REFERENCE}`;

/** The right answers to the first four. @type {string[][]} */
const ANSWERS = [
  "B|A,C|A,C|B|A,C|S,A|B|S,C|S,A|∅|B|B|∅|S,A,C|S,A,C".split("|"),
  ["S -> XSY | XY; X -> a; Y -> b", "S -> XD | XY; D -> SY; X -> a; Y -> b"],
  ["S => aSbS => abS => abbSaS => abbaS => abba"],
  ["p, abb, AZ", "p, bb, AAZ", "q, b, AZ", "q, ε, Z", "f, ε, Z"],
];
const GRAMMARS = ["aSbS | bSaS", "SS | aSb | bSa", "aSb | bSa | abS | baS | Sab | Sba", "aSb | bSa"];

/**
 * Each has a note of its own on every problem, so the marker cannot skip any as known.
 * @type {(student: number) => string}
 */
function handIn(student) {
  const works = ANSWERS.map((right, problem) => {
    const wrongAt = student % right.length;
    const slips = right.map((answer, at) => (at === wrongAt ? answer.replace(/[Ab]/, "B") : ""));
    const answers = right.map((answer, at) => (student % 3 === problem && slips[at] ? slips[at] : answer));
    const [last, first] = [answers, slips].map((all) => encodeURIComponent(all.join("\x1e")));
    return `${problem + 1} #/cyk?answers=${last}&slips=${first}&typed=99%1F${student}`;
  });
  const grammar = `S -> ${GRAMMARS[student % GRAMMARS.length]} | ε // ${student}`;
  works.push(`5 #/compare?c=${encodeURIComponent(grammar)}`);
  const [sheet, work] = [SHEET, works.join("\n")].map((text) =>
    encodeURIComponent(text).replace(/[()]/g, (bracket) => (bracket === "(" ? "%28" : "%29")),
  );
  return `#/lesson?t=${sheet}&student=${student}&work=${work}`;
}

/**
 * From choosing the files until the marks are drawn, in milliseconds.
 * @type {(page: import("@playwright/test").Page, site: string) => Promise<number>}
 */
export async function timeMarking(page, site) {
  await page.goto("about:blank");
  await page.goto(`${site}#/lesson?t=${encodeURIComponent(SHEET)}&show=mark`);
  const chooser = page.getByLabel("Choose hand-ins");
  await chooser.waitFor({ state: "attached" });
  const files = Array.from({ length: HAND_INS }, (_, student) => ({
    name: `${student}.txt`,
    mimeType: "text/plain",
    buffer: Buffer.from(handIn(student)),
  }));
  const start = performance.now();
  await chooser.setInputFiles(files);
  await page.getByText(`${HAND_INS} hand-ins are marked.`).waitFor({ timeout: 300_000 });
  const elapsed = performance.now() - start;
  const totals = await page.locator(".marks td:last-child").allTextContents();
  if (!totals.includes("5") || (await page.locator(".broken").count()) > 0) throw new Error("The marks are off");
  return elapsed;
}
