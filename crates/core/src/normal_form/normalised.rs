//! Any grammar, made ready for an algorithm that needs Chomsky normal form.

use super::{Conversion, EmptyWord, Style};
use crate::grammar::{CnfGrammar, Grammar};
use crate::limit::Limit;

/// A grammar in Chomsky normal form for exactly the given language, ε included, and the way there.
#[derive(Clone, Debug)]
pub struct Normalised {
    grammar: CnfGrammar,
    conversion: Option<Conversion>,
    is_compact: bool,
}

impl Normalised {
    /// A grammar that is in the form stays as it is. Any other is converted in `style`, or in the
    /// compact order where that would pass a limit.
    pub fn new(given: &Grammar, style: Style) -> Result<Normalised, Limit> {
        if let Ok(grammar) = CnfGrammar::new(given.clone()) {
            return Ok(Normalised { grammar, conversion: None, is_compact: false });
        }
        let mut convention = style.convention();
        // The language must stay the same, even in a style that would drop ε.
        if convention.empty_word == EmptyWord::Drop {
            convention.empty_word = EmptyWord::KeepOnNewStart;
        }
        let (conversion, is_compact) = Conversion::chomsky_or_compact(given, &convention)?;
        let grammar = CnfGrammar::new(conversion.result().clone())
            .expect("the passes of every style reach the form");
        Ok(Normalised { grammar, conversion: Some(conversion), is_compact })
    }

    /// The grammar in normal form. Its terminals are the given grammar's, under the same numbers.
    pub fn grammar(&self) -> &CnfGrammar {
        &self.grammar
    }

    /// `None` if the given grammar was in the form already.
    pub fn conversion(&self) -> Option<&Conversion> {
        self.conversion.as_ref()
    }

    /// Whether the compact order was taken because the style's order would pass a limit.
    pub fn is_compact(&self) -> bool {
        self.is_compact
    }
}
