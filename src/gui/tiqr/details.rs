//! What is stored about a Tiqr enrolment.

use iced::Element;
use iced::widget::column;

use crate::account::Id;
use crate::gui::kit::Context;
use crate::gui::kit::command::{Action, Command};
use crate::gui::kit::dialog::{Content, done_button};
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::{Role, Tone};
use crate::gui::kit::widgets::{self, Icon, heading, notice};
use crate::services::http::host;
use crate::vault::Vault;

pub struct Details(pub Id);

impl Content for Details {
    type Message = Command;

    fn update(&mut self, command: Command, _: &Vault, _: &Context) -> Step<Command> {
        Step::command(command)
    }

    fn view<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Command> {
        let done = done_button(Action::CloseDialog.into());
        let Some((account, tiqr)) =
            vault.account(self.0).and_then(|account| Some((account, account.credential.tiqr()?)))
        else {
            return widgets::sheet(column![widgets::explanation(t!("vault-account-gone"))], done);
        };
        let info = tiqr.info_url.as_ref().map(|url| {
            let words = t!("tiqr-info", host = host(url));
            let open = Command::OpenInBrowser(url.clone());
            widgets::button(Role::Link, Some(Icon::ExternalLink), words, Some(open))
        });
        let body = column![
            context.logos.badge(account, 52.0),
            heading(crate::util::text::excerpt(&account.title(), 60)),
            tiqr.pending.then(|| notice(Tone::Warning, t!("tiqr-pending-detail"))),
            widgets::facts([
                (t!("tiqr-user-id"), tiqr.user_id.clone(), false),
                (t!("tiqr-service-id"), tiqr.service_id.clone(), false),
                (t!("tiqr-logins-go-to"), host(&tiqr.authentication_url), true),
                (t!("form-suite"), tiqr.suite.as_str().into(), false),
            ]),
            info,
        ];
        widgets::sheet(body, done)
    }
}
