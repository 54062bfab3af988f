//! Grammars and machines that the examples of several views use.

pub const EQUAL_COUNTS: &str = "S -> aSbS | bSaS | ε";
pub const MATCHED: &str = "S -> aSb | ε";
pub const BINARY_SUMS: &str = "E -> E+E | E*E | (E) | N\nN -> 0N | 1N | 0 | 1";
pub const BY_EMPTY_STACK: &str = "\
start: S_a
accept: empty stack
stack: Z_0
S_a, a, Z_0 -> S_a, AZ_0
S_a, a, A -> S_a, AA
S_a, b, A -> S_b, ε
S_b, b, A -> S_b, ε
S_b, ε, Z_0 -> S_b, ε";
