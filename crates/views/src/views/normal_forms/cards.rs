//! Beside the grammar: the details of the current pass, what is still to mend, the sizes, and the
//! final check.

use super::options::Set;
use super::scene::Scene;
use crate::frame::interaction::{Interaction, Target};
use crate::frame::{Card, Line, Look, Part};
use crate::inputs::action::Action;
use crate::inputs::settings::Setting;
use crate::pictures::window;
use crate::views::common::marking;
use cflab_core::grammar::{Form, Variable};
use cflab_core::normal_form::{Conversion, Event, Origin, RuleId, Stage, Style};
use cflab_core::text::{Text, Tone};
use cflab_core::{grouped, say};

const MOST_VARIANTS: usize = 12;
const MOST_CLOSURES: usize = 14;

/// What the step does in detail, or where the rule under the pointer came from.
pub fn step_details(scene: &Scene) -> Vec<Card> {
    if let Some(rule) = scene.pointed_rule() {
        return vec![origin(scene.conversion, rule)];
    }
    match scene.conversion.stage_of(scene.step) {
        Some(stage) => pass_details(scene, stage),
        None if scene.step == 0 => vec![plan(scene.conversion)],
        None => vec![final_check(scene)],
    }
}

fn origin(conversion: &Conversion, rule: RuleId) -> Card {
    let lines = [conversion.origin_sentence(rule).into(), Line::aside("Click to go to that step.")];
    Card::new("Where it came from", lines)
}

fn plan(conversion: &Conversion) -> Card {
    let mut lines = Vec::new();
    for (place, stage) in conversion.stages().iter().enumerate() {
        let text = say!("{}. {}", place + 1, stage.pass.title());
        lines.push(Line::clickable(text, Action::step(stage.steps.start)));
    }
    Card::new("The passes", lines)
}

/// What the pass has worked out so far: marked variables, variants of a body, or what unit rules
/// reach. With none of these, a card tells its method.
fn pass_details(scene: &Scene, stage: &Stage) -> Vec<Card> {
    let mut cards = Vec::new();
    if let Some(marking) = &stage.marking {
        // The first steps of such a pass mark one variable each.
        let steps_done = scene.step - stage.steps.start + 1;
        let progress = if steps_done > marking.order().len() {
            marking::Progress::Ended
        } else {
            marking::Progress::Marked(steps_done)
        };
        cards.push(marking::card(&stage.before, marking, progress));
    }
    cards.extend(variants(scene));
    cards.extend(unit_closures(scene, stage));
    if cards.is_empty() {
        cards.push(Card::new(stage.pass.title(), [Line::aside(stage.pass.method())]));
    }
    cards
}

/// At a step that adds a variant of a body (the body without some nullable variables), that body
/// and its latest variants.
fn variants(scene: &Scene) -> Option<Card> {
    let conversion = scene.conversion;
    let history = conversion.history();
    if conversion.event(scene.step) != Some(&Event::AddVariant) {
        return None;
    }
    let newest = history.added_by(scene.step).next()?;
    let source = *conversion.origin(newest).sources().first()?;
    let body = &history.value(source).body;
    let remark = |text: &str| Part::from(Text::from(text).toned(Tone::Soft));
    let mut lines = Vec::new();
    // The variants of one body are added in a row, so their ids count down from the newest.
    for id in (0..=newest).rev().take(MOST_VARIANTS) {
        let dropped = match conversion.origin(id) {
            Origin::Variant { of, dropped } if *of == source => dropped,
            _ => break,
        };
        let struck = scene.grammar.show_form_toned(body, |index| {
            if dropped.contains(&index) { Tone::Struck } else { Tone::Plain }
        });
        let tone = if id == newest { Tone::Yes } else { Tone::Plain };
        let variant = scene.grammar.show_form(&history.value(id).body).toned(tone);
        let line = Line::of([struck.into(), remark("gives"), variant.into()]);
        lines.push(line.current_if(id == newest));
    }
    lines.push(Line::of([scene.grammar.show_form(body).into(), remark("is kept")]));
    lines.reverse();
    Some(Card::new("Variants of this body", lines))
}

/// In the pass for unit rules, what each variable reaches, as far as that is worked out.
fn unit_closures(scene: &Scene, stage: &Stage) -> Option<Card> {
    let mut closures = Vec::new();
    // They are the first steps of the pass.
    for step in stage.steps.start..=scene.step {
        let Some(Event::UnitClosure { variable, reaches }) = scene.conversion.event(step) else {
            break;
        };
        closures.push(UnitClosure { step, variable: *variable, reaches });
    }
    if closures.is_empty() {
        return None;
    }
    let latest = window(closures.len(), closures.len(), MOST_CLOSURES);
    let mut lines = Vec::new();
    for closure in &closures[latest] {
        let is_current = closure.step == scene.step;
        let tone = if is_current { Tone::Accent } else { Tone::Plain };
        let name = scene.grammar.show(closure.variable).toned(tone);
        let reached = closure.reaches.iter().map(|&variable| scene.grammar.show(variable));
        lines.push(Line::from(say!("{}: {}", name, Text::set(reached))).current_if(is_current));
    }
    Some(Card::new("Reached by unit rules", lines))
}

/// What a variable reaches by unit rules, and the step that finds it.
struct UnitClosure<'a> {
    step: usize,
    variable: Variable,
    reaches: &'a [Variable],
}

/// Compares the words of the result with those of the given grammar, and names what keeps the
/// result from the normal form.
fn final_check(scene: &Scene) -> Card {
    let check = scene.cx.cache.keep(scene.conversion.clone(), |conversion| conversion.check());
    let mut lines = vec![Line::from(check.sentence())];
    // The first obstacle is in the step's sentence.
    lines.extend(scene.conversion.obstacles().into_iter().skip(1).map(Line::aside));
    Card::new("Checked word by word", lines)
}

/// What keeps the grammar from the normal form. Pointing at a fault lights its rules.
pub fn faults(scene: &Scene) -> Card {
    let faults = scene.conversion.form().faults(&scene.grammar);
    let mut lines = Vec::new();
    for (place, (fault, rules)) in faults.into_iter().enumerate() {
        let text = fault.counted(rules.len()).into();
        let interaction = Interaction::default().pointing(Target::Line(place));
        lines.push(Line::of([Part { text, interaction, ..Part::default() }]));
    }
    if lines.is_empty() {
        lines.push(say!("Nothing").toned(Tone::Yes).into());
    }
    Card::new("Still to mend", lines)
}

/// The size of the grammar once a step is done.
struct SizeAfter {
    step: usize,
    size: usize,
}

/// At the beginning, and at the end of each pass.
fn measure_sizes(conversion: &Conversion) -> Vec<SizeAfter> {
    let size_after = |step: usize| SizeAfter { step, size: conversion.grammar_after(step).size() };
    let mut sizes = vec![size_after(0)];
    for stage in conversion.stages() {
        sizes.push(size_after(stage.steps.end - 1));
    }
    sizes
}

/// The size as given, and after each pass so far that had work to do.
pub fn sizes(scene: &Scene) -> Card {
    let conversion = scene.conversion;
    let sizes = scene.cx.cache.keep(conversion.clone(), |conversion| measure_sizes(conversion));
    let mut lines = Vec::new();
    for &SizeAfter { step, size } in sizes.iter() {
        if step <= scene.step && conversion.event(step) != Some(&Event::NothingToDo) {
            let name = conversion.stage_of(step).map_or("As given", |stage| stage.pass.title());
            lines.push(Line::aside(say!("{}: {}", name, size)));
        }
    }
    if scene.step == conversion.last_step() && conversion.form() == Form::Chomsky {
        lines.push(rival_size_line(scene));
    }
    Card::new("Size in symbols, after each pass", lines)
}

/// The size that another order of the passes would give.
fn rival_size_line(scene: &Scene) -> Line {
    let cx = scene.cx;
    let rival = if cx.settings.style == Style::Compact { Style::Standard } else { Style::Compact };
    let size = cx.cache.keep((scene.conversion.clone(), rival), |(conversion, rival)| {
        match Conversion::chomsky(&conversion.grammar_after(0), &rival.convention()) {
            Ok(converted) => grouped(converted.result().size()),
            Err(_) => "past the limit".to_owned(),
        }
    });
    let switch = Action::restart().with(Setting::Style(rival)).with(Set::Passes(None)).at_end();
    let link = Part::new("Show", Look::Link, switch);
    Line::aside(say!("{} order: {}", rival.title(), size.as_str())).and(link)
}
