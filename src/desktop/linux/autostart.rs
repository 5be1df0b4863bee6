//! Starting at login, by a desktop entry in the user's autostart folder.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use zbus::zvariant::Value;

use super::menu_entry::quoted;
use super::portal;
use crate::desktop::{APP_ID, DESKTOP_ID, Error, launcher, runtime};
use crate::util::{files, flatpak};

fn entry() -> Option<PathBuf> {
    Some(directories::BaseDirs::new()?.config_dir().join(format!("autostart/{DESKTOP_ID}.desktop")))
}

pub fn is_on() -> bool {
    // A desktop's own settings switch an entry off by adding a line.
    let is_off = |line: &str| ["Hidden=true", "X-GNOME-Autostart-enabled=false"].contains(&line);
    entry()
        .and_then(|entry| std::fs::read_to_string(entry).ok())
        .is_some_and(|text| !text.lines().any(is_off))
}

pub fn set(on: bool, vault: Option<&Path>) -> Result<(), Error> {
    if flatpak::is_inside() && runtime().block_on(ask_portal(on, vault)) != Some(on) {
        return Err(Error::Setting { detail: "org.freedesktop.portal.Background".into() });
    }
    let entry = entry().unwrap_or_default();
    if !on {
        return Ok(files::remove(&entry)?);
    }
    let program = launcher().map_err(files::Error::writing(&entry))?;
    let vault = vault.map(|vault| format!(" --vault {}", quoted(vault))).unwrap_or_default();
    let text = format!(
        "[Desktop Entry]\nType=Application\nName=Countersign\nIcon={DESKTOP_ID}\nExec={}{vault} open --tray\n",
        quoted(&program)
    );
    Ok(files::replace(&entry, text.as_bytes())?)
}

/// In a Flatpak the portal writes the real entry. Ours stays inside the sandbox, as a record of the choice.
async fn ask_portal(on: bool, vault: Option<&Path>) -> Option<bool> {
    let background =
        portal::proxy(&portal::connect().await.ok()?, "org.freedesktop.portal.Background").await.ok()?;
    let vault = vault.and_then(Path::to_str).into_iter().flat_map(|vault| ["--vault", vault]);
    let command: Vec<_> = [APP_ID].into_iter().chain(vault).chain(["open", "--tray"]).collect();
    let arguments = |token| {
        let options =
            [("handle_token", Value::from(token)), ("autostart", on.into()), ("commandline", command.into())];
        ("", HashMap::from(options))
    };
    portal::request(&background, "RequestBackground", arguments)
        .await
        .ok()?
        .remove("autostart")?
        .try_into()
        .ok()
}
