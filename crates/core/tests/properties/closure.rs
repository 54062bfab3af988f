use crate::oracle::{self, Words};
use crate::{grammar, machine, pda::accepted, random, word};
use cflab_core::closure::{self, Bracket, Brackets, Homomorphism, Regular};
use cflab_core::construction::Construction;
use cflab_core::cyk::Trace;
use cflab_core::grammar::Form;
use cflab_core::normal_form::{Convention, Conversion};
use cflab_core::notation::{Word, read_device};
use cflab_core::tree::Order;
use cflab_core::{Device, Limit};
use fastrand::Rng;

const LONGEST: usize = 4;

/// A grammar or a machine, with its words.
pub fn operand(seed: u64, longest: usize) -> (Device, Words) {
    if seed.is_multiple_of(3) {
        let pda = machine(&random::pda_text(seed));
        (Device::Pda(pda.clone()), accepted(&pda, longest))
    } else {
        let given = grammar(&random::grammar_text(seed));
        (Device::Grammar(given.clone()), oracle::words(&given, longest))
    }
}

/// By way of its printed text, as the next construction would get it.
fn words_of(built: Result<Construction, Limit>) -> Words {
    match read_device(&built.unwrap().result().print()).value.unwrap() {
        Device::Grammar(result) => oracle::words(&result, LONGEST),
        Device::Pda(pda) => accepted(&pda, LONGEST),
    }
}

fn product(a: &Words, b: &Words) -> Words {
    a.iter()
        .flat_map(|a| b.iter().map(move |b| format!("{a}{b}")))
        .filter(|word| word.len() <= LONGEST)
        .collect()
}

fn starred(words: &Words) -> Words {
    (0..LONGEST).fold(Words::from([String::new()]), |all, _| &all | &product(&all, words))
}

/// A regular expression with its short words.
fn regex(rng: &mut Rng, depth: usize) -> (String, Words) {
    if depth == 0 {
        let (text, word) =
            rng.choice([("a", "a"), ("b", "b"), ("a", "a"), ("b", "b"), ("ε", "")]).unwrap();
        return (text.into(), [word.into()].into());
    }
    let ((left, a), (right, b)) = (regex(rng, depth - 1), regex(rng, depth - 1));
    match rng.u8(..6) {
        0 => (format!("({left}|{right})"), &a | &b),
        1 => (format!("({left} + {right})"), &a | &b),
        2 => (format!("({left})*"), starred(&a)),
        3 => (format!("({left})^+"), product(&a, &starred(&a))),
        _ => (format!("{left}{right}"), product(&a, &b)),
    }
}

pub fn regular(text: &str) -> Regular {
    Regular::read(text, &Default::default()).value.unwrap()
}

#[test]
fn constructions_on_grammars_agree_with_the_operations_on_word_sets() {
    let mut substitutions = 0;
    for seed in 0..120 {
        let ((first, a), (second, b)) =
            (operand(seed, LONGEST), operand(seed * 7 + 1_000, LONGEST));
        assert_eq!(words_of(closure::union(&first, &second)), &a | &b);
        assert_eq!(words_of(closure::concatenation(&first, &second)), product(&a, &b));
        assert_eq!(words_of(closure::star(&first)), starred(&a));
        assert_eq!(
            words_of(closure::reversal(&first)),
            a.iter().map(|word| word.chars().rev().collect()).collect()
        );
        let swapped = a.iter().map(|word| {
            word.chars().map(|c| if c == 'a' { "ba" } else { "a" }).collect::<String>()
        });
        assert_eq!(
            words_of(closure::image(&first, &Homomorphism::read("a=ba, h(b) -> a").value.unwrap())),
            swapped.filter(|word| word.len() <= LONGEST).collect()
        );
        if !b.contains("") {
            substitutions += 1;
            let for_b = Device::Grammar(grammar("S -> a | Sb"));
            let images = [b, oracle::words(&for_b.to_grammar().unwrap(), LONGEST)];
            let substituted = |word: &String| {
                word.bytes().fold(Words::from([String::new()]), |all, c| {
                    product(&all, &images[usize::from(c - b'a')])
                })
            };
            assert_eq!(
                words_of(closure::substitution(&first, &[("a", &second), ("b", &for_b)])),
                a.iter().flat_map(substituted).collect()
            );
        }
    }
    assert!(substitutions > 20, "{substitutions}");
}

#[test]
fn constructions_on_machines_agree_with_the_operations_on_word_sets() {
    for seed in 0..120 {
        let (device, words) = operand(seed, 2 * LONGEST);
        let short = || oracle::all_words("ab", LONGEST).into_iter();
        let (text, matching) = regex(&mut Rng::with_seed(seed), 3);
        assert_eq!(accepted(regular(&text).automaton(), LONGEST), matching, "{text}");
        assert_eq!(
            words_of(closure::intersection(&device, &regular(&text))),
            &words & &matching,
            "{text}"
        );
        let typed = regular("start: s\naccept: t\ns, ab -> u\ns, b -> t\nu, ε -> t");
        let completes =
            |word: &String| ["ab", "b"].iter().any(|end| words.contains(&format!("{word}{end}")));
        assert_eq!(
            words_of(closure::quotient(&device, &typed)),
            short().filter(completes).collect()
        );
        let images = [["ab", "b"], ["", "aa"], ["b", "a"], ["c", "ba"]][seed as usize % 4];
        let homomorphism =
            Homomorphism::read(&format!("a={},b={}", images[0], images[1])).value.unwrap();
        let maps_into = |word: &String| {
            words.contains(&word.bytes().map(|c| images[usize::from(c - b'a')]).collect::<String>())
        };
        assert_eq!(
            words_of(closure::preimage(&device, &homomorphism)),
            short().filter(maps_into).collect()
        );
    }
}

#[test]
fn a_quotient_by_an_infinite_language_looks_past_any_length() {
    let result =
        words_of(closure::quotient(&Device::Grammar(grammar("S -> aSbbbbb | ε")), &regular("b*")));
    assert_eq!(
        result,
        ["", "a", "aa", "aaa", "aaaa", "ab", "aab", "aaab", "abb", "aabb", "abbb"]
            .map(String::from)
            .into()
    );
}

#[test]
fn finite_automata_and_right_linear_grammars_convert_both_ways() {
    for seed in 0..150 {
        let (text, matching) = regex(&mut Rng::with_seed(seed), 3);
        let linear =
            closure::automaton_to_grammar(&regular(&text)).unwrap().result().to_grammar().unwrap();
        assert!(
            Form::RightLinear.holds(&linear) && oracle::words(&linear, LONGEST) == matching,
            "{text}"
        );
        assert_eq!(words_of(closure::grammar_to_automaton(&linear)), matching);
    }
    let general = grammar("S -> abS | A | b; A -> ε | ba");
    assert_eq!(words_of(closure::grammar_to_automaton(&general)), oracle::words(&general, LONGEST));
}

#[test]
fn how_plus_was_read_is_said_and_a_size_past_the_limit_is_named() {
    let said =
        |text: &str| Regular::read(text, &Default::default()).report.diagnostics[0].message.clone();
    assert!(
        said("a+b").contains("read as a union")
            && said("(ab)+").contains("read as “one or more”")
            && said("(a").contains("never closed")
    );
    let cycle: String =
        (0..1_000).map(|at| format!("s{at}, a -> s{}\n", (at + 1) % 1_000)).collect();
    let wide = grammar(&format!(
        "S -> {}",
        (1..300).map(|length| "a".repeat(length)).collect::<Vec<_>>().join(" | ")
    ));
    let limit = closure::intersection(
        &Device::Grammar(wide),
        &regular(&format!("start: s0\naccept: s0\n{cycle}")),
    )
    .unwrap_err();
    assert_eq!(
        limit.to_string(),
        "Limit reached: this would need up to 302,000 moves, and the limit is 200,000."
    );
}

/// Builds all strings of `D ∩ R` bracket by bracket, without looking at the grammar, and erases
/// them.
#[test]
fn the_image_of_dyck_and_regular_is_the_language() {
    let mut unfolded = 0;
    for seed in 0..150 {
        let given = grammar(&random::grammar_text(seed));
        let normal = Conversion::chomsky(&given, &Convention::default()).unwrap().result().clone();
        let brackets = Brackets::new(&normal);
        let mut images = Words::new();
        let mut pending: Vec<(Option<Bracket>, Vec<Bracket>, usize, String)> =
            vec![(None, Vec::new(), 0, String::new())];
        while let Some((last, open, length, image)) = pending.pop() {
            if open.is_empty() && brackets.may_follow(last, None) {
                images.insert(image.clone());
            }
            // A word of 3 symbols has 4 · (2 · 3 − 1) brackets, and is at most 3 deep.
            for next in
                brackets.all().filter(|&next| length < 20 && brackets.may_follow(last, Some(next)))
            {
                let mut open = open.clone();
                let fits =
                    if next.opens { open.len() < 3 } else { open.pop() == Some(next.partner()) };
                open.extend(next.opens.then_some(next));
                pending.extend(fits.then(|| {
                    (
                        Some(next),
                        open,
                        length + 1,
                        image.clone()
                            + brackets.image(next).map_or("", |terminal| normal.name(terminal)),
                    )
                }));
            }
        }
        assert_eq!(images, oracle::words(&given, 3), "seed {seed}");
        for sample in images {
            unfolded += 1;
            let trace = Trace::new(normal.clone(), word(&sample, &normal)).unwrap();
            let tree = trace.tree().unwrap();
            let names = brackets
                .unfold(tree, &tree.derivation(Order::Leftmost))
                .into_iter()
                .map(|(_, bracket)| bracket.unwrap().name());
            let string = Word::from_names(names, brackets.bracket_grammar().terminals());
            assert_eq!(
                cflab_core::tree::Parser::new(brackets.bracket_grammar()).accepts(&string),
                Ok(true)
            );
        }
    }
    assert!(unfolded > 100, "{unfolded}");
}
