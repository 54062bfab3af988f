//! Declares each option once: its field, its type, its key in links and how long it lasts.

use super::Expected;
use serde::{Deserialize, Serialize};

/// How long an option lasts, from the shortest on. Whatever ends one scope ends the shorter ones
/// too.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Scope {
    /// Says where in a trace one looks, not which trace it is.
    Viewpoint,
    /// What is chosen, selected or answered. It loses its meaning when the input changes.
    Selection,
    /// Until its view is left. Only up to this scope may two views use the same key.
    Visit,
    /// Carries over from view to view, until another example is opened.
    Problem,
    /// Until it is changed.
    Session,
    /// The browser remembers it for the next time, too.
    Preference,
}

/// An option as a link has it.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub key: &'static str,
    pub scope: Scope,
    /// `None` for the default, which stays out of the link.
    pub value: Option<String>,
}

/// A struct that [`options!`] has declared.
pub trait OptionSet {
    fn entries(&self) -> Vec<Entry>;

    /// Sets the option with this key, if there is one.
    fn read(&mut self, key: &str, text: &str) -> Result<(), Expected>;

    /// Gives each option of this scope, or a shorter one, its default.
    fn forget(&mut self, longest: Scope);

    /// Makes an assignment that crossed as bytes. With a `typed` text, the value is read from that
    /// instead.
    fn assign_packed(&mut self, packed: &[u8], typed: Option<&str>) -> Result<(), Expected>;
}

/// Declares a struct of options, and an enum of the assignments to them, from a line for each:
/// `field: Type = Variant("key", Scope),`. So no option can be missing from links, or outlast its
/// scope.
macro_rules! options {
    (
        $(#[$about:meta])*
        pub struct $options:ident, enum $assignment:ident {
            $($(#[$doc:meta])* $field:ident: $type:ty = $variant:ident($key:literal, $scope:ident),)*
        }
    ) => {
        $(#[$about])*
        #[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
        pub struct $options {
            $($(#[$doc])* pub $field: $type,)*
        }

        /// A new value for one option.
        #[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
        pub enum $assignment {
            $($variant($type),)*
        }

        impl $options {
            pub fn assign(&mut self, assignment: $assignment) {
                match assignment {
                    $($assignment::$variant(value) => self.$field = value,)*
                }
            }
        }

        impl $crate::inputs::options::OptionSet for $options {
            fn entries(&self) -> Vec<$crate::inputs::options::Entry> {
                vec![$($crate::inputs::options::Entry {
                    key: $key,
                    scope: $crate::inputs::options::Scope::$scope,
                    value: if self.$field == <$type>::default() {
                        None
                    } else {
                        Some($crate::inputs::options::Value::write(&self.$field))
                    },
                },)*]
            }

            fn read(&mut self, key: &str, text: &str) -> Result<(), $crate::inputs::options::Expected> {
                match key {
                    $($key => self.$field = $crate::inputs::options::Value::read(text)?,)*
                    _ => {}
                }
                Ok(())
            }

            fn forget(&mut self, longest: $crate::inputs::options::Scope) {
                $(if $crate::inputs::options::Scope::$scope <= longest {
                    self.$field = Default::default();
                })*
            }

            fn assign_packed(&mut self, packed: &[u8], typed: Option<&str>) -> Result<(), $crate::inputs::options::Expected> {
                let assignment = postcard::from_bytes(packed).expect("an assignment names the view that packed it");
                match (assignment, typed) {
                    (assignment, None) => self.assign(assignment),
                    $(($assignment::$variant(_), Some(text)) => self.read($key, text)?,)*
                }
                Ok(())
            }
        }
    };
}

pub(crate) use options;
