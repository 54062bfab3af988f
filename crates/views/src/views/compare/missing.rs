//! A word that the user's language lacks: why each rule fails on it, and the trees or the run that
//! come nearest.

use super::attempt;
use crate::cache::Kept;
use crate::frame::drawing::{Drawing, Shape};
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

/// So many rules get a step.
const MOST_RULES: usize = 8;
const FEW_RULES: usize = 4;

enum Account {
    InRules(Kept<Parser>, Kept<Rejection>, Kept<Nearest>),
    Stuck(Trial),
    /// There is nothing to draw but the word.
    Bare,
}

pub struct Missing {
    word: Word,
    account: Account,
}

impl Missing {
    pub fn new(cx: &Context, own: &Kept<Language>, names: &[String]) -> Result<Missing, Refusal> {
        let word = Word::from_names(names, own.alphabet());
        let account = match &**own {
            Language::Device(Device::Pda(_)) => {
                Account::Stuck(Trial::of_language(cx, own, word.clone())?)
            }
            _ => Missing::in_rules(cx, own, &word).unwrap_or(Account::Bare),
        };
        Ok(Missing { word, account })
    }

    fn in_rules(cx: &Context, own: &Kept<Language>, word: &Word) -> Option<Account> {
        let parser = cx.parser_of(own)?;
        let rejection = rejection::by(cx, parser.clone(), word)?;
        let key = (parser.clone(), word.clone(), rejection.clone());
        let nearest = cx.cache.try_keep(key, |(parser, word, rejection)| {
            Nearest::new(parser, word, rejection).ok().flatten().ok_or(())
        });
        Some(Account::InRules(parser, rejection, nearest.ok()?))
    }

    /// Their card leaves no room for the lists of words.
    pub fn has_many_reasons(&self) -> bool {
        matches!(&self.account, Account::InRules(_, rejection, _) if rejection.reasons.len() > FEW_RULES)
    }

    pub fn step_names(&self) -> Vec<&'static str> {
        match &self.account {
            Account::InRules(_, rejection, _) => {
                [vec!["Each rule"; rejection.rules.len().min(MOST_RULES)], vec!["Nearest trees"]]
                    .concat()
            }
            Account::Stuck(_) => vec!["Missing word"],
            Account::Bare => Vec::new(),
        }
    }

    /// The step at this place among its own. Without one, the picture is that of the last.
    pub fn frame(&self, cx: &Context, place: Option<usize>) -> Frame {
        let word = self.word.show().toned(Tone::No);
        let mut frame = match &self.account {
            Account::InRules(parser, rejection, nearest) => {
                self.rules_frame(parser, rejection, nearest, place)
            }
            Account::Stuck(trial) => {
                let end = run::frame(cx, trial, trial.verdict.run.moves.len() + 1, 0);
                Frame {
                    sentence: end.sentence,
                    panes: run::without_links(end.panes),
                    ..Frame::default()
                }
            }
            Account::Bare => {
                let foreign = self.word.first_foreign().map(|at| {
                    say!("None of your words has the symbol “{}”.", self.word.show_part(at..at + 1))
                });
                let lines = vec![Line::from(foreign.unwrap_or_else(|| word.clone()))];
                Frame { panes: vec![Pane::new(Picture::Lines(lines))], ..Frame::default() }
            }
        };
        frame.panes[0].title = say!("{} is missing", word);
        frame
    }

    fn rules_frame(
        &self,
        parser: &Parser,
        rejection: &Rejection,
        nearest: &Nearest,
        place: Option<usize>,
    ) -> Frame {
        let grammar = parser.grammar();
        let tried = &rejection.rules[..rejection.rules.len().min(MOST_RULES)];
        let attempt = |rule: usize| {
            attempt::draw(grammar, &grammar.rules()[rule], &self.word, &rejection.part)
        };
        let (name, part) =
            (grammar.show(rejection.variable), self.word.show_part(rejection.part.clone()));
        let (drawing, sentence) = match place.filter(|&place| place < tried.len()) {
            Some(place) => {
                let bounds = tried
                    .iter()
                    .map(|&rule| attempt(rule).bounds)
                    .reduce(|all, own| all.union(own));
                let left = if rejection.forced.is_empty() {
                    say!("This rule cannot give {}", &part)
                } else {
                    say!("The ends leave {} to {}, and this rule cannot give that", &part, &name)
                };
                (
                    Drawing { bounds: bounds.unwrap_or_default(), ..attempt(tried[place]) },
                    say!("{}: {}.", left, &rejection.reasons[place]),
                )
            }
            None => (nearest_trees(parser, nearest), nearest.sentence.clone()),
        };
        let line = |(at, reason): (usize, &Text)| {
            Line::clickable(reason.clone(), Action::step(at + 1)).current_if(place == Some(at))
        };
        let mut lines: Vec<Line> =
            rejection.reasons.iter().take(MOST_RULES).enumerate().map(line).collect();
        lines.extend(Line::rest(
            MOST_RULES,
            grammar.rules_by_head()[rejection.variable.index()].len(),
        ));
        let cards = Vec::from_iter(
            (!lines.is_empty())
                .then(|| Card::new(say!("Why no rule of {} gives {}", name, part), lines)),
        );
        Frame {
            sentence,
            panes: vec![Pane::new(Picture::Drawing(drawing))],
            cards,
            ..Frame::default()
        }
    }
}

/// The gap is a question mark, with dashed lines to the trees that it would have to join.
fn nearest_trees(parser: &Parser, nearest: &Nearest) -> Drawing {
    let pieces = &nearest.tree.nodes()[nearest.gap].children;
    let mut trees = pieces.clone();
    trees.retain(|&piece| nearest.tree.nodes()[piece].variable().is_some());
    let mut drawing = parse_tree(parser.grammar(), &nearest.tree, nearest.gap, |id, node| {
        if id == nearest.gap {
            node.label.push(" ?");
            node.tone = Tone::No;
        } else if let Some(place) = trees.iter().position(|&top| top == id) {
            node.tone = if place % 2 == 0 { Tone::Left } else { Tone::Right };
        }
    });
    for group in drawing
        .groups
        .iter_mut()
        .filter(|group| pieces.iter().any(|piece| group.key == format!("branch {piece}")))
    {
        group.tone = Tone::No;
        if let [Shape::Path(class, _)] = &mut group.shapes[..] {
            *class += " dashed";
        }
    }
    drawing.description = format!("The nearest trees. {}", nearest.sentence);
    drawing
}
