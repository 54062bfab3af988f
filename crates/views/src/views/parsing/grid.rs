//! A ruled table as a drawing, so that its entries can travel and its lights can glide.

use crate::frame::drawing::{Drawing, Point, Rect, Shape};
use crate::frame::key::Subject;
use crate::pictures::shapes::{label, text_width};
use cflab_core::text::{Text, Tone};

const ROW_HEIGHT: f32 = 35.0;
pub const PADDING: f32 = 20.0;
const NARROWEST: f32 = 46.0;

/// Rows and columns are counted as drawn, without their headers.
pub struct Grid {
    /// Where each column begins, and last where the table ends.
    borders: Vec<f32>,
    height: f32,
    pub drawing: Drawing,
}

impl Grid {
    /// Each column comes with the width of its widest cell. Before those in `ruled` there is a
    /// line.
    pub fn new(subject: Subject, rows: &[Text], columns: &[(Text, f32)], ruled: &[usize]) -> Grid {
        let room = |width: f32| (width + PADDING).max(NARROWEST);
        let mut borders = vec![room(rows.iter().map(text_width).fold(0.0, f32::max))];
        for (at, (header, widest)) in columns.iter().enumerate() {
            borders.push(borders[at] + room(widest.max(text_width(header))));
        }
        let (width, height) = (borders[columns.len()], (rows.len() + 1) as f32 * ROW_HEIGHT);
        let rule = |from: Point, to: Point| Shape::Path("branch".into(), format!("M{from}L{to}"));
        let mut frame = vec![Shape::Box(
            "cell".into(),
            Rect { min: Point::default(), max: Point(width, height) },
        )];
        frame.push(rule(Point(0.0, ROW_HEIGHT), Point(width, ROW_HEIGHT)));
        frame.extend(
            ruled
                .iter()
                .map(|&column| rule(Point(borders[column], 0.0), Point(borders[column], height))),
        );
        let mut grid = Grid { borders, height, drawing: Drawing { subject, ..Drawing::default() } };
        grid.drawing.add("frame", Tone::Soft, frame);
        for (at, header) in rows.iter().enumerate() {
            let centre = Point(grid.borders[0] / 2.0, (at as f32 + 1.5) * ROW_HEIGHT);
            grid.drawing.add(format!("row {header}"), Tone::Plain, vec![label(header, centre)]);
        }
        for (at, (header, _)) in columns.iter().enumerate() {
            let centre = Point(grid.cell(0, at).centre().0, ROW_HEIGHT / 2.0);
            grid.drawing.add(format!("column {header}"), Tone::Plain, vec![label(header, centre)]);
        }
        grid
    }

    pub fn cell(&self, row: usize, column: usize) -> Rect {
        let top = (row + 1) as f32 * ROW_HEIGHT;
        Rect {
            min: Point(self.borders[column], top),
            max: Point(self.borders[column + 1], top + ROW_HEIGHT),
        }
    }

    /// It lies behind all text.
    pub fn light(&mut self, key: &str, tone: Tone, rect: Rect) {
        self.drawing.add(key, tone, vec![Shape::Box("tag".into(), rect.grown(-1.0))]);
        self.drawing.groups[1..].rotate_right(1);
    }

    pub fn light_row(&mut self, row: usize) {
        let whole = self.cell(row, 0).union(self.cell(row, self.borders.len() - 2));
        self.light("lit row", Tone::Left, Rect { min: Point(0.0, whole.min.1), ..whole });
    }

    pub fn light_column(&mut self, column: usize) {
        let whole = Rect {
            min: Point(self.borders[column], 0.0),
            max: Point(self.borders[column + 1], self.height),
        };
        self.light("lit column", Tone::Right, whole);
    }
}
