//! A grammar that is known to be in Chomsky normal form.

use super::{Fault, Form, Grammar};
use std::ops::Deref;

/// A grammar whose rules are all `A → BC` or `A → a`, and perhaps `S → ε` for a start `S` that is
/// in no body.
///
/// [`Conversion::chomsky`](crate::normal_form::Conversion::chomsky) brings any grammar into this
/// form.
///
/// ```
/// use cflab_core::grammar::CnfGrammar;
/// use cflab_core::notation::read_grammar;
///
/// let checked = |text| CnfGrammar::new(read_grammar(text).value.unwrap());
/// assert_eq!(checked("S -> SS | a").unwrap().rules().len(), 2);
/// assert_eq!(
///     checked("S -> SSS | a").unwrap_err().to_string(),
///     "The grammar is not in Chomsky normal form: S → SSS is longer than two."
/// );
/// ```
#[derive(Clone, Debug)]
pub struct CnfGrammar(Grammar);

/// The first rule that keeps a grammar from being in Chomsky normal form.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("The grammar is not in Chomsky normal form: {shown} {}.", complaint(*.fault))]
#[non_exhaustive]
pub struct NotInCnf {
    /// Its place in [`Grammar::rules`].
    pub rule: usize,
    /// One thing that is wrong with it.
    pub fault: Fault,
    /// The rule as text, for the message.
    shown: String,
}

/// What is wrong with a rule, for the four faults that Chomsky normal form knows.
fn complaint(fault: Fault) -> &'static str {
    match fault {
        Fault::EmptyRule => {
            "is an ε-rule, which only a start variable that occurs in no body may have"
        }
        Fault::UnitRule => "is a unit rule",
        Fault::LongBody => "is longer than two",
        _ => "has a terminal beside other symbols",
    }
}

impl CnfGrammar {
    /// Checks the form, and converts nothing: rules and symbols keep their numbers.
    pub fn new(grammar: Grammar) -> Result<CnfGrammar, NotInCnf> {
        let faults = Form::Chomsky.faults(&grammar);
        let first_rules = faults.into_iter().map(|(fault, rules)| (fault, rules[0]));
        let Some((fault, rule)) = first_rules.min_by_key(|&(_, rule)| rule) else {
            return Ok(CnfGrammar(grammar));
        };
        let shown = grammar.show_rule(&grammar.rules[rule]).to_string();
        Err(NotInCnf { rule, fault, shown })
    }

    /// The same grammar, without the guarantee.
    pub fn into_grammar(self) -> Grammar {
        self.0
    }
}

impl Deref for CnfGrammar {
    type Target = Grammar;

    fn deref(&self) -> &Grammar {
        &self.0
    }
}
