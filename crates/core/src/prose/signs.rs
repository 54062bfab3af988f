//! The signs of a formula, and the space around them.

use crate::notation::latex_symbol;

/// Signs as they are typed without LaTeX.
pub const TYPED: [(&str, &str); 8] = [
    ("::=", "::="),
    ("<=>", "⇔"),
    (">=", "≥"),
    ("<=", "≤"),
    ("!=", "≠"),
    ("->", "→"),
    ("=>", "⇒"),
    ("...", "…"),
];

/// The commands that no grammar or set has, or in which the readers of those see something else.
/// Each sign is followed by its commands.
const COMMANDS: &str = "∉notin ⊂subset ⊊subsetneq ⊈nsubseteq ⊇supseteq ⊃supset ∖setminus ∖backslash ∀forall ∃exists \
     ⇔iff ⇔Leftrightarrow ⇔Longleftrightarrow ⇒implies ⇐Leftarrow ←leftarrow ←gets \
     ↔leftrightarrow ↦mapsto ⊣dashv ⊬nvdash ⇏nRightarrow ⊨models ≈approx ∼sim ∘circ •bullet ±pm \
     ∞infty ∑sum ∏prod ∪bigcup ∩bigcap ⟨langle ⟩rangle ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil …dots …ldots \
     ⋯cdots ⋮vdots ′prime □square □Box ∎blacksquare ∎qed ␣sqcup ℓell ζzeta ηeta θtheta ιiota \
     κkappa μmu νnu ξxi πpi ρrho τtau φphi φvarphi χchi ψpsi ωomega ΘTheta ΠPi ΦPhi ΨPsi ΩOmega";

/// Set upright, with a gap after them.
const FUNCTIONS: [&str; 8] = ["log", "ln", "min", "max", "gcd", "lim", "exp", "deg"];

pub fn of_command(command: &str) -> Option<&'static str> {
    let own = COMMANDS
        .split_whitespace()
        .find_map(|entry| entry.strip_suffix(command).filter(|sign| sign.chars().count() == 1));
    own.or(FUNCTIONS.into_iter().find(|function| *function == command))
        .or_else(|| latex_symbol(command).map(str::trim))
}

pub fn is_function(sign: &str) -> bool {
    FUNCTIONS.contains(&sign)
}

/// It has a gap on either side.
pub fn is_relation(sign: &str) -> bool {
    ["mod", "::="].contains(&sign)
        || sign.chars().count() == 1 && "=<>≤≥≠≡≈∼→←↔↦⇒⇐⇔⊢⊬⇏⊣⊨∈∉∋⊂⊆⊊⊈⊃⊇".contains(sign)
}

/// It has those gaps if an operand precedes it.
pub fn is_operator(sign: &str) -> bool {
    sign.chars().count() == 1 && "+−±×·∘∪∩∖∧∨".contains(sign)
}
