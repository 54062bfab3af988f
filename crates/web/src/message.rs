//! What the parts of the page, the browser and the worker tell the app.

use crate::browser::files::Opened;
use crate::browser::keys::Key;
use crate::worker;
use cflab_core::link::Link;
use cflab_lessons::keeping::Winner;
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

/// What is for the lesson that is open.
#[derive(Clone)]
pub enum LessonMessage {
    Mode(Mode),
    /// The editor's text has changed.
    Write {
        text: String,
        caret_line: usize,
    },
    /// A field under a scene of the preview has changed.
    SetKey {
        scene: usize,
        key: SceneKey,
        value: String,
    },
    /// Make this scene the live one.
    Activate(usize),
    /// Take back the changes to the live scene's inputs.
    Restore,
    GoToSlide(usize),
    Student(String),
    /// Take the answers that are offered from another sheet.
    AcceptOffer,
    DeclineOffer,
    /// Store the answers of the hand-in that is open, and go on working.
    Adopt(Winner),
    /// The same, in place of the answers that this browser has for the sheet.
    AdoptAlone,
    /// Delete the answers to the begun sheet with this text.
    RemoveSheet(String),
    /// Delete the student's name and all their answers.
    ClearAll,
    Save(LessonFile),
    ForgetHandIns,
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
    /// Another tab may have written to the browser's storage.
    Stored,
    Lesson(LessonMessage),
    /// Append the present place to the lesson that was edited last.
    AddToLesson,
    /// Open that lesson.
    OpenLastEdited,
    DeclineCourse,
    StopPresenting,
    Export(Export),
    OpenMenu(Option<MenuId>),
    OpenDialog(Option<Dialog>),
    ToggleInput,
    RevealVerdict,
    Notify(Option<String>),
    Worker(Rc<worker::Event>),
    /// From the worker that reads the open lesson as it is typed.
    LessonReader(Rc<worker::Event>),
    Cancel,
    /// Write the address and the draft now, if that was put off.
    Flush,
}

impl Message {
    /// Whether the user has turned to something else, so that Play stops and menus and dialogs
    /// close.
    pub fn interrupts(&self) -> bool {
        matches!(
            self,
            Message::Act(_)
                | Message::Go(_)
                | Message::Type(..)
                | Message::Navigate
                | Message::Open(_)
                | Message::Import(_)
        )
    }
}
