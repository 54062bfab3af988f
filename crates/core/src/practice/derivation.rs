//! A derivation as a student writes it, like `S ⇒ aSb ⇒ ab`, and the tree that it builds.

use super::Judgement;
use super::forms::Spelling;
use crate::grammar::{Grammar, Rule, Symbol};
use crate::limit::Limit;
use crate::say;
use crate::text::{Text, Tone};
use crate::tree::{HandDerivation, Order, Parser, Prospect, Replacement, Tree};
use crate::word::Word;

/// The steps of a text, up to the first that the grammar does not allow.
#[derive(Clone, Debug)]
pub struct WrittenDerivation {
    derivation: HandDerivation,
    order: Order,
    slip: Option<Judgement>,
}

impl WrittenDerivation {
    /// A step may replace several variables. Where it is open which one is meant, `order` decides,
    /// unless the text keeps to the other order throughout.
    pub fn read(grammar: &Grammar, text: &str, order: Order) -> WrittenDerivation {
        let asked = WrittenDerivation::read_in(grammar, text, order);
        if asked.keeps_its_order() {
            return asked;
        }
        let opposite = if order == Order::Leftmost { Order::Rightmost } else { Order::Leftmost };
        let other = WrittenDerivation::read_in(grammar, text, opposite);
        if other.keeps_its_order() { WrittenDerivation { order, ..other } } else { asked }
    }

    fn keeps_its_order(&self) -> bool {
        self.derivation.replaced() == self.derivation.tree().derivation(self.order)
    }

    fn read_in(grammar: &Grammar, text: &str, order: Order) -> WrittenDerivation {
        let spelling = Spelling::new(grammar);
        let mut derivation = HandDerivation::new(grammar, []);
        let mut slip = None;
        for (place, written) in spelling.forms(text).iter().enumerate() {
            let nodes = derivation.form();
            let form = derivation.tree().symbols(&nodes);
            let next = match spelling.read(written) {
                Ok(next) if place == 0 && next == form => continue,
                Ok(next) => next,
                Err(unreadable) => {
                    slip = Some(Judgement::no_try(unreadable));
                    break;
                }
            };
            let Some(mut step) = step_between(grammar, &form, &next, order) else {
                slip = Some(Judgement::wrong(wrong_step(grammar, &form, &next)));
                break;
            };
            if order == Order::Rightmost {
                step.reverse();
            }
            let made = step.into_iter().map(|(at, rule)| Replacement { node: nodes[at], rule });
            derivation =
                HandDerivation::new(grammar, derivation.replacements().iter().copied().chain(made));
        }
        WrittenDerivation { derivation, order, slip }
    }

    /// The sound steps.
    pub fn derivation(&self) -> &HandDerivation {
        &self.derivation
    }

    /// Whether all of the text was taken in.
    pub fn is_sound(&self) -> bool {
        self.slip.is_none()
    }

    /// Whether it derives `word`. Any order of steps is right. `parser` is that of its grammar.
    pub fn judge(&self, parser: &Parser, word: &Word) -> Result<Judgement, Limit> {
        if let Some(slip) = &self.slip {
            return Ok(slip.clone());
        }
        let (grammar, tree) = (parser.grammar(), self.derivation.tree());
        let form = grammar.show_form(&tree.yielded());
        Ok(match self.derivation.prospect(parser, word)? {
            Prospect::Reached if self.keeps_its_order() => Judgement::right(say!(
                "Right: that is a {} derivation of {}.",
                name(self.order),
                word.show()
            )),
            Prospect::Reached => Judgement::right(say!(
                "Right: that is a derivation of {}, though not a {} one.",
                word.show(),
                name(self.order)
            )),
            Prospect::Reachable => Judgement::no_try(say!(
                "So far so good, but {} still holds a variable. Go on from there.",
                form
            )),
            Prospect::OtherWord | Prospect::Unreachable => {
                Judgement::wrong(self.wrong_turn(parser, word)?)
            }
        })
    }

    /// As [`WrittenDerivation::judge`], for a derivation that must have another tree than `first`.
    pub fn judge_beside(
        &self,
        first: &Tree,
        parser: &Parser,
        word: &Word,
    ) -> Result<Judgement, Limit> {
        let judgement = self.judge(parser, word)?;
        Ok(if !judgement.is_right() {
            judgement
        } else if self.derivation.tree().in_preorder() == first.in_preorder() {
            Judgement::wrong(say!(
                "That is the first tree again. Another order of the same steps gives no new tree."
            ))
        } else {
            Judgement::right(say!(
                "Right: {} has two trees, so the grammar is ambiguous.",
                word.show()
            ))
        })
    }

    /// The step after which the word is out of reach.
    fn wrong_turn(&self, parser: &Parser, word: &Word) -> Result<Text, Limit> {
        let grammar = parser.grammar();
        let replacements = self.derivation.replacements();
        for (made, replacement) in replacements.iter().enumerate() {
            let form = HandDerivation::new(grammar, replacements[..=made].iter().copied())
                .tree()
                .yielded();
            if !parser.form_derives(&form, word)? {
                return Ok(say!(
                    "Each step follows a rule. But {} leads to {}, which does not derive {}.",
                    grammar.show_rule(&grammar.rules()[replacement.rule]).toned(Tone::No),
                    grammar.show_form(&form),
                    word.show()
                ));
            }
        }
        Ok(say!("{} is not in the language.", word.show()))
    }
}

fn name(order: Order) -> &'static str {
    if order == Order::Leftmost { "leftmost" } else { "rightmost" }
}

/// The fewest replacements that turn `form` into `next`, each as a position and a rule.
fn step_between(
    grammar: &Grammar,
    form: &[Symbol],
    next: &[Symbol],
    order: Order,
) -> Option<Vec<(usize, usize)>> {
    let by_head = grammar.rules_by_head();
    let rules_at =
        |at: usize| form[at].variable().map_or(&[][..], |variable| &by_head[variable.index()]);
    if form == next {
        let is_loop =
            |&&rule: &&usize| grammar.rules[rule].unit() == Some(grammar.rules[rule].head);
        let mut loops =
            (0..form.len()).filter_map(|at| Some((at, *rules_at(at).iter().find(is_loop)?)));
        return Some(Vec::from_iter(if order == Order::Leftmost {
            loops.next()
        } else {
            loops.next_back()
        }));
    }
    // For each pair of positions: how many replacements the two rests need, and the rule for the
    // first symbol.
    let mut best = vec![vec![None::<(usize, Option<usize>)>; next.len() + 1]; form.len() + 1];
    best[form.len()][next.len()] = Some((0, None));
    for at in (0..form.len()).rev() {
        for to in 0..=next.len() {
            let mut ways = Vec::new();
            for &rule in rules_at(at)
                .iter()
                .filter(|&&rule| next[to..].starts_with(&grammar.rules[rule].body))
            {
                let rest = best[at + 1][to + grammar.rules[rule].body.len()];
                ways.extend(rest.map(|(count, _)| (count + 1, Some(rule))));
            }
            if next.get(to) == Some(&form[at]) {
                ways.extend(best[at + 1][to + 1].map(|(count, _)| (count, None)));
            }
            let is_deferred = |rule: Option<usize>| rule.is_none() == (order == Order::Leftmost);
            best[at][to] = ways.into_iter().min_by_key(|&(count, rule)| (count, is_deferred(rule)));
        }
    }
    let (mut step, mut to) = (Vec::new(), 0);
    for (at, row) in best.iter().enumerate() {
        let (_, rule) = row[to]?;
        step.extend(rule.map(|rule| (at, rule)));
        to += rule.map_or(1, |rule| grammar.rules[rule].body.len());
    }
    Some(step)
}

fn wrong_step(grammar: &Grammar, form: &[Symbol], next: &[Symbol]) -> Text {
    let step = Text::formula("{} ⇒ {}", vec![grammar.show_form(form), grammar.show_form(next)]);
    let needed_rule = |at: usize| {
        let body = next.strip_prefix(&form[..at])?.strip_suffix(&form[at + 1..])?;
        Some(Rule { head: form[at].variable()?, body: body.to_vec() })
    };
    match (0..form.len()).find_map(needed_rule) {
        Some(rule) => {
            say!("{} needs {}, which is no rule.", step, grammar.show_rule(&rule).toned(Tone::No))
        }
        None => {
            say!(
                "{} is no step: replace a variable by one of its bodies, and keep the rest.",
                step.toned(Tone::No)
            )
        }
    }
}

/// From a nudge to the answer, for a derivation that has this tree.
pub fn derivation_hints(grammar: &Grammar, tree: &Tree, order: Order) -> Vec<Text> {
    let nodes = tree.derivation(order);
    let forms = |steps: usize| {
        let form = |done: usize| grammar.show_form(&tree.symbols(&tree.frontier(&nodes[..done])));
        Text::join((0..=steps).map(form), say!(" {} ", Text::math("⇒")))
    };
    let spans = tree.spans();
    let word = tree.yielded();
    let share = |&child: &usize| {
        let variable = tree.nodes()[child].variable()?;
        Some(say!(
            "{} derives {}",
            grammar.show(variable),
            grammar.show_form(&word[spans[child].clone()])
        ))
    };
    let shares: Vec<Text> = tree.nodes()[Tree::ROOT].children.iter().filter_map(share).collect();
    let mut hints = vec![say!("Look at both ends of the word, and ask which rule can give them.")];
    if !shares.is_empty() {
        hints.push(say!("Begin with {}, where {}.", forms(1), Text::list(shares, "and")));
    }
    hints.push(forms(nodes.len()));
    hints
}
