//! Cuts a [`Text`] into runs that each have one font, so that HTML, SVG and LaTeX set names alike.

use crate::frame::drawing::Point;
use cflab_core::names::NameParts;
use cflab_core::text::{Face, Piece, Text, Tone};

/// On the line, or as a subscript or superscript.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Level {
    Base,
    Below,
    Above,
}

/// A stretch of text with one font, colour and level.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub text: String,
    pub face: Face,
    pub tone: Tone,
    pub level: Level,
    /// If it is part of a variable or terminal, the index of that among the text's symbols. So the
    /// runs `A` and `1` of `A_1` have the same.
    pub symbol: Option<usize>,
}

/// A typed `*` is raised already, and would be tiny as a script.
const RAISED_STAR: &str = "∗";
/// How far subscripts and superscripts lie below the line, in ems.
const SUBSCRIPT_DROP: f32 = 0.22;
const SUPERSCRIPT_DROP: f32 = -0.38;
/// The width of a digit in a script, in ems of the line.
const SCRIPT_DIGIT_WIDTH: f32 = 0.35;

/// Cuts a text into runs. With `writes_lambda`, ε becomes λ unless it is the name of a symbol.
pub fn runs(text: &Text, writes_lambda: bool) -> Vec<Run> {
    let mut runs = Vec::new();
    let mut places = 0..;
    for piece in text.pieces() {
        let symbol = if is_symbol(piece) { places.next() } else { None };
        let mut setter = PieceSetter { piece, symbol, runs: &mut runs };
        match piece.face {
            Face::Exponent => setter.set_script(Level::Above),
            Face::Index => setter.set_script(Level::Below),
            Face::Variable => setter.set_name(),
            Face::Terminal if piece.text.contains('_') => setter.set_name(),
            Face::Math => match star_of_relation(&piece.text) {
                Some(star) => setter.set_with_raised_star(star),
                None => setter.set_whole(writes_lambda),
            },
            _ => setter.set_whole(writes_lambda),
        }
    }
    runs
}

/// Cuts one piece of a text into runs.
struct PieceSetter<'a> {
    piece: &'a Piece,
    /// The [`Run::symbol`] of all its runs.
    symbol: Option<usize>,
    runs: &'a mut Vec<Run>,
}

impl PieceSetter<'_> {
    fn push(&mut self, text: &str, face: Face, level: Level) {
        if text.is_empty() {
            return;
        }
        // Variables are italic, but their digits and signs are not.
        let is_upright =
            face == Face::Variable && text.chars().all(|c| c.is_ascii_digit() || "#$′".contains(c));
        self.runs.push(Run {
            text: text.to_owned(),
            face: if is_upright { Face::Math } else { face },
            tone: self.piece.tone,
            level,
            symbol: self.symbol,
        });
    }

    fn set_whole(&mut self, writes_lambda: bool) {
        self.push(&spelled(self.piece, writes_lambda), self.piece.face, Level::Base);
    }

    /// An exponent or index is set character by character, as only its letters are italic.
    fn set_script(&mut self, level: Level) {
        for character in self.piece.text.chars() {
            let face = if character.is_alphabetic() { Face::Variable } else { Face::Math };
            self.push(&character.to_string().replace('*', RAISED_STAR), face, level);
        }
    }

    /// Sets a piece like `⇒*` with its star as a superscript. `star` is the byte offset of the
    /// star.
    fn set_with_raised_star(&mut self, star: usize) {
        let text = &self.piece.text;
        self.push(&text[..star], Face::Math, Level::Base);
        self.push(RAISED_STAR, Face::Math, Level::Above);
        self.push(&text[star + 1..], Face::Math, Level::Base);
    }

    /// A compound name like `[p,Z_0,q]` is set part by part, with its punctuation in between.
    fn set_name(&mut self) {
        let text = &self.piece.text;
        let is_compound = text.starts_with('[') && text.contains(']');
        let is_punctuation = |c: char| is_compound && "[],/".contains(c);
        for part in text.split_inclusive(is_punctuation) {
            let name = part.trim_end_matches(is_punctuation);
            let punctuation = &part[name.len()..];
            self.set_simple_name(name);
            self.push(punctuation, Face::Math, Level::Base);
        }
    }

    /// A name like `A′_1`: its base, its primes and its scripts.
    fn set_simple_name(&mut self, name: &str) {
        let parts = parts_of(name);
        // Monospace brackets are too faint to tell apart beside their indices.
        let is_bracket = ["[", "]", "(", ")"].contains(&parts.base);
        let face = if is_bracket { Face::Math } else { self.piece.face };
        self.push(parts.base, face, Level::Base);
        self.push(&"′".repeat(parts.primes), face, Level::Base);
        self.push(parts.subscript, face, Level::Below);
        self.push(parts.superscript, face, Level::Above);
    }
}

/// Whether it is the name of a variable or terminal.
pub(crate) fn is_symbol(piece: &Piece) -> bool {
    matches!(piece.face, Face::Variable | Face::Terminal)
}

/// The piece's text, with λ for ε if that is wanted. The user's symbols stay as they are.
fn spelled(piece: &Piece, writes_lambda: bool) -> String {
    if writes_lambda && !is_symbol(piece) {
        piece.text.replace('ε', "λ")
    } else {
        piece.text.clone()
    }
}

/// The byte offset of the star in `⇒*` or `⊢*`.
fn star_of_relation(text: &str) -> Option<usize> {
    for relation in ["⇒*", "⊢*"] {
        if let Some(start) = text.find(relation) {
            return Some(start + relation.len() - 1);
        }
    }
    None
}

fn is_all_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// As [`NameParts::of`], but a number after a whole word is a subscript too, as in the helper
/// variable `list_1`.
fn parts_of(name: &str) -> NameParts<'_> {
    let mut parts = NameParts::of(name);
    let Some((word, script)) = parts.base.rsplit_once('_') else { return parts };
    let in_braces = script.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
    let number = in_braces.unwrap_or(script);
    if !word.is_empty() && !number.is_empty() && is_all_digits(number) {
        parts.base = word;
        parts.subscript = number;
    }
    parts
}

/// The text as one unformatted line for the command line. Names stay as they are typed, but a line
/// end in one becomes a blank.
pub fn plain_line(text: &Text, writes_lambda: bool) -> String {
    let mut line = String::new();
    for piece in text.pieces() {
        let spelling = spelled(piece, writes_lambda);
        line += &match piece.face {
            Face::Exponent => format!("^{{{spelling}}}"),
            Face::Index => format!("_{{{spelling}}}"),
            _ => spelling,
        };
    }
    line.replace(|c: char| c.is_control() || c == '\u{2028}' || c == '\u{2029}', " ")
}

/// Its first `most` characters, and dots if there are more.
pub fn abridged(text: &str, most: usize) -> String {
    if text.chars().count() > most { format!("{text:.most$}…") } else { text.to_owned() }
}

/// The CSS class of a face.
pub fn face_class(face: Face) -> &'static str {
    match face {
        Face::Math => "math",
        Face::Variable => "variable",
        Face::Terminal => "terminal",
        _ => "prose",
    }
}

/// The CSS classes of a tone. The first names its colour.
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

/// Each run with how far it is shifted from the end of the run before, in ems of the whole label.
/// In SVG a shift lasts until it is undone, so the run after a subscript shifts back up.
pub fn shifted(runs: Vec<Run>) -> impl Iterator<Item = (Run, Point)> {
    let mut shifted = Vec::new();
    let mut previous_drop = 0.0;
    // How many digits the run before has, if it is a subscript number.
    let mut digits_below = 0;
    for run in runs {
        let drop = match run.level {
            Level::Base => 0.0,
            Level::Below => SUBSCRIPT_DROP,
            Level::Above => SUPERSCRIPT_DROP,
        };
        // In a name like `[_1^2`, the upper number moves back to stand over the lower one.
        let digits = if is_all_digits(&run.text) { run.text.len() } else { 0 };
        let is_stacked =
            run.level == Level::Above && run.symbol.is_some() && digits >= digits_below;
        let back = if is_stacked { digits_below as f32 * SCRIPT_DIGIT_WIDTH } else { 0.0 };
        let shift = Point(-back, drop - previous_drop);

        previous_drop = drop;
        digits_below = if run.level == Level::Below { digits } else { 0 };
        shifted.push((run, shift));
    }
    shifted.into_iter()
}
