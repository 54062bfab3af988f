//! Where the page is shown.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Medium {
    /// The ordinary page in a wide window.
    Page,
    /// A narrow window, in which the editors are folded away.
    Phone,
    /// Presented full screen, or embedded in another page. Nobody can scroll, so all must fit.
    Bare,
}
