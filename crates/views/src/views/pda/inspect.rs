//! Ways to look at a machine without following one run: a list of words, its conflicts, its definition.

use crate::action::Action;
use crate::frame::{Card, Frame, Hot, Line, Look, Pane, Part, Picture};
use crate::pictures::machine::Machine;
use crate::pictures::window;
use crate::views::{Context, Outcome};
use cflab_core::notation::Word;
use cflab_core::pda::Conflict;
use cflab_core::say;
use cflab_core::text::{Phase, Text, Tone, counted};

const MOST_WORDS: usize = 500;
const MOST_CONFLICTS: usize = 10_000;

pub fn words(cx: &Context) -> Outcome {
    let pda = cx.pda()?;
    let verdicts = cx.memo("word list", &["m", "words"], || {
        let verdict = |text: &str| Word::read(text, pda.inputs()).and_then(|word| Ok((pda.accepts(&word)?, word)));
        Ok(cx
            .get("words")
            .lines()
            .filter(|line| !line.trim().is_empty())
            .take(MOST_WORDS)
            .map(verdict)
            .collect::<Vec<_>>())
    })?;
    let line = |verdict: &Result<(bool, Word), cflab_core::Limit>| match verdict {
        Ok((accepted, word)) => {
            let mark =
                if *accepted { say!("✓ accepted").toned(Tone::Yes) } else { say!("✗ rejected").toned(Tone::No) };
            let open = Action::restart().without("show").with("w", word.print(pda.inputs())).with("step", "end");
            Line::from(mark).and(Part::new(word.show(), Look::Link, open))
        }
        Err(limit) => Line::aside(limit.to_string()),
    };
    let accepted = verdicts.iter().flatten().filter(|verdict| verdict.0).count();
    let more = if verdicts.len() == MOST_WORDS { " Only that many are tried at once." } else { "" };
    let sentence = match verdicts.len() {
        0 => say!("Type words, one on each line, and eps for the empty word."),
        count => say!(
            "The automaton accepts {} of {}.{} Click one to see its run.",
            accepted,
            counted(count, "word", "words"),
            more
        ),
    };
    let panes = vec![Pane::new(Machine::new(&pda).picture(cx.cache))];
    Ok(Frame { sentence, panes, cards: vec![Card::new("Verdicts", verdicts.iter().map(line))], ..Frame::default() })
}

pub fn conflicts(cx: &Context) -> Outcome {
    let pda = cx.pda()?;
    let conflicts =
        cx.memo("conflicts", &["m"], || Ok(pda.conflicts().take(MOST_CONFLICTS).collect::<Vec<Conflict>>()))?;
    let phases = Phase::runs(conflicts.iter().map(|conflict| pda.state_name(pda.moves()[conflict.moves[0]].from)));
    let step = cx.step(&phases) as usize;
    let mut machine = Machine::new(&pda);
    let current = step.checked_sub(1).map(|at| conflicts[at]);
    for (at, conflict) in conflicts.iter().enumerate().rev() {
        for (number, tone) in conflict.moves.into_iter().zip([Tone::Left, Tone::Right]) {
            let arrow = &mut machine.diagram.arrows[number];
            arrow.hot = Hot::click(Action::step(at + 1));
            arrow.tone = if current.is_none() {
                Tone::No
            } else if current == Some(*conflict) {
                tone
            } else {
                arrow.tone
            };
        }
    }
    let at_least = if conflicts.len() == MOST_CONFLICTS { "at least " } else { "" };
    let sentence = match (current, conflicts.len()) {
        (Some(conflict), _) => pda.conflict_sentence(conflict),
        (None, 0) => say!("The automaton is deterministic: no configuration allows two moves."),
        (None, count) => say!(
            "The automaton is not deterministic: {}{} can fit the same configuration.",
            at_least,
            counted(count, "pair of moves", "pairs of moves")
        ),
    };
    let line = |at: usize| {
        let [a, b] = conflicts[at].moves.map(|number| &pda.moves()[number]);
        let text = say!("{}: {} and {}", pda.show_state(a.from), pda.show_label(a), pda.show_label(b));
        Line::clickable(text, Action::step(at + 1)).current_if(step == at + 1)
    };
    let lines = window(conflicts.len(), step, 30).map(line).chain(conflicts.is_empty().then(|| Line::aside("None.")));
    Ok(Frame {
        step: step as u64,
        phases,
        sentence,
        panes: vec![Pane::new(machine.picture(cx.cache))],
        cards: vec![Card::new("Conflicts", lines)],
        ..Frame::default()
    })
}

pub fn definition(cx: &Context) -> Outcome {
    let pda = cx.pda()?;
    let delta = cx.memo("delta", &["m"], || Ok(pda.delta()))?;
    let phases = vec![Phase::new("δ, line by line", delta.len() as u64)];
    let step = cx.step(&phases) as usize;
    let lit = cx.pointed("line").first().copied().or(step.checked_sub(1)).filter(|&at| at < delta.len());
    let mut machine = Machine::new(&pda);
    lit.iter().flat_map(|&at| &delta[at].1).for_each(|&number| machine.diagram.arrows[number].tone = Tone::Accent);
    let line = |at: usize| {
        let mut line = Line::clickable(
            delta[at].0.clone().toned(if lit == Some(at) { Tone::Accent } else { Tone::Plain }),
            Action::step(at + 1),
        );
        line.parts[0].hot.point = Some(format!("line {at}"));
        line.current_if(step == at + 1)
    };
    let lines = pda
        .tuple()
        .into_iter()
        .map(Line::from)
        .chain(window(delta.len(), step, 24).map(line))
        .chain([Line::aside("Everywhere else δ is ∅.")]);
    let sentence = match step.checked_sub(1).map(|at| &delta[at].1) {
        Some(numbers) => {
            let first = &pda.moves()[numbers[0]];
            let outcome = |&number: &usize| {
                say!(
                    "go to {} and push {}",
                    pda.show_state(pda.moves()[number].to),
                    pda.show_stack(&pda.moves()[number].push)
                )
            };
            let (state, read, pop) =
                (pda.show_state(first.from), pda.show_input(&first.read), pda.show_stack(&first.pop));
            say!(
                "In {}, reading {} and popping {}, the automaton may {}.",
                state,
                read,
                pop,
                Text::list(numbers.iter().map(outcome), "or")
            )
        }
        None => pda.convention(),
    };
    let panes = vec![Pane::new(machine.picture(cx.cache)), Pane::new(Picture::Lines(lines.collect()))];
    Ok(Frame { step: step as u64, phases, sentence, panes, ..Frame::default() })
}
