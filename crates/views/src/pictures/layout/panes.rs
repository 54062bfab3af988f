//! Shares out a room among pictures: beside or above each other, whichever leaves the smallest of
//! them largest.

use crate::frame::drawing::{Point, Rect};

/// Another arrangement than the view's own must be this much better.
const WORTH_A_CHANGE: f32 = 1.15;
/// Every way to split the pictures is tried.
const MOST_PICTURES: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wish {
    /// At the scale 1.
    pub size: Point,
    /// The scale at which it stops growing.
    pub largest: f32,
    /// The view puts it under the picture before it.
    pub is_below: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Arrangement {
    /// For each picture, its share of the room.
    pub boxes: Vec<Rect>,
    /// Mostly the least scale, and a little the others.
    pub merit: f32,
}

impl Wish {
    pub fn scale_in(self, room: Point) -> f32 {
        (room.0 / self.size.0).min(room.1 / self.size.1).min(self.largest)
    }
}

/// The pictures keep their order.
pub fn arrange(wishes: &[Wish], room: Point, gap: f32) -> Arrangement {
    let own_breaks: Vec<bool> = wishes.iter().map(|wish| !wish.is_below).collect();
    let mut best = in_columns(wishes, &own_breaks, room, gap);
    best.merit *= WORTH_A_CHANGE;
    if !(2..=MOST_PICTURES).contains(&wishes.len()) {
        return best;
    }
    for choice in 0..1_usize << (wishes.len() - 1) {
        let breaks: Vec<bool> =
            (0..wishes.len()).map(|at| at == 0 || choice >> (at - 1) & 1 == 1).collect();
        for other in [in_columns(wishes, &breaks, room, gap), in_rows(wishes, &breaks, room, gap)] {
            if other.merit > best.merit {
                best = other;
            }
        }
    }
    best
}

fn in_rows(wishes: &[Wish], breaks: &[bool], room: Point, gap: f32) -> Arrangement {
    let flip = |point: Point| Point(point.1, point.0);
    let flipped: Vec<Wish> =
        wishes.iter().map(|wish| Wish { size: flip(wish.size), ..*wish }).collect();
    let mut arrangement = in_columns(&flipped, breaks, flip(room), gap);
    for own in &mut arrangement.boxes {
        *own = Rect { min: flip(own.min), max: flip(own.max) };
    }
    arrangement
}

/// A column begins at each picture that has a break before it.
fn in_columns(wishes: &[Wish], breaks: &[bool], room: Point, gap: f32) -> Arrangement {
    let mut columns: Vec<Vec<Wish>> = Vec::new();
    for (&wish, &is_break) in wishes.iter().zip(breaks) {
        match columns.last_mut() {
            Some(column) if !is_break => column.push(wish),
            _ => columns.push(vec![wish]),
        }
    }
    let less_gaps =
        |length: f32, count: usize| (length - gap * count.saturating_sub(1) as f32).max(1.0);
    let mut claims = Vec::new();
    for column in &columns {
        let width = column.iter().map(|wish| wish.size.0).fold(0.0, f32::max);
        let height: f32 = column.iter().map(|wish| wish.size.1).sum();
        let largest = column.iter().map(|wish| wish.largest).fold(0.0, f32::max);
        claims.push((width, largest.min(less_gaps(room.1, column.len()) / height)));
    }
    let mut boxes = Vec::new();
    let mut left = 0.0;
    for (column, width) in columns.iter().zip(share(&claims, less_gaps(room.0, columns.len()))) {
        let claims: Vec<_> = column
            .iter()
            .map(|wish| (wish.size.1, wish.largest.min(width / wish.size.0)))
            .collect();
        let mut top = 0.0;
        for height in share(&claims, less_gaps(room.1, column.len())) {
            boxes.push(Rect { min: Point(left, top), max: Point(left + width, top + height) });
            top += height + gap;
        }
        left += width + gap;
    }
    let scales: Vec<f32> =
        wishes.iter().zip(&boxes).map(|(wish, own)| wish.scale_in(own.size())).collect();
    let least = scales.iter().copied().fold(f32::MAX, f32::min);
    let mean = scales.iter().sum::<f32>() / scales.len().max(1) as f32;
    Arrangement { boxes, merit: 0.75 * least.min(mean) + 0.25 * mean }
}

/// Divides `length` among claims, each a length at the scale 1 and the largest scale that is of use
/// to it. All get the same scale, as far as they can use it. What is left over is spread evenly.
fn share(claims: &[(f32, f32)], length: f32) -> Vec<f32> {
    let mut common = 0.0;
    for _ in claims {
        let (mut taken, mut open) = (0.0, 0.0);
        for &(own, useful) in claims {
            if useful <= common {
                taken += own * useful;
            } else {
                open += own;
            }
        }
        if open > 0.0 {
            common = (length - taken) / open;
        }
    }
    let lengths: Vec<f32> = claims.iter().map(|&(own, useful)| own * useful.min(common)).collect();
    let spare = (length - lengths.iter().sum::<f32>()) / claims.len() as f32;
    lengths.into_iter().map(|own| own + spare).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn wish(width: f32, height: f32) -> Wish {
        Wish { size: Point(width, height), largest: 1.5, is_below: false }
    }

    #[test]
    fn the_boxes_lie_in_the_room_and_apart() {
        for seed in 0..500 {
            let mut rng = fastrand::Rng::with_seed(seed);
            let mut length = || rng.u32(20..2_000) as f32;
            let room = Point(length() + 200.0, length() + 200.0);
            let wishes: Vec<Wish> = (0..=seed % 5).map(|_| wish(length(), length())).collect();
            let boxes = arrange(&wishes, room, 10.0).boxes;
            assert_eq!(boxes.len(), wishes.len());
            let whole = Rect { min: Point(0.0, 0.0), max: room }.grown(0.1);
            for (at, &own) in boxes.iter().enumerate() {
                assert!(
                    own.size().0 > 0.0 && own.size().1 > 0.0 && whole.union(own) == whole,
                    "{seed}: {own:?}"
                );
                assert!(boxes[..at].iter().all(|other| !other.meets(own)), "{seed}");
            }
        }
    }

    #[test]
    fn wide_pictures_stack_in_a_narrow_room_and_stand_side_by_side_in_a_low_one() {
        let wishes = [wish(400.0, 200.0); 2];
        assert_eq!(arrange(&wishes, Point(400.0, 600.0), 0.0).boxes[1].min, Point(0.0, 300.0));
        assert_eq!(arrange(&wishes, Point(1_000.0, 200.0), 0.0).boxes[1].min, Point(500.0, 0.0));
    }

    #[test]
    fn a_wide_picture_does_not_shrink_its_neighbour_more_than_itself() {
        let wishes = [wish(1_500.0, 500.0), wish(500.0, 500.0)];
        let boxes = arrange(&wishes, Point(1_000.0, 300.0), 0.0).boxes;
        assert_eq!([0, 1].map(|at| wishes[at].scale_in(boxes[at].size())), [0.5, 0.5]);
    }
}
