//! Pairing. Any program can ask, so the user compares a code with the one that their browser shows.

use iced::Element;
use iced::widget::{column, row};

use crate::app::guarded;
use crate::desktop::browser::channel::Caller;
use crate::desktop::browser::message::Reply;
use crate::gui::kit::Context;
use crate::gui::kit::account_row::grouped;
use crate::gui::kit::command::{Action, Toast};
use crate::gui::kit::consent::Consent;
use crate::gui::kit::dialog::{CloseMode, Content};
use crate::gui::kit::guard::save_with_password;
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::Tone;
use crate::gui::kit::widgets::{
    self, Icon, explanation, focus, heading, hero, primary_button, secondary_button,
};
use crate::vault::{Pairing, Vault};

pub struct Pair {
    pairing: Pairing,
    code: String,
    caller: Caller,
    consent: Consent,
}

#[derive(Debug, Clone)]
pub enum Message {
    Pair,
    Cancel,
}

impl Pair {
    pub fn new(pairing: Pairing, code: String, caller: Caller, context: &Context) -> Self {
        Self { pairing, code, caller, consent: Consent::asked(context) }
    }
}

impl Content for Pair {
    type Message = Message;

    fn update(&mut self, message: Message, _: &Vault, context: &Context) -> Step<Message> {
        match message {
            Message::Pair if self.consent.counts(context) => {
                let pairing = self.pairing.clone();
                let caller = self.caller.clone();
                Step::command(Action::CloseDialog).and(save_with_password(
                    || t!("gate-for-browser"),
                    move |_, vault, proof| {
                        guarded::pair_browser(vault, &pairing, proof)?;
                        caller.tell(Reply::Paired);
                        let toast = Toast::done(t!("browser-paired", browser = pairing.browser.as_str()));
                        Ok((vault.clone(), vec![Action::LocalFilesChanged.into(), toast.into()]))
                    },
                ))
            }
            Message::Pair => Step::run(focus::first()),
            Message::Cancel => Step::command(Action::CloseDialog),
        }
    }

    fn view<'a>(&'a self, _: &'a Vault, _: &'a Context) -> Element<'a, Message> {
        let body = column![
            hero(Icon::Puzzle, Tone::Accent, 52.0),
            heading(t!("browser-pair-title", browser = self.pairing.browser.as_str())),
            widgets::large_code(grouped(&self.code)),
            explanation(t!("browser-pair-hint")),
        ];
        let buttons = row![
            secondary_button(t!("cancel"), Some(Message::Cancel)).first(true),
            primary_button(t!("browser-pair"), Some(Message::Pair)),
        ];
        widgets::sheet(body, buttons.spacing(8))
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::Explicit
    }

    fn stray_key(&mut self, context: &Context) {
        self.consent.put_off(context);
    }
}
