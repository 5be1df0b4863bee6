//! Key presses through the remote desktop portal.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use ashpd::desktop::remote_desktop::{DeviceType, KeyState, RemoteDesktop, SelectDevicesOptions};
use ashpd::desktop::{PersistMode, Session};
use tokio::sync::Mutex;
use tokio::time::{sleep, timeout};

use crate::desktop::linux::portal;
use crate::desktop::typing::{Error, KEY_INTERVAL};
use crate::desktop::{Folders, runtime};
use crate::util::files;
use crate::util::secret::SecretText;

/// Long enough to answer the portal's question.
const PATIENCE: Duration = Duration::from_secs(60);
/// A stored permission that took longer than this had lapsed, and the user was asked again.
const UNASKED: Duration = Duration::from_millis(1500);
/// For our window to go, and the focus to return.
const PAUSE: Duration = Duration::from_millis(150);

/// Where the desktop cannot remember the permission, it lasts as long as its session is kept open.
static KEPT_OPEN: Mutex<Option<Keyboard>> = Mutex::const_new(None);

/// The session ends with the connection.
struct Keyboard {
    portal: RemoteDesktop,
    session: Session<RemoteDesktop>,
}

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
    let mut kept = KEPT_OPEN.lock().await;
    // The user or a screen lock may have ended it since.
    if let Some(keyboard) = kept.take()
        && keyboard.type_text(text).await.is_ok()
    {
        *kept = Some(keyboard);
        return Ok(());
    }
    let token = token_file().and_then(|file| std::fs::read_to_string(file).ok());
    let keyboard = Keyboard::request(token.as_deref()).await?;
    let start = Instant::now();
    let granted = keyboard.portal.start(&keyboard.session, None, Default::default()).await?.response()?;
    let was_asked = token.is_none() || start.elapsed() > UNASKED;
    if !granted.devices().contains(DeviceType::Keyboard) {
        return Err(Error::Refused);
    }
    // A token works once.
    let is_remembered = granted
        .restore_token()
        .zip(token_file())
        .is_some_and(|(token, file)| files::replace(&file, token.as_bytes()).is_ok());
    if !is_remembered {
        *kept = Some(keyboard);
        return Err(Error::AllowedForNow);
    }
    if was_asked {
        return Err(Error::JustAllowed);
    }
    Ok(keyboard.type_text(text).await?)
}

impl Keyboard {
    async fn request(token: Option<&str>) -> ashpd::Result<Self> {
        let portal = RemoteDesktop::with_connection(portal::connect().await?).await?;
        let session = portal.create_session(Default::default()).await?;
        let options = SelectDevicesOptions::default()
            .set_devices(Some(DeviceType::Keyboard.into()))
            .set_persist_mode(PersistMode::ExplicitlyRevoked)
            .set_restore_token(token);
        portal.select_devices(&session, options).await?.response()?;
        Ok(Self { portal, session })
    }

    async fn type_text(&self, text: &SecretText) -> ashpd::Result<()> {
        sleep(PAUSE).await;
        for character in text.expose().bytes() {
            for state in [KeyState::Pressed, KeyState::Released] {
                self.portal
                    .notify_keyboard_keysym(&self.session, character.into(), state, Default::default())
                    .await?;
            }
            sleep(KEY_INTERVAL).await;
        }
        Ok(())
    }
}
