//! The normal forms view.

mod cards;
mod menus;
mod practice;

pub use cards::marking_card;

use super::{Context, Outcome, Problem};
use crate::action::Action;
use crate::frame::{Frame, Hot, Line, Pane, Part, Picture, Presence};
use crate::pictures::rules;
use cflab_core::grammar::{Grammar, Variable};
use cflab_core::normal_form::{Convention, Conversion, EmptyWord, Event, Pass, RuleId, Style};
use cflab_core::notation::print_grammar;
use cflab_core::say;
use cflab_core::text::Tone;
use std::rc::Rc;

/// All that a conversion depends on.
const KEYS: &[&str] = &["g", "form", "style", "passes", "epsilon", "nullable"];

pub fn style(cx: &Context) -> Style {
    Style::from_key(cx.get("style")).unwrap_or_default()
}

fn convention(cx: &Context) -> Convention {
    let mut convention = style(cx).convention();
    if !cx.get("passes").is_empty() {
        convention.passes = cx.get("passes").split(['-', ',']).filter_map(Pass::from_key).take(20).collect();
    }
    convention.empty_word = match (cx.get("epsilon"), convention.empty_word) {
        ("drop", _) => EmptyWord::Drop,
        ("keep", EmptyWord::Drop) => EmptyWord::KeepOnNewStart,
        (_, own) => own,
    };
    convention.one_at_a_time =
        cx.get("nullable") == "single" || cx.get("nullable") != "all" && convention.one_at_a_time;
    convention
}

pub fn conversion(cx: &Context) -> Result<Rc<Conversion>, Problem> {
    cx.memo("conversion", KEYS, || {
        let convert = if cx.get("form") == "greibach" { Conversion::greibach } else { Conversion::chomsky };
        convert(&*cx.grammar()?, &convention(cx)).map_err(|limit| {
            let problem = Problem::from(limit);
            let compact = Action::restart().with("style", "compact").without("passes").without("form");
            if style(cx) == Style::Compact {
                problem
            } else {
                problem.offering(Part::button("Use the compact order", compact))
            }
        })
    })
}

struct Scene<'a> {
    cx: &'a Context<'a>,
    conversion: &'a Conversion,
    step: usize,
    /// The grammar once the step is done, and the numbers of its rules in the history.
    grammar: Grammar,
    live: Vec<RuleId>,
}

pub fn frame(cx: &Context) -> Outcome {
    super::with_menus(converting(cx), menus::menus(cx))
}

fn converting(cx: &Context) -> Outcome {
    let conversion = conversion(cx)?;
    if super::practice::is_on(cx) {
        return Ok(practice::frame(cx, &conversion));
    }
    let phases = conversion.phases();
    let step = cx.step(&phases) as usize;
    let scene = Scene {
        cx,
        conversion: &conversion,
        step,
        grammar: conversion.grammar_after(step),
        live: conversion.history().live_after(step),
    };
    let is_settled = step > 0 && matches!(conversion.event(step), Some(Event::Done | Event::PassEnds));
    let adopt = || {
        Action::restart()
            .with("g", print_grammar(&scene.grammar).trim_end())
            .announced("The result is now the grammar.")
    };
    Ok(Frame {
        step: step as u64,
        phases,
        sentence: conversion.sentence(step),
        tools: is_settled
            .then(|| Part::button("Use this grammar", adopt()))
            .into_iter()
            .chain(super::practice::tools(cx))
            .collect(),
        panes: vec![Pane::new(scene.picture())],
        cards: scene.cards()?,
        side: vec![scene.faults_card(), scene.sizes_card()],
        ..Frame::default()
    })
}

impl Scene<'_> {
    fn pointed_rule(&self) -> Option<RuleId> {
        self.cx.pointed("rule").first().copied().filter(|&rule| rule < self.conversion.history().entries().len())
    }

    /// The rules that the step works from, and the variable that it is about.
    fn subject(&self) -> (Vec<RuleId>, Option<Variable>) {
        let conversion = self.conversion;
        if let Some(rule) = self.pointed_rule() {
            return (conversion.origin(rule).sources(), None);
        }
        let sources = conversion
            .history()
            .added_by(self.step)
            .take(50)
            .flat_map(|rule| conversion.origin(rule).sources())
            .collect();
        match (conversion.event(self.step), conversion.stage_of(self.step)) {
            (Some(&Event::Mark(place)), Some(stage)) => {
                let variable = stage.marking.as_ref().map(|marking| marking.order()[place].0);
                let witness =
                    stage.marking.as_ref().zip(variable).and_then(|(marking, variable)| marking.witness(variable));
                (witness.map(|rule| stage.rule_ids[rule]).into_iter().collect(), variable)
            }
            (Some(&(Event::TakeOn(rule) | Event::KeepEmptyRule(rule))), _) => (vec![rule], None),
            (Some(Event::UnitClosure { variable, reaches }), _) => {
                let is_used = |&id: &RuleId| {
                    let rule = conversion.history().value(id);
                    rule.unit().is_some() && (rule.head == *variable || reaches.contains(&rule.head))
                };
                (self.live.iter().copied().filter(is_used).collect(), Some(*variable))
            }
            _ => (sources, None),
        }
    }

    fn picture(&self) -> Picture {
        let (conversion, step) = (self.conversion, self.step);
        let history = conversion.history();
        let stage = conversion.stage_of(step).filter(|_| conversion.event(step) != Some(&Event::PassEnds));
        let (sources, variable) = self.subject();
        let faults = self
            .cx
            .pointed("fault")
            .first()
            .and_then(|&at| conversion.form().faults(&self.grammar).into_iter().nth(at));
        let faulty: Vec<RuleId> = faults.into_iter().flat_map(|fault| fault.1).map(|rule| self.live[rule]).collect();
        // The start of the stage's end leads throughout it, so a new start has its line ready.
        let symbols = stage.map_or_else(|| self.grammar.clone(), |stage| conversion.grammar_after(stage.steps.end - 1));
        let steps = stage.map_or(step..=step, |stage| stage.steps.start..=stage.steps.end - 1);
        let rules = rules::of_history(&symbols, history, (step, steps), sources.first().copied(), |body, head| {
            let entry = &history.entries()[body.id];
            if Some(entry.value.head) == variable {
                *head = Tone::Accent;
            }
            rules::tint(
                body,
                faulty.contains(&body.id).then_some(Tone::No).or(sources.contains(&body.id).then_some(Tone::Accent)),
            );
            let its_step = if body.presence == Presence::Gone { entry.removed.unwrap_or(0) } else { entry.added };
            body.hot = Hot::click(Action::step(its_step)).pointing(format!("rule {}", body.id));
        });
        if rules.lines.is_empty() {
            let start = self.grammar.show(self.grammar.start());
            return Picture::Lines(vec![
                say!("{} has no rules.", start).into(),
                Line::aside("A grammar without rules generates the empty language ∅."),
            ]);
        }
        Picture::Rules(rules)
    }
}
