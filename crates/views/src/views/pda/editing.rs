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
const CANVAS_MARGIN: f32 = 30.0;
/// A new state goes to the first point of this grid that is clear of all the others.
const GRID_PITCH: Point = Point(220.0, 190.0);
const GRID_COLUMNS: i32 = 3;
const CLEARANCE: f32 = 150.0;

#[derive(Clone, Copy, PartialEq)]
enum Selection {
    Nothing,
    State(State),
    Arrow { from: State, to: State },
}

impl Selection {
    /// A name that the machine does not have counts as none.
    fn new(pda: &Pda, options: &Options) -> Selection {
        let find = |name: &Option<String>| pda.find_state(name.as_ref()?);
        match (find(&options.state), find(&options.to)) {
            (Some(from), Some(to)) => Selection::Arrow { from, to },
            (Some(state), None) => Selection::State(state),
            (None, _) => Selection::Nothing,
        }
    }
}

/// A state and where the diagram has it.
struct PlacedState {
    name: String,
    centre: Point,
}

fn select_state(name: &str) -> Action {
    Action::set(Set::State(Some(name.to_owned()))).with(Set::To(None))
}

fn show_run() -> Action {
    Action::restart().with(Set::Show(Show::Run))
}

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    if cx.text(TextKey::Machine).trim().is_empty() {
        return Ok(empty_frame());
    }
    let pda = cx.pda()?;
    let selection = Selection::new(&pda, options);
    let diagram = editable_diagram(&pda, selection)?;
    let mut states = Vec::new();
    for (node, &centre) in diagram.nodes.iter().zip(&diagram.layout(cx.cache).centres) {
        states.push(PlacedState { name: node.name.clone(), centre });
    }
    let mut frame = canvas(diagram.draw(cx.cache), states);
    if pda.states().any(|state| pda.position(state).is_some()) {
        frame.tools.push(Part::button("Tidy up", Action::edit(Edit::ForgetPositions)));
    }
    frame.tools.push(Part::new("Run", Look::Chosen, show_run()));
    let card = match selection {
        Selection::Nothing => states_card(&pda),
        Selection::State(state) => state_card(&pda, state),
        Selection::Arrow { from, to } => arrow_card(cx, &pda, from, to),
    };
    Ok(Frame { sentence: instruction(&pda, selection), cards: vec![card], ..frame })
}

fn empty_frame() -> Frame {
    let drawing = Drawing { description: "An empty diagram.".into(), ..Drawing::default() };
    Frame {
        sentence: say!("Add a state to begin. The first one is the start state."),
        cards: vec![Card::new("States", [Line::aside("None yet.")])],
        ..canvas(drawing, Vec::new())
    }
}

fn instruction(pda: &Pda, selection: Selection) -> Text {
    match selection {
        Selection::Nothing => say!(
            "Choose a state or a label to change it. Double-click the background to add a state."
        ),
        Selection::State(state) => say!(
            "Drag {} to move it, or drag its small arrow to a state to draw a transition.",
            pda.show_state(state).toned(Tone::Accent)
        ),
        Selection::Arrow { .. } => say!(
            "Write a label on each line: what is read, what is popped, an arrow, and what is \
             pushed."
        ),
    }
}

/// A frame with the drawing, room around it, and the tools that even an empty diagram has. `states`
/// are those in the drawing, which a new state must avoid in name and place.
fn canvas(mut drawing: Drawing, states: Vec<PlacedState>) -> Frame {
    let new_state = PlacedState { name: free_name(&states), centre: free_spot(&states) };
    let least_room = Rect::around(drawing.bounds.centre(), CANVAS);
    drawing.bounds = drawing.bounds.grown(CANVAS_MARGIN).union(least_room);
    drawing.next_state = Some(new_state.name.clone());
    let add = Part::button("Add state", add_state(states, new_state));
    Frame {
        tools: vec![add, Part::button("Undo", Action::undo())],
        panes: vec![Pane::new(Picture::Drawing(drawing))],
        ..Frame::default()
    }
}

/// The first of `q0`, `q1`, … that no state has.
fn free_name(states: &[PlacedState]) -> String {
    let mut names = (0..).map(|number: u32| format!("q{number}"));
    names.find(|name| states.iter().all(|state| state.name != *name)).unwrap_or_default()
}

fn free_spot(states: &[PlacedState]) -> Point {
    let grid_point = |number: i32| {
        let column = number % GRID_COLUMNS;
        let row = number / GRID_COLUMNS;
        Point(column as f32 * GRID_PITCH.0, row as f32 * GRID_PITCH.1)
    };
    let is_clear =
        |&spot: &Point| states.iter().all(|state| (state.centre - spot).length() > CLEARANCE);
    (0..).map(grid_point).find(is_clear).unwrap_or_default()
}

/// Adds a state and selects it. The other states are pinned where they are, so that none jumps.
fn add_state(mut states: Vec<PlacedState>, new_state: PlacedState) -> Action {
    let select = select_state(&new_state.name).with(Set::Show(Show::Edit));
    states.push(new_state);
    let mut positions = Vec::new();
    for PlacedState { name, centre: Point(x, y) } in states {
        positions.push((name, (x as i32, y as i32)));
    }
    select.after(Errand::EditMachine(Edit::Place(positions)))
}

/// A click on a state or an arrow selects it, and what is selected is lit.
fn editable_diagram(pda: &Pda, selection: Selection) -> Result<Diagram, Refusal> {
    let mut machine = Machine::new(pda);
    if !machine.fits_diagram() {
        let refusal = Refusal::new("This automaton is too large to draw. Edit its text instead.");
        return Err(refusal.offering([Part::button("Run it", show_run())]));
    }
    machine.diagram.is_editable = true;
    let mut diagram = machine.labelled();

    let is_selected = |arrow: &Arrow| match selection {
        Selection::Arrow { from, to } => arrow.from == from.index() && arrow.to == to.index(),
        _ => false,
    };
    // An arrow that has no move yet is drawn while its labels are written.
    if let Selection::Arrow { from, to } = selection
        && !diagram.arrows.iter().any(is_selected)
    {
        let label = Text::math("?");
        diagram.arrows.push(Arrow {
            from: from.index(),
            to: to.index(),
            label,
            ..Arrow::default()
        });
    }
    for arrow in &mut diagram.arrows {
        let from = &diagram.nodes[arrow.from].name;
        let to = &diagram.nodes[arrow.to].name;
        arrow.interaction = Interaction::click(select_state(from).with(Set::To(Some(to.clone()))));
        arrow.tone = if is_selected(arrow) { Tone::Accent } else { Tone::Plain };
    }
    for (node, state) in diagram.nodes.iter_mut().zip(pda.states()) {
        node.interaction = Interaction::click(select_state(&node.name));
        node.tone = if selection == Selection::State(state) { Tone::Accent } else { Tone::Plain };
    }
    Ok(diagram)
}

fn states_card(pda: &Pda) -> Card {
    let button = |state| Part::button(pda.show_state(state), select_state(pda.state_name(state)));
    let clear =
        Action::restart().with_text(TextKey::Machine, "").announced("The automaton is cleared.");
    let lines = [
        Line::of(pda.states().map(button)),
        Line::of([Part::new("Start from nothing", Look::Link, clear)]),
    ];
    Card::new("States", lines)
}

fn state_card(pda: &Pda, state: State) -> Card {
    let name = pda.state_name(state);
    let rename =
        Submit::Rename { state: name.to_owned(), selection: Packed::new(Set::State(None)) };
    let arrow_button = |to: State| {
        let select_arrow = Action::set(Set::To(Some(pda.state_name(to).to_owned())));
        Part::button(say!("to {}", pda.show_state(to)), select_arrow)
    };
    let lines = [
        Line::field(Field::new("Name", name, "Rename", rename)),
        Line::of(state_buttons(pda, state)),
        Line::heading("Transitions"),
        Line::of(pda.states().map(arrow_button)),
        Line::of([Part::new("All states", Look::Link, Action::set(Set::State(None)))]),
    ];
    Card::new(say!("State {}", pda.show_state(state)), lines)
}

fn state_buttons(pda: &Pda, state: State) -> Vec<Part> {
    let name = pda.state_name(state).to_owned();
    let mut buttons = Vec::new();
    if pda.start() != state {
        buttons.push(Part::button("Make it the start", Action::edit(Edit::SetStart(name.clone()))));
    }
    if pda.acceptance() == Acceptance::FinalState {
        let is_accepting = pda.is_accepting(state);
        let switch = Action::edit(Edit::SetAccepting(name.clone(), !is_accepting));
        buttons.push(Part::toggle("Accepting", is_accepting, switch));
    }
    let delete = Action::edit(Edit::Delete(name)).with(Set::State(None));
    buttons.push(Part::button("Delete", delete));
    buttons
}

/// A field with the labels of the arrow, one on each line. Submitting no labels deletes the arrow,
/// and leaving the card drops what was typed but not applied.
fn arrow_card(cx: &Context, pda: &Pda, from: State, to: State) -> Card {
    let title = say!("From {} to {}", pda.show_state(from), pda.show_state(to));
    let from = pda.state_name(from).to_owned();
    let to = pda.state_name(to).to_owned();
    let labels = print_labels(cx.text(TextKey::Machine), &from, &to);
    let field_name = format!("{from} {to}");
    let deselect = Action::set(Set::To(None)).with(Change::Unsent(field_name.clone(), None));
    let submit = Submit::Labels { from, to, then: deselect.clone() };

    let mut buttons = Vec::new();
    if !labels.is_empty() {
        buttons.push(Part::button("Delete the arrow", submit.action(String::new())));
    }
    buttons.push(Part::button("Cancel", deselect));
    let field = Field {
        name: Some(field_name),
        is_multiline: true,
        takes_focus: true,
        ..Field::new("Labels", &labels, "Apply", submit)
    };
    let pushing = Text::terminal("a, Z -> AZ");
    let popping = Text::terminal("b, A -> eps");
    let help = say!("Like {} or {}. Each has a line of its own.", pushing, popping);
    Card::new(title, [Line::field(field), Line::aside(help), Line::of(buttons)])
}
