//! Deciding whether the language is finite, by looking for a cycle in the dependency graph.

use crate::frame::refusal::Outcome;
use crate::frame::{Card, Frame, Line, Pane, Picture, Presence, Rules};
use crate::pictures::diagram::{Arrow, Diagram, Node};
use crate::pictures::{rules, window};
use crate::views::interface::Context;
use cflab_core::grammar::{Finiteness, FinitenessStep, Grammar, Variable};
use cflab_core::text::{Phase, Tone};

/// A graph of more variables is not drawn; its rules are marked instead.
const MOST_DRAWN: usize = 40;
const MOST_FORMS: usize = 12;

pub fn frame(cx: &Context) -> Outcome {
    let grammar = cx.grammar()?;
    let finiteness = cx.cache.keep(grammar.clone(), |grammar| Finiteness::new(grammar));
    let steps = finiteness.steps();
    // Step 0 belongs to no phase.
    let phases = Phase::runs(steps[1..].iter().map(|step| step.phase()));
    let number = cx.step(&phases);
    let step = steps[number];

    let mut panes = vec![Pane::new(Picture::Rules(marked_rules(&grammar, &finiteness, step)))];
    if (1..=MOST_DRAWN).contains(&finiteness.useful.len()) {
        let drawing = graph(&grammar, &finiteness, &steps[..=number]).draw(cx.cache);
        panes.push(Pane::new(Picture::Drawing(drawing)));
    }
    Ok(Frame {
        step: number as u64,
        phases,
        sentence: finiteness.sentence(&grammar, step),
        panes,
        cards: vec![derivation_card(&grammar, &finiteness, step)],
        ..Frame::default()
    })
}

/// The rules of the step are lit. After the beginning, the useless rules are struck out.
fn marked_rules(grammar: &Grammar, finiteness: &Finiteness, step: FinitenessStep) -> Rules {
    let lit = finiteness.rules_of(grammar, step);
    rules::of_grammar(grammar, lit.last().copied(), |body, _| {
        // The useful rules are in the order of the grammar.
        let is_useful = finiteness.rules.binary_search(&body.id).is_ok();
        if step != FinitenessStep::Begin && !is_useful {
            rules::tint(body, Some(Tone::Struck));
        } else if lit.contains(&body.id) {
            rules::tint(body, Some(Tone::Accent));
        }
    })
}

/// The derivation along the cycle, as far as the step has walked it.
fn derivation_card(grammar: &Grammar, finiteness: &Finiteness, step: FinitenessStep) -> Card {
    let walked = finiteness.walked(step).len();
    let is_complete = matches!(step, FinitenessStep::Terminals | FinitenessStep::Answer);
    let lines = if walked > 0 {
        let shown = window(walked + 1, walked, MOST_FORMS);
        finiteness.derivation(grammar, shown, is_complete).into_iter().map(Line::from).collect()
    } else if is_complete {
        vec![Line::aside("None does so with something beside it.")]
    } else {
        vec![Line::aside("A cycle in the graph will give one.")]
    };
    Card::new("A variable that derives itself", lines)
}

/// The dependency graph once these steps are done. The last of them is the current one.
fn graph(grammar: &Grammar, finiteness: &Finiteness, steps_done: &[FinitenessStep]) -> Diagram {
    let step = steps_done[steps_done.len() - 1];
    let walked_arrows = finiteness.walked_arrows(grammar, step);
    // The nodes are the useful variables, which are in the order of the grammar.
    let node_number = |variable: Variable| finiteness.useful.binary_search(&variable).unwrap_or(0);

    let mut diagram = Diagram { start: node_number(grammar.start()), ..Diagram::default() };
    for &variable in &finiteness.useful {
        let is_walked = walked_arrows.iter().any(|&(from, _)| from == variable);
        diagram.nodes.push(Node {
            name: grammar.name(variable).to_owned(),
            label: grammar.show(variable),
            tone: if is_walked { Tone::Accent } else { Tone::Plain },
            ..Node::default()
        });
    }
    for (from, to) in finiteness.arrows(grammar) {
        let drawing_step = FinitenessStep::Arrows(from);
        let is_drawn = steps_done.contains(&drawing_step);
        let is_lit = step == drawing_step || walked_arrows.contains(&(from, to));
        diagram.arrows.push(Arrow {
            from: node_number(from),
            to: node_number(to),
            presence: if is_drawn { Presence::Here } else { Presence::Coming },
            tone: if is_lit { Tone::Accent } else { Tone::Plain },
            ..Arrow::default()
        });
    }
    diagram
}
