//! A regular language to intersect with, and the lengths of blocks that it allows.

use super::BlockWord;
use super::formula::power;
use crate::arithmetic::{Constraint, Linear, Solver, System};
use crate::closure::Regular;
use crate::limit::Limit;
use crate::nfa::{Nfa, States};
use crate::text::Text;

/// A regular language to intersect with.
#[derive(Clone, Debug)]
pub struct Restriction {
    automaton: Nfa,
    /// How a proof cites it.
    pub(super) shown: Text,
}

impl Restriction {
    /// Turns `a+b+c+` into `a^+b^+c^+`. A plus usually means “or”, but not in a simple expression
    /// that ends in one. Any other expression is returned as it is.
    #[doc(hidden)]
    pub fn with_raised_pluses(expression: &str) -> String {
        let ends_in_plus = expression.trim_end().ends_with('+');
        let is_simple = !expression.contains(['^', '\n', '|', '(']);
        if ends_in_plus && is_simple {
            expression.replace('+', "^+")
        } else {
            expression.to_owned()
        }
    }

    /// `expression` is what the language was read from. The proof cites it.
    pub fn new(regular: &Regular, expression: &str) -> Result<Restriction, Limit> {
        let has_several_lines = expression.trim().contains('\n');
        let shown = if has_several_lines {
            Text::variable("R")
        } else {
            show_expression(expression, regular)
        };
        Ok(Restriction { automaton: Nfa::of(regular.automaton())?, shown })
    }

    /// The words that look like `z`: its growing blocks may have any length, so `aⁿ#bⁿ` gives
    /// `a*#b*`.
    pub(super) fn around(z: &BlockWord) -> Result<Restriction, Limit> {
        let mut automaton = Nfa::new();
        let mut shown = Text::default();
        let mut state = Nfa::START;
        for block in &z.blocks {
            let letter = block.letter.to_string();
            let next = automaton.add_state()?;
            let fixed_length = block.length.value();
            let fixed_letters = (0..fixed_length.unwrap_or(0)).map(|_| letter.clone());
            automaton.add_path(state, fixed_letters, next)?;
            match fixed_length {
                Some(length) => shown.push(power(block.letter, &length.to_string())),
                None => {
                    automaton.add_arrow(next, Some(&letter), next);
                    shown.push(power(block.letter, "*"));
                }
            }
            state = next;
        }
        automaton.add_arrow(state, None, Nfa::END);
        Ok(Restriction { automaton, shown })
    }

    /// The lengths that blocks of these letters have in the words of the regular language: the
    /// solutions of any of the systems.
    pub(super) fn lengths(&self, shape: &[char], solver: &Solver) -> Result<Vec<System>, Limit> {
        let (any_lengths, lengths) = System::at_least(1, shape.len());
        let mut runs = vec![Run { lengths: any_lengths, states: self.automaton.start() }];
        for (&letter, length) in shape.iter().zip(&lengths) {
            let mut longer_runs = Vec::new();
            for run in runs {
                let lasso = self.lasso(&run.states, letter, solver)?;
                longer_runs.extend(lasso.runs(&run.lengths, length));
            }
            runs = longer_runs;
        }
        let accepting = runs.into_iter().filter(|run| Nfa::accepts(&run.states));
        Ok(accepting.map(|run| run.lengths).collect())
    }

    /// Reads one letter over and over, until the automaton is in states that it was in before.
    fn lasso(&self, start: &States, letter: char, solver: &Solver) -> Result<Lasso, Limit> {
        let letter = letter.to_string();
        let mut visited = vec![self.automaton.after(start, &letter)];
        loop {
            solver.spend(visited.len() as u64)?;
            let next = self.automaton.after(&visited[visited.len() - 1], &letter);
            if let Some(cycle_start) = visited.iter().position(|earlier| *earlier == next) {
                return Ok(Lasso { visited, cycle_start });
            }
            visited.push(next);
        }
    }
}

/// Typesets an expression of one line, without its blanks.
fn show_expression(expression: &str, regular: &Regular) -> Text {
    let expression = expression.replace("^*", "*").replace("^+", "⁺");
    let mut text = Text::default();
    for sign in expression.chars().filter(|sign| !sign.is_whitespace()) {
        let name = sign.to_string();
        text.push(match sign {
            '*' => Text::exponent("*"),
            '⁺' => Text::exponent("+"),
            _ if regular.automaton().inputs().contains(&name) => Text::terminal(&name),
            _ => Text::math(&name),
        });
    }
    text
}

/// The states that the automaton is in after the first few blocks, if they have these lengths.
struct Run {
    lengths: System,
    states: States,
}

/// The sets of states after 1, 2, 3, … equal letters. The sequence ends in a cycle, so beyond the
/// start of that, only a block's length modulo the cycle's length matters.
struct Lasso {
    visited: Vec<States>,
    /// The place in `visited` to which one more letter leads back from the last.
    cycle_start: usize,
}

impl Lasso {
    /// A run for each visited set of states that is not empty. Its system is `earlier`, which
    /// constrains the blocks before this one, and also says that this block's `length` leads to
    /// that set.
    fn runs(self, earlier: &System, length: &Linear) -> Vec<Run> {
        let period = (self.visited.len() - self.cycle_start) as i64;
        let mut runs = Vec::new();
        for (place, states) in self.visited.into_iter().enumerate() {
            if states.is_empty() {
                continue;
            }
            let letters_read = place as i64 + 1;
            let excess = length.offset(-letters_read);
            let lengths = if place < self.cycle_start {
                earlier.and(Constraint::Zero(excess))
            } else {
                earlier
                    .and(Constraint::NotNegative(excess.clone()))
                    .and(Constraint::Multiple(excess, period))
            };
            runs.push(Run { lengths, states });
        }
        runs
    }
}
