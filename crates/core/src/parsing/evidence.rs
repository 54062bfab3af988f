//! A derivation that shows why a FIRST or FOLLOW set has a member.
//!
//! The sets are computed in rounds, and an [`Addition`] records the rule that brought a member. It
//! rests on members from earlier rounds, so following the additions back comes to an end.

use super::{Addition, Analysis, Column, SetKind};
use crate::grammar::{Marking, Property, Symbol, Variable};
use crate::text::{Text, Tone};
use std::ops::Range;

/// Whether a sentential form takes several steps to reach, and its symbols.
type MarkedForm = (bool, Vec<Symbol>);

/// A longer derivation is not shown.
const MOST_FORMS: usize = 40;

/// How a form comes from the one before it.
#[derive(Clone, Copy, PartialEq)]
enum Arrow {
    /// It is the first.
    None,
    OneStep,
    SeveralSteps,
}

struct Form {
    arrow: Arrow,
    symbols: Vec<Symbol>,
}

/// A derivation that shows a member of a set.
struct Evidence<'a> {
    analysis: &'a Analysis,
    forms: Vec<Form>,
    /// The place in the last form of the variable whose FOLLOW set it is about. For FIRST it is 0.
    place: usize,
}

impl<'a> Evidence<'a> {
    /// `None` if it is no member, or the derivation is too long.
    fn new(
        analysis: &'a Analysis,
        kind: SetKind,
        variable: Variable,
        member: Column,
    ) -> Option<Evidence<'a>> {
        let mut evidence = Evidence { analysis, forms: Vec::new(), place: 0 };
        match kind {
            SetKind::First => {
                evidence.start_from(variable);
                evidence.derive_first(0, variable.into(), member)?;
            }
            SetKind::Follow => evidence.place = evidence.derive_follow(variable, member)?,
        }
        if evidence.forms.len() <= MOST_FORMS { Some(evidence) } else { None }
    }

    /// The addition that brought a member.
    fn origin(&self, kind: SetKind, variable: Variable, member: Column) -> Option<&'a Addition> {
        let number = self.analysis.origin(kind, variable, member)?;
        Some(&self.analysis.additions(kind)[number])
    }

    fn start_from(&mut self, variable: Variable) {
        self.forms.push(Form { arrow: Arrow::None, symbols: vec![variable.into()] });
    }

    /// Adds the next form: the last one with these places replaced. Past [`MOST_FORMS`] it does
    /// nothing, as the derivation will be discarded anyway.
    fn rewrite(&mut self, places: Range<usize>, replacement: &[Symbol], arrow: Arrow) {
        if self.forms.len() > MOST_FORMS || places.is_empty() {
            return;
        }
        let mut symbols = self.forms[self.forms.len() - 1].symbols.clone();
        symbols.splice(places, replacement.iter().copied());
        self.forms.push(Form { arrow, symbols });
    }

    /// Applies a rule to the variable at this place in the last form.
    fn apply(&mut self, place: usize, rule: usize) {
        self.rewrite(place..place + 1, &self.analysis.rule(rule).body, Arrow::OneStep);
    }

    /// Lets the variables at these places vanish, all at once.
    fn erase(&mut self, places: Range<usize>) {
        self.rewrite(places, &[], Arrow::SeveralSteps);
    }

    /// Rewrites `symbol`, which stands at this place, until the member stands there. For the member
    /// ε, it vanishes.
    fn derive_first(&mut self, place: usize, mut symbol: Symbol, member: Column) -> Option<()> {
        while let Some(variable) = symbol.variable() {
            let addition = self.origin(SetKind::First, variable, member)?;
            let rule = addition.rule?;
            let body = &self.analysis.rule(rule).body;
            self.apply(place, rule);
            // The symbol at `source` gives the member, so all before it vanish. For ε, all do.
            let vanishing_count = addition.source.unwrap_or(body.len());
            self.erase(place..place + vanishing_count);
            let Some(source) = addition.source else { break };
            symbol = body[source];
        }
        Some(())
    }

    /// Begins the derivation with a form that holds the variable, and returns its place. That form
    /// comes from the start variable, unless the variable cannot be reached.
    fn reach(&mut self, variable: Variable) -> usize {
        let grammar = self.analysis.grammar();
        let reachable = Marking::new(grammar, Property::Reachable);
        let mut path_upwards = Vec::new();
        let mut top = variable;
        while let Some(rule) = reachable.witness(top) {
            path_upwards.push((rule, Symbol::from(top)));
            top = grammar.rules[rule].head;
        }
        self.start_from(top);
        let mut place = 0;
        for (rule, child) in path_upwards.into_iter().rev() {
            self.apply(place, rule);
            let body = &grammar.rules[rule].body;
            place += body.iter().position(|&symbol| symbol == child).unwrap_or(0);
        }
        place
    }

    /// Derives a form in which the member follows the variable, and returns the variable's place.
    fn derive_follow(&mut self, variable: Variable, member: Column) -> Option<usize> {
        // A variable at the end of a body inherits the FOLLOW set of the head. Trace the member up
        // through such rules, to one in whose body it arises (that addition has a `source`), or to
        // the end marker after the start variable (that one has no `rule`).
        let mut chain_upwards = Vec::new();
        let mut top = variable;
        loop {
            let addition = self.origin(SetKind::Follow, top, member)?;
            let Some(rule) = addition.rule else { break };
            chain_upwards.push(addition);
            top = self.analysis.rule(rule).head;
            if addition.source.is_some() {
                break;
            }
        }

        // Then apply those rules from the top down. `place` follows the variable that inherits.
        let mut place = self.reach(top);
        for addition in chain_upwards.into_iter().rev() {
            let rule = addition.rule?;
            let body = &self.analysis.rule(rule).body;
            self.apply(place, rule);
            let vanishing_end = place + addition.source.unwrap_or(body.len());
            place += addition.place?;
            self.erase(place + 1..vanishing_end);
            if let Some(source) = addition.source {
                self.derive_first(place + 1, body[source], member)?;
            }
        }
        Some(place)
    }
}

impl Analysis {
    /// A derivation that shows why the variable's set has this member. Each form comes with whether
    /// it takes several steps to reach. The number is, for FOLLOW, the variable's place in the last
    /// form, and for FIRST 0. `None` if it is no member, or the derivation is too long.
    pub fn derivation(
        &self,
        kind: SetKind,
        variable: Variable,
        member: Column,
    ) -> Option<(Vec<MarkedForm>, usize)> {
        let Evidence { forms, place, .. } = Evidence::new(self, kind, variable, member)?;
        let marked =
            forms.into_iter().map(|form| (form.arrow == Arrow::SeveralSteps, form.symbols));
        Some((marked.collect(), place))
    }

    /// As [`Analysis::derivation`], a line for each form. The last has the variable and the member
    /// in colour.
    #[doc(hidden)]
    pub fn show_derivation(
        &self,
        kind: SetKind,
        variable: Variable,
        member: Column,
    ) -> Option<Vec<Text>> {
        let Evidence { forms, place, .. } = Evidence::new(self, kind, variable, member)?;
        let member_place = if kind == SetKind::First { 0 } else { place + 1 };
        let shows_end_marker = kind == SetKind::Follow && member == self.end();
        let mut lines = Vec::new();
        for (number, form) in forms.iter().enumerate() {
            let is_last = number + 1 == forms.len();
            let tone_at = |position: usize| {
                if is_last && position == member_place {
                    Tone::Right
                } else if is_last && position == place {
                    Tone::Accent
                } else {
                    Tone::Plain
                }
            };
            let mut shown = self.grammar().show_form_toned(&form.symbols, tone_at);
            if shows_end_marker {
                let marker = self.show(member).toned(tone_at(form.symbols.len()));
                shown.push(Text::formula(" {}", vec![marker]));
            }
            let template = match form.arrow {
                Arrow::None => "{}",
                Arrow::OneStep => "⇒ {}",
                Arrow::SeveralSteps => "⇒* {}",
            };
            lines.push(Text::formula(template, vec![shown]));
        }
        Some(lines)
    }
}
