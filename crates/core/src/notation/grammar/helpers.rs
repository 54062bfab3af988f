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
    Optional,
    Any,
    Some,
}

#[derive(Default)]
pub(super) struct Helpers {
    /// The same expression gets the same helper.
    made: FxHashMap<(Vec<Body>, Times), Variable>,
    /// How many numbers have been tried for each name.
    numbers: FxHashMap<String, usize>,
    /// Those that have been made since this was last emptied.
    pub rules: Vec<Rule>,
}

impl Helpers {
    /// The bodies that `pieces` stand for.
    pub fn expand(&mut self, pieces: &[Piece], head: Variable, grammar: &mut Grammar) -> Vec<Body> {
        // The alternatives of each group that is open. The last of them is being written.
        let mut outer: Vec<Vec<Body>> = Vec::new();
        let mut bodies: Vec<Body> = vec![Vec::new()];
        let mut at = 0;
        while let Some(&piece) = pieces.get(at) {
            at += 1;
            let (operand, times) = match piece {
                Piece::Symbol(symbol) => (vec![vec![symbol]], Times::Once),
                Piece::Bar => {
                    bodies.push(Vec::new());
                    continue;
                }
                Piece::Operator('(' | '[' | '{') => {
                    outer.push(std::mem::replace(&mut bodies, vec![Vec::new()]));
                    continue;
                }
                Piece::Operator(closer @ (')' | ']' | '}')) => {
                    let inner = std::mem::replace(
                        &mut bodies,
                        outer.pop().unwrap_or_else(|| vec![Vec::new()]),
                    );
                    (
                        inner,
                        if closer == ']' {
                            Times::Optional
                        } else if closer == '}' {
                            Times::Any
                        } else {
                            Times::Once
                        },
                    )
                }
                // A suffix goes with its operand.
                Piece::Operator(_) => continue,
            };
            let suffix = match pieces.get(at) {
                Some(Piece::Operator('?')) => {
                    Some(if times == Times::Any { Times::Any } else { Times::Optional })
                }
                Some(Piece::Operator('*')) => Some(Times::Any),
                // `{x}+` is a way to write one or more.
                Some(Piece::Operator('+')) => {
                    Some(if times == Times::Optional { Times::Any } else { Times::Some })
                }
                _ => None,
            };
            at += usize::from(suffix.is_some());
            let times = suffix.unwrap_or(times);
            let ends_here = matches!(
                pieces.get(at),
                None | Some(Piece::Bar | Piece::Operator(')' | ']' | '}'))
            );
            let mut body = bodies.pop().unwrap_or_default();
            match (times, &operand[..]) {
                (Times::Once, [only]) => body.extend(only),
                // A group that is a whole alternative needs no helper.
                (Times::Once, _) if body.is_empty() && ends_here => {
                    bodies.extend(operand);
                    continue;
                }
                _ => body.push(self.helper(operand, times, head, grammar).into()),
            }
            bodies.push(body);
        }
        bodies
    }

    fn helper(
        &mut self,
        operand: Vec<Body>,
        times: Times,
        head: Variable,
        grammar: &mut Grammar,
    ) -> Variable {
        let key = (operand, times);
        if let Some(&made) = self.made.get(&key) {
            return made;
        }
        let base = NameParts::of(grammar.name(head)).base.to_owned();
        let number = self.numbers.entry(base.clone()).or_default();
        let helper = loop {
            *number += 1;
            if !grammar.has_name(&subscripted(&base, *number))
                && !grammar.has_name(&format!("{base}{number}"))
            {
                break grammar.intern_variable(&subscripted(&base, *number));
            }
        };
        let mut bodies: Vec<Body> = Vec::new();
        if matches!(times, Times::Any | Times::Some) {
            bodies.extend(
                key.0
                    .iter()
                    .filter(|body| !body.is_empty())
                    .map(|body| [body, &[helper.into()][..]].concat()),
            );
        }
        if times != Times::Any {
            bodies.extend(key.0.iter().cloned());
        }
        if matches!(times, Times::Any | Times::Optional) {
            bodies.push(Vec::new());
        }
        self.rules.extend(bodies.into_iter().map(|body| Rule { head: helper, body }));
        self.made.insert(key, helper);
        helper
    }
}
