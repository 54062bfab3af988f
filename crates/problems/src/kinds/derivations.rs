//! Deriving a word by hand, once or with two different trees.

use crate::answers::Answers;
use crate::error::Unposable;
use crate::kind::{Kind, Questions};
use crate::mark::Mark;
use cflab_core::grammar::{Grammar, Variable};
use cflab_core::notation::Word;
use cflab_core::practice::{WrittenDerivation, derivation_hints, print_derivation};
use cflab_core::text::{Text, Tone};
use cflab_core::tree::{Forest, HandDerivation, Order, Parser, Tree};
use cflab_core::{Limit, say};
use std::rc::Rc;

const LONGEST_WORD: usize = 60;

/// How many different trees are asked for. Each has a question.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Trees {
    One = 1,
    Two = 2,
}

#[derive(Clone)]
pub struct Derivations {
    /// That of the grammar with the variable to derive from as its start.
    parser: Rc<Parser>,
    word: Word,
    order: Order,
    /// The variable to derive from is not the start of the given grammar.
    has_other_root: bool,
    /// A different tree for each question.
    solutions: Vec<Tree>,
}

impl Derivations {
    /// Asks to derive `word` from `root`.
    pub fn new(
        grammar: &Grammar,
        root: Variable,
        word: &Word,
        order: Order,
        trees: Trees,
    ) -> Result<Derivations, Unposable> {
        if word.len() > LONGEST_WORD {
            return Err(Unposable::WordLength { least: 0, most: LONGEST_WORD });
        }
        let has_other_root = root != grammar.start();
        let parser = Parser::new(&grammar.starting_at(root));
        let forest = Forest::new(&parser, word)?;
        let mut solutions = Vec::new();
        for number in 0..trees as usize {
            let Some(tree) = forest.tree(&number.into())? else {
                let count = if has_other_root {
                    let how_many = if number == 0 { "no tree" } else { "only one tree" };
                    say!("{} has {} from {}.", word.show(), how_many, grammar.show(root))
                } else {
                    forest.conclusion(grammar, word).sentence()
                };
                return Err(Unposable::NoSolution(say!("{} Type another word.", count)));
            };
            solutions.push(tree);
        }
        let parser = Rc::new(parser);
        Ok(Derivations { parser, word: word.clone(), order, has_other_root, solutions })
    }

    /// The given grammar, with the variable to derive from as its start.
    pub fn grammar(&self) -> &Grammar {
        self.parser.grammar()
    }

    pub fn order(&self) -> Order {
        self.order
    }

    /// Like “ from A”, or nothing for the start variable.
    fn root_clause(&self) -> Text {
        if self.has_other_root {
            say!(" from {}", self.grammar().show(self.grammar().start()))
        } else {
            Text::default()
        }
    }

    /// A solution that differs from each of these trees.
    fn solution_besides(&self, taken: &[Tree]) -> &Tree {
        let is_new =
            |solution: &&Tree| taken.iter().all(|tree| !tree.differences(solution).is_empty());
        self.solutions.iter().find(is_new).unwrap_or(&self.solutions[0])
    }
}

impl Kind for Derivations {
    type Questions = DerivationQuestions;

    fn statement(&self) -> Vec<Text> {
        let order = if self.order == Order::Leftmost { "leftmost" } else { "rightmost" };
        let root_clause = self.root_clause();
        vec![if self.solutions.len() == 1 {
            say!("Give a {} derivation of the word{}, and its parse tree.", order, root_clause)
        } else {
            say!(
                "Draw two parse trees of the word{}, and give their {} derivations.",
                root_clause,
                order
            )
        }]
    }

    /// A second tree must differ from the first, so the questions are marked in their order.
    fn questions(&self, answers: &Answers) -> Result<DerivationQuestions, Limit> {
        let mut trees: Vec<Tree> = Vec::new();
        let mut marks = Vec::new();
        for question in 0..self.solutions.len() {
            let mut tree = self.solution_besides(&trees).clone();
            let mut mark = Mark::default();
            if let Some(text) = answers.get(question) {
                let written = WrittenDerivation::read(self.grammar(), text, self.order);
                let judgement = match trees.first() {
                    None => written.judge(&self.parser, &self.word)?,
                    Some(first) => written.judge_beside(first, &self.parser, &self.word)?,
                };
                mark = Mark::of(Some(&judgement));
                if mark.is_right() {
                    tree = written.derivation().tree().clone();
                }
                if mark.is_right() && question > 0 && self.has_other_root {
                    // The start may not reach this variable, so the grammar need not be ambiguous.
                    let word = self.word.show();
                    mark.reason = say!("Right: {} has two trees{}.", word, self.root_clause());
                }
            }
            trees.push(tree);
            marks.push(mark);
        }
        Ok(DerivationQuestions { problem: self.clone(), trees, marks })
    }
}

pub struct DerivationQuestions {
    problem: Derivations,
    /// For each question, the student's tree if that is right, and else one that would be.
    pub trees: Vec<Tree>,
    marks: Vec<Mark>,
}

impl Questions for DerivationQuestions {
    fn marks(&self) -> &[Mark] {
        &self.marks
    }

    fn prompt(&self, question: usize) -> Text {
        let word = self.problem.word.show().toned(Tone::Accent);
        let root_clause = self.problem.root_clause();
        if question > 0 {
            say!("Now build another tree for {}.", word)
        } else if self.trees.len() == 1 {
            say!("Derive {}{}.", word, root_clause)
        } else {
            say!("{} has more than one tree{}. Build one of them.", word, root_clause)
        }
    }

    fn hints(&self, question: usize) -> Vec<Text> {
        derivation_hints(self.problem.grammar(), &self.trees[question], self.problem.order)
    }

    fn solution(&self, question: usize) -> Option<String> {
        let grammar = self.problem.grammar();
        let derivation =
            HandDerivation::of_tree(grammar, &self.trees[question], self.problem.order);
        Some(print_derivation(grammar, &derivation))
    }

    /// The variable to derive from, alone.
    fn opening(&self, _: usize) -> String {
        let grammar = self.problem.grammar();
        print_derivation(grammar, &HandDerivation::new(grammar, []))
    }
}
