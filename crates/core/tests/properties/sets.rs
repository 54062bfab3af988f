use crate::{grammar, machine, oracle, pda::accepted, random};
use cflab_core::Device;
use cflab_core::language::{Comparison, Language, Listing, SetNotation};

fn sets(text: &str) -> SetNotation {
    let reading = SetNotation::read(text);
    let read = reading.value.unwrap_or_else(|| panic!("{text}: {:?}", reading.report.diagnostics));
    // So each test also shows that the typeset form means the same.
    let shown = read.show().to_string();
    SetNotation::read(&shown).value.unwrap_or_else(|| panic!("{text} is shown as {shown}"))
}

/// The lengths of the runs of `letters`, if the word is just those runs in that order.
fn runs<const N: usize>(word: &str, letters: &str) -> Option<[usize; N]> {
    let mut rest = word;
    let lengths: Vec<usize> = letters
        .chars()
        .map(|c| {
            let before = rest.len();
            rest = rest.trim_start_matches(c);
            before - rest.len()
        })
        .collect();
    lengths.try_into().ok().filter(|_| rest.is_empty())
}

#[test]
fn membership_and_listing_agree_with_plain_predicates() {
    fn count(word: &str, letter: char) -> usize {
        word.matches(letter).count()
    }
    fn reversed(word: &str) -> String {
        word.chars().rev().collect()
    }
    type Case = (&'static str, &'static str, usize, fn(&str) -> bool);
    let cases: [Case; 34] = [
        ("a^n b^n c^n", "abc", 7, |w| runs(w, "abc").is_some_and(|[a, b, c]| a == b && b == c)),
        ("L = {aⁿbⁿcⁿ | n ≥ 1}", "abc", 7, |w| {
            runs(w, "abc").is_some_and(|[a, b, c]| a == b && b == c && a > 0)
        }),
        ("$\\{a^{n}b^{2n} \\mid n \\geq 1\\}$", "ab", 9, |w| {
            runs(w, "ab").is_some_and(|[a, b]| b == 2 * a && a > 0)
        }),
        ("{a^m b^k c^m d^k | m, k >= 1}", "abcd", 6, |w| {
            runs(w, "abcd").is_some_and(|[a, b, c, d]| a == c && b == d && a * b > 0)
        }),
        ("a^n b^2n c^3n", "abc", 7, |w| {
            runs(w, "abc").is_some_and(|[a, b, c]| b == 2 * a && c == 3 * a)
        }),
        ("a^2b^n", "ab", 6, |w| runs(w, "ab").is_some_and(|[a, _]| a == 2)),
        ("0^n 1 0^n 1 0^n", "01", 9, |w| {
            w.split('1').count() == 3 && w.split('1').all(|run| run.len() * 3 + 2 == w.len())
        }),
        ("0^n1^n", "01", 8, |w| runs(w, "01").is_some_and(|[a, b]| a == b)),
        ("a^i b^j c^k | i < j < k", "abc", 7, |w| {
            runs(w, "abc").is_some_and(|[i, j, k]| i < j && j < k)
        }),
        ("a^i b^j c^k : i = j or not j = k and k > 1", "abc", 6, |w| {
            runs(w, "abc").is_some_and(|[i, j, k]| i == j || j != k && k > 1)
        }),
        ("a^i b^j c^k | i, j >= 1, (i = j or j = k)", "abc", 6, |w| {
            runs(w, "abc").is_some_and(|[i, j, k]| i * j > 0 && (i == j || j == k))
        }),
        ("a^i b^j | 1 <= i, j <= 3", "ab", 8, |w| {
            runs(w, "ab").is_some_and(|[i, j]| (1..=3).contains(&i) && (1..=3).contains(&j))
        }),
        ("a^i b^j | i != j", "ab", 8, |w| runs(w, "ab").is_some_and(|[i, j]| i != j)),
        ("a^i b^j c^(i+j)", "abc", 7, |w| runs(w, "abc").is_some_and(|[i, j, k]| i + j == k)),
        ("a^i b^j c^(ij)", "abc", 7, |w| runs(w, "abc").is_some_and(|[i, j, k]| i * j == k)),
        ("a^(n-m) b^m", "ab", 7, |w| runs::<2>(w, "ab").is_some()),
        ("a^(n^2)", "a", 50, |w| w.len().isqrt().pow(2) == w.len()),
        ("a^n | n = k^2", "a", 50, |w| w.len().isqrt().pow(2) == w.len()),
        ("a^(2^n)", "a", 70, |w| w.len().is_power_of_two()),
        ("a^n!", "a", 30, |w| [1, 2, 6, 24].contains(&w.len())),
        ("a^p | p prime", "a", 50, |w| w.len() > 1 && (2..w.len()).all(|d| w.len() % d != 0)),
        ("a^n | n is not a perfect square", "a", 20, |w| w.len().isqrt().pow(2) != w.len()),
        ("a^(nm) | n, m >= 2", "a", 40, |w| (2..w.len()).any(|d| w.len() % d == 0)),
        ("a^n b^m | n odd and m mod 3 = 0", "ab", 8, |w| {
            runs(w, "ab").is_some_and(|[n, m]| n % 2 == 1 && m % 3 == 0)
        }),
        ("ww | w in {a,b}*", "ab", 8, |w| w[..w.len() / 2] == w[w.len() / 2..]),
        ("w w^R", "ab", 8, |w| w.len() % 2 == 0 && w == reversed(w)),
        ("w ∈ {0,1}⁺ | w = wᴿ", "01", 7, |w| !w.is_empty() && w == reversed(w)),
        ("w in {a,b,c}* | #a(w) = #b(w) = #c(w)", "abc", 6, |w| {
            count(w, 'a') == count(w, 'b') && count(w, 'b') == count(w, 'c')
        }),
        ("{w in {a,b}* : |w|_a = 2 n_b(w)}", "ab", 7, |w| count(w, 'a') == 2 * count(w, 'b')),
        ("u#v | u, v in {a,b}*, |u| = |v|, u != v", "ab#", 7, |w| {
            w.split_once('#').is_some_and(|(u, v)| u.len() == v.len() && u != v && !v.contains('#'))
        }),
        ("{a^n b^n} ∪ {a^n b^2n}", "ab", 9, |w| {
            runs(w, "ab").is_some_and(|[a, b]| a == b || 2 * a == b)
        }),
        ("(ab)^n c* U a+", "abc", 6, |w| {
            w.trim_start_matches("ab").chars().all(|c| c == 'c') || runs::<1>(w, "a").is_some()
        }),
        ("{a,b}* a {a,b}^2", "ab", 6, |w| w.len() >= 3 && w[w.len() - 3..].starts_with('a')),
        ("{ab, ba, eps}", "ab", 3, |w| ["ab", "ba", ""].contains(&w)),
    ];
    for (text, letters, longest, predicate) in cases {
        let (language, all) = (sets(text), oracle::all_words(letters, longest));
        for word in &all {
            assert_eq!(
                language.contains(&word.chars().map(String::from).collect::<Vec<_>>()),
                Ok(predicate(word)),
                "{word:?} in {text}"
            );
        }
        let mut listing = Listing::of(&Language::read(text).value.unwrap()).unwrap();
        let listed: oracle::Words = (0..=longest)
            .flat_map(|_| listing.next_level(usize::MAX).unwrap().words)
            .map(|names| names.concat())
            .collect();
        assert_eq!(listed, all.into_iter().filter(|word| predicate(word)).collect(), "{text}");
    }
}

#[test]
fn what_cannot_be_decided_or_is_ambiguous_is_refused_with_the_reason() {
    for (text, reason) in [
        ("a^(n-m)", "could not be decided exactly"),
        ("a^n | n < k", "k has no bound"),
        ("a^n^2", "two ways"),
        ("a^n+m", "brackets"),
        ("(a* b)^n", "anew each time"),
        ("a^n | n >", "the text ends"),
    ] {
        let message = &SetNotation::read(text).report.diagnostics[0].message;
        assert!(message.contains(reason), "{text}: {message}");
    }
}

#[test]
fn random_notation_is_read_or_refused() {
    let pieces = [
        "a", "b", "w", "n", "m", "^", "^n", "^(", ")", "(", "{", "}", "|", " ", ",", "2", "99",
        "*", "+", "-", "!", "=", "<", " in ", "{a,b}*", "#a(w)", " or ", " prime", "^R", " U ",
        " mod ",
    ];
    for seed in 0..20_000 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let text: String = (0..rng.usize(..12)).map(|_| rng.choice(pieces).unwrap()).collect();
        let reading = SetNotation::read(&text);
        assert_eq!(reading.value.is_none(), reading.report.has_errors());
        reading.value.inspect(|language| _ = language.contains(&["a", "b", "a"]));
        let _ = SetNotation::instance(&text, 3);
        let regular = cflab_core::closure::Regular::read(&text, &Default::default());
        assert_eq!(regular.value.is_none(), regular.report.has_errors());
    }
}

#[test]
fn comparing_finds_the_first_word_on_each_side() {
    for seed in 0..200 {
        let (first, second) =
            (grammar(&random::grammar_text(seed)), machine(&random::pda_text(seed)));
        let words = [oracle::words(&first, 4), accepted(&second, 4)];
        let mut comparison = Comparison::new(
            &Language::Device(Device::Grammar(first)),
            &Language::Device(Device::Pda(second)),
        )
        .unwrap();
        for length in 0..=4 {
            let wanted = [0, 1].map(|side| {
                words[side].difference(&words[1 - side]).find(|word| word.len() == length).cloned()
            });
            assert_eq!(
                comparison
                    .next_length()
                    .unwrap()
                    .only_in
                    .map(|names| names.map(|names| names.concat())),
                wanted
            );
        }
    }
}

#[test]
fn listed_values_and_glued_sums_are_read_and_a_loose_and_is_doubted() {
    let read = cflab_core::language::SetNotation::read;
    for (text, shown) in [
        ("{a^n b^n+1 | n = 1,2}", "{a^{n}\u{2009}b^{n+1} | n = 1 or n = 2}"),
        ("{a^n | n = 1, 2, 3, ...}", "{a^{n} | n ≥ 1}"),
        ("{a^i b^j | i =/= j}", "{a^{i}\u{2009}b^{j} | i ≠ j}"),
    ] {
        assert_eq!(read(text).value.unwrap().show().to_string(), shown);
    }
    let loose = "{a^i b^j c^k | i,j,k >= 1 and i = j or j = k}";
    let mended = read(&read(loose).report.diagnostics[0].fixes[0].apply(loose));
    assert!(
        mended.report.diagnostics.is_empty() && mended.value.unwrap().contains(&["a"]) == Ok(false)
    );
}

#[test]
fn a_bare_w_is_a_word_over_the_declared_alphabet() {
    let cases = [
        ("Σ = {0,1}\n{w | w = w^R}", "010", "aba"),
        ("{ w w^R } over Σ = {x,y}", "xyyx", "abba"),
        ("Σ = {a,b,c}\nL = { w | #a(w) = #b(w) = #c(w) }", "cba", "ab"),
        ("{ w | #a(w) = #b(w) } ⊆ {a,b,c}*", "acb", "ac"),
        ("Σ = {v,w}\n{ v^n w^n }", "vw", "vv"),
    ];
    for (text, inside, outside) in cases {
        let language = SetNotation::read(text).value.unwrap();
        let contains = |word: &str| {
            language.contains(&word.chars().map(String::from).collect::<Vec<_>>()).unwrap()
        };
        assert!(contains(inside) && !contains(outside), "{text}");
    }
}
