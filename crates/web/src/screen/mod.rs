//! What only the screen can tell, done once a frame is in the document: fitting, shortening and
//! motion.
//!
//! Beside the pictures stand two kinds of cards: the givens, which show the problem's inputs, and
//! the working, which shows the calculation of the step and the controls.

mod animation;
mod fitting;
mod ghost;
mod measure;
mod medium;
mod motion;
mod plan;
mod poses;
mod script;
mod shortening;
mod snapshot;
mod wrapping;

pub use measure::{all_within, find, reveal_current};
pub use medium::Medium;
pub use shortening::fit_slide;

use cflab_views::frame::key::Subject;
use cflab_views::frame::{Frame, Given, Picture};
use fitting::{Region, Stretch};
use motion::Motion;

#[derive(Default)]
pub struct Screen {
    pub motion: Motion,
    panes: Region,
    /// The picture under the panes.
    strip: Region,
    /// Goes up with each new trace or size of the window, as earlier measurements then no longer
    /// hold.
    generation: u64,
    /// In this generation, the working did not fit into the empty corner of a triangular table.
    lacks_corner: bool,
    /// In this generation, the working was too small under the givens, so each gets a column of its
    /// own.
    has_two_columns: bool,
}

impl Screen {
    pub fn forget_sizes(&mut self) {
        self.generation += 1;
        self.lacks_corner = false;
        self.has_two_columns = false;
    }

    /// Zooms one picture by this factor. `None` shows all of it.
    pub fn zoom(&mut self, subject: Subject, factor: Option<f32>) {
        let region = if subject == Subject::Strip { &mut self.strip } else { &mut self.panes };
        region.zoom(subject, factor);
    }

    pub fn reset_zoom(&mut self) {
        self.panes = Region::default();
        self.strip = Region::default();
    }

    /// Fits the frame that is in the document, and starts its animations. If the working does not
    /// fit into the table's corner, or is unreadable in one column, that layout is ruled out and
    /// the fitting starts over. Each can happen only once in a generation.
    pub fn finish(&mut self, frame: &Frame, medium: Medium) {
        let corner_rows = self.corner_rows(frame, medium);
        let Some(scene) = find("#scene") else { return };
        let _ = scene.toggle_attribute_with_force("data-corner", corner_rows.is_some());
        let _ = scene.toggle_attribute_with_force("data-two-rails", self.has_two_columns);
        self.fit_pictures(frame, medium);
        if let Some(rows) = corner_rows
            && fitting::put_working_in_corner(&scene, rows).is_none()
        {
            self.lacks_corner = true;
            return self.finish(frame, medium);
        }
        let is_readable = shortening::apply(medium);
        let could_have_two_columns = corner_rows.is_none()
            && frame.panes.len() == 1
            && frame.givens.iter().any(|card| card.given != Given::InQuestion);
        if !is_readable && could_have_two_columns && !self.has_two_columns {
            self.has_two_columns = true;
            return self.finish(frame, medium);
        }
        self.motion.play();
    }

    /// If the working is to stand in the free corner of a table: beside how many of its rows.
    fn corner_rows(&self, frame: &Frame, medium: Medium) -> Option<usize> {
        if medium == Medium::Phone || self.lacks_corner {
            return None;
        }
        let [only_pane] = &frame.panes[..] else { return None };
        let Picture::Table(table) = &only_pane.picture else { return None };
        table.free_rows
    }

    fn fit_pictures(&mut self, frame: &Frame, medium: Medium) {
        let shown = frame.shown();
        let (in_panes, in_strip) = shown.split_at(frame.panes.len());
        let stretch = Stretch { generation: self.generation, phase: frame.phase(), medium };
        self.panes.fit("#panes", in_panes, stretch);
        self.strip.fit("#strip", in_strip, stretch);
    }
}
