//! LaTeX that people can edit: grammars in `array`, tables in `tabular`, trees in `forest`, machines in TikZ.

use super::flatten::{line_text, present_bodies, slot_text};
use super::latex_text::{colour, math, mixed};
use super::material::Material;
use super::{svg, tikz};
use crate::drawing::{Drawing, Figure, FigureEdge, Point};
use crate::frame::{Frame, Line, Picture, Rules, Slot, Table};
use cflab_core::text::{Text, Tone};

pub fn preamble() -> String {
    let tones = [Tone::Accent, Tone::Left, Tone::Right, Tone::Yes, Tone::No, Tone::Soft];
    let define = |tone: Tone| {
        format!(
            "\\definecolor{{cf{}}}{{HTML}}{{{}}}\n",
            colour(tone).unwrap_or_default(),
            svg::colours(tone).0[1..].to_uppercase()
        )
    };
    "\\usepackage[T1]{fontenc}\n\\usepackage{lmodern,amsmath,amssymb,cancel,adjustbox,forest}\n\\usetikzlibrary{automata}\n".to_owned() + &tones.map(define).concat()
}

/// Sets text with ε or with λ.
#[derive(Clone, Copy)]
pub struct Writer(pub bool);

impl Writer {
    pub fn text(self, text: &Text) -> String {
        mixed(text, self.0)
    }

    fn rules(self, rules: &Rules) -> String {
        let lines =
            rules.lines.iter().map(|line| (line, present_bodies(line))).filter(|(_, bodies)| !bodies.is_empty());
        let lines = lines.map(|(line, bodies)| {
            let bodies: Vec<String> = bodies.iter().map(|body| math(body, self.0)).collect();
            format!("  {} & {} \\\\\n", math(&line.head, self.0), bodies.join(" \\mid "))
        });
        let more = if rules.left_out > 0 {
            format!("  \\multicolumn{{2}}{{l}}{{\\text{{and {} more rules}}}}\n", rules.left_out)
        } else {
            String::new()
        };
        format!("$\\begin{{array}}{{r@{{\\;\\to\\;}}l}}\n{}{more}\\end{{array}}$\n", lines.collect::<String>())
    }

    fn lines(self, lines: &[Line]) -> String {
        let lines: String = lines
            .iter()
            .map(line_text)
            .filter(|text| !text.is_empty())
            .map(|text| format!("  {} \\\\\n", self.text(&text)))
            .collect();
        format!("\\begin{{tabular}}{{l}}\n{lines}\\end{{tabular}}\n")
    }

    pub fn slot(self, slot: &Slot) -> String {
        let fill = colour(slot.tone).map(|colour| format!("\\cellcolor{{cf{colour}!15}}")).unwrap_or_default();
        let label =
            if slot.label.is_empty() { String::new() } else { format!("{{\\tiny {}}} ", self.text(&slot.label)) };
        format!("{fill}{label}{}", self.text(&slot_text(slot)))
    }

    /// `cell` writes the slot at a row and a place in it. A pyramid needs half columns, so there each cell spans two.
    pub fn table(table: &Table, cell: impl Fn(usize, usize) -> String) -> String {
        let span = if table.rows.iter().any(|row| row.indent.fract() > 0.0) { 2 } else { 1 };
        let columns = table.rows.iter().map(|row| row.slots.len()).max().unwrap_or(1) * span;
        let mut text = format!(
            "\\begin{{tabular}}{{r*{{{columns}}}{{wc{{{}pt}}}}}}\n",
            (table.cell_size.0 * 10.0) as usize / span - 6 * (span - 1)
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
                mixed(&row.header, false),
                " &".repeat(skipped),
                cells.collect::<String>()
            );
        }
        // An empty row of single columns gives each its width.
        format!("{text}  {} \\\\[-2ex]\n\\end{{tabular}}\n", "&".repeat(columns))
    }

    fn tree(self, nodes: &[(usize, Text)]) -> String {
        let mut text = String::from("\\begin{forest}\n");
        for (at, (depth, label)) in nodes.iter().enumerate() {
            let closes = (depth + 1).saturating_sub(nodes.get(at + 1).map_or(0, |next| next.0));
            text += &format!("{}[{{{}}}{}\n", "  ".repeat(*depth), self.text(label), "]".repeat(closes));
        }
        text + "\\end{forest}\n"
    }

    fn edge(self, edge: &FigureEdge) -> String {
        let [a, b, c, d] = edge.curve;
        let degrees = |heading: Point| (-heading.1).atan2(heading.0).to_degrees().round() as i32;
        let bend = (degrees(b - a) - degrees(d - a) + 540) % 360 - 180;
        let shape = match bend {
            _ if edge.from == edge.to => format!("[loop, out={}, in={}, looseness=7]", degrees(b - a), degrees(c - d)),
            -2..=2 => String::new(),
            _ => format!("[bend left={bend}]"),
        };
        let is_left = edge.from == edge.to
            || (edge.label_centre - (a + b * 3.0 + c * 3.0 + d) * 0.125).dot((d - a).normal()) > 0.0;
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
                    let fill = colour(node.tone).map(|colour| format!(", fill=cf{colour}!15")).unwrap_or_default();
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
                let commands = drawing.groups.iter().flat_map(|group| group.shapes.iter().map(|own| (own, group.tone)));
                commands.map(|(shape, tone)| tikz::command(shape, tone, self.0)).collect()
            }
        };
        format!("\\begin{{tikzpicture}}[>=stealth, initial text=]\n{body}\\end{{tikzpicture}}\n")
    }

    /// A frame's pictures and its derivation or computation, side by side and no larger than `height`.
    pub fn pictures(self, frame: &Frame, height: &str) -> String {
        let picture = |picture: &Picture| match picture {
            Picture::Rules(rules) => self.rules(rules),
            Picture::Table(table) => Writer::table(table, |down, across| self.slot(&table.rows[down].slots[across])),
            Picture::Drawing(drawing) => self.drawing(drawing),
            Picture::Lines(lines) => self.lines(lines),
        };
        let sequences = frame.cards.iter().filter(|card| card.is_sequence).map(|card| self.lines(&card.lines));
        let row = |parts: Vec<String>| {
            let parts: Vec<String> = parts
                .iter()
                .map(|part| format!("\\begin{{adjustbox}}{{valign=m}}\n{part}\\end{{adjustbox}}\n"))
                .collect();
            fitted(&parts.join("\\qquad\n"), height)
        };
        let strip = frame.strip.as_ref().map(|strip| row(vec![picture(strip)])).unwrap_or_default();
        row(frame.panes.iter().map(|pane| picture(&pane.picture)).chain(sequences).collect()) + &strip
    }
}

pub fn fitted(content: &str, height: &str) -> String {
    format!(
        "\\begin{{center}}\\begin{{adjustbox}}{{max width=\\linewidth, max totalheight={height}\\textheight}}\n{content}\\end{{adjustbox}}\\end{{center}}\n"
    )
}

/// One step is its picture and sentence. A whole trace has every sentence, and the picture at the end of each phase.
pub fn article(material: &Material) -> String {
    let writer = Writer(material.writes_lambda);
    let step = |frame: &Frame| {
        let mut ends =
            frame.phases.iter().scan(0, |end, phase| Some(std::mem::replace(end, *end + phase.steps) + phase.steps));
        let has_picture = material.frames.len() == 1 || frame.step == 0 || ends.any(|end| end == frame.step);
        let picture = if has_picture { writer.pictures(frame, "0.8") } else { String::new() };
        format!("\\noindent\\textbf{{{}.}} {}\n{picture}\n", frame.step, writer.text(&frame.sentence))
    };
    let steps: String = material.frames.iter().map(step).collect();
    let paragraphs: Vec<String> = material.frames[0].proof.iter().map(|paragraph| writer.text(paragraph)).collect();
    // A whole trace would only say the same again, in pieces.
    let steps = if paragraphs.is_empty() || material.frames.len() == 1 { steps } else { String::new() };
    let proof = match paragraphs.split_first() {
        Some((claim, rest)) => {
            format!("\\noindent {claim}\n\n\\begin{{proof}}\n{}\n\\end{{proof}}\n", rest.join("\n\n"))
        }
        None => String::new(),
    };
    format!(
        "\\documentclass{{article}}\n\\usepackage[table]{{xcolor}}\n{}\\usepackage{{amsthm}}\n\n\\begin{{document}}\n\\section*{{{}}}\n{steps}{proof}\\end{{document}}\n",
        preamble(),
        material.title
    )
}
