//! Blanks out the declarations, actions and code of a parser generator's file, and says what was
//! skipped.

use super::scanner::{Scanner, Stretch};
use super::sections::{Sections, TOKEN_LISTS, first_word, is_name_char};
use crate::notation::diagnostic::{Report, Role};
use crate::notation::normalise::{Glyph, span_of_glyphs, spelled};
use crate::notation::span::Span;
use std::ops::Range;

/// CFLab's own directives, which are not blanked but left for the later stages.
const CFLAB_DIRECTIVES: [&str; 12] = [
    "%start",
    "%empty",
    "%symbols",
    "%terminals",
    "%variables",
    "%bar",
    "%separator",
    "%stop",
    "%apart",
    "%ebnf",
    "%ranges",
    "%bnf",
];

/// Each unclosed brace costs a long search, so scanning ends after so many.
const MOST_UNCLOSED_BRACES: usize = 20;

/// What a parser generator's file says besides its rules.
#[derive(Clone, Default)]
pub(crate) struct ToolFile {
    /// The terminals that it declares.
    pub token_names: Vec<String>,
}

/// Makes blanks of all that is not grammar. Returns what the file declares, if it is yacc's or a
/// relative's.
pub(crate) fn strip(glyphs: &mut [Glyph], report: &mut Report) -> Option<ToolFile> {
    let text = spelled(glyphs);
    let lines: Vec<&str> = text.split('\n').collect();
    let sections = Sections::of(&lines);
    // Without these, no stretch of the text would be skipped.
    if !sections.has_colon_rules && !text.contains("{%") && !text.contains("(*") {
        return None;
    }
    let is_yacc = sections.is_tool_file();
    let has_quotes = text.contains(['"', '\'']);
    let is_like_lark = sections.has_colon_rules && has_quotes;
    let line_places = places_of(&lines);
    let rules = sections.rules;

    let mut stripper = Stripper { glyphs, skipped: Vec::new(), report };
    if is_yacc && let Some(divider) = line_places.get(rules.end) {
        stripper.blank(divider.start..stripper.glyphs.len());
        if lines[rules.end + 1..].iter().any(|line| !line.trim().is_empty()) {
            stripper.mention("the code after the rules");
        }
    }
    stripper.blank_actions(&Scanner { is_yacc, is_like_lark, has_quotes });
    let mut file = None;
    if is_yacc {
        file = Some(stripper.take_declarations(&line_places[..rules.end], rules.start));
    }
    stripper.report_skipped();
    file
}

/// Where the glyphs of each line are, without its line end.
fn places_of(lines: &[&str]) -> Vec<Range<usize>> {
    let mut places = Vec::new();
    let mut start = 0;
    for line in lines {
        let end = start + line.chars().count();
        places.push(start..end);
        start = end + 1;
    }
    places
}

/// The names in a declaration, without the directive, the `<type>`, the numbers and quoted signs.
fn token_names(line: &str) -> Vec<String> {
    let list = match line.split_once('>') {
        Some((before, after)) if before.contains('<') && !before.contains(['\'', '"']) => after,
        _ => line,
    };
    let words = list.split([' ', '\t', ',', '(', ')', ';']);
    // Lark imports `common.NUMBER`.
    let names = words.map(|word| word.rsplit('.').next().unwrap_or(word));
    let is_name = |name: &&str| {
        name.chars().all(is_name_char) && name.starts_with(|c: char| !c.is_ascii_digit())
    };
    names.filter(is_name).map(str::to_owned).collect()
}

struct Stripper<'a> {
    glyphs: &'a mut [Glyph],
    /// The kinds of things that were skipped, each once.
    skipped: Vec<&'static str>,
    report: &'a mut Report,
}

impl Stripper<'_> {
    /// Overwrites the glyphs with spaces, and marks them as skipped. Line ends stay, so that each
    /// line keeps its number.
    fn blank(&mut self, place: Range<usize>) {
        let glyphs = &mut self.glyphs[place];
        if !glyphs.is_empty() {
            self.report.role(span_of_glyphs(glyphs), Role::Comment);
        }
        for glyph in glyphs {
            if glyph.char != '\n' {
                glyph.char = ' ';
            }
        }
    }

    /// Notes that something of this kind was skipped, for the message at the end.
    fn mention(&mut self, kind: &'static str) {
        if !self.skipped.contains(&kind) {
            self.skipped.push(kind);
        }
    }

    /// Blanks the actions, comments and annotations that the scanner finds.
    fn blank_actions(&mut self, scanner: &Scanner) {
        let mut at = 0;
        let mut unclosed_braces = 0;
        while at < self.glyphs.len() && unclosed_braces < MOST_UNCLOSED_BRACES {
            let (before, rest) = self.glyphs.split_at(at);
            match scanner.stretch(before, rest) {
                Stretch::Grammar(length) => at += length,
                Stretch::Remark(length) => {
                    self.blank(at..at + length);
                    at += length;
                }
                Stretch::Skipped(length, kind) => {
                    self.blank(at..at + length);
                    self.mention(kind);
                    at += length;
                }
                Stretch::UnclosedBrace => {
                    unclosed_braces += 1;
                    at += 1;
                }
            }
        }
    }

    /// Blanks the lines above the rules and the `%` lines among them, and collects their tokens.
    fn take_declarations(&mut self, lines: &[Range<usize>], first_rule_line: usize) -> ToolFile {
        let mut file = ToolFile::default();
        // A list of tokens goes on over the next lines, up to the next `%`.
        let mut is_in_token_list = false;
        for (number, place) in lines.iter().enumerate() {
            let line = spelled(&self.glyphs[place.clone()]);
            let word = first_word(&line);
            let is_declaration = word.starts_with('%');
            let is_rule = number >= first_rule_line && !is_declaration;
            if word.is_empty() || is_rule || CFLAB_DIRECTIVES.contains(&word) {
                continue;
            }
            if is_declaration {
                is_in_token_list = TOKEN_LISTS.contains(&word);
            }
            if is_in_token_list {
                file.token_names.extend(token_names(&line));
            }
            self.blank(place.clone());
            let continues_list = is_in_token_list && !is_declaration;
            let loses_nothing = word == "%%" || word == "%token" || continues_list;
            if !loses_nothing {
                self.mention("declarations");
            }
        }
        file
    }

    fn report_skipped(self) {
        let list = match &self.skipped[..] {
            [] => return,
            [only] => (*only).to_owned(),
            [earlier @ .., last] => format!("{} and {last}", earlier.join(", ")),
        };
        let message = format!("Only the rules of this file are read. Skipped are {list}.");
        self.report.note(Span::default(), message);
    }
}
