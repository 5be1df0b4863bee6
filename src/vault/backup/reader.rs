//! Reading backups with whatever keys are at hand, and merging those of every computer.

use std::collections::HashMap;
use std::path::Path;

use super::folder::backups_in;
use crate::account::Id;
use crate::vault::format::key::Key;
use crate::vault::format::{Header, slots};
use crate::vault::sync::reconcile::Erased;
use crate::vault::{Backup, Error, Opener, Sealed, State};

/// Each costs a key derivation.
const MOST_PASSWORDS_TRIED: usize = 12;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Source {
    ThisPlace,
    OtherPlace,
    /// Where others can write, so that an old key proves nothing.
    Folder,
}

#[derive(Default)]
pub(super) struct Reader<'a> {
    opener: Option<&'a Opener>,
    keys: HashMap<Id, Key>,
    refusals: HashMap<Id, Error>,
    /// Keys that the known vault has left behind.
    retired: Vec<Id>,
    /// The newest of each series that takes another password, or that has changes under an old one.
    pub locked: Vec<Sealed>,
}

impl<'a> Reader<'a> {
    pub fn new(known: Option<&State>, opener: Option<&'a Opener>) -> Self {
        let keys = known.into_iter().flat_map(State::keys).map(|it| (it.id, it.key)).collect();
        let retired = known.into_iter().flat_map(|it| &it.contents.earlier_keys).map(|it| it.id).collect();
        Self { opener, keys, retired, ..Self::default() }
    }

    pub fn open(&mut self, sealed: &Sealed) -> Result<State, Error> {
        let id = sealed.header.key_id;
        let key = match (self.keys.get(&id), self.refusals.get(&id), self.opener) {
            (Some(key), ..) => key.clone(),
            (None, Some(refusal), _) => return Err(refusal.clone()),
            (None, None, Some(opener)) if self.refusals.len() < MOST_PASSWORDS_TRIED => {
                slots::unlock(&sealed.header.slots, opener)
                    .inspect_err(|it| drop(self.refusals.insert(id, it.clone())))?
            }
            _ => return Err(Error::OtherKey),
        };
        let state = State::open(sealed, key)?;
        self.keys.extend(state.keys().map(|it| (it.id, it.key)));
        Ok(state)
    }

    /// A file, or from a folder the newest backup that opens, with those of the vault's other computers.
    pub fn read(&mut self, path: &Path) -> Result<State, Error> {
        if !path.is_dir() {
            return self.open(&Sealed::read(path)?);
        }
        let backups = backups_in(path)?;
        let mut outcome = Err(Error::NoBackups);
        let mut candidates: Vec<_> = backups.iter().collect();
        if !self.retired.is_empty() {
            candidates.sort_by_cached_key(|it| {
                Header::peek(&it.path).is_some_and(|it| self.retired.contains(&it.key_id))
            });
        }
        for backup in candidates {
            let attempt = Sealed::read(&backup.path).and_then(|sealed| self.open(&sealed));
            if attempt.is_ok() || !outcome.as_ref().is_err_and(is_refusal) {
                outcome = attempt;
            }
            if outcome.is_ok() {
                break;
            }
        }
        let mut state = outcome?;
        backups
            .chunk_by(|a, b| a.series == b.series)
            .for_each(|it| self.take_series(&mut state, it, Source::Folder));
        Ok(state)
    }

    /// Merges the newest of `backups` that opens, if it is of the same vault.
    pub fn take_series(&mut self, state: &mut State, backups: &[Backup], source: Source) {
        let mut locked = None;
        let sound = backups.iter().filter_map(|backup| Sealed::read(&backup.path).ok());
        let vault = state.header.vault_id;
        for sealed in sound.take_while(|sealed| sealed.vault_id() == vault) {
            match self.open(&sealed) {
                Ok(other) if source == Source::Folder && state.has_later_key_than(&other) => {
                    if state.clone().absorb(&other, Erased::IsTrashed).was_behind {
                        locked.get_or_insert(sealed);
                    }
                    break;
                }
                Ok(other) => {
                    let erased = if source == Source::ThisPlace { Erased::Goes } else { Erased::IsTrashed };
                    state.absorb(&other, erased);
                    break;
                }
                Err(error) if is_refusal(&error) => drop(locked.get_or_insert(sealed)),
                Err(_) => {}
            }
        }
        self.locked.extend(locked);
    }
}

fn is_refusal(error: &Error) -> bool {
    error.is_wrong_secret() || matches!(error, Error::OtherKey)
}
