//! A two-step enrolment: the key is finished and saved, and then the user types our half at the site.

use iced::Element;
use iced::widget::{column, row};

use crate::account::Id;
use crate::app::new_account;
use crate::formats::key;
use crate::formats::two_step::{self, Finished};
use crate::gui::kit::Context;
use crate::gui::kit::command::{Action, Command, Tab};
use crate::gui::kit::dialog::{CloseMode, Content};
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::{self, Role, Tone};
use crate::gui::kit::widgets::{
    self, Icon, explanation, focus, heading, hero, primary_button, secondary_button, wide_button,
};
use crate::util::secret::SecretText;
use crate::vault::Vault;

pub struct TwoStep {
    enrolment: two_step::TwoStep,
    sites: Vec<String>,
    /// Once the account is saved.
    reply: Option<(Id, SecretText)>,
    busy: bool,
    problem: Option<String>,
}

#[derive(Debug, Clone)]
pub enum Message {
    /// With the account whose key it is to replace.
    Add(Option<Id>),
    Saved(Result<(Vault, Id, SecretText), String>),
    Copy,
    Close,
}

impl TwoStep {
    pub fn new(enrolment: two_step::TwoStep, sites: Vec<String>) -> Self {
        Self { enrolment, sites, reply: None, busy: false, problem: None }
    }
}

fn save(
    enrolment: &two_step::TwoStep,
    sites: Vec<String>,
    replaced: Option<Id>,
    vault: &Vault,
) -> Result<(Vault, Id, SecretText), Box<dyn std::error::Error>> {
    let Finished { mut account, reply } = enrolment.finish()?;
    account.sites.extend(sites);
    let (vault, id) = match replaced {
        Some(id) => (new_account::replace_key(vault, id, &account, None)?, id),
        None => new_account::add(vault, &account, None)?,
    };
    Ok((vault, id, reply))
}

impl Content for TwoStep {
    type Message = Message;

    fn update(&mut self, message: Message, vault: &Vault, _: &Context) -> Step<Message> {
        match (message, &self.reply) {
            (Message::Saved(Ok((vault, id, reply))), _) => {
                self.busy = false;
                self.reply = Some((id, reply));
                return Step::run(focus::first()).and(Action::Changed(vault));
            }
            (Message::Saved(Err(problem)), _) => {
                self.busy = false;
                self.problem = Some(problem);
            }
            _ if self.busy => {}
            (Message::Add(replaced), None) => {
                self.busy = true;
                self.problem = None;
                let enrolment = self.enrolment.clone();
                let sites = self.sites.clone();
                let vault = vault.clone();
                return Step::background(move || {
                    Message::Saved(save(&enrolment, sites, replaced, &vault).map_err(|it| it.to_string()))
                });
            }
            (Message::Copy, Some((_, reply))) => return Step::command(Command::copy(reply.clone())),
            (Message::Close, Some((id, _))) => {
                return Step::command(Action::CloseDialog)
                    .and(Action::Switch(Tab::Codes))
                    .and(Action::Select(*id));
            }
            (Message::Close, None) => return Step::command(Action::CloseDialog),
            (Message::Add(_) | Message::Copy, _) => {}
        }
        Step::none()
    }

    fn view<'a>(&'a self, vault: &'a Vault, _: &'a Context) -> Element<'a, Message> {
        let account = explanation(self.enrolment.title());
        let Some((_, reply)) = &self.reply else {
            let namesake = new_account::namesake(vault, self.enrolment.half());
            let body = column![
                hero(Icon::KeyRound, Tone::Accent, 48.0),
                column![heading(t!("two-step-title")), account],
                explanation(t!("two-step-hint")),
                self.sites.first().map(|site| widgets::offer(t!("form-bound-to", site = site))),
                namesake
                    .map(|it| widgets::notice(Tone::Accent, t!("form-namesake", title = it.full_title()))),
                namesake.map(|_| widgets::link(t!("keep-both"), Message::Add(None))),
                widgets::problem(self.problem.as_ref()),
            ];
            let action = match namesake {
                _ if self.busy => t!("saving"),
                Some(_) => t!("replace-key"),
                None => t!("add"),
            };
            let add = primary_button(action, (!self.busy).then_some(Message::Add(namesake.map(|it| it.id))));
            return widgets::sheet(body, widgets::cancel_or(Some(Message::Close), add.first(true)));
        };
        let groups = widgets::key_in_groups(key::in_groups(reply).expose(), 4, |group| {
            group.font(theme::DIGITS).size(18)
        });
        let body = column![
            hero(Icon::KeyRound, Tone::Accent, 48.0),
            column![heading(t!("two-step-reply-title")), account],
            widgets::card(groups).padding(14),
            explanation(t!("two-step-type-it")),
        ];
        let buttons = row![
            secondary_button(t!("done"), Some(Message::Close)),
            wide_button(Role::Primary, Some(Icon::Copy), t!("copy"), Some(Message::Copy)).first(true),
        ];
        widgets::sheet(body, buttons.spacing(8))
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::explicit_unless(self.busy)
    }
}
