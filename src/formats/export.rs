//! The formats that accounts can leave in, and the plan of an export.

mod rules;

use std::collections::HashMap;

pub use self::rules::LeftOutReason;
use super::apps::{aegis, ente, sheet, twofas};
use super::decoding::Refusal;
use super::links::{google, otpauth};
use crate::account::Account;
use crate::account::parts::KeptFields;
use crate::util::secret::{Secret, SecretText};
use crate::util::text;
use crate::vault::{self, Cost, portable};

/// A file for one app, or of one general kind.
#[derive(Debug, Clone, Copy, PartialEq, serde::Serialize, serde::Deserialize)]
pub enum Format {
    Countersign,
    Aegis,
    TwoFas,
    Ente,
    /// Proton, Bitwarden and Stratum get an Aegis file with only what they take.
    Proton,
    Bitwarden,
    Stratum,
    Google,
    Otpauth,
    Sheet,
}

#[derive(Debug, Clone, thiserror::Error)]
pub enum Error {
    #[error("{}", t!("export-nothing"))]
    Nothing,
    #[error(transparent)]
    Vault(#[from] vault::Error),
    #[error(transparent)]
    Refusal(#[from] Refusal),
}

/// Some accounts, divided by whether a format holds them.
pub struct Plan<'a> {
    pub format: Format,
    pub held: Vec<&'a Account>,
    pub left_out: Vec<(&'a Account, LeftOutReason)>,
}

impl Format {
    pub const ALL: [Self; 10] = [
        Self::Countersign,
        Self::Aegis,
        Self::TwoFas,
        Self::Ente,
        Self::Google,
        Self::Proton,
        Self::Bitwarden,
        Self::Stratum,
        Self::Otpauth,
        Self::Sheet,
    ];

    pub fn can_be_encrypted(self) -> bool {
        !matches!(self, Self::Bitwarden | Self::Google | Self::Otpauth | Self::Sheet)
    }

    pub fn extension(self, is_encrypted: bool) -> &'static str {
        match self {
            Self::Countersign => "countersign",
            Self::Aegis | Self::Proton | Self::Bitwarden | Self::Stratum => "json",
            Self::Ente if is_encrypted => "json",
            Self::TwoFas => "2fas",
            Self::Ente | Self::Otpauth | Self::Google => "txt",
            Self::Sheet => "html",
        }
    }

    /// What to choose among the app's imports, where that is not plain.
    pub fn import_hint(self, is_encrypted: bool) -> Option<String> {
        match self {
            Self::Proton | Self::Bitwarden | Self::Stratum => Some(t!("export-import-as-aegis")),
            Self::Ente if is_encrypted => Some(t!("export-import-as-ente")),
            Self::Ente => Some(t!("export-import-as-text")),
            _ => None,
        }
    }

    pub fn plan<'a>(self, accounts: impl IntoIterator<Item = &'a Account>) -> Plan<'a> {
        let mut plan = Plan { format: self, held: Vec::new(), left_out: Vec::new() };

        for account in accounts {
            match self.left_out_reason(account) {
                Some(left_out_reason) => plan.left_out.push((account, left_out_reason)),
                None => plan.held.push(account),
            }
        }
        plan
    }
}

impl Plan<'_> {
    /// The file's contents. A password counts only where [`Format::can_be_encrypted`].
    pub fn write(&self, password: Option<&SecretText>, cost: Cost, now: u64) -> Result<Secret, Error> {
        let accounts = Some(&self.held[..]).filter(|held| !held.is_empty()).ok_or(Error::Nothing)?;
        let lines = |links: Vec<SecretText>| -> Secret {
            let text: String = links.iter().flat_map(|link| [link.expose(), "\n"]).collect();
            text.into_bytes().into()
        };
        Ok(match self.format {
            Format::Countersign => {
                let accounts = accounts.iter().copied().cloned().collect();
                portable::seal(accounts, password.ok_or(vault::Error::EmptyPassword)?, cost)?.into()
            }
            Format::Aegis | Format::Proton => aegis::write(accounts, password)?,
            Format::Bitwarden | Format::Stratum => {
                // They would drop the notes, so the file need not give them away.
                let without_note = |&account: &&Account| Account {
                    note: Default::default(),
                    recovery_codes: Default::default(),
                    ..account.clone()
                };
                let accounts: Vec<_> = accounts.iter().map(without_note).collect();
                let password = password.filter(|_| self.format == Format::Stratum);
                aegis::write(&accounts.iter().collect::<Vec<_>>(), password)?
            }
            Format::TwoFas => twofas::write(accounts, password, now)?,
            Format::Ente | Format::Otpauth => {
                let mut links: Vec<_> =
                    accounts.iter().filter_map(|account| otpauth::write_with_extras(account)).collect();
                // Ente takes a list only if it begins with an otpauth link.
                links.sort_by_key(|link| !link.expose().starts_with(otpauth::SCHEME));
                match password {
                    Some(password) if self.format == Format::Ente => ente::seal(&lines(links), password)?,
                    _ => lines(links),
                }
            }
            Format::Google => lines(google::write(accounts)),
            Format::Sheet => {
                let time = chrono::DateTime::from_timestamp(now as i64, 0).unwrap_or_default();
                sheet::write(accounts, &time.with_timezone(&chrono::Local).format("%Y-%m-%d").to_string())
            }
        })
    }

    /// The accounts that go without their notes or recovery codes.
    pub fn without_notes(&self) -> impl Iterator<Item = &Account> {
        self.held
            .iter()
            .copied()
            .filter(|it| !self.format.keeps_notes() && !it.note_for_other_apps().is_empty())
    }

    /// A sentence for each thing that an exported account loses: its note, its doubt, its QR code, or its place to a twin.
    pub fn losses(&self) -> Vec<String> {
        let title = |account: &Account| text::excerpt(&account.full_title(), 60);
        let mut losses = Vec::new();
        for account in self.without_notes() {
            if !account.note.is_empty() {
                losses.push(t!("export-note-left-out", title = title(account)));
            }
            if account.recovery_codes.left() > 0 {
                losses.push(t!("export-recovery-codes-left-out", title = title(account)));
            }
        }
        let mut by_key = HashMap::new();
        for &account in &self.held {
            // `without_notes` and `left_out_reason` answer for the note, the recovery codes and the offset.
            let KeptFields { credential, note: _, time_offset: _, doubt: _, recovery_codes: _ } =
                account.kept();
            let first = *by_key.entry(credential.secret().map(Secret::expose)).or_insert(account);
            if first.id != account.id && self.format.keeps_one_account_per_key() {
                losses.push(t!("export-shared-key", title = title(account), first = title(first)));
            }
            if self.format != Format::Countersign {
                losses.extend(account.doubt_with_title());
            }
            if self.format == Format::Sheet && !sheet::has_qr_code(account) {
                losses.push(t!("export-no-qr-code", title = title(account)));
            }
        }
        losses
    }

    pub fn transfer_links(&self) -> Vec<SecretText> {
        google::write(&self.held)
    }
}

/// Why an app that reads this account's own link may show other codes.
pub fn link_warning(account: &Account) -> Option<String> {
    let reason = Format::Otpauth.left_out_reason(account).map(|left_out_reason| match left_out_reason {
        LeftOutReason::TimeOffset => t!("link-lacks-offset"),
        other => other.to_string(),
    });
    reason.or_else(|| account.doubt_with_title())
}
