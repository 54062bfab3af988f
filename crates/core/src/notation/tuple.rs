//! The formal definition, like `G = ({S}, {a, b}, P, S)` with `P = {…}`. It is taken out, and its
//! rules or moves stay.

use super::diagnostic::{Report, Role};
use super::lex::{Item, Kind, Lexed, span_of, trim};
use std::ops::{Range, RangeInclusive};

/// A place in the tuple, with its definition put in if the text gives one.
#[derive(Clone)]
pub(crate) enum Field {
    Name(Vec<Item>),
    /// What is between the braces.
    Set(Vec<Item>),
    /// The rules or moves.
    Statements,
}

/// So many openings are tried, as each may be followed to the end of the text.
const MOST_TRIED: usize = 6;
const LONGEST_NAME: usize = 24;

#[derive(Clone, Copy, PartialEq)]
enum Fate {
    Untouched,
    Taken,
    /// Rules or moves between braces that are taken.
    Kept,
}

/// All lines in a row, with `\n` between them.
struct Definition<'a> {
    items: Vec<Item>,
    fates: Vec<Fate>,
    lexed: &'a Lexed,
}

fn is_blank(item: &Item) -> bool {
    item.is_space() || item.is('\n')
}

/// The places at which a tuple could open: after `=`, or before a set at the beginning of the line.
fn openings(line: &[Item]) -> impl Iterator<Item = usize> + '_ {
    let opens = move |&at: &usize| {
        let is_named = trim(&line[..at]).last().is_some_and(|item| item.is('='));
        let has_set_first = trim(&line[at + 1..]).first().is_some_and(|item| item.is('{'));
        let follows_call = is_named && line[..at].iter().any(|item| item.is(')'));
        (line[at].is('(') || line[at].is('<')) && is_named && !follows_call
            || has_set_first && "(<{".chars().any(|c| line[at].is(c))
    };
    (0..line.iter().take(200).take_while(|item| !item.is_arrow()).count()).filter(opens).take(1)
}

pub(crate) fn take(
    lexed: &mut Lexed,
    sizes: RangeInclusive<usize>,
    report: &mut Report,
) -> Option<Vec<Field>> {
    let mut offset = 0;
    let mut candidates = Vec::new();
    for line in &lexed.lines {
        candidates.extend(openings(line).map(|at| offset + at));
        offset += line.len() + 1;
    }
    if candidates.is_empty() {
        return None;
    }
    let line_end = |line: &[Item]| Item { kind: Kind::Char('\n'), span: line[line.len() - 1].span };
    let items: Vec<Item> =
        lexed.lines.iter().flat_map(|line| line.iter().copied().chain([line_end(line)])).collect();
    let has_arrows = items.iter().any(Item::is_arrow);
    let mut definition = Definition { fates: vec![Fate::Untouched; items.len()], items, lexed };
    let is_definition = |(whole, places): &(Range<usize>, Vec<Range<usize>>)| {
        let has_set = definition.items[whole.clone()].iter().any(|item| item.is('{'));
        // Without either, `E = (a, b, c, d)` is a rule.
        sizes.contains(&places.len()) && (has_set || has_arrows || places.len() > 5)
    };
    let (whole, places) = candidates
        .into_iter()
        .take(MOST_TRIED)
        .filter_map(|at| definition.tuple(at))
        .find(is_definition)?;
    definition.fates[whole].fill(Fate::Taken);
    let is_rule_sign = places.len() == 4 && !has_arrows;
    let fields = places.into_iter().map(|place| definition.resolve(place, is_rule_sign)).collect();
    lexed.lines = definition.rest(report);
    Some(fields)
}

impl Definition<'_> {
    fn solid(&self, from: usize) -> usize {
        from + self.items[from.min(self.items.len())..]
            .iter()
            .take_while(|item| is_blank(item))
            .count()
    }

    /// A set or a name that begins at `at`.
    fn value(&self, at: usize) -> Option<Range<usize>> {
        let is_set = self.items.get(at)?.is('{');
        let mut depth = 0;
        for (end, item) in self.items.iter().enumerate().skip(at) {
            depth += i32::from(item.is('{')) - i32::from(item.is('}'));
            let ends_name = is_blank(item)
                || item.char().is_none_or(|c| ",;)>=:".contains(c) || c == '}' && depth < 0)
                    && !matches!(item.kind, Kind::Quoted(_) | Kind::Angled(_));
            if is_set && depth == 0 {
                return Some(at..end + 1);
            } else if !is_set && (depth <= 0 && ends_name || end - at > LONGEST_NAME) {
                return (at < end && ends_name).then_some(at..end);
            }
        }
        None
    }

    /// The whole tuple that opens at `opener`, and its places.
    fn tuple(&self, opener: usize) -> Option<(Range<usize>, Vec<Range<usize>>)> {
        let (mut places, mut at) = (Vec::new(), opener);
        while places.len() < 8 {
            // Copying may have lost a Greek letter.
            let from = self.solid(at + 1);
            let place = if self.items.get(from)?.is(',') && !places.is_empty() {
                from..from
            } else {
                self.value(from)?
            };
            at = self.solid(place.end);
            places.push(place);
            match self.items.get(at)?.char()? {
                ')' | '>' | '}' => return Some((opener..at + 1, places)),
                ',' | ';' => {}
                _ => return None,
            }
        }
        None
    }

    fn resolve(&mut self, mut place: Range<usize>, is_rule_sign: bool) -> Field {
        if place.is_empty() {
            return Field::Statements;
        }
        if !self.items[place.start].is('{')
            && let Some((whole, value)) = self.definition_of(place.clone(), is_rule_sign)
        {
            self.fates[whole].fill(Fate::Taken);
            place = value;
        }
        let items = &self.items[place.clone()];
        if matches!(&*self.lexed.spell(items), "∅" | "Ø" | "ø" | "φ" | "ϕ" | "Φ") {
            return Field::Set(Vec::new());
        } else if !items[0].is('{') {
            let ends_sentence = items.len() > 1 && items[items.len() - 1].is('.');
            return Field::Name(items[..items.len() - usize::from(ends_sentence)].to_vec());
        }
        let inner = &items[1..items.len() - 1];
        let opens_move =
            |pair: &[Item]| pair[0].is('(') && pair[1].char().is_some_and(char::is_alphanumeric);
        if inner.iter().any(Item::is_arrow) || inner.windows(2).any(opens_move) {
            self.fates[place.start + 1..place.end - 1].fill(Fate::Kept);
            return Field::Statements;
        }
        Field::Set(
            inner
                .iter()
                .map(
                    |&item| if is_blank(&item) { Item { kind: Kind::Space, ..item } } else { item },
                )
                .collect(),
        )
    }

    /// Where `name = value` stands, and its value. If `=` is the sign of rules, only a set is a
    /// value.
    fn definition_of(
        &self,
        name: Range<usize>,
        is_rule_sign: bool,
    ) -> Option<(Range<usize>, Range<usize>)> {
        let name = &self.items[name];
        let mut follows_arrow = false;
        for at in 0..self.items.len() - name.len() {
            follows_arrow = (follows_arrow || self.items[at].is_arrow())
                && !self.items[at].is('\n')
                && !self.items[at].is('}');
            let begins_word = at == 0
                || is_blank(&self.items[at - 1])
                || self.items[at - 1].is(',')
                || self.items[at - 1].is(';');
            let is_name =
                self.items[at..].iter().zip(name).all(|(own, other)| own.kind == other.kind);
            if follows_arrow || !begins_word || !is_name || self.fates[at] != Fate::Untouched {
                continue;
            }
            let sign = self.solid(at + name.len());
            let Some(value) = self.value(self.solid(sign + 1)) else { continue };
            let is_set = self.items[value.start].is('{');
            let is_equation = self.items[sign].is('=') && (is_set || !is_rule_sign);
            let goes_on = self.items.get(self.solid(value.end)).is_some_and(|next| next.is_arrow());
            if (is_equation || is_set && self.items[sign].is(':')) && !goes_on {
                return Some((at..value.end, value));
            }
        }
        None
    }

    /// The lines that are left. Beside what was taken, words like “where” and “with” go too.
    fn rest(&self, report: &mut Report) -> Vec<Vec<Item>> {
        let mut lines = Vec::new();
        let mut from = 0;
        for line in self.items.split(|item| item.is('\n')) {
            let fates = &self.fates[from..from + line.len()];
            from += line.len() + 1;
            let mut at = 0;
            for stretch in fates.chunk_by(|a, b| a == b) {
                let items = trim(&line[at..at + stretch.len()]);
                let kept = match stretch[0] {
                    Fate::Untouched if stretch.len() < line.len() => statement_in(items),
                    Fate::Taken => &[],
                    _ => items,
                };
                let role = if stretch[0] == Fate::Taken { Role::Directive } else { Role::Comment };
                if kept.len() < items.len() {
                    report.role(span_of(&items[..items.len() - kept.len()]), role);
                }
                lines.extend((!kept.is_empty()).then(|| kept.to_vec()));
                at += stretch.len();
            }
        }
        lines
    }
}

/// The rule or move in `, where P: S -> a`, if there is one.
fn statement_in(items: &[Item]) -> &[Item] {
    let is_call = |at: usize| items[at].is('(') && items[at..].iter().any(|item| item.is('='));
    let Some(sign) = (0..items.len().min(200)).find(|&at| items[at].is_arrow() || is_call(at))
    else {
        return &[];
    };
    let before = &items[..sign];
    let head_end = before.iter().rposition(|item| !item.is_space()).unwrap_or(0);
    let ends_prose =
        |item: &Item| item.is_space() || item.char().is_some_and(|c| ":,;=".contains(c));
    &items[before[..head_end].iter().rposition(ends_prose).map_or(0, |at| at + 1)..]
}

/// `V = {S}, Σ = {a}` becomes two lines.
pub(crate) fn part_definitions(lines: &mut Vec<Vec<Item>>) {
    let begins_definition = |items: &[Item]| {
        let sign = items.iter().take(12).position(|item| item.is('='));
        sign.is_some_and(|sign| {
            sign > 0
                && items[..sign].iter().all(|item| {
                    item.is_space()
                        || item.char().is_some_and(|c| c.is_alphanumeric() || "_{}".contains(c))
                })
        })
    };
    let mut parted = Vec::with_capacity(lines.len());
    for mut line in lines.drain(..) {
        while begins_definition(&line) {
            let own = line
                .iter()
                .take(400)
                .take_while(|item| !item.is_arrow() && item.kind != Kind::Bar)
                .count();
            let ends = |&at: &usize| {
                (line[at].is(',') || line[at].is(';')) && begins_definition(trim(&line[at + 1..]))
            };
            let Some(mark) = (1..own).find(ends).filter(|_| line.iter().any(|item| item.is('{')))
            else {
                break;
            };
            let next = trim(&line[mark + 1..]).to_vec();
            parted.push(trim(&std::mem::replace(&mut line, next)[..mark]).to_vec());
        }
        parted.push(line);
    }
    *lines = parted;
}
