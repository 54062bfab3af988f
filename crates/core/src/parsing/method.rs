//! The five methods.

use super::SetKind;

/// A way to parse with at most one symbol of lookahead.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// From the top down.
    Ll1,
    /// A complete item is reduced whatever comes next.
    Lr0,
    /// It is reduced on what can follow its head anywhere.
    Slr1,
    /// It is reduced on what can follow it in that state.
    Lalr1,
    /// The same, in states that are split by their lookaheads.
    Lr1,
}

impl Method {
    /// Of the LR methods, each takes every grammar that the one before it takes.
    pub const ALL: [Method; 5] =
        [Method::Ll1, Method::Lr0, Method::Slr1, Method::Lalr1, Method::Lr1];

    /// `slr1`, for links and commands.
    pub fn key(self) -> &'static str {
        ["ll1", "lr0", "slr1", "lalr1", "lr1"][self as usize]
    }

    /// `SLR(1)`.
    pub fn name(self) -> &'static str {
        ["LL(1)", "LR(0)", "SLR(1)", "LALR(1)", "LR(1)"][self as usize]
    }

    /// The sets that it needs.
    pub fn sets(self) -> &'static [SetKind] {
        match self {
            Method::Ll1 | Method::Slr1 => &[SetKind::First, SetKind::Follow],
            Method::Lalr1 | Method::Lr1 => &[SetKind::First],
            Method::Lr0 => &[],
        }
    }
}
