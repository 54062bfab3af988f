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

/// The commands that the readers of grammars and sets do not know, or take for something else. Each
/// entry is one sign, followed by the name of its command.
const COMMANDS: &str = "∉notin ⊂subset ⊊subsetneq ⊈nsubseteq ⊇supseteq ⊃supset ∖setminus \
     ∖backslash ∀forall ∃exists ⇔iff ⇔Leftrightarrow ⇔Longleftrightarrow ⇒implies ⇐Leftarrow \
     ←leftarrow ←gets ↔leftrightarrow ↦mapsto ⊣dashv ⊬nvdash ⇏nRightarrow ⊨models ≈approx ∼sim \
     ∘circ •bullet ±pm ∞infty ∑sum ∏prod ∪bigcup ∩bigcap ⟨langle ⟩rangle ⌊lfloor ⌋rfloor ⌈lceil \
     ⌉rceil …dots …ldots ⋯cdots ⋮vdots ′prime □square □Box ∎blacksquare ∎qed ␣sqcup ℓell ζzeta \
     ηeta θtheta ιiota κkappa μmu νnu ξxi πpi ρrho τtau φphi φvarphi χchi ψpsi ωomega ΘTheta ΠPi \
     ΦPhi ΨPsi ΩOmega";

/// Set upright, with a gap after them.
const FUNCTIONS: [&str; 8] = ["log", "ln", "min", "max", "gcd", "lim", "exp", "deg"];

/// The combining mark that strikes a sign through.
const STROKE: char = '\u{338}';

/// The sign that a command without arguments stands for. It is empty if the command shows nothing.
pub fn of_command(command: &str) -> Option<&'static str> {
    for entry in COMMANDS.split_whitespace() {
        if let Some(sign) = entry.strip_suffix(command)
            && is_one_character(sign)
        {
            return Some(sign);
        }
    }
    let function = FUNCTIONS.into_iter().find(|function| *function == command);
    function.or_else(|| latex_symbol(command).map(str::trim))
}

/// What `\not` makes of a sign.
pub fn negated(sign: &str) -> String {
    match sign {
        "∈" => "∉".to_owned(),
        "=" => "≠".to_owned(),
        "⊆" => "⊈".to_owned(),
        "≡" => "≢".to_owned(),
        _ => format!("{sign}{STROKE}"),
    }
}

/// What `\mathbb` makes of the letters that name sets of numbers.
pub fn double_struck(letters: &str) -> String {
    letters.replace('N', "ℕ").replace('Z', "ℤ").replace('Q', "ℚ").replace('R', "ℝ")
}

pub fn is_function(sign: &str) -> bool {
    FUNCTIONS.contains(&sign)
}

/// A relation has a gap on either side.
pub fn is_relation(sign: &str) -> bool {
    const RELATIONS: &str = "=<>≤≥≠≡≈∼→←↔↦⇒⇐⇔⊢⊬⇏⊣⊨∈∉∋⊂⊆⊊⊈⊃⊇";
    matches!(sign, "mod" | "::=") || (is_one_character(sign) && RELATIONS.contains(sign))
}

/// An operator has a gap on either side if an operand precedes it.
pub fn is_operator(sign: &str) -> bool {
    const OPERATORS: &str = "+−±×·∘∪∩∖∧∨";
    is_one_character(sign) && OPERATORS.contains(sign)
}

fn is_one_character(sign: &str) -> bool {
    sign.chars().count() == 1
}
