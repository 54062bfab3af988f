//! The rules of the triple construction. Each move gives a *schema*: a rule with letters for the
//! states that are guessed. It stands for one rule for each choice of those states.

use super::options::Set;
use crate::frame::drawing::{Drawing, Point};
use crate::frame::interaction::Interaction;
use crate::frame::key::Subject;
use crate::frame::{Card, Line, Part};
use crate::inputs::action::Action;
use crate::pictures::shapes::{caption, text_width};
use cflab_core::construction::{Schema, Triples};
use cflab_core::say;
use cflab_core::text::{Text, Tone, counted};

const SCHEMAS_ON_A_PAGE: usize = 12;
const MOST_INSTANCES: usize = 16;
const ROW_PITCH: f32 = 40.0;
const COLUMN_GAP: f32 = 16.0;

/// The x coordinates in a row “move gives pattern”. The move begins at 0.
struct Columns {
    gives: f32,
    pattern: f32,
    end: f32,
}

impl Columns {
    /// The widths of texts are estimates, so each column has some slack.
    fn new(schemas: &[Schema]) -> Columns {
        let widest_move = widest(schemas.iter().map(|schema| &schema.origin));
        let widest_pattern = widest(schemas.iter().map(|schema| &schema.pattern));
        let gives = widest_move * 1.05 + COLUMN_GAP;
        let pattern = gives + text_width(&say!("gives")) + COLUMN_GAP;
        Columns { gives, pattern, end: pattern + widest_pattern * 1.08 + 4.0 }
    }
}

fn widest<'a>(texts: impl Iterator<Item = &'a Text>) -> f32 {
    texts.map(text_width).fold(0.0, f32::max)
}

/// A row for each move, which up to the `current` one also shows its schema. A click on row `k`
/// goes to the step `first_step + k`.
pub fn draw(triples: &Triples, current: usize, first_step: usize) -> Drawing {
    let schemas = &triples.schemas;
    let columns = Columns::new(schemas);
    let mut drawing = Drawing { subject: Subject::Sketch, ..Drawing::default() };
    drawing.bounds.max.0 = columns.end;
    // A page at a time, so that rows stay where they are.
    let page_start = current / SCHEMAS_ON_A_PAGE * SCHEMAS_ON_A_PAGE;
    for row in 0..schemas.len().min(SCHEMAS_ON_A_PAGE) {
        let place = page_start + row;
        let y = row as f32 * ROW_PITCH;
        // The last page is as tall as the others.
        drawing.reserve(&[caption("", Point(0.0, y))]);
        let Some(schema) = schemas.get(place) else { continue };

        let tone = if place == current { Tone::Accent } else { Tone::Plain };
        let go_to_row = Interaction::click(Action::step(first_step + place));
        let origin = vec![caption(&schema.origin, Point(0.0, y))];
        let group = drawing.add(format!("move {place}"), tone, origin);
        group.interaction = go_to_row.clone();
        if place > current {
            continue;
        }

        let gives_no_rule = schema.instances.is_empty() && triples.machine.state_count() > 1;
        let tone = if gives_no_rule { Tone::Struck } else { tone };
        let shapes = vec![
            caption(say!("gives").toned(Tone::Soft), Point(columns.gives, y)),
            caption(&schema.pattern, Point(columns.pattern, y)),
        ];
        let group = drawing.add(format!("schema {place}"), tone, shapes);
        group.interaction = go_to_row;
        group.is_current = place == current;
        drawing.description += &format!("{} gives {}. ", schema.origin, schema.pattern);
    }
    drawing
}

/// How many rules a schema stands for, with a button that lists them.
pub fn folded_card(schema: &Schema) -> Card {
    let unfold = Part::button("Unfold", Action::set(Set::Unfolded(true)));
    Card::new(card_title(schema), [Line::of([unfold])])
}

/// The rules that a schema stands for.
pub fn unfolded_card(schema: &Schema) -> Card {
    let listed = schema.instances.iter().take(MOST_INSTANCES);
    let mut lines: Vec<Line> = listed.cloned().map(Line::from).collect();
    lines.extend(Line::rest(MOST_INSTANCES, schema.instances.len()));
    lines.push(Line::of([Part::button("Fold", Action::set(Set::Unfolded(false)))]));
    Card::new(card_title(schema), lines)
}

fn card_title(schema: &Schema) -> String {
    format!("It stands for {}", counted(schema.instances.len(), "rule", "rules"))
}
