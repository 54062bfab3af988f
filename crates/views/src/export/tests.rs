use super::{Export, Format, file};
use crate::examples;
use crate::state::State;
use crate::views::{Cache, Context, tests::opened};
use cflab_core::link::Link;

const AWKWARD_GRAMMAR: &str = r##"<S&_#> -> "#" <S&_#> "$" | "_" "{" | "\\" "%" | "<b>" "]" "^" "~" "é" "語" | <A_1'>
<A_1'> -> "}" | """##;
const AWKWARD_PDA: &str = "start: \"%{\"\naccept: \"<q>\"\n\"%{\", \"#\", ε -> \"%{\", \"\\\\\" \"_\"\n\"%{\", \"$\", \"\\\\\" -> \"<q>\", \"&\"";

/// Every view, on symbols that mean something in LaTeX or XML.
fn awkward_links() -> Vec<Link> {
    let views = [
        ("grammar", ""),
        ("normal-forms", ""),
        ("cyk", ""),
        ("trees", ""),
        ("pda", ""),
        ("pda", "tree"),
        ("pda", "grammar"),
        ("pumping", ""),
        ("constructions", "star"),
    ];
    let link = |(route, show): (&str, &str)| {
        let mut link = Link::new(route);
        let word = if route == "pda" { "#$" } else { "#\\%$" };
        let keys = [
            ("g", AWKWARD_GRAMMAR),
            ("m", AWKWARD_PDA),
            ("w", word),
            ("show", show),
            ("step", "end"),
            ("layout", "pyramid"),
            ("labels", "substrings"),
        ];
        keys.into_iter().for_each(|(key, value)| link.set(key, value));
        State::new(&link).link().clone()
    };
    views.map(link).into()
}

fn exported(link: &Link, format: Format, is_whole_trace: bool) -> String {
    file(&Context::new(link, None, &Cache::default()), Export { format, is_whole_trace }).unwrap().content
}

#[test]
fn svg_is_well_formed_and_keeps_symbols_as_text() {
    for link in awkward_links() {
        let svg = exported(&link, Format::Svg, true);
        let document = roxmltree::Document::parse(&svg).unwrap();
        let tags = ["svg", "style", "g", "rect", "path", "circle", "text", "tspan"];
        assert!(
            document.descendants().filter(|node| node.is_element()).all(|node| tags.contains(&node.tag_name().name()))
        );
        assert!(document.descendants().any(|node| node.text() == Some("#")));
        assert!(!exported(&link, Format::Solution, true).contains("<b>"));
    }
}

#[test]
fn the_worksheet_has_the_solutions_headings_and_none_of_its_answers() {
    let link = State::new(&Link::new("cyk")).link().clone();
    let [solution, worksheet] = [Format::Solution, Format::Worksheet].map(|format| exported(&link, format, true));
    let headings = |html: &str| {
        html.lines().filter_map(|line| Some(line.split_once("<h2>")?.1.to_owned())).collect::<Vec<String>>()
    };
    assert_eq!(headings(&solution), headings(&worksheet));
    assert!(solution.contains(" derives ") && !worksheet.contains(" derives ") && !worksheet.contains("italic\">B<"));
}

#[test]
fn cyk_is_one_beamer_frame_with_overlays() {
    let slides = exported(State::new(&Link::new("cyk")).link(), Format::Beamer, true);
    assert!(slides.split("\\begin{frame}").nth(1).unwrap().contains("\\only<27-27>"));
}

#[test]
#[ignore = "needs pdflatex; scripts/test-latex runs it"]
fn latex_compiles() {
    let folder = std::path::PathBuf::from(std::env::var("CFLAB_LATEX_FOLDER").unwrap());
    let chosen = [
        "The classic table",
        "The upper triangle",
        "Palindromes",
        "Rising counts",
        "Chomsky–Schützenberger",
        "A grammar that misses words",
        "Terminals and long bodies",
    ];
    let links = awkward_links().into_iter().chain(
        examples::all().filter(|example| chosen.contains(&example.title)).map(|example| opened(example).link().clone()),
    );
    for (at, link) in links.enumerate() {
        for format in
            [Format::Latex, Format::Beamer].into_iter().take(if link.route() == "cyk" || at == 4 { 2 } else { 1 })
        {
            let name = format!("{at}-{}-{format:?}.tex", link.route());
            std::fs::write(folder.join(&name), exported(&link, format, true)).unwrap();
            let run = std::process::Command::new("pdflatex")
                .args(["-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", &name])
                .current_dir(&folder)
                .output()
                .unwrap();
            let log = String::from_utf8_lossy(&run.stdout);
            assert!(run.status.success(), "{name}: {}", log.split("\n!").nth(1).unwrap_or(&log));
        }
    }
}
