//! Runs the built command on the corpus in `tests/cases/`, whose answers were computed
//! independently.

use serde_json::{Value, json};
use std::collections::BTreeSet;
use std::process::{Command, Output};
use tempfile::NamedTempFile;

fn call(arguments: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_cflab")).args(arguments).output().unwrap()
}

fn output(arguments: &[&str]) -> String {
    let done = call(arguments);
    assert!(done.status.success(), "{arguments:?}: {}", String::from_utf8_lossy(&done.stderr));
    String::from_utf8(done.stdout).unwrap()
}

fn answer(arguments: &[&str]) -> Value {
    serde_json::from_str(&output(&[arguments, &["--json"]].concat())).unwrap()
}

struct Saved(NamedTempFile);

impl Saved {
    fn new(content: impl AsRef<[u8]>) -> Saved {
        let file = NamedTempFile::new().unwrap();
        std::fs::write(&file, content).unwrap();
        Saved(file)
    }

    fn path(&self) -> &str {
        self.0.path().to_str().unwrap()
    }
}

fn strings(list: &Value) -> Vec<&str> {
    match list {
        Value::Null => Vec::new(),
        Value::Array(items) => items.iter().map(|item| item.as_str().unwrap()).collect(),
        _ => panic!("{list} is no list"),
    }
}

fn assert_language(text: String, case: &Value) {
    let listed =
        answer(&["words", Saved::new(text).path(), "--max-length", &case["max"].to_string()]);
    let got: BTreeSet<String> =
        listed.as_array().unwrap().iter().map(|word| strings(word).concat()).collect();
    assert_eq!(got, strings(&case["words"]).into_iter().map(String::from).collect(), "{case}");
}

fn assert_verdicts(file: &str, case: &Value) {
    assert!(strings(&case["in"]).len() + strings(&case["out"]).len() > 0, "no words: {case}");
    for (key, verdict) in [("in", "accept"), ("out", "reject")] {
        let list = Saved::new(
            strings(&case[key]).iter().map(|word| format!("{word}\r\n")).collect::<String>(),
        );
        let lines = output(&["member", file, "--words", list.path()]);
        assert_eq!(
            lines.lines().map(|line| &line[..6]).collect::<Vec<_>>(),
            vec![verdict; strings(&case[key]).len()],
            "{case}"
        );
    }
}

/// It is read as meant, or with a line that a doubt offers, or is refused by name.
fn check_meant(file: &str, case: &Value) {
    let done = call(&["show", file]);
    let said = String::from_utf8(done.stderr).unwrap();
    assert!(case["quiet"] != true || said.is_empty(), "{case}: {said}");
    if !done.status.success() {
        return assert!(said.contains(case["or_names"].as_str().unwrap()), "{case}: {said}");
    }
    let doubt = said
        .lines()
        .find(|line| line.contains(", but ") && case["or_fix"] == true)
        .unwrap_or_default();
    let offer = doubt
        .split("add the line “")
        .nth(1)
        .and_then(|rest| rest.split("”]").next())
        .unwrap_or_default();
    assert_verdicts(
        Saved::new(format!("{offer}\n{}", case["text"].as_str().unwrap())).path(),
        case,
    );
}

fn check(case: &Value) {
    let field = |key: &str| case[key].as_str().unwrap_or_default();
    let saved = Saved::new(match field("encoding") {
        "utf-16" => {
            format!("\u{feff}{}", field("text")).encode_utf16().flat_map(u16::to_le_bytes).collect()
        }
        "cp1252" => field("text").chars().map(|c| c as u8).collect(),
        "" => Vec::from(field("text")),
        other => panic!("no encoding is called {other}"),
    });
    let file = saved.path();
    match field("check") {
        "cyk" => {
            let mut got = answer(&["cyk", file, field("word")]);
            let cells = got["rows"]
                .as_array_mut()
                .unwrap()
                .iter_mut()
                .flat_map(|row| row.as_array_mut().unwrap());
            cells.for_each(|cell| cell.as_array_mut().unwrap().sort_by_key(Value::to_string));
            assert_eq!((&got["rows"], &got["accepted"]), (&case["rows"], &case["accepted"]));
        }
        form @ ("cnf" | "gnf") => {
            assert_language(output(&["convert", file, "--to", form, "--steps"]), case)
        }
        "language" => {
            let machine = Saved::new(output(&["convert", file, "--to", "pda", "--steps"]));
            assert_language(
                output(&["convert", machine.path(), "--to", "grammar", "--steps"]),
                case,
            );
        }
        "member" => assert_verdicts(file, case),
        "read" => {
            let said = String::from_utf8(call(&["show", file]).stderr).unwrap();
            assert!(
                said.contains(field("warns")) && (case["quiet"] != true || said.is_empty()),
                "{case}: {said}"
            );
            if case["or_says"] != true || said.is_empty() {
                assert_eq!(
                    json!(answer(&["show", file])["rules"].as_array().unwrap().len()),
                    case["rules"]
                );
                assert_verdicts(file, case);
            }
        }
        "meant" => check_meant(file, case),
        "refuse" => {
            let done = call(&["member", file, "a"]);
            assert!(
                done.status.code() == Some(2)
                    && String::from_utf8_lossy(&done.stderr)
                        .replace(file, "")
                        .contains(case["names"].as_str().unwrap()),
                "{case}"
            );
        }
        "trees" => {
            let counts = case["counts"].as_object().unwrap();
            assert!(!counts.is_empty(), "{case}");
            for (word, count) in counts {
                assert_eq!(&answer(&["trees", file, word])["count"], count);
            }
        }
        "pump" => {
            let parts = answer(&["pump", file, field("word")]);
            let [u, v, w, x, y] =
                ["u", "v", "w", "x", "y"].map(|part| strings(&parts[part]).concat());
            let pumped = [1, 0, 2, 3].map(|i| [&*u, &v.repeat(i), &w, &x.repeat(i), &y].concat());
            assert!(pumped[0] == field("word") && pumped[1] != pumped[0]);
            assert_verdicts(file, &json!({ "in": pumped }));
        }
        "compare" => {
            let got = answer(&[
                "compare",
                file,
                Saved::new(field("other")).path(),
                "--max-length",
                &case["max"].to_string(),
            ]);
            let witness =
                json!(got["witness"].is_array().then(|| strings(&got["witness"]).concat()));
            assert!(case["witnesses"].as_array().unwrap().contains(&witness), "{case}");
        }
        "build" => {
            let other = Saved::new(field("other"));
            let more =
                if field("other").is_empty() { strings(&case["args"]) } else { vec![other.path()] };
            assert_language(
                output(&[&["build", field("operation"), file, "--steps"], &more[..]].concat()),
                case,
            );
        }
        "prove" => {
            let word =
                if field("word").is_empty() { vec![] } else { vec!["--word", field("word")] };
            assert_eq!(
                json!(answer(&[&["prove", file], &word[..]].concat())["result"] == "proved"),
                case["proved"],
                "{case}"
            );
        }
        "equal" => {
            let got = answer(&[
                "compare",
                file,
                Saved::new(field("other")).path(),
                "--max-length",
                "6",
                "--prove",
            ]);
            assert_eq!(got["proved"], case["differ"].is_null(), "{case}");
            assert_eq!(json!(got["witness"].as_array().map(Vec::len)), case["differ"], "{case}");
        }
        "parsing" => assert_eq!(answer(&["parsing", file]), case["wanted"], "{}", field("text")),
        other => panic!("no check is called {other}"),
    }
}

#[test]
fn the_corpus_passes() {
    for group in [
        "cyk",
        "pda",
        "notation",
        "reading",
        "grammars",
        "pumping",
        "constructions",
        "large",
        "proofs",
        "parsing",
    ] {
        let path = format!("{}/../../tests/cases/{group}.json", env!("CARGO_MANIFEST_DIR"));
        let cases: Vec<Value> =
            serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap();
        assert!(!cases.is_empty());
        cases.iter().for_each(check);
    }
}

#[test]
fn a_set_is_shown_and_listed() {
    let file = Saved::new("{anb2n | n ≥ 1}");
    assert_eq!(
        answer(&["show", file.path()]),
        json!({ "set": "{a^{n} b^{2n} | n ≥ 1}", "terminals": ["a", "b"] })
    );
    assert_eq!(output(&["words", file.path(), "--max-length", "6"]), "abb\naabbbb\n");
}

#[test]
fn a_link_holds_the_text_and_the_word() {
    let printed = output(&[
        "link",
        Saved::new("S -> a+S | b\n").path(),
        "a+b",
        "--base",
        "https://example.org/lab/#/old",
    ]);
    let link = cflab_views::inputs::links::VIEW_LINKS
        .parse(printed.trim().strip_prefix("https://example.org/lab/").unwrap())
        .unwrap();
    assert_eq!(
        (link.route(), link.get("g"), link.get("w")),
        ("cyk", Some("S -> a+S | b"), Some("a+b"))
    );
}

#[test]
fn the_mode_of_acceptance_can_be_set_and_a_foreign_symbol_is_named() {
    let file = Saved::new("start: p\naccept: p\np, a, ε -> p, A\np, b, A -> p, ε");
    assert_eq!(
        output(&["member", file.path(), "a", "ab", "--accept", "empty"]),
        "reject a\naccept ab\n"
    );
    assert_eq!(
        output(&["member", file.path(), "ax"]),
        "reject ax (the symbol “x” is not in the alphabet)\n"
    );
}

#[test]
fn a_class_is_marked_past_a_broken_file_and_csv_cells_stay_text() {
    let files =
        ["=^n", "S -> =S | ε", "S -> a\nb c", "S -> ε | =", "S -> ε | == | ="].map(Saved::new);
    let arguments =
        [&["compare", "--max-length", "3", "--csv"], &files.each_ref().map(Saved::path)[1..]]
            .concat();
    let rows: Vec<String> = output(&arguments)
        .lines()
        .map(|row| row.split(',').skip(1).take(2).collect::<Vec<_>>().join(","))
        .collect();
    assert_eq!(rows, ["result,witness", "error,", "missing,'==", "missing,'==="]);
    assert_eq!(
        call(&["compare", files[1].path(), files[0].path(), "--max-length", "3"]).status.code(),
        Some(2)
    );
}

/// Exported by the page. They must open for ever, so never change them; add to them.
#[test]
fn exported_files_of_format_1_still_open() {
    for name in ["grammar-1.txt", "grammar-1.jff", "pda-1.txt", "pda-1.jff"] {
        let path = format!("{}/../../tests/formats/{name}", env!("CARGO_MANIFEST_DIR"));
        assert_eq!(
            answer(&["words", &path, "--max-length", "5"]),
            json!([[], ["a", "b"], ["a", "a", "b", "b"]]),
            "{name}"
        );
    }
}

#[test]
fn a_parse_says_where_it_failed_and_a_conflict_is_unusable_input() {
    let file = Saved::new("E -> E+T | T\nT -> (E) | a");
    assert_eq!(output(&["parse", file.path(), "a+a", "--method", "lr0"]), "accept a+a\n");
    assert_eq!(
        output(&["parse", file.path(), "(a(", "--method", "lalr1"]),
        "reject (a( (At position 3 the parser expected + or ), but there is (.)\n"
    );
    let refused = call(&["parse", file.path(), "a", "--method", "ll1"]);
    assert!(
        refused.status.code() == Some(2)
            && String::from_utf8_lossy(&refused.stderr).contains("not LL(1)")
    );
}
