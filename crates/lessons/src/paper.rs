//! A lesson or sheet as a page to print.
//!
//! A sheet is a lesson whose problems count for points. A scene is a link in the lesson, which is
//! printed as the picture or the problem that it leads to.

use crate::lesson::{Lesson, Scene};
use crate::markdown::Content;
use crate::slides::still;
use cflab_views::cache::Cache;
use cflab_views::export::handout::{self, Handout};
use cflab_views::export::html::{Html, document};
use cflab_views::export::xml::escaped;
use cflab_views::export::{File, Format};
use cflab_views::frame::refusal::Refusal;
use cflab_views::session::state::State;

/// What stands under each problem.
#[derive(Clone, Copy)]
enum Edition {
    /// Room for the answer.
    Worksheet,
    Solutions,
}

/// The lesson as an HTML file. A problem is followed by its solution if `has_solutions`, and by
/// room for the answer otherwise.
pub fn file(lesson: &Lesson, has_solutions: bool, cache: &Cache) -> File {
    let edition = if has_solutions { Edition::Solutions } else { Edition::Worksheet };
    let mut notes: Vec<String> = lesson.errors().map(str::to_owned).collect();
    let body = top_line(lesson, edition) + &sections(lesson, edition, cache, &mut notes);
    File {
        format: edition.format(),
        name: format!("{}-{}.html", lesson.file_stem(), edition.name_ending()),
        content: document(&lesson.title(), &body),
        notes,
    }
}

impl Edition {
    fn format(self) -> Format {
        match self {
            Edition::Worksheet => Format::Worksheet,
            Edition::Solutions => Format::Solution,
        }
    }

    fn name_ending(self) -> &'static str {
        match self {
            Edition::Worksheet => "print",
            Edition::Solutions => "solution",
        }
    }
}

/// The line with room for the student's name and the total of points. It is empty for a lesson
/// without points.
fn top_line(lesson: &Lesson, edition: Edition) -> String {
    if !lesson.is_sheet() {
        return String::new();
    }
    let label = match edition {
        Edition::Worksheet => "Name:",
        Edition::Solutions => "Solutions",
    };
    let total = lesson.total_points().counted();
    format!("<p class=\"top\"><span>{label}</span><span>{total}</span></p>\n")
}

/// The blocks, in a section for each heading. What the user should know of a scene goes to `notes`.
fn sections(lesson: &Lesson, edition: Edition, cache: &Cache, notes: &mut Vec<String>) -> String {
    // The class keeps a section on one page, for which a solution may be too long.
    let opening_tag = match edition {
        Edition::Worksheet => "<section class=\"problem\">",
        Edition::Solutions => "<section>",
    };
    let mut html = opening_tag.to_owned();
    for block in &lesson.blocks {
        match block.content {
            Content::Heading { .. } => {
                html += &format!("</section>\n{opening_tag}{}", block.html());
            }
            Content::Scene(index) => {
                let scene = &lesson.scenes[index];
                let handout = printed(scene, edition, cache).unwrap_or_else(refusal_notice);
                if let Some(note) = handout.note {
                    notes.push(format!("Line {}: {note}", scene.line));
                }
                if scene.has_points() {
                    html += &format!("<p class=\"points\">{}</p>", scene.points.counted());
                }
                html += &handout.html;
            }
            _ => html += &block.html(),
        }
    }
    html + "</section>\n"
}

/// A problem as a worksheet or a solution, and any other scene as the picture of its last step.
fn printed(scene: &Scene, edition: Edition, cache: &Cache) -> Result<Handout, Refusal> {
    let mut place = State::open_now(scene.place.clone())?.place().clone();
    if place.is_problem() {
        return match edition {
            Edition::Worksheet => handout::worksheet(&place, cache),
            Edition::Solutions => handout::solution(&place, cache),
        };
    }
    place.settings.step = scene.until;
    let frame = place.settled_frame(cache)?;
    let typesetter = Html { writes_lambda: place.settings.writes_lambda() };
    let picture = still::picture(&frame, typesetter);
    Ok(Handout { html: format!("<figure>{picture}</figure>\n"), note: None })
}

/// What is printed in place of a scene that cannot be shown.
fn refusal_notice(refusal: Refusal) -> Handout {
    let reason = refusal.to_string();
    Handout { html: format!("<p class=\"broken\">{}</p>", escaped(&reason)), note: Some(reason) }
}
