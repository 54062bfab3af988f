//! The search for the shortest ambiguous word.

use super::options::{Set, Show};
use crate::cache::Kept;
use crate::frame::refusal::Outcome;
use crate::frame::{Card, Frame, Line, Look, Pane, Part, Picture};
use crate::inputs::action::Action;
use crate::inputs::route::Route;
use crate::inputs::texts::TextKey;
use crate::pictures::rules;
use crate::views::common::search;
use crate::views::interface::Context;
use cflab_core::Limit;
use cflab_core::grammar::Grammar;
use cflab_core::notation::Word;
use cflab_core::parsing::unambiguity;
use cflab_core::say;
use cflab_core::search::Search;
use cflab_core::standing::Conclusion;
use cflab_core::tree::AmbiguitySearch;
use std::cell::RefCell;

const TITLE: &str = "Shortest ambiguous word";
/// The search ends here unless the user sets a bound.
const USUAL_LENGTH: usize = 14;

/// A grammar that is proved unambiguous needs no search.
pub fn frame(cx: &Context) -> Outcome {
    let grammar = cx.grammar()?;
    let proof = cx.cache.keep(grammar.clone(), |grammar| unambiguity(grammar));
    let frame = match &*proof {
        Some(proof) => unambiguous_frame(proof),
        None => search_frame(cx, &grammar)?,
    };
    Ok(Frame { panes: vec![Pane::new(Picture::Rules(rules::plain(&grammar)))], ..frame })
}

fn unambiguous_frame(proof: &Conclusion) -> Frame {
    let lines = [
        say!("There is none.").into(),
        Line::of([Part::button("See the parsers", Action::go(Route::Parsing))]),
    ];
    Frame { sentence: proof.sentence(), cards: vec![Card::new(TITLE, lines)], ..Frame::default() }
}

/// Takes the search one length further, and shows what is known then.
fn search_frame(cx: &Context, grammar: &Kept<Grammar>) -> Outcome {
    let search = cx.cache.try_keep_one(grammar.clone(), |grammar| {
        Ok::<_, Limit>(RefCell::new(Search::new(AmbiguitySearch::new(grammar))))
    })?;
    let mut search = search.borrow_mut();
    let progress = search::advance(cx, &mut search, |_| USUAL_LENGTH);
    let conclusion = search.conclusion(grammar);
    let lines = match search.ambiguous_word() {
        Some(names) => found_word_lines(grammar, names),
        None => [conclusion.statement().into(), progress.status],
    };
    let is_searching = progress.stop.is_some();
    Ok(Frame {
        sentence: if is_searching { conclusion.statement() } else { conclusion.sentence() },
        cards: vec![Card::new(TITLE, lines)],
        search: progress.stop,
        ..Frame::default()
    })
}

fn found_word_lines(grammar: &Grammar, names: &[String]) -> [Line; 2] {
    let word = Word::from_names(names, grammar.terminals());
    let open = Action::restart()
        .with(Set::Show(Show::TwoTrees))
        .with_text(TextKey::Word, word.print(grammar.terminals()));
    [word.show().into(), Line::of([Part::new("Show two of its trees", Look::Chosen, open)])]
}
