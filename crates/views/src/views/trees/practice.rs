//! Deriving a word by hand, once or with two different trees.

use super::options::{Options, Set, Show};
use crate::cache::Kept;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Line, Look, Pane, Part, Picture};
use crate::inputs::action::Action;
use crate::pictures::rules;
use crate::pictures::tree::parse_tree;
use crate::views::common::answer_box::AnswerBox;
use crate::views::common::quiz::Quiz;
use crate::views::interface::Context;
use cflab_core::grammar::Grammar;
use cflab_core::practice::{WrittenDerivation, print_derivation};
use cflab_core::text::{Phase, Tone};
use cflab_core::tree::{HandDerivation, NodeId, Order, Replacement, Tree};
use cflab_problems::kinds::{Derivations, Trees};
use cflab_problems::{Posed, Unposable};

const MOST_OFFERS: usize = 40;

pub fn pose(cx: &Context, options: &Options) -> Result<Kept<Posed<Derivations>>, Refusal> {
    let grammar = cx.grammar()?;
    let root = options.root_in(&grammar);
    let word = cx.word(grammar.terminals())?;
    let trees = if options.show == Show::TwoTrees { Trees::Two } else { Trees::One };
    let key = (grammar, root, word, options.derivation.order(), trees);
    let posed = cx.cache.try_keep(key, |(grammar, root, word, order, trees)| {
        Derivations::new(grammar, *root, word, *order, *trees).map(Posed::new)
    });
    posed.map_err(|error| match error {
        Unposable::NoSolution(reason) if trees == Trees::Two => {
            let search = Action::restart().with(Set::Show(Show::Search));
            Refusal::new(reason).offering([Part::button("Find an ambiguous word", search)])
        }
        error => error.into(),
    })
}

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let posed = pose(cx, options)?;
    let questions = posed.questions(&cx.settings.answers)?;
    let exercise = Exercise {
        cx,
        quiz: Quiz::new(cx, &*questions),
        grammar: posed.kind().grammar(),
        order: posed.kind().order(),
        trees: &questions.trees,
    };
    let names: &[&str] = if options.show == Show::TwoTrees {
        &["First tree", "Second tree"]
    } else {
        &["Derivation"]
    };
    let phases = Phase::runs(names);
    let step = cx.step(&phases);
    let frame =
        if step < names.len() { exercise.question_frame(step) } else { exercise.score_frame() };
    Ok(Frame {
        step: step as u64,
        phases,
        givens: vec![Card::of_rules("Rules", rules::plain(&*cx.grammar()?))],
        ..frame
    })
}

/// The student's work on the word: one question, or two.
struct Exercise<'a> {
    cx: &'a Context<'a>,
    quiz: Quiz<'a>,
    /// Its start is the variable to derive from.
    grammar: &'a Grammar,
    order: Order,
    /// For each question, the student's tree if that is right, and else one that would be.
    trees: &'a [Tree],
}

impl Exercise<'_> {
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
        let quiz = self.quiz;
        let answer = quiz.answer_box(number);
        let written = WrittenDerivation::read(self.grammar, &answer.text, self.order);
        let next = self.next_node(written.derivation());
        let hints = quiz.hints(number);

        let mut lines = vec![
            self.offers(&answer, &written, next),
            answer.long_field("Choose rules, or type like S => aSb => ab"),
        ];
        lines.extend(quiz.onward(number));
        lines.extend(hints.lines);

        let mut panes = Vec::new();
        if number > 0 {
            panes.push(self.pane(&self.trees[0], None).titled("The first tree"));
        }
        panes.push(self.pane(written.derivation().tree(), next).titled("Your tree"));
        if hints.shows_answer {
            panes.push(self.pane(&self.trees[number], None).titled("One answer"));
        }
        Frame {
            sentence: quiz.sentence(number),
            panes,
            cards: vec![Card::new(quiz.prompt(number), lines)],
            ..Frame::default()
        }
    }

    /// The leftmost or rightmost variable that is left.
    fn next_node(&self, derivation: &HandDerivation) -> Option<NodeId> {
        let open = derivation.open_nodes();
        if self.order == Order::Leftmost { open.first().copied() } else { open.last().copied() }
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
        for (question, tree) in self.trees.iter().enumerate() {
            let title =
                if self.quiz.mark(question).is_right() { "Your tree" } else { "One answer" };
            panes.push(self.pane(tree, None).titled(title));
        }
        Frame { sentence: self.quiz.score(), panes, ..Frame::default() }
    }
}
