//! Questions on a parser: its sets, the entries of its table, and each of its moves.

use super::Judgement;
use crate::grammar::Variable;
use crate::names::Names;
use crate::parsing::{Action, Analysis, Columns, Item, Method, SetKind, Table, Trace};
use crate::say;
use crate::text::{Text, Tone, counted};
use crate::word::Word;

/// One question on a [`Trace`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParsingQuestion {
    /// The members of a set.
    Set(SetKind, Variable),
    /// The terminals under which this row has this rule, or without one a shift.
    Entries(usize, Option<usize>),
    /// The move at this place.
    Move(usize),
}

/// Reads `a, b`, `{ab}`, `∅` or nothing. The end marker may also be `$`, `#` or `end`, unless that
/// is a terminal.
pub fn read_columns(text: &str, analysis: &Analysis) -> Result<Columns, Text> {
    let (mut names, mut meanings) = (Names::default(), Vec::new());
    let own = (0..=analysis.empty()).map(|column| (analysis.name(column), Some(column)));
    let ends = ["$", "#", "⊣", "-|", "end", "EOF", "eof"].map(|name| (name, Some(analysis.end())));
    let empties = ["eps", "epsilon", "λ", "ϵ", "lambda"].map(|name| (name, Some(analysis.empty())));
    let fillers = [",", ";", "{", "}", "∅", "none"].map(|name| (name, None));
    for (name, meaning) in own.chain(ends).chain(empties).chain(fillers) {
        if names.intern(name) == meanings.len() {
            meanings.push(meaning);
        }
    }
    let mut text = text.trim();
    // Where braces are terminals, they count as such only if they stand by themselves.
    let has_braces = analysis.grammar().terminals().contains("{");
    let inner = text.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
    text = inner.filter(|inner| !has_braces || !inner.starts_with([' ', ','])).unwrap_or(text);
    let mut found = Columns::default();
    for chunk in text
        .split_whitespace()
        .map(|own| own.strip_suffix(',').filter(|rest| !rest.is_empty()).unwrap_or(own))
    {
        let mut pieces =
            if names.contains(chunk) { vec![chunk] } else { chunk.split(',').collect() };
        // A comma that separates nothing stands for itself.
        if pieces.contains(&"") {
            pieces.push(",");
        }
        for piece in pieces.into_iter().filter(|piece| !piece.is_empty()) {
            let word = if names.contains(piece) {
                Word::from_names([piece], &names)
            } else {
                Word::read(piece, &names).map_err(|limit| Text::from(limit.to_string()))?
            };
            if let Some(at) = word.first_foreign() {
                return Err(say!(
                    "{} is not a terminal of this grammar.",
                    Text::terminal(&word.names()[at])
                ));
            }
            word.terminals()
                .iter()
                .flatten()
                .filter_map(|own| meanings[own.index()])
                .for_each(|column| found.insert(column));
        }
    }
    Ok(found)
}

/// `s4`, `shift`, `r2`, `reduce 2`, `2`, `match`, `acc`, `error`. A shift without a state leads to
/// none.
fn read_action(text: &str, method: Method, rules: usize) -> Option<Action> {
    let text = text.trim().to_lowercase();
    let (verb, number) =
        text.split_at(text.find(|c: char| c.is_ascii_digit()).unwrap_or(text.len()));
    let number = if number.is_empty() { None } else { Some(number.parse::<usize>().ok()?) };
    let rule = number.and_then(|number| number.checked_sub(1)).filter(|&rule| rule < rules);
    Some(match (verb.trim(), method) {
        ("acc" | "accept", _) => Action::Accept,
        ("error" | "reject" | "fail", _) => Action::Fail,
        ("match" | "m" | "pop", Method::Ll1) => Action::Match,
        ("" | "rule" | "r" | "predict" | "expand", Method::Ll1) => Action::Predict(rule?),
        (_, Method::Ll1) => return None,
        ("s" | "shift", _) => Action::Shift(number.unwrap_or(usize::MAX)),
        ("r" | "reduce", _) => Action::Reduce(rule?),
        _ => return None,
    })
}

/// `reduce by T -> F`, `T → F`, or for LL just the body; `shift id`. Of equal bodies, `expected` is
/// meant.
fn read_spelled_action(text: &str, table: &Table, expected: Action) -> Option<Action> {
    let (grammar, is_top_down) = (table.analysis().grammar(), table.method() == Method::Ll1);
    let plain = |text: &str| -> String {
        let signs = [
            ("->", "→"),
            ("::=", "→"),
            ("′", "'"),
            ("’", "'"),
            ("epsilon", "ε"),
            ("eps", "ε"),
            ("λ", "ε"),
        ];
        signs
            .into_iter()
            .fold(text.to_owned(), |text, (sign, usual)| text.replace(sign, usual))
            .split_whitespace()
            .collect()
    };
    let after = |verb: &str| {
        text.get(..verb.len())
            .filter(|own| own.eq_ignore_ascii_case(verb))
            .map(|_| &text[verb.len()..])
    };
    if let (Some(symbol), Some(automaton)) = (after("shift "), table.automaton()) {
        let terminal = grammar.terminals().iter().position(|name| name == symbol.trim())?;
        let reads_it = |state: usize| {
            automaton.entry(state).map(|own| table.analysis().column(own)) == Some(terminal)
        };
        // No shift leads to state 0, so that stands for a wrong one.
        return Some(if matches!(expected, Action::Shift(state) if reads_it(state)) {
            expected
        } else {
            Action::Shift(0)
        });
    }
    let verbs = ["reduce by ", "reduce ", "take ", "predict ", "expand ", "apply "];
    let written = plain(verbs.into_iter().find_map(after).unwrap_or(text));
    let is_named = |&number: &usize| {
        let rule = &grammar.rules[number];
        let body = plain(&rule.body.iter().map(|&symbol| grammar.name(symbol)).collect::<String>());
        let body = if body.is_empty() { "ε".to_owned() } else { body };
        written == format!("{}→{body}", plain(grammar.name(rule.head)))
            || is_top_down && written == body
    };
    let meant =
        if let Action::Predict(rule) | Action::Reduce(rule) = expected { Some(rule) } else { None };
    let rule = meant.into_iter().chain(0..grammar.rules.len()).find(is_named)?;
    Some(if is_top_down { Action::Predict(rule) } else { Action::Reduce(rule) })
}

impl ParsingQuestion {
    /// The sets that the method needs, then the table, and then the moves if it has no conflict.
    pub fn all(trace: &Trace) -> Vec<ParsingQuestion> {
        let (table, analysis) = (trace.table(), trace.table().analysis());
        let mut questions = Vec::new();
        for &kind in table.method().sets() {
            questions.extend(
                analysis
                    .grammar()
                    .lines()
                    .into_iter()
                    .map(|(head, _)| ParsingQuestion::Set(kind, head)),
            );
        }
        let has_terminal =
            |columns: &Columns| columns.iter().any(|column| column <= analysis.end());
        let fills = table
            .fills()
            .iter()
            .filter(|fill| fill.rule != Some(analysis.start_rule()) && has_terminal(&fill.columns));
        questions.extend(fills.map(|fill| ParsingQuestion::Entries(fill.row, fill.rule)));
        questions.dedup();
        questions.extend(
            (0..trace.parse().map_or(0, |parse| parse.moves().len())).map(ParsingQuestion::Move),
        );
        questions
    }

    /// The name of its stretch of questions.
    pub fn topic(self) -> &'static str {
        match self {
            ParsingQuestion::Set(SetKind::First, _) => "FIRST",
            ParsingQuestion::Set(SetKind::Follow, _) => "FOLLOW",
            ParsingQuestion::Entries(..) => "Table",
            ParsingQuestion::Move(_) => "Parse",
        }
    }

    /// As it is put to the student.
    pub fn prompt(self, trace: &Trace) -> Text {
        let (table, analysis) = (trace.table(), trace.table().analysis());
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

    /// The places of the fills that it asks for.
    pub fn fills(self, trace: &Trace) -> Vec<usize> {
        let fills = trace.table().fills().iter().enumerate();
        fills
            .filter(|(_, fill)| self == ParsingQuestion::Entries(fill.row, fill.rule))
            .map(|(at, _)| at)
            .collect()
    }

    /// The right answer, if that is a set.
    pub fn members(self, trace: &Trace) -> Columns {
        let (table, analysis) = (trace.table(), trace.table().analysis());
        match self {
            ParsingQuestion::Set(kind, variable) => analysis.set(kind, variable).clone(),
            _ => {
                let columns =
                    self.fills(trace).into_iter().flat_map(|at| table.fills()[at].columns.iter());
                Columns::of(columns.filter(|&column| column <= analysis.end()))
            }
        }
    }

    /// The right answer, as it is typed.
    pub fn answer(self, trace: &Trace) -> String {
        match (self, trace.parse()) {
            (ParsingQuestion::Move(at), Some(parse)) => parse.moves()[at].code(),
            _ => self
                .members(trace)
                .iter()
                .map(|column| trace.table().analysis().name(column))
                .collect::<Vec<&str>>()
                .join(", "),
        }
    }

    /// Takes the answer as typed.
    pub fn judge(self, trace: &Trace, answer: &str) -> Judgement {
        let analysis = trace.table().analysis();
        if let ParsingQuestion::Move(at) = self {
            return judge_move(trace, at, answer);
        }
        let named = match read_columns(answer, analysis) {
            Ok(named) => named,
            Err(unreadable) => return Judgement::no_try(unreadable),
        };
        let members = self.members(trace);
        let (extra, missing) = (named.without(&members), members.without(&named));
        if let Some(stranger) = extra.iter().next() {
            return Judgement::wrong(say!(
                "{} does not belong: {}.",
                analysis.show(stranger).toned(Tone::No),
                self.why_not(trace, stranger)
            ));
        }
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

    fn why_not(self, trace: &Trace, stranger: usize) -> Text {
        let (analysis, method) = (trace.table().analysis(), trace.table().method());
        let name = |variable: Variable| analysis.grammar().show(variable);
        match self {
            ParsingQuestion::Set(SetKind::First, variable) if stranger == analysis.empty() => {
                say!("{} cannot vanish", name(variable))
            }
            _ if stranger == analysis.empty() => say!("only a FIRST set can hold ε"),
            ParsingQuestion::Set(SetKind::First, variable) => {
                say!("nothing that {} derives begins with it", name(variable))
            }
            ParsingQuestion::Set(_, variable) => {
                say!("it never comes right after {}", name(variable))
            }
            ParsingQuestion::Entries(_, Some(rule)) => {
                let follow =
                    analysis.set_name(SetKind::Follow, analysis.grammar().rules[rule].head);
                match method {
                    Method::Ll1 if analysis.rest(Item { rule, dot: 0 }).1 => {
                        say!("the body cannot begin with it, and it is not in {}", follow)
                    }
                    Method::Ll1 => say!("the body cannot begin with it, and cannot vanish"),
                    Method::Slr1 => say!("it is not in {}", follow),
                    _ => say!("it cannot follow this rule in this state"),
                }
            }
            _ => say!("no item of this state has it after the dot"),
        }
    }

    fn where_to_look(self, trace: &Trace, member: usize) -> Text {
        let analysis = trace.table().analysis();
        let ParsingQuestion::Set(kind, variable) = self else { return self.method(trace) };
        match analysis
            .origin(kind, variable, member)
            .and_then(|at| analysis.additions(kind)[at].rule)
        {
            Some(rule) => say!("look again at {}", analysis.show_rule(rule)),
            None => say!("think of what comes after the whole word"),
        }
    }

    /// A clause on how to find the answer.
    fn method(self, trace: &Trace) -> Text {
        Text::from(match (self, trace.table().method()) {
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
        })
    }

    /// From a nudge to the answer.
    pub fn hints(self, trace: &Trace) -> Vec<Text> {
        let answer = match (self, trace.parse()) {
            (ParsingQuestion::Move(at), Some(parse)) => parse.sentence(trace.table(), at),
            _ => say!("It is {}.", trace.table().analysis().show_set(&self.members(trace))),
        };
        vec![say!("To find it, {}.", self.method(trace)), answer]
    }
}

fn judge_move(trace: &Trace, at: usize, answer: &str) -> Judgement {
    let (table, analysis) = (trace.table(), trace.table().analysis());
    let spelled = || read_spelled_action(answer.trim(), table, trace.parse()?.moves()[at]);
    let named = read_action(answer, table.method(), analysis.start_rule()).or_else(spelled);
    let (Some(parse), Some(named)) = (trace.parse(), named) else {
        let examples = if table.method() == Method::Ll1 {
            "a rule or its number, match"
        } else {
            "shift, a rule or r and its number"
        };
        return Judgement::no_try(say!("Answer with {}, accept or error.", examples));
    };
    let (right, moment) = (parse.moves()[at], parse.moment(table, at));
    if named == right || matches!((named, right), (Action::Shift(usize::MAX), Action::Shift(_))) {
        return Judgement::right(say!("Right: {}.", right.show(analysis)));
    }
    let next = parse.next(&moment).map_or_else(
        || parse.word().show_part(moment.position..moment.position + 1),
        |next| analysis.show(next),
    );
    Judgement::wrong(match (moment.row(table), moment.stack.last()) {
        (Some(row), _) => {
            say!("That is not what the table says in row {} under {}.", table.show_row(row), next)
        }
        (None, Some(top)) => {
            say!(
                "The terminal {} is on top, and {} is next.",
                analysis.grammar().show(top.symbol),
                next
            )
        }
        (None, None) => say!("Only the end marker is on the stack, and {} is next.", next),
    })
}
