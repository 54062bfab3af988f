//! The page's state is one [`Link`]. This is the one place that changes it.

use crate::action::Action;
use crate::examples;
use crate::routes::{self, PLACE_KEYS, TEXT_KEYS};
use cflab_core::link::Link;
use cflab_core::notation::{edit_pda, with_directive};

const UNDO_DEPTH: usize = 100;

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    link: Link,
    undo: Vec<Link>,
}

/// What a change means for the browser.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Change {
    /// The Back button should return to before it.
    pub is_milestone: bool,
    pub alters_text: bool,
}

/// The link's step in a trace whose last step is `last`.
pub fn step_in(link: &Link, last: u64) -> u64 {
    match link.get("step").unwrap_or_default() {
        "end" => last,
        digits if !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()) => {
            digits.parse().map_or(last, |step: u64| step.min(last))
        }
        _ => 0,
    }
}

/// These say where in a trace one looks, not which trace it is.
pub const VIEWPOINT_KEYS: &[&str] = &["step", "top", "hint"];

pub fn is_same_trace(a: &Link, b: &Link) -> bool {
    let matters = |(key, _): &(&str, &str)| !VIEWPOINT_KEYS.contains(key);
    a.route() == b.route() && a.keys().filter(matters).eq(b.keys().filter(matters))
}

/// ASCII's record separator, which nobody types.
const ANSWER_SEPARATOR: &str = "\u{1e}";

/// A student's answers by the number of their question. One not given is empty.
pub fn answers(link: &Link) -> impl Iterator<Item = &str> {
    link.get("answers").unwrap_or_default().split(ANSWER_SEPARATOR)
}

impl State {
    /// Drops unknown keys, and fills in what the view needs from its opening example.
    pub fn new(given: &Link) -> State {
        let mut link = Link::new(given.route());
        for (key, value) in given.keys().filter(|(key, _)| routes::is_known_key(key)) {
            // A textarea holds only this kind of line end.
            link.set(key, &value.replace("\r\n", "\n").replace('\r', "\n"));
        }
        examples::complete(&mut link);
        State { link, undo: Vec::new() }
    }

    pub fn link(&self) -> &Link {
        &self.link
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    /// Makes the present state one that Undo returns to.
    pub fn checkpoint(&mut self) {
        self.undo.push(self.link.clone());
        self.undo.drain(..self.undo.len().saturating_sub(UNDO_DEPTH));
    }

    /// Typing starts the trace again, except that whoever is at its end stays there.
    pub fn typing(&self, key: &str, text: String) -> Action {
        let action = Action::restart().with(key, text);
        if self.link.get("step") == Some("end") { action.with("step", "end") } else { action }
    }

    /// Fails, and changes nothing, if an edit of the machine cannot be made.
    pub fn apply(&mut self, action: &Action, is_undoable: bool) -> Result<Change, String> {
        let next = match action.undoes {
            true => self.undo.pop().ok_or("There is nothing to undo.")?,
            false => self.after(action)?,
        };
        let alters_text = TEXT_KEYS.iter().any(|key| next.get(key) != self.link.get(key));
        let is_milestone = next.route() != self.link.route() || action.notice.is_some();
        if is_undoable
            && !action.undoes
            && (action.notice.is_some() || alters_text && (action.edit.is_some() || action.directive.is_some()))
        {
            self.checkpoint();
        }
        self.link = next;
        Ok(Change { is_milestone, alters_text })
    }

    fn after(&self, action: &Action) -> Result<Link, String> {
        let mut link = self.link.clone();
        if let Some(route) = &action.route {
            link.set_route(route);
            link.remove("show");
            link.remove("try");
            // An exercise waits in its view until it is left.
            if route == "compare" && link.get("ref").is_some() && action.changes.is_empty() {
                link.set("show", "solve");
            }
        }
        if action.restarts {
            PLACE_KEYS.iter().for_each(|key| link.remove(key));
        }
        if let Some(edit) = &action.edit {
            link.set("m", edit_pda(link.get("m").unwrap_or_default(), edit)?.trim_end());
        }
        if let Some((key, name, value)) = &action.directive {
            link.set(key, &with_directive(link.get(key).unwrap_or_default(), name, value.as_deref()));
        }
        if let Some((number, text)) = &action.answer {
            let mut all: Vec<&str> = answers(&link).collect();
            all.resize(all.len().max(number + 1), "");
            all[*number] = if text.trim().is_empty() { "∅" } else { text };
            let joined = all.join(ANSWER_SEPARATOR);
            link.set("answers", &joined);
        }
        for (key, value) in &action.changes {
            match value {
                Some(value) => link.set(key, value),
                None => link.remove(key),
            }
        }
        examples::complete(&mut link);
        if link.route() != self.link.route() && action.changes.is_empty() {
            examples::follow_word(&mut link);
        }
        Ok(link)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn state(fragment: &str) -> State {
        State::new(&Link::parse(fragment).unwrap())
    }

    #[test]
    fn grammar_and_word_carry_over_and_the_step_does_not() {
        let mut state = state("#/cyk?g=S-%3Ea&w=a&step=2&layout=pyramid&unknown=1");
        assert!(state.apply(&Action::go("trees"), true).unwrap().is_milestone);
        assert!(state.link().keys().eq([("g", "S->a"), ("layout", "pyramid"), ("step", "0"), ("w", "a")]));
    }

    #[test]
    fn a_replaced_grammar_comes_back_on_undo() {
        let mut state = state("#/cyk?g=S-%3Ea&w=a&step=2");
        let before = state.link().clone();
        state.apply(&Action::restart().with("g", "S -> b").announced("Replaced."), true).unwrap();
        state.apply(&Action { undoes: true, ..Action::default() }, true).unwrap();
        assert_eq!(state.link(), &before);
    }

    #[test]
    fn a_link_with_a_grammar_and_no_word_does_not_borrow_the_examples_word() {
        assert_eq!(state("#/cyk?g=S-%3Ea").link().get("w"), Some(""));
        assert_eq!(state("#/cyk").link().get("w"), Some("baaba"));
    }
}
