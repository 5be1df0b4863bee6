//! The one way to meet another file of the vault, whichever has which password.

use std::path::PathBuf;

use super::merge::Absorbed;
use super::other_files::{Origin, OtherFile};
use super::report::{Changes, Reason, Report};
use crate::account::{Account, Id};
use crate::vault::format::contents::EarlierKey;
use crate::vault::format::key::Key;
use crate::vault::format::slots;
use crate::vault::{Editor, Error, Opener, Sealed, State, Store, Vault};

/// Each costs a key derivation.
const MOST_OTHER_PASSWORDS: usize = 3;

/// What becomes of an account that the other file has erased.
#[derive(Clone, Copy, PartialEq)]
pub enum Erased {
    Goes,
    /// For a file that may have gone its own way, as another vault always has.
    IsTrashed,
}

pub(in crate::vault) struct Gathered {
    pub state: State,
    /// The file does not hold all of `state`.
    pub differs: bool,
    pub report: Report,
    pub merged: Vec<OtherFile>,
    pub unmerged: Vec<(OtherFile, Reason)>,
}

impl State {
    pub(in crate::vault) fn keys(&self) -> impl Iterator<Item = EarlierKey> {
        let present = EarlierKey::new(self.header.key_id, self.key.clone());
        self.contents.earlier_keys.iter().cloned().chain([present])
    }

    fn knows_key_of(&self, other: &Self) -> bool {
        self.key_named(other.header.key_id).is_some_and(|key| key.material() == other.key.material())
    }

    pub(in crate::vault) fn has_later_key_than(&self, other: &Self) -> bool {
        self.knows_key_of(other) && !other.knows_key_of(self)
    }

    pub(in crate::vault) fn is_all_in(&self, file: &Sealed) -> bool {
        Self::open(file, self.key.clone())
            .is_ok_and(|mut other| !other.absorb(self, Erased::Goes).has_changed)
    }

    /// Takes in another file. Of two passwords of the same vault, the later stays.
    pub(in crate::vault) fn absorb(&mut self, other: &Self, erased: Erased) -> Absorbed {
        let is_same_vault = self.header.vault_id == other.header.vault_id;
        let mut absorbed = if is_same_vault && erased == Erased::Goes {
            self.contents.absorb(&other.contents)
        } else {
            let lowered = if is_same_vault { other.contents.after_resets_of(&self.contents) } else { None };
            let ours = if is_same_vault { self.contents.after_resets_of(&other.contents) } else { None };
            let was_lowered = ours.map(|lowered| self.contents = lowered).is_some();
            let has_fields = self.contents.unknown.absorb(&other.contents.unknown);
            let mut editor = Editor::new(&mut self.contents, Id::random());
            editor.merge_gently(lowered.as_ref().unwrap_or(&other.contents));
            let has_changed = editor.changed || was_lowered || has_fields;
            Absorbed { was_behind: has_changed, has_changed }
        };
        if is_same_vault && self.take_keys(other) {
            absorbed = Absorbed { was_behind: true, has_changed: true };
        }
        absorbed
    }

    fn take_keys(&mut self, other: &Self) -> bool {
        let keys: Vec<_> = self.keys().chain(other.keys()).collect();
        let mut has_changed = other.has_later_key_than(self);
        if has_changed {
            self.header = other.header.clone();
            self.key = other.key.clone();
        }
        for key in keys {
            if self.key_named(key.id).is_none() {
                self.contents.earlier_keys.push(key);
                has_changed = true;
            }
        }
        has_changed
    }

    /// Only this device can say whether it is remembered.
    fn take_own_slot(&mut self, last_seen: &Self, store: &Store) -> bool {
        let Some(device) = store.device(self.header.vault_id) else { return false };
        if self.header.key_id != last_seen.header.key_id
            || self.header.remembers(device) == last_seen.header.remembers(device)
        {
            return false;
        }
        // Taking a slot out again could go on for ever, if a clone of this home keeps putting it back.
        if self.header.remembers(device) && store.renew_device(self.header.vault_id).is_ok() {
            return false;
        }
        self.header.slots.retain(|slot| !slot.is_for(device));
        self.header.slots.extend(last_seen.header.slots.iter().filter(|slot| slot.is_for(device)).cloned());
        true
    }
}

/// `known` is an unlocked state of this vault: that of `file` itself, or one from memory or from another file.
pub(in crate::vault) fn gather(store: &Store, file: &Sealed, known: &State) -> Result<Gathered, Error> {
    let vault = file.vault_id();
    if known.header.vault_id != vault {
        return Err(Error::Rekeyed);
    }
    let key = known.key_named(file.header.key_id).ok_or(Error::Rekeyed)?;
    let state = State::open(file, key.clone())?;
    let mut others = store.other_files(file);
    let mut gathered = Gathered {
        state,
        differs: false,
        report: Report::default(),
        merged: Vec::new(),
        unmerged: Vec::new(),
    };
    if others.is_empty() && known.header.key_id == file.header.key_id {
        return Ok(gathered);
    }
    let Gathered { state, differs, report, merged, unmerged } = &mut gathered;
    if known.has_later_key_than(state) {
        *state = known.clone();
        *differs = true;
        others.push(OtherFile { origin: Origin::Replaced, path: file.path().into(), sealed: file.clone() });
    }
    let mut before: Vec<Account> = state.contents.accounts.clone();
    let Absorbed { was_behind, has_changed } = state.absorb(known, Erased::Goes);
    report.was_behind = was_behind;
    *differs = *differs || has_changed;
    let retired = store.keys(vault).map(|keys| keys.retired).unwrap_or_default();
    let mut doubted = Vec::new();
    for file in others {
        if file.sealed.vault_id() != vault {
            unmerged.push((file, Reason::OtherVault));
            continue;
        }
        let key_id = file.sealed.header.key_id;
        let Some(key) = state.key_named(key_id) else {
            unmerged.push((file, Reason::OtherPassword));
            continue;
        };
        // One that names our key and does not open with it is damaged, and has nothing to give.
        let Ok(other) = State::open(&file.sealed, key.clone()) else { continue };
        let erased = if file.origin == Origin::Unsure { Erased::IsTrashed } else { Erased::Goes };
        // Under an old key, only what this computer kept before it learnt of the new one is known to be ours.
        let is_ours = matches!(file.origin, Origin::LastSeen | Origin::Waiting) && !retired.contains(&key_id);
        if state.has_later_key_than(&other) && !is_ours {
            doubted.push((file, other, erased));
            continue;
        }
        let Absorbed { was_behind, has_changed } = state.absorb(&other, erased);
        *differs |= has_changed;
        if file.origin == Origin::LastSeen {
            report.was_behind |= was_behind;
            *differs |= state.take_own_slot(&other, store);
            before = other.contents.accounts;
        } else if file.origin == Origin::Conflict || (file.origin == Origin::Unsure && has_changed) {
            report.merged_files += 1;
        }
        merged.push(file);
    }
    for (file, other, erased) in doubted {
        let mut trial = state.clone();
        if trial.absorb(&other, erased).was_behind {
            let changes = Changes::between(&state.contents.accounts, &trial.contents.accounts);
            unmerged.push((file, Reason::OldPassword(changes)));
        } else {
            merged.push(file);
        }
    }
    report.changes = Changes::between(&before, &state.contents.accounts);
    report.has_later_password = state.header.key_id != file.header.key_id;
    Ok(gathered)
}

/// For a password that does not fit the file, which a sync tool may have put back to before that password was chosen.
pub(in crate::vault) fn open_later_file(
    store: &Store,
    file: &Sealed,
    opener: &Opener,
) -> Result<Option<State>, Error> {
    let mut tried = store.keys(file.vault_id()).map(|keys| keys.retired).unwrap_or_default();
    tried.push(file.header.key_id);
    let mut others = store.other_files(file);
    others.retain(|other| {
        let is_new = !tried.contains(&other.sealed.header.key_id);
        tried.push(other.sealed.header.key_id);
        is_new
    });
    let open = |other: OtherFile| {
        let key = slots::unlock(&other.sealed.header.slots, opener).ok()?;
        Some((State::open(&other.sealed, key).ok()?, other.path))
    };
    let Some((state, path)) = others.into_iter().take(MOST_OTHER_PASSWORDS).find_map(open) else {
        return Ok(None);
    };
    let on_file =
        state.key_named(file.header.key_id).map(|key| State::open(file, key.clone())).transpose()?;
    match on_file {
        _ if state.header.vault_id != file.vault_id() => Err(Error::Displaced { file: path }),
        Some(on_file) if state.has_later_key_than(&on_file) => Ok(Some(state)),
        _ => Err(Error::PasswordChangedElsewhere { file: path }),
    }
}

impl Vault {
    /// Merges another vault file into this one. One under a key that this vault never had needs `opener`.
    pub fn merge(&self, sealed: &Sealed, opener: Option<&Opener>) -> Result<(Self, Report), Error> {
        let other = State::open(sealed, self.key_for(sealed, opener)?)?;
        let (vault, report) = self.take_in(&other)?;
        // Their erasures are not taken over, so these two would never count as merged.
        if sealed.vault_id() != self.id() || vault.0.state.has_later_key_than(&other) {
            self.0.store.finish_with(self.id(), sealed)?;
            self.0.store.tidy(&vault.0.state, false)?;
        }
        // With all of it here, a file that was waiting can now be put away.
        Ok((vault.reload()?.unwrap_or(vault), report))
    }

    pub fn merge_unlocked(&self, other: &Self) -> Result<(Self, Report), Error> {
        self.take_in(&other.reload()?.as_ref().unwrap_or(other).0.state)
    }

    fn take_in(&self, other: &State) -> Result<(Self, Report), Error> {
        self.commit(|state, _| {
            let before = state.contents.accounts.clone();
            let key_id = state.header.key_id;
            let erased = if state.has_later_key_than(other) { Erased::IsTrashed } else { Erased::Goes };
            let differs = state.absorb(other, erased).has_changed;
            let changes = Changes::between(&before, &state.contents.accounts);
            let has_later_password = state.header.key_id != key_id;
            Ok((differs, Report { changes, has_later_password, is_by_hand: true, ..Report::default() }))
        })
    }

    /// For a file whose password is lost, or that is not wanted. Returns where it is kept.
    pub fn set_aside(&self, file: &Sealed) -> Result<(Self, PathBuf), Error> {
        let kept = self.0.store.set_aside(self.id(), file)?;
        self.0.store.tidy(&self.0.state, false)?;
        Ok((self.reload()?.unwrap_or_else(|| self.clone()), kept))
    }

    fn key_for(&self, sealed: &Sealed, opener: Option<&Opener>) -> Result<Key, Error> {
        match (self.0.state.key_named(sealed.header.key_id), opener) {
            (Some(key), _) => Ok(key.clone()),
            (None, Some(opener)) => slots::unlock(&sealed.header.slots, opener),
            (None, None) => Err(Error::OtherKey),
        }
    }
}
