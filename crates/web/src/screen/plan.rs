//! Works out how pictures share a rectangle of the screen, their room. It does not touch the
//! document.

use super::medium::Medium;
use cflab_views::frame::drawing::{Point, Rect};
use cflab_views::frame::{Picture, Shown};
use cflab_views::pictures::layout::panes::{Arrangement, Wish, arrange};

/// The root font size for which scales are given, in pixels.
pub const USUAL_REM: f32 = 16.0;
/// Pictures are made at a font size of about 24 px, so these scales keep their text above 11 px, or
/// 10 px on a phone.
const SMALLEST_SCALE: f32 = 0.48;
const SMALLEST_SCALE_ON_PHONE: f32 = 0.42;
/// A phone makes the room taller, by these steps and up to this height, until its pictures have
/// this scale.
const GROWTH_STEP: f32 = 40.0;
const TALLEST_ON_PHONE: f32 = 560.0;
const WANTED_ON_PHONE: f32 = 0.52;
/// This share of the wanted scale will do.
const NEAR_ENOUGH: f32 = 0.97;
/// A picture that must scroll anyway claims no more than this share of the room.
const LARGEST_CLAIM: f32 = 0.7;
/// Between two pictures, in rems.
const GAP: f32 = 0.7;

/// Its methods take `sizes`, which has the unscaled size of each picture in `shown`.
#[derive(Clone, Copy)]
pub struct Plan<'a> {
    pub shown: &'a [Shown<'a>],
    pub room: Point,
    /// The root font size, in pixels.
    pub rem: f32,
    pub medium: Medium,
}

impl Plan<'_> {
    /// Makes a scale that is given for [`USUAL_REM`] follow the root font size.
    pub fn adapted(&self, scale: f32) -> f32 {
        scale * self.rem / USUAL_REM
    }

    /// The scale below which a picture is not shrunk, but scrolls instead.
    pub fn smallest_scale(&self) -> f32 {
        match self.medium {
            Medium::Page => SMALLEST_SCALE,
            Medium::Phone => SMALLEST_SCALE_ON_PHONE,
            Medium::Bare => 0.0,
        }
    }

    /// A box for each picture. If one is so large that it must scroll, all sizes are capped first,
    /// so that a huge picture does not crowd out the others.
    pub fn arrangement(&self, sizes: &[Point]) -> Arrangement {
        if self.least_scale(sizes) >= self.smallest_scale() {
            return self.whole_arrangement(sizes);
        }
        let largest_claim = self.room * (LARGEST_CLAIM / self.smallest_scale());
        let claims: Vec<Point> = sizes.iter().map(|size| size.min(largest_claim)).collect();
        self.whole_arrangement(&claims)
    }

    /// The arrangement that shows all of every picture, however small.
    pub fn whole_arrangement(&self, sizes: &[Point]) -> Arrangement {
        arrange(&self.wishes(sizes), self.room, GAP * self.rem)
    }

    /// For each picture, the scale at which all of it is seen in its box.
    pub fn whole_scales(&self, sizes: &[Point], boxes: &[Rect]) -> Vec<f32> {
        let wishes = self.wishes(sizes);
        wishes.into_iter().zip(boxes).map(|(wish, rect)| wish.scale_in(rect.size())).collect()
    }

    /// The height that the room should grow to on a phone, or 0 if it is tall enough.
    pub fn needed_height(&self, sizes: &[Point]) -> f32 {
        let scale_at = |height: f32| {
            let plan = Plan { room: Point(self.room.x(), height), ..*self };
            plan.least_scale(sizes)
        };
        // If the width holds the pictures back, more height is of no use.
        let wanted = scale_at(TALLEST_ON_PHONE).min(WANTED_ON_PHONE) * NEAR_ENOUGH;
        let mut height = self.room.y();
        while height < TALLEST_ON_PHONE && scale_at(height) < wanted {
            height += GROWTH_STEP;
        }
        if height > self.room.y() { height } else { 0.0 }
    }

    /// The least scale that a picture gets if all are shown whole.
    fn least_scale(&self, sizes: &[Point]) -> f32 {
        let boxes = self.whole_arrangement(sizes).boxes;
        self.whole_scales(sizes, &boxes).into_iter().fold(f32::MAX, f32::min)
    }

    /// What each picture asks of the arrangement: its size, its largest scale, and whether it goes
    /// below the others.
    fn wishes(&self, sizes: &[Point]) -> Vec<Wish> {
        let wish = |(shown, &size): (&Shown, &Point)| {
            let largest = self.adapted(largest_scale(shown.picture));
            Wish { size, largest, is_below: shown.is_below }
        };
        self.shown.iter().zip(sizes).map(wish).collect()
    }
}

fn largest_scale(picture: &Picture) -> f32 {
    match picture {
        Picture::Rules(_) => 2.0,
        Picture::Table(_) => 1.6,
        Picture::Drawing(_) => 1.5,
        Picture::Lines(_) => 1.15,
    }
}
