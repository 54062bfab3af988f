//! `narrate` and `export`, which show what the page makes of a link, and the advice of `pump`.

use std::io::Write;
use std::process::{Command, Stdio};

/// The exit status, standard output and standard error.
fn call(arguments: &[&str], input: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_cflab"));
    let mut child = command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let done = child.wait_with_output().unwrap();
    (
        done.status.code().unwrap(),
        String::from_utf8(done.stdout).unwrap(),
        String::from_utf8(done.stderr).unwrap(),
    )
}

fn output(arguments: &[&str]) -> String {
    let (status, out, doubts) = call(arguments, "");
    assert_eq!((status, doubts.as_str()), (0, ""), "{arguments:?}");
    out
}

#[test]
fn narrate_prints_every_step_of_an_address_or_its_fragment() {
    let (_, address, _) = call(
        &["link", "-", "ab", "--base", "https://example.org/lab/", "--view", "trees"],
        "S -> aSb | eps",
    );
    let wanted = "ab has exactly one parse tree.
The leftmost variable S is replaced by the rule S → aSb, which gives aSb.
The leftmost variable S is replaced by the rule S → ε, which gives the word ab.
";
    assert_eq!(output(&["narrate", &address]), wanted);
    assert_eq!(output(&["narrate", "#/trees?g=S->aSb|eps&w=ab&step=2"]), wanted);
    assert_eq!(
        output(&["narrate", "trees?g=S->aSb|eps&w=ab&empty=lambda"]),
        wanted.replace('ε', "λ")
    );
}

#[test]
fn narrate_opens_examples_and_seeds_and_waits_for_a_search() {
    assert!(output(&["narrate", "#/cyk"]).starts_with("Does S derive baaba?"));
    assert!(
        output(&["narrate", "#/pda?seed=7"])
            .starts_with("The automaton starts in q0, with Z on the stack")
    );
    assert!(
        output(&["narrate", "#/compare?g=S->aSbS|ε&c=S->SaSb|ε&max=9"])
            .starts_with("They agree on all words up to length 9.")
    );
}

#[test]
fn accept_overrides_the_links_machine() {
    let link = "#/pda?m=start:q%0Aaccept:q%0Aq,a,ε->q,A&w=a";
    assert!(output(&["narrate", link]).ends_with("is accepted.\n"));
    assert!(output(&["narrate", link, "--accept", "empty"]).contains("is rejected"));
}

#[test]
fn a_link_that_cannot_be_used_is_refused_with_its_cause() {
    for (link, cause) in [
        ("#/constructions?show=intersct", "“show=intersct”"),
        ("#/cky", "no view called “cky”"),
        ("#/cyk?v=1&g=S", "cut off"),
        ("#/cyk?g=->a", "The grammar cannot be read"),
        ("https://example.org/lab/", "no part from # on"),
    ] {
        for arguments in [&["narrate", link][..], &["export", link, "--format", "svg"]] {
            let (status, out, said) = call(arguments, "");
            assert!(status == 2 && out.is_empty() && said.contains(cause), "{link}: {said}");
        }
    }
}

#[test]
fn doubts_about_a_links_text_go_to_standard_error() {
    let (status, out, said) = call(&["narrate", "#/grammar?g=S->aSb|e"], "");
    assert!(
        status == 0
            && out.starts_with("This grammar has")
            && said.contains("add the line “%empty e”"),
        "{said}"
    );
}

#[test]
fn export_gives_the_step_or_all_of_them() {
    let export = |more: &[&str]| output(&[&["export", "#/cyk?step=7", "--format"], more].concat());
    let steps = |latex: String| latex.matches("\\textbf").count();
    assert_eq!([export(&["latex"]), export(&["latex", "--all"])].map(steps), [1, 36]);
    assert!(export(&["svg"]).starts_with("<svg") && export(&["svg"]).contains("data:font/woff2"));
    assert!(export(&["beamer"]).contains("\\only<27-27>"));
    assert!(
        export(&["solution"]).contains("<li value=\"35\">")
            && !export(&["worksheet"]).contains("<li")
    );
}

#[test]
fn pump_advises_a_longer_word_only_where_one_helps() {
    let reason = |grammar, word| call(&["pump", "-", word], grammar).1;
    assert_eq!(
        reason("S -> ab | abab", "abab"),
        "no division: the language is finite, so no word can be pumped\n"
    );
    assert_eq!(
        reason("S -> aSb | ab", "ab"),
        "no division: no path of its tree repeats a variable: try a longer word\n"
    );
    assert_eq!(reason("S -> ab | abab", "a"), "no division: the word is not in the language\n");
}

const SHEET: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/formats/sheet-1.md");
const HAND_IN: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/formats/hand-in-1.txt");

#[test]
fn a_lesson_has_a_link_that_narrates_and_prints() {
    let lesson = "# One\n\n#/trees?g=S->aSb|eps&w=aabb&step=1&until=2\n";
    let (_, address, _) = call(&["link", "-", "--base", "https://example.org/"], lesson);
    assert!(address.starts_with("https://example.org/#/lesson?v=1&t="));
    assert_eq!(output(&["narrate", &address]).lines().count(), 2);
    assert!(output(&["export", &address, "--format", "worksheet"]).contains("<h1>One</h1>"));
    let (status, _, message) = call(&["link", "-", "--base", "x"], &format!("{lesson}#/cky?w=a"));
    assert!(status == 2 && message.starts_with("-: Line 4: "), "{message}");
}

#[test]
fn a_markdown_file_is_a_lesson_unless_it_is_a_grammar() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("notes.md");
    for (text, route) in [
        ("# My grammar\nS -> aSb | ab\n", "cyk"),
        ("# Rules\n\nA rule like $S -> aSb$ has a head.\n", "lesson"),
    ] {
        std::fs::write(&path, text).unwrap();
        assert!(
            output(&["link", path.to_str().unwrap(), "--base", ""])
                .starts_with(&format!("#/{route}?")),
            "{text}"
        );
    }
}

#[test]
fn the_released_hand_in_is_marked_and_a_missing_one_is_named() {
    let (status, csv, doubts) = call(&["mark", SHEET, HAND_IN, "absent.txt", "--csv"], "");
    let points: Vec<&str> = csv.lines().map(|line| line.split(',').nth(4).unwrap()).collect();
    assert_eq!((status, points), (0, vec!["points", "3", "0", ""]));
    assert!(doubts.starts_with("absent.txt: warning: ") && doubts.lines().count() == 1);
    let first: serde_json::Value =
        serde_json::from_str(output(&["mark", SHEET, HAND_IN, "--json"]).lines().next().unwrap())
            .unwrap();
    assert_eq!(
        (&first["student"], &first["points"], &first["first_tries"]),
        (&"Student 1".into(), &3.into(), &2.into())
    );
    assert!(
        output(&["mark", SHEET, HAND_IN])
            .contains("Student 1, problem 2: 0 of 1. The languages differ")
    );
    let mistakes =
        output(&["mark", SHEET, HAND_IN, "--mistakes", "--base", "https://example.org/"]);
    assert_eq!(mistakes.matches(" https://example.org/#/").count(), 2);
    assert_eq!(call(&["mark", SHEET, SHEET], "").0, 2);

    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir(folder.path().join("one")).unwrap();
    std::fs::copy(HAND_IN, folder.path().join("one/work.txt")).unwrap();
    assert!(
        output(&["mark", SHEET, folder.path().to_str().unwrap(), "--totals"])
            .ends_with("work.txt,Student 1,3,0,3,\n")
    );
}
