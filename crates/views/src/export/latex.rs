//! LaTeX that people can edit: grammars in `array`, tables in `tabular`, trees in `forest`, machines in TikZ.

use super::flatten::{self, line_text, present_bodies, slot_text};
use super::latex_text::{colour, math, mixed};
use super::{svg, tikz};
use crate::frame::drawing::{Drawing, Figure, FigureEdge, Point};
use crate::frame::{Card, Frame, Line, Pane, Picture, Rules, Slot, Table};
use crate::pictures::layout::width;
use cflab_core::text::{Face, Text, Tone};

/// In ems.
const WIDEST_LINE: f32 = 26.0;
pub const NARROWEST_COLUMN: f32 = 10.0;
/// Of the room for the picture.
const SLIDE_ASPECT: f32 = 1.8;

pub fn preamble() -> String {
    let tones = [Tone::Accent, Tone::Left, Tone::Right, Tone::Yes, Tone::No, Tone::Soft];
    let define = |tone: Tone| {
        format!(
            "\\definecolor{{cf{}}}{{HTML}}{{{}}}\n",
            colour(tone).unwrap_or_default(),
            svg::colours(tone).0[1..].to_uppercase()
        )
    };
    "\\usepackage[T1]{fontenc}\n\\usepackage{lmodern,array,amsmath,amssymb,cancel,adjustbox,forest}\n\\usetikzlibrary{automata}\n\\forestset{default preamble={for tree={l=7mm, l sep=2.5mm, inner sep=1.5pt}}}\n".to_owned() + &tones.map(define).concat()
}

/// Sets text with ε or with λ.
#[derive(Clone, Copy)]
pub struct Writer(pub bool);

impl Writer {
    pub fn text(self, text: &Text) -> String {
        mixed(text, self.0)
    }

    fn rules(self, rules: &Rules) -> String {
        let mut lines = String::new();
        for line in &rules.lines {
            for (at, bodies) in wrapped(present_bodies(line)).iter().enumerate() {
                let start = if at == 0 {
                    format!("{} & \\to", math(&line.head, self.0))
                } else {
                    "& \\mid".to_owned()
                };
                lines += &format!("  {start} & {} \\\\\n", math(bodies, self.0));
            }
        }
        if rules.left_out > 0 {
            lines += &format!("  & & \\text{{and {} more rules}}\n", rules.left_out);
        }
        format!("$\\begin{{array}}{{@{{}}r@{{\\;}}c@{{\\;}}l@{{}}}}\n{lines}\\end{{array}}$\n")
    }

    fn lines(self, lines: &[Line]) -> String {
        let wraps = lines.iter().any(|line| width(&line_text(line)) > WIDEST_LINE);
        let column = if wraps {
            format!(">{{\\raggedright\\arraybackslash}}p{{{WIDEST_LINE}em}}")
        } else {
            "l".to_owned()
        };
        let lines: String = lines
            .iter()
            .map(line_text)
            .filter(|text| !text.is_empty())
            .map(|text| format!("  {} \\\\\n", self.text(&text)))
            .collect();
        format!("\\begin{{tabular}}{{{column}}}\n{lines}\\end{{tabular}}\n")
    }

    pub fn slot(self, slot: &Slot) -> String {
        let fill = colour(slot.tone)
            .map(|colour| format!("\\cellcolor{{cf{colour}!15}}"))
            .unwrap_or_default();
        let label = if slot.label.is_empty() {
            String::new()
        } else {
            format!("{{\\tiny {}}} ", self.text(&slot.label))
        };
        format!("{fill}{label}{}", self.text(&slot_text(slot)))
    }

    /// `cell` writes the slot at a row and a place in it. A pyramid needs half columns, so there each cell spans two.
    pub fn table(self, table: &Table, cell: impl Fn(usize, usize) -> String) -> String {
        let span = if table.rows.iter().any(|row| row.indent.fract() > 0.0) { 2 } else { 1 };
        let columns = table.rows.iter().map(|row| row.slots.len()).max().unwrap_or(1) * span;
        let width = (table.cell_size.0 * 10.0) as usize / span - 6 * (span - 1);
        let column = if table.column_widths.is_empty() {
            format!("wc{{{width}pt}}")
        } else {
            "c".to_owned()
        };
        let stretch = if table.column_widths.is_empty() { "1.9" } else { "1.1" };
        let mut text = format!(
            "{{\\renewcommand{{\\arraystretch}}{{{stretch}}}\\begin{{tabular}}{{r*{{{columns}}}{{{column}}}}}\n"
        );
        for (down, row) in table.rows.iter().enumerate() {
            let skipped = (row.indent * span as f32) as usize;
            let rule = if row.is_word {
                String::new()
            } else {
                format!("\\cline{{{}-{}}}", skipped + 2, skipped + 1 + row.slots.len() * span)
            };
            let cells = (0..row.slots.len()).map(|across| {
                let edges = if row.is_word {
                    "c"
                } else if across == 0 {
                    "|c|"
                } else {
                    "c|"
                };
                format!(" & \\multicolumn{{{span}}}{{{edges}}}{{{}}}", cell(down, across))
            });
            text += &format!(
                "  {rule}\n  {{\\footnotesize {}}}{}{} \\\\ {rule}\n",
                self.text(&row.header),
                " &".repeat(skipped),
                cells.collect::<String>()
            );
        }
        // An empty row of single columns gives each its width.
        format!(
            "{text}  {} \\\\[-\\arraystretch\\normalbaselineskip]\n\\end{{tabular}}}}\n",
            "&".repeat(columns)
        )
    }

    fn tree(self, nodes: &[(usize, Text)]) -> String {
        let mut text = String::from("\\begin{forest}\n");
        for (at, (depth, label)) in nodes.iter().enumerate() {
            let closes = (depth + 1).saturating_sub(nodes.get(at + 1).map_or(0, |next| next.0));
            text += &format!(
                "{}[{{{}}}{}\n",
                "  ".repeat(*depth),
                self.text(label),
                "]".repeat(closes)
            );
        }
        text + "\\end{forest}\n"
    }

    fn edge(self, edge: &FigureEdge) -> String {
        let [a, b, c, d] = edge.curve;
        let degrees = |heading: Point| (-heading.1).atan2(heading.0).to_degrees().round() as i32;
        let bend = (degrees(b - a) - degrees(d - a) + 540) % 360 - 180;
        let shape = match bend {
            _ if edge.from == edge.to => {
                format!("[loop, out={}, in={}, looseness=7]", degrees(b - a), degrees(c - d))
            }
            -2..=2 => String::new(),
            _ => format!("[bend left={bend}]"),
        };
        let is_left = edge.from == edge.to
            || (edge.label_centre - (a + b * 3.0 + c * 3.0 + d) * 0.125).dot((d - a).normal())
                > 0.0;
        let labels: Vec<String> = edge.labels.iter().map(|label| self.text(label)).collect();
        format!(
            "    (s{}) edge{shape} node[auto={}, align=center] {{{}}} (s{})\n",
            edge.from,
            if is_left { "left" } else { "right" },
            labels.join(" \\\\ "),
            edge.to
        )
    }

    fn drawing(self, drawing: &Drawing) -> String {
        let body: String = match &drawing.figure {
            Some(Figure::Tree(nodes)) => return self.tree(nodes),
            Some(Figure::Graph(nodes, edges)) => {
                let states = nodes.iter().map(|node| {
                    let fill = colour(node.tone)
                        .map(|colour| format!(", fill=cf{colour}!15"))
                        .unwrap_or_default();
                    let marks = [(node.is_start, ", initial"), (node.is_accepting, ", accepting")]
                        .map(|(is_set, mark)| if is_set { mark } else { "" })
                        .concat();
                    format!(
                        "  \\node[state{marks}{fill}] (s{}) at {} {{{}}};\n",
                        node.number,
                        tikz::point(node.centre),
                        self.text(&node.label)
                    )
                });
                states
                    .chain(["  \\path[->]\n".to_owned()])
                    .chain(edges.iter().map(|edge| self.edge(edge)))
                    .chain(["  ;\n".to_owned()])
                    .collect()
            }
            None => {
                let commands = drawing
                    .groups
                    .iter()
                    .flat_map(|group| group.shapes.iter().map(|own| (own, group.tone)));
                commands.map(|(shape, tone)| tikz::command(shape, tone, self.0)).collect()
            }
        };
        format!("\\begin{{tikzpicture}}[>=stealth, initial text=]\n{body}\\end{{tikzpicture}}\n")
    }

    fn picture(self, picture: &Picture) -> String {
        match picture {
            Picture::Rules(rules) => self.rules(rules),
            Picture::Table(table) => {
                self.table(table, |down, across| self.slot(&table.rows[down].slots[across]))
            }
            Picture::Drawing(drawing) => self.drawing(drawing),
            Picture::Lines(lines) => self.lines(lines),
        }
    }

    /// A frame's panes side by side with their titles, and its strip under them, as one box.
    pub fn pictures(self, frame: &Frame) -> String {
        let mut rows: Vec<Vec<String>> = Vec::new();
        let is_one_row =
            frame.panes.iter().any(|pane| pane.is_below) && is_one_row_larger(&frame.panes);
        for pane in &frame.panes {
            let mut set = self.picture(&pane.picture);
            if !pane.title.is_empty() {
                set = stacked(&[format!("{{\\footnotesize {}}}\n", self.text(&pane.title)), set]);
            }
            let set = format!("\\begin{{adjustbox}}{{valign=m}}\n{set}\\end{{adjustbox}}\n");
            match rows.last_mut() {
                Some(row) if is_one_row || !pane.is_below => row.push(set),
                _ => rows.push(vec![set]),
            }
        }
        let rows = rows.iter().map(|row| row.join("\\qquad\n"));
        stacked(
            &rows
                .chain(frame.strip.as_ref().map(|strip| self.picture(strip)))
                .collect::<Vec<String>>(),
        )
    }

    /// Its title, and paragraphs as wide as the text around it. A derivation or computation may run on.
    pub fn card(self, card: &Card, runs_on: bool) -> String {
        let lines = card.lines.iter().map(line_text).filter(|line| !line.is_empty());
        let set = |line: Text| {
            let has_words = line
                .pieces()
                .iter()
                .any(|piece| piece.face == Face::Prose && piece.text.contains(' '));
            let must_fit = !runs_on && !has_words && width(&line) > NARROWEST_COLUMN;
            if must_fit {
                format!("\\adjustbox{{max width=\\linewidth}}{{{}}}", self.text(&line))
            } else {
                self.text(&line)
            }
        };
        let lines: Vec<String> = lines.map(set).collect();
        let rules = card.rules.as_ref().map(|rules| self.rules(rules));
        let rules = rules.map(|rules| {
            format!("\\begin{{adjustbox}}{{max width=\\linewidth}}\n{rules}\\end{{adjustbox}}")
        });
        format!(
            "{{\\raggedright\\parskip=0pt{{\\footnotesize\\textcolor{{cfsoft}}{{{}}}}}\\par\n{}{}\\par}}\\medskip\n",
            self.text(&card.title),
            lines.join(if runs_on { "\n" } else { "\\par\n" }),
            rules.unwrap_or_default()
        )
    }
}

/// Bodies with bars between them, in as many lines as they need.
fn wrapped(bodies: Vec<Text>) -> Vec<Text> {
    let mut lines: Vec<Text> = Vec::new();
    for body in bodies {
        match lines.last_mut() {
            Some(line) if width(line) + width(&body) < WIDEST_LINE => {
                line.push(Text::formula(" | {}", vec![body]))
            }
            _ => lines.push(body),
        }
    }
    lines
}

/// Whether a slide can show the panes larger in one row than with those below that ask for it.
fn is_one_row_larger(panes: &[Pane]) -> bool {
    let size = |row: &[Pane]| {
        let sizes = row.iter().map(|pane| flatten::drawing(&pane.picture).bounds.size());
        sizes.fold(Point(0.0, 0.0), |row, own| Point(row.0 + own.0, row.1.max(own.1)))
    };
    let rows = panes.chunk_by(|_, next| !next.is_below).map(size);
    let stacked = rows.fold(Point(0.0, 0.0), |all, row| Point(all.0.max(row.0), all.1 + row.1));
    let needed_height = |size: Point| size.1.max(size.0 / SLIDE_ASPECT);
    needed_height(size(panes)) < needed_height(stacked)
}

/// One under the other, centred.
fn stacked(parts: &[String]) -> String {
    match parts {
        [only] => only.clone(),
        _ => format!(
            "\\begin{{tabular}}{{@{{}}c@{{}}}}\n{}\\end{{tabular}}\n",
            parts.join("\\\\[1ex]\n")
        ),
    }
}
