//! The CYK view.

mod cards;
mod overview;
mod practice;
mod table;

use super::context::Choice;
use super::{Context, Outcome, Problem, normal_forms};
use crate::action::Action;
use crate::frame::{Card, Frame, Item, Line, Look, Menu, Pane, Part, Picture, Presence, Verdict};
use crate::pictures::tree::{Growth, parse_tree};
use cflab_core::cyk::{Cell, Grain, Step, Trace};
use cflab_core::grammar::{Form, Variable};
use cflab_core::normal_form::{Conversion, EmptyWord, Pass};
use cflab_core::say;
use cflab_core::text::{Phase, Tone};
use cflab_core::tree::{NodeId, Tree};
use std::rc::Rc;

const GRAINS: &[Choice] =
    &[("", "a split", "every pair that is tried"), ("cell", "a cell", ""), ("row", "a row", "all parts of one length")];
const LAYOUTS: &[Choice] = &[
    ("", "by length", "rows by length, downwards"),
    ("triangle", "triangle", "T[i, j] above the diagonal"),
    ("pyramid", "pyramid", "the word at the bottom"),
];
const LABELS: &[Choice] = &[
    ("", "none", ""),
    ("indices", "indices", "first and last position"),
    ("lengths", "start and length", ""),
    ("substrings", "substrings", ""),
];

struct Run {
    trace: Trace,
    conversion: Option<Rc<Conversion>>,
    is_compact: bool,
    /// The tree after each pass is undone.
    folds: Vec<(Pass, Tree)>,
}

/// What one step, or the pointer, lights up.
#[derive(Default)]
struct Lights {
    cells: Vec<(Cell, Tone)>,
    entries: Vec<(Cell, Variable)>,
    rules: Vec<usize>,
    split: Option<(Cell, usize)>,
}

struct Scene<'a> {
    cx: &'a Context<'a>,
    trace: &'a Trace,
    grain: Grain,
    step: Step,
    lights: Lights,
    /// In practice, the student's cells stand in for the algorithm's.
    sheet: Option<&'a practice::Sheet<'a>>,
}

/// The grammar in Chomsky normal form for its own language, by the chosen style where that gets there.
pub fn conversion(cx: &Context) -> Result<(Option<Rc<Conversion>>, bool), Problem> {
    let made = cx.memo("cnf", &["g", "style"], || {
        let grammar = cx.grammar()?;
        if Form::Chomsky.holds(&grammar) {
            return Ok((None, false));
        }
        let mut convention = normal_forms::style(cx).convention();
        if convention.empty_word == EmptyWord::Drop {
            convention.empty_word = EmptyWord::KeepOnNewStart;
        }
        let (conversion, is_compact) = Conversion::chomsky_or_compact(&grammar, &convention)?;
        Ok((Some(Rc::new(conversion)), is_compact))
    });
    made.map(|made| (*made).clone())
}

fn run(cx: &Context) -> Result<Rc<Run>, Problem> {
    let given = cx.grammar()?;
    let made = cx.memo("cyk", &["g", "w", "style"], || {
        let (conversion, is_compact) = conversion(cx)?;
        let grammar = conversion.as_ref().map_or(&*given, |conversion| conversion.result());
        let trace = Trace::new(grammar.clone(), cx.word(grammar.terminals())?)?;
        let folds = conversion.as_ref().zip(trace.tree()).and_then(|(conversion, tree)| conversion.fold(tree).ok());
        Ok(Run { trace, conversion, is_compact, folds: folds.unwrap_or_default() })
    });
    made.map_err(|problem| problem.offering(Part::button("Parse it without a normal form", Action::go("trees"))))
}

fn grain(value: &str) -> Grain {
    match value {
        "cell" => Grain::Cell,
        "row" => Grain::Row,
        _ => Grain::Split,
    }
}

pub fn frame(cx: &Context) -> Outcome {
    let run = run(cx)?;
    if super::practice::is_on(cx) {
        return practice::frame(cx, &run.trace, run.conversion.as_ref().map(|_| banner(cx, run.is_compact)));
    }
    let (trace, grain) = (&run.trace, grain(cx.get("grain")));
    let mut phases = trace.phases(grain);
    phases.extend((!run.folds.is_empty()).then(|| Phase::new("Your grammar", run.folds.len() as u64)));
    let number = cx.step(&phases);
    let mut scene = Scene { cx, trace, grain, step: trace.step(grain, number), lights: Lights::default(), sheet: None };
    let asked = scene.asked();
    scene.lights = scene.lights_for(asked);
    let mut frame = Frame {
        step: number,
        phases,
        sentence: trace.sentence(scene.step),
        verdict: Some(Verdict { accepted: trace.accepts(), is_due: number >= trace.verdict_step(grain) }),
        menus: scene.menus(),
        tools: super::practice::tools(cx),
        banner: run.conversion.as_ref().map(|_| banner(cx, run.is_compact)),
        panes: scene.table_panes(),
        cards: scene.cards(),
        side: vec![Card {
            rules: Some(scene.rules()),
            ..Card::new(if run.conversion.is_some() { "Rules in normal form" } else { "Rules" }, [])
        }],
        ..Frame::default()
    };
    if let (Step::Derive(done), Some(tree)) = (scene.step, trace.tree()) {
        let order: Vec<NodeId> = trace.derivation().iter().map(|(node, _)| *node).collect();
        let growth =
            Growth { grammar: trace.grammar(), tree, order: &order, done, first_step: trace.verdict_step(grain) };
        let children = &tree.nodes()[order[done - 1]].children;
        let drawing = growth.draw(Presence::Coming, cx.number("top"), |id, node| {
            if let Some(side) = children.iter().position(|&child| child == id).filter(|_| children.len() == 2) {
                node.tone = [Tone::Left, Tone::Right][side];
            }
        });
        frame.panes.drain(..frame.panes.len().saturating_sub(1));
        frame.panes.push(Pane::new(Picture::Drawing(drawing)).weighing(0.66));
        frame.cards = vec![growth.card("Leftmost derivation")];
    }
    if trace.word().len() > table::LONGEST_WHOLE {
        frame.side.insert(0, Card::new("Look at a cell", scene.overview_controls()));
    }
    if let Some(undone) = number.checked_sub(trace.last_step(grain) + 1) {
        fold(cx, &run, undone as usize, &mut frame)?;
    } else if let Some((variable, cell)) = asked.filter(|_| !cx.pointed("entry").is_empty()) {
        frame.cards = vec![scene.why_card(variable, cell)];
    }
    Ok(frame)
}

fn banner(cx: &Context, is_compact: bool) -> Line {
    let how = if is_compact { " by the compact order, as the chosen one would explode" } else { "" };
    let mut steps = Action::go("normal-forms").without("form").without("passes").without("nullable").without("epsilon");
    if is_compact {
        steps = steps.with("style", "compact");
    } else if normal_forms::style(cx).convention().empty_word == EmptyWord::Drop {
        steps = steps.with("epsilon", "keep");
    }
    Line::aside(format!("CYK needs Chomsky normal form, so the grammar was converted{how}.")).and(Part::new(
        "See the steps",
        Look::Link,
        steps,
    ))
}

/// The tree before and after one more pass is undone.
fn fold(cx: &Context, run: &Run, undone: usize, frame: &mut Frame) -> Result<(), Problem> {
    let (given, symbols) = (cx.grammar()?, run.trace.grammar());
    let (pass, after) = &run.folds[undone];
    let before = undone.checked_sub(1).map(|earlier| &run.folds[earlier].1).or(run.trace.tree()).unwrap_or(after);
    let rules_of = |tree: &Tree| {
        (0..tree.nodes().len()).map(|node| tree.show_rule(symbols, node).to_string()).collect::<Vec<String>>()
    };
    let pane = |tree: &Tree, other: &Tree, tone: Tone| {
        let (own, others): (_, std::collections::HashSet<String>) =
            (rules_of(tree), rules_of(other).into_iter().collect());
        Pane::new(Picture::Drawing(parse_tree(symbols, tree, cx.number("top").unwrap_or(Tree::ROOT), |id, node| {
            node.tone =
                if tree.nodes()[id].children.is_empty() || others.contains(&own[id]) { Tone::Plain } else { tone };
        })))
    };
    let is_last = undone + 1 == run.folds.len();
    let what = match pass {
        Pass::LongBodies => "The variables for the tails of long bodies dissolve into their parents.",
        Pass::Terminals => "Each variable that stood for a terminal gives way to that terminal.",
        Pass::UnitRules => "The unit rules that were skipped come back, as chains of single children.",
        Pass::EmptyRules => "The variables that were left out come back, each deriving ε.",
        _ => "The new start variable goes.",
    };
    frame.sentence =
        say!("{}{}", what, if is_last { " This is a parse tree in the grammar as you wrote it." } else { "" });
    let title = if is_last { "In your grammar".to_owned() } else { format!("With “{}” undone", pass.title()) };
    frame.panes =
        vec![pane(before, after, Tone::Accent).titled("Before"), pane(after, before, Tone::Yes).titled(title)];
    frame.cards.clear();
    frame.side = vec![Card {
        rules: Some(crate::pictures::rules::marked(&given, &[], Tone::Plain)),
        ..Card::new("Your rules", [])
    }];
    Ok(())
}

impl Scene<'_> {
    /// The entry that the pointer is on, or that the tree node under it stands for.
    fn asked(&self) -> Option<(Variable, Cell)> {
        let (variable, cell) = match (&self.cx.pointed("entry")[..], &self.cx.pointed("node")[..]) {
            (&[variable, start, end], _) => (self.trace.grammar().variables().nth(variable)?, Cell { start, end }),
            (_, &[node]) => (
                self.trace.tree()?.nodes().get(node)?.variable()?,
                self.trace.derivation().iter().find(|at| at.0 == node)?.1,
            ),
            _ => return None,
        };
        self.trace.table().has(variable, cell).then_some((variable, cell))
    }

    fn lights_for(&self, asked: Option<(Variable, Cell)>) -> Lights {
        let trace = self.trace;
        let derived = |done: usize| {
            let (node, cell) = trace.derivation()[done - 1];
            Some((trace.tree()?.nodes()[node].variable()?, cell))
        };
        let entry = asked.or_else(|| if let Step::Derive(done) = self.step { derived(done) } else { None });
        if let Some((cell, (rule, middle))) =
            entry.and_then(|(variable, cell)| Some((cell, trace.reasons(variable, cell).next()?)))
        {
            return self.split_lights(cell, middle, vec![rule]);
        }
        let cells = match self.step {
            Step::Split { cell, middle } => return self.split_lights(cell, middle, trace.matches(cell, middle)),
            Step::Cell(cell) => {
                let firsts = trace.table().entries(cell).filter_map(|variable| trace.reasons(variable, cell).next());
                return Lights {
                    cells: vec![(cell, Tone::Accent)],
                    rules: firsts.map(|reason| reason.0).collect(),
                    ..Lights::default()
                };
            }
            Step::Row(length) => (0..=trace.word().len() - length)
                .map(|start| (Cell { start, end: start + length }, Tone::Accent))
                .collect(),
            Step::Verdict => vec![(trace.whole(), if trace.accepts() { Tone::Yes } else { Tone::No })],
            Step::Account => {
                let account =
                    self.cx.cache.keep("account", self.cx.signature(&["g", "w", "style"]), || trace.account());
                let parts = account.parts.iter().copied().zip([Tone::Left, Tone::Right].into_iter().cycle());
                parts.chain([(trace.whole(), Tone::No)]).collect()
            }
            _ => Vec::new(),
        };
        Lights { cells, ..Lights::default() }
    }

    fn split_lights(&self, cell: Cell, middle: usize, rules: Vec<usize>) -> Lights {
        let (left, right) = cell.split(middle);
        let mut lights = Lights { cells: vec![(cell, Tone::Accent)], ..Lights::default() };
        if cell.length() > 1 {
            lights.cells.splice(..0, [(left, Tone::Left), (right, Tone::Right)]);
            lights.split = Some((cell, middle));
        }
        for rule in rules.iter().map(|&rule| &self.trace.grammar().rules()[rule]) {
            lights.entries.extend([left, right].into_iter().zip(rule.variables()).chain([(cell, rule.head)]));
        }
        Lights { rules, ..lights }
    }

    fn menus(&self) -> Vec<Menu> {
        let cx = self.cx;
        let mut layout = cx.items("layout", LAYOUTS, &Action::default());
        layout.push(Item::heading("Cell labels"));
        layout.extend(cx.items("labels", LABELS, &Action::default()));
        // Another grain numbers the steps anew, so the choice also says where the same place is.
        let same_place = |new: Grain| match self.step {
            Step::Begin => 0,
            Step::Split { cell, middle } => self.trace.step_of(new, cell, middle),
            Step::Cell(cell) => self.trace.step_of(new, cell, cell.end),
            Step::Row(length) => self.trace.step_of(
                new,
                Cell { start: self.trace.word().len() - length, ..self.trace.whole() },
                usize::MAX,
            ),
            Step::Derive(done) => self.trace.verdict_step(new) + done as u64,
            _ => self.trace.verdict_step(new),
        };
        let mut grains = cx.menu("One step", "grain", GRAINS);
        for (item, choice) in grains.items.iter_mut().zip(GRAINS) {
            item.action = Some(Action::step(same_place(grain(choice.0))).option("grain", choice.0));
        }
        vec![Menu { title: say!("Layout: {}", cx.choice("layout", LAYOUTS).1), items: layout }, grains]
    }
}
