//! The trees of one word: none, one with its derivation, or two side by side.

use super::options::{Options, Set, Show};
use super::scene::Scene;
use super::{one_tree, two_trees};
use crate::frame::refusal::Outcome;
use crate::frame::{Card, Frame, Item, Line, Menu, Pane, Part, Picture, Verdict};
use crate::inputs::action::Action;
use crate::inputs::route::Route;
use crate::pictures::rules;
use crate::views::common::rejection;
use crate::views::interface::Context;
use cflab_core::grammar::{Grammar, Variable};
use cflab_core::say;

const MOST_ROOTS: usize = 40;

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let scene = Scene::new(cx, options)?;
    let accepted = !scene.has_no_tree();
    let mut frame = if !accepted {
        no_tree_frame(&scene)
    } else if options.show == Show::TwoTrees && !scene.has_just_one_tree() {
        two_trees::frame(&scene)?
    } else {
        one_tree::frame(&scene)?
    };
    frame.menus.extend(root_menu(&scene.grammar, scene.root));
    if scene.is_of_word() {
        frame.verdict = Some(Verdict { accepted, is_due: true });
    }
    Ok(frame)
}

/// The choice of the variable at the top. `None` if there is nothing to choose.
fn root_menu(grammar: &Grammar, root: Variable) -> Option<Menu> {
    let mut items = Vec::new();
    for (head, _) in grammar.lines().into_iter().take(MOST_ROOTS) {
        let name = if head == grammar.start() { None } else { Some(grammar.name(head).to_owned()) };
        let choose = Action::restart().with(Set::Root(name));
        items.push(Item::new(grammar.show(head), head == root, choose));
    }
    if items.len() <= 1 {
        return None;
    }
    Some(Menu { title: say!("From: {}", grammar.show(root)), items })
}

/// Shows the rules. For a word, but not for a sentential form, it also says why there is no tree,
/// and links to other views.
fn no_tree_frame(scene: &Scene) -> Frame {
    let mut frame = Frame {
        sentence: scene.count_sentence(),
        panes: vec![Pane::new(Picture::Rules(rules::plain(&scene.grammar)))],
        ..Frame::default()
    };
    if !scene.is_of_word() {
        return frame;
    }
    if let Some(rejection) = rejection::by_users_grammar(scene.cx, &scene.word) {
        frame.sentence = say!("{} has no parse tree. {}", scene.word.show(), &rejection.sentence);
        frame.cards.extend(rejection::card(scene.cx, &scene.word, &rejection));
    }
    let ways_on = Line::of([
        Part::button("See which parts parse", Action::go(Route::Cyk).at_end()),
        Part::button("See words of the language", Action::go(Route::Grammar)),
    ]);
    frame.cards.push(Card::new("No tree", [ways_on]));
    frame
}
