//! What the features' journeys share. They run without a display: real widgets, tasks and files, a pretend desktop.
//!
//! Expected codes are the RFC 4226 and RFC 6238 vectors, which share the key below.

mod driver;
mod hearing;
mod passer_by;
mod pointer;
mod reruns;
mod strict;
mod survey;

pub use self::driver::Journey;
pub use self::hearing::Listener;
pub use self::reruns::is_wide;
pub use crate::account::Account;
use crate::desktop::presence::Presence;
pub use crate::formats::otpauth;
use crate::gui::shell::Message;
pub use crate::testing::{PASSWORD, Sandbox, Tester, account};

pub const RFC_KEY: &str = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";

pub fn link(kind: &str, label: &str) -> String {
    format!("otpauth://{kind}/{label}?secret={RFC_KEY}")
}

pub fn accounts() -> Vec<Account> {
    let from_link = |kind, label| otpauth::read(&link(kind, label)).unwrap();
    let bank = Account { tags: vec!["Money".into()], ..account("Bank", "ann") };
    vec![bank, from_link("totp", "Forge:dev"), from_link("hotp", "VPN:")]
}

pub fn locked_with(accounts: Vec<Account>) -> Journey {
    let sandbox = Sandbox::new();
    sandbox.create(accounts);
    Journey::start(sandbox)
}

pub fn unlocked_with(accounts: Vec<Account>) -> Journey {
    let mut journey = locked_with(accounts);
    journey.submit(PASSWORD);
    journey
}

pub fn unlocked() -> Journey {
    unlocked_with(accounts())
}

pub fn user_left() -> Message {
    Message::Presence(Presence::Left(Default::default()))
}
