//! Replaces commands and markup by what they print. Each glyph keeps its place in the user's text.

use super::commands::{command_name, group_length, is_font, symbol};
use super::markup;
use crate::notation::diagnostic::{Report, Role};
use crate::notation::normalise::{
    Glyph, length_of_line, normalise, span_of_glyphs, spelled, spelled_front, starts_with,
};
use crate::notation::span::Span;

/// The ways to write a raised `*` or `+` that no other notation has.
const RAISED_COMMANDS: [(&str, &str); 4] =
    [("^{\\ast}", "*"), ("^{\\star}", "*"), ("^\\ast", "*"), ("^\\star", "*")];
/// Those that count only within LaTeX.
const RAISED_SIGNS: [(&str, &str); 4] = [("^{*}", "*"), ("^{+}", "+"), ("^*", "*"), ("^+", "+")];

const COMBINING_UNDERLINE: &str = "\u{332}";
const COMBINING_OVERLINE: &str = "\u{305}";

/// The most glyphs in the `[1.5ex]` after a line break.
const LONGEST_SPACING: usize = 8;

/// The glyphs that a text prints, if all or part of it is LaTeX.
pub(crate) fn typeset(glyphs: Vec<Glyph>, report: &mut Report) -> Vec<Glyph> {
    if !glyphs.iter().any(|glyph| matches!(glyph.char, '\\' | '$')) {
        return glyphs;
    }
    print(&glyphs, &markup::find(&glyphs), report)
}

/// The characters of `text`, normalised and typeset, each with its place.
pub(crate) fn typeset_glyphs(text: &str, report: &mut Report) -> Vec<(char, Span)> {
    as_pairs(typeset(normalise(text), report))
}

/// As [`typeset_glyphs`], for a text that is one formula: in it, any command makes all of it LaTeX.
pub(crate) fn formula_glyphs(text: &str, report: &mut Report) -> Vec<(char, Span)> {
    let glyphs = normalise(text);
    let has_command = glyphs.iter().any(|glyph| glyph.char == '\\');
    let is_latex = vec![has_command; glyphs.len()];
    as_pairs(print(&glyphs, &is_latex, report))
}

fn as_pairs(glyphs: Vec<Glyph>) -> Vec<(char, Span)> {
    glyphs.into_iter().map(|glyph| (glyph.char, glyph.span)).collect()
}

/// Typesets the glyphs. `is_latex` says for each whether it is in a stretch of LaTeX.
fn print(glyphs: &[Glyph], is_latex: &[bool], report: &mut Report) -> Vec<Glyph> {
    let text = spelled(glyphs);
    let mut typesetter = Typesetter {
        escapes_braces: text.contains("\\{") || text.contains("\\lbrace"),
        has_arrow_command: text.contains("\\to") || text.contains("arrow"),
        argument_place: None,
        is_in_inline_formula: false,
        closers: Vec::new(),
        output: Vec::new(),
        report,
    };
    let mut rest = glyphs;
    while !rest.is_empty() {
        let printed = if is_latex[glyphs.len() - rest.len()] {
            typesetter.print_latex(rest)
        } else {
            print_plain(rest)
        };
        let (source, later) = rest.split_at(printed.source_length);
        typesetter.write(&printed.text, source);
        rest = later;
    }
    typesetter.output
}

/// What the front of a text prints.
struct Printed {
    text: String,
    /// The number of glyphs that it stands for.
    source_length: usize,
}

impl Printed {
    fn new(text: impl Into<String>, source_length: usize) -> Printed {
        Printed { text: text.into(), source_length }
    }

    fn nothing(source_length: usize) -> Printed {
        Printed::new("", source_length)
    }
}

/// Outside LaTeX only the commands for symbols count. All else stands for itself.
fn print_plain(rest: &[Glyph]) -> Printed {
    if let Some(raised) = print_form(rest, &RAISED_COMMANDS) {
        return raised;
    }
    let mut length = 1;
    if starts_with(rest, "\\\\") {
        length = 2;
    } else if rest[0].char == '\\' {
        let name = command_name(rest);
        length += name.len();
        if let Some(symbol) = symbol(&name) {
            return Printed::new(symbol, length);
        }
    }
    Printed::new(spelled(&rest[..length]), length)
}

/// Prints the first of the `forms` that `rest` begins with. Each is a pair of a source in ASCII and
/// what it prints.
fn print_form(rest: &[Glyph], forms: &[(&str, &str)]) -> Option<Printed> {
    let &(source, text) = forms.iter().find(|(source, _)| starts_with(rest, source))?;
    Some(Printed::new(text, source.len()))
}

/// A `^` in LaTeX: a raised sign, a prime, or the mark of any other superscript.
fn print_superscript(rest: &[Glyph]) -> Printed {
    let raised = print_form(rest, &RAISED_COMMANDS).or_else(|| print_form(rest, &RAISED_SIGNS));
    if let Some(raised) = raised {
        return raised;
    }
    let script = &rest[1..];
    let beginning = spelled_front(script, "{\\prime}".len());
    if beginning.trim_start_matches('{').starts_with("\\prime") {
        let script_length = group_length(script).unwrap_or(0).max("\\prime".len());
        return Printed::new("'", 1 + script_length);
    }
    Printed::new("^", 1)
}

/// A backslash before something that is no letter.
fn print_escape(rest: &[Glyph]) -> Printed {
    let Some(escaped) = rest.get(1) else { return Printed::nothing(1) };
    match escaped.char {
        '\\' | '\n' => Printed::new("\n", 2 + spacing_length(&rest[2..])),
        '[' | ']' | '(' | ')' | '!' => Printed::nothing(2),
        ',' | ';' | ':' => Printed::new(" ", 2),
        sign => Printed::new(sign, 2),
    }
}

/// The length of the `[1ex]` that may follow a line break, or 0.
fn spacing_length(glyphs: &[Glyph]) -> usize {
    let text = spelled_front(glyphs, LONGEST_SPACING);
    if let Some(inside) = text.strip_prefix('[')
        && let Some((space, _)) = inside.split_once(']')
        && space.is_ascii()
        && ["ex", "em", "pt", "mm"].iter().any(|unit| space.ends_with(unit))
    {
        return space.len() + "[]".len();
    }
    0
}

/// The length of all the `{…}` in a row at the front.
fn arguments_length(glyphs: &[Glyph]) -> usize {
    let mut length = 0;
    while let Some(group) = group_length(&glyphs[length..]) {
        length += group;
    }
    length
}

struct Typesetter<'a> {
    /// The text writes `\{` somewhere. One that does not may mean its plain braces to be seen, as
    /// in `{a^n \mid n > 0}`.
    escapes_braces: bool,
    /// The text has `\to`, `\rightarrow` or the like, so it holds rules or moves, and is no set.
    has_arrow_command: bool,
    /// Where the argument of the latest font command would open, as the number of glyphs that are
    /// left there. The braces of such an argument print nothing.
    argument_place: Option<usize>,
    /// Between single `$`, where `$$` is the end of one formula and the start of the next.
    is_in_inline_formula: bool,
    /// What each open brace prints when it closes.
    closers: Vec<&'static str>,
    output: Vec<Glyph>,
    report: &'a mut Report,
}

impl Typesetter<'_> {
    /// Adds the `text` that `source` prints. Glyphs that print themselves keep their own places in
    /// the user's text, and others all get the place of their whole source.
    fn write(&mut self, text: &str, source: &[Glyph]) {
        if text.chars().eq(source.iter().map(|glyph| glyph.char)) {
            self.output.extend(source);
        } else {
            let span = span_of_glyphs(source);
            self.output.extend(text.chars().map(|char| Glyph { char, span }));
        }
    }

    fn last_printed(&self) -> Option<char> {
        self.output.last().map(|glyph| glyph.char)
    }

    fn print_latex(&mut self, rest: &[Glyph]) -> Printed {
        match rest[0].char {
            '\\' => self.print_command(rest),
            '^' => print_superscript(rest),
            '{' => self.open_brace(rest),
            '}' => Printed::new(self.closers.pop().unwrap_or(""), 1),
            // At the beginning of a line it may be a directive, so it is left to the lexer.
            '%' if self.last_printed().is_some_and(|last| last != '\n') => {
                let length = length_of_line(rest);
                self.report.role(span_of_glyphs(&rest[..length]), Role::Comment);
                Printed::nothing(length)
            }
            '$' if starts_with(rest, "$$") && !self.is_in_inline_formula => Printed::new("\n", 2),
            '$' => {
                self.is_in_inline_formula = !self.is_in_inline_formula;
                Printed::nothing(1)
            }
            '&' => Printed::nothing(1),
            '~' => Printed::new(" ", 1),
            ordinary => Printed::new(ordinary, 1),
        }
    }

    fn print_command(&mut self, rest: &[Glyph]) -> Printed {
        let name = command_name(rest);
        let length = 1 + name.len();
        let after = &rest[length..];
        if is_font(&name) || name == "pmod" {
            self.argument_place = Some(after.len());
        }
        if let Some(symbol) = symbol(&name) {
            return Printed::new(symbol, length);
        }
        match &*name {
            "" => print_escape(rest),
            "begin" | "end" => Printed::new("\n", length + arguments_length(after)),
            "label" | "tag" | "hspace" => Printed::new(" ", length + arguments_length(after)),
            "underline" if starts_with(after, "{") => {
                self.closers.push(COMBINING_UNDERLINE);
                Printed::nothing(length + 1)
            }
            "bar" | "overline" if starts_with(after, "{") => {
                self.closers.push(COMBINING_OVERLINE);
                Printed::nothing(length + 1)
            }
            "text" | "mbox" if self.is_word_in_formula(after) => {
                self.closers.push(" ");
                Printed::new(" ", length + 1)
            }
            _ if is_font(&name) => Printed::nothing(length),
            _ => {
                let message = format!(
                    "The LaTeX command \\{name} is not known here. Write the symbol itself."
                );
                self.report.error(span_of_glyphs(&rest[..length]), message);
                Printed::nothing(length)
            }
        }
    }

    /// Whether the argument of `\text` is a word like “and”, which gaps must set off from its
    /// neighbours. One letter, a script, or a symbol of a rule is not.
    fn is_word_in_formula(&self, argument: &[Glyph]) -> bool {
        group_length(argument).is_some_and(|length| length > "{x}".len())
            && self.last_printed().is_some_and(|last| !"_^{".contains(last))
            && !self.has_arrow_command
    }

    /// A `{` is printed if it opens a script or a set. Otherwise it only groups, and neither it nor
    /// its partner is printed.
    fn open_brace(&mut self, rest: &[Glyph]) -> Printed {
        let opens_argument = self.argument_place == Some(rest.len());
        let opens_script = matches!(self.last_printed(), Some('_' | '^'));
        let opens_set = !self.escapes_braces && !self.has_arrow_command;
        if !opens_argument && (opens_script || opens_set) {
            self.closers.push("}");
            Printed::new("{", 1)
        } else {
            self.closers.push("");
            Printed::nothing(1)
        }
    }
}
