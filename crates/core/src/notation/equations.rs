//! Several definitions on one line, like `V = {S}, Σ = {a}`.

use super::token::{Token, count_leading, front, has_char, trim};

/// The `=` of a definition is among its first so many tokens.
const LONGEST_NAME: usize = 12;
/// The end of a definition is looked for among so many tokens.
const LONGEST_DEFINITION: usize = 400;

/// Gives each definition a line of its own.
pub(crate) fn split_into_lines(lines: &mut Vec<Vec<Token>>) {
    for mut line in std::mem::take(lines) {
        while let Some(mark) = end_of_first_definition(&line) {
            lines.push(trim(&line[..mark]).to_vec());
            line = trim(&line[mark + 1..]).to_vec();
        }
        lines.push(line);
    }
}

/// The place of the `,` or `;` between the first two definitions. `None` also if the line has no
/// `{`, as `S = a; A = b` are rules.
fn end_of_first_definition(line: &[Token]) -> Option<usize> {
    if !begins_definition(line) {
        return None;
    }
    // After an arrow or a bar, such marks are part of a rule.
    let is_outside_rule = |token: &Token| !token.is_arrow() && !token.is_bar();
    let searched = count_leading(front(line, LONGEST_DEFINITION), is_outside_rule);
    let is_between =
        |&at: &usize| line[at].is_one_of(",;") && begins_definition(trim(&line[at + 1..]));
    let mark = (1..searched).find(is_between)?;
    if has_char(line, '{') { Some(mark) } else { None }
}

/// Whether it begins with a name and `=`.
fn begins_definition(tokens: &[Token]) -> bool {
    let is_in_name =
        |token: &Token| token.is_space() || token.is_alphanumeric() || token.is_one_of("_{}");
    match front(tokens, LONGEST_NAME).iter().position(|token| token.is('=')) {
        None | Some(0) => false,
        Some(sign) => tokens[..sign].iter().all(is_in_name),
    }
}
