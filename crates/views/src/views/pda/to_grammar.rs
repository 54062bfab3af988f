//! From a machine to a grammar. The steps come in this order:
//!
//! 1. the construction's first stage, which makes the moves simple;
//! 2. one run, a step for each configuration;
//! 3. the idea: what a variable means on that run, a step for each stretch;
//! 4. the rest of the construction, which begins with a step for each schema.

use super::options::{Options, Set, VariableNames};
use super::schemas;
use super::timeline::Timeline;
use crate::cache::Kept;
use crate::frame::drawing::{Drawing, Point};
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Frame, Pane, Picture, Presence};
use crate::inputs::settings::Step;
use crate::pictures::shapes::caption;
use crate::pictures::tree::Growth;
use crate::views::common::{construction, menus};
use crate::views::interface::Context;
use cflab_core::construction::{Construction, PdaToGrammar, Triples, pda_to_grammar};
use cflab_core::language::Stretches;
use cflab_core::notation::Word;
use cflab_core::pda::Pda;
use cflab_core::text::{Phase, Tone};
use cflab_core::tree::NodeId;
use std::iter::repeat_n;
use std::ops::Range;

const RULE_MARGIN: f32 = 8.0;

/// All that the steps show. A *stretch* of the run lasts from the move that pops a symbol until all
/// that came in its place is gone, and one variable `[p,Z,q]` stands for it. A *schema* stands for
/// all the rules that one move gives.
struct Lesson {
    triples: Kept<Triples>,
    construction: Kept<Construction>,
    /// The word that the user has typed. The run may be on another.
    wanted: Word,
    /// Without a short accepting run, there are only the steps of the construction.
    run: Kept<Option<Stretches>>,
}

fn goal(options: &Options) -> PdaToGrammar {
    match options.names {
        VariableNames::Triples => PdaToGrammar::Triples,
        VariableNames::Short => PdaToGrammar::ShortNames,
    }
}

impl Lesson {
    fn new(cx: &Context, options: &Options) -> Result<Lesson, Refusal> {
        let triples = cx
            .cache
            .try_keep((cx.pda()?, goal(options)), |(pda, goal)| Triples::new(pda, *goal))?;
        let construction = cx.cache.keep(triples.clone(), |triples| triples.construction.clone());
        let wanted = cx.word(triples.machine.inputs())?;
        let run = cx.cache.try_keep((triples.clone(), wanted.clone()), |(triples, word)| {
            Stretches::new(triples, word)
        })?;
        Ok(Lesson { triples, construction, wanted, run })
    }

    fn run_steps(&self) -> Range<usize> {
        let start = self.triples.preparation() + 1;
        let configurations = self.run.as_ref().map_or(0, |run| run.moves.len() + 1);
        start..start + configurations
    }

    fn idea_steps(&self) -> Range<usize> {
        let start = self.run_steps().end;
        let stretches = self.run.as_ref().map_or(0, |run| run.stretches.len());
        start..start + stretches
    }

    fn schema_steps(&self) -> Range<usize> {
        let start = self.idea_steps().end;
        start..start + self.triples.schemas.len()
    }

    /// How far the construction is at this step. It rests during the run and the idea.
    fn construction_step(&self, step: usize) -> usize {
        if step < self.schema_steps().start {
            step.min(self.triples.preparation())
        } else {
            step - self.run_steps().len() - self.idea_steps().len()
        }
    }

    fn phases(&self) -> Vec<Phase> {
        let construction_steps = self.construction.stages().flat_map(|stage| stage.steps());
        let names: Vec<&str> = construction_steps.map(|step| step.phase).collect();
        let (preparation, rest) = names.split_at(self.triples.preparation());
        let mut all_names = preparation.to_vec();
        all_names.extend(repeat_n("One run", self.run_steps().len()));
        all_names.extend(repeat_n("The idea", self.idea_steps().len()));
        all_names.extend(rest);
        Phase::runs(all_names)
    }

    fn timeline_pane(&self, run: &Stretches, moves_made: usize, focus: Option<usize>) -> Pane {
        let timeline = Timeline::new(&self.triples.machine, run, self.idea_steps().start);
        Pane::new(Picture::Drawing(timeline.draw(moves_made, focus)))
    }

    fn show_run(&self, frame: &mut Frame, run: &Stretches, moves_made: usize) {
        frame.sentence = run.run_sentence(&self.triples.machine, &self.wanted, moves_made);
        frame.panes = vec![self.timeline_pane(run, moves_made, None)];
        frame.flights.clear();
    }

    fn show_stretch(&self, frame: &mut Frame, run: &Stretches, stretch: usize) {
        let pda = &self.triples.machine;
        let step_before_idea = self.idea_steps().start - 1;
        frame.sentence = run.sentence(pda, stretch);
        frame.panes = vec![
            self.timeline_pane(run, run.moves.len(), Some(stretch)),
            Pane::new(Picture::Drawing(draw_tree(run, stretch, step_before_idea))),
        ];
        frame.strip = Some(Picture::Drawing(draw_rule(pda, run, stretch)));
        frame.flights.clear();
    }

    fn show_schema(&self, frame: &mut Frame, place: usize, options: &Options) {
        let drawing = schemas::draw(&self.triples, place, self.schema_steps().start);
        frame.panes = vec![Pane::new(Picture::Drawing(drawing))];
        frame.flights.clear();
        // With one state, a schema is its one rule.
        if self.triples.machine.state_count() > 1 {
            let schema = &self.triples.schemas[place];
            frame.cards.push(if options.is_unfolded {
                schemas::unfolded_card(schema)
            } else {
                schemas::folded_card(schema)
            });
        }
    }
}

/// Every step begins as a frame of the construction, and some then replace its pictures.
pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let lesson = Lesson::new(cx, options)?;
    let phases = lesson.phases();
    let step = cx.step(&phases);
    let construction_step = lesson.construction_step(step);
    let steps_inserted = step - construction_step;
    let mut frame =
        construction::frame(cx, &lesson.construction, construction_step, steps_inserted);
    if let Some(run) = &*lesson.run {
        if let Some(moves_made) = place_in(lesson.run_steps(), step) {
            lesson.show_run(&mut frame, run, moves_made);
        } else if let Some(stretch) = place_in(lesson.idea_steps(), step) {
            lesson.show_stretch(&mut frame, run, stretch);
        }
    }
    if let Some(place) = place_in(lesson.schema_steps(), step) {
        lesson.show_schema(&mut frame, place, options);
    }
    frame.menus.push(menus::restarting("Variables", options.names, Set::Names));
    Ok(Frame { step: step as u64, phases, ..frame })
}

fn place_in(steps: Range<usize>, step: usize) -> Option<usize> {
    if steps.contains(&step) { Some(step - steps.start) } else { None }
}

/// The run's parse tree, grown up to the rule of the `current` stretch, in the colours of the
/// timeline.
fn draw_tree(run: &Stretches, current: usize, step_before_idea: usize) -> Drawing {
    let nodes: Vec<NodeId> = run.stretches.iter().map(|stretch| stretch.node).collect();
    let growth = Growth {
        grammar: &run.symbols,
        tree: &run.tree,
        order: &nodes,
        done: current + 1,
        first_step: step_before_idea as u64,
    };
    let inner = &run.stretches[current].inner;
    growth.draw(Presence::Coming, None, |id, node| {
        node.is_in_word = false;
        if let Some(place) = inner.iter().position(|&stretch| nodes[stretch] == id) {
            node.tone = Stretches::tone(place);
        } else if node.tone == Tone::Yes {
            // The other new nodes are what the move reads, which has the colour of the move.
            node.tone = Tone::Accent;
        }
    })
}

/// The first move of the `current` stretch and its rule, with room for that of any stretch.
fn draw_rule(pda: &Pda, run: &Stretches, current: usize) -> Drawing {
    let shapes = |stretch: usize| vec![caption(run.rule(pda, stretch), Point(0.0, 0.0))];
    let description = run.rule(pda, current).to_string();
    let mut drawing = Drawing { description, ..Drawing::default() };
    for stretch in 0..run.stretches.len() {
        drawing.reserve(&shapes(stretch));
    }
    drawing.bounds = drawing.bounds.grown(RULE_MARGIN);
    drawing.add(current, Tone::Plain, shapes(current));
    drawing
}

/// The step here that best matches a step in a link of format 1. Those links count the steps of
/// [`pda_to_grammar`], which begin and end like ours. In between, they build a machine with one
/// state, with a step for the start and for each move, and those map to our schemas.
pub fn step_from_old_link(cx: &Context, options: &Options, step: Step) -> Option<usize> {
    let lesson = Lesson::new(cx, options).ok()?;
    let pda = cx.pda().ok()?;
    let old_trace = pda_to_grammar(&pda, goal(options)).ok()?;
    let old_step = step.within(old_trace.last_step() as u64) as usize;
    let preparation = lesson.triples.preparation();
    if old_step <= preparation {
        return Some(old_step);
    }
    let schema_steps = lesson.schema_steps();
    let steps_after_rules = lesson.construction.last_step() - preparation - schema_steps.len();
    let steps_to_the_end = old_trace.last_step() - old_step;
    if steps_to_the_end < steps_after_rules {
        let last_step = schema_steps.end + steps_after_rules - 1;
        Some(last_step - steps_to_the_end)
    } else {
        let schema = (old_step - preparation - 1).min(schema_steps.len() - 1);
        Some(schema_steps.start + schema)
    }
}
