//! Derive by hand. The link holds the choices as pairs of a tree node and a rule.

use crate::action::Action;
use crate::frame::{Card, Frame, Hot, Line, Look, Pane, Part, Picture, Presence, Verdict};
use crate::pictures::tree::Growth;
use crate::views::context::joined;
use crate::views::{Context, Outcome};
use cflab_core::grammar::Grammar;
use cflab_core::say;
use cflab_core::text::{Phase, Text, Tone};
use cflab_core::tree::{NodeId, Tree};

/// The tree after those of `choices` that are legal, and the choices that are.
fn replay(grammar: &Grammar, choices: &[usize]) -> (Tree, Vec<[usize; 2]>) {
    let mut tree = Tree::new(grammar.start());
    let mut apply = |&[node, number]: &[usize; 2]| {
        let (leaf, rule) = (tree.nodes().get(node)?, grammar.rules().get(number)?);
        (leaf.children.is_empty() && leaf.variable() == Some(rule.head)).then(|| tree.expand(node, number, rule))?;
        Some([node, number])
    };
    let legal = choices.as_chunks().0.iter().take(2_000).map_while(&mut apply).collect();
    (tree, legal)
}

pub fn frame(cx: &Context, grammar: &Grammar) -> Outcome {
    let (_, all) = replay(grammar, &cx.numbers("rules"));
    let phases = vec![Phase::new("Your derivation", all.len() as u64)];
    let step = cx.step(&phases) as usize;
    let (tree, made) = replay(grammar, all[..step].as_flattened());
    let order: Vec<NodeId> = made.iter().map(|choice| choice[0]).collect();
    let frontier = tree.frontier(&order);
    let open: Vec<NodeId> = frontier.iter().copied().filter(|&node| tree.nodes()[node].variable().is_some()).collect();
    let chosen = cx.number("node").filter(|node| open.contains(node)).or(open.first().copied());
    let select = |node: NodeId| Action::default().with("node", node);
    let with_choices = |choices: &[[usize; 2]]| {
        Action::restart().with("rules", joined(choices.as_flattened().iter().copied())).with("step", choices.len())
    };

    let growth = Growth { grammar, tree: &tree, order: &order, done: step, first_step: 0 };
    let drawing = growth.draw(Presence::Coming, cx.number("top").or(chosen), |id, node| {
        node.is_current = Some(id) == chosen;
        node.tone = if node.is_current {
            Tone::Accent
        } else if node.tone == Tone::Accent {
            Tone::Plain
        } else {
            node.tone
        };
        if open.contains(&id) {
            node.hot = Hot::click(select(id));
        }
    });
    let symbols = tree.symbols(&frontier);
    let form = frontier.iter().zip(&symbols).take(80).map(|(&node, &symbol)| match symbol.is_terminal() {
        true => grammar.show(symbol).into(),
        false => Part::toggle(grammar.show(symbol), Some(node) == chosen, select(node)),
    });
    let form = Line::of(form.chain(symbols.is_empty().then(|| Text::epsilon().into())));

    let mut cards = Vec::new();
    if let Some((node, head)) = chosen.and_then(|node| Some((node, tree.nodes()[node].variable()?))) {
        let offer = |&rule: &usize| {
            Part::button(
                grammar.show_rule(&grammar.rules()[rule]),
                with_choices(&[&made[..], &[[node, rule]]].concat()),
            )
        };
        let offers: Vec<Part> = grammar.rules_by_head()[head.index()].iter().take(200).map(offer).collect();
        let line = if offers.is_empty() {
            Line::aside("It has no rule, so this derivation is stuck.")
        } else {
            Line::of(offers)
        };
        cards.push(Card::new(say!("Replace {} by", grammar.show(head)), [line]));
    }
    cards.push(growth.card("Derivation"));

    let target = cx.word(grammar.terminals())?;
    let has_target = !cx.get("w").trim().is_empty();
    let is_reachable = || cx.parser()?.form_derives(&symbols, &target).map_err(crate::views::Problem::from);
    let mut sentence = tree.derivation_sentence(grammar, None, &order);
    let hint = match (has_target, cx.get("hint").is_empty() && !open.is_empty()) {
        (false, _) => Line::aside("Type a target word to get hints."),
        (true, true) => {
            Line::of([Part::button(say!("Can {} still be reached?", target.show()), Action::default().with("hint", 1))])
        }
        (true, false) if open.is_empty() => if is_reachable()? {
            say!("Reached").toned(Tone::Yes)
        } else {
            say!("This is another word").toned(Tone::No)
        }
        .into(),
        (true, false) if is_reachable()? => say!("{}, it can still be reached.", say!("Yes").toned(Tone::Yes)).into(),
        (true, false) => say!("{}: no derivation from this form gives it.", say!("No").toned(Tone::No)).into(),
    };
    if step == 0 {
        sentence.push(" Choose a rule for it.");
    }
    let verdict =
        (has_target && open.is_empty() && is_reachable()?).then_some(Verdict { accepted: true, is_due: true });
    let undo = made.split_last().map(|(_, rest)| Part::new("Undo", Look::Button, with_choices(rest)));
    Ok(Frame {
        step: step as u64,
        phases,
        sentence,
        verdict,
        tools: undo.into_iter().collect(),
        panes: vec![Pane::new(Picture::Drawing(drawing))],
        strip: Some(Picture::Lines(vec![form])),
        cards,
        side: vec![Card::new("Target", [hint])],
        ..Frame::default()
    })
}
