//! What each kind of problem provides.

use crate::answers::Answers;
use crate::mark::Mark;
use crate::recent::Recent;
use cflab_core::Limit;
use cflab_core::text::Text;
use std::rc::Rc;

/// A kind of problem. A value of it holds the givens, such as a grammar and a word.
pub trait Kind: 'static {
    type Questions: Questions + 'static;

    /// Whether the questions can be answered in any order. That is not so if a question shows the
    /// answers to those before it.
    const HAS_FREE_ORDER: bool = false;

    /// The whole problem as it is asked on paper, a paragraph each. It does not repeat the givens.
    fn statement(&self) -> Vec<Text>;

    /// The questions for a student who has given these answers. A question may go on from the
    /// student's answer to an earlier one.
    fn questions(&self, answers: &Answers) -> Result<Self::Questions, Limit>;
}

/// The questions that one student gets, numbered from 0.
pub trait Questions {
    /// One for each question.
    fn marks(&self) -> &[Mark];

    fn prompt(&self, question: usize) -> Text;

    /// From a nudge to the answer. Where that is a grammar or a PDA, they stop short of it.
    fn hints(&self, question: usize) -> Vec<Text>;

    /// A right answer, as it is typed. `None` if none is known.
    fn solution(&self, question: usize) -> Option<String>;

    /// What the box for the answer holds at first.
    fn opening(&self, _question: usize) -> String {
        String::new()
    }

    /// Whether the answer is a set, which may be empty.
    fn asks_for_set(&self, _question: usize) -> bool {
        false
    }
}

/// The givens of one kind of problem. It remembers the questions for the latest answers, so that
/// drawing them and marking them is not twice the work.
pub struct Posed<K: Kind> {
    kind: K,
    recent: Recent<Answers, Result<Rc<K::Questions>, Limit>>,
}

impl<K: Kind> Posed<K> {
    pub fn new(kind: K) -> Posed<K> {
        Posed { kind, recent: Recent::new() }
    }

    pub fn kind(&self) -> &K {
        &self.kind
    }

    /// As [`Kind::questions`].
    pub fn questions(&self, answers: &Answers) -> Result<Rc<K::Questions>, Limit> {
        self.recent.get_or(answers, || self.kind.questions(answers).map(Rc::new))
    }
}

/// A [`Posed`] of any kind.
#[derive(Clone)]
pub struct AnyPosed(pub(crate) Rc<dyn OfAnyKind>);

impl<K: Kind> From<Rc<Posed<K>>> for AnyPosed {
    fn from(posed: Rc<Posed<K>>) -> AnyPosed {
        AnyPosed(posed)
    }
}

impl<K: Kind> From<Posed<K>> for AnyPosed {
    fn from(posed: Posed<K>) -> AnyPosed {
        AnyPosed(Rc::new(posed))
    }
}

/// [`Kind`] without its type of questions, so that a sheet can hold problems of several kinds.
pub(crate) trait OfAnyKind {
    fn has_free_order(&self) -> bool;
    fn statement(&self) -> Vec<Text>;
    fn questions(&self, answers: &Answers) -> Result<Rc<dyn Questions>, Limit>;
}

impl<K: Kind> OfAnyKind for Posed<K> {
    fn has_free_order(&self) -> bool {
        K::HAS_FREE_ORDER
    }

    fn statement(&self) -> Vec<Text> {
        self.kind.statement()
    }

    fn questions(&self, answers: &Answers) -> Result<Rc<dyn Questions>, Limit> {
        Ok(Posed::questions(self, answers)?)
    }
}
