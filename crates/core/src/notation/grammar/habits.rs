//! Habits of writing that give a text another reading. Each is a directive, with what in the text
//! speaks for it.

use super::attempt::Attempt;
use super::outline::Outline;
use super::style::{self, is_letter_like};
use super::symbols::Occurrence;
use super::{ebnf, ranges};
use crate::grammar::{Grammar, Rule, Symbol};
use crate::names::NameParts;
use crate::notation::diagnostic::{Report, Symbols, cited};
use crate::notation::directives::Directive;
use crate::notation::lex::{Item, Kind, span_of};
use crate::notation::span::Span;

/// How much the look of the text speaks for a habit. The faults of the two readings settle the
/// rest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Evidence {
    /// It is offered if its reading is the sounder.
    Remote,
    /// It is taken if its reading is the sounder.
    Possible,
    /// It is offered if its reading is as sound.
    Open,
    /// Both of those.
    Fair,
    /// It is taken if its reading is as sound, and else offered.
    Strong,
}

pub(super) struct Habit {
    pub evidence: Evidence,
    pub directive: Directive,
    /// It keeps the plain reading.
    veto: Directive,
    span: Span,
    /// What is read one way or the other.
    subject: String,
    /// What that is with the habit and without it, like “the empty word” and “a terminal”.
    meanings: [String; 2],
}

impl Habit {
    pub fn announce(&self, report: &mut Report) {
        let Habit { subject, meanings: [own, plain], .. } = self;
        report
            .note(self.span, format!("{subject} is read as {own}."))
            .directive(format!("It is {plain}"), &self.veto.line());
    }

    pub fn offer(&self, report: &mut Report) {
        let Habit { subject, meanings: [own, plain], .. } = self;
        report
            .doubt(self.span, format!("{subject} is read as {plain}, but may be meant as {own}."))
            .directive(format!("It is {own}"), &self.directive.line())
            .directive(format!("It is {plain}"), &self.veto.line());
    }

    /// By which `sign` is no terminal.
    fn of_sign(
        evidence: Evidence,
        directive: &'static str,
        (sign, span): (&str, Span),
        meaning: &str,
    ) -> Habit {
        let (directive, veto) =
            (Directive::new(directive, [sign]), Directive::new("terminals", [sign]));
        Habit {
            evidence,
            directive,
            veto,
            span,
            subject: cited(sign),
            meanings: [meaning.to_owned(), "a terminal".to_owned()],
        }
    }
}

struct Text<'a> {
    attempt: &'a Attempt,
    outline: &'a Outline,
    grammar: &'a Grammar,
}

/// The likeliest first.
pub(super) fn suggested_by(attempt: &Attempt) -> Vec<Habit> {
    let Some(grammar) = &attempt.grammar else { return Vec::new() };
    let text = Text { attempt, outline: &attempt.outline, grammar };
    let mut habits = Vec::from_iter(text.ranges());
    habits.extend(text.ebnf());
    habits.extend(
        ["/", ",", "\\", "or", ";", "+", "!", "I", "l"]
            .into_iter()
            .filter_map(|sign| text.bar(sign)),
    );
    habits.extend(text.full_stop());
    habits.extend([",", "·", "."].into_iter().filter_map(|sign| text.separator(sign)));
    habits.extend(text.dollars());
    habits.extend(text.empty_words());
    habits.extend(text.sign_tokens());
    habits.extend(text.digits_apart());
    habits.extend(text.letters());
    habits.extend(text.other_start());
    habits
}

impl Text<'_> {
    fn occurrences<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Occurrence> + Clone {
        self.attempt
            .occurrences
            .iter()
            .filter(move |own| own.is_bare && self.grammar.name(own.symbol) == name)
    }

    /// Where it first stands between gaps or, if it is no letter, anywhere. `None` once the text
    /// has settled it.
    fn open_sign<'a>(&self, sign: &'a str) -> Option<(&'a str, Span)> {
        let is_sign = |items: &&[Item]| items.iter().map(Item::char).eq(sign.chars().map(Some));
        let mut alternatives = self.outline.alternatives();
        let found = if sign.starts_with(char::is_alphabetic) {
            alternatives.flat_map(|items| items.split(Item::is_space)).find(is_sign)
        } else {
            alternatives.find_map(|items| items.chunks(1).find(is_sign))
        };
        found.filter(|_| !self.outline.directives.settles(sign)).map(|items| (sign, span_of(items)))
    }

    fn has_terminal(&self, names: &[&str]) -> bool {
        names.iter().any(|name| self.grammar.terminals().contains(name))
    }

    fn bar(&self, sign: &str) -> Option<Habit> {
        let has_bars = self.outline.rules.iter().any(|rule| rule.alternatives.len() > 1);
        let evidence = match sign {
            "/" if !has_bars && !self.has_terminal(&["+", "*", "-"]) => Evidence::Fair,
            _ if !self.attempt.faults.is_any() => return None,
            "/" => Evidence::Possible,
            _ if has_bars
                || self.grammar.find_variable(sign).is_some_and(|own| {
                    self.grammar.rules().iter().any(|rule| rule.head == own)
                }) =>
            {
                return None;
            }
            "," if self
                .outline
                .alternatives()
                .flat_map(|items| items.windows(2))
                .any(|pair| pair[0].is(',') && pair[1].is_space()) =>
            {
                Evidence::Possible
            }
            "\\" | "or" => Evidence::Possible,
            _ => Evidence::Remote,
        };
        Some(Habit::of_sign(evidence, "bar", self.open_sign(sign)?, "the bar between alternatives"))
    }

    /// The only one in the text, glued to the end of the last rule.
    fn full_stop(&self) -> Option<Habit> {
        let stop = self.open_sign(".")?;
        let [.., before, last] = self.outline.alternatives().last()? else { return None };
        (last.span == stop.1 && !before.is_space())
            .then(|| Habit::of_sign(Evidence::Strong, "stop", stop, "the end of the rule"))
    }

    /// It stands between every two symbols, and nowhere else.
    fn separator(&self, sign: &str) -> Option<Habit> {
        let found = self.open_sign(sign)?;
        let is_sign = |symbol: Symbol| self.grammar.name(symbol) == sign;
        let alternates = |rule: &Rule| {
            rule.body.iter().enumerate().all(|(at, &symbol)| is_sign(symbol) == (at % 2 == 1))
                && rule.body.last().is_none_or(|&last| !is_sign(last))
        };
        // `L → L,a | a` is a list with commas in it.
        let is_list = |rule: &Rule| {
            let may_end_in_sign = || {
                self.grammar
                    .rules()
                    .iter()
                    .any(|other| other.head == rule.head && other.body.is_empty())
            };
            rule.body.len() == 3 && rule.body.contains(&rule.head.into()) && !may_end_in_sign()
        };
        let rules = self.grammar.rules();
        let is_unquoted_among_quotes = self.outline.has_quoted_words;
        let evidence = match self.occurrences(sign).count() {
            _ if rules.len() > 1_000 || !rules.iter().all(alternates) => return None,
            _ if is_unquoted_among_quotes => Evidence::Strong,
            _ if rules.iter().all(|rule| rule.body.len() < 3 || is_list(rule)) => return None,
            3.. if sign != "." && rules.iter().filter(|rule| rule.body.len() > 1).count() > 1 => {
                Evidence::Strong
            }
            2.. => Evidence::Fair,
            _ => return None,
        };
        Some(Habit::of_sign(evidence, "separator", found, "a separator between symbols"))
    }

    /// `$aSb$`, as LaTeX without any command.
    fn dollars(&self) -> Option<Habit> {
        let found = self.open_sign("$")?;
        let is_paired = |items: &[Item]| items.iter().filter(|item| item.is('$')).count() % 2 == 0;
        let is_glued_pair = self
            .outline
            .alternatives()
            .any(|items| items.windows(2).any(|pair| pair.iter().all(|item| item.is('$'))));
        (self.outline.alternatives().all(is_paired) && !is_glued_pair).then(|| {
            Habit::of_sign(Evidence::Open, "separator", found, "LaTeX's mark for mathematics")
        })
    }

    fn empty_words(&self) -> Vec<Habit> {
        let Outline { lexed, directives, .. } = self.outline;
        let is_letters = self.attempt.report.symbols == Symbols::Letters;
        let has_empty = self.grammar.has_empty_rule();
        let mut habits: Vec<Habit> = Vec::new();
        for rule in &self.outline.rules {
            for items in rule
                .alternatives
                .iter()
                .map(|own| &own.items)
                .filter(|items| (1..10).contains(&items.len()))
            {
                let name = lexed.spell(items);
                let is_bare = items.iter().all(|item| item.char().is_some());
                let is_only_alone = || self.occurrences(&name).all(|own| own.is_alone);
                let is_among_signs = || {
                    rule.alternatives
                        .iter()
                        .filter(|own| {
                            matches!(
                                own.items[..],
                                [Item { kind: Kind::Char(',' | ';' | '!' | '?' | ':'), .. }]
                            )
                        })
                        .count()
                        > 0
                };
                let evidence = match &*name.to_lowercase() {
                    _ if !is_bare => continue,
                    "empty" | "∈" => Evidence::Strong,
                    "e" | "^" | "_" | "&" | "€" if self.outline.lists_terminals && !has_empty => {
                        Evidence::Strong
                    }
                    "null" | "nil" | "none" | "nothing" | "leer" | "vide" | "vacío" | "vacio"
                    | "vazio" | "vuoto"
                        if is_letters =>
                    {
                        Evidence::Fair
                    }
                    "." if !has_empty && rule.alternatives.len() > 1 && !is_among_signs() => {
                        Evidence::Fair
                    }
                    _ => continue,
                };
                let is_head =
                    || self.outline.rules.iter().any(|rule| lexed.spell(&rule.head) == name);
                let is_new = !habits.iter().any(|habit| habit.subject == cited(&name));
                if is_new && !directives.settles(&name) && !is_head() && is_only_alone() {
                    let mut habit = Habit::of_sign(
                        evidence,
                        "empty",
                        (&name, span_of(items)),
                        "the empty word",
                    );
                    if is_letters && items.len() > 1 {
                        (habit.meanings[1], habit.veto) =
                            ("its letters".to_owned(), Directive::new("apart", [&*name]));
                    }
                    habits.push(habit);
                }
            }
        }
        habits
    }

    /// Signs like `(*` and `<=` between gaps, where every other symbol has its gaps too.
    fn sign_tokens(&self) -> Option<Habit> {
        let chunks = style::chunks(self.outline);
        let is_one_symbol = |text: &str| self.grammar.has_name(text) || is_letter_like(text);
        let has_mirror = |text: &str| {
            let turned = |c: char| "()[]{}".find(c).map_or(c, |at| char::from(b")(][}{"[at]));
            let mirror: String = text.chars().rev().map(turned).collect();
            chunks.iter().any(|other| other.text == mirror && other.text != text)
        };
        let mut tokens: Vec<&style::Chunk> = Vec::new();
        for chunk in chunks.iter().filter(|chunk| !is_one_symbol(&chunk.text)) {
            let text = &*chunk.text;
            let brackets = text.matches(['(', ')', '[', ']', '{', '}']).count();
            let is_signs = text.len() <= 3
                && text.chars().all(|c| c.is_ascii_punctuation() && !",;#$'\"".contains(c));
            if !is_signs
                || brackets == text.len()
                || brackets > 0 && !has_mirror(text)
                || self.outline.directives.settles(text)
            {
                return None;
            }
            tokens.extend((!tokens.iter().any(|earlier| earlier.text == text)).then_some(chunk));
        }
        let first = tokens.iter().find(|chunk| chunk.is_spaced)?;
        let names = || tokens.iter().map(|chunk| &*chunk.text);
        Some(Habit {
            evidence: Evidence::Strong,
            directive: Directive::new("terminals", names()),
            veto: Directive::new("apart", names()),
            span: first.span,
            subject: if tokens.len() == 1 {
                cited(&first.text)
            } else {
                format!("Each of {}", names().map(cited).collect::<Vec<_>>().join(", "))
            },
            meanings: ["one terminal".to_owned(), "a string of signs".to_owned()],
        })
    }

    /// `S0` in `0S0`, where `S` is a variable and digits are terminals.
    fn digits_apart(&self) -> Vec<Habit> {
        let grammar = self.grammar;
        let by_head = grammar.rules_by_head();
        let mut habits = Vec::new();
        for variable in grammar
            .variables()
            .take(100)
            .filter(|_| self.attempt.report.symbols == Symbols::Letters)
        {
            let name = grammar.name(variable);
            let NameParts { base, subscript, .. } = NameParts::of(name);
            let is_bit = |digit: char| "01".contains(digit) && self.has_terminal(&["0", "1"]);
            let has_terminal_digits = subscript.chars().all(|digit| {
                digit.is_ascii_digit()
                    && (is_bit(digit) || self.has_terminal(&[&digit.to_string()]))
            });
            let is_glued = !subscript.is_empty() && name == [base, subscript].concat();
            let has_base =
                grammar.find_variable(base).is_some_and(|own| !by_head[own.index()].is_empty());
            if !is_glued
                || !has_terminal_digits
                || !has_base
                || self.outline.directives.settles(name)
            {
                continue;
            }
            let Some(first) = self
                .occurrences(name)
                .next()
                .filter(|_| self.occurrences(name).all(|own| !own.is_alone))
            else {
                continue;
            };
            // A start variable is added so that it stands in no body.
            let is_new_start = variable == grammar.start() && self.has_terminal(&[subscript]);
            habits.push(Habit {
                evidence: if is_new_start { Evidence::Strong } else { Evidence::Possible },
                directive: Directive::new("apart", [name]),
                veto: Directive::new("variables", [name]),
                span: first.span,
                subject: format!("In bodies, {}", cited(name)),
                meanings: [format!("{base} followed by {subscript}"), "one variable".to_owned()],
            });
        }
        habits
    }

    /// Read as words, a body like `xA yB` hides its variables.
    fn letters(&self) -> Option<Habit> {
        let Outline { lexed, directives, rules, .. } = self.outline;
        let is_guessed = directives.symbols.is_none()
            && rules.iter().all(|rule| is_letter_like(&lexed.spell(&rule.head)));
        let first = self
            .attempt
            .occurrences
            .iter()
            .find(|own| own.is_bare && !is_letter_like(self.grammar.name(own.symbol)))?;
        (is_guessed
            && self.attempt.report.symbols == Symbols::Words
            && self.attempt.faults.is_any())
        .then(|| Habit {
            evidence: Evidence::Possible,
            directive: Directive::new("symbols", ["letters"]),
            veto: Directive::new("symbols", ["words"]),
            span: first.span,
            subject: cited(self.grammar.name(first.symbol)),
            meanings: ["a string of one-letter symbols".to_owned(), "one symbol".to_owned()],
        })
    }

    /// The usual name for the start, on a later rule.
    fn other_start(&self) -> Option<Habit> {
        let Outline { lexed, directives, rules, uses_colon, .. } = self.outline;
        let rule = rules
            .iter()
            .find(|rule| matches!(&*lexed.spell(&rule.head), "S" | "start" | "Start"))?;
        let (name, first) = (lexed.spell(&rule.head), self.grammar.name(self.grammar.start()));
        (directives.start.is_none() && name != first && self.attempt.faults.is_any()).then(|| {
            Habit {
                evidence: if *uses_colon && name == "start" {
                    Evidence::Possible
                } else {
                    Evidence::Remote
                },
                directive: Directive::new("start", [&*name]),
                veto: Directive::new("start", [first]),
                span: span_of(&rule.head),
                subject: cited(&name),
                meanings: ["the start variable".to_owned(), "an ordinary variable".to_owned()],
            }
        })
    }

    fn of_operators(
        &self,
        evidence: Evidence,
        directive: &'static str,
        items: &[Item],
        meaning: &str,
    ) -> Habit {
        Habit {
            evidence,
            directive: Directive::new(directive, []),
            veto: Directive::new("bnf", []),
            span: span_of(items),
            subject: cited(&self.outline.lexed.spell(items)),
            meanings: [
                meaning.to_owned(),
                if items.len() == 1 { "a terminal" } else { "a string of terminals" }.to_owned(),
            ],
        }
    }

    fn ranges(&self) -> Option<Habit> {
        let directives = &self.outline.directives;
        let mut rules = self
            .outline
            .rules
            .iter()
            .filter(|_| !directives.has_ranges && directives.is_ebnf.is_none());
        let written = rules.find_map(|rule| {
            Some(&rule.right[ranges::find(&rule.right, self.outline).first()?.0.clone()])
        })?;
        Some(self.of_operators(Evidence::Strong, "ranges", written, "a range of terminals"))
    }

    fn ebnf(&self) -> Option<Habit> {
        let (operator, is_certain) = ebnf::sign_of_ebnf(self.outline)
            .filter(|_| self.outline.directives.is_ebnf.is_none())?;
        let evidence = if is_certain { Evidence::Strong } else { Evidence::Open };
        Some(self.of_operators(evidence, "ebnf", &[operator], "an operator of EBNF"))
    }
}
