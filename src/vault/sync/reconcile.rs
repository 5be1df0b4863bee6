//! Bringing the vault's file together with its other copies, whichever has which password.

use std::path::PathBuf;

use crate::account::{Account, Id};
use crate::text;
use crate::vault::format::contents::EarlierKey;
use crate::vault::format::key::Key;
use crate::vault::format::slots;
use crate::vault::sync::merge::Absorbed;
use crate::vault::sync::merge::Changes;
use crate::vault::sync::other_files::{Copy, Origin};
use crate::vault::{Editor, Error, Opener, Sealed, State, Store, Vault};

/// Each costs a key derivation.
const MOST_OTHER_PASSWORDS: usize = 3;

/// What happened to the vault since this computer last saw it.
#[derive(Debug, Clone, Default)]
pub struct News {
    /// As the user of this computer sees it.
    pub changes: Changes,
    /// The file lacked some of what this computer had seen.
    pub was_behind: bool,
    pub merged_copies: usize,
    pub has_later_password: bool,
    /// The file itself brought changes, so something keeps it in step.
    pub is_from_another_computer: bool,
    /// Copies under a password that this vault never had, and vaults that it has displaced.
    pub locked: Vec<PathBuf>,
    /// Why the merge is only in memory.
    pub unsaved: Option<Error>,
}

impl News {
    pub fn sentences(&self) -> Vec<String> {
        let Changes { added, changed, deleted, conflicts } = self.changes;
        let sentences = [
            self.was_behind.then(|| t!("merge-was-behind")),
            (self.merged_copies > 0).then(|| t!("merge-copies", count = self.merged_copies)),
            (added + changed + deleted > 0)
                .then(|| t!("merge-changes", added = added, changed = changed, deleted = deleted)),
            (conflicts > 0).then(|| t!("merge-conflicts", count = conflicts)),
            self.has_later_password.then(|| t!("merge-later-password")),
            self.unsaved.as_ref().map(|error| t!("merge-unsaved", cause = error.to_string())),
        ];
        sentences.into_iter().flatten().collect()
    }

    pub fn locked_sentences(&self) -> impl Iterator<Item = String> {
        self.locked.iter().map(|path| t!("merge-locked", path = text::path(path)))
    }
}

pub(in crate::vault) struct Gathered {
    pub state: State,
    /// The file does not hold all of `state`.
    pub differs: bool,
    pub news: News,
    pub merged: Vec<Copy>,
    pub locked: Vec<Copy>,
}

impl State {
    fn keys(&self) -> impl Iterator<Item = EarlierKey> {
        self.contents
            .earlier_keys
            .iter()
            .cloned()
            .chain([EarlierKey::new(self.header.key_id, self.key.clone())])
    }

    /// Takes in another copy of the same vault. The later password stays.
    pub(in crate::vault) fn absorb(&mut self, other: &Self) -> Absorbed {
        let Absorbed { is_news: mut differs, has_changed } = self.contents.absorb(&other.contents);
        let is_later = self.key_named(other.header.key_id).is_none()
            && other.key_named(self.header.key_id).is_some_and(|key| key.material() == self.key.material());
        let keys: Vec<_> = self.keys().chain(other.keys()).collect();
        if is_later {
            (self.header, self.key, differs) = (other.header.clone(), other.key.clone(), true);
        }
        for key in keys {
            if self.key_named(key.id).is_none() {
                self.contents.earlier_keys.push(key);
                differs = true;
            }
        }
        Absorbed { is_news: differs, has_changed: has_changed || differs }
    }

    /// Takes in another vault, or a copy that may have gone its own way. Returns whether that changed anything.
    pub(in crate::vault) fn absorb_gently(&mut self, other: &Self) -> bool {
        let mut editor = Editor::new(&mut self.contents, Id::random());
        editor.merge_gently(&other.contents);
        editor.changed
    }

    /// Only this device can say whether it is remembered.
    fn take_own_slot(&mut self, last_seen: &Self, store: &Store) -> bool {
        let device =
            store.device(self.header.vault_id).filter(|_| self.header.key_id == last_seen.header.key_id);
        let Some(device) =
            device.filter(|&device| self.header.remembers(device) != last_seen.header.remembers(device))
        else {
            return false;
        };
        // Taking a slot out again could go on for ever, if a clone of this home keeps putting it back.
        if self.header.remembers(device) && store.renew_device(self.header.vault_id).is_ok() {
            return false;
        }
        self.header.slots.retain(|slot| !slot.is_for(device));
        self.header.slots.extend(last_seen.header.slots.iter().filter(|slot| slot.is_for(device)).cloned());
        true
    }
}

/// `known` is an unlocked state of this vault: that of `file` itself, or one from memory or from another copy.
pub(in crate::vault) fn gather(store: &Store, file: &Sealed, known: &State) -> Result<Gathered, Error> {
    let key = known
        .key_named(file.header.key_id)
        .filter(|_| known.header.vault_id == file.vault_id())
        .ok_or(Error::Rekeyed)?;
    let (state, copies) = (State::open(file, key.clone())?, store.other_copies(file));
    let mut gathered =
        Gathered { state, differs: false, news: News::default(), merged: Vec::new(), locked: Vec::new() };
    if copies.is_empty() && known.header.key_id == file.header.key_id {
        return Ok(gathered);
    }
    let Gathered { state, differs, news, merged, locked } = &mut gathered;
    let mut before: Option<Vec<Account>> = None;
    let on_file = state.contents.accounts.clone();
    Absorbed { is_news: news.was_behind, has_changed: *differs } = state.absorb(known);
    for copy in copies {
        let key =
            state.key_named(copy.sealed.header.key_id).filter(|_| copy.sealed.vault_id() == file.vault_id());
        let Some(key) = key else {
            locked.push(copy);
            continue;
        };
        // One that names our key and does not open with it is damaged, and has nothing to give.
        let Ok(other) = State::open(&copy.sealed, key.clone()) else { continue };
        if copy.origin == Origin::Unsure {
            let has_changed = state.absorb_gently(&other);
            news.merged_copies += usize::from(has_changed);
            *differs |= has_changed;
        } else {
            let Absorbed { is_news, has_changed } = state.absorb(&other);
            *differs |= has_changed;
            match copy.origin {
                Origin::LastSeen => {
                    news.was_behind |= is_news;
                    *differs |= state.take_own_slot(&other, store);
                    before = Some(other.contents.accounts);
                }

                _ => news.merged_copies += 1,
            }
        }
        merged.push(copy);
    }
    let was_replaced = before.is_some();
    news.changes = Changes::between(&before.unwrap_or(on_file), &state.contents.accounts);
    news.is_from_another_computer = was_replaced && news.changes != Changes::default();
    news.has_later_password = state.header.key_id != file.header.key_id;
    Ok(gathered)
}

/// For a password that does not fit the file, which a sync tool may have put back to before that password was chosen.
pub(in crate::vault) fn open_later_copy(
    store: &Store,
    file: &Sealed,
    opener: &Opener,
) -> Result<Option<State>, Error> {
    let mut copies = store.other_copies(file);
    copies.retain(|copy| copy.sealed.header.key_id != file.header.key_id);
    copies.dedup_by_key(|copy| copy.sealed.header.key_id);
    let open = |copy: Copy| {
        let key = slots::unlock(&copy.sealed.header.slots, opener).ok()?;
        Some((State::open(&copy.sealed, key).ok()?, copy.path))
    };
    let Some((state, copy)) = copies.into_iter().take(MOST_OTHER_PASSWORDS).find_map(open) else {
        return Ok(None);
    };
    let on_file =
        state.key_named(file.header.key_id).map(|key| State::open(file, key.clone())).transpose()?;
    match on_file {
        _ if state.header.vault_id != file.vault_id() => Err(Error::Displaced { copy }),
        Some(on_file) if on_file.key_named(state.header.key_id).is_none() => Ok(Some(state)),
        _ => Err(Error::PasswordChangedElsewhere { copy }),
    }
}

impl Vault {
    /// Merges another vault file into this one. One under a key that this vault never had needs `opener`.
    pub fn merge(&self, sealed: &Sealed, opener: Option<&Opener>) -> Result<(Self, News), Error> {
        let other = State::open(sealed, self.key_for(sealed, opener)?)?;
        let (vault, news) = self.commit(|state, _| {
            let (before, key_id) = (state.contents.accounts.clone(), state.header.key_id);
            let differs = if other.header.vault_id == state.header.vault_id {
                state.absorb(&other).has_changed
            } else {
                state.absorb_gently(&other)
            };
            let changes = Changes::between(&before, &state.contents.accounts);
            Ok::<_, Error>((
                differs,
                News { changes, has_later_password: state.header.key_id != key_id, ..News::default() },
            ))
        })?;
        if sealed.vault_id() != self.id() {
            self.0.store.finish_with(self.id(), sealed)?;
        }
        // With its key known, a copy that was waiting can now be put away.
        Ok((vault.reload()?.unwrap_or(vault), news))
    }

    /// For a copy whose password is lost. Returns where it is kept.
    pub fn give_up_on(&self, copy: &Sealed) -> Result<(Self, PathBuf), Error> {
        let kept = self.0.store.stop_waiting(self.id(), copy)?;
        Ok((self.reload()?.unwrap_or_else(|| self.clone()), kept))
    }

    pub(in crate::vault) fn key_for(&self, sealed: &Sealed, opener: Option<&Opener>) -> Result<Key, Error> {
        match (self.0.state.key_named(sealed.header.key_id), opener) {
            (Some(key), _) => Ok(key.clone()),
            (None, Some(opener)) => slots::unlock(&sealed.header.slots, opener),
            (None, None) => Err(Error::OtherKey),
        }
    }
}
