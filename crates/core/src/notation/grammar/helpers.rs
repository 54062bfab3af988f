//! Expands groups, options and repetitions into helper variables, which are named after the head
//! that needs them.

use crate::grammar::{Grammar, Rule, Symbol, Variable};
use crate::names::{NameParts, subscripted};
use rustc_hash::FxHashMap;

/// A part of an alternative. Brackets come in pairs.
#[derive(Clone, Copy)]
pub(super) enum Piece {
    Symbol(Symbol),
    Operator(char),
    Bar,
}

type Body = Vec<Symbol>;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Times {
    Once,
    AtMostOnce,
    Any,
    AtLeastOnce,
}

impl Times {
    fn of_bracket(closer: char) -> Times {
        match closer {
            ']' => Times::AtMostOnce,
            '}' => Times::Any,
            _ => Times::Once,
        }
    }

    /// How often a factor stands once this `?`, `*` or `+` follows it. `None` if the piece is no
    /// such suffix.
    fn with_suffix(self, suffix: Piece) -> Option<Times> {
        let Piece::Operator(sign) = suffix else { return None };
        match (self, sign) {
            (_, '*') | (Times::Any, '?') | (Times::AtMostOnce, '+') => Some(Times::Any),
            (_, '?') => Some(Times::AtMostOnce),
            // `{x}+` is a way to write one or more.
            (_, '+') => Some(Times::AtLeastOnce),
            _ => None,
        }
    }
}

/// A symbol or a group, and how often it stands.
#[derive(PartialEq, Eq, Hash)]
struct Factor {
    alternatives: Vec<Body>,
    times: Times,
}

impl Factor {
    /// The bodies of a helper that derives just this factor.
    fn bodies_for(&self, helper: Variable) -> Vec<Body> {
        let mut bodies = Vec::new();
        if matches!(self.times, Times::Any | Times::AtLeastOnce) {
            // An empty alternative would only give `helper → helper`.
            for alternative in self.alternatives.iter().filter(|body| !body.is_empty()) {
                let mut repeating = alternative.clone();
                repeating.push(helper.into());
                bodies.push(repeating);
            }
        }
        if self.times != Times::Any {
            bodies.extend(self.alternatives.iter().cloned());
        }
        if matches!(self.times, Times::Any | Times::AtMostOnce) {
            bodies.push(Vec::new());
        }
        bodies
    }
}

#[derive(Default)]
pub(super) struct Helpers {
    /// The same factor gets the same helper.
    by_factor: FxHashMap<Factor, Variable>,
    /// The last subscript that was tried for each base of a name.
    last_numbers: FxHashMap<String, usize>,
    new_rules: Vec<Rule>,
}

impl Helpers {
    /// The plain bodies that `pieces` stand for. `a b*` gives `a H`, and the rules `H → b H | ε` of
    /// the new helper wait for [`Helpers::take_new_rules`].
    pub fn expand(&mut self, pieces: &[Piece], head: Variable, grammar: &mut Grammar) -> Vec<Body> {
        let one_empty_body = || vec![Vec::new()];
        // The alternatives of the innermost open group. The last of them is being written.
        let mut bodies: Vec<Body> = one_empty_body();
        // The same for each group around it. This stack stands in for recursion.
        let mut enclosing: Vec<Vec<Body>> = Vec::new();
        let mut pieces = pieces.iter().copied().peekable();
        while let Some(piece) = pieces.next() {
            let mut factor = match piece {
                Piece::Symbol(symbol) => {
                    Factor { alternatives: vec![vec![symbol]], times: Times::Once }
                }
                Piece::Bar => {
                    bodies.push(Vec::new());
                    continue;
                }
                Piece::Operator('(' | '[' | '{') => {
                    enclosing.push(bodies);
                    bodies = one_empty_body();
                    continue;
                }
                Piece::Operator(closer @ (')' | ']' | '}')) => {
                    let alternatives = bodies;
                    bodies = enclosing.pop().unwrap_or_else(one_empty_body);
                    Factor { alternatives, times: Times::of_bracket(closer) }
                }
                // A suffix without an operand.
                Piece::Operator(_) => continue,
            };
            if let Some(times) = pieces.peek().and_then(|&next| factor.times.with_suffix(next)) {
                factor.times = times;
                pieces.next();
            }
            let ends_body =
                matches!(pieces.peek(), None | Some(Piece::Bar | Piece::Operator(')' | ']' | '}')));
            let mut body = bodies.pop().unwrap_or_default();
            match (factor.times, &factor.alternatives[..]) {
                (Times::Once, [only]) => body.extend(only),
                // A group that is a whole alternative needs no helper.
                (Times::Once, _) if body.is_empty() && ends_body => {
                    bodies.extend(factor.alternatives);
                    continue;
                }
                _ => body.push(self.helper_for(factor, head, grammar).into()),
            }
            bodies.push(body);
        }
        bodies
    }

    /// The rules of the helpers that were made since the last call.
    pub fn take_new_rules(&mut self) -> Vec<Rule> {
        std::mem::take(&mut self.new_rules)
    }

    fn helper_for(&mut self, factor: Factor, head: Variable, grammar: &mut Grammar) -> Variable {
        if let Some(&helper) = self.by_factor.get(&factor) {
            return helper;
        }
        let helper = self.fresh_variable(head, grammar);
        for body in factor.bodies_for(helper) {
            self.new_rules.push(Rule { head: helper, body });
        }
        self.by_factor.insert(factor, helper);
        helper
    }

    /// `list_1` for the head `list`. A name `list1` is typeset alike, so it uses up the number too.
    fn fresh_variable(&mut self, head: Variable, grammar: &mut Grammar) -> Variable {
        let base = NameParts::of(grammar.name(head)).base.to_owned();
        let number = self.last_numbers.entry(base.clone()).or_default();
        loop {
            *number += 1;
            let name = subscripted(&base, *number);
            if !grammar.has_name(&name) && !grammar.has_name(&format!("{base}{number}")) {
                return grammar.intern_variable(&name);
            }
        }
    }
}
