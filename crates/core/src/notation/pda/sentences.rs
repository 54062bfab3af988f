//! Headers that are written as a sentence, like “where q0 is the initial state and q2 is the final
//! one”.

use super::statements::Statements;
use crate::notation::lex::Lexed;
use crate::notation::token::{Token, has_arrow, has_char};

/// In tokens. A longer line is no such sentence.
const LONGEST_SENTENCE: usize = 300;

/// One thing that a sentence says, with the name that it says it of.
pub(super) enum Claim<'a> {
    Start(&'a [Token]),
    Final(&'a [Token]),
    Stack(&'a [Token]),
    EmptyStack,
}

impl Claim<'_> {
    pub fn as_header(&self, lexed: &Lexed) -> String {
        match self {
            Claim::Start(name) => format!("start: {}", lexed.spell(name)),
            Claim::Final(name) => format!("accept: {}", lexed.spell(name)),
            Claim::Stack(name) => format!("stack: {}", lexed.spell(name)),
            Claim::EmptyStack => "accept: empty stack".to_owned(),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Topic {
    Start,
    Final,
    Stack,
}

impl Topic {
    fn of(word: &str) -> Option<Topic> {
        match &*word.to_lowercase() {
            "start" | "starts" | "starting" | "initial" => Some(Topic::Start),
            "final" | "accept" | "accepts" | "accepting" | "acceptance" => Some(Topic::Final),
            "stack" | "bottom" => Some(Topic::Stack),
            _ => None,
        }
    }
}

fn words(line: &[Token]) -> impl Iterator<Item = &[Token]> {
    let is_gap = |token: &Token| token.is_space() || token.is_one_of(",;:=.");
    line.split(is_gap).filter(|word| !word.is_empty())
}

/// Whether the line is prose. Then it is no row of a table, though it may have as many words.
pub(super) fn is_sentence(line: &[Token], lexed: &Lexed) -> bool {
    let has_verb = words(line).any(|word| matches!(&*lexed.spell(word), "is" | "are" | "accepts"));
    has_verb && !has_arrow(line) && !has_char(line, '(')
}

/// What the line says of the states and symbols in the moves. The result is empty if the line has a
/// negation, or if its names cannot be paired with its topics (start, final, stack).
pub(super) fn claims<'a>(
    line: &'a [Token],
    statements: &Statements,
    lexed: &Lexed,
) -> Vec<Claim<'a>> {
    let text = lexed.spell(line).to_lowercase();
    if line.len() > LONGEST_SENTENCE || text.contains(" not ") || text.contains(" no ") {
        return Vec::new();
    }
    let known = KnownNames { statements, lexed };
    let Mentions { topics, name_groups } = Mentions::of(line, &known);
    let speaks_of_empty_stack =
        text.contains("accept") && text.contains("empty stack") && !text.contains("final");
    if name_groups.is_empty() && speaks_of_empty_stack {
        return vec![Claim::EmptyStack];
    }
    if topics.len() != name_groups.len() {
        return Vec::new();
    }
    let mut claims = Vec::new();
    for (topic, names) in topics.into_iter().zip(name_groups) {
        match (topic, &names[..]) {
            (Topic::Start, &[name]) if known.is_state(name) => claims.push(Claim::Start(name)),
            (Topic::Stack, &[name]) if known.is_popped(name) => claims.push(Claim::Stack(name)),
            (Topic::Final, _) if names.iter().all(|name| known.is_state(name)) => {
                claims.extend(names.into_iter().map(Claim::Final));
            }
            _ => return Vec::new(),
        }
    }
    claims
}

/// The names that the moves use.
struct KnownNames<'a> {
    statements: &'a Statements<'a>,
    lexed: &'a Lexed,
}

impl KnownNames<'_> {
    fn is_state(&self, word: &[Token]) -> bool {
        let name = self.lexed.spell(word);
        let mut states = self.statements.all_moves().flat_map(|text| [text.from, text.to]);
        states.any(|state| self.lexed.spell(state) == name)
    }

    fn is_popped(&self, word: &[Token]) -> bool {
        let name = self.lexed.spell(word);
        self.statements.all_moves().any(|text| self.lexed.spell(text.pop) == name)
    }
}

/// The topics and the names of a sentence. They take turns, in either order, so the first group of
/// names belongs to the first topic, and so on.
#[derive(Default)]
struct Mentions<'a> {
    topics: Vec<Topic>,
    name_groups: Vec<Vec<&'a [Token]>>,
}

impl<'a> Mentions<'a> {
    fn of(line: &'a [Token], known: &KnownNames) -> Mentions<'a> {
        let mut mentions = Mentions::default();
        // Whether a name has come since the last topic.
        let mut follows_name = false;
        for word in words(line) {
            let spelled = known.lexed.spell(word);
            let is_article = spelled == "a";
            if let Some(topic) = Topic::of(&spelled) {
                match mentions.topics.last_mut() {
                    // “The initial stack symbol” is one topic.
                    Some(last) if !follows_name && [*last, topic].contains(&Topic::Stack) => {
                        *last = Topic::Stack;
                    }
                    Some(last) if !follows_name && *last == topic => {}
                    _ => mentions.topics.push(topic),
                }
                follows_name = false;
            } else if !is_article && (known.is_state(word) || known.is_popped(word)) {
                match mentions.name_groups.last_mut() {
                    Some(group) if follows_name => group.push(word),
                    _ => mentions.name_groups.push(vec![word]),
                }
                follows_name = true;
            }
        }
        mentions
    }
}
