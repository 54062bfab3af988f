//! A grammar at a glance. The steps go through its properties, and light up the rules behind each.

use crate::action::Action;
use crate::frame::{Card, Frame, Line, Look, Pane, Part, Picture};
use crate::pictures::rules;
use crate::views::Context;
use crate::views::words::{Sample, word_part};
use cflab_core::grammar::{Finiteness, Form, Grammar, Marking, Property};
use cflab_core::language::Listing;
use cflab_core::text::{Phase, Text, Tone, counted};
use cflab_core::{grouped, say};

const PROPERTIES: [(Property, &str, &str); 3] = [
    (Property::Nullable, "Nullable", "can derive ε"),
    (Property::Generating, "Generating", "can derive some word"),
    (Property::Reachable, "Reachable", "can be reached from the start"),
];
const FORMS: [(Form, &str); 4] = [
    (Form::RightLinear, "Right-linear"),
    (Form::LeftLinear, "Left-linear"),
    (Form::Chomsky, "Chomsky"),
    (Form::Greibach, "Greibach"),
];

/// One property: its line in the card, its sentence, and the rules that show it.
struct Finding {
    line: Text,
    sentence: Text,
    rules: Vec<usize>,
    tone: Tone,
}

fn findings(grammar: &Grammar) -> Vec<Finding> {
    let properties = PROPERTIES.map(|(property, name, meaning)| {
        let marking = Marking::new(grammar, property);
        let marked: Vec<_> = grammar.variables().filter(|&variable| marking.has(variable)).collect();
        let (line, subject) = match marked.len() {
            0 => (say!("none"), say!("No variable")),
            count if count == grammar.variable_count() => (say!("all"), say!("Every variable")),
            _ => (grammar.show_list(marked.clone()), say!("Only {}", grammar.show_list(marked.clone()))),
        };
        let rules: Vec<usize> = marked.iter().filter_map(|&variable| marking.witness(variable)).collect();
        let shown = if rules.is_empty() { "" } else { " The marked rules show how." };
        Finding {
            line: say!("{}: {}", name, line),
            sentence: say!("{} {}.{}", subject, meaning, shown),
            rules,
            tone: Tone::Accent,
        }
    });
    let forms = FORMS.map(|(form, name)| {
        let faults = form.faults(grammar);
        let rules: Vec<usize> = faults.iter().flat_map(|fault| fault.1.iter().copied()).collect();
        let (line, sentence) = match rules.first().map(|&rule| grammar.show_rule(&grammar.rules()[rule])) {
            None => (
                say!("{} {}", Text::math("✓").toned(Tone::Yes), name),
                say!("The grammar is in {}: no rule breaks it.", form.name()),
            ),
            Some(first) => {
                let all = Text::list(faults.iter().map(|(fault, rules)| fault.counted(rules.len()).into()), "and");
                let sentence = say!(
                    "The grammar is not in {}, as {} shows. It has {}.",
                    form.name(),
                    first.clone().toned(Tone::No),
                    all
                );
                (say!("{} {}: {}", Text::math("✗").toned(Tone::No), name, first), sentence)
            }
        };
        Finding { line, sentence, rules, tone: Tone::No }
    });
    properties.into_iter().chain(forms).collect()
}

fn word_lines(grammar: &Grammar, sample: &Sample) -> Vec<Line> {
    let opens = Action::go("trees").with("step", "end");
    let mut lines = Vec::new();
    for level in sample.inhabited().take(7) {
        let shown = if level.length > 8 || grammar.is_spaced() {
            1
        } else if level.length > 4 {
            2
        } else {
            4
        };
        let count = grouped(&level.count);
        lines.push(Line::heading(format!(
            "Length {}: {count} {}",
            level.length,
            if count == "1" { "word" } else { "words" }
        )));
        let words = level.words.iter().take(shown).map(|names| word_part(names, grammar.terminals(), Some(&opens)));
        lines.push(Line::of(words.chain((level.count > shown.into()).then(|| Text::math("…").into()))));
    }
    let last = sample.inhabited().nth(6).map_or(sample.longest(), |level| level.length);
    lines.push(Line::aside(format!("No {}word up to length {last}.", if lines.is_empty() { "" } else { "other " })));
    lines.extend(sample.limit.as_ref().map(|limit| Line::aside(limit.to_string())));
    lines
}

pub fn frame(cx: &Context, grammar: &Grammar) -> Frame {
    let made = cx.cache.keep("glance", cx.signature(&["g"]), || {
        (findings(grammar), Sample::new(Listing::new(grammar)), Finiteness::new(grammar))
    });
    let (findings, sample, finiteness) = &*made;
    let phases = Phase::runs(PROPERTIES.iter().map(|property| property.1).chain(FORMS.iter().map(|form| form.1)));
    let step = cx.step(&phases) as usize;
    let size = match (finiteness.useful.is_empty(), &finiteness.embedding) {
        (true, _) => "empty",
        (_, None) => "finite",
        _ => "infinite",
    };
    let counts = [
        (grammar.variable_count(), "variable", "variables"),
        (grammar.terminals().len(), "terminal", "terminals"),
        (grammar.rules().len(), "rule", "rules"),
    ];
    let opening = say!(
        "This grammar has {}. Its language is {}.",
        Text::list(counts.map(|(count, one, many)| counted(count, one, many).into()), "and"),
        size
    );
    let current = step.checked_sub(1).map(|at| &findings[at]);
    let lit = cx.pointed("finding").first().and_then(|&at| findings.get(at)).or(current);
    let line = |at: usize| {
        let mut line = Line::clickable(findings[at].line.clone(), Action::step(at + 1)).current_if(step == at + 1);
        line.parts[0].hot.point = Some(format!("finding {at}"));
        line
    };
    let ask = |label: &str, show: &str| Part::new(label, Look::Link, Action::restart().with("show", show));
    let symbols = [
        say!("Variables {}", Text::set(grammar.variables().take(50).map(|variable| grammar.show(variable)))).into(),
        say!("Terminals {}", Text::set(grammar.terminals().iter().take(50).map(Text::terminal))).into(),
    ];
    Frame {
        step: step as u64,
        phases,
        sentence: current.map_or(opening, |finding| finding.sentence.clone()),
        panes: vec![
            Pane::new(Picture::Rules(lit.map_or_else(
                || rules::marked(grammar, &[], Tone::Plain),
                |lit| rules::marked(grammar, &lit.rules, lit.tone),
            )))
            .weighing(1.5),
            Pane::new(Picture::Lines(word_lines(grammar, sample))).titled("Shortest words"),
        ],
        cards: vec![Card::new("Variables", (0..3).map(line)), Card::new("Forms", (3..7).map(line))],
        side: vec![
            Card::new("Symbols", symbols),
            Card::new(
                "Language",
                [
                    say!("It is {}.", size).into(),
                    Line::aside("Decide:").and(ask("empty?", "emptiness")).and(ask("finite?", "finiteness")),
                ],
            ),
        ],
        ..Frame::default()
    }
}
