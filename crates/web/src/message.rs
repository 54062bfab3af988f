//! What the parts of the page, the browser and the worker tell the app.

use crate::browser::files::Opened;
use crate::browser::keys::Key;
use crate::worker;
use cflab_core::link::Link;
use cflab_lessons::lesson::writing::SceneKey;
use cflab_lessons::link::Mode;
use cflab_views::export::Export;
use cflab_views::frame::interaction::Target;
use cflab_views::frame::key::Subject;
use cflab_views::inputs::action::Action;
use cflab_views::inputs::route::Route;
use cflab_views::inputs::texts::TextKey;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dialog {
    Examples,
    Export,
    Share,
    Help,
    Notation,
    Outline,
    HandIn,
}

/// Tells the menus on the page apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MenuId {
    /// The one at this place in the toolbar.
    Toolbar(usize),
    /// The one under the editor of this text.
    Reading(TextKey),
}

/// What can be saved of a lesson.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LessonFile {
    Markdown,
    WithPage,
    Print,
    Solution,
    HandIn,
    Marks,
    Totals,
}

#[derive(Clone)]
pub enum LessonMessage {
    /// Append the present place to the lesson that is being written.
    Add,
    /// Open that lesson.
    OpenWritten,
    New,
    DeclineCourse,
    Mode(Mode),
    /// The editor's text, and the line of its caret.
    Write(String, usize),
    SetKey(usize, SceneKey, String),
    /// Make this scene the live one.
    Activate(usize),
    /// Take back the changes to the live scene's inputs.
    Restore,
    GoToSlide(usize),
    Student(String),
    Save(LessonFile),
    ForgetHandIns,
    /// Another tab has written to the browser's storage.
    Stored,
}

#[derive(Clone)]
pub enum Message {
    Act(Action),
    /// As `Act`, leaving the menu open.
    Adjust(Action),
    /// As `Act`, as part of the same undo step as the last.
    Continue(Action),
    Type(TextKey, String),
    Point(Option<Target>),
    Key(Key),
    /// By this factor; `None` shows all of the picture.
    Zoom(Subject, Option<f32>),
    /// The window or a font has changed.
    Resized,
    Tick,
    NextSpeed,
    /// The address has changed from outside.
    Navigate,
    Open(Link),
    /// A tab was clicked.
    Go(Route),
    Import(Rc<Opened>),
    Lesson(LessonMessage),
    StopPresenting,
    Export(Export),
    OpenMenu(Option<MenuId>),
    OpenDialog(Option<Dialog>),
    ToggleInput,
    RevealVerdict,
    Notify(Option<String>),
    Worker(Rc<worker::Event>),
    Cancel,
    /// Write the address and the draft now, if that was put off.
    Flush,
}
