//! The grammar at one step of its conversion.

use crate::cache::Kept;
use crate::frame::interaction::{Interaction, Target};
use crate::frame::{Body, Line, Pane, Picture, Presence};
use crate::inputs::action::Action;
use crate::pictures::rules;
use crate::views::interface::Context;
use cflab_core::grammar::{Grammar, Variable};
use cflab_core::normal_form::{Conversion, Event, RuleId};
use cflab_core::say;
use cflab_core::text::Tone;
use std::ops::RangeInclusive;

pub struct Scene<'a> {
    pub cx: &'a Context<'a>,
    pub conversion: &'a Kept<Conversion>,
    pub step: usize,
    /// The grammar once the step is done.
    pub grammar: Grammar,
}

/// What the step, or the pointer, lights up.
struct Lights {
    /// The rules that the step works on, or that the rule under the pointer came from.
    sources: Vec<RuleId>,
    variable: Option<Variable>,
    /// The rules with the fault that is pointed at in the list of what is still to mend.
    faulty: Vec<RuleId>,
}

impl<'a> Scene<'a> {
    pub fn new(cx: &'a Context<'a>, conversion: &'a Kept<Conversion>, step: usize) -> Scene<'a> {
        Scene { cx, conversion, step, grammar: conversion.grammar_after(step) }
    }

    /// The rule under the pointer. The pointer may still name a rule of an earlier conversion, so
    /// its id is checked.
    pub fn pointed_rule(&self) -> Option<RuleId> {
        match self.cx.target {
            Some(Target::Rule(rule)) if rule < self.conversion.history().entries().len() => {
                Some(rule)
            }
            _ => None,
        }
    }

    fn rules_with_pointed_fault(&self) -> Vec<RuleId> {
        let Some(Target::Line(line)) = self.cx.target else { return Vec::new() };
        let faults = self.conversion.form().faults(&self.grammar);
        let Some((_, rule_numbers)) = faults.get(line) else { return Vec::new() };
        // The grammar at this step numbers its rules afresh, but the picture goes by their ids.
        let ids = self.conversion.history().live_after(self.step);
        rule_numbers.iter().map(|&number| ids[number]).collect()
    }

    fn lights(&self) -> Lights {
        let faulty = self.rules_with_pointed_fault();
        if let Some(rule) = self.pointed_rule() {
            let sources = self.conversion.origin(rule).sources();
            return Lights { sources, variable: None, faulty };
        }
        let subject = self.conversion.subject(self.step);
        Lights { sources: subject.rules, variable: subject.variable, faulty }
    }

    /// The steps of the current pass. Outside the passes, just this step.
    fn steps_of_pass(&self) -> RangeInclusive<usize> {
        match self.conversion.stage_of(self.step) {
            Some(stage) => stage.steps.start..=stage.steps.end - 1,
            None => self.step..=self.step,
        }
    }

    /// The rules at this step, laid out so that they do not shift during a pass.
    pub fn pane(&self) -> Pane {
        let history = self.conversion.history();
        // The rules that come and go in a pass hold their places until its last step.
        let held_steps = if self.conversion.event(self.step) == Some(&Event::PassEnds) {
            self.step..=self.step
        } else {
            self.steps_of_pass()
        };
        // Symbols come from the grammar at the end of those steps. Its start variable gets the
        // first line, so a new start has its line ready before it is added.
        let symbols = self.conversion.grammar_after(*held_steps.end());
        let lights = self.lights();
        let focus = lights.sources.first().copied();
        let dress = |body: &mut Body, head_tone: &mut Tone| self.dress(&lights, body, head_tone);
        let rules = rules::of_history(&symbols, history, self.step, held_steps, focus, dress);
        if rules.lines.is_empty() {
            return self.pane_without_rules();
        }
        let fullest_pictures = rules::stand_ins(&symbols, history, self.steps_of_pass(), &rules);
        Pane::new(Picture::Rules(rules)).with_room_for(fullest_pictures)
    }

    /// Colours a rule and makes it clickable. A click goes to the step that added it, or that
    /// removed it if it is gone.
    fn dress(&self, lights: &Lights, body: &mut Body, head_tone: &mut Tone) {
        let entry = &self.conversion.history().entries()[body.id];
        if Some(entry.value.head) == lights.variable {
            *head_tone = Tone::Accent;
        }
        if lights.faulty.contains(&body.id) {
            rules::tint(body, Some(Tone::No));
        } else if lights.sources.contains(&body.id) {
            rules::tint(body, Some(Tone::Accent));
        }
        let step =
            if body.presence == Presence::Gone { entry.removed.unwrap_or(0) } else { entry.added };
        body.interaction = Interaction::click(Action::step(step)).pointing(Target::Rule(body.id));
    }

    fn pane_without_rules(&self) -> Pane {
        let start = self.grammar.show(self.grammar.start());
        Pane::new(Picture::Lines(vec![
            say!("{} has no rules.", start).into(),
            Line::aside("A grammar without rules generates the empty language ∅."),
        ]))
    }
}
