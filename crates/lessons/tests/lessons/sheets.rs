//! Sheets: points, hand-ins and marking.

use cflab_lessons::hand_ins::{Submission, text_of};
use cflab_lessons::link::LessonLink;
use cflab_lessons::marks::marker::Marker;
use cflab_lessons::marks::report::Report;
use cflab_lessons::work::Work;
use cflab_lessons::{Lesson, Scene, paper};
use cflab_views::cache::Cache;
use cflab_views::frame::Frame;
use cflab_views::inputs::action::{Action, Errand};
use cflab_views::inputs::links::VIEW_LINKS;
use cflab_views::inputs::settings::Setting;
use cflab_views::inputs::texts::TextKey;
use cflab_views::session::place::Place;
use cflab_views::session::state::State;

const TABLE: &str = "#/cyk?g=S -> AB; A -> a; B -> b&w=ab&try=1";
/// Its reference is `S -> aSb | ab`.
const EXERCISE: &str = "#/compare?show=solve&task=Match them.&ref=53202d3e20615362207c206162";

fn sheet() -> String {
    format!("# Week 1\n## Table (3 points)\n{TABLE}\n## Grammar\n{EXERCISE}&points=2.5\n")
}

fn shown(state: &State) -> Frame {
    state.place().settled_frame(&Cache::default()).unwrap()
}

/// Each answer is checked at the question that is then asked. An exercise gets the last.
fn worked(scene: &Scene, answers: &[&str]) -> State {
    let mut state = State::open_now(scene.with_work(None)).unwrap();
    for answer in answers {
        let question = shown(&state).step as usize;
        let action = if scene.place.view().is_exercise() {
            state.typing(TextKey::Compared, (*answer).to_owned())
        } else {
            Action::default().after(Errand::Check {
                question,
                answer: (*answer).to_owned(),
                goes_on: true,
            })
        };
        state.apply_now(&action).unwrap();
    }
    state
}

fn hand_in(sheet: &str, student: &str, answers: &[&[&str]]) -> String {
    let lesson = Lesson::read(sheet);
    let works = lesson
        .problems()
        .zip(answers)
        .filter_map(|((at, scene), given)| Some((at, Work::of(worked(scene, given).place())?)));
    let link =
        LessonLink { student: student.to_owned(), works: works.collect(), ..LessonLink::of(sheet) };
    link.as_hand_in_file("sheet", "https://example.org/").1
}

fn marked(sheet: &str, files: &[&str]) -> Report {
    let mut marker = Marker::new(&Lesson::read(sheet)).unwrap();
    for (number, file) in files.iter().enumerate() {
        marker.add(&Submission::new(&format!("{number}.txt"), &text_of(Ok(file.as_bytes()))));
    }
    marker.report()
}

fn points(report: &Report) -> Vec<String> {
    let line = |row: &cflab_lessons::marks::report::Row| match &row.cells {
        Ok(cells) => cells.iter().map(|cell| cell.points.to_string()).collect::<Vec<_>>().join(" "),
        Err(error) => error.to_string(),
    };
    report.rows.iter().map(line).collect()
}

#[test]
fn points_come_from_the_link_or_the_heading_and_a_lecture_has_none() {
    let cases = [
        (sheet(), "3 2.5"),
        (format!("{TABLE}\n{EXERCISE}"), "1 1"),
        (format!("#/cyk\n{TABLE}"), "0 0"),
        (format!("#/cyk\n{TABLE}&points=0\n{TABLE}&points=1,5\n{EXERCISE}"), "0 0 1.5 1"),
        ("#/constructions?try=1&points=2".to_owned(), "0"),
    ];
    for (text, wanted) in cases {
        let stated: Vec<String> =
            Lesson::read(&text).scenes.iter().map(|scene| scene.points.to_string()).collect();
        assert_eq!(stated.join(" "), wanted, "{text}");
    }
    let doubts = Lesson::read(&format!("## One (3 points)\n{TABLE}&points=2")).doubts;
    assert_eq!(
        doubts[0].to_string(),
        "Line 2: The link gives 2 points, and that counts. Its heading says 3."
    );
}

#[test]
fn every_kind_of_problem_gives_full_points_for_right_answers_and_none_for_wrong_ones() {
    let machine = "m=start: p%0Aaccept: empty stack%0Astack: Z%0Ap, a, Z -> p, ε";
    let pda = "start: q\naccept: empty stack\nstack: S\nq, ε, S -> q, a\nq, a, a -> q, ε";
    let cases: [(&str, &[&str], &str); 11] = [
        ("grammar?g=S -> A; A -> ε; B -> B", &["S, A", "S, A", "S, A"], "B"),
        ("normal-forms?g=S -> ab", &["S -> AB; A -> a; B -> b"], "S -> AA; A -> a"),
        ("cyk?g=S -> AB; A -> a; B -> b&w=ab", &["A", "B", "S"], "S"),
        ("trees?g=S -> aS | b&w=ab", &["S => aS => ab"], "S => b"),
        ("parsing?g=S -> a&w=a&method=ll1", &["a", "$", "a", "1", "match", "accept"], "$"),
        (&format!("pda?{machine}&w=a"), &["p, ε, ε"], "p, ε, Z"),
        (&format!("pda?{machine}&show=grammar"), &["S -> a"], "S -> aa"),
        ("pda?g=S -> a&show=one-state", &[pda], &pda.replace("q, a, a", "q, b, a")),
        ("pumping?g=S -> aSb | ab&w=aabb", &["0-1-3-4"], "0-1-4-4"),
        ("pumping?show=proof&l={ a^k b^k c^k }", &["a^n b^n c^n", "0", "2"], "a^n b^n"),
        (&EXERCISE[2..], &["S -> aTb; T -> S | ε"], "S -> aSb | ε"),
    ];
    for (link, right, wrong) in cases {
        let sheet = format!("#/{link}&try=1&points=6");
        let files = [
            hand_in(&sheet, "A", &[right]),
            hand_in(&sheet, "B", &[&[wrong]]),
            hand_in(&sheet, "C", &[]),
        ];
        let report = marked(&sheet, &files.each_ref().map(String::as_str));
        assert_eq!(points(&report), ["6", "0", "0"], "{link}");
        // Its link shows the same mistake.
        let [mistake] = &report.mistakes[..] else { panic!("{link}: {:?}", report.mistakes) };
        let linked =
            State::open_now(Place::read(&VIEW_LINKS.parse(&mistake.fragment).unwrap()).0).unwrap();
        assert!(
            shown(&linked).sentence.to_string().contains(&mistake.reason.to_string()),
            "{link}"
        );
    }
}

#[test]
fn the_points_of_a_table_agree_with_a_count_of_its_cells() {
    // S -> AB | SS, A -> a | AA, B -> b | SB
    const PAIRS: [[usize; 3]; 4] = [[0, 1, 2], [0, 0, 0], [1, 1, 1], [2, 0, 2]];
    let mut random = fastrand::Rng::with_seed(20);
    for _ in 0..60 {
        let word: Vec<char> = (0..4).map(|_| ['a', 'b'][random.usize(..2)]).collect();
        let (mut truth, mut written) = ([[0_u8; 5]; 5], [[0_u8; 5]; 5]);
        let (mut answers, mut halves) = (Vec::new(), 0);
        for (start, end) in
            (1..=4).flat_map(|length| (0..=4 - length).map(move |start| (start, start + length)))
        {
            let from = |table: &[[u8; 5]; 5]| {
                let joins = |[_, left, right]: &&[usize; 3]| {
                    (start + 1..end)
                        .any(|k| table[start][k] >> left & table[k][end] >> right & 1 == 1)
                };
                let letter = if end - start > 1 {
                    0
                } else if word[start] == 'a' {
                    2
                } else {
                    4
                };
                PAIRS.iter().filter(joins).fold(letter, |set, rule| set | 1 << rule[0])
            };
            let follows = from(&written);
            truth[start][end] = from(&truth);
            written[start][end] = if random.usize(..4) == 0 { random.u8(..8) } else { follows };
            let cell = written[start][end];
            halves += if cell == truth[start][end] { 2 } else { usize::from(cell == follows) };
            let names: Vec<&str> =
                (0..3).filter(|at| cell >> at & 1 == 1).map(|at| ["S", "A", "B"][at]).collect();
            answers.push(if cell == 0 { "∅".to_owned() } else { names.join(",") });
        }
        let sheet = format!(
            "#/cyk?g=S -> AB | SS; A -> a | AA; B -> b | SB&w={}&try=1&points=20",
            String::from_iter(&word)
        );
        let work = Work::read(&format!("#/cyk?answers={}", answers.join("%1E"))).unwrap();
        let link = LessonLink {
            student: "A".to_owned(),
            works: [(0, work)].into(),
            ..LessonLink::of(&sheet)
        };
        assert_eq!(
            points(&marked(&sheet, &[&link.link().fragment()])),
            [halves.to_string()],
            "{word:?} {answers:?}"
        );
    }
}

#[test]
fn a_first_wrong_answer_costs_nothing_but_counts_among_the_mistakes() {
    let sheet = sheet();
    let files = [
        hand_in(&sheet, "A", &[&["B", "A", "B", "S"], &["S -> ab"]]),
        hand_in(&sheet, "B", &[&["B", "B"], &["S -> ab | aaabbb"]]),
        hand_in(&sheet, "C", &[&["A", "A"], &["S -> ab"]]),
    ];
    let report = marked(&sheet, &files.each_ref().map(String::as_str));
    assert_eq!(points(&report), ["3 0", "0 0", "1 0"]);
    let mistakes: Vec<_> = report
        .mistakes
        .iter()
        .map(|mistake| (mistake.count, mistake.problem, mistake.question))
        .collect();
    assert_eq!(mistakes, [(3, 1, 0), (2, 0, 0), (1, 0, 1)]);
    assert!(
        report.marks_csv().contains("0.txt,A,1,Table (3 points),3,3,3,3,2,Every answer is right."),
        "{}",
        report.marks_csv()
    );
}

#[test]
fn only_the_markers_sheet_counts() {
    let right: &[&[&str]] = &[&["A", "B", "S"], &["S -> aSb | ab"]];
    let files = [
        // The student has given the exercise the reference `S -> a`, and raised its points.
        hand_in(
            &sheet().replace("53202d3e20615362207c206162", "53202d3e2061").replace("2.5", "99"),
            "A",
            &[&[], &["S -> a"]],
        ),
        hand_in(&sheet().replace("w=ab", "w=a"), "B", &[&["A"], right[1]]),
        hand_in(
            &format!("# Earlier wording\n{EXERCISE}\n{TABLE}&layout=pyramid"),
            "C",
            &[right[1], right[0]],
        ),
    ];
    let report = marked(&sheet(), &files.each_ref().map(String::as_str));
    assert_eq!(points(&report), ["0 0", "0 2.5", "3 2.5"]);
    assert_eq!(
        report.remarks(&report.rows[1]),
        ["Problem 1: The student's sheet lacks this problem, or has another version of it."]
    );

    // Nor can the work bring a grammar, or a shorter search.
    let works = [
        (0, "#/cyk?g=S -> a | b&answers=S%1ES%1ES"),
        (1, "#/compare?max=0&c=S -> ab | aabb | SSSSS"),
    ];
    let works = works.map(|(at, fragment)| (at, Work::read(fragment).unwrap())).into();
    let forged =
        LessonLink { student: "D".to_owned(), works, ..LessonLink::of(&sheet()) }.link().fragment();
    assert_eq!(points(&marked(&sheet(), &[&forged])), ["1 0"]);
}

#[test]
fn a_broken_or_foreign_hand_in_is_named_and_stops_nothing() {
    let good = hand_in(&sheet(), "A", &[&["A"]]);
    let foreign = hand_in("# Week 2\n#/trees?try=1", "B", &[]);
    let bare = LessonLink::of(&sheet()).link().fragment();
    let in_a_page =
        format!("<a href=\"{0}\">{0}</a>", good.lines().last().unwrap().replace('&', "&amp;"));
    let files = [
        &good[..good.len() - 30],
        &foreign,
        &bare,
        "Dear marker",
        "PK\u{3}\u{4}",
        &in_a_page,
        &format!("{good}{foreign}"),
    ];
    let report = marked(&sheet(), &files);
    let wanted = [
        "cut off",
        "another sheet called “Week 2”",
        "without a name",
        "no hand-in",
        "archive",
        "1 0",
        "1 0",
        "another sheet",
    ];
    assert_eq!(report.rows.len(), wanted.len());
    points(&report)
        .iter()
        .zip(wanted)
        .for_each(|(line, wanted)| assert!(line.contains(wanted), "{line}"));
    assert_eq!(report.remarks(&report.rows[5]), ["2 hand-ins have the name “A”."]);
}

#[test]
fn a_link_is_found_however_a_mail_or_a_word_processor_has_treated_it() {
    let file = hand_in(&sheet(), "A", &[&["A"]]);
    let link = file.lines().last().unwrap();
    let wrapped = |text: &str, end: &str| {
        text.as_bytes()
            .chunks(60)
            .map(|line| String::from_utf8_lossy(line) + end)
            .collect::<String>()
    };
    let filtered = link
        .replace('%', "%25")
        .replace('#', "%23")
        .replace('/', "%2F")
        .replace('?', "%3F")
        .replace('=', "%3D")
        .replace('&', "%26");
    let files = [
        wrapped(link, "\r\n> ") + "Regards",
        wrapped(&link.replace('=', "=3D"), "=\r\n"),
        format!("https://example.org/?url={filtered}&data=1"),
        format!("{{\\rtf1\\ansi {link}\\par}}"),
    ];
    assert_eq!(points(&marked(&sheet(), &files.each_ref().map(String::as_str))), ["1 0"; 4]);
}

#[test]
fn an_exercise_is_known_again_when_its_task_is_reworded() {
    let file = hand_in(&sheet(), "A", &[&[], &["S -> aSb | ab"]]);
    assert_eq!(
        points(&marked(&sheet().replace("Match them", "Match the letters"), &[&file])),
        ["0 2.5"]
    );
}

#[test]
fn a_right_answer_is_not_lost_to_a_later_wrong_one() {
    let mut state = worked(&Lesson::read(&sheet()).scenes[0], &["A"]);
    let slip =
        Action::default().after(Errand::Check { question: 0, answer: "B".into(), goes_on: true });
    assert!(
        state.apply_now(&slip).unwrap_err().to_string().contains("still counts")
            && shown(&state).tally.right == 1
    );
}

#[test]
fn the_solution_of_an_exercise_meets_its_demands() {
    let solved = |demand: &str| {
        paper::file(&Lesson::read(&format!("{EXERCISE}&demand={demand}")), true, &Cache::default())
            .content
    };
    assert!(
        solved("cnf").contains(">C</span><sub") && solved("pda").contains("accept by empty stack")
    );
    assert!(solved("dpda").contains("A right answer has the words of this language"));
}

#[test]
fn a_sheet_with_a_fault_is_not_marked() {
    for (text, reason) in [
        ("#/cyk?try=1&w=&g=S->a", "Line 1: To practise"),
        ("#/cyk", "no problems"),
        ("#/cyk?try=1\n#/x", "Line 2"),
    ] {
        assert!(
            Marker::new(&Lesson::read(text)).err().unwrap().to_string().contains(reason),
            "{text}"
        );
    }
}

#[test]
fn a_name_stays_text_in_the_table_and_in_the_page() {
    let report = marked(&sheet(), &[&hand_in(&sheet(), "=1+1, \"<i>\"\n\u{1b}", &[])]);
    assert_eq!(
        report.totals_csv(),
        "file,student,problem_1,problem_2,total,remarks\n0.txt,\"'=1+1, \"\"<i>\"\"\",0,0,0,\n"
    );
    assert!(report.html().contains("&lt;i&gt;") && !report.html().contains("<i>"));
}

#[test]
fn a_problem_with_points_gives_an_answer_away_only_when_asked_and_then_for_no_points() {
    let lesson = Lesson::read("#/grammar?g=S -> a&try=1&points=3");
    let mut state = worked(&lesson.scenes[0], &["none"]);
    state.apply_now(&Action::set(Setting::Present(true)).with(Setting::Hints(9)).at_end()).unwrap();
    let frame = shown(&state);
    assert!(frame.tools.is_empty() && frame.onward.is_none());
    assert_eq!((frame.step, frame.reach), (1, Some(1)));

    let last_link = frame.cards[0].lines.last().unwrap().parts.last().unwrap();
    assert_eq!(last_link.text.to_string(), "Show the answer, and get no points for it");
    state.apply_now(last_link.interaction.action.as_ref().unwrap()).unwrap();
    assert_eq!(shown(&state).reach, Some(2));
    for question in [1, 2] {
        state
            .apply_now(&Action::default().after(Errand::Check {
                question,
                answer: "S".into(),
                goes_on: true,
            }))
            .unwrap();
    }
    let works = [(0, Work::of(state.place()).unwrap())].into();
    let link = LessonLink { student: "A".to_owned(), works, ..LessonLink::of(&lesson.text) }
        .link()
        .fragment();
    assert!(
        marked(&lesson.text, &[&link])
            .marks_csv()
            .ends_with(",2,3,3,2,2,Question 2: Its answer was shown.,proved,\n")
    );
}

#[test]
fn a_sheet_prints_as_one_worksheet_with_a_separate_solution() {
    let [blank, solved] = [false, true].map(|has_solutions| {
        paper::file(&Lesson::read(&sheet()), has_solutions, &Cache::default()).content
    });
    assert!(
        blank.matches("class=\"room\"").count() == 2
            && blank.contains("5.5 points")
            && blank.contains("Match them.")
    );
    assert!(!blank.contains(" derives ") && !blank.contains("One answer"));
    assert!(
        solved.contains(" derives ")
            && solved.contains("One answer")
            && !solved.contains("class=\"room\"")
    );
}

/// A sheet with one exercise, whose task comes back every week.
fn weekly_sheet(title: &str, reference: &str) -> String {
    let hex: String = reference.bytes().map(|byte| format!("{byte:02x}")).collect();
    format!("# {title}\n#/compare?show=solve&task=Give a grammar.&ref={hex}\n")
}

#[test]
fn a_hand_in_for_another_week_is_never_marked_without_a_remark() {
    let answer: &[&[&str]] = &[&["S -> aSb | ε"]];
    let files = [
        hand_in(&weekly_sheet("Week 1", "{a^n b^n}"), "A", answer),
        hand_in(&weekly_sheet("Week 2", "{a^n b^n}"), "B", answer),
        hand_in(&weekly_sheet("Week 1", "{a^n c^n}"), "C", answer),
    ];
    let report =
        marked(&weekly_sheet("Week 2", "{a^n c^n}"), &files.each_ref().map(String::as_str));
    let remarks: Vec<String> =
        report.rows.iter().map(|row| report.remarks(row).join(" ")).collect();
    assert!(remarks[0].ends_with("is for another sheet called “Week 1”."), "{remarks:?}");
    assert!(remarks[1].contains("has this task with another reference"), "{remarks:?}");
    assert_eq!(remarks[2], "It was made on a sheet with another title, “Week 1”.");
}

#[test]
fn every_mark_says_how_sure_it_is() {
    let sheet = weekly_sheet("Week 1", "{w in {a,b}* | #a(w) = #b(w)}");
    let answers = ["S -> SS | aSb | bSa | ε", "S -> SS | aSb | bSa | e", "S -> aSb | ε"];
    let files = answers.map(|answer| hand_in(&sheet, answer, &[&[answer]]));
    let report = marked(&sheet, &files.each_ref().map(String::as_str));
    assert_eq!(points(&report), ["1", "1", "0"]);
    let cell = |row: usize| &report.rows[row].cells.as_ref().unwrap()[0];
    let reach = cell(0).assurance.reach().unwrap();
    assert_eq!(cell(0).standing().unwrap(), format!("checked up to length {reach}"));
    assert!(cell(1).standing().unwrap().ends_with(", read with a guess"));
    assert_eq!(cell(2).standing().unwrap(), "proved");
    assert!(report.marks_csv().contains(&format!(",checked,{reach}")));
    assert!(report.html().contains(&format!("<small>checked up to length {reach}</small>")));
}

#[test]
fn a_right_exercise_keeps_its_points_when_the_student_types_on() {
    let lesson = Lesson::read(EXERCISE);
    let mut state = worked(&lesson.scenes[0], &["S -> aSb | ab"]);
    state.apply_now(&shown(&state).record.unwrap()).unwrap();
    assert_eq!(shown(&state).record, None);
    state.apply_now(&state.typing(TextKey::Compared, "S -> aSb | ab | b".to_owned())).unwrap();
    assert_eq!((shown(&state).tally.right, shown(&state).record), (1, None));

    let works = [(0, Work::of(state.place()).unwrap())].into();
    let link = LessonLink { student: "A".to_owned(), works, ..LessonLink::of(EXERCISE) };
    assert_eq!(points(&marked(EXERCISE, &[&link.short_fragment()])), ["1"]);
}

#[test]
fn an_answer_that_was_built_but_not_checked_is_marked() {
    let sheet = "#/trees?g=S -> aS | b&w=ab&try=1\n#/pumping?g=S -> aSb | ab&w=aabb&try=1";
    let built = ["#/trees?typed=0%1FS => aS => ab", "#/pumping?cuts=0-1-3-4"];
    let works = built.map(|fragment| Work::read(fragment).unwrap());
    for (scene, work) in Lesson::read(sheet).scenes.iter().zip(&works) {
        let state = State::open_now(scene.with_work(Some(work))).unwrap();
        assert_eq!((shown(&state).tally.answered, shown(&state).tally.unchecked), (0, 1));
        assert!(Work::of(state.place()).is_some());
    }
    let works = works.into_iter().enumerate().collect();
    let link = LessonLink { student: "A".to_owned(), works, ..LessonLink::of(sheet) };
    assert_eq!(points(&marked(sheet, &[&link.short_fragment()])), ["1 1"]);
}
