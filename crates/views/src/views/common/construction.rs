//! The frame of any construction: its inputs side by side, and the grammar or machine that grows
//! from them.
//!
//! A construction has one or more stages, each with its own inputs and result.

use super::product::Product;
use super::travel;
use crate::cache::Kept;
use crate::frame::interaction::{Interaction, Target};
use crate::frame::key::Subject;
use crate::frame::{Body, Frame, Line, Pane, Picture, Presence};
use crate::inputs::action::Action;
use crate::pictures::machine::Machine;
use crate::pictures::rules;
use crate::views::interface::Context;
use cflab_core::Device;
use cflab_core::construction::{Construction, GrammarDraft, MachineDraft, Stage, Work};
use cflab_core::text::Tone;

pub use super::product::operand_tools;

/// A grammar or machine, in which the rules or moves with the numbers `lit` have the colour `tone`.
pub fn device_picture(cx: &Context, device: &Device, lit: &[usize], tone: Tone) -> Picture {
    match device {
        Device::Grammar(grammar) if grammar.rules().is_empty() => no_rules(),
        Device::Grammar(grammar) => Picture::Rules(rules::marked(grammar, lit, tone)),
        Device::Pda(pda) => {
            let mut machine = Machine::new(pda);
            for &number in lit {
                machine.diagram.arrows[number].tone = tone;
            }
            machine.picture(cx.cache)
        }
    }
}

fn no_rules() -> Picture {
    Picture::Lines(vec![Line::aside("No rules.")])
}

/// The construction at `step`, or at its end if `step` is past that. `earlier_steps` is how many
/// steps the view shows before the construction begins.
pub fn frame(
    cx: &Context,
    construction: &Kept<Construction>,
    step: usize,
    earlier_steps: usize,
) -> Frame {
    let step = step.min(construction.last_step());
    let (stage, step_in_stage) = construction.locate(step);
    // Pointing at a rule or move of the result lights what it was made from.
    let explained_step = match cx.target {
        Some(Target::MadeIn(made)) if made <= step_in_stage => made,
        _ => step_in_stage,
    };
    let mut panes = input_panes(cx, stage, explained_step);
    let progress = Progress {
        step: step_in_stage,
        last_step: stage.steps().len(),
        steps_before: earlier_steps + step - step_in_stage,
    };
    let result = match &stage.work {
        Work::Grammar(draft) => grammar_pane(draft, progress),
        Work::Machine(draft) => machine_pane(cx, draft, progress),
    };
    let flights = travel::flights(&panes, &result);
    panes.push(if panes.is_empty() { result } else { result.titled("Result") });
    let product = Product::of(cx, construction);
    Frame {
        step: step as u64,
        phases: construction.phases(),
        sentence: construction.sentence(step),
        tools: vec![product.adoption_button()],
        panes,
        flights,
        side: vec![product.words.clone()],
        ..Frame::default()
    }
}

/// The inputs, with the rules and moves lit that this step of the stage works from.
pub fn input_panes(cx: &Context, stage: &Stage, step: usize) -> Vec<Pane> {
    let sources = if step == 0 { &[][..] } else { &stage.steps()[step - 1].sources };
    // Diagrams are wide, so beside each other they would be too small to read.
    let is_stacked = stage.inputs.len() > 2 || matches!(stage.work, Work::Machine(_));
    let mut panes = Vec::new();
    for (place, (title, device)) in stage.inputs.iter().enumerate() {
        let in_this_input = sources.iter().filter(|&&(input, _)| input == place);
        let lit: Vec<usize> = in_this_input.map(|&(_, number)| number).collect();
        let tone = if stage.inputs.len() == 1 {
            Tone::Accent
        } else if place == 0 {
            Tone::Left
        } else {
            Tone::Right
        };
        let pane = Pane::new(device_picture(cx, device, &lit, tone)).titled(title.as_str());
        panes.push(Pane {
            subject: Subject::Operand(place),
            is_below: place > 0 && is_stacked,
            ..pane
        });
    }
    panes
}

/// How far a stage has got.
#[derive(Clone, Copy)]
struct Progress {
    /// Both count within the stage.
    step: usize,
    last_step: usize,
    /// How many steps of the view's trace come before the stage.
    steps_before: usize,
}

impl Progress {
    /// What the pointer does on a rule or move that step `added` of the stage has made: a click
    /// goes to that step, and pointing lights what it was made from.
    fn interaction(self, added: usize) -> Interaction {
        Interaction::click(Action::step(self.steps_before + added)).pointing(Target::MadeIn(added))
    }
}

/// The growing grammar at this step, with room kept for the rules to come.
fn grammar_pane(draft: &GrammarDraft, progress: Progress) -> Pane {
    let Progress { step, last_step, .. } = progress;
    let history = draft.history();
    // At the end the gaps of removed rules close, unless a rule is still being struck out. The pane
    // keeps its room even then, by its unseen stand-ins, so that the scale is steady.
    let removes_a_rule = history.entries().iter().any(|entry| entry.removed == Some(step));
    let is_finished = step == last_step && !removes_a_rule;
    let reserved_steps = if is_finished { step..=step } else { 0..=last_step };
    let colour_and_link = |body: &mut Body, _: &mut Tone| {
        if body.presence != Presence::Gone {
            rules::tint(body, Some(draft.tone(body.id)));
        }
        body.interaction = progress.interaction(history.entries()[body.id].added);
    };
    let symbols = draft.grammar_after(0);
    let display = rules::of_history(&symbols, history, step, reserved_steps, None, colour_and_link);
    if display.lines.is_empty() {
        return Pane::new(no_rules());
    }
    let stand_ins = rules::stand_ins(&symbols, history, 0..=last_step, &display);
    Pane::new(Picture::Rules(display)).with_room_for(stand_ins)
}

/// The growing machine at this step. A diagram keeps room for all its moves by itself. A list of
/// moves is given its longest version as an unseen stand-in, to keep that room.
fn machine_pane(cx: &Context, draft: &MachineDraft, progress: Progress) -> Pane {
    let Progress { step, last_step, .. } = progress;
    let picture = machine_picture(cx, draft, step, last_step, |added| progress.interaction(added));
    if !matches!(picture, Picture::Lines(_)) {
        return Pane::new(picture);
    }
    let fullest = fullest_step(draft, last_step);
    let stand_in = machine_picture(cx, draft, fullest, last_step, |_| Interaction::default());
    Pane::new(picture).with_room_for(vec![stand_in])
}

/// The last of the steps that show the most moves. A move is still shown in the step that removes
/// it.
fn fullest_step(draft: &MachineDraft, last_step: usize) -> usize {
    // For each step, how many more moves it shows than the step before.
    let mut changes = vec![0_isize; last_step + 2];
    for entry in draft.history().entries() {
        changes[entry.added] += 1;
        changes[entry.removed.unwrap_or(last_step) + 1] -= 1;
    }
    let mut fullest = 0;
    let mut highest_count = 0;
    let mut count = 0;
    for (step, change) in changes[..=last_step].iter().enumerate() {
        count += change;
        if count >= highest_count {
            highest_count = count;
            fullest = step;
        }
    }
    fullest
}

/// The machine at `step`, with what the step adds or removes in colour. `interaction` takes the
/// step that adds a move, and says what the pointer does on that move.
fn machine_picture(
    cx: &Context,
    draft: &MachineDraft,
    step: usize,
    last_step: usize,
    interaction: impl Fn(usize) -> Interaction,
) -> Picture {
    let pda = draft.machine_after(step);
    let history = draft.history();
    let ids: Vec<usize> = history.order().collect();
    let mut machine = Machine::with_moves(&pda, ids.iter().map(|&id| history.value(id)).collect());
    machine.diagram.final_start = Some(draft.machine_after(last_step).start().index());
    for (arrow, &id) in machine.diagram.arrows.iter_mut().zip(&ids) {
        let entry = &history.entries()[id];
        arrow.presence = rules::presence(entry, step);
        arrow.tone = match arrow.presence {
            Presence::Arriving => Tone::Yes,
            Presence::Leaving => Tone::Struck,
            _ => draft.tone(id),
        };
        arrow.interaction = interaction(entry.added);
    }
    for (node, state) in machine.diagram.nodes.iter_mut().zip(pda.states()) {
        let arrival = draft.arrival(state);
        node.presence = if arrival > step { Presence::Coming } else { Presence::Here };
        node.tone = if arrival == step && step > 0 { Tone::Yes } else { Tone::Plain };
    }
    machine.picture(cx.cache)
}
