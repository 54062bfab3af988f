//! The LaTeX commands that are known here, and how a command and its argument are written.

use crate::notation::normalise::{Glyph, starts_with};

/// The closing brace of an argument is looked for among so many glyphs.
const LONGEST_GROUP: usize = 80;

/// What a command without arguments prints. These are replaced even in a text that is otherwise not
/// LaTeX.
pub(crate) fn symbol(command: &str) -> Option<&'static str> {
    Some(match command {
        "to" | "rightarrow" | "longrightarrow" | "mapsto" | "ra" => "→",
        "Rightarrow" | "Longrightarrow" => "⇒",
        "Coloneqq" => "::=",
        "mid" | "vert" | "lvert" | "rvert" | "textbar" => "|",
        "vdash" => "⊢",
        "Delta" => "Δ",
        "sigma" => "σ",
        "alpha" => "α",
        "beta" => "β",
        "gamma" => "γ",
        "lbrace" => "{",
        "rbrace" => "}",
        "lbrack" => "[",
        "rbrack" => "]",
        "colon" => ":",
        "lt" => "<",
        "gt" => ">",
        "equiv" => "≡",
        "ni" => "∋",
        "cap" => "∩",
        "subseteq" | "subset" => "⊆",
        "mod" | "bmod" | "pmod" => " mod ",
        "sharp" => "#",
        "epsilon" | "varepsilon" | "eps" => "ε",
        "lambda" => "λ",
        "Lambda" => "Λ",
        "delta" => "δ",
        "Sigma" => "Σ",
        "Gamma" => "Γ",
        "emptyset" | "varnothing" => "∅",
        "langle" => "<",
        "rangle" => ">",
        "times" => "×",
        "cdot" => "·",
        "ast" | "star" => "*",
        "bot" | "perp" => "⊥",
        "neg" | "lnot" => "¬",
        "wedge" | "land" => "∧",
        "vee" | "lor" => "∨",
        "cup" => "∪",
        "in" => "∈",
        "le" | "leq" | "leqslant" => "≤",
        "ge" | "geq" | "geqslant" => "≥",
        "ne" | "neq" => "≠",
        "dots" | "ldots" | "cdots" => "...",
        "quad" | "qquad" | "space" | "enspace" => " ",
        "item" | "newline" => "\n",
        "left" | "right" | "middle" | "big" | "Big" | "bigl" | "bigr" | "Bigl" | "Bigr"
        | "bigm" | "nonumber" | "notag" | "displaystyle" | "hline" => "",
        _ => return None,
    })
}

/// Commands that only change how their argument looks.
const FONTS: [&str; 26] = [
    "text",
    "texttt",
    "textit",
    "textbf",
    "textrm",
    "textsf",
    "textsc",
    "textnormal",
    "emph",
    "mbox",
    "mathtt",
    "mathit",
    "mathbf",
    "mathrm",
    "mathsf",
    "mathcal",
    "mathbb",
    "mathscr",
    "mathfrak",
    "boldsymbol",
    "bm",
    "operatorname",
    "tt",
    "it",
    "bf",
    "rm",
];

pub(super) fn is_font(command: &str) -> bool {
    FONTS.contains(&command)
}

/// The letters after the backslash at the front of `glyphs`.
pub(super) fn command_name(glyphs: &[Glyph]) -> String {
    glyphs[1..].iter().map(|glyph| glyph.char).take_while(char::is_ascii_alphabetic).collect()
}

/// The length of the `{…}` at the front, up to the first closing brace.
pub(super) fn group_length(glyphs: &[Glyph]) -> Option<usize> {
    if !starts_with(glyphs, "{") {
        return None;
    }
    let close = glyphs.iter().take(LONGEST_GROUP).position(|glyph| glyph.char == '}')?;
    Some(close + 1)
}
