//! Why the lemma holds: the proof, walked on a tree of the user's grammar.

use super::options::{Options, Set, TreeIn};
use super::pumped_tree;
use super::word::add_row;
use crate::action::Action;
use crate::cache::Kept;
use crate::context::Context;
use crate::drawing::Drawing;
use crate::frame::{Card, Frame, Line, Look, Pane, Part, Picture, Verdict};
use crate::hot::Hot;
use crate::menus;
use crate::pictures::rules;
use crate::pictures::tree::parse_tree;
use crate::problem::{Outcome, Problem};
use crate::texts::TextKey;
use cflab_core::pumping::{Lemma, Piece, Proof, ProofStep};
use cflab_core::say;
use cflab_core::text::Text;
use cflab_core::tree::{NodeId, Tree};

/// The trace pumps at least up to the one, and on request up to the other.
const USUAL_EXPONENT: usize = 3;
const HIGHEST_EXPONENT: usize = 30;

fn lemma(cx: &Context, tree_in: TreeIn) -> Result<Kept<Lemma>, Problem> {
    let given = cx.grammar()?;
    let word = cx.word(given.terminals())?;
    Ok(match tree_in {
        TreeIn::Given => cx.cache.try_keep((given, word), |(given, word)| Lemma::as_given(given, word.clone()))?,
        TreeIn::NormalForm => cx.cache.try_keep((cx.normalised()?, word), |(normalised, word)| {
            Lemma::in_normal_form(normalised.grammar(), word.clone())
        })?,
    })
}

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let lemma = lemma(cx, options.tree_in)?;
    let chosen = if options.repeat < lemma.repeats().len() { options.repeat } else { 0 };
    let highest_exponent = options.exponent.unwrap_or(0).clamp(USUAL_EXPONENT, HIGHEST_EXPONENT);
    let mut frame = match Proof::new(&lemma, chosen) {
        Some(proof) => {
            let phases = ProofStep::phases(highest_exponent);
            let number = cx.step(&phases);
            let step = ProofStep::all(highest_exponent)[number];
            let scene = Scene { lemma: &lemma, proof, chosen, highest_exponent, step };
            Frame { step: number as u64, phases, ..scene.frame(cx)? }
        }
        None => Frame::clone(&cx.cache.keep(lemma.clone(), |lemma| without_repeat(lemma))),
    };
    frame.menus.push(menus::restarting("Tree in", options.tree_in, Set::TreeIn));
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
    proof: Proof<'a>,
    /// The place of the proof's repeat among the lemma's.
    chosen: usize,
    highest_exponent: usize,
    step: ProofStep,
}

impl Scene<'_> {
    fn frame(&self, cx: &Context) -> Outcome {
        let (proof, step) = (&self.proof, self.step);
        let drawing = pumped_tree::draw(self.lemma.grammar(), proof, step, USUAL_EXPONENT, cx.settings.top, |node| {
            self.click(node)
        })?;
        let division = (step >= ProofStep::Parts).then_some(proof.repeat().division);
        let mut strip = Drawing::default();
        add_row(&mut strip, self.lemma.word(), division, step.exponent().unwrap_or(1), 0.0);
        if step.exponent().is_some() {
            let mut longest = Drawing::default();
            add_row(&mut longest, self.lemma.word(), division, USUAL_EXPONENT, 0.0);
            strip.bounds = strip.bounds.widened_to(longest.bounds.size().0);
        }
        let mut cards = vec![self.derivations_card(), self.exponent_card()];
        cards.extend(self.repeats_card());
        let verdict = match step.exponent() {
            Some(times) => Some(Verdict { accepted: proof.accepts_pumped(times)?, is_due: true }),
            None => None,
        };
        Ok(Frame {
            sentence: proof.sentence(step)?,
            verdict,
            panes: vec![Pane::new(Picture::Drawing(drawing))],
            strip: Some(Picture::Drawing(strip)),
            cards,
            ..Frame::default()
        })
    }

    fn choose_repeat(&self, place: usize) -> Action {
        Action::step(self.step.max(ProofStep::Repeat).number()).with(Set::Repeat(place))
    }

    /// Clicking a variable picks a repeat that it takes part in; clicking again picks the next.
    fn click(&self, node: NodeId) -> Hot {
        let repeats = self.lemma.repeats();
        let mut others = (self.chosen + 1..repeats.len()).chain(0..self.chosen);
        match others.find(|&place| repeats[place].upper == node || repeats[place].lower == node) {
            Some(place) => Hot::click(self.choose_repeat(place)),
            None => Hot::default(),
        }
    }

    fn derivations_card(&self) -> Card {
        let mut lines = Vec::new();
        for piece in Piece::ALL {
            let its_step = ProofStep::Derivation(piece);
            if its_step <= self.step {
                let line = Line::clickable(self.proof.derivation(piece), Action::step(its_step.number()));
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
            Action::step(ProofStep::Pump(times).number()).with(Set::Exponent(Some(self.highest_exponent.max(times))))
        };
        let mut offered: Vec<usize> = (0..=USUAL_EXPONENT).collect();
        offered.extend(current.filter(|&times| times > USUAL_EXPONENT));
        let mut line =
            Line::of(offered.into_iter().map(|times| Part::toggle(times, current == Some(times), pump(times))));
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
        Some(Card::new(title, [Line::of([next]), Line::aside("Or click a variable in the tree.")]))
    }
}
