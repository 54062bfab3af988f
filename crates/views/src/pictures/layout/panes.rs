//! Shares out a rectangle, the room, among pictures: beside or above each other, whichever leaves
//! the smallest of them largest. A break before a picture begins a new column, or a new row.

use crate::frame::drawing::{Point, Rect};

/// Another arrangement than the view's own must be this much better.
const WORTH_A_CHANGE: f32 = 1.15;
/// Up to this many pictures, every way to split them into columns or rows is tried.
const MOST_PICTURES: usize = 8;
/// What the least and the mean scale of the pictures count for in the merit of an arrangement.
const WEIGHT_OF_LEAST: f32 = 0.75;
const WEIGHT_OF_MEAN: f32 = 0.25;

/// What room a picture would like.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wish {
    /// Its size at the scale 1.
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
    /// How large the pictures get: mostly the least scale, and a little the others.
    pub merit: f32,
}

impl Wish {
    /// The scale that the picture gets in a room of this size.
    pub fn scale_in(self, room: Point) -> f32 {
        (room.x() / self.size.x()).min(room.y() / self.size.y()).min(self.largest)
    }
}

/// The best way to put the pictures in columns or in rows. They keep their order.
pub fn arrange(wishes: &[Wish], room: Point, gap: f32) -> Arrangement {
    let wished_breaks: Vec<bool> = wishes.iter().map(|wish| !wish.is_below).collect();
    let mut best = in_columns(wishes, &wished_breaks, room, gap);
    // The arrangement that the view asks for gets a head start.
    best.merit *= WORTH_A_CHANGE;
    if !(2..=MOST_PICTURES).contains(&wishes.len()) {
        return best;
    }
    for breaks in all_breaks(wishes.len()) {
        for rival in [in_columns(wishes, &breaks, room, gap), in_rows(wishes, &breaks, room, gap)] {
            if rival.merit > best.merit {
                best = rival;
            }
        }
    }
    best
}

/// Every way to split `count` pictures, each as whether there is a break before each picture. The
/// first always has one, and the bits of a counter decide for the rest.
fn all_breaks(count: usize) -> impl Iterator<Item = Vec<bool>> {
    let has_break = |bits: usize, picture: usize| picture == 0 || (bits >> (picture - 1)) & 1 == 1;
    let ways = 1 << (count - 1);
    (0..ways).map(move |bits| (0..count).map(|picture| has_break(bits, picture)).collect())
}

/// Rows are columns with x and y swapped.
fn in_rows(wishes: &[Wish], breaks: &[bool], room: Point, gap: f32) -> Arrangement {
    let flip = |Point(x, y): Point| Point(y, x);
    let flipped: Vec<Wish> =
        wishes.iter().map(|wish| Wish { size: flip(wish.size), ..*wish }).collect();
    let mut arrangement = in_columns(&flipped, breaks, flip(room), gap);
    for rect in &mut arrangement.boxes {
        *rect = Rect { min: flip(rect.min), max: flip(rect.max) };
    }
    arrangement
}

/// The columns share the room's width, and then the pictures of each column share its height.
fn in_columns(wishes: &[Wish], breaks: &[bool], room: Point, gap: f32) -> Arrangement {
    let columns = columns(wishes, breaks);
    let less_gaps =
        |length: f32, count: usize| (length - gap * count.saturating_sub(1) as f32).max(1.0);
    let free_height = |column: &[Wish]| less_gaps(room.y(), column.len());
    let width_claims: Vec<Claim> =
        columns.iter().map(|column| Claim::on_width(column, free_height(column))).collect();
    let widths = share(&width_claims, less_gaps(room.x(), columns.len()));

    let mut boxes = Vec::new();
    let mut left = 0.0;
    for (column, width) in columns.iter().zip(widths) {
        let height_claims: Vec<Claim> =
            column.iter().map(|wish| Claim::on_height(wish, width)).collect();
        let mut top = 0.0;
        for height in share(&height_claims, free_height(column)) {
            boxes.push(Rect { min: Point(left, top), max: Point(left + width, top + height) });
            top += height + gap;
        }
        left += width + gap;
    }
    Arrangement { merit: merit(wishes, &boxes), boxes }
}

/// A column begins at each picture that has a break before it.
fn columns(wishes: &[Wish], breaks: &[bool]) -> Vec<Vec<Wish>> {
    let mut columns: Vec<Vec<Wish>> = Vec::new();
    for (&wish, &is_break) in wishes.iter().zip(breaks) {
        match columns.last_mut() {
            Some(column) if !is_break => column.push(wish),
            _ => columns.push(vec![wish]),
        }
    }
    columns
}

fn merit(wishes: &[Wish], boxes: &[Rect]) -> f32 {
    let scales: Vec<f32> =
        wishes.iter().zip(boxes).map(|(wish, rect)| wish.scale_in(rect.size())).collect();
    let least = scales.iter().copied().fold(f32::MAX, f32::min);
    let mean = scales.iter().sum::<f32>() / scales.len().max(1) as f32;
    // `min(mean)` matters only without any picture, when `least` is still `f32::MAX`.
    WEIGHT_OF_LEAST * least.min(mean) + WEIGHT_OF_MEAN * mean
}

/// A claim on a part of a width or height.
struct Claim {
    /// What it needs at the scale 1.
    length: f32,
    /// The largest scale that is of use to it.
    useful_scale: f32,
}

impl Claim {
    /// The claim of a column on the room's width, if its pictures must fit into `free_height`.
    fn on_width(column: &[Wish], free_height: f32) -> Claim {
        let width = column.iter().map(|wish| wish.size.x()).fold(0.0, f32::max);
        let height: f32 = column.iter().map(|wish| wish.size.y()).sum();
        let largest = column.iter().map(|wish| wish.largest).fold(0.0, f32::max);
        Claim { length: width, useful_scale: largest.min(free_height / height) }
    }

    /// The claim of a picture on its column's height, if it must fit into `free_width`.
    fn on_height(wish: &Wish, free_width: f32) -> Claim {
        Claim { length: wish.size.y(), useful_scale: wish.largest.min(free_width / wish.size.x()) }
    }
}

/// Divides `length` among claims. All get the same scale, as far as they can use it. What is left
/// over is spread evenly.
fn share(claims: &[Claim], length: f32) -> Vec<f32> {
    let scale = common_scale(claims, length);
    let used: Vec<f32> =
        claims.iter().map(|claim| claim.length * claim.useful_scale.min(scale)).collect();
    let spare = (length - used.iter().sum::<f32>()) / claims.len() as f32;
    used.into_iter().map(|part| part + spare).collect()
}

/// The scale at which the claims together fill `length`, if each stops growing at its
/// `useful_scale`. A claim that has stopped is called satisfied.
fn common_scale(claims: &[Claim], length: f32) -> f32 {
    let mut scale = 0.0;
    // What satisfied claims do not use goes to the rest, so the scale only rises. It is final once
    // it satisfies no further claim, so a round for each claim is enough.
    for _ in claims {
        let mut taken = 0.0;
        let mut unsatisfied = 0.0;
        for claim in claims {
            if claim.useful_scale <= scale {
                taken += claim.length * claim.useful_scale;
            } else {
                unsatisfied += claim.length;
            }
        }
        if unsatisfied > 0.0 {
            scale = (length - taken) / unsatisfied;
        }
    }
    scale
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
            for (index, &rect) in boxes.iter().enumerate() {
                assert!(rect.width() > 0.0 && rect.height() > 0.0, "{seed}: {rect:?}");
                assert_eq!(whole.union(rect), whole, "{seed}: {rect:?}");
                assert!(boxes[..index].iter().all(|earlier| !earlier.meets(rect)), "{seed}");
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
        assert_eq!(wishes[0].scale_in(boxes[0].size()), 0.5);
        assert_eq!(wishes[1].scale_in(boxes[1].size()), 0.5);
    }
}
