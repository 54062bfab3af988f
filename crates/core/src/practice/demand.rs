//! The forms that an exercise can demand of its answer.

use super::Judgement;
use crate::device::Device;
use crate::grammar::{Fault, Form, Grammar};
use crate::parsing::unambiguity;
use crate::say;
use crate::search::Search;
use crate::text::Tone;
use crate::tree::AmbiguitySearch;

/// An ambiguous word is looked for up to this length.
const AMBIGUITY_LENGTH: usize = 10;

/// Something that an answer must be, beside having the right words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub enum Demand {
    /// Any grammar.
    Grammar,
    /// A grammar in Chomsky normal form.
    Chomsky,
    /// A grammar in Greibach normal form.
    Greibach,
    /// A right-linear grammar.
    RightLinear,
    /// A grammar without ε-rules, except on a start variable that is in no body.
    NoEmptyRules,
    /// A grammar that a parser takes without conflicts, or in which no ambiguous word is found.
    Unambiguous,
    /// Any PDA.
    Pda,
    /// A deterministic PDA.
    Deterministic,
}

impl Demand {
    /// Those on grammars first.
    pub const ALL: &[Demand] = &[
        Demand::Grammar,
        Demand::Chomsky,
        Demand::Greibach,
        Demand::RightLinear,
        Demand::NoEmptyRules,
        Demand::Unambiguous,
        Demand::Pda,
        Demand::Deterministic,
    ];

    fn names(self) -> (&'static str, &'static str) {
        match self {
            Demand::Grammar => ("grammar", "a grammar"),
            Demand::Chomsky => ("cnf", "in Chomsky normal form"),
            Demand::Greibach => ("gnf", "in Greibach normal form"),
            Demand::RightLinear => ("linear", "right-linear"),
            Demand::NoEmptyRules => ("nonempty", "without ε-rules"),
            Demand::Unambiguous => ("unambiguous", "unambiguous"),
            Demand::Pda => ("pda", "a PDA"),
            Demand::Deterministic => ("dpda", "a deterministic PDA"),
        }
    }

    /// Its name in links.
    pub fn key(self) -> &'static str {
        self.names().0
    }

    /// To follow the words “The answer must be”.
    pub fn title(self) -> &'static str {
        self.names().1
    }

    /// The demand that has this [`Demand::key`].
    pub fn from_key(key: &str) -> Option<Demand> {
        Demand::ALL.iter().copied().find(|demand| demand.key() == key)
    }

    fn wants_machine(self) -> bool {
        matches!(self, Demand::Pda | Demand::Deterministic)
    }

    fn form(self) -> Option<Form> {
        match self {
            Demand::Chomsky => Some(Form::Chomsky),
            Demand::Greibach => Some(Form::Greibach),
            Demand::RightLinear => Some(Form::RightLinear),
            _ => None,
        }
    }

    /// Whether it makes sense to demand both.
    pub fn goes_with(self, other: Demand) -> bool {
        !self.wants_machine()
            && !other.wants_machine()
            && (self.form().is_none() || other.form().is_none())
    }

    /// Whether the answer meets it, and if not, where it fails.
    pub fn judge(self, answer: &Device) -> Judgement {
        match answer {
            Device::Grammar(_) if self.wants_machine() => {
                Judgement::wrong(say!("This is a grammar, and a PDA is asked for."))
            }
            Device::Grammar(grammar) => self.judge_grammar(grammar),
            Device::Pda(_) if !self.wants_machine() => {
                Judgement::wrong(say!("This is a PDA, and a grammar is asked for."))
            }
            Device::Pda(pda) => {
                match pda.conflicts().next().filter(|_| self == Demand::Deterministic) {
                    Some(conflict) => Judgement::wrong(say!(
                        "It is not deterministic. {}",
                        pda.conflict_sentence(conflict)
                    )),
                    None => self.met(),
                }
            }
        }
    }

    fn met(self) -> Judgement {
        Judgement::right(say!("It is {}.", self.title()))
    }

    fn judge_grammar(self, grammar: &Grammar) -> Judgement {
        if self == Demand::Unambiguous {
            if let Some(proof) = unambiguity(grammar) {
                return Judgement::right(proof.sentence());
            }
            let mut search = Search::new(AmbiguitySearch::new(grammar));
            search.run_to(AMBIGUITY_LENGTH);
            let statement = search.conclusion(grammar).statement();
            return if search.ambiguous_word().is_some() {
                Judgement::wrong(statement)
            } else {
                Judgement::right(statement)
            };
        }
        let mut faults = self.form().unwrap_or(Form::Chomsky).faults(grammar);
        faults.retain(|(fault, _)| {
            self.form().is_some() || self == Demand::NoEmptyRules && *fault == Fault::EmptyRule
        });
        let Some((fault, rules)) = faults.first() else { return self.met() };
        Judgement::wrong(say!(
            "It is not {}: it has {}, {} {}.",
            self.title(),
            fault.counted(rules.len()),
            if rules.len() == 1 { "namely" } else { "such as" },
            grammar.show_rule(&grammar.rules()[rules[0]]).toned(Tone::No)
        ))
    }
}
