//! The frame of any construction: its inputs side by side, and the grammar or machine that grows from them.

use super::Context;
use super::words::Sample;
use crate::action::Action;
use crate::frame::{Card, Frame, Hot, Line, Pane, Part, Picture, Presence};
use crate::pictures::machine::Machine;
use crate::pictures::rules;
use cflab_core::Device;
use cflab_core::construction::{Construction, GrammarDraft, MachineDraft, Stage, Work};
use cflab_core::language::Listing;
use cflab_core::text::Tone;

/// A grammar or machine, with these of its rules or moves in a tone.
pub fn device_picture(cx: &Context, device: &Device, lit: &[usize], tone: Tone) -> Picture {
    match device {
        Device::Grammar(grammar) if grammar.rules().is_empty() => Picture::Lines(vec![Line::aside("No rules.")]),
        Device::Grammar(grammar) => Picture::Rules(rules::marked(grammar, lit, tone)),
        Device::Pda(pda) => {
            let mut machine = Machine::new(pda);
            lit.iter().for_each(|&number| machine.diagram.arrows[number].tone = tone);
            machine.picture(cx.cache)
        }
    }
}

/// Makes a device the current grammar or machine; in the constructions view, also an operand of the next one.
fn adoptions(cx: &Context, device: &Device) -> Vec<Part> {
    let (name, route, key, first) = match device {
        Device::Grammar(_) => ("grammar", "grammar", "g", ""),
        Device::Pda(_) => ("automaton", "pda", "m", "pda"),
    };
    let text = device.print();
    let making = |action: Action, key: &str, role: &str| {
        action.with(key, text.trim_end()).announced(format!("The result is now the {role}."))
    };
    let mut parts = vec![Part::button(format!("Use this {name}"), making(Action::go(route), key, name))];
    if cx.link.route() == "constructions" {
        parts.push(Part::button(
            "as first operand",
            making(Action::restart().option("first", first), key, "first operand"),
        ));
        parts.push(Part::button("as second", making(Action::restart(), "b", "second operand")));
    }
    parts
}

/// `signature` must differ for different constructions. `step` may be past the end, which counts as the end.
pub fn frame(cx: &Context, construction: &Construction, signature: String, step: usize) -> Frame {
    let step = step.min(construction.last_step());
    let (stage, own) = construction.locate(step);
    let pointed = cx.pointed("made").first().copied().filter(|&made| made <= own);
    let sources = pointed.unwrap_or(own).checked_sub(1).map_or(&[][..], |at| &stage.steps()[at].sources);
    let input = |(at, (title, device)): (usize, &(String, Device))| {
        let lit: Vec<usize> = sources.iter().filter(|source| source.0 == at).map(|source| source.1).collect();
        let tone = if stage.inputs.len() == 1 { Tone::Accent } else { [Tone::Left, Tone::Right][at.min(1)] };
        // Diagrams are wide, so beside each other they would be too small to read.
        let is_below = at > 0 && (stage.inputs.len() > 2 || matches!(stage.work, Work::Machine(_)));
        Pane { is_below, ..Pane::new(device_picture(cx, device, &lit, tone)).titled(&**title) }
    };
    let mut panes: Vec<Pane> = stage.inputs.iter().enumerate().map(input).collect();
    let result = Pane::new(work(cx, stage, own, step - own)).weighing(1.35);
    panes.push(if panes.is_empty() { result } else { result.titled("Result") });
    let outcome = cx.cache.keep("outcome", signature, || {
        let result = construction.result();
        let words = match result.to_grammar() {
            Ok(grammar) => Sample::new(Listing::new(&grammar)).card("Words of the result", result.alphabet()),
            Err(limit) => Card::new("Words of the result", [Line::aside(limit.to_string())]),
        };
        (adoptions(cx, &result), words)
    });
    Frame {
        step: step as u64,
        phases: construction.phases(),
        sentence: construction.sentence(step),
        tools: outcome.0.clone(),
        panes,
        side: vec![outcome.1.clone()],
        ..Frame::default()
    }
}

fn work(cx: &Context, stage: &Stage, step: usize, steps_before: usize) -> Picture {
    let hot = |added: usize| Hot::click(Action::step(steps_before + added)).pointing(format!("made {added}"));
    let last = stage.steps().len();
    match &stage.work {
        Work::Grammar(draft) => grammar_work(draft, step, last, hot),
        Work::Machine(draft) => machine_work(cx, draft, step, last, hot),
    }
}

fn grammar_work(draft: &GrammarDraft, step: usize, last: usize, hot: impl Fn(usize) -> Hot) -> Picture {
    let is_pruned = step == last && draft.history().entries().iter().all(|entry| entry.removed != Some(step));
    let steps = if is_pruned { step..=step } else { 0..=last };
    let display = rules::of_history(&draft.grammar_after(0), draft.history(), (step, steps), None, |body, _| {
        rules::tint(body, Some(draft.tone(body.id)).filter(|_| body.presence != Presence::Gone));
        body.hot = hot(draft.history().entries()[body.id].added);
    });
    if display.lines.is_empty() { Picture::Lines(vec![Line::aside("No rules.")]) } else { Picture::Rules(display) }
}

fn machine_work(cx: &Context, draft: &MachineDraft, step: usize, last: usize, hot: impl Fn(usize) -> Hot) -> Picture {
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
        arrow.hot = hot(entry.added);
    }
    for (node, arrival) in machine.diagram.nodes.iter_mut().zip(pda.states().map(|state| draft.arrival(state))) {
        node.presence = if arrival > step { Presence::Coming } else { Presence::Here };
        node.tone = if arrival == step && step > 0 { Tone::Yes } else { Tone::Plain };
    }
    machine.picture(cx.cache)
}
