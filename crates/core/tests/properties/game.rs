//! The rules of the pumping game, and what it concludes.

use crate::coverage::Coverage;
use crate::{grammar, oracle, random};
use cflab_core::language::Language;
use cflab_core::notation::Word;
use cflab_core::pumping::{Division, Game, Role, Round, RoundStep, Survival};
use cflab_core::standing::{Bound, Standing};

fn language(text: &str) -> Language {
    Language::read(text).value.unwrap()
}

fn pumped(z: &str, Division([v, w, x, y]): Division, times: usize) -> String {
    [&z[..v], &z[v..w].repeat(times), &z[w..x], &z[x..y].repeat(times), &z[y..]].concat()
}

#[test]
fn no_division_survives_in_a_language_with_a_longest_word() {
    let optional_letters = |count: usize| format!("S -> {}\nA -> a | ε", "A".repeat(count));
    let bounded = [20, 45, 700].map(|most| format!("{{a^n | n <= {most}}}"));
    for text in bounded.into_iter().chain([optional_letters(20), optional_letters(70)]) {
        let language = language(&text);
        let round = Round::new(&language, Role::Challenger, 3, "a^n").unwrap();
        assert_eq!(round.conclusion().standing(), Standing::Proved, "{text}");
        let last = round.last_move(&language, round.division(None).unwrap(), Some(2)).unwrap();
        assert!(
            last.sentence.to_string().ends_with("Try a larger i."),
            "{text}: {}",
            last.sentence
        );
    }
}

#[test]
fn the_users_own_large_i_wins_if_it_refutes() {
    let language = language("{a^n | n <= 20}");
    let round = Round::new(&language, Role::Challenger, 3, "a^n").unwrap();
    let said = |times| {
        round
            .last_move(&language, Division([0, 1, 1, 1]), Some(times))
            .unwrap()
            .sentence
            .to_string()
    };
    assert!(
        said(18).contains("is in the language")
            && said(19).contains("You win")
            && said(30).contains("You win")
    );
    assert!(said(1_000_000).starts_with("Limit reached"));
}

#[test]
fn surviving_is_only_ever_checked() {
    // No word that can be tried is long enough to find this bound.
    let round = Round::new(&language("{a^n | n <= 1000000}"), Role::Challenger, 3, "a^n").unwrap();
    assert_eq!(round.conclusion().standing(), Standing::Checked(Bound::Exponent(30)));
    assert!(
        round
            .conclusion()
            .sentence()
            .to_string()
            .starts_with("Some division survives every i up to 30. Unless")
    );
}

#[test]
fn what_is_said_of_each_case_holds_for_all_its_divisions() {
    let mut coverage = Coverage::default();
    type Membership = fn(&str) -> bool;
    let languages: [(&str, Membership); 4] = [
        ("ww | w in {a,b}*", |w| w[..w.len() / 2] == w[w.len() / 2..]),
        ("w in {a,b}* | #a(w) <= 17", |w| w.matches('a').count() <= 17),
        ("w in {a,b}* | #a(w) = #b(w) and |w| < 50", |w| {
            w.matches('a').count() * 2 == w.len() && w.len() < 50
        }),
        ("S -> aSa | bSb | ε", |w| w.len() % 2 == 0 && w.chars().rev().eq(w.chars())),
    ];
    for (text, holds) in languages {
        let language = language(text);
        for z in oracle::all_words("ab", 4).into_iter().filter(|z| z.len() >= 3) {
            let round = Round::new(&language, Role::Challenger, 3, &z).unwrap();
            assert_eq!(round.z().is_ok(), holds(&z), "{text}: {z}");
            let Ok(word) = round.z() else { continue };
            let survives =
                |division, most| (0..=most).all(|times| holds(&pumped(&z, division, times)));
            for case in round.cases() {
                coverage.case("a surviving case", case.survives_up_to.is_some());
                coverage.case("a refuted case", case.survives_up_to.is_none());
                match case.survives_up_to {
                    Some(bound) => assert!(survives(case.example, bound), "{text}: {z}"),
                    None => assert!(case.refuting.iter().any(|&times| !holds(&pumped(
                        &z,
                        case.example,
                        times
                    )))),
                }
            }
            let mut any_survives = false;
            for cuts in (0..5usize.pow(4)).map(|code| [1, 5, 25, 125].map(|unit| code / unit % 5)) {
                let division = Division(cuts);
                if cuts.is_sorted() && cuts[3] <= z.len() && division.objection(3).is_none() {
                    any_survives |= survives(division, 100);
                    let survival = Game::new(&language).survival(word, division).unwrap();
                    coverage.case("a survivor", matches!(survival, Survival::UpTo(_)));
                    coverage.case("a refutation", matches!(survival, Survival::RefutedBy(_)));
                    match survival {
                        Survival::RefutedBy(times) => assert!(!holds(&pumped(&z, division, times))),
                        Survival::UpTo(_) => {
                            assert!(survives(division, 100), "{text}: {z} {cuts:?}")
                        }
                    }
                }
            }
            assert_eq!(
                round.conclusion().standing() != Standing::Proved,
                any_survives,
                "{text}: {z}"
            );
        }
    }
    coverage.assert_complete();
}

#[test]
fn a_round_goes_on_only_while_its_moves_are_legal() {
    for seed in 0..60 {
        let text = random::grammar_text(seed);
        let (language, words) = (language(&text), oracle::words(&grammar(&text), 4));
        for z in oracle::all_words("ab", 4) {
            let round = Round::new(&language, Role::Challenger, 2, &z).unwrap();
            let last = *round.steps(round.division(None)).last().unwrap();
            let is_legal = z.len() >= 2 && words.contains(&z);
            assert_eq!(
                last,
                if is_legal { RoundStep::Conclusion } else { RoundStep::Word },
                "{text}{z}"
            );
        }
    }
    let matched = language("a^n b^n");
    let round = Round::new(&matched, Role::Defender, 3, "").unwrap();
    assert_eq!(round.z().unwrap(), &Word::read("aaabbb", matched.alphabet()).unwrap());
    let last_step = |cuts| *round.steps(round.division(Some(cuts))).last().unwrap();
    assert_eq!(
        [[2, 3, 3, 4], [0, 1, 3, 4], [1, 1, 2, 2]].map(last_step),
        [RoundStep::Conclusion, RoundStep::Division, RoundStep::Division]
    );
}

#[test]
fn the_computer_finds_a_word_however_far_above_n_the_language_begins() {
    for (text, length) in
        [("a^n b^n c^n | n >= 7", 21), ("a^n b^n | n >= 10", 20), ("a^n | n = 64", 64)]
    {
        let round = Round::new(&language(text), Role::Defender, 3, "").unwrap();
        assert_eq!(round.z().unwrap().len(), length, "{text}");
    }
}

#[test]
fn where_no_word_can_be_played_both_sides_are_told_how_far_that_was_checked() {
    for (text, role) in
        [("a^(n^2) | n >= 9", Role::Challenger), ("a^(n^2) | n >= 9", Role::Defender)]
    {
        let sentence =
            Round::new(&language(text), role, 5, "").unwrap().word_sentence().to_string();
        assert!(
            sentence.starts_with("There is no word of 5 or more symbols up to length 64."),
            "{sentence}"
        );
    }
}

#[test]
fn the_computer_defends_a_grammar_with_an_n_that_never_loses() {
    let mut defended = 0;
    for seed in 0..150 {
        let text = random::grammar_text(seed);
        let (language, given) = (language(&text), grammar(&text));
        let game = Game::new(&language);
        let n = game.choose_constant().unwrap();
        for z in oracle::words(&given, 7).iter().filter(|z| z.len() >= n).take(12) {
            defended += 1;
            let word = Word::read(z, language.alphabet()).unwrap();
            let division = game.choose_division(&word, n).unwrap().unwrap();
            assert_eq!(division.objection(n), None, "{text}{z}");
            assert!(
                (0..4).all(|times| game.survives(&word, division, times).unwrap()),
                "{text}{z}"
            );
        }
    }
    assert!(defended > 100, "{defended}");
}

#[test]
fn the_computer_defends_a_set_with_an_n_past_its_bounds() {
    for (text, z) in [
        ("a^n b^n | n >= 5", "a^6 b^6"),
        ("a^n b^n | n >= 50", "a^51 b^51"),
        ("a^n b^n | n != 40", "a^42 b^42"),
        ("a^m b^k c^k d^m | m, k >= 1", "aabcdd"),
        ("a^m b^k c^k d^m | k >= 5", "a^n b^5 c^5 d^n"),
        ("a^n b^(20n)", "a^2 b^40"),
        ("a^i b^i c^k | k <= 30", "ab c^30"),
        ("w w^R | w in {a,b}*, |w| >= 30", "a^30 bb a^30"),
    ] {
        let language = language(text);
        let n = Game::new(&language).choose_constant().unwrap();
        let round = Round::new(&language, Role::Challenger, n, z).unwrap();
        let word = round.z().unwrap_or_else(|objection| panic!("{text}: {objection}"));
        let survival = Game::new(&language).survival(word, round.division(None).unwrap());
        assert!(matches!(survival, Ok(Survival::UpTo(_))), "{text} with n = {n}");
        assert!(!Game::new(&language).choose_word(n).unwrap().unwrap().1, "{text} with n = {n}");
    }
}

#[test]
fn a_finite_language_is_defended_by_leaving_no_word_and_a_win_below_that_is_put_in_its_place() {
    for text in ["a^n | n <= 20", "S -> AAAA\nA -> aaaaa | ε"] {
        let language = language(text);
        assert_eq!(Game::new(&language).choose_constant(), Ok(21));
        assert!(
            Round::new(&language, Role::Challenger, 21, "a^n")
                .unwrap()
                .word_sentence()
                .to_string()
                .contains("the computer wins")
        );
        let round = Round::new(&language, Role::Challenger, 5, "a^20").unwrap();
        let said = round
            .last_move(&language, round.division(None).unwrap(), Some(9))
            .unwrap()
            .sentence
            .to_string();
        assert!(said.ends_with("n = 5 is just too small for it, and n = 21 would do."), "{said}");
    }
}

#[test]
fn the_computer_challenges_with_a_word_that_wins() {
    let language = language("w#w | w in {a,b}*");
    for n in [3, 4, 7] {
        let round = Round::new(&language, Role::Defender, n, "").unwrap();
        assert_eq!(round.conclusion().standing(), Standing::Proved, "{}", round.word_sentence());
    }
}

#[test]
fn a_language_whose_words_begin_late_is_not_said_to_lack_them() {
    for text in ["a^n | n >= 65", "a^n b^n c^n | n >= 22"] {
        let sentence = Round::new(&language(text), Role::Challenger, 5, "")
            .unwrap()
            .word_sentence()
            .to_string();
        assert!(sentence.starts_with("Your move"), "{sentence}");
    }
}
