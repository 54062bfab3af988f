//! Whether a text is a parser generator's file, and which of its lines hold the rules.

use std::ops::Range;

/// The declarations that name tokens.
pub(super) const TOKEN_LISTS: [&str; 6] =
    ["%token", "%left", "%right", "%nonassoc", "%precedence", "%import"];
/// Other first words that only such a file has.
const OTHER_MARKS: [&str; 6] = ["%%", "%{", "%union", "%type", "%ignore", "%prec"];

pub(crate) fn is_tool_file(text: &str) -> bool {
    let lines: Vec<&str> = text.lines().collect();
    Sections::of(&lines).is_tool_file()
}

/// A text, by the `%%` lines that divide it.
pub(super) struct Sections {
    /// The lines that hold the rules. Declarations come before them, and code after.
    pub rules: Range<usize>,
    /// The rules are written like `head: body`.
    pub has_colon_rules: bool,
    /// Some line has a declaration of yacc or a relative.
    has_marks: bool,
}

impl Sections {
    /// Finds the section with the rules, and whether they are written with colons: those must far
    /// outnumber the arrows, or begin a section between two `%%`.
    pub fn of(lines: &[&str]) -> Sections {
        let dividers: Vec<usize> =
            (0..lines.len()).filter(|&at| lines[at].trim() == "%%").collect();
        let rules = match dividers[..] {
            [] => 0..lines.len(),
            [only] if is_rule_section(&lines[..only]) => 0..only,
            [only] => only + 1..lines.len(),
            [first, second, ..] => first + 1..second,
        };
        let rule_lines = &lines[rules.clone()];
        let arrows = rule_lines.iter().filter(|line| is_arrow_rule(line)).count();
        let colons = rule_lines
            .iter()
            .filter(|line| is_colon_rule(line) && !is_labelled_arrow_rule(line))
            .count();
        let first_rule = rule_lines.iter().find(|line| is_arrow_rule(line) || is_colon_rule(line));
        // In actions, C has arrows of its own, so a few arrows do not speak against colons.
        let is_like_yacc = dividers.len() > 1 && first_rule.is_some_and(|line| is_colon_rule(line));
        let has_colon_rules = colons > 3 * arrows || colons > 0 && is_like_yacc;
        Sections { rules, has_colon_rules, has_marks: lines.iter().any(|line| has_mark(line)) }
    }

    pub fn is_tool_file(&self) -> bool {
        self.has_colon_rules && self.has_marks
    }
}

/// Whether the lines above the only `%%` are rules, and not declarations.
fn is_rule_section(lines: &[&str]) -> bool {
    let has_code = lines.iter().any(|line| first_word(line) == "%{");
    lines.iter().any(|line| is_colon_rule(line)) && !has_code
}

/// Whether the line has a declaration that only a parser generator's file has.
fn has_mark(line: &str) -> bool {
    let word = first_word(line);
    let has_precedence = line.contains(" %prec ") && line.contains(['|', '\'']);
    TOKEN_LISTS.contains(&word) || OTHER_MARKS.contains(&word) || has_precedence
}

/// A `<` ends the word too, as in `%token<type>`.
pub(super) fn first_word(line: &str) -> &str {
    let mut words = line.split(|c: char| c.is_whitespace() || c == '<');
    words.find(|word| !word.is_empty()).unwrap_or_default()
}

pub(super) fn is_name_char(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// What follows the name at the front. Lark may put `?` or `!` before that name.
fn after_head(line: &str) -> &str {
    let from_head = line.trim_start().trim_start_matches(['?', '!']);
    from_head.trim_start_matches(|c| is_name_char(c) || "-.'".contains(c)).trim_start()
}

fn is_colon_rule(line: &str) -> bool {
    let rest = after_head(line);
    rest.starts_with(':')
        && !rest.starts_with(":=")
        && !rest.starts_with("::")
        && !rest.contains('→')
}

fn is_plain_arrow_rule(line: &str) -> bool {
    let rest = after_head(line);
    rest.starts_with(['→', '⇒', '>', '\\'])
        || ["->", "::=", "=>"].iter().any(|arrow| rest.starts_with(arrow))
}

/// `R1: S -> a` is an arrow rule with a label, but `sum: a "+" b -> add` has lark's name for an
/// alternative.
fn is_labelled_arrow_rule(line: &str) -> bool {
    after_head(line).strip_prefix(':').is_some_and(is_plain_arrow_rule)
}

fn is_arrow_rule(line: &str) -> bool {
    is_plain_arrow_rule(line) || is_labelled_arrow_rule(line)
}
