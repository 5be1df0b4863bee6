//! Changes across accounts: tags, and duplicates.

use std::collections::HashMap;

use crate::account::{self, Account, Id, Patch};
use crate::util::text::{caseless, clean, sort_key};
use crate::vault::{self, Vault};

#[derive(Debug, Clone, PartialEq, serde::Serialize)]
pub struct Tag {
    pub name: String,
    /// How many accounts have it.
    pub count: usize,
}

/// The tags of these accounts, in alphabetical order. Spellings that differ only in case are one tag.
pub fn tags<'a>(accounts: impl Iterator<Item = &'a Account>) -> Vec<Tag> {
    let mut tags = HashMap::new();
    for name in accounts.flat_map(|account| &account.tags) {
        tags.entry(caseless(name)).or_insert_with(|| Tag { name: clean(name), count: 0 }).count += 1;
    }
    let mut tags: Vec<_> = tags.into_values().collect();
    tags.sort_by_cached_key(|tag| sort_key(&tag.name));
    tags
}

/// Renames a tag, or with `None` removes it. Returns the accounts that had it. The trash is left as it is.
pub fn replace_tag(vault: &Vault, old: &str, new: Option<&str>) -> Result<(Vault, Vec<Id>), vault::Error> {
    if new.is_some_and(|new| clean(new).is_empty()) {
        return Err(account::Error::EmptyTag.into());
    }
    let folded = caseless(old);
    vault.change(|editor| {
        let tagged = editor.accounts().iter().filter(|account| !account.trashed && account.has_tag(&folded));
        let ids: Vec<_> = tagged.map(|account| account.id).collect();
        if ids.is_empty() {
            return Err(account::Error::NoSuchTag.into());
        }
        editor.patch(&ids, &Patch { remove_tags: vec![old.into()], ..Patch::default() })?;
        editor.patch(&ids, &Patch { add_tags: Vec::from_iter(new.map(String::from)), ..Patch::default() })?;
        Ok(ids)
    })
}

/// Moves `others` to the trash. The account that stays takes their tags, and from those with its key all the rest.
///
/// It gains no site from another key, or a page could bind itself to an account by showing a QR code with its name.
pub fn keep_only(vault: &Vault, id: Id, others: &[Id]) -> Result<Vault, vault::Error> {
    let (vault, ()) = vault.change(|editor| {
        let find = |id| editor.accounts().iter().find(|account| account.id == id).cloned();
        let kept = find(id).filter(|kept| !kept.trashed).ok_or(vault::Error::AccountGone)?;
        let leaving: Vec<_> = others.iter().filter_map(|&other| find(other)).collect();
        for other in &leaving {
            let is_twin = other.credential.identity() == kept.credential.identity();
            let patch = Patch {
                add_tags: other.tags.clone(),
                favourite: other.favourite.then_some(true),
                add_sites: if is_twin { other.sites.clone() } else { Vec::new() },
                ..Patch::default()
            };
            editor.patch(&[id], &patch)?;
            editor.take_in_twins(is_twin.then_some((id, other)));
        }
        let twins = leaving.iter().filter(|other| other.credential.identity() == kept.credential.identity());
        let new_ids = twins.map(|twin| (twin.id, id)).collect();
        let linking = editor.accounts().iter().filter(|it| !it.trashed && !it.credential.gives_code());
        for account in linking.map(|it| it.id).collect::<Vec<_>>() {
            editor.update(account, |it| {
                it.credential.relink(&new_ids);
                Ok(())
            })?;
        }
        editor.set_trashed(others, true);
        // Another computer may keep a different one meanwhile, and both would go.
        editor.confirm(id)
    })?;
    Ok(vault)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Sandbox, account, recovery_codes};

    #[test]
    fn when_two_computers_each_keep_another_twin_neither_is_lost() {
        let one = account("Forge", "ann");
        let other = Account { id: Id::random(), ..one.clone() };
        let (here, there) = (Sandbox::new(), Sandbox::new());
        let vault = here.create([one.clone(), other.clone()]);
        crate::util::files::copy(here.app.store.path(), there.app.store.path()).unwrap();
        let theirs = keep_only(&there.stored(), other.id, &[one.id]).unwrap();
        let (merged, _) = keep_only(&vault, one.id, &[other.id]).unwrap().merge_unlocked(&theirs).unwrap();
        assert_ne!(merged.active().count(), 0);
    }

    #[test]
    fn the_one_that_stays_gains_all_from_its_twin_and_only_tags_from_a_namesake() {
        let kept = account("Forge", "ann");
        let twin = Account {
            id: Id::random(),
            sites: vec!["forge.example".into()],
            recovery_codes: recovery_codes(&["1111-2222"]),
            ..kept.clone()
        };
        let namesake = Account {
            tags: vec!["Work".into()],
            sites: vec!["evil.example".into()],
            note: "old".into(),
            ..account("Forge", "ann")
        };
        let sandbox = Sandbox::new();
        let vault = sandbox.create([kept.clone(), twin.clone(), namesake.clone()]);
        let vault = keep_only(&vault, kept.id, &[twin.id, namesake.id]).unwrap();
        let [left] = vault.active().collect::<Vec<_>>()[..] else { panic!("one stays") };
        assert_eq!((&left.tags, &left.sites), (&namesake.tags, &twin.sites));
        assert_eq!((&left.recovery_codes, left.note.is_empty()), (&twin.recovery_codes, true));
        assert!(vault.trash().all(|account| account.deleted.is_some()));
    }
}
