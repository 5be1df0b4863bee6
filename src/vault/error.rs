use std::path::{Path, PathBuf};

use crate::{account, files, text};

#[derive(Debug, Clone, thiserror::Error)]
pub enum Error {
    #[error("{}", t!("vault-none", path = text::path(path)))]
    NoVault { path: PathBuf },
    #[error("{}", t!("vault-vanished", path = text::path(path)))]
    Vanished { path: PathBuf },
    #[error("{}", t!("vault-exists", path = text::path(path)))]
    Exists { path: PathBuf },
    #[error("{}", t!("vault-dangling-link", path = text::path(path)))]
    DanglingLink { path: PathBuf },
    #[error("{}", t!("vault-foreign", path = text::path(path)))]
    NotAVault { path: PathBuf },
    #[error("{}", t!("vault-damaged", path = text::path(path)))]
    Damaged { path: PathBuf },
    #[error("{}", t!("vault-newer", path = text::path(path), format = format))]
    NewerFormat { path: PathBuf, format: u16 },
    #[error("{}", t!("vault-too-costly"))]
    TooCostly,
    #[error("{}", t!("vault-full"))]
    Full,
    #[error("{}", t!("vault-wrong-password"))]
    WrongPassword,
    /// There are backups under more earlier passwords than were tried.
    #[error("{} {}", t!("vault-wrong-password"), t!("vault-perhaps-old-password"))]
    WrongOrOldPassword,
    #[error("{}", t!("vault-empty-password"))]
    EmptyPassword,
    #[error("{}", t!("vault-untypable-password"))]
    UntypablePassword,
    #[error("{}", t!("vault-earlier-password", time = time.as_str()))]
    EarlierPassword { copy: PathBuf, time: String },
    #[error("{}", t!("vault-earlier-recovery-key", time = time.as_str()))]
    EarlierRecoveryKey { copy: PathBuf, time: String },
    #[error("{}", t!("vault-no-recovery-key"))]
    NoRecoveryKey,
    #[error("{}", t!("vault-wrong-recovery-key"))]
    WrongRecoveryKey,
    #[error("{}", t!("vault-malformed-recovery-key"))]
    MalformedRecoveryKey,
    #[error("{}", t!("vault-stale-device-key"))]
    StaleDeviceKey,
    #[error("{}", t!("vault-rekeyed"))]
    Rekeyed,
    #[error("{}", t!("vault-password-changed-elsewhere", copy = text::path(copy)))]
    PasswordChangedElsewhere { copy: PathBuf },
    #[error("{}", t!("vault-displaced", copy = text::path(copy)))]
    Displaced { copy: PathBuf },
    #[error("{}", t!("vault-occupied", path = text::path(path)))]
    Occupied { path: PathBuf },
    #[error("{}", t!("vault-already-there", path = text::path(path)))]
    AlreadyThere { path: PathBuf },
    #[error("{}", t!("vault-busy"))]
    Busy,
    #[error("{}", t!("vault-account-gone"))]
    AccountGone,
    #[error("{}", t!("vault-no-backups"))]
    NoBackups,
    #[error("{}", t!("vault-no-copies", path = text::path(path)))]
    NoCopies { path: PathBuf },
    #[error("{}", t!("vault-is-copy", path = text::path(path)))]
    IsCopy { path: PathBuf },
    #[error("{}", t!("vault-not-a-folder", path = text::path(path)))]
    NotAFolder { path: PathBuf },
    #[error("{}", t!("vault-folder-away", path = text::path(path)))]
    FolderAway { path: PathBuf },
    #[error("{}", t!("vault-other-key"))]
    OtherKey,
    #[error(transparent)]
    Account(#[from] account::Error),
    #[error(transparent)]
    File(#[from] files::Error),
}

impl Error {
    /// Whether the file is gone or ruined, so that a backup is the way forward.
    pub fn needs_backup(&self) -> bool {
        matches!(self, Self::Vanished { .. } | Self::Damaged { .. } | Self::NotAVault { .. })
    }

    /// A copy that the refused password or key does open.
    pub fn way_back(&self) -> Option<&Path> {
        match self {
            Self::PasswordChangedElsewhere { copy }
            | Self::Displaced { copy }
            | Self::EarlierPassword { copy, .. }
            | Self::EarlierRecoveryKey { copy, .. } => Some(copy),
            _ => None,
        }
    }

    pub fn is_wrong_secret(&self) -> bool {
        matches!(
            self,
            Self::WrongPassword
                | Self::PasswordChangedElsewhere { .. }
                | Self::Displaced { .. }
                | Self::WrongOrOldPassword
                | Self::EmptyPassword
                | Self::UntypablePassword
                | Self::EarlierPassword { .. }
                | Self::EarlierRecoveryKey { .. }
                | Self::NoRecoveryKey
                | Self::WrongRecoveryKey
                | Self::MalformedRecoveryKey
                | Self::StaleDeviceKey
        )
    }
}
