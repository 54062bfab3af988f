//! What the constructions on grammars share: they copy the rules of their operands into one
//! grammar, perhaps with a change.

use super::renaming::{Renaming, Start, operand_tone};
use crate::construction::{Construction, GrammarDraft};
use crate::device::Device;
use crate::grammar::{Grammar, Rule, Symbol, Variable};
use crate::limit::{Limit, RULES};
use crate::say;
use crate::text::{Text, Tone};
use crate::word::Word;
use rustc_hash::FxHashMap;

/// What happens to a body as it is copied. The maps are keyed by the names of terminals, as each
/// grammar numbers them in its own way.
#[derive(Clone, Copy)]
pub(super) enum Change<'a> {
    Nothing,
    Reverse,
    /// Each of these terminals is replaced by a variable of the result.
    Substitute(&'a FxHashMap<&'a str, Variable>),
    /// Each of these terminals is replaced by a word.
    Map(&'a FxHashMap<&'a str, Word>),
}

impl Change<'_> {
    /// Appends what becomes of a terminal to a body of `result`.
    fn append_terminal(self, name: &str, body: &mut Vec<Symbol>, result: &mut Grammar) {
        if let Change::Substitute(variables) = self
            && let Some(&variable) = variables.get(name)
        {
            body.push(variable.into());
        } else if let Change::Map(images) = self
            && let Some(image) = images.get(name)
        {
            for name in image.names() {
                body.push(result.intern_terminal(name).into());
            }
        } else {
            body.push(result.intern_terminal(name).into());
        }
    }

    /// The words that follow “The rules of A” in a step's sentence. `terminals` are those in the
    /// rules of A; if the change touches none of them, the rules are just “taken over”.
    fn description(self, terminals: &[&str]) -> &'static str {
        match self {
            Change::Reverse => "are written backwards",
            Change::Substitute(variables)
                if terminals.iter().any(|name| variables.contains_key(name)) =>
            {
                "get the other start variable in place of the terminal"
            }
            Change::Map(images) if terminals.iter().any(|name| images.contains_key(name)) => {
                "get each terminal's image in its place"
            }
            _ => "are taken over",
        }
    }
}

/// The operands as grammars, and the result under construction. A `place` is an index into the
/// operands.
pub(super) struct Copying {
    operands: Vec<Grammar>,
    captions: Vec<String>,
    draft: GrammarDraft,
    /// For each operand, what its variables are in the result.
    variables: Vec<Vec<Variable>>,
}

impl Copying {
    /// Gives the result all its variables, and no rule yet. `new_terminals` will come into the
    /// result later, so no variable may have one of their names.
    pub fn new(
        devices: &[&Device],
        start: Start,
        new_terminals: &[String],
    ) -> Result<Copying, Limit> {
        let mut operands = Vec::new();
        let mut captions = Vec::new();
        for (place, device) in devices.iter().enumerate() {
            operands.push(device.to_grammar()?);
            captions.push(caption(device, place, devices.len()));
        }
        RULES.check_size(operands.iter().map(|operand| operand.rules.len() as u64).sum())?;
        let renaming = Renaming { operands: &operands, start, new_terminals };
        let (draft, variables) = renaming.begin_draft();
        Ok(Copying { operands, captions, draft, variables })
    }

    /// All operands unchanged, under a new start that has no rules yet.
    pub fn under_new_start(devices: &[&Device]) -> Result<Copying, Limit> {
        let mut copying = Copying::new(devices, Start::New, &[])?;
        for place in 0..devices.len() {
            copying.copy(place, Change::Nothing)?;
        }
        Ok(copying)
    }

    pub fn operand(&self, place: usize) -> &Grammar {
        &self.operands[place]
    }

    /// The start of the result.
    pub fn start(&self) -> Variable {
        self.draft.symbols.start
    }

    /// What the start of an operand is in the result.
    pub fn start_of(&self, place: usize) -> Variable {
        self.variables[place][self.operands[place].start.index()]
    }

    /// Copies the rules of an operand, in a step for each head.
    pub fn copy(&mut self, place: usize, change: Change) -> Result<(), Limit> {
        let tone = operand_tone(place);
        for (head, numbers) in self.operands[place].lines() {
            let mut added = Vec::new();
            let mut sources = Vec::new();
            for &number in &numbers {
                let copy = self.copy_of_rule(place, number, change);
                added.push(self.draft.add_copy((place, number), copy, tone)?);
                sources.push((place, number));
            }
            let operand = &self.operands[place];
            let sentence = say!(
                "The rules of {} {}: {}.",
                operand.show(head).toned(tone),
                change.description(&terminals_in(operand, &numbers)),
                Text::list(added, "and")
            );
            self.draft.step(self.phase(place), sentence, sources);
        }
        Ok(())
    }

    /// An operand's rule in the symbols of the result, with `change` made to its body.
    fn copy_of_rule(&mut self, place: usize, number: usize, change: Change) -> Rule {
        let operand = &self.operands[place];
        let variables = &self.variables[place];
        let rule = &operand.rules[number];
        let mut body = Vec::new();
        for &symbol in &rule.body {
            match symbol {
                Symbol::Variable(variable) => body.push(variables[variable.index()].into()),
                Symbol::Terminal(terminal) => {
                    change.append_terminal(
                        operand.name(terminal),
                        &mut body,
                        &mut self.draft.symbols,
                    );
                }
            }
        }
        if matches!(change, Change::Reverse) {
            body.reverse();
        }
        Rule { head: variables[rule.head.index()], body }
    }

    /// The heading of the steps that copy this operand.
    fn phase(&self, place: usize) -> &'static str {
        match place {
            _ if self.operands.len() == 1 => "Rules",
            0 => "First",
            _ => "Second",
        }
    }

    /// Gives a new start these bodies, in one step. `purpose` follows “A new start variable”.
    pub fn add_start_rules(&mut self, bodies: &[&[Variable]], purpose: &str) -> Result<(), Limit> {
        let mut added = Vec::new();
        for body in bodies {
            let body = body.iter().copied().map(Symbol::Variable).collect();
            added.push(self.draft.add(Rule { head: self.start(), body }, Tone::Plain)?);
        }
        let sentence = say!("A new start variable {}: {}.", purpose, Text::list(added, "and"));
        self.draft.step("New start", sentence, Vec::new());
        Ok(())
    }

    /// Adds a last step, which says that the result generates `language`. `idea` is the sentence
    /// that introduces the whole construction.
    pub fn finish(mut self, idea: Text, language: &str) -> Construction {
        let sentence =
            say!("This grammar generates {}, so that language is context-free.", language);
        self.draft.step("Result", sentence, Vec::new());
        let operands = self.operands.into_iter().map(Device::Grammar);
        let inputs = self.captions.into_iter().zip(operands).collect();
        Construction::new(idea, Vec::new(), self.draft.into_stage(inputs))
    }
}

/// The title under which an operand is shown.
fn caption(device: &Device, place: usize, operand_count: usize) -> String {
    let name = match place {
        _ if operand_count == 1 => "Operand",
        0 => "First",
        1 => "Second",
        2 => "Third",
        _ => "Another",
    };
    match device {
        Device::Grammar(_) => name.to_owned(),
        Device::Pda(_) => format!("{name}, as a grammar"),
    }
}

/// The names of the terminals in the rules with these numbers.
fn terminals_in<'a>(grammar: &'a Grammar, numbers: &[usize]) -> Vec<&'a str> {
    let symbols = numbers.iter().flat_map(|&number| &grammar.rules[number].body);
    let terminals = symbols.filter(|symbol| symbol.is_terminal());
    terminals.map(|&terminal| grammar.name(terminal)).collect()
}
