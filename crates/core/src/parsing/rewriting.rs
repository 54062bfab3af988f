//! Two ways to bring a grammar nearer to LL(1): removing left recursion, and left factoring.

use crate::construction::{Construction, GrammarDraft};
use crate::device::Device;
use crate::grammar::{Grammar, Marking, Property, Rule, Symbol, Variable};
use crate::graph::components;
use crate::limit::{Limit, PARSER_SYMBOLS};
use crate::normal_form::{Convention, Conversion, Pass};
use crate::say;
use crate::text::{Text, Tone};

/// The groups of variables that can begin with each other, and so with themselves. Each is in the
/// order of the lines.
fn left_recursive(grammar: &Grammar) -> Vec<Vec<Variable>> {
    let (nullable, mut corners) =
        (Marking::new(grammar, Property::Nullable), vec![Vec::new(); grammar.variable_count()]);
    for rule in &grammar.rules {
        for variable in rule.body.iter().map_while(|symbol| symbol.variable()) {
            corners[rule.head.index()].push(variable.index());
            if !nullable.has(variable) {
                break;
            }
        }
    }
    let group_of = components(&corners);
    let mut groups: Vec<Vec<Variable>> = Vec::new();
    for (head, _) in grammar.lines() {
        let own = group_of[head.index()];
        if corners[head.index()].iter().any(|&corner| group_of[corner] == own) {
            match groups.iter_mut().find(|group| group_of[group[0].index()] == own) {
                Some(group) => group.push(head),
                None => groups.push(vec![head]),
            }
        }
    }
    groups
}

fn with_tail(head: Variable, body: &[Symbol], tail: &[Symbol]) -> Rule {
    Rule { head, body: [body, tail].concat() }
}

/// Paull's method, within each group: earlier variables are substituted, and then direct recursion
/// is turned.
fn turn_all(grammar: &Grammar) -> Result<GrammarDraft, Limit> {
    let mut draft = GrammarDraft::of(grammar)?;
    draft.prune();
    for group in left_recursive(&draft.grammar_after(usize::MAX)) {
        for (rank, &head) in group.iter().enumerate() {
            for &earlier in &group[..rank] {
                substitute(&mut draft, head, earlier)?;
            }
            turn(&mut draft, head)?;
        }
    }
    Ok(draft)
}

fn substitute(draft: &mut GrammarDraft, head: Variable, earlier: Variable) -> Result<(), Limit> {
    for (id, rule) in draft
        .rules_of(head)
        .into_iter()
        .filter(|(_, rule)| rule.body.first() == Some(&earlier.into()))
    {
        let rules = draft
            .rules_of(earlier)
            .into_iter()
            .map(|(_, own)| with_tail(head, &own.body, &rule.body[1..]));
        draft.replace(id, rules.collect())?;
        PARSER_SYMBOLS.check(draft.history().entries().len())?;
        let (old, name) =
            (draft.symbols.show_rule(&rule).toned(Tone::Accent), draft.symbols.show(earlier));
        let sentence = say!(
            "{} can lead back to {} by way of {}. So {} is replaced by each of its bodies.",
            old,
            draft.symbols.show(head),
            &name,
            name
        );
        draft.step("Left recursion", sentence, Vec::new());
    }
    Ok(())
}

/// `A → Aα | β` becomes `A → βA′` and `A′ → αA′ | ε`.
fn turn(draft: &mut GrammarDraft, head: Variable) -> Result<(), Limit> {
    let (name, is_recursive) =
        (draft.symbols.show(head), |rule: &Rule| rule.body.first() == Some(&head.into()));
    if let Some((id, rule)) =
        draft.rules_of(head).into_iter().find(|(_, rule)| rule.unit() == Some(head))
    {
        draft.replace(id, Vec::new())?;
        draft.step(
            "Left recursion",
            say!("{} changes nothing, so it goes.", draft.symbols.show_rule(&rule)),
            Vec::new(),
        );
    }
    let (recursive, others): (Vec<_>, Vec<_>) =
        draft.rules_of(head).into_iter().partition(|(_, rule)| is_recursive(rule));
    if recursive.is_empty() {
        return Ok(());
    }
    let helper = draft.symbols.fresh_variable(&name.to_string());
    let listed = |draft: &GrammarDraft, rules: &[(usize, Rule)], from: usize, tone: Tone| {
        Text::list(
            rules.iter().map(|(_, rule)| draft.symbols.show_form(&rule.body[from..]).toned(tone)),
            "or",
        )
    };
    let (helper_name, repeated) =
        (draft.symbols.show(helper).toned(Tone::Yes), listed(draft, &recursive, 1, Tone::Right));
    for (id, rule) in &recursive {
        draft.replace(*id, vec![with_tail(helper, &rule.body[1..], &[helper.into()])])?;
    }
    draft.add(Rule { head: helper, body: Vec::new() }, Tone::Plain)?;
    let sentence = say!(
        "{} begins with itself only to add {}, any number of times. A new {} does that from left \
         to right.",
        &name,
        repeated,
        &helper_name
    );
    draft.step("Left recursion", sentence, Vec::new());
    for (id, rule) in &others {
        draft.replace(*id, vec![with_tail(head, &rule.body, &[helper.into()])])?;
    }
    let sentence = say!(
        "In the end {} must begin with {}, and {} adds the rest.",
        name,
        listed(draft, &others, 0, Tone::Left),
        helper_name
    );
    draft.step("Left recursion", sentence, Vec::new());
    Ok(())
}

/// The result has the same words, and no variable that can begin with itself.
pub fn remove_left_recursion(grammar: &Grammar) -> Result<Construction, Limit> {
    PARSER_SYMBOLS.check_size(grammar.size() as u64)?;
    let variables = left_recursive(grammar).concat();
    if variables.is_empty() {
        let idea =
            say!("No variable can begin with itself, so there is no left recursion to remove.");
        return Ok(Construction::new(
            idea,
            Vec::new(),
            GrammarDraft::of(grammar)?.into_stage(Vec::new()),
        ));
    }
    let pronoun = if variables.len() == 1 { "itself" } else { "themselves" };
    let idea = say!(
        "{} can begin with {}. A parser that works from the top would go round for ever.",
        grammar.show_list(variables).toned(Tone::Accent),
        pronoun
    );
    let (mut draft, mut earlier) = (turn_all(grammar)?, Vec::new());
    if !left_recursive(&draft.grammar_after(usize::MAX)).is_empty() {
        let mut convention = Convention::default();
        convention.passes = vec![Pass::NewStart, Pass::EmptyRules, Pass::UnitRules];
        let prepared = Conversion::chomsky(grammar, &convention)?.result().clone();
        let mut first = GrammarDraft::new(prepared.clone());
        for rule in &prepared.rules {
            first.add(rule.clone(), Tone::Plain)?;
        }
        let sentence = say!(
            "Here ε-rules or unit rules hide some of the recursion. So they are removed first, as \
             for Chomsky normal form."
        );
        first.step("Prepare", sentence, Vec::new());
        earlier
            .push(first.into_stage(vec![("Grammar".to_owned(), Device::Grammar(grammar.clone()))]));
        draft = turn_all(&prepared)?;
    }
    draft.step(
        "Result",
        say!(
            "No variable can begin with itself any more. The words are the same, but the trees \
             are not."
        ),
        Vec::new(),
    );
    Ok(Construction::new(idea, earlier, draft.into_stage(Vec::new())))
}

/// The longest beginning that two of the bodies share, unless that is ε.
fn longest_shared(rules: &[(usize, Rule)]) -> Option<Vec<Symbol>> {
    let mut bodies: Vec<&[Symbol]> = rules.iter().map(|(_, rule)| &rule.body[..]).collect();
    bodies.sort();
    let shared = bodies.windows(2).map(|pair| {
        &pair[0][..pair[0].iter().zip(pair[1]).take_while(|(own, other)| own == other).count()]
    });
    shared.rev().max_by_key(|own| own.len()).filter(|own| !own.is_empty()).map(<[Symbol]>::to_vec)
}

/// The result has the same words, and no two bodies of a variable that begin with the same symbol.
pub fn factor_left(grammar: &Grammar) -> Result<Construction, Limit> {
    PARSER_SYMBOLS.check_size(grammar.size() as u64)?;
    let mut draft = GrammarDraft::of(grammar)?;
    for (head, _) in grammar.lines() {
        while let Some(shared) = longest_shared(&draft.rules_of(head)) {
            let mut alike = draft.rules_of(head);
            alike.retain(|(_, rule)| rule.body.starts_with(&shared));
            let helper = draft.symbols.fresh_variable(grammar.name(head));
            for (at, (id, rule)) in alike.iter().enumerate() {
                let factored = (at == 0).then(|| with_tail(head, &shared, &[helper.into()]));
                draft.replace(*id, Vec::from_iter(factored))?;
                draft.add(with_tail(helper, &rule.body[shared.len()..], &[]), Tone::Plain)?;
            }
            let sentence = say!(
                "{} bodies of {} begin with {}. That is written once, and a new {} chooses among \
                 the rests.",
                alike.len(),
                grammar.show(head),
                draft.symbols.show_form(&shared).toned(Tone::Accent),
                draft.symbols.show(helper).toned(Tone::Yes)
            );
            draft.step("Factor", sentence, Vec::new());
        }
    }
    if draft.history().entries().len() == grammar.rules.len() {
        let idea = say!(
            "No two bodies of a variable begin with the same symbol, so there is nothing to \
             factor."
        );
        return Ok(Construction::new(idea, Vec::new(), draft.into_stage(Vec::new())));
    }
    draft.step(
        "Result",
        say!(
            "No two bodies of a variable begin with the same symbol any more. The words are the \
             same."
        ),
        Vec::new(),
    );
    let idea = say!(
        "Where two bodies begin alike, the next symbol cannot choose between them. So the choice \
         is put off until they differ."
    );
    Ok(Construction::new(idea, Vec::new(), draft.into_stage(Vec::new())))
}
