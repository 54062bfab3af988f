//! The CFLab page. One WebAssembly module runs twice: in the window it draws frames, and in a
//! worker it makes them.
//!
//! The window holds two applications, the [`workbench`] and the [`lesson_page`]. Both show their
//! frames on the one [`stage`], and [`app`] hands each message to the part that it is for.

mod app;
mod browser;
mod lesson_page;
mod message;
mod parts;
mod recorder;
mod screen;
mod shell;
mod stage;
mod workbench;
mod worker;

fn main() {
    if web_sys::window().is_none() {
        return worker::serve();
    }
    browser::crash::install_hook();
    if let Some(root) = gloo::utils::document().get_element_by_id("app") {
        root.set_text_content(None);
        yew::Renderer::<app::App>::with_root(root).render();
    }
}
