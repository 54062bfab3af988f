//! A word that the user's language lacks: why each rule fails on it, and the trees or the run that
//! come nearest.

use super::attempt;
use crate::cache::Kept;
use crate::frame::drawing::{Drawing, Rect, Shape};
use crate::frame::refusal::Refusal;
use crate::frame::{Card, Frame, Line, Pane, Picture};
use crate::inputs::action::Action;
use crate::pictures::tree::parse_tree;
use crate::views::common::rejection;
use crate::views::common::run::{self, Trial};
use crate::views::interface::Context;
use cflab_core::Device;
use cflab_core::language::Language;
use cflab_core::notation::Word;
use cflab_core::say;
use cflab_core::text::{Text, Tone};
use cflab_core::tree::{Nearest, Parser, Rejection};

/// At most this many rules are tried on the word, with a step for each.
const MOST_RULES: usize = 8;
/// A card with more reasons leaves no room for the lists of words.
const FEW_REASONS: usize = 4;

/// A missing word, with the steps that explain why it is missing.
pub struct Missing {
    word: Word,
    explanation: Explanation,
}

enum Explanation {
    FailedRules(FailedRules),
    StuckRun(Trial),
    /// There is nothing to draw but the word.
    WordAlone,
}

impl Missing {
    /// `names` are the symbols of a word that `answer` lacks.
    pub fn new(
        cx: &Context,
        answer: &Kept<Language>,
        names: &[String],
    ) -> Result<Missing, Refusal> {
        let word = Word::from_names(names, answer.alphabet());
        let explanation = if matches!(**answer, Language::Device(Device::Pda(_))) {
            Explanation::StuckRun(Trial::of_language(cx, answer, word.clone())?)
        } else if let Some(failed_rules) = FailedRules::find(cx, answer, &word) {
            Explanation::FailedRules(failed_rules)
        } else {
            Explanation::WordAlone
        };
        Ok(Missing { word, explanation })
    }

    pub fn has_many_reasons(&self) -> bool {
        match &self.explanation {
            Explanation::FailedRules(failed) => failed.rejection.reasons.len() > FEW_REASONS,
            Explanation::StuckRun(_) | Explanation::WordAlone => false,
        }
    }

    /// For each of its steps, the name of the phase.
    pub fn step_names(&self) -> Vec<&'static str> {
        match &self.explanation {
            Explanation::FailedRules(failed) => {
                let mut names = vec!["Each rule"; failed.tried_rules().len()];
                names.push("Nearest trees");
                names
            }
            Explanation::StuckRun(_) => vec!["Missing word"],
            Explanation::WordAlone => Vec::new(),
        }
    }

    /// `place` counts the steps of this explanation from 0. `None` is for step 0 of the comparison,
    /// which shows the picture of the last.
    pub fn frame(&self, cx: &Context, place: Option<usize>) -> Frame {
        let mut frame = match &self.explanation {
            Explanation::FailedRules(failed) => failed.frame(&self.word, place),
            Explanation::StuckRun(trial) => stuck_run_frame(cx, trial),
            Explanation::WordAlone => word_frame(&self.word),
        };
        frame.panes[0].title = say!("{} is missing", self.word.show().toned(Tone::No));
        frame
    }
}

/// The end of the run that gets farthest. This view has no steps for its moves, so nothing in it
/// can be clicked.
fn stuck_run_frame(cx: &Context, trial: &Trial) -> Frame {
    let last_step = trial.verdict.run.moves.len() + 1;
    let end = run::frame(cx, trial, last_step, 0);
    Frame { sentence: end.sentence, panes: run::without_links(end.panes), ..Frame::default() }
}

/// Just the word, or its first symbol that is not in the user's alphabet.
fn word_frame(word: &Word) -> Frame {
    let text = match word.first_foreign() {
        Some(position) => {
            say!("None of your words has the symbol “{}”.", word.show_part(position..position + 1))
        }
        None => word.show().toned(Tone::No),
    };
    Frame { panes: vec![Pane::new(Picture::Lines(vec![text.into()]))], ..Frame::default() }
}

/// Why a grammar does not derive the word.
struct FailedRules {
    parser: Kept<Parser>,
    rejection: Kept<Rejection>,
    nearest: Kept<Nearest>,
}

impl FailedRules {
    /// `None` if the language is no grammar, the word has a foreign symbol, or a limit is reached.
    fn find(cx: &Context, language: &Kept<Language>, word: &Word) -> Option<FailedRules> {
        let parser = cx.parser_of(language)?;
        let rejection = rejection::by_parser(cx, parser.clone(), word)?;
        let key = (parser.clone(), word.clone(), rejection.clone());
        let nearest = cx.cache.try_keep(key, |(parser, word, rejection)| {
            match Nearest::new(parser, word, rejection) {
                Ok(Some(nearest)) => Ok(nearest),
                Ok(None) | Err(_) => Err(()),
            }
        });
        Some(FailedRules { parser, rejection, nearest: nearest.ok()? })
    }

    /// The numbers of the rules that get a step.
    fn tried_rules(&self) -> &[usize] {
        let rules = &self.rejection.rules;
        &rules[..rules.len().min(MOST_RULES)]
    }

    fn frame(&self, word: &Word, place: Option<usize>) -> Frame {
        let mut frame = Frame::default();
        let drawing = match place {
            Some(place) if place < self.tried_rules().len() => {
                frame.sentence = self.attempt_sentence(word, place);
                self.attempt_drawing(word, place)
            }
            _ => {
                frame.sentence = self.nearest.sentence.clone();
                nearest_trees(&self.parser, &self.nearest)
            }
        };
        frame.panes.push(Pane::new(Picture::Drawing(drawing)));
        frame.cards.extend(self.reasons_card(word, place));
        frame
    }

    /// The tried rule at this place, over the word. The bounds fit every tried rule, so that the
    /// scale stays the same from step to step.
    fn attempt_drawing(&self, word: &Word, place: usize) -> Drawing {
        let grammar = self.parser.grammar();
        let draw = |rule: usize| {
            attempt::draw(grammar, &grammar.rules()[rule], word, &self.rejection.part)
        };
        let tried = self.tried_rules();
        let bounds = tried.iter().map(|&rule| draw(rule).bounds).reduce(Rect::union);
        Drawing { bounds: bounds.unwrap_or_default(), ..draw(tried[place]) }
    }

    /// Why the tried rule at this place fails. The word's two ends may force the first rules of any
    /// derivation, and then the sentence is about the variable and the part that those leave.
    fn attempt_sentence(&self, word: &Word, place: usize) -> Text {
        let rejection = &self.rejection;
        let part = word.show_part(rejection.part.clone());
        let claim = if rejection.forced.is_empty() {
            say!("This rule cannot give {}", part)
        } else {
            let variable = self.parser.grammar().show(rejection.variable);
            say!("The ends leave {} to {}, and this rule cannot give that", part, variable)
        };
        say!("{}: {}.", claim, &rejection.reasons[place])
    }

    /// A line for each tried rule, which leads to its step. `None` if the variable has no rule.
    fn reasons_card(&self, word: &Word, current: Option<usize>) -> Option<Card> {
        let grammar = self.parser.grammar();
        let rejection = &self.rejection;
        let mut lines = Vec::new();
        for (place, reason) in rejection.reasons.iter().take(MOST_RULES).enumerate() {
            // The steps of a missing word come first in the comparison, right after step 0.
            let line = Line::clickable(reason.clone(), Action::step(place + 1));
            lines.push(line.current_if(current == Some(place)));
        }
        let rule_count = grammar.rules_by_head()[rejection.variable.index()].len();
        lines.extend(Line::rest(MOST_RULES, rule_count));
        if lines.is_empty() {
            return None;
        }
        let variable = grammar.show(rejection.variable);
        let part = word.show_part(rejection.part.clone());
        Some(Card::new(say!("Why no rule of {} gives {}", variable, part), lines))
    }
}

/// A tree of the word in which one node, the gap, follows no rule. The gap gets a question mark,
/// and dashed lines to the subtrees that a rule would have to join.
fn nearest_trees(parser: &Parser, nearest: &Nearest) -> Drawing {
    let nodes = nearest.tree.nodes();
    let pieces = &nodes[nearest.gap].children;
    let mut subtree_roots = pieces.clone();
    subtree_roots.retain(|&piece| nodes[piece].variable().is_some());
    let mut drawing = parse_tree(parser.grammar(), &nearest.tree, nearest.gap, |id, node| {
        if id == nearest.gap {
            node.label.push(" ?");
            node.tone = Tone::No;
        } else if let Some(place) = subtree_roots.iter().position(|&root| root == id) {
            node.tone = if place % 2 == 0 { Tone::Left } else { Tone::Right };
        }
    });
    for group in &mut drawing.groups {
        let is_branch_to_piece = pieces.iter().any(|piece| group.key == format!("branch {piece}"));
        if is_branch_to_piece {
            group.tone = Tone::No;
            if let [Shape::Path(class, _)] = &mut group.shapes[..] {
                *class += " dashed";
            }
        }
    }
    drawing.description = format!("The nearest trees. {}", nearest.sentence);
    drawing
}
