//! Stands in for the file dialog on a desktop that has none.

use iced::Element;
use iced::widget::column;

use crate::gui::kit::Context;
use crate::gui::kit::command::{Action, Command, Source};
use crate::gui::kit::dialog::Content;
use crate::gui::kit::step::Step;
use crate::gui::kit::widgets::{self, explanation, field, focus, heading, primary_button};
use crate::intake::Input;
use crate::vault::Vault;

#[derive(Default)]
pub struct PathPrompt {
    typed: String,
}

#[derive(Debug, Clone)]
pub enum Message {
    Typed(String),
    Submit,
    Cancel,
}

impl Content for PathPrompt {
    type Message = Message;

    fn update(&mut self, message: Message, _: &Vault, _: &Context) -> Step<Message> {
        match message {
            Message::Typed(typed) => self.typed = typed,

            Message::Submit => {
                let Some(path) = crate::util::files::typed_path(&self.typed) else { return Step::none() };
                let input = Input::from_argument(&path);
                return Step::command(Action::CloseDialog).and(Command::Intake(Source::File, vec![input]));
            }
            Message::Cancel => return Step::command(Action::CloseDialog),
        }
        Step::none()
    }

    fn view<'a>(&'a self, _: &'a Vault, _: &'a Context) -> Element<'a, Message> {
        let body = column![
            heading(t!("import-file")),
            explanation(t!("path-hint")),
            field(&t!("path-example"), &self.typed, Message::Typed)
                .name(t!("path-name"))
                .id(focus::FIRST)
                .on_submit(Message::Submit),
        ];
        let open = primary_button(t!("open"), Some(Message::Submit));
        widgets::sheet(body, widgets::cancel_or(Some(Message::Cancel), open))
    }
}
