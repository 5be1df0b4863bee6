//! What a button, a shortcut, the tray or a finished screen can ask of the app.

use std::any::Any;
use std::fmt;
use std::sync::Arc;

use super::toast;
use crate::account::{Id, Kind};
use crate::app::browser::Page;
use crate::app::{self, App, Proof, Settings, SettingsChange};
use crate::intake::Input;
use crate::util::secret::SecretText;
use crate::vault::{Store, Vault};

pub type Toast = toast::Toast<Command>;

#[derive(Debug, Clone)]
pub enum Command {
    /// Show this vault, which has just been unlocked.
    Open(Vault),
    /// Drop the vault and look at its file afresh.
    Restart,
    /// The vault is now in this place.
    Relocated(Store),
    /// A quick lock, if the user has chosen that.
    Lock,
    LockFully,
    CloseWindow,
    Quit,
    Toast(Toast),
    /// Goes over to these settings, after the password if they take it, and only then runs the commands.
    Configure(Box<Settings>, Vec<Command>),
    ChangeSettings(Box<SettingsChange>),
    /// The one way onto the clipboard. A code that is about to expire comes with the next one.
    /// The toast takes the place of the usual one.
    Copy(SecretText, Option<app::NextCode>, Option<Toast>),
    ScanScreen,
    Intake(Source, Vec<Input>),
    OpenInBrowser(url::Url),
    Session(Action),
    /// A `FeatureCommand`.
    Feature(Opaque),
    /// One after another.
    Several(Vec<Command>),
}

impl Command {
    pub fn copy(text: impl Into<SecretText>) -> Self {
        Self::Copy(text.into(), None, None)
    }

    pub fn configure(settings: &Settings, change: impl FnOnce(&mut Settings)) -> Self {
        Self::configure_then(settings, change, Vec::new())
    }

    pub fn configure_then(settings: &Settings, change: impl FnOnce(&mut Settings), then: Vec<Self>) -> Self {
        let mut settings = settings.clone();
        change(&mut settings);
        Self::Configure(Box::new(settings), then)
    }
}

/// What any feature may ask of the unlocked session. A feature's own actions are functions that return one of these.
#[derive(Debug, Clone)]
pub enum Action {
    Open(Opaque),
    /// A message for the open dialog, from `dialog::tell`.
    Tell(Opaque),
    CloseDialog,
    /// From `guard::with_password`.
    WithPassword(Guarded),
    /// The password has just been given.
    Proved(Proof),
    /// Marks the open dialog as one that took the password.
    GuardDialog,
    ForgetDraft,
    Save(Change),
    /// The vault as a change left it.
    Changed(Vault),
    Report {
        title: String,
        problem: String,
    },
    Switch(Tab),
    /// Go to an account, wherever it is listed.
    Select(Id),
    /// Choose its row, if it is listed.
    Choose(Id),
    /// The PIN or the pairings have changed on disk.
    LocalFilesChanged,
}

/// A command that its feature declares. `Shell::execute_feature` or `Session::execute_feature` carries it out.
pub trait FeatureCommand: Any + Clone + Send + Sync {}

/// A feature's command, dialog or message. Its type is hidden, because the kit knows no feature.
#[derive(Debug, Clone)]
pub struct Opaque(pub(super) Arc<dyn Any + Send + Sync>);

impl Opaque {
    pub fn get<F: FeatureCommand>(&self) -> Option<F> {
        self.0.downcast_ref().cloned()
    }
}

/// The changed vault, and what is to follow.
pub type Saved = Result<(Vault, Vec<Command>), app::Error>;
type Save = dyn Fn(&App, &Vault) -> Saved + Send + Sync;

/// A command that can be made only once there is a proof of the password.
#[derive(Clone)]
pub struct Guarded {
    /// What the user is told if they have to be asked.
    pub reason: fn() -> String,
    pub then: Arc<dyn Fn(Proof) -> Command + Send + Sync>,
}

impl fmt::Debug for Guarded {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Guarded(..)")
    }
}

/// A save that is yet to be made, from `changes::save`.
#[derive(Clone)]
pub struct Change(pub Arc<Save>);

impl fmt::Debug for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Change(..)")
    }
}

/// Where a link or picture came from, which the user is told before a login.
#[derive(Debug, Clone, PartialEq)]
pub enum Source {
    Screen,
    Camera,
    Clipboard,
    File,
    AnotherProgram,
    /// Through the browser extension.
    Page(Page),
}

impl Source {
    pub fn page(&self) -> Option<&Page> {
        if let Self::Page(page) = self { Some(page) } else { None }
    }

    /// Those that a new account from here is bound to.
    pub fn sites(&self) -> Vec<String> {
        self.page().map(Page::sites).unwrap_or_default()
    }

    pub fn label(&self) -> String {
        match self {
            Self::Screen => t!("source-screen"),
            Self::Camera => t!("source-camera"),
            Self::Clipboard => t!("source-clipboard"),
            Self::File => t!("source-file"),
            Self::AnotherProgram => t!("source-program"),
            Self::Page(page) => page.host.clone(),
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Tab {
    Codes,
    Calculator,
    Services,
    /// Import and export.
    ImportExport,
    Phone,
    Trash,
    Settings,
}

impl Tab {
    pub fn of(kind: Kind) -> Self {
        match kind {
            Kind::Keyfile => Self::Calculator,
            _ if kind.is_service() => Self::Services,
            _ => Self::Codes,
        }
    }
}

impl From<Action> for Command {
    fn from(action: Action) -> Self {
        Self::Session(action)
    }
}

impl<F: FeatureCommand> From<F> for Command {
    fn from(command: F) -> Self {
        Self::Feature(Opaque(Arc::new(command)))
    }
}

impl From<Toast> for Command {
    fn from(toast: Toast) -> Self {
        Self::Toast(toast)
    }
}
