//! Editing in the diagram. The link holds what is selected: a state, and for an arrow the state it goes to.

use crate::action::{Action, Submit};
use crate::drawing::{Drawing, Point, Rect};
use crate::frame::{Card, Field, Frame, Hot, Line, Look, Pane, Part, Picture};
use crate::pictures::diagram::{Arrow, Diagram};
use crate::pictures::machine::Machine;
use crate::views::{Context, Outcome, Problem};
use cflab_core::notation::{Edit, print_labels};
use cflab_core::pda::{Acceptance, Pda, State};
use cflab_core::say;
use cflab_core::text::{Text, Tone};

/// Room to draw in, however small the machine still is.
const CANVAS: Point = Point(720.0, 480.0);

fn select(state: &str) -> Action {
    Action::default().with("state", state).without("to")
}

pub fn frame(cx: &Context) -> Outcome {
    let pda = if cx.get("m").trim().is_empty() { None } else { Some(cx.pda()?) };
    let selected = pda.as_ref().and_then(|pda| pda.find_state(cx.get("state")));
    let target = pda.as_ref().and_then(|pda| pda.find_state(cx.get("to")));
    let diagram = pda.as_ref().map(|pda| diagram(pda, selected, target)).transpose()?;
    let mut drawing = diagram.as_ref().map_or_else(
        || Drawing { description: "An empty diagram.".into(), ..Drawing::default() },
        |diagram| diagram.draw(cx.cache),
    );
    let centres = diagram.as_ref().map(|diagram| diagram.layout(cx.cache).centres.clone()).unwrap_or_default();
    let name = (0..)
        .map(|number| format!("q{number}"))
        .find(|name| pda.as_ref().is_none_or(|pda| pda.find_state(name).is_none()))
        .unwrap_or_default();
    let free = (0..)
        .map(|at: i32| Point((at % 3 * 220) as f32, (at / 3 * 190) as f32))
        .find(|&spot| centres.iter().all(|&centre| (centre - spot).length() > 150.0));
    let names = diagram.iter().flat_map(|diagram| &diagram.nodes).map(|node| node.name.clone()).chain([name.clone()]);
    let places =
        names.zip(centres.iter().copied().chain(free)).map(|(name, at)| (name, (at.0 as i32, at.1 as i32))).collect();
    let add = Action { edit: Some(Edit::Place(places)), ..select(&name).with("show", "edit") };
    drawing.bounds = drawing.bounds.grown(30.0).union(Rect::around(drawing.bounds.centre(), CANVAS));
    drawing.next_state = Some(name);

    let mut tools =
        vec![Part::button("Add state", add), Part::button("Undo", Action { undoes: true, ..Action::default() })];
    let is_hand_placed = pda.as_ref().is_some_and(|pda| pda.states().any(|state| pda.position(state).is_some()));
    tools.extend(is_hand_placed.then(|| Part::button("Tidy up", Action::edit(Edit::ForgetPositions))));
    tools.extend(pda.is_some().then(|| Part::new("Run", Look::Chosen, Action::restart().without("show"))));
    let (sentence, card) = match (&pda, selected, target) {
        (Some(pda), Some(from), Some(to)) => (
            say!("Write a label on each line: what is read, what is popped, an arrow, and what is pushed."),
            arrow_card(cx, pda, from, to),
        ),
        (Some(pda), Some(state), None) => (
            say!(
                "Drag {} to move it, or drag its small arrow to a state to draw a transition.",
                pda.show_state(state).toned(Tone::Accent)
            ),
            state_card(pda, state),
        ),
        (Some(pda), ..) => {
            let states = pda.states().map(|state| Part::button(pda.show_state(state), select(pda.state_name(state))));
            let clear = Action::restart().with("m", "").announced("The automaton is cleared.");
            let lines = [Line::of(states), Line::of([Part::new("Start from nothing", Look::Link, clear)])];
            (
                say!("Choose a state or a label to change it. Double-click the background to add a state."),
                Card::new("States", lines),
            )
        }
        (None, ..) => (
            say!("Add a state to begin. The first one is the start state."),
            Card::new("States", [Line::aside("None yet.")]),
        ),
    };
    Ok(Frame {
        sentence,
        tools,
        panes: vec![Pane::new(Picture::Drawing(drawing))],
        cards: vec![card],
        ..Frame::default()
    })
}

fn diagram(pda: &Pda, selected: Option<State>, target: Option<State>) -> Result<Diagram, Problem> {
    let mut machine = Machine::new(pda);
    if !machine.fits_diagram() {
        return Err(Problem::new("This automaton is too large to draw. Edit its text instead.")
            .offering(Part::button("Run it", Action::restart().without("show"))));
    }
    machine.diagram.is_editable = true;
    let mut diagram = machine.labelled();
    let chosen = selected.zip(target).map(|(from, to)| (from.index(), to.index()));
    if let Some((from, to)) = chosen.filter(|&pair| diagram.arrows.iter().all(|arrow| (arrow.from, arrow.to) != pair)) {
        diagram.arrows.push(Arrow { from, to, label: Text::math("?"), ..Arrow::default() });
    }
    for arrow in &mut diagram.arrows {
        arrow.hot = Hot::click(select(&diagram.nodes[arrow.from].name).with("to", &diagram.nodes[arrow.to].name));
        arrow.tone = if chosen == Some((arrow.from, arrow.to)) { Tone::Accent } else { Tone::Plain };
    }
    for (node, state) in diagram.nodes.iter_mut().zip(pda.states()) {
        node.hot = Hot::click(select(&node.name));
        node.tone = if Some(state) == selected && target.is_none() { Tone::Accent } else { Tone::Plain };
    }
    Ok(diagram)
}

fn state_card(pda: &Pda, state: State) -> Card {
    let name = pda.state_name(state).to_owned();
    let mut marks = Vec::from_iter(
        (pda.start() != state).then(|| Part::button("Make it the start", Action::edit(Edit::SetStart(name.clone())))),
    );
    if pda.acceptance() == Acceptance::FinalState {
        let is_accepting = pda.is_accepting(state);
        marks.push(Part::toggle(
            "Accepting",
            is_accepting,
            Action::edit(Edit::SetAccepting(name.clone(), !is_accepting)),
        ));
    }
    marks.push(Part::button("Delete", Action::edit(Edit::Delete(name.clone())).without("state")));
    let targets = pda
        .states()
        .map(|to| Part::button(say!("to {}", pda.show_state(to)), Action::default().with("to", pda.state_name(to))));
    Card::new(
        say!("State {}", pda.show_state(state)),
        [
            Line::field(Field::new("Name", &name, "Rename", Submit::Rename(name.clone()))),
            Line::of(marks),
            Line::heading("Transitions"),
            Line::of(targets),
            Line::of([Part::new("All states", Look::Link, Action::default().without("state"))]),
        ],
    )
}

fn arrow_card(cx: &Context, pda: &Pda, from: State, to: State) -> Card {
    let [from_name, to_name] = [from, to].map(|state| pda.state_name(state).to_owned());
    let submit = Submit::Labels(from_name.clone(), to_name.clone());
    let labels = print_labels(cx.get("m"), &from_name, &to_name);
    let delete = (!labels.is_empty()).then(|| Part::button("Delete the arrow", submit.action(String::new())));
    Card::new(
        say!("From {} to {}", pda.show_state(from), pda.show_state(to)),
        [
            Line::field(Field {
                is_multiline: true,
                takes_focus: true,
                ..Field::new("Labels", &labels, "Apply", submit)
            }),
            Line::aside(say!(
                "Like {} or {}. Shift+Enter begins another line.",
                Text::terminal("a, Z -> AZ"),
                Text::terminal("b, A -> eps")
            )),
            Line::of(delete.into_iter().chain([Part::button("Cancel", Action::default().without("to"))])),
        ],
    )
}
