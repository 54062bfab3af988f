//! A lesson as the clicker goes through it.

use crate::lesson::Lesson;
use crate::markdown::Content;
use crate::markdown::plain_text;
use cflab_views::frame::typeset::abridged;

/// More lines than this go on to another slide, unless they are of one block.
const SLIDE_LINES: usize = 12;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Slide {
    /// The level and the HTML of the heading that it is under.
    pub heading: Option<(usize, String)>,
    /// Where it begins in the text, from 1.
    pub line: usize,
    /// It is the first under that heading.
    pub is_first: bool,
    /// HTML. With a scene, it is at most one line.
    pub text: String,
    pub scene: Option<usize>,
}

impl Slide {
    pub fn title(&self) -> String {
        self.heading.as_ref().map(|(_, html)| plain_text(html)).unwrap_or_default()
    }

    /// Its heading and its text.
    pub fn html(&self) -> String {
        self.heading.as_ref().map(|(_, html)| format!("<h2>{html}</h2>")).unwrap_or_default()
            + &self.text
    }

    /// What tells it from the other slides under its heading.
    pub fn beginning(&self, lesson: &Lesson) -> String {
        const LONGEST: usize = 45;
        let whole = match self.scene.map(|scene| &lesson.scenes[scene].place) {
            Some(place) => {
                let input = place.inputs().last().map_or("", |input| place.texts.text(input.key));
                format!("▸ {} {}", place.view().title(), input.lines().next().unwrap_or_default())
            }
            None => plain_text(&self.text),
        };
        abridged(&whole, LONGEST)
    }
}

/// A heading begins a slide, and so does the text after a scene. There is always at least one.
pub fn slides(lesson: &Lesson) -> Vec<Slide> {
    let mut slides = vec![Slide::default()];
    // The lines on the last slide, while it can take more.
    let mut filled = Some(0);
    for block in &lesson.blocks {
        let height = match &block.content {
            Content::Heading(level, html) => {
                slides.push(Slide {
                    heading: Some((*level, html.clone())),
                    line: block.line,
                    is_first: true,
                    ..Slide::default()
                });
                filled = Some(0);
                continue;
            }
            Content::Rule => {
                filled = filled.filter(|&lines| lines == 0);
                continue;
            }
            Content::Text(_, height) => *height,
            Content::Broken(_) => 2,
            Content::Scene(_) => SLIDE_LINES,
        };
        let last = &slides[slides.len() - 1];
        let is_title =
            last.heading.as_ref().is_some_and(|(level, _)| *level == 1) && slides.len() == 2;
        let is_scene = matches!(block.content, Content::Scene(_));
        // A scene has room for its heading and one line. The title gets a slide of its own.
        let fits = match filled {
            Some(lines) if is_scene => lines <= 1 && !is_title,
            Some(lines) => lines == 0 || lines + height <= SLIDE_LINES,
            None => false,
        };
        if !fits {
            slides.push(Slide {
                heading: last.heading.clone(),
                line: block.line,
                ..Slide::default()
            });
            filled = Some(0);
        }
        let at = slides.len() - 1;
        if let Content::Scene(scene) = block.content {
            (slides[at].scene, filled) = (Some(scene), None);
        } else {
            slides[at].text += &block.html();
            filled = filled.map(|lines| lines + height.max(1));
        }
    }
    if slides.len() > 1 && slides[0] == Slide::default() {
        slides.remove(0);
    }
    slides
}
