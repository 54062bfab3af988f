//! Declares each option once: its field, its type, its key in links and how long it lasts.

use super::scope::{Entry, Scope};
use super::value::Expected;

/// A struct that [`options!`] has declared.
pub trait OptionSet {
    /// An entry for each option, in the order of their declaration.
    fn entries(&self) -> Vec<Entry>;

    /// Sets the option with this key, if there is one.
    fn read(&mut self, key: &str, text: &str) -> Result<(), Expected>;

    /// Gives each option of this scope, or a shorter one, its default.
    fn forget(&mut self, longest: Scope);

    /// Makes an assignment that is packed as bytes. With a `typed` text, the bytes only say which
    /// option is meant, and its value is read from the text.
    fn assign_packed(&mut self, packed: &[u8], typed: Option<&str>) -> Result<(), Expected>;
}

/// Declares a struct of options, and an enum of the assignments to them, from a line for each:
/// `field: Type = Variant("key", Scope),`. So no option can be missing from links, or outlast its
/// scope.
macro_rules! options {
    (
        $(#[$about:meta])*
        pub struct $options:ident, enum $assignment:ident {
            $(
                $(#[$doc:meta])*
                $field:ident: $type:ty = $variant:ident($key:literal, $scope:ident),
            )*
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

            fn read(
                &mut self,
                key: &str,
                text: &str,
            ) -> Result<(), $crate::inputs::options::Expected> {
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

            fn assign_packed(
                &mut self,
                packed: &[u8],
                typed: Option<&str>,
            ) -> Result<(), $crate::inputs::options::Expected> {
                let assignment = postcard::from_bytes(packed)
                    .expect("an assignment names the view that packed it");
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
