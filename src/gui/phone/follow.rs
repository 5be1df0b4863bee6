//! Choosing the folder of the phone's backups, and giving their password.

use std::path::Path;

use iced::Element;
use iced::widget::{column, operation};

use super::PhoneCommand;
use crate::app::phone::Phone;
use crate::app::{self, Proof};
use crate::gui::kit::Context;
use crate::gui::kit::changes;
use crate::gui::kit::command::{Action, Command, Tab};
use crate::gui::kit::dialog::{self, CloseMode, Content};
use crate::gui::kit::guard::with_password;
use crate::gui::kit::path_entry::{self, PathEntry};
use crate::gui::kit::step::{Step, question};
use crate::gui::kit::theme::Tone;
use crate::gui::kit::widgets::{self, Icon, explanation, heading, hero, password_field, primary_button};
use crate::util::secret::SecretText;
use crate::vault::Vault;

const PASSWORD: iced::widget::Id = iced::widget::Id::new("backup-password");

/// With a `folder`, it is the password that is wanted.
pub fn follow(folder: Option<&Path>) -> Command {
    let typed = folder.map(|folder| folder.to_string_lossy().into_owned()).unwrap_or_default();
    dialog::open(move |_, _| Follow {
        entry: PathEntry::with_typed(typed.clone()),
        password: SecretText::default(),
        busy: false,
    })
}

struct Follow {
    entry: PathEntry,
    password: SecretText,
    busy: bool,
}

#[derive(Debug, Clone)]
enum Message {
    Entry(path_entry::Message),
    Password(SecretText),
    Submit,
    Start(Proof),
    Read(Result<Phone, app::Error>, Proof),
    Cancel,
}

impl Follow {
    fn typed_password(&self) -> Option<SecretText> {
        (!self.password.is_empty()).then(|| self.password.clone())
    }
}

impl Content for Follow {
    type Message = Message;

    fn start(&mut self, _: &Vault, _: &Context) -> Step<Message> {
        if self.entry.is_empty() {
            Step::none()
        } else {
            Step::run(widgets::focus::first().chain(operation::focus(PASSWORD)))
        }
    }

    fn update(&mut self, message: Message, _: &Vault, context: &Context) -> Step<Message> {
        match message {
            Message::Read(Ok(phone), proof) => {
                let password = self.typed_password();
                return Step::command(Action::CloseDialog).and(changes::save(move |_, vault| {
                    let (vault, phone) = phone.clone().start_following(vault, password.clone(), &proof)?;
                    Ok((
                        vault,
                        vec![PhoneCommand::Known(Box::new(phone)).into(), Action::Switch(Tab::Phone).into()],
                    ))
                }));
            }
            Message::Read(Err(error), _) => {
                self.busy = false;
                self.entry.problem = Some(error.to_string());
                if matches!(error, app::Error::Phone(problem) if problem.is_about_password()) {
                    self.password = SecretText::default();
                    return Step::run(operation::focus(PASSWORD));
                }
            }
            // The folder may hang.
            Message::Cancel => return Step::command(Action::CloseDialog),
            _ if self.busy => {}
            Message::Entry(message) => return self.entry.update(message, context).map(Message::Entry),
            Message::Password(password) => self.password = password,
            Message::Submit if self.entry.is_empty() => {}
            Message::Submit => {
                let start = |proof| dialog::tell::<Self>(Message::Start(proof));
                return Step::command(with_password(|| t!("gate-for-phone"), start));
            }
            Message::Start(proof) => {
                let Some(folder) = self.entry.path() else { return Step::none() };
                self.busy = true;
                self.entry.problem = None;
                let password = self.typed_password();
                return Step::run(question(move || {
                    Message::Read(Phone::read_folder(&folder, password.as_ref()), proof)
                }));
            }
        }
        Step::none()
    }

    fn view<'a>(&'a self, _: &'a Vault, _: &'a Context) -> Element<'a, Message> {
        let password = password_field(&t!("phone-password-example"), &self.password, Message::Password);
        let body = column![
            hero(Icon::Smartphone, Tone::Accent, 48.0),
            heading(t!("phone-follow")),
            explanation(t!("phone-follow-hint")),
            self.entry.view(&t!("phone-folder-example"), Message::Entry, Message::Submit),
            widgets::labelled(t!("phone-password"), password.id(PASSWORD).on_submit(Message::Submit)),
        ];
        let action = if self.busy { t!("reading") } else { t!("phone-follow-start") };
        let submit =
            primary_button(action, (!self.busy && !self.entry.is_empty()).then_some(Message::Submit));
        widgets::sheet(body, widgets::cancel_or(Some(Message::Cancel), submit))
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::Explicit
    }
}
