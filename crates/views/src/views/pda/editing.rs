//! Editing in the diagram. The options hold what is selected: a state, and for an arrow the state
//! it goes to.

use super::options::{Options, Set, Show};
use crate::frame::drawing::{Drawing, Point, Rect};
use crate::frame::interaction::Interaction;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Field, Frame, Line, Look, Pane, Part, Picture};
use crate::inputs::action::{Action, Change, Errand, Packed, Submit};
use crate::inputs::texts::TextKey;
use crate::pictures::diagram::{Arrow, Diagram};
use crate::pictures::machine::Machine;
use crate::views::interface::Context;
use cflab_core::notation::{Edit, print_labels};
use cflab_core::pda::{Acceptance, Pda, State};
use cflab_core::say;
use cflab_core::text::{Text, Tone};

/// Room to draw in, however small the machine still is.
const CANVAS: Point = Point(720.0, 480.0);
/// A new state goes to the first point of this grid that is this far from all the others.
const GRID: Point = Point(220.0, 190.0);
const GRID_COLUMNS: i32 = 3;
const CLEARANCE: f32 = 150.0;

fn select(state: &str) -> Action {
    Action::set(Set::State(Some(state.to_owned()))).with(Set::To(None))
}

fn run() -> Action {
    Action::restart().with(Set::Show(Show::Run))
}

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    if cx.text(TextKey::Machine).trim().is_empty() {
        let drawing = Drawing { description: "An empty diagram.".into(), ..Drawing::default() };
        return Ok(Frame {
            sentence: say!("Add a state to begin. The first one is the start state."),
            cards: vec![Card::new("States", [Line::aside("None yet.")])],
            ..canvas(drawing, Vec::new())
        });
    }
    let pda = cx.pda()?;
    let [selected, target] =
        [&options.state, &options.to].map(|name| pda.find_state(name.as_ref()?));
    let diagram = diagram(&pda, selected, target)?;
    let names = diagram.nodes.iter().map(|node| node.name.clone());
    let mut frame = canvas(
        diagram.draw(cx.cache),
        names.zip(diagram.layout(cx.cache).centres.clone()).collect(),
    );
    if pda.states().any(|state| pda.position(state).is_some()) {
        frame.tools.push(Part::button("Tidy up", Action::edit(Edit::ForgetPositions)));
    }
    frame.tools.push(Part::new("Run", Look::Chosen, run()));
    let (sentence, card) = match (selected, target) {
        (Some(from), Some(to)) => (
            say!(
                "Write a label on each line: what is read, what is popped, an arrow, and what is \
                 pushed."
            ),
            arrow_card(cx, &pda, from, to),
        ),
        (Some(state), None) => (
            say!(
                "Drag {} to move it, or drag its small arrow to a state to draw a transition.",
                pda.show_state(state).toned(Tone::Accent)
            ),
            state_card(&pda, state),
        ),
        (None, _) => (
            say!(
                "Choose a state or a label to change it. Double-click the background to add a \
                 state."
            ),
            states_card(&pda),
        ),
    };
    Ok(Frame { sentence, cards: vec![card], ..frame })
}

/// The drawing with room around it, and the tools that even an empty one has. `states` are where it
/// has them.
fn canvas(mut drawing: Drawing, mut states: Vec<(String, Point)>) -> Frame {
    let mut names = (0..).map(|number: u32| format!("q{number}"));
    let name = names.find(|name| states.iter().all(|(taken, _)| taken != name)).unwrap_or_default();
    let mut spots = (0..).map(|at: i32| {
        Point((at % GRID_COLUMNS) as f32 * GRID.0, (at / GRID_COLUMNS) as f32 * GRID.1)
    });
    let spot =
        spots.find(|&spot| states.iter().all(|&(_, centre)| (centre - spot).length() > CLEARANCE));
    states.push((name.clone(), spot.unwrap_or_default()));
    let places = states.into_iter().map(|(name, at)| (name, (at.0 as i32, at.1 as i32))).collect();
    let add =
        select(&name).with(Set::Show(Show::Edit)).after(Errand::EditMachine(Edit::Place(places)));

    drawing.bounds =
        drawing.bounds.grown(30.0).union(Rect::around(drawing.bounds.centre(), CANVAS));
    drawing.next_state = Some(name);
    Frame {
        tools: vec![Part::button("Add state", add), Part::button("Undo", Action::undo())],
        panes: vec![Pane::new(Picture::Drawing(drawing))],
        ..Frame::default()
    }
}

fn diagram(pda: &Pda, selected: Option<State>, target: Option<State>) -> Result<Diagram, Refusal> {
    let mut machine = Machine::new(pda);
    if !machine.fits_diagram() {
        let refusal = Refusal::new("This automaton is too large to draw. Edit its text instead.");
        return Err(refusal.offering([Part::button("Run it", run())]));
    }
    machine.diagram.is_editable = true;
    let mut diagram = machine.labelled();
    let chosen = selected.zip(target).map(|(from, to)| (from.index(), to.index()));
    if let Some((from, to)) = chosen
        && diagram.arrows.iter().all(|arrow| (arrow.from, arrow.to) != (from, to))
    {
        diagram.arrows.push(Arrow { from, to, label: Text::math("?"), ..Arrow::default() });
    }
    for arrow in &mut diagram.arrows {
        let to = diagram.nodes[arrow.to].name.clone();
        arrow.interaction =
            Interaction::click(select(&diagram.nodes[arrow.from].name).with(Set::To(Some(to))));
        arrow.tone =
            if chosen == Some((arrow.from, arrow.to)) { Tone::Accent } else { Tone::Plain };
    }
    for (node, state) in diagram.nodes.iter_mut().zip(pda.states()) {
        node.interaction = Interaction::click(select(&node.name));
        node.tone =
            if Some(state) == selected && target.is_none() { Tone::Accent } else { Tone::Plain };
    }
    Ok(diagram)
}

fn states_card(pda: &Pda) -> Card {
    let states = pda
        .states()
        .map(|state| Part::button(pda.show_state(state), select(pda.state_name(state))));
    let clear =
        Action::restart().with_text(TextKey::Machine, "").announced("The automaton is cleared.");
    Card::new(
        "States",
        [Line::of(states), Line::of([Part::new("Start from nothing", Look::Link, clear)])],
    )
}

fn state_card(pda: &Pda, state: State) -> Card {
    let name = pda.state_name(state).to_owned();
    let mut marks = Vec::new();
    if pda.start() != state {
        marks.push(Part::button("Make it the start", Action::edit(Edit::SetStart(name.clone()))));
    }
    if pda.acceptance() == Acceptance::FinalState {
        let is_accepting = pda.is_accepting(state);
        let switch = Action::edit(Edit::SetAccepting(name.clone(), !is_accepting));
        marks.push(Part::toggle("Accepting", is_accepting, switch));
    }
    marks.push(Part::button(
        "Delete",
        Action::edit(Edit::Delete(name.clone())).with(Set::State(None)),
    ));
    let target = |to: State| {
        Part::button(
            say!("to {}", pda.show_state(to)),
            Action::set(Set::To(Some(pda.state_name(to).to_owned()))),
        )
    };
    let rename = Submit::Rename { state: name.clone(), selection: Packed::new(Set::State(None)) };
    let lines = [
        Line::field(Field::new("Name", &name, "Rename", rename)),
        Line::of(marks),
        Line::heading("Transitions"),
        Line::of(pda.states().map(target)),
        Line::of([Part::new("All states", Look::Link, Action::set(Set::State(None)))]),
    ];
    Card::new(say!("State {}", pda.show_state(state)), lines)
}

fn arrow_card(cx: &Context, pda: &Pda, from: State, to: State) -> Card {
    let title = say!("From {} to {}", pda.show_state(from), pda.show_state(to));
    let [from, to] = [from, to].map(|state| pda.state_name(state).to_owned());
    let labels = print_labels(cx.text(TextKey::Machine), &from, &to);
    let name = format!("{from} {to}");
    let deselect = Action::set(Set::To(None)).with(Change::Unsent(name.clone(), None));
    let submit = Submit::Labels { from, to, then: deselect.clone() };
    let mut buttons = Vec::new();
    if !labels.is_empty() {
        buttons.push(Part::button("Delete the arrow", submit.action(String::new())));
    }
    buttons.push(Part::button("Cancel", deselect));
    let field = Field::new("Labels", &labels, "Apply", submit);
    let field = Field { name: Some(name), is_multiline: true, takes_focus: true, ..field };
    let [pushing, popping] = ["a, Z -> AZ", "b, A -> eps"].map(Text::terminal);
    let help = say!("Like {} or {}. Each has a line of its own.", pushing, popping);
    Card::new(title, [Line::field(field), Line::aside(help), Line::of(buttons)])
}
