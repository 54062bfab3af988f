//! What is found out about a conflict, and how that is said.
//!
//! A *way* is a word and its tree, for which one of the conflict's two actions is the right one.

use super::Way;
use super::decisions::Cell;
use super::explainer::{Explainer, Findings, has_both};
use crate::parsing::{Action, Method, Table};
use crate::say;
use crate::text::{Text, Tone};

/// Explains a conflict: why the first two entries of a cell are both there.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Explanation {
    /// The two entries.
    pub actions: [Action; 2],
    /// For each, `None` if no word needs it here, or none that is short enough to show.
    pub ways: [Option<Way>; 2],
    /// Both ways begin with the same input, and the parser has done the same with it.
    pub is_shared: bool,
    /// A word that comes to the cell as early as any that was found. It may be shorter than the
    /// two ways need.
    pub nearest: Option<Way>,
    /// No input comes to the cell before so many symbols are read.
    least_position: Option<usize>,
    /// It is proved that no word needs the entries that have no way.
    is_spurious: bool,
    cell: Cell,
}

/// Of the words that need one of the actions, the one that comes to the cell first.
fn earliest_way(explainer: &Explainer) -> Option<Way> {
    let earliest_for = |action: Action| match explainer.table.automaton() {
        Some(automaton) => explainer.earliest_bottom_up(automaton, action),
        None => explainer.earliest_top_down(action),
    };
    explainer.actions.into_iter().filter_map(earliest_for).min_by_key(|way| way.position)
}

impl Explanation {
    /// For the conflict at this place in [`Table::conflicts`].
    pub fn new(table: &Table, conflict: usize) -> Explanation {
        let explainer = Explainer::new(table, conflict);
        let Findings { mut ways, is_shared, least_position } = match table.automaton() {
            Some(automaton) => explainer.bottom_up(automaton),
            None => explainer.top_down(),
        };
        if is_shared && let Some(of_one_word) = explainer.ways_of_one_word(&ways) {
            ways = of_one_word;
        }
        // If one of the ways comes to the cell as early as any input can, no nearer one need be
        // looked for.
        let at_least_position =
            ways.iter().flatten().find(|way| Some(way.position) == least_position);
        let nearest = at_least_position.cloned().or_else(|| earliest_way(&explainer));
        let is_spurious = !has_both(&ways) && explainer.is_spurious(&ways);
        let Explainer { actions, cell, .. } = explainer;
        Explanation { actions, ways, is_shared, nearest, least_position, is_spurious, cell }
    }

    /// Whether the two ways are two trees of one word, which makes the grammar ambiguous.
    pub fn is_ambiguity(&self) -> bool {
        let [Some(first), Some(second)] = &self.ways else { return false };
        first.word == second.word && first.tree != second.tree
    }

    /// What is read on this way when the conflict comes, a dot, and the symbol that is next.
    fn show_input(&self, table: &Table, way: &Way) -> Text {
        let mut symbols: Vec<Text> =
            (0..way.position).map(|position| way.word.show_part(position..position + 1)).collect();
        symbols.push(Text::math("•"));
        symbols.push(table.analysis().show(self.cell.column).toned(Tone::Right));
        Text::string(symbols, way.word.is_spaced())
    }

    /// The cell, its two entries, and the input that leads there.
    pub fn situation(&self, table: &Table) -> Text {
        let analysis = table.analysis();
        let row = table.show_row(self.cell.row);
        let place = if table.method() == Method::Ll1 {
            say!("With {} on top and", row)
        } else {
            say!("In state {} with", row)
        };
        let [first_action, second_action] = self.actions;
        let mut text = say!(
            "{} {} next, the parser can {} or {}.",
            place,
            analysis.show(self.cell.column),
            first_action.show(analysis),
            second_action.show(analysis)
        );
        if let Some(way) = &self.nearest {
            let input = self.show_input(table, way);
            if self.least_position == Some(way.position) {
                text.push(say!(" A shortest input that leads there is {}.", input));
            } else {
                text.push(say!(" The shortest input found that leads there is {}.", input));
            }
        }
        text
    }

    /// What the conflict means.
    pub fn sentence(&self, table: &Table) -> Text {
        let [Some(first_way), Some(second_way)] = &self.ways else {
            return self.unneeded_actions_sentence(table);
        };
        let [first_action, second_action] = self.actions;
        let analysis = table.analysis();
        if self.is_ambiguity() {
            say!(
                "At {}, both ways lead to a tree of {}. So the grammar is {}, and no method can \
                 take it.",
                self.show_input(table, first_way),
                first_way.word.show(),
                say!("ambiguous").toned(Tone::No)
            )
        } else if self.is_shared {
            say!(
                "At {}, it must {} for {}, but {} for {}. The next symbol does not tell which.",
                self.show_input(table, first_way),
                first_action.show(analysis),
                first_way.word.show(),
                second_action.show(analysis),
                second_way.word.show()
            )
        } else {
            say!(
                "At {} it must {}, but at {} it must {}. {} does not keep the two apart.",
                self.show_input(table, first_way),
                first_action.show(analysis),
                self.show_input(table, second_way),
                second_action.show(analysis),
                table.method().name()
            )
        }
    }

    /// Names the actions that have no way, and why they may be in the table all the same.
    fn unneeded_actions_sentence(&self, table: &Table) -> Text {
        let analysis = table.analysis();
        let next = analysis.show(self.cell.column);
        let mut unneeded = Vec::new();
        for (action, way) in self.actions.iter().zip(&self.ways) {
            if way.is_none() {
                unneeded.push(action.show(analysis));
            }
        }
        let cause = if analysis.useless().is_some() {
            say!("Useless rules may be to blame.")
        } else {
            match table.method() {
                Method::Lr0 => say!("LR(0) reduces whatever comes next."),
                Method::Slr1 => {
                    say!("SLR(1) goes by FOLLOW, which has {} from another place.", &next)
                }
                _ => Text::default(),
            }
        };
        let opening =
            if self.is_spurious { "No word needs" } else { "No word was found that needs" };
        say!("{} to {} here with {} next. {}", opening, Text::list(unneeded, "or"), next, cause)
    }
}
