//! The table of a long word: a map that zooms, beside a window of cells that can be asked why.

use super::Scene;
use crate::action::{Action, Submit};
use crate::drawing::{Drawing, Group, Point, Rect, Shape};
use crate::frame::{Field, Hot, Line, Pane, Part, Picture, Row, Table};
use crate::views::context::joined;
use cflab_core::cyk::Cell;
use cflab_core::text::Tone;

/// Cells along a side of the window, and blocks along a side of the map.
const WINDOW: usize = 6;
const BLOCKS: usize = 24;
const BLOCK_SIZE: f32 = 18.0;

impl Scene<'_> {
    /// The start and length that are looked at, and the side of the map in cells. The link counts positions from 1.
    fn viewpoint(&self) -> (usize, usize, usize) {
        let n = self.trace.word().len();
        let lit = self.lights_for(None).cells;
        let followed = lit
            .iter()
            .find(|lit| lit.1 == Tone::Accent)
            .or(lit.last())
            .map_or([1, 1], |(cell, _)| [cell.start + 1, cell.length()]);
        let asked: Vec<usize> =
            self.cx.get("at").split(|c: char| !c.is_ascii_digit()).filter_map(|number| number.parse().ok()).collect();
        let length = asked.get(1).unwrap_or(&followed[1]).clamp(&1, &n);
        let start = (*asked.first().unwrap_or(&followed[0])).clamp(1, n - length + 1) - 1;
        (start, *length, asked.get(2).map_or(n, |&side| side.clamp(BLOCKS, n)))
    }

    pub(super) fn overview_panes(&self) -> Vec<Pane> {
        let n = self.trace.word().len();
        let (start, length, side) = self.viewpoint();
        let (first_start, first_length) = (start / WINDOW * WINDOW, (length - 1) / WINDOW * WINDOW + 1);
        let cells = |length: usize| {
            (first_start..(first_start + WINDOW).min(n + 1 - length))
                .map(move |start| Cell { start, end: start + length })
        };
        let lengths = first_length..(first_length + WINDOW).min(n + 1 - first_start);
        let row = |length: usize| Row {
            header: format!("length {length}"),
            slots: cells(length).map(|cell| self.slot(cell)).collect(),
            ..Row::default()
        };
        let rows = [self.word_row(first_start..(first_start + WINDOW).min(n))]
            .into_iter()
            .chain(lengths.clone().map(row))
            .collect();
        let table = Table {
            caption: "Part of the CYK table".to_owned(),
            rows,
            cell_size: self.cell_size(lengths.flat_map(cells)),
        };
        vec![
            Pane::new(Picture::Drawing(self.map(start, length, side))).titled("Click to zoom in").weighing(0.7),
            Pane::new(Picture::Table(table)),
        ]
    }

    pub(super) fn overview_controls(&self) -> Vec<Line> {
        let (start, length, _) = self.viewpoint();
        let field = Field::new(
            "Start and length",
            &format!("{}, {length}", start + 1),
            "Go",
            Submit::Key(Action::default(), "at".to_owned()),
        );
        let out = Part::button("Zoom out", Action::default().with("at", joined([start + 1, length])));
        let mut lines = vec![Line::field(field)];
        lines.extend(
            (!self.cx.get("at").is_empty())
                .then(|| Line::of([out, Part::button("Follow the step", Action::default().without("at"))])),
        );
        lines
    }

    /// A block is darker the more of its sampled cells hold a variable.
    fn map(&self, start: usize, length: usize, side: usize) -> Drawing {
        let n = self.trace.word().len();
        let per_block = side.div_ceil(BLOCKS);
        let corner = |at: usize| at.saturating_sub(side / 2).min(n - side) / per_block * per_block;
        let (left, top) = (corner(start), corner(length - 1));
        let mut groups = Vec::new();
        for (row, column) in (0..=BLOCKS).flat_map(|row| (0..=BLOCKS).map(move |column| (row, column))) {
            let (first_start, first_length) = (left + column * per_block, top + row * per_block + 1);
            let samples = (0..per_block.min(4)).flat_map(|a| {
                (0..per_block.min(4))
                    .map(move |b| Cell { start: first_start + a, end: first_start + a + first_length + b })
            });
            let samples: Vec<Option<Vec<_>>> =
                samples.filter(|cell| cell.end <= n).map(|cell| self.trace.entries_after(self.step, cell)).collect();
            if samples.is_empty() {
                continue;
            }
            let filled = samples.iter().flatten().filter(|entries| !entries.is_empty()).count();
            let class = if samples[0].is_none() {
                "block ahead".to_owned()
            } else {
                format!("block shade-{}", (filled * 4).div_ceil(samples.len()))
            };
            let is_here = (first_start..first_start + per_block).contains(&start)
                && (first_length..first_length + per_block).contains(&length);
            let rect =
                Rect::around(Point(column as f32, row as f32) * BLOCK_SIZE, Point(BLOCK_SIZE - 1.0, BLOCK_SIZE - 1.0));
            let target = [first_start + per_block / 2 + 1, first_length + per_block / 2, (side / 6).max(BLOCKS)];
            groups.push(Group {
                hot: Hot::click(Action::default().with("at", joined(target))),
                ..Group::new(
                    format!("{row} {column}"),
                    if is_here { Tone::Right } else { Tone::Plain },
                    vec![Shape::Box(class, rect)],
                )
            });
        }
        let bounds =
            Rect { min: Point(0.0, 0.0), max: Point(1.0, 1.0) * (BLOCKS as f32 * BLOCK_SIZE) }.grown(BLOCK_SIZE);
        let description =
            format!("Map of the table from start {} and length {}, {per_block} cells to a block.", left + 1, top + 1);
        Drawing { bounds, groups, description, ..Drawing::default() }
    }
}
