//! The forms that an exercise can demand of its answer.

use super::Judgement;
use super::unambiguity::judge_unambiguity;
use crate::device::Device;
use crate::grammar::{Fault, Form, Grammar};
use crate::pda::Pda;
use crate::say;
use crate::text::Tone;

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

    /// Its name in links.
    pub fn key(self) -> &'static str {
        match self {
            Demand::Grammar => "grammar",
            Demand::Chomsky => "cnf",
            Demand::Greibach => "gnf",
            Demand::RightLinear => "linear",
            Demand::NoEmptyRules => "nonempty",
            Demand::Unambiguous => "unambiguous",
            Demand::Pda => "pda",
            Demand::Deterministic => "dpda",
        }
    }

    /// Its wording, made to follow “The answer must be”.
    pub fn title(self) -> &'static str {
        match self {
            Demand::Grammar => "a grammar",
            Demand::Chomsky => "in Chomsky normal form",
            Demand::Greibach => "in Greibach normal form",
            Demand::RightLinear => "right-linear",
            Demand::NoEmptyRules => "without ε-rules",
            Demand::Unambiguous => "unambiguous",
            Demand::Pda => "a PDA",
            Demand::Deterministic => "a deterministic PDA",
        }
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
        let are_on_grammars = !self.wants_machine() && !other.wants_machine();
        let are_two_forms = self.form().is_some() && other.form().is_some();
        are_on_grammars && !are_two_forms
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
            Device::Pda(pda) => self.judge_machine(pda),
        }
    }

    /// The judgement for an answer that meets it.
    fn met(self) -> Judgement {
        Judgement::right(say!("It is {}.", self.title()))
    }

    fn judge_machine(self, pda: &Pda) -> Judgement {
        if self == Demand::Deterministic
            && let Some(conflict) = pda.conflicts().next()
        {
            let reason = pda.conflict_sentence(conflict);
            return Judgement::wrong(say!("It is not deterministic. {}", reason));
        }
        self.met()
    }

    fn judge_grammar(self, grammar: &Grammar) -> Judgement {
        if self == Demand::Unambiguous {
            return judge_unambiguity(grammar);
        }
        let faults = self.faults(grammar);
        let Some((fault, rules)) = faults.first() else { return self.met() };
        let introduction = if rules.len() == 1 { "namely" } else { "such as" };
        let example = &grammar.rules()[rules[0]];
        let mut reason = say!(
            "It is not {}: it has {}, {} {}.",
            self.title(),
            fault.counted(rules.len()),
            introduction,
            grammar.show_rule(example).toned(Tone::No)
        );
        if *fault == Fault::EmptyRule && example.head == grammar.start() {
            reason.push(say!(" The start variable may have one only if it is in no body."));
        }
        Judgement::wrong(reason)
    }

    /// The faults that it forbids and the grammar has, each with the numbers of its rules.
    fn faults(self, grammar: &Grammar) -> Vec<(Fault, Vec<usize>)> {
        if self == Demand::NoEmptyRules {
            // Chomsky normal form makes the same exception for the start variable.
            let mut faults = Form::Chomsky.faults(grammar);
            faults.retain(|(fault, _)| *fault == Fault::EmptyRule);
            return faults;
        }
        match self.form() {
            Some(form) => form.faults(grammar),
            None => Vec::new(),
        }
    }
}
