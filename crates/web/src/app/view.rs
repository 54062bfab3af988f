//! The whole page: the header, then the workbench or a lesson, and the shell over them.

use super::model::{App, RefusedLink};
use crate::browser::keys::Key;
use crate::browser::page;
use crate::browser::storage::{self, DraftKind};
use crate::lesson_page::LessonPage;
use crate::message::Message;
use crate::parts::Ui;
use crate::parts::lessons::course_offer;
use crate::parts::presenter::Presentation;
use crate::stage::Additions;
use cflab_core::link::Link;
use cflab_views::inputs::route::Route;
use yew::prelude::*;

impl App {
    pub(super) fn page(&self) -> Html {
        let ui = Ui {
            send: self.shell.send.clone(),
            writes_lambda: self.stage.place().settings.writes_lambda(),
            open_menu: self.shell.open_menu,
        };
        let layout = match &self.lesson {
            Some(lesson) if !lesson.is_presenting => classes!("lesson"),
            _ => self.stage.layout_classes(self.is_presenting()),
        };
        let main = match (&self.refused_link, &self.lesson) {
            (Some(refused), _) => refusal_page(&ui, refused),
            (None, Some(lesson)) if !lesson.is_presenting => lesson.view(&ui, &self.stage),
            (None, Some(lesson)) if self.stage.is_vacant() => lesson.text_slide(&ui),
            (None, _) => self.full_stage(&ui),
        };
        let blank_class = self.shell.is_blank.then_some("blank-screen");
        html! {
            <div class={classes!("app", layout)}>
                {self.header(&ui)}
                if self.workbench.offers_course {
                    {course_offer(&ui)}
                }
                <>{self.lesson.as_ref().and_then(LessonPage::lead_in)}</>
                <>{main}</>
                <div class="toasts" role="status">{self.shell.notice(&ui)}</div>
                <div class={blank_class} onclick={ui.on(Message::Key(Key::Blank))} />
                <div>{self.dialog(&ui)}</div>
            </div>
        }
    }

    /// The stage fills the page: for the workbench, and for a scene that is presented.
    fn full_stage(&self, ui: &Ui) -> Html {
        let mut additions = Additions::default();
        if self.is_presenting() {
            additions.presenter_tools = Some(ui.presenter_tools(&self.presentation()));
        }
        if let Some(lesson) = &self.lesson {
            additions.tool = lesson.restore_button(ui);
        }
        html! {
            <main key="main">{self.stage.input_panel(ui)}{self.stage.view(ui, additions)}</main>
        }
    }

    fn presentation(&self) -> Presentation {
        if let Some(lesson) = &self.lesson {
            return lesson.presentation();
        }
        let frame = self.stage.frame();
        Presentation {
            done: frame.step,
            count: frame.last_step(),
            has_inputs: true,
            has_outline: false,
        }
    }

    fn dialog(&self, ui: &Ui) -> Option<Html> {
        let dialog = self.shell.dialog?;
        let of_lesson = self.lesson.as_ref().and_then(|lesson| lesson.dialog(ui, dialog));
        Some(of_lesson.unwrap_or_else(|| ui.dialog(dialog, self.stage.place())))
    }

    /// What can only be done once the page is in the document.
    pub(super) fn finish_drawing(&mut self) {
        let is_presenting = self.is_presenting();
        page::mark_presenting(is_presenting);
        self.shell.is_blank &= is_presenting;
        page::set_title(match &self.lesson {
            Some(lesson) => lesson.title(),
            None => self.stage.place().view().title(),
        });
        self.stage.finish_drawing();
        if let Some(lesson) = &mut self.lesson {
            lesson.finish_drawing(&self.stage);
        }
        self.stage.give_focus();
        self.use_spare_time();
    }
}

fn refusal_page(ui: &Ui, refused: &RefusedLink) -> Html {
    let latest_draft = storage::drafts(DraftKind::Place).into_iter().next();
    let open = |label: &str, link: Link| ui.button(label, "button", Message::Open(link));
    html! {
        <main key="refusal" class="refusal">
            <p role="alert" data-narration="">{&refused.reason}</p>
            <div>
                if let Some(remains) = &refused.remains {
                    {open("Open what is there anyway", remains.clone())}
                }
                if let Some(draft) = latest_draft {
                    {open("Open my draft", draft.link)}
                }
                {open("Open an example", Link::new(Route::HOME.key()))}
            </div>
        </main>
    }
}
