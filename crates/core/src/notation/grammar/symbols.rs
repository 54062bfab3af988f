//! Builds the grammar from an outline, whose bodies are cut into variables and terminals.

use super::cutter::{Cutter, WrittenSymbol};
use super::helpers::{Helpers, Piece};
use super::outline::{Outline, RuleText};
use super::style;
use crate::grammar::{Grammar, Rule, Symbol, Variable};
use crate::limit::RULES;
use crate::notation::diagnostic::{Report, Role, cited};
use crate::notation::directives::listed;
use crate::notation::span::Span;
use crate::notation::token::{Kind, Token, span_of};
use rustc_hash::FxHashSet;

/// One symbol in one body.
#[derive(Clone, Copy)]
pub(super) struct Occurrence {
    pub symbol: Symbol,
    pub span: Span,
    /// It is the whole body.
    pub is_alone: bool,
    /// It has no quotes or angle brackets.
    pub is_bare: bool,
}

/// The grammar, with what the later stages must know of how it was written.
pub(super) struct Decided {
    pub grammar: Grammar,
    pub occurrences: Vec<Occurrence>,
    /// How often ε stands beside other symbols.
    pub stray_empties: usize,
    /// How many variables the user wrote. Those with higher numbers were made to expand EBNF and
    /// ranges.
    pub written_variables: usize,
}

/// Decides what the symbols are, and builds the grammar of them. `None` if the text has neither a
/// rule nor a start.
pub(super) fn decide(outline: &Outline, report: &mut Report) -> Option<Decided> {
    report.symbols = style::decide(outline, report);
    let cutter = Cutter::new(outline, report.symbols);
    let head_names: Vec<String> =
        outline.rules.iter().map(|rule| cutter.head_name(&rule.head)).collect();
    let mut grammar = Grammar::new(&start_name(outline, &head_names, &cutter, report)?);
    let mut heads = Vec::new();
    for name in &head_names {
        heads.push(grammar.intern_variable(name));
    }

    let mut builder =
        Builder { outline, cutter, grammar, occurrences: Vec::new(), stray_empties: 0, report };
    // All names must be known before a helper gets a new one, so every body is cut first.
    let mut alternatives = Vec::new();
    for tokens in outline.alternatives() {
        alternatives.push(builder.cut_alternative(tokens));
    }
    let written_variables = builder.grammar.variable_count();
    builder.add_rules(&heads, alternatives);
    if let Err(limit) = RULES.check(builder.grammar.rules.len()) {
        builder.report.error(Span::default(), limit.to_string());
    }
    builder.check_headless_arrow();
    let Builder { grammar, occurrences, stray_empties, .. } = builder;
    Some(Decided { grammar, occurrences, stray_empties, written_variables })
}

/// The start that the text names, or else the first head.
fn start_name(
    outline: &Outline,
    heads: &[String],
    cutter: &Cutter,
    report: &mut Report,
) -> Option<String> {
    let Some((written, span)) = &outline.directives.start else {
        if heads.is_empty() && !report.has_errors() {
            report.error(Span::default(), "There is no rule yet. Write one like “S -> aSb | eps”.");
        }
        return heads.first().cloned();
    };
    if heads.contains(written) || outline.directives.declares_variable(written) {
        return Some(written.clone());
    }
    if let Some(name) = cutter.variable_spelled(written) {
        return Some(name.to_owned());
    }
    let message = format!("The start variable {} is the head of no rule.", cited(written));
    report.error(*span, message).fix("Start at the first head", *span, "");
    Some(written.clone())
}

/// `None` for a token that belongs to a string of symbols.
fn operator_or_bar(token: &Token) -> Option<Piece> {
    match token.kind {
        Kind::Operator(sign) => Some(Piece::Operator(sign)),
        Kind::Bar => Some(Piece::Bar),
        _ => None,
    }
}

struct Builder<'a> {
    outline: &'a Outline,
    cutter: Cutter<'a>,
    grammar: Grammar,
    occurrences: Vec<Occurrence>,
    stray_empties: usize,
    report: &'a mut Report,
}

impl Builder<'_> {
    /// Enters the symbols of an alternative into the grammar, and records where they occur.
    fn cut_alternative(&mut self, alternative: &[Token]) -> Vec<Piece> {
        let mut pieces = Vec::new();
        let are_in_one_string = |left: &Token, right: &Token| {
            operator_or_bar(left).is_none() && operator_or_bar(right).is_none()
        };
        for string in alternative.chunk_by(are_in_one_string) {
            if let Some(piece) = operator_or_bar(&string[0]) {
                pieces.push(piece);
                continue;
            }
            let symbols = self.cutter.cut(string);
            let has_neighbours = symbols.len() > 1;
            let is_alone = !has_neighbours && string.len() == alternative.len();
            for written in symbols {
                let WrittenSymbol { span, is_bare, .. } = written;
                self.report.role(span, written.role);
                if let Some(symbol) = self.intern(&written) {
                    self.occurrences.push(Occurrence { symbol, span, is_alone, is_bare });
                    pieces.push(Piece::Symbol(symbol));
                } else {
                    if has_neighbours {
                        self.doubt_stray_empty(&written);
                    }
                    // An empty group, so that a suffix after it does not reach the symbol before.
                    pieces.extend([Piece::Operator('('), Piece::Operator(')')]);
                }
            }
        }
        pieces
    }

    /// `None` for the empty word.
    fn intern(&mut self, written: &WrittenSymbol) -> Option<Symbol> {
        match written.role {
            Role::Variable => Some(self.grammar.intern_variable(&written.name).into()),
            Role::Terminal => Some(self.grammar.intern_terminal(&written.name).into()),
            _ => None,
        }
    }

    /// An ε beside other symbols may be meant as a terminal, unless it is quoted or declared.
    fn doubt_stray_empty(&mut self, empty: &WrittenSymbol) {
        if !empty.is_bare || self.outline.directives.empty.contains(&empty.name) {
            return;
        }
        self.stray_empties += 1;
        let message =
            format!("{} beside other symbols is read as the empty word.", cited(&empty.name));
        self.report
            .doubt(empty.span, message)
            .fix("Take it out", empty.span, "")
            .directive("It is a terminal", &format!("%terminals {}", listed(&empty.name)));
    }

    /// `heads` has an entry for each rule of the outline, and `alternatives` one for each of its
    /// alternatives. The rules of helpers follow the rule that first needs them.
    fn add_rules(&mut self, heads: &[Variable], alternatives: Vec<Vec<Piece>>) {
        let mut alternatives = alternatives.into_iter();
        let mut helpers = Helpers::default();
        let mut seen = FxHashSet::default();
        for (written, &head) in self.outline.rules.iter().zip(heads) {
            self.report.role(span_of(&written.head), Role::Variable);
            for (tokens, pieces) in written.alternatives.iter().zip(&mut alternatives) {
                let count_before = self.grammar.rules.len();
                for body in helpers.expand(&pieces, head, &mut self.grammar) {
                    self.add_if_new(Rule { head, body }, &mut seen);
                }
                if self.grammar.rules.len() == count_before {
                    self.note_repetition(written, tokens);
                }
            }
            for rule in helpers.take_new_rules() {
                self.add_if_new(rule, &mut seen);
            }
        }
    }

    fn add_if_new(&mut self, rule: Rule, seen: &mut FxHashSet<Rule>) {
        if seen.insert(rule.clone()) {
            self.grammar.rules.push(rule);
        }
    }

    fn note_repetition(&mut self, rule: &RuleText, alternative: &[Token]) {
        let span = if alternative.is_empty() { rule.arrow } else { span_of(alternative) };
        let head = cited(&self.outline.spell(&rule.head));
        self.report.note(span, format!("This alternative of {head} is there already."));
    }

    /// An arrow without a head was read as continuing the rule above. That is an error if some
    /// variable has no rule, as it may be the missing head.
    fn check_headless_arrow(&mut self) {
        let Some(arrow) = self.outline.headless_arrow else { return };
        let rules_by_head = self.grammar.rules_by_head();
        let has_no_rule = |variable: &Variable| rules_by_head[variable.index()].is_empty();
        let Some(ruleless) = self.grammar.variables().find(has_no_rule) else { return };
        let name = cited(self.grammar.name(ruleless));
        let message = format!(
            "This rule has no head, and {name} has no rule. Write the head, or “|” in place of \
             the arrow."
        );
        self.report.error(arrow, message).fix("Continue the rule above", arrow, "|");
    }
}
