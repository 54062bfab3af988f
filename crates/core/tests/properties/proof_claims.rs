//! Reads what the cases of a written proof claim. Wording that is not listed here fails the test.

use crate::coverage::Coverage;
use cflab_core::language::{Language, Listing};
use cflab_core::pumping::{Argument, ArgumentStep, Letters};

/// What the heading of a case says of its divisions.
#[derive(Clone, Copy)]
pub enum Heading {
    WindowLacks(char),
    PartsLack(char),
    PartsHold(char),
    PartIsMixed,
    /// It names blocks or nothing, which is what `Argument::covers` decides by.
    ByPlacement,
}

pub fn headings(argument: &Argument, coverage: &mut Coverage) -> Vec<Heading> {
    let mut headings = Vec::new();
    for case in 0..argument.case_count() {
        let text = argument.case_heading(case, Letters::default()).to_string();
        let letter = text.chars().nth_back(1).unwrap();
        let heading = coverage.recognise(
            &text,
            &[
                ("vwx has no", Heading::WindowLacks(letter)),
                ("vx has no", Heading::PartsLack(letter)),
                ("vx has at least one", Heading::PartsHold(letter)),
                ("mixes", Heading::PartIsMixed),
                ("vwx lies within", Heading::ByPlacement),
                ("vx takes letters only from", Heading::ByPlacement),
                ("vx takes letters from", Heading::ByPlacement),
                ("vx takes nothing from", Heading::ByPlacement),
                ("any division", Heading::ByPlacement),
                ("one of v and x is empty", Heading::ByPlacement),
                (", and x ", Heading::ByPlacement),
            ],
        );
        if let Heading::WindowLacks(_) | Heading::PartsLack(_) | Heading::PartsHold(_) = heading {
            assert!(argument.z().shape().contains(&letter), "no letter of z ends: {text}");
        }
        headings.push(heading);
    }
    headings
}

/// What a sentence in the body of a case says of the words of the language.
#[derive(Clone, Copy)]
enum Claim {
    /// No word has one of the forms that it names.
    NoWordHasForm,
    /// Each word obeys the laws after this phrase; or each of its form, if it names one.
    LawsAfter(&'static str),
    /// It speaks of the pumped word, which is checked by playing the game.
    Nothing,
}

/// It marks a case that has no reason in words.
pub const BY_ARITHMETIC: &str = "Whatever the lengths";

const SENTENCES: &[(&str, Claim)] = &[
    ("The result has the form", Claim::NoWordHasForm),
    ("The letters then come in an order", Claim::NoWordHasForm),
    ("A word of L has", Claim::LawsAfter(" has ")),
    ("A word of L of the form", Claim::LawsAfter(" has ")),
    ("In a word of L of the form", Claim::LawsAfter(", ")),
    ("Take i =", Claim::Nothing),
    ("There are then", Claim::Nothing),
    ("There are still", Claim::Nothing),
    ("Then block", Claim::Nothing),
    (BY_ARITHMETIC, Claim::Nothing),
    ("∉ L", Claim::Nothing),
];

/// What the cases of a proof say of all words must hold for the first ones.
pub fn assert_reasons_hold(proof: &Argument, language: &Language, coverage: &mut Coverage) {
    let mut listing = Listing::of(language).unwrap();
    let words: Vec<String> = (0..14)
        .flat_map(|_| listing.next_level(50).unwrap().words)
        .map(|word| word.concat())
        .collect();
    let mut cases = proof.paragraphs(Letters::default());
    cases.retain(|paragraph| matches!(paragraph.step, ArgumentStep::Division(_)));
    assert_eq!(cases.len(), proof.case_count());
    for case in cases {
        for sentence in case.body.to_string().trim_end_matches('.').split(". ") {
            assert_sentence_holds(sentence, &words, coverage);
        }
    }
}

fn assert_sentence_holds(sentence: &str, words: &[String], coverage: &mut Coverage) {
    let forms = named_forms(sentence);
    match coverage.recognise(sentence, SENTENCES) {
        Claim::NoWordHasForm => {
            assert!(!forms.is_empty(), "no form is named: {sentence}");
            for word in words {
                assert!(!forms.contains(&form_of(word)), "{word}: {sentence}");
            }
        }
        Claim::LawsAfter(phrase) => {
            let (_, laws) = sentence.split_once(phrase).unwrap();
            let is_meant = |word: &&String| forms.iter().all(|form| *form == form_of(word));
            for word in words.iter().filter(is_meant) {
                for law in laws.split(", ") {
                    let law = law.trim_start_matches("and ");
                    assert!(obeys(word, law, coverage), "{word}: {law}");
                }
            }
        }
        Claim::Nothing => {}
    }
}

/// The letters of each form like `a⁺b⁺` in the sentence.
fn named_forms(sentence: &str) -> Vec<Vec<char>> {
    let forms = sentence.split(' ').filter(|token| token.contains("^{+}"));
    forms.map(|form| form.chars().filter(char::is_ascii_alphanumeric).collect()).collect()
}

fn blocks(word: &str) -> impl Iterator<Item = &[u8]> {
    word.as_bytes().chunk_by(|left, right| left == right)
}

fn form_of(word: &str) -> Vec<char> {
    blocks(word).map(|block| char::from(block[0])).collect()
}

/// Whether a law holds, given the values of its blanks from left to right.
type Law = fn(&[usize]) -> bool;

/// The laws that the tests meet. Each `_` stands for a number, a count of letters or the length of
/// a block.
const LAWS: &[(&str, Law)] = &[
    ("exactly _ _", |blank| blank[1] == blank[0]),
    ("at least _ _", |blank| blank[1] >= blank[0]),
    ("at most _ _", |blank| blank[1] <= blank[0]),
    ("as many _ as _", |blank| blank[0] == blank[1]),
    ("at least as many _ as _", |blank| blank[0] >= blank[1]),
    ("_ times as many _ as _", |blank| blank[1] == blank[0] * blank[2]),
    ("at least _ times as many _ as _", |blank| blank[1] >= blank[0] * blank[2]),
    ("more _ than _", |blank| blank[0] > blank[1]),
    ("exactly _ more _ than _", |blank| blank[1] == blank[2] + blank[0]),
    ("at least _ more _ than _", |blank| blank[1] >= blank[2] + blank[0]),
    ("exactly _ _ for every _ _", |blank| blank[1] * blank[2] == blank[0] * blank[3]),
    ("at least _ _ for every _ _", |blank| blank[1] * blank[2] >= blank[0] * blank[3]),
    ("_ is as long as _", |blank| blank[0] == blank[1]),
    ("_ is at least as long as _", |blank| blank[0] >= blank[1]),
    ("_ is _ times as long as _", |blank| blank[0] == blank[1] * blank[2]),
    ("_ is at least _ times as long as _", |blank| blank[0] >= blank[1] * blank[2]),
    ("_ is longer than _", |blank| blank[0] > blank[1]),
    ("_ is exactly _ longer than _", |blank| blank[0] == blank[2] + blank[1]),
    ("_ is at least _ longer than _", |blank| blank[0] >= blank[2] + blank[1]),
];

fn obeys(word: &str, law: &str, coverage: &mut Coverage) -> bool {
    // One token for each value, and one spelling for each phrase.
    let law = law.replace("block ", "block").replace("twice", "two times");
    if coverage.says(&law, " = ") {
        let (left, right) = law.split_once(" = ").unwrap();
        return sum(left, word) == sum(right, word);
    }
    if coverage.says(&law, " ≥ ") {
        let (left, right) = law.split_once(" ≥ ").unwrap();
        return sum(left, word) >= sum(right, word);
    }

    let blanks: Vec<usize> = law.split(' ').filter_map(|token| value(token, word)).collect();
    let blanked = |token| if value(token, word).is_some() { "_" } else { token };
    let pattern = law.split(' ').map(blanked).collect::<Vec<_>>().join(" ");
    let mut is_obeyed = None;
    for &(known, holds) in LAWS {
        if coverage.case(known, known == pattern) {
            is_obeyed = Some(holds(&blanks));
        }
    }
    is_obeyed.unwrap_or_else(|| panic!("no known law reads: {pattern}"))
}

/// The value in `word` of a sum like `2·#a + |block1| + 1`.
fn sum(text: &str, word: &str) -> usize {
    let factor = |token: &str| {
        value(token.trim_matches(['#', '|']), word).unwrap_or_else(|| panic!("{token} in {text}"))
    };
    text.split(" + ").map(|summand| summand.split('·').map(factor).product::<usize>()).sum()
}

/// The value in `word` of a token like `two`, `12`, `a’s`, `a` or `block1`; `None` for any other.
fn value(token: &str, word: &str) -> Option<usize> {
    const NUMBERS: [&str; 10] =
        ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
    if let Some(number) = token.strip_prefix("block") {
        let block = blocks(word).nth(number.parse::<usize>().unwrap() - 1);
        return Some(block.unwrap().len());
    }
    let letter = token.trim_end_matches("’s");
    if ["a", "b", "c", "d"].contains(&letter) {
        return Some(word.matches(letter).count());
    }
    NUMBERS.iter().position(|&number| number == token).or(token.parse().ok())
}
