//! Which methods take a grammar, and what that says about ambiguity.

use super::{Action, Analysis, Method, Table};
use crate::grammar::{Grammar, Recursion};
use crate::limit::Limit;
use crate::say;
use crate::standing::Conclusion;
use crate::text::Text;

/// A larger grammar is not looked at in passing, as that could take seconds.
const LARGEST_IN_PASSING: usize = 4_000;

/// For each method, whether its table is free of conflicts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Classes([Result<bool, Limit>; 5]);

impl Classes {
    /// A table is built only where the simpler ones leave the question open.
    pub fn new(analysis: &Analysis) -> Classes {
        let is_free =
            |method: Method| Table::new(analysis, method).map(|table| table.conflicts().is_empty());
        let (lr0, slr1) = (is_free(Method::Lr0), is_free(Method::Slr1));
        let (lalr1, lr1) = match (slr1 != Ok(true)).then(|| Table::new(analysis, Method::Lalr1)) {
            None => (Ok(true), Ok(true)),
            Some(Err(limit)) => (Err(limit.clone()), Err(limit)),
            Some(Ok(table)) if table.conflicts().is_empty() => (Ok(true), Ok(true)),
            Some(Ok(table)) => {
                // Uniting states never sets a shift against a reduction.
                let shifts = |&(row, column): &(usize, usize)| {
                    matches!(table.cell(row, column)[0].action, Action::Shift(_))
                };
                (
                    Ok(false),
                    if table.conflicts().iter().any(shifts) {
                        Ok(false)
                    } else {
                        is_free(Method::Lr1)
                    },
                )
            }
        };
        Classes([is_free(Method::Ll1), lr0, slr1, lalr1, lr1])
    }

    /// The same, unless the grammar is so large that one should not wait for it unasked.
    pub fn in_passing(grammar: &Grammar) -> Option<Classes> {
        let analysis =
            (grammar.size() <= LARGEST_IN_PASSING).then(|| Analysis::new(grammar).ok())??;
        Some(Classes::new(&analysis))
    }

    /// Whether the method takes the grammar.
    pub fn has(&self, method: Method) -> Result<bool, &Limit> {
        self.0[method as usize].as_ref().copied()
    }

    /// The first method that takes it.
    pub fn first(&self) -> Option<Method> {
        Method::ALL.into_iter().find(|&method| self.has(method) == Ok(true))
    }

    /// What follows for ambiguity.
    pub fn remark(&self) -> Text {
        match self.first() {
            Some(_) => say!("So the grammar is unambiguous."),
            None => say!("Whether it is ambiguous is another question."),
        }
    }
}

/// That the grammar is unambiguous, if some table of its useful rules has no conflict.
pub fn unambiguity(grammar: &Grammar) -> Option<Conclusion> {
    let useful = (grammar.size() <= LARGEST_IN_PASSING).then(|| Recursion::new(grammar).grammar)?;
    let method = Classes::in_passing(&useful)?.first()?;
    let scope = if useful.rules.len() < grammar.rules.len() {
        "Without its useless rules, it"
    } else {
        "It"
    };
    let reason = say!(
        "{} is {}, so its parser never has a choice, and no word has two trees.",
        scope,
        method.name()
    );
    Some(Conclusion::proved("The grammar is proved to be unambiguous").remarking(reason))
}
