//! Text for pdfLaTeX. Whatever the user has typed comes out as characters, never as commands.

use crate::frame::typeset::{Level, Run, runs, tone_class};
use cflab_core::text::{Face, Text, Tone};

/// A table with blanks between its entries. Each is a sign, followed at once by its LaTeX for math
/// mode.
const SIGNS: &str = "\
     ε\\varepsilon λ\\lambda Λ\\Lambda δ\\delta Σ\\Sigma Γ\\Gamma α\\alpha β\\beta γ\\gamma →\\to \
     ⇒\\Rightarrow ←\\leftarrow ⇐\\Leftarrow ↑\\uparrow ⊢\\vdash ∅\\emptyset ∈\\in ∉\\notin \
     ∪\\cup ∩\\cap ∀\\forall ∃\\exists ≤\\le ≥\\ge ≠\\ne ×\\times ·\\cdot −- …\\dots ⋯\\cdots \
     ⋮\\vdots ✓\\checkmark ✗\\times ≈\\approx ↺\\circlearrowleft ␣\\sqcup ⊥\\bot ⊣\\dashv \
     •\\bullet ¬\\neg ∧\\wedge ∨\\vee ∗\\ast ⊆\\subseteq ′{{}'} ⁺{{}^+} ⁿ{{}^n} ²{{}^2} ³{{}^3} \
     ℕ\\mathbb{N} ⇔\\Leftrightarrow ∖\\setminus ⊂\\subset ₀{{}_0} ₁{{}_1} ₂{{}_2}";

/// Sets text with ε or with λ.
#[derive(Clone, Copy)]
pub struct Writer {
    pub writes_lambda: bool,
}

impl Writer {
    /// For text mode: prose, with its symbols between dollars.
    pub fn text(self, text: &Text) -> String {
        let is_prose = |run: &Run| run.face == Face::Prose;
        let mut latex = String::new();
        for stretch in self.runs(text).chunk_by(|run, next| is_prose(run) == is_prose(next)) {
            if is_prose(&stretch[0]) {
                latex.extend(stretch.iter().map(|run| escaped(&run.text)));
            } else {
                latex += &format!("${}$", formula(stretch));
            }
        }
        latex
    }

    /// For math mode.
    pub fn math(self, text: &Text) -> String {
        formula(&self.runs(text))
    }

    /// Neighbouring terminals are joined, so that a word is one `\texttt` and easy to edit.
    fn runs(self, text: &Text) -> Vec<Run> {
        let is_terminal = |run: &Run| run.face == Face::Terminal && run.level == Level::Base;
        let mut joined: Vec<Run> = Vec::new();
        for run in runs(text, self.writes_lambda) {
            match joined.last_mut() {
                Some(word) if is_terminal(word) && is_terminal(&run) && word.tone == run.tone => {
                    word.text += &run.text;
                }
                _ => joined.push(run),
            }
        }
        joined
    }
}

/// The name that the preamble gives the tone's colour, without its prefix `cf`. `None` for plain.
pub fn colour(tone: Tone) -> Option<&'static str> {
    let name = tone_class(tone).split(' ').next()?;
    if name == "plain" { None } else { Some(name) }
}

/// Runs in math mode, each in its colour.
fn formula(runs: &[Run]) -> String {
    let mut latex = String::new();
    for stretch in runs.chunk_by(|run, next| run.tone == next.tone) {
        let signs: String = stretch.chunk_by(is_script_of).map(with_scripts).collect();
        // A lone prime is written as people write it.
        let signs = signs.replace("^{\\prime }", "'");
        latex += &toned(signs, stretch[0].tone);
    }
    latex
}

fn toned(latex: String, tone: Tone) -> String {
    let Some(colour) = colour(tone) else { return latex };
    if tone == Tone::Struck {
        format!("\\textcolor{{cf{colour}}}{{\\cancel{{{latex}}}}}")
    } else {
        format!("\\textcolor{{cf{colour}}}{{{latex}}}")
    }
}

fn is_prime(run: &Run) -> bool {
    run.symbol.is_some() && run.text.chars().all(|c| c == '′')
}

/// Whether `run` is a subscript, superscript or prime of the same sign as the run `before` it.
/// After a superscript, only a run of the same symbol is, so that an exponent does not merge with a
/// superscript that belongs to a name.
fn is_script_of(before: &Run, run: &Run) -> bool {
    let is_script = run.level != Level::Base || is_prime(run);
    let follows_foreign_superscript = before.level == Level::Above && before.symbol != run.symbol;
    is_script && !follows_foreign_superscript
}

/// A sign and its scripts. TeX takes one script above, so primes and a raised index share it.
fn with_scripts(runs: &[Run]) -> String {
    let mut base = String::new();
    let mut below = String::new();
    let mut above = String::new();
    for run in runs {
        match run.level {
            _ if is_prime(run) => above += &"\\prime ".repeat(run.text.chars().count()),
            Level::Base => base += &in_math(run),
            Level::Below => below += &in_math(run),
            Level::Above => above += &in_math(run),
        }
    }
    let mut latex = if base.is_empty() { "{}".to_owned() } else { base };
    if !below.is_empty() {
        latex += &format!("_{{{below}}}");
    }
    if !above.is_empty() {
        latex += &format!("^{{{above}}}");
    }
    latex
}

fn in_math(run: &Run) -> String {
    let text = &run.text;
    let is_ascii_letter = text.len() == 1 && text.starts_with(char::is_alphabetic);
    match run.face {
        Face::Terminal => format!("\\texttt{{{}}}", escaped(text)),
        Face::Variable if !is_ascii_letter => format!("\\textit{{{}}}", escaped(text)),
        Face::Prose => format!("\\text{{{}}}", escaped(text)),
        _ => text.chars().map(|character| character_in_math(character, text)).collect(),
    }
}

/// `run` is the text that the character is part of.
fn character_in_math(character: char, run: &str) -> String {
    if let Some(command) = command_for(character) {
        return format!("{command} ");
    }
    match character {
        // Between blanks it separates, as in `a | b`. Otherwise it is a bar of a length, `|w|`.
        '|' if run.contains(" | ") => "\\mid ".to_owned(),
        '|' => "\\vert ".to_owned(),
        ' ' if run == " " => "\\,".to_owned(),
        _ if character.is_ascii_alphanumeric() || " (),=/*+<>".contains(character) => {
            character.to_string()
        }
        _ => format!("\\text{{{}}}", escaped_character(character)),
    }
}

/// For text mode.
fn escaped(text: &str) -> String {
    text.chars().map(escaped_character).collect()
}

/// A character that pdfLaTeX cannot set is written as its code point.
fn escaped_character(character: char) -> String {
    let is_latin_1_letter = ('À'..='ÿ').contains(&character) && character.is_alphabetic();
    match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{character}"),
        '\\' => "\\textbackslash{}".to_owned(),
        '^' => "\\textasciicircum{}".to_owned(),
        '~' => "\\textasciitilde{}".to_owned(),
        '\u{2009}' => "\\,".to_owned(),
        '\u{2002}' => "\\enspace{}".to_owned(),
        '\u{2003}' => "\\quad{}".to_owned(),
        // These could join a neighbour in a ligature, or be taken for an option or a separator.
        '[' | ']' | '-' | '<' | '>' | '`' | '*' => format!("{{{character}}}"),
        ' ' | '“' | '”' | '’' | '–' => character.to_string(),
        _ if character.is_ascii_graphic() || is_latin_1_letter => character.to_string(),
        _ => match command_for(character) {
            Some(command) => format!("\\ensuremath{{{command}}}"),
            None => format!("{{\\footnotesize U+{:04X}}}", u32::from(character)),
        },
    }
}

/// What makes one of the [`SIGNS`] in math mode.
fn command_for(sign: char) -> Option<&'static str> {
    SIGNS.split_whitespace().find_map(|entry| entry.strip_prefix(sign))
}
