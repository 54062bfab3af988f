//! A search through the words, one length after another, for a question that no algorithm decides.
//!
//! ```
//! use cflab_core::notation::read_grammar;
//! use cflab_core::search::Search;
//! use cflab_core::tree::AmbiguitySearch;
//!
//! let grammar = read_grammar("S -> SS | a").value.unwrap();
//! let mut search = Search::new(AmbiguitySearch::new(&grammar));
//! search.run_to(10);
//! assert_eq!(search.ambiguous_word().unwrap().concat(), "aaa");
//! ```

use crate::limit::Limit;
use crate::standing::{Bound, Conclusion};
use crate::text::Text;

/// What looks at all words of one length at a time, from length 0.
pub trait ByLength {
    /// What it finds out about one length.
    type Finding;

    /// Looks at the next length.
    fn look_further(&mut self) -> Result<Self::Finding, Limit>;

    /// Whether longer words can add nothing to these findings.
    fn is_settled(findings: &[Self::Finding]) -> bool;
}

/// A search that can be paused between two lengths. It remembers how far it got, and what stopped
/// it.
pub struct Search<Engine: ByLength> {
    engine: Engine,
    findings: Vec<Engine::Finding>,
    limit: Option<Limit>,
}

impl<Engine: ByLength> Search<Engine> {
    /// A search that has looked at nothing yet.
    pub fn new(engine: Engine) -> Search<Engine> {
        Search { engine, findings: Vec::new(), limit: None }
    }

    /// Whether there is a length up to `longest` that is still worth looking at, and within the
    /// limits.
    pub fn goes_on(&self, longest: usize) -> bool {
        self.findings.len() <= longest
            && self.limit.is_none()
            && !Engine::is_settled(&self.findings)
    }

    /// Looks at one more length, unless a limit was reached.
    pub fn advance(&mut self) {
        if self.limit.is_none() {
            match self.engine.look_further() {
                Ok(finding) => self.findings.push(finding),
                Err(limit) => self.limit = Some(limit),
            }
        }
    }

    /// Advances for as long as it [goes on](Search::goes_on).
    pub fn run_to(&mut self, longest: usize) {
        while self.goes_on(longest) {
            self.advance();
        }
    }

    pub(crate) fn engine(&self) -> &Engine {
        &self.engine
    }

    /// A finding for each length so far.
    pub fn findings(&self) -> &[Engine::Finding] {
        &self.findings
    }

    /// The greatest length that is done; `None` before the first.
    pub fn reached(&self) -> Option<usize> {
        self.findings.len().checked_sub(1)
    }

    /// The limit that ended it, if one did.
    pub fn limit(&self) -> Option<&Limit> {
        self.limit.as_ref()
    }

    /// `claim`, as checked up to the length that the search reached. If no length is done, the
    /// conclusion is “It stays open whether `question`”.
    pub(crate) fn so_far(&self, claim: impl Into<Text>, question: &str) -> Conclusion {
        match self.reached() {
            Some(length) => Conclusion::checked(claim, Bound::Length(length)),
            None => Conclusion::unknown(question),
        }
    }
}
