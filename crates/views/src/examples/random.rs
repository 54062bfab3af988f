//! Exercises from a seed. Candidates are drawn until one is worth doing; a test pins what some seeds give.

use cflab_core::cyk::{Cell, Trace};
use cflab_core::grammar::{Form, Marking, Property};
use cflab_core::normal_form::{Convention, Conversion};
use cflab_core::notation::{Word, read_grammar, read_pda};
use fastrand::Rng;

type Texts = Vec<(&'static str, String)>;

/// The link keys of an exercise for this view.
pub fn exercise(route: &str, seed: u32) -> Texts {
    let mut rng = Rng::with_seed(seed.into());
    let draw = match route {
        "normal-forms" => for_normal_form,
        "pda" => for_pda,
        _ => for_cyk,
    };
    (0..20_000).find_map(|_| draw(&mut rng)).unwrap_or_default()
}

/// By `u32`, since `usize` would give other numbers in the browser than in tests.
fn pick<'a>(rng: &mut Rng, options: &[&'a str]) -> &'a str {
    options[rng.u32(..options.len() as u32) as usize]
}

fn string(rng: &mut Rng, symbols: &[&str], lengths: std::ops::RangeInclusive<u32>) -> String {
    (0..rng.u32(lengths)).map(|_| pick(rng, symbols)).collect()
}

/// A table that is neither nearly empty nor nearly full.
fn for_cyk(rng: &mut Rng) -> Option<Texts> {
    let variables = ["S", "A", "B", "C"];
    let ends = [string(rng, &variables, 2..=2), "a".to_owned(), "b".to_owned(), pick(rng, &["a", "b"]).to_owned()];
    let lines: Vec<String> = variables
        .iter()
        .zip(ends)
        .map(|(head, end)| format!("{head} -> {} | {end}", string(rng, &variables, 2..=2)))
        .collect();
    let (text, word) = (lines.join("\n"), string(rng, &["a", "b"], 5..=5));
    let reading = read_grammar(&text);
    let grammar = reading.value.filter(|_| reading.report.diagnostics.is_empty())?;
    let is_connected = Marking::new(&grammar, Property::Reachable).order().len() == 4;
    let trace = Trace::new(grammar.clone(), Word::read(&word, grammar.terminals()).ok()?).ok()?;
    let sizes: Vec<usize> = (0..4)
        .flat_map(|start| (start + 2..=5).map(move |end| Cell { start, end }))
        .map(|cell| trace.table().entries(cell).count())
        .collect();
    let is_varied =
        (1..=3).contains(&sizes.iter().filter(|&&size| size == 0).count()) && sizes.contains(&2) && !sizes.contains(&4);
    (is_connected && is_varied && word.contains("ab") && (trace.accepts() || rng.u32(..4) == 0))
        .then(|| vec![("g", text), ("w", word)])
}

/// Every kind of fault occurs, and the result is small enough for paper.
fn for_normal_form(rng: &mut Rng) -> Option<Texts> {
    let symbols = ["S", "A", "B", "A", "B", "a", "b", "a", "b"];
    let mut body = |lengths| string(rng, &symbols, lengths);
    let text = format!(
        "S -> {} | {}\nA -> {} | ε\nB -> {} | {}",
        body(2..=3),
        body(1..=2),
        body(2..=3),
        body(1..=2),
        body(1..=1)
    );
    let reading = read_grammar(&text);
    let grammar = reading.value.filter(|_| reading.report.diagnostics.is_empty())?;
    let result = Conversion::chomsky(&grammar, &Convention::default()).ok()?.result().rules().len();
    let is_loop_free = grammar.rules().iter().all(|rule| rule.unit() != Some(rule.head));
    (Form::Chomsky.faults(&grammar).len() == 4 && is_loop_free && (10..=18).contains(&result))
        .then(|| vec![("g", text), ("w", String::new())])
}

/// A deterministic machine, and a word whose accepting run passes all its states and piles up the stack.
fn for_pda(rng: &mut Rng) -> Option<Texts> {
    let mut text = "start: q0\naccept: q2\nstack: Z".to_owned();
    for (from, to) in [("q0", "q0"), ("q0", "q0"), ("q0", "q1"), ("q1", "q1"), ("q1", "q1")] {
        let (pop, push) = if to == "q0" {
            ("ε", pick(rng, &["A", "B", "AB", "AA", "BA"]))
        } else {
            (pick(rng, &["A", "B"]), pick(rng, &["ε", "ε", "ε", "B"]))
        };
        text += &format!("\n{from}, {}, {pop} -> {to}, {push}", pick(rng, &["a", "b", "c"]));
    }
    text += "\nq1, ε, Z -> q2, Z";
    let reading = read_pda(&text);
    let pda = reading.value.filter(|pda| {
        reading.report.diagnostics.is_empty() && pda.moves().len() == 6 && pda.conflicts().next().is_none()
    })?;
    let words: Vec<String> = (0..40).map(|_| string(rng, &["a", "b", "c"], 5..=6)).collect();
    let is_accepted = |word: &String| Word::read(word, pda.inputs()).and_then(|word| pda.accepts(&word)) == Ok(true);
    words.into_iter().find(is_accepted).map(|word| vec![("m", text), ("w", word)])
}

#[cfg(test)]
mod tests {
    use super::exercise;

    #[test]
    fn every_seed_gives_an_exercise_and_few_repeat() {
        for route in ["cyk", "normal-forms", "pda"] {
            let all: std::collections::BTreeSet<_> = (0..30).map(|seed| exercise(route, seed)).collect();
            assert!(all.len() >= 28 && all.iter().all(|texts| texts.len() == 2), "{route}");
        }
    }

    /// Links may hold just a seed, so these must never change.
    #[test]
    fn a_seed_keeps_its_exercise() {
        let texts = ["cyk", "normal-forms", "pda"]
            .map(|route| exercise(route, 7).into_iter().map(|text| text.1 + "\n").collect::<String>());
        assert_eq!(texts.concat(), include_str!("../../../../tests/formats/seed-7.txt"));
    }
}
