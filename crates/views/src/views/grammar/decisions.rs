//! The two decision procedures, as traces.

use crate::frame::refusal::Outcome;
use crate::frame::{Card, Frame, Line, Pane, Picture, Presence};
use crate::pictures::diagram::{Arrow, Diagram, Node};
use crate::pictures::{rules, window};
use crate::views::common::marking;
use crate::views::interface::Context;
use cflab_core::grammar::{
    Emptiness, EmptinessStep, Finiteness, FinitenessStep, Grammar, Variable,
};
use cflab_core::text::{Phase, Tone};

/// A graph of more variables is not drawn; its rules are marked instead.
const MOST_DRAWN: usize = 40;
const MOST_FORMS: usize = 12;

pub fn emptiness(cx: &Context) -> Outcome {
    let grammar = cx.grammar()?;
    let emptiness = cx.cache.keep(grammar.clone(), |grammar| Emptiness::new(grammar));
    let phases = emptiness.phases();
    let number = cx.step(&phases);
    let step = emptiness.step(number);
    let has_ended = matches!(step, EmptinessStep::MarkingEnds | EmptinessStep::Answer);
    let marks = emptiness.marked_after(step);
    let mut is_marked = vec![false; grammar.variable_count()];
    for (variable, _) in marks {
        is_marked[variable.index()] = true;
    }

    let display = rules::of_grammar(&grammar, emptiness.rule_of(step), |body, head| {
        let rule = &grammar.rules()[body.id];
        body.text = grammar.show_form_toned(&rule.body, |at| match rule.body[at].variable() {
            _ if body.is_current => Tone::Accent,
            Some(variable) if is_marked[variable.index()] => Tone::Yes,
            _ => Tone::Plain,
        });
        if is_marked[rule.head.index()] {
            *head = Tone::Yes;
        } else if has_ended {
            *head = Tone::No;
        }
    });
    Ok(Frame {
        step: number as u64,
        phases,
        sentence: emptiness.sentence(&grammar, step),
        panes: vec![Pane::new(Picture::Rules(display))],
        cards: vec![marking::card(&grammar, emptiness.marking(), marks.len(), has_ended)],
        ..Frame::default()
    })
}

pub fn finiteness(cx: &Context) -> Outcome {
    let grammar = cx.grammar()?;
    let finiteness = cx.cache.keep(grammar.clone(), |grammar| Finiteness::new(grammar));
    let steps = finiteness.steps();
    let phases = Phase::runs(steps[1..].iter().map(|step| step.phase()));
    let number = cx.step(&phases);
    let step = steps[number];
    let walked = finiteness.walked(step);

    let lit = finiteness.rules_of(&grammar, step);
    let display = rules::of_grammar(&grammar, lit.last().copied(), |body, _| {
        if step != FinitenessStep::Begin && finiteness.rules.binary_search(&body.id).is_err() {
            rules::tint(body, Some(Tone::Struck));
        } else if lit.contains(&body.id) {
            rules::tint(body, Some(Tone::Accent));
        }
    });
    let mut panes = vec![Pane::new(Picture::Rules(display))];
    if (1..=MOST_DRAWN).contains(&finiteness.useful.len()) {
        let drawing = graph(&grammar, &finiteness, &steps[..=number]).draw(cx.cache);
        panes.push(Pane::new(Picture::Drawing(drawing)));
    }

    let is_complete = matches!(step, FinitenessStep::Terminals | FinitenessStep::Answer);
    let lines = if !walked.is_empty() {
        let shown = window(walked.len() + 1, walked.len(), MOST_FORMS);
        finiteness.derivation(&grammar, shown, is_complete).into_iter().map(Line::from).collect()
    } else if is_complete {
        vec![Line::aside("None does so with something beside it.")]
    } else {
        vec![Line::aside("A cycle in the graph will give one.")]
    };
    Ok(Frame {
        step: number as u64,
        phases,
        sentence: finiteness.sentence(&grammar, step),
        panes,
        cards: vec![Card::new("A variable that derives itself", lines)],
        ..Frame::default()
    })
}

/// The dependency graph once the steps `done` are done.
fn graph(grammar: &Grammar, finiteness: &Finiteness, done: &[FinitenessStep]) -> Diagram {
    let step = done[done.len() - 1];
    let on_cycle = finiteness.walked_arrows(grammar, step);
    let place = |variable: Variable| finiteness.useful.binary_search(&variable).unwrap_or(0);
    let accent_if = |is_lit: bool| if is_lit { Tone::Accent } else { Tone::Plain };
    let arrow = |(from, to): (Variable, Variable)| Arrow {
        from: place(from),
        to: place(to),
        presence: if done.contains(&FinitenessStep::Arrows(from)) {
            Presence::Here
        } else {
            Presence::Coming
        },
        tone: accent_if(on_cycle.contains(&(from, to)) || step == FinitenessStep::Arrows(from)),
        ..Arrow::default()
    };
    let node = |&variable: &Variable| Node {
        name: grammar.name(variable).to_owned(),
        label: grammar.show(variable),
        tone: accent_if(on_cycle.iter().any(|&(from, _)| from == variable)),
        ..Node::default()
    };
    Diagram {
        nodes: finiteness.useful.iter().map(node).collect(),
        arrows: finiteness.arrows(grammar).into_iter().map(arrow).collect(),
        start: place(grammar.start()),
        ..Diagram::default()
    }
}
