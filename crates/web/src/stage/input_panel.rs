//! The panel on the left: the editors, the cards under them, and the view's idea.

use super::model::Stage;
use crate::message::Message;
use crate::parts::Ui;
use crate::parts::editor::Editor;
use crate::screen::Medium;
use cflab_core::say;
use cflab_views::frame::{Card, Given};
use cflab_views::inputs::texts::Input;
use yew::prelude::*;

impl Stage {
    pub fn input_panel(&self, ui: &Ui) -> Html {
        let inputs = self.place().inputs();
        let labels: Vec<&str> = inputs.iter().map(|input| input.label).collect();
        let givens = self.givens_in_panel();
        html! {
            <aside aria-label="Input">
                <button
                    type="button"
                    class="fold"
                    aria-expanded={self.attention.is_input_open.to_string()}
                    onclick={ui.on(Message::ToggleInput)}
                >
                    {labels.join(" · ")}
                </button>
                <div class="panel">
                    <div>{for inputs.into_iter().map(|input| self.editor(ui, input))}</div>
                    <div class="side" inert={self.is_refused()}>
                        {ui.cards(self.frame().side.iter().chain(&givens))}
                    </div>
                    <details>
                        <summary>{"The idea"}</summary>
                        <p>{self.place().view().idea()}</p>
                    </details>
                </div>
            </aside>
        }
    }

    fn editor(&self, ui: &Ui, input: Input) -> Html {
        let text = self.place().texts.text(input.key).to_owned();
        let reading = self.readings.get(&input.key).cloned();
        html! { <Editor key={input.key.key()} ui={ui.clone()} {input} {text} {reading} /> }
    }

    /// In any medium but the whole page, the givens are beside the picture.
    fn givens_in_panel(&self) -> Vec<Card> {
        if self.medium() != Medium::Page {
            return Vec::new();
        }
        let mut worked_with = Vec::new();
        let mut as_read = Vec::new();
        for card in &self.frame().givens {
            match card.given {
                Given::WorkedWith => worked_with.push(card.clone()),
                Given::AsRead | Given::InQuestion => {
                    as_read.push(Card { title: say!("{}, as read", &card.title), ..card.clone() });
                }
                Given::AsTyped => {}
            }
        }
        // What the steps work with comes first, as it must be in sight.
        worked_with.extend(as_read);
        worked_with
    }
}
