//! The LaTeX of every example, and of awkward names.

use crate::exports::{awkward_places, exported};
use crate::{opened, place};
use cflab_views::export::Format;
use cflab_views::session::catalogue;
use cflab_views::session::place::Place;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Mutex;

/// It begins what is written in place of a sign that LaTeX cannot set.
const CODE_POINT: &str = "U+";

/// Primes, indices above and below, and exponents, in every mix that the conventions make.
fn scripted_places() -> Vec<Place> {
    let grammar =
        "S' -> A_1' S'' b | a S' S' a | ε\nA_1' -> x_1 | A^2\nS'' -> S' c S' | c\nA^2 -> x_1 x_1";
    let styles = ["aalto", "sipser", "chicago"];
    let mut places: Vec<Place> =
        styles.map(|style| place("normal-forms", &[("g", grammar), ("style", style)])).into();
    places.push(place(
        "pumping",
        &[("g", grammar), ("w", "a a a a"), ("style", "aalto"), ("in", "normal-form")],
    ));
    places.push(place("parsing", &[("g", "S' -> S' a_1 | b"), ("w", "b a_1")]));
    places
}

/// The first error, or a line that runs far off the page.
fn fault(folder: &Path, name: &str) -> Option<String> {
    let flags = ["-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape"];
    let run = Command::new("pdflatex").args(flags).arg(name).current_dir(folder).output().unwrap();
    let log = String::from_utf8_lossy(&run.stdout);
    if !run.status.success() {
        return Some(format!("{name}: {:.300}", log.split("\n!").nth(1).unwrap_or(&log)));
    }
    let excess = |rest: &str| rest.split_once('(')?.1.split("pt").next()?.parse::<f32>().ok();
    let worst = log.split("Overfull ").skip(1).filter_map(excess).fold(0.0, f32::max);
    (worst > 15.0).then(|| format!("{name}: a box is {worst} pt too large"))
}

#[test]
#[ignore = "needs pdflatex; scripts/test-latex runs it"]
fn latex_compiles() {
    let folder = PathBuf::from(std::env::var("CFLAB_LATEX_FOLDER").unwrap());
    let examples = catalogue::examples().map(|example| opened(example).place().clone());
    let mut names = Vec::new();
    for (at, place) in
        awkward_places().into_iter().chain(scripted_places()).chain(examples).enumerate()
    {
        for format in [Format::Latex, Format::Beamer] {
            names.push(format!("{at:03}-{}-{format:?}.tex", place.route().key()));
            std::fs::write(folder.join(names.last().unwrap()), exported(&place, format, true))
                .unwrap();
        }
    }
    let (waiting, faults) = (Mutex::new(names.into_iter()), Mutex::new(Vec::new()));
    let next = || waiting.lock().unwrap().next();
    std::thread::scope(|scope| {
        for _ in 0..std::thread::available_parallelism().unwrap().get() {
            scope.spawn(|| {
                for fault in std::iter::from_fn(next).filter_map(|name| fault(&folder, &name)) {
                    faults.lock().unwrap().push(fault);
                }
            });
        }
    });
    let faults = faults.into_inner().unwrap();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_sign_that_latex_cannot_set_is_written_as_its_code_point() {
    let latex = exported(&place("cyk", &[("g", "S -> 語"), ("w", "語")]), Format::Latex, true);
    assert!(latex.contains(&format!("{CODE_POINT}8A9E")));
}

#[test]
fn latex_can_set_every_sign_of_the_examples() {
    for example in catalogue::examples() {
        for format in [Format::Latex, Format::Beamer] {
            let latex = exported(opened(example).place(), format, true);
            assert!(
                !latex.contains(CODE_POINT),
                "{}: {:?}",
                example.title,
                latex.split(CODE_POINT).nth(1).map(|rest| &rest[..4])
            );
        }
    }
}

#[test]
fn latex_has_a_command_for_every_sign_of_a_parser() {
    for method in ["ll1", "lr1"] {
        let parser = place("parsing", &[("g", "S -> aSb | ε"), ("w", "ab"), ("method", method)]);
        assert!(!exported(&parser, Format::Latex, true).contains(CODE_POINT), "{method}");
    }
}
