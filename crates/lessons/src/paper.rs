//! A lesson or sheet as a page to print.

use crate::lesson::Lesson;
use crate::lesson::Scene;
use crate::markdown::Content;
use crate::slides::still;
use cflab_views::cache::Cache;
use cflab_views::export::handout::{self, Handout};
use cflab_views::export::html::{Html, document};
use cflab_views::export::xml::escaped;
use cflab_views::export::{File, Format};
use cflab_views::frame::refusal::Refusal;
use cflab_views::session::state::State;

/// A problem has room for its answer, or else its solution. Any other scene is shown at its last
/// step.
pub fn file(lesson: &Lesson, has_solutions: bool, cache: &Cache) -> File {
    let mut notes: Vec<String> = lesson.errors().map(str::to_owned).collect();
    let mut body = String::new();
    if lesson.is_sheet() {
        let label = if has_solutions { "Solutions" } else { "Name:" };
        body += &format!(
            "<p class=\"top\"><span>{label}</span><span>{}</span></p>\n",
            lesson.total_points().counted()
        );
    }
    // What stands under one heading stays on one page, unless it has a long solution.
    let begin_part = if has_solutions { "<section>" } else { "<section class=\"problem\">" };
    body += begin_part;
    for block in &lesson.blocks {
        match block.content {
            Content::Heading(..) => body += &format!("</section>\n{begin_part}{}", block.html()),
            Content::Scene(at) => {
                let scene = &lesson.scenes[at];
                let Handout { html, note } =
                    printed(scene, has_solutions, cache).unwrap_or_else(|refusal| {
                        let reason = refusal.to_string();
                        Handout {
                            html: format!("<p class=\"broken\">{}</p>", escaped(&reason)),
                            note: Some(reason),
                        }
                    });
                notes.extend(note.map(|note| format!("Line {}: {note}", scene.line)));
                if scene.is_marked() {
                    body += &format!("<p class=\"points\">{}</p>", scene.points.counted());
                }
                body += &html;
            }
            _ => body += &block.html(),
        }
    }
    let (format, ending) =
        if has_solutions { (Format::Solution, "solution") } else { (Format::Worksheet, "print") };
    let content = document(&lesson.title(), &(body + "</section>\n"));
    File { format, name: format!("{}-{ending}.html", lesson.file_stem()), content, notes }
}

fn printed(scene: &Scene, has_solution: bool, cache: &Cache) -> Result<Handout, Refusal> {
    let mut place = State::open_now(scene.place.clone())?.place().clone();
    if place.is_problem() {
        return if has_solution {
            handout::solution(&place, cache)
        } else {
            handout::worksheet(&place, cache)
        };
    }
    place.settings.step = scene.until;
    let html = still::picture(
        &place.settled_frame(cache)?,
        Html { writes_lambda: place.settings.writes_lambda() },
    );
    Ok(Handout { html: format!("<figure>{html}</figure>\n"), note: None })
}
