//! A grammar at a glance: what its variables can do, the forms that it is in, and the size of its
//! language.

use super::{Finiteness, Form, Grammar, Marking, Property, Variable};
use crate::say;
use crate::text::{Text, Tone, counted};

/// How many words a language has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Size {
    /// None.
    Empty,
    /// Some, and finitely many.
    Finite,
    /// Infinitely many.
    Infinite,
}

impl Size {
    /// Decides it.
    pub fn of(grammar: &Grammar) -> Size {
        let finiteness = Finiteness::new(grammar);
        if finiteness.useful.is_empty() {
            Size::Empty
        } else if finiteness.embedding.is_none() {
            Size::Finite
        } else {
            Size::Infinite
        }
    }

    /// The adjective.
    pub fn name(self) -> &'static str {
        match self {
            Size::Empty => "empty",
            Size::Finite => "finite",
            Size::Infinite => "infinite",
        }
    }
}

/// One fact about a grammar, with the rules that bear it out.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Finding {
    /// The property or form that it is about.
    pub name: &'static str,
    /// It in a few words, for a list.
    pub line: Text,
    /// It in full.
    pub sentence: Text,
    /// The rules by which variables have the property, or that break the form.
    pub rules: Vec<usize>,
}

/// All that is read off a grammar without a word.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Survey {
    /// How many words its language has.
    pub size: Size,
    /// Its counts, and that size, as a sentence.
    pub summary: Text,
    /// The nullable, the generating and the reachable variables.
    pub properties: Vec<Finding>,
    /// Whether it is right-linear, left-linear, or in a normal form.
    pub forms: Vec<Finding>,
}

impl Survey {
    /// Takes time linear in the grammar.
    pub fn new(grammar: &Grammar) -> Survey {
        let size = Size::of(grammar);
        let counts = [
            counted(grammar.variable_count(), "variable", "variables"),
            counted(grammar.terminals().len(), "terminal", "terminals"),
            counted(grammar.rules().len(), "rule", "rules"),
        ];
        Survey {
            size,
            summary: say!(
                "This grammar has {}. Its language is {}.",
                Text::list(counts.map(Text::from), "and"),
                size.name()
            ),
            properties: vec![
                property(grammar, Property::Nullable, "Nullable", "can derive ε"),
                property(grammar, Property::Generating, "Generating", "can derive some word"),
                property(
                    grammar,
                    Property::Reachable,
                    "Reachable",
                    "can be reached from the start",
                ),
            ],
            forms: vec![
                form(grammar, Form::RightLinear, "Right-linear"),
                form(grammar, Form::LeftLinear, "Left-linear"),
                form(grammar, Form::Chomsky, "Chomsky"),
                form(grammar, Form::Greibach, "Greibach"),
            ],
        }
    }
}

fn property(grammar: &Grammar, property: Property, name: &'static str, meaning: &str) -> Finding {
    let marking = Marking::new(grammar, property);
    let marked: Vec<Variable> =
        grammar.variables().filter(|&variable| marking.has(variable)).collect();
    let rules: Vec<usize> =
        marked.iter().filter_map(|&variable| marking.witness(variable)).collect();
    let (members, subject) = if marked.is_empty() {
        (say!("none"), say!("No variable"))
    } else if marked.len() == grammar.variable_count() {
        (say!("all"), say!("Every variable"))
    } else {
        let list = grammar.show_list(marked);
        (list.clone(), say!("Only {}", list))
    };
    let evidence = if rules.is_empty() { "" } else { " The marked rules show how." };
    Finding {
        name,
        line: say!("{}: {}", name, members),
        sentence: say!("{} {}.{}", subject, meaning, evidence),
        rules,
    }
}

fn form(grammar: &Grammar, form: Form, name: &'static str) -> Finding {
    let faults = form.faults(grammar);
    let rules: Vec<usize> = faults.iter().flat_map(|(_, rules)| rules).copied().collect();
    let Some(&first) = rules.first() else {
        let line = say!("{} {}", Text::math("✓").toned(Tone::Yes), name);
        return Finding {
            name,
            line,
            sentence: say!("The grammar is in {}: no rule breaks it.", form.name()),
            rules,
        };
    };
    let first = grammar.show_rule(&grammar.rules()[first]);
    let all =
        Text::list(faults.iter().map(|(fault, rules)| fault.counted(rules.len()).into()), "and");
    Finding {
        name,
        line: say!("{} {}: {}", Text::math("✗").toned(Tone::No), name, &first),
        sentence: say!(
            "The grammar is not in {}, as {} shows. It has {}.",
            form.name(),
            first.toned(Tone::No),
            all
        ),
        rules,
    }
}
