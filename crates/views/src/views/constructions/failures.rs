//! What context-free languages are not closed under. The words are computed from the operands, whatever they are.

use super::KEYS;
use crate::action::Action;
use crate::frame::{Card, Frame, Line, Look, Pane, Part, Picture, Presence};
use crate::pictures::diagram::{Arrow, Diagram, Node};
use crate::views::construction::device_picture;
use crate::views::context::value_of;
use crate::views::{Context, Outcome, Problem};
use cflab_core::language::{Comparison, Difference, Language, SetNotation};
use cflab_core::notation::{Word, read_grammar};
use cflab_core::text::{Phase, Text, Tone};
use cflab_core::{Device, say};

const LONGEST: usize = 12;
const THREE_COUNTS: &str = "a^n b^n c^n";

/// `aⁿbⁿcⁿ` from `a^n b^n c^n`.
fn powers(pattern: &str) -> Text {
    Text::join(pattern.split(' ').map(|power| Text::variable(&power.replace("2n", "{2n}"))), "")
}

fn game(language: &str) -> Line {
    let open = Action::go("pumping")
        .with("show", "game")
        .with("l", language)
        .with("z-pattern", THREE_COUNTS)
        .without("n")
        .without("side");
    Line::of([Part::new(
        "Play the pumping game on it",
        Look::Chosen,
        open.announced("The language is set for the game."),
    )])
}

fn levels(first: Device, second: Device) -> Result<Vec<Difference>, Problem> {
    let mut comparison = Comparison::new(&Language::Device(first), &Language::Device(second))?;
    Ok((0..=LONGEST).map_while(|_| comparison.next_length().ok()).collect())
}

/// A step for each length that has such `words`, and a conclusion, which is `moral` if they are `aⁿbⁿcⁿ`.
fn listing(cx: &Context, words: &[Vec<Vec<String>>], [title, verb]: [&str; 2], idea: Text, moral: Text) -> Frame {
    let lengths: Vec<usize> = (0..words.len()).filter(|&length| !words[length].is_empty()).collect();
    let phases = vec![Phase::new(title, lengths.len() as u64), Phase::new("Conclusion", 1)];
    let step = cx.step(&phases) as usize;
    let shown = |length: usize| {
        Text::list(words[length].iter().map(|names| Word::from_names(names, &Default::default()).show()), "and")
    };
    let mut lines: Vec<Line> = lengths
        .iter()
        .take(step)
        .map(|&length| Line::from(shown(length)).current_if(lengths.get(step - 1) == Some(&length)))
        .collect();
    let counted =
        |length: usize| SetNotation::instance(THREE_COUNTS, length / 3).ok().filter(|word| word.len() == length);
    let is_three_counts = words.len() > LONGEST
        && (1..words.len()).all(|length| words[length].iter().map(|names| names.concat()).eq(counted(length)));
    let sentence = match step.checked_sub(1).map(|at| lengths.get(at)) {
        None => idea,
        Some(Some(&length)) => say!("Of length {}, {} {}.", length, verb, shown(length).toned(Tone::Accent)),
        Some(None) if is_three_counts => {
            lines.push(game(THREE_COUNTS));
            say!("These are the words {}, and that language cannot be pumped. {}", powers(THREE_COUNTS), moral)
        }
        Some(None) => say!(
            "These are the first such words up to length {}. They may or may not form a context-free language: there is no construction.",
            words.len().saturating_sub(1)
        ),
    };
    lines.extend(lines.is_empty().then(|| Line::aside("None so far.")));
    Frame { step: step as u64, phases, sentence, cards: vec![Card::new(title, lines)], ..Frame::default() }
}

pub fn intersection(cx: &Context) -> Outcome {
    let operands = [cx.first_device()?, (*value_of(&cx.device_reading("b"), "The second operand")?).clone()];
    let words = cx.memo("common", KEYS, || {
        Ok(levels(operands[0].clone(), operands[1].clone())?.into_iter().map(|level| level.common).collect::<Vec<_>>())
    })?;
    let idea = say!(
        "Both languages are context-free. Running both automata at once would take two stacks. Which words do they share?"
    );
    let frame =
        listing(cx, &words, ["Common words", "both have"], idea, say!("So an intersection need not be context-free."));
    let panes = operands
        .iter()
        .zip(["First", "Second"])
        .map(|(device, title)| Pane::new(device_picture(cx, device, &[], Tone::Plain)).titled(title));
    Ok(Frame { panes: panes.collect(), ..frame })
}

pub fn complement(cx: &Context) -> Outcome {
    let operand = cx.first_device()?;
    let words = cx.memo("lacking", KEYS, || {
        let quoted = |name: &str| name.chars().map(|c| format!("\\u{{{:x}}}", u32::from(c))).collect::<String>();
        let bodies: String = operand.alphabet().iter().map(|name| format!("\"{}\" S | ", quoted(name))).collect();
        let everything = value_of(&read_grammar(&format!("S -> {bodies}ε")), "The alphabet")?;
        let lacking = |level: Difference| {
            let has_more = level.counts[0] > level.counts[1].clone() + 1u8;
            level.only_in[0].clone().into_iter().chain(has_more.then(|| vec!["…".to_owned()])).collect()
        };
        Ok(levels(Device::Grammar(everything), operand.clone())?
            .into_iter()
            .map(lacking)
            .collect::<Vec<Vec<Vec<String>>>>())
    })?;
    let idea = say!(
        "Union is fine, so if complement were too, De Morgan's law would give intersection. Directly: which words does this language lack?"
    );
    let frame = listing(
        cx,
        &words,
        ["Words that it lacks", "it lacks"],
        idea,
        say!("So a complement need not be context-free."),
    );
    Ok(Frame { panes: vec![Pane::new(device_picture(cx, &operand, &[], Tone::Plain))], ..frame })
}

/// There is no such machine to run, so the argument is drawn on a sketch of it.
pub fn determinism(cx: &Context) -> Frame {
    let [once, twice, thrice] = ["a^n b^n", "a^n b^2n", THREE_COUNTS].map(powers);
    let sentences = [
        say!(
            "Suppose that a deterministic PDA accepted {} ∪ {}, with n ≥ 1. We will build an impossible machine from it.",
            &once,
            &twice
        ),
        say!("On {} its one run ends in an accepting state.", &once),
        say!(
            "On {} it is deterministic, so it makes that very run first, and then reads n more {} to accept again.",
            &twice,
            Text::terminal("b")
        ),
        say!(
            "Make a copy of the machine that reads {} wherever the original reads {}.",
            Text::terminal("c"),
            Text::terminal("b")
        ),
        say!(
            "Let each accepting state jump to its twin in the copy, keeping the stack. Now {} is accepted too.",
            &thrice
        ),
        say!(
            "The new PDA accepts {} ∪ {} ∪ {}, which cannot be pumped. So the deterministic PDA does not exist.",
            once,
            twice,
            thrice
        ),
    ];
    let phases = Phase::runs(["One run", "One run", "Copy", "Copy", "Contradiction"]);
    let step = cx.step(&phases) as usize;
    let timed = |from: usize| {
        (
            if step < from { Presence::Coming } else { Presence::Here },
            if step == from && from > 0 { Tone::Accent } else { Tone::Plain },
        )
    };
    let node = |(at, (name, from)): (usize, (&str, usize))| {
        let position = Some(crate::drawing::Point((at % 3 * 240) as f32, (at / 3 * 190) as f32));
        Node {
            name: name.to_owned(),
            label: Text::variable(name),
            is_accepting: at % 3 > 0,
            position,
            presence: timed(from).0,
            tone: timed(from).1,
            ..Node::default()
        }
    };
    let arrow = |(from, to, label, since): (usize, usize, &str, usize)| Arrow {
        from,
        to,
        label: if label.is_empty() { Text::epsilon() } else { powers(label) },
        presence: timed(since).0,
        tone: timed(since).1,
        ..Arrow::default()
    };
    let diagram = Diagram {
        nodes: [("s", 0), ("p", 1), ("q", 2), ("s'", 3), ("p'", 3), ("q'", 3)]
            .into_iter()
            .enumerate()
            .map(node)
            .collect(),
        arrows: [
            (0, 1, "a^n b^n", 1),
            (1, 2, "b^n", 2),
            (3, 4, "a^n c^n", 3),
            (4, 5, "c^n", 3),
            (1, 4, "", 4),
            (2, 5, "", 4),
        ]
        .map(arrow)
        .into(),
        ..Diagram::default()
    };
    let mut lines = vec![Line::aside("Each arrow stands for many moves.")];
    lines.extend((step == 5).then(|| game("{a^n b^n} ∪ {a^n b^2n} ∪ {a^n b^n c^n}")));
    let panes = vec![Pane::new(Picture::Drawing(diagram.draw(cx.cache)))];
    Frame {
        step: step as u64,
        phases,
        sentence: sentences[step].clone(),
        panes,
        cards: vec![Card::new("A sketch", lines)],
        ..Frame::default()
    }
}
