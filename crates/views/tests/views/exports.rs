//! Exports, on awkward symbols and on long traces.

use crate::{opened, place};
use cflab_views::cache::Cache;
use cflab_views::catalogue;
use cflab_views::export::{Export, Format, file, fonts};
use cflab_views::place::Place;

const AWKWARD_GRAMMAR: &str = r##"<S&_#> -> "#" <S&_#> "$" | "_" "{" | "\\" "%" | "<b>" "]" "^" "~" "é" "語" | <A_1'>
<A_1'> -> "}" | """##;
const AWKWARD_PDA: &str = "start: \"%{\"\naccept: \"<q>\"\n\"%{\", \"#\", ε -> \"%{\", \"\\\\\" \"_\"\n\"%{\", \"$\", \"\\\\\" -> \"<q>\", \"&\"";

/// Every view, on symbols that mean something in LaTeX or XML.
fn awkward_places() -> Vec<Place> {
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
        place(route, &keys)
    };
    views.map(link).into()
}

fn exported(link: &Place, format: Format, is_whole_trace: bool) -> String {
    file(link, &Cache::default(), Export { format, is_whole_trace }).unwrap().content
}

#[test]
fn svg_is_well_formed_and_keeps_symbols_as_text() {
    for link in awkward_places() {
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
    let link = place("cyk", &[]);
    let [solution, worksheet] = [Format::Solution, Format::Worksheet].map(|format| exported(&link, format, true));
    assert_eq!(headings(&solution), headings(&worksheet));
    assert!(solution.contains(" derives ") && !worksheet.contains(" derives ") && !worksheet.contains("italic\">B<"));
}

#[test]
fn cyk_is_one_beamer_frame_with_overlays() {
    let slides = exported(&place("cyk", &[]), Format::Beamer, true);
    assert!(slides.split("\\begin{frame}").nth(1).unwrap().contains("\\only<27-27>"));
}

fn headings(html: &str) -> Vec<&str> {
    html.split("<h2>").skip(1).map(|rest| rest.split_once("</h2>").unwrap().0).collect()
}

#[test]
fn a_solution_from_practice_reaches_the_end_of_the_trace() {
    for (length, size) in [(5, None), (15, Some("a cell")), (30, Some("a row"))] {
        let practice = place("cyk", &[("g", "S -> SS | a"), ("w", &"a".repeat(length)), ("try", "1")]);
        let solution = file(&practice, &Cache::default(), Export { format: Format::Solution, is_whole_trace: true });
        let solution = solution.unwrap();
        assert!(solution.content.contains("The tree is complete"), "{length}");
        assert_eq!(solution.notes, Vec::from_iter(size.map(|size| format!("To fit 400 steps, each fills {size}."))));
    }
}

#[test]
fn a_trace_that_is_too_long_is_refused_with_advice_that_works() {
    let refusal = |keys: &[(&str, &str)], route| {
        let export = Export { format: Format::Latex, is_whole_trace: true };
        file(&place(route, keys), &Cache::default(), export).unwrap_err().to_string()
    };
    let long = refusal(&[("g", "S -> SS | a"), ("w", &"a".repeat(30))], "cyk");
    assert_eq!(
        long,
        "Limit reached: an export takes up to 400 steps, and this trace has 4,585. Choose a row as the step."
    );
    let practice = [("m", "start: q\naccept: q\nq, a -> q"), ("w", &"a".repeat(450)), ("try", "1")];
    assert_eq!(refusal(&practice, "pda"), "Limit reached: an export takes up to 400 steps, and this trace has 451.");
}

#[test]
fn a_run_is_one_section_however_long_its_symbols_are() {
    let machine = "start: q\naccept: q\n%symbols words\nq, begin, ε -> q, A\nq, end, A -> q, ε";
    let solution = exported(&place("pda", &[("m", machine), ("w", "begin begin end end")]), Format::Solution, true);
    assert_eq!(headings(&solution), ["Automaton", "Word", "The run", "Verdict"]);
}

#[test]
fn the_bundled_fonts_are_those_that_the_page_embeds() {
    let declared: Vec<&str> = fonts::declared(include_str!("../../fonts.css")).iter().map(|font| font.url).collect();
    let bundled = fonts::bundled();
    assert_eq!(bundled.iter().map(|(font, _)| font.url).collect::<Vec<_>>(), declared);
    let svg = fonts::embed(&exported(&place("cyk", &[]), Format::Svg, false), &bundled);
    assert_eq!(svg.matches("url(\"data:font/woff2;base64,d09GMg").count(), 4);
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
        "Pumping aⁿbⁿ",
        "Pumping an expression",
        "From PDA to grammar",
        "A machine as a table",
        "A homomorphism",
        "An ambiguous sum",
        "Shift and reduce",
        "The dangling else",
    ];
    let links = awkward_places().into_iter().chain(
        catalogue::examples()
            .filter(|example| chosen.contains(&example.title))
            .map(|example| opened(example).place().clone()),
    );
    for (at, link) in links.enumerate() {
        for format in
            [Format::Latex, Format::Beamer].into_iter().take(if link.route().key() == "cyk" || at == 4 { 2 } else { 1 })
        {
            let name = format!("{at}-{}-{format:?}.tex", link.route().key());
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

#[test]
fn latex_can_set_every_sign_of_the_examples() {
    for example in catalogue::examples() {
        let latex = exported(opened(example).place(), Format::Latex, true);
        assert!(!latex.contains("U+"), "{}: {:?}", example.title, latex.split("U+").nth(1).map(|rest| &rest[..4]));
    }
}

#[test]
fn latex_has_a_command_for_every_sign_of_a_parser() {
    for method in ["ll1", "lr1"] {
        let parser = crate::place("parsing", &[("g", "S -> aSb | ε"), ("w", "ab"), ("method", method)]);
        assert!(!exported(&parser, Format::Latex, true).contains("U+"), "{method}");
    }
}
