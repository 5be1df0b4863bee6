//! The desktop's file dialog.

use std::time::Duration;

use crate::desktop::{Error, runtime};

/// rfd reports a missing dialog as "cancelled", so look for one first.
pub fn dialog() -> Result<rfd::FileDialog, Error> {
    if has_portal() || has_zenity() { Ok(rfd::FileDialog::new()) } else { Err(Error::NoPicker) }
}

fn has_portal() -> bool {
    let version = async {
        let bus = zbus::Connection::session().await?;
        let (portal, path) = ("org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop");
        let property = ("org.freedesktop.portal.FileChooser", "version");
        bus.call_method(Some(portal), path, Some("org.freedesktop.DBus.Properties"), "Get", &property).await
    };
    matches!(
        runtime().block_on(async { tokio::time::timeout(Duration::from_secs(10), version).await }),
        Ok(Ok(_))
    )
}

fn has_zenity() -> bool {
    let path = std::env::var_os("PATH").unwrap_or_default();
    std::env::split_paths(&path).any(|folder| folder.join("zenity").is_file())
}
