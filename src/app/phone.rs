//! Keeping in step with a phone: following the folder of its backups, or comparing once with an export.
//!
//! That folder is only ever read. What the newest backup held is kept under the vault key, so it is decrypted once.

mod comparison;
mod folder;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

pub use self::comparison::Comparison;
use self::folder::BackupFile;
use super::{Authority, Error, Import, Imported};
use crate::account::{Account, Id};
use crate::formats::export::Format;
use crate::formats::{self, Skipped};
use crate::intake::{self, Found};
use crate::util::files;
use crate::util::secret::SecretText;
use crate::util::text;
use crate::vault::{self, LocalFile, Store, Vault};

#[derive(Debug, Clone, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum Problem {
    #[error("{}", t!("phone-folder-away", path = text::path(_0)))]
    FolderAway(PathBuf),
    #[error("{}", t!("phone-no-backup", path = text::path(_0)))]
    NoBackup(PathBuf),
    #[error("{}", t!("phone-needs-password", name = _0.as_str()))]
    NeedsPassword(String),
    #[error("{}", t!("phone-wrong-password", name = _0.as_str()))]
    WrongPassword(String),
    #[error("{}", t!("phone-not-encrypted", name = _0.as_str()))]
    NotEncrypted(String),
    #[error("{}", t!("phone-unreadable", name = name.as_str(), cause = cause.as_str()))]
    Unreadable { name: String, cause: String },
    #[error("{}", t!("phone-unknown"))]
    NotFollowed,
}

impl Problem {
    pub fn is_about_password(&self) -> bool {
        matches!(self, Self::NeedsPassword(_) | Self::WrongPassword(_))
    }
}

/// What the phone held at one time.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Backup {
    /// `None` for a list of links.
    pub app: Option<Format>,
    /// Unix time.
    pub time: u64,
    /// It was compared once, at `time`.
    pub is_export: bool,
    pub accounts: Vec<Account>,
    /// What could not be read, each with the reason.
    pub skipped: Vec<(String, String)>,
    /// What else the reader had to say, as of a key in a field that it does not know.
    pub remarks: Vec<String>,
}

/// All that is known of the phone.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Phone {
    #[serde(skip)]
    pub folder: Option<PathBuf>,
    /// The last one that could be read.
    pub backup: Option<Arc<Backup>>,
    pub problem: Option<Problem>,
    /// The file that was tried last.
    tried: Option<BackupFile>,
    /// The fingerprints of the keys whose offer was turned down.
    declined: BTreeSet<Id>,
}

#[derive(PartialEq, Serialize, Deserialize)]
struct Following {
    folder: PathBuf,
    /// Names its password in the vault, since each computer may follow another phone.
    id: Id,
}

impl Following {
    fn read(store: &Store) -> Option<Self> {
        serde_json::from_slice(&std::fs::read(store.local(LocalFile::PhoneFolder)).ok()?).ok()
    }

    fn password_name(&self) -> String {
        format!("phone:{}", self.id)
    }
}

/// Whether the file would be among the phone's backups, where it could replace one or pass for one.
pub fn is_in_followed_folder(store: &Store, file: &Path) -> bool {
    Following::read(store).is_some_and(|it| it.folder == files::folder_of(&files::resolve(file)))
}

impl Backup {
    fn new(found: Found, time: u64) -> Self {
        let app = match found.batch.app {
            Some("Aegis") => Some(Format::Aegis),
            Some("2FAS") => Some(Format::TwoFas),
            Some("Ente Auth") => Some(Format::Ente),
            Some("Stratum") => Some(Format::Stratum),
            Some("Proton Authenticator") => Some(Format::Proton),
            Some("Bitwarden") => Some(Format::Bitwarden),
            _ => found.batch.parts().map(|_| Format::Google),
        };
        let remarks = found.remarks();
        // Ente's backups hold its trash.
        let in_trash = formats::Error::Trashed.to_string();
        let skipped = found.batch.skipped.into_iter().filter(|it| it.reason != in_trash);
        let mut accounts = found.batch.accounts;
        accounts.retain(|account| account.credential.gives_code());
        Self {
            app,
            time,
            is_export: false,
            accounts,
            remarks,
            skipped: skipped.map(|it| (it.entry, it.reason)).collect(),
        }
    }

    /// A sentence that says when it was made.
    pub fn age(&self, now: u64) -> String {
        let time = text::local_time(self.time);
        if self.is_export {
            return t!("phone-compared-on", date = text::local_date(self.time));
        }
        t!(
            "phone-backup-age",
            time = time[..time.len() - 3].to_owned(),
            count = (now.saturating_sub(self.time) / 86_400)
        )
    }

    fn read(file: &BackupFile, bytes: Vec<u8>, password: Option<&SecretText>) -> Result<Self, Problem> {
        let name = file.name();
        let mut found = intake::read_backup(&name, bytes.clone(), None);
        let is_encrypted = !found.locked().is_empty();
        if is_encrypted && password.is_some() {
            found = intake::read_backup(&name, bytes, password);
        }
        match found.refusal() {
            _ if !found.locked().is_empty() && password.is_some() => Err(Problem::WrongPassword(name)),
            _ if !found.locked().is_empty() => Err(Problem::NeedsPassword(name)),
            Some(cause) => Err(Problem::Unreadable { name, cause }),
            // Anyone who can write to the folder could have made it.
            None if password.is_some() && !is_encrypted => Err(Problem::NotEncrypted(name)),
            None => Ok(Self::new(found, file.time())),
        }
    }
}

impl Phone {
    /// As it was last seen, without a look at its folder.
    pub fn known(vault: &Vault) -> Self {
        let folder = Following::read(vault.store()).map(|following| following.folder);
        let mut phone = Self { folder, ..vault.read_local(LocalFile::PhoneBackup).unwrap_or_default() };
        // No newer file replaces an export, so it would keep an erased key for good.
        let is_erased =
            |it: &Account| it.credential.key_fingerprint().is_some_and(|key| vault.has_erased(key));
        if let Some(export) =
            phone.backup.as_mut().filter(|it| it.is_export && it.accounts.iter().any(is_erased))
        {
            Arc::make_mut(export).accounts.retain(|account| !is_erased(account));
            let _ = vault.write_local(LocalFile::PhoneBackup, &phone);
        }
        phone
    }

    /// Reads the newest backup, unless that very file has been tried before. It may take many seconds.
    pub fn check(vault: &Vault) -> Self {
        let mut phone = Self::known(vault);
        let Some(following) = Following::read(vault.store()) else { return phone };
        let password = vault.device_value(&following.password_name());
        match phone.read_newest(&following.folder, password) {
            // The user may have stopped or changed it meanwhile.
            Ok(true) if Following::read(vault.store()) != Some(following) => return Self::known(vault),
            Ok(true) => {
                phone.declined = Self::known(vault).declined;
                // If this fails, the backup is only decrypted once more.
                let _ = vault.write_local(LocalFile::PhoneBackup, &phone);
            }
            Ok(false) => {}
            Err(problem) => phone.problem = Some(problem),
        }
        phone
    }

    /// Returns whether there was a new file. An error may pass without any change to the file.
    fn read_newest(&mut self, folder: &Path, password: Option<&SecretText>) -> Result<bool, Problem> {
        let file = folder::newest_backup(folder)?;
        if self.tried.as_ref() == Some(&file) {
            return Ok(false);
        }
        let bytes = files::read(&folder.join(&file.file_name), intake::LARGEST_FILE)
            .map_err(|error| Problem::Unreadable { name: file.name(), cause: error.to_string() })?;
        let outcome = Backup::read(&file, bytes, password);
        self.tried = Some(file);
        self.problem = outcome.as_ref().err().cloned();
        self.backup = outcome.ok().map(Arc::new).or(self.backup.take());
        Ok(true)
    }

    /// Nothing changes unless the newest backup opens. A folder that has none yet is followed too.
    pub fn follow(
        vault: &Vault,
        folder: &Path,
        password: Option<SecretText>,
        authority: &impl Authority,
    ) -> Result<(Vault, Self), Error> {
        Self::read_folder(folder, password.as_ref())?.start_following(vault, password, authority)
    }

    /// The slow half of that, which saves nothing.
    pub fn read_folder(folder: &Path, password: Option<&SecretText>) -> Result<Self, Error> {
        let folder = files::resolve(if folder.is_file() { files::folder_of(folder) } else { folder });
        files::ensure_visible(&folder)?;
        let mut phone = Self { folder: Some(folder.clone()), ..Self::default() };
        let unread = phone.read_newest(&folder, password).err();
        match phone.problem.take().or(unread) {
            problem @ (None | Some(Problem::NoBackup(_))) => Ok(Self { problem, ..phone }),
            Some(problem) => Err(problem.into()),
        }
    }

    pub fn start_following(
        self,
        vault: &Vault,
        password: Option<SecretText>,
        _: &impl Authority,
    ) -> Result<(Vault, Self), Error> {
        let id = Following::read(vault.store()).map_or_else(Id::random, |old| old.id);
        let following = Following { folder: self.folder.clone().ok_or(Problem::NotFollowed)?, id };
        let name = following.password_name();
        let json = serde_json::to_vec(&following).map_err(|_| Problem::FolderAway(following.folder))?;
        let vault = vault.apply(|editor| editor.set_device_value(&name, password.unwrap_or_default()))?;
        files::replace(&vault.store().local(LocalFile::PhoneFolder), &json)?;
        vault.write_local(LocalFile::PhoneBackup, &Self { problem: None, ..self.clone() })?;
        Ok((vault, self))
    }

    /// Drops the folder, its password and what it held.
    pub fn forget(vault: &Vault, _: &impl Authority) -> Result<Vault, Error> {
        let vault = match Following::read(vault.store()) {
            Some(following) => {
                vault.apply(|editor| editor.set_device_value(&following.password_name(), "".into()))?
            }
            None => vault.clone(),
        };
        files::remove(&vault.store().local(LocalFile::PhoneFolder))?;
        files::remove(&vault.store().local(LocalFile::PhoneBackup))?;
        Ok(vault)
    }

    /// For an app that writes no backups to a folder.
    pub fn compare_once(vault: &Vault, found: Found, now: u64) -> Result<Self, Error> {
        let phone = Self {
            backup: Some(Arc::new(Backup { is_export: true, ..Backup::new(found, now) })),
            ..Self::default()
        };
        vault.write_local(LocalFile::PhoneBackup, &phone)?;
        Ok(phone)
    }

    pub fn compare(&self, vault: &Vault) -> Option<Comparison> {
        Some(Comparison::new(self.backup.clone()?, vault))
    }

    /// Those of the phone's new accounts that the user has not turned down.
    pub fn to_offer<'a>(&self, comparison: &'a Comparison) -> Vec<&'a Account> {
        let is_declined =
            |it: &Account| it.credential.key_fingerprint().is_some_and(|key| self.declined.contains(&key));
        comparison.new_on_phone().filter(|account| !is_declined(account)).collect()
    }

    /// They stay on the Phone page.
    pub fn decline<'a>(vault: &Vault, accounts: impl Iterator<Item = &'a Account>) -> Result<(), Error> {
        let mut phone = Self::known(vault);
        phone.declined.extend(accounts.filter_map(|account| account.credential.key_fingerprint()));
        Ok(vault.write_local(LocalFile::PhoneBackup, &phone)?)
    }
}

impl Comparison {
    /// The plan for adding the phone's new accounts, or only these of them. Accounts that are here stay as they are.
    pub fn import(&self, only: Option<&[Id]>, vault: &Vault) -> Import {
        let mut found = Found::default();
        let wanted = self.new_on_phone().chain(self.namesakes().filter(|_| only.is_some()));
        let wanted = wanted.filter(|account| only.is_none_or(|ids| ids.contains(&account.id)));
        // The same backup may be added from again, after an undo.
        found.batch.accounts =
            wanted.map(|account| Account { id: Id::random(), ..account.clone() }).collect();
        let skipped = self.backup.skipped.iter().cloned();
        found.batch.skipped = skipped.map(|(entry, reason)| Skipped { entry, reason }).collect();
        Import::plan(found, Some(vault))
    }

    pub fn add(&self, only: Option<&[Id]>, vault: &Vault) -> Result<Imported, vault::Error> {
        self.import(only, vault).apply(vault)
    }

    /// Raises the counters that the phone has got ahead of, whose codes the site would refuse.
    pub fn catch_up(&self, vault: &Vault) -> Result<Vault, vault::Error> {
        vault.apply(|editor| self.ahead_on_phone().for_each(|account| editor.catch_up_with(account)))
    }
}
