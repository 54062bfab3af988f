//! The two decision procedures, as traces.

use crate::frame::{Card, Frame, Line, Pane, Picture, Presence};
use crate::pictures::diagram::{Arrow, Diagram, Node};
use crate::pictures::{rules, window};
use crate::views::Context;
use crate::views::normal_forms::marking_card;
use cflab_core::grammar::{Finiteness, FinitenessStep, Grammar, Marking, Property, Variable};
use cflab_core::say;
use cflab_core::text::{Phase, Tone};
use std::collections::BTreeSet;

/// A graph of more variables is not drawn; its rules are marked instead.
const MOST_DRAWN: usize = 40;

pub fn emptiness(cx: &Context, grammar: &Grammar) -> Frame {
    let marking = Marking::new(grammar, Property::Generating);
    let marks = marking.order();
    let mut phases = Phase::runs(marks.iter().map(|mark| format!("Round {}", mark.1)));
    phases.push(Phase::new("Answer", 2));
    let step = cx.step(&phases) as usize;
    let mut marked: BTreeSet<Variable> = BTreeSet::new();
    marked.extend(marks.iter().take(step).map(|mark| mark.0));
    let witness = step.checked_sub(1).and_then(|place| marking.witness(marks.get(place)?.0));
    let display = rules::of_grammar(grammar, witness, |body, head| {
        let rule = &grammar.rules()[body.id];
        let is_marked = |at: usize| rule.body[at].variable().is_some_and(|variable| marked.contains(&variable));
        body.text = grammar.show_form_toned(&rule.body, |at| {
            if body.is_current {
                Tone::Accent
            } else if is_marked(at) {
                Tone::Yes
            } else {
                Tone::Plain
            }
        });
        *head = if marked.contains(&rule.head) {
            Tone::Yes
        } else if step > marks.len() {
            Tone::No
        } else {
            Tone::Plain
        };
    });
    let start = grammar.show(grammar.start());
    let sentence = match step.checked_sub(1) {
        None => say!(
            "Is the language empty? Mark each variable that has a body of terminals and marked variables, until nothing changes."
        ),
        Some(place) if place < marks.len() => marking.sentence(grammar, place),
        Some(place) if place == marks.len() => marking.conclusion(grammar),
        _ if marking.has(grammar.start()) => {
            say!("The start variable {} is marked, so the language is not empty.", start.toned(Tone::Yes))
        }
        _ => say!("The start variable {} is not marked, so the language is empty.", start.toned(Tone::No)),
    };
    let card = marking_card(grammar, &marking, step.min(marks.len()), step > marks.len());
    Frame {
        step: step as u64,
        phases,
        sentence,
        panes: vec![Pane::new(Picture::Rules(display))],
        cards: vec![card],
        ..Frame::default()
    }
}

pub fn finiteness(cx: &Context, grammar: &Grammar) -> Frame {
    let finiteness = cx.cache.keep("finiteness", cx.signature(&["g"]), || Finiteness::new(grammar));
    let steps = finiteness.steps();
    let phases = Phase::runs(steps[1..].iter().map(|step| step.phase()));
    let number = cx.step(&phases) as usize;
    let step = steps[number];
    let cycle = finiteness.embedding.as_ref().map_or(&[][..], |embedding| &embedding.cycle);
    let walked = &cycle[..steps[..=number].iter().filter(|step| matches!(step, FinitenessStep::Cycle(_))).count()];
    let lit: Vec<usize> = match step {
        FinitenessStep::Arrows(head) => {
            finiteness.rules.iter().copied().filter(|&rule| grammar.rules()[rule].head == head).collect()
        }
        _ => walked.iter().map(|place| place.0).collect(),
    };
    let display = rules::of_grammar(grammar, lit.last().copied(), |body, _| {
        let is_useless = number > 0 && finiteness.rules.binary_search(&body.id).is_err();
        rules::tint(body, is_useless.then_some(Tone::Struck).or(lit.contains(&body.id).then_some(Tone::Accent)));
    });
    let mut panes = vec![Pane::new(Picture::Rules(display))];
    if (1..=MOST_DRAWN).contains(&finiteness.useful.len()) {
        panes.push(
            Pane::new(Picture::Drawing(graph(grammar, &finiteness, &steps[..=number], walked).draw(cx.cache)))
                .weighing(1.2),
        );
    }
    let forms = finiteness.derivation(
        grammar,
        window(walked.len() + 1, walked.len(), 12),
        step == FinitenessStep::Answer || step == FinitenessStep::Terminals,
    );
    let lines = if walked.is_empty() {
        vec![Line::aside("A cycle in the graph will give one.")]
    } else {
        forms.into_iter().map(Line::from).collect()
    };
    let cards = vec![Card::new("A variable that derives itself", lines)];
    Frame {
        step: number as u64,
        phases,
        sentence: finiteness.sentence(grammar, step),
        panes,
        cards,
        ..Frame::default()
    }
}

fn graph(grammar: &Grammar, finiteness: &Finiteness, done: &[FinitenessStep], walked: &[(usize, usize)]) -> Diagram {
    let place = |variable: Variable| finiteness.useful.binary_search(&variable).unwrap_or(0);
    let useful_rules = finiteness.rules.iter().map(|&rule| &grammar.rules()[rule]);
    let mut pairs: BTreeSet<(Variable, Variable)> = BTreeSet::new();
    pairs.extend(useful_rules.flat_map(|rule| rule.variables().map(|to| (rule.head, to))));
    let on_cycle =
        |&(rule, at): &(usize, usize)| Some((grammar.rules()[rule].head, grammar.rules()[rule].body[at].variable()?));
    let on_cycle: Vec<(Variable, Variable)> = walked.iter().filter_map(on_cycle).collect();
    let arrow = |&(from, to): &(Variable, Variable)| Arrow {
        from: place(from),
        to: place(to),
        presence: if done.contains(&FinitenessStep::Arrows(from)) { Presence::Here } else { Presence::Coming },
        tone: if on_cycle.contains(&(from, to)) || done.last() == Some(&FinitenessStep::Arrows(from)) {
            Tone::Accent
        } else {
            Tone::Plain
        },
        ..Arrow::default()
    };
    let node = |&variable: &Variable| Node {
        name: grammar.name(variable).to_owned(),
        label: grammar.show(variable),
        tone: if on_cycle.iter().any(|pair| pair.0 == variable) { Tone::Accent } else { Tone::Plain },
        ..Node::default()
    };
    Diagram {
        nodes: finiteness.useful.iter().map(node).collect(),
        arrows: pairs.iter().map(arrow).collect(),
        start: place(grammar.start()),
        ..Diagram::default()
    }
}
