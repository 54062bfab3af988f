//! Files written for yacc, bison, lark, nearley and the like. What is not grammar in them becomes
//! blanks.

use super::diagnostic::{Report, Role};
use super::normalise::{Glyph, spelled, starts_with};
use std::ops::Range;

/// What a parser generator's file says besides its rules.
#[derive(Clone, Default)]
pub(crate) struct ToolFile {
    pub tokens: Vec<String>,
}

const TOKEN_LISTS: [&str; 6] = ["%token", "%left", "%right", "%nonassoc", "%precedence", "%import"];
const OTHER_MARKS: [&str; 6] = ["%%", "%{", "%union", "%type", "%ignore", "%prec"];
/// These are left for the later stages.
const OWN_DIRECTIVES: [&str; 12] = [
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

fn is_name_char(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

fn after_head(line: &str) -> &str {
    line.trim_start()
        .trim_start_matches(['?', '!'])
        .trim_start_matches(|c| is_name_char(c) || "-.'".contains(c))
}

fn is_colon_rule(line: &str) -> bool {
    let rest = after_head(line).trim_start();
    rest.starts_with(':')
        && !rest.starts_with(":=")
        && !rest.starts_with("::")
        && !rest.contains('→')
}

fn is_arrow_rule(line: &str) -> bool {
    let rest = after_head(line).trim_start();
    rest.starts_with(['→', '⇒', '>', '\\'])
        || ["->", "::=", "=>"].iter().any(|arrow| rest.starts_with(arrow))
}

fn first_word(line: &str) -> &str {
    line.split(|c: char| c.is_whitespace() || c == '<')
        .find(|word| !word.is_empty())
        .unwrap_or_default()
}

/// A text, by the `%%` lines that divide it.
struct Sections {
    /// The lines that hold the rules. Declarations come before them, and code after.
    rules: Range<usize>,
    has_colon_rules: bool,
    has_marks: bool,
}

impl Sections {
    fn of(lines: &[&str]) -> Sections {
        let dividers: Vec<usize> =
            (0..lines.len()).filter(|&at| lines[at].trim() == "%%").collect();
        let is_mark = |word: &str| TOKEN_LISTS.contains(&word) || OTHER_MARKS.contains(&word);
        let holds_rules = |own: &[&str]| own.iter().any(|line| is_colon_rule(line));
        let rules = match dividers[..] {
            [] => 0..lines.len(),
            [only]
                if holds_rules(&lines[..only])
                    && !lines[..only].iter().any(|line| first_word(line) == "%{") =>
            {
                0..only
            }
            [only] => only + 1..lines.len(),
            [first, second, ..] => first + 1..second,
        };
        // `R1: S -> a` is an arrow rule with a label, but `sum: a "+" b -> add` has lark's name for
        // an alternative.
        let is_labelled =
            |line: &str| after_head(line).trim_start().strip_prefix(':').is_some_and(is_arrow_rule);
        let own = &lines[rules.clone()];
        let colons = own.iter().filter(|line| is_colon_rule(line) && !is_labelled(line)).count();
        let first_rule =
            own.iter().find(|line| is_arrow_rule(line) || is_labelled(line) || is_colon_rule(line));
        let arrows = own.iter().filter(|line| is_arrow_rule(line) || is_labelled(line)).count();
        // In actions, C has arrows of its own.
        let has_colon_rules = colons > 0
            && (arrows == 0
                || dividers.len() > 1 && first_rule.is_some_and(|line| is_colon_rule(line))
                || colons > 3 * arrows);
        let has_marks = lines.iter().any(|line| {
            is_mark(first_word(line)) || line.contains(" %prec ") && line.contains(['|', '\''])
        });
        Sections { rules, has_colon_rules, has_marks }
    }
}

pub(crate) fn is_tool_file(text: &str) -> bool {
    let sections = Sections::of(&text.lines().collect::<Vec<_>>());
    sections.has_colon_rules && sections.has_marks
}

struct Stripper<'a> {
    glyphs: &'a mut [Glyph],
    /// The kinds of things that were skipped, in the order of their first places.
    skipped: Vec<&'static str>,
    report: &'a mut Report,
}

/// Returns what the file declares, if it is yacc's or a relative's.
pub(crate) fn strip(glyphs: &mut [Glyph], report: &mut Report) -> Option<ToolFile> {
    let text = spelled(glyphs);
    let lines: Vec<&str> = text.split('\n').collect();
    let Sections { rules, has_colon_rules, has_marks } = Sections::of(&lines);
    let is_tool_file = has_colon_rules && has_marks;
    let is_quoting = text.contains(['"', '\'']);
    if !has_colon_rules && !text.contains("{%") && !text.contains("(*") {
        return None;
    }
    let mut starts = vec![0];
    for line in &lines {
        starts.push(starts[starts.len() - 1] + line.chars().count() + 1);
    }
    let length = glyphs.len();
    let line = |number: usize| starts[number].min(length)..starts[number + 1] - 1;
    let mut stripper = Stripper { glyphs, skipped: Vec::new(), report };
    if is_tool_file && rules.end < lines.len() {
        let has_code = lines[rules.end + 1..].iter().any(|line| !line.trim().is_empty());
        stripper.blank(starts[rules.end]..length, has_code.then_some("the code after the rules"));
    }
    stripper.scan(is_tool_file, has_colon_rules && is_quoting, is_quoting);
    let mut file = ToolFile::default();
    let mut is_listing = false;
    for number in 0..if is_tool_file { rules.end } else { 0 } {
        let text = spelled(&stripper.glyphs[line(number)]);
        let word = first_word(&text);
        if OWN_DIRECTIVES.contains(&word)
            || number >= rules.start && !word.starts_with('%')
            || word.is_empty()
        {
            continue;
        }
        is_listing = TOKEN_LISTS.contains(&word) || is_listing && !word.starts_with('%');
        if is_listing {
            file.tokens.extend(token_names(&text));
        }
        let is_plain = word == "%%" || word == "%token" || is_listing && !word.starts_with('%');
        stripper.blank(line(number), (!is_plain).then_some("declarations"));
    }
    stripper.tell();
    is_tool_file.then_some(file)
}

/// Without the directive, the `<type>`, the numbers and the quoted signs.
fn token_names(line: &str) -> Vec<String> {
    let listed = line
        .split_once('>')
        .filter(|(before, _)| before.contains('<') && !before.contains(['\'', '"']));
    let words = listed.map_or(line, |(_, after)| after).split([' ', '\t', ',', '(', ')', ';']);
    // Lark imports `common.NUMBER`.
    let names = words.map(|word| word.rsplit('.').next().unwrap_or(word));
    let is_name = |name: &&str| {
        name.chars().all(is_name_char) && name.starts_with(|c: char| !c.is_ascii_digit())
    };
    names.filter(is_name).map(str::to_owned).collect()
}

impl Stripper<'_> {
    fn blank(&mut self, range: Range<usize>, what: Option<&'static str>) {
        let own = &mut self.glyphs[range];
        if let (Some(first), Some(last)) = (own.first(), own.last()) {
            self.report.role(first.span.to(last.span), Role::Comment);
        }
        for glyph in own.iter_mut().filter(|glyph| glyph.char != '\n') {
            glyph.char = ' ';
        }
        self.skipped.extend(what.filter(|what| !self.skipped.contains(what)));
    }

    fn tell(&mut self) {
        let Some(last) = self.skipped.pop() else { return };
        let list = if self.skipped.is_empty() {
            last.to_owned()
        } else {
            format!("{} and {last}", self.skipped.join(", "))
        };
        self.report.note(
            Default::default(),
            format!("Only the rules of this file are read. Skipped are {list}."),
        );
    }

    /// Goes through all that is not quoted. In yacc every `{…}` is code; in other `colon_rules`,
    /// one that looks like it.
    fn scan(&mut self, is_yacc: bool, has_colon_rules: bool, is_quoting: bool) {
        let mut at = 0;
        let mut unclosed = 0;
        while at < self.glyphs.len() && unclosed < 20 {
            let (before, rest) = self.glyphs.split_at(at);
            let previous = before.last().map_or('\n', |glyph| glyph.char);
            let solid = || {
                before
                    .iter()
                    .rev()
                    .take(200)
                    .map(|glyph| glyph.char)
                    .find(|&c| c != ' ' && c != '\t')
                    .unwrap_or('\n')
            };
            let word_end = |from: usize| {
                let gap = rest[from..].iter().take_while(|glyph| glyph.char == ' ').count();
                let word = rest[from + gap..]
                    .iter()
                    .take_while(|glyph| !glyph.char.is_whitespace() && !";|{".contains(glyph.char));
                from + gap + word.count()
            };
            let (length, what) = match rest[0].char {
                '\'' if is_name_char(previous) => (1, None),
                '\'' | '"' => (quoted_length(rest), None),
                '/' if is_yacc && comment_length(rest) > 0 => (comment_length(rest), Some("")),
                '(' if is_quoting && starts_with(rest, "(* ") && matches!(solid(), '\n' | ';') => {
                    through(rest, "*)").map_or((1, None), |length| (length, Some("")))
                }
                '{' if starts_with(rest, "{%") => {
                    through(rest, "%}").map_or((1, None), |length| (length, Some("actions")))
                }
                '{' if is_yacc || has_colon_rules => match block_length(rest) {
                    Some((length, is_code)) if is_code || is_yacc => {
                        (length, Some(if previous == '%' { "declarations" } else { "actions" }))
                    }
                    found => {
                        unclosed += usize::from(found.is_none());
                        (1, None)
                    }
                },
                '%' if is_yacc && starts_with(rest, "%prec ") => {
                    (word_end("%prec".len()), Some("%prec marks"))
                }
                '?' | '!'
                    if has_colon_rules
                        && solid() == '\n'
                        && rest.get(1).is_some_and(|next| is_name_char(next.char)) =>
                {
                    (1, Some(""))
                }
                '-' if has_colon_rules && starts_with(rest, "-> ") && previous.is_whitespace() => {
                    (word_end(2), Some("the names of alternatives"))
                }
                _ => (1, None),
            };
            if let Some(what) = what {
                self.blank(at..at + length, Some(what).filter(|what| !what.is_empty()));
            }
            at += length;
        }
    }
}

/// Up to the end of the first `closer` after the two characters that open it.
fn through(glyphs: &[Glyph], closer: &str) -> Option<usize> {
    (2..glyphs.len().min(20_000))
        .find(|&at| starts_with(&glyphs[at..], closer))
        .map(|at| at + closer.len())
}

/// 0 if no comment begins here.
fn comment_length(glyphs: &[Glyph]) -> usize {
    if starts_with(glyphs, "//") {
        glyphs.iter().take_while(|glyph| glyph.char != '\n').count()
    } else if starts_with(glyphs, "/*") {
        through(glyphs, "*/").unwrap_or(0)
    } else {
        0
    }
}

/// 1 if the quote is not closed on its line.
fn quoted_length(glyphs: &[Glyph]) -> usize {
    let mut at = 1;
    while let Some(glyph) = glyphs.get(at).filter(|glyph| glyph.char != '\n' && at < 500) {
        if glyph.char == glyphs[0].char {
            return at + 1;
        }
        at += if glyph.char == '\\' { 2 } else { 1 };
    }
    1
}

/// The length of the `{…}` at the front, and whether it holds what only code does.
fn block_length(glyphs: &[Glyph]) -> Option<(usize, bool)> {
    let (mut at, mut depth, mut is_code) = (0, 0, false);
    while let Some(glyph) = glyphs.get(at).filter(|_| at < 200_000) {
        match glyph.char {
            '{' => depth += 1,
            '}' if depth == 1 => return Some((at + 1, is_code)),
            '}' => depth -= 1,
            ';' | '$' => is_code = true,
            _ => {}
        }
        at += if matches!(glyph.char, '"' | '\'') {
            quoted_length(&glyphs[at..])
        } else {
            comment_length(&glyphs[at..]).max(1)
        };
    }
    None
}
