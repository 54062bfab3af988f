//! A derivation that shows why a set has a member.

use super::{Analysis, Column, SetKind};
use crate::grammar::{Marking, Property, Symbol, Variable};
use crate::text::{Text, Tone};
use std::ops::Range;

/// A sentential form, after whether it takes several steps to reach.
type Form = (bool, Vec<Symbol>);

/// A longer derivation is not shown.
const MOST_FORMS: usize = 40;

/// A derivation under way.
struct Walk<'a> {
    analysis: &'a Analysis,
    /// Each with whether it takes several steps to reach.
    forms: Vec<Form>,
}

impl Walk<'_> {
    fn rewrite(&mut self, places: Range<usize>, body: &[Symbol], takes_several: bool) {
        if self.forms.len() <= MOST_FORMS && !places.is_empty() {
            let mut form = self.forms[self.forms.len() - 1].1.clone();
            form.splice(places, body.iter().copied());
            self.forms.push((takes_several, form));
        }
    }

    fn apply(&mut self, at: usize, rule: usize) {
        self.rewrite(at..at + 1, &self.analysis.rule(rule).body, false);
    }

    fn erase(&mut self, places: Range<usize>) {
        self.rewrite(places, &[], true);
    }

    /// Until `symbol`, which stands at this place, has become something that begins with the
    /// member; or ε, nothing.
    fn begin_with(&mut self, at: usize, mut symbol: Symbol, member: Column) -> Option<()> {
        while let Some(variable) = symbol.variable() {
            let addition = &self.analysis.additions(SetKind::First)
                [self.analysis.origin(SetKind::First, variable, member)?];
            let body = &self.analysis.rule(addition.rule?).body;
            self.apply(at, addition.rule?);
            self.erase(at..at + addition.source.unwrap_or(body.len()));
            let Some(source) = addition.source else { break };
            symbol = body[source];
        }
        Some(())
    }

    /// From the start, if that leads to the variable. Returns its place.
    fn reach(&mut self, variable: Variable) -> usize {
        let grammar = self.analysis.grammar();
        let (marking, mut path) = (Marking::new(grammar, Property::Reachable), Vec::new());
        let mut top = variable;
        while let Some(rule) = marking.witness(top) {
            path.push((rule, top));
            top = grammar.rules[rule].head;
        }
        self.forms.push((false, vec![top.into()]));
        let mut at = 0;
        for (rule, child) in path.into_iter().rev() {
            self.apply(at, rule);
            at += grammar.rules[rule].body.iter().position(|&own| own == child.into()).unwrap_or(0);
        }
        at
    }

    /// Returns the place of the variable.
    fn follow_with(&mut self, variable: Variable, member: Column) -> Option<usize> {
        let analysis = self.analysis;
        let origin = |own: Variable| {
            Some(
                &analysis.additions(SetKind::Follow)
                    [analysis.origin(SetKind::Follow, own, member)?],
            )
        };
        // The member is handed down from heads to the ends of their bodies.
        let (mut handed, mut addition) = (Vec::new(), origin(variable)?);
        while let (Some(rule), None) = (addition.rule, addition.source) {
            handed.push(addition);
            addition = origin(analysis.rule(rule).head)?;
        }
        let mut at =
            self.reach(addition.rule.map_or(addition.variable, |rule| analysis.rule(rule).head));
        for addition in addition.rule.map(|_| addition).into_iter().chain(handed.into_iter().rev())
        {
            let (body, place) = (&analysis.rule(addition.rule?).body, addition.place?);
            self.apply(at, addition.rule?);
            self.erase(at + place + 1..at + addition.source.unwrap_or(body.len()));
            at += place;
            if let Some(source) = addition.source {
                self.begin_with(at + 1, body[source], member)?;
            }
        }
        Some(at)
    }
}

impl Analysis {
    /// The forms of a derivation that shows a member of a set, each with whether it takes several
    /// steps to reach; and the place in the last form of the variable that it follows, or 0.
    /// `None` if it is no member, or takes too long.
    pub fn derivation(
        &self,
        kind: SetKind,
        variable: Variable,
        member: Column,
    ) -> Option<(Vec<Form>, usize)> {
        let mut walk = Walk { analysis: self, forms: Vec::new() };
        let place = if kind == SetKind::First {
            walk.forms.push((false, vec![variable.into()]));
            walk.begin_with(0, variable.into(), member).map(|()| 0)?
        } else {
            walk.follow_with(variable, member)?
        };
        (walk.forms.len() <= MOST_FORMS).then_some((walk.forms, place))
    }

    /// The same, a line for each form. The last has the variable and the member in colour.
    pub fn show_derivation(
        &self,
        kind: SetKind,
        variable: Variable,
        member: Column,
    ) -> Option<Vec<Text>> {
        let (forms, place) = self.derivation(kind, variable, member)?;
        let own_place = if kind == SetKind::First { 0 } else { place + 1 };
        let line = |(at, (takes_several, form)): (usize, &(bool, Vec<Symbol>))| {
            let is_last = at + 1 == forms.len();
            let tone = |own: usize| match own {
                _ if is_last && own == own_place => Tone::Right,
                _ if is_last && own == place => Tone::Accent,
                _ => Tone::Plain,
            };
            let mut shown = self.grammar().show_form_toned(form, tone);
            if kind == SetKind::Follow && member == self.end() {
                shown.push(Text::formula(" {}", vec![self.show(member).toned(tone(form.len()))]));
            }
            let sign = if at == 0 {
                "{}"
            } else if *takes_several {
                "⇒* {}"
            } else {
                "⇒ {}"
            };
            Text::formula(sign, vec![shown])
        };
        Some(forms.iter().enumerate().map(line).collect())
    }
}
