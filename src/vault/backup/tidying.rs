//! What is taken back leaves the backups too: an old password at once, and an erased key within a year.

use std::fs;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::account::Id;
use crate::util::files::{self, MIB};
use crate::vault::format::Header;
use crate::vault::sync::other_files::{FORMAT_1, MERGED, WAITING};
use crate::vault::{Editor, LocalFile, Sealed, State, Store, series};

/// The vault key that the backups were last brought under, and those that came before it.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct Keys {
    pub present: Id,
    pub retired: Vec<Id>,
}

impl Keys {
    fn of(state: &State) -> Self {
        let mut retired: Vec<_> = state.contents.earlier_keys.iter().map(|earlier| earlier.id).collect();
        retired.sort();
        Self { present: state.header.key_id, retired }
    }
}

impl Store {
    pub(in crate::vault) fn keys(&self, vault: Id) -> Option<Keys> {
        serde_json::from_slice(&files::read(&self.backup_folder(vault).join("keys"), MIB).ok()?).ok()
    }

    pub(in crate::vault) fn is_tidy(&self, state: &State) -> bool {
        let vault = state.header.vault_id;
        self.keys(vault) == Some(Keys::of(state)) && expired(&self.backup_folder(vault)).next().is_none()
    }

    /// The keys are noted last, so the next opening finishes what a kill has cut short.
    pub(in crate::vault) fn tidy(&self, state: &State, is_upgrade: bool) -> Result<(), files::Error> {
        let vault = state.header.vault_id;
        let keys = Keys::of(state);
        self.renew_local_files(state, is_upgrade)?;
        let places = files::entries(files::folder_of(&self.backup_folder(vault)));
        places.iter().flat_map(|place| expired(place)).try_for_each(|path| files::remove(&path))?;
        if !keys.retired.is_empty() {
            places
                .iter()
                .chain([&self.local(LocalFile::SetAside)])
                .try_for_each(|it| reseal(it, state, &keys))?;
        }
        if self.keys(vault).as_ref() != Some(&keys) {
            self.recheck_backup_folder()?;
            files::replace(&self.backup_folder(vault).join("keys"), &crate::vault::to_json(&keys))?;
        }
        Ok(())
    }
}

/// The newest backup stays, however old.
fn expired(place: &Path) -> impl Iterator<Item = PathBuf> {
    let in_subfolders = [MERGED, FORMAT_1].map(|name| series::list(&place.join(name))).concat();
    series::list(place)
        .into_iter()
        .skip(1)
        .chain(in_subfolders)
        .filter(|it| it.has_expired())
        .map(|it| it.path)
}

/// Puts each file under the present key, and leaves it its name. One that waits is not ours to vouch for.
fn reseal(path: &Path, state: &State, keys: &Keys) -> Result<(), files::Error> {
    if path.is_dir() {
        let mut entries = files::entries(path).into_iter().filter(|entry| !entry.ends_with(WAITING));
        return entries.try_for_each(|entry| reseal(&entry, state, keys));
    }
    let header = Header::peek(path).filter(|header| keys.retired.contains(&header.key_id));
    let Some(key) = header.and_then(|header| state.key_named(header.key_id)) else { return Ok(()) };
    let bytes = fs::read(path).map_err(files::Error::reading(path))?;
    let resealed = Sealed::parse(bytes, path).and_then(|old| {
        let mut contents = old.decrypt(key)?;
        contents.earlier_keys.clone_from(&state.contents.earlier_keys);
        Editor::new(&mut contents, Id::random()).finish();
        Sealed::new(&state.header, &contents, &state.key)
    });
    // The old password opens nothing in a damaged one.
    resealed.map_or(Ok(()), |sealed| files::replace(path, &sealed.bytes))
}
