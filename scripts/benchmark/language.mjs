// A made-up programming language in yacc notation, about as large as C or Java.

const LEVELS = 20;
const OPERATORS = 4;
const STATEMENTS = 60;
const TYPES = 30;

/** @type {(count: number, make: (number: number) => string) => string[]} */
const many = (count, make) => Array.from({ length: count }, (_, number) => make(number));

/** @type {(head: string, bodies: string[]) => string} */
const rules = (head, bodies) => `${head}\n  : ${bodies.join("\n  | ")}\n  ;`;

/** Its one conflict is the dangling else. @type {() => string} */
export function yaccGrammar() {
  const lines = [
    rules("program", ["program statement", "statement"]),
    rules("statement", [
      "IF '(' e0 ')' statement",
      "IF '(' e0 ')' statement ELSE statement",
      "'{' program '}'",
      "e0 ';'",
      "type ID '=' e0 ';'",
      ...many(STATEMENTS, (statement) => `clause${statement}`),
    ]),
    ...many(STATEMENTS, (statement) =>
      rules(`clause${statement}`, [`KEY${statement} list ';'`, `KEY${statement} ':' e0 DO statement`]),
    ),
    rules("type", [...many(TYPES, (type) => `TYPE${type}`), "type '[' ']'"]),
    rules("list", ["list ',' e0", "e0"]),
    ...many(LEVELS, (level) =>
      rules(`e${level}`, [
        ...many(OPERATORS, (operator) => `e${level} OP${level}_${operator} e${level + 1}`),
        `e${level + 1}`,
      ]),
    ),
    rules(`e${LEVELS}`, ["ID", "NUMBER", "'(' e0 ')'", "ID '(' list ')'"]),
  ];
  return `%%\n${lines.join("\n")}\n`;
}
