//! Which methods take a grammar, and what that says about ambiguity.

use super::{Action, Analysis, Method, Table};
use crate::grammar::{Grammar, Recursion};
use crate::limit::Limit;
use crate::say;
use crate::standing::Conclusion;
use crate::text::Text;

/// A larger grammar is classified only on request, as that could take seconds.
const LARGEST_IN_PASSING: usize = 4_000;

/// For each method, whether its table is free of conflicts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Classes {
    ll1: Verdict,
    lr0: Verdict,
    slr1: Verdict,
    lalr1: Verdict,
    lr1: Verdict,
}

/// Whether a method takes the grammar, unless its table is too large.
type Verdict = Result<bool, Limit>;

fn verdict(analysis: &Analysis, method: Method) -> Verdict {
    Ok(Table::new(analysis, method)?.conflicts().is_empty())
}

/// The verdict of LR(1), whose table is built only if that of LALR(1) leaves it open.
fn lr1_verdict(lalr1_table: &Table) -> Verdict {
    if lalr1_table.conflicts().is_empty() {
        return Ok(true);
    }
    // Merging LR(1) states into those of LALR(1) never makes a shift/reduce conflict, so if LALR(1)
    // has one, LR(1) has it too. A shift is always the first entry of its cell.
    for &(row, column) in lalr1_table.conflicts() {
        if matches!(lalr1_table.cell(row, column)[0].action, Action::Shift(_)) {
            return Ok(false);
        }
    }
    verdict(lalr1_table.analysis(), Method::Lr1)
}

impl Classes {
    /// A table is built only where the simpler ones leave the question open.
    pub fn new(analysis: &Analysis) -> Classes {
        let ll1 = verdict(analysis, Method::Ll1);
        let lr0 = verdict(analysis, Method::Lr0);
        let slr1 = verdict(analysis, Method::Slr1);
        // The finer methods take every grammar that SLR(1) takes.
        if slr1 == Ok(true) {
            return Classes { ll1, lr0, slr1, lalr1: Ok(true), lr1: Ok(true) };
        }
        match Table::new(analysis, Method::Lalr1) {
            Ok(table) => {
                let lalr1 = Ok(table.conflicts().is_empty());
                Classes { ll1, lr0, slr1, lalr1, lr1: lr1_verdict(&table) }
            }
            // LR(1) has at least as many states and entries, so it is not tried.
            Err(limit) => Classes { ll1, lr0, slr1, lalr1: Err(limit.clone()), lr1: Err(limit) },
        }
    }

    /// As [`Classes::new`], unless the grammar is so large that one should not wait for it unasked.
    #[doc(hidden)]
    pub fn in_passing(grammar: &Grammar) -> Option<Classes> {
        if grammar.size() > LARGEST_IN_PASSING {
            return None;
        }
        let analysis = Analysis::new(grammar).ok()?;
        Some(Classes::new(&analysis))
    }

    /// Whether the method takes the grammar.
    pub fn has(&self, method: Method) -> Result<bool, &Limit> {
        let verdict = match method {
            Method::Ll1 => &self.ll1,
            Method::Lr0 => &self.lr0,
            Method::Slr1 => &self.slr1,
            Method::Lalr1 => &self.lalr1,
            Method::Lr1 => &self.lr1,
        };
        verdict.as_ref().copied()
    }

    /// The first method of [`Method::ALL`] that takes the grammar.
    pub fn first(&self) -> Option<Method> {
        Method::ALL.into_iter().find(|&method| self.has(method) == Ok(true))
    }

    /// What follows for ambiguity.
    #[doc(hidden)]
    pub fn remark(&self) -> Text {
        match self.first() {
            Some(_) => say!("So the grammar is unambiguous."),
            None => say!("Whether it is ambiguous is another question."),
        }
    }
}

/// That the grammar is unambiguous, if some table of its useful rules has no conflict.
pub fn unambiguity(grammar: &Grammar) -> Option<Conclusion> {
    if grammar.size() > LARGEST_IN_PASSING {
        return None;
    }
    // `Recursion` keeps a copy of the grammar without its useless rules.
    let useful = Recursion::new(grammar).grammar;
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
