//! Why a FIRST or FOLLOW set grows.
//!
//! An [`Addition`] records the members that one rule brings to the set of one variable. In the
//! rule's body, its `place` is where that variable stands (only for FOLLOW), and its `source` is
//! the symbol that begins with the members, if one does.

use crate::grammar::{Rule, Symbol};
use crate::parsing::{Addition, Analysis, SetKind};
use crate::say;
use crate::text::{Text, Tone};

/// The phrases that the sentence of an addition is made of.
struct Phrases {
    /// The rule, in colour.
    rule: Text,
    /// The variable whose set grows.
    variable: Text,
    /// `FIRST(A)`.
    set: Text,
    members: Text,
    /// `BC can vanish, and then `, or nothing if no symbol is skipped.
    vanishing: Text,
}

#[doc(hidden)]
impl Analysis {
    /// The rule of an addition, with the variable that gains and the symbol that gives in colour.
    pub fn show_cause(&self, addition: &Addition) -> Option<Text> {
        let grammar = self.grammar();
        let rule = self.rule(addition.rule?);
        let tone_at = |place: usize| {
            if addition.place == Some(place) {
                Tone::Accent
            } else if addition.source == Some(place) {
                Tone::Left
            } else {
                Tone::Plain
            }
        };
        let head_tone = match (addition.place, addition.source) {
            // The head gains for its FIRST set.
            (None, _) => Tone::Accent,
            // The head gives from its FOLLOW set.
            (Some(_), None) => Tone::Left,
            (Some(_), Some(_)) => Tone::Plain,
        };
        let head = grammar.show(rule.head).toned(head_tone);
        let body = grammar.show_form_toned(&rule.body, tone_at);
        Some(Text::formula("{} → {}", vec![head, body]))
    }

    /// What an addition brings, and why.
    pub fn addition_sentence(&self, kind: SetKind, addition: &Addition) -> Text {
        let variable = self.grammar().show(addition.variable).toned(Tone::Accent);
        let members = self.show_list(&addition.members, "and").toned(Tone::Yes);
        let Some(number) = addition.rule else {
            return say!(
                "The end marker {} comes after the whole word, so it follows the start variable \
                 {}.",
                members,
                variable
            );
        };
        let rule = self.rule(number);
        let phrases = Phrases {
            rule: self.show_cause(addition).unwrap_or_default(),
            variable,
            set: self.set_name(kind, addition.variable),
            members,
            vanishing: self.vanishing_phrase(rule, addition),
        };
        match addition.source {
            Some(source) => self.source_sentence(kind, rule.body[source], phrases),
            None => self.vanishing_sentence(kind, rule, phrases),
        }
    }
}

impl Analysis {
    /// Names the symbols of the body that must vanish for the addition to be made.
    fn vanishing_phrase(&self, rule: &Rule, addition: &Addition) -> Text {
        let start = addition.place.map_or(0, |place| place + 1);
        let end = addition.source.unwrap_or(rule.body.len());
        if start >= end {
            return Text::default();
        }
        say!("{} can vanish, and then ", self.grammar().show_form(&rule.body[start..end]))
    }

    /// For members that a symbol of the body begins with.
    fn source_sentence(&self, kind: SetKind, source: Symbol, phrases: Phrases) -> Text {
        let Phrases { rule, variable, set, members, vanishing } = phrases;
        let source_name = self.grammar().show(source).toned(Tone::Left);
        match (source, kind) {
            (Symbol::Terminal(_), SetKind::First) => say!(
                "In {}, {}the terminal {} comes first. So {} gets it.",
                rule,
                vanishing,
                source_name,
                set
            ),
            (Symbol::Terminal(_), SetKind::Follow) => say!(
                "In {}, {}the terminal {} comes right after {}. So {} gets it.",
                rule,
                vanishing,
                source_name,
                variable,
                set
            ),
            (Symbol::Variable(source_variable), _) => {
                let place = match kind {
                    SetKind::First => say!("first"),
                    SetKind::Follow => say!("right after {}", variable),
                };
                say!(
                    "In {}, {}{} comes {}. So {} gets {} from {}.",
                    rule,
                    vanishing,
                    source_name,
                    place,
                    set,
                    members,
                    self.set_name(SetKind::First, source_variable)
                )
            }
        }
    }

    /// For members that come because all the symbols that are looked at can vanish.
    fn vanishing_sentence(&self, kind: SetKind, rule: &Rule, phrases: Phrases) -> Text {
        let Phrases { rule: shown_rule, variable, set, members, vanishing } = phrases;
        match kind {
            SetKind::First if rule.body.is_empty() => {
                say!("By {}, {} can vanish. So {} gets {}.", shown_rule, variable, set, members)
            }
            SetKind::First => {
                say!("All of the body of {} can vanish. So {} gets {}.", shown_rule, set, members)
            }
            SetKind::Follow => say!(
                "In {}, {}{} comes last. So {} gets {} from {}.",
                shown_rule,
                vanishing,
                variable,
                set,
                members,
                self.set_name(SetKind::Follow, rule.head)
            ),
        }
    }
}
