//! What only the screen can tell, done once a frame is in the document: fitting, shortening and
//! motion.

mod animation;
mod fitting;
mod ghost;
mod measure;
mod medium;
mod motion;
mod shortening;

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
        (self.lacks_corner, self.has_two_rails) = (false, false);
    }

    /// By this factor; `None` shows all of the picture.
    pub fn zoom(&mut self, subject: Subject, factor: Option<f32>) {
        let region = if subject == Subject::Strip { &mut self.strip } else { &mut self.panes };
        region.zoom(subject, factor);
    }

    pub fn reset_zoom(&mut self) {
        (self.panes, self.strip) = Default::default();
    }

    pub fn finish(&mut self, frame: &Frame, medium: Medium) {
        let free_rows = match &frame.panes[..] {
            [only] if medium != Medium::Phone && !self.lacks_corner => match &only.picture {
                Picture::Table(table) => table.free_rows,
                _ => None,
            },
            _ => None,
        };
        let Some(scene) = find("#scene") else { return };
        let _ = scene.toggle_attribute_with_force("data-corner", free_rows.is_some());
        let _ = scene.toggle_attribute_with_force("data-two-rails", self.has_two_rails);
        let mut shown = frame.shown();
        let strip = shown.split_off(frame.panes.len());
        let stretch = Stretch { edition: self.edition, phase: frame.phase(), medium };
        self.panes.fit("#panes", &shown, stretch);
        self.strip.fit("#strip", &strip, stretch);
        if let Some(rows) = free_rows
            && fitting::put_working_in_corner(&scene, rows).is_none()
        {
            self.lacks_corner = true;
            return self.finish(frame, medium);
        }
        let is_readable = shortening::apply(medium);
        let could_part = free_rows.is_none()
            && frame.panes.len() == 1
            && frame.givens.iter().any(|card| card.given != Given::InQuestion);
        if !is_readable && could_part && !self.has_two_rails {
            self.has_two_rails = true;
            return self.finish(frame, medium);
        }
        self.motion.play();
    }
}
