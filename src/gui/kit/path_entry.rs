//! A path that is typed or chosen in the desktop's dialog, and perhaps refused.

use std::path::PathBuf;

use iced::widget::{Column, column};

use super::Context;
use super::step::Step;
use super::widgets::{self, field, focus, with_browse};
use crate::desktop;
use crate::util::files;

#[derive(Default)]
pub struct PathEntry {
    pub typed: String,
    pub problem: Option<String>,
    /// The dialog is for a file, and not a folder.
    pub wants_file: bool,
}

#[derive(Debug, Clone)]
pub enum Message {
    Typed(String),
    Browse,
    Picked(Result<Option<PathBuf>, desktop::Error>),
}

impl PathEntry {
    pub fn with_typed(typed: String) -> Self {
        Self { typed, ..Self::default() }
    }

    /// `None` while nothing is typed.
    pub fn path(&self) -> Option<PathBuf> {
        files::typed_path(&self.typed)
    }

    pub fn is_empty(&self) -> bool {
        self.typed.trim().is_empty()
    }

    pub fn update(&mut self, message: Message, context: &Context) -> Step<Message> {
        match message {
            Message::Typed(typed) => {
                self.typed = typed;
                self.problem = None;
            }
            Message::Browse => {
                let desktop = context.app.desktop.clone();
                let wants_file = self.wants_file;
                return Step::background(move || {
                    Message::Picked(if wants_file { desktop.pick_file() } else { desktop.pick_folder() })
                });
            }
            Message::Picked(Ok(Some(path))) => {
                self.typed = path.to_string_lossy().into();
                self.problem = None;
            }
            Message::Picked(outcome) => self.problem = outcome.err().map(|error| error.to_string()),
        }
        Step::none()
    }

    pub fn view<'a, M: Clone + 'a>(
        &self,
        example: &str,
        lift: fn(Message) -> M,
        on_submit: M,
    ) -> Column<'a, M> {
        let entry = field(example, &self.typed, move |typed| lift(Message::Typed(typed)));
        let entry = entry.name(t!("path-name")).id(focus::FIRST).on_submit(on_submit);
        column![with_browse(entry, lift(Message::Browse)), widgets::problem(self.problem.as_ref())]
            .spacing(12)
    }
}
