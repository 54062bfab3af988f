//! A pane, and the kinds of picture that it can hold.

use crate::frame::drawing::Drawing;
use crate::frame::key::Subject;
use crate::frame::{Line, Rules, Table};
use cflab_core::text::Text;
use serde::{Deserialize, Serialize};

/// A picture with its title and its wishes for room.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pane {
    pub title: Text,
    pub subject: Subject,
    /// It stands under the pane before it, unless there is much more room beside it.
    pub is_below: bool,
    pub picture: Picture,
    /// Larger pictures that the pane shows at other steps of this phase. They are laid out unseen
    /// to reserve their room, so that the scale is steady.
    pub stand_ins: Vec<Picture>,
}

impl Pane {
    /// A pane without a title, whose subject follows from the picture.
    pub fn new(picture: Picture) -> Pane {
        let subject = match &picture {
            Picture::Rules(_) => Subject::Rules,
            Picture::Table(_) => Subject::Table,
            Picture::Drawing(drawing) => drawing.subject,
            Picture::Lines(_) => Subject::List,
        };
        Pane { title: Text::default(), subject, is_below: false, picture, stand_ins: Vec::new() }
    }

    pub fn with_room_for(self, stand_ins: Vec<Picture>) -> Pane {
        Pane { stand_ins, ..self }
    }

    pub fn titled(self, title: impl Into<Text>) -> Pane {
        Pane { title: title.into(), ..self }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Picture {
    Rules(Rules),
    Table(Table),
    Drawing(Drawing),
    Lines(Vec<Line>),
}
