//! A regular operand: a regular expression, or a finite automaton.
//!
//! An expression becomes its position (Glushkov) automaton, whose states with equal futures are
//! then merged.

use crate::device::Device;
use crate::names::Names;
use crate::notation::{
    Reading, Report, Role, Span, is_jflap, is_pda_text, read_device, typeset_glyphs,
};
use crate::pda::{Move, Pda, State};
use std::collections::{BTreeMap, BTreeSet};

/// The parser recurses, and the automaton can be quadratic, so the text is kept short.
const LONGEST: usize = 1_000;

/// A regular language, held as a finite automaton.
#[derive(Clone, Debug)]
pub struct Regular(Pda);

impl Regular {
    /// Where `alphabet` has symbols of several letters, the expression may use them.
    pub fn read(text: &str, alphabet: &Names) -> Reading<Regular> {
        if is_jflap(text) || is_pda_text(text) {
            let Reading { value, mut report } = read_device(text);
            let finite = match value {
                Some(Device::Pda(pda)) if pda.is_finite_automaton() => Some(Regular(pda)),
                Some(_) => {
                    report.error(
                        Span::default(),
                        "This is not a finite automaton: it must accept by final state, and \
                         neither pop nor push.",
                    );
                    None
                }
                None => None,
            };
            return report.finish(text, finite);
        }
        if text.trim().is_empty() || text.len() > LONGEST {
            return Reading::refusal(format!(
                "Write a regular expression like “(ab|ba)*”, of up to {LONGEST} characters, or a \
                 finite automaton."
            ));
        }
        let mut report = Report::default();
        let glyphs = typeset_glyphs(text, &mut report);
        let mut parser = Parser {
            glyphs: &glyphs,
            alphabet,
            symbols: vec![String::new()],
            follows: vec![BTreeSet::new()],
            pluses: BTreeSet::new(),
            report: &mut report,
        };
        let whole = parser.choice().and_then(|whole| {
            parser.peek().map_or(Ok(whole), |(_, span)| Err((span, "This “)” closes nothing.")))
        });
        let automaton = whole
            .map(|whole| parser.automaton(&whole))
            .map_err(|(span, message)| _ = report.error(span, message));
        report.finish(text, automaton.ok().map(Regular))
    }

    /// The automaton, as a PDA that neither pops nor pushes. It need not be deterministic.
    pub fn automaton(&self) -> &Pda {
        &self.0
    }
}

/// What matters of a subexpression: whether it matches ε, and the positions that can begin and end
/// a match.
#[derive(Clone, Default)]
struct Ends {
    is_nullable: bool,
    first: BTreeSet<usize>,
    last: BTreeSet<usize>,
}

struct Parser<'a> {
    glyphs: &'a [(char, Span)],
    alphabet: &'a Names,
    /// The symbol at each position, and the positions that can follow it. Position 0 is the start.
    symbols: Vec<String>,
    follows: Vec<BTreeSet<usize>>,
    /// The readings of `+` that have been pointed out.
    pluses: BTreeSet<bool>,
    report: &'a mut Report,
}

type Parsed = Result<Ends, (Span, &'static str)>;

impl Parser<'_> {
    fn peek(&mut self) -> Option<(char, Span)> {
        self.glyphs =
            &self.glyphs[self.glyphs.iter().take_while(|glyph| glyph.0.is_whitespace()).count()..];
        self.glyphs.first().copied()
    }

    fn take(&mut self, any: &str) -> Option<(char, Span)> {
        self.peek()
            .filter(|glyph| any.contains(glyph.0))
            .inspect(|_| self.glyphs = &self.glyphs[1..])
    }

    /// A `+` with an operand after it is a union; any other repeats. Books differ, so each reading
    /// is pointed out.
    fn takes_plus(&mut self, as_union: bool) -> bool {
        let Some(('+', span)) = self.peek() else { return false };
        let next = self.glyphs[1..].iter().find(|glyph| !glyph.0.is_whitespace());
        if next.is_some_and(|glyph| !")|*+?∪".contains(glyph.0)) != as_union {
            return false;
        }
        if self.pluses.insert(as_union) {
            let (reading, own, other) =
                if as_union { ("a union", "|", "^+") } else { ("“one or more”", "^+", "") };
            let doubt = self.report.doubt(
                span,
                format!(
                    "“+” is read as {reading}. Write “|” for a union, “^+” for one or more, and \
                     “\\+” for the symbol."
                ),
            );
            doubt.fix("That is right", span, own).fix("It is the symbol", span, "\\+");
            if as_union {
                doubt.fix("It means one or more", span, other);
            }
        }
        self.take("+").is_some()
    }

    fn choice(&mut self) -> Parsed {
        let mut whole = self.sequence()?;
        while self.take("|∪").is_some() || self.takes_plus(true) {
            let other = self.sequence()?;
            whole = Ends {
                is_nullable: whole.is_nullable || other.is_nullable,
                first: &whole.first | &other.first,
                last: &whole.last | &other.last,
            };
        }
        Ok(whole)
    }

    fn link(&mut self, from: &BTreeSet<usize>, to: &BTreeSet<usize>) {
        from.iter().for_each(|&position| self.follows[position].extend(to));
    }

    fn sequence(&mut self) -> Parsed {
        let mut whole = Ends { is_nullable: true, ..Ends::default() };
        let mut is_first = true;
        while let Some((next, span)) =
            self.peek().filter(|glyph| !"|∪)".contains(glyph.0) && (is_first || glyph.0 != '+'))
        {
            let part = self.repeated(next, span)?;
            self.link(&whole.last, &part.first);
            let first = if whole.is_nullable { &whole.first | &part.first } else { whole.first };
            let last = if part.is_nullable { &whole.last | &part.last } else { part.last };
            (whole, is_first) =
                (Ends { is_nullable: whole.is_nullable && part.is_nullable, first, last }, false);
            self.take("·");
        }
        Ok(whole)
    }

    fn repeated(&mut self, next: char, span: Span) -> Parsed {
        let mut part = self.atom(next, span)?;
        loop {
            let sign = match self.take("^") {
                Some((_, span)) => {
                    let is_braced = self.take("{").is_some();
                    let sign = self.take("*+").filter(|_| !is_braced || self.take("}").is_some());
                    sign.ok_or((
                        span,
                        "Only “*” and “+” can be exponents in a regular expression.",
                    ))?
                    .0
                }
                None if self.takes_plus(false) => '+',
                None => match self.take("*?") {
                    Some((sign, _)) => sign,
                    None => return Ok(part),
                },
            };
            part.is_nullable |= sign != '+';
            if sign != '?' {
                self.link(&part.last, &part.first);
            }
        }
    }

    fn atom(&mut self, next: char, span: Span) -> Parsed {
        let rest: String = self.glyphs.iter().take(60).map(|glyph| glyph.0).collect();
        let word = self
            .alphabet
            .iter()
            .filter(|name| name.chars().count() > 1 && rest.starts_with(name))
            .max_by_key(|name| name.len());
        let empty = ["epsilon", "lambda", "eps", "ε", "λ", "∅"].into_iter().find(|empty| {
            word.is_none() && rest.starts_with(empty) && !self.alphabet.contains(empty)
        });
        let (length, symbol) = match (word.or(empty), next) {
            (Some(word), _) => (word.chars().count(), word.to_owned()),
            (_, '(') => {
                self.take("(");
                let inner = self.choice()?;
                return self.take(")").map(|_| inner).ok_or((span, "This “(” is never closed."));
            }
            (_, '*' | '+' | '?' | '^') => {
                return Err((
                    span,
                    "Nothing stands before this sign. For the symbol itself, put “\\” before it.",
                ));
            }
            (_, '\\') => {
                (2, self.glyphs.get(1).ok_or((span, "A symbol should follow “\\”."))?.0.to_string())
            }
            _ => (1, next.to_string()),
        };
        let span = span.to(self.glyphs[length - 1].1);
        self.glyphs = &self.glyphs[length..];
        self.report.role(span, if empty.is_some() { Role::Empty } else { Role::Terminal });
        if let Some(empty) = empty {
            return Ok(Ends { is_nullable: empty != "∅", ..Ends::default() });
        }
        if !self.alphabet.is_empty()
            && !self.alphabet.contains(&symbol)
            && !self.symbols.contains(&symbol)
        {
            self.report.doubt(
                span,
                format!(
                    "“{symbol}” is read as a symbol, though the other operand does not have it."
                ),
            );
        }
        self.symbols.push(symbol);
        self.follows.push(BTreeSet::new());
        let position = std::iter::once(self.symbols.len() - 1).collect::<BTreeSet<_>>();
        Ok(Ends { is_nullable: false, first: position.clone(), last: position })
    }

    fn automaton(&mut self, whole: &Ends) -> Pda {
        self.follows[0].clone_from(&whole.first);
        let is_final =
            |position: usize| whole.last.contains(&position) || position == 0 && whole.is_nullable;
        let arrows = |position: usize, classes: &[usize]| -> BTreeSet<(&str, usize)> {
            self.follows[position]
                .iter()
                .map(|&to| (&*self.symbols[to], classes[to]))
                .collect::<BTreeSet<_>>()
        };
        // Classes are split until all positions in one have the same arrows into classes.
        let mut classes = vec![0; self.symbols.len()];
        loop {
            let mut numbers = BTreeMap::new();
            let class_of = |position: usize| {
                let next = numbers.len();
                *numbers
                    .entry((classes[position], is_final(position), arrows(position, &classes)))
                    .or_insert(next)
            };
            let refined: Vec<usize> = (0..classes.len()).map(class_of).collect();
            if std::mem::replace(&mut classes, refined) == classes {
                break;
            }
        }
        let mut pda = Pda::new("r0");
        let states: Vec<State> =
            classes.iter().map(|class| pda.intern_state(&format!("r{class}"))).collect();
        for (position, &state) in states.iter().enumerate() {
            pda.header.accepting.extend(is_final(position).then_some(state));
            for (symbol, class) in arrows(position, &classes) {
                let read = vec![pda.intern_input(symbol)];
                pda.moves.push(Move { read, ..Move::silent(state, &[], State(class as u32), &[]) });
            }
        }
        pda.dedup_moves();
        pda
    }
}
