//! The ways to give an Authen key.

use iced::Element;
use iced::widget::column;
use serde::{Deserialize, Serialize};

use crate::gui::kit::widgets::{caption, choices, field, password_field};
use crate::services::authen::key::{Profile, Recipe};
use crate::util::secret::SecretText;

#[derive(Debug, Clone, Copy, PartialEq, Default, Serialize, Deserialize)]
pub enum Way {
    #[default]
    Hex,
    Password(Profile),
    Random,
}

#[derive(Default, Serialize, Deserialize)]
pub struct KeyFields {
    way: Way,
    typed: SecretText,
    salt: String,
}

#[derive(Debug, Clone)]
pub enum Message {
    Way(Way),
    Typed(SecretText),
    Salt(String),
}

impl KeyFields {
    pub fn update(&mut self, message: Message) {
        match message {
            Message::Way(way) => self.way = way,
            Message::Typed(typed) => self.typed = typed,
            Message::Salt(salt) => self.salt = salt,
        }
    }

    pub fn is_untouched(&self) -> bool {
        self.way == Way::Hex && self.typed.is_empty()
    }

    pub fn recipe(&self) -> Recipe {
        match self.way {
            Way::Hex => Recipe::Hex(self.typed.clone()),
            Way::Password(profile) => {
                Recipe::Password { password: self.typed.clone(), profile, salt: self.salt.clone() }
            }
            Way::Random => Recipe::Random,
        }
    }

    pub fn view(&self) -> Element<'_, Message> {
        let ways = [
            (Way::Hex, t!("authen-key-hex")),
            (Way::Password(Profile::Go), t!("authen-key-go")),
            (Way::Password(Profile::Node), t!("authen-key-node")),
            (Way::Random, t!("authen-key-random")),
        ];
        let fields = match self.way {
            Way::Hex => column![password_field(&t!("authen-key-hex-example"), &self.typed, Message::Typed)],
            Way::Password(_) => column![
                password_field(&t!("password"), &self.typed, Message::Typed),
                field(&t!("authen-salt-example"), &self.salt, Message::Salt),
            ],
            Way::Random => column![caption(t!("authen-key-random-hint"))],
        };
        column![choices(ways, self.way, Message::Way), fields.spacing(8)].spacing(8).into()
    }
}
