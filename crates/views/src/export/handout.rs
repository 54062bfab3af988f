//! A problem on paper: with room for the answer, or with its worked solution.

use super::html::Html;
use super::material::{MOST_STEPS, Material};
use super::sections::{sections, unprinted_givens};
use super::statement::Statement;
use super::xml::escaped;
use crate::cache::Cache;
use crate::frame::Frame;
use crate::frame::refusal::Refusal;
use crate::inputs::settings::Step;
use crate::session::place::Place;

/// In millimetres.
const LINE_OF_HANDWRITING: usize = 8;

/// A part of a page to print.
pub struct Handout {
    pub html: String,
    /// How it differs from what is on the screen.
    pub note: Option<String>,
}

/// The inputs and the question, with which both kinds of handout begin.
fn problem(statement: &Statement, html: Html) -> String {
    let question = html.paragraphs(&statement.task.question);
    [html.cards(&statement.givens), html.pictures(&statement.diagram), question].concat()
}

/// The problem with room for the answer. Of the view's steps it takes at most the empty table of
/// step 0, so it cannot give the answer away.
pub fn worksheet(place: &Place, cache: &Cache) -> Result<Handout, Refusal> {
    let statement = Statement::new(place, cache)?;
    let html = Html { writes_lambda: place.settings.writes_lambda() };
    let form = statement.form(place, cache)?;
    let room_height = statement.task.room * LINE_OF_HANDWRITING;
    let mut body = problem(&statement, html);
    body += &format!("<div class=\"form\">{}</div>", html.pictures(&form));
    body += &format!("<div class=\"room\" style=\"height: {room_height}mm\"></div>\n");
    Ok(Handout { html: body, note: None })
}

/// The problem with its solution: the answer that the task gives, or else the written proof, or
/// else the view's steps.
pub fn solution(place: &Place, cache: &Cache) -> Result<Handout, Refusal> {
    let statement = Statement::new(place, cache)?;
    let html = Html { writes_lambda: place.settings.writes_lambda() };
    let mut body = problem(&statement, html);
    if !statement.task.answer.is_empty() {
        body += &html.cards(&statement.task.answer);
        return Ok(Handout { html: body, note: None });
    }
    let Material { frames, note, .. } = Material::of_trace(&played_out(place, cache)?, cache)?;
    let first = &frames[0];
    body += &html.cards(unprinted_givens(first, &statement.givens));
    if first.proof.is_empty() {
        body += &steps(&frames, html);
    } else {
        body += &html.paragraphs(&first.proof);
    }
    Ok(Handout { html: body, note })
}

/// A copy of the place in which the steps run to their real end. Wherever they wait for a choice of
/// the user's, as in a game, it makes the choice that the Next button would make.
fn played_out(place: &Place, cache: &Cache) -> Result<Place, Refusal> {
    let mut place = place.clone();
    for _ in 0..MOST_STEPS {
        place.settings.step = Step::End;
        let last_frame = place.settled_frame(cache)?;
        // In practice, Next would fill in answers, of which the solution has no need.
        if place.settings.is_practice {
            break;
        }
        let Some(choice) = last_frame.onward else { break };
        for change in &choice.changes {
            place.change(change).map_err(|expected| Refusal::new(expected.0))?;
        }
    }
    Ok(place)
}

/// Every sentence, and the picture at the end of each section. A trace without steps has only its
/// first picture and cards to show.
fn steps(frames: &[Frame], html: Html) -> String {
    let first = &frames[0];
    let mut body = html.paragraph(&first.sentence);
    if frames.len() == 1 {
        body += &html.pictures(first);
        body += &html.cards(first.cards.iter().filter(|card| !card.has_controls()));
    }
    for section in sections(frames) {
        body += &format!("<h3>{}</h3>\n<ol>\n", escaped(section.heading));
        for frame in section.frames {
            body += &format!("<li value=\"{}\">{}</li>\n", frame.step, html.text(&frame.sentence));
        }
        body += "</ol>\n";
        body += &html.pictures(section.last());
        body += &html.cards(&section.sequences);
    }
    body
}
