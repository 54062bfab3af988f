//! Equality at every length, against comparing the words length by length.

use crate::random;
use cflab_core::Device;
use cflab_core::language::{Comparison, Departure, Equality, Language};
use cflab_core::notation::Word;
use cflab_core::search::Search;
use fastrand::Rng;

const COMPARED: usize = 12;

fn language(text: &str) -> Language {
    let reading = Language::read(text);
    reading.value.unwrap_or_else(|| panic!("{text}: {:?}", reading.report.diagnostics))
}

/// `None` if it is not decided, and else whether the two are equal.
fn checked(answer: &Language, reference: &Language, context: &str) -> Option<bool> {
    let equality = Equality::decide(answer, reference)?;
    let mut search = Search::new(Comparison::new(answer, reference).unwrap());
    search.run_to(COMPARED);
    for departure in Departure::BOTH {
        let witness = equality.witness(departure).map(|witness| witness.names().unwrap());
        let short_length = witness.as_ref().map(Vec::len).filter(|&length| length <= COMPARED);
        assert_eq!(
            short_length,
            search.witness(departure).map(<[String]>::len),
            "{departure:?} in {context}"
        );
        if let Some(names) = witness {
            let has = |language: &Language| {
                language.recogniser()(&Word::from_names(&names, language.alphabet())).unwrap()
            };
            assert_eq!(
                [has(answer), has(reference)],
                [Departure::Extra, Departure::Missing].map(|side| side == departure),
                "{context}"
            );
        }
    }
    Some(equality.holds())
}

/// Its words lie within a*b*c*, and its recursion is not always linear.
fn bounded_grammar(rng: &mut Rng) -> String {
    let lines = [
        ("S", &["aSc", "aS", "Scc", "AX", "XC", "YC", "AY", "XB", "aaSc", "ABC"][..]),
        ("X", &["aXb", "aXbb", "AXb", "XB", "ε", "ab", "A"]),
        ("Y", &["bYc", "bbYc", "Yc", "ε", "B"]),
        ("A", &["AA", "a", "aa", "ε", "aDA", "AAA"]),
        ("D", &["AD", "aaa", "DDa", "A"]),
        ("B", &["BB", "b", "bbb", "ε"]),
        ("C", &["cC", "ccC", "ε", "c"]),
    ];
    let line = |(head, bodies): (&str, &[&str])| {
        format!("{head} -> {}\n", [0; 3].map(|_| *rng.choice(bodies).unwrap()).join(" | "))
    };
    lines.map(line).concat()
}

fn set(rng: &mut Rng) -> String {
    let sets = [
        "a^i b^j c^k | i = k",
        "a^i b^j | i <= j <= 2i",
        "a^i b^j c^k | j = i + k",
        "a^i b^j | i != j",
        "a^i | i mod 3 != 1",
        "a* b* c*",
        "a^i b^j | i + j <= 5",
        "(ab)^i a^j | i >= 2, j mod 2 = 0",
        "w in {a,b}* | #a(w) even, #b(w) < 3",
        "a^i b^i | i <= 4",
        "ww | w in {a,b}*, |w| <= 2",
        "a^(n^2) | n <= 3",
        "u a v | u, v in {a,b}*, |v| = 2",
        "{a,b}*",
        "a^i b^j a^k | i < 3, i < j",
        "w in {a,b}* | (#a(w) + 2#b(w)) mod 3 = 1",
        "a^i b^j c^k | i + 1 = j or k > 2",
    ];
    let chosen = [0; 2].map(|_| *rng.choice(&sets).unwrap());
    if rng.bool() {
        format!("{{{}}}", chosen[0])
    } else {
        format!("{{{}}} ∪ {{{}}}", chosen[0], chosen[1])
    }
}

#[test]
fn a_verdict_and_its_shortest_witnesses_agree_with_the_words() {
    let mut verdicts = [0, 0];
    for seed in 0..900 {
        let mut rng = Rng::with_seed(seed);
        let texts = [0, 1].map(|_| match (seed % 3, rng.u8(..4)) {
            (_, 0) | (2, 1) => set(&mut rng),
            (0, _) => bounded_grammar(&mut rng),
            (1, 1) => random::pda_text(rng.u64(..)),
            _ => random::grammar_text(rng.u64(..)),
        });
        if let Some(is_equal) =
            checked(&language(&texts[0]), &language(&texts[1]), &texts.join("\n--\n"))
        {
            verdicts[usize::from(is_equal)] += 1;
        }
    }
    assert!(verdicts[0] > 250 && verdicts[1] > 10, "{verdicts:?}");
}

#[test]
fn a_bounded_grammar_is_proved_equal_to_its_machine_and_checked_against_a_mutant() {
    for seed in 0..150 {
        let mut rng = Rng::with_seed(seed);
        let text = bounded_grammar(&mut rng);
        let bounded = language(&text);
        let Language::Device(device) = &bounded else { panic!() };
        let machine = Language::Device(Device::Pda(device.to_pda().unwrap()));
        assert_eq!(checked(&bounded, &machine, &text), Some(true), "{text}");
        let mutant = format!(
            "{text}{}",
            rng.choice(["A -> aaaaa", "X -> aaXbbb", "B -> bBb", "S -> aaSccc"]).unwrap()
        );
        assert!(checked(&bounded, &language(&mutant), &mutant).is_some(), "{mutant}");
    }
}

#[test]
fn each_method_gives_its_reason() {
    for (answer, reference, reason) in [
        ("S -> (S)S | ε", "T -> ε | (T)T", "The two grammars differ at most"),
        ("S -> aSa | bSb | ε", "T -> aTa | bTb | ε | U\nU -> aU", "Without their useless rules"),
        ("ww | w in {a,b}*", "uu | u in {a,b}*", "The two sets have the same"),
        ("S -> AA\nA -> a | b", "{aa, ab, ba, bb}", "Both are finite"),
        ("S -> aSb | ε | A\nA -> ε", "a^n b^n", "Both lie within a^{*}b^{*}"),
        ("S -> bS | aT | ε\nT -> bT | aS", "w in {a,b}* | #a(w) even", "Both are regular"),
    ] {
        let equality = Equality::decide(&language(answer), &language(reference)).unwrap();
        assert!(
            equality.holds() && equality.reason().to_string().starts_with(reason),
            "{answer}: {}",
            equality.reason()
        );
    }
    assert!(
        Equality::decide(&language("S -> aSbS | bSaS | ε"), &language("S -> SS | aSb | bSa | ε"))
            .is_none()
    );
}

#[test]
fn a_difference_is_found_at_any_length() {
    let equality =
        Equality::decide(&language("S -> aSb | ε"), &language("a^n b^n | n != 4000000000"))
            .unwrap();
    let (departure, witness) = equality.first_witness().unwrap();
    assert_eq!((departure, witness.length()), (Departure::Extra, 8_000_000_000));
    assert!(witness.names().is_err());
    assert_eq!(
        equality.conclusion().sentence().to_string(),
        "The languages differ: a^{4000000000}b^{4000000000} should not be there."
    );
}
