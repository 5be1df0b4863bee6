//! An account as a QR code for a phone to scan.

use iced::widget::canvas::Cache;
use iced::widget::{column, text};
use iced::{Element, Fill};

use super::Content;
use crate::account::Account;
use crate::formats::otpauth;
use crate::gui::Context;
use crate::gui::command::Action;
use crate::gui::step::Step;
use crate::gui::theme;
use crate::gui::widgets::{self, explanation, label, qr_code};
use crate::qr::Modules;
use crate::secret::SecretText;
use crate::vault::Vault;

/// What the rest of the dialog needs.
const RESERVED_HEIGHT: f32 = 260.0;

pub struct Transfer {
    title: String,
    key: SecretText,
    modules: Modules,
    drawing: Cache,
}

impl Transfer {
    pub fn new(account: &Account) -> Result<Self, String> {
        let (link, secret) =
            otpauth::write(account).zip(account.credential.secret()).ok_or_else(|| t!("no-link-for-kind"))?;
        let key = secret.to_base32();
        let groups: Vec<_> = key.expose().as_bytes().chunks(4).map(String::from_utf8_lossy).collect();
        Ok(Self {
            title: account.full_title(),
            key: groups.join(" ").into(),
            modules: Modules::new(&link).map_err(|error| error.to_string())?,
            drawing: Cache::new(),
        })
    }
}

impl Content for Transfer {
    type Message = ();

    fn update(&mut self, (): (), _: &Vault, _: &Context) -> Step<()> {
        Step::command(Action::CloseDialog)
    }

    fn view<'a>(&'a self, _: &'a Vault, context: &'a Context) -> Element<'a, ()> {
        let room = (context.size.height - RESERVED_HEIGHT).min(context.size.width - 70.0).min(320.0);
        let body = column![
            label(&self.title).font(theme::BOLD).size(16.0),
            qr_code(&self.modules, &self.drawing, room),
            text(self.key.expose()).font(theme::DIGITS).size(13).width(Fill).center(),
            explanation(t!("transfer-hint")),
        ];
        widgets::sheet(body, super::done_button(()))
    }
}
