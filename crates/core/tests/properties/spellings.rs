//! Random grammars, machines and sets are written in each spelling that people use, and must read
//! back the same.

use crate::{grammar, machine, oracle, random};
use cflab_core::Device;
use cflab_core::grammar::{Grammar, Marking, Property, Symbol};
use cflab_core::language::{Language, Listing};
use cflab_core::notation::{Severity, TextKind, read_device, read_grammar, read_pda};
use cflab_core::pda::{Acceptance, Pda};
use fastrand::Rng;

/// As someone would mean it: every variable is of use, and no rule is `A → A`.
fn sound_grammar(seed: u64) -> Grammar {
    let is_sound = |given: &Grammar| {
        let markings = [Property::Generating, Property::Reachable]
            .map(|property| Marking::new(given, property));
        given.variables().all(|variable| markings.iter().all(|marking| marking.has(variable)))
            && given.rules().iter().all(|rule| rule.unit() != Some(rule.head))
            && given.rules().iter().filter(|rule| rule.body.len() > 2).count() > 1
    };
    (0..)
        .map(|attempt| grammar(&random::grammar_text((seed * 1000 + attempt) * 4)))
        .find(is_sound)
        .unwrap()
}

#[derive(Clone, Copy)]
struct Manner {
    /// `X` is the symbol.
    variable: &'static str,
    terminal: &'static str,
    gap: &'static str,
    arrow: &'static str,
    bar: &'static str,
    empty: &'static str,
    /// After each alternative.
    action: &'static str,
    line_end: &'static str,
    /// `RULES`, `BACKWARDS` (the same, with the start last), `VARS` and `TERMS` are filled in.
    frame: &'static str,
}

const PLAIN: Manner = Manner {
    variable: "X",
    terminal: "X",
    gap: "",
    arrow: " -> ",
    bar: " | ",
    empty: "ε",
    action: "",
    line_end: "\n",
    frame: "RULES",
};

pub fn spelled_grammars(seed: u64) -> Vec<String> {
    let given = sound_grammar(seed);
    let yacc = Manner {
        terminal: "'X'",
        gap: " ",
        arrow: "\n  : ",
        bar: "\n  | ",
        empty: "/* empty */",
        line_end: "\n  ;\n",
        ..PLAIN
    };
    let manners = [
        Manner { bar: " / ", ..PLAIN },
        Manner { bar: "/", arrow: "→", empty: "∊", ..PLAIN },
        Manner { empty: "empty", arrow: " := ", ..PLAIN },
        Manner { empty: "$\\epsilon$", variable: "$X$", ..PLAIN },
        Manner {
            variable: "\\mathcal{X}",
            terminal: "\\mathtt{X}",
            arrow: " \\to ",
            bar: " \\mid ",
            empty: "\\lambda",
            line_end: "\\\\[1ex]",
            ..PLAIN
        },
        Manner { frame: "G = ({VARS}, {TERMS}, P, S)\nBACKWARDS", ..PLAIN },
        Manner { frame: "G = ({TERMS}, {VARS}, S, {BACKWARDS})", line_end: ", ", ..PLAIN },
        Manner {
            frame: "Let G = (V, Σ, R, S) with V = {VARS}, Σ = {TERMS} and R = {\nBACKWARDS }.",
            line_end: ",\n",
            empty: "e",
            ..PLAIN
        },
        Manner { frame: "G[S]:\nBACKWARDS", ..PLAIN },
        Manner { frame: "RULES.", ..PLAIN },
        Manner { bar: "\n   -> ", ..PLAIN },
        Manner { arrow: "-", bar: "|", ..PLAIN },
        Manner { gap: ",", empty: "lambda", ..PLAIN },
        Manner {
            action: " { $$ = f($1, '}'); }",
            frame: "%{\nint x;\n%}\n%left '+'\n%%\nRULES;\n%%\nint main() { p->q = 1; }",
            ..yacc
        },
        Manner { action: " %prec LOW", frame: "%start S\n%nonassoc LOW\n%%\nBACKWARDS", ..yacc },
    ];
    manners.iter().map(|manner| spelled_grammar(&given, manner)).collect()
}

fn spelled_grammar(given: &Grammar, manner: &Manner) -> String {
    let spell = |symbol: Symbol| {
        if symbol.is_terminal() { manner.terminal } else { manner.variable }
            .replace('X', given.name(symbol))
    };
    let body = |&rule: &usize| {
        let symbols: Vec<String> = given.rules()[rule].body.iter().copied().map(spell).collect();
        (if symbols.is_empty() { manner.empty.to_owned() } else { symbols.join(manner.gap) })
            + manner.action
    };
    let line = |(head, rules): (_, Vec<usize>)| {
        spell(Symbol::Variable(head))
            + manner.arrow
            + &rules.iter().map(body).collect::<Vec<_>>().join(manner.bar)
    };
    let mut lines: Vec<String> = given.lines().into_iter().map(line).collect();
    let text = manner.frame.replace("RULES", &lines.join(manner.line_end));
    lines.reverse();
    let variables: Vec<&str> = given.variables().map(|variable| given.name(variable)).collect();
    text.replace("BACKWARDS", &lines.join(manner.line_end))
        .replace("VARS", &variables.join(", "))
        .replace("TERMS", "a, b")
}

/// At once, or else after one click on what a doubt offers. Returns whether it was at once.
fn reads_as(text: &str, is_meant: impl Fn(&Device) -> bool) -> bool {
    let is_right = |text: &str| read_device(text).value.is_some_and(|device| is_meant(&device));
    let diagnostics = read_device(text).report.diagnostics;
    let mut offers = diagnostics
        .iter()
        .filter(|found| found.severity == Severity::Doubt)
        .flat_map(|doubt| &doubt.fixes);
    assert!(
        is_right(text) || offers.any(|fix| is_right(&fix.apply(text))),
        "{text}\n{diagnostics:#?}"
    );
    is_right(text)
}

#[test]
fn a_grammar_reads_back_from_each_spelling() {
    let (mut at_once, mut all) = (0, 0);
    for seed in 0..200 {
        let given = sound_grammar(seed);
        for text in spelled_grammars(seed) {
            at_once += usize::from(reads_as(
                &text,
                |read| matches!(read, Device::Grammar(read) if read.same_as(&given)),
            ));
            all += 1;
            assert!(read_pda(&text).value.is_none(), "{text}");
        }
    }
    assert!(at_once * 10 > all * 9, "{at_once} of {all}");
}

#[test]
fn numbered_variables_may_be_glued_and_a_new_start_may_look_like_two_symbols() {
    for seed in 0..200 {
        let plain = spelled_grammar(&sound_grammar(seed), &PLAIN);
        let numbered =
            plain.replace('S', "X1").replace('A', "X2").replace('B', "X3").replace('C', "X4");
        let given = grammar(&numbered);
        reads_as(
            &numbered.replace('a', " a "),
            |read| matches!(read, Device::Grammar(read) if read.same_as(&given)),
        );
        let binary = plain.replace('a', "0").replace('b', "1");
        let words = oracle::words(&grammar(&binary), 5);
        reads_as(&format!("S0 -> S\n{binary}"), |read| {
            oracle::words(&read.to_grammar().unwrap(), 5) == words
        });
    }
}

/// A random expression in EBNF, with its words up to length 4.
fn expression(rng: &mut Rng, depth: usize) -> (String, Vec<String>) {
    let product = |left: &[String], right: &[String]| -> Vec<String> {
        let mut words: Vec<String> = left
            .iter()
            .flat_map(|a| right.iter().map(move |b| format!("{a}{b}")))
            .filter(|word| word.len() <= 4)
            .collect();
        words.sort();
        words.dedup();
        words
    };
    if depth == 0 {
        let (text, letters) = *rng
            .choice(&[("'a'", "a"), ("\"b\"", "b"), ("[a-c]", "abc"), ("'b'..'c'", "bc")])
            .unwrap();
        return (text.to_owned(), letters.chars().map(String::from).collect());
    }
    let ((one, one_words), (other, other_words)) =
        (expression(rng, depth - 1), expression(rng, depth / 2));
    let optional = [&one_words[..], &[String::new()]].concat();
    let any = (0..4).fold(vec![String::new()], |words, _| product(&words, &optional));
    match rng.u8(..8) {
        0 => (format!("({one})?"), optional),
        1 => (format!("[ {one} ]"), optional),
        2 => (format!("({one})*"), any),
        3 => (format!("{{ {one} }}"), any),
        4 => (format!("({one})+"), product(&one_words, &any)),
        5 => (format!("({one} | {other})"), [one_words, other_words].concat()),
        _ => (format!("{one} {other}"), product(&one_words, &other_words)),
    }
}

pub fn ebnf_text(seed: u64) -> String {
    format!("start: {} 'z'?", expression(&mut Rng::with_seed(seed), 3).0)
}

fn listed(language: &Language, longest: usize) -> Vec<String> {
    let mut listing = Listing::of(language).unwrap();
    let mut words: Vec<String> = (0..=longest)
        .flat_map(|_| listing.next_level(usize::MAX).unwrap().words)
        .map(|word| word.concat())
        .collect();
    words.sort();
    words
}

#[test]
fn ebnf_expands_to_the_language_of_its_expression() {
    for seed in 0..400 {
        let mut words = expression(&mut Rng::with_seed(seed), 3).1;
        words.sort();
        words.dedup();
        let is_meant = |read: &Device| {
            listed(&Language::Device(read.clone()), 4)
                .iter()
                .filter(|word| !word.contains('z'))
                .eq(&words)
        };
        reads_as(&ebnf_text(seed), is_meant);
    }
}

/// With one symbol on the stack and a move from the start, as a tuple has it.
fn usual_machine(seed: u64) -> Pda {
    let is_usual = |pda: &Pda| {
        let is_used = |state| pda.moves().iter().any(|transition| transition.from == state);
        pda.initial_stack().len() == 1 && pda.states().all(is_used)
    };
    (0..).map(|attempt| machine(&random::pda_text(seed * 1000 + attempt))).find(is_usual).unwrap()
}

pub fn spelled_machines(seed: u64) -> Vec<String> {
    let pda = usual_machine(seed);
    let list = |wanted: &dyn Fn(_) -> bool| {
        pda.states()
            .filter(|&state| wanted(state))
            .map(|state| pda.state_name(state))
            .collect::<Vec<_>>()
            .join(",")
    };
    let (states, finals) = (list(&|_| true), list(&|state| pda.is_accepting(state)));
    let bottom = pda.stack_symbol_name(pda.initial_stack()[0]);
    let accept = if pda.acceptance() == Acceptance::EmptyStack { "empty stack" } else { &finals };
    let headers = format!("start: p\naccept: {accept}\nstack: {bottom}\n");
    let frames = [
        headers.clone(),
        format!("M = ({{{states}}}, {{a,b}}, {{A,Z}}, δ, p, {bottom}, {{{finals}}})\n"),
        format!(
            "P = ({{{states}}}, {{a,b}}, {{A,Z}}, p, {bottom}, {{{finals}}}, δ), where δ is:\n"
        ),
        format!(
            "M = (Q, Σ, Γ, δ, q0, Z0, F)\nQ = {{{states}}}, F = {{{finals}}}, q0 = p, Z0 = \
             {bottom}\n"
        ),
    ];
    // The digits stand for the five fields, and N for the move's number.
    let moves = [
        "δ(1,2,3) = {(4,5)}\n",
        "N. t(1, 2, 3) = (4, 5)\n",
        "((1,2,3),(4,5)),\n",
        "(1,2,3) = (4,5)  (N)\n",
        "• (1, 2, 3) ⊢ (4, 5)\n",
        "(1, 2, 3, 4, 5)\n",
        "RN: delta(1,2,3) -> (4,5)   reads and goes on\n",
        "(N) 1, 2, 3 -> 4, 5\n",
        "δ(1,2,3) = (4,5), ",
        "(4,5) ∈ Δ(1,2,3)\n",
        "| 1 | 2 | 3 | 4 | 5 |\n",
        "N\t1\t2\t3\t(4, 5)\n",
        "1 2 3 4 5\n",
    ];
    let printed = Device::Pda(pda.clone()).print();
    let line = |template: &str, (number, printed): (usize, &str)| {
        let fields: Vec<&str> = printed
            .split([',', '-', '>'])
            .map(str::trim)
            .filter(|field| !field.is_empty())
            .collect();
        let fill = |c: char| {
            c.to_digit(10).map_or(if c == 'N' { number.to_string() } else { c.to_string() }, |at| {
                fields[at as usize - 1].to_owned()
            })
        };
        template.chars().map(fill).collect::<String>()
    };
    let body = |template: &str| {
        (1..)
            .zip(printed.lines().filter(|line| line.contains("->")))
            .map(|numbered| line(template, numbered))
            .collect::<String>()
    };
    let mut texts: Vec<String> = frames
        .iter()
        .flat_map(|frame| moves.map(|template| frame.clone() + &body(template)))
        .collect();
    texts
        .push(format!("{headers}State\tNext state\tInput\tPop\tPush\n{}", body("1\t4\t2\t3\t5\n")));
    texts
}

#[test]
fn a_machine_reads_back_from_each_spelling_and_never_as_a_grammar() {
    for seed in 0..60 {
        let given = usual_machine(seed);
        for text in spelled_machines(seed) {
            assert!(
                reads_as(&text, |read| matches!(read, Device::Pda(read) if read.same_as(&given))),
                "{text}"
            );
            assert!(
                read_grammar(&text).report.diagnostics[0]
                    .message
                    .starts_with("This is an automaton"),
                "{text}"
            );
        }
    }
}

pub const SETS: [(&str, &str); 24] = [
    ("L_1 = {a^n b^n : n ∈ ℕ₀}.", "a^n b^n"),
    (
        "\\[ L(G) := \\left\\{ a^n\\,b^m \\;\\middle|\\; n, m \\in \\mathbb{N}^+ \\text{and} n \
         \\neq m \\right\\} \\]",
        "a^n b^m | n,m > 0, n != m",
    ),
    ("{a^n \\mid n \\geq 1}", "a^n | n > 0"),
    ("(b) {a^n b^n | n in N0}", "a^n b^n"),
    ("{a^n b^m, n, m > 1}", "a^n b^m | n > 1, m > 1"),
    ("{a^n b^m / n > m}", "a^n b^m | n > m"),
    ("{a^n b^m such that n > m}", "a^n b^m | n > m"),
    ("{w in {a,b}*, |w| is even}", "w | |w| even"),
    ("{a^i b^j | i = 1 o j = 2}", "a^i b^j | i = 1 or j = 2"),
    ("{a^i b^j | i > 0 i j > i}", "a^i b^j | 0 < i < j"),
    ("{a^i b^j | i = 1 или j = 2 et i = 3}", "a^i b^j | i = 1 or j = 2 and i = 3"),
    ("{a^i b^j | i ≡ j (mod 3)}", "a^i b^j | i mod 3 = j mod 3"),
    ("{ww | w ∈ Σ*} over Σ = {0,1}", "ww | w in {0,1}*"),
    ("a<sup>n</sup>b<sup>2n</sup>", "a^n b^2n"),
    ("{0n1n2n | n≥1}", "0^n 1^n 2^n | n > 0"),
    ("{0n12n | n≥1}", "0^n 1^(2n) | n > 0"),
    ("{0n10n | n≥1}", "0^n 1 0^n | n > 0"),
    ("{anbmcn+m | n > 0}", "a^n b^m c^(n+m) | n > 0"),
    ("{an bn+1 | n > 0}", "a^n b^(n+1) | n > 0"),
    ("{an2 | n ≥ 1}", "a^(n^2) | n > 0"),
    ("{(ab)ncn : n ≥ 1}", "(ab)^n c^n | n > 0"),
    ("{xcxR | x ∈ (a+b)*}", "w c w^R"),
    ("{w ∊ {a,b}* : na(w) = 2|w|b}", "w | #a(w) = 2 #b(w)"),
    (
        "a* b+ {a,b}^2 U {c^(n^2) | n prime or not (n < 3 and n > 0)}",
        "{a^i b^j x | j > 0, x in {a,b}*, |x| = 2} U {c^(n^2) | n != 1}",
    ),
];

#[test]
fn a_set_is_read_in_each_wording_and_its_typeset_form_reads_back() {
    for (text, plain) in SETS {
        let reading = Language::read(text);
        let Some(Language::Sets(sets)) = &reading.value else {
            panic!("{text}: {:?}", reading.report.diagnostics)
        };
        let words = listed(&Language::read(plain).value.unwrap(), 7);
        assert_eq!(listed(&Language::Sets(sets.clone()), 7), words, "{text}");
        assert_eq!(
            listed(&Language::read(&sets.show().to_string()).value.unwrap(), 7),
            words,
            "{}",
            sets.show()
        );
        let is_restored =
            reading.report.diagnostics.iter().any(|found| found.message.contains("Superscripts"));
        assert_eq!(
            is_restored,
            !text.contains(['^', '<']) && !plain.starts_with('w') || text.contains("xR"),
            "{text}"
        );
    }
}

#[test]
fn a_text_of_another_kind_is_refused_by_name() {
    for (text, name) in [
        ("{\"projectType\": \"PDA\", \"states\": []}", "Automatarium"),
        ("[\n {\"from\": 1}]", "JSON"),
        ("digraph { p -> q [label=\"a\"] }", "Graphviz"),
        ("\\node[state] (p) {$p$};", "TikZ"),
        ("L = {a^n b^n | n > 0}", "set notation"),
    ] {
        assert!(read_device(text).report.diagnostics[0].message.contains(name), "{text}");
    }
    for text in
        ["E = E^E | {E} | a", "stack: push stack pop | a", "S -> a:b", "S -> (p,Z,q)\n(p,Z,q) -> a"]
    {
        assert_eq!(TextKind::of(text), TextKind::Grammar, "{text}");
    }
}

#[test]
fn what_is_taken_is_announced_and_one_click_gives_the_plain_reading() {
    for (text, terminal) in [
        ("S -> aSb / c", "/"),
        ("S -> aSb | empty", "m"),
        ("S -> aA\nA -> b | c.", "."),
        ("S -> a,S,b | c,d", ","),
        ("S -> (* S *) | x", "*"),
        ("s ::= 'a' s?", "?"),
        ("D -> [0-2]", "-"),
    ] {
        let reading = read_grammar(text);
        let [note] = &reading.report.diagnostics[..] else {
            panic!("{text}: {:?}", reading.report.diagnostics)
        };
        assert!(
            note.severity == Severity::Note
                && !reading.value.unwrap().terminals().contains(terminal),
            "{text}"
        );
        assert!(grammar(&note.fixes[0].apply(text)).terminals().contains(terminal), "{text}");
    }
}
