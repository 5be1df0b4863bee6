//! Key presses through the remote desktop portal.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use ashpd::desktop::PersistMode;
use ashpd::desktop::remote_desktop::{DeviceType, KeyState, RemoteDesktop, SelectDevicesOptions};
use tokio::time::{sleep, timeout};

use crate::desktop::linux::portal;
use crate::desktop::typing::{Error, KEY_INTERVAL};
use crate::desktop::{Folders, runtime};
use crate::files;
use crate::secret::SecretText;

/// Long enough to answer the portal's question.
const PATIENCE: Duration = Duration::from_secs(60);
/// A permission that took longer than this came from the user, not from memory.
const UNASKED: Duration = Duration::from_millis(700);
/// For our window to go, and the focus to return.
const PAUSE: Duration = Duration::from_millis(150);

impl From<ashpd::Error> for Error {
    fn from(error: ashpd::Error) -> Self {
        if matches!(error, ashpd::Error::Response(_)) { Self::Refused } else { Self::Unsupported }
    }
}

pub fn is_there() -> bool {
    let keyboard = async { RemoteDesktop::new().await?.available_device_types().await };
    runtime()
        .block_on(async { timeout(PATIENCE, keyboard).await })
        .is_ok_and(|devices| devices.is_ok_and(|it| it.contains(DeviceType::Keyboard)))
}

pub fn type_text(text: &SecretText) -> Result<(), Error> {
    runtime().block_on(async { timeout(PATIENCE, send(text)).await }).unwrap_or(Err(Error::Refused))
}

fn token_file() -> Option<PathBuf> {
    Some(Folders::find()?.state.join("typing-permission"))
}

async fn send(text: &SecretText) -> Result<(), Error> {
    let (start, token) = (Instant::now(), token_file().and_then(|file| std::fs::read_to_string(file).ok()));
    // The session ends with the connection.
    let portal = RemoteDesktop::with_connection(portal::connect().await?).await?;
    let session = portal.create_session(Default::default()).await?;
    let options = SelectDevicesOptions::default()
        .set_devices(Some(DeviceType::Keyboard.into()))
        .set_persist_mode(PersistMode::ExplicitlyRevoked)
        .set_restore_token(token.as_deref());
    portal.select_devices(&session, options).await?.response()?;
    let granted = portal.start(&session, None, Default::default()).await?.response()?;
    let was_asked = start.elapsed() > UNASKED;
    // A token works once.
    let is_kept = granted
        .restore_token()
        .zip(token_file())
        .is_some_and(|(token, file)| files::replace(&file, token.as_bytes()).is_ok());
    match (granted.devices().contains(DeviceType::Keyboard), was_asked) {
        (false, _) => return Err(Error::Refused),
        (true, true) => return Err(if is_kept { Error::JustAllowed } else { Error::NoWindow }),
        (true, false) => sleep(PAUSE).await,
    }
    for character in text.expose().bytes() {
        for state in [KeyState::Pressed, KeyState::Released] {
            portal.notify_keyboard_keysym(&session, character.into(), state, Default::default()).await?;
        }
        sleep(KEY_INTERVAL).await;
    }
    Ok(())
}
