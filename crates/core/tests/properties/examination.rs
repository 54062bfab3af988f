//! The search that marks an exercise.

use crate::{grammar, machine, oracle, random};
use cflab_core::Device;
use cflab_core::construction::GrammarToPda;
use cflab_core::language::{Examination, Examiner, Language, Listing, Witness};
use cflab_core::notation::Word;
use cflab_core::practice::Translation;
use cflab_core::standing::{Bound, Standing};
use fastrand::Rng;

const BALANCED: &str = "S -> aSbS | bSaS | ε";
const BALANCED_MACHINE: &str = "start: q\naccept: f\nstack: Z\nq, ε, Z -> f, Z
q, a, Z -> q, AZ\nq, a, A -> q, AA\nq, a, B -> q, ε
q, b, Z -> q, BZ\nq, b, B -> q, BB\nq, b, A -> q, ε\n";
const FIVE_LETTERS: &str = "{w in {a,b,c,d,f}* | w = w^R}";
const PALINDROMES: &str = "S -> aSa | bSb | cSc | dSd | fSf | a | b | c | d | f | ε";

fn language(text: &str) -> Language {
    Language::read(text).value.unwrap_or_else(|| panic!("{text:?} cannot be read"))
}

fn examine(reference: &str, answer: &str) -> Examination {
    Examiner::new(language(reference)).examine(&language(answer))
}

fn spelled(witness: &Option<Witness>) -> Option<String> {
    Some(witness.as_ref()?.names().unwrap().concat())
}

fn has(language: &Language, word: &str) -> bool {
    let word = Word::from_names(word.chars().map(String::from), language.alphabet());
    language.recogniser()(&word).unwrap()
}

fn brute_force(language: &Language, longest: usize) -> oracle::Words {
    match language {
        Language::Device(Device::Grammar(grammar)) => oracle::words(grammar, longest),
        _ => oracle::all_words("ab", longest).into_iter().filter(|w| has(language, w)).collect(),
    }
}

fn assert_refuted(reference: &str, answer: &str) -> Examination {
    let found = examine(reference, answer);
    assert!(found.has_witness(), "{answer} for {reference}: {found:?}");
    for (witness, is_wanted) in [(&found.missing, true), (&found.extra, false)] {
        if let Some(word) = spelled(witness) {
            assert_eq!(has(&language(reference), &word), is_wanted, "{word} in {reference}");
            assert_eq!(has(&language(answer), &word), !is_wanted, "{word} in {answer}");
        }
    }
    assert_eq!((found.conclusion.standing(), &found.cut_short_by), (Standing::Proved, &None));
    found
}

fn random_text(seed: u64) -> String {
    if seed.is_multiple_of(2) { random::grammar_text(seed / 2) } else { random::pda_text(seed) }
}

/// A machine with 30 states and 200 moves that accepts `a`, and has a very large grammar.
fn heavy_machine() -> String {
    let mut rng = Rng::with_seed(1);
    let mut text = String::from("start: q0\naccept: q1\nstack: Z\nq0, a, Z -> q1, Z\n");
    for number in 0..199 {
        let read = rng.choice(["a", "b"]).unwrap();
        let pop = ["Z", "A"][number / 30 % 2];
        let push = rng.choice(["ε", "ε", "ε", "AZAZA", "ZAAZZ", "AAZZA", "ZZAAZ"]).unwrap();
        text += &format!("q{}, {read}, {pop} -> q{}, {push}\n", number % 30, rng.u32(..30));
    }
    text
}

#[test]
fn witnesses_are_real_and_no_short_difference_is_missed() {
    for seed in 0..200 {
        let [reference, answer] = [seed, seed * 7 + seed / 3].map(random_text);
        let wanted = brute_force(&language(&reference), 6);
        let given = brute_force(&language(&answer), 6);
        let Some(shortest) = wanted.symmetric_difference(&given).map(String::len).min() else {
            continue;
        };
        let found = assert_refuted(&reference, &answer);
        let words = [spelled(&found.missing), spelled(&found.extra)];
        assert_eq!(words.iter().flatten().map(String::len).min(), Some(shortest), "{seed}");
        for word in words.iter().flatten().filter(|word| word.len() <= 6) {
            assert_ne!(wanted.contains(word), given.contains(word), "{seed}");
        }
    }
}

#[test]
fn equal_languages_are_never_refuted() {
    for seed in 0..120 {
        let reference = language(&random_text(seed));
        let Language::Device(device) = &reference else { panic!("{seed}") };
        let converted = match device {
            Device::Grammar(_) => Device::Pda(device.to_pda().unwrap()),
            Device::Pda(_) => Device::Grammar(device.to_grammar().unwrap()),
        };
        let found = Examiner::new(reference).examine(&Language::Device(converted));
        assert!(!found.has_witness(), "{seed}: {found:?}");
        assert_ne!(found.conclusion.standing(), Standing::Unknown, "{seed}");
    }
}

#[test]
fn the_words_of_a_machine_are_those_that_it_accepts() {
    for seed in 0..300 {
        let pda = Language::Device(Device::Pda(machine(&random::pda_text(seed))));
        let mut listing = Listing::of(&pda).unwrap();
        let listed = (0..=5).flat_map(|_| listing.next_level(100).unwrap().words);
        let listed: oracle::Words = listed.map(|word| word.concat()).collect();
        assert_eq!(listed, brute_force(&pda, 5), "{seed}");
    }
}

#[test]
fn the_words_of_a_set_that_counts_letters_are_its_members() {
    for text in [
        "{w in {a,b}* | #a(w) = 2#b(w)}",
        "{x a y | x, y in {a,b}*, #a(x) > #b(y)}",
        "{w^R b^n | w in {a,b}*, #b(w) = n or #a(w) = 1}",
        "{w w | w in {a,b}*, #a(w) = 1}",
        "{w^n a^n | w in {a,b}*, |w| < 3, #a(w) = 1}",
    ] {
        let set = language(text);
        let mut listing = Listing::of(&set).unwrap();
        let listed = (0..=8).flat_map(|_| listing.next_level(300).unwrap().words);
        let listed: oracle::Words = listed.map(|word| word.concat()).collect();
        assert_eq!(listed, brute_force(&set, 8), "{text}");
    }
}

#[test]
fn right_textbook_answers_are_checked_far_and_not_flagged() {
    for (reference, answer) in [
        (BALANCED, BALANCED_MACHINE),
        ("{w in {a,b}* | #a(w) = 2#b(w)}", "S -> SS | aSaSb | aSbSa | bSaSa | ε"),
        ("{w in {a,b,c}* | #a(w) = #b(w)}", "S -> aSbS | bSaS | cS | ε"),
        ("{w in {a,b}* | w != w^R}", "S -> XSX | aTb | bTa; T -> XT | ε; X -> a | b"),
        ("E -> E+T | T; T -> T*F | F; F -> (E) | a", "E -> E+E | E*E | (E) | a"),
        (FIVE_LETTERS, PALINDROMES),
    ] {
        let found = examine(reference, answer);
        let reached = found.reached.unwrap();
        assert_eq!(found.conclusion.standing(), Standing::Checked(Bound::Length(reached)));
        assert!(reached >= 8 && found.longer_words >= 16, "{answer}: {found:?}");
        assert_eq!(found.cut_short_by, None, "{answer}");
        let sentence = format!(
            "They agree on all words up to length {reached}. They also agree on a sample of {} \
             longer words.",
            found.longer_words
        );
        assert_eq!(found.conclusion.sentence().to_string(), sentence);
    }
    assert_eq!(examine("{a^n b^n}", "S -> aSb | ε").conclusion.standing(), Standing::Proved);
}

/// The reference has one more word, which only the comparison of all words can find.
#[test]
fn the_length_that_is_claimed_is_exhaustive() {
    let mut rng = Rng::with_seed(1);
    let answer = "S -> XSX | aTb | bTa; T -> XT | ε; X -> a | b";
    let mut refuted = 0;
    for half in 2..12 {
        let word: String = (0..half).map(|_| rng.choice(['a', 'b']).unwrap()).collect();
        let palindrome: String = word.chars().chain(word.chars().rev()).collect();
        let found = examine(&format!("{{w in {{a,b}}* | w != w^R or w = {palindrome}}}"), answer);
        match spelled(&found.missing) {
            Some(missing) => assert_eq!(missing, palindrome),
            None => assert!(found.reached.unwrap() < palindrome.len(), "{found:?}"),
        }
        refuted += usize::from(found.has_witness());
    }
    assert!(refuted >= 4);
}

#[test]
fn a_grammar_that_first_fails_at_length_16_is_refuted() {
    let answer = "S -> PQaSbPQ | PQbSaPQ | ε; P -> Pab | aPb | abP | ε; Q -> Qba | bQa | baQ | ε";
    for reference in ["{w in {a,b}* | #a(w) = #b(w)}", BALANCED, BALANCED_MACHINE] {
        assert_eq!(assert_refuted(reference, answer).missing.unwrap().length(), 16);
    }
}

#[test]
fn a_rule_or_move_that_only_long_words_use_is_tried() {
    let mut rng = Rng::with_seed(1);
    for length in [11, 31, 91, 141] {
        let body: String = (0..length).map(|_| rng.choice(['a', 'b']).unwrap()).collect();
        let with_rule = format!("{BALANCED} | {body}");
        let with_move = format!("{BALANCED_MACHINE}q, {body}, A -> q, A");
        for slip in [&with_rule, &with_move] {
            assert!(assert_refuted("{w in {a,b}* | #a(w) = #b(w)}", slip).extra.is_some());
            assert!(assert_refuted(slip, BALANCED).missing.is_some());
        }
        assert_refuted(FIVE_LETTERS, &format!("{PALINDROMES} | c{body}d"));
    }
}

#[test]
fn an_answer_that_counts_only_so_far_is_refuted() {
    // It has the palindromes that nest up to this depth.
    for depth in [9, 20] {
        let mut answer = String::new();
        for level in 0..depth {
            let nested = ['a', 'b', 'c', 'd', 'f'].map(|end| format!("{end} P{} {end}", level + 1));
            answer += &format!("P{level} -> {} | P{depth}\n", nested.join(" | "));
        }
        answer += &format!("P{depth} -> a | b | c | d | f | ε");
        for reference in [FIVE_LETTERS, PALINDROMES] {
            let missing = assert_refuted(reference, &answer).missing.unwrap();
            assert!(missing.length() <= 2 * depth + 6, "{missing:?} is not shortened");
        }
    }
    // Its states keep the lead of one letter over the other, up to 25.
    let mut answer = String::from("start: q25\naccept: q25\nstack: Z\n");
    for state in 0..50 {
        answer += &format!("q{state}, a, ε -> q{0}, ε\nq{0}, b, ε -> q{state}, ε\n", state + 1);
    }
    for reference in ["{w in {a,b}* | #a(w) = #b(w)}", BALANCED, BALANCED_MACHINE] {
        assert_refuted(reference, &answer);
    }
}

#[test]
fn a_rule_that_cannot_be_tried_is_flagged() {
    let mut answer = String::from("S -> a S b S | b S a S | ε | D0\nD20 -> a\n");
    for level in 0..20 {
        answer += &format!("D{level} -> D{0} D{0}\n", level + 1);
    }
    let found = examine(BALANCED, &answer);
    assert!(!found.has_witness() && found.cut_short_by.is_some(), "{found:?}");
}

#[test]
fn a_machine_that_is_too_large_to_list_is_still_compared() {
    let heavy = heavy_machine();
    assert_eq!(spelled(&assert_refuted("S -> aSb | ab", &heavy).extra).unwrap(), "a");

    let accepting_all = format!("{heavy}q0, ε, ε -> q1, ε\nq1, a, ε -> q1, ε\nq1, b, ε -> q1, ε");
    let lacking = assert_refuted("{w in {a,b}* | w != abba}", &accepting_all);
    assert_eq!(spelled(&lacking.extra).unwrap(), "abba");
    let found = examine("S -> aS | bS | ε", &accepting_all);
    assert!(!found.has_witness() && found.reached >= Some(4), "{found:?}");
    assert!(found.cut_short_by.is_some(), "{found:?}");
}

#[test]
fn a_result_does_not_depend_on_earlier_answers() {
    let long_rule = format!("{BALANCED} | {}", "a".repeat(121));
    let answers = [BALANCED_MACHINE, "S -> aSb | ε", &long_rule, "S -> SS | aSb | bSa | ε"];
    for reference in [BALANCED, "{w in {a,b}* | #a(w) = #b(w)}", "{w w^R | w in {a,b}*}"] {
        let alone = answers.map(|answer| examine(reference, answer));
        let examiner = Examiner::new(language(reference));
        for number in [3, 2, 1, 0, 2, 3] {
            assert_eq!(examiner.examine(&language(answers[number])), alone[number], "{number}");
        }
    }
}

#[test]
fn a_translation_says_what_its_mark_rests_on() {
    let to_machine = Translation::to_pda(&grammar(BALANCED), GrammarToPda::OneState).unwrap();
    let checked = to_machine.judge(BALANCED_MACHINE);
    assert!(checked.is_right() && !checked.is_cut_short, "{checked:?}");
    assert!(matches!(checked.standing, Standing::Checked(Bound::Length(12..))), "{checked:?}");
    let long_move = format!("{BALANCED_MACHINE}q, {}, A -> q, A", "b".repeat(60));
    assert!(!to_machine.judge(&long_move).is_right());

    let counting = "start: p\naccept: f\nstack: Z\np, a, ε -> p, A\np, ε, ε -> q, ε
q, b, A -> q, ε\nq, ε, Z -> f, Z";
    let to_grammar = Translation::to_grammar(&machine(counting)).unwrap();
    let proved = to_grammar.judge("S -> aSb | ε");
    assert!(proved.is_right() && proved.standing == Standing::Proved, "{proved:?}");
    assert!(proved.reason.to_string().ends_with("The words are the same at every length."));
}
