//! Why an account's codes may be wrong, and saying that they work.

use iced::Element;
use iced::widget::column;

use crate::account::{Id, Patch};
use crate::gui::kit::account_row::preview;
use crate::gui::kit::command::{Action, Command, Toast};
use crate::gui::kit::dialog::Content;
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::Tone;
use crate::gui::kit::widgets::{self, explanation, heading, notice, primary_button, secondary_button};
use crate::gui::kit::{Context, changes};
use crate::vault::Vault;

pub struct DoubtDialog(pub Id);

pub fn confirm_codes(id: Id) -> Command {
    changes::patch(vec![id], Patch { codes_work: true, ..Patch::default() }, Toast::done(t!("doubt-cleared")))
}

impl Content for DoubtDialog {
    type Message = Command;

    fn update(&mut self, command: Command, _: &Vault, _: &Context) -> Step<Command> {
        Step::command(command)
    }

    fn view<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Command> {
        let account = vault.account(self.0);
        let body = column![
            heading(t!("doubt-title")),
            account.map(|account| preview(account, context.settings.hide_codes, vault, context)),
            account
                .and_then(|account| account.doubt.as_ref())
                .map(|doubt| notice(Tone::Warning, doubt.to_string())),
            explanation(t!("doubt-hint")),
        ];
        let not_yet = secondary_button(t!("doubt-not-yet"), Some(Action::CloseDialog.into()));
        let work = primary_button(t!("doubt-codes-work"), Some(confirm_codes(self.0)));
        widgets::sheet(body, iced::widget::row![not_yet.first(true), work].spacing(8))
    }
}
