//! Cuts a text into its sets, and each set into patterns and a condition, and parses those.

use super::parser::Parser;
use super::syntax::{Clause, Condition, Refusal, Term};
use super::tokens::{Token, Tokens, follows_one_of, is_one_of};
use super::{scripts, wording};
use crate::notation::{Report, Span};

/// One clause for each pattern of each set.
pub(super) fn read_clauses(text: &str, report: &mut Report) -> Result<Vec<Clause>, Refusal> {
    let mut tokens = Tokens::new(text, report)?;
    let declaration = wording::strip_surroundings(&mut tokens.all, report);
    let alphabet = declaration
        .and_then(|all| Parser::new(Tokens { all, at: 0, end: tokens.end }, report).letter_set());
    if tokens.all.is_empty() {
        let message = "There is no language yet. Write one like “a^n b^n c^n”, or a grammar.";
        return Err(Refusal::new(Span::default(), message));
    }
    // A second part means that there is a difference or an intersection.
    if let Some(second_operand) = tokens.split(is_other_set_operation).get(1) {
        return Err(second_operand.refusal(
            "Sets can only be united. Say what is left out in the condition, as in “n ≠ 1”.",
        ));
    }
    let mut clauses = Vec::new();
    for tokens_of_set in tokens.split(is_union_sign) {
        let set = SetTokens::new(tokens_of_set, report);
        for pattern in set.patterns() {
            clauses.push(set.parse_clause(pattern, alphabet.as_deref(), report)?);
        }
    }
    Ok(clauses)
}

fn is_between_sets(tokens: &[Token], at: usize) -> bool {
    follows_one_of(tokens, at, "}") && is_one_of(tokens, at + 1, "{")
}

/// `U` can also be a letter, and `+` a repetition, so their neighbours decide.
fn is_union_sign(tokens: &[Token], at: usize) -> bool {
    let token = &tokens[at];
    match token.text.as_str() {
        "∪" => true,
        "U" => is_between_sets(tokens, at) || token.follows_gap,
        "+" => is_between_sets(tokens, at) && token.follows_gap,
        _ => false,
    }
}

/// A difference or an intersection.
fn is_other_set_operation(tokens: &[Token], at: usize) -> bool {
    is_one_of(tokens, at, "-∖∩") && is_between_sets(tokens, at)
}

/// Takes off a pair of braces that holds everything else.
fn strip_braces(set: &mut Tokens) {
    // `split_at` cuts only outside all brackets, so it finds the brace that closes the first one.
    let ends_at_first_closing = matches!(&set.split_at("}")[..], [_, after] if after.is_at_end());
    if set.peek(0) == "{" && ends_at_first_closing {
        set.all.pop();
        set.all.remove(0);
    }
}

/// One set without its braces, in the standard wording.
struct SetTokens {
    whole: Tokens,
    /// What stands before the bar: one or more patterns.
    head: Tokens,
    /// The whole, with the cursor after the bar.
    condition: Tokens,
}

impl SetTokens {
    fn new(mut set: Tokens, report: &mut Report) -> SetTokens {
        strip_braces(&mut set);
        let mut head = set.all;
        let bar = wording::mark_condition(&mut head).unwrap_or(head.len());
        let mut from_bar = head.split_off(bar);
        scripts::restore(&mut head, &mut from_bar, report);

        let whole = Tokens { all: [&head[..], &from_bar].concat(), at: 0, end: set.end };
        let after_bar = (head.len() + 1).min(whole.all.len());
        let condition = Tokens { at: after_bar, ..whole.clone() };
        let head_end = from_bar.first().map_or(set.end, |bar| bar.span);
        SetTokens { whole, head: Tokens { all: head, at: 0, end: head_end }, condition }
    }

    /// Commas list several patterns, as in `{ab, ba}`, unless the head declares a word variable.
    fn patterns(&self) -> Vec<Tokens> {
        if self.head.all.iter().any(|token| token.text == "∈") {
            vec![self.head.clone()]
        } else {
            self.head.split_at(",")
        }
    }

    /// Parses one of the set's patterns together with its condition. The parser reads the whole set
    /// for the word variables, then the pattern, and then the condition. `alphabet` is the one that
    /// the text declares.
    fn parse_clause(
        &self,
        pattern: Tokens,
        alphabet: Option<&[char]>,
        report: &mut Report,
    ) -> Result<Clause, Refusal> {
        let mut parser = Parser::new(self.whole.clone(), report);
        parser.declare_words(alphabet)?;

        parser.tokens = pattern;
        let pattern = parser.pattern()?;

        parser.tokens = self.condition.clone();
        if !parser.tokens.is_at_end() {
            let condition = parser.condition()?;
            parser.claims.push(condition);
        }
        parser.tokens.expect_end("“and”, “or” or the end")?;

        let condition = Condition::All(parser.claims);
        let clause = Clause { pattern, condition, unknowns: parser.unknowns };
        if let Some(doubt) = clause.pattern.iter().find_map(|term| doubt_about(term, &clause)) {
            report.doubt(Span::default(), doubt);
        }
        Ok(clause)
    }
}

/// A warning if the term is a letter that was hardly meant as one: it also names a number, as the
/// `n` of `an b^n`, or it is reversed, as in `x^R`.
fn doubt_about(term: &Term, clause: &Clause) -> Option<String> {
    let is_unknown =
        |letter: char| clause.unknowns.iter().any(|unknown| unknown.name == Some(letter));
    let (letter, reason) = match term {
        Term::Letter(letter) if is_unknown(*letter) => {
            (letter, "though it is a number too. An exponent is written with “^”.".to_owned())
        }
        Term::Reversed(base) => {
            let [Term::Letter(letter)] = &base[..] else { return None };
            (letter, format!("not as a word. For that, add “{letter} in {{a,b}}*”."))
        }
        _ => return None,
    };
    Some(format!("“{letter}” is read as a letter, {reason}"))
}
