//! A problem on paper: with room for the answer, or with its worked solution.

use super::html::Html;
use super::material::{MOST_STEPS, Material};
use super::sections::{own_givens, sections};
use super::statement::Statement;
use super::xml::escaped;
use crate::cache::Cache;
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

fn posed(statement: &Statement, html: Html) -> String {
    let question: String =
        statement.task.question.iter().map(|paragraph| html.paragraph(paragraph)).collect();
    [html.cards(&statement.givens), html.pictures(&statement.diagram), question].concat()
}

/// It has nothing from the trace but its first picture, so it cannot give the answer away.
pub fn worksheet(place: &Place, cache: &Cache) -> Result<Handout, Refusal> {
    let (statement, html) =
        (Statement::new(place, cache)?, Html { writes_lambda: place.settings.writes_lambda() });
    let form =
        format!("<div class=\"form\">{}</div>", html.pictures(&statement.form(place, cache)?));
    let room = format!(
        "<div class=\"room\" style=\"height: {}mm\"></div>\n",
        statement.task.room * LINE_OF_HANDWRITING
    );
    Ok(Handout { html: [posed(&statement, html), form, room].concat(), note: None })
}

/// Where a trace waits for choices, those that Next would make.
fn played_out(place: &Place, cache: &Cache) -> Result<Place, Refusal> {
    let mut place = place.clone();
    for _ in 0..MOST_STEPS {
        place.settings.step = Step::End;
        let choice = place.settled_frame(cache)?.onward.filter(|_| !place.settings.is_practice);
        let Some(choice) = choice else { break };
        for change in &choice.changes {
            place.change(change).map_err(|expected| Refusal::new(expected.0))?;
        }
    }
    Ok(place)
}

pub fn solution(place: &Place, cache: &Cache) -> Result<Handout, Refusal> {
    let (statement, html) =
        (Statement::new(place, cache)?, Html { writes_lambda: place.settings.writes_lambda() });
    let mut body = posed(&statement, html);
    if !statement.task.answer.is_empty() {
        return Ok(Handout { html: body + &html.cards(&statement.task.answer), note: None });
    }
    let Material { frames, note, .. } = Material::of_trace(&played_out(place, cache)?, cache)?;
    let first = &frames[0];
    body += &html.cards(own_givens(first, &statement.givens));
    if !first.proof.is_empty() {
        body.extend(first.proof.iter().map(|paragraph| html.paragraph(paragraph)));
        return Ok(Handout { html: body, note });
    }
    body += &html.paragraph(&first.sentence);
    if frames.len() == 1 {
        body += &html.pictures(first);
        body += &html.cards(first.cards.iter().filter(|card| !card.has_controls()));
    }
    for section in sections(&frames) {
        body += &format!("<h3>{}</h3>\n<ol>\n", escaped(section.heading));
        for frame in section.frames {
            body += &format!("<li value=\"{}\">{}</li>\n", frame.step, html.text(&frame.sentence));
        }
        body +=
            &format!("</ol>\n{}{}", html.pictures(section.last()), html.cards(&section.sequences));
    }
    Ok(Handout { html: body, note })
}
