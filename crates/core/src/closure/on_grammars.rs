//! Union, concatenation, star, reversal, substitution and homomorphism: each copies rules and adds
//! a few.

use super::Homomorphism;
use crate::construction::{Construction, GrammarDraft};
use crate::device::Device;
use crate::grammar::{Grammar, Rule, Symbol, Variable};
use crate::limit::{Limit, RULE_SYMBOLS, RULES};
use crate::names::{primed_until_free, subscripted};
use crate::say;
use crate::text::{Text, Tone};

/// The operands as grammars, and the result under construction, in which each operand's variables
/// have names of their own.
struct Copying {
    operands: Vec<Grammar>,
    titles: Vec<String>,
    draft: GrammarDraft,
    variables: Vec<Vec<Variable>>,
}

const TONES: [Tone; 2] = [Tone::Left, Tone::Right];

const TAKEN_OVER: &str = "are taken over";

impl Copying {
    /// With `has_new_start`, the start is a new variable; without, it is the first operand's. No
    /// variable is named like one of the `reserved` terminals.
    fn new(
        devices: &[&Device],
        has_new_start: bool,
        reserved: &[String],
    ) -> Result<Copying, Limit> {
        let operands: Vec<Grammar> =
            devices.iter().map(|device| device.to_grammar()).collect::<Result<_, _>>()?;
        RULES.check_size(operands.iter().map(|operand| operand.rules.len() as u64).sum())?;
        let is_terminal = |name: &str| {
            reserved.iter().any(|own| own == name)
                || operands.iter().any(|operand| operand.terminals().contains(name))
        };
        let uses = |name: &str| {
            operands.iter().filter(|operand| operand.find_variable(name).is_some()).count()
        };
        let first = operands[0].name(operands[0].start);
        let start = primed_until_free(if has_new_start { "S" } else { first }, is_terminal);
        let mut draft = GrammarDraft::new(Grammar::new(&start));
        let mut variables = Vec::new();
        let mut renamings = Vec::new();
        for (at, operand) in operands.iter().enumerate() {
            let name_for = |variable: Variable| {
                let old = operand.name(variable);
                if !has_new_start && at == 0 && variable == operand.start {
                    return draft.symbols.start;
                }
                let clashes =
                    old == start || uses(old) > 1 && (has_new_start || at > 0) || is_terminal(old);
                let wanted = if clashes && old.chars().count() == 1 {
                    subscripted(old, at + 1)
                } else {
                    old.to_owned()
                };
                let new = primed_until_free(&wanted, |name| {
                    draft.symbols.has_name(name)
                        || is_terminal(name)
                        || name != old && uses(name) > 0
                });
                renamings.extend((new != old).then(|| {
                    say!(
                        "{} becomes {}",
                        operand.show(variable).toned(TONES[at.min(1)]),
                        Text::variable(&new).toned(TONES[at.min(1)])
                    )
                }));
                draft.symbols.intern_variable(&new)
            };
            variables.push(operand.variables().map(name_for).collect());
        }
        if !renamings.is_empty() {
            draft.step(
                "Rename",
                say!(
                    "Names must not clash, or derivations could mix. So {}.",
                    Text::list(renamings, "and")
                ),
                Vec::new(),
            );
        }
        let title = |(at, device): (usize, &&Device)| {
            let name = if devices.len() == 1 {
                "Operand"
            } else {
                ["First", "Second", "Third", "Another"][at.min(3)]
            };
            format!(
                "{name}{}",
                if matches!(device, Device::Pda(_)) { ", as a grammar" } else { "" }
            )
        };
        Ok(Copying {
            operands,
            titles: devices.iter().enumerate().map(title).collect(),
            draft,
            variables,
        })
    }

    fn start_of(&self, operand: usize) -> Symbol {
        self.variables[operand][self.operands[operand].start.index()].into()
    }

    /// Copies an operand head by head. `how` says what becomes of the rules of one head, given the
    /// terminals in them. `terminal` gives what stands for a terminal, and `reshape` changes a
    /// whole body.
    fn copy(
        &mut self,
        at: usize,
        how: impl Fn(&[&str]) -> &'static str,
        terminal: impl Fn(&mut Grammar, &str) -> Vec<Symbol>,
        reshape: fn(&mut [Symbol]),
    ) -> Result<(), Limit> {
        let operand = &self.operands[at];
        for (head, rules) in operand.lines() {
            let mut added = Vec::new();
            for (number, rule) in rules.iter().map(|&rule| (rule, &operand.rules[rule])) {
                let copied = |&symbol: &Symbol| match symbol {
                    Symbol::Variable(variable) => vec![self.variables[at][variable.index()].into()],
                    Symbol::Terminal(_) => terminal(&mut self.draft.symbols, operand.name(symbol)),
                };
                let mut body: Vec<Symbol> = rule.body.iter().flat_map(copied).collect();
                reshape(&mut body);
                let copy = Rule { head: self.variables[at][head.index()], body };
                self.draft.copies.push(((at, number), copy.clone()));
                added.push(self.draft.add(copy, TONES[at.min(1)])?);
            }
            let symbols = rules.iter().flat_map(|&rule| &operand.rules[rule].body);
            let terminals: Vec<&str> = symbols
                .filter(|symbol| symbol.is_terminal())
                .map(|&symbol| operand.name(symbol))
                .collect();
            let sentence = say!(
                "The rules of {} {}: {}.",
                operand.show(head).toned(TONES[at.min(1)]),
                how(&terminals),
                Text::list(added, "and")
            );
            self.draft.step(
                if self.operands.len() == 1 { "Rules" } else { ["First", "Second"][at.min(1)] },
                sentence,
                rules.into_iter().map(|rule| (at, rule)).collect(),
            );
        }
        Ok(())
    }

    fn copy_unchanged(&mut self, at: usize) -> Result<(), Limit> {
        self.copy(
            at,
            |_| TAKEN_OVER,
            |symbols, name| vec![symbols.intern_terminal(name).into()],
            |_| {},
        )
    }

    fn finish(mut self, idea: Text, result: &str) -> Construction {
        self.draft.step(
            "Result",
            say!("This grammar generates {}, so that language is context-free.", result),
            Vec::new(),
        );
        let inputs =
            self.titles.into_iter().zip(self.operands.into_iter().map(Device::Grammar)).collect();
        Construction::new(idea, Vec::new(), self.draft.into_stage(inputs))
    }

    /// All operands unchanged, under a new start with these bodies. In them, `None` is the new
    /// start itself.
    fn with_new_start(
        devices: &[&Device],
        bodies: &[&[Option<usize>]],
        reason: &str,
    ) -> Result<Copying, Limit> {
        let mut copying = Copying::new(devices, true, &[])?;
        (0..devices.len()).try_for_each(|at| copying.copy_unchanged(at))?;
        let head = copying.draft.symbols.start;
        let mut added = Vec::new();
        for body in bodies {
            let body = body
                .iter()
                .map(|operand| operand.map_or(head.into(), |at| copying.start_of(at)))
                .collect();
            added.push(copying.draft.add(Rule { head, body }, Tone::Plain)?);
        }
        copying.draft.step(
            "New start",
            say!("A new start variable {}: {}.", reason, Text::list(added, "and")),
            Vec::new(),
        );
        Ok(copying)
    }
}

/// A grammar for the words of either language: a new start chooses between the two old ones.
pub fn union(first: &Device, second: &Device) -> Result<Construction, Limit> {
    let copying = Copying::with_new_start(
        &[first, second],
        &[&[Some(0)], &[Some(1)]],
        "chooses one of the two",
    )?;
    Ok(copying.finish(
        say!(
            "For the union, put both grammars together, and let the first step of a derivation \
             choose between them."
        ),
        "the union",
    ))
}

/// A grammar for each word of `first` followed by each word of `second`.
pub fn concatenation(first: &Device, second: &Device) -> Result<Construction, Limit> {
    let copying = Copying::with_new_start(
        &[first, second],
        &[&[Some(0), Some(1)]],
        "derives a word of each, one after the other",
    )?;
    Ok(copying.finish(
        say!(
            "For the concatenation, put both grammars together, and begin with both start \
             variables side by side."
        ),
        "the concatenation",
    ))
}

/// A grammar for any number of the operand's words in a row, none included.
pub fn star(operand: &Device) -> Result<Construction, Limit> {
    let copying = Copying::with_new_start(
        &[operand],
        &[&[Some(0), None], &[]],
        "lays out any number of words",
    )?;
    Ok(copying.finish(
        say!(
            "For the star, let a new start variable repeat the old one. The old one cannot do \
             that itself: it may occur in bodies."
        ),
        "the star",
    ))
}

/// A grammar for the operand's words, written backwards.
pub fn reversal(operand: &Device) -> Result<Construction, Limit> {
    let mut copying = Copying::new(&[operand], false, &[])?;
    copying.copy(
        0,
        |_| "are written backwards",
        |symbols, name| vec![symbols.intern_terminal(name).into()],
        <[Symbol]>::reverse,
    )?;
    Ok(copying.finish(
        say!(
            "For the reversal, write every body backwards. Each parse tree turns into its mirror \
             image."
        ),
        "the reversed words",
    ))
}

/// Each terminal listed is replaced by any word of its language, all at once.
pub fn substitution(
    operand: &Device,
    languages: &[(&str, &Device)],
) -> Result<Construction, Limit> {
    let devices: Vec<&Device> =
        [operand].into_iter().chain(languages.iter().map(|language| language.1)).collect();
    let mut copying = Copying::new(&devices, false, &[])?;
    (1..devices.len()).try_for_each(|at| copying.copy_unchanged(at))?;
    let starts: Vec<(&str, Symbol)> = languages
        .iter()
        .zip(1..)
        .map(|(language, at)| (language.0, copying.start_of(at)))
        .collect();
    let replaced = |symbols: &mut Grammar, name: &str| {
        vec![
            starts
                .iter()
                .find(|start| start.0 == name)
                .map_or_else(|| symbols.intern_terminal(name).into(), |start| start.1),
        ]
    };
    let how = |terminals: &[&str]| {
        let is_changed = languages.iter().any(|(name, _)| terminals.contains(name));
        if is_changed {
            "get the other start variable in place of the terminal"
        } else {
            TAKEN_OVER
        }
    };
    copying.copy(0, how, replaced, |_| {})?;
    let terminals = Text::list(
        languages.iter().map(|language| Text::terminal(language.0).toned(Tone::Accent)),
        "and",
    );
    Ok(copying.finish(
        say!(
            "To replace each {} by any word of another language, put that grammar's start \
             variable in its place.",
            terminals
        ),
        "the substituted words",
    ))
}

/// A terminal without an image stays as it is.
pub fn image(operand: &Device, homomorphism: &Homomorphism) -> Result<Construction, Limit> {
    let alphabet = operand.alphabet();
    let images: Vec<_> =
        alphabet.iter().map(|name| homomorphism.image(name, alphabet)).collect::<Result<_, _>>()?;
    let names: Vec<String> =
        images.iter().flatten().flat_map(|image| image.names().to_vec()).collect();
    let mut copying = Copying::new(&[operand], false, &names)?;
    let image_of = |name: &str| images[alphabet.find(name)?].as_ref();
    let grammar = &copying.operands[0];
    let size = |symbol: &Symbol| {
        image_of(grammar.name(*symbol))
            .filter(|_| symbol.is_terminal())
            .map_or(1, |image| image.len() as u64)
    };
    RULE_SYMBOLS.check_size(grammar.rules.iter().flat_map(|rule| &rule.body).map(size).sum())?;
    let replaced = |symbols: &mut Grammar, name: &str| match image_of(name) {
        Some(image) => {
            image.names().iter().map(|name| symbols.intern_terminal(name).into()).collect()
        }
        None => vec![symbols.intern_terminal(name).into()],
    };
    let how = |terminals: &[&str]| {
        let is_changed = terminals.iter().any(|name| image_of(name).is_some());
        if is_changed { "get each terminal's image in its place" } else { TAKEN_OVER }
    };
    copying.copy(0, how, replaced, |_| {})?;
    let told = alphabet.iter().map(|name| {
        image_of(name).map_or_else(
            || say!("{} stays", Text::terminal(name)),
            |image| Homomorphism::show(name, image),
        )
    });
    let told =
        if alphabet.is_empty() { say!("there is no terminal") } else { Text::list(told, "and") };
    Ok(copying.finish(
        say!(
            "A homomorphism works symbol by symbol, so it can be applied to the rules. Here {}.",
            told
        ),
        "the image",
    ))
}
