//! One Authen entry: enrolling, verifying and deleting.

use iced::widget::canvas::Cache;
use iced::widget::{column, row};
use iced::{Element, Fill};

use super::network_task::{Done, NetworkTask};
use crate::account::{Authen, Id};
use crate::app::services::authen::{Client, Enrolment};
use crate::app::{self, Proof, guarded};
use crate::formats::otpauth;
use crate::gui::kit::Context;
use crate::gui::kit::account_row::identity;
use crate::gui::kit::command::{Action, Command};
use crate::gui::kit::dialog::{self, CloseMode, Content};
use crate::gui::kit::guard::with_password;
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::{self, Role, Tone};
use crate::gui::kit::widgets::{
    self, Icon, button, explanation, field, focus, heading, hero, labelled, link, primary_button,
    secondary_button, wide_button,
};
use crate::qr::Modules;
use crate::services::authen::Error;
use crate::util::secret::SecretText;
use crate::vault::Vault;

pub struct Panel {
    id: Id,
    page: Page,
    code: SecretText,
    network_task: NetworkTask,
}

enum Page {
    Entry,
    /// Before something that ends a secret that may be in use.
    Question(Task),
    /// With the key in groups, for a phone that cannot scan.
    Phone(Modules, Cache, SecretText),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Task {
    Enrol { phone: bool, replace: bool },
    Verify { pending: bool },
    Delete { all_types: bool },
}

#[derive(Debug, Clone)]
pub enum Outcome {
    Said(String),
    Link(SecretText),
}

#[derive(Debug, Clone)]
pub enum Message {
    Ask(Task),
    Run(Task),
    RunGuarded(Task, Proof),
    Ran(Task, Done<Outcome>),
    Code(SecretText),
    Back,
    Act(Command),
}

fn verify(client: &mut Client<'_>, code: Option<&SecretText>, pending: bool) -> Result<Outcome, app::Error> {
    client.verify(code, pending)?;
    Ok(Outcome::Said(if pending { t!("authen-confirmed") } else { t!("authen-verified") }))
}

fn perform(task: Task, client: &mut Client<'_>, proof: &Proof) -> Result<Outcome, app::Error> {
    Ok(match task {
        Task::Enrol { phone: true, replace } => {
            let invited = client.invite(&Enrolment { replace, ..Enrolment::default() }, proof)?;
            Outcome::Link(guarded::reveal_link(&invited, proof).unwrap_or_default())
        }
        Task::Enrol { replace, .. } => {
            let id = client.enrol(&Enrolment { replace, ..Enrolment::default() }, proof)?;
            let account = client.vault.require(id)?;
            let doubt = crate::account::Doubt::about(account).map(|doubt| format!(" {doubt}"));
            Outcome::Said(t!("authen-enrolled", title = account.full_title()) + &doubt.unwrap_or_default())
        }
        Task::Verify { pending } => verify(client, None, pending)?,
        Task::Delete { all_types } => {
            let count = client.delete(all_types, proof)?;
            Outcome::Said(t!("authen-deleted", count = count))
        }
    })
}

fn key_of(link: &SecretText) -> SecretText {
    let key =
        otpauth::read(link.expose()).ok().and_then(|account| Some(account.credential.secret()?.to_base32()));
    crate::formats::key::in_groups(&key.unwrap_or_default())
}

impl Panel {
    pub fn new(id: Id) -> Self {
        Self { id, page: Page::Entry, code: SecretText::default(), network_task: NetworkTask::default() }
    }

    fn turn_to(&mut self, page: Page) -> Step<Message> {
        self.page = page;
        self.code = SecretText::default();
        Step::run(focus::first())
    }

    fn ran(&mut self, task: Task, outcome: Result<Outcome, app::Error>) -> Step<Message> {
        if let (Task::Enrol { phone, .. }, Err(app::Error::Authen(Error::AlreadyEnrolled))) = (task, &outcome)
        {
            self.network_task = NetworkTask::default();
            return self.turn_to(Page::Question(Task::Enrol { phone, replace: true }));
        }
        match self.network_task.finish(outcome) {
            Some(Outcome::Said(words)) => self.network_task.say(Tone::Good, words),
            Some(Outcome::Link(link)) => match Modules::new(&link) {
                Ok(modules) => return self.turn_to(Page::Phone(modules, Cache::new(), key_of(&link))),
                Err(error) => self.network_task.say(Tone::Danger, error.to_string()),
            },
            None => return Step::none(),
        }
        self.turn_to(Page::Entry)
    }

    fn start_task(
        &mut self,
        task: Task,
        vault: &Vault,
        context: &Context,
        work: impl FnOnce(&mut Client<'_>) -> Result<Outcome, app::Error> + Send + 'static,
    ) -> Step<Message> {
        let id = self.id;
        let Step { task: work, commands } =
            self.network_task.start(vault, context, move |app, vault, options| {
                work(&mut Client { app, vault, id, options })
            });
        Step { task: work.map(move |done| Message::Ran(task, done)), commands }
    }

    fn run(&self, task: Task) -> Option<Message> {
        (!self.network_task.is_busy()).then_some(Message::Run(task))
    }

    fn entry(&self, entry: &Authen, vault: &Vault) -> iced::widget::Column<'_, Message> {
        let linked = entry.totp.and_then(|id| vault.account(id)).filter(|account| !account.trashed);
        let key = entry.key.scrypt.as_ref().map(|it| {
            t!("authen-key-derived", n = it.n.to_string(), r = it.r, p = it.p, salt = it.salt.as_str())
        });
        let facts = [
            (t!("authen-type"), Some(entry.entry_type.clone())),
            (t!("authen-project"), Some(entry.project.clone())),
            (t!("authen-key"), key),
            (
                t!("authen-codes"),
                Some(linked.map_or_else(|| t!("authen-codes-elsewhere"), |account| account.full_title())),
            ),
        ];
        let facts = facts
            .into_iter()
            .filter_map(|(name, value)| Some((name, value.filter(|value| !value.is_empty())?, false)));
        let enrol = |role, words, phone| {
            wide_button(role, None, words, self.run(Task::Enrol { phone, replace: false }))
        };
        let verify = self.run(Task::Verify { pending: false });
        let hint = if linked.is_some() { t!("authen-code-from-vault") } else { t!("code-example") };
        let code = field(&hint, self.code.expose(), |code| Message::Code(code.into()))
            .on_submit_maybe(verify.clone());
        let unconfirmed = entry.pending_totp.map(|_| {
            secondary_button(t!("authen-confirm-pending"), self.run(Task::Verify { pending: true }))
        });
        column![
            widgets::facts(facts),
            column![
                row![
                    enrol(Role::Primary, t!("authen-enrol-here"), false),
                    enrol(Role::Secondary, t!("authen-enrol-phone"), true)
                ]
                .spacing(8),
                unconfirmed
            ]
            .spacing(8),
            labelled(
                t!("authen-verify-code"),
                row![code, button(Role::Secondary, None, t!("authen-verify"), verify)].spacing(8)
            ),
            row![
                link(t!("authen-change-key"), Message::Act(super::change_key(self.id))),
                link(t!("authen-delete"), Message::Ask(Task::Delete { all_types: false })),
            ],
        ]
    }

    fn question(&self, task: Task) -> Element<'_, Message> {
        let (words, action, all_types) = match task {
            Task::Delete { all_types: true } => (t!("authen-delete-all-question"), t!("delete"), Some(true)),
            Task::Delete { .. } => (t!("authen-delete-question"), t!("delete"), Some(false)),
            _ => (t!("authen-already-enrolled"), t!("authen-replace"), None),
        };
        let every_type = all_types.map(|all| {
            widgets::switch(t!("authen-all-types"), None, all, Message::Ask(Task::Delete { all_types: !all }))
        });
        let body = column![
            hero(Icon::TriangleAlert, Tone::Danger, 48.0),
            widgets::paragraph(words).width(Fill).center(),
            every_type
        ];
        let back = secondary_button(t!("back"), Some(Message::Back)).first(true);
        let go_on = wide_button(Role::Destructive, None, action, self.run(task));
        widgets::sheet(body, self.network_task.above(row![back, go_on].spacing(8)))
    }
}

impl Content for Panel {
    type Message = Message;

    fn update(&mut self, message: Message, vault: &Vault, context: &Context) -> Step<Message> {
        match message {
            Message::Ran(task, Done(vault, outcome)) => {
                return self.ran(task, outcome).and(Action::Changed(vault));
            }
            _ if self.network_task.is_busy() => {}
            Message::Act(command) => return Step::command(command),
            Message::Code(code) => self.code = code,
            Message::Ask(task) if matches!(self.page, Page::Question(_)) => self.page = Page::Question(task),
            Message::Ask(task) => {
                self.network_task = NetworkTask::default();
                return self.turn_to(Page::Question(task));
            }
            Message::Back => return self.turn_to(Page::Entry),
            Message::Run(task @ Task::Verify { pending }) => {
                let code = Some(self.code.clone()).filter(|code| !code.is_empty());
                return self
                    .start_task(task, vault, context, move |client| verify(client, code.as_ref(), pending));
            }
            Message::Run(task) => {
                let then = move |proof| dialog::tell::<Self>(Message::RunGuarded(task, proof));
                return Step::command(with_password(|| t!("gate-for-authen"), then));
            }
            Message::RunGuarded(task, proof) => {
                return self.start_task(task, vault, context, move |client| perform(task, client, &proof));
            }
        }
        Step::none()
    }

    fn view<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        let close = secondary_button(t!("close"), Some(Message::Act(Action::CloseDialog.into()))).first(true);
        let Some((account, entry)) =
            vault.account(self.id).and_then(|account| Some((account, account.credential.authen()?)))
        else {
            return widgets::sheet(column![explanation(t!("vault-account-gone"))], close);
        };
        match &self.page {
            Page::Entry => widgets::sheet(
                column![identity(account, context), widgets::stacked(self.entry(entry, vault))],
                self.network_task.above(close),
            ),
            Page::Question(task) => self.question(*task),
            Page::Phone(modules, drawing, key) => {
                let confirm = self.run(Task::Verify { pending: true });
                let code = field(&t!("code-example"), self.code.expose(), |code| Message::Code(code.into()))
                    .name(t!("check-code"));
                let body = column![
                    heading(t!("authen-enrol-phone")),
                    widgets::qr_code(
                        modules,
                        drawing,
                        (context.size.height - 320.0).min(260.0),
                        t!("qr-with-key")
                    ),
                    widgets::key_in_groups(key.expose(), 8, |group| group.font(theme::DIGITS).size(13)),
                    explanation(t!("authen-phone-hint")),
                    code.id(focus::FIRST).on_submit_maybe(confirm.clone()),
                ];
                let confirm = primary_button(t!("authen-confirm"), confirm);
                let buttons = widgets::cancel_or(Some(Message::Back), confirm);
                widgets::sheet(body, self.network_task.above(buttons))
            }
        }
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::explicit_unless(self.network_task.is_busy())
    }
}
