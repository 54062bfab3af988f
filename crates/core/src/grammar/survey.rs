//! A grammar at a glance: what its variables can do, the forms that it is in, and the size of its
//! language.

use super::{Form, Grammar, Marking, Property, Size, Variable};
use crate::say;
use crate::text::{Text, Tone, counted};

/// One fact about a grammar, with the rules that bear it out.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[doc(hidden)]
pub struct Finding {
    /// The property or form that it is about.
    pub name: &'static str,
    /// The fact in a few words, for a list.
    pub line: Text,
    /// The fact in full.
    pub sentence: Text,
    /// The rules by which variables have the property, or that break the form.
    pub rules: Vec<usize>,
}

/// All that is read off a grammar without a word.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[doc(hidden)]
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
        let counts = Text::list(counts.map(Text::from), "and");
        let summary = say!("This grammar has {}. Its language is {}.", counts, size.name());
        let properties = vec![
            property_finding(grammar, Property::Nullable),
            property_finding(grammar, Property::Generating),
            property_finding(grammar, Property::Reachable),
        ];
        let forms = vec![
            form_finding(grammar, Form::RightLinear, "Right-linear"),
            form_finding(grammar, Form::LeftLinear, "Left-linear"),
            form_finding(grammar, Form::Chomsky, "Chomsky"),
            form_finding(grammar, Form::Greibach, "Greibach"),
        ];
        Survey { size, summary, properties, forms }
    }
}

/// Which variables have the property.
fn property_finding(grammar: &Grammar, property: Property) -> Finding {
    let (name, meaning) = match property {
        Property::Nullable => ("Nullable", "can derive ε"),
        Property::Generating => ("Generating", "can derive some word"),
        Property::Reachable => ("Reachable", "can be reached from the start"),
    };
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

/// Whether the grammar is in the form, and if not, which rules break it.
fn form_finding(grammar: &Grammar, form: Form, name: &'static str) -> Finding {
    let faults = form.faults(grammar);
    let rules: Vec<usize> = faults.iter().flat_map(|(_, rules)| rules).copied().collect();
    let Some(&first_rule) = rules.first() else {
        let line = say!("{} {}", Text::math("✓").toned(Tone::Yes), name);
        let sentence = say!("The grammar is in {}: no rule breaks it.", form.name());
        return Finding { name, line, sentence, rules };
    };
    let example = grammar.show_rule(&grammar.rules()[first_rule]);
    let fault_counts = faults.iter().map(|(fault, rules)| fault.counted(rules.len()).into());
    let line = say!("{} {}: {}", Text::math("✗").toned(Tone::No), name, &example);
    let sentence = say!(
        "The grammar is not in {}, as {} shows. It has {}.",
        form.name(),
        example.toned(Tone::No),
        Text::list(fault_counts, "and")
    );
    Finding { name, line, sentence, rules }
}
