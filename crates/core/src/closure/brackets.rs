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

// The five conditions that make up `R`, by the numbers under which they are told. Each says what
// may follow at one kind of place.
const AFTER_FIRST_PAIR: usize = 1;
pub(super) const AFTER_SECOND_PAIR: usize = 2;
const INSIDE_RULE_WITH_VARIABLES: usize = 3;
const INSIDE_RULE_WITH_TERMINAL: usize = 4;
const AT_THE_BEGINNING: usize = 5;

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
        let first = Bracket { rule, pair: 0, opens: true };
        let second = Bracket { rule, pair: 1, opens: true };
        [first, first.partner(), second, second.partner()]
    }

    /// Whether it is the first of its rule's four.
    fn begins_rule(self) -> bool {
        self.opens && self.pair == 0
    }

    /// The bracket that closes it, or that it closes.
    #[must_use]
    pub fn partner(self) -> Bracket {
        Bracket { opens: !self.opens, ..self }
    }

    /// Like `[_1^3`: the subscript is the pair and the superscript the rule, both counted from 1.
    pub fn name(self) -> String {
        let sign = if self.opens { '[' } else { ']' };
        let superscript = subscripted("", self.rule + 1).replace('_', "^");
        format!("{sign}_{}{superscript}", self.pair + 1)
    }

    /// Its name, typeset as a terminal.
    #[doc(hidden)]
    pub fn show(self) -> Text {
        Text::terminal(&self.name())
    }
}

/// The Chomsky–Schützenberger construction, which writes a grammar's trees as strings of brackets.
#[derive(Clone, Debug)]
pub struct Brackets {
    grammar: Grammar,
    bracketed: Grammar,
    rules_by_head: Vec<Vec<usize>>,
}

impl Brackets {
    /// Gives each rule its four brackets. A rule `S → ε` gets none.
    pub fn of(grammar: &CnfGrammar) -> Brackets {
        Brackets::build(grammar)
    }

    /// As [`Brackets::of`], which is safer: here nothing checks that `grammar` is in Chomsky normal
    /// form.
    #[deprecated = "it does not check the normal form: use `Brackets::of`"]
    pub fn new(grammar: &Grammar) -> Brackets {
        Brackets::build(grammar)
    }

    fn build(grammar: &Grammar) -> Brackets {
        let mut bracketed = Grammar::new(grammar.name(Variable(0)));
        for variable in grammar.variables() {
            bracketed.intern_variable(grammar.name(variable));
        }
        bracketed.start = grammar.start;
        for (number, rule) in grammar.rules.iter().enumerate() {
            let mut body = Vec::new();
            for bracket in brackets_of(grammar, number) {
                body.push(bracketed.intern_terminal(&bracket.name()).into());
                if bracket.opens
                    && let Some(variable) = rule.variables().nth(bracket.pair)
                {
                    body.push(variable.into());
                }
            }
            bracketed.rules.push(Rule { head: rule.head, body });
        }
        Brackets { grammar: grammar.clone(), bracketed, rules_by_head: grammar.rules_by_head() }
    }

    /// The grammar with brackets in its bodies. Its rules and variables have the same numbers as in
    /// the given grammar.
    pub fn bracket_grammar(&self) -> &Grammar {
        &self.bracketed
    }

    /// The alphabet of the Dyck language, rule by rule.
    pub fn all(&self) -> impl Iterator<Item = Bracket> + '_ {
        (0..self.grammar.rules.len()).flat_map(|rule| brackets_of(&self.grammar, rule))
    }

    /// The homomorphism: the first bracket of `A → a` gives `a`, and every other gives ε.
    pub fn image(&self, bracket: Bracket) -> Option<Terminal> {
        match self.grammar.rules[bracket.rule].body[..] {
            [Symbol::Terminal(terminal)] if bracket.begins_rule() => Some(terminal),
            _ => None,
        }
    }

    /// The number, from 1 to 5, of the condition that says what follows `before`; `None` stands for
    /// the beginning.
    pub fn condition(&self, before: Option<Bracket>) -> usize {
        let Some(before) = before else { return AT_THE_BEGINNING };
        if !before.opens {
            // For the second pair this is the next condition, `AFTER_SECOND_PAIR`.
            AFTER_FIRST_PAIR + before.pair
        } else if self.grammar.rules[before.rule].body.len() == 2 {
            INSIDE_RULE_WITH_VARIABLES
        } else {
            INSIDE_RULE_WITH_TERMINAL
        }
    }

    /// The regular language `R`: whether `next` may follow `before`. `None` stands for the
    /// beginning or the end.
    pub fn may_follow(&self, before: Option<Bracket>, next: Option<Bracket>) -> bool {
        match (self.condition(before), before) {
            (AFTER_FIRST_PAIR, Some(before)) => {
                next == Some(Bracket { pair: 1, opens: true, ..before })
            }
            (AFTER_SECOND_PAIR, _) => next.is_none_or(|next| !next.opens),
            (INSIDE_RULE_WITH_VARIABLES, Some(before)) => {
                let enclosed = self.grammar.rules[before.rule].variables().nth(before.pair);
                enclosed.is_some_and(|variable| self.begins_rule_of(variable, next))
            }
            (INSIDE_RULE_WITH_TERMINAL, Some(before)) => next == Some(before.partner()),
            // At the beginning: the string is empty, or opens a rule of the start variable.
            _ if next.is_none() => self.has_empty_word(),
            _ => self.begins_rule_of(self.grammar.start, next),
        }
    }

    /// Whether `bracket` is the first bracket of a rule for `head`.
    fn begins_rule_of(&self, head: Variable, bracket: Option<Bracket>) -> bool {
        let Some(bracket) = bracket else { return false };
        bracket.begins_rule() && self.grammar.rules[bracket.rule].head == head
    }

    fn has_empty_word(&self) -> bool {
        let start_rules = &self.rules_by_head[self.grammar.start.index()];
        start_rules.iter().any(|&rule| self.grammar.rules[rule].body.is_empty())
    }

    /// What the condition with this number from [`Brackets::condition`] demands.
    #[doc(hidden)]
    pub fn condition_sentence(&self, condition: usize) -> Text {
        let bracket = |name: &str| Text::terminal(name).toned(Tone::Accent);
        let demand = match condition {
            AFTER_FIRST_PAIR => {
                say!("after {} comes {} of the same rule.", bracket("]_1"), bracket("[_2"))
            }
            AFTER_SECOND_PAIR => say!("no opening bracket follows {}.", bracket("]_2")),
            INSIDE_RULE_WITH_VARIABLES => say!(
                "for a rule with two variables, {} and {} are each followed by the first bracket \
                 of a rule for their variable.",
                bracket("[_1"),
                bracket("[_2")
            ),
            INSIDE_RULE_WITH_TERMINAL => say!(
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
        say!("Condition {}: {}", condition, demand)
    }

    /// The sentential form of the bracket grammar once the rules at the nodes `applied` are
    /// applied. A bracket comes with the node of its rule, and a variable that is not replaced yet
    /// is its node with `None`.
    pub fn unfold(&self, tree: &Tree, applied: &[NodeId]) -> Vec<(NodeId, Option<Bracket>)> {
        let mut is_applied = vec![false; tree.nodes.len()];
        for &node in applied {
            is_applied[node] = true;
        }
        let mut string = Vec::new();
        // The rest of the string, with its left end on top.
        let mut pending = vec![(Tree::ROOT, None)];
        while let Some((node, bracket)) = pending.pop() {
            let rule = match tree.nodes[node].rule {
                Some(rule) if bracket.is_none() && is_applied[node] => rule,
                // A bracket, or a variable that stays.
                _ => {
                    string.push((node, bracket));
                    continue;
                }
            };
            for bracket in brackets_of(&self.grammar, rule).rev() {
                if bracket.opens
                    && let Some(&child) = tree.nodes[node].children.get(bracket.pair)
                    && tree.nodes[child].variable().is_some()
                {
                    pending.push((child, None));
                }
                pending.push((node, Some(bracket)));
            }
        }
        string
    }
}

/// The brackets of the rule with this number: all four, or none for an ε-rule.
fn brackets_of(grammar: &Grammar, rule: usize) -> impl DoubleEndedIterator<Item = Bracket> {
    let brackets = Bracket::of_rule(rule);
    let count = if grammar.rules[rule].body.is_empty() { 0 } else { brackets.len() };
    brackets.into_iter().take(count)
}
