//! A ruled table. It is a drawing, so that its entries and highlights can be animated.

use crate::frame::drawing::{Drawing, Point, Rect, Shape};
use crate::frame::key::Subject;
use crate::pictures::shapes::{label, line, text_width};
use cflab_core::text::{Text, Tone};

const ROW_HEIGHT: f32 = 35.0;
/// On both sides of a cell's content together.
pub const PADDING: f32 = 20.0;
const NARROWEST: f32 = 46.0;

pub struct GridColumn {
    pub header: Text,
    /// The width of its widest cell, without padding.
    pub content_width: f32,
}

/// Rows and columns are counted as drawn, without their headers.
pub struct Grid {
    /// Where each column begins, and last where the table ends.
    borders: Vec<f32>,
    height: f32,
    pub drawing: Drawing,
}

fn column_width(content_width: f32) -> f32 {
    (content_width + PADDING).max(NARROWEST)
}

impl Grid {
    /// An empty table with its headers. There is a line before each of the `ruled` columns.
    pub fn new(
        subject: Subject,
        row_headers: &[Text],
        columns: &[GridColumn],
        ruled: &[usize],
    ) -> Grid {
        let widest_row_header = row_headers.iter().map(text_width).fold(0.0, f32::max);
        let mut border = column_width(widest_row_header);
        let mut borders = vec![border];
        for column in columns {
            border += column_width(column.content_width.max(text_width(&column.header)));
            borders.push(border);
        }
        let height = (row_headers.len() + 1) as f32 * ROW_HEIGHT;
        let mut grid = Grid { borders, height, drawing: Drawing { subject, ..Drawing::default() } };
        grid.add_frame(ruled);
        grid.add_headers(row_headers, columns);
        grid
    }

    fn width(&self) -> f32 {
        self.borders[self.borders.len() - 1]
    }

    fn add_frame(&mut self, ruled: &[usize]) {
        let outline = Rect { min: Point::default(), max: Point(self.width(), self.height) };
        let under_headers = line(&[Point(0.0, ROW_HEIGHT), Point(self.width(), ROW_HEIGHT)]);
        let mut shapes = vec![Shape::Box("cell".into(), outline), under_headers];
        for &column in ruled {
            let x = self.borders[column];
            shapes.push(line(&[Point(x, 0.0), Point(x, self.height)]));
        }
        self.drawing.add("frame", Tone::Soft, shapes);
    }

    fn add_headers(&mut self, row_headers: &[Text], columns: &[GridColumn]) {
        for (row, header) in row_headers.iter().enumerate() {
            let centre = Point(self.borders[0] / 2.0, (row as f32 + 1.5) * ROW_HEIGHT);
            self.drawing.add(format!("row {header}"), Tone::Plain, vec![label(header, centre)]);
        }
        for (column, GridColumn { header, .. }) in columns.iter().enumerate() {
            let centre = Point(self.cell(0, column).centre().0, ROW_HEIGHT / 2.0);
            self.drawing.add(format!("column {header}"), Tone::Plain, vec![label(header, centre)]);
        }
    }

    pub fn cell(&self, row: usize, column: usize) -> Rect {
        let top = (row + 1) as f32 * ROW_HEIGHT;
        Rect {
            min: Point(self.borders[column], top),
            max: Point(self.borders[column + 1], top + ROW_HEIGHT),
        }
    }

    /// Colours an area, behind all text.
    pub fn light(&mut self, key: &str, tone: Tone, area: Rect) {
        self.drawing.add(key, tone, vec![Shape::Box("tag".into(), area.grown(-1.0))]);
        // The new group moves from the end to just after the frame, which is the first.
        self.drawing.groups[1..].rotate_right(1);
    }

    pub fn light_row(&mut self, row: usize) {
        let Rect { min: Point(_, top), max: Point(_, bottom) } = self.cell(row, 0);
        let area = Rect { min: Point(0.0, top), max: Point(self.width(), bottom) };
        self.light("lit row", Tone::Left, area);
    }

    pub fn light_column(&mut self, column: usize) {
        let area = Rect {
            min: Point(self.borders[column], 0.0),
            max: Point(self.borders[column + 1], self.height),
        };
        self.light("lit column", Tone::Right, area);
    }
}
