//! Cuts a [`Text`] into runs that each have one font, so that HTML, SVG and LaTeX set names alike.

use crate::frame::drawing::Point;
use cflab_core::names::NameParts;
use cflab_core::text::{Face, Text, Tone};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Level {
    Base,
    Below,
    Above,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub text: String,
    pub face: Face,
    pub tone: Tone,
    pub level: Level,
    /// If it is part of a symbol, the place of that among the text's symbols.
    pub symbol: Option<usize>,
}

/// A typed `*` is raised already, and would be tiny as a script.
const RAISED_STAR: &str = "∗";

/// With `writes_lambda`, ε becomes λ wherever it is not a symbol of the user's.
pub fn runs(text: &Text, writes_lambda: bool) -> Vec<Run> {
    let mut runs = Vec::new();
    let mut places = 0..;
    for piece in text.pieces() {
        let symbol = if matches!(piece.face, Face::Variable | Face::Terminal) {
            places.next()
        } else {
            None
        };
        let mut push = |text: &str, face: Face, level: Level| {
            let is_upright = face == Face::Variable
                && text.chars().all(|c| c.is_ascii_digit() || "#$′".contains(c));
            let run = Run {
                text: text.to_owned(),
                face: if is_upright { Face::Math } else { face },
                tone: piece.tone,
                level,
                symbol,
            };
            runs.extend((!text.is_empty()).then_some(run));
        };
        if matches!(piece.face, Face::Exponent | Face::Index) {
            let level = if piece.face == Face::Index { Level::Below } else { Level::Above };
            for character in piece.text.chars() {
                let face = if character.is_alphabetic() { Face::Variable } else { Face::Math };
                push(&character.to_string().replace('*', RAISED_STAR), face, level);
            }
            continue;
        }
        if piece.face == Face::Math
            && let Some(star) =
                ["⇒*", "⊢*"].iter().find_map(|sign| Some(piece.text.find(sign)? + sign.len() - 1))
        {
            push(&piece.text[..star], Face::Math, Level::Base);
            push(RAISED_STAR, Face::Math, Level::Above);
            push(&piece.text[star + 1..], Face::Math, Level::Base);
            continue;
        }
        let is_symbol = piece.face == Face::Variable
            || piece.face == Face::Terminal && piece.text.contains('_');
        if !is_symbol {
            let replaces = writes_lambda && piece.face != Face::Terminal;
            push(
                &if replaces { piece.text.replace('ε', "λ") } else { piece.text.clone() },
                piece.face,
                Level::Base,
            );
            continue;
        }
        // A name like [p,Z_0,q] is set part by part.
        let is_mark =
            |c: char| piece.text.starts_with('[') && piece.text.contains(']') && "[],/".contains(c);
        for part in piece.text.split_inclusive(is_mark) {
            let name = part.trim_end_matches(is_mark);
            let parts = parts_of(name);
            // Monospace brackets are too faint to tell apart beside their indices.
            let face =
                if ["[", "]", "(", ")"].contains(&parts.base) { Face::Math } else { piece.face };
            push(parts.base, face, Level::Base);
            push(&"′".repeat(parts.primes), face, Level::Base);
            push(parts.subscript, face, Level::Below);
            push(parts.superscript, face, Level::Above);
            push(&part[name.len()..], Face::Math, Level::Base);
        }
    }
    runs
}

/// A word's number is set low too, as in the helper variable `list_1`.
fn parts_of(name: &str) -> NameParts<'_> {
    let mut parts = NameParts::of(name);
    if let Some((base, script)) = parts.base.rsplit_once('_').filter(|(base, _)| !base.is_empty()) {
        let number =
            script.strip_prefix('{').and_then(|inner| inner.strip_suffix('}')).unwrap_or(script);
        if !number.is_empty() && number.bytes().all(|byte| byte.is_ascii_digit()) {
            (parts.base, parts.subscript) = (base, number);
        }
    }
    parts
}

/// For a terminal, where names stay as they are typed. A line end in a name becomes a blank.
pub fn plain_line(text: &Text, writes_lambda: bool) -> String {
    let mut line = String::new();
    for piece in text.pieces() {
        let is_name = matches!(piece.face, Face::Variable | Face::Terminal);
        let own = if writes_lambda && !is_name {
            piece.text.replace('ε', "λ")
        } else {
            piece.text.clone()
        };
        line += &match piece.face {
            Face::Exponent => format!("^{{{own}}}"),
            Face::Index => format!("_{{{own}}}"),
            _ => own,
        };
    }
    line.replace(|c: char| c.is_control() || c == '\u{2028}' || c == '\u{2029}', " ")
}

/// Its first `most` characters, and dots if there are more.
pub fn abridged(text: &str, most: usize) -> String {
    if text.chars().count() > most { format!("{text:.most$}…") } else { text.to_owned() }
}

pub fn face_class(face: Face) -> &'static str {
    match face {
        Face::Math => "math",
        Face::Variable => "variable",
        Face::Terminal => "terminal",
        _ => "prose",
    }
}

pub fn tone_class(tone: Tone) -> &'static str {
    match tone {
        Tone::Accent => "accent",
        Tone::Left => "left",
        Tone::Right => "right",
        Tone::Yes => "yes",
        Tone::No => "no",
        Tone::Struck => "no struck",
        Tone::Soft => "soft",
        _ => "plain",
    }
}

/// For SVG, where a shift lasts until it is undone: each run with how far it moves, in ems of the
/// whole label.
pub fn shifted(runs: Vec<Run>) -> impl Iterator<Item = (Run, Point)> {
    const SCRIPT_DIGIT: f32 = 0.35;
    let (mut height, mut digits_below) = (0.0, 0);
    runs.into_iter().map(move |run| {
        let own = match run.level {
            Level::Base => 0.0,
            Level::Below => 0.22,
            Level::Above => -0.38,
        };
        // A number above stands over the number below, as in the brackets of Chomsky and
        // Schützenberger.
        let digits =
            if run.text.bytes().all(|byte| byte.is_ascii_digit()) { run.text.len() } else { 0 };
        let is_stacked =
            run.level == Level::Above && run.symbol.is_some() && digits >= digits_below;
        let back = if is_stacked { digits_below as f32 * SCRIPT_DIGIT } else { 0.0 };
        digits_below = if run.level == Level::Below { digits } else { 0 };
        (run, Point(-back, own - std::mem::replace(&mut height, own)))
    })
}
