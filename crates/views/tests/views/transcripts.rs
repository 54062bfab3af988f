//! Every sentence of every example, as snapshots to read. After a change, review them with `cargo
//! insta review`.

use crate::{frame, opened};
use cflab_views::cache::Cache;
use cflab_views::export::transcript::Transcript;
use cflab_views::frame::{Card, Line, Picture};
use cflab_views::session::catalogue;
use cflab_views::session::reading_note::Reader;
use cflab_views::views::interface::Example;
use std::fmt::Write;

fn transcript(example: &Example) -> String {
    let (state, cache) = (opened(example), Cache::default());
    let place = state.place();
    let reading_notes = Reader::default().new_notes(place, &cache);
    assert!(
        reading_notes.iter().all(|reading_note| reading_note.report.diagnostics.is_empty()),
        "{}: {reading_notes:?}",
        example.title
    );

    let mut text = format!("# {}\n{}\n", example.title, example.line);
    for input in place.inputs() {
        writeln!(text, "{}: {}", input.label, place.texts.text(input.key).replace('\n', "; "))
            .unwrap();
    }
    for (step, frame) in (0..).zip(Transcript::new(place, &cache).unwrap().frames()) {
        let frame = frame.unwrap();
        assert!(frame.step == step && !frame.panes.is_empty(), "{} at {step}", example.title);
        writeln!(text, "{step:3}  {}", frame.sentence).unwrap();
    }
    text
}

#[test]
fn every_example_says_what_was_reviewed() {
    assert!(!catalogue::topics().is_empty());
    for topic in catalogue::topics() {
        let transcripts: Vec<String> = topic.examples.iter().map(transcript).collect();
        insta::assert_snapshot!(
            topic.name.to_lowercase().replace(' ', "_"),
            transcripts.join("\n")
        );
    }
}

fn spelled(lines: &[Line]) -> Vec<String> {
    let spell = |line: &Line| {
        line.parts.iter().map(|part| part.text.to_string()).collect::<Vec<_>>().join(" ")
    };
    lines.iter().map(spell).collect()
}

fn card(card: &Card) -> Vec<String> {
    spelled(&card.lines)
}

#[test]
fn a_list_of_common_words_says_how_it_ends() {
    let common = |first, second| {
        frame("constructions", &[("show", "common"), ("g", first), ("b", second), ("step", "end")])
    };
    assert_eq!(card(&common("S -> aSa | a", "S -> bSb | b").cards[0]), ["None up to length 12."]);
    let everything = "S -> SS | a | b";
    assert_eq!(
        card(&common(everything, everything).cards[0])[..2],
        ["a and b", "aa, ab, ba and 1 more"]
    );
    let finite =
        common("S -> ε | abc | aabbcc | aaabbbccc | aaaabbbbcccc", "S -> SS | a | b | c | ε");
    assert_eq!(
        card(&finite.cards[0]).last().unwrap(),
        "aaaabbbbcccc",
        "no game is offered on aⁿbⁿcⁿ"
    );
}

#[test]
fn first_words_skip_none_and_end_in_dots_only_if_more_follow() {
    let words =
        |grammar| card(&frame("constructions", &[("show", "reverse"), ("g", grammar)]).side[0]);
    assert_eq!(words("S -> a | b | c | d | e | ff"), ["a b c d e ff No more up to length 40."]);
    assert_eq!(words("S -> aaaS | ε"), ["ε aaa aaaaaa aaaaaaaaa aaaaaaaaaaaa aaaaaaaaaaaaaaa …"]);
    assert_eq!(words("S -> aS"), ["None up to length 40."]);
}

#[test]
fn a_list_that_is_cut_says_so_before_it_speaks_of_the_rest() {
    let grammar: String = ('a'..='z').map(|letter| format!("S -> {letter}\n")).collect();
    let homomorphism = frame(
        "constructions",
        &[("show", "brackets"), ("g", &grammar), ("w", "a"), ("step", "32")],
    );
    let Picture::Lines(lines) = &homomorphism.panes[1].picture else {
        panic!("{:?}", homomorphism.panes)
    };
    assert_eq!(spelled(lines)[lines.len() - 2..], ["And 2 more.", "Every other bracket gives ε."]);
}

#[test]
fn a_word_past_a_limit_is_not_counted_as_rejected() {
    let words = format!("a\nb\n{}", "a".repeat(10_001));
    let list = frame(
        "pda",
        &[("show", "words"), ("m", "start: q\naccept: q\nq, a -> q"), ("words", &words)],
    );
    assert!(
        list.sentence
            .to_string()
            .starts_with("The automaton accepts 1 of 2 words. 1 more is past a limit")
    );
}
