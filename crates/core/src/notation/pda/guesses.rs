//! What a machine's text leaves unsaid, where only one reading lets its moves work. Each guess is
//! announced.

use super::fields::names;
use super::headers::Key;
use super::statements::{Header, Statements};
use crate::notation::diagnostic::{Report, cited};
use crate::notation::directives::{Directive, might_spell_empty, spells_empty};
use crate::notation::lex::Lexed;
use crate::notation::token::{Token, is_bare, span_of};

/// Guesses the sign for the empty word and the initial stack, and adds them to the statements.
pub(super) fn add(statements: &mut Statements, lexed: &Lexed, report: &mut Report) {
    // In this order, as the second must know what means ε.
    guess_empty_word(statements, lexed, report);
    guess_bottom(statements, lexed, report);
}

/// What a move reads, pops or pushes.
struct Field<'a> {
    tokens: &'a [Token],
    text: String,
    is_input: bool,
}

fn symbol_fields<'a>(statements: &Statements<'a>, lexed: &Lexed) -> Vec<Field<'a>> {
    let mut fields = Vec::new();
    for transition in statements.all_moves() {
        let read = transition.read;
        fields.push(Field { tokens: read, text: lexed.spell(read), is_input: true });
        for tokens in [transition.pop, transition.push] {
            fields.push(Field { tokens, text: lexed.spell(tokens), is_input: false });
        }
    }
    fields
}

/// Whether the field may be meant as ε. `$` and `#` are not suspected, as in a machine they are far
/// more often the bottom of the stack.
fn may_be_meant_as_empty(field: &Field) -> bool {
    let may_mean_empty = match &*field.text {
        "-" | "E" => true,
        "$" | "#" => false,
        text => might_spell_empty(text),
    };
    may_mean_empty && is_bare(field.tokens)
}

/// In a text without ε, takes a sign like `e` for it. The sign must be undeclared, and fill each
/// field that it stands in. Besides, either both alphabets are listed without it, or it would have
/// to be both an input and a stack symbol.
fn guess_empty_word(statements: &mut Statements, lexed: &Lexed, report: &mut Report) {
    let fields = symbol_fields(statements, lexed);
    if fields.iter().any(|field| spells_empty(&field.text)) {
        return;
    }
    let Some(first) = fields.iter().find(|field| may_be_meant_as_empty(field)) else { return };
    let sign = &*first.text;
    let uses: Vec<&Field> = fields.iter().filter(|field| field.text.contains(sign)).collect();
    let is_always_whole = uses.iter().all(|field| field.text == sign);
    let is_input_and_stack_symbol =
        uses.iter().any(|field| field.is_input) && uses.iter().any(|field| !field.is_input);

    let alphabets: Vec<Header> = statements.headers_for(Key::Alphabet).collect();
    let lists_both_alphabets = alphabets.len() > 1;
    let mut listed = alphabets.iter().flat_map(|alphabet| names(alphabet.value));
    let is_declared =
        listed.any(|name| lexed.spell(name) == sign) || statements.directives.settles(sign);
    if is_always_whole && !is_declared && (lists_both_alphabets || is_input_and_stack_symbol) {
        statements.directives.empty.push(sign.to_owned());
        let veto = Directive::new("terminals", [sign]).line();
        let message = format!("{} is read as the empty word.", cited(sign));
        report.note(span_of(first.tokens), message).directive("It is a symbol", &veto);
    }
}

/// Moves copied from a book come without headers. If none can be made from the first state on an
/// empty stack, what the first one pops is on the stack from the start.
fn guess_bottom(statements: &mut Statements, lexed: &Lexed, report: &mut Report) {
    let has_start_line = statements.headers.iter().any(|header| header.key == Key::Start);
    if has_start_line || statements.headers_for(Key::Stack).next().is_some() {
        return;
    }
    let Some(first) = statements.all_moves().next() else { return };
    let start = lexed.spell(first.from);
    let is_empty = |text: String| text.is_empty() || statements.directives.means_empty(&text);
    let can_start_on_empty_stack = statements
        .all_moves()
        .filter(|transition| lexed.spell(transition.from) == start)
        .any(|transition| is_empty(lexed.spell(transition.pop)));
    if can_start_on_empty_stack {
        return;
    }
    let bottom = first.pop;
    let span = span_of(bottom);
    let message = format!(
        "No initial stack is given, so it is {}, which the first move pops.",
        cited(&lexed.spell(bottom))
    );
    report.note(span, message).directive("It starts empty", "stack: ε");
    statements.guessed_stack = Some(bottom);
    statements.implied.push(Header { span, key: Key::Stack, value: bottom });
}
