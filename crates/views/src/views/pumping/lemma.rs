//! Why the lemma holds: the proof, walked on a tree of the user's grammar.

use super::options::{Look as TreeLook, Options, Set, TreeIn};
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

/// The trace pumps at least up to the one, and on request up to the other.
const USUAL_EXPONENT: usize = 3;
const HIGHEST_EXPONENT: usize = 30;
/// The pieces of a tree with more nodes are sketched, unless the user says otherwise; and past the
/// second, in any case.
const LARGEST_USUAL: usize = 16;
const LARGEST_SHADED: usize = 100;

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

pub fn is_in_own_grammar(cx: &Context, options: &Options) -> bool {
    match options.tree_in {
        TreeIn::Given => true,
        TreeIn::NormalForm => false,
        // Choosing a pair names the grammar too. A link of format 1 that does not, means the normal
        // form.
        TreeIn::Either => {
            options.repeat == 0
                && lemma(cx, TreeIn::Given).is_ok_and(|own| !own.repeats().is_empty())
        }
    }
}

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let tree_in = if is_in_own_grammar(cx, options) { TreeIn::Given } else { TreeIn::NormalForm };
    let lemma = lemma(cx, tree_in)?;
    let chosen = if options.repeat < lemma.repeats().len() { options.repeat } else { 0 };
    let highest_exponent = options.exponent.unwrap_or(0).clamp(USUAL_EXPONENT, HIGHEST_EXPONENT);
    let mut frame = match Proof::new(&lemma, chosen)
        .map(|proof| proof.in_letters(options.letters()))
    {
        Some(proof) => {
            let phases = ProofStep::phases(highest_exponent);
            let number = cx.step(&phases);
            let step = ProofStep::all(highest_exponent)[number];
            let nodes = proof.tree().nodes().len();
            let is_sketch = nodes > LARGEST_SHADED
                || options.look == TreeLook::Sketch
                || options.look == TreeLook::Either && nodes > LARGEST_USUAL;
            let scene =
                Scene { lemma: &lemma, tree_in, is_sketch, proof, chosen, highest_exponent, step };
            Frame { step: number as u64, phases, ..scene.frame(cx)? }
        }
        None => Frame::clone(&cx.cache.keep(lemma.clone(), |lemma| without_repeat(lemma))),
    };
    let items = menus::items(&[TreeIn::Given, TreeIn::NormalForm], tree_in, |own| {
        Action::restart().with(Set::TreeIn(own))
    });
    frame.menus.push(Menu { title: say!("Tree in: {}", tree_in.label()), items });
    frame.givens.push(Card::of_rules("Rules of the tree", rules::plain(lemma.grammar())));
    Ok(frame)
}

fn without_repeat(lemma: &Lemma) -> Frame {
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

struct Scene<'a> {
    lemma: &'a Lemma,
    tree_in: TreeIn,
    is_sketch: bool,
    proof: Proof<'a>,
    /// The place of the proof's repeat among the lemma's.
    chosen: usize,
    highest_exponent: usize,
    step: ProofStep,
}

impl Scene<'_> {
    fn frame(&self, cx: &Context) -> Outcome {
        let (proof, step) = (&self.proof, self.step);
        let drawing = if self.is_sketch && step >= ProofStep::Parts {
            sketch::draw(self.lemma, proof, step, USUAL_EXPONENT)
        } else {
            pumped_tree::draw(
                self.lemma.grammar(),
                proof,
                step,
                USUAL_EXPONENT,
                cx.settings.top,
                |node| self.click(node),
            )?
        };
        let mut panes = vec![Pane::new(Picture::Drawing(drawing))];
        if step == ProofStep::Constant {
            panes.push(
                Pane::new(Picture::Drawing(bound::draw(proof.bound())))
                    .titled("The fullest tree without a repeat"),
            );
        }
        let look = if self.is_sketch { TreeLook::Sketch } else { TreeLook::Whole };
        let offered = if proof.tree().nodes().len() > LARGEST_SHADED {
            &[TreeLook::Sketch][..]
        } else {
            &[TreeLook::Whole, TreeLook::Sketch]
        };
        let looks = menus::items(offered, look, |own| {
            Action::step(step.max(ProofStep::Parts).number()).with(Set::Look(own))
        });
        let mut cards = vec![self.derivations_card(), self.exponent_card()];
        cards.extend(self.repeats_card());
        let verdict = match step.exponent() {
            Some(times) => Some(Verdict { accepted: proof.accepts_pumped(times)?, is_due: true }),
            None => None,
        };
        Ok(Frame {
            sentence: proof.sentence(step)?,
            verdict,
            menus: vec![Menu { title: say!("Pieces: {}", look.label()), items: looks }],
            panes,
            cards,
            ..Frame::default()
        })
    }

    fn choose_repeat(&self, place: usize) -> Action {
        Action::step(self.step.max(ProofStep::Repeat).number())
            .with(Set::Repeat(place))
            .with(Set::TreeIn(self.tree_in))
    }

    /// Clicking a variable picks a repeat that it takes part in; clicking again picks the next.
    fn click(&self, node: NodeId) -> Interaction {
        let repeats = self.lemma.repeats();
        let mut others = (self.chosen + 1..repeats.len()).chain(0..self.chosen);
        match others.find(|&place| repeats[place].upper == node || repeats[place].lower == node) {
            Some(place) => Interaction::click(self.choose_repeat(place)),
            None => Interaction::default(),
        }
    }

    fn derivations_card(&self) -> Card {
        let mut lines = Vec::new();
        for piece in Piece::ALL {
            let its_step = ProofStep::Derivation(piece);
            if its_step <= self.step {
                let line =
                    Line::clickable(self.proof.derivation(piece), Action::step(its_step.number()));
                lines.push(line.current_if(its_step == self.step));
            }
        }
        if lines.is_empty() {
            lines.push(Line::aside("The tree will fall into three."));
        }
        Card::new("Three derivations", lines)
    }

    fn exponent_card(&self) -> Card {
        let current = self.step.exponent();
        let pump = |times: usize| {
            Action::step(ProofStep::Pump(times).number())
                .with(Set::Exponent(Some(self.highest_exponent.max(times))))
        };
        let mut offered: Vec<usize> = (0..=USUAL_EXPONENT).collect();
        offered.extend(current.filter(|&times| times > USUAL_EXPONENT));
        let mut line = Line::of(
            offered
                .into_iter()
                .map(|times| Part::toggle(times, current == Some(times), pump(times))),
        );
        let next = current.unwrap_or(1) + 1;
        if next <= HIGHEST_EXPONENT {
            line = line.and(Part::button("+1", pump(next)));
        }
        Card::new(say!("Pump with {} =", Text::variable("i")), [line])
    }

    fn repeats_card(&self) -> Option<Card> {
        let count = self.lemma.repeats().len();
        if count == 1 {
            return None;
        }
        let next = Part::button("Take the next", self.choose_repeat((self.chosen + 1) % count));
        let of = if count == Lemma::MOST_REPEATS { "the first " } else { "" };
        let title = say!("Repeated pair {} of {}{}", self.chosen + 1, of, count);
        Some(Card::new(
            title,
            [Line::of([next]), Line::aside("Or click a variable of the whole tree.")],
        ))
    }
}
