//! Why the lemma holds: the proof, walked on a tree of the user's grammar.
//!
//! A repeat is two nodes with the same variable, one above the other. It cuts the tree into three
//! pieces: the outer, the middle one that is pumped, and the inner.

use super::options::{Options, Set, TreeIn, TreeLook};
use super::{bound, pumped_tree, sketch};
use crate::cache::Kept;
use crate::frame::interaction::Interaction;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Line, Look, Menu, Pane, Part, Picture, Verdict};
use crate::inputs::action::Action;
use crate::inputs::options::Choice;
use crate::inputs::texts::TextKey;
use crate::pictures::rules;
use crate::pictures::tree::parse_tree;
use crate::views::common::menus;
use crate::views::interface::Context;
use cflab_core::pumping::{Lemma, Piece, Proof, ProofStep};
use cflab_core::say;
use cflab_core::text::Text;
use cflab_core::tree::{NodeId, Tree};

/// The trace always pumps up to this `i`.
const USUAL_EXPONENT: usize = 3;
/// On request it goes on up to this one.
const HIGHEST_EXPONENT: usize = 30;
/// A tree with more nodes is sketched as three triangles, unless the user asks for all of it.
const LARGEST_USUAL: usize = 16;
/// A tree with more nodes than this is sketched in any case.
const LARGEST_SHADED: usize = 100;

/// The tree of the user's word and its repeats.
fn lemma(cx: &Context, tree_in: TreeIn) -> Result<Kept<Lemma>, Refusal> {
    let given = cx.grammar()?;
    let word = cx.word(given.terminals())?;
    Ok(match tree_in {
        TreeIn::Given | TreeIn::Either => cx
            .cache
            .try_keep((given, word), |(given, word)| Lemma::as_given(given, word.clone()))?,
        TreeIn::NormalForm => {
            cx.cache.try_keep((cx.normalised()?, word), |(normalised, word)| {
                Lemma::in_normal_form(normalised.grammar(), word.clone())
            })?
        }
    })
}

/// Whether the tree is one of the grammar as it was typed, and not of its normal form.
pub fn is_in_given_grammar(cx: &Context, options: &Options) -> bool {
    match options.tree_in {
        TreeIn::Given => true,
        TreeIn::NormalForm => false,
        // Choosing a repeat also settles `tree_in`. So this can only come from an old link
        // (format 1), and those count the repeats in the tree of the normal form.
        TreeIn::Either if options.repeat != 0 => false,
        TreeIn::Either => lemma(cx, TreeIn::Given).is_ok_and(|lemma| !lemma.repeats().is_empty()),
    }
}

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let tree_in = if is_in_given_grammar(cx, options) { TreeIn::Given } else { TreeIn::NormalForm };
    let lemma = lemma(cx, tree_in)?;
    let repeat = if options.repeat < lemma.repeats().len() { options.repeat } else { 0 };
    let mut frame = if let Some(proof) = Proof::new(&lemma, repeat) {
        let proof = proof.in_letters(options.letters());
        let highest_exponent =
            options.exponent.unwrap_or(0).clamp(USUAL_EXPONENT, HIGHEST_EXPONENT);
        let phases = ProofStep::phases(highest_exponent);
        let number = cx.step(&phases);
        let step = ProofStep::all(highest_exponent)[number];
        let look = settled_look(options.look, proof.tree());
        let scene = Scene { lemma: &lemma, tree_in, look, proof, repeat, highest_exponent, step };
        Frame { step: number as u64, phases, ..scene.frame(cx)? }
    } else {
        // This frame is cached, as making it takes a search for a longer word.
        Frame::clone(&cx.cache.keep(lemma.clone(), |lemma| frame_without_repeat(lemma)))
    };
    frame.menus.push(grammar_menu(tree_in));
    frame.givens.push(Card::of_rules("Rules of the tree", rules::plain(lemma.grammar())));
    Ok(frame)
}

/// `Whole` or `Sketch`, by the user's choice and the size of the tree.
fn settled_look(chosen: TreeLook, tree: &Tree) -> TreeLook {
    let node_count = tree.nodes().len();
    match chosen {
        TreeLook::Whole if node_count <= LARGEST_SHADED => TreeLook::Whole,
        TreeLook::Either if node_count <= LARGEST_USUAL => TreeLook::Whole,
        _ => TreeLook::Sketch,
    }
}

fn grammar_menu(current: TreeIn) -> Menu {
    let choose = |tree_in| Action::restart().with(Set::TreeIn(tree_in));
    let items = menus::items(&[TreeIn::Given, TreeIn::NormalForm], current, choose);
    Menu { title: say!("Tree in: {}", current.label()), items }
}

/// Says why the word cannot be divided, and offers one that can.
fn frame_without_repeat(lemma: &Lemma) -> Frame {
    let grammar = lemma.grammar();
    let picture = match lemma.tree() {
        Some(tree) => Picture::Drawing(parse_tree(grammar, tree, Tree::ROOT, |_, _| {})),
        None => Picture::Rules(rules::plain(grammar)),
    };
    let mut frame = Frame { panes: vec![Pane::new(picture)], ..Frame::default() };
    if let Err(reason) = lemma.division() {
        frame.sentence = reason.conclusion(lemma.word()).sentence();
    }
    if let Some(word) = lemma.word_with_repeat() {
        let take = Action::restart().with_text(TextKey::Word, word.print(grammar.terminals()));
        frame.onward = Some(take.clone());
        let offer = Part::new(say!("Take {}", word.show()), Look::Chosen, take);
        frame.cards.push(Card::new("A word that is long enough", [Line::of([offer])]));
    }
    frame
}

/// One step of the proof, with the user's choices settled: neither `tree_in` nor `look` is
/// `Either`.
struct Scene<'a> {
    lemma: &'a Lemma,
    tree_in: TreeIn,
    look: TreeLook,
    proof: Proof<'a>,
    /// The place of the proof's repeat among the lemma's.
    repeat: usize,
    highest_exponent: usize,
    step: ProofStep,
}

impl Scene<'_> {
    fn frame(&self, cx: &Context) -> Outcome {
        let panes = self.panes(cx)?;
        let mut cards = vec![self.derivations_card(), self.exponent_card()];
        cards.extend(self.repeats_card());
        let verdict = match self.step.exponent() {
            Some(i) => Some(Verdict { accepted: self.proof.accepts_pumped(i)?, is_due: true }),
            None => None,
        };
        Ok(Frame {
            sentence: self.proof.sentence(self.step)?,
            verdict,
            menus: vec![self.look_menu()],
            panes,
            cards,
            ..Frame::default()
        })
    }

    fn panes(&self, cx: &Context) -> Result<Vec<Pane>, Refusal> {
        let Scene { lemma, ref proof, step, .. } = *self;
        // Until the tree falls into pieces, there is nothing to sketch.
        let tree = if self.look == TreeLook::Sketch && step >= ProofStep::Parts {
            sketch::draw(lemma, proof, step, USUAL_EXPONENT)
        } else {
            let click = |node| self.click(node);
            pumped_tree::draw(lemma.grammar(), proof, step, USUAL_EXPONENT, cx.settings.top, click)?
        };
        let mut panes = vec![Pane::new(Picture::Drawing(tree))];
        if step == ProofStep::Constant {
            let fullest = Picture::Drawing(bound::draw(proof.bound()));
            panes.push(Pane::new(fullest).titled("The fullest tree without a repeat"));
        }
        Ok(panes)
    }

    /// Stays at this step if it is not before `earliest`, and otherwise goes there.
    fn go_at_least_to(&self, earliest: ProofStep) -> Action {
        Action::step(self.step.max(earliest).number())
    }

    fn look_menu(&self) -> Menu {
        let offered: &[TreeLook] = if self.proof.tree().nodes().len() > LARGEST_SHADED {
            &[TreeLook::Sketch]
        } else {
            &[TreeLook::Whole, TreeLook::Sketch]
        };
        let choose = |look| self.go_at_least_to(ProofStep::Parts).with(Set::Look(look));
        let items = menus::items(offered, self.look, choose);
        Menu { title: say!("Pieces: {}", self.look.label()), items }
    }

    fn choose_repeat(&self, place: usize) -> Action {
        self.go_at_least_to(ProofStep::Repeat)
            .with(Set::Repeat(place))
            .with(Set::TreeIn(self.tree_in))
    }

    /// Clicking a variable picks a repeat that it takes part in; clicking again picks the next.
    fn click(&self, node: NodeId) -> Interaction {
        let repeats = self.lemma.repeats();
        let mut others = (self.repeat + 1..repeats.len()).chain(0..self.repeat);
        match others.find(|&place| repeats[place].upper == node || repeats[place].lower == node) {
            Some(place) => Interaction::click(self.choose_repeat(place)),
            None => Interaction::default(),
        }
    }

    /// What each piece derives, from its step on.
    fn derivations_card(&self) -> Card {
        let mut lines = Vec::new();
        for piece in Piece::ALL {
            let piece_step = ProofStep::Derivation(piece);
            if piece_step <= self.step {
                let go_to_piece = Action::step(piece_step.number());
                let line = Line::clickable(self.proof.derivation(piece), go_to_piece);
                lines.push(line.current_if(piece_step == self.step));
            }
        }
        if lines.is_empty() {
            lines.push(Line::aside("The tree will fall into three."));
        }
        Card::new("Three derivations", lines)
    }

    /// Goes to the step that pumps with `i`, and makes the trace long enough to have it.
    fn pump_with(&self, i: usize) -> Action {
        let highest_exponent = self.highest_exponent.max(i);
        Action::step(ProofStep::Pump(i).number()).with(Set::Exponent(Some(highest_exponent)))
    }

    fn exponent_card(&self) -> Card {
        let current = self.step.exponent();
        let toggle = |i: usize| Part::toggle(i, current == Some(i), self.pump_with(i));
        let mut buttons: Vec<Part> = (0..=USUAL_EXPONENT).map(toggle).collect();
        if let Some(current) = current
            && current > USUAL_EXPONENT
        {
            buttons.push(toggle(current));
        }
        // Before any pumping, the word is the one for i = 1.
        let next = current.unwrap_or(1) + 1;
        if next <= HIGHEST_EXPONENT {
            buttons.push(Part::button("+1", self.pump_with(next)));
        }
        Card::new(say!("Pump with {} =", Text::variable("i")), [Line::of(buttons)])
    }

    /// The card for choosing another repeat. `None` if there is only one.
    fn repeats_card(&self) -> Option<Card> {
        let count = self.lemma.repeats().len();
        if count == 1 {
            return None;
        }
        let next = Part::button("Take the next", self.choose_repeat((self.repeat + 1) % count));
        let caveat = if count == Lemma::MOST_REPEATS { "the first " } else { "" };
        let title = say!("Repeated pair {} of {}{}", self.repeat + 1, caveat, count);
        let lines = [Line::of([next]), Line::aside("Or click a variable of the whole tree.")];
        Some(Card::new(title, lines))
    }
}
