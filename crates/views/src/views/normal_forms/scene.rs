//! The grammar at one step of its conversion.

use crate::cache::Kept;
use crate::frame::interaction::{Interaction, Target};
use crate::frame::{Line, Pane, Picture, Presence};
use crate::inputs::action::Action;
use crate::pictures::rules;
use crate::views::interface::Context;
use cflab_core::grammar::Grammar;
use cflab_core::normal_form::{Conversion, Event, RuleId};
use cflab_core::say;
use cflab_core::text::Tone;

pub struct Scene<'a> {
    pub cx: &'a Context<'a>,
    pub conversion: &'a Kept<Conversion>,
    pub step: usize,
    /// The grammar once the step is done.
    pub grammar: Grammar,
}

impl<'a> Scene<'a> {
    pub fn new(cx: &'a Context<'a>, conversion: &'a Kept<Conversion>, step: usize) -> Scene<'a> {
        Scene { cx, conversion, step, grammar: conversion.grammar_after(step) }
    }

    pub fn pointed_rule(&self) -> Option<RuleId> {
        match self.cx.target {
            Some(Target::Rule(rule)) if rule < self.conversion.history().entries().len() => {
                Some(rule)
            }
            _ => None,
        }
    }

    /// The rules with the fault that is pointed at in the list of what is still to mend.
    fn pointed_faults(&self) -> Vec<RuleId> {
        let Some(Target::Line(line)) = self.cx.target else { return Vec::new() };
        let faults = self.conversion.form().faults(&self.grammar);
        let Some((_, rules)) = faults.get(line) else { return Vec::new() };
        let ids = self.conversion.history().live_after(self.step);
        rules.iter().map(|&rule| ids[rule]).collect()
    }

    pub fn pane(&self) -> Pane {
        let (conversion, step) = (self.conversion, self.step);
        let history = conversion.history();
        let (sources, variable) = match self.pointed_rule() {
            Some(rule) => (conversion.origin(rule).sources(), None),
            None => {
                let subject = conversion.subject(step);
                (subject.rules, subject.variable)
            }
        };
        let faulty = self.pointed_faults();
        // During a pass, the rules that come and go in it hold their places.
        let pass = conversion
            .stage_of(step)
            .map_or(step..=step, |stage| stage.steps.start..=stage.steps.end - 1);
        let steps = if conversion.event(step) == Some(&Event::PassEnds) {
            step..=step
        } else {
            pass.clone()
        };
        // The start at the end of the pass leads throughout it, so a new start has its line ready.
        let symbols = conversion.grammar_after(*steps.end());
        let rules = rules::of_history(
            &symbols,
            history,
            (step, steps),
            sources.first().copied(),
            |body, head| {
                let entry = &history.entries()[body.id];
                if Some(entry.value.head) == variable {
                    *head = Tone::Accent;
                }
                if faulty.contains(&body.id) {
                    rules::tint(body, Some(Tone::No));
                } else if sources.contains(&body.id) {
                    rules::tint(body, Some(Tone::Accent));
                }
                let its_step = if body.presence == Presence::Gone {
                    entry.removed.unwrap_or(0)
                } else {
                    entry.added
                };
                body.interaction =
                    Interaction::click(Action::step(its_step)).pointing(Target::Rule(body.id));
            },
        );
        if rules.lines.is_empty() {
            let start = self.grammar.show(self.grammar.start());
            return Pane::new(Picture::Lines(vec![
                say!("{} has no rules.", start).into(),
                Line::aside("A grammar without rules generates the empty language ∅."),
            ]));
        }
        let stand_ins = rules::stand_ins(&symbols, history, pass, &rules);
        Pane::new(Picture::Rules(rules)).with_room_for(stand_ins)
    }
}
