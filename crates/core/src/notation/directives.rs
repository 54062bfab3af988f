//! The `%` lines by which the user overrides the reader.

use super::diagnostic::{Report, Role, Symbols, cited};
use super::lex::{Item, Lexed, quote, span_of};
use super::span::Span;

/// Spellings of the empty word that need no directive.
pub(crate) fn spells_empty(text: &str) -> bool {
    ["ε", "λ", "Λ", "%empty"].contains(&text)
        || ["eps", "epsilon", "lambda"].iter().any(|word| text.eq_ignore_ascii_case(word))
}

/// Symbols that some courses and tools use for the empty word, and others as ordinary terminals.
pub(crate) fn might_spell_empty(text: &str) -> bool {
    ["e", "$", "#", "&", "@", "_", "^", "!", "~", "?", "∈", "€", "£", "∅", "Ø", "ø", "φ", "ϕ", "∧", "ξ", "¬", "\\e"]
        .contains(&text)
        // ε and λ, saved in the Greek Windows encoding and read in the Western one.
        || ["å", "ë"].contains(&text)
        || ["null", "nil", "empty", "none"].iter().any(|word| text.eq_ignore_ascii_case(word))
}

/// A name as it is written in a directive.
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

    pub fn line(&self) -> String {
        self.values
            .iter()
            .fold(format!("%{}", self.name), |line, value| line + " " + &listed(value))
    }
}

#[derive(Default)]
pub(crate) struct Directives {
    pub start: Option<(String, Span)>,
    pub symbols: Option<Symbols>,
    pub empty: Vec<String>,
    pub terminals: Vec<String>,
    pub variables: Vec<String>,
    /// Signs that stand between alternatives, between symbols, and at the end of a rule.
    pub bars: Vec<String>,
    pub separators: Vec<String>,
    pub stops: Vec<String>,
    /// Strings that are several symbols in a body.
    pub apart: Vec<String>,
    pub is_ebnf: Option<bool>,
    pub has_ranges: bool,
}

impl Directives {
    /// Takes in a line that begins with `%`.
    pub fn read(&mut self, line: &[Item], lexed: &Lexed, report: &mut Report) {
        let span = span_of(line);
        report.role(span, Role::Directive);
        let mut words = line.split(Item::is_space).filter(|word| !word.is_empty());
        let name = words.next().map(|word| lexed.spell(word)).unwrap_or_default();
        let values: Vec<String> = words.map(|word| lexed.spell(word)).collect();
        self.set(&name, values, span, report);
    }

    pub fn obey(&mut self, directive: &Directive, report: &mut Report) {
        self.set(
            &format!("%{}", directive.name),
            directive.values.clone(),
            Span::default(),
            report,
        );
    }

    fn set(&mut self, name: &str, values: Vec<String>, span: Span, report: &mut Report) {
        match (&*name.to_lowercase(), &values[..]) {
            ("%start", [start]) => self.set_start(start, span, report),
            ("%start", _) => _ = report.error(span, "%start takes one name, as in “%start S”."),
            ("%symbols", [value]) if value == "letters" => self.symbols = Some(Symbols::Letters),
            ("%symbols", [value]) if value == "words" => self.symbols = Some(Symbols::Words),
            ("%symbols", _) => {
                _ = report.error(span, "Write “%symbols letters” or “%symbols words”.")
            }
            ("%ebnf", []) => self.is_ebnf = Some(true),
            ("%bnf", []) => self.is_ebnf = Some(false),
            ("%ranges", []) => self.has_ranges = true,
            ("%ebnf" | "%bnf" | "%ranges", _) => {
                _ = report.error(span, format!("{name} stands alone on its line."))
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
                report.error(span, message).fix(
                    "Make it a comment",
                    Span { end: span.start, ..span },
                    "# ",
                );
            }
        }
    }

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

    pub fn means_empty(&self, text: &str) -> bool {
        self.empty.iter().any(|empty| empty == text)
            || spells_empty(text) && !self.declares_terminal(text)
    }
}

/// Says that `name` was kept as a symbol though it may stand for ε, and offers both readings.
pub(crate) fn doubt_empty(name: &str, span: Span, report: &mut Report) {
    let listed = listed(name);
    report
        .doubt(
            span,
            format!(
                "{} is read as a symbol, but some courses write it for the empty word.",
                cited(name)
            ),
        )
        .directive("It is the empty word", &format!("%empty {listed}"))
        .directive("It is a symbol", &format!("%terminals {listed}"));
}

/// `text` with its line for the directive `name` set to `value`, or taken out.
pub fn with_directive(text: &str, name: &str, value: Option<&str>) -> String {
    let is_old = |line: &&str| {
        line.split_whitespace().next().and_then(|word| word.strip_prefix('%')) == Some(name)
    };
    let new = value.map(|value| format!("%{name} {}\n", listed(value))).unwrap_or_default();
    text.split_inclusive('\n').filter(|line| !is_old(line)).fold(new, |text, line| text + line)
}
