//! Beside the table: the splits of the current cell, the rules, and why an entry is there.

use super::lights::Entry;
use super::scene::Scene;
use crate::frame::{Card, Line, Look, Part};
use crate::pictures::{rules, window};
use cflab_core::cyk::{Cell, Step, Trace};
use cflab_core::say;
use cflab_core::text::{Text, Tone, counted};

const MOST_PAIRS: usize = 30;
const MOST_SPLITS: usize = 12;
const MOST_RULES: usize = 20;
const MOST_NAMES: usize = 8;

/// The variables that the cell holds in the end.
fn contents(trace: &Trace, cell: Cell) -> Text {
    let variables = trace.table().entries(cell).take(MOST_NAMES + 1);
    let mut names: Vec<Text> = variables.map(|variable| trace.grammar().show(variable)).collect();
    if let Some(one_too_many) = names.get_mut(MOST_NAMES) {
        *one_too_many = Text::math("…");
    }
    if names.is_empty() { Text::math("∅") } else { Text::join(names, ", ") }
}

/// The grammar. At a split, the two symbols of a lit body have the colours of the two halves.
pub fn rules(scene: &Scene, title: &str) -> Card {
    let grammar = scene.trace.grammar();
    let lights = &scene.lights;
    let symbol_tone = |index: usize| {
        if !lights.is_split {
            Tone::Accent
        } else if index == 0 {
            Tone::Left
        } else {
            Tone::Right
        }
    };
    let rules = rules::of_grammar(grammar, lights.rules.first().copied(), |body, head_tone| {
        if lights.rules.contains(&body.id) {
            body.text = grammar.show_form_toned(&grammar.rules()[body.id].body, symbol_tone);
            *head_tone = Tone::Accent;
        }
    });
    Card::of_rules(title, rules)
}

/// What this step does, in detail.
pub fn step_details(scene: &Scene) -> Card {
    let trace = scene.trace;
    let invitation =
        Line::aside("Point at any entry to see why it is there. Click it to go to that step.");
    match scene.step {
        Step::Begin => idea(),
        Step::Split { cell, middle } => splits(scene, cell, Some(middle)),
        Step::Cell(cell) if cell.length() > 1 => splits(scene, cell, None),
        Step::Cell(cell) => rules_for_letter(trace, cell),
        Step::Verdict | Step::Account if !trace.word().is_empty() => {
            Card::new("The whole word", [contents(trace, trace.whole()).into(), invitation])
        }
        _ => Card::new("Why?", [invitation]),
    }
}

/// What the letters of the recurrence stand for at this step.
pub fn recurrence_values(scene: &Scene) -> Option<Text> {
    let naming = scene.options.naming();
    match scene.step {
        Step::Split { cell, middle } => Some(naming.values(cell, Some(middle))),
        Step::Cell(cell) if cell.length() > 1 => Some(naming.values(cell, None)),
        _ => None,
    }
}

fn idea() -> Card {
    let head = Text::variable("X");
    let left = Text::variable("Y");
    let right = Text::variable("Z");
    let symbols = vec![head, left.clone().toned(Tone::Left), right.clone().toned(Tone::Right)];
    let lines = [
        Line::aside(
            "A variable derives a part of the word if one of its rules fits some split of that \
             part:",
        ),
        Text::formula("{} → {}{}", symbols).into(),
        Line::aside(say!("with {} deriving the left half and {} the right.", left, right)),
    ];
    Card::new("The idea", lines)
}

/// For a cell of length 1.
fn rules_for_letter(trace: &Trace, cell: Cell) -> Card {
    let grammar = trace.grammar();
    let rules = trace.matches(cell, cell.end);
    let line = |&rule: &usize| Line::from(grammar.show_rule(&grammar.rules()[rule]));
    let mut lines: Vec<Line> = rules.iter().take(MOST_RULES).map(line).collect();
    lines.extend(Line::rest(MOST_RULES, rules.len()));
    if rules.is_empty() {
        lines.push(Line::aside("None."));
    }
    Card::new(say!("Rules with the body {}", trace.show_cell(cell)), lines)
}

/// The splits of a cell. With a `current` one, those after it are still to come. Without, this step
/// does them all.
fn splits(scene: &Scene, cell: Cell, current: Option<usize>) -> Card {
    let middles = cell.middles();
    let focus = current.map_or(0, |middle| middle - middles.start);
    let mut lines = Vec::new();
    for place in window(middles.len(), focus, MOST_SPLITS) {
        lines.extend(split_lines(scene, cell, middles.start + place, current));
    }
    if middles.len() > MOST_SPLITS {
        lines.push(Line::aside(say!("{} splits in all.", middles.len())));
    }
    // Elsewhere these values stand beside the recurrence.
    if scene.is_presented_or_embedded {
        lines.extend(recurrence_values(scene).map(Line::from));
    }
    let name = scene.options.naming().cell(cell);
    Card::new(say!("{}: splits of {}", name, scene.trace.show_cell(cell)), lines)
}

/// The halves of the split at `middle`. Once it is reached, also what their cells hold, and a line
/// with the pairs from those.
fn split_lines(scene: &Scene, cell: Cell, middle: usize, current: Option<usize>) -> Vec<Line> {
    let trace = scene.trace;
    let (left, right) = cell.split(middle);
    let is_current = current == Some(middle);
    let left_tone = if is_current { Tone::Left } else { Tone::Plain };
    let right_tone = if is_current { Tone::Right } else { Tone::Plain };
    let halves = Text::formula(
        "{} · {}",
        vec![trace.show_cell(left).toned(left_tone), trace.show_cell(right).toned(right_tone)],
    );
    if let Some(current) = current
        && middle > current
    {
        let remark = if middle == current + 1 { " comes next" } else { "" };
        return vec![say!("{}{}", halves, remark).toned(Tone::Soft).into()];
    }

    let is_earlier = current.is_some_and(|current| middle < current);
    let halves = if is_earlier {
        Part::new(halves, Look::Inline, scene.seek(cell, middle))
    } else {
        Part::from(halves)
    };
    let product = Text::formula(
        "{} × {}",
        vec![contents(trace, left).toned(left_tone), contents(trace, right).toned(right_tone)],
    );
    let rule_tone = if is_earlier { Tone::Plain } else { Tone::Accent };
    vec![
        Line::of([halves, product.into()]),
        pairs_line(trace, cell, middle, rule_tone).current_if(is_current),
    ]
}

/// Every pair `BC` with `B` from the left half and `C` from the right. A pair that is the body of a
/// rule is shown as `A → BC`, in the colour `rule_tone`, and the others are faint.
fn pairs_line(trace: &Trace, cell: Cell, middle: usize, rule_tone: Tone) -> Line {
    let grammar = trace.grammar();
    let mut line = Line::default();
    for pair in trace.pairs(cell, middle, MOST_PAIRS) {
        let body = grammar.show_form(&pair.body);
        let heads = Text::join(pair.heads.iter().map(|&head| grammar.show(head)), Text::math(", "));
        let text = if heads.is_empty() {
            body.toned(Tone::Soft)
        } else {
            Text::formula("{} → {}", vec![heads, body]).toned(rule_tone)
        };
        line.parts.push(text.into());
    }
    let count = trace.pair_count(cell, middle);
    let left_out = count - line.parts.len();
    if count == 0 {
        line.and(say!("no pairs").toned(Tone::Soft))
    } else if left_out > 0 {
        line.and(Text::from(counted(left_out, "other pair", "other pairs")).toned(Tone::Soft))
    } else {
        line
    }
}

/// The first reason why the entry is there, and the number of the others.
pub fn why(trace: &Trace, entry: Entry) -> Card {
    let Entry { variable, cell } = entry;
    let mut lines = vec![trace.why(variable, cell).into()];
    let other_reasons = trace.reasons(variable, cell).skip(1).count();
    if other_reasons > 0 {
        lines.push(Line::aside(counted(
            other_reasons,
            "other rule or split gives it too.",
            "other rules or splits give it too.",
        )));
    }
    Card::new(say!("Why {} is here", trace.grammar().show(variable)), lines)
}
