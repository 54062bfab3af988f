//! Directives: lines like `%start S` or `%terminals id num`, by which the user overrides the
//! reader's guesses.

use super::diagnostic::{Report, Role, Symbols, cited};
use super::lex::Lexed;
use super::quoting::quote;
use super::span::Span;
use super::token::{Token, span_of, words};

/// Spellings of the empty word that need no directive.
pub(crate) fn spells_empty(text: &str) -> bool {
    ["ε", "λ", "Λ", "%empty"].contains(&text)
        || ["eps", "epsilon", "lambda"].iter().any(|word| text.eq_ignore_ascii_case(word))
}

/// Symbols that some courses and tools use for the empty word, and others as ordinary terminals.
pub(crate) fn might_spell_empty(text: &str) -> bool {
    const SIGNS: [&str; 22] = [
        "e", "$", "#", "&", "@", "_", "^", "!", "~", "?", "∈", "€", "£", "∅", "Ø", "ø", "φ", "ϕ",
        "∧", "ξ", "¬", "\\e",
    ];
    // ε and λ, saved in the Greek Windows encoding and read in the Western one.
    const GARBLED: [&str; 2] = ["å", "ë"];
    const WORDS: [&str; 4] = ["null", "nil", "empty", "none"];
    SIGNS.contains(&text)
        || GARBLED.contains(&text)
        || WORDS.iter().any(|word| text.eq_ignore_ascii_case(word))
}

/// A name as it is written in a directive: bare if that is safe, and else in quotes.
pub(crate) fn listed(name: &str) -> String {
    if name.chars().all(|c| c.is_alphanumeric() || "$&@_^!~?€".contains(c)) {
        name.to_owned()
    } else {
        quote(name)
    }
}

/// A `%` line that the reader offers, or tries out.
#[derive(Clone)]
pub(crate) struct Directive {
    name: &'static str,
    values: Vec<String>,
}

impl Directive {
    pub fn new<'a>(name: &'static str, values: impl IntoIterator<Item = &'a str>) -> Directive {
        Directive { name, values: values.into_iter().map(str::to_owned).collect() }
    }

    /// As the user would write it.
    pub fn line(&self) -> String {
        let mut line = format!("%{}", self.name);
        for value in &self.values {
            line += " ";
            line += &listed(value);
        }
        line
    }
}

/// What all the directives of a text say.
#[derive(Default)]
pub(crate) struct Directives {
    /// The start variable or state, and where it is named.
    pub start: Option<(String, Span)>,
    pub symbols: Option<Symbols>,
    /// Further spellings of the empty word.
    pub empty: Vec<String>,
    pub terminals: Vec<String>,
    pub variables: Vec<String>,
    /// Signs that stand between alternatives.
    pub bars: Vec<String>,
    /// Signs that stand between symbols.
    pub separators: Vec<String>,
    /// Signs that end a rule.
    pub stops: Vec<String>,
    /// Strings that are several symbols in a body.
    pub apart: Vec<String>,
    /// `None` if neither `%ebnf` nor `%bnf` is given.
    pub is_ebnf: Option<bool>,
    pub has_ranges: bool,
}

impl Directives {
    /// Takes in a line that begins with `%`.
    pub fn read(&mut self, line: &[Token], lexed: &Lexed, report: &mut Report) {
        let span = span_of(line);
        report.role(span, Role::Directive);
        let mut words = words(line).map(|word| lexed.spell(word));
        let name = words.next().unwrap_or_default();
        self.set(&name, words.collect(), span, report);
    }

    /// Takes in a directive that is not in the text.
    pub fn obey(&mut self, directive: &Directive, report: &mut Report) {
        let name = format!("%{}", directive.name);
        self.set(&name, directive.values.clone(), Span::default(), report);
    }

    /// Records what the directive `name`, like `%start`, says with these values, or reports its
    /// misuse.
    fn set(&mut self, name: &str, values: Vec<String>, span: Span, report: &mut Report) {
        match (&*name.to_lowercase(), &values[..]) {
            ("%start", [start]) => self.set_start(start, span, report),
            ("%start", _) => {
                report.error(span, "%start takes one name, as in “%start S”.");
            }
            ("%symbols", [value]) if value == "letters" => self.symbols = Some(Symbols::Letters),
            ("%symbols", [value]) if value == "words" => self.symbols = Some(Symbols::Words),
            ("%symbols", _) => {
                report.error(span, "Write “%symbols letters” or “%symbols words”.");
            }
            ("%ebnf", []) => self.is_ebnf = Some(true),
            ("%bnf", []) => self.is_ebnf = Some(false),
            ("%ranges", []) => self.has_ranges = true,
            ("%ebnf" | "%bnf" | "%ranges", _) => {
                report.error(span, format!("{name} stands alone on its line."));
            }
            (
                "%empty" | "%terminals" | "%variables" | "%bar" | "%separator" | "%stop" | "%apart",
                [],
            ) => {
                report.error(span, format!("{name} needs a symbol after it."));
            }
            ("%empty", _) => self.empty.extend(values),
            ("%terminals" | "%token", _) => self.terminals.extend(values),
            ("%variables", _) => self.variables.extend(values),
            ("%bar", _) => self.bars.extend(values),
            ("%separator", _) => self.separators.extend(values),
            ("%stop", _) => self.stops.extend(values),
            ("%apart", _) => self.apart.extend(values),
            ("%left" | "%right" | "%nonassoc" | "%precedence" | "%type", _) => {
                report.note(span, format!("{name} does not change the language, and is ignored."));
            }
            _ => {
                let known = "%start, %empty, %symbols, %terminals, %variables, %apart, %bar, \
                             %separator, %stop, %ebnf, %ranges and %bnf";
                let message = format!("{} is not a directive. There are {known}.", cited(name));
                report.error(span, message).offer_comment();
            }
        }
    }

    /// Naming the same start twice is harmless, but naming another is an error.
    pub fn set_start(&mut self, name: &str, span: Span, report: &mut Report) {
        match &self.start {
            Some((earlier, _)) if earlier != name => {
                report.error(span, format!("The start is already given as {}.", cited(earlier)));
            }
            _ => self.start = Some((name.to_owned(), span)),
        }
    }

    pub fn declares_terminal(&self, name: &str) -> bool {
        self.terminals.iter().any(|terminal| terminal == name)
    }

    pub fn declares_variable(&self, name: &str) -> bool {
        self.variables.iter().any(|variable| variable == name)
    }

    /// Whether any directive says what `name` is.
    pub fn settles(&self, name: &str) -> bool {
        let lists = [
            &self.empty,
            &self.terminals,
            &self.variables,
            &self.bars,
            &self.separators,
            &self.stops,
            &self.apart,
        ];
        lists.into_iter().flatten().any(|listed| listed == name)
    }

    /// Whether `text` is the empty word: by `%empty`, or as a usual spelling that is not declared
    /// as a terminal.
    pub fn means_empty(&self, text: &str) -> bool {
        self.empty.iter().any(|empty| empty == text)
            || spells_empty(text) && !self.declares_terminal(text)
    }
}

/// Says that `name` was kept as a symbol though it may stand for ε, and offers both readings.
pub(crate) fn doubt_empty(name: &str, span: Span, report: &mut Report) {
    let message = format!(
        "{} is read as a symbol, but some courses write it for the empty word.",
        cited(name)
    );
    let listed = listed(name);
    report
        .doubt(span, message)
        .directive("It is the empty word", &format!("%empty {listed}"))
        .directive("It is a symbol", &format!("%terminals {listed}"));
}

/// `text` with its line for the directive `name` set to `value`, or taken out.
#[doc(hidden)]
pub fn with_directive(text: &str, name: &str, value: Option<&str>) -> String {
    let mut changed = match value {
        Some(value) => format!("%{name} {}\n", listed(value)),
        None => String::new(),
    };
    for line in text.split_inclusive('\n') {
        let first_word = line.split_whitespace().next().unwrap_or_default();
        if first_word.strip_prefix('%') != Some(name) {
            changed += line;
        }
    }
    changed
}
