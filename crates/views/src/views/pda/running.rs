//! A run: the diagram, the stack, the tape and the configurations. The machine picks the moves, or the user does.

use crate::action::Action;
use crate::frame::{Card, Frame, Hot, Line, Pane, Part, Picture, Verdict};
use crate::pictures::machine::Machine;
use crate::pictures::{stack, window};
use crate::views::context::joined;
use crate::views::{Context, Outcome, Problem};
use cflab_core::notation::Word;
use cflab_core::pda::{self, Configuration, Pda};
use cflab_core::text::{Phase, Text, Tone, counted};
use cflab_core::{grouped, say};
use std::rc::Rc;

/// A machine after some moves on a word.
pub struct Moment<'a> {
    pub pda: &'a Pda,
    pub word: &'a Word,
    pub moves: &'a [usize],
    pub configuration: Configuration,
    /// The last move is what this step is about.
    pub is_moving: bool,
}

impl<'a> Moment<'a> {
    pub fn new(pda: &'a Pda, word: &'a Word, moves: &'a [usize]) -> Moment<'a> {
        Moment { pda, word, moves, configuration: pda.configuration_after(moves), is_moving: true }
    }

    fn last_move(&self) -> Option<usize> {
        self.moves.last().copied().filter(|_| self.is_moving)
    }

    pub fn machine(&self) -> Machine<'a> {
        let mut machine = Machine::new(self.pda);
        machine.diagram.nodes[self.configuration.state.index()].tone = Tone::Accent;
        self.last_move().into_iter().for_each(|number| machine.diagram.arrows[number].tone = Tone::Accent);
        machine
    }

    pub fn stack(&self) -> Pane {
        let last = self.last_move().map(|number| &self.pda.moves()[number]);
        Pane::new(Picture::Drawing(stack::stack(self.pda, &self.configuration, last, self.moves.len() as u64)))
            .weighing(0.17)
    }

    pub fn tape(&self) -> Picture {
        let position = self.configuration.position;
        let just_read = self.last_move().map_or(0, |number| self.pda.moves()[number].read.len());
        let tone = |at: usize| match at {
            _ if at + just_read < position => Tone::Soft,
            _ if at < position => Tone::Accent,
            _ if at == position && !self.is_moving => Tone::No,
            _ => Tone::Plain,
        };
        Picture::Drawing(stack::tape(self.word.len(), position, |at| (self.word.show_part(at..at + 1), tone(at))))
    }

    /// `first_step` is the step of the trace that shows the first configuration.
    pub fn computation(&self, first_step: usize) -> Card {
        let shown = window(self.moves.len() + 1, self.moves.len(), 30);
        let mut configuration = self.pda.configuration_after(&self.moves[..shown.start]);
        let line = |done: usize| {
            let is_current = done == self.moves.len();
            let text = self.pda.show_configuration(&configuration, self.word).toned(if is_current {
                Tone::Accent
            } else {
                Tone::Plain
            });
            self.moves.get(done).into_iter().for_each(|&number| configuration.apply(&self.pda.moves()[number]));
            Line::clickable(
                Text::formula(if done == 0 { "{}" } else { "⊢ {}" }, vec![text]),
                Action::step(first_step + done),
            )
            .current_if(is_current)
        };
        Card { is_sequence: true, ..Card::new("Computation", shown.map(line)) }
    }

    pub fn sentence(&self) -> Text {
        match self.moves.split_last() {
            Some((&last, before)) => self.pda.move_sentence(&self.pda.configuration_after(before), last, self.word),
            None => self.pda.opening_sentence(self.word),
        }
    }
}

/// A phase for each symbol read; ε-moves count towards the next one.
fn phases(pda: &Pda, moves: &[usize]) -> Vec<Phase> {
    let reads = |&number: &usize| &pda.moves()[number].read;
    let stretches = moves.split_inclusive(|number| !reads(number).is_empty());
    stretches
        .map(|own| {
            Phase::new(
                own.last().map(|last| pda.show_input(reads(last)).to_string()).unwrap_or_default(),
                own.len() as u64,
            )
        })
        .collect()
}

pub fn verdict(cx: &Context, word: &Word) -> Result<Rc<pda::Verdict>, Problem> {
    cx.memo("verdict", &["m", "w"], || Ok(cx.pda()?.verdict(word)?))
}

pub fn run_phases(pda: &Pda, verdict: &pda::Verdict) -> Vec<Phase> {
    [phases(pda, &verdict.run.moves), vec![Phase::new("Verdict", 1)]].concat()
}

/// The run of a verdict after `done` steps, where one more than its moves gives the verdict.
pub fn run_frame(
    cx: &Context,
    pda: &Pda,
    word: &Word,
    verdict: &pda::Verdict,
    done: usize,
    first_step: usize,
) -> Frame {
    let moves = &verdict.run.moves;
    let is_over = done > moves.len();
    let moment = Moment {
        is_moving: !is_over || !verdict.run.is_whole(),
        ..Moment::new(pda, word, &moves[..done.min(moves.len())])
    };
    let mut machine = moment.machine();
    if !moment.is_moving {
        machine.diagram.nodes[moment.configuration.state.index()].tone =
            if verdict.accepted { Tone::Yes } else { Tone::No };
    }
    // Clicking a label goes to the next time that its move is made.
    for (at, &number) in moves.iter().enumerate().take(done).rev().chain(moves.iter().enumerate().skip(done).rev()) {
        machine.diagram.arrows[number].hot = Hot::click(Action::step(first_step + at + 1));
    }
    Frame {
        sentence: if is_over { pda.verdict_sentence(verdict, word) } else { moment.sentence() },
        verdict: Some(Verdict { accepted: verdict.accepted, is_due: is_over }),
        panes: vec![Pane::new(machine.picture(cx.cache)), moment.stack()],
        strip: Some(moment.tape()),
        cards: vec![moment.computation(first_step)],
        ..Frame::default()
    }
}

pub fn one_run(cx: &Context) -> Outcome {
    let pda = cx.pda()?;
    let word = cx.word(pda.inputs())?;
    let verdict = verdict(cx, &word)?;
    let phases = run_phases(&pda, &verdict);
    let step = cx.step(&phases);
    Ok(Frame { step, phases, ..run_frame(cx, &pda, &word, &verdict, step as usize, 0) })
}

pub fn by_hand(cx: &Context) -> Outcome {
    let pda = cx.pda()?;
    let word = cx.word(pda.inputs())?;
    let mut configuration = pda.initial_configuration();
    let mut is_legal = |&number: &usize| {
        let step = pda.moves().get(number).filter(|step| configuration.allows(step, &word));
        step.inspect(|step| configuration.apply(step)).is_some()
    };
    let chosen: Vec<usize> = cx.numbers("moves").into_iter().take_while(&mut is_legal).collect();
    let phases = phases(&pda, &chosen);
    let step = cx.step(&phases) as usize;
    let moment = Moment::new(&pda, &word, &chosen[..step]);
    let with_moves =
        |moves: &[usize]| Action::restart().with("moves", joined(moves.iter().copied())).with("step", moves.len());
    let choose = |number: usize| with_moves(&[moment.moves, &[number]].concat());
    let options = pda.options(&moment.configuration, &word);
    let mut machine = moment.machine();
    for &number in options.iter().take(100) {
        machine.diagram.arrows[number].hot = Hot::click(choose(number));
    }
    let accepts = pda.accepts_at(&moment.configuration, &word);
    let offers =
        options.iter().take(100).map(|&number| Part::button(pda.show_move(&pda.moves()[number]), choose(number)));
    let mut lines = vec![if options.is_empty() { Line::aside("No move fits.") } else { Line::of(offers) }];
    if !accepts && cx.get("hint").is_empty() {
        lines.push(Line::of([Part::new(
            "Can it still accept?",
            crate::frame::Look::Link,
            Action::default().with("hint", 1),
        )]));
    } else if !accepts {
        lines.push(Line::aside(match pda.completion(&moment.configuration, &word)? {
            Some(run) if run.is_whole() => say!(
                "{}: in {} at best.",
                say!("Yes").toned(Tone::Yes),
                counted(run.moves.len(), "more move", "more moves")
            ),
            Some(run) => say!("{}: in {} more moves or so.", say!("Yes").toned(Tone::Yes), grouped(run.length)),
            None if verdict(cx, &word)?.accepted => {
                say!("{}, not from here. An earlier choice was wrong.", say!("No").toned(Tone::No))
            }
            None => say!("{}. No run accepts this word at all.", say!("No").toned(Tone::No)),
        }));
    }
    let sentence = match (accepts, options.is_empty()) {
        (true, _) => {
            say!("{} So your run accepts {}.", pda.standing(&moment.configuration, &word), word.show().toned(Tone::Yes))
        }
        (false, true) => say!("{} This run is stuck.", pda.standing(&moment.configuration, &word)),
        (false, false) => moment.sentence(),
    };
    Ok(Frame {
        step: step as u64,
        phases,
        sentence,
        verdict: accepts.then_some(Verdict { accepted: true, is_due: true }),
        tools: moment.moves.split_last().map(|(_, rest)| Part::button("Undo", with_moves(rest))).into_iter().collect(),
        panes: vec![Pane::new(machine.picture(cx.cache)), moment.stack()],
        strip: Some(moment.tape()),
        cards: vec![Card::new("Your move", lines), moment.computation(0)],
        ..Frame::default()
    })
}
