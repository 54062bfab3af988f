//! Deriving a word by hand, once or with two different trees.

use super::options::{Options, Set, Show};
use crate::cache::Kept;
use crate::frame::marks::Marked;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Line, Look, Pane, Part, Picture};
use crate::inputs::action::Action;
use crate::pictures::rules;
use crate::pictures::tree::parse_tree;
use crate::views::common::practice::{self, AnswerBox, Hints};
use crate::views::interface::Context;
use cflab_core::grammar::Grammar;
use cflab_core::notation::Word;
use cflab_core::practice::{Judgement, WrittenDerivation, derivation_hints, print_derivation};
use cflab_core::say;
use cflab_core::text::{Phase, Text, Tone};
use cflab_core::tree::{Forest, HandDerivation, NodeId, Order, Parser, Replacement, Tree};

const LONGEST_WORD: usize = 60;
const MOST_OFFERS: usize = 40;

/// The student's work on the word: one question, or two.
struct Exercise<'a> {
    cx: &'a Context<'a>,
    grammar: &'a Grammar,
    word: Word,
    order: Order,
    /// For each question, the student's tree if that is right, and else one that would be.
    trees: Vec<Tree>,
    judgements: Vec<Option<Judgement>>,
}

/// Each question has a step, and one more step gives the score.
pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let parser = cx.parser()?;
    let grammar = parser.grammar();
    let word = cx.word(grammar.terminals())?;
    let question_names: &[&str] = if options.show == Show::TwoTrees {
        &["First tree", "Second tree"]
    } else {
        &["Derivation"]
    };
    let question_count = question_names.len();
    let solutions = solutions(cx, &parser, &word, question_count)?;
    let order = options.derivation.order();
    let mut exercise =
        Exercise { cx, grammar, word, order, trees: Vec::new(), judgements: Vec::new() };
    for number in 0..question_count {
        exercise.mark(&parser, number, &solutions)?;
    }

    let phases = Phase::runs(question_names);
    let step = cx.step(&phases);
    let frame =
        if step < question_count { exercise.question_frame(step) } else { exercise.score_frame() };
    Ok(Frame {
        step: step as u64,
        phases,
        marks: Marked::all(&exercise.judgements),
        givens: vec![Card::of_rules("Rules", rules::plain(grammar))],
        ..frame
    })
}

/// A different tree of the word for each of `count` questions.
fn solutions(
    cx: &Context,
    parser: &Kept<Parser>,
    word: &Word,
    count: usize,
) -> Result<Kept<Vec<Tree>>, Refusal> {
    if word.len() > LONGEST_WORD {
        let message = format!("To practise, type a word of up to {LONGEST_WORD} symbols.");
        return Err(Refusal::new(message));
    }
    let key = (parser.clone(), word.clone(), count);
    cx.cache.try_keep(key, |(parser, word, count)| first_trees(parser, word, *count))
}

/// The first `count` trees of the word, or a message for the user if it has fewer.
fn first_trees(parser: &Parser, word: &Word, count: usize) -> Result<Vec<Tree>, Refusal> {
    let forest = Forest::new(parser, word)?;
    let mut trees = Vec::new();
    for number in 0..count {
        let Some(tree) = forest.tree(&number.into())? else {
            let conclusion = forest.conclusion(parser.grammar(), word);
            let mut refusal = Refusal::new(say!("{} Type another word.", conclusion.sentence()));
            if count > 1 {
                let search = Action::restart().with(Set::Show(Show::Search));
                refusal.offers.push(Part::button("Find an ambiguous word", search));
            }
            return Err(refusal);
        };
        trees.push(tree);
    }
    Ok(trees)
}

impl Exercise<'_> {
    /// Adds the judgement and the tree of the next question. A second tree must differ from the
    /// first, so the questions are marked in their order.
    fn mark(&mut self, parser: &Parser, number: usize, solutions: &[Tree]) -> Result<(), Refusal> {
        let mut tree = self.unused_solution(solutions).clone();
        let mut judgement = None;
        if let Some(text) = self.cx.settings.answers.get(number) {
            let written = WrittenDerivation::read(self.grammar, text, self.order);
            let judged = match self.trees.first() {
                None => written.judge(parser, &self.word)?,
                Some(first) => written.judge_beside(first, parser, &self.word)?,
            };
            if judged.is_right() {
                tree = written.derivation().tree().clone();
            }
            judgement = Some(judged);
        }
        self.trees.push(tree);
        self.judgements.push(judgement);
        Ok(())
    }

    /// A solution that differs from the tree of each question so far.
    fn unused_solution<'s>(&self, solutions: &'s [Tree]) -> &'s Tree {
        let is_taken =
            |solution: &Tree| self.trees.iter().any(|taken| taken.differences(solution).is_empty());
        solutions.iter().find(|solution| !is_taken(solution)).unwrap_or(&solutions[0])
    }

    /// The tree, with the node lit that is to be replaced `next`.
    fn pane(&self, tree: &Tree, next: Option<NodeId>) -> Pane {
        let focus = self.cx.settings.top.or(next).unwrap_or(Tree::ROOT);
        let drawing = parse_tree(self.grammar, tree, focus, |id, node| {
            if Some(id) == next {
                node.tone = Tone::Accent;
                node.is_current = true;
            }
        });
        Pane::new(Picture::Drawing(drawing))
    }

    fn question_frame(&self, number: usize) -> Frame {
        let grammar = self.grammar;
        let judgement = self.judgements[number].as_ref();
        let start_alone = print_derivation(grammar, &HandDerivation::new(grammar, []));
        let answer = AnswerBox::new(self.cx, number, &start_alone);
        let written = WrittenDerivation::read(grammar, &answer.text, self.order);
        let next = self.next_node(written.derivation());
        let all_hints = derivation_hints(grammar, &self.trees[number], self.order);
        let hints = Hints::new(self.cx, number, judgement, all_hints);

        let mut lines = vec![
            self.offers(&answer, &written, next),
            answer.long_field("Choose rules, or type like S => aSb => ab"),
        ];
        lines.extend(practice::onward(number, self.trees.len(), judgement));
        lines.extend(hints.lines);

        let mut panes = Vec::new();
        if number > 0 {
            panes.push(self.pane(&self.trees[0], None).titled("The first tree"));
        }
        panes.push(self.pane(written.derivation().tree(), next).titled("Your tree"));
        if hints.shows_answer {
            panes.push(self.pane(&self.trees[number], None).titled("One answer"));
        }
        let prompt = self.prompt(number);
        Frame {
            sentence: practice::sentence(None, judgement, prompt.clone()),
            is_answer_right: practice::is_answer_right(judgement),
            panes,
            cards: vec![Card::new(prompt, lines)],
            ..Frame::default()
        }
    }

    /// The leftmost or rightmost variable that is left.
    fn next_node(&self, derivation: &HandDerivation) -> Option<NodeId> {
        let open = derivation.open_nodes();
        if self.order == Order::Leftmost { open.first().copied() } else { open.last().copied() }
    }

    fn prompt(&self, number: usize) -> Text {
        let word = self.word.show().toned(Tone::Accent);
        if number > 0 {
            say!("Now build another tree for {}.", word)
        } else if self.trees.len() == 1 {
            say!("Derive {}.", word)
        } else {
            say!("{} has more than one tree. Build one of them.", word)
        }
    }

    /// A button for each rule of the `next` variable, and one to take a step back. Each overwrites
    /// the typed answer, so none is offered while that has a step that fits no rule.
    fn offers(
        &self,
        answer: &AnswerBox,
        written: &WrittenDerivation,
        next: Option<NodeId>,
    ) -> Line {
        if !written.is_sound() {
            return Line::aside("The tree follows the text up to a step that fits no rule.");
        }
        let grammar = self.grammar;
        let made = written.derivation().replacements();
        let write = |replacements: &[Replacement]| {
            let derivation = HandDerivation::new(grammar, replacements.iter().copied());
            answer.write(print_derivation(grammar, &derivation))
        };
        let mut line = Line::default();
        if let Some(node) = next {
            let candidates = written.derivation().options(grammar, node);
            for candidate in candidates.into_iter().take(MOST_OFFERS) {
                let rule = grammar.show_rule(&grammar.rules()[candidate.rule]);
                line.parts.push(Part::button(rule, write(&[made, &[candidate]].concat())));
            }
        }
        if let Some((_, earlier)) = made.split_last() {
            line.parts.push(Part::new("Take back", Look::Link, write(earlier)));
        }
        line
    }

    fn score_frame(&self) -> Frame {
        let mut panes = Vec::new();
        for (tree, judgement) in self.trees.iter().zip(&self.judgements) {
            let is_right = judgement.as_ref().is_some_and(Judgement::is_right);
            let title = if is_right { "Your tree" } else { "One answer" };
            panes.push(self.pane(tree, None).titled(title));
        }
        let sentence = practice::score(self.cx, self.judgements.iter().map(Option::as_ref));
        Frame { sentence, panes, ..Frame::default() }
    }
}
