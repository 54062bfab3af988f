//! What the tuple of a machine says, as in `M = (Q, Σ, Γ, δ, q0, Z, F)`. Books order its components
//! differently, so each is known by what it holds.

use super::fields::names;
use super::headers::Key;
use super::statements::{Header, Statements};
use crate::notation::lex::Lexed;
use crate::notation::spelling::tidy;
use crate::notation::token::{Token, span_of};
use crate::notation::tuple::{Component, FEWEST_MACHINE_COMPONENTS, MOST_MACHINE_COMPONENTS};
use rustc_hash::FxHashSet;

/// In every book, the first so many components hold the states and the alphabets.
const LEADING_COMPONENTS: usize = 3;

/// Adds what the tuple says and the headers leave unsaid.
pub(super) fn imply<'a>(tuple: &'a [Component], statements: &mut Statements<'a>, lexed: &Lexed) {
    let definition = Definition::read(tuple, statements, lexed);
    let is_said = |key: Key| statements.headers_for(key).next().is_some();
    let mut implied: Vec<Header> =
        definition.alphabets.iter().map(|alphabet| header(Key::Alphabet, alphabet)).collect();
    if !is_said(Key::Start) {
        implied.extend(definition.start.map(|start| header(Key::Start, start)));
    }
    if !is_said(Key::Stack) {
        implied.extend(definition.bottom.map(|bottom| header(Key::Stack, bottom)));
    }
    if !is_said(Key::Final) && !is_said(Key::Accept) {
        let final_states = definition.final_states.filter(|set| !names(set).is_empty());
        implied.extend(final_states.map(|set| header(Key::Final, set)));
        statements.implies_empty_stack |= definition.accepts_by_empty_stack();
    }
    statements.implied.extend(implied);
}

fn header(key: Key, value: &[Token]) -> Header<'_> {
    Header { span: span_of(value), key, value }
}

/// The components of a tuple, by their meaning.
struct Definition<'a> {
    size: usize,
    alphabets: Vec<&'a [Token]>,
    start: Option<&'a [Token]>,
    bottom: Option<&'a [Token]>,
    /// The members of a set, or one name.
    final_states: Option<&'a [Token]>,
}

impl<'a> Definition<'a> {
    /// The leading sets are the states and the alphabets. A later name is the start or a final
    /// state if it is a known state, and the bottom of the stack if it is a known symbol.
    fn read(tuple: &'a [Component], statements: &Statements<'a>, lexed: &Lexed) -> Definition<'a> {
        let (leading, later) = tuple.split_at(tuple.len().min(LEADING_COMPONENTS));
        let mut states: Vec<&[Token]> =
            statements.all_moves().flat_map(|text| [text.from, text.to]).collect();
        let mut alphabets: Vec<&[Token]> = sets(leading).collect();
        if let Some(at) = position_of_states(&alphabets, &states, lexed) {
            states.extend(names(alphabets.remove(at)));
        }
        let mut symbols: Vec<&[Token]> = statements.all_moves().map(|text| text.pop).collect();
        symbols.extend(alphabets.iter().flat_map(|alphabet| names(alphabet)));

        let mut unclaimed = later_names(tuple, lexed);
        let start = claim(&mut unclaimed, &states, lexed);
        let last_set = sets(later).last();
        // Six components lack either the bottom of the stack or the final states.
        let is_complete = tuple.len() == MOST_MACHINE_COMPONENTS;
        let has_bottom =
            is_complete || tuple.len() > FEWEST_MACHINE_COMPONENTS && last_set.is_none();
        let mut bottom = None;
        if has_bottom {
            bottom = claim(&mut unclaimed, &symbols, lexed).map(|bottom| bottom.name);
        }
        // A bottom symbol that no move pops and no alphabet lists is known only by its place, after
        // the start.
        if bottom.is_none()
            && is_complete
            && let Some(start) = &start
            && let Some(Component::Name(name)) = tuple.get(start.place + 1)
        {
            bottom = Some(name);
        }
        let final_states = match last_set {
            Some(set) => Some(set),
            None => claim(&mut unclaimed, &states, lexed).map(|state| state.name),
        };
        let start = start.map(|start| start.name);
        Definition { size: tuple.len(), alphabets, start, bottom, final_states }
    }

    /// Whether the tuple shows a stack but no final state: its set of them is empty, or it has no
    /// such component.
    fn accepts_by_empty_stack(&self) -> bool {
        match self.final_states {
            Some(set) => self.size > FEWEST_MACHINE_COMPONENTS && names(set).is_empty(),
            None => self.size < MOST_MACHINE_COMPONENTS && self.bottom.is_some(),
        }
    }
}

/// The name in a form for comparing, in which `q_0` and `q0` are the same.
fn plain_name(name: &[Token], lexed: &Lexed) -> String {
    tidy(&lexed.spell(name)).replace('_', "")
}

fn sets(components: &[Component]) -> impl Iterator<Item = &[Token]> {
    components.iter().filter_map(|component| match component {
        Component::Set(members) => Some(members.as_slice()),
        Component::Name(_) | Component::Statements => None,
    })
}

/// Which of the sets lists the states: the first that has a state of some move, or just the first
/// if there are no moves.
fn position_of_states(sets: &[&[Token]], in_moves: &[&[Token]], lexed: &Lexed) -> Option<usize> {
    let states: FxHashSet<String> = in_moves.iter().map(|state| plain_name(state, lexed)).collect();
    let is_state = |name: &[Token]| states.contains(&plain_name(name, lexed));
    sets.iter().position(|set| in_moves.is_empty() || names(set).into_iter().any(is_state))
}

/// A name with its place in the tuple.
struct PlacedName<'a> {
    place: usize,
    name: &'a [Token],
}

/// The names that may be the start, the bottom of the stack or a final state.
fn later_names<'a>(tuple: &'a [Component], lexed: &Lexed) -> Vec<PlacedName<'a>> {
    let has_moves = tuple.iter().any(|component| matches!(component, Component::Statements));
    let mut later_names = Vec::new();
    for (place, component) in tuple.iter().enumerate().skip(LEADING_COMPONENTS) {
        let Component::Name(name) = component else { continue };
        // An `f` where δ usually stands names the transition function, even if a state is called
        // `f` too.
        let is_function =
            place == LEADING_COMPONENTS && !has_moves && plain_name(name, lexed) == "f";
        if !is_function {
            later_names.push(PlacedName { place, name });
        }
    }
    later_names
}

/// Takes out the first of the `unclaimed` names that is among the `known` ones, and gives it in the
/// spelling that it has there.
fn claim<'a>(
    unclaimed: &mut Vec<PlacedName<'a>>,
    known: &[&'a [Token]],
    lexed: &Lexed,
) -> Option<PlacedName<'a>> {
    for (at, &PlacedName { place, name }) in unclaimed.iter().enumerate() {
        let wanted = plain_name(name, lexed);
        if let Some(&name) = known.iter().find(|known| plain_name(known, lexed) == wanted) {
            unclaimed.remove(at);
            return Some(PlacedName { place, name });
        }
    }
    None
}
