//! Beside the table: the splits of the current cell, the rules, and why an entry is there.

use super::scene::Scene;
use crate::frame::{Card, Line, Look, Part};
use crate::pictures::{rules, window};
use cflab_core::cyk::{Cell, Step, Trace};
use cflab_core::grammar::Variable;
use cflab_core::say;
use cflab_core::text::{Text, Tone, counted};

const MOST_PAIRS: usize = 30;
const MOST_SPLITS: usize = 12;
const MOST_RULES: usize = 20;
const MOST_NAMES: usize = 8;

fn contents(trace: &Trace, cell: Cell) -> Text {
    let mut names: Vec<Text> = trace
        .table()
        .entries(cell)
        .take(MOST_NAMES + 1)
        .map(|variable| trace.grammar().show(variable))
        .collect();
    if let Some(one_too_many) = names.get_mut(MOST_NAMES) {
        *one_too_many = Text::math("…");
    }
    if names.is_empty() { Text::math("∅") } else { Text::join(names, ", ") }
}

pub fn rules(scene: &Scene, title: &str) -> Card {
    let (grammar, lights) = (scene.trace.grammar(), &scene.lights);
    let display = rules::of_grammar(grammar, lights.rules.first().copied(), |body, head| {
        if lights.rules.contains(&body.id) {
            let tone = |at: usize| {
                if lights.is_split { [Tone::Left, Tone::Right][at] } else { Tone::Accent }
            };
            body.text = grammar.show_form_toned(&grammar.rules()[body.id].body, tone);
            *head = Tone::Accent;
        }
    });
    Card::of_rules(title, display)
}

pub fn working(scene: &Scene) -> Card {
    let ask =
        Line::aside("Point at any entry to see why it is there. Click it to go to that step.");
    match scene.step {
        Step::Begin => idea(),
        Step::Split { cell, middle } => splits(scene, cell, Some(middle)),
        Step::Cell(cell) if cell.length() > 1 => splits(scene, cell, None),
        Step::Cell(cell) => rules_for_symbol(scene.trace, cell),
        Step::Verdict | Step::Account if !scene.trace.word().is_empty() => {
            Card::new("The whole word", [contents(scene.trace, scene.trace.whole()).into(), ask])
        }
        _ => Card::new("Why?", [ask]),
    }
}

/// What the letters of the recurrence stand for at this step.
pub fn values(scene: &Scene) -> Option<Text> {
    match scene.step {
        Step::Split { cell, middle } => Some(scene.options.naming().values(cell, Some(middle))),
        Step::Cell(cell) if cell.length() > 1 => Some(scene.options.naming().values(cell, None)),
        _ => None,
    }
}

fn idea() -> Card {
    let [x, y, z] = ["X", "Y", "Z"].map(Text::variable);
    let rule = Text::formula(
        "{} → {}{}",
        vec![x, y.clone().toned(Tone::Left), z.clone().toned(Tone::Right)],
    );
    let lines = [
        Line::aside(
            "A variable derives a part of the word if one of its rules fits some split of that \
             part:",
        ),
        rule.into(),
        Line::aside(say!("with {} deriving the left half and {} the right.", y, z)),
    ];
    Card::new("The idea", lines)
}

fn rules_for_symbol(trace: &Trace, cell: Cell) -> Card {
    let grammar = trace.grammar();
    let rules = trace.matches(cell, cell.end);
    let mut lines: Vec<Line> = rules
        .iter()
        .take(MOST_RULES)
        .map(|&rule| grammar.show_rule(&grammar.rules()[rule]).into())
        .collect();
    lines.extend(Line::rest(MOST_RULES, rules.len()));
    if rules.is_empty() {
        lines.push(Line::aside("None."));
    }
    Card::new(say!("Rules with the body {}", trace.show_cell(cell)), lines)
}

/// With a `current` split, those after it are still to come; without, all are done.
fn splits(scene: &Scene, cell: Cell, current: Option<usize>) -> Card {
    let trace = scene.trace;
    let middles = cell.middles();
    let mut lines = Vec::new();
    for place in
        window(middles.len(), current.map_or(0, |middle| middle - middles.start), MOST_SPLITS)
    {
        let middle = middles.start + place;
        let (left, right) = cell.split(middle);
        let is_current = current == Some(middle);
        let [left_tone, right_tone] =
            if is_current { [Tone::Left, Tone::Right] } else { [Tone::Plain; 2] };
        let halves = Text::formula(
            "{} · {}",
            vec![trace.show_cell(left).toned(left_tone), trace.show_cell(right).toned(right_tone)],
        );
        let halves = match current {
            Some(current) if middle > current => {
                let remark = if middle == current + 1 { " comes next" } else { "" };
                lines.push(say!("{}{}", halves, remark).toned(Tone::Soft).into());
                continue;
            }
            Some(current) if middle < current => {
                Part::new(halves, Look::Inline, scene.seek(cell, middle))
            }
            _ => halves.into(),
        };
        let cells = Text::formula(
            "{} × {}",
            vec![contents(trace, left).toned(left_tone), contents(trace, right).toned(right_tone)],
        );
        lines.push(Line::of([halves, cells.into()]));
        let tone = if is_current || current.is_none() { Tone::Accent } else { Tone::Plain };
        lines.push(pairs(trace, cell, middle, tone).current_if(is_current));
    }
    if middles.len() > MOST_SPLITS {
        lines.push(Line::aside(say!("{} splits in all.", middles.len())));
    }
    if scene.is_bare {
        lines.extend(values(scene).map(Line::from));
    }
    Card::new(
        say!("{}: splits of {}", scene.options.naming().cell(cell), trace.show_cell(cell)),
        lines,
    )
}

/// Every pair from the two cells. Those that are bodies get their heads, and `tone`.
fn pairs(trace: &Trace, cell: Cell, middle: usize, tone: Tone) -> Line {
    let grammar = trace.grammar();
    let mut line = Line::default();
    for pair in trace.pairs(cell, middle, MOST_PAIRS) {
        let body = grammar.show_form(&pair.body);
        let heads = Text::join(pair.heads.iter().map(|&head| grammar.show(head)), Text::math(", "));
        line = line.and(if heads.is_empty() {
            body.toned(Tone::Soft)
        } else {
            Text::formula("{} → {}", vec![heads, body]).toned(tone)
        });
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

pub fn why(trace: &Trace, variable: Variable, cell: Cell) -> Card {
    let mut lines = vec![trace.why(variable, cell).into()];
    let others = trace.reasons(variable, cell).skip(1).count();
    if others > 0 {
        lines.push(Line::aside(counted(
            others,
            "other rule or split gives it too.",
            "other rules or splits give it too.",
        )));
    }
    Card::new(say!("Why {} is here", trace.grammar().show(variable)), lines)
}
