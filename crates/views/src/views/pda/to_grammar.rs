//! From a machine to a grammar: simple moves, one run, what a variable means on it, and then the
//! rules.

use super::options::{Options, Set, VariableNames};
use super::timeline;
use crate::cache::Kept;
use crate::frame::drawing::{Drawing, Point};
use crate::frame::interaction::Interaction;
use crate::frame::key::Subject;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Line, Pane, Part, Picture, Presence};
use crate::inputs::action::Action;
use crate::inputs::settings::Step;
use crate::pictures::shapes::{caption, text_width};
use crate::pictures::tree::Growth;
use crate::pictures::window;
use crate::views::common::construction;
use crate::views::common::menus;
use crate::views::interface::Context;
use cflab_core::construction::{Construction, PdaToGrammar, Triples, pda_to_grammar};
use cflab_core::language::Stretches;
use cflab_core::notation::Word;
use cflab_core::say;
use cflab_core::text::{Phase, Text, Tone, counted};
use cflab_core::tree::NodeId;

const MOST_SCHEMAS: usize = 12;
const MOST_INSTANCES: usize = 16;
const ROW_PITCH: f32 = 40.0;
const COLUMN_GAP: f32 = 16.0;

/// The steps of the run and of the idea come between the construction's first stage and its second.
struct Lesson {
    triples: Kept<Triples>,
    construction: Kept<Construction>,
    wanted: Word,
    run: Kept<Option<Stretches>>,
}

fn goal(options: &Options) -> PdaToGrammar {
    if options.names == VariableNames::Short {
        PdaToGrammar::ShortNames
    } else {
        PdaToGrammar::Triples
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

    /// A step for each configuration, and one for each stretch.
    fn inserted(&self) -> [usize; 2] {
        self.run.as_ref().map_or([0, 0], |run| [run.moves.len() + 1, run.moves.len()])
    }

    /// The step of the first schema.
    fn first_rule(&self) -> usize {
        self.triples.preparation() + self.inserted().iter().sum::<usize>() + 1
    }

    fn phases(&self) -> Vec<Phase> {
        let mut names: Vec<&str> = self
            .construction
            .stages()
            .flat_map(|stage| stage.steps())
            .map(|step| step.phase)
            .collect();
        let ([run, idea], preparation) = (self.inserted(), self.triples.preparation());
        names.splice(
            preparation..preparation,
            [vec!["One run"; run], vec!["The idea"; idea]].concat(),
        );
        Phase::runs(names)
    }
}

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let lesson = Lesson::new(cx, options)?;
    let phases = lesson.phases();
    let (step, preparation, [run_steps, idea_steps]) =
        (cx.step(&phases), lesson.triples.preparation(), lesson.inserted());
    let own_step = if step < lesson.first_rule() {
        step.min(preparation)
    } else {
        step - run_steps - idea_steps
    };
    let mut frame = construction::frame(cx, &lesson.construction, own_step, step - own_step);
    match (step.checked_sub(preparation + 1), &*lesson.run) {
        (Some(done), Some(run)) if done < run_steps => frame = running(&lesson, run, done, frame),
        (Some(done), Some(run)) if done < run_steps + idea_steps => {
            frame = explaining(&lesson, run, done - run_steps, frame)
        }
        _ => {}
    }
    if let Some(place) =
        step.checked_sub(lesson.first_rule()).filter(|&place| place < lesson.triples.schemas.len())
    {
        frame.panes = vec![Pane::new(Picture::Drawing(schemas(&lesson, place)))];
        frame.flights.clear();
        frame.cards.extend(instances_card(&lesson, place, options.is_unfolded));
    }
    frame.menus.push(menus::restarting("Variables", options.names, Set::Names));
    Ok(Frame { step: step as u64, phases, ..frame })
}

fn timeline_pane(lesson: &Lesson, run: &Stretches, done: usize, focus: Option<usize>) -> Pane {
    let first_stretch = lesson.first_rule() - run.moves.len();
    Pane::new(Picture::Drawing(timeline::draw(
        &lesson.triples.machine,
        run,
        done,
        focus,
        first_stretch,
    )))
}

fn running(lesson: &Lesson, run: &Stretches, done: usize, frame: Frame) -> Frame {
    let sentence = run.run_sentence(&lesson.triples.machine, &lesson.wanted, done);
    Frame {
        sentence,
        panes: vec![timeline_pane(lesson, run, done, None)],
        flights: Vec::new(),
        ..frame
    }
}

fn explaining(lesson: &Lesson, run: &Stretches, at: usize, frame: Frame) -> Frame {
    let (pda, stretch) = (&lesson.triples.machine, &run.stretches[at]);
    let order: Vec<NodeId> = run.stretches.iter().map(|own| own.node).collect();
    let first_step = (lesson.first_rule() - order.len() - 1) as u64;
    let growth =
        Growth { grammar: &run.symbols, tree: &run.tree, order: &order, done: at + 1, first_step };
    let tree = growth.draw(Presence::Coming, None, |id, node| {
        node.is_in_word = false;
        if let Some(place) = stretch.inner.iter().position(|&own| run.stretches[own].node == id) {
            node.tone = Stretches::tone(place);
        } else if node.tone == Tone::Yes {
            node.tone = Tone::Accent;
        }
    });
    let mut rule = Drawing { description: run.rule(pda, at).to_string(), ..Drawing::default() };
    for other in 0..order.len() {
        rule.reserve(&[caption(run.rule(pda, other), Point(0.0, 0.0))]);
    }
    rule.bounds = rule.bounds.grown(8.0);
    rule.add(at, Tone::Plain, vec![caption(run.rule(pda, at), Point(0.0, 0.0))]);
    Frame {
        sentence: run.sentence(pda, at),
        panes: vec![
            timeline_pane(lesson, run, run.moves.len(), Some(at)),
            Pane::new(Picture::Drawing(tree)),
        ],
        strip: Some(Picture::Drawing(rule)),
        flights: Vec::new(),
        ..frame
    }
}

/// Each move beside the schema that it gives, up to the `current` one.
fn schemas(lesson: &Lesson, current: usize) -> Drawing {
    let all = &lesson.triples.schemas;
    let widest = |column: fn(&cflab_core::construction::Schema) -> &Text| {
        all.iter().map(|own| text_width(column(own))).fold(0.0, f32::max)
    };
    let gives = widest(|own| &own.origin) * 1.05 + COLUMN_GAP;
    let patterns = gives + text_width(&say!("gives")) + COLUMN_GAP;
    let mut drawing = Drawing { subject: Subject::Sketch, ..Drawing::default() };
    drawing.bounds.max.0 = patterns + widest(|own| &own.pattern) * 1.08 + 4.0;
    // A page at a time, so that rows stay where they are.
    let page = current / MOST_SCHEMAS * MOST_SCHEMAS;
    for row in 0..all.len().min(MOST_SCHEMAS) {
        let (place, y) = (page + row, row as f32 * ROW_PITCH);
        drawing.reserve(&[caption("", Point(0.0, y))]);
        let Some(schema) = all.get(place) else { continue };
        let tone = if place == current { Tone::Accent } else { Tone::Plain };
        let interaction = Interaction::click(Action::step(lesson.first_rule() + place));
        drawing
            .add(format!("move {place}"), tone, vec![caption(schema.origin.clone(), Point(0.0, y))])
            .interaction = interaction.clone();
        if place <= current {
            let tone = if schema.instances.is_empty() && lesson.triples.machine.state_count() > 1 {
                Tone::Struck
            } else {
                tone
            };
            let shapes = vec![
                caption(say!("gives").toned(Tone::Soft), Point(gives, y)),
                caption(schema.pattern.clone(), Point(patterns, y)),
            ];
            let group = drawing.add(format!("schema {place}"), tone, shapes);
            (group.interaction, group.is_current) = (interaction, place == current);
            drawing.description += &format!("{} gives {}. ", schema.origin, schema.pattern);
        }
    }
    drawing
}

/// With one state, a schema is its one rule.
fn instances_card(lesson: &Lesson, place: usize, is_unfolded: bool) -> Option<Card> {
    if lesson.triples.machine.state_count() == 1 {
        return None;
    }
    let instances = &lesson.triples.schemas[place].instances;
    let switch = Part::button(
        if is_unfolded { "Fold" } else { "Unfold" },
        Action::set(Set::Unfolded(!is_unfolded)),
    );
    let mut lines = Vec::new();
    if is_unfolded {
        lines.extend(
            instances[window(instances.len(), 0, MOST_INSTANCES)]
                .iter()
                .map(|rule| Line::from(rule.clone())),
        );
        lines.extend(Line::rest(MOST_INSTANCES, instances.len()));
    }
    lines.push(Line::of([switch]));
    Some(Card::new(format!("It stands for {}", counted(instances.len(), "rule", "rules")), lines))
}

/// Link format 1 went by way of a machine with one state, which also had a step for the start and
/// for each move.
pub fn released_step(cx: &Context, options: &Options, step: Step) -> Option<usize> {
    let lesson = Lesson::new(cx, options).ok()?;
    let released = pda_to_grammar(&*cx.pda().ok()?, goal(options)).ok()?;
    let step = step.within(released.last_step() as u64) as usize;
    let (preparation, schemas) = (lesson.triples.preparation(), lesson.triples.schemas.len());
    let Some(place) = step.checked_sub(preparation + 1) else { return Some(step) };
    let after_rules = lesson.construction.last_step() - preparation - schemas;
    let to_the_end = released.last_step() - step;
    Some(
        lesson.first_rule()
            + if to_the_end < after_rules {
                schemas + after_rules - 1 - to_the_end
            } else {
                place.min(schemas - 1)
            },
    )
}
