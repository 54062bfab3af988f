//! The search for the shortest ambiguous word.

use crate::action::Action;
use crate::frame::{Card, Frame, Line, Look, Pane, Part, Picture};
use crate::pictures::rules;
use crate::views::Context;
use crate::views::search::Search;
use cflab_core::grammar::Grammar;
use cflab_core::notation::Word;
use cflab_core::say;
use cflab_core::text::Tone;
use cflab_core::tree::AmbiguitySearch;

pub fn frame(cx: &Context, grammar: &Grammar) -> Frame {
    let is_found = |results: &[Option<Vec<String>>]| results.last().is_some_and(Option::is_some);
    let search =
        Search::advance(cx, (&["g"], 14), || AmbiguitySearch::new(grammar), AmbiguitySearch::next_length, is_found);
    let search = search.borrow();
    let (sentence, lines) = match search.results.last().and_then(Option::as_ref) {
        Some(names) => {
            let word = Word::from_names(names, grammar.terminals());
            let open = Action::restart().with("show", "two").with("w", word.print(grammar.terminals()));
            let sentence = say!(
                "{} has more than one parse tree, so the grammar is ambiguous. No shorter word has.",
                word.show().toned(Tone::Accent)
            );
            (sentence, vec![word.show().into(), Line::of([Part::new("Show two of its trees", Look::Chosen, open)])])
        }
        None if search.results.is_empty() => (say!("No length could be searched."), vec![search.status()]),
        None => {
            let caveat = if search.is_running {
                ""
            } else {
                " That proves nothing about longer words: no algorithm decides ambiguity."
            };
            let none = say!("none up to length {}", search.reached());
            (say!("Ambiguous words: {}.{}", &none, caveat), vec![none.into(), search.status()])
        }
    };
    Frame {
        sentence,
        panes: vec![Pane::new(Picture::Rules(rules::marked(grammar, &[], Tone::Plain)))],
        cards: vec![Card::new("Shortest ambiguous word", lines)],
        search: search.cancel(),
        ..Frame::default()
    }
}
