//! No variant here holds any of the input, which may be a secret.

use super::limits;
use crate::util::files::MIB;

/// Why a whole file cannot be read.
#[derive(Debug, Clone, Copy, PartialEq, thiserror::Error)]
pub enum Refusal {
    #[error("{}", t!("intake-foreign-file"))]
    Unknown,
    #[error("{}", t!("format-not-utf8"))]
    NotUtf8,
    #[error("{}", t!("format-no-key-column"))]
    NoKeyColumn,
    /// A kind of file that we know and do not read. The name selects the advice.
    #[error("{}", t!("format-foreign", kind = _0.to_string()))]
    Foreign(&'static str),
    #[error("{}", t!("intake-no-code"))]
    NoCode,
    #[error("{}", t!("format-svg-not-drawn"))]
    SvgNotDrawn,
    #[error("{}", t!("format-too-many-pictures"))]
    TooManyPictures,
    #[error("{}", t!("intake-empty"))]
    Empty,
    #[error("{}", t!("format-no-accounts"))]
    NoAccounts,
    #[error("{}", t!("format-malformed", line = line))]
    Malformed { line: usize },
    #[error("{}", t!("format-damaged"))]
    Damaged,
    #[error("{}", t!("format-password-required"))]
    PasswordRequired,
    /// Random bytes, which is all that andOTP's old backups look like.
    #[error("{}", t!("format-may-need-password"))]
    MayNeedPassword,
    #[error("{}", t!("format-not-old-andotp"))]
    NotOldAndOtp,
    #[error("{}", t!("format-wrong-password"))]
    WrongPassword,
    #[error("{}", t!("format-wrong-password-or-key-file"))]
    WrongPasswordOrKeyFile,
    #[error("{}", t!("format-shared-key-required"))]
    SharedKeyRequired,
    #[error("{}", t!("format-wrong-shared-key"))]
    WrongSharedKey,
    #[error("{}", t!("format-inner-database"))]
    InnerDatabase,
    #[error("{}", t!("format-picture-in-archive"))]
    PictureInArchive,
    #[error("{}", t!("format-account-key"))]
    AccountKey,
    #[error("{}", t!("format-pgp"))]
    Pgp,
    #[error("{}", t!("format-no-manifest"))]
    NoManifest,
    #[error("{}", t!("format-other-keepass"))]
    OtherKeePass,
    #[error("{}", t!("format-unknown-cipher"))]
    UnknownCipher,
    #[error("{}", t!("format-unknown-packing"))]
    UnknownPacking,
    #[error("{}", t!("format-newer"))]
    Newer,
    #[error("{}", t!("format-too-costly"))]
    TooCostly,
    #[error("{}", t!("format-out-of-memory"))]
    OutOfMemory,
    #[error("{}", t!("format-too-many-records"))]
    TooManyRecords,
    #[error("{}", t!("intake-too-many-lines", limit = limits::MOST_LINES))]
    TooManyLines,
    #[error("{}", t!("intake-line-too-long", limit = limits::LONGEST_LINE_MIB))]
    LineTooLong,
    #[error("{}", t!("format-too-large-unpacked", limit = (limits::MOST_UNPACKED / MIB)))]
    TooLargeUnpacked,
}

impl Refusal {
    pub fn wants_password(self) -> bool {
        matches!(
            self,
            Self::PasswordRequired
                | Self::MayNeedPassword
                | Self::NotOldAndOtp
                | Self::WrongPassword
                | Self::WrongPasswordOrKeyFile
                | Self::SharedKeyRequired
                | Self::WrongSharedKey
                | Self::InnerDatabase
        )
    }
}
