//! Fuzzing of the readers, and inputs of awkward size. `CFLAB_FUZZ_ROUNDS` makes the fuzz run
//! longer.

use crate::coverage::Coverage;
use crate::notation::AWKWARD;
use crate::{grammar, jflap, links, random, spellings, word};
use cflab_core::language::Language;
use cflab_core::link::Link;
use cflab_core::normal_form::{Convention, Conversion};
use cflab_core::notation::{
    Edit, Word, decode, edit_pda, read_device, read_grammar, read_pda, write_jflap,
};
use cflab_core::tree::{Count, Forest, Parser};
use cflab_core::{BigUint, Device};

const FRAGMENTS: [&str; 46] = [
    "\n",
    "\r",
    "\t",
    "{",
    "}",
    ")",
    "[",
    "]",
    "_",
    "^",
    "::=",
    "δ(",
    "\\begin{a}",
    "\\\\",
    "\\text{",
    "\\u{",
    "&",
    "P = {",
    "Terminals:",
    "%empty ",
    "%symbols words\n",
    "layout: p 1 ",
    "accept:",
    "<",
    "</",
    "𝑆",
    "\u{301}",
    "∅",
    "[0.5]",
    "’",
    "%ebnf\n",
    "%bar /\n",
    "%%\n",
    "%prec ",
    "{%",
    "(* ",
    "*",
    "?",
    "/",
    "..",
    "[a-c]",
    "G[",
    " = (",
    "⊢",
    "∈",
    "$\\",
];

fn mutated(seed: u64) -> Vec<u8> {
    let mut rng = fastrand::Rng::with_seed(seed);
    let mut bytes = match seed % 11 {
        0 | 1 => random::grammar_text(seed),
        2 | 3 => random::pda_text(seed),
        4 => write_jflap(&read_device(&random::pda_text(seed)).value.unwrap()).unwrap().xml,
        5 if rng.bool() => jflap::VERSION_8_PDA.to_owned(),
        5 => links::sample(rng.usize(1..30)).short_fragment(),
        6 => rng.choice(spellings::spelled_grammars(seed % 1000)).unwrap(),
        7 => rng.choice(spellings::spelled_machines(seed % 1000)).unwrap(),
        8 => spellings::ebnf_text(seed),
        9 => rng.choice(spellings::SETS).unwrap().0.to_owned(),
        _ => String::new(),
    }
    .into_bytes();
    for _ in 0..rng.usize(1..12) {
        let at = rng.usize(..=bytes.len());
        let end = bytes.len().min(at + rng.choice([0, 0, 0, 1, 3, 20]).unwrap());
        let insert = match rng.u8(..20) {
            0 => vec![rng.u8(..)],
            1..4 => Vec::new(),
            4..12 => rng.choice(FRAGMENTS).unwrap().into(),
            _ => rng.choice(AWKWARD).unwrap().into(),
        };
        bytes.splice(at..end, insert);
    }
    bytes
}

#[test]
fn mutated_input_is_read_or_refused_and_what_is_read_prints_back() {
    let mut coverage = Coverage::default();
    let rounds =
        std::env::var("CFLAB_FUZZ_ROUNDS").map_or(15_000, |rounds| rounds.parse().unwrap());
    for seed in 0..rounds {
        let Ok(text) = decode(&mutated(seed)) else { continue };
        let link = Link::parse_among(&text, &["cyk"]);
        coverage.case("a link", link.is_ok());
        if let Ok(link) = link {
            assert_eq!(Link::parse_among(&link.fragment(), &["cyk"]), Ok(link));
        }
        let reading = read_device(&text);
        let language = Language::read(&text);
        coverage.case("a set", matches!(language.value, Some(Language::Sets(_))));
        coverage.case("a grammar", matches!(reading.value, Some(Device::Grammar(_))));
        coverage.case("a machine", matches!(reading.value, Some(Device::Pda(_))));
        if let Some(Language::Sets(sets)) = &language.value {
            assert!(!sets.show().is_empty());
        }
        for report in [
            &reading.report,
            &language.report,
            &read_grammar(&text).report,
            &read_pda(&text).report,
        ] {
            let spans = report
                .diagnostics
                .iter()
                .flat_map(|d| d.fixes.iter().map(|fix| fix.span).chain([d.span]));
            assert!(
                spans
                    .chain(report.roles.iter().map(|role| role.0))
                    .all(|span| text.get(span.range()).is_some()),
                "{text:?}"
            );
        }
        assert_eq!(reading.value.is_none(), reading.report.has_errors(), "{text:?}");
        if let Some(device) = reading.value {
            let again = read_device(&device.print()).value;
            let is_same = match (&device, &again) {
                (Device::Grammar(a), Some(Device::Grammar(b))) => a.same_as(b),
                (Device::Pda(a), Some(Device::Pda(b))) => a.same_as(b),
                _ => false,
            };
            assert!(is_same, "{text:?} prints as {:?}", device.print());
            assert!(Word::read(&text, device.alphabet()).is_ok());
        }
        if let Ok(edited) = edit_pda(&text, &Edit::Rename { state: "p".into(), name: "a b".into() })
        {
            let was_readable = coverage.case("an edited machine", read_pda(&text).value.is_some());
            assert!(!was_readable || read_pda(&edited).value.is_some(), "{text:?}");
        }
    }
    coverage.assert_complete();
}

#[test]
fn a_chain_of_ten_thousand_unit_rules_parses_and_its_conversion_ends() {
    let chain: String = (0..10_000).map(|n| format!("A{n} -> A{}\n", n + 1)).collect();
    let given = grammar(&format!("{chain}A10000 -> a"));
    let parser = Parser::new(&given);
    let forest = Forest::new(&parser, &word("a", &given)).unwrap();
    assert_eq!(forest.tree(&BigUint::ZERO).unwrap().unwrap().nodes().len(), 10_002);
    assert!(
        Conversion::chomsky(&given, &Convention::default())
            .unwrap_err()
            .to_string()
            .starts_with("Limit reached")
    );
}

#[test]
fn a_tree_two_thousand_deep_is_built() {
    let given = grammar("S -> aSb | ε");
    let parser = Parser::new(&given);
    let forest =
        Forest::new(&parser, &word(&("a".repeat(2_000) + &"b".repeat(2_000)), &given)).unwrap();
    assert_eq!(forest.count(), Count::Finite(1u8.into()));
    assert_eq!(forest.tree(&BigUint::ZERO).unwrap().unwrap().yielded().len(), 4_000);
}

#[test]
fn thirty_thousand_rules_load_and_deep_xml_is_refused() {
    let rule = |n: usize| {
        format!(
            "Phrase{n} -> Phrase{} {} | word{n}\n",
            (n + 1) % 15_000,
            "some long filler terminal ".repeat(7)
        )
    };
    let text: String = (0..15_000).map(rule).collect();
    assert!(text.len() > 3_000_000);
    assert_eq!(grammar(&text).rules().len(), 30_000);
    let deep = format!("<?xml version='1.0'?>{}", "<structure>".repeat(100_000));
    assert!(read_device(&deep).report.diagnostics[0].message.contains("nests"));
}
