use crate::{grammar, machine, random};
use cflab_core::Device;
use cflab_core::normal_form::{Conversion, Style};
use cflab_core::notation::{
    Severity, Word, decode, is_pda_text, print_grammar, print_pda, read_device, read_grammar,
    read_pda,
};

/// The rules as `head>body`, with terminals in quotes.
fn rules(text: &str) -> String {
    let read = grammar(text);
    let name = |&symbol: &cflab_core::grammar::Symbol| {
        if symbol.is_terminal() {
            format!("'{}'", read.name(symbol))
        } else {
            read.name(symbol).into()
        }
    };
    let rule = |rule: &cflab_core::grammar::Rule| {
        format!(
            "{}>{}",
            read.name(rule.head),
            rule.body.iter().map(name).collect::<Vec<_>>().join(" ")
        )
    };
    read.rules().iter().map(rule).collect::<Vec<_>>().join("; ")
}

fn messages(text: &str) -> String {
    read_device(text)
        .report
        .diagnostics
        .iter()
        .map(|diagnostic| format!("{diagnostic}\n"))
        .collect()
}

#[test]
fn clean_notations_are_read_without_a_word() {
    for (text, wanted) in [
        ("S -> Aa; A -> b", "S>A 'a'; A>'b'"),
        ("S -> 0S_11; S_1 -> 1", "S>'0' S_1 '1'; S_1>'1'"),
        ("S -> A₁₂A_12; A_{12} -> a", "S>A_{12} A_{12}; A_{12}>'a'"),
        ("S -> <S> | eps", "S>'<' S '>'; S>"),
        ("S -> (_1S)_1 | eps", "S>'(_1' S ')_1'; S>"),
        ("Expr -> Expr+Term | Term\nTerm -> id", "Expr>Expr '+' Term; Expr>Term; Term>'id'"),
        (
            "S -> if E then S | id := E\nE -> x <= y",
            "S>'if' E 'then' S; S>'id' ':=' E; E>'x' '<=' 'y'",
        ),
        ("<a b> ::= <a b> < x | <empty>", "a b>a b '<' 'x'; a b>"),
        ("S->'a'S'b'|''", "S>'a' S 'b'; S>"),
        (
            "%token NUM\n%%\nlist\n  : list NUM /* more */\n  | %empty\n  ;\n%%",
            "list>list 'NUM'; list>",
        ),
        ("S -> aA, A -> b", "S>'a' A; A>'b'"),
        ("S -> aA |\n     b\nA -> a", "S>'a' A; S>'b'; A>'a'"),
        ("V = {S, A}\nΣ = {a, e}\nP = { S -> aA,\n A -> e }", "S>'a' A; A>'e'"),
        ("(1) S → aS\nR2: S → b\n• S → c", "S>'a' S; S>'b'; S>'c'"),
        (
            "\\begin{align*} S_0 &\\to \\texttt{\\#}S^\\prime \\\\ S' &\\to \\{ \\mid a \
             \\end{align*}",
            "S_0>'#' S'; S'>'{'; S'>'a'",
        ),
        ("𝑆 → 𝑎𝑆𝑏 ∣ 𝜖", "S>'a' S 'b'; S>"),
        ("S = aSb | c\rS = d", "S>'a' S 'b'; S>'c'; S>'d'"),
        ("F -> F => F | p # implication", "F>F '=>' F; F>'p'"),
        ("S -> a[p,Z,q]\n[p,Z,q] -> b", "S>'a' [p,Z,q]; [p,Z,q]>'b'"),
        ("S -> N V\nN -> cafe\u{301}\nV -> opens", "S>N V; N>'café'; V>'opens'"),
    ] {
        assert_eq!((&*rules(text), &*messages(text)), (wanted, ""), "{text}");
    }
}

#[test]
fn every_doubt_is_named_and_each_of_its_fixes_settles_it() {
    for (text, named) in [
        ("S -> aSb | e", "empty word"),
        ("S -> aSb | $", "empty word"),
        ("S -> aSb | E", "no rule"),
        ("S -> a S b | ab", "2 symbols"),
        ("E -> E+E | id", "2 symbols"),
        ("E -> λxE | x", "beside other symbols"),
        ("S -> a # S | b", "comment"),
        ("E -> E // E | a", "comment"),
        ("S -> АB; A -> a; B -> b", "Cyrillic"),
        ("S -> 0S1 | a; S_1 -> b", "two symbols"),
        ("S0 -> S\nS -> 1S0 | eps", "one variable"),
        ("S -> aSb\na -> b", "variable"),
        ("Expr -> Term + Expr | Trem\nTerm -> x", "no rule"),
        ("S -> x;\nS -> y\nS -> z", "terminal"),
        ("s: t? u\nt: x\nu: y", "EBNF"),
        ("list -> item { , item }\nitem -> x", "EBNF"),
        ("S -> aS | bS | ... | zS", "range"),
        ("S -> AB; A -> a/b; B -> c/d", "bar between"),
        ("S -> aSb + ab", "bar between"),
        ("S -> aSb | T\nT -> cT | .", "empty word"),
        ("S -> aSb | null", "empty word"),
        ("S -> a,b,c", "separator"),
        ("S -> $aSb$ | c", "LaTeX"),
        ("A -> a\nS -> AA", "start variable"),
        ("f(x) -> a", "all its signs"),
        ("start: p\naccept: p\np, a, ε -> p, A  push it", "one for each letter"),
        ("S -> aSb |", "ε"),
        ("S -> c | aSb [1]", "may be a remark"),
        ("S -> V (NP)\nV -> saw\nNP -> it", "optional"),
        ("S -> a^2 S b | ε", "no powers"),
        ("S -> aS | bS* | c", "EBNF"),
        ("start: p\naccept: p\np, a|b, ε -> p, ε", "a move for each"),
        ("start: p\nstack: Z\naccept: q\np, a, Z -> p, ZA\np, b, A -> q, ε", "top of the stack"),
        ("start: p\naccept: p\np, a, e -> p, A", "empty word"),
        ("start: p\naccept: p\np, a, Z -> p, Z", "never gets onto the stack"),
        ("start: p\np, a, ε -> p, A", "accepts nothing"),
    ] {
        let diagnostics = read_device(text).report.diagnostics;
        assert!(
            messages(text).contains(named) && diagnostics[0].severity == Severity::Doubt,
            "{text}: {}",
            messages(text)
        );
        assert!(!diagnostics[0].fixes.is_empty());
        for fix in &diagnostics[0].fixes {
            let mended = fix.apply(text);
            assert!(
                read_device(&mended).value.is_some()
                    && !messages(&mended).contains(&diagnostics[0].message),
                "{mended}"
            );
        }
    }
}

#[test]
fn errors_come_all_at_once_with_line_and_column() {
    insta::assert_snapshot!(messages("S -> aSB\r\n  B - b\r\naB -> c\r\nC -> a D -> b"), @r"
    Line 2, column 3: This line has no arrow, so it is not a rule. Write it like “S -> aSb”.
    Line 3, column 1: The head “aB” is read as several symbols, so the grammar is not context-free: a head must be one variable.
    Line 4, column 10: This rule has a second arrow. Start a new line, or quote the arrow if it is a terminal.
    ");
    for text in [
        "S -> AB\nA -> a\nB -> b\nAB -> BA",
        "S -> a S B\nc B -> B c",
        "S -> aaS\naa -> b",
        "S -> 0\n0 -> 1",
    ] {
        assert!(messages(text).contains("not context-free"), "{text}");
    }
    assert!(
        messages("start: p\naccept: p\np, a, Z -> p")
            .starts_with("Line 3, column 1: After the arrow")
    );
}

#[test]
fn machines_are_read_in_every_usual_notation() {
    let wanted = machine(
        "start: p\naccept: q\nstack: Z0\np, (, Z0 -> p, (Z0\np, ε, Z0 -> q, #\np, ), ( -> p, ε",
    );
    assert_eq!(wanted.stack_symbols().count(), 3);
    for moves in [
        "δ(p, (, Z0) = {(p, (Z0)}\nδ(p, λ, Z0) = (q, #)\nδ(p, ), () = {(p, λ)}\nδ(q, a, Z0) = ∅",
        "(p, (, Z0) → (p, ( Z0);\n(p, eps, Z0) → (q, #);\n(p, ), () → (p, eps);",
        "p -> p: (, Z0 / (Z0\np -> q: eps, Z0 -> #\np -> p: ), (; eps  # close",
        "$\\delta(p, (, Z0) = \\{(p, (Z0)\\}$ \\\\ $\\delta(p, \\epsilon, Z0) = \\{(q, \\#)\\}$ \
         \\\\ $\\delta(p,),()=\\{(p,\\lambda)\\}$",
    ] {
        let text = format!("Start state: p\nF = {{q}}\nInitial stack: Z0\n{moves}")
            .replace("{q}", if moves.contains('\\') { "\\{q\\}" } else { "{q}" });
        assert!(
            is_pda_text(&text) && machine(&text).same_as(&wanted) && messages(&text).is_empty(),
            "{text}\n{}",
            messages(&text)
        );
    }
}

#[test]
fn words_are_cut_by_the_alphabet() {
    let cut = |rules: &str, text: &str| {
        Word::read(text, grammar(rules).terminals()).unwrap().names().join("·")
    };
    assert_eq!(cut("E -> E + E | id", " id+id  + id"), "id·+·id·+·id");
    assert_eq!(cut("S -> 'a' | 'ab' | 'bc'", "abc"), "a·bc");
    assert_eq!(cut("S -> 'a' | 'n' | 'the'", "the ann"), "the·ann");
    assert_eq!(cut("S -> a-b", "𝑎−b\u{200b}"), "a·-·b");
    assert_eq!(cut("S -> ab", "\"ab\""), "a·b");
    assert!(
        ["", " ", "ε", "λ", "eps", "ϵ", "\"\"", "\\varepsilon"]
            .iter()
            .all(|text| cut("S -> a", text).is_empty())
    );
    assert_eq!(cut("S -> e p s", "eps"), "e·p·s");
}

pub const AWKWARD: [&str; 44] = [
    "a", "A", "S", "ab", "S'", "S_1", "S_{1}", "S1", "1", "ε", "eps", "e", "|", "->", "→", ";",
    ",", ".", "#", "//", "/*", "*/", "%", "%start", "'", "\"", "\\", "\\to", "<", ">", "<b>", " ",
    "a b", "\n", "−", "₁", "é", "e\u{301}", "[p,Z,q]", "(", ":", "=", "$", "empty",
];

fn escaped(name: &str) -> String {
    name.chars().map(|c| format!("\\u{{{:x}}}", u32::from(c))).collect()
}

pub fn awkward_grammar(seed: u64) -> String {
    let mut rng = fastrand::Rng::with_seed(seed);
    let [s, a, b, c, x, y] = [0; 6].map(|_| escaped(rng.choice(AWKWARD).unwrap()));
    let spell = |letter: char| match letter {
        'S' | 'A' | 'B' | 'C' => format!(" <{}> ", [&s, &a, &b, &c]["SABC".find(letter).unwrap()]),
        'a' | 'b' => format!(" \"{}\" ", if letter == 'a' { &x } else { &y }),
        _ => letter.to_string(),
    };
    random::grammar_text(seed * 4).chars().map(spell).collect()
}

pub fn awkward_pda(seed: u64) -> String {
    let mut rng = fastrand::Rng::with_seed(seed);
    let names = [0; 7].map(|_| format!(" \"{}\" ", escaped(rng.choice(AWKWARD).unwrap())));
    let spell = |text: &str| {
        text.chars()
            .map(|c| "pqrabAZ".find(c).map_or(c.to_string(), |at| names[at].clone()))
            .collect::<String>()
    };
    let line = |line: &str| match line.split_once(':') {
        Some((_, " empty stack")) => format!("{line}\n"),
        Some((key, value)) => format!("{key}:{}\n", spell(value)),
        None => spell(line) + "\n",
    };
    random::pda_text(seed).lines().map(line).collect()
}

#[test]
fn whatever_is_printed_reads_back_as_the_same() {
    for (seed, style) in (0..1500).zip(Style::ALL.iter().cycle()) {
        let given = grammar(&awkward_grammar(seed));
        let converted = Conversion::chomsky(&given, &style.convention()).unwrap().result().clone();
        for original in [&given, &converted] {
            let text = print_grammar(original);
            assert!(
                matches!(read_device(&text).value, Some(Device::Grammar(read)) if read.same_as(original)),
                "{text}\n{}",
                messages(&text)
            );
        }
        let word = Word::from_names(
            given.terminals().iter().cycle().skip(seed as usize % 2).take(seed as usize % 4),
            given.terminals(),
        );
        assert_eq!(Word::read(&word.print(given.terminals()), given.terminals()).unwrap(), word);
        let pda = machine(&awkward_pda(seed));
        let text = print_pda(&pda);
        assert!(
            matches!(read_device(&text).value, Some(Device::Pda(read)) if read.same_as(&pda)),
            "{text}\n{}",
            messages(&text)
        );
    }
}

#[test]
fn saving_in_another_way_changes_nothing() {
    let (rules, moves) =
        ("# é\nS -> aSb | eps\nS -> é\n", "start: p\naccept: p\np, é, eps -> p, A\n");
    for (line_end, gap) in [("\n", " "), ("\r\n", "\t"), ("\r", "\u{a0}"), ("  \n\n", "   ")] {
        let encodings = |text: &str| {
            let text = text.replace(' ', gap).replace('\n', line_end);
            let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
                format!("{mark}{text}").encode_utf16().flat_map(bytes).collect()
            };
            let forms: [Vec<u8>; 6] = [
                format!("\u{feff}{text}").into(),
                text.chars().map(|c| c as u8).collect(),
                utf16("\u{feff}", u16::to_le_bytes),
                utf16("\u{feff}", u16::to_be_bytes),
                utf16("", u16::to_le_bytes),
                utf16("", u16::to_be_bytes),
            ];
            forms.map(|bytes| decode(&bytes).unwrap())
        };
        assert!(
            encodings(rules)
                .iter()
                .all(|text| read_grammar(text).value.unwrap().same_as(&grammar(rules)))
        );
        assert!(
            encodings(moves)
                .iter()
                .all(|text| read_pda(text).value.unwrap().same_as(&machine(moves)))
        );
    }
    assert!(decode(b"%PDF-1.4").unwrap_err().to_string().contains("PDF"));
}

#[test]
fn epsilon_in_the_greek_windows_encoding_raises_a_doubt() {
    for file in
        [&b"S -> aSb | \xe5"[..], b"S -> aSb | \xeb", b"start: p\naccept: p\np, a, \xe5 -> p, \xe5"]
    {
        let reading =
            cflab_core::notation::read_device(&cflab_core::notation::decode(file).unwrap());
        assert!(
            reading.report.diagnostics.iter().any(|doubt| doubt.message.contains("empty word")),
            "{file:?}"
        );
    }
}

#[test]
fn a_machine_is_the_same_however_its_headers_and_moves_are_worded() {
    let wanted = machine(
        "start: q0\nstack: Z\naccept: q1\nq0, a, Z -> q0, AZ\nq0, b, A -> q1, ε\nq0, b, A -> q0, ε",
    );
    let moves = "δ(q0, a, Z) = (q0, AZ)\nδ(q0, b, A) = {(q1, ε),\n(q0, ε)}";
    for text in [
        format!("{moves}\nq1 is the final state"),
        format!(
            "{moves}\nwhere q0 is the initial state, Z is the initial stack symbol and q1 is the \
             accepting state."
        ),
        format!("start q0\nfinal q1\n{moves}"),
        format!("Initial state = q0, Final state = q1\n{moves}"),
        "accept: q1\nq0 a Z -> q0 AZ\nq0 b A -> q1 ε\nq0 b A -> q0 ε".to_owned(),
        "accept: q1\nq0 --a,Z/AZ--> q0\nq0 --b,A/ε--> q1\nq0 --b,A/ε--> q0".to_owned(),
        "start: q0\nstack: Z\naccept: q1\nq0, a, Z -> q0, ZA\nq0, b, A -> q1, ε\nq0, b, A -> q0, ε"
            .to_owned(),
    ] {
        // The first fix of each doubt is the one that such a text needs.
        let mut mended = text.clone();
        while let Some(doubt) = read_device(&mended)
            .report
            .diagnostics
            .iter()
            .find(|diagnostic| diagnostic.severity == Severity::Doubt)
        {
            mended = doubt.fixes[0].apply(&mended);
        }
        assert!(machine(&mended).same_as(&wanted), "{text}\n\n{mended}");
    }
}

#[test]
fn listed_bodies_entities_and_a_closing_question_are_read() {
    assert_eq!(
        rules("Stm:\n  if Exp Stm\n  Exp ;\nExp:\n  x\n  Exp + x"),
        "Stm>'if' Exp Stm; Stm>Exp ';'; Exp>'x'; Exp>Exp '+' 'x'"
    );
    assert_eq!(rules("S -&gt; aSb | &epsilon;\nIs this grammar ambiguous?"), rules("S → aSb | Є"));
    assert!(
        messages("list = \"a\" *(\",\" \"a\")").contains("ABNF")
            && messages("s --> [a], s, [b].").contains("Prolog")
    );
}
