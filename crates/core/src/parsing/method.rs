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
    /// As LALR(1), in states that are split by their lookaheads.
    Lr1,
}

impl Method {
    /// Of the LR methods, each takes every grammar that the one before it takes.
    pub const ALL: [Method; 5] =
        [Method::Ll1, Method::Lr0, Method::Slr1, Method::Lalr1, Method::Lr1];

    /// `slr1`, for links and commands.
    #[doc(hidden)]
    pub fn key(self) -> &'static str {
        match self {
            Method::Ll1 => "ll1",
            Method::Lr0 => "lr0",
            Method::Slr1 => "slr1",
            Method::Lalr1 => "lalr1",
            Method::Lr1 => "lr1",
        }
    }

    /// `SLR(1)`.
    pub fn name(self) -> &'static str {
        match self {
            Method::Ll1 => "LL(1)",
            Method::Lr0 => "LR(0)",
            Method::Slr1 => "SLR(1)",
            Method::Lalr1 => "LALR(1)",
            Method::Lr1 => "LR(1)",
        }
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
