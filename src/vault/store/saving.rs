//! The one way that a vault's file is written: under the lock, merged with whatever else has turned up.

use std::time::Instant;

use crate::account::Id;
use crate::vault::sync::other_files::Origin;
use crate::vault::sync::reconcile::{Gathered, gather};
use crate::vault::{Computer, Editor, Error, Report, State, Store, Unmerged, Vault};

impl Vault {
    /// Merges and saves. Reading must work on a full or read-only disk too, so there it only merges.
    pub(in crate::vault) fn settle(store: &Store, known: &State) -> Result<Self, Error> {
        match Self::save(store, known, |_, _| Ok((false, ()))) {
            Err(error @ (Error::File(_) | Error::Busy | Error::Full)) => {
                let sealed = store.read()?;
                let Gathered { state, differs, report, unmerged, .. } = gather(store, &sealed, known)?;
                let unmerged =
                    unmerged.into_iter().map(|(file, reason)| Unmerged::new(&file, reason)).collect();
                let report = Report { unsaved: differs.then_some(error), unmerged, ..report };
                Ok(Self::new(store, state, &sealed, sealed.read_at, report))
            }
            outcome => Ok(outcome?.0),
        }
    }

    /// `apply` returns whether it has changed anything.
    pub(in crate::vault) fn save<T, E: From<Error>>(
        store: &Store,
        known: &State,
        apply: impl FnOnce(&mut State, Id) -> Result<(bool, T), E>,
    ) -> Result<(Self, T), E> {
        let lock = store.lock()?;
        let mut sealed = store.read()?;
        let vault = sealed.vault_id();
        let is_upgrade = sealed.format() == 1;
        store.adopt_backups(vault, Some(&sealed));
        let Gathered { mut state, differs, mut report, mut merged, unmerged } =
            gather(store, &sealed, known)?;
        for (mut file, reason) in unmerged {
            // These two are about to be thinned away or written over.
            if matches!(file.origin, Origin::LastSeen | Origin::Replaced) {
                file.path = store.keep_waiting(vault, &file.sealed).map_err(Error::from)?;
                lock.forget_writer();
            }
            if report.unmerged.iter().all(|named| named.path != file.path) {
                report.unmerged.push(Unmerged::new(&file, reason));
            }
        }
        let writer = lock.writer()?;
        let mut mender = Editor::new(&mut state.contents, writer);
        mender.mend();
        let mut differs = differs || mender.changed;
        // Where a sync tool has renamed the file, only one computer gives it its name back, or the next conflict is made.
        let is_renamed = sealed.path() != store.path();
        let mut conflict_files = merged.iter().filter(|file| is_renamed && file.origin == Origin::Conflict);
        if let Some(whole) = conflict_files.find(|file| state.is_all_in(&file.sealed)) {
            let last_to_change = state.contents.computers.iter().max_by_key(|&(id, it)| (it, id));
            sealed = whole.sealed.clone();
            report.was_behind = false;
            differs = last_to_change.is_none_or(|(&id, _)| Some(id) == store.this_computer());
        }
        let (changed, outcome) = apply(&mut state, writer)?;
        // The newest backup stands for all that this computer has seen, so a file that lacks some must not become it.
        if !differs {
            lock.back_up(&sealed)?;
        }
        if changed && let Some(computer) = store.this_computer() {
            state.contents.computers.insert(computer, Computer::current());
        }
        if changed || differs {
            Editor::new(&mut state.contents, writer).finish();
            store.keep_if_older_format(&sealed).map_err(Error::from)?;
            sealed = state.seal()?;
            lock.overwrite(&sealed)?;
        } else if is_renamed {
            merged.retain(|file| file.origin != Origin::Conflict);
            report.merged_files = 0;
        }
        merged.iter().for_each(|file| store.retire(vault, file));
        let has_old_keys = merged.iter().any(|file| file.sealed.header.key_id != state.header.key_id);
        if has_old_keys || is_upgrade || !store.is_tidy(&state) {
            report.untidy = store.tidy(&state, is_upgrade).err();
        }
        Ok((Self::new(store, state, &sealed, Instant::now(), report), outcome))
    }
}
