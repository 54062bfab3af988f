//! Random grammars and machines, as text. They are full of ε-rules, cycles and useless parts on
//! purpose.

use fastrand::Rng;

fn string(rng: &mut Rng, symbols: &[&str], lengths: &[usize]) -> String {
    let text: String =
        (0..*rng.choice(lengths).unwrap()).map(|_| *rng.choice(symbols).unwrap()).collect();
    if text.is_empty() { "ε".into() } else { text }
}

pub fn grammar_text(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    // The second set holds the names that conversions like to make up.
    let names = if seed % 4 == 3 { ["S", "S_0", "C_a", "D_1"] } else { ["S", "A", "B", "C"] };
    let variables = &names[..rng.usize(1..=4)];
    let symbols = [variables, &["a", "b", "a", "b"]].concat();
    let line = |head: &&str| {
        let bodies: Vec<String> = (0..rng.usize(1..=3))
            .map(|_| string(&mut rng, &symbols, &[0, 1, 1, 2, 2, 3, 4]))
            .collect();
        format!("{head} -> {}\n", bodies.join(" | "))
    };
    variables.iter().map(line).collect()
}

pub fn pda_text(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let states = &["p", "q", "r"][..rng.usize(1..=3)];
    let accept = if rng.bool() { "empty stack" } else { rng.choice(states).unwrap() };
    let mut text = format!(
        "start: p\naccept: {accept}\nstack: {}\n",
        string(&mut rng, &["A", "Z"], &[0, 1, 1, 2])
    );
    for _ in 0..rng.usize(2..=7) {
        let (from, to) = (rng.choice(states).unwrap(), rng.choice(states).unwrap());
        let read = string(&mut rng, &["a", "b"], &[0, 0, 1, 1, 1, 1, 2]);
        let pop = string(&mut rng, &["A", "Z"], &[0, 0, 1, 1, 1, 2]);
        text += &format!(
            "{from}, {read}, {pop} -> {to}, {}\n",
            string(&mut rng, &["A", "Z"], &[0, 0, 0, 1, 1, 2, 3])
        );
    }
    text
}
