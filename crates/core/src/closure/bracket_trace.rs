//! Chomsky–Schützenberger step by step: the bracket grammar, the conditions, the homomorphism, and
//! all three on a word.

use super::brackets::AFTER_SECOND_PAIR;
use super::homomorphism::show_equation;
use super::{Bracket, Brackets, Nest, Nesting};
use crate::cyk::Trace;
use crate::grammar::{CnfGrammar, Grammar};
use crate::limit::Limit;
use crate::say;
use crate::standing::Conclusion;
use crate::text::{Phase, Text, Tone};
use crate::tree::{NodeId, Order, Tree};
use crate::word::Word;

const RULES: Limit = Limit::new("rules in normal form", 500);
const WORD_SYMBOLS: Limit = Limit::new("symbols in the word", 40);
/// The conditions are numbered from 1 to this.
const CONDITIONS: usize = 5;

/// One step of a [`BracketTrace`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BracketStep {
    /// The theorem is stated.
    Begin,
    /// The rule with this number gets its brackets.
    Rule(usize),
    /// The condition with this number, from 1, is stated.
    Condition(usize),
    /// The homomorphism is stated.
    Homomorphism,
    /// The node at this place in the tree's leftmost derivation is unfolded: in the bracket string,
    /// its variable is replaced by its rule's body with the brackets.
    Unfold(usize),
    /// The bracket at this position is checked.
    Check(usize),
    /// The homomorphism is applied up to the bracket that becomes the word's symbol at this
    /// position.
    Erase(usize),
    /// The conclusion: the word is the image of the bracket string, or it has no tree.
    Result,
}

impl BracketStep {
    /// The heading under which the step is listed.
    fn phase(self) -> &'static str {
        match self {
            BracketStep::Begin | BracketStep::Rule(_) => "Brackets",
            BracketStep::Condition(_) => "Conditions",
            BracketStep::Homomorphism => "Erasing",
            BracketStep::Unfold(_) => "Unfold",
            BracketStep::Check(_) => "Check",
            BracketStep::Erase(_) => "Erase",
            BracketStep::Result => "Result",
        }
    }
}

/// The construction of [`Brackets`] for one grammar, followed on one word.
#[derive(Clone, Debug)]
pub struct BracketTrace {
    brackets: Brackets,
    /// The CYK run on the word, which gives the tree.
    parse: Trace,
    derivation: Vec<NodeId>,
    /// The tree's bracket string.
    string: Vec<Bracket>,
    /// The node that each bracket of the string belongs to.
    owners: Vec<NodeId>,
    steps: Vec<BracketStep>,
}

impl BracketTrace {
    /// The trace is meant to be read, so it takes only up to 500 rules and 40 symbols.
    pub fn new(grammar: CnfGrammar, word: Word) -> Result<BracketTrace, Limit> {
        RULES.check_size(grammar.rules().len() as u64)?;
        WORD_SYMBOLS.check_size(word.len() as u64)?;
        let brackets = Brackets::of(&grammar);
        let parse = Trace::of(grammar, word)?;

        let mut steps = vec![BracketStep::Begin];
        steps.extend((0..parse.grammar().rules().len()).map(BracketStep::Rule));
        steps.extend((1..=CONDITIONS).map(BracketStep::Condition));
        steps.push(BracketStep::Homomorphism);
        let mut derivation = Vec::new();
        let mut string = Vec::new();
        let mut owners = Vec::new();
        if let Some(tree) = parse.tree() {
            derivation = tree.derivation(Order::Leftmost);
            for (node, bracket) in brackets.unfold(tree, &derivation) {
                if let Some(bracket) = bracket {
                    string.push(bracket);
                    owners.push(node);
                }
            }
            steps.extend((0..derivation.len()).map(BracketStep::Unfold));
            steps.extend((0..string.len()).map(BracketStep::Check));
            steps.extend((0..parse.word().len()).map(BracketStep::Erase));
        }
        steps.push(BracketStep::Result);
        Ok(BracketTrace { brackets, parse, derivation, string, owners, steps })
    }

    /// The grammar that it starts from.
    pub fn grammar(&self) -> &Grammar {
        self.parse.grammar()
    }

    /// The word that it follows.
    pub fn word(&self) -> &Word {
        self.parse.word()
    }

    /// The bracket grammar, the conditions and the homomorphism.
    pub fn brackets(&self) -> &Brackets {
        &self.brackets
    }

    /// A tree of the word; `None` if the word is not in the language.
    pub fn tree(&self) -> Option<&Tree> {
        self.parse.tree()
    }

    /// The inner nodes of that tree, in the order in which they are unfolded.
    pub fn derivation(&self) -> &[NodeId] {
        &self.derivation
    }

    /// The tree's whole bracket string.
    pub fn string(&self) -> &[Bracket] {
        &self.string
    }

    /// The node whose rule gave the bracket at this position.
    #[doc(hidden)]
    pub fn owner(&self, position: usize) -> NodeId {
        self.owners[position]
    }

    /// The position of the bracket that the homomorphism turns into the word's symbol at position
    /// `letter`.
    #[doc(hidden)]
    pub fn keeper(&self, letter: usize) -> Option<usize> {
        let is_kept = |&position: &usize| self.brackets.image(self.string[position]).is_some();
        (0..self.string.len()).filter(is_kept).nth(letter)
    }

    /// The bracket before this position of the string; `None` at its beginning.
    fn bracket_before(&self, position: usize) -> Option<Bracket> {
        self.string[..position].last().copied()
    }

    /// All steps in order, beginning with [`BracketStep::Begin`] as step 0.
    pub fn steps(&self) -> &[BracketStep] {
        &self.steps
    }

    /// The named stretches of those steps.
    #[doc(hidden)]
    pub fn phases(&self) -> Vec<Phase> {
        Phase::runs(self.steps[1..].iter().map(|step| step.phase()))
    }

    /// Each condition in a few words, the first at place 0.
    #[doc(hidden)]
    pub fn conditions(&self) -> [Text; CONDITIONS] {
        let start = self.grammar().show(self.grammar().start());
        [
            say!("1. After {} comes its {}", Text::terminal("]_1"), Text::terminal("[_2")),
            say!("2. Nothing opens after {}", Text::terminal("]_2")),
            say!("3. A variable opens with {}", Text::terminal("[_1")),
            say!("4. A terminal's pairs are empty"),
            say!("5. It begins with {} of {}", Text::terminal("[_1"), start),
        ]
    }

    /// The number of the condition that a step states or cites.
    #[doc(hidden)]
    pub fn cited_condition(&self, step: BracketStep) -> Option<usize> {
        match step {
            BracketStep::Condition(number) => Some(number),
            BracketStep::Check(position) => {
                Some(self.brackets.condition(self.bracket_before(position)))
            }
            _ => None,
        }
    }

    /// The brackets for which this condition says what may follow them. `None` stands for the
    /// beginning of the string.
    #[doc(hidden)]
    pub fn governed_by(&self, condition: usize) -> Vec<Option<Bracket>> {
        self.brackets_or_edge()
            .filter(|&before| self.brackets.condition(before) == condition)
            .collect()
    }

    /// Every bracket, and then `None` for the beginning or the end of the string.
    fn brackets_or_edge(&self) -> impl Iterator<Item = Option<Bracket>> + '_ {
        self.brackets.all().map(Some).chain([None])
    }

    /// What may follow `before`, as a row of the regular language's table.
    #[doc(hidden)]
    pub fn followers(&self, before: Option<Bracket>) -> Text {
        let place = match before {
            Some(bracket) => say!("After {}", bracket.show().toned(Tone::Accent)),
            None => say!("At the beginning"),
        };
        // This condition is on the kind of bracket and not on its rule, so no list is needed.
        if self.brackets.condition(before) == AFTER_SECOND_PAIR {
            return say!("{}: any closing bracket, or the end", place);
        }
        let mut allowed = Vec::new();
        for next in self.brackets_or_edge() {
            if self.brackets.may_follow(before, next) {
                allowed.push(match next {
                    Some(bracket) => bracket.show(),
                    None => say!("the end"),
                });
            }
        }
        let allowed = if allowed.is_empty() { say!("nothing") } else { Text::list(allowed, "or") };
        say!("{}: {}", place, allowed)
    }

    /// `h([₁) = a` for each bracket that the homomorphism does not erase.
    #[doc(hidden)]
    pub fn images(&self) -> Vec<Text> {
        let equation = |bracket: Bracket| {
            let image = self.grammar().show(self.brackets.image(bracket)?);
            Some(show_equation(bracket.show(), image))
        };
        self.brackets.all().filter_map(equation).collect()
    }

    /// What `step` does, and why.
    pub fn sentence(&self, step: BracketStep) -> Text {
        match step {
            BracketStep::Begin => say!(
                "Every context-free language is well-nested brackets, cut down by a regular \
                 language, with the brackets then erased or renamed."
            ),
            BracketStep::Rule(number) => self.rule_sentence(number),
            BracketStep::Condition(number) => self.brackets.condition_sentence(number),
            BracketStep::Homomorphism => say!(
                "The homomorphism turns the first bracket of a rule with a terminal into that \
                 terminal, and erases all the others."
            ),
            BracketStep::Unfold(place) => self.unfold_sentence(self.derivation[place]),
            BracketStep::Check(position) => self.check_sentence(position),
            BracketStep::Erase(letter) => self.erase_sentence(letter),
            BracketStep::Result => self.conclusion().sentence(),
        }
    }

    /// Whether the word arises from a bracket string.
    pub fn conclusion(&self) -> Conclusion {
        let word = self.word().show();
        if self.parse.accepts() {
            let claim = say!("What remains is {}", word.toned(Tone::Yes));
            Conclusion::proved(claim)
                .remarking("Every word of the language arises like this, and nothing else does.")
        } else {
            Conclusion::proved(say!(
                "{} has no tree, so no well-nested string that meets the conditions erases to it",
                word.toned(Tone::No)
            ))
        }
    }

    fn rule_sentence(&self, number: usize) -> Text {
        let rule = &self.grammar().rules()[number];
        let named = say!("Rule {}, {},", number + 1, self.grammar().show_rule(rule));
        let bracketed = self.brackets.bracket_grammar();
        let new_rule = bracketed.show_rule(&bracketed.rules()[number]).toned(Tone::Yes);
        match rule.body[..] {
            [] => say!("{} needs no brackets: the empty string is well nested.", named),
            [_] => say!("{} gets two empty pairs of its own: {}.", named, new_rule),
            _ => say!("{} gets a pair of its own around each variable: {}.", named, new_rule),
        }
    }

    fn unfold_sentence(&self, node: NodeId) -> Text {
        let Some(number) = self.tree().and_then(|tree| tree.nodes()[node].rule) else {
            return Text::default();
        };
        let rule = &self.grammar().rules()[number];
        let result = if rule.body.is_empty() {
            "which has no brackets, so the string is empty"
        } else {
            "so the string gets that rule's brackets in place of the variable"
        };
        say!(
            "The tree applies rule {}, {}, {}.",
            number + 1,
            self.grammar().show_rule(rule).toned(Tone::Accent),
            result
        )
    }

    /// Says how the bracket at this position nests, and which condition lets it stand there.
    fn check_sentence(&self, position: usize) -> Text {
        let bracket = self.string[position];
        let before = self.bracket_before(position);
        let nesting = Nesting::of(&self.string[..=position]);
        let nesting_clause = match nesting.last {
            Some(Nest::Opens) => say!("opens"),
            Some(Nest::Closes(partner)) => {
                say!("closes {}", self.string[partner].show().toned(Tone::Left))
            }
            Some(Nest::Mismatch) | None => say!("does not match"),
        };
        let may = if self.brackets.may_follow(before, Some(bracket)) { "may" } else { "may not" };
        let place = match before {
            Some(before) => say!("follow {}", before.show()),
            None => say!("come first"),
        };
        let mut sentence = say!(
            "{} {}, and by condition {} it {} {}.",
            bracket.show().toned(Tone::Accent),
            nesting_clause,
            self.brackets.condition(before),
            may,
            place
        );
        if position + 1 == self.string.len() && nesting.is_balanced() {
            sentence.push(" Nothing is left open: the string is in both languages.");
        }
        sentence
    }

    fn erase_sentence(&self, letter: usize) -> Text {
        let Some(keeper) = self.keeper(letter) else { return Text::default() };
        let bracket = self.string[keeper].show().toned(Tone::Accent);
        let symbol = self.word().show_part(letter..letter + 1).toned(Tone::Yes);
        if keeper == 0 {
            say!("{} becomes {}.", bracket, symbol)
        } else {
            say!("{} becomes {}, and the brackets before it vanish.", bracket, symbol)
        }
    }
}
