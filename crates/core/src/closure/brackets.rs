//! Chomsky–Schützenberger: a context-free language is `h(D ∩ R)`, for a Dyck language `D` and a
//! regular `R`.
//!
//! Each rule `p` of a grammar in Chomsky normal form gets two pairs of brackets. `A → BC` becomes
//! `A → [₁ B ]₁ [₂ C ]₂` and `A → a` becomes `A → [₁ ]₁ [₂ ]₂`. `R` only says which bracket may
//! follow which.

use crate::grammar::{CnfGrammar, Grammar, Rule, Symbol, Terminal, Variable};
use crate::names::subscripted;
use crate::say;
use crate::text::{Text, Tone};
use crate::tree::{NodeId, Tree};

/// A letter of the Dyck language. Each rule has two pairs of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bracket {
    /// The number of its rule.
    pub rule: usize,
    /// 0 for the first pair, 1 for the second.
    pub pair: usize,
    /// Whether it is `[` and not `]`.
    pub opens: bool,
}

impl Bracket {
    /// A rule's four brackets, in the order in which they stand.
    pub(crate) fn of_rule(rule: usize) -> [Bracket; 4] {
        [(0, true), (0, false), (1, true), (1, false)].map(|(pair, opens)| Bracket {
            rule,
            pair,
            opens,
        })
    }

    /// The bracket that closes it, or that it closes.
    #[must_use]
    pub fn partner(self) -> Bracket {
        Bracket { opens: !self.opens, ..self }
    }

    /// With its pair below and its rule, counted from 1, above.
    pub fn name(self) -> String {
        format!(
            "{}_{}{}",
            if self.opens { '[' } else { ']' },
            self.pair + 1,
            subscripted("", self.rule + 1).replace('_', "^")
        )
    }

    /// Its name, typeset as a terminal.
    pub fn show(self) -> Text {
        Text::terminal(&self.name())
    }
}

/// The construction for one grammar.
#[derive(Clone, Debug)]
pub struct Brackets {
    grammar: Grammar,
    bracketed: Grammar,
    by_head: Vec<Vec<usize>>,
}

impl Brackets {
    /// Gives each rule its four brackets. A rule `S → ε` gets none.
    pub fn of(grammar: &CnfGrammar) -> Brackets {
        Brackets::new(grammar)
    }

    /// As [`Brackets::of`], which is safer: here nothing checks that `grammar` is in Chomsky normal
    /// form.
    pub fn new(grammar: &Grammar) -> Brackets {
        let mut bracketed = Grammar::new(grammar.name(Variable(0)));
        grammar
            .variables()
            .for_each(|variable| _ = bracketed.intern_variable(grammar.name(variable)));
        bracketed.start = grammar.start;
        for (number, rule) in grammar.rules.iter().enumerate() {
            let mut body = Vec::new();
            for bracket in Bracket::of_rule(number).into_iter().filter(|_| !rule.body.is_empty()) {
                body.push(bracketed.intern_terminal(&bracket.name()).into());
                body.extend(
                    rule.variables()
                        .nth(bracket.pair)
                        .filter(|_| bracket.opens)
                        .map(Symbol::Variable),
                );
            }
            bracketed.rules.push(Rule { head: rule.head, body });
        }
        Brackets { grammar: grammar.clone(), bracketed, by_head: grammar.rules_by_head() }
    }

    /// Its rules and variables have the numbers of the given grammar's.
    pub fn bracket_grammar(&self) -> &Grammar {
        &self.bracketed
    }

    /// The alphabet of the Dyck language, rule by rule.
    pub fn all(&self) -> impl Iterator<Item = Bracket> + '_ {
        (0..self.grammar.rules.len())
            .filter(|&rule| !self.grammar.rules[rule].body.is_empty())
            .flat_map(Bracket::of_rule)
    }

    /// The homomorphism: the first bracket of `A → a` gives `a`, and every other gives ε.
    pub fn image(&self, bracket: Bracket) -> Option<Terminal> {
        match self.grammar.rules[bracket.rule].body[..] {
            [Symbol::Terminal(terminal)] if bracket.opens && bracket.pair == 0 => Some(terminal),
            _ => None,
        }
    }

    /// The number, from 1 to 5, of the condition that says what follows `before`; `None` stands for
    /// the beginning.
    pub fn condition(&self, before: Option<Bracket>) -> usize {
        match before {
            Some(Bracket { opens: false, pair, .. }) => 1 + pair,
            Some(Bracket { rule, .. }) if self.grammar.rules[rule].body.len() == 2 => 3,
            Some(_) => 4,
            None => 5,
        }
    }

    /// The regular language `R`: whether `next` may follow `before`. `None` stands for the
    /// beginning or the end.
    pub fn may_follow(&self, before: Option<Bracket>, next: Option<Bracket>) -> bool {
        let begins = |head: Option<Variable>| {
            next.is_some_and(|next| {
                next.opens && next.pair == 0 && Some(self.grammar.rules[next.rule].head) == head
            })
        };
        let start = self.grammar.start;
        match (self.condition(before), before) {
            (1, Some(before)) => next == Some(Bracket { pair: 1, opens: true, ..before }),
            (2, _) => next.is_none_or(|next| !next.opens),
            (3, Some(before)) => {
                begins(self.grammar.rules[before.rule].variables().nth(before.pair))
            }
            (4, Some(before)) => next == Some(before.partner()),
            _ => begins(Some(start)) || next.is_none() && self.has_empty_word(),
        }
    }

    fn has_empty_word(&self) -> bool {
        self.by_head[self.grammar.start.index()]
            .iter()
            .any(|&rule| self.grammar.rules[rule].body.is_empty())
    }

    /// What the condition with this number from [`Brackets::condition`] demands.
    pub fn condition_sentence(&self, condition: usize) -> Text {
        let bracket = |name: &str| Text::terminal(name).toned(Tone::Accent);
        let told = match condition {
            1 => say!("after {} comes {} of the same rule.", bracket("]_1"), bracket("[_2")),
            2 => say!("no opening bracket follows {}.", bracket("]_2")),
            3 => say!(
                "for a rule with two variables, {} and {} are each followed by the first bracket \
                 of a rule for their variable.",
                bracket("[_1"),
                bracket("[_2")
            ),
            4 => say!(
                "for a rule with a terminal, {} and {} are closed at once.",
                bracket("[_1"),
                bracket("[_2")
            ),
            _ => say!(
                "the string {}begins with the first bracket of a rule for {}.",
                if self.has_empty_word() { "is empty, or " } else { "" },
                self.grammar.show(self.grammar.start).toned(Tone::Accent)
            ),
        };
        say!("Condition {}: {}", condition, told)
    }

    /// The bracket string of a tree in which only the nodes `applied` are unfolded: each bracket
    /// with its node, and each other variable's node without one.
    pub fn unfold(&self, tree: &Tree, applied: &[NodeId]) -> Vec<(NodeId, Option<Bracket>)> {
        let mut is_open = vec![false; tree.nodes.len()];
        applied.iter().for_each(|&node| is_open[node] = true);
        let mut string = Vec::new();
        let mut pending = vec![(Tree::ROOT, None)];
        while let Some((node, bracket)) = pending.pop() {
            let Some(rule) = tree.nodes[node].rule.filter(|_| bracket.is_none() && is_open[node])
            else {
                string.push((node, bracket));
                continue;
            };
            for bracket in Bracket::of_rule(rule)
                .into_iter()
                .rev()
                .filter(|_| !self.grammar.rules[rule].body.is_empty())
            {
                let inner = tree.nodes[node]
                    .children
                    .get(bracket.pair)
                    .filter(|&&child| bracket.opens && tree.nodes[child].variable().is_some());
                pending.extend(inner.map(|&child| (child, None)));
                pending.push((node, Some(bracket)));
            }
        }
        string
    }
}
