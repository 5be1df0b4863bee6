//! Getting accounts back from backups, with or without a vault that still opens.

use std::collections::HashSet;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::time::Instant;

use crate::account::Id;
use crate::vault::backup::folder;
use crate::vault::format::contents::Contents;
use crate::vault::format::slots;
use crate::vault::{Editor, Error, News, Opener, Restored, Sealed, State, Store, Vault};
use crate::{files, text};

/// In a folder of copies. Each costs a key derivation.
const MOST_PASSWORDS_TRIED: usize = 12;

/// A vault rebuilt from a backup.
#[derive(Debug, Clone)]
pub struct Revived {
    pub vault: Vault,
    /// Where the file that could not be read is kept.
    set_aside: Option<PathBuf>,
    /// Where newer backups are kept that were damaged or took another password.
    passed_over: Option<PathBuf>,
    /// Another file of this vault that is still there, and whose backup went into this one.
    sibling: Option<PathBuf>,
    /// About the folder of copies that it came from.
    pub of_copies: Vec<String>,
}

impl Revived {
    /// What the user should be told.
    pub fn remarks(&self) -> Vec<String> {
        let remarks = [
            self.set_aside.as_ref().map(|path| t!("vault-set-aside", path = text::path(path))),
            self.passed_over.as_ref().map(|path| t!("vault-newer-backups", path = text::path(path))),
            self.sibling.as_ref().map(|path| t!("vault-also-at", path = text::path(path))),
        ];
        remarks.into_iter().flatten().chain(self.of_copies.clone()).collect()
    }
}

/// What a vault is rebuilt from.
struct Material {
    state: State,
    /// The newest files of its other lines of backups, from other places or computers.
    others: Vec<PathBuf>,
    /// This computer's backups that are newer, and did not open.
    passed_over: Vec<PathBuf>,
}

impl Vault {
    /// A backup, a copy, or the newest in a folder of copies. One under a key that this vault never had needs `opener`.
    fn contents_of(&self, path: &Path, opener: Option<&Opener>) -> Result<Contents, Error> {
        if !path.is_dir() {
            let sealed = Sealed::read(&self.0.store.follow_backup(self.id(), path))?;
            return sealed.decrypt(&self.key_for(&sealed, opener)?);
        }
        let copies = folder::copies_in(path)?;
        match (copies.iter().find_map(|copy| self.contents_of(&copy.path, None).ok()), opener) {
            (Some(contents), _) => Ok(contents),
            (None, Some(opener)) => Ok(Material::from_folder(path, opener)?.gathered(opener).0.contents),
            (None, None) => Err(Error::OtherKey),
        }
    }

    /// How many accounts a backup has in use, and what restoring it would do.
    pub fn inspect_backup(&self, path: &Path) -> Result<(usize, Restored), Error> {
        let (backup, mut trial) = (self.contents_of(path, None)?, self.0.state.contents.clone());
        let in_use = backup.accounts.iter().filter(|account| !account.trashed).count();
        Ok((in_use, Editor::new(&mut trial, Id::random()).bring_back(&backup)))
    }

    pub fn can_read(&self, path: &Path) -> bool {
        self.contents_of(path, None).is_ok()
    }

    pub fn restore(&self, path: &Path, opener: Option<&Opener>) -> Result<(Self, Restored), Error> {
        let backup = self.contents_of(path, opener)?;
        self.change(|editor| Ok(editor.bring_back(&backup)))
    }

    /// Replaces a missing or ruined vault with its newest sound backup.
    ///
    /// An old password, typed from habit, must not roll the vault back. So `opener` has to fit that
    /// backup, unless the user has `chosen` another file, or a folder of copies.
    pub fn revive(store: &Store, opener: &Opener, chosen: Option<&Path>) -> Result<Revived, Error> {
        let mut backups: Vec<_> = store.backups().into_iter().map(|backup| backup.path).collect();
        // Where no vault is known to have been, the backups are only a guess, and the user's choice is better.
        if store.known_vault().is_none()
            && chosen.is_some_and(|chosen| !backups.iter().any(|it| it == chosen))
        {
            backups.clear();
        }
        let material = match (Material::from_backups(store, &backups, opener), chosen) {
            (Err(_), Some(chosen)) => {
                Material { passed_over: backups, ..Material::from_choice(chosen, opener)? }
            }
            (outcome, _) => outcome?,
        };
        install(store, material, opener, false)
    }

    /// For a lost password: puts a copy that `opener` fits in the vault's place. The present file waits to be merged.
    pub fn go_back(store: &Store, opener: &Opener, chosen: &Path) -> Result<Revived, Error> {
        let mut material = Material::from_choice(chosen, opener)?;
        let backups = store.backups().into_iter().map(|backup| backup.path);
        for path in backups {
            let Ok(sealed) = Sealed::read(&path) else { continue };
            match material.state.open_relative(&sealed) {
                Some(newest) => {
                    material.state.absorb(&newest);
                    break;
                }
                None => material.passed_over.push(path),
            }
        }
        install(store, material, opener, true)
    }
}

fn open(path: &Path, opener: &Opener) -> Result<State, Error> {
    let sealed = Sealed::read(path)?;
    State::open(&sealed, slots::unlock(&sealed.header.slots, opener)?)
}

impl State {
    /// Another file of the same vault, under a key that this one has had.
    fn open_relative(&self, sealed: &Sealed) -> Option<Self> {
        let key =
            self.key_named(sealed.header.key_id).filter(|_| sealed.vault_id() == self.header.vault_id)?;
        Self::open(sealed, key.clone()).ok()
    }
}

impl Material {
    fn new(state: State) -> Self {
        Self { state, others: Vec::new(), passed_over: Vec::new() }
    }

    fn from_backups(store: &Store, backups: &[PathBuf], opener: &Opener) -> Result<Self, Error> {
        let mut failure = Error::NoBackups;
        for (newer, path) in backups.iter().enumerate() {
            match open(path, opener) {
                Ok(state) => return Ok(Self { passed_over: backups[..newer].into(), ..Self::new(state) }),
                Err(error) if error.is_wrong_secret() => {
                    // The password may have been changed while the vault was at another path.
                    let header = Sealed::read(path)?.header;
                    let places = store.other_places(Some(header.vault_id));
                    let mut states =
                        places.iter().filter_map(|place| open(&place.backups[0].path, opener).ok());
                    return match states.find(|state| state.key_named(header.key_id).is_some()) {
                        Some(state) => Ok(Self { others: vec![path.clone()], ..Self::new(state) }),
                        None => Err(store.explain_refusal(error, header.key_id, opener)),
                    };
                }
                Err(error) => failure = error,
            }
        }
        Err(failure)
    }

    fn from_choice(path: &Path, opener: &Opener) -> Result<Self, Error> {
        if path.is_dir() { Self::from_folder(path, opener) } else { open(path, opener).map(Self::new) }
    }

    /// The newest copy that `opener` fits, and the newest sound one from each computer that keeps copies there.
    fn from_folder(folder: &Path, opener: &Opener) -> Result<Self, Error> {
        let (mut found, mut failure) = (None, None);
        let (mut others, mut series, mut refused) = (Vec::new(), HashSet::new(), HashSet::new());
        for copy in folder::copies_in(folder)? {
            if found.is_some() && series.contains(&copy.series) {
                continue;
            }
            let outcome = Sealed::read(&copy.path).and_then(|sealed| {
                others.extend(series.insert(copy.series).then_some(copy.path));
                if found.is_none()
                    && refused.len() < MOST_PASSWORDS_TRIED
                    && refused.insert(sealed.header.key_id)
                {
                    found = Some(State::open(&sealed, slots::unlock(&sealed.header.slots, opener)?)?);
                }
                Ok(())
            });
            if let Err(error) = outcome {
                failure.take_if(|earlier: &mut Error| !earlier.is_wrong_secret());
                failure.get_or_insert(error);
            }
        }
        Ok(Self { others, ..Self::new(found.ok_or(failure.unwrap_or(Error::NoBackups))?) })
    }

    /// The state with the other lines merged in, and those of them that did not open.
    fn gathered(self, opener: &Opener) -> (State, Vec<Sealed>) {
        let (mut state, mut locked) = (self.state, Vec::new());
        let files = self.others.iter().filter_map(|path| Sealed::read(path).ok());
        let vault = state.header.vault_id;
        for sealed in files.filter(|sealed| sealed.vault_id() == vault) {
            let by_opener = || State::open(&sealed, slots::unlock(&sealed.header.slots, opener).ok()?).ok();
            match state.open_relative(&sealed).or_else(by_opener) {
                Some(other) => drop(state.absorb_gently(&other)),
                None => locked.push(sealed),
            }
        }
        (state, locked)
    }
}

/// Copies backups to where thinning does not reach.
fn keep_for_good(backups: &[PathBuf], among: &Path) -> Result<Option<PathBuf>, files::Error> {
    if backups.is_empty() {
        return Ok(None);
    }
    let folder = among.join(crate::vault::sync::other_files::SET_ASIDE);
    for backup in backups {
        files::copy(backup, &folder.join(backup.file_name().unwrap_or_default()))?;
    }
    Ok(Some(folder))
}

fn install(
    store: &Store,
    mut material: Material,
    opener: &Opener,
    may_displace: bool,
) -> Result<Revived, Error> {
    let lock = store.lock()?;
    let vault = material.state.header.vault_id;
    let places = store.other_places(Some(vault));
    let sibling = places.iter().find_map(|place| place.live_path()).map(PathBuf::from);
    material.others.extend(places.iter().map(|place| place.backups[0].path.clone()));
    let passed_over = std::mem::take(&mut material.passed_over);
    let (mut state, mut waiting) = material.gathered(opener);
    let set_aside = match store.read() {
        Err(Error::NoVault { .. } | Error::Vanished { .. }) => None,
        Err(error) if error.needs_backup() => Some(set_aside(store.path())?),
        Err(error) => return Err(error),
        // The checksum holds, so only a failed decryption shows that this file is ruined.
        Ok(sealed)
            if state.key_named(sealed.header.key_id).is_some_and(|key| sealed.decrypt(key).is_err()) =>
        {
            Some(set_aside(store.path())?)
        }
        Ok(sealed) if may_displace => {
            waiting.push(sealed);
            None
        }
        Ok(_) => return Err(Error::Exists { path: store.path().into() }),
    };
    store.adopt_backups(vault, None);
    // What this place last saw is about to stop being its newest backup.
    let last_seen = crate::vault::backup::series::list(&store.backup_folder(vault)).into_iter().next();
    let last_seen = last_seen.and_then(|backup| Sealed::read(&backup.path).ok());
    if let Some(last) = last_seen.and_then(|sealed| state.open_relative(&sealed)) {
        state.absorb(&last);
    }
    let locked = waiting.iter().map(|sealed| store.keep_waiting(vault, sealed)).collect::<Result<_, _>>()?;
    lock.forget_writer();
    Editor::new(&mut state.contents, Id::random()).finish();
    let sealed = state.seal()?;
    let passed_over: Vec<_> = passed_over.iter().map(|path| store.follow_backup(vault, path)).collect();
    let passed_over = keep_for_good(&passed_over, &store.backup_folder(vault))?;
    lock.overwrite(&sealed)?;
    let vault = Vault::new(store, state, &sealed, Instant::now(), News { locked, ..News::default() });
    Ok(Revived { vault, set_aside, passed_over, sibling, of_copies: Vec::new() })
}

fn set_aside(path: &Path) -> Result<PathBuf, files::Error> {
    let bytes = std::fs::read(path).map_err(files::Error::reading(path))?;
    let mut number = 1;
    loop {
        let aside = files::resolve(path).with_added_extension(format!("damaged-{number}"));
        match files::create(&aside, &bytes) {
            Err(error) if error.is(ErrorKind::AlreadyExists) => number += 1,
            result => return result.map(|()| aside),
        }
    }
}
