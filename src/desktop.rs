//! The operating system and the desktop around us.

pub mod browser;
pub mod camera;
mod clipboard;
pub mod detached;
mod folders;
pub mod hotkey;
pub mod icon;
pub mod instance;
mod keyring;
#[cfg(windows)]
pub mod links;
#[cfg(target_os = "linux")]
mod linux;
pub mod pcsc;
#[cfg(not(target_os = "linux"))]
mod portable;
pub mod presence;
pub mod screen;
pub mod screen_reader;
pub mod search;
pub mod stash;
pub mod tray;
pub mod typing;
pub mod watcher;

use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use futures_util::stream::{self, BoxStream};
use tokio::runtime::{Builder, Runtime};
use tokio::sync::mpsc;
use url::Url;

use self::camera::{Camera, Feed};
pub use self::clipboard::{Clipboard, watchdog};
pub use self::folders::Folders;
use self::hotkey::Shortcut;
#[cfg(target_os = "linux")]
use self::linux as system;
#[cfg(not(target_os = "linux"))]
use self::portable as system;
#[cfg(target_os = "macos")]
pub use self::portable::macos;
#[cfg(not(target_os = "linux"))]
pub use self::portable::main_thread;
use self::screen::{Capture, Permission};
pub use self::system::{activation, appearance, display, session_lock};
use self::system::{autostart, clock, menu_entry, picker};
use self::typing::Origin;
use crate::account::Id;
use crate::intake::Input;
use crate::qr::Picture;
use crate::security_key::{self, Card};
use crate::util::secret::{Secret, SecretText};
use crate::util::{flatpak, text};

/// Names the program, its folders and its keyring entry.
pub const APP_ID: &str = "countersign";
/// Names our windows and our desktop entry, and is how the portals know us.
#[cfg(unix)]
pub const DESKTOP_ID: &str = "app.countersign.Countersign";
pub const CAN_PRINT: bool = cfg!(target_os = "linux");
/// Talking to the panel, the bus and the X server would hold up the window just when it needs to appear.
const WINDOW_HEAD_START: Duration = Duration::from_millis(250);

#[derive(Debug, Clone, thiserror::Error)]
#[allow(dead_code, reason = "each system has failures that the others lack")]
pub enum Error {
    #[error("{}", t!("desktop-setting-refused", detail = text::clean(detail)))]
    Setting { detail: String },
    #[error("{}", t!("app-no-home"))]
    NoHome,
    #[error("{}", t!("desktop-not-in-flatpak"))]
    NotInFlatpak,
    #[error("{}", t!("desktop-no-printing"))]
    NoPrinting,
    #[error("{}", t!("desktop-no-display"))]
    NoDisplay,
    #[error("{}", t!("desktop-missing-library", library = library.to_string(), package = package.to_string()))]
    MissingLibrary { library: &'static str, package: &'static str },
    #[error("{}", t!("desktop-window-failed", detail = text::clean(detail)))]
    Window { detail: String },
    #[error("{}", t!("desktop-no-clipboard"))]
    NoClipboard,
    #[error("{}", t!("desktop-clipboard-empty"))]
    ClipboardEmpty,
    #[error("{}", t!("desktop-no-keyring"))]
    NoKeyring,
    #[error("{}", t!("desktop-keyring-refused"))]
    KeyringRefused,
    #[error("{}", t!("desktop-no-tray"))]
    NoTray,
    #[error("{}", t!("desktop-no-shortcut"))]
    NoShortcut,
    #[error("{}", t!("desktop-no-picker"))]
    NoPicker,
    #[error("{}", t!("desktop-no-browser"))]
    NoBrowser,
    #[error("{}", t!("desktop-no-capture"))]
    NoCapture,
    #[error("{}", t!("desktop-capture-refused"))]
    CaptureRefused,
    #[error("{}", t!("desktop-no-screen-recording"))]
    NoScreenRecording,
    #[error("{}", t!("desktop-capture-failed"))]
    CaptureFailed,
    /// There a refusal cannot be told from a failure.
    #[error("{}", t!("desktop-capture-failed-in-flatpak"))]
    CaptureFailedInFlatpak,
    #[error("{}", t!("desktop-capture-unanswered"))]
    CaptureUnanswered,
    #[error("{}", t!("desktop-capture-cancelled"))]
    CaptureCancelled,
    #[error("{}", t!("desktop-no-camera"))]
    NoCamera,
    #[error("{}", t!("desktop-camera-denied"))]
    CameraDenied,
    #[error("{}", t!("desktop-camera-busy"))]
    CameraBusy,
    #[error("{}", t!("desktop-camera-stopped"))]
    CameraStopped,
    #[error("{}", t!("desktop-no-user-check"))]
    NoUserCheck,
    #[error("{}", t!("desktop-unreachable"))]
    Unreachable,
    #[error("{}", t!("desktop-unsafe-folder", path = text::path(path)))]
    UnsafeFolder { path: PathBuf },
    #[error(transparent)]
    File(#[from] crate::util::files::Error),
    #[error(transparent)]
    Picture(#[from] crate::qr::Error),
}

/// What a desktop may lack.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Service {
    Display,
    Clipboard,
    Screenshots,
    FileDialog,
    Keyring,
    Tray,
    Shortcut,
    /// A browser that knows of our native host.
    Browsers,
}

/// The computer's last start.
#[derive(Debug, Clone, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Boot {
    /// Where the system gives each start one.
    pub id: Option<String>,
    /// The wall clock less the time since then, so it moves when the clock is set.
    pub time: i64,
}

/// What the app asks of the desktop. Every call but `now` and `boot` may block, so none runs on the window's thread.
pub trait Desktop: Send + Sync {
    /// The wall clock, since the Unix epoch.
    fn now(&self) -> Duration;
    fn boot(&self) -> Boot;
    /// Whether the service is there. It asks the user nothing.
    fn check(&self, service: Service) -> Result<(), Error>;
    fn copy(&self, text: &SecretText) -> Result<(), Error>;
    /// Copies only if the clipboard still holds what we put there, and returns whether it did.
    fn copy_over_ours(&self, text: &SecretText) -> bool;
    /// Empties the clipboard if it still holds what we put there.
    fn clear_clipboard(&self);
    /// Does the same for a code that `code --copy` left there.
    fn clear_held_codes(&self);
    fn paste(&self) -> Result<Vec<Input>, Error>;
    fn load_key(&self, vault: Id) -> Result<Option<SecretText>, Error>;
    fn store_key(&self, vault: Id, key: &SecretText) -> Result<(), Error>;
    fn remove_key(&self, vault: Id) -> Result<(), Error>;
    /// Empty if the user cancels.
    fn pick_files(&self) -> Result<Vec<PathBuf>, Error>;
    fn pick_file(&self) -> Result<Option<PathBuf>, Error> {
        Ok(self.pick_files()?.pop())
    }
    fn pick_folder(&self) -> Result<Option<PathBuf>, Error>;
    /// On a desktop with no file dialog, the home folder.
    fn pick_destination(&self, suggested_name: &str) -> Result<Option<PathBuf>, Error>;
    fn screen_permission(&self) -> Permission;
    /// Lets the desktop ask again after the user has refused screenshots.
    fn forget_screen_refusal(&self) -> Result<(), Error>;
    fn capture_screen(&self, capture: Capture) -> Result<Picture, Error>;
    fn screen_is_locked(&self) -> bool;
    fn can_check_user(&self) -> bool;
    /// Has the system ask the user to prove who they are. False if they do not.
    fn check_user(&self) -> Result<bool, Error>;
    /// Has the desktop ask the user for the shortcut, if it has to. Returns false if they decline.
    fn ask_for_shortcut(&self, shortcut: &Shortcut) -> bool;
    /// At least one.
    fn cameras(&self) -> Result<Vec<Camera>, Error>;
    fn open_camera(&self, path: &Path) -> Result<Box<dyn Feed>, Error>;
    /// Those that hold a card.
    fn card_readers(&self) -> Result<Vec<String>, security_key::Error>;
    fn connect_card(&self, reader: &str) -> Result<Box<dyn Card>, security_key::Error>;
    fn open_in_browser(&self, url: &Url) -> Result<(), Error>;
    /// Shows an HTML file of our own.
    fn open_page(&self, file: &Path) -> Result<(), Error>;
    /// Shows the print dialog for a PDF. Only where [`CAN_PRINT`].
    fn print(&self, title: &str, pdf: &Secret) -> Result<(), Error>;
    /// The window that has the keyboard focus.
    fn origin(&self) -> Option<Origin>;
    fn can_type(&self) -> bool;
    /// Waits for `origin` to have the focus again, and types nowhere else.
    fn type_text(&self, text: &SecretText, origin: Origin) -> Result<(), typing::Error>;
    /// `None` if the system does not say.
    fn clock_is_synchronised(&self) -> Option<bool>;
    fn starts_at_login(&self) -> bool;
    /// With `vault` if it is not the usual one.
    fn start_at_login(&self, on: bool, vault: Option<&Path>) -> Result<(), Error>;
    /// As after `cargo install`. Only Linux has such entries.
    fn lacks_menu_entry(&self) -> bool;
    fn add_menu_entry(&self) -> Result<(), Error>;
    /// Registers the native host and writes the extension's folder, or undoes both.
    fn set_up_browsers(&self, on: bool) -> Result<(), Error>;
}

#[derive(Default)]
pub struct System {
    clipboard: Clipboard,
}

impl Desktop for System {
    fn now(&self) -> Duration {
        SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default()
    }

    fn boot(&self) -> Boot {
        Boot { id: clock::boot_id(), time: self.now().as_secs() as i64 - clock::uptime() }
    }

    fn check(&self, service: Service) -> Result<(), Error> {
        match service {
            Service::Display => display::check(),
            Service::Clipboard => self.clipboard.connect(),
            Service::FileDialog => picker::dialog().map(drop),
            Service::Keyring => keyring::check(),
            Service::Browsers if browser::install::registered().is_empty() => Err(Error::NoBrowser),
            _ => system::services::check(service),
        }
    }

    fn copy(&self, text: &SecretText) -> Result<(), Error> {
        self.clipboard.copy(text)?;
        instance::tell_clipboard_holders_to_leave();
        Ok(())
    }

    fn copy_over_ours(&self, text: &SecretText) -> bool {
        self.clipboard.copy_over_ours(text)
    }

    fn clear_clipboard(&self) {
        self.clipboard.clear_if_ours();
    }

    fn clear_held_codes(&self) {
        instance::lock_clipboard_holders();
    }

    fn paste(&self) -> Result<Vec<Input>, Error> {
        self.clipboard.paste()
    }

    fn load_key(&self, vault: Id) -> Result<Option<SecretText>, Error> {
        keyring::load(vault)
    }

    fn store_key(&self, vault: Id, key: &SecretText) -> Result<(), Error> {
        keyring::store(vault, key.clone())
    }

    fn remove_key(&self, vault: Id) -> Result<(), Error> {
        keyring::remove(vault)
    }

    fn pick_files(&self) -> Result<Vec<PathBuf>, Error> {
        Ok(picker::dialog()?.set_title(t!("picker-open")).pick_files().unwrap_or_default())
    }

    fn pick_file(&self) -> Result<Option<PathBuf>, Error> {
        Ok(picker::dialog()?.set_title(t!("picker-open")).pick_file())
    }

    fn pick_folder(&self) -> Result<Option<PathBuf>, Error> {
        Ok(picker::dialog()?.set_title(t!("picker-folder")).pick_folder())
    }

    fn pick_destination(&self, suggested_name: &str) -> Result<Option<PathBuf>, Error> {
        match picker::dialog() {
            Ok(dialog) => Ok(dialog.set_title(t!("picker-save")).set_file_name(suggested_name).save_file()),
            Err(error) => Ok(Some(std::env::home_dir().ok_or(error)?.join(suggested_name))),
        }
    }

    fn screen_permission(&self) -> Permission {
        system::screen::permission()
    }

    fn forget_screen_refusal(&self) -> Result<(), Error> {
        system::screen::forget_refusal()
    }

    fn capture_screen(&self, capture: Capture) -> Result<Picture, Error> {
        let picture = system::screen::capture(capture)?;
        if capture == Capture::Area {
            self.clipboard.clear_picture(picture.size());
        }
        Ok(picture)
    }

    fn can_check_user(&self) -> bool {
        system::user_check::is_possible()
    }

    fn check_user(&self) -> Result<bool, Error> {
        system::user_check::check()
    }

    fn screen_is_locked(&self) -> bool {
        session_lock::screen_is_locked()
    }

    fn ask_for_shortcut(&self, shortcut: &Shortcut) -> bool {
        runtime().block_on(system::hotkey::ask_for(shortcut))
    }

    fn cameras(&self) -> Result<Vec<Camera>, Error> {
        outside_flatpak()?;
        system::camera::list()
    }

    fn open_camera(&self, path: &Path) -> Result<Box<dyn Feed>, Error> {
        outside_flatpak()?;
        system::camera::open(path)
    }

    fn card_readers(&self) -> Result<Vec<String>, security_key::Error> {
        pcsc::readers()
    }

    fn connect_card(&self, reader: &str) -> Result<Box<dyn Card>, security_key::Error> {
        pcsc::connect(reader)
    }

    fn open_in_browser(&self, url: &Url) -> Result<(), Error> {
        // Any other scheme could start any program.
        let is_web = matches!(url.scheme(), "http" | "https");
        is_web.then(|| open::that_detached(url.as_str()).ok()).flatten().ok_or(Error::NoBrowser)
    }

    fn open_page(&self, file: &Path) -> Result<(), Error> {
        open::that_detached(file).map_err(|_| Error::NoBrowser)
    }

    fn print(&self, title: &str, pdf: &Secret) -> Result<(), Error> {
        system::printing::print(title, pdf)
    }

    fn origin(&self) -> Option<Origin> {
        system::typing::origin()
    }

    fn can_type(&self) -> bool {
        system::typing::is_possible()
    }

    fn type_text(&self, text: &SecretText, origin: Origin) -> Result<(), typing::Error> {
        system::typing::type_text(text, origin)
    }

    fn clock_is_synchronised(&self) -> Option<bool> {
        clock::is_synchronised()
    }

    fn starts_at_login(&self) -> bool {
        autostart::is_on()
    }

    fn start_at_login(&self, on: bool, vault: Option<&Path>) -> Result<(), Error> {
        autostart::set(on, vault)
    }

    fn lacks_menu_entry(&self) -> bool {
        menu_entry::is_missing()
    }

    fn add_menu_entry(&self) -> Result<(), Error> {
        menu_entry::add()
    }

    fn set_up_browsers(&self, on: bool) -> Result<(), Error> {
        outside_flatpak()?;
        if on { browser::install::install() } else { browser::install::remove() }
    }
}

/// For what needs more of the computer than the Flatpak asks for: its devices, or the browsers' folders.
pub fn outside_flatpak() -> Result<(), Error> {
    if flatpak::is_inside() { Err(Error::NotInFlatpak) } else { Ok(()) }
}

/// Where this program is installed. After an upgrade, Linux names the file that was replaced.
pub fn own_program() -> std::io::Result<PathBuf> {
    let path = std::env::current_exe()?;
    Ok(path.to_str().and_then(|path| path.strip_suffix(" (deleted)")).map_or(path.clone(), PathBuf::from))
}

/// The program that starts us with no terminal.
fn launcher() -> std::io::Result<PathBuf> {
    let own = own_program()?;
    Ok(Some(own.with_file_name("countersign-app.exe"))
        .filter(|launcher| cfg!(windows) && launcher.exists())
        .unwrap_or(own))
}

/// What `serve` sends. It starts once the window has had its head start, and should end when nobody listens.
fn events_of<E: Send + 'static, F: Future<Output = ()> + Send>(
    serve: impl FnOnce(mpsc::UnboundedSender<E>) -> F + Send + 'static,
) -> BoxStream<'static, E> {
    let (events, mut receiver) = mpsc::unbounded_channel();
    runtime().spawn(async {
        tokio::time::sleep(WINDOW_HEAD_START).await;
        serve(events).await;
    });
    Box::pin(stream::poll_fn(move |context| receiver.poll_recv(context)))
}

/// The one async runtime. It is never dropped, so a file dialog left open cannot hold up quitting.
pub fn runtime() -> &'static Runtime {
    static RUNTIME: LazyLock<Runtime> = LazyLock::new(|| {
        Builder::new_multi_thread().worker_threads(1).enable_all().build().expect("a thread can be started")
    });
    &RUNTIME
}
