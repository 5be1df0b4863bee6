//! The screen for a vault that cannot be read. It never looks like a first run.

use iced::Element;
use iced::widget::column;

use super::Context;
use super::command::Command;
use super::step::Step;
use super::theme::{Role, Tone};
use super::toast::Toast;
use super::widgets::{self, Icon, explanation, focus, heading, hero, link, password_field, wide_button};
use crate::app::App;
use crate::secret::SecretText;
use crate::vault::{self, Backup, Opener, RecoveryKey, Revived, Vault};

pub struct Trouble {
    error: vault::Error,
    newest_backup: Option<Backup>,
    typed: SecretText,
    busy: bool,
    problem: Option<String>,
}

#[derive(Debug, Clone)]
pub enum Message {
    Typed(SecretText),
    Restore,
    Restored(Result<Revived, vault::Error>, By),
    Command(Command),
}

#[derive(Debug, Clone, Copy)]
pub enum By {
    Password,
    RecoveryKey,
}

impl Trouble {
    pub fn new(error: vault::Error, newest_backup: Option<Backup>) -> Self {
        let newest_backup = newest_backup.filter(|_| error.needs_backup());
        Self { error, newest_backup, typed: SecretText::default(), busy: false, problem: None }
    }

    pub fn update(&mut self, message: Message, context: &Context) -> Step<Message> {
        match message {
            Message::Typed(typed) if !self.busy => self.typed = typed,
            Message::Restore if !self.busy && !self.typed.is_empty() => {
                self.busy = true;
                let (app, typed) = (context.app.clone(), std::mem::take(&mut self.typed));
                return Step::background(move || revive(&app, typed));
            }
            Message::Restored(Ok(revived), by) => {
                let words = [vec![t!("trouble-restored")], revived.remarks()].concat().join(" ");
                let next = match by {
                    By::Password => Command::Open(revived.vault),
                    By::RecoveryKey => Command::Recover(revived.vault),
                };
                return Step::command(next).and(Toast::warning(words));
            }
            // The file has come back by itself.
            Message::Restored(Err(vault::Error::Exists { .. }), _) => return Step::command(Command::Restart),
            Message::Restored(Err(error), _) => {
                (self.busy, self.problem) = (false, Some(error.to_string()));
                return Step::run(focus::first());
            }
            Message::Command(command) => return Step::command(command),
            Message::Typed(_) | Message::Restore => {}
        }
        Step::none()
    }

    pub fn view(&self) -> Element<'_, Message> {
        let mut page = column![
            hero(Icon::ShieldAlert, Tone::Warning, 68.0),
            heading(t!("trouble-title")),
            explanation(self.error.to_string()),
        ];
        let look_again = Message::Command(Command::Restart);
        if let Some(backup) = &self.newest_backup {
            let action = if self.busy { t!("restoring") } else { t!("trouble-restore") };
            let entry = password_field(&t!("password-or-recovery-key"), &self.typed, Message::Typed);
            page = page
                .push(widgets::notice(Tone::Good, t!("trouble-backup", time = backup.local_time())))
                .push(entry.id(focus::FIRST).on_submit(Message::Restore))
                .push(wide_button(Role::Primary, None, action, (!self.busy).then_some(Message::Restore)))
                .push(widgets::problem(self.problem.as_ref()))
                .push(link(t!("try-again"), look_again));
        } else {
            page = page
                .push(self.error.needs_backup().then(|| explanation(t!("trouble-no-backup"))))
                .push(wide_button(Role::Primary, None, t!("try-again"), Some(look_again)).first(true));
        }
        let place_is_free = matches!(self.error, vault::Error::Vanished { .. });
        let start_over =
            place_is_free.then(|| link(t!("trouble-start-over"), Message::Command(Command::CreateVault)));
        widgets::page(widgets::stacked(page.push(start_over)))
    }
}

/// One field takes either secret, since someone who needs a backup may have lost the password too.
fn revive(app: &App, typed: SecretText) -> Message {
    let by_key = RecoveryKey::parse(typed.expose())
        .and_then(|key| Vault::revive(&app.store, &Opener::Recovery(key), None));
    match by_key {
        Err(error) if error.is_wrong_secret() => {
            Message::Restored(Vault::revive(&app.store, &Opener::Password(typed), None), By::Password)
        }
        result => Message::Restored(result, By::RecoveryKey),
    }
}
