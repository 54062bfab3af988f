//! The ways to cut an answer into rules and symbols. Each reads the text under other directives.

use super::context::{Context, foreign_characters, written_terminals};
use super::fitting::{fitted, with_digit_apart, with_empty_word};
use crate::grammar::Grammar;
use crate::names::{NameParts, Names};
use crate::notation::directives::{Directive, spells_empty};
use crate::notation::grammar::outline::Outline;
use crate::notation::grammar::read::read_with;
use crate::notation::guess::{Guess, Guessed};
use crate::notation::token::{Token, spells, trim, words};
use crate::word::Word;
use rustc_hash::FxHashMap;

/// So many heads are tried one by one as several symbols.
const MOST_APART: usize = 3;
/// A longer text is not read again for the unlikelier meanings of its signs.
const MOST_SPECULATED_BYTES: usize = 20_000;
/// A guess names at most so many terminals or heads.
const MOST_NAMED: usize = 3;

const BARS: [&str; 6] = ["/", "+", ",", ";", "\\", "or"];
const SEPARATORS: [&str; 4] = [",", "·", ".", ";"];

/// The meaning that signs of a text may have, besides the one that they have without the problem.
pub(super) struct Signs {
    /// Those that may stand for the bar, in a text that has none.
    bars: Vec<&'static str>,
    /// The text with quotes around each `#` or `|` that may be a terminal.
    requoted: Option<String>,
}

impl Signs {
    pub fn of(text: &str, outline: &Outline, alphabet: &Names) -> Signs {
        let mut bars = Vec::new();
        if !outline.has_bars() {
            bars.extend(BARS.into_iter().filter(|sign| stands_between(sign, outline)));
        }
        Signs { bars, requoted: with_terminals_quoted(text, outline, alphabet) }
    }
}

/// Whether some right side has `sign`, and none begins or ends with it, as `a+` does.
fn stands_between(sign: &str, outline: &Outline) -> bool {
    let mut is_written = false;
    for rule in &outline.rules {
        let tokens = trim(&rule.right_side);
        let parts: Vec<&[Token]> =
            if sign.len() > 1 { words(tokens).collect() } else { tokens.chunks(1).collect() };
        let is_sign = |part: &&[Token]| spells(part, sign);
        if parts.first().is_some_and(is_sign) || parts.last().is_some_and(is_sign) {
            return false;
        }
        is_written |= parts.iter().any(is_sign);
    }
    is_written
}

/// Where the alphabet has them, quotes each `#` of a comment after a rule, and each bar without
/// gaps, as in `R -> R|R | a`. `None` if there is no such sign.
fn with_terminals_quoted(text: &str, outline: &Outline, alphabet: &Names) -> Option<String> {
    let mut places = Vec::new();
    for (span, comment) in &outline.lexed.trailing_comments {
        if alphabet.contains("#") && comment.starts_with('#') {
            let marks = text.get(span.range())?.match_indices('#');
            places.extend(marks.map(|(at, _)| span.range().start + at));
        }
    }
    for tokens in outline.rules.iter().flat_map(|rule| rule.right_side.windows(3)) {
        let is_glued_bar = tokens[1].is_bar() && !tokens[0].is_space() && !tokens[2].is_space();
        let place = tokens[1].span.range();
        if alphabet.contains("|") && is_glued_bar && text.get(place.clone()) == Some("|") {
            places.push(place.start);
        }
    }
    if places.is_empty() {
        return None;
    }
    places.sort_unstable();
    let mut quoted = String::new();
    for (at, character) in text.char_indices() {
        if places.binary_search(&at).is_ok() {
            quoted.extend(['"', character, '"']);
        } else {
            quoted.push(character);
        }
    }
    Some(quoted)
}

/// The cuts of `text`, each fitted to the alphabet. `plain` is the text as it reads without the
/// problem, if it does.
pub(super) fn cuts(
    text: &str,
    plain: Option<&Grammar>,
    signs: &Signs,
    context: &Context,
) -> Vec<Guessed<Grammar>> {
    let heads = match plain {
        Some(grammar) => head_names(grammar),
        None => heads_when_read_as_words(text, context),
    };
    let heads: Vec<&str> = heads.iter().map(String::as_str).collect();
    let mut assumed = Vec::new();
    if plain.is_none() {
        let long_heads = heads.iter().filter(|head| NameParts::of(head).base.chars().count() > 1);
        assumed.extend(long_heads.take(MOST_NAMED).map(|&head| Guess::OneVariable(head.into())));
    }
    let mut cutter = Cutter {
        context,
        plain: plain.map(|grammar| fitted(grammar, context)),
        declarations: declarations(&heads, context),
        assumed,
        cuts: Vec::new(),
    };
    cutter.cut_by_declarations(text, &heads);
    cutter.cuts.extend(cutter.plain.clone().map(Guessed::plain));
    if text.len() <= MOST_SPECULATED_BYTES {
        cutter.speculate(text, signs);
    }
    cutter.cuts
}

struct Cutter<'a> {
    context: &'a Context<'a>,
    plain: Option<Grammar>,
    /// They tell the reader the symbols of the problem, and the heads of the answer.
    declarations: Vec<Directive>,
    /// What the declarations assume.
    assumed: Vec<Guess>,
    cuts: Vec<Guessed<Grammar>>,
}

impl Cutter<'_> {
    /// In bodies, all clashing heads are taken apart, then none, then one at a time.
    fn cut_by_declarations(&mut self, text: &str, heads: &[&str]) {
        let clashing = clashing_heads(heads, self.context);
        let mut choices = vec![clashing.clone(), Vec::new()];
        choices.extend(clashing.iter().take(MOST_APART).map(|&head| vec![head]));
        choices.dedup();
        for taken_apart in choices {
            let open_heads = if taken_apart.is_empty() { &clashing[..] } else { &[] };
            let guesses = taken_apart.iter().map(|&head| Guess::Apart(head.to_owned())).collect();
            let Some(cut) = self.cut(text, declaring("apart", taken_apart), guesses) else {
                continue;
            };
            self.cuts.push(cut.clone());
            for head in open_heads.iter().take(MOST_APART) {
                self.cuts.extend(with_digit_apart(&cut, head));
            }
        }
    }

    /// Gives signs another meaning. Such a cut is kept only if it leaves no more foreign symbols
    /// than a sign for ε would explain.
    fn speculate(&mut self, text: &str, signs: &Signs) {
        let Context { alphabet, stated, .. } = self.context;
        let mut trials = Vec::new();
        if alphabet.has_words() {
            trials.push(self.cut(text, [Directive::new("symbols", ["letters"])], Vec::new()));
        }
        // Here λ may be a terminal, and no sign is an operator.
        let mut literally = vec![Directive::new("bnf", [])];
        literally.extend(declaring("terminals", alphabet.iter().filter(|name| spells_empty(name))));
        trials.push(self.cut(text, literally, Vec::new()));
        if let Some(requoted) = &signs.requoted {
            trials.push(self.cut(requoted, [], Vec::new()));
        }
        // Only a sign that would otherwise be a foreign terminal gets another meaning.
        let is_foreign = |sign: &&str| {
            let is_written = |cut: &Guessed<Grammar>| cut.value.terminals().contains(sign);
            let is_word = *sign == "or";
            !alphabet.contains(sign)
                && !stated.settles(sign)
                && (is_word || self.cuts.iter().any(is_written))
        };
        for sign in signs.bars.iter().copied().filter(is_foreign) {
            trials.push(self.cut(text, declaring("bar", [sign]), vec![Guess::Bar(sign)]));
        }
        for sign in SEPARATORS.into_iter().filter(is_foreign) {
            let guesses = vec![Guess::Separator(sign)];
            trials.push(self.cut(text, declaring("separator", [sign]), guesses));
        }
        for cut in trials.into_iter().flatten() {
            let with_empty = with_empty_word(&cut, self.context);
            let best = with_empty.as_ref().unwrap_or(&cut);
            if foreign_characters(&best.value, alphabet) == 0 {
                self.cuts.push(cut);
            }
        }
    }

    /// Reads the text under the declarations and `more`, which assume `guesses`.
    fn cut(
        &self,
        text: &str,
        more: impl IntoIterator<Item = Directive>,
        mut guesses: Vec<Guess>,
    ) -> Option<Guessed<Grammar>> {
        let mut directives = self.declarations.clone();
        directives.extend(more);
        let value = fitted(&read_with(text, &directives).value?, self.context);
        if guesses.is_empty()
            && let Some(plain) = &self.plain
        {
            guesses = recovered_terminals(&value, plain, self.context.alphabet);
        }
        guesses.extend_from_slice(&self.assumed);
        Some(Guessed { value, guesses })
    }
}

/// The terminals that `cut` has where `plain` has something else that makes sense, like a comment
/// or an operator. To find them inside a foreign symbol is no guess.
fn recovered_terminals(cut: &Grammar, plain: &Grammar, alphabet: &Names) -> Vec<Guess> {
    let mut surplus: FxHashMap<&str, isize> = FxHashMap::default();
    for name in written_terminals(cut) {
        *surplus.entry(name).or_default() += 1;
    }
    for name in written_terminals(plain) {
        *surplus.entry(name).or_default() -= 1;
    }
    let foreign: String =
        plain.terminals().iter().filter(|name| !alphabet.contains(name)).collect();
    let is_recovered =
        |name: &&str| surplus.get(name).is_some_and(|&more| more > 0) && !foreign.contains(name);
    let mut recovered: Vec<&str> = alphabet.iter().filter(is_recovered).collect();
    // The letters after a `#` come back with it, and need no word of their own.
    let is_sign = |name: &&str| !name.starts_with(char::is_alphanumeric);
    if recovered.iter().any(is_sign) {
        recovered.retain(is_sign);
    }
    recovered.into_iter().take(MOST_NAMED).map(|name| Guess::Terminal(name.to_owned())).collect()
}

fn head_names(grammar: &Grammar) -> Vec<String> {
    grammar.lines().into_iter().map(|(head, _)| grammar.name(head).to_owned()).collect()
}

/// The heads of a text that cannot be read as it stands, perhaps because a head like `Ua` was taken
/// for two symbols.
fn heads_when_read_as_words(text: &str, context: &Context) -> Vec<String> {
    let as_words = read_with(text, &[Directive::new("symbols", ["words"])]);
    let heads = as_words.value.as_ref().map(head_names).unwrap_or_default();
    // `Ua` may be `Uₐ`, typed plainly. `Sa` begins with a known symbol, so it is two symbols.
    let may_be_one_name = |head: &&String| {
        let Some(first) = head.chars().next() else { return false };
        let initial = first.to_string();
        let is_known = match context.question {
            Some(question) => question.has_name(&initial),
            None => context.has_name(&initial) || **head != initial && heads.contains(&initial),
        };
        first.is_uppercase() && !is_known
    };
    heads.iter().filter(may_be_one_name).cloned().collect()
}

/// The line `%directive names…`. `None` if there are no names, as that would be an error.
fn declaring<'a>(
    directive: &'static str,
    names: impl IntoIterator<Item = &'a str>,
) -> Option<Directive> {
    let names: Vec<&str> = names.into_iter().collect();
    if names.is_empty() { None } else { Some(Directive::new(directive, names)) }
}

fn declarations(heads: &[&str], context: &Context) -> Vec<Directive> {
    let mut directives = Vec::new();
    let variables = variable_names(heads, context.question);
    directives.extend(declaring("variables", variables.iter().map(String::as_str)));
    let stays_terminal = |name: &&str| !heads.contains(name) && !spells_empty(name);
    directives.extend(declaring("terminals", context.alphabet.iter().filter(stays_terminal)));
    if !context.alphabet.has_words() {
        directives.push(Directive::new("symbols", ["letters"]));
    }
    directives
}

/// The names to declare as variables: the answer's heads, and the question's variables.
fn variable_names(heads: &[&str], question: Option<&Grammar>) -> Vec<String> {
    let mut names: Vec<String> = heads.iter().map(|&head| head.to_owned()).collect();
    if let Some(question) = question {
        for variable in question.used_variables() {
            let name = question.name(variable);
            names.push(name.to_owned());
            // `D₁` is typed as `D1`, unless that could be `D` and the terminal 1.
            let NameParts { base, subscript, .. } = NameParts::of(name);
            if subscript.parse::<u32>().is_ok() && !question.has_name(base) {
                names.push(name.replace(['_', '{', '}'], ""));
            }
        }
    }
    names.retain(|name| !spells_empty(name));
    names
}

/// The heads that could also be a string of one-letter symbols, like `S0` in the body `0S0`.
fn clashing_heads<'a>(heads: &[&'a str], context: &Context) -> Vec<&'a str> {
    let mut names: Vec<&str> = context.alphabet.iter().chain(heads.iter().copied()).collect();
    if let Some(question) = context.question {
        names.extend(question.variables().map(|variable| question.name(variable)));
    }
    let mut letters = Names::default();
    for name in names.into_iter().filter(|name| name.chars().count() == 1) {
        letters.intern(name);
    }
    let spells_letters = |head: &&str| {
        Word::read(head, &letters)
            .is_ok_and(|word| word.len() > 1 && word.first_foreign().is_none())
    };
    let is_open = |head: &&str| !context.stated.declares_variable(head);
    heads.iter().copied().filter(spells_letters).filter(is_open).collect()
}
