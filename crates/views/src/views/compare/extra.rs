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
use cflab_core::tree::{Forest, Parser, Tree};
use cflab_core::{BigUint, Device, Limit};

enum Evidence {
    Tree(Kept<Parser>, Tree),
    Run(Trial),
    /// A set has neither.
    Bare,
}

pub struct Extra {
    word: Word,
    evidence: Evidence,
    blame: Kept<Option<Blame>>,
}

impl Extra {
    pub fn new(
        cx: &Context,
        own: &Kept<Language>,
        reference: &Kept<Language>,
        names: &[String],
    ) -> Result<Extra, Refusal> {
        let word = Word::from_names(names, own.alphabet());
        let evidence = match (cx.parser_of(own), &**own) {
            (Some(parser), _) => {
                let key = (parser.clone(), word.clone());
                let tree = cx.cache.try_keep(key, |(parser, word)| -> Result<_, Limit> {
                    Forest::new(parser, word)?.tree(&BigUint::ZERO)
                })?;
                Option::clone(&tree).map_or(Evidence::Bare, |tree| Evidence::Tree(parser, tree))
            }
            (_, Language::Device(Device::Pda(_))) => {
                Evidence::Run(Trial::of_language(cx, own, word.clone())?)
            }
            _ => Evidence::Bare,
        };
        let blame = cx.cache.keep(
            (own.clone(), reference.clone(), names.to_vec()),
            |(own, reference, names)| match &**own {
                Language::Device(device) => Blame::new(device, reference, names).ok().flatten(),
                _ => None,
            },
        );
        Ok(Extra { word, evidence, blame })
    }

    /// The word, and then the suspect.
    pub fn step_names(&self) -> Vec<&'static str> {
        vec!["Extra word"; 1 + usize::from(self.blame.is_some())]
    }

    /// The step at this place among its own. Without one, the picture is that of the last.
    pub fn frame(&self, cx: &Context, place: Option<usize>) -> Frame {
        let word = self.word.show().toned(Tone::No);
        let blame = self.blame.as_ref().filter(|_| place != Some(0));
        let suspect = blame.map(|blame| blame.suspect);
        let mut frame = Frame::default();
        let (picture, verb) = match &self.evidence {
            Evidence::Tree(parser, tree) => {
                (tree_picture(parser, tree, suspect), "grammar derives")
            }
            Evidence::Run(trial) => {
                let moves = &trial.verdict.run.moves;
                let moment =
                    Moment { is_moving: false, ..Moment::new(&trial.pda, &trial.word, moves) };
                let mut machine = moment.machine();
                for &number in moves {
                    machine.diagram.arrows[number].tone =
                        if Some(number) == suspect { Tone::No } else { Tone::Accent };
                }
                let mut computation = moment.computation(0);
                for part in computation.lines.iter_mut().flat_map(|line| &mut line.parts) {
                    part.interaction.action = None;
                }
                frame.cards.push(computation);
                (machine.picture(cx.cache), "automaton accepts")
            }
            _ => (Picture::Lines(vec![word.clone().into()]), "set holds"),
        };
        frame.panes.push(Pane::new(picture).titled(say!("{} should not be there", &word)));
        frame.sentence = match blame {
            Some(blame) => blame.sentence.clone(),
            None => say!("Your {} {}, which the reference lacks.", verb, word),
        };
        if let Some(blame) = blame.filter(|_| place.is_none()) {
            frame.cards.insert(0, Card::new("The suspect", [Line::aside(blame.sentence.clone())]));
        }
        frame
    }
}

/// With each use of the `suspect` rule marked.
fn tree_picture(parser: &Parser, tree: &Tree, suspect: Option<usize>) -> Picture {
    let parents = tree.parents();
    let uses_it = |node: usize| suspect.is_some() && tree.nodes()[node].rule == suspect;
    Picture::Drawing(parse_tree(parser.grammar(), tree, Tree::ROOT, |id, node| {
        if uses_it(id) || parents[id].is_some_and(uses_it) {
            node.tone = Tone::No;
        }
    }))
}
