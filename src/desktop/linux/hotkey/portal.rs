//! The global shortcuts portal. Binding may open a dialog, so only the user starts that.
//!
//! | Desktop | Gets the shortcut back at a later start |
//! | --- | --- |
//! | GNOME | By binding again, which is silent for a shortcut that it has stored |
//! | Plasma 6 | With any new session. Binding always opens System Settings |
//! | Plasma 5 | With a session that names it, which ashpd cannot make |

use std::collections::HashMap;
use std::path::PathBuf;

use futures_util::StreamExt;
use zbus::Proxy;
use zbus::zvariant::{OwnedObjectPath, Value};

use crate::desktop::Folders;
use crate::desktop::hotkey::{Event, Key, Shortcut, Status};
use crate::desktop::linux::portal::{self, Results};
use crate::desktop::linux::{activation, display};
use crate::util::{files, text};

const ID: &str = "quick-search";

type Options = HashMap<&'static str, Value<'static>>;
type Listed = Vec<(String, Results)>;

struct Session {
    portal: Proxy<'static>,
    path: OwnedObjectPath,
}

/// Holds a shortcut that the user has allowed before, and asks nothing.
pub async fn hold(shortcut: &Shortcut, report: impl Fn(Event)) -> ashpd::Result<Status> {
    let was_allowed = consent_file().is_some_and(|file| file.exists());
    let session = Session::open(was_allowed.then_some(shortcut)).await?;
    let mut signals = session.portal.receive_all_signals().await?;
    let mut keys = session.keys().await?;
    if keys.is_none() && was_allowed && !display::is_desktop("KDE") {
        keys = session.bind(shortcut).await?;
    }
    let Some(keys) = keys else {
        note_consent(false);
        return Ok(Status::NotAsked);
    };
    report(Event::Status(Status::ChosenByDesktop(keys)));
    while let Some(signal) = signals.next().await {
        let header = signal.header();
        let body = signal.body();
        match header.member().map(|name| name.as_str()) {
            Some("Activated") => {
                let (path, id, _, mut options): (OwnedObjectPath, String, u64, Results) =
                    body.deserialize()?;
                if path == session.path && id == ID {
                    activation::offer(options.remove("activation_token").and_then(|it| it.try_into().ok()));
                    report(Event::Pressed);
                }
            }
            Some("ShortcutsChanged") => {
                let (path, listed): (OwnedObjectPath, Listed) = body.deserialize()?;
                if let Some(keys) = keys_among(listed)
                    && path == session.path
                {
                    report(Event::Status(Status::ChosenByDesktop(keys)));
                }
            }
            _ => {}
        }
    }
    Ok(Status::Unsupported)
}

/// Returns whether the desktop has the shortcut now.
pub async fn ask_for(shortcut: &Shortcut) -> ashpd::Result<bool> {
    let session = Session::open(Some(shortcut)).await?;
    let is_allowed = session.keys().await?.is_some() || session.bind(shortcut).await?.is_some();
    note_consent(is_allowed);
    // Before the next session opens, or Plasma would release the keys under it.
    let bus = session.portal.connection();
    let portal = Some(session.portal.destination());
    bus.call_method(portal, &session.path, Some("org.freedesktop.portal.Session"), "Close", &()).await?;
    Ok(is_allowed)
}

impl Session {
    /// It ends with its connection.
    async fn open(named: Option<&Shortcut>) -> ashpd::Result<Self> {
        let portal =
            portal::proxy(&portal::connect().await?, "org.freedesktop.portal.GlobalShortcuts").await?;
        let arguments = |token| {
            let mut options = options(token);
            // Plasma 5 files the shortcut under this token, so it never changes.
            options.insert("session_handle_token", "Shortcuts".into());
            if let Some(shortcut) = named {
                options.insert("shortcuts", wanted(shortcut).into());
            }
            (options,)
        };
        let mut results = portal::request(&portal, "CreateSession", arguments).await?;
        let path = results.remove("session_handle").and_then(|path| String::try_from(path).ok());
        Ok(Self { portal, path: path.ok_or(ashpd::Error::NoResponse)?.try_into()? })
    }

    /// The keys of our shortcut, if the desktop has it. They are empty if the user has cleared them.
    async fn keys(&self) -> ashpd::Result<Option<String>> {
        let arguments = |token| (self.path.clone(), options(token));
        let mut results = portal::request(&self.portal, "ListShortcuts", arguments).await?;
        Ok(results.remove("shortcuts").and_then(|listed| listed.try_into().ok()).and_then(keys_among))
    }

    /// GNOME 48 reports a failure even when it has bound the keys, so only the list afterwards counts.
    async fn bind(&self, shortcut: &Shortcut) -> ashpd::Result<Option<String>> {
        let arguments = |token| (self.path.clone(), wanted(shortcut), "", options(token));
        portal::request(&self.portal, "BindShortcuts", arguments).await?;
        self.keys().await
    }
}

fn options(token: String) -> Options {
    Options::from([("handle_token", token.into())])
}

fn wanted(shortcut: &Shortcut) -> Vec<(&'static str, Options)> {
    let key = shortcut.key.to_string();
    let key = if matches!(shortcut.key, Key::Function(_)) { key } else { key.to_lowercase() };
    let trigger = shortcut.spelled(["CTRL", "ALT", "SHIFT", "LOGO"], &key);
    vec![(ID, [("description", t!("hotkey-purpose").into()), ("preferred_trigger", trigger.into())].into())]
}

fn keys_among(listed: Listed) -> Option<String> {
    let (_, mut ours) = listed.into_iter().find(|(id, _)| id == ID)?;
    let keys = ours.remove("trigger_description").and_then(|keys| String::try_from(keys).ok());
    Some(readable(&keys.unwrap_or_default()))
}

/// GNOME describes keys as "Press <Control><Alt>space".
fn readable(description: &str) -> String {
    let Some(accelerator) = description.find('<').and_then(|start| description[start..].split(' ').next())
    else {
        return text::excerpt(description, 60);
    };
    let keys =
        accelerator.replace('<', "").replace('>', "+").replace("Control", "Ctrl").replace("Primary", "Ctrl");
    keys.parse().map_or_else(|_| text::excerpt(&keys, 60), |shortcut: Shortcut| shortcut.label())
}

/// Is there once the user has allowed the shortcut on this desktop.
fn consent_file() -> Option<PathBuf> {
    let desktop: String = display::desktop_names().chars().filter(char::is_ascii_alphanumeric).collect();
    Some(Folders::find()?.state.join(format!("shortcut-allowed-{desktop}")))
}

fn note_consent(is_given: bool) {
    let Some(file) = consent_file() else { return };
    if is_given {
        let _ = files::replace(&file, b"");
    } else {
        let _ = std::fs::remove_file(file);
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn each_desktops_words_for_the_keys_are_made_plain() {
        for (described, plain) in [
            ("Press <Control><Alt>space", "Ctrl+Alt+Space"),
            ("<ctrl><alt>k drücken", "Ctrl+Alt+K"),
            ("Press <Super>Return or <Alt>F3", "Super+Return"),
            ("Meta+K", "Meta+K"),
            ("", ""),
        ] {
            assert_eq!(super::readable(described), plain);
        }
    }
}
