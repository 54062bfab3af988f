//! Questions on a parser: its sets, the entries of its table, and each of its moves.
//!
//! A set of terminals is held as `Columns`, the columns of the parsing table. The end marker and ε
//! have column numbers too.

use super::Judgement;
use super::parsing_answers::{ANY_STATE, read_coded_action, read_columns, read_spelled_action};
use crate::grammar::Variable;
use crate::parsing::{
    Action, Analysis, Column, Columns, Item, Method, Parse, SetKind, Table, Trace,
};
use crate::say;
use crate::text::{Text, Tone, counted};

/// One question on a [`Trace`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParsingQuestion {
    /// The members of a set.
    Set(SetKind, Variable),
    /// For a row of the table and a rule's number: the terminals under which the row has that rule.
    /// Without a rule: those under which it shifts.
    Entries(usize, Option<usize>),
    /// The parser's move with this number, from 0.
    Move(usize),
}

impl ParsingQuestion {
    /// The sets that the method needs, then the table, and then the moves if it has no conflict.
    pub fn all(trace: &Trace) -> Vec<ParsingQuestion> {
        let table = trace.table();
        let analysis = table.analysis();
        let mut questions = Vec::new();
        for &kind in table.method().sets() {
            for (head, _) in analysis.grammar().lines() {
                questions.push(ParsingQuestion::Set(kind, head));
            }
        }
        for fill in table.fills() {
            let is_for_start_rule = fill.rule == Some(analysis.start_rule());
            let has_lookahead = fill.columns.iter().any(|column| is_lookahead(column, analysis));
            if !is_for_start_rule && has_lookahead {
                questions.push(ParsingQuestion::Entries(fill.row, fill.rule));
            }
        }
        // Neighbouring fills of one row and rule make one question.
        questions.dedup();
        if let Some(parse) = trace.parse() {
            questions.extend((0..parse.moves().len()).map(ParsingQuestion::Move));
        }
        questions
    }

    /// The heading under which the question is listed.
    pub fn topic(self) -> &'static str {
        match self {
            ParsingQuestion::Set(SetKind::First, _) => "FIRST",
            ParsingQuestion::Set(SetKind::Follow, _) => "FOLLOW",
            ParsingQuestion::Entries(..) => "Table",
            ParsingQuestion::Move(_) => "Parse",
        }
    }

    /// The question, as it is put to the student.
    pub fn prompt(self, trace: &Trace) -> Text {
        let table = trace.table();
        let analysis = table.analysis();
        match self {
            ParsingQuestion::Set(kind, variable) => {
                say!("What is {}?", analysis.set_name(kind, variable))
            }
            ParsingQuestion::Entries(_, Some(rule)) if table.method() == Method::Ll1 => {
                say!(
                    "Under which symbols does {} go?",
                    analysis.show_rule(rule).toned(Tone::Accent)
                )
            }
            ParsingQuestion::Entries(row, Some(rule)) => {
                say!(
                    "Under which symbols does state {} reduce by {}?",
                    table.show_row(row),
                    analysis.show_rule(rule).toned(Tone::Accent)
                )
            }
            ParsingQuestion::Entries(row, None) => {
                say!("Under which terminals does state {} shift?", table.show_row(row))
            }
            ParsingQuestion::Move(_) => say!("What does the parser do next?"),
        }
    }

    /// The steps of filling the table whose entries it asks for, by their places in
    /// [`Table::fills`].
    pub fn fills(self, trace: &Trace) -> Vec<usize> {
        let mut places = Vec::new();
        for (place, fill) in trace.table().fills().iter().enumerate() {
            if self == ParsingQuestion::Entries(fill.row, fill.rule) {
                places.push(place);
            }
        }
        places
    }

    /// The right answer, if that is a set.
    pub fn members(self, trace: &Trace) -> Columns {
        let table = trace.table();
        let analysis = table.analysis();
        if let ParsingQuestion::Set(kind, variable) = self {
            return analysis.set(kind, variable).clone();
        }
        let places = self.fills(trace).into_iter();
        let columns = places.flat_map(|place| table.fills()[place].columns.iter());
        Columns::of(columns.filter(|&column| is_lookahead(column, analysis)))
    }

    /// The right answer, as it is typed.
    pub fn answer(self, trace: &Trace) -> String {
        if let ParsingQuestion::Move(at) = self
            && let Some(parse) = trace.parse()
        {
            return parse.moves()[at].code();
        }
        let analysis = trace.table().analysis();
        let names: Vec<&str> =
            self.members(trace).iter().map(|column| analysis.name(column)).collect();
        // By itself, ∅ is the empty set.
        if names == ["∅"] { "{∅}".to_owned() } else { names.join(", ") }
    }

    /// Marks an answer, as it was typed.
    pub fn judge(self, trace: &Trace, answer: &str) -> Judgement {
        match self {
            ParsingQuestion::Move(at) => judge_move(trace, at, answer),
            ParsingQuestion::Set(..) | ParsingQuestion::Entries(..) => {
                self.judge_set(trace, answer)
            }
        }
    }

    fn judge_set(self, trace: &Trace, answer: &str) -> Judgement {
        let analysis = trace.table().analysis();
        let named = match read_columns(answer, analysis) {
            Ok(named) => named,
            Err(unreadable) => return Judgement::no_try(unreadable),
        };
        let members = self.members(trace);
        if let Some(extra) = named.without(&members).iter().next() {
            return Judgement::wrong(say!(
                "{} does not belong: {}.",
                analysis.show(extra).toned(Tone::No),
                self.why_not(trace, extra)
            ));
        }
        let missing = members.without(&named);
        // Some books keep ε out of FIRST, and list the nullable variables apart.
        if missing == Columns::of([analysis.empty()]) {
            return Judgement::right(say!(
                "Right. It can vanish too, so many books add ε: {}.",
                analysis.show_set(&members)
            ));
        }
        let Some(first) = missing.iter().next() else {
            return Judgement::right(say!("Right: {}.", analysis.show_set(&members)));
        };
        let count = counted(missing.iter().count(), "symbol is", "symbols are");
        Judgement::wrong(say!("{} still missing: {}.", count, self.where_to_look(trace, first)))
    }

    /// A clause on why the column `extra` is no member of the answer.
    fn why_not(self, trace: &Trace, extra: Column) -> Text {
        let analysis = trace.table().analysis();
        let grammar = analysis.grammar();
        let is_epsilon = extra == analysis.empty();
        match self {
            ParsingQuestion::Set(SetKind::First, variable) if is_epsilon => {
                say!("{} cannot vanish", grammar.show(variable))
            }
            _ if is_epsilon => say!("only a FIRST set can hold ε"),
            ParsingQuestion::Set(SetKind::First, variable) => {
                say!("nothing that {} derives begins with it", grammar.show(variable))
            }
            ParsingQuestion::Set(_, variable) => {
                say!("it never comes right after {}", grammar.show(variable))
            }
            ParsingQuestion::Entries(_, Some(rule)) => why_no_lookahead(trace.table(), rule),
            _ => say!("no item of this state has it after the dot"),
        }
    }

    /// A clause on where to look for a missing member.
    fn where_to_look(self, trace: &Trace, member: Column) -> Text {
        let analysis = trace.table().analysis();
        let ParsingQuestion::Set(kind, variable) = self else { return self.how_to_find(trace) };
        let addition = analysis.origin(kind, variable, member);
        match addition.and_then(|place| analysis.additions(kind)[place].rule) {
            Some(rule) => say!("look again at {}", analysis.show_rule(rule)),
            // Only the end marker after the start variable comes from no rule.
            None => say!("think of what comes after the whole word"),
        }
    }

    /// A clause on how to find the answer.
    fn how_to_find(self, trace: &Trace) -> Text {
        let clause = match (self, trace.table().method()) {
            (ParsingQuestion::Set(SetKind::First, _), _) => {
                "go along each body, and past every variable that can vanish"
            }
            (ParsingQuestion::Set(..), _) => {
                "look at what stands after it in each body; if all of that can vanish, the head's \
                 FOLLOW counts too"
            }
            (ParsingQuestion::Move(_), Method::Ll1) => {
                "a terminal on top must match; for a variable, look in its row under the next \
                 symbol"
            }
            (ParsingQuestion::Move(_), _) => {
                "look in the row of the state on top, under the next symbol"
            }
            (ParsingQuestion::Entries(_, None), _) => {
                "look at the terminals that stand after a dot"
            }
            (_, Method::Ll1) => {
                "take what the body can begin with, and if it can vanish, what can follow the head"
            }
            (_, Method::Lr0) => {
                "without lookahead, it reduces under every terminal and the end marker"
            }
            (_, Method::Slr1) => "take all that can follow the head",
            _ => "take what can follow the head in the items that led to this state",
        };
        clause.into()
    }

    /// Hints from a nudge to the answer.
    pub fn hints(self, trace: &Trace) -> Vec<Text> {
        let answer = match (self, trace.parse()) {
            (ParsingQuestion::Move(at), Some(parse)) => parse.sentence(trace.table(), at),
            _ => say!("It is {}.", trace.table().analysis().show_set(&self.members(trace))),
        };
        vec![say!("To find it, {}.", self.how_to_find(trace)), answer]
    }
}

/// Whether the column is that of a terminal or of the end marker. Those come first.
fn is_lookahead(column: Column, analysis: &Analysis) -> bool {
    column <= analysis.end()
}

/// A clause on why this rule does not go under a symbol that the student has named.
fn why_no_lookahead(table: &Table, rule: usize) -> Text {
    let analysis = table.analysis();
    let follow = analysis.set_name(SetKind::Follow, analysis.grammar().rules[rule].head);
    match table.method() {
        Method::Ll1 => {
            if analysis.first_after_dot(Item { rule, dot: 0 }).can_vanish {
                say!("the body cannot begin with it, and it is not in {}", follow)
            } else {
                say!("the body cannot begin with it, and cannot vanish")
            }
        }
        Method::Slr1 => say!("it is not in {}", follow),
        _ => say!("it cannot follow this rule in this state"),
    }
}

/// Marks the answer for the move at this place of the parse.
fn judge_move(trace: &Trace, at: usize, answer: &str) -> Judgement {
    let table = trace.table();
    let Some(parse) = trace.parse() else { return unreadable_move(table.method()) };
    let expected = parse.moves()[at];
    let named =
        read_coded_action(answer, table).or_else(|| read_spelled_action(answer, table, expected));
    let Some(named) = named else { return unreadable_move(table.method()) };
    let is_bare_shift = named == Action::Shift(ANY_STATE) && matches!(expected, Action::Shift(_));
    if named == expected || is_bare_shift {
        Judgement::right(say!("Right: {}.", expected.show(table.analysis())))
    } else {
        Judgement::wrong(what_decides_move(table, parse, at))
    }
}

fn unreadable_move(method: Method) -> Judgement {
    let examples = match method {
        Method::Ll1 => "a rule or its number, match",
        _ => "shift, a rule or r and its number",
    };
    Judgement::no_try(say!("Answer with {}, accept or error.", examples))
}

/// Points to what the parser looks at for the move at this place, without telling the move.
fn what_decides_move(table: &Table, parse: &Parse, at: usize) -> Text {
    let analysis = table.analysis();
    let moment = parse.moment(table, at);
    let next = match parse.next(&moment) {
        Some(column) => analysis.show(column),
        // A foreign symbol has no column.
        None => parse.word().show_part(moment.position..moment.position + 1),
    };
    if let Some(row) = moment.row(table) {
        say!("That is not what the table says in row {} under {}.", table.show_row(row), next)
    } else if let Some(top) = moment.stack.last() {
        say!(
            "The terminal {} is on top, and {} is next.",
            analysis.grammar().show(top.symbol),
            next
        )
    } else {
        say!("Only the end marker is on the stack, and {} is next.", next)
    }
}
