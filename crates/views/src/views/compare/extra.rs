//! A word that the user's language has too many: its tree or run, with the rule or move that is
//! most likely at fault.

use crate::cache::Kept;
use crate::frame::refusal::Refusal;
use crate::frame::{Card, Frame, Line, Pane, Picture};
use crate::pictures::tree::parse_tree;
use crate::views::common::run::{Moment, Trial};
use crate::views::interface::Context;
use cflab_core::language::{Blame, Language};
use cflab_core::notation::Word;
use cflab_core::say;
use cflab_core::text::Tone;
use cflab_core::tree::{Forest, NodeId, Parser, Tree};
use cflab_core::{BigUint, Device, Limit};

/// The first step of the explanation shows the word alone. The second marks the suspect, which is
/// the rule or move most likely at fault.
const WORD_STEP: usize = 0;

/// An extra word, with the steps that explain where it comes from.
pub struct Extra {
    word: Word,
    evidence: Evidence,
    blame: Kept<Option<Blame>>,
}

/// What shows that the user's language has the word.
enum Evidence {
    Tree(Kept<Parser>, Tree),
    Run(Trial),
    /// A set has neither trees nor runs.
    WordAlone,
}

impl Evidence {
    fn find(cx: &Context, language: &Kept<Language>, word: &Word) -> Result<Evidence, Refusal> {
        if let Some(parser) = cx.parser_of(language) {
            let key = (parser.clone(), word.clone());
            let first_tree = cx.cache.try_keep(key, |(parser, word)| -> Result<_, Limit> {
                Forest::new(parser, word)?.tree(&BigUint::ZERO)
            })?;
            return Ok(match &*first_tree {
                Some(tree) => Evidence::Tree(parser, tree.clone()),
                None => Evidence::WordAlone,
            });
        }
        if matches!(**language, Language::Device(Device::Pda(_))) {
            return Ok(Evidence::Run(Trial::of_language(cx, language, word.clone())?));
        }
        Ok(Evidence::WordAlone)
    }

    /// Goes between “Your” and the word.
    fn claim(&self) -> &'static str {
        match self {
            Evidence::Tree(..) => "grammar derives",
            Evidence::Run(_) => "automaton accepts",
            Evidence::WordAlone => "set holds",
        }
    }
}

impl Extra {
    /// `names` are the symbols of a word that `answer` has and `reference` lacks.
    pub fn new(
        cx: &Context,
        answer: &Kept<Language>,
        reference: &Kept<Language>,
        names: &[String],
    ) -> Result<Extra, Refusal> {
        let word = Word::from_names(names, answer.alphabet());
        let evidence = Evidence::find(cx, answer, &word)?;
        let key = (answer.clone(), reference.clone(), names.to_vec());
        let blame = cx.cache.keep(key, |(answer, reference, names)| match &**answer {
            Language::Device(device) => Blame::new(device, reference, names).unwrap_or(None),
            _ => None,
        });
        Ok(Extra { word, evidence, blame })
    }

    /// For each of its steps, the name of the phase. The word has a step, and then the suspect.
    pub fn step_names(&self) -> Vec<&'static str> {
        let step_count = if self.blame.is_some() { 2 } else { 1 };
        vec!["Extra word"; step_count]
    }

    /// `place` counts the steps of this explanation from 0. `None` is for step 0 of the comparison,
    /// which shows the picture of the last.
    pub fn frame(&self, cx: &Context, place: Option<usize>) -> Frame {
        let word = self.word.show().toned(Tone::No);
        let blame = if place == Some(WORD_STEP) { None } else { self.blame.as_ref() };
        let suspect = blame.map(|blame| blame.suspect);

        let mut cards = Vec::new();
        // At step 0 the caller replaces the sentence, so the suspect is named on a card.
        if place.is_none()
            && let Some(blame) = blame
        {
            cards.push(Card::new("The suspect", [Line::aside(blame.sentence.clone())]));
        }
        let picture = match &self.evidence {
            Evidence::Tree(parser, tree) => tree_picture(parser, tree, suspect),
            Evidence::Run(trial) => {
                let moves = &trial.verdict.run.moves;
                let end =
                    Moment { is_moving: false, ..Moment::new(&trial.pda, &trial.word, moves) };
                cards.push(computation_card(&end));
                run_picture(cx, &end, suspect)
            }
            Evidence::WordAlone => Picture::Lines(vec![word.clone().into()]),
        };
        let sentence = match blame {
            Some(blame) => blame.sentence.clone(),
            None => say!("Your {} {}, which the reference lacks.", self.evidence.claim(), &word),
        };
        let pane = Pane::new(picture).titled(say!("{} should not be there", word));
        Frame { sentence, panes: vec![pane], cards, ..Frame::default() }
    }
}

/// The tree, with each use of the `suspect` rule marked.
fn tree_picture(parser: &Parser, tree: &Tree, suspect: Option<usize>) -> Picture {
    let parents = tree.parents();
    let uses_suspect = |node: NodeId| suspect.is_some() && tree.nodes()[node].rule == suspect;
    Picture::Drawing(parse_tree(parser.grammar(), tree, Tree::ROOT, |id, node| {
        if uses_suspect(id) || parents[id].is_some_and(uses_suspect) {
            node.tone = Tone::No;
        }
    }))
}

/// The machine at the end of the run, with the run's moves lit and the `suspect` move marked.
fn run_picture(cx: &Context, end: &Moment, suspect: Option<usize>) -> Picture {
    let mut machine = end.machine();
    for &number in end.moves {
        let tone = if Some(number) == suspect { Tone::No } else { Tone::Accent };
        machine.diagram.arrows[number].tone = tone;
    }
    machine.picture(cx.cache)
}

/// The configurations of the run. They cannot be clicked, as this view has no steps for them.
fn computation_card(end: &Moment) -> Card {
    let mut card = end.computation(0);
    for line in &mut card.lines {
        for part in &mut line.parts {
            part.interaction.action = None;
        }
    }
    card
}
