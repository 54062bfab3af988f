use crate::{grammar, oracle, random, word};
use cflab_core::language::{Language, SetNotation};
use cflab_core::normal_form::{Convention, Conversion};
use cflab_core::notation::Word;
use cflab_core::pumping::{Division, Game, MOST_PUMPS, Repeat, longest_path};
use cflab_core::tree::{Forest, Parser};

fn pumped(z: &str, [v, w, x, y]: [usize; 4], i: usize) -> String {
    [&z[..v], &z[v..w].repeat(i), &z[w..x], &z[x..y].repeat(i), &z[y..]].concat()
}

#[test]
fn every_repeat_pumps_to_trees_of_the_grammar() {
    let mut seen = 0;
    for seed in 0..200 {
        let given = grammar(&random::grammar_text(seed));
        let normal = Conversion::chomsky(&given, &Convention::default()).unwrap().result().clone();
        for (parsed_by, is_normal) in [(&given, false), (&normal, true)] {
            for z in oracle::words(&given, 6).into_iter().rev().take(3) {
                let tree = Forest::new(&Parser::new(parsed_by), &word(&z, parsed_by))
                    .unwrap()
                    .tree(&0u8.into())
                    .unwrap()
                    .unwrap();
                let repeats = Repeat::all(&tree, 5);
                assert!(
                    !is_normal
                        || !repeats.is_empty()
                        || longest_path(&tree).len() <= parsed_by.used_variables().len()
                );
                for (repeat, i) in repeats.iter().flat_map(|repeat| [0, 1, 3].map(|i| (repeat, i)))
                {
                    assert_eq!(repeat.division.objection(usize::MAX), None);
                    oracle::assert_is_tree_of(
                        &repeat.pump(&tree, i).unwrap().0,
                        parsed_by,
                        &pumped(&z, repeat.division.0, i),
                    );
                    seen += 1;
                }
            }
        }
    }
    assert!(seen > 1_000);
}

#[test]
fn the_computer_survives_exactly_if_some_division_does() {
    let is_square = |w: &str| w[..w.len() / 2] == w[w.len() / 2..];
    let language = Language::read("ww | w in {a,b}*").value.unwrap();
    let game = Game::new(&language);
    for (half, n) in oracle::all_words("ab", 4)
        .into_iter()
        .skip(3)
        .flat_map(|half| [2, 3].map(|n| (half.clone(), n)))
    {
        let text = half.repeat(2);
        let cuts = (0..=text.len()).flat_map(|y| {
            (0..=y).flat_map(move |x| (0..=x).flat_map(move |w| (0..=w).map(move |v| [v, w, x, y])))
        });
        let mut legal = cuts.filter(|&[v, w, x, y]| y - v <= n && (v < w || x < y));
        let survives =
            |cuts: [usize; 4]| (0..=MOST_PUMPS).all(|i| is_square(&pumped(&text, cuts, i)));
        let wanted = legal.any(survives);
        let z = Word::read(&text, language.alphabet()).unwrap();
        let chosen = game.choose_division(&z, n).unwrap().unwrap();
        assert_eq!((chosen.objection(n), survives(chosen.0)), (None, wanted), "{text}, n = {n}");
        let cases = game.cases(&z, n).unwrap();
        assert_eq!(cases.iter().any(|case| case.survivors > 0), wanted);
        assert!(cases.iter().all(|case| case.survivors > 0
            || case.refuting.iter().any(|&i| !is_square(&pumped(&text, case.example.0, i)))));
    }
}

#[test]
fn the_computer_finds_a_winning_word_only_where_the_language_is_not_context_free() {
    for (text, wins) in [
        ("a^n b^n c^n", true),
        ("ww | w in {a,b}*", true),
        ("a^p | p prime", true),
        ("w w^R", false),
        ("S -> aSbS | bSaS | ε", false),
    ] {
        let language = Language::read(text).value.unwrap();
        let (z, won) = Game::new(&language).choose_word(4).unwrap().unwrap();
        assert!(z.len() >= 4 && language.recogniser()(&z).unwrap() && won == wins, "{text}");
    }
}

#[test]
fn illegal_moves_are_explained() {
    assert!(Division([1, 1, 2, 2]).objection(3).unwrap().to_string().contains("both empty"));
    assert!(Division([0, 1, 3, 4]).objection(3).unwrap().to_string().contains("has 4 symbols"));
    assert_eq!(SetNotation::instance("aⁿb a^(n+1)", 2), Ok("aabaaa".to_owned()));
    assert!(SetNotation::instance("a^n b^m", 2).is_err());
}
