//! One new account, from its first code to the list.
//!
//! The site may be given a code as soon as it shows. So the key goes to the trash first, marked as never added, and
//! stays there if the user gets no further.

use super::adding::{Status, add_with, plan};
use crate::account::parts::KeptFields;
use crate::account::{Account, Id, Kind, NeverAdded, Patch};
use crate::intake::Found;
use crate::vault::{self, Editor, Vault};

/// An account whose key is on disk. Only such an account's code can be shown.
#[derive(Clone, Copy)]
pub struct OnDisk<'a>(&'a Account);

impl<'a> OnDisk<'a> {
    pub fn in_vault(account: &'a Account, vault: &Vault) -> Option<Self> {
        let is_stored = vault.listed().as_ptr_range().contains(&std::ptr::from_ref(account));
        (is_stored || vault.accounts().iter().any(|it| it.has_key_of(account))).then_some(Self(account))
    }

    /// An account of an import whose source stays: a file, or another app.
    pub fn in_source(found: &'a Found, position: usize) -> Option<Self> {
        let source_stays = found.batch.app.is_some() || !found.plain_files.is_empty();
        source_stays.then(|| Self(&found.batch.accounts[position]))
    }

    /// An account in a backup of the phone, which keeps it.
    pub fn on_phone(account: &'a Account, backup: &super::phone::Backup) -> Option<Self> {
        backup.accounts.as_ptr_range().contains(&std::ptr::from_ref(account)).then_some(Self(account))
    }

    pub fn account(self) -> &'a Account {
        self.0
    }
}

/// Saves the key unless the vault has it, and returns the entry that holds it until it is added.
///
/// `kept` is what the last call for the same form returned.
pub fn keep_key(
    vault: &Vault,
    account: &Account,
    kept: Option<Id>,
) -> Result<(Vault, Option<Id>), vault::Error> {
    vault.change(|editor| {
        let own = never_added(editor, kept).map(|own| (own.id, own.has_start_of_key_of(account)));
        let holders = editor.accounts().iter().filter(|it| it.has_key_of(account));
        let holder = holders.min_by_key(|it| it.was_never_added()).map(|it| (it.id, it.was_never_added()));
        if let (Some((own, true)), Some((holder, _))) = (own, holder)
            && own != holder
        {
            editor.purge(&[own]);
        }
        let entry = Account { trashed: true, never_added: Some(NeverAdded::New), ..as_new(account) };
        match (holder, own) {
            (Some((_, false)), _) => Ok(None),
            (Some((id, true)), _) | (None, Some((id, _))) => {
                editor.replace_never_added(id, entry).map(|()| Some(id))
            }
            (None, None) => {
                let id = entry.id;
                editor.add(entry);
                Ok(Some(id))
            }
        }
    })
}

/// Adds the account in place of the entry that `kept` its key. Returns its id, or that of the account that it repeats.
pub fn add(vault: &Vault, account: &Account, kept: Option<Id>) -> Result<(Vault, Id), vault::Error> {
    vault.change(|editor| {
        let account = as_new(account);
        let id = match (plan(editor.accounts(), std::slice::from_ref(&account))[0], never_added(editor, kept))
        {
            (Status::Duplicate(twin), _) => twin,
            (_, Some(&Account { id, .. })) => return editor.replace_never_added(id, account).map(|()| id),
            (_, None) => account.id,
        };
        add_with(editor, vec![account]);
        Ok(id)
    })
}

/// The newest account with the same issuer and name, if `incoming` is a key that the vault does not use yet.
pub fn namesake<'a>(vault: &'a Vault, incoming: &Account) -> Option<&'a Account> {
    namesakes(vault, incoming).pop()
}

pub fn namesakes<'a>(vault: &'a Vault, incoming: &Account) -> Vec<&'a Account> {
    let has_own_key = |it: &Account| it.credential.gives_code() || it.credential.kind() == Kind::Ocra;
    let label = Account::folded_label;
    let wanted = label(incoming);
    let identity = incoming.credential.identity();
    if wanted == Default::default()
        || !has_own_key(incoming)
        || vault.active().any(|it| it.credential.identity() == identity)
    {
        return Vec::new();
    }
    vault.active().filter(|it| has_own_key(it) && label(it) == wanted).collect()
}

/// Gives an account the key of `incoming`. The old key becomes an earlier version, and the rest stays.
///
/// It gains no site, or a page could bind itself to an account by showing a QR code with that account's name.
pub fn replace_key(
    vault: &Vault,
    id: Id,
    incoming: &Account,
    kept: Option<Id>,
) -> Result<Vault, vault::Error> {
    let KeptFields { credential, note, time_offset, doubt, recovery_codes } = incoming.kept();
    let replace = |account: &mut Account| {
        account.credential = credential.clone();
        account.doubt = doubt.clone();
        let old = account.note.expose();
        let new = note.expose();
        let patch = Patch {
            add_tags: incoming.tags.clone(),
            favourite: incoming.favourite.then_some(true),
            logo: account.logo.is_none().then(|| incoming.logo.clone()),
            note: (!old.contains(new)).then(|| [old, new].join("\n\n").trim_start().into()),
            clear_recovery_codes: !recovery_codes.is_empty(),
            add_recovery_codes: recovery_codes.all().to_vec(),
            time_offset: (!time_offset.is_zero()).then_some(*time_offset),
            ..Patch::default()
        };
        patch.apply(account)
    };
    let (vault, ()) = vault.change(|editor| {
        // Once that entry has the whole key, saving finds it in use and tidies the entry away.
        if let Some(&Account { id, never_added, .. }) = never_added(editor, kept) {
            editor.replace_never_added(id, Account { trashed: true, never_added, ..incoming.clone() })?;
        }
        editor.update(id, replace)
    })?;
    Ok(vault)
}

/// The last account that was never added, and that the user has yet to hear of.
pub fn to_point_out(vault: &Vault) -> Option<&Account> {
    vault.trash().rfind(|account| account.never_added == Some(NeverAdded::New))
}

fn never_added<'a>(editor: &'a Editor<'_>, id: Option<Id>) -> Option<&'a Account> {
    editor.accounts().iter().find(|account| Some(account.id) == id && account.was_never_added())
}

fn as_new(account: &Account) -> Account {
    Account {
        id: Id::random(),
        version: Default::default(),
        stamps: Default::default(),
        trashed: false,
        never_added: None,
        ..account.clone()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::otpauth;
    use crate::testing::Sandbox;

    const KEY: &str = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";
    const OTHER_KEY: &str = "JBSWY3DPEHPK3PXP";

    fn with_key(key: &str) -> Account {
        otpauth::read(&format!("otpauth://totp/Forge:dev?secret={key}")).unwrap()
    }

    /// Each account's key, whether it was never added, and its earlier keys.
    fn keys(vault: &Vault) -> Vec<(String, bool, Vec<String>)> {
        let spelt = |it: &crate::account::Credential| it.spelt_secret().unwrap().expose().to_owned();
        let describe = |account: &Account| {
            let earlier = vault.history(account).iter().map(|it| spelt(&it.account.credential)).collect();
            (spelt(&account.credential), account.was_never_added(), earlier)
        };
        vault.accounts().iter().map(describe).collect()
    }

    fn keep_each(mut vault: Vault, keys: &[&str]) -> (Vault, Option<Id>) {
        let mut kept = None;
        for key in keys {
            (vault, kept) = keep_key(&vault, &with_key(key), kept).unwrap();
        }
        (vault, kept)
    }

    #[test]
    fn a_key_that_is_typed_with_pauses_is_kept_once_and_added_without_a_trace() {
        let sandbox = Sandbox::new();
        let (vault, kept) = keep_each(sandbox.create([]), &[&KEY[..8], &KEY[..16], KEY]);
        assert_eq!(keys(&vault), [(KEY.into(), true, vec![])]);
        assert_eq!(keys(&add(&vault, &with_key(KEY), kept).unwrap().0), [(KEY.into(), false, vec![])]);
    }

    #[test]
    fn a_key_that_is_typed_over_stays_as_an_earlier_version() {
        let sandbox = Sandbox::new();
        let (vault, _) = keep_each(sandbox.create([]), &[KEY, OTHER_KEY]);
        assert_eq!(keys(&vault), [(OTHER_KEY.into(), true, vec![KEY.into()])]);
    }

    #[test]
    fn a_key_that_the_vault_has_is_not_kept_again() {
        let sandbox = Sandbox::new();
        let (vault, kept) = keep_each(sandbox.create([with_key(KEY)]), &[&KEY[..16], KEY]);
        assert_eq!((keys(&vault), kept), (vec![(KEY.into(), false, vec![])], None));
    }

    #[test]
    fn a_second_scan_or_an_import_leaves_no_second_entry() {
        let sandbox = Sandbox::new();
        let (vault, first) = keep_each(sandbox.create([]), &[KEY]);
        let (vault, second) = keep_each(vault, &[KEY]);
        assert_eq!((vault.accounts().len(), first), (1, second));
        let (vault, _) = crate::app::add(&vault, &[with_key(KEY)]).unwrap();
        assert_eq!(keys(&vault), [(KEY.into(), false, vec![])]);
    }

    #[test]
    fn a_counter_that_is_corrected_before_adding_starts_where_the_user_says() {
        let sandbox = Sandbox::new();
        let at =
            |counter| otpauth::read(&format!("otpauth://hotp/VPN?secret={KEY}&counter={counter}")).unwrap();
        let (vault, kept) = keep_key(&sandbox.create([]), &at(100), None).unwrap();
        let (vault, id) = add(&vault, &at(10), kept).unwrap();
        assert_eq!(vault.require(id).unwrap().credential.counter(), Some(10));
    }

    #[test]
    fn replacing_keeps_all_but_the_key_and_gains_no_site() {
        let sandbox = Sandbox::new();
        let old = Account {
            tags: vec!["Work".into()],
            sites: vec!["forge.example".into()],
            note: "1111-2222".into(),
            ..with_key(OTHER_KEY)
        };
        let new = Account { sites: vec!["forge.evil.example".into()], ..with_key(KEY) };
        let (vault, kept) = keep_each(sandbox.create([old.clone()]), &[&KEY[..16]]);
        assert_eq!(namesake(&vault, &new).map(|it| it.id), Some(old.id));

        let vault = replace_key(&vault, old.id, &new, kept).unwrap();
        assert_eq!(keys(&vault), [(KEY.into(), false, vec![OTHER_KEY.into()])]);
        let now = &vault.accounts()[0];
        assert_eq!((now.id, &now.tags, &now.sites, &now.note), (old.id, &old.tags, &old.sites, &old.note));
        assert!(namesake(&vault, &new).is_none());
    }
}
