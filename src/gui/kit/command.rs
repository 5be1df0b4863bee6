//! What a button, a shortcut, the tray or a finished screen can ask of the app.

use std::any::Any;
use std::fmt;
use std::sync::Arc;

use super::toast;
use crate::account::{Id, Kind};
use crate::app::browser::Page;
use crate::app::{self, App, Proof, Settings, SettingsChange};
use crate::calculator::bridge::{Destination, Permission};
use crate::desktop::browser::channel::Caller;
use crate::desktop::browser::message::Reply;
use crate::desktop::hotkey::Shortcut;
use crate::intake::{Found, Input};
use crate::util::secret::SecretText;
use crate::vault::{self, Vault};

pub type Toast = toast::Toast<Command>;

#[derive(Debug, Clone)]
pub enum Command {
    /// Show this vault, which has just been unlocked.
    Open(Vault),
    /// Drop the vault and look at its file afresh.
    Restart,
    CreateVault,
    /// Create a vault beside the one that cannot be opened.
    StartAgain,
    /// Ask where an existing vault is.
    Locate,
    /// Ask for a backup folder, and then which of its backups to rebuild the vault from.
    LocateBackups,
    RestoreFrom(std::path::PathBuf, Vec<vault::Backup>),
    /// Bring the backup folder up to date, and what the window says of it.
    RefreshBackup {
        always: bool,
    },
    PutOffBackingUp,
    DismissSettingsWarning,
    Relocated(vault::Store),
    /// The file looked whole, and yet does not decrypt.
    VaultUnreadable(vault::Error),
    /// The recovery key opened this vault, which now needs a new password.
    Recover(Vault, Proof),
    /// A quick lock, if the user has chosen that.
    Lock,
    LockFully,
    CloseWindow,
    Quit,
    Toast(Toast),
    /// Goes over to these settings, after the password if they take it, and only then runs the commands.
    Configure(Box<Settings>, Vec<Command>),
    ChangeSettings(Box<SettingsChange>),
    StartAtLogin(bool),
    #[cfg(windows)]
    OpenLinks(bool),
    Bridge(BridgeCommand),
    /// The one way onto the clipboard. A code that is about to expire comes with the next one.
    Copy(SecretText, Option<app::NextCode>),
    ScanScreen,
    /// With the desktop's own picker.
    ScanArea,
    /// After a refusal, have the desktop ask anew.
    ScanAfterAsking,
    CancelScan,
    /// `None` turns it off.
    ChooseShortcut(Option<Shortcut>),
    Intake(Source, Vec<Input>),
    OpenInBrowser(url::Url),
    TellBrowser(Caller, Reply),
    Session(Action),
    /// One after another.
    Several(Vec<Command>),
}

impl Command {
    pub fn copy(text: impl Into<SecretText>) -> Self {
        Self::Copy(text.into(), None)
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
    ForgetDraft,
    Save(Change),
    /// The vault as a change left it.
    Changed(Vault),
    Report {
        title: String,
        problem: String,
    },
    Switch(Tab),
    ShowBackupAndSync,

    FocusSearch,
    /// Show the accounts that these words find.
    Search(SecretText),
    /// Go to an account, wherever it is listed.
    Select(Id),
    /// Choose its row, if it is listed.
    Choose(Id),
    ToggleSelected(Id),
    /// Keep the chosen row in view.
    FollowChosen,

    Copy(Id),
    /// Like `Copy`, but never repeats a counter-based code that is still on show.
    CopyFresh(Id),
    Reveal(Id),

    Paste,
    PickFiles,
    CancelReading,
    Preview(Box<Found>, Source),
    /// Like `Preview`, but does not wait for the rest of a transfer.
    Review(Box<Found>),

    QuickUnlockChanged,
    PairingsChanged,
    DeclinePin,
}

/// A dialog that is yet to be made, or a message for one. Its type is hidden here, since dialogs in turn send commands.
#[derive(Debug, Clone)]
pub struct Opaque(pub(super) Arc<dyn Any + Send + Sync>);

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

#[derive(Debug, Clone)]
pub enum BridgeCommand {
    Start,
    Stop,
    ChooseTls(bool),
    Answer { destination: Destination, permission: Permission },
    ShowPayloads(bool),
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

impl From<BridgeCommand> for Command {
    fn from(command: BridgeCommand) -> Self {
        Self::Bridge(command)
    }
}

impl From<Toast> for Command {
    fn from(toast: Toast) -> Self {
        Self::Toast(toast)
    }
}
