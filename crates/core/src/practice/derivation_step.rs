//! Finds the rules that lead from one sentential form to the next, or says why none do.

use crate::grammar::{Grammar, Rule, Symbol};
use crate::say;
use crate::text::{Text, Tone};
use crate::tree::Order;

/// A rule that is applied to the variable at a position of a form.
#[derive(Clone, Copy)]
pub(super) struct Application {
    pub position: usize,
    pub rule: usize,
}

/// The fewest applications, from left to right, that together turn `form` into `next`; `None` if
/// none do. Of equally few, those are taken that stand further left, or further right, as `order`
/// says.
pub(super) fn step_between(
    grammar: &Grammar,
    form: &[Symbol],
    next: &[Symbol],
    order: Order,
) -> Option<Vec<Application>> {
    let step = Step { grammar, rules_by_head: grammar.rules_by_head(), form, next, order };
    if form == next {
        // A form that is written twice means a rule `A → A`, if there is one.
        return Some(Vec::from_iter(step.loop_application()));
    }
    step.applications()
}

/// The search for the rules that turn `form` into `next`, replacing each variable at most once.
struct Step<'a> {
    grammar: &'a Grammar,
    rules_by_head: Vec<Vec<usize>>,
    form: &'a [Symbol],
    next: &'a [Symbol],
    order: Order,
}

/// A way to turn a suffix of the form into a suffix of the next.
#[derive(Clone, Copy)]
struct Way {
    application_count: usize,
    /// The rule for the suffix's first symbol; `None` if that is kept.
    first_rule: Option<usize>,
}

/// At `[i][j]`, the best way to turn `form[i..]` into `next[j..]`, if there is any.
type Ways = Vec<Vec<Option<Way>>>;

impl Step<'_> {
    /// The rules that can replace the symbol at this position of the form.
    fn rules_at(&self, position: usize) -> &[usize] {
        match self.form[position] {
            Symbol::Variable(variable) => &self.rules_by_head[variable.index()],
            Symbol::Terminal(_) => &[],
        }
    }

    /// The leftmost or rightmost application of a rule `A → A`.
    fn loop_application(&self) -> Option<Application> {
        let is_loop = |&number: &usize| {
            let rule = &self.grammar.rules[number];
            rule.unit() == Some(rule.head)
        };
        let mut loops = (0..self.form.len()).filter_map(|position| {
            let rule = self.rules_at(position).iter().copied().find(is_loop)?;
            Some(Application { position, rule })
        });
        match self.order {
            Order::Leftmost => loops.next(),
            Order::Rightmost => loops.next_back(),
        }
    }

    /// Follows the best way from the beginning of both forms.
    fn applications(&self) -> Option<Vec<Application>> {
        let ways = self.best_ways();
        let mut applications = Vec::new();
        let mut next_position = 0;
        // The last row is for the end of the form. It has a way only if all of `next` is made.
        for (position, row) in ways.iter().enumerate() {
            match row[next_position]?.first_rule {
                Some(rule) => {
                    applications.push(Application { position, rule });
                    next_position += self.grammar.rules[rule].body.len();
                }
                None => next_position += 1,
            }
        }
        Some(applications)
    }

    /// Fills the table from the shortest suffixes of the form to the longest.
    fn best_ways(&self) -> Ways {
        let mut ways = vec![vec![None; self.next.len() + 1]; self.form.len() + 1];
        ways[self.form.len()][self.next.len()] =
            Some(Way { application_count: 0, first_rule: None });
        for position in (0..self.form.len()).rev() {
            for next_position in 0..=self.next.len() {
                ways[position][next_position] =
                    self.best_way(position, next_position, &ways[position + 1]);
            }
        }
        ways
    }

    /// The best way to turn `form[position..]` into `next[next_position..]`. `later_ways` is the
    /// row of the table for the position after `position`.
    fn best_way(
        &self,
        position: usize,
        next_position: usize,
        later_ways: &[Option<Way>],
    ) -> Option<Way> {
        let target = &self.next[next_position..];
        let mut candidates = Vec::new();
        for &rule in self.rules_at(position) {
            let body = &self.grammar.rules[rule].body;
            if target.starts_with(body)
                && let Some(rest) = later_ways[next_position + body.len()]
            {
                let application_count = rest.application_count + 1;
                candidates.push(Way { application_count, first_rule: Some(rule) });
            }
        }
        if target.first() == Some(&self.form[position])
            && let Some(rest) = later_ways[next_position + 1]
        {
            candidates.push(Way { application_count: rest.application_count, first_rule: None });
        }
        // A leftmost derivation would rather replace the first symbol, and a rightmost one keep it.
        let goes_against_order = |way: &Way| match self.order {
            Order::Leftmost => way.first_rule.is_none(),
            Order::Rightmost => way.first_rule.is_some(),
        };
        candidates.into_iter().min_by_key(|way| (way.application_count, goes_against_order(way)))
    }
}

/// Why no rules lead from `form` to `next`.
pub(super) fn why_no_step(grammar: &Grammar, form: &[Symbol], next: &[Symbol]) -> Text {
    let step = Text::formula("{} ⇒ {}", vec![grammar.show_form(form), grammar.show_form(next)]);
    match (0..form.len()).find_map(|position| needed_rule(form, next, position)) {
        Some(rule) => {
            say!("{} needs {}, which is no rule.", step, grammar.show_rule(&rule).toned(Tone::No))
        }
        None => say!(
            "{} is no step: replace a variable by one of its bodies, and keep the rest.",
            step.toned(Tone::No)
        ),
    }
}

/// The rule that would turn `form` into `next` at this position, if any could.
fn needed_rule(form: &[Symbol], next: &[Symbol], position: usize) -> Option<Rule> {
    let head = form[position].variable()?;
    let body = next.strip_prefix(&form[..position])?.strip_suffix(&form[position + 1..])?;
    Some(Rule { head, body: body.to_vec() })
}
