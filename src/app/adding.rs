//! Adding accounts without adding one twice.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use crate::account::{Account, Id};
use crate::vault::{self, Editor, Vault};

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub enum Status {
    #[default]
    New,
    /// New by its label, but it gives the same codes as this other account.
    SameKey(Id),
    Duplicate(Id),
}

impl Status {
    pub fn twin(self) -> Option<Id> {
        if let Self::SameKey(twin) | Self::Duplicate(twin) = self { Some(twin) } else { None }
    }

    pub fn may_be_added(self) -> bool {
        !matches!(self, Self::Duplicate(_))
    }
}

/// What adding each of `incoming` would do. The trash does not count: adding again is a way back.
///
/// A key has a twin under any label, in the vault or earlier in `incoming`, since its owner may have renamed it.
pub fn plan(existing: &[Account], incoming: &[Account]) -> Vec<Status> {
    let label = Account::folded_label;
    // The first account with each key, and the vault's later ones by their labels.
    let mut first = HashMap::with_capacity(existing.len() + incoming.len());
    let mut later = HashMap::new();
    for account in existing.iter().filter(|account| !account.trashed) {
        if let Some(identity) = account.credential.identity()
            && first.entry(identity).or_insert(account).id != account.id
        {
            later.insert((identity, label(account)), account.id);
        }
    }
    let status = |account| {
        let account: &Account = account;
        let Some(identity) = account.credential.identity() else { return Status::New };
        let twin = match first.entry(identity) {
            Entry::Occupied(twin) => *twin.get(),
            Entry::Vacant(place) => {
                place.insert(account);
                return Status::New;
            }
        };
        let is_unnamed = account.issuer.is_empty() && account.name.is_empty();
        match later.get(&(identity, label(account))) {
            Some(&namesake) => Status::Duplicate(namesake),
            None if is_unnamed || label(twin) == label(account) => Status::Duplicate(twin.id),
            None => Status::SameKey(twin.id),
        }
    };
    incoming.iter().map(status).collect()
}

/// Adds, in one save, all of `incoming` that are not duplicates.
pub fn add(vault: &Vault, incoming: &[Account]) -> Result<(Vault, Vec<Status>), vault::Error> {
    vault.change(|editor| Ok(add_with(editor, incoming.to_vec())))
}

pub(super) fn add_with(editor: &mut Editor<'_>, mut incoming: Vec<Account>) -> Vec<Status> {
    let statuses = plan(editor.accounts(), &incoming);
    // Unlike an export, a link or a typed key says nothing of how far its twin has been used.
    for (duplicate, _) in incoming.iter_mut().zip(&statuses).filter(|(_, status)| !status.may_be_added()) {
        duplicate.credential.set_counter(0);
    }
    add_wanted(editor, &incoming, &statuses, Status::may_be_added);
    statuses
}

/// Brings `trashed` back in place of adding `incoming`, which leaves its note and counter with it.
pub fn restore_instead(vault: &Vault, trashed: Id, incoming: &Account) -> Result<Vault, vault::Error> {
    vault.apply(|editor| {
        editor.set_trashed(&[trashed], false);
        editor.take_in_twins([(trashed, incoming)]);
    })
}

/// For each of `incoming` that is new, the account in the trash that has its key, if any. That one has the old notes.
pub fn in_trash(existing: &[Account], incoming: &[Account], statuses: &[Status]) -> Vec<Option<Id>> {
    let trashed = existing.iter().filter(|account| account.trashed && !account.was_never_added());
    let keys: HashMap<_, _> = trashed.filter_map(|it| Some((it.credential.identity()?, it.id))).collect();
    let twin = |account: &Account| keys.get(&account.credential.identity()?).copied();
    let mut uses = HashMap::new();
    let twins: Vec<_> = incoming
        .iter()
        .zip(statuses)
        .map(|(it, &status)| if status == Status::New { twin(it) } else { None })
        .collect();
    twins.iter().flatten().for_each(|&id| *uses.entry(id).or_insert(0) += 1);
    // Two labels for one key would both be taken for the restored account, and one would be lost.
    twins.into_iter().map(|twin| twin.filter(|id| uses[id] == 1)).collect()
}

/// Adds those of `incoming` whose status is `wanted`. The others leave their notes, PINs and counters with their twins.
pub(super) fn add_wanted(
    editor: &mut Editor<'_>,
    incoming: &[Account],
    statuses: &[Status],
    wanted: fn(Status) -> bool,
) {
    let unwanted = incoming.iter().zip(statuses).filter(|&(_, &status)| !wanted(status));
    let twins: Vec<_> = unwanted.filter_map(|(account, status)| Some((status.twin()?, account))).collect();
    let new_ids = twins.iter().map(|&(twin, account)| (account.id, twin)).collect();
    let mut tags = HashMap::<_, Vec<_>>::new();
    twins.iter().for_each(|&(twin, account)| tags.entry(twin).or_default().extend(&account.tags));
    for (account, _) in incoming.iter().zip(statuses).filter(|&(_, &status)| wanted(status)) {
        let mut account = account.clone();
        account.credential.relink(&new_ids);
        if let Some(tags) = tags.get(&account.id) {
            account.add_tags(tags).expect("they are tags already");
        }
        editor.add(account);
    }
    editor.take_in_twins(twins);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::otpauth;

    fn link(label: &str, options: &str) -> Account {
        otpauth::read(&format!("otpauth://totp/{label}?secret=JBSWY3DPEHPK3PXP{options}")).unwrap()
    }

    #[test]
    fn a_key_in_the_vault_is_noticed_under_any_label() {
        let existing = [link("Forge:ann", "")];
        let incoming =
            [link("FORGE:Ann", ""), link("Other:ann", ""), link("", ""), link("Forge:ann", "&digits=8")];
        let id = existing[0].id;
        assert_eq!(
            plan(&existing, &incoming),
            [Status::Duplicate(id), Status::SameKey(id), Status::Duplicate(id), Status::New]
        );
    }

    #[test]
    fn a_key_is_noticed_twice_in_one_import() {
        let incoming = [link("A:ann", ""), link("B:ann", ""), link("A:ann", "")];
        assert_eq!(
            plan(&[], &incoming),
            [Status::New, Status::SameKey(incoming[0].id), Status::Duplicate(incoming[0].id)]
        );
    }

    #[test]
    fn a_trashed_account_can_be_added_again() {
        let existing = [Account { trashed: true, ..link("Forge:ann", "") }];
        assert_eq!(plan(&existing, &[link("Forge:ann", "")]), [Status::New]);
    }
}
