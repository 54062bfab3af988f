//! The menus of the toolbar.

use crate::inputs::action::Action;
use cflab_core::text::Text;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Menu {
    pub title: Text,
    pub items: Vec<Item>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Item {
    pub label: Text,
    pub hint: Text,
    /// `None` makes it a heading.
    pub action: Option<Action>,
    pub is_checked: bool,
    /// Small buttons beside it, each as its sign, its name and its action. The menu stays open for
    /// an item that has some.
    pub extras: Vec<(String, String, Action)>,
}

impl Item {
    pub fn new(label: impl Into<Text>, is_checked: bool, action: Action) -> Item {
        Item { label: label.into(), action: Some(action), is_checked, ..Item::default() }
    }

    pub fn heading(label: &str) -> Item {
        Item { label: label.into(), ..Item::default() }
    }

    pub fn hinted(self, hint: impl Into<Text>) -> Item {
        Item { hint: hint.into(), ..self }
    }
}
