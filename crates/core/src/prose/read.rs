//! Reads one formula, in LaTeX or as it is typed without it.

use super::arguments::{argument, command_name, exponent_argument, group_as_typed, index_argument};
use super::cell::{CellWriter, Last};
use super::scripts::flattened;
use super::signs::{self, TYPED};
use super::{Array, Formula};
use crate::text::{Face, Text};

/// Arguments that are nested more deeply are shown as they were typed. This bounds the recursion.
const DEEPEST: usize = 12;

// Combining marks.
const OVERLINE: char = '\u{305}';
const UNDERLINE: char = '\u{332}';
const HAT: char = '\u{302}';
const TILDE: char = '\u{303}';

const EM_SPACE: &str = "\u{2003}";

/// Where one of these occurs, plain braces only group, as in LaTeX. Elsewhere they are meant to be
/// seen, as in `{a^n | n > 0}`.
const SIGNS_OF_GROUPING: [&str; 6] = ["\\{", "\\}", "\\lbrace", "{\\cal", "{\\tt", "color"];

impl Formula {
    /// Typesets a formula. `source` is what stands between its delimiters.
    pub fn read(source: &str) -> Formula {
        let prints_braces = !SIGNS_OF_GROUPING.iter().any(|markup| source.contains(markup));
        Reader { prints_braces, ..Reader::default() }.read_all(source)
    }
}

/// Its methods that read take the source from the current place on, and return what they leave.
#[derive(Default)]
struct Reader {
    /// The arrays that are finished.
    formula: Formula,
    /// The finished rows of the current array.
    array: Array,
    /// The finished cells of the current row.
    row: Vec<Text>,
    cell: CellWriter,
    prints_braces: bool,
    /// How many arguments enclose the source.
    depth: usize,
}

impl Reader {
    fn end_cell(&mut self) {
        self.row.push(self.cell.take());
    }

    fn end_row(&mut self) {
        self.end_cell();
        let row = std::mem::take(&mut self.row);
        if row.iter().any(|cell| !cell.is_empty()) {
            self.array.rows.push(row);
        }
    }

    fn end_array(&mut self) {
        self.end_row();
        let array = std::mem::take(&mut self.array);
        if !array.rows.is_empty() {
            self.formula.arrays.push(array);
        }
    }

    fn read_all(mut self, mut source: &str) -> Formula {
        while let Some(first) = source.chars().next() {
            source = self.read_next(first, source);
        }
        self.end_array();
        self.formula
    }

    /// Reads one sign, one command or the scripts of one operand. `source` begins with `first`.
    fn read_next<'a>(&mut self, first: char, source: &'a str) -> &'a str {
        for (typed, sign) in TYPED {
            if let Some(rest) = source.strip_prefix(typed) {
                self.cell.push_sign(sign);
                return rest;
            }
        }
        let rest = &source[first.len_utf8()..];
        match first {
            '\\' => return self.read_command(rest),
            '^' | '_' if !rest.trim().is_empty() => return self.read_scripts(source),
            // `a*` has Kleene's star, but `T*F` is a product.
            '*' if self.cell.is_touching() && !rest.starts_with(char::is_uppercase) => {
                self.cell.attach(Text::exponent("*"))
            }
            '\'' if self.cell.is_touching() => self.cell.attach(Text::math("′")),
            '{' | '}' if !self.prints_braces => {}
            '&' => self.end_cell(),
            '~' => self.cell.push_gap(" "),
            '-' => self.cell.push_sign("−"),
            _ if first.is_whitespace() => self.cell.follows_blank = true,
            _ => self.cell.push_sign(&first.to_string()),
        }
        rest
    }

    /// Reads all the `_…` and `^…` at the front. The index is set before the exponent, in whichever
    /// order they are written.
    fn read_scripts<'a>(&mut self, mut source: &'a str) -> &'a str {
        let mut index = String::new();
        let mut exponent = String::new();
        while let Some(after_mark) = source.strip_prefix(['^', '_'])
            && !after_mark.trim().is_empty()
        {
            if source.starts_with('^') {
                let (script, rest) = exponent_argument(after_mark);
                exponent += &flattened(&self.typeset(script));
                source = rest;
            } else {
                let (script, rest) = index_argument(after_mark);
                index += &flattened(&self.typeset(script));
                source = rest;
            }
        }
        self.cell.attach(Text::index(&index));
        // A prime is raised already.
        let raised = if exponent == "′" { Text::math("′") } else { Text::exponent(&exponent) };
        self.cell.attach(raised);
        source
    }

    /// Sets an argument as a formula of its own, and adds nothing to the cell.
    fn typeset(&mut self, argument: &str) -> Text {
        if self.depth == DEEPEST {
            return argument.into();
        }
        let reader = Reader {
            prints_braces: self.prints_braces,
            depth: self.depth + 1,
            ..Reader::default()
        };
        let mut formula = reader.read_all(argument);
        self.formula.unknown_commands.append(&mut formula.unknown_commands);
        formula.in_line()
    }

    /// Fractions and roots are set in one line, so an argument of several signs needs brackets.
    fn typeset_bracketed(&mut self, argument: &str) -> Text {
        let text = self.typeset(argument);
        let is_number = argument.bytes().all(|byte| byte.is_ascii_digit());
        let is_simple = text.pieces().len() < 2 || is_number;
        if is_simple { text } else { Text::formula("({})", vec![text]) }
    }

    /// `source` is what follows the backslash.
    fn read_command<'a>(&mut self, source: &'a str) -> &'a str {
        let (name, rest) = command_name(source);
        match name {
            "\\" | "newline" => self.end_row(),
            "," | ";" | ":" | " " => self.cell.push_gap(" "),
            "quad" | "qquad" => self.cell.push_gap(EM_SPACE),
            "!" | "cal" | "tt" | "limits" => {}
            "mid" => self.cell.push_spaced("|"),
            "" => self.cell.push_sign("\\"),
            // An escaped character, like `\{`.
            _ if !name.starts_with(|c: char| c.is_ascii_alphabetic()) => self.cell.push_sign(name),
            _ => return self.read_named_command(name, rest),
        }
        rest
    }

    /// Reads a command whose name is letters. An unknown one is shown as it was typed, and
    /// recorded. `source` is what follows the name.
    fn read_named_command<'a>(&mut self, name: &str, source: &'a str) -> &'a str {
        if let Some(rest) = self.read_command_with_arguments(name, source) {
            return rest;
        }
        let Some(sign) = signs::of_command(name) else {
            let (group, rest) = group_as_typed(source);
            self.cell.push(format!("\\{name}{group}").into(), Last::Operand);
            self.formula.unknown_commands.push(name.to_owned());
            return rest;
        };
        if !sign.is_empty() {
            self.cell.push_sign(sign);
            if self.cell.last == Last::Operand {
                self.cell.last = Last::ClosedOperand;
            }
        }
        source
    }

    /// Reads a command that takes arguments, or returns `None` for any other. `source` is what
    /// follows the name.
    fn read_command_with_arguments<'a>(&mut self, name: &str, source: &'a str) -> Option<&'a str> {
        let (first, rest) = argument(source);
        match name {
            "begin" => return Some(self.begin_environment(first, rest)),
            "end" => self.end_array(),
            "label" | "hspace" | "color" | "textcolor" => {}
            "text" | "mbox" | "textrm" | "textit" | "textbf" | "textsf" | "textsc" | "emph" => {
                self.push_words(first)
            }
            "not" => {
                let sign = self.typeset(first).to_string();
                self.cell.push_spaced(&signs::negated(&sign));
            }
            "xRightarrow" => self.push_labelled_sign("⇒", first),
            "xrightarrow" => self.push_labelled_sign("→", first),
            "overset" | "stackrel" => {
                let (sign, rest) = argument(rest);
                self.push_labelled_sign(sign, first);
                return Some(rest);
            }
            _ => {
                let (operand, rest) = self.read_operand(name, first, rest)?;
                // Terminals stand side by side, unless a comma parts them.
                if name == "mathtt" && self.cell.last != Last::Comma {
                    self.cell.follows_blank = false;
                }
                self.cell.push(operand, Last::ClosedOperand);
                return Some(rest);
            }
        }
        Some(rest)
    }

    fn begin_environment<'a>(&mut self, environment: &str, source: &'a str) -> &'a str {
        self.end_array();
        self.array.environment = environment.trim_end_matches('*').to_owned();
        if environment == "array" {
            let (_column_layout, rest) = argument(source);
            return rest;
        }
        source
    }

    /// Adds prose. Where it has a blank at either end, that is the only gap there.
    fn push_words(&mut self, words: &str) {
        if words.starts_with(' ') {
            self.cell.follows_blank = false;
        }
        let kind = if words.ends_with(' ') { Last::Opening } else { Last::Operand };
        self.cell.push(words.replace('$', "").into(), kind);
    }

    /// A label that belongs above a sign is set as its exponent.
    fn push_labelled_sign(&mut self, sign: &str, label: &str) {
        let sign = self.typeset(sign);
        let label = self.typeset(label);
        self.cell.push_spaced(&sign.to_string());
        self.cell.attach(Text::exponent(&flattened(&label)));
    }

    /// The operand that a command makes of its arguments, and what follows them. `first` is the
    /// first argument, and `source` what follows that. `None` for any other command.
    fn read_operand<'a>(
        &mut self,
        name: &str,
        first: &str,
        source: &'a str,
    ) -> Option<(Text, &'a str)> {
        match name {
            "frac" | "tfrac" | "dfrac" => {
                let (second, rest) = argument(source);
                let parts = vec![self.typeset_bracketed(first), self.typeset_bracketed(second)];
                Some((Text::formula("{}/{}", parts), rest))
            }
            "binom" => {
                let (second, rest) = argument(source);
                let parts = vec![self.typeset(first), self.typeset(second)];
                Some((Text::formula("({} choose {})", parts), rest))
            }
            "underbrace" => Some(self.read_brace(first, UNDERLINE, source)),
            "overbrace" => Some(self.read_brace(first, OVERLINE, source)),
            _ => Some((self.typeset_unary(name, first)?, source)),
        }
    }

    /// Reads `\underbrace{braced}_{label}` or its upper twin. The brace is set as the combining
    /// `line`, and its label follows in brackets. As a script, the label would seem to belong to
    /// the last sign.
    fn read_brace<'a>(&mut self, braced: &str, line: char, source: &'a str) -> (Text, &'a str) {
        let mut text = self.typeset(braced).marked(line);
        let Some(after_mark) = source.strip_prefix(['_', '^']) else { return (text, source) };
        let (label, rest) = argument(after_mark);
        text.push(Text::formula(" [{}] ", vec![self.typeset(label)]));
        (text, rest)
    }

    /// What a font, an accent or another command of one argument makes of it.
    fn typeset_unary(&mut self, name: &str, argument: &str) -> Option<Text> {
        let text = match name {
            "mathtt" | "texttt" => self.typeset(argument).in_face(Face::Terminal),
            "mathrm" | "mathsf" | "mathbf" | "operatorname" => {
                self.typeset(argument).in_face(Face::Math)
            }
            "mathit" | "mathcal" | "mathscr" | "mathfrak" | "boldsymbol" | "bm" | "boxed"
            | "mathbin" | "mathrel" => self.typeset(argument),
            "mathbb" => Text::math(&signs::double_struck(argument)),
            "overline" | "bar" => self.typeset(argument).marked(OVERLINE),
            "underline" => self.typeset(argument).marked(UNDERLINE),
            "hat" | "widehat" => self.typeset(argument).marked(HAT),
            "tilde" | "widetilde" => self.typeset(argument).marked(TILDE),
            "sqrt" => Text::formula("√{}", vec![self.typeset_bracketed(argument)]),
            "pmod" => Text::formula(" (mod {})", vec![self.typeset(argument)]),
            _ => return None,
        };
        Some(text)
    }
}
