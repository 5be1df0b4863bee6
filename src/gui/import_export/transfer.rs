//! QR codes for a phone to scan: one account, or the pages of a transfer.

use iced::Element;
use iced::widget::canvas::Cache;
use iced::widget::{column, row};

use crate::account::{Account, Kind};
use crate::app::{Proof, guarded};
use crate::formats::{export, key};
use crate::gui::kit::Context;
use crate::gui::kit::command::Action;
use crate::gui::kit::dialog::{CloseMode, Content, done_button};
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::{self, Tone};
use crate::gui::kit::widgets::{self, explanation, label, primary_button, qr_code, secondary_button};
use crate::qr::Modules;
use crate::util::secret::SecretText;
use crate::vault::Vault;

pub struct Transfer {
    /// The title and the key, of a single account.
    account: Option<(String, SecretText)>,
    warning: Option<String>,
    links: Vec<SecretText>,
    page: usize,
    modules: Modules,
    drawing: Cache,
}

#[derive(Debug, Clone)]
pub enum Message {
    Turn(usize),
    Close,
}

impl Transfer {
    pub fn new(account: &Account, proof: &Proof) -> Result<Self, String> {
        let (link, secret) = guarded::reveal_link(account, proof)
            .zip(account.credential.portable_secret())
            .ok_or_else(|| t!("no-link-for-kind"))?;
        let typed =
            if account.credential.kind() == Kind::Motp { secret.to_hex() } else { secret.to_base32() };
        Ok(Self {
            account: Some((account.full_title(), key::in_groups(&typed))),
            warning: export::link_warning(account),
            ..Self::paged(vec![link])?
        })
    }

    pub fn paged(links: Vec<SecretText>) -> Result<Self, String> {
        let modules = Modules::new(links.first().ok_or_else(|| t!("export-nothing"))?)
            .map_err(|error| error.to_string())?;
        Ok(Self { account: None, warning: None, links, page: 0, modules, drawing: Cache::new() })
    }
}

impl Content for Transfer {
    type Message = Message;

    fn update(&mut self, message: Message, _: &Vault, _: &Context) -> Step<Message> {
        let Message::Turn(page) = message else { return Step::command(Action::CloseDialog) };
        if let Some(Ok(modules)) = self.links.get(page).map(Modules::new) {
            self.page = page;
            self.modules = modules;
            self.drawing.clear();
        }
        Step::none()
    }

    fn view<'a>(&'a self, _: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        let (title, hint, reserved_height) = match &self.account {
            Some((title, _)) => (title.clone(), t!("transfer-hint"), 260.0),
            None => (
                t!("transfer-page", number = (self.page + 1), total = self.links.len()),
                t!("transfer-google-hint"),
                205.0,
            ),
        };
        let room = (context.size.height - reserved_height).min(context.size.width - 70.0).min(360.0);
        let body = column![
            widgets::as_heading(label(&title).font(theme::BOLD).size(16.0), title),
            self.warning.clone().map(|warning| widgets::notice(Tone::Warning, warning)),
            qr_code(
                &self.modules,
                &self.drawing,
                room,
                if self.account.is_some() { t!("qr-with-key") } else { t!("qr-of-transfer") }
            ),
            self.account.as_ref().map(|(_, key)| widgets::key_in_groups(key.expose(), 8, |group| group
                .font(theme::DIGITS)
                .size(13))),
            explanation(hint),
        ];
        let back = (self.links.len() > 1)
            .then(|| secondary_button(t!("back"), self.page.checked_sub(1).map(Message::Turn)));
        let on = match self.page + 1 {
            next if next < self.links.len() => {
                primary_button(t!("next"), Some(Message::Turn(next))).first(true)
            }
            _ => done_button(Message::Close),
        };
        widgets::sheet(body, row![back, on].spacing(8))
    }

    fn close_mode(&self) -> CloseMode {
        if self.links.len() > 1 { CloseMode::Explicit } else { CloseMode::ClickOutside }
    }
}
