//! Finds formulas in Markdown, and sets them as HTML.

use super::block::Typeset;
use super::lines::Line;
use cflab_core::prose::{Array, Formula, leading_formula};
use cflab_core::text::Text;
use cflab_views::export::html::Html;

const TYPESETTER: Html = Html { writes_lambda: false };

/// A formula that has its lines to itself.
pub struct DisplayedFormula {
    pub source: String,
    pub line_count: usize,
}

/// The formula that these lines begin with. It must end before the first blank line.
pub fn displayed_formula(lines: &[Line]) -> Option<DisplayedFormula> {
    let first = lines[0].text.trim();
    if first.starts_with("\\begin{") {
        environment(lines)
    } else if first.starts_with("$$") {
        delimited(lines, "$$", "$$")
    } else if first.starts_with("\\[") {
        delimited(lines, "\\[", "\\]")
    } else {
        None
    }
}

/// The lines up to and including the first that has `\end{`.
fn environment(lines: &[Line]) -> Option<DisplayedFormula> {
    let mut paragraph = lines.iter().take_while(|line| !line.is_blank());
    let line_count = 1 + paragraph.position(|line| line.text.contains("\\end{"))?;
    let source = lines[..line_count].iter().flat_map(|line| [line.text, " "]).collect();
    Some(DisplayedFormula { source, line_count })
}

/// What stands between `open`, which begins the first line, and `close`, which must end a line.
fn delimited(lines: &[Line], open: &str, close: &str) -> Option<DisplayedFormula> {
    let paragraph = lines.iter().take_while(|line| !line.is_blank());
    let mut source = String::new();
    for (index, line) in paragraph.enumerate() {
        let mut text = line.text.trim();
        if index == 0 {
            text = &text[open.len()..];
        }
        if let Some((last_part, after)) = text.split_once(close) {
            if !after.is_empty() {
                return None;
            }
            source += last_part;
            return Some(DisplayedFormula { source, line_count: index + 1 });
        }
        source += text;
        source += " ";
    }
    None
}

/// The source of the formula that `text` begins with, and what follows it.
pub fn split_formula(text: &str) -> Option<(&str, &str)> {
    if let Some(parts) = leading_formula(text) {
        return Some(parts);
    }
    let (source, rest) = text.strip_prefix("\\[")?.split_once("\\]")?;
    // Around plain words, as in `\[1\]`, these are only escaped brackets.
    if source.contains(['\\', '^', '_', '=']) { Some((source, rest)) } else { None }
}

/// The formula as HTML. Its parts stand side by side, so it is as high as the one with the most
/// rows.
pub fn typeset(formula: &Formula) -> Typeset {
    Typeset {
        html: formula.arrays.iter().map(array_html).collect(),
        height: formula.arrays.iter().map(|array| array.rows.len()).max().unwrap_or(1),
    }
}

/// An array is made of spans, as a `<table>` may not stand in a paragraph. One with a single cell
/// is just that cell's text, unless it needs the brace of `cases`.
fn array_html(array: &Array) -> String {
    if array.environment != "cases"
        && let [only_row] = &array.rows[..]
        && let [only_cell] = &only_row[..]
    {
        return TYPESETTER.text(only_cell);
    }
    let has_columns = array.rows.iter().any(|cells| cells.len() > 1);
    let class = match &*array.environment {
        "cases" => "cases",
        "" | "aligned" | "align" | "split" if has_columns => "aligned",
        _ => "centred",
    };
    let rows: String = array.rows.iter().map(|cells| row_html(cells)).collect();
    format!("<span class=\"array {class}\">{rows}</span>")
}

fn row_html(cells: &[Text]) -> String {
    let cell_html = |cell: &Text| format!("<span>{}</span>", TYPESETTER.text(cell));
    let cells: String = cells.iter().map(cell_html).collect();
    format!("<span>{cells}</span>")
}
