//! Divides a lesson into the slides that the clicker goes through.

use crate::lesson::Lesson;
use crate::markdown::{Block, Content, plain_text};
use cflab_views::frame::typeset::abridged;

/// More lines than this go on to another slide, unless they are of one block.
const SLIDE_LINES: usize = 12;
/// A slide with a scene has room for its heading and this many lines of text.
const LINES_ABOVE_SCENE: usize = 1;
/// The lines that the notice of a broken scene takes.
const NOTICE_HEIGHT: usize = 2;
/// [`Slide::beginning`] is cut to this many characters.
const LONGEST_BEGINNING: usize = 45;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Slide {
    /// The level and the HTML of the heading that it is under.
    pub heading: Option<(usize, String)>,
    /// The line of the lesson on which it begins, from 1.
    pub line: usize,
    /// It is the first under that heading.
    pub is_first: bool,
    /// HTML. With a scene, it is at most one line.
    pub text: String,
    /// An index into the lesson's scenes.
    pub scene: Option<usize>,
}

impl Slide {
    /// Its heading as plain text.
    pub fn title(&self) -> String {
        match &self.heading {
            Some((_level, html)) => plain_text(html),
            None => String::new(),
        }
    }

    /// Its heading and its text.
    pub fn html(&self) -> String {
        match &self.heading {
            Some((_level, html)) => format!("<h2>{html}</h2>") + &self.text,
            None => self.text.clone(),
        }
    }

    /// A few words that tell it from the other slides under its heading.
    pub fn beginning(&self, lesson: &Lesson) -> String {
        let words = match self.scene {
            Some(index) => {
                let place = &lesson.scenes[index].place;
                let input = place.inputs().last().map_or("", |input| place.texts.text(input.key));
                let first_line = input.lines().next().unwrap_or_default();
                format!("▸ {} {first_line}", place.view().title())
            }
            None => plain_text(&self.text),
        };
        abridged(&words, LONGEST_BEGINNING)
    }
}

/// A heading begins a slide, and so does the text after a scene (a live picture). There is always
/// at least one slide.
pub fn slides(lesson: &Lesson) -> Vec<Slide> {
    let mut deck = Deck::default();
    for block in &lesson.blocks {
        match &block.content {
            Content::Heading { level, html } => deck.add_heading(block.line, *level, html),
            Content::Rule => deck.add_rule(),
            Content::Text { height, .. } => deck.add_text(block, *height),
            Content::Broken(_) => deck.add_text(block, NOTICE_HEIGHT),
            Content::Scene(index) => deck.add_scene(block.line, *index),
        }
    }
    deck.finish()
}

/// The slides while they are being filled. The first is for what comes before any heading.
#[derive(Default)]
struct Deck {
    finished: Vec<Slide>,
    current: Slide,
    /// The lines of text on the current slide.
    filled_lines: usize,
    /// The current slide takes nothing more.
    is_closed: bool,
}

impl Deck {
    fn add_heading(&mut self, line: usize, level: usize, html: &str) {
        let heading = Some((level, html.to_owned()));
        self.begin(Slide { heading, line, is_first: true, ..Slide::default() });
    }

    /// A horizontal rule, `---`, ends the slide, unless that would leave it empty.
    fn add_rule(&mut self) {
        if self.filled_lines > 0 {
            self.is_closed = true;
        }
    }

    fn add_text(&mut self, block: &Block, height: usize) {
        let fits = self.filled_lines == 0 || self.filled_lines + height <= SLIDE_LINES;
        if self.is_closed || !fits {
            self.begin_under_same_heading(block.line);
        }
        self.current.text += &block.html();
        self.filled_lines += height.max(1);
    }

    fn add_scene(&mut self, line: usize, index: usize) {
        let fits = self.filled_lines <= LINES_ABOVE_SCENE && !self.is_at_title();
        if self.is_closed || !fits {
            self.begin_under_same_heading(line);
        }
        self.current.scene = Some(index);
        self.is_closed = true;
    }

    /// Whether the current slide is the title slide, on which no scene may go: that of the lesson's
    /// first heading, if it has level 1. The one finished slide is then that for what comes before
    /// any heading.
    fn is_at_title(&self) -> bool {
        matches!(self.current.heading, Some((1, _))) && self.finished.len() == 1
    }

    fn begin_under_same_heading(&mut self, line: usize) {
        self.begin(Slide { heading: self.current.heading.clone(), line, ..Slide::default() });
    }

    fn begin(&mut self, slide: Slide) {
        let previous = std::mem::replace(&mut self.current, slide);
        self.finished.push(previous);
        self.filled_lines = 0;
        self.is_closed = false;
    }

    /// The first slide is dropped if it has stayed empty, unless it is the only one.
    fn finish(self) -> Vec<Slide> {
        let mut slides = self.finished;
        if slides.first() == Some(&Slide::default()) {
            slides.remove(0);
        }
        slides.push(self.current);
        slides
    }
}
