//! The global shortcuts portal, which may ask the user and may choose other keys.

use ashpd::desktop::global_shortcuts::{GlobalShortcuts, NewShortcut};
use futures_util::StreamExt;

use crate::desktop::hotkey::{Event, Key, Shortcut, Status};
use crate::desktop::linux::portal;
use crate::text;

const ID: &str = "quick-search";

pub async fn hold(shortcut: &Shortcut, report: impl Fn(Event)) -> ashpd::Result<()> {
    // The session ends with the connection.
    let portal = GlobalShortcuts::with_connection(portal::connect().await?).await?;
    let session = portal.create_session(Default::default()).await?;
    let key = shortcut.key.to_string();
    let key = if matches!(shortcut.key, Key::Function(_)) { key } else { key.to_lowercase() };
    let trigger = shortcut.spelled(["CTRL", "ALT", "SHIFT", "LOGO"], &key);
    let wanted = [NewShortcut::new(ID, t!("hotkey-purpose")).preferred_trigger(trigger.as_str())];
    let mut presses = portal.receive_activated().await?;
    let bound = portal.bind_shortcuts(&session, &wanted, None, Default::default()).await?.response()?;
    let keys = bound.shortcuts().first().map(|bound| text::excerpt(bound.trigger_description(), 60));
    report(Event::Status(
        keys.filter(|keys| !keys.is_empty()).map_or(Status::Unsupported, Status::ChosenByDesktop),
    ));
    while let Some(press) = presses.next().await {
        if press.shortcut_id() == ID {
            report(Event::Pressed);
        }
    }
    Err(ashpd::Error::NoResponse)
}
