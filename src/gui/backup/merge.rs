//! Merging a file that waits: with its password, or on the user's word if that is an old one of this vault.

use std::path::PathBuf;

use iced::Element;
use iced::widget::column;

use crate::gui::kit::Context;
use crate::gui::kit::command::{Action, Command, Toast};
use crate::gui::kit::dialog::{CloseMode, Content};
use crate::gui::kit::guard::save_with_password;
use crate::gui::kit::password_entry::PasswordEntry;
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::Tone;
use crate::gui::kit::widgets::{self, Icon, caption, explanation, heading, hero, primary_button};
use crate::util::secret::SecretText;
use crate::util::text;
use crate::vault::{self, Opener, Reason, Report, Sealed, Unmerged, Vault};

pub struct Merge {
    file: Unmerged,
    entry: PasswordEntry,
}

#[derive(Debug, Clone)]
pub enum Message {
    Typed(SecretText),
    Submit,
    Merged(Result<(Vault, Toast), vault::Error>),
    GiveUp,
    GivenUp(Result<(Vault, PathBuf), vault::Error>),
    Cancel,
}

impl Merge {
    pub fn new(file: Unmerged) -> Self {
        Self { file, entry: PasswordEntry::default() }
    }

    fn takes_its_password(&self) -> bool {
        !matches!(self.file.reason, Reason::OldPassword(_))
    }
}

fn toast(report: &Report) -> Toast {
    super::tell(report).unwrap_or_else(|| Toast::done(t!("merge-nothing-new")))
}

fn trust(path: PathBuf) -> Command {
    save_with_password(
        || t!("gate-for-merge"),
        move |_, vault, _| {
            let (vault, report) = vault.merge(&Sealed::read(&path)?, None)?;
            Ok((vault, vec![Action::CloseDialog.into(), toast(&report).into()]))
        },
    )
}

impl Content for Merge {
    type Message = Message;

    fn update(&mut self, message: Message, vault: &Vault, _: &Context) -> Step<Message> {
        match message {
            Message::Typed(typed) => {
                self.entry.edit(typed);
                Step::none()
            }
            Message::Submit if !self.takes_its_password() => Step::command(trust(self.file.path.clone())),
            Message::Submit => {
                let vault = vault.clone();
                let path = self.file.path.clone();
                self.entry.submit(move |typed| {
                    let merged = Sealed::read(&path)
                        .and_then(|sealed| Opener::try_either(&typed, |it| vault.merge(&sealed, Some(it))));
                    Message::Merged(merged.map(|((vault, report), _)| (vault, toast(&report))))
                })
            }
            Message::Merged(Ok((vault, toast))) => Step::saved(vault).and(toast),
            Message::Merged(Err(error)) => self.entry.refuse_for(&error),
            Message::GiveUp => {
                let vault = vault.clone();
                let path = self.file.path.clone();
                Step::background(move || {
                    Message::GivenUp(Sealed::read(&path).and_then(|file| vault.set_aside(&file)))
                })
            }
            Message::GivenUp(Ok((vault, kept))) => {
                Step::saved(vault).and(Toast::done(t!("merge-given-up", path = text::path(&kept))).lasting())
            }
            Message::GivenUp(Err(error)) => self.entry.refuse(error.to_string()),
            Message::Cancel => Step::command(Action::CloseDialog),
        }
    }

    fn view<'a>(&'a self, _: &'a Vault, _: &'a Context) -> Element<'a, Message> {
        let body = column![
            hero(Icon::Merge, Tone::Accent, 48.0),
            heading(t!("merge-title")),
            explanation(self.file.sentence()),
            explanation(if self.takes_its_password() {
                t!("merge-hint")
            } else {
                t!("merge-hint-old-password")
            }),
            self.takes_its_password().then(|| self.entry.view(
                &t!("merge-password"),
                Message::Typed,
                Message::Submit
            )),
            self.file.is_beside.then(|| caption(text::path(&self.file.path)).width(iced::Fill).center()),
            widgets::link(t!("merge-give-up"), Message::GiveUp),
        ];
        let idle = |message| (!self.entry.is_busy()).then_some(message);
        widgets::sheet(
            body,
            widgets::cancel_or(idle(Message::Cancel), primary_button(t!("merge"), idle(Message::Submit))),
        )
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::explicit_unless(self.entry.is_busy())
    }
}
