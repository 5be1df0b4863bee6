//! Chooses the file of certificates that are trusted as well as the system's.

use std::path::{Path, PathBuf};

use iced::Element;
use iced::widget::column;

use crate::app::Settings;
use crate::gui::kit::Context;
use crate::gui::kit::command::{Action, Command};
use crate::gui::kit::dialog::{self, CloseMode, Content};
use crate::gui::kit::path_entry::{self, PathEntry};
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::Tone;
use crate::gui::kit::widgets::{self, Icon, explanation, heading, hero, primary_button};
use crate::services::http::{self, Trust};
use crate::util::text;
use crate::vault::Vault;

pub struct Certificates {
    file: PathEntry,
}

#[derive(Debug, Clone)]
pub enum Message {
    File(path_entry::Message),
    Check,
    /// With no file, only the system's are trusted.
    Checked(Result<Option<PathBuf>, http::Error>),
    Cancel,
}

pub fn choose() -> Command {
    dialog::open(|_, context| {
        let typed = context.settings.ca_file.as_deref().map(text::path).unwrap_or_default();
        Certificates { file: PathEntry { typed, wants_file: true, problem: None } }
    })
}

pub fn file_name(settings: &Settings) -> String {
    settings
        .ca_file
        .as_deref()
        .and_then(Path::file_name)
        .map(|name| text::excerpt(&name.to_string_lossy(), 20))
        .unwrap_or_default()
}

impl Content for Certificates {
    type Message = Message;

    fn update(&mut self, message: Message, _: &Vault, context: &Context) -> Step<Message> {
        match message {
            Message::File(message) => self.file.update(message, context).map(Message::File),
            Message::Check => {
                let path = self.file.path();
                Step::background(move || {
                    // Not resolved, since a link may be renewed to point to the next certificate.
                    let path = path.map(|path| std::path::absolute(&path).unwrap_or(path));
                    Message::Checked(Trust::read(path.as_deref()).map(|_| path))
                })
            }
            Message::Checked(Ok(path)) => Step::command(Command::configure_then(
                &context.settings,
                |it| it.ca_file = path,
                vec![Action::CloseDialog.into()],
            )),
            Message::Checked(Err(error)) => {
                self.file.problem = Some(error.to_string());
                Step::none()
            }
            Message::Cancel => Step::command(Action::CloseDialog),
        }
    }

    fn view<'a>(&'a self, _: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        let forget = context
            .settings
            .ca_file
            .as_ref()
            .map(|_| widgets::link(t!("certificates-forget"), Message::Checked(Ok(None))));
        let body = column![
            hero(Icon::ShieldCheck, Tone::Accent, 48.0),
            heading(t!("certificates")),
            explanation(t!("certificates-hint")),
            self.file.view("~/home-server.pem", Message::File, Message::Check),
            forget,
        ];
        let save = primary_button(t!("save"), Some(Message::Check));
        widgets::sheet(body, widgets::cancel_or(Some(Message::Cancel), save))
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::Explicit
    }
}
