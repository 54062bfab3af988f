//! Proofs for every n, against playing the game for small ones. Membership comes from the search of
//! set notation, which shares nothing with the arithmetic of the proofs.

use crate::coverage::Coverage;
use crate::proof_claims::{BY_ARITHMETIC, Heading, assert_reasons_hold, headings};
use cflab_core::closure::Regular;
use cflab_core::language::Language;
use cflab_core::notation::Word;
use cflab_core::practice::{Exercise, ExerciseKind};
use cflab_core::pumping::{Argument, BlockWord, Letters, Obstacle, Placement, Restriction, prove};
use fastrand::Rng;

pub fn language(text: &str) -> Language {
    let reading = Language::read(text);
    reading.value.unwrap_or_else(|| panic!("{text}: {:?}", reading.report.diagnostics))
}

pub fn holds(language: &Language, word: &str) -> bool {
    let Language::Sets(sets) = language else { panic!() };
    sets.contains(&word.chars().map(String::from).collect::<Vec<_>>()).unwrap()
}

pub fn pumped(z: &str, [v, w, x, y]: [usize; 4], times: usize) -> String {
    [&z[..v], &z[v..w].repeat(times), &z[w..x], &z[x..y].repeat(times), &z[y..]].concat()
}

/// Every one that the lemma allows, with where it lies.
pub fn divisions(z: &str, n: usize) -> Vec<([usize; 4], Placement)> {
    let block =
        |at: usize| z.as_bytes()[..=at].windows(2).filter(|pair| pair[0] != pair[1]).count();
    let blocks =
        |from: usize, to: usize| if from == to { 0..0 } else { block(from)..block(to - 1) + 1 };
    let mut all = Vec::new();
    for v in 0..z.len() {
        for y in v + 1..=z.len().min(v + n) {
            for (w, x) in
                (v..=y).flat_map(|w| (w..=y).map(move |x| (w, x))).filter(|&(w, x)| v < w || x < y)
            {
                let (first, second) =
                    if v == w { (blocks(x, y), 0..0) } else { (blocks(v, w), blocks(x, y)) };
                all.push(([v, w, x, y], Placement { v: first, x: second }));
            }
        }
    }
    all
}

fn written(argument: &Argument) -> String {
    let paragraphs = argument.paragraphs(Letters::default());
    paragraphs.iter().map(|paragraph| paragraph.text().to_string() + "\n").collect()
}

/// What a heading says of `vwx` or `vx` must be so of a division that no earlier case takes.
fn assert_some_heading_fits(
    argument: &Argument,
    headings: &[Heading],
    z: &str,
    [v, w, x, y]: [usize; 4],
    placement: &Placement,
) {
    let parts = [&z[v..w], &z[x..y]];
    let is_mixed = |part: &&str| part.chars().any(|letter| !part.starts_with(letter));
    let fits = |&case: &usize| match headings[case] {
        Heading::WindowLacks(letter) => !z[v..y].contains(letter),
        Heading::PartsLack(letter) => !parts.concat().contains(letter),
        Heading::PartsHold(letter) => parts.concat().contains(letter),
        Heading::PartIsMixed => parts.iter().any(is_mixed),
        Heading::ByPlacement => argument.covers(case, placement),
    };
    let case = (0..argument.case_count()).find(fits);
    assert!(
        case.is_some_and(|case| argument.covers(case, placement)),
        "{z} {placement:?}\n{}",
        written(argument)
    );
}

pub fn assert_is_sound(argument: &Argument, is_member: &dyn Fn(&str) -> bool, text: &str) {
    const LARGEST_N: usize = 8;
    let least = argument.least_n() as usize;
    assert!(least <= LARGEST_N, "{text}: no n is small enough to play");
    let headings = headings(argument, &mut Coverage::default());
    for n in (least..least.max(3) + 2).filter(|&n| n <= LARGEST_N) {
        let z = argument.z().at(n).unwrap();
        assert!(z.len() >= n && is_member(&z), "{text}: {z}");
        if let Some([first, second]) = argument.surviving_lengths() {
            let survives = |(cuts, placement): &([usize; 4], Placement)| {
                let has_lengths = [cuts[1] - cuts[0], cuts[3] - cuts[2]] == [first, second];
                has_lengths
                    && placement == argument.example(0)
                    && (0..8).all(|times| is_member(&pumped(&z, *cuts, times)))
            };
            assert!(divisions(&z, n).iter().any(survives), "{text}: {z}");
            continue;
        }
        for (cuts, placement) in divisions(&z, n) {
            assert_some_heading_fits(argument, &headings, &z, cuts, &placement);
            for case in (0..argument.case_count()).filter(|&case| argument.covers(case, &placement))
            {
                let is_refuted = argument
                    .exponents(case, n)
                    .iter()
                    .any(|&times| !is_member(&pumped(&z, cuts, times)));
                assert!(is_refuted, "{text}: {z} {cuts:?}\n{}", written(argument));
            }
        }
    }
}

fn random_set(rng: &mut Rng) -> String {
    let pattern = *rng
        .choice(&["a^i b^j c^k", "a^i b^j c^k", "a^i b^j a^k", "a^i b a^j c^k", "a^i b^j c^k a^i"])
        .unwrap();
    let claim = |rng: &mut Rng| {
        let mut names = ["i", "j", "k"];
        rng.shuffle(&mut names);
        let [a, b, c] = names;
        let relation = *rng.choice(&["=", "=", "=", "<", "<=", ">=", "!="]).unwrap();
        match rng.u8(..8) {
            0 => format!("{a} {relation} 2{b}"),
            1 => format!("{a} {relation} {b} + {c}"),
            2 => format!("{a} {relation} {b} + {}", rng.u8(1..3)),
            3 => format!("{a} {relation} {b}, {c} mod 2 = {}", rng.u8(..2)),
            _ => format!("{a} {relation} {b}"),
        }
    };
    let condition = format!("{}, {}", claim(rng), claim(rng));
    match rng.u8(..6) {
        0 => {
            format!("{{{pattern} | {condition}}} ∪ {{{pattern} | {}, {}}}", claim(rng), claim(rng))
        }
        1 => format!("{{{pattern} | {condition}, i >= {}}}", rng.u8(1..4)),
        _ => format!("{{{pattern} | {condition}}}"),
    }
}

/// Their proofs have the headings, reasons and laws that those of the random sets lack.
const RARE_WORDINGS: &[&str] = &[
    "ww | w in {a,b}*",
    "a^m b^k c^m d^k | m, k >= 1",
    "a^n b^(n+2) a^(n+4)",
    "a^i b^j a^k | i + 2 <= j, j + 2 <= k",
    "a^i b^j a^k | j >= 2i, k >= 2j",
    "a^2n b^3n c^2n",
    "a^n b^n c^n d^k | k <= 2",
    "a^n b^k a^n b^n | k >= 2",
    "{a^n b^n c^n} ∪ {c^i a^j}",
];

#[test]
fn every_case_of_a_proof_holds_in_the_game_and_every_survivor_survives() {
    let mut coverage = Coverage::default();
    let mut proofs = 0;
    let mut survivors = 0;
    let random_sets = (0..120).map(|seed| random_set(&mut Rng::with_seed(seed)));
    for text in random_sets.chain(RARE_WORDINGS.iter().map(ToString::to_string)) {
        let language = language(&text);
        let Ok(argument) = prove(&language, None, None) else { continue };
        if argument.restriction().is_some() {
            continue;
        }
        assert_is_sound(&argument, &|word| holds(&language, word), &text);
        if argument.is_proof() {
            headings(&argument, &mut coverage);
            assert_reasons_hold(&argument, &language, &mut coverage);
            proofs += 1;
        } else {
            survivors += 1;
        }
    }
    // This word has a case with one part empty, which no word from the search has here.
    let z = BlockWord::read("a^n b^n c^n d").unwrap();
    let argument = prove(&language("a^n b^n c^n d^k | k <= n"), Some(&z), None).unwrap();
    headings(&argument, &mut coverage);
    assert!(proofs > 20 && survivors > 20, "{proofs} {survivors}");
    coverage.assert_complete();
}

#[test]
fn a_given_word_is_judged_as_the_game_judges_it() {
    let sets = [
        "ww | w in {a,b}*",
        "w w^R | w in {a,b}*, #a(w) = #b(w)",
        "w in {a,b}* | w != w^R",
        "www | w in {a,b}*",
        "a^i b^j a^k | i <= j <= k",
    ];
    let words = [
        "a^n b a^n b",
        "a^n b^n a^n b^n",
        "a^n b^2n a^n",
        "a^(n+1) b^n a^n",
        "a^n b^n a^n",
        "a^n b a^n b a^n b",
        "a^6n",
        "a^n b^(n+1) a^2n",
    ];
    let mut judged = 0;
    for (text, word) in sets.iter().flat_map(|text| words.map(|word| (text, word))) {
        let (language, z) = (language(text), BlockWord::read(word).unwrap());
        match prove(&language, Some(&z), None) {
            Ok(argument) => assert_is_sound(&argument, &|word| holds(&language, word), text),
            Err(Obstacle::Outside(_, n)) => {
                assert!(!holds(&language, &z.at(n as usize).unwrap()), "{text}: {word}")
            }
            Err(_) => continue,
        }
        judged += 1;
    }
    assert!(judged >= 38, "{judged}");
}

#[test]
fn the_textbook_languages_take_few_cases_and_each_has_a_reason_in_words() {
    for (text, cases) in [
        ("a^k b^k c^k", 2),
        ("a^n b^2n c^3n | n >= 7", 2),
        ("a^i b^j c^k | i < j < k", 2),
        ("w in {a,b,c}* | #a(w) = #b(w) = #c(w)", 2),
        ("a^m b^k c^m d^k | m, k >= 1", 3),
        ("0^n 1 0^n 1 0^n", 3),
        ("ww | w in {a,b}*", 4),
        ("w#w | w in {a,b}*", 5),
    ] {
        let language = language(text);
        let argument = prove(&language, None, None).unwrap();
        assert_eq!(argument.case_count(), cases, "{}", written(&argument));
        assert!(!written(&argument).contains(BY_ARITHMETIC), "{}", written(&argument));
        assert_is_sound(&argument, &|word| holds(&language, word), text);
    }
}

#[test]
fn an_intersection_is_pumped_where_the_language_itself_can_be() {
    let language = language("a^i b^j c^k d^l | i = 0 or j = k = l");
    let z = BlockWord::read("a b^n c^n d^n").unwrap();
    assert!(!prove(&language, Some(&z), None).unwrap().is_proof());
    assert_eq!(
        prove(&language, None, None).unwrap().show_restriction().unwrap().to_string(),
        "ab^{*}c^{*}d^{*}"
    );
    for (expression, z, is_proof) in [
        ("ab*c*d*", "a b^n c^n d^n", true),
        ("a(bb)*c*d*", "a b^2n c^2n d^2n", true),
        ("(aa)*b*c*d*", "aa b^n c^n d^n", false),
    ] {
        let regular = Regular::read(expression, language.alphabet()).value.unwrap();
        let within = Restriction::new(&regular, expression).unwrap();
        let argument = prove(&language, Some(&BlockWord::read(z).unwrap()), Some(&within)).unwrap();
        let automaton = regular.automaton();
        let matches =
            |word: &str| automaton.accepts(&Word::read(word, automaton.inputs()).unwrap()).unwrap();
        assert_eq!(argument.is_proof(), is_proof, "{expression}");
        assert_is_sound(&argument, &|word| holds(&language, word) && matches(word), expression);
    }
}

/// Each set has one linear condition, or links that nest or follow each other. So it is
/// context-free.
fn context_free_set(rng: &mut Rng) -> String {
    let mut link = |left: &str, right: &str| {
        let relation = *rng.choice(&["=", "=", "<", ">=", "!="]).unwrap();
        let bound = *rng.choice(&[0, 0, 1, 5, 50, 1_000_000]).unwrap();
        let factors = [rng.choice(&[1, 1, 2, 3]).unwrap(), rng.choice(&[1, 1, 2, 40]).unwrap()];
        format!(
            "{}·({left}) {relation} {}·({right}) + {}, {left} >= {bound}",
            factors[0],
            factors[1],
            rng.u8(..3)
        )
    };
    let sets = [
        format!("{{a^i b^j c^k d^l | {}, {}}}", link("i", "l"), link("j", "k")),
        format!("{{a^i b^j a^k b^l | {}, {}}}", link("i", "j"), link("k", "l")),
        format!("{{a^i b^j c^k | {}}}", link("j", "i + k")),
        format!("{{a^i b^j c^k | {}}} ∪ {{a^i b^j c^k | {}}}", link("i", "j"), link("j", "k")),
        format!("{{a^i b^j c^k | {}, j = k, k <= 30}}", link("i", "j")),
        format!("{{w in {{a,b,c}}* | {}}}", link("#a(w)", "#b(w) + #c(w)")),
    ];
    rng.choice(sets).unwrap()
}

#[test]
fn no_context_free_language_is_ever_proved_not_to_be() {
    let mut arguments = 0;
    let fixed = [
        "w w^R | w in {a,b}*",
        "w c w^R | w in {a,b}*, |w| >= 9",
        "a^n b^n c^n | n <= 30",
        "u v | u, v in {a,b}*, |u| = |v|, u != v",
    ];
    for text in (0..40)
        .map(|seed| context_free_set(&mut Rng::with_seed(seed)))
        .chain(fixed.map(String::from))
    {
        let language = language(&text);
        let words = ["a^n b^n c^n", "a^n b^n c^n d^n", "a^n b^2n c^n", "a^n b^n a^n b^n"]
            .map(|z| Some(BlockWord::read(z).unwrap()));
        for z in words.into_iter().chain([None]) {
            if let Ok(argument) = prove(&language, z.as_ref(), None) {
                arguments += 1;
                assert!(!argument.is_proof(), "{text}");
            }
        }
    }
    assert!(arguments > 20, "{arguments}");
}

#[test]
fn what_is_outside_the_fragment_is_said_to_be() {
    for text in ["a^(n^2)", "a^p | p prime", "a^i b^j c^k | k = i*j", "(a^n b)^n"] {
        assert!(
            matches!(prove(&language(text), None, None), Err(Obstacle::Nonlinear(_))),
            "{text}"
        );
    }
    assert_eq!(prove(&language("S -> aSb | ε"), None, None).unwrap_err(), Obstacle::ContextFree);
    assert_eq!(prove(&language("a^(n^2) | n <= 9"), None, None).unwrap_err(), Obstacle::Finite);
}

#[test]
fn every_exercise_has_a_proof() {
    for seed in 0..300 {
        let text = Exercise::draw(ExerciseKind::Proof, seed).unwrap().text;
        assert!(
            prove(&language(&text), None, None).is_ok_and(|argument| argument.is_proof()),
            "{text}"
        );
    }
}

#[test]
fn a_word_may_be_named_and_a_plus_may_stand_on_the_line() {
    assert_eq!(BlockWord::read("z = a^n b^n"), BlockWord::read("a^n b^n"));
    assert_eq!(Restriction::with_raised_pluses("a+b+c+"), "a^+b^+c^+");
    assert_eq!(Restriction::with_raised_pluses("a+b"), "a+b");
}
