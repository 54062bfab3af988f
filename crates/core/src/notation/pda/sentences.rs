//! Headers that are written as a sentence, like “where q0 is the initial state and q2 is the final
//! one”.

use super::fields::MoveText;
use crate::notation::lex::{Item, Lexed};

/// A longer line is no such sentence.
const LONGEST: usize = 300;

pub(super) enum Claim<'a> {
    Start(&'a [Item]),
    Final(&'a [Item]),
    Stack(&'a [Item]),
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

fn topic(word: &str) -> Option<Topic> {
    match word {
        "start" | "starts" | "starting" | "initial" => Some(Topic::Start),
        "final" | "accept" | "accepts" | "accepting" | "acceptance" => Some(Topic::Final),
        "stack" | "bottom" => Some(Topic::Stack),
        _ => None,
    }
}

fn words(line: &[Item]) -> Vec<&[Item]> {
    let is_gap = |item: &Item| item.is_space() || item.char().is_some_and(|c| ",;:=.".contains(c));
    line.split(is_gap).filter(|word| !word.is_empty()).collect()
}

/// It is no row of a table, though it may have as many words.
pub(super) fn is_sentence(line: &[Item], lexed: &Lexed) -> bool {
    let has_verb =
        words(line).iter().any(|word| ["is", "are", "accepts"].contains(&&*lexed.spell(word)));
    has_verb && !line.iter().any(|item| item.is_arrow() || item.is('('))
}

/// Nothing, unless each name in the line belongs to just one topic. Names and topics take turns, in
/// either order.
pub(super) fn claims<'a>(line: &'a [Item], moves: &[MoveText], lexed: &Lexed) -> Vec<Claim<'a>> {
    let text = lexed.spell(line).to_lowercase();
    if line.len() > LONGEST || [" not ", " no "].iter().any(|negation| text.contains(negation)) {
        return Vec::new();
    }
    let stands_in = |columns: &[usize], name: &str| {
        moves.iter().any(|own| columns.iter().any(|&column| lexed.spell(own[column]) == name))
    };
    let (mut topics, mut groups): (Vec<Topic>, Vec<Vec<&[Item]>>) = Default::default();
    let mut was_name = None;
    for word in words(line) {
        let spelled = lexed.spell(word);
        if let Some(topic) = topic(&spelled.to_lowercase()) {
            match (was_name.replace(false), topics.last_mut()) {
                // “The initial stack symbol” is one topic.
                (Some(false), Some(last)) if *last == Topic::Stack || topic == Topic::Stack => {
                    *last = Topic::Stack
                }
                (Some(false), Some(last)) if *last == topic => {}
                _ => topics.push(topic),
            }
        } else if spelled != "a" && stands_in(&[0, 2, 3], &spelled) {
            match (was_name.replace(true), groups.last_mut()) {
                (Some(true), Some(group)) => group.push(word),
                _ => groups.push(vec![word]),
            }
        }
    }
    if groups.is_empty()
        && text.contains("accept")
        && text.contains("empty stack")
        && !text.contains("final")
    {
        return vec![Claim::EmptyStack];
    }
    let mut claims = Vec::new();
    for (topic, group) in topics.iter().zip(&groups) {
        let columns: &[usize] = if *topic == Topic::Stack { &[2] } else { &[0, 3] };
        match (topic, &group[..]) {
            _ if topics.len() != groups.len() => return Vec::new(),
            _ if !group.iter().all(|name| stands_in(columns, &lexed.spell(name))) => {
                return Vec::new();
            }
            (Topic::Final, names) => claims.extend(names.iter().map(|&name| Claim::Final(name))),
            (Topic::Start, &[name]) => claims.push(Claim::Start(name)),
            (Topic::Stack, &[name]) => claims.push(Claim::Stack(name)),
            _ => return Vec::new(),
        }
    }
    claims
}
