//! What every view reads: the link's keys, and the grammar, machine and word that they hold.

use super::{Cache, Problem};
use crate::action::Action;
use crate::frame::{Item, Menu};
use cflab_core::Device;
use cflab_core::closure::Regular;
use cflab_core::grammar::Grammar;
use cflab_core::language::Language;
use cflab_core::link::Link;
use cflab_core::names::Names;
use cflab_core::notation::{Reading, Word, read_device, read_grammar, read_pda};
use cflab_core::pda::Pda;
use cflab_core::say;
use cflab_core::text::Phase;
use cflab_core::tree::Parser;
use std::rc::Rc;
use std::str::FromStr;

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub link: &'a Link,
    point: Option<&'a str>,
    pub cache: &'a Cache,
}

/// An option's value in the link, its name, and a hint. The first of a list is the default.
pub type Choice = (&'static str, &'static str, &'static str);

impl<'a> Context<'a> {
    pub fn new(link: &'a Link, point: Option<&'a str>, cache: &'a Cache) -> Context<'a> {
        Context { link, point, cache }
    }

    /// Empty if the key is not there.
    pub fn get(&self, key: &str) -> &'a str {
        self.link.get(key).unwrap_or_default()
    }

    pub fn number<T: FromStr>(&self, key: &str) -> Option<T> {
        self.get(key).trim().parse().ok()
    }

    /// The numbers under a key, like `3-0-7`.
    pub fn numbers(&self, key: &str) -> Vec<usize> {
        self.get(key).split('-').map_while(|number| number.parse().ok()).collect()
    }

    /// The numbers of what is pointed at, if it is of this kind.
    pub fn pointed(&self, kind: &str) -> Vec<usize> {
        let rest = self.point.and_then(|point| point.strip_prefix(kind)).unwrap_or_default();
        rest.split_whitespace().map_while(|number| number.parse().ok()).collect()
    }

    /// The link's step, within a trace of these phases.
    pub fn step(&self, phases: &[Phase]) -> u64 {
        crate::state::step_in(self.link, phases.iter().map(|phase| phase.steps).sum())
    }

    pub fn signature(&self, keys: &[&str]) -> String {
        keys.iter().map(|key| format!("{}:{}", self.get(key).len(), self.get(key))).collect()
    }

    /// The result of `make`, kept for as long as these keys do not change.
    pub fn memo<T: 'static>(
        &self,
        kind: &'static str,
        keys: &[&str],
        make: impl FnOnce() -> Result<T, Problem>,
    ) -> Result<Rc<T>, Problem> {
        Result::clone(&self.cache.keep(kind, self.signature(keys), || make().map(Rc::new)))
    }

    pub fn grammar_reading(&self, key: &str) -> Rc<Reading<Rc<Grammar>>> {
        self.cache.keep("grammar", self.get(key).to_owned(), || read_grammar(self.get(key)).map(Rc::new))
    }

    pub fn pda_reading(&self, key: &str) -> Rc<Reading<Rc<Pda>>> {
        self.cache.keep("pda", self.get(key).to_owned(), || read_pda(self.get(key)).map(Rc::new))
    }

    pub fn grammar(&self) -> Result<Rc<Grammar>, Problem> {
        value_of(&self.grammar_reading("g"), "The grammar")
    }

    pub fn pda(&self) -> Result<Rc<Pda>, Problem> {
        value_of(&self.pda_reading("m"), "The automaton")
    }

    pub fn language_reading(&self, text: &str) -> Rc<Reading<Rc<Language>>> {
        self.cache.keep("language", text.to_owned(), || Language::read(text).map(Rc::new))
    }

    pub fn device_reading(&self, key: &str) -> Rc<Reading<Rc<Device>>> {
        self.cache.keep("device", self.get(key).to_owned(), || read_device(self.get(key)).map(Rc::new))
    }

    pub fn regular_reading(&self) -> Reading<Regular> {
        let operand = Some(self).filter(|cx| cx.get("show") != "to-grammar").and_then(|cx| cx.first_device().ok());
        Regular::read(self.get("r"), operand.as_ref().map_or(&Names::default(), Device::alphabet))
    }

    /// The current grammar or machine, whichever is chosen as the first operand.
    pub fn first_device(&self) -> Result<Device, Problem> {
        Ok(if self.get("first") == "pda" {
            Device::Pda((*self.pda()?).clone())
        } else {
            Device::Grammar((*self.grammar()?).clone())
        })
    }

    pub fn parser(&self) -> Result<Rc<Parser>, Problem> {
        self.memo("parser", &["g"], || Ok(Parser::new(&*self.grammar()?)))
    }

    pub fn word(&self, alphabet: &Names) -> Result<Word, Problem> {
        Ok(Word::read(self.get("w"), alphabet)?)
    }

    /// The chosen one of these; an unknown value counts as the first.
    pub fn choice(&self, key: &str, choices: &[Choice]) -> Choice {
        *choices.iter().find(|choice| choice.0 == self.get(key)).unwrap_or(&choices[0])
    }

    /// An item for each choice, which does `base` and sets the option.
    pub fn items(&self, key: &str, choices: &[Choice], base: &Action) -> Vec<Item> {
        let item = |choice: &Choice| {
            Item::new(choice.1, *choice == self.choice(key, choices), base.clone().option(key, choice.0))
                .hinted(choice.2)
        };
        choices.iter().map(item).collect()
    }

    /// A menu like “Show: one run”, whose choice starts the view afresh.
    pub fn menu(&self, title: &str, key: &str, choices: &[Choice]) -> Menu {
        Menu {
            title: say!("{}: {}", title, self.choice(key, choices).1),
            items: self.items(key, choices, &Action::restart()),
        }
    }
}

pub fn value_of<T: Clone>(reading: &Reading<T>, name: &str) -> Result<T, Problem> {
    let first = || reading.report.diagnostics.first().map(ToString::to_string).unwrap_or_default();
    reading.value.clone().ok_or_else(|| Problem::new(format!("{name} cannot be read. {}", first())))
}

/// `3-0-7`, as [`Context::numbers`] reads it.
pub fn joined(numbers: impl IntoIterator<Item = usize>) -> String {
    numbers.into_iter().map(|number| number.to_string()).collect::<Vec<_>>().join("-")
}
