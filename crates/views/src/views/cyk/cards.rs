//! Beside the table: the splits of the current cell, the rules, and why an entry is there.

use super::Scene;
use crate::action::Action;
use crate::frame::{Card, Line, Look, Part, Rules};
use crate::pictures::{rules, window};
use cflab_core::cyk::{Cell, Step};
use cflab_core::grammar::{Symbol, Variable};
use cflab_core::say;
use cflab_core::text::{Text, Tone};

const MOST_PAIRS: usize = 30;

impl Scene<'_> {
    fn part(&self, cell: Cell) -> Text {
        self.trace.show_cell(cell)
    }

    fn contents(&self, cell: Cell) -> Text {
        let names: Vec<Text> =
            self.trace.table().entries(cell).take(9).map(|variable| self.trace.grammar().show(variable)).collect();
        let more = (names.len() > 8).then(|| Text::math("…"));
        if names.is_empty() { Text::math("∅") } else { Text::join(names.into_iter().take(8).chain(more), ", ") }
    }

    pub(super) fn rules(&self) -> Rules {
        let grammar = self.trace.grammar();
        rules::of_grammar(grammar, self.lights.rules.first().copied(), |body, head| {
            if self.lights.rules.contains(&body.id) {
                let symbols = &grammar.rules()[body.id].body;
                let sides = symbols.len() == 2 && self.lights.split.is_some();
                body.text = grammar
                    .show_form_toned(symbols, |at| if sides { [Tone::Left, Tone::Right][at] } else { Tone::Accent });
                *head = Tone::Accent;
            }
        })
    }

    pub(super) fn cards(&self) -> Vec<Card> {
        let grammar = self.trace.grammar();
        let rule_lines = |numbers: &[usize]| {
            numbers.iter().take(20).map(|&rule| grammar.show_rule(&grammar.rules()[rule]).into()).collect::<Vec<Line>>()
        };
        let ask = Line::aside("Point at any entry to see why it is there. Click it to go to that step.");
        vec![match self.step {
            Step::Split { cell, middle } => self.splits(cell, Some(middle)),
            Step::Cell(cell) if cell.length() > 1 => self.splits(cell, None),
            Step::Cell(cell) if self.lights.rules.is_empty() => {
                Card::new(say!("Rules with the body {}", self.part(cell)), [Line::aside("None.")])
            }
            Step::Cell(cell) => {
                Card::new(say!("Rules with the body {}", self.part(cell)), rule_lines(&self.lights.rules))
            }
            Step::Begin => Card::new(
                "The idea",
                [
                    Line::aside(
                        "A variable derives a part of the word if one of its rules fits some split of that part:",
                    ),
                    Text::formula(
                        "{} → {}{}",
                        vec![
                            Text::variable("X"),
                            Text::variable("Y").toned(Tone::Left),
                            Text::variable("Z").toned(Tone::Right),
                        ],
                    )
                    .into(),
                    Line::aside(say!(
                        "with {} deriving the left half and {} the right.",
                        Text::variable("Y"),
                        Text::variable("Z")
                    )),
                ],
            ),
            Step::Verdict | Step::Account if !self.trace.word().is_empty() => {
                Card::new("The whole word", [self.contents(self.trace.whole()).into(), ask])
            }
            _ => Card::new("Why?", [ask]),
        }]
    }

    /// With a `current` split, those after it are still to come; without, all are done.
    fn splits(&self, cell: Cell, current: Option<usize>) -> Card {
        let mut lines = Vec::new();
        let count = cell.length() - 1;
        for middle in
            window(count, current.map_or(0, |middle| middle - cell.start - 1), 12).map(|at| cell.start + 1 + at)
        {
            let (left, right) = cell.split(middle);
            let is_current = current == Some(middle);
            let [left_tone, right_tone] = if is_current { [Tone::Left, Tone::Right] } else { [Tone::Plain; 2] };
            let halves =
                Text::formula("{} · {}", vec![self.part(left).toned(left_tone), self.part(right).toned(right_tone)]);
            if current.is_some_and(|current| middle > current) {
                let next = if current == Some(middle - 1) { " comes next" } else { "" };
                lines.push(say!("{}{}", halves, next).toned(Tone::Soft).into());
                continue;
            }
            let cells = Text::formula(
                "{} × {}",
                vec![self.contents(left).toned(left_tone), self.contents(right).toned(right_tone)],
            );
            let halves = match current.filter(|_| !is_current) {
                Some(_) => Part::new(halves, Look::Inline, Action::step(self.trace.step_of(self.grain, cell, middle))),
                None => halves.into(),
            };
            lines.push(Line::of([halves, cells.into()]));
            lines.push(self.pairs(cell, middle, is_current || current.is_none()).current_if(is_current));
        }
        lines.extend((count > 12).then(|| Line::aside(say!("{} splits in all.", count))));
        Card::new(say!("Splits of {}", self.part(cell)), lines)
    }

    /// Every pair from the two cells, with the heads of the rules that have it as their body.
    fn pairs(&self, cell: Cell, middle: usize, is_lit: bool) -> Line {
        let (grammar, table) = (self.trace.grammar(), self.trace.table());
        let (left, right) = cell.split(middle);
        let matches = self.trace.matches(cell, middle);
        let rights: Vec<Variable> = table.entries(right).collect();
        let count = table.entries(left).count() * rights.len();
        let mut pairs: Vec<Vec<Symbol>> = match count {
            0..=MOST_PAIRS => table
                .entries(left)
                .flat_map(|first| rights.iter().map(move |&second| vec![first.into(), second.into()]))
                .collect(),
            _ => matches.iter().take(MOST_PAIRS).map(|&rule| grammar.rules()[rule].body.clone()).collect(),
        };
        tiny_sort::stable::sort(&mut pairs);
        pairs.dedup();
        let part = |pair: &Vec<Symbol>| {
            let heads = matches
                .iter()
                .map(|&rule| &grammar.rules()[rule])
                .filter(|rule| rule.body == *pair)
                .map(|rule| grammar.show(rule.head));
            let heads = Text::join(heads, Text::math(", "));
            match heads.is_empty() {
                true => grammar.show_form(pair).toned(Tone::Soft).into(),
                false => Text::formula("{} → {}", vec![heads, grammar.show_form(pair)])
                    .toned(if is_lit { Tone::Accent } else { Tone::Plain })
                    .into(),
            }
        };
        let rest = match count {
            0 => say!("no pairs"),
            _ if count > pairs.len() => say!("{} other pairs", count - pairs.len()),
            _ => Text::default(),
        };
        Line::of(pairs.iter().map(part).chain((!rest.is_empty()).then(|| rest.toned(Tone::Soft).into())))
    }

    pub(super) fn why_card(&self, variable: Variable, cell: Cell) -> Card {
        let others = self.trace.reasons(variable, cell).count().saturating_sub(1);
        let mut lines = vec![self.trace.why(variable, cell).into()];
        lines.extend((others > 0).then(|| {
            Line::aside(cflab_core::text::counted(
                others,
                "other rule or split gives it too.",
                "other rules or splits give it too.",
            ))
        }));
        Card::new(say!("Why {} is here", self.trace.grammar().show(variable)), lines)
    }
}
