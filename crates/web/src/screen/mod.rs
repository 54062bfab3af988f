//! What only the screen can tell, done once a frame is in the document: fitting, shortening and
//! motion.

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
    strip: Region,
    /// Counts the traces and the sizes of the window. What was measured for one does not hold for
    /// the next.
    edition: u64,
    /// In this edition, the table's free corner turned out to be of no use.
    lacks_corner: bool,
    /// In this edition, the working and the controls were too small under the givens.
    has_two_rails: bool,
}

impl Screen {
    pub fn forget_sizes(&mut self) {
        self.edition += 1;
        self.lacks_corner = false;
        self.has_two_rails = false;
    }

    /// By this factor; `None` shows all of the picture.
    pub fn zoom(&mut self, subject: Subject, factor: Option<f32>) {
        let region = if subject == Subject::Strip { &mut self.strip } else { &mut self.panes };
        region.zoom(subject, factor);
    }

    pub fn reset_zoom(&mut self) {
        self.panes = Region::default();
        self.strip = Region::default();
    }

    /// Fits the frame that is in the document, and sets it in motion. A layout that turns out badly
    /// is ruled out for the edition, and the fitting starts over, which can happen only twice.
    pub fn finish(&mut self, frame: &Frame, medium: Medium) {
        let corner_rows = self.corner_rows(frame, medium);
        let Some(scene) = find("#scene") else { return };
        let _ = scene.toggle_attribute_with_force("data-corner", corner_rows.is_some());
        let _ = scene.toggle_attribute_with_force("data-two-rails", self.has_two_rails);
        self.fit_pictures(frame, medium);
        if let Some(rows) = corner_rows
            && fitting::put_working_in_corner(&scene, rows).is_none()
        {
            self.lacks_corner = true;
            return self.finish(frame, medium);
        }
        let is_readable = shortening::apply(medium);
        let could_have_two_rails = corner_rows.is_none()
            && frame.panes.len() == 1
            && frame.givens.iter().any(|card| card.given != Given::InQuestion);
        if !is_readable && could_have_two_rails && !self.has_two_rails {
            self.has_two_rails = true;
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
        let stretch = Stretch { edition: self.edition, phase: frame.phase(), medium };
        self.panes.fit("#panes", in_panes, stretch);
        self.strip.fit("#strip", in_strip, stretch);
    }
}
