//! One formula, in LaTeX or as it is typed without it.

use super::signs::{self, TYPED};
use crate::text::{Face, Text};

/// Arguments that are nested more deeply are shown as they were typed.
const DEEPEST: usize = 12;
const OVERLINE: char = '\u{305}';
const UNDERLINE: char = '\u{332}';
const STROKE: char = '\u{338}';

/// A typeset formula.
///
/// ```
/// use cflab_core::prose::Formula;
///
/// let formula = Formula::read(r"S \Rightarrow^* a^n\,\foo");
/// assert_eq!(formula.in_line().to_string(), r"S ⇒^{*} a^{n} \foo");
/// assert_eq!(formula.unknown_commands, ["foo"]);
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Formula {
    /// From left to right. Most formulas have just one, of a single cell.
    pub arrays: Vec<Array>,
    /// Without their backslash. They are shown as they were typed.
    pub unknown_commands: Vec<String>,
}

/// A part of a formula: an environment like `aligned`, or what stands before or after one.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Array {
    /// The name of its environment, if it is one.
    pub environment: String,
    /// `\\` ends a row, and `&` a cell.
    pub rows: Vec<Vec<Text>>,
}

impl Formula {
    /// Takes what is between the delimiters.
    pub fn read(source: &str) -> Formula {
        // A formula that escapes no brace means its plain ones, as in `{a^n | n > 0}`.
        let prints_braces = !["\\{", "\\}", "\\lbrace", "{\\cal", "{\\tt", "color"]
            .iter()
            .any(|markup| source.contains(markup));
        let mut setter = Setter { prints_braces, ..Setter::default() };
        setter.set_all(source);
        setter.begin_array("");
        setter.formula
    }

    /// All its cells, one after the other.
    pub fn in_line(&self) -> Text {
        let cells = self.arrays.iter().flat_map(|array| array.rows.iter().flatten());
        Text::join(cells.filter(|cell| !cell.is_empty()).cloned(), " ")
    }
}

/// What was set last. The gap before the next sign depends on it.
#[derive(Clone, Copy, Default, PartialEq)]
enum Last {
    #[default]
    Nothing,
    Operand,
    /// An operand that ends in a script or a command, so that a blank after it only parts it from a
    /// letter.
    ClosedOperand,
    Opening,
    Comma,
    /// A gap is due after it and its scripts.
    Spaced,
}

#[derive(Default)]
struct Setter {
    formula: Formula,
    array: Array,
    row: Vec<Text>,
    line: Text,
    /// Of round and square brackets. A line does not break within them.
    open_brackets: usize,
    last: Last,
    follows_blank: bool,
    prints_braces: bool,
    depth: usize,
}

impl Setter {
    fn end_cell(&mut self) {
        self.row.push(std::mem::take(&mut self.line));
        (self.last, self.open_brackets) = (Last::Nothing, 0);
    }

    fn end_row(&mut self) {
        self.end_cell();
        let row = std::mem::take(&mut self.row);
        self.array.rows.extend(row.iter().any(|cell| !cell.is_empty()).then_some(row));
    }

    /// Ends the one before.
    fn begin_array(&mut self, environment: &str) {
        self.end_row();
        let ended = std::mem::replace(
            &mut self.array,
            Array { environment: environment.to_owned(), rows: Vec::new() },
        );
        self.formula.arrays.extend((!ended.rows.is_empty()).then_some(ended));
    }

    fn set_all(&mut self, mut source: &str) {
        while let Some(first) = source.chars().next() {
            source = self.set_next(first, source);
        }
    }

    /// `source` begins with `first`. Returns the rest.
    fn set_next<'a>(&mut self, first: char, source: &'a str) -> &'a str {
        let rest = &source[first.len_utf8()..];
        if let Some((typed, sign)) = TYPED.iter().find(|(typed, _)| source.starts_with(typed)) {
            self.sign(sign);
            return &source[typed.len()..];
        }
        let is_attached = !self.follows_blank && self.last != Last::Nothing;
        match first {
            '\\' => return self.command(rest),
            '^' | '_' if !rest.trim().is_empty() => return self.scripts(source),
            '*' if is_attached && !rest.starts_with(char::is_uppercase) => {
                self.attach(Text::exponent("*"))
            }
            '\'' if is_attached => self.attach(Text::math("′")),
            '{' | '}' if !self.prints_braces => {}
            '&' => self.end_cell(),
            '~' => self.gap(" "),
            '-' => self.sign("−"),
            _ if first.is_whitespace() => self.follows_blank = true,
            _ => self.sign(&first.to_string()),
        }
        rest
    }

    fn sign(&mut self, sign: &str) {
        let follows_operand = matches!(self.last, Last::Operand | Last::ClosedOperand);
        let is_letter = sign.len() == 1 && sign.starts_with(char::is_alphabetic);
        if signs::is_relation(sign) || signs::is_operator(sign) && follows_operand {
            self.spaced(sign);
        } else if is_letter {
            self.operand(Text::variable(sign), Last::Operand);
        } else {
            self.follows_blank &= !matches!(sign, ")" | "]" | "}" | "⟩" | ",");
            let kind = match sign {
                _ if signs::is_function(sign) => Last::Spaced,
                "(" | "[" | "{" | "⟨" => Last::Opening,
                "," => Last::Comma,
                _ => Last::Operand,
            };
            self.operand(Text::math(sign), kind);
        }
    }

    fn spaced(&mut self, sign: &str) {
        if !matches!(self.last, Last::Nothing | Last::Opening) {
            self.line.push(Text::math(" "));
        }
        self.line.push(Text::math(sign));
        (self.last, self.follows_blank) = (Last::Spaced, false);
    }

    fn operand(&mut self, text: Text, kind: Last) {
        let is_bar = matches!(&*text.to_string(), "|" | ":");
        let keeps_blank = matches!(self.last, Last::Operand | Last::Comma)
            || self.last == Last::ClosedOperand && is_bar;
        if self.last == Last::Spaced || self.follows_blank && keeps_blank {
            // A line may break in prose.
            self.line.push(if self.open_brackets == 0 { " ".into() } else { Text::math(" ") });
        }
        match &*text.to_string() {
            "(" | "[" => self.open_brackets += 1,
            ")" | "]" => self.open_brackets = self.open_brackets.saturating_sub(1),
            _ => {}
        }
        self.line.push(text);
        (self.last, self.follows_blank) = (kind, false);
    }

    fn attach(&mut self, script: Text) {
        self.line.push(script);
        self.follows_blank = false;
        if self.last != Last::Spaced {
            self.last = Last::ClosedOperand;
        }
    }

    fn gap(&mut self, gap: &str) {
        self.line.push(gap);
        (self.last, self.follows_blank) = (Last::Opening, false);
    }

    /// An index is set before an exponent, in whichever order they are written.
    fn scripts<'a>(&mut self, mut source: &'a str) -> &'a str {
        let (mut below, mut above) = (String::new(), String::new());
        while let Some(rest) =
            source.strip_prefix(['^', '_']).filter(|rest| !rest.trim().is_empty())
        {
            let is_raised = source.starts_with('^');
            let script;
            (script, source) = script_argument(rest, is_raised);
            let set = self.inner(script);
            *(if is_raised { &mut above } else { &mut below }) += &flattened(&set);
        }
        self.attach(Text::index(&below));
        self.attach(if above == "′" { Text::math("′") } else { Text::exponent(&above) });
        source
    }

    /// An argument, set on its own.
    fn inner(&mut self, source: &str) -> Text {
        if self.depth == DEEPEST {
            return source.into();
        }
        let mut setter = Setter {
            prints_braces: self.prints_braces,
            depth: self.depth + 1,
            ..Setter::default()
        };
        setter.set_all(source);
        setter.begin_array("");
        self.formula.unknown_commands.append(&mut setter.formula.unknown_commands);
        setter.formula.in_line()
    }

    /// `source` is what follows the backslash.
    fn command<'a>(&mut self, source: &'a str) -> &'a str {
        let (name, rest) = command_name(source);
        match name {
            "\\" | "newline" => self.end_row(),
            "," | ";" | ":" | " " => self.gap(" "),
            "quad" | "qquad" => self.gap("\u{2003}"),
            "!" | "cal" | "tt" | "limits" => {}
            "mid" => self.spaced("|"),
            "" => self.sign("\\"),
            _ if !name.starts_with(|c: char| c.is_ascii_alphabetic()) => self.sign(name),
            _ => match (self.with_arguments(name, rest), signs::of_command(name)) {
                (Some(after), _) => return after,
                (None, Some("")) => {}
                (None, Some(sign)) => {
                    self.sign(sign);
                    if self.last == Last::Operand {
                        self.last = Last::ClosedOperand;
                    }
                }
                (None, None) => {
                    let kept =
                        if rest.starts_with('{') { rest.len() - argument(rest).1.len() } else { 0 };
                    self.operand(format!("\\{name}{}", &rest[..kept]).into(), Last::Operand);
                    self.formula.unknown_commands.push(name.to_owned());
                    return &rest[kept..];
                }
            },
        }
        rest
    }

    /// `None` unless the command takes arguments.
    fn with_arguments<'a>(&mut self, name: &str, source: &'a str) -> Option<&'a str> {
        let (first, mut rest) = argument(source);
        let set = match name {
            "begin" => {
                self.begin_array(first.trim_end_matches('*'));
                return Some(if first == "array" { argument(rest).1 } else { rest });
            }
            "end" => {
                self.begin_array("");
                return Some(rest);
            }
            "label" | "hspace" | "color" | "textcolor" => return Some(rest),
            "text" | "mbox" | "textrm" | "textit" | "textbf" | "textsf" | "textsc" | "emph" => {
                // Its own blanks are all that it has.
                self.follows_blank &= !first.starts_with(' ');
                self.operand(
                    first.replace('$', "").into(),
                    if first.ends_with(' ') { Last::Opening } else { Last::Operand },
                );
                return Some(rest);
            }
            "mathtt" | "texttt" => self.inner(first).in_face(Face::Terminal),
            "mathrm" | "mathsf" | "mathbf" | "operatorname" => {
                self.inner(first).in_face(Face::Math)
            }
            "mathit" | "mathcal" | "mathscr" | "mathfrak" | "boldsymbol" | "bm" | "boxed"
            | "mathbin" | "mathrel" => self.inner(first),
            "mathbb" => Text::math(
                &first.replace('N', "ℕ").replace('Z', "ℤ").replace('Q', "ℚ").replace('R', "ℝ"),
            ),
            "overline" | "bar" => self.inner(first).marked(OVERLINE),
            "underline" => self.inner(first).marked(UNDERLINE),
            "hat" | "widehat" => self.inner(first).marked('\u{302}'),
            "tilde" | "widetilde" => self.inner(first).marked('\u{303}'),
            "sqrt" => Text::formula("√{}", vec![self.bracketed(first)]),
            "pmod" => Text::formula(" (mod {})", vec![self.inner(first)]),
            "frac" | "tfrac" | "dfrac" => {
                let second;
                (second, rest) = argument(rest);
                Text::formula("{}/{}", vec![self.bracketed(first), self.bracketed(second)])
            }
            // As a script, its label would seem to belong to the last sign.
            "underbrace" | "overbrace" => {
                let mut set = self.inner(first).marked(if name == "underbrace" {
                    UNDERLINE
                } else {
                    OVERLINE
                });
                if let Some(script) = rest.strip_prefix(['_', '^']) {
                    let label;
                    (label, rest) = argument(script);
                    set.push(Text::formula(" [{}] ", vec![self.inner(label)]));
                }
                set
            }
            "binom" => {
                let second;
                (second, rest) = argument(rest);
                Text::formula("({} choose {})", vec![self.inner(first), self.inner(second)])
            }
            "not" => {
                let sign = self.inner(first).to_string();
                let own = [("∈", "∉"), ("=", "≠"), ("⊆", "⊈"), ("≡", "≢")]
                    .into_iter()
                    .find(|own| own.0 == sign);
                self.spaced(&own.map_or_else(|| format!("{sign}{STROKE}"), |own| own.1.to_owned()));
                return Some(rest);
            }
            "overset" | "stackrel" | "xRightarrow" | "xrightarrow" => {
                let mut sign = if name == "xRightarrow" { "⇒" } else { "→" };
                if !name.starts_with('x') {
                    (sign, rest) = argument(rest);
                }
                let (sign, label) = (self.inner(sign), self.inner(first));
                self.spaced(&sign.to_string());
                self.attach(Text::exponent(&flattened(&label)));
                return Some(rest);
            }
            _ => return None,
        };
        self.follows_blank &= self.last == Last::Comma || name != "mathtt";
        self.operand(set, Last::ClosedOperand);
        Some(rest)
    }

    /// For a fraction or a root, which are set in one line.
    fn bracketed(&mut self, source: &str) -> Text {
        let set = self.inner(source);
        let is_simple = set.pieces().len() < 2 || source.bytes().all(|byte| byte.is_ascii_digit());
        if is_simple { set } else { Text::formula("({})", vec![set]) }
    }
}

/// Letters, or else one character.
fn command_name(source: &str) -> (&str, &str) {
    let letters = source.bytes().take_while(u8::is_ascii_alphabetic).count();
    source.split_at(letters.max(source.chars().next().map_or(0, char::len_utf8)))
}

/// What is between `open`, with which `source` begins, and its partner; and the rest. Without a
/// partner, it is all.
fn enclosed(source: &str, open: char, close: char) -> (&str, &str) {
    let (mut depth, mut is_escaped) = (0, false);
    for (at, character) in source.char_indices() {
        if !is_escaped {
            depth += i32::from(character == open) - i32::from(character == close);
        }
        is_escaped = character == '\\' && !is_escaped;
        if depth == 0 {
            return (&source[1..at], &source[at + 1..]);
        }
    }
    (&source[1..], "")
}

/// A group without its braces, a command or a character; and the rest.
fn argument(source: &str) -> (&str, &str) {
    let source = source.trim_start();
    match source.chars().next() {
        Some('{') => enclosed(source, '{', '}'),
        Some('\\') => source.split_at(1 + command_name(&source[1..]).0.len()),
        first => source.split_at(first.map_or(0, char::len_utf8)),
    }
}

/// People also write `a^(n+1)`, `a^12` and `b^2n`.
fn script_argument(source: &str, is_raised: bool) -> (&str, &str) {
    let digits = source.bytes().take_while(u8::is_ascii_digit).count();
    let has_factor = is_raised && source[digits..].starts_with(['i', 'j', 'k', 'm', 'n']);
    match argument(source) {
        _ if digits > 0 => source.split_at(digits + usize::from(has_factor)),
        _ if source.starts_with('(') => enclosed(source, '(', ')'),
        // A font's command brings its own argument.
        (command, rest) if command.starts_with("\\math") || command == "\\text" => {
            source.split_at(source.len() - argument(rest).1.len())
        }
        other => other,
    }
}

/// As a script, which has no gaps and no scripts of its own.
fn flattened(text: &Text) -> String {
    let small = |script: &str, mark: char, signs: &str| {
        let sign =
            |own: char| signs.chars().nth("0123456789+−n".chars().position(|known| known == own)?);
        let all: Option<String> = script.chars().map(sign).collect();
        all.unwrap_or_else(|| {
            if script.len() == 1 { format!("{mark}{script}") } else { format!("{mark}({script})") }
        })
    };
    let mut script = String::new();
    for piece in text.pieces() {
        script += &match piece.face {
            Face::Exponent => small(&piece.text, '^', "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ"),
            Face::Index => small(&piece.text, '_', "₀₁₂₃₄₅₆₇₈₉₊₋"),
            _ => piece.text.trim().to_owned(),
        };
    }
    script
}
