// Answers to exercises, for timing how they are marked.

/** Numbers below `count`, the same in every run. @type {() => (count: number) => number} */
function dice() {
  let state = 1;
  return (count) => {
    state = (state * 48271) % 2147483647;
    return (state >> 8) % count;
  };
}

/** A PDA with 30 states and 200 moves. It accepts `a`. @type {(pushes: string[]) => string} */
function heavyMachine(pushes) {
  const roll = dice();
  const lines = ["start: q0", "accept: q1", "stack: Z", "q0, a, Z -> q1, Z"];
  for (let move = 0; move < 199; move++) {
    const pop = "ZA"[Math.floor(move / 30) % 2];
    lines.push(`q${move % 30}, ${"ab"[roll(2)]}, ${pop} -> q${roll(30)}, ${pushes[roll(pushes.length)]}`);
  }
  return lines.join("\n");
}

/** A grammar for all words over a and b. @type {(rules: number) => string} */
function hugeGrammar(rules) {
  const roll = dice();
  const variables = rules / 10;
  const lines = ["S -> a S | b S | ε | V0"];
  for (let rule = 0; rule < rules; rule++) {
    const body = rule < variables ? "ab"[roll(2)] : `V${roll(variables)} V${roll(variables)}`;
    lines.push(`V${rule % variables} -> ${body}`);
  }
  return lines.join("\n");
}

const MACHINES = [heavyMachine(["ε", "A", "AZ"]), heavyMachine(["ε", "ε", "AZA", "ZAAZ", "AAZ"])];
const ACCEPT_ALL = "\nq0, ε, ε -> q1, ε\nq1, a, ε -> q1, ε\nq1, b, ε -> q1, ε";
const ALL_WORDS = "S -> aS | bS | ε";

/** Each is a reference and a wrong answer, which first differ in a word of one letter. */
export const WRONG_MACHINES = MACHINES.map((machine) => ["{a^n b^n | n >= 1}", machine]);

/** Each is a reference and a right answer that uses up a budget. */
export const HEAVY_ANSWERS = [
  ...MACHINES.map((machine) => [ALL_WORDS, machine + ACCEPT_ALL]),
  ...MACHINES.map((machine) => [machine, machine]),
  ...[3000, 20000].map((rules) => [ALL_WORDS, hugeGrammar(rules)]),
  ["{w in {a,b}* | w != w^R}", "S -> XSX | aTb | bTa; T -> XT | ε; X -> a | b"],
  ["{w in {a,b,c,d,f}* | w = w^R}", "S -> aSa | bSb | cSc | dSd | fSf | a | b | c | d | f | ε"],
];

/** @type {(make: (student: number) => string) => string[]} */
const ofClass = (make) => Array.from({ length: 300 }, (_, student) => make(student));

/** A word over a, b and c with as many a as b, which is another for each number. @type {(number: number) => string} */
const balancedWord = (number) => [...number.toString(3)].map((digit) => ["ab", "ba", "c"][Number(digit)]).join("");

/** Each is a set and 300 right answers. A needless rule makes them all different. @type {[string, string[]][]} */
export const CLASSES = [
  [
    "{w in {a,b,c}* | #a(w) = #b(w)}",
    ofClass(
      (student) => `S -> ${["aSbS | bSaS | cS", "SS | aSb | bSa | c"][student % 2]} | ε | ${balancedWord(student + 3)}`,
    ),
  ],
  [
    "{a^i b^j c^k | i = j or j = k}",
    ofClass((student) => {
      const word = `${"ab".replace(/./g, (letter) => letter.repeat(1 + (student % 15)))}${"c".repeat(student / 15)}`;
      return `S -> XC | AY | ${word}; X -> aXb | ε; Y -> bYc | ε; A -> aA | ε; C -> cC | ε`;
    }),
  ],
];
