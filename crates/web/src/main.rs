//! The CFLab page. One WebAssembly module runs twice: in the window it draws frames, and in a
//! worker it makes them. The parts and their duties are described in `docs/architecture.md`.

mod app;
mod browser;
mod message;
mod parts;
mod screen;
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
