//! Reads the points that a heading states, like the 5 of `Problem 3: Mark the words (5 points)`.

use cflab_problems::Points;

/// The words for points, in lower case, in the languages of many courses.
const UNITS: &[&str] = &[
    "point",
    "points",
    "pt",
    "pts",
    "mark",
    "marks",
    "punkt",
    "punkte",
    "punkten",
    "pkt",
    "punkty",
    "punktów",
    "punten",
    "punto",
    "puntos",
    "punti",
    "ponto",
    "pontos",
    "poäng",
    "poeng",
    "piste",
    "pistettä",
    "bodů",
    "puan",
    "балл",
    "балла",
    "баллов",
    "分",
    "点",
    "점",
];
/// These are units only in brackets, as in `(5 P.)`. Elsewhere they may be a variable or English.
const UNITS_IN_BRACKETS: &[&str] = &["p", "punt", "bod", "body"];
/// After the unit, these say that each problem under the heading counts so much.
const WORDS_FOR_EACH: &[&str] = &["each", "apiece"];
/// So do these, before the number.
const WORDS_FOR_EACH_BEFORE: &[&str] = &["je", "jeweils", "each"];
/// A number after one of these words may number the problem, as in `Sheet 3 Marks`.
const NUMBERED: &[&str] = &[
    "problem", "exercise", "question", "task", "part", "step", "sheet", "homework", "week",
    "aufgabe", "blatt",
];

#[derive(Clone, Debug, PartialEq)]
pub enum Stated {
    /// What the problems under the heading count together. `2 + 3 points` has two parts.
    Parts(Vec<Points>),
    /// What each of them counts.
    Each(Points),
    /// The heading speaks of points, but in a way that gives no one number, like `1/2 point`.
    Unclear,
}

#[derive(Clone, Debug, PartialEq)]
enum Token {
    /// Digits, with any signs between them, like `2.5`, `2+3` or `1/2`.
    Number(String),
    /// In lower case.
    Word(String),
    Sign(char),
}

impl Token {
    fn is_one_of(&self, words: &[&str]) -> bool {
        matches!(self, Token::Word(word) if words.contains(&word.as_str()))
    }
}

/// A number with a unit.
struct Mention {
    stated: Stated,
    is_in_brackets: bool,
}

/// Points count where they stand in brackets, or where no word goes on from them. Those in brackets
/// come first.
pub fn in_heading(heading: &str) -> Option<Stated> {
    let tokens = tokens(heading);
    let mut mentions = Vec::new();
    let mut open_brackets: usize = 0;
    for (position, token) in tokens.iter().enumerate() {
        match token {
            Token::Sign('(' | '[' | '（') => open_brackets += 1,
            Token::Sign(')' | ']' | '）') => open_brackets = open_brackets.saturating_sub(1),
            Token::Number(number) => {
                let before = &tokens[..position];
                let after = &tokens[position + 1..];
                mentions.extend(mention(before, number, after, open_brackets > 0));
            }
            _ => {}
        }
    }
    if mentions.iter().any(|mention| mention.is_in_brackets) {
        mentions.retain(|mention| mention.is_in_brackets);
    }
    // Two mentions may be two parts, or the same points said twice.
    if mentions.len() > 1 { Some(Stated::Unclear) } else { Some(mentions.pop()?.stated) }
}

/// `None` unless this number is clearly one of points.
fn mention(
    before: &[Token],
    number: &str,
    after: &[Token],
    is_in_brackets: bool,
) -> Option<Mention> {
    let is_unit = |token: &Token| {
        token.is_one_of(UNITS) || (is_in_brackets && token.is_one_of(UNITS_IN_BRACKETS))
    };
    let previous_is_one_of =
        |words: &[&str]| before.last().is_some_and(|word| word.is_one_of(words));
    let rest = match (before, after) {
        (_, [unit, rest @ ..]) if is_unit(unit) => rest,
        // As in `(Points: 5)`.
        ([.., unit, Token::Sign(':')], rest) if is_in_brackets && is_unit(unit) => rest,
        _ => return None,
    };
    let each_follows = rest.first().is_some_and(|word| word.is_one_of(WORDS_FOR_EACH));
    let sentence_goes_on = matches!(rest.first(), Some(Token::Word(_))) && !each_follows;
    if sentence_goes_on && !is_in_brackets {
        return None;
    }
    let is_for_each = each_follows || previous_is_one_of(WORDS_FOR_EACH_BEFORE);
    let parts: Option<Vec<Points>> = number.split('+').map(Points::read).collect();
    let may_number_problem = previous_is_one_of(NUMBERED);
    let may_be_fraction =
        is_in_brackets && matches!(before, [.., Token::Number(_), Token::Sign('/')]);
    let stated = match parts {
        _ if may_number_problem || may_be_fraction => Stated::Unclear,
        Some(parts) if Points::total(parts.iter().copied()) > Points::MOST => Stated::Unclear,
        Some(parts) if is_for_each => Stated::Each(Points::total(parts.into_iter())),
        Some(parts) => Stated::Parts(parts),
        None => Stated::Unclear,
    };
    Some(Mention { stated, is_in_brackets })
}

/// Any kind of space is a gap, the no-break space too. A number needs no gap before its unit.
fn tokens(heading: &str) -> Vec<Token> {
    let characters: Vec<char> = heading.chars().collect();
    let mut tokens = Vec::new();
    let mut rest = &characters[..];
    while let Some(&first) = rest.first() {
        let mut length = 1;
        // As in `.5`, but not in `No.5` or `...5`.
        let before = characters[..characters.len() - rest.len()].last();
        let begins_fraction = matches!(first, '.' | ',')
            && rest.get(1).is_some_and(char::is_ascii_digit)
            && before
                .is_none_or(|character| character.is_whitespace() || "([".contains(*character));
        if first.is_numeric() || begins_fraction {
            length = number_length(rest);
            let digits = rest[..length].iter().filter(|character| !character.is_whitespace());
            tokens.push(Token::Number(digits.collect()));
        } else if first.is_alphabetic() {
            length = rest.iter().take_while(|character| character.is_alphabetic()).count();
            tokens.push(Token::Word(String::from_iter(&rest[..length]).to_lowercase()));
        } else if !first.is_whitespace() {
            tokens.push(Token::Sign(first));
        }
        rest = &rest[length..];
    }
    tokens
}

/// The length of the number that `text` begins with. A plus or times sign may have gaps around it,
/// but any other sign with a gap ends the number, as in `Problem 2, 5 points`.
fn number_length(text: &[char]) -> usize {
    let mut length = 0;
    loop {
        length += text[length..].iter().take_while(|character| character.is_numeric()).count();
        let gap = &text[length..];
        let Some(next_digit) = gap.iter().position(|character| character.is_numeric()) else {
            return length;
        };
        let joint = String::from_iter(&gap[..next_digit]);
        let joins = ["+", "×", "x", "*"].contains(&joint.trim())
            || [".", ",", "-", "–", "/"].contains(&joint.as_str());
        if !joins {
            return length;
        }
        length += next_digit;
    }
}
