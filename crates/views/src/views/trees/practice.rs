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
use cflab_core::text::{Phase, Tone};
use cflab_core::tree::{Forest, HandDerivation, NodeId, Order, Parser, Replacement, Tree};

const LONGEST_WORD: usize = 60;
const MOST_OFFERS: usize = 40;

struct Task<'a> {
    cx: &'a Context<'a>,
    grammar: &'a Grammar,
    word: Word,
    order: Order,
    /// For each question, the student's tree if that is right, and else one that would be.
    trees: Vec<Tree>,
    judgements: Vec<Option<Judgement>>,
}

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let parser = cx.parser()?;
    let (grammar, order) = (parser.grammar(), options.derivation.order());
    let word = cx.word(grammar.terminals())?;
    let names = if options.show == Show::TwoTrees {
        &["First tree", "Second tree"][..]
    } else {
        &["Derivation"]
    };
    let worked = worked_trees(cx, &parser, &word, names.len())?;
    let mut task = Task { cx, grammar, word, order, trees: Vec::new(), judgements: Vec::new() };
    for number in 0..names.len() {
        task.mark(&parser, number, &worked)?;
    }
    let phases = Phase::runs(names);
    let step = cx.step(&phases);
    let frame = if step < names.len() { task.asking(step) } else { task.done() };
    let marks = Marked::all(&task.judgements);
    Ok(Frame {
        step: step as u64,
        phases,
        marks,
        givens: vec![Card::of_rules("Rules", rules::plain(grammar))],
        ..frame
    })
}

fn worked_trees(
    cx: &Context,
    parser: &Kept<Parser>,
    word: &Word,
    count: usize,
) -> Result<Kept<Vec<Tree>>, Refusal> {
    if word.len() > LONGEST_WORD {
        return Err(Refusal::new(format!(
            "To practise, type a word of up to {LONGEST_WORD} symbols."
        )));
    }
    cx.cache.try_keep((parser.clone(), word.clone(), count), |(parser, word, count)| {
        let forest = Forest::new(parser, word)?;
        let mut trees = Vec::new();
        for number in 0..*count {
            let Some(tree) = forest.tree(&number.into())? else {
                let refusal = Refusal::new(say!(
                    "{} Type another word.",
                    forest.conclusion(parser.grammar(), word).sentence()
                ));
                let search = Part::button(
                    "Find an ambiguous word",
                    Action::restart().with(Set::Show(Show::Search)),
                );
                return Err(refusal.offering((*count > 1).then_some(search)));
            };
            trees.push(tree);
        }
        Ok(trees)
    })
}

impl Task<'_> {
    fn mark(&mut self, parser: &Parser, number: usize, worked: &[Tree]) -> Result<(), Refusal> {
        let written = self
            .cx
            .settings
            .answers
            .get(number)
            .map(|text| WrittenDerivation::read(self.grammar, text, self.order));
        let judgement = match (&written, self.trees.first()) {
            (None, _) => None,
            (Some(written), None) => Some(written.judge(parser, &self.word)?),
            (Some(written), Some(first)) => Some(written.judge_beside(first, parser, &self.word)?),
        };
        let own = written.filter(|_| judgement.as_ref().is_some_and(Judgement::is_right));
        let unused = worked
            .iter()
            .find(|tree| self.trees.iter().all(|taken| !taken.differences(tree).is_empty()));
        self.trees.push(
            own.as_ref()
                .map_or(unused.unwrap_or(&worked[0]), |own| own.derivation().tree())
                .clone(),
        );
        self.judgements.push(judgement);
        Ok(())
    }

    fn pane(&self, tree: &Tree, next: Option<NodeId>) -> Pane {
        let focus = self.cx.settings.top.or(next).unwrap_or(Tree::ROOT);
        Pane::new(Picture::Drawing(parse_tree(self.grammar, tree, focus, |id, node| {
            if Some(id) == next {
                (node.tone, node.is_current) = (Tone::Accent, true);
            }
        })))
    }

    fn asking(&self, number: usize) -> Frame {
        let (cx, grammar, judgement) = (self.cx, self.grammar, self.judgements[number].as_ref());
        let answer = AnswerBox::new(
            cx,
            number,
            &print_derivation(grammar, &HandDerivation::new(grammar, [])),
        );
        let written = WrittenDerivation::read(grammar, &answer.text, self.order);
        let open = written.derivation().open_nodes();
        let next = if self.order == Order::Leftmost { open.first() } else { open.last() }.copied();
        let hints = Hints::new(
            cx,
            number,
            judgement,
            derivation_hints(grammar, &self.trees[number], self.order),
        );

        let mut lines = vec![
            self.offers(&answer, &written, next),
            answer.lines("Choose rules, or type like S => aSb => ab"),
        ];
        lines.extend(practice::onward(number, self.trees.len(), judgement));
        lines.extend(hints.lines);
        let mut panes = vec![self.pane(written.derivation().tree(), next).titled("Your tree")];
        if number > 0 {
            panes.insert(0, self.pane(&self.trees[0], None).titled("The first tree"));
        }
        if hints.shows_answer {
            panes.push(self.pane(&self.trees[number], None).titled("One answer"));
        }
        let word = self.word.show().toned(Tone::Accent);
        let prompt = match (number, self.trees.len()) {
            (0, 1) => say!("Derive {}.", word),
            (0, _) => say!("{} has more than one tree. Build one of them.", word),
            _ => say!("Now build another tree for {}.", word),
        };
        Frame {
            sentence: practice::sentence(None, judgement, prompt.clone()),
            is_answer_right: practice::outcome(judgement),
            panes,
            cards: vec![Card::new(prompt, lines)],
            ..Frame::default()
        }
    }

    /// A button for each rule of the next variable. They rewrite the text, so they wait while it
    /// has a mistake.
    fn offers(
        &self,
        answer: &AnswerBox,
        written: &WrittenDerivation,
        next: Option<NodeId>,
    ) -> Line {
        if !written.is_sound() {
            return Line::aside("The tree follows the text up to a step that fits no rule.");
        }
        let (grammar, derivation) = (self.grammar, written.derivation());
        let write = |made: &[Replacement]| {
            answer.write(print_derivation(
                grammar,
                &HandDerivation::new(grammar, made.iter().copied()),
            ))
        };
        let offer = |next: Replacement| {
            Part::button(
                grammar.show_rule(&grammar.rules()[next.rule]),
                write(&[derivation.replacements(), &[next]].concat()),
            )
        };
        let options = next.map(|node| derivation.options(grammar, node)).unwrap_or_default();
        let mut line = Line::of(options.into_iter().take(MOST_OFFERS).map(offer));
        if let Some((_, earlier)) = derivation.replacements().split_last() {
            line = line.and(Part::new("Take back", Look::Link, write(earlier)));
        }
        line
    }

    fn done(&self) -> Frame {
        let pane = |(tree, judgement): (&Tree, &Option<Judgement>)| {
            let is_own = judgement.as_ref().is_some_and(Judgement::is_right);
            self.pane(tree, None).titled(if is_own { "Your tree" } else { "One answer" })
        };
        Frame {
            sentence: practice::score(self.cx, self.judgements.iter().map(Option::as_ref)),
            panes: self.trees.iter().zip(&self.judgements).map(pane).collect(),
            ..Frame::default()
        }
    }
}
