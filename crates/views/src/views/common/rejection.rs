//! Why a word is not in the language of the user's grammar, in its own rules.

use crate::cache::Kept;
use crate::frame::{Card, Line};
use crate::views::interface::Context;
use cflab_core::notation::Word;
use cflab_core::say;
use cflab_core::tree::{Parser, Rejection};

/// Why the user's grammar does not derive the word. `None` if it does, if the word has a symbol
/// that is no terminal, if the grammar cannot be read, or if finding out would pass a limit.
pub fn by_users_grammar(cx: &Context, word: &Word) -> Option<Kept<Rejection>> {
    by_parser(cx, cx.parser().ok()?, word)
}

/// The same for the grammar of any parser.
pub fn by_parser(cx: &Context, parser: Kept<Parser>, word: &Word) -> Option<Kept<Rejection>> {
    if word.first_foreign().is_some() {
        return None;
    }
    let key = (parser, word.clone());
    let rejection = cx.cache.try_keep(key, |(parser, word)| match parser.rejection(word) {
        Ok(Some(rejection)) => Ok(rejection),
        Ok(None) | Err(_) => Err(()),
    });
    rejection.ok()
}

/// A line for each rule that fails.
pub fn card(cx: &Context, word: &Word, rejection: &Rejection) -> Option<Card> {
    let variable = cx.grammar().ok()?.show(rejection.variable);
    let title = say!("Why {} does not derive {}", variable, word.show_part(rejection.part.clone()));
    let mut lines: Vec<Line> =
        rejection.reasons.iter().map(|reason| say!("{}.", reason).into()).collect();
    if lines.is_empty() {
        lines.push(Line::aside("It has no rule."));
    }
    Some(Card::new(title, lines))
}
