//! Where the page is shown.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Medium {
    Page,
    /// The input is folded away.
    Phone,
    /// Present, or an embed. Nobody can scroll.
    Bare,
}
