//! The apps that the guide knows. `docs/moving.md` has the source of each one's steps.

#[derive(Clone, Copy, PartialEq)]
pub enum ExportKind {
    QrCodes,
    File,
    /// Each account has to be set up anew at its site.
    Nothing,
}

pub struct OldApp {
    pub name: &'static str,
    pub gives: ExportKind,
    /// The first step's title, and how to do it.
    pub step: fn() -> (String, String),
}

#[rustfmt::skip]
pub const APPS: [OldApp; 20] = [
    OldApp { name: "Google Authenticator", gives: ExportKind::QrCodes, step: || (t!("guide-google"), t!("guide-google-how")) },
    OldApp { name: "Microsoft Authenticator", gives: ExportKind::Nothing, step: || (t!("guide-microsoft"), t!("guide-microsoft-how")) },
    OldApp { name: "Authy", gives: ExportKind::Nothing, step: || (t!("guide-authy"), t!("guide-authy-how")) },
    OldApp { name: "Aegis", gives: ExportKind::File, step: || (t!("guide-aegis"), t!("guide-aegis-how")) },
    OldApp { name: "2FAS", gives: ExportKind::File, step: || (t!("guide-2fas"), t!("guide-2fas-how")) },
    OldApp { name: "Ente Auth", gives: ExportKind::File, step: || (t!("guide-ente"), t!("guide-ente-how")) },
    OldApp { name: "Bitwarden", gives: ExportKind::File, step: || (t!("guide-bitwarden"), t!("guide-bitwarden-how")) },
    OldApp { name: "KeePassXC", gives: ExportKind::File, step: || (t!("guide-keepassxc"), t!("guide-keepassxc-how")) },
    OldApp { name: "1Password", gives: ExportKind::File, step: || (t!("guide-1password"), t!("guide-1password-how")) },
    OldApp { name: "Apple Passwords", gives: ExportKind::File, step: || (t!("guide-apple"), t!("guide-apple-how")) },
    OldApp { name: "Proton", gives: ExportKind::File, step: || (t!("guide-proton"), t!("guide-proton-how")) },
    OldApp { name: "LastPass Authenticator", gives: ExportKind::File, step: || (t!("guide-lastpass"), t!("guide-lastpass-how")) },
    OldApp { name: "Duo Mobile", gives: ExportKind::Nothing, step: || (t!("guide-duo"), t!("guide-duo-how")) },
    OldApp { name: "FreeOTP", gives: ExportKind::File, step: || (t!("guide-freeotp"), t!("guide-freeotp-how")) },
    OldApp { name: "andOTP", gives: ExportKind::File, step: || (t!("guide-andotp"), t!("guide-andotp-how")) },
    OldApp { name: "Stratum", gives: ExportKind::File, step: || (t!("guide-stratum"), t!("guide-stratum-how")) },
    OldApp { name: "Raivo", gives: ExportKind::File, step: || (t!("guide-raivo"), t!("guide-raivo-how")) },
    OldApp { name: "GNOME Authenticator", gives: ExportKind::File, step: || (t!("guide-gnome"), t!("guide-gnome-how")) },
    OldApp { name: "Steam", gives: ExportKind::File, step: || (t!("guide-steam"), t!("guide-steam-how")) },
    OldApp { name: "Yubico Authenticator", gives: ExportKind::Nothing, step: || (t!("guide-yubico"), t!("guide-yubico-how")) },
];
