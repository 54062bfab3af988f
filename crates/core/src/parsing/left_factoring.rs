//! Left factoring, which brings a grammar nearer to LL(1).

use crate::construction::{Construction, GrammarDraft};
use crate::grammar::{Grammar, Rule, Symbol, Variable};
use crate::limit::{Limit, PARSER_SYMBOLS};
use crate::say;
use crate::text::Tone;

/// The result has the same words, and no two bodies of a variable that begin with the same symbol.
pub fn factor_left(grammar: &Grammar) -> Result<Construction, Limit> {
    PARSER_SYMBOLS.check_size(grammar.size() as u64)?;
    let mut draft = GrammarDraft::of(grammar)?;
    // The new variables need no factoring: after a longest shared prefix, the rests begin
    // differently.
    for (head, _) in grammar.lines() {
        while let Some(prefix) = longest_shared_prefix(&draft, head) {
            factor_out(&mut draft, grammar, head, &prefix)?;
        }
    }
    // The history has every rule that there ever was, and factoring always adds some.
    let is_unchanged = draft.history().entries().len() == grammar.rules.len();
    let idea = if is_unchanged {
        say!(
            "No two bodies of a variable begin with the same symbol, so there is nothing to \
             factor."
        )
    } else {
        let result = say!(
            "No two bodies of a variable begin with the same symbol any more. The words are the \
             same."
        );
        draft.step("Result", result, Vec::new());
        say!(
            "Where two bodies begin alike, the next symbol cannot choose between them. So the \
             choice is put off until they differ."
        )
    };
    Ok(Construction::new(idea, Vec::new(), draft.into_stage(Vec::new())))
}

/// The longest beginning that two bodies of the variable share, unless that is ε.
fn longest_shared_prefix(draft: &GrammarDraft, head: Variable) -> Option<Vec<Symbol>> {
    let rules = draft.rules_of(head);
    let mut bodies: Vec<&[Symbol]> = rules.iter().map(|(_, rule)| &rule.body[..]).collect();
    // In sorted order, a body shares most with one of its neighbours.
    bodies.sort();
    let mut longest: &[Symbol] = &[];
    for (body, next_body) in bodies.iter().zip(bodies.iter().skip(1)) {
        let shared = body.iter().zip(*next_body).take_while(|(left, right)| left == right).count();
        if shared > longest.len() {
            longest = &body[..shared];
        }
    }
    if longest.is_empty() { None } else { Some(longest.to_vec()) }
}

/// `A → αβ | αγ` becomes `A → αA′` and `A′ → β | γ`, for the prefix `α`.
fn factor_out(
    draft: &mut GrammarDraft,
    grammar: &Grammar,
    head: Variable,
    prefix: &[Symbol],
) -> Result<(), Limit> {
    let mut alike = draft.rules_of(head);
    alike.retain(|(_, rule)| rule.body.starts_with(prefix));
    let helper = draft.symbols.fresh_variable(grammar.name(head));
    for (number, (id, rule)) in alike.iter().enumerate() {
        // The factored rule takes the place of the first one, and the others just go.
        let mut replacements = Vec::new();
        if number == 0 {
            replacements.push(Rule { head, body: [prefix, &[helper.into()]].concat() });
        }
        draft.replace(*id, replacements)?;
        let rest = rule.body[prefix.len()..].to_vec();
        draft.add(Rule { head: helper, body: rest }, Tone::Plain)?;
    }
    let sentence = say!(
        "{} bodies of {} begin with {}. That is written once, and a new {} chooses among the \
         rests.",
        alike.len(),
        grammar.show(head),
        draft.symbols.show_form(prefix).toned(Tone::Accent),
        draft.symbols.show(helper).toned(Tone::Yes)
    );
    draft.step("Factor", sentence, Vec::new());
    Ok(())
}
