//! Text for pdfLaTeX. Whatever the user has typed comes out as characters, never as commands.

use crate::frame::typeset::{Level, Run, runs};
use cflab_core::text::{Face, Text, Tone};

/// Signs, and what makes them in math mode.
const SIGNS: &str = "ε\\varepsilon λ\\lambda Λ\\Lambda δ\\delta Σ\\Sigma Γ\\Gamma α\\alpha β\\beta γ\\gamma →\\to \
     ⇒\\Rightarrow ←\\leftarrow ⇐\\Leftarrow ↑\\uparrow ⊢\\vdash ∅\\emptyset ∈\\in ∉\\notin \
     ∪\\cup ∩\\cap ∀\\forall ∃\\exists ≤\\le ≥\\ge ≠\\ne ×\\times ·\\cdot −- …\\dots ⋯\\cdots \
     ⋮\\vdots ✓\\checkmark ✗\\times ≈\\approx ↺\\circlearrowleft ␣\\sqcup ⊥\\bot ⊣\\dashv \
     •\\bullet ¬\\neg ∧\\wedge ∨\\vee ∗\\ast ⊆\\subseteq ′{{}'} ⁺{{}^+} ⁿ{{}^n} ²{{}^2} ³{{}^3} \
     ℕ\\mathbb{N} ⇔\\Leftrightarrow ∖\\setminus ⊂\\subset ₀{{}_0} ₁{{}_1} ₂{{}_2}";

fn sign(c: char) -> Option<&'static str> {
    SIGNS.split_whitespace().find_map(|entry| entry.strip_prefix(c))
}

/// For text mode.
pub fn plain(text: &str) -> String {
    let escaped = |c: char| match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => "\\textbackslash{}".to_owned(),
        '^' => "\\textasciicircum{}".to_owned(),
        '~' => "\\textasciitilde{}".to_owned(),
        '\u{2009}' => "\\,".to_owned(),
        '\u{2002}' => "\\enspace{}".to_owned(),
        '\u{2003}' => "\\quad{}".to_owned(),
        // These could join a neighbour in a ligature, or be taken for an option or a separator.
        '[' | ']' | '-' | '<' | '>' | '`' | '*' => format!("{{{c}}}"),
        '“' | '”' | '’' | '–' => c.to_string(),
        _ if c.is_ascii_graphic() || c == ' ' || ('À'..='ÿ').contains(&c) && c.is_alphabetic() => {
            c.to_string()
        }
        _ => sign(c).map_or_else(
            || format!("{{\\footnotesize U+{:04X}}}", u32::from(c)),
            |sign| format!("\\ensuremath{{{sign}}}"),
        ),
    };
    text.chars().map(escaped).collect()
}

fn in_math(run: &Run) -> String {
    let character = |c: char| match (c, sign(c)) {
        (_, Some(sign)) => format!("{sign} "),
        // Between blanks it separates; otherwise it is one of the bars of a length.
        ('|', _) if run.text.contains(" | ") => "\\mid ".to_owned(),
        ('|', _) => "\\vert ".to_owned(),
        (' ', _) if run.text == " " => "\\,".to_owned(),
        _ if c.is_ascii_alphanumeric() || " (),=/*+<>".contains(c) => c.to_string(),
        _ => format!("\\text{{{}}}", plain(&c.to_string())),
    };
    match run.face {
        Face::Terminal => format!("\\texttt{{{}}}", plain(&run.text)),
        Face::Variable if run.text.len() > 1 || !run.text.starts_with(char::is_alphabetic) => {
            format!("\\textit{{{}}}", plain(&run.text))
        }
        Face::Prose => format!("\\text{{{}}}", plain(&run.text)),
        _ => run.text.chars().map(character).collect(),
    }
}

fn is_prime(run: &Run) -> bool {
    run.symbol.is_some() && run.text.chars().all(|c| c == '′')
}

/// A sign and its scripts. TeX takes one script above, so primes and a raised index share it.
fn with_scripts(runs: &[Run]) -> String {
    let (mut base, mut below, mut above) = (String::new(), String::new(), String::new());
    for run in runs {
        match run.level {
            _ if is_prime(run) => above += &"\\prime ".repeat(run.text.chars().count()),
            Level::Base => base += &in_math(run),
            Level::Below => below += &in_math(run),
            Level::Above => above += &in_math(run),
        }
    }
    let script = |mark: char, script: String| {
        if script.is_empty() { script } else { format!("{mark}{{{script}}}") }
    };
    format!(
        "{}{}{}",
        if base.is_empty() { "{}" } else { &base },
        script('_', below),
        script('^', above)
    )
}

/// An exponent is no part of the raised index of a name.
fn is_script_of(before: &Run, run: &Run) -> bool {
    let follows_index = before.level == Level::Above && before.symbol != run.symbol;
    (run.level != Level::Base || is_prime(run)) && !follows_index
}

/// The name of its colour in the preamble.
pub fn colour(tone: Tone) -> Option<&'static str> {
    Some(crate::frame::typeset::tone_class(tone).split(' ').next()?).filter(|name| *name != "plain")
}

fn formula(runs: &[Run]) -> String {
    let stretch = |own: &[Run]| {
        let set = own.chunk_by(is_script_of).map(with_scripts).collect::<String>();
        // As people write it.
        let set = set.replace("^{\\prime }", "'");
        match (colour(own[0].tone), own[0].tone) {
            (Some(colour), Tone::Struck) => {
                format!("\\textcolor{{cf{colour}}}{{\\cancel{{{set}}}}}")
            }
            (Some(colour), _) => format!("\\textcolor{{cf{colour}}}{{{set}}}"),
            (None, _) => set,
        }
    };
    runs.chunk_by(|a, b| a.tone == b.tone).map(stretch).collect()
}

/// Neighbouring terminals are joined, so that a word is one `\texttt` and easy to edit.
fn joined(text: &Text, writes_lambda: bool) -> Vec<Run> {
    let mut all = runs(text, writes_lambda);
    all.dedup_by(|next, run| {
        let joins = [&*run, &*next]
            .iter()
            .all(|own| own.face == Face::Terminal && own.level == Level::Base)
            && run.tone == next.tone;
        if joins {
            run.text += &next.text;
        }
        joins
    });
    all
}

/// For math mode.
pub fn math(text: &Text, writes_lambda: bool) -> String {
    formula(&joined(text, writes_lambda))
}

/// For text mode: prose, with its symbols between dollars.
pub fn mixed(text: &Text, writes_lambda: bool) -> String {
    let stretch = |own: &[Run]| match own[0].face {
        Face::Prose => own.iter().map(|run| plain(&run.text)).collect(),
        _ => format!("${}$", formula(own)),
    };
    joined(text, writes_lambda)
        .chunk_by(|a, b| (a.face == Face::Prose) == (b.face == Face::Prose))
        .map(stretch)
        .collect()
}
