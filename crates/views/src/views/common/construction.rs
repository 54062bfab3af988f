//! The frame of any construction: its inputs side by side, and the grammar or machine that grows
//! from them.

use super::{travel, words};
use crate::cache::Kept;
use crate::frame::interaction::{Interaction, Target};
use crate::frame::key::Subject;
use crate::frame::{Card, Frame, Line, Pane, Part, Picture, Presence};
use crate::inputs::action::Action;
use crate::inputs::route::Route;
use crate::inputs::settings::{FirstOperand, Setting};
use crate::inputs::texts::TextKey;
use crate::pictures::machine::Machine;
use crate::pictures::rules;
use crate::views::interface::Context;
use cflab_core::Device;
use cflab_core::construction::{Construction, GrammarDraft, MachineDraft, Stage, Work};
use cflab_core::language::{Listing, Sample};
use cflab_core::text::Tone;

/// A grammar or machine, with these of its rules or moves in a tone.
pub fn device_picture(cx: &Context, device: &Device, lit: &[usize], tone: Tone) -> Picture {
    match device {
        Device::Grammar(grammar) if grammar.rules().is_empty() => {
            Picture::Lines(vec![Line::aside("No rules.")])
        }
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

/// What is the same at every step of a construction.
struct Product {
    /// The result, printed.
    text: String,
    operand: FirstOperand,
    words: Card,
}

fn product(cx: &Context, construction: &Kept<Construction>) -> Kept<Product> {
    cx.cache.keep(construction.clone(), |construction| {
        const TITLE: &str = "Words of the result";
        let result = construction.result();
        let words = match result.to_grammar() {
            Ok(grammar) => {
                words::card(TITLE, &Sample::new(Listing::new(&grammar)), result.alphabet())
            }
            Err(limit) => Card::new(TITLE, [Line::aside(limit.to_string())]),
        };
        let operand = if matches!(result, Device::Pda(_)) {
            FirstOperand::Pda
        } else {
            FirstOperand::Grammar
        };
        Product { text: result.print().trim_end().to_owned(), operand, words }
    })
}

impl Product {
    fn becomes(&self, role: &str, key: TextKey, action: Action) -> Action {
        action.with_text(key, &self.text).announced(format!("The result is now the {role}."))
    }

    /// Makes the result the current grammar or machine.
    fn adoption(&self) -> Part {
        let (name, route) = if self.operand == FirstOperand::Pda {
            ("automaton", Route::Pda)
        } else {
            ("grammar", Route::Grammar)
        };
        Part::button(
            format!("Use this {name}"),
            self.becomes(name, self.operand.input().key, Action::go(route)),
        )
    }
}

/// Buttons that make the result an operand of the next construction.
pub fn operand_tools(cx: &Context, construction: &Kept<Construction>) -> [Part; 2] {
    let product = product(cx, construction);
    let choose_first = Action::restart().with(Setting::First(product.operand));
    [
        Part::button(
            "as first operand",
            product.becomes("first operand", product.operand.input().key, choose_first),
        ),
        Part::button(
            "as second",
            product.becomes("second operand", TextKey::Second, Action::restart()),
        ),
    ]
}

/// `step` may be past the end, which counts as the end. In the view's trace, `delay` other steps
/// come before it.
pub fn frame(cx: &Context, construction: &Kept<Construction>, step: usize, delay: usize) -> Frame {
    let step = step.min(construction.last_step());
    let (stage, step_in_stage) = construction.locate(step);
    let explained = match cx.target {
        Some(Target::MadeIn(made)) if made <= step_in_stage => made,
        _ => step_in_stage,
    };
    let mut panes = input_panes(cx, stage, explained);
    let result = work(cx, stage, step_in_stage, delay + step - step_in_stage);
    let flights = travel::flights(&panes, &result);
    panes.push(if panes.is_empty() { result } else { result.titled("Result") });
    let product = product(cx, construction);
    Frame {
        step: step as u64,
        phases: construction.phases(),
        sentence: construction.sentence(step),
        tools: vec![product.adoption()],
        panes,
        flights,
        side: vec![product.words.clone()],
        ..Frame::default()
    }
}

/// The inputs, with the rules and moves lit that this step of the stage works from.
pub fn input_panes(cx: &Context, stage: &Stage, step: usize) -> Vec<Pane> {
    let sources = step.checked_sub(1).map_or(&[][..], |before| &stage.steps()[before].sources);
    // Diagrams are wide, so beside each other they would be too small to read.
    let is_stacked = stage.inputs.len() > 2 || matches!(stage.work, Work::Machine(_));
    let mut panes = Vec::new();
    for (place, (title, device)) in stage.inputs.iter().enumerate() {
        let lit: Vec<usize> = sources
            .iter()
            .filter(|(input, _)| *input == place)
            .map(|(_, number)| *number)
            .collect();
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

fn work(cx: &Context, stage: &Stage, step: usize, steps_before: usize) -> Pane {
    let interaction = |added: usize| {
        Interaction::click(Action::step(steps_before + added)).pointing(Target::MadeIn(added))
    };
    let last = stage.steps().len();
    match &stage.work {
        Work::Grammar(draft) => grammar_work(draft, step, last, interaction),
        Work::Machine(draft) => match machine_work(cx, draft, step, last, interaction) {
            list @ Picture::Lines(_) => {
                let fullest = machine_work(cx, draft, fullest_step(draft, last), last, |_| {
                    Interaction::default()
                });
                Pane::new(list).with_room_for(vec![fullest])
            }
            diagram => Pane::new(diagram),
        },
    }
}

/// The step that shows the most moves. A move is still shown in the step that removes it.
fn fullest_step(draft: &MachineDraft, last: usize) -> usize {
    let mut changes = vec![0_isize; last + 2];
    for entry in draft.history().entries() {
        changes[entry.added] += 1;
        changes[entry.removed.unwrap_or(last) + 1] -= 1;
    }
    let counts = changes[..=last].iter().scan(0, |count, change| {
        *count += change;
        Some(*count)
    });
    counts.enumerate().max_by_key(|&(_, count)| count).map_or(last, |(step, _)| step)
}

fn grammar_work(
    draft: &GrammarDraft,
    step: usize,
    last: usize,
    interaction: impl Fn(usize) -> Interaction,
) -> Pane {
    let is_pruned =
        step == last && draft.history().entries().iter().all(|entry| entry.removed != Some(step));
    let steps = if is_pruned { step..=step } else { 0..=last };
    let symbols = draft.grammar_after(0);
    let display = rules::of_history(&symbols, draft.history(), (step, steps), None, |body, _| {
        if body.presence != Presence::Gone {
            rules::tint(body, Some(draft.tone(body.id)));
        }
        body.interaction = interaction(draft.history().entries()[body.id].added);
    });
    if display.lines.is_empty() {
        return Pane::new(Picture::Lines(vec![Line::aside("No rules.")]));
    }
    let stand_ins = rules::stand_ins(&symbols, draft.history(), 0..=last, &display);
    Pane::new(Picture::Rules(display)).with_room_for(stand_ins)
}

fn machine_work(
    cx: &Context,
    draft: &MachineDraft,
    step: usize,
    last: usize,
    interaction: impl Fn(usize) -> Interaction,
) -> Picture {
    let (pda, history) = (draft.machine_after(step), draft.history());
    let ids: Vec<usize> = history.order().collect();
    let mut machine = Machine::with_moves(&pda, ids.iter().map(|&id| history.value(id)).collect());
    machine.diagram.final_start = Some(draft.machine_after(last).start().index());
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
    for (node, arrival) in
        machine.diagram.nodes.iter_mut().zip(pda.states().map(|state| draft.arrival(state)))
    {
        node.presence = if arrival > step { Presence::Coming } else { Presence::Here };
        node.tone = if arrival == step && step > 0 { Tone::Yes } else { Tone::Plain };
    }
    machine.picture(cx.cache)
}
