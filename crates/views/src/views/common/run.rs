//! A run of a PDA: the diagram, the stack, the tape and the configurations.

use crate::cache::{Cache, Kept};
use crate::frame::interaction::Interaction;
use crate::frame::key::Subject;
use crate::frame::refusal::Refusal;
use crate::frame::{Card, Flight, Frame, Item, Line, Menu, Pane, Picture, Verdict};
use crate::inputs::action::Action;
use crate::pictures::machine::Machine;
use crate::pictures::{stack, tape, window};
use crate::views::interface::Context;
use cflab_core::Device;
use cflab_core::construction::Construction;
use cflab_core::language::Language;
use cflab_core::notation::Word;
use cflab_core::pda::{self, Configuration, Move, Pda};
use cflab_core::say;
use cflab_core::text::{Phase, Text, Tone, counted};

const MOST_CONFIGURATIONS: usize = 30;
const MOST_RUNS: usize = 12;

/// A machine after some moves on a word.
pub struct Moment<'a> {
    pub pda: &'a Pda,
    pub word: &'a Word,
    pub moves: &'a [usize],
    pub configuration: Configuration,
    /// The last move is what this step is about.
    pub is_moving: bool,
    /// The height that the stack will reach, if that is known.
    pub tallest_stack: Option<usize>,
}

impl<'a> Moment<'a> {
    pub fn new(pda: &'a Pda, word: &'a Word, moves: &'a [usize]) -> Moment<'a> {
        Moment {
            pda,
            word,
            moves,
            configuration: pda.configuration_after(moves),
            is_moving: true,
            tallest_stack: None,
        }
    }

    /// The number of the move that this step makes.
    fn current_move(&self) -> Option<usize> {
        if self.is_moving { self.moves.last().copied() } else { None }
    }

    fn transition(&self) -> Option<&Move> {
        self.current_move().map(|number| &self.pda.moves()[number])
    }

    pub fn machine(&self) -> Machine<'a> {
        let mut machine = Machine::new(self.pda);
        machine.diagram.nodes[self.configuration.state.index()].tone = Tone::Accent;
        if let Some(number) = self.current_move() {
            machine.diagram.arrows[number].tone = Tone::Accent;
        }
        machine
    }

    /// A token runs along the arrow of the move.
    pub fn flights(&self, cache: &Cache) -> Vec<Flight> {
        let machine = Machine::new(self.pda);
        match self.current_move() {
            Some(number) if machine.fits_diagram() => {
                vec![Flight::Token(Subject::Machine, machine.labelled().course(number, cache))]
            }
            _ => Vec::new(),
        }
    }

    pub fn stack(&self) -> Pane {
        let drawing =
            stack::stack(self.pda, &self.configuration, self.transition(), self.tallest_stack);
        Pane::new(Picture::Drawing(drawing))
    }

    pub fn tape(&self) -> Picture {
        let position = self.configuration.position;
        let just_read = self.transition().map_or(0, |transition| transition.read.len());
        let tone = |at: usize| {
            if at + just_read < position {
                Tone::Soft
            } else if at < position {
                Tone::Accent
            } else if at == position && !self.is_moving {
                Tone::No
            } else {
                Tone::Plain
            }
        };
        Picture::Drawing(tape::tape(self.word.len(), position, |at| {
            (self.word.show_part(at..at + 1), tone(at))
        }))
    }

    /// `first_step` is the step of the trace that shows the first configuration.
    pub fn computation(&self, first_step: usize) -> Card {
        let shown = window(self.moves.len() + 1, self.moves.len(), MOST_CONFIGURATIONS);
        let mut configuration = self.pda.configuration_after(&self.moves[..shown.start]);
        let mut lines = Vec::new();
        for done in shown {
            let is_current = done == self.moves.len();
            let tone = if is_current { Tone::Accent } else { Tone::Plain };
            let text = self.pda.show_configuration(&configuration, self.word).toned(tone);
            let text = Text::formula(if done == 0 { "{}" } else { "⊢ {}" }, vec![text]);
            lines.push(
                Line::clickable(text, Action::step(first_step + done)).current_if(is_current),
            );
            if let Some(&number) = self.moves.get(done) {
                configuration.apply(&self.pda.moves()[number]);
            }
        }
        Card { is_sequence: true, ..Card::new("Computation", lines) }
    }
}

/// A machine, the word that it is given, and what it makes of that.
pub struct Trial {
    pub pda: Kept<Pda>,
    pub word: Word,
    pub verdict: Kept<pda::Verdict>,
}

impl Trial {
    pub fn new(cx: &Context, pda: Kept<Pda>) -> Result<Trial, Refusal> {
        Trial::on(cx, pda.clone(), cx.word(pda.inputs())?)
    }

    /// For a language that is given by a machine.
    pub fn of_language(
        cx: &Context,
        language: &Kept<Language>,
        word: Word,
    ) -> Result<Trial, Refusal> {
        let pda = cx.cache.try_keep(language.clone(), |language| match &**language {
            Language::Device(Device::Pda(pda)) => Ok(pda.clone()),
            _ => Err(Refusal::new("This is no automaton.")),
        })?;
        Trial::on(cx, pda, word)
    }

    fn on(cx: &Context, pda: Kept<Pda>, word: Word) -> Result<Trial, Refusal> {
        let verdict =
            cx.cache.try_keep((pda.clone(), word.clone()), |(pda, word)| pda.verdict(word))?;
        Ok(Trial { pda, word, verdict })
    }

    /// The same with the accepting run that has this number, from 1, and the menu of those that
    /// were found.
    pub fn with_run(
        self,
        cx: &Context,
        number: usize,
        choose: impl Fn(usize) -> Action,
    ) -> (Trial, Option<Menu>) {
        let key = (self.pda.clone(), self.word.clone(), self.verdict.clone());
        let verdicts = cx.cache.keep(key, |(pda, word, verdict)| {
            pda.verdicts(verdict, word, MOST_RUNS)
                .unwrap_or_default()
                .into_iter()
                .map(Kept::new)
                .collect::<Vec<_>>()
        });
        if verdicts.len() < 2 {
            return (self, None);
        }
        let chosen = number.clamp(1, verdicts.len());
        let item = |(verdict, number): (&Kept<pda::Verdict>, usize)| {
            let length = counted(verdict.run.moves.len(), "move", "moves");
            Item::new(format!("run {number}"), number == chosen, choose(number)).hinted(length)
        };
        let mut items = vec![Item::heading("Accepting runs, shortest first")];
        items.extend(verdicts.iter().zip(1..).map(item));
        (
            Trial { verdict: verdicts[chosen - 1].clone(), ..self },
            Some(Menu { title: say!("Run: {}", chosen), items }),
        )
    }

    pub fn phases(&self) -> Vec<Phase> {
        self.pda.verdict_phases(&self.verdict)
    }

    /// The phases of a construction, then a step that begins this run, then its own.
    pub fn phases_after(&self, construction: &Construction) -> Vec<Phase> {
        [construction.phases(), vec![Phase::new("Run", 1)], self.phases()].concat()
    }
}

pub fn tallest_stack(pda: &Pda, moves: &[usize]) -> usize {
    let mut height = pda.initial_configuration().stack.len();
    let mut tallest = height;
    for transition in moves.iter().map(|&number| &pda.moves()[number]) {
        height = height - transition.pop.len() + transition.push.len();
        tallest = tallest.max(height);
    }
    tallest
}

/// The run of a verdict after `done` steps, where one more than its moves gives the verdict.
pub fn frame(cx: &Context, trial: &Trial, done: usize, first_step: usize) -> Frame {
    let Trial { pda, word, verdict } = trial;
    let moves = &verdict.run.moves;
    let is_over = done > moves.len();
    let (made, to_come) = moves.split_at(done.min(moves.len()));
    let is_moving = !is_over || !verdict.run.is_whole();
    let moment = Moment {
        is_moving,
        tallest_stack: Some(tallest_stack(pda, moves)),
        ..Moment::new(pda, word, made)
    };
    let mut machine = moment.machine();
    if !moment.is_moving {
        let tone = if verdict.accepted { Tone::Yes } else { Tone::No };
        machine.diagram.nodes[moment.configuration.state.index()].tone = tone;
    }
    // Clicking a label goes to the next time that its move is made, or else to the first.
    for (before, &number) in (made.len()..).zip(to_come).chain((0..).zip(made)) {
        let arrow = &mut machine.diagram.arrows[number];
        if arrow.interaction.action.is_none() {
            arrow.interaction = Interaction::click(Action::step(first_step + before + 1));
        }
    }
    Frame {
        sentence: if is_over {
            pda.verdict_sentence(verdict, word)
        } else {
            pda.last_move_sentence(made, word)
        },
        verdict: Some(Verdict { accepted: verdict.accepted, is_due: is_over }),
        panes: vec![Pane::new(machine.picture(cx.cache)), moment.stack()],
        strip: Some(moment.tape()),
        flights: moment.flights(cx.cache),
        cards: vec![moment.computation(first_step)],
        ..Frame::default()
    }
}

/// For the pictures of a run in a view that has no steps for its moves.
pub fn without_links(mut panes: Vec<Pane>) -> Vec<Pane> {
    for pane in &mut panes {
        match &mut pane.picture {
            Picture::Drawing(drawing) => drawing
                .groups
                .iter_mut()
                .for_each(|group| group.interaction = Interaction::default()),
            Picture::Lines(lines) => lines
                .iter_mut()
                .flat_map(|line| &mut line.parts)
                .for_each(|part| part.interaction = Interaction::default()),
            _ => {}
        }
    }
    panes
}
